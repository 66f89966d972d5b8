//! Settles rows that share an address: bits of a word, copies, aliases and conflicts.

use std::collections::{BTreeMap, HashMap};

use super::cell::access::{Access, Table};
use super::cell::kind::Class;
use super::entry::{Entry, Meaning};
use super::options::{Addressing, Options, spelling};
use super::report::Report;

/// Rows on one address beyond this are not compared with each other, which would take too long.
const MOST_SHARERS: usize = 128;

/// The ways in which a row adds nothing to an earlier one, each with its reason.
const DOUBLES: [(Relation, &str); 2] = [
    (is_a_copy, "it repeats"),
    (is_a_later_word, "it is a further word of"),
];

type Relation = fn(&Entry, &Entry) -> bool;

pub(super) fn settle(entries: Vec<Entry>, options: &Options, report: &mut Report) -> Vec<Entry> {
    let mut entries = attach_fields(entries);
    let mut reasons: Vec<_> = entries
        .iter()
        .map(|entry| out_of_bounds(entry, options))
        .collect();
    let mut sharers: BTreeMap<(Table, u32), Vec<usize>> = BTreeMap::new();
    for index in 0..entries.len() {
        let (table, start) = (entries[index].table, first_word(&entries[index], options));
        if entries[index].reserved || reasons[index].is_some() {
            continue;
        }
        for word in start..start + entries[index].shape.words {
            let earlier = sharers.entry((table, word)).or_default();
            if earlier.len() == MOST_SHARERS {
                reasons[index] = Some("too many rows share its address".into());
                break;
            }
            let doubled = DOUBLES.iter().find_map(|(is_double, reason)| {
                let mut others = earlier.iter().map(|&other| &entries[other]);
                let first = others.find(|other| is_double(&entries[index], other))?;
                Some(format!("{reason} {}", report.place(first.origin.place)))
            });
            if doubled.is_some() {
                reasons[index] = doubled;
                break;
            }
            for &other in earlier.iter() {
                let Ok([old, new]) = entries.get_disjoint_mut([other, index]) else {
                    continue;
                };
                if !reconcile(old, new, options) {
                    let reason = |with: &Entry| {
                        format!(
                            "it overlaps {}; correct the table, or pass --aliases to keep both",
                            report.place(with.origin.place)
                        )
                    };
                    reasons[other].get_or_insert_with(|| reason(new));
                    reasons[index].get_or_insert_with(|| reason(old));
                }
            }
            earlier.push(index);
        }
    }
    let mut kept = Vec::new();
    for (entry, reason) in entries.into_iter().zip(reasons) {
        let start = first_word(&entry, options);
        let covers_a_register = entry.reserved
            && sharers
                .range((entry.table, start)..(entry.table, start + entry.shape.words))
                .next()
                .is_some();
        match reason {
            Some(reason) => entry
                .origins()
                .for_each(|origin| report.reject(origin.clone(), &reason)),
            None if covers_a_register && entry.shape.bits.is_none() => report.reject(
                entry.origin,
                "it is reserved, but another row uses its address",
            ),
            None => kept.push(entry),
        }
    }
    kept
}

/// A position in its table, the same for `40001` and `400001`.
fn first_word(entry: &Entry, options: &Options) -> u32 {
    match options.addressing {
        Addressing::Modicon => {
            entry.address.value
                % if entry.address.digits == 6 {
                    100_000
                } else {
                    10_000
                }
        }
        Addressing::OneBased | Addressing::Wire => entry.address.value,
    }
}

fn is_a_word_of_flags(entry: &Entry) -> bool {
    let is_whole =
        entry.shape.is_integer() && entry.shape.bits.is_none() && entry.shape.class != Class::Bcd;
    is_whole
        && !entry.reserved
        && !entry.meaning.is_quantity()
        && entry.meaning.choices.is_empty()
        && entry.meaning.lookup.is_empty()
}

