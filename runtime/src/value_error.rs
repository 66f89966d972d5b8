//! Why a value could not be decoded or encoded.

use core::fmt;

/// A value that its register cannot take, or words that mean no value.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct ValueError {
    register: &'static str,
    kind: ValueErrorKind,
    detail: Detail,
}

/// What is wrong with a value.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ValueErrorKind {
    /// It is outside the register's range, or not a finite number.
    OutOfRange,
    /// It is too many steps from zero for an `f64` to name one of them. Write it raw.
    TooManyDigits,
    /// It is not one of the values that the spec lists.
    NotListed,
    /// Its raw pattern stands for a special or missing value.
    Reserved,
    /// `unlisted_bits` has a bit set that belongs to this field.
    BitsOfField,
    /// `None` stands for several raw patterns, so writing it could change what the device holds.
    Ambiguous,
    /// The device has no value. Registers where this can happen give `None` instead.
    Missing,
    /// The words hold something other than decimal digits.
    BadDigit,
    /// The text has a character outside the register's character set.
    BadCharacter,
    /// The text is longer than the register.
    TooLong,
    /// A formula or scale divides by zero or overflows.
    Arithmetic,
    /// A formula cannot be run backwards.
    NotEncodable,
    /// Words that the value needs were not given, or the reply is too short to hold them.
    WrongLength,
    /// The model lacks the register.
    NotOnModel,
    /// The device identifies itself as a model that the spec does not list.
    UnknownModel,
}

/// Integer limits stay integers, so that a program without floats links no float code.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Detail {
    None,
    Signed(i64, i64),
    Unsigned(u64, u64),
    Real(f64, f64),
    Raw(u64),
}

impl ValueError {
    pub(crate) const fn new(register: &'static str, kind: ValueErrorKind) -> Self {
        Self {
            register,
            kind,
            detail: Detail::None,
        }
    }

    pub(crate) const fn with(self, detail: Detail) -> Self {
        Self { detail, ..self }
    }

    /// The register or field, as the spec names it.
    pub const fn register(&self) -> &'static str {
        self.register
    }

    /// What is wrong.
    pub const fn kind(&self) -> ValueErrorKind {
        self.kind
    }
}

/// Lets a [`Procedure`](crate::Procedure) of your own reject a reply.
impl From<ValueErrorKind> for ValueError {
    fn from(kind: ValueErrorKind) -> Self {
        Self::new("", kind)
    }
}

impl fmt::Display for ValueError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        use ValueErrorKind as Kind;
        if !self.register.is_empty() {
            write!(f, "{}: ", self.register)?;
        }
        f.write_str(match self.kind {
            Kind::OutOfRange => "out of range",
            Kind::TooManyDigits => "a scaled value with this many digits cannot be written exactly",
            Kind::NotListed => "not one of the listed values",
            Kind::Reserved => "that number stands for a special or missing value",
            Kind::BitsOfField => "`unlisted_bits` sets a bit of this field",
            Kind::Ambiguous => {
                "several raw patterns mean that it has no value, so that cannot be written"
            }
            Kind::Missing => "the device has no value for it or for a register that it depends on",
            Kind::BadDigit => "the register does not hold decimal digits",
            Kind::BadCharacter => "the text has a character outside the register's character set",
            Kind::TooLong => "the text is longer than the register",
            Kind::Arithmetic => "its formula or scale divides by zero or overflows",
            Kind::NotEncodable => "a formula's value cannot be turned back into words",
            Kind::WrongLength => "not the words that it needs",
            Kind::NotOnModel => "this model does not have it",
            Kind::UnknownModel => "the device reports a model that the spec does not list",
        })?;
        match self.detail {
            Detail::None => Ok(()),
            Detail::Signed(min, max) => write!(f, " ({min} to {max})"),
            Detail::Unsigned(min, max) => write!(f, " ({min} to {max})"),
            Detail::Real(min, max) if max - min > 1e21 => write!(f, " ({min:e} to {max:e})"),
            Detail::Real(min, max) => write!(f, " ({min} to {max})"),
            Detail::Raw(raw) => write!(f, " (raw {raw:#06X})"),
        }
    }
}

impl core::error::Error for ValueError {}
