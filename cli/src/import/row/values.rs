//! A row's range, default, and names for its values and bits.

use std::collections::HashSet;

use regsmith_codegen::model::{Ratio, show_number};

use super::scale::is_a_list;
use super::{BIT_ORDER, Reader};
use crate::import::cell::access::yes_or_no;
use crate::import::cell::address::Bits;
use crate::import::cell::kind::Class;
use crate::import::cell::number;
use crate::import::cell::values::{self, Choices};
use crate::import::entry::{Entry, Meaning, Shape};
use crate::import::headers::Role;
use crate::import::report::Origin;
use crate::import::text::pattern;

const KEPT_AS_TEXT: &str =
    "A range, list or default is not usable, and was kept in the description";
/// Tables with more named values than this mean them as the whole list.
const MOST_SPECIALS: usize = 3;

impl Reader<'_> {
    pub(super) fn read_values(&self, entry: &mut Entry) -> Result<(), String> {
        let mut range = self.min_and_max(entry);
        let mut choices = None;
        for cell in self
            .cells(Role::Values)
            .chain(self.cell(Role::Unit).filter(|cell| is_a_list(cell)))
        {
            if matches!(entry.shape.class, Class::Bool | Class::Text) {
                entry.remark(cell);
            } else if is_ambiguous_hex(entry, cell) {
                keep_as_text(entry, cell);
            } else if let Some(found) =
                values::range(cell, self.conventions.mark).filter(|_| range.is_none())
            {
                range = Some(found);
            } else if let Some(found) = values::choices(cell).filter(|_| choices.is_none()) {
                choices = Some((found, cell));
            } else if let Some(names) =
                values::bit_names(cell).filter(|names| can_hold(entry, names))
            {
                entry.note(BIT_ORDER);
                entry.fields = names
                    .into_iter()
                    .map(|(bits, title)| field(entry, bits, title))
                    .collect();
            } else {
                keep_as_text(entry, cell);
            }
        }
        if let Some(range) = range {
            self.apply_range(entry, range)?;
        }
        if let Some((choices, cell)) = choices {
            self.apply_list(entry, choices, cell);
        }
        self.read_default(entry);
        Ok(())
    }

    fn number(&self, entry: &Entry, cell: &str) -> Option<Ratio> {
        let number = number::parse(cell, self.conventions.mark).ok();
        number.filter(|_| !is_ambiguous_hex(entry, cell))
    }

    /// A list of numbers is a lookup, with any names among them as special values.
    fn apply_list(&self, entry: &mut Entry, choices: Choices, cell: &str) {
        // `8E1` and `50/60` are names.
        let number = |text: &str| {
            self.number(entry, text)
                .filter(|_| pattern!(r"^[-+]?[\d.,' ]+$").is_match(text))
        };
        let lookup: Vec<_> = (choices.iter())
            .filter_map(|(raw, text)| Some((*raw, number(text)?)))
            .collect();
        let numbers: HashSet<_> = lookup.iter().map(|pair| pair.1).collect();
        let meaning = &entry.meaning;
        let is_whole_list = choices.len() > MOST_SPECIALS || !has_wide_range(meaning);
        if lookup.len() < 2 || numbers.len() < lookup.len() || meaning.is_scaled() || !is_whole_list
        {
            return apply_choices(entry, choices, cell);
        }
        if !fits(entry, &choices) {
            return keep_as_text(entry, cell);
        }
        let meaning = &mut entry.meaning;
        meaning.choices = choices;
        (meaning.choices)
            .retain(|(raw, _)| lookup.binary_search_by_key(raw, |pair| pair.0).is_err());
        meaning.choices_are_special = !meaning.choices.is_empty();
        (meaning.lookup, meaning.range) = (lookup, None);
    }

    fn min_and_max(&self, entry: &mut Entry) -> Option<(Ratio, Ratio)> {
        let (min, max) = (self.cell(Role::Min), self.cell(Role::Max));
        if min.or(max).is_none() || matches!(entry.shape.class, Class::Bool | Class::Text) {
            return None;
        }
        let end = |cell: Option<&str>| self.number(entry, cell?);
        let range = end(min).zip(end(max)).filter(|(low, high)| low <= high);
        if range.is_none() {
            keep_as_text(
                entry,
                &format!("From {} to {}", min.unwrap_or("?"), max.unwrap_or("?")),
            );
        }
        range
    }

    fn apply_range(&self, entry: &mut Entry, (low, high): (Ratio, Ratio)) -> Result<(), String> {
        let Some((least, most)) = entry
            .shape
            .limits()
            .map(|(least, most)| (Ratio::from(least), Ratio::from(most)))
        else {
            entry.meaning.range = Some((low, high));
            return Ok(());
        };
        let is_scaled = entry.meaning.is_scaled();
        let is_raw = self.options.raw_ranges || !is_scaled;
        let ends = if is_raw {
            Some((low, high))
        } else {
            raw_of(&entry.meaning, low).zip(raw_of(&entry.meaning, high))
        };
        let (raw_low, raw_high) = match ends {
            Some((low, high)) if high < low => (high, low),
            Some(ends) => ends,
            None => (least, least),
        };
        if least == Ratio::ZERO && low < Ratio::ZERO && raw_low < Ratio::ZERO {
            return Err("its range goes below zero, but its type is not signed".into());
        }
        // Tables often give 65536 for 65535.
        let overshoots = raw_high
            .checked_sub(most)
            .is_none_or(|excess| excess > Ratio::ONE);
        let fits_as_raw =
            low.integer().and(high.integer()).is_some() && least <= low && high <= most;
        if overshoots && !fits_as_raw && self.kind()?.is_none() {
            return Err("it has no type, and its range is more than a u16 holds".into());
        }
        if (overshoots || raw_low < least) && !fits_as_raw {
            entry.note("The range is more than the type holds, so one of them is wrong; the range was kept in the description");
            entry.remark(&format!(
                "Range {} to {}",
                show_number(low),
                show_number(high)
            ));
        } else if raw_low <= least && raw_high >= most || (low, high) == (least, most) {
            // It says no more than the type does.
        } else if !is_raw && (overshoots || raw_low < least) {
            entry.note("The range fits the type only as raw numbers; if all ranges are raw, pass --raw-ranges");
            (entry.meaning.range, entry.meaning.range_is_raw) = (Some((low, high)), true);
        } else {
            if !is_raw {
                entry.note("The range of a scaled value is in its unit (--raw-ranges)");
            }
            let highest = if is_raw {
                Some(most)
            } else {
                value_of(&entry.meaning, most)
            };
            let high = highest
                .filter(|&highest| low < highest && highest < high)
                .unwrap_or(high);
            (entry.meaning.range, entry.meaning.range_is_raw) =
                (Some((low, high)), is_raw && is_scaled);
        }
        Ok(())
    }

    fn read_default(&self, entry: &mut Entry) {
        let Some(cell) = self.cell(Role::Default) else {
            return;
        };
        let meaning = &entry.meaning;
        let listed = meaning
            .choices
            .iter()
            .find(|(_, text)| text.eq_ignore_ascii_case(cell))
            .map(|(raw, _)| Ratio::from(*raw));
        let stated = self.number(entry, cell.strip_suffix(&meaning.unit).unwrap_or(cell));
        let is_raw = self.options.raw_ranges || meaning.range_is_raw;
        let default = match entry.shape.class {
            Class::Text => None,
            Class::Bool => yes_or_no(cell).map(|yes| i128::from(yes).into()),
            _ if !entry.fields.is_empty() || meaning.exponent.is_some() => None,
            _ if !meaning.lookup.is_empty() => stated.and_then(|stated| looked_up(meaning, stated)),
            _ if is_raw => listed.or_else(|| value_of(meaning, stated?)),
            _ => listed.or(stated),
        };
        if default.is_none() {
            keep_as_text(entry, &format!("Default {cell}"));
        }
        entry.meaning.default = default;
    }
}

