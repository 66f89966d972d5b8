//! The keys of one register or field.

use regsmith_codegen::model::{Ratio, show_number};

use super::{Writer, scalar};
use crate::import::cell::access::Access;
use crate::import::cell::kind::Class;
use crate::import::cell::order::Order;
use crate::import::cell::values::Choices;
use crate::import::entry::{Entry, Meaning, Shape};
use crate::import::options::spelling;
use crate::import::outline::{EnumKey, Group, Item, value_names};
use crate::import::text::{identifier, says_the_same};

impl Writer<'_> {
    /// The keys of a register in `home`, or of a field. Those that it lacks are empty.
    pub(super) fn keys(&self, item: &Item, home: Option<(&Group, Access)>) -> Vec<String> {
        let Entry { shape, meaning, .. } = item.entry;
        let entry = item.entry;
        let text = |text: &str| (!text.is_empty()).then(|| scalar(text));
        let number = |number: Ratio| show_number(number).to_string();
        let bits = shape.bits.map(|bits| bits.to_string());
        let exponent = home
            .zip(meaning.exponent.as_ref())
            .map(|((group, _), exponent)| {
                format!(
                    "\"pow10({})\"",
                    self.outline
                        .reference(group, entry, exponent)
                        .unwrap_or_default()
                )
            });
        let is_wide = shape.words > 1 && shape.class != Class::Text;
        let order = shape.order.or(self.options.order.filter(|_| is_wide));
        let needs_order = |order: &Order| {
            matches!(order, Order::Badc | Order::Dcba) || is_wide && *order != self.usual_order()
        };
        let is_plain = item.fields.is_empty();
        let models: Vec<_> = entry
            .models
            .iter()
            .map(|model| scalar(&identifier(model)))
            .collect();
        let title = Some(&entry.title)
            .filter(|title| !title.is_empty() && !says_the_same(&item.name, title));
        let doc: Vec<_> = title.into_iter().chain(&entry.doc).collect();
        let keys = [
            match home {
                Some(_) => ("address", Some(self.address(entry.address))),
                None => ("bits", bits.clone()),
            },
            (
                "type",
                if home.is_some() {
                    type_name(*shape, entry.table.holds_bits())
                } else {
                    field_type(*shape)
                },
            ),
            (
                "access",
                home.filter(|(_, usual)| *usual != entry.access)
                    .map(|_| spelling(&entry.access)),
            ),
            ("scale", exponent.or(meaning.scale.map(number))),
            ("unit", text(&meaning.unit)),
            ("bits", home.and(bits)),
            (
                "words",
                (shape.class == Class::Text).then(|| shape.words.to_string()),
            ),
            (
                "order",
                home.and(order.filter(needs_order)).as_ref().map(spelling),
            ),
            (
                "encoding",
                (shape.class == Class::Bcd)
                    .then(|| "bcd".into())
                    .or(shape.mod10k.then(|| "mod10k".into())),
            ),
            ("offset", meaning.offset.map(number)),
            (
                if meaning.range_is_raw {
                    "raw_range"
                } else {
                    "range"
                },
                meaning
                    .range
                    .filter(|_| is_plain)
                    .map(|(low, high)| format!("{}..{}", number(low), number(high))),
            ),
            ("lookup", lookup(meaning)),
            match meaning.choices_are_special {
                true => (
                    "special",
                    Some(format!(
                        "{{ {} }}",
                        named_values(&meaning.choices, |raw| pattern(*shape, raw)).join(", ")
                    )),
                ),
                false => (
                    "enum",
                    self.enum_names
                        .get(&EnumKey::of(entry, home.is_none()))
                        .and_then(|name| text(name)),
                ),
            },
            (
                "default",
                home.filter(|_| is_plain).and(default(*shape, meaning)),
            ),
            ("write", home.and(write_function(entry))),
            (
                "models",
                (home.is_some() && !models.is_empty()).then(|| format!("[{}]", models.join(", "))),
            ),
            ("alias", entry.alias.then(|| "true".into())),
            ("label", text(&entry.label)),
            ("doc", text(&sentences(&doc))),
        ];
        keys.into_iter()
            .map(|(key, value)| {
                value
                    .map(|value| format!("{key}: {value}"))
                    .unwrap_or_default()
            })
            .collect()
    }
}

fn type_name(shape: Shape, is_a_bit_table: bool) -> Option<String> {
    let width = shape.words * 16;
    match shape.class {
        Class::Bool if shape.bits.is_some() && shape.words > 1 => Some(format!("u{width}")),
        Class::Bool => (!is_a_bit_table && shape.bits.is_none()).then(|| "bool".into()),
        Class::Text => Some("string".into()),
        Class::Float => Some(format!("f{width}")),
        Class::Signed => Some(format!("i{width}")),
        Class::Unsigned | Class::Bcd => (width > 16).then(|| format!("u{width}")),
    }
}

fn field_type(shape: Shape) -> Option<String> {
    let width = shape.bits?.width().next_power_of_two().max(8);
    (shape.class == Class::Signed).then(|| format!("i{width}"))
}

/// A row that lists only function 15 or 16 must not be written with 5 or 6.
fn write_function(entry: &Entry) -> Option<String> {
    let codes = &entry.functions.0;
    let function = codes
        .iter()
        .find(|&&code| code >= 15 && !codes.contains(&(code - 10)))?;
    (entry.shape.words == 1 && entry.access.writes()).then(|| format!("{{ function: {function} }}"))
}

fn lookup(meaning: &Meaning) -> Option<String> {
    let entries: Vec<_> = (meaning.lookup.iter())
        .map(|&(raw, value)| format!("{raw}: {}", show_number(value)))
        .collect();
    (!entries.is_empty()).then(|| format!("{{ {} }}", entries.join(", ")))
}

fn default(shape: Shape, meaning: &Meaning) -> Option<String> {
    let default = meaning.default?;
    let listed = meaning
        .choices
        .iter()
        .position(|(raw, _)| default.integer() == Some(*raw));
    Some(match listed {
        _ if shape.class == Class::Bool => (default != Ratio::ZERO).to_string(),
        Some(index) => scalar(&value_names(&meaning.choices)[index]),
        None => show_number(default).to_string(),
    })
}

/// A special value's key is its bits, which for decimal digits differ from its number.
fn pattern(shape: Shape, raw: i128) -> String {
    match shape.class {
        Class::Bcd if raw > 9 => format!("0x{raw}"),
        _ if shape.mod10k && raw > 9999 => {
            let word = |index: u32| (raw / 10_000_i128.pow(index) % 10_000) << (16 * index);
            format!("{:#X}", (0..4).map(word).sum::<i128>())
        }
        _ => raw.to_string(),
    }
}

pub(super) fn named_values(choices: &Choices, key: impl Fn(i128) -> String) -> Vec<String> {
    let value = |((raw, text), name): (&(i128, String), String)| match says_the_same(&name, text) {
        true => format!("{}: {}", key(*raw), scalar(&name)),
        false => format!(
            "{}: {{ name: {}, doc: {} }}",
            key(*raw),
            scalar(&name),
            scalar(text)
        ),
    };
    choices
        .iter()
        .zip(value_names(choices))
        .map(value)
        .collect()
}

fn sentences(parts: &[&String]) -> String {
    parts
        .iter()
        .fold(String::new(), |whole, part| match whole.chars().last() {
            None => (*part).clone(),
            Some('.' | '!' | '?' | ':' | ';') => format!("{whole} {part}"),
            Some(_) => format!("{whole}. {part}"),
        })
}
