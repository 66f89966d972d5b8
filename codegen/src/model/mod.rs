//! A checked device, as plain data. Emitters, the command line and the simulator read nothing else.

// The spec reference documents these fields, which mirror its keys.
#![allow(missing_docs)]

mod expr;
mod format;
mod ids;
mod modbus;
mod notes;
mod query;
mod ratio;
mod reference;
mod register;
mod shape;

pub use expr::{Expr, Function, Operator};
pub use format::{
    Bits, Charset, Conversion, Encoding, Enum, Field, Format, Layout, Lookup, Named, Number, Order,
    Owner, Primitive, Text,
};
pub use ids::{EnumId, GroupId, LayoutId, LookupId, ModelId, ModelSet, RegisterId};
pub use modbus::{Addressing, Merge, Modbus};
pub use notes::{Erratum, Example, Literal, LiteralKind};
pub use query::{NameError, closest};
pub use ratio::{Ratio, decimal_places, parse_integer, parse_number, show_number};
pub use reference::Reference;
pub use register::{Access, Address, Element, NoReply, Register, Source, WriteRule};
pub use regsmith_runtime::{Framing, SerialSettings, Table};
pub use shape::Shape;

/// A range of bytes in the spec's text, for error messages.
pub type Origin = std::ops::Range<usize>;

#[derive(Debug, Clone, Default)]
pub struct Device {
    pub name: String,
    /// The name, where the spec gives no title.
    pub title: String,
    pub vendor: Option<String>,
    pub manual: Option<String>,
    pub doc: Option<String>,
    /// The spec's file name without its folder, so that output is the same on every machine.
    pub file_name: String,
    pub modbus: Modbus,
    /// Empty where the device has no variants; it then counts as the one model `ModelId(0)`.
    pub models: Vec<Model>,
    pub identify: Option<Identify>,
    pub enums: Vec<Enum>,
    pub lookups: Vec<Lookup>,
    pub layouts: Vec<Layout>,
    pub groups: Vec<Group>,
    /// In spec order, with arrays and repeated groups written out.
    pub registers: Vec<Register>,
    pub examples: Vec<Example>,
    pub errata: Vec<Erratum>,
    pub origin: Origin,
}

#[derive(Debug, Clone)]
pub struct Model {
    pub name: String,
    pub title: String,
    /// Every model has one where the device has `identify`.
    pub id: Option<u64>,
    pub origin: Origin,
}

/// Where the model's id is read: an unscaled integer or enum that every model has.
#[derive(Debug, Clone, Copy)]
pub struct Identify {
    pub register: RegisterId,
    /// An index into the fields of the register's layout.
    pub field: Option<usize>,
}

#[derive(Debug, Clone)]
pub struct Group {
    pub name: String,
    pub title: Option<String>,
    pub doc: Option<String>,
    pub models: ModelSet,
    /// Indices into `Device::registers`.
    pub registers: std::ops::Range<usize>,
    pub filler: Vec<Filler>,
    pub repeats: Option<Repeat>,
    pub window: Option<Window>,
    pub origin: Origin,
}

/// Addresses that hold nothing but may be read, as wire addresses with both ends included.
#[derive(Debug, Clone, Copy)]
pub struct Filler {
    pub table: Table,
    pub first: u16,
    pub last: u16,
}

#[derive(Debug, Clone, Copy)]
pub struct Repeat {
    pub group: GroupId,
    /// What is added to each address of the original.
    pub shift: i32,
}

#[derive(Debug, Clone)]
pub struct Window {
    /// One to eight writable, whole-word `u16` registers with no conversion, on all the group's models.
    pub select: Vec<Selector>,
    /// Registers with adjacent words, no `bits`, no inputs and no `count`; each has a `side_effect`.
    pub data: Vec<RegisterId>,
    pub advances: bool,
    /// A readable `u16` with no conversion, on all the group's models.
    pub count: Option<RegisterId>,
}

#[derive(Debug, Clone, Copy)]
pub struct Selector {
    pub register: RegisterId,
    pub optional: bool,
}
