//! Sorts entries into groups, and gives every group, register, field and enum a name of its own.

use std::collections::{HashMap, HashSet};

use regsmith_codegen::model::parse_number;

use super::cell::access::Table;
use super::cell::factor::Exponent;
use super::cell::kind::Class;
use super::cell::values::Choices;
use super::entry::Entry;
use super::options::spelling;
use super::report::Place;
use super::text::{identifier, plain};

const LONGEST_VALUE: usize = 32;

pub(super) struct Outline<'a> {
    pub(super) groups: Vec<Group<'a>>,
    /// Each distinct list of values, once for each raw type.
    pub(super) enums: Vec<(String, EnumKey<'a>)>,
    pub(super) notes: Vec<(Place, &'static str)>,
}

/// What registers and fields must agree in to share an enum.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct EnumKey<'a> {
    pub(super) choices: &'a Choices,
    is_signed: bool,
    words: u32,
}

impl<'a> EnumKey<'a> {
    pub(super) fn of(entry: &'a Entry, is_field: bool) -> Self {
        let Entry { shape, meaning, .. } = entry;
        let bits = shape.bits.filter(|_| is_field);
        Self {
            choices: &meaning.choices,
            is_signed: shape.class == Class::Signed,
            words: bits
                .map_or(shape.words, |bits| bits.width().div_ceil(16))
                .next_power_of_two(),
        }
    }
}

pub(super) struct Group<'a> {
    pub(super) name: String,
    pub(super) title: String,
    pub(super) table: Table,
    pub(super) unit_id: &'a str,
    pub(super) registers: Vec<Item<'a>>,
    pub(super) filler: Vec<Item<'a>>,
}

pub(super) struct Item<'a> {
    /// Of the entry, or for a field of its word.
    pub(super) index: usize,
    pub(super) name: String,
    pub(super) entry: &'a Entry,
    pub(super) fields: Vec<Item<'a>>,
}

impl<'a> Outline<'a> {
    pub(super) fn new(entries: &'a [Entry]) -> Self {
        let mut outline = Self {
            groups: group(entries),
            enums: Vec::new(),
            notes: Vec::new(),
        };
        for group in &mut outline.groups {
            name_items(&mut group.registers, &mut outline.notes);
            for word in &mut group.registers {
                name_items(&mut word.fields, &mut outline.notes);
            }
        }
        outline.name_enums();
        outline
    }

    fn name_enums(&mut self) {
        let registers = self.groups.iter().flat_map(|group| &group.registers);
        let items = registers.flat_map(|item| {
            let fields = item.fields.iter().map(|field| (field, true));
            std::iter::once((item, false)).chain(fields)
        });
        let mut users: HashMap<EnumKey, Vec<&str>> = HashMap::new();
        let mut lists = Vec::new();
        for (item, is_field) in items.filter(|(item, _)| {
            !item.entry.meaning.choices.is_empty() && !item.entry.meaning.choices_are_special
        }) {
            let key = EnumKey::of(item.entry, is_field);
            let users = users.entry(key).or_default();
            lists.extend(users.is_empty().then_some(key));
            users.push(&item.name);
        }
        // Generated code makes a type of each group and of each word with fields, too.
        let mut names = Names::default();
        for group in &self.groups {
            names.claim(group.name.clone());
        }
        for key in lists {
            let by_values = value_names(key.choices).join("_");
            let is_general = users[&key].len() > 1
                && by_values.len() <= 32
                && by_values.starts_with(char::is_alphabetic);
            self.enums.push((
                names.claim(if is_general {
                    by_values
                } else {
                    users[&key][0].to_owned()
                }),
                key,
            ));
        }
    }

    /// How `user`, a register of `group`, refers to the register that holds its exponent.
    pub(super) fn reference(
        &self,
        group: &Group,
        user: &Entry,
        exponent: &Exponent,
    ) -> Option<String> {
        let is_meant = |entry: &Entry| match exponent {
            Exponent::At(address) => entry.address.value == *address && entry.table == user.table,
            Exponent::Named(name) => plain(&entry.title) == plain(name),
        };
        let only = |groups: &mut dyn Iterator<Item = &Group>| {
            let registers =
                groups.flat_map(|group| group.registers.iter().map(move |item| (group, item)));
            let mut found = registers
                .filter(|(_, item)| item.entry.unit_id == user.unit_id && is_meant(item.entry));
            let (home, item) = found.next().filter(|_| found.next().is_none())?;
            Some(if home.name == group.name {
                item.name.clone()
            } else {
                format!("{}.{}", home.name, item.name)
            })
        };
        let mut own = self.groups.iter().filter(|other| other.name == group.name);
        only(&mut own).or_else(|| only(&mut self.groups.iter()))
    }
}

