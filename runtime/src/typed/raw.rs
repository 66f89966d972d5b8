//! A register as its raw integer.

use core::marker::PhantomData;

use super::register::{replies, requests};
use super::{
    CanRead, CanWrite, Encoded, Marker, Member, Readable, Register, Scope, Writable, handle,
};
use crate::define::{
    Def, Draft, Encoder, Integer, NumberWords, Result, Snapshot, Span, Value, Writing,
};
use crate::{Request, ValueErrorKind};

impl<S, T, A, I: Integer> Register<S, T, A, I> {
    /// The same register as its raw integer, with no scale, formula or names.
    ///
    /// Writes are still checked against the raw range. Using only raw registers links no float code.
    pub const fn raw(self) -> RawRegister<S, I, A> {
        RawRegister {
            def: self.def(),
            marker: PhantomData,
        }
    }
}

/// A register as its raw integer `I`; see [`Register::raw`].
pub struct RawRegister<S, I, A> {
    def: &'static Def<'static>,
    marker: Marker<(S, I, A)>,
}

handle!([S, I, A] RawRegister<S, I, A>);

impl<S, I, A> RawRegister<S, I, A> {
    fn label(&self) -> &'static str {
        self.def.name
    }
}

impl<S, I: Integer + Value, A> RawRegister<S, I, A> {
    /// Like [`Register::requests`], without the registers that scale it.
    pub fn requests(self) -> impl ExactSizeIterator<Item = Request<'static>>
    where
        A: CanRead,
    {
        requests(self.def.own_reads())
    }

    /// Like [`Register::decode`].
    pub fn decode(self, words: &[u16]) -> Result<I> {
        replies(self.def, self.def.own_reads(), words)?.decode(self.def, I::decode_raw)
    }

    /// Like [`Register::encode`].
    pub fn encode(self, raw: I) -> Result<Encoded<I, A>> {
        self.encode_after(&[], raw)
    }

    /// Like [`Register::requests_before_write`]: none, unless it shares its words.
    pub fn requests_before_write(self) -> impl ExactSizeIterator<Item = Request<'static>> {
        requests(self.def.reads_before(Writing::Raw))
    }

    /// Like [`Register::encode_after`].
    pub fn encode_after(self, replies: &[u16], raw: I) -> Result<Encoded<I, A>> {
        Encoded::new(self.def, Writing::Raw, replies, |encoder| {
            encoder.raw(raw.into())
        })
    }
}

impl<S: Scope, I: Integer, A: CanRead> Readable for RawRegister<S, I, A> {
    type Scope = S;
    type Value = I;
    type Words = NumberWords;

    fn plan(&self, models: u64) -> Option<&'static [Span]> {
        self.def.is_on(models).then(|| self.def.own_reads())
    }

    fn value_in(&self, snapshot: &Snapshot<'_>) -> Result<I> {
        snapshot.decode(self.def, I::decode_raw)
    }
}

impl<S: Scope, I: Integer, A: CanWrite> Writable for RawRegister<S, I, A> {
    type Scope = S;
    type Input<'a> = I;
    type Words = NumberWords;
    const WRITING: Writing = Writing::Raw;

    fn target(&self) -> &'static Def<'static> {
        self.def
    }

    fn encode_input(&self, input: &I, encoder: &mut Encoder<'_>) -> Result<()> {
        encoder.raw((*input).into())
    }
}

impl<S: Scope, I: Integer, A: CanRead> Member for RawRegister<S, I, A> {
    type Scope = S;
    type Value = I;

    fn spec_name(&self) -> &'static str {
        self.label()
    }

    fn is_on(&self, models: u64) -> bool {
        self.def.is_on(models)
    }

    fn decode_from(&self, snapshot: &Snapshot<'_>) -> Result<I> {
        self.value_in(snapshot)
    }

    fn placeholder() -> I {
        I::default()
    }

    fn encode_into(&self, _: &I, _: &mut Draft<'_>) -> Result<()> {
        Err(self.def.error(ValueErrorKind::NotEncodable))
    }
}
