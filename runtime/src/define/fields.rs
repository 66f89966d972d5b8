//! The structs of bit-field registers and records.

use core::fmt::Debug;

use super::declared::note;
use super::{
    Buffer, Decoder, Def, Encoder, Form, NumberWords, RegisterWords, Result, Snapshot, Value,
    derived,
};
use crate::{Field, ValueErrorKind};

/// A struct of fields, which keeps the bits that none of them covers in an `R`.
pub trait Fields<R>: Copy {
    /// Its name and those of its fields, with space between.
    const NAMES: &'static str;

    /// Takes each field from `source`, and then the rest.
    fn build<S: FieldSource<R>>(source: S) -> Self;

    /// Hands `sink` the rest, and then each field.
    fn visit<S: FieldSink<R>>(self, sink: S);
}

/// Gives the values for [`Fields::build`].
#[allow(missing_docs)]
pub trait FieldSource<R> {
    fn field<P, T: Value>(&mut self, field: Field<P, T>) -> T;
    fn rest(self) -> R;
}

/// Takes the values from [`Fields::visit`].
#[allow(missing_docs)]
pub trait FieldSink<R> {
    fn rest(&mut self, rest: R);
    fn field<P, T: Value>(&mut self, field: Field<P, T>, value: T);
}

/// The form of [`Fields`].
#[derive(Debug)]
pub struct Packed<R>(R);

impl<T: Fields<R>, R: Rest> Form<T> for Packed<R> {
    type Words = R::Words;
    const BYTES: usize = size_of::<R>();

    #[inline]
    fn decode(decoder: &Decoder<'_>) -> Result<T> {
        let mut outcome = Ok(());
        let value = T::build(Reader::new(decoder, &mut outcome));
        outcome.map(|()| value)
    }

    fn encode(value: T, encoder: &mut Encoder<'_>) -> Result<()> {
        let mut outcome = Ok(());
        value.visit(Writer {
            whole: encoder,
            rest: R::NONE,
            outcome: &mut outcome,
        });
        outcome
    }

    fn placeholder() -> T {
        T::build(Placeholders)
    }
}

/// What a word or record with no bit set reads as.
pub fn zeroed<T: Fields<R>, R: Rest>() -> T {
    let (def, words) = (derived(""), [0]);
    let zeros = Decoder::new(&def, &words, &Snapshot::EMPTY);
    T::build(Reader::new(&zeros, &mut Ok(())))
}

struct Reader<'a, R> {
    whole: &'a Decoder<'a>,
    rest: R,
    outcome: &'a mut Result<()>,
}

impl<'a, R: Rest> Reader<'a, R> {
    #[inline]
    fn new(whole: &'a Decoder<'a>, outcome: &'a mut Result<()>) -> Self {
        Self {
            whole,
            rest: R::all(whole),
            outcome,
        }
    }
}

impl<R: Rest> FieldSource<R> for Reader<'_, R> {
    #[inline]
    fn field<P, T: Value>(&mut self, field: Field<P, T>) -> T {
        let def = field.def();
        self.rest.remove(&def);
        note(
            self.outcome,
            T::decode(&self.whole.field(&def)),
            T::placeholder,
        )
    }

    #[inline]
    fn rest(self) -> R {
        self.rest
    }
}

struct Placeholders;

impl<R: Rest> FieldSource<R> for Placeholders {
    fn field<P, T: Value>(&mut self, _: Field<P, T>) -> T {
        T::placeholder()
    }

    fn rest(self) -> R {
        R::NONE
    }
}

struct Writer<'a, 'e, R> {
    whole: &'a mut Encoder<'e>,
    rest: R,
    outcome: &'a mut Result<()>,
}

impl<R: Rest> FieldSink<R> for Writer<'_, '_, R> {
    fn rest(&mut self, rest: R) {
        self.rest = rest;
        rest.encode(self.whole);
        // Three words keep their rest in a `u64`.
        let written = self.whole.decoder();
        if R::all(&written) != rest {
            *self.outcome = Err(written.error(ValueErrorKind::OutOfRange));
        }
    }

    fn field<P, T: Value>(&mut self, field: Field<P, T>, value: T) {
        let (def, mut outside) = (field.def(), self.rest);
        outside.remove(&def);
        *self.outcome = self.outcome.and_then(|()| match outside == self.rest {
            true => value.encode(&mut self.whole.field(&def)),
            false => Err(def.error(ValueErrorKind::BitsOfField)),
        });
    }
}

/// What holds the bits that no field covers: an integer for bit fields, bytes for a record.
pub trait Rest: Copy + PartialEq + Debug {
    /// No bit set.
    const NONE: Self;
    /// Room for the words of the whole.
    type Words: Buffer;

    /// Every bit of the whole.
    fn all(decoder: &Decoder<'_>) -> Self;

    /// Clears the bits of `field`.
    fn remove(&mut self, field: &Def<'_>);

    /// Sets every bit of the whole.
    fn encode(self, encoder: &mut Encoder<'_>);
}

macro_rules! rest {
    ($($integer:ty)*) => {$(
        impl Rest for $integer {
            const NONE: Self = 0;
            type Words = NumberWords;

            #[inline]
            fn all(decoder: &Decoder<'_>) -> Self {
                decoder.view.whole(decoder.words) as Self
            }

            #[inline]
            fn remove(&mut self, field: &Def<'_>) {
                field.parts().for_each(|part| *self &= !part.mask() as Self);
            }

            fn encode(self, encoder: &mut Encoder<'_>) {
                encoder.all_bits(self.into());
            }
        }
    )*};
}

rest!(u8 u16 u32 u64);

impl<const N: usize> Rest for [u8; N] {
    const NONE: Self = [0; N];
    type Words = RegisterWords;

    fn all(decoder: &Decoder<'_>) -> Self {
        core::array::from_fn(|index| decoder.view.byte(decoder.words, index))
    }

    fn remove(&mut self, field: &Def<'_>) {
        field.parts().for_each(|part| part.clear(self));
    }

    fn encode(self, encoder: &mut Encoder<'_>) {
        encoder.all_bytes(&self);
    }
}
