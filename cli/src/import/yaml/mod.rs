//! Writes the spec, one aligned line to a register.

mod keys;

use std::collections::{BTreeSet, HashMap};

use crate::import::cell::access::Access;
use crate::import::cell::address::Number;
use crate::import::cell::order::Order;
use crate::import::entry::Entry;
use crate::import::options::{Addressing, Options, spelling};
use crate::import::outline::{EnumKey, Group, Item, Outline};
use crate::import::text::{identifier, one_line, pattern, says_the_same};
use keys::named_values;

/// A longer name or key stands out of its column, so that it does not widen every line.
const WIDEST_NAME: usize = 40;
const WIDEST_KEY: usize = 24;
/// `address`, `type`, `access`, `scale` and `unit` are aligned.
const ALIGNED: usize = 5;
/// A key that less than one in this many registers has gets no column.
const RARE: usize = 8;

/// The lines of a spec, each with the index of the entry that it is for.
pub(super) type Lines = Vec<(String, Option<usize>)>;

struct Writer<'a> {
    outline: &'a Outline<'a>,
    options: &'a Options,
    enum_names: HashMap<EnumKey<'a>, &'a str>,
    lines: Lines,
}

pub(super) fn spec(name: &str, models: &[String], outline: &Outline, options: &Options) -> Lines {
    let enum_names = outline
        .enums
        .iter()
        .map(|(name, key)| (*key, name.as_str()))
        .collect();
    let mut writer = Writer {
        outline,
        options,
        enum_names,
        lines: Vec::new(),
    };
    writer.add(&format!("format: 1\n\ndevice:\n  name: {}", scalar(name)));
    writer.modbus();
    if !models.is_empty() {
        writer.add("\nmodels:");
    }
    for model in models {
        writer.add(&format!(
            "  {}: {{ title: {} }}",
            scalar(&identifier(model)),
            scalar(model)
        ));
    }
    writer.enums();
    writer.add("\ngroups:");
    for (index, group) in outline.groups.iter().enumerate() {
        writer.add(&format!(
            "{}  {}:",
            if index == 0 { "" } else { "\n" },
            scalar(&group.name)
        ));
        writer.group(group);
    }
    writer.lines
}

