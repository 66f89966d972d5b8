//! A row's range, default and bit names.

use regsmith_codegen::model::{Ratio, show_number};

use super::scale::is_a_list;
use super::{BIT_ORDER, Reader};
use crate::import::cell::access::yes_or_no;
use crate::import::cell::address::Bits;
use crate::import::cell::kind::Class;
use crate::import::cell::number;
use crate::import::cell::values::{self, Range};
use crate::import::entry::{Entry, Meaning, Shape};
use crate::import::headers::Role;
use crate::import::report::Origin;
use crate::import::text::{pattern, plain};

const KEPT_AS_TEXT: &str =
    "A range, list or default is not usable, and was kept in the description";
const LACKS_A_FACTOR: &str =
    "The range or default has decimals but no factor is given, so a `scale` may be missing";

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
                range = self.usable(entry, found, cell);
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

    pub(super) fn number(&self, entry: &Entry, cell: &str) -> Option<Ratio> {
        let number = number::parse(cell, self.conventions.mark).ok();
        number.filter(|_| !is_ambiguous_hex(entry, cell))
    }

    fn min_and_max(&self, entry: &mut Entry) -> Option<(Ratio, Ratio)> {
        let (min, max) = (self.cell(Role::Min), self.cell(Role::Max));
        if min.or(max).is_none() || matches!(entry.shape.class, Class::Bool | Class::Text) {
            return None;
        }
        let end = |cell: Option<&str>| self.number(entry, cell?);
        let text = format!("From {} to {}", min.unwrap_or("?"), max.unwrap_or("?"));
        let Some(ends) = end(min).zip(end(max)).filter(|(low, high)| low <= high) else {
            keep_as_text(entry, &text);
            return None;
        };
        let has_decimals = |end| number::has_decimals(end, self.conventions.mark);
        let range = Range {
            ends,
            has_decimals: min.into_iter().chain(max).any(has_decimals),
            suffix: String::new(),
            names_a_default: false,
        };
        self.usable(entry, range, &text)
    }

    /// The ends of a range, unless the way it is written disagrees with its row.
    fn usable(&self, entry: &mut Entry, range: Range, text: &str) -> Option<(Ratio, Ratio)> {
        let (unit, is_scaled) = (&entry.meaning.unit, entry.meaning.is_scaled());
        let has_unit = !range.suffix.is_empty();
        let says_more = has_unit && (range.suffix != plain(unit) || !text.contains(unit));
        let is_not_raw = self.options.raw_ranges && is_scaled && (has_unit || range.has_decimals);
        let lacks_a_factor = range.has_decimals && entry.shape.is_integer() && !is_scaled;
        if lacks_a_factor {
            entry.note(LACKS_A_FACTOR);
        }
        let is_whole = range.ends.0.integer().and(range.ends.1.integer()).is_some();
        if says_more || is_not_raw || lacks_a_factor && !is_whole {
            keep_as_text(entry, text);
            return None;
        }
        if range.names_a_default {
            entry.remark(text);
        }
        Some(range.ends)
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
        } else if !is_raw && (overshoots || raw_low < least) {
            entry.note("The range fits the type only as raw numbers; if all ranges are raw, pass --raw-ranges");
            entry.meaning.range = Some((low, high)).filter(|&range| range != (least, most));
            entry.meaning.range_is_raw = true;
        } else if raw_low <= least && raw_high >= most {
            // It says no more than the type does.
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
        let bare = cell.strip_suffix(&meaning.unit).map_or(cell, str::trim_end);
        let stated = self.number(entry, bare);
        let has_decimals = stated.is_some() && number::has_decimals(bare, self.conventions.mark);
        let may_be_raw = !has_decimals && bare == cell;
        let is_raw = meaning.is_scaled() && (self.options.raw_ranges || meaning.range_is_raw);
        let default = match entry.shape.class {
            Class::Text => None,
            Class::Bool => yes_or_no(cell).map(|yes| i128::from(yes).into()),
            _ if !entry.fields.is_empty() || meaning.exponent.is_some() => None,
            _ if !meaning.lookup.is_empty() => stated.and_then(|stated| looked_up(meaning, stated)),
            _ if is_raw => listed.or_else(|| value_of(meaning, stated.filter(|_| may_be_raw)?)),
            _ => listed.or(stated),
        };
        let depends_on_scale =
            default.is_some_and(|default| default != Ratio::ZERO) && listed.is_none();
        if meaning.is_scaled() {
            // A range has its own note.
            if depends_on_scale && may_be_raw && !is_raw && meaning.range.is_none() {
                entry.note("The default of a scaled value is in its unit (--raw-ranges)");
            }
        } else if has_decimals && entry.shape.is_integer() && meaning.lookup.is_empty() {
            entry.note(LACKS_A_FACTOR);
        }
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

pub(super) fn keep_as_text(entry: &mut Entry, text: &str) {
    if pattern!(r"\d").is_match(text) {
        entry.note(KEPT_AS_TEXT);
    }
    entry.remark(text);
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