/// Under a decimal encoding, `0x10` may be the digits of 10 or the number 16.
fn is_ambiguous_hex(entry: &Entry, cell: &str) -> bool {
    entry.shape.is_decimal()
        && pattern!(r"(?i)\b0x[0-9a-f]|\b\d[0-9a-f]*h ?[=:：\x22]").is_match(cell)
}

/// The value that a default means, unless it could be both a raw value and another's number.
fn looked_up(meaning: &Meaning, stated: Ratio) -> Option<Ratio> {
    let is_stated = |raw: i128| stated.integer() == Some(raw);
    let mut entries =
        (meaning.lookup.iter()).filter(|&&(raw, value)| is_stated(raw) || value == stated);
    let value = entries.next().filter(|_| entries.next().is_none())?.1;
    // A default that equals a special raw value would be written as that one's name.
    let is_special = |&(raw, _): &(i128, String)| is_stated(raw) || value.integer() == Some(raw);
    (!meaning.choices.iter().any(is_special)).then_some(value)
}

fn raw_of(meaning: &Meaning, value: Ratio) -> Option<Ratio> {
    let scale = meaning
        .exponent
        .is_none()
        .then_some(meaning.scale.unwrap_or(Ratio::ONE))?;
    value
        .checked_sub(meaning.offset.unwrap_or(Ratio::ZERO))?
        .checked_div(scale)
}

