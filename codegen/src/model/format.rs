//! What a register's words mean.

use regsmith_runtime::define::Kind;
pub use regsmith_runtime::define::{Charset, Order};

use super::{EnumId, Expr, LayoutId, LookupId, Origin, Ratio, RegisterId};

// Nearly every register is a number, so boxing would only add an allocation.
#[allow(clippy::large_enum_variant)]
#[derive(Debug, Clone)]
pub enum Format {
    Number(Number),
    Text(Text),
    Ipv4,
    /// Bit fields or one record.
    Layout(LayoutId),
    /// Several records in a row: the register has `records`.
    Records(LayoutId, usize),
}

impl Format {
    pub fn number(&self) -> Option<&Number> {
        match self {
            Self::Number(number) => Some(number),
            _ => None,
        }
    }

    pub fn layout(&self) -> Option<LayoutId> {
        match self {
            Self::Layout(layout) | Self::Records(layout, _) => Some(*layout),
            _ => None,
        }
    }
}

/// A number, bool or enum, in a register or a field.
#[derive(Debug, Clone, Default)]
pub struct Number {
    /// Meaningless for a derived value.
    pub primitive: Primitive,
    pub encoding: Encoding,
    /// The bits that hold it, most significant part first. Empty for a whole register, and never
    /// for a field.
    pub parts: Vec<Bits>,
    pub conversion: Conversion,
    pub unit: Option<String>,
    /// In the unit: as declared, or else from `raw_range` where the scale is constant.
    pub range: Option<(Ratio, Ratio)>,
    /// As declared, or else the steps within `range` where an integer has a constant scale or is an enum.
    pub raw_range: Option<(i128, i128)>,
    /// Bit patterns. Never together with `special`, nor on a bool or an enum.
    pub missing: Vec<u64>,
    /// An enum whose values are bit patterns, shared only by numbers of one shape. Never on a bool
    /// or an enum.
    pub special: Option<EnumId>,
}

#[derive(Debug, Clone, Default)]
pub enum Conversion {
    #[default]
    None,
    /// Never a scale of 1 with an offset of 0. Numerators and denominators fit `i64`, here and in
    /// formulas and lookups.
    Linear {
        scale: Ratio,
        offset: Ratio,
    },
    /// A scale that names other registers, and not `raw`.
    ScaledBy {
        scale: Expr,
        offset: Ratio,
    },
    Formula(Expr),
    Enum(EnumId),
    Lookup(LookupId),
}

impl Conversion {
    pub fn expr(&self) -> Option<&Expr> {
        match self {
            Self::ScaledBy { scale: expr, .. } | Self::Formula(expr) => Some(expr),
            _ => None,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Primitive {
    Bool,
    U8,
    I8,
    #[default]
    U16,
    I16,
    U32,
    I32,
    U48,
    U64,
    I64,
    F32,
    F64,
}

impl Primitive {
    /// The Rust type of the raw values of an enum that is stored as this.
    pub(crate) fn of_enum(self) -> Self {
        match self {
            Self::U8 => Self::U16,
            Self::I8 => Self::I16,
            Self::U48 => Self::U64,
            other => other,
        }
    }

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Bool => "bool",
            Self::U8 => "u8",
            Self::I8 => "i8",
            Self::U16 => "u16",
            Self::I16 => "i16",
            Self::U32 => "u32",
            Self::I32 => "i32",
            Self::U48 => "u48",
            Self::U64 => "u64",
            Self::I64 => "i64",
            Self::F32 => "f32",
            Self::F64 => "f64",
        }
    }

    pub fn bits(self) -> u32 {
        match self {
            Self::Bool => 1,
            Self::U8 | Self::I8 => 8,
            Self::U16 | Self::I16 => 16,
            Self::U32 | Self::I32 | Self::F32 => 32,
            Self::U48 => 48,
            Self::U64 | Self::I64 | Self::F64 => 64,
        }
    }

    pub fn is_signed(self) -> bool {
        matches!(self, Self::I8 | Self::I16 | Self::I32 | Self::I64)
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Encoding {
    #[default]
    Binary,
    /// Unsigned types only.
    Bcd,
    /// Signed types only.
    SignMagnitude,
    /// Unsigned types only, and whole words.
    Mod10k,
}

impl Encoding {
    /// How the bits of a `primitive` stand for an integer or float.
    pub(crate) fn kind(self, primitive: Primitive) -> Kind {
        match self {
            Self::Bcd => Kind::Bcd,
            Self::Mod10k => Kind::Mod10k,
            Self::SignMagnitude => Kind::SignMagnitude,
            Self::Binary if primitive.is_float() => Kind::Float,
            Self::Binary if primitive.is_signed() => Kind::Signed,
            Self::Binary => Kind::Unsigned,
        }
    }

    /// Whether `integer`, if it is written in hex, could mean either that number or those digits.
    pub(crate) fn is_ambiguous_in_hex(self, integer: i128) -> bool {
        match self {
            Self::Bcd => integer > 9,
            Self::Mod10k => integer > 9999,
            Self::Binary | Self::SignMagnitude => false,
        }
    }
}

/// A run of bits, with both ends included.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Bits {
    /// In a record, the first and last byte of the integer that the bits count in.
    pub bytes: Option<(u8, u8)>,
    pub little_endian: bool,
    pub low: u8,
    pub high: u8,
}

#[derive(Debug, Clone, Copy)]
pub struct Text {
    pub charset: Charset,
    pub per_word: bool,
    pub pad_with_spaces: bool,
}

/// Where an enum, lookup or layout was declared, which gives it its name.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Owner {
    /// At the top level of the spec, by this name.
    Device(String),
    /// Inline on a register. Later elements of an array and copies in repeated groups share it.
    Register(RegisterId),
    /// Inline on a field.
    Field(LayoutId, usize),
}

#[derive(Debug, Clone)]
pub struct Enum {
    pub owner: Owner,
    /// Never empty. They fit the type of every register and field that uses them, so none is
    /// negative where another is above `i64::MAX`.
    pub values: Vec<Named>,
    pub origin: Origin,
}

#[derive(Debug, Clone)]
pub struct Named {
    pub raw: i128,
    pub name: String,
    pub doc: Option<String>,
    pub origin: Origin,
}

#[derive(Debug, Clone)]
pub struct Lookup {
    pub owner: Owner,
    pub entries: Vec<(i64, Ratio)>,
}

/// The fields of a bit-field register or a record.
#[derive(Debug, Clone)]
pub struct Layout {
    /// `Device` for a record and `Register` for bit fields.
    pub owner: Owner,
    pub doc: Option<String>,
    pub bytes: usize,
    /// Never empty, and no two share a bit.
    pub fields: Vec<Field>,
    pub origin: Origin,
}

impl Layout {
    pub fn is_record(&self) -> bool {
        matches!(self.owner, Owner::Device(_))
    }
}

#[derive(Debug, Clone)]
pub struct Field {
    pub name: String,
    pub doc: Option<String>,
    pub label: Option<String>,
    pub number: Number,
    pub origin: Origin,
}
