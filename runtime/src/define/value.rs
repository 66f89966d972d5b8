//! The Rust types that registers are read as and written from.

use core::fmt;
use core::net::Ipv4Addr;

use super::{Decoder, Encoder, MAX_APART, MAX_WORDS, Result};
use crate::typed::sealed::Sealed;
use crate::{Text, ValueErrorKind};

/// Room on the stack for the replies to a read.
pub trait Buffer: AsRef<[u16]> + AsMut<[u16]> + Copy + Send + Sync + fmt::Debug {
    /// All zero.
    const ZERO: Self;
}

impl<const N: usize> Buffer for [u16; N] {
    const ZERO: Self = [0; N];
}

/// Room for a number that has no inputs.
pub type NumberWords = [u16; MAX_APART];
/// Room for any one register.
pub type RegisterWords = [u16; 125];
/// Room for a number and its inputs.
pub type AnyWords = [u16; MAX_WORDS];

/// A type that a register is read as. Only the runtime and generated code implement this.
pub trait Value: Encode + Copy + fmt::Debug {
    /// What a write takes: the type itself, but `&str` for text and `T` for `Option<T>`.
    type Input<'a>: Encode;
    /// Room for the words that it is made from.
    #[doc(hidden)]
    type Words: Buffer;
    /// Its length as a record.
    #[doc(hidden)]
    const BYTES: usize = 0;

    #[doc(hidden)]
    fn decode(decoder: &Decoder<'_>) -> Result<Self>;

    /// Stands in for a value that could not be read, in a struct that is then dropped.
    #[doc(hidden)]
    fn placeholder() -> Self;
}

/// A type that a register is written from.
pub trait Encode {
    /// Writes the value, or says why the register cannot take it.
    fn encode(&self, encoder: &mut Encoder<'_>) -> Result<()>;
}

/// A type that a raw integer is read as.
pub trait Integer: Copy + Default + fmt::Debug + Into<i128> + TryFrom<i128> + Sealed {
    #[doc(hidden)]
    #[inline]
    fn decode_raw(decoder: &Decoder<'_>) -> Result<Self> {
        decoder
            .raw()?
            .try_into()
            .map_err(|_| decoder.error(ValueErrorKind::OutOfRange))
    }
}

macro_rules! values {
    ($($value:ty = $zero:expr, $words:ty, |$decoder:ident| $decode:expr, |$this:ident, $encoder:ident| $encode:expr;)*) => {$(
        impl Value for $value {
            type Input<'a> = Self;
            type Words = $words;

            #[inline]
            fn decode($decoder: &Decoder<'_>) -> Result<Self> {
                $decode
            }

            fn placeholder() -> Self {
                $zero
            }
        }

        impl Encode for $value {
            fn encode(&self, $encoder: &mut Encoder<'_>) -> Result<()> {
                let $this = *self;
                $encode
            }
        }
    )*};
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl Sealed for $integer {}
        impl Integer for $integer {}

        values! {
            $integer = 0, NumberWords, |decoder| Self::decode_raw(decoder), |value, encoder| encoder.integer(value.into());
        }
    )*};
}

integers!(u8 i8 u16 i16 u32 i32 u64);
impl Sealed for i64 {}
impl Integer for i64 {}
impl Sealed for i128 {}
impl Integer for i128 {}

values! {
    bool = false, NumberWords, |decoder| Ok(decoder.pattern() != 0), |value, encoder| encoder.pattern(value.into());
    i64 = 0, AnyWords, |decoder| decoder.integer().map(|value| value as i64), |value, encoder| encoder.integer(value.into());
    f32 = 0.0, NumberWords, |decoder| Ok(Self::from_bits(decoder.pattern() as u32)), |value, encoder| encoder.single(value);
    f64 = 0.0, AnyWords, |decoder| decoder.number(), |value, encoder| encoder.number(value);
    Ipv4Addr = Self::UNSPECIFIED, NumberWords, |decoder| Ok(Self::from_bits(decoder.pattern() as u32)), |value, encoder| encoder.pattern(value.to_bits().into());
}

impl<const N: usize> Value for Text<N> {
    type Input<'a> = &'a str;
    type Words = RegisterWords;

    fn decode(decoder: &Decoder<'_>) -> Result<Self> {
        decoder.text()
    }

    fn placeholder() -> Self {
        Self::default()
    }
}

impl<const N: usize> Encode for Text<N> {
    fn encode(&self, encoder: &mut Encoder<'_>) -> Result<()> {
        encoder.text(self)
    }
}

impl Encode for &str {
    fn encode(&self, encoder: &mut Encoder<'_>) -> Result<()> {
        encoder.text(self)
    }
}

impl<T: Value> Value for Option<T> {
    type Input<'a> = T::Input<'a>;
    type Words = T::Words;

    #[inline]
    fn decode(decoder: &Decoder<'_>) -> Result<Self> {
        decoder.optional(T::decode)
    }

    fn placeholder() -> Self {
        None
    }
}

impl<T: Encode> Encode for Option<T> {
    fn encode(&self, encoder: &mut Encoder<'_>) -> Result<()> {
        match self {
            Some(value) => value.encode(encoder),
            None => encoder.missing(),
        }
    }
}

/// Records in a row.
impl<T: Value, const N: usize> Value for [T; N] {
    type Input<'a> = Self;
    type Words = RegisterWords;

    fn decode(decoder: &Decoder<'_>) -> Result<Self> {
        try_array((0..N).map(|index| T::decode(&decoder.record(index, T::BYTES))))
    }

    fn placeholder() -> Self {
        [T::placeholder(); N]
    }
}

/// Collects `N` values, or gives the first error.
pub(crate) fn try_array<T: Copy, const N: usize>(
    mut values: impl Iterator<Item = Result<T>>,
) -> Result<[T; N]> {
    let mut array = [values.next().ok_or(ValueErrorKind::WrongLength)??; N];
    for (element, value) in array.iter_mut().skip(1).zip(values) {
        *element = value?;
    }
    Ok(array)
}

impl<T: Value, const N: usize> Encode for [T; N] {
    fn encode(&self, encoder: &mut Encoder<'_>) -> Result<()> {
        let mut records = self.iter().enumerate();
        records.try_for_each(|(index, record)| record.encode(&mut encoder.record(index, T::BYTES)))
    }
}
