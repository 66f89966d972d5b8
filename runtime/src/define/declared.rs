//! What makes a [`Value`] of a type that generated code declares.
//!
//! A large driver declares thousands of types, and compiling it takes time for every function body
//! in them, most of all for one that borrows. So each type states only what is its own, and the
//! code that is the same for all of a kind is here, in its [`Form`].

use core::fmt::Debug;

use super::{Buffer, Decoder, Encode, Encoder, Result, Value};

/// A type that generated code declares.
pub trait Declared: Copy + Debug {
    /// The kind of type that it is.
    type Form: Form<Self>;
}

/// How one kind of declared type is read and written; see [`Value`] and [`Encode`].
#[allow(missing_docs)]
pub trait Form<T> {
    type Words: Buffer;
    const BYTES: usize = 0;

    fn decode(decoder: &Decoder<'_>) -> Result<T>;
    fn encode(value: T, encoder: &mut Encoder<'_>) -> Result<()>;
    fn placeholder() -> T;
}

impl<T: Declared> Value for T {
    type Input<'a> = Self;
    type Words = <T::Form as Form<T>>::Words;
    const BYTES: usize = T::Form::BYTES;

    #[inline]
    fn decode(decoder: &Decoder<'_>) -> Result<Self> {
        T::Form::decode(decoder)
    }

    fn placeholder() -> Self {
        T::Form::placeholder()
    }
}

impl<T: Declared> Encode for T {
    fn encode(&self, encoder: &mut Encoder<'_>) -> Result<()> {
        T::Form::encode(*self, encoder)
    }
}

/// Keeps the first error, and gives a stand-in for its value. This spares generated code a `?` for
/// each member of a struct.
#[inline]
pub(super) fn note<T>(outcome: &mut Result<()>, value: Result<T>, placeholder: fn() -> T) -> T {
    value.unwrap_or_else(|error| {
        *outcome = outcome.and(Err(error));
        placeholder()
    })
}
