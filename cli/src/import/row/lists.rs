//! What a row's list of values becomes: a lookup, special values or an enum.

use super::Reader;
use super::values::keep_as_text;
use crate::import::cell::values::Choices;
use crate::import::entry::{Entry, Meaning};
use crate::import::headers::Role;
use crate::import::text::{pattern, words};

/// Tables with more named values than this mean them as the whole list.
const MOST_SPECIALS: usize = 3;

impl Reader<'_> {
    /// A list that has numbers is a lookup, with any names among them as special values.
    pub(super) fn apply_list(&self, entry: &mut Entry, mut choices: Choices, cell: &str) {
        if !fits(entry, &choices) {
            return keep_as_text(entry, cell);
        }
        let number = |text: &str| {
            let bare = text.strip_suffix(&entry.meaning.unit).unwrap_or(text);
            // `8E1` and `50/60` are names.
            self.number(entry, bare)
                .filter(|_| pattern!(r"^[-+]?[\d.,' ]+$").is_match(bare))
        };
        let lookup: Vec<_> = (choices.iter())
            .filter_map(|(raw, text)| Some((*raw, number(text)?)))
            .collect();
        if lookup.is_empty() {
            return self.apply_names(entry, choices, cell);
        }
        let is_whole_list =
            choices.len() > MOST_SPECIALS || choices.len() > 1 && !has_wide_range(&entry.meaning);
        if entry.meaning.is_scaled() || !is_whole_list {
            return keep_as_text(entry, cell);
        }
        if choices.windows(2).any(|pair| pair[1].0 - pair[0].0 > 1) {
            entry.note(
                "A list of numbers with gaps was taken as all its values, not as points on a scale",
            );
        }
        choices.retain(|(raw, _)| lookup.binary_search_by_key(raw, |pair| pair.0).is_err());
        let meaning = &mut entry.meaning;
        (meaning.choices_are_special, meaning.choices) = (!choices.is_empty(), choices);
        (meaning.lookup, meaning.range) = (lookup, None);
    }

    /// Names are an enum, unless the row is a number with a few values of special meaning.
    fn apply_names(&self, entry: &mut Entry, choices: Choices, cell: &str) {
        let meaning = &entry.meaning;
        // Beside `0=500ms` on a row in seconds, the other raw values are hardly seconds.
        let has_amounts = (choices.iter()).any(|(_, text)| pattern!(r"^[-+]?\d").is_match(text));
        let is_a_number = meaning.is_quantity() || has_wide_range(meaning);
        let are_few = choices.len() <= MOST_SPECIALS;
        let are_special = is_a_number && are_few && !has_amounts;
        // Under a scale, only 0 and patterns such as 0xFFFF are surely raw.
        let are_raw = !meaning.is_scaled()
            || meaning.offset.is_none()
                && choices.iter().all(|(raw, _)| *raw == 0 || *raw >= 0x7FFF);
        let cannot_be_an_enum = meaning.is_scaled()
            || are_few && has_wide_range(meaning)
            || has_amounts && choices.len() == 1;
        if !are_raw || !are_special && cannot_be_an_enum {
            return keep_as_text(entry, cell);
        }
        if self.may_be_masks(&choices) {
            entry.note(
                "The listed values may be masks of bits; if they combine, use `flags` or `fields`",
            );
        }
        let meaning = &mut entry.meaning;
        (meaning.choices, meaning.choices_are_special) = (choices, are_special);
        if !are_special {
            meaning.range = None;
            let unit = std::mem::take(&mut meaning.unit);
            entry.remark(&unit);
        }
    }

    fn may_be_masks(&self, choices: &Choices) -> bool {
        let kind = words(self.cell(Role::Type).unwrap_or_default());
        let set = || choices.iter().filter(|(raw, _)| *raw != 0);
        pattern!("bit ?(field|map|mask)|flags|^bits").is_match(&kind)
            || set().count() > 2 && set().all(|(raw, _)| raw.count_ones() == 1)
    }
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
