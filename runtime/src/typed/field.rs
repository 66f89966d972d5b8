//! One field of a bit-field register or a record.

use core::marker::PhantomData;

use super::{CanRead, Marker, RW, Readable, Register, Scope, Writable, handle};
use crate::define::{
    Clause, Def, Encode, Encoder, Integer, Kind, Result, Snapshot, Span, Value, Writing,
};

/// The field of the struct `P` that holds a `T`; see [`Register::field`].
pub struct Field<P, T> {
    def: Def<'static>,
    marker: Marker<(P, T)>,
}

handle!([P, T] Field<P, T>);

/// A field whose clauses will say where it is.
pub const fn field<P, T>(name: &'static str, kind: Kind) -> Field<P, T> {
    Field {
        def: Def::field(name, kind),
        marker: PhantomData,
    }
}

/// The field in the bits from `low` to `high`.
pub const fn bits<P, T>(name: &'static str, kind: Kind, low: u8, high: u8) -> Field<P, T> {
    Field {
        def: Def::field(name, kind).bits(low, high),
        marker: PhantomData,
    }
}

impl<P, T> Field<P, T> {
    #[doc(hidden)]
    pub const fn with(mut self, clauses: &'static [Clause<'static>]) -> Self {
        self.def = self.def.with(clauses);
        self
    }

    #[doc(hidden)]
    pub const fn def(self) -> Def<'static> {
        self.def
    }

    fn label(&self) -> &'static str {
        self.def.name
    }
}

impl<S, P, A, I> Register<S, P, A, I> {
    /// One of its fields. Writing it reads the register afresh and changes only that field's bits.
    pub const fn field<T>(self, field: Field<P, T>) -> RegisterField<S, P, T, A> {
        RegisterField {
            register: self.def(),
            field: field.def,
            marker: PhantomData,
        }
    }
}

/// A field of one register; see [`Register::field`].
pub struct RegisterField<S, P, T, A> {
    register: &'static Def<'static>,
    field: Def<'static>,
    marker: Marker<(S, P, T, A)>,
}

handle!([S, P, T, A] RegisterField<S, P, T, A>);

impl<S, P, T, A> RegisterField<S, P, T, A> {
    fn label(&self) -> &'static str {
        self.field.name
    }

    /// The same field as its raw integer, with no scale or names.
    pub const fn raw<I: Integer>(self) -> RegisterField<S, P, Raw<I>, A> {
        RegisterField {
            register: self.register,
            field: self.field,
            marker: PhantomData,
        }
    }
}

impl<S: Scope, P: Value, T: Value, A: CanRead> Readable for RegisterField<S, P, T, A> {
    type Scope = S;
    type Value = T;
    type Words = P::Words;

    fn plan(&self, models: u64) -> Option<&'static [Span]> {
        self.register.plan(models)
    }

    fn value_in(&self, snapshot: &Snapshot<'_>) -> Result<T> {
        snapshot.decode(self.register, |whole| T::decode(&whole.field(&self.field)))
    }
}

impl<S: Scope, P: Value, T: Value> Writable for RegisterField<S, P, T, RW> {
    type Scope = S;
    type Input<'a> = T::Input<'a>;
    type Words = P::Words;
    const WRITING: Writing = Writing::Field;

    fn target(&self) -> &'static Def<'static> {
        self.register
    }

    fn encode_input(&self, input: &T::Input<'_>, encoder: &mut Encoder<'_>) -> Result<()> {
        input.encode(&mut encoder.field(&self.field))
    }
}

/// Marks a field that is read and written as the raw integer `I`.
#[derive(Debug)]
pub struct Raw<I>(Marker<I>);

impl<S: Scope, P: Value, I: Integer, A: CanRead> Readable for RegisterField<S, P, Raw<I>, A> {
    type Scope = S;
    type Value = I;
    type Words = P::Words;

    fn plan(&self, models: u64) -> Option<&'static [Span]> {
        self.register.plan(models)
    }

    fn value_in(&self, snapshot: &Snapshot<'_>) -> Result<I> {
        snapshot.decode(self.register, |whole| {
            I::decode_raw(&whole.field(&self.field))
        })
    }
}

impl<S: Scope, P: Value, I: Integer> Writable for RegisterField<S, P, Raw<I>, RW> {
    type Scope = S;
    type Input<'a> = I;
    type Words = P::Words;
    const WRITING: Writing = Writing::Field;

    fn target(&self) -> &'static Def<'static> {
        self.register
    }

    fn encode_input(&self, input: &I, encoder: &mut Encoder<'_>) -> Result<()> {
        encoder.field(&self.field).raw((*input).into())
    }
}