fn value_of(meaning: &Meaning, raw: Ratio) -> Option<Ratio> {
    raw.checked_mul(meaning.scale.unwrap_or(Ratio::ONE))?
        .checked_add(meaning.offset.unwrap_or(Ratio::ZERO))
}

fn keep_as_text(entry: &mut Entry, text: &str) {
    if pattern!(r"\d").is_match(text) {
        entry.note(KEPT_AS_TEXT);
    }
    entry.remark(text);
}

fn fits(entry: &Entry, choices: &Choices) -> bool {
    let holds = |(least, most)| choices.iter().all(|(raw, _)| (least..=most).contains(raw));
    entry.shape.limits().is_some_and(holds) && entry.fields.is_empty()
}

/// Whether it takes many more numbers than a few special values would cover.
fn has_wide_range(meaning: &Meaning) -> bool {
    (meaning.range).is_some_and(|(low, high)| {
        high.floor().saturating_sub(low.floor()) >= 2 * MOST_SPECIALS as i128
    })
}

/// A list is an enum, unless the row is a number with a few values of special meaning.
fn apply_choices(entry: &mut Entry, choices: Choices, cell: &str) {
    let fits = fits(entry, &choices);
    let meaning = &mut entry.meaning;
    let is_a_number = meaning.is_quantity() || has_wide_range(meaning);
    // Under a scale, only 0 and patterns such as 0xFFFF are surely raw.
    let are_raw = !meaning.is_scaled()
        || meaning.offset.is_none() && choices.iter().all(|(raw, _)| *raw == 0 || *raw >= 0x7FFF);
    let are_special = is_a_number && choices.len() <= MOST_SPECIALS;
    if !fits || !are_raw || meaning.is_scaled() && !are_special {
        return keep_as_text(entry, cell);
    }
    (meaning.choices, meaning.choices_are_special) = (choices, are_special);
    if !are_special {
        meaning.range = None;
        let unit = std::mem::take(&mut meaning.unit);
        entry.remark(&unit);
    }
}

fn can_hold(entry: &Entry, names: &[(Bits, String)]) -> bool {
    let is_a_word =
        entry.shape.is_integer() && entry.shape.bits.is_none() && !entry.meaning.is_quantity();
    is_a_word
        && entry.fields.is_empty()
        && names
            .iter()
            .all(|(bits, _)| bits.high < entry.shape.words * 16)
}

fn field(word: &Entry, bits: Bits, title: String) -> Entry {
    let class = if bits.width() == 1 {
        Class::Bool
    } else {
        Class::Unsigned
    };
    Entry {
        origin: Origin {
            place: word.origin.place,
            text: String::new(),
            rows: 0,
        },
        title,
        shape: Shape {
            class,
            bits: Some(bits),
            ..word.shape
        },
        label: String::new(),
        doc: Vec::new(),
        notes: Vec::new(),
        ..word.clone()
    }
}