fn group(entries: &[Entry]) -> Vec<Group<'_>> {
    let mut groups: Vec<Group> = Vec::new();
    let mut places = HashMap::new();
    for (index, entry) in entries.iter().enumerate() {
        let place = *places
            .entry((&entry.section, &entry.unit_id, entry.table))
            .or_insert_with(|| {
                let (title, table, unit_id) =
                    (entry.section.clone(), entry.table, entry.unit_id.as_str());
                groups.push(Group {
                    name: String::new(),
                    title,
                    table,
                    unit_id,
                    registers: Vec::new(),
                    filler: Vec::new(),
                });
                groups.len() - 1
            });
        let item = |entry| Item {
            index,
            name: String::new(),
            entry,
            fields: Vec::new(),
        };
        if !entry.reserved {
            groups[place].registers.push(Item {
                fields: entry.fields.iter().map(item).collect(),
                ..item(entry)
            });
        } else if entry.shape.bits.is_none() {
            groups[place].filler.push(item(entry));
        }
    }
    // Filler is only of use between registers.
    groups.retain(|group| !group.registers.is_empty());
    name_groups(&mut groups);
    groups
}

fn name_groups(groups: &mut [Group]) {
    let several_units = groups
        .iter()
        .any(|group| group.unit_id != groups[0].unit_id);
    let mut tables: HashMap<_, usize> = HashMap::new();
    for group in groups.iter() {
        *tables
            .entry((group.title.clone(), group.unit_id))
            .or_default() += 1;
    }
    let mut names = Names::default();
    for group in groups {
        // `3.2 Alarms` and `com.example.alarms` are both `alarms`.
        let title = group
            .title
            .trim_start_matches(|letter: char| letter.is_ascii_digit() || ". )".contains(letter));
        let own = identifier(if title.contains(' ') {
            title
        } else {
            title.rsplit('.').next().unwrap_or(title)
        });
        let unit = several_units.then(|| identifier(&format!("unit {}", group.unit_id)));
        let needs_table =
            tables[&(group.title.clone(), group.unit_id)] > 1 || own.is_empty() && unit.is_none();
        let parts = [unit, Some(own), needs_table.then(|| spelling(&group.table))];
        group.name = names.claim(
            parts
                .into_iter()
                .flatten()
                .filter(|part| !part.is_empty())
                .collect::<Vec<_>>()
                .join("_"),
        );
        group.unit_id = if several_units { group.unit_id } else { "" };
    }
}

/// Names that would clash all get their address, so that none passes for the one that was meant.
fn name_items(items: &mut [Item], notes: &mut Vec<(Place, &'static str)>) {
    let mut uses: HashMap<String, usize> = HashMap::new();
    for item in items.iter_mut() {
        item.name = identifier(&item.entry.title);
        *uses.entry(rust_key(&item.name)).or_default() += 1;
    }
    let mut names = Names::default();
    for item in items {
        let Entry {
            address,
            shape,
            origin,
            ..
        } = item.entry;
        let number = if address.hex {
            format!("x{:04x}", address.value)
        } else {
            address.value.to_string()
        };
        let place = shape
            .bits
            .map_or(number.clone(), |bits| format!("{number}_bit_{}", bits.low));
        if item.name.is_empty() {
            notes.push((origin.place, "No name is given: named after its address"));
            item.name = format!("register_{place}");
        } else if uses[&rust_key(&item.name)] > 1 {
            notes.push((
                origin.place,
                "The name is not unique: its address was added",
            ));
            item.name = format!("{}_{place}", item.name);
        }
        item.name = names.claim(std::mem::take(&mut item.name));
    }
}

/// A name for each value, with its number added where texts clash.
pub(super) fn value_names(choices: &Choices) -> Vec<String> {
    // A whole sentence is named by its first clause.
    let clause = |text: &str| match text.split([',', ':', '(']).next() {
        Some(first) if text.len() > LONGEST_VALUE && !first.is_empty() => identifier(first),
        _ => identifier(text),
    };
    let no_number = |name: String| match parse_number(&name) {
        Some(_) => format!("number_{name}"),
        None => name,
    };
    let own: Vec<_> = choices
        .iter()
        .map(|(_, text)| no_number(clause(text)))
        .collect();
    let mut uses: HashMap<_, usize> = HashMap::new();
    for name in &own {
        *uses.entry(rust_key(name)).or_default() += 1;
    }
    let mut names = Names::default();
    let name =
        |((raw, _), own): (&(i128, String), String)| match raw.to_string().replace('-', "minus_") {
            number if own.is_empty() => names.claim(format!("value_{number}")),
            number if uses[&rust_key(&own)] > 1 => names.claim(format!("{own}_{number}")),
            _ => names.claim(own),
        };
    choices.iter().zip(own).map(name).collect()
}

/// What is left to tell names apart once they are in camel case.
fn rust_key(name: &str) -> String {
    name.replace('_', "")
}

/// Hands out names, numbering those that are taken.
#[derive(Default)]
struct Names {
    taken: HashSet<String>,
    repeats: HashMap<String, usize>,
}

impl Names {
    fn claim(&mut self, wanted: String) -> String {
        let mut name = wanted.clone();
        while !self.taken.insert(rust_key(&name)) {
            let repeats = self.repeats.entry(wanted.clone()).or_insert(1);
            *repeats += 1;
            name = format!("{wanted}_{repeats}");
        }
        name
    }
}