impl Writer<'_> {
    fn add(&mut self, text: &str) {
        self.lines
            .extend(text.split('\n').map(|line| (line.to_owned(), None)));
    }

    /// Swapped bytes would also apply to one-word values, so they are never the device's default.
    fn usual_order(&self) -> Order {
        self.options
            .order
            .filter(|&order| order == Order::Cdab)
            .unwrap_or(Order::Abcd)
    }

    fn modbus(&mut self) {
        self.add(&format!(
            "\nmodbus:\n  addressing: {}",
            spelling(&self.options.addressing)
        ));
        let entries = || {
            self.outline
                .groups
                .iter()
                .flat_map(|group| &group.registers)
                .map(|item| item.entry)
        };
        if entries().all(|entry| entry.functions.access() == Some(entry.access)) {
            let codes: BTreeSet<_> = entries().flat_map(|entry| &entry.functions.0).collect();
            self.add(&format!("  functions: {:?}", Vec::from_iter(codes)));
        }
        if self.usual_order() != Order::Abcd {
            self.add(&format!("  order: {}", spelling(&self.usual_order())));
        }
    }

    fn enums(&mut self) {
        if !self.outline.enums.is_empty() {
            self.add("\nenums:");
        }
        for (name, key) in &self.outline.enums {
            let values = named_values(key.choices, |raw| raw.to_string());
            let line = format!("  {}: {{ {} }}", scalar(name), values.join(", "));
            if line.len() <= 100 && values.iter().all(|value| !value.ends_with('}')) {
                self.add(&line);
            } else {
                self.add(&format!(
                    "  {}:\n    {}",
                    scalar(name),
                    values.join("\n    ")
                ));
            }
        }
    }

    fn group(&mut self, group: &Group) {
        if !says_the_same(&group.name, &group.title) && !group.title.is_empty() {
            self.add(&format!("    title: {}", scalar(&group.title)));
        }
        if !group.unit_id.is_empty() {
            self.add(&format!(
                "    doc: {}",
                scalar(&format!("Read these from unit id {} only", group.unit_id))
            ));
        }
        if self.options.addressing != Addressing::Modicon {
            self.add(&format!("    table: {}", spelling(&group.table)));
        }
        let first = group.registers[0].entry.access;
        let usual = if group
            .registers
            .iter()
            .all(|item| item.entry.access == first)
        {
            first
        } else {
            Access::Read
        };
        if usual != Access::Read {
            self.add(&format!("    access: {}", spelling(&usual)));
        }
        if !group.filler.is_empty() {
            self.add(&format!("    filler: [{}]", self.filler(group).join(", ")));
        }
        self.add("    registers:");
        let rows: Vec<_> = group
            .registers
            .iter()
            .map(|item| self.keys(item, Some((group, usual))))
            .collect();
        self.items(&group.registers, rows, "      ");
    }

    /// The reserved addresses, with neighbours joined.
    fn filler(&self, group: &Group) -> Vec<String> {
        let mut entries: Vec<_> = group.filler.iter().map(|item| item.entry).collect();
        entries.sort_by_key(|entry| entry.address.value);
        let mut runs: Vec<(Number, u32)> = Vec::new();
        for Entry { address, shape, .. } in entries {
            let end = address.value + shape.words - 1;
            match runs.last_mut() {
                Some((_, last)) if address.value <= *last + 1 => *last = end.max(*last),
                _ => runs.push((*address, end)),
            }
        }
        let show = |(start, end): (Number, u32)| match end == start.value {
            true => self.address(start),
            false => format!(
                "{}..{}",
                self.address(start),
                self.address(Number {
                    value: end,
                    ..start
                })
            ),
        };
        runs.into_iter().map(show).collect()
    }

    fn items(&mut self, items: &[Item], rows: Vec<Vec<String>>, indent: &str) {
        let width = |text: &String| text.chars().count();
        let simple = || {
            items
                .iter()
                .zip(&rows)
                .filter(|(item, _)| item.fields.is_empty())
        };
        let name_width = simple()
            .map(|(item, _)| scalar(&item.name).len())
            .filter(|&width| width <= WIDEST_NAME)
            .max()
            .unwrap_or(0)
            + 1;
        let widest = |column: usize| {
            simple()
                .map(|(_, keys)| width(&keys[column]))
                .filter(|&width| width <= WIDEST_KEY)
                .max()
                .unwrap_or(0)
        };
        let is_common = |column: usize| {
            simple()
                .filter(|(_, keys)| !keys[column].is_empty())
                .count()
                * RARE
                >= items.len()
        };
        let widths: Vec<_> = (0..ALIGNED)
            .map(|column| if is_common(column) { widest(column) } else { 0 })
            .collect();
        for (item, keys) in items.iter().zip(&rows) {
            let name = format!("{}:", scalar(&item.name));
            if item.fields.is_empty() {
                self.lines.push((
                    format!(
                        "{indent}{name:name_width$} {{ {} }}",
                        aligned(keys, &widths)
                    ),
                    Some(item.index),
                ));
                continue;
            }
            let keys = keys
                .iter()
                .map(String::as_str)
                .filter(|key| !key.is_empty())
                .chain(["fields:"]);
            self.lines
                .push((format!("{indent}{name}"), Some(item.index)));
            self.lines
                .extend(keys.map(|key| (format!("{indent}  {key}"), Some(item.index))));
            let rows = item
                .fields
                .iter()
                .map(|field| self.keys(field, None))
                .collect();
            self.items(&item.fields, rows, &format!("{indent}    "));
        }
    }

    fn address(&self, number: Number) -> String {
        match number {
            Number {
                hex: true, value, ..
            } => format!("0x{value:04X}"),
            Number { value, digits, .. } if self.options.addressing == Addressing::Modicon => {
                format!("{value:00$}", digits.max(5))
            }
            Number { value, .. } => value.to_string(),
        }
    }
}

fn aligned(keys: &[String], widths: &[usize]) -> String {
    let last = keys.iter().rposition(|key| !key.is_empty()).unwrap_or(0);
    let mut line = String::new();
    for (column, key) in keys[..last].iter().enumerate() {
        let width = widths
            .get(column)
            .filter(|&&width| width > 0)
            .map_or(0, |width| width + 2);
        let key = if key.is_empty() {
            String::new()
        } else {
            format!("{key}, ")
        };
        line += &format!("{key:width$}");
    }
    line + &keys[last]
}

/// Text as YAML reads it back, in a flow map too: plain where that is safe, and otherwise quoted.
fn scalar(text: &str) -> String {
    let text = one_line(text);
    let is_safe = |letter: char| letter.is_alphanumeric() || " _-./()°%+'".contains(letter);
    let is_a_keyword = pattern!("^(?i:true|false|null)$").is_match(&text);
    if text.starts_with(|letter: char| letter.is_alphabetic() || letter == '°')
        && text.chars().all(is_safe)
        && !is_a_keyword
    {
        return text;
    }
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\""))
}
