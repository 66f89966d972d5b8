//! Enums that keep unlisted values.

use core::fmt::{self, Debug, Display, Formatter};

use super::{Decoder, Encoder, Form, Integer, NumberWords, Result};

/// An enum whose values stand for integers of type `I`.
pub trait Enumeration<I>: Copy {
    /// What is its own.
    const LISTING: Listing<Self, I>;
}

/// The inherent functions of an enum `T`, and the Rust names of its values.
#[allow(missing_docs)]
#[derive(Debug)]
pub struct Listing<T, I> {
    pub from_raw: fn(I) -> T,
    pub raw: fn(T) -> I,
    pub name: fn(T) -> Option<&'static str>,
    /// A line for each value: its Rust name, a space, and its name in the spec.
    pub variants: &'static str,
}

/// The form of an [`Enumeration`].
#[derive(Debug)]
pub struct Listed<I>(I);

impl<T: Enumeration<I>, I: Integer> Form<T> for Listed<I> {
    type Words = NumberWords;

    #[inline]
    fn decode(decoder: &Decoder<'_>) -> Result<T> {
        I::decode_raw(decoder).map(T::LISTING.from_raw)
    }

    fn encode(value: T, encoder: &mut Encoder<'_>) -> Result<()> {
        encoder.variant((T::LISTING.raw)(value), (T::LISTING.name)(value).is_some())
    }

    fn placeholder() -> T {
        (T::LISTING.from_raw)(I::default())
    }
}

/// Shows a value by its name in the spec, or by its number if it has none.
pub fn display_enum<T: Enumeration<I>, I: Display>(value: T, f: &mut Formatter<'_>) -> fmt::Result {
    match (T::LISTING.name)(value) {
        Some(name) => f.pad(name),
        None => (T::LISTING.raw)(value).fmt(f),
    }
}

/// Shows a value as a derived `Debug` would.
pub fn debug_enum<T: Enumeration<I>, I: Debug>(value: T, f: &mut Formatter<'_>) -> fmt::Result {
    let (name, lines) = ((T::LISTING.name)(value), T::LISTING.variants.lines());
    let mut variants = lines.filter_map(|line| line.split_once(' '));
    match variants.find(|variant| Some(variant.1) == name) {
        Some((variant, _)) => f.write_str(variant),
        None => f
            .debug_tuple("Unlisted")
            .field(&(T::LISTING.raw)(value))
            .finish(),
    }
}
