//! A row as it will stand in the spec.

use regsmith_codegen::model::Ratio;

use super::cell::access::{Access, Functions, Table};
use super::cell::address::{Bits, Number};
use super::cell::factor::Exponent;
use super::cell::kind::Class;
use super::cell::order::Order;
use super::cell::values::Choices;
use super::report::Origin;
use super::text::one_line;

#[derive(Debug, Clone)]
pub(super) struct Entry {
    pub(super) origin: Origin,
    /// The vendor's name for it.
    pub(super) title: String,
    /// The vendor's name for its group.
    pub(super) section: String,
    pub(super) unit_id: String,
    pub(super) models: Vec<String>,
    pub(super) table: Table,
    pub(super) address: Number,
    pub(super) access: Access,
    pub(super) functions: Functions,
    pub(super) shape: Shape,
    pub(super) meaning: Meaning,
    pub(super) fields: Vec<Entry>,
    pub(super) label: String,
    pub(super) doc: Vec<String>,
    /// It holds nothing, and becomes filler.
    pub(super) reserved: bool,
    pub(super) alias: bool,
    /// What was assumed about it.
    pub(super) notes: Vec<String>,
}

/// Which bits hold the raw value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Shape {
    pub(super) class: Class,
    pub(super) words: u32,
    pub(super) bits: Option<Bits>,
    pub(super) order: Option<Order>,
    pub(super) mod10k: bool,
}

/// What the raw value stands for.
#[derive(Debug, Clone, Default, PartialEq)]
pub(super) struct Meaning {
    pub(super) scale: Option<Ratio>,
    pub(super) exponent: Option<Exponent>,
    pub(super) offset: Option<Ratio>,
    pub(super) unit: String,
    pub(super) range: Option<(Ratio, Ratio)>,
    pub(super) range_is_raw: bool,
    pub(super) default: Option<Ratio>,
    pub(super) choices: Choices,
    /// The choices stand beside numbers and do not replace them.
    pub(super) choices_are_special: bool,
    /// The raw values that stand for numbers.
    pub(super) lookup: Vec<(i128, Ratio)>,
}

impl Entry {
    pub(super) fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Adds to the description what it does not say yet.
    pub(super) fn remark(&mut self, text: &str) {
        let text = one_line(text);
        if !text.is_empty() && !text.eq_ignore_ascii_case(&self.title) && !self.doc.contains(&text)
        {
            self.doc.push(text);
        }
    }

    pub(super) fn with_fields(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(&self.fields)
    }

    /// The rows of the table that it stands for.
    pub(super) fn origins(&self) -> impl Iterator<Item = &Origin> {
        self.with_fields()
            .map(|entry| &entry.origin)
            .filter(|origin| origin.rows > 0)
    }
}

impl Shape {
    pub(super) fn is_integer(self) -> bool {
        matches!(self.class, Class::Unsigned | Class::Signed | Class::Bcd)
    }

    pub(super) fn is_decimal(self) -> bool {
        self.class == Class::Bcd || self.mod10k
    }

    /// The lowest and highest raw value of an integer.
    pub(super) fn limits(self) -> Option<(i128, i128)> {
        let width = self.bits.map_or(self.words * 16, Bits::width).min(64);
        match self.class {
            Class::Unsigned if self.mod10k => Some((0, 10_i128.pow(width / 4) - 1)),
            Class::Bcd => Some((0, 10_i128.pow(width / 4) - 1)),
            Class::Unsigned => Some((0, (1 << width) - 1)),
            Class::Signed => Some((-(1 << (width - 1)), (1 << (width - 1)) - 1)),
            Class::Float | Class::Bool | Class::Text => None,
        }
    }
}

impl Meaning {
    pub(super) fn is_scaled(&self) -> bool {
        self.scale.is_some() || self.exponent.is_some() || self.offset.is_some()
    }

    /// Whether it is a measure, and so not a code or a word of flags.
    pub(super) fn is_quantity(&self) -> bool {
        self.is_scaled() || !self.unit.is_empty()
    }
}