/// Moves rows that are bits of a listed word into it.
fn attach_fields(entries: Vec<Entry>) -> Vec<Entry> {
    let mut words: HashMap<_, usize> = HashMap::new();
    let mut kept: Vec<Entry> = Vec::new();
    for entry in entries {
        let key = (
            entry.table,
            entry.address.value,
            entry.unit_id.clone(),
            entry.models.clone(),
        );
        let fits = |word: &&mut Entry| {
            let is_free = |bits| {
                word.fields.iter().all(|field| !share_bits(field, &entry))
                    && bits < word.shape.words * 16
            };
            entry.shape.bits.is_some_and(|bits| is_free(bits.high))
                && !entry.reserved
                && entry.access == word.access
                && entry.meaning.exponent.is_none()
        };
        if let Some(word) = words.get(&key).map(|&index| &mut kept[index]).filter(fits) {
            word.fields.push(entry);
            continue;
        }
        if is_a_word_of_flags(&entry) {
            words.insert(key, kept.len());
        }
        kept.push(entry);
    }
    kept
}

fn out_of_bounds(entry: &Entry, options: &Options) -> Option<String> {
    let (lowest, highest) = match options.addressing {
        Addressing::Wire => (0, 65535),
        Addressing::Modicon if entry.address.digits < 6 => (1, 9999),
        Addressing::Modicon | Addressing::OneBased => (1, 65536),
    };
    let start = first_word(entry, options);
    if start < lowest || start + entry.shape.words - 1 > highest {
        return Some(format!(
            "its address does not exist under --addressing {}",
            spelling(&options.addressing)
        ));
    }
    let bits = entry
        .shape
        .bits
        .filter(|bits| bits.high >= entry.shape.words * 16 && !entry.reserved)?;
    Some(format!("bit {} is outside its register", bits.high))
}

fn share_bits(left: &Entry, right: &Entry) -> bool {
    left.shape
        .bits
        .zip(right.shape.bits)
        .is_none_or(|(left, right)| left.low <= right.high && right.low <= left.high)
}

fn is_a_copy(left: &Entry, right: &Entry) -> bool {
    (left.address.value, left.shape, left.access)
        == (right.address.value, right.shape, right.access)
        && (&left.title, &left.unit_id, &left.models, &left.meaning)
            == (&right.title, &right.unit_id, &right.models, &right.meaning)
        && left.fields.is_empty()
}

/// Some tables give each word of a wide value a row, which is blank or merged with the first.
fn is_a_later_word(entry: &Entry, wide: &Entry) -> bool {
    let is_blank =
        entry.title.is_empty() && entry.meaning == Meaning::default() && entry.shape.words == 1;
    let is_merged =
        (&entry.title, entry.shape, &entry.meaning) == (&wide.title, wide.shape, &wide.meaning);
    entry.address.value > wide.address.value
        && entry.unit_id == wide.unit_id
        && (is_blank || is_merged)
}

/// Whether both can stay, as aliases if need be.
fn reconcile(old: &mut Entry, new: &mut Entry, options: &Options) -> bool {
    let same_words = (old.address.value, old.shape.words) == (new.address.value, new.shape.words);
    let different_models = !old.models.is_empty()
        && !new.models.is_empty()
        && old.models.iter().all(|model| !new.models.contains(model));
    let one_way_each = matches!(
        (old.access, new.access),
        (Access::Read, Access::Write) | (Access::Write, Access::Read)
    );
    if different_models || one_way_each || same_words && !share_bits(old, new) {
        return true;
    }
    let is_part = |part: &Entry, word: &Entry| {
        same_words && part.shape.bits.is_some() && is_a_word_of_flags(word)
    };
    let note = if old.unit_id != new.unit_id {
        "Another unit id uses the address too: an alias"
    } else if is_part(old, new) || is_part(new, old) {
        "Another row gives the whole word or its bits: an alias"
    } else if options.aliases {
        "Another row uses the address too: an alias"
    } else {
        return false;
    };
    if !std::mem::replace(&mut new.alias, true) {
        new.note(note);
    }
    true
}
