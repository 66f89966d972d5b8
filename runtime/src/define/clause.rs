//! The facts that a [`Def`](super::Def) can state about a register.

use super::{Expr, Span};

/// How a register's bits are to be understood.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A binary integer; also bools, bit fields, records and addresses.
    Unsigned,
    /// A two's complement integer.
    Signed,
    /// An integer whose top bit is its sign.
    SignMagnitude,
    /// A decimal digit in every four bits.
    Bcd,
    /// Four decimal digits in every word.
    Mod10k,
    /// IEEE 754, 32 or 64 bits wide.
    Float,
    /// Two bytes of text in every word.
    PackedText(Charset),
    /// One byte of text in every word.
    WideText(Charset),
}

/// How the bytes of text map to characters.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Charset {
    /// ISO 8859-1.
    Latin1,
    /// Seven-bit ASCII.
    Ascii,
    /// UTF-8.
    Utf8,
}

/// Where the bytes of a 32-bit value go on the wire; `A` is the most significant.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Order {
    /// High word first.
    Abcd,
    /// Low word first.
    Cdab,
    /// High word first, bytes swapped.
    Badc,
    /// Low word first, bytes swapped.
    Dcba,
}

impl Order {
    /// Whether the least significant word comes first.
    pub const fn reverses_words(self) -> bool {
        matches!(self, Self::Cdab | Self::Dcba)
    }

    /// Whether each word has its low byte first.
    pub const fn swaps_bytes(self) -> bool {
        matches!(self, Self::Badc | Self::Dcba)
    }
}

/// One fact about a register. A register carries only those that apply, which keeps it small.
#[derive(Debug, Clone, Copy)]
#[non_exhaustive]
pub enum Clause<'a> {
    /// The models that have it, one bit each.
    Models(u64),
    /// The address of each word, most significant first, and the requests that read them.
    Apart(&'a [u16], &'a [Span]),
    /// The lowest and highest bit of one of several parts. They come most significant first.
    Bits(u8, u8),
    /// A part of a record's field: first byte, last byte, lowest bit, highest bit.
    BigEndian(u8, u8, u8, u8),
    /// Like `BigEndian`, with the first byte the least significant.
    LittleEndian(u8, u8, u8, u8),
    /// The scale as a fraction.
    Scale(i64, i64),
    /// The offset as a fraction.
    Offset(i64, i64),
    /// A scale that depends on other registers.
    ScaledBy(Expr<'a>),
    /// The whole conversion from raw to value.
    Formula(Expr<'a>),
    /// Raw values, each with its number as a fraction.
    Lookup(&'a [(i64, i64, i64)]),
    /// The raw values that may be written.
    Range(i64, i64),
    /// Like `Range`, for limits above `i64::MAX`.
    WideRange(u64, u64),
    /// The values that may be written, where no raw range can say it.
    Limits(f64, f64),
    /// Bit patterns that mean "no value".
    Missing(&'a [u64]),
    /// Bit patterns that have a name in place of a number.
    Special(&'a [u64]),
    /// Text is written padded with spaces.
    SpacePadded,
    /// The requests that read it with its inputs.
    Reads(&'a [Span]),
    /// The requests that a write must make first.
    ReadsBeforeWrite(&'a [Span]),
    /// The words that must come from one reply.
    Together(Span),
    /// The word to send for each raw value.
    WriteValues(&'a [(u16, u16)]),
    /// A write gets no reply.
    NoReply,
    /// A write of one of these raw values gets no reply.
    NoReplyFor(&'a [u16]),
    /// Milliseconds of quiet after a write.
    Pause(u16),
}
