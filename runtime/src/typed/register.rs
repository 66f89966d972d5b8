//! One register.

use core::marker::PhantomData;

use super::{CanRead, CanWrite, Encoded, Marker, Member, Readable, Scope, Writable, handle};
use crate::define::{Def, Draft, Encode, Encoder, Result, Snapshot, Span, Value, Writing};
use crate::{Request, ValueErrorKind};

/// A register of the device `S`, holding a `T`, with access [`R`](crate::R), [`W`](crate::W) or
/// [`RW`](crate::RW), and a raw integer of type `I`.
///
/// Pass it to a [`Client`](crate::Client). With a Modbus stack of your own, send its
/// [`requests`](Self::requests) and [`decode`](Self::decode) the replies, or
/// [`encode`](Self::encode) a value and send its [`requests`](Encoded::requests).
pub struct Register<S, T, A, I = u16> {
    def: &'static Def<'static>,
    marker: Marker<(S, T, A, I)>,
}

handle!([S, T, A, I] Register<S, T, A, I>);

impl<S, T, A, I> Register<S, T, A, I> {
    #[doc(hidden)]
    pub const fn new(def: &'static Def<'static>) -> Self {
        Self {
            def,
            marker: PhantomData,
        }
    }

    #[doc(hidden)]
    pub const fn def(self) -> &'static Def<'static> {
        self.def
    }

    /// Its name in the spec, as `group.register`.
    pub const fn name(self) -> &'static str {
        self.def.name
    }

    fn label(&self) -> &'static str {
        self.def.name
    }

    /// The requests that read it, with any registers that it depends on.
    pub fn requests(self) -> impl ExactSizeIterator<Item = Request<'static>>
    where
        A: CanRead,
    {
        requests(self.def.reads())
    }

    /// The requests whose replies [`encode_after`](Self::encode_after) needs: none, unless its
    /// scale depends on another register or it shares its words.
    pub fn requests_before_write(self) -> impl ExactSizeIterator<Item = Request<'static>> {
        requests(self.def.reads_before(Writing::Value))
    }
}

pub(super) fn requests(spans: &'static [Span]) -> impl ExactSizeIterator<Item = Request<'static>> {
    spans.iter().map(|span| span.request())
}

/// The `words` that `spans` read for `def`.
pub(super) fn replies<'a>(
    def: &Def<'_>,
    spans: &'a [Span],
    words: &'a [u16],
) -> Result<Snapshot<'a>> {
    Snapshot::new(spans, words).map_err(|_| def.error(ValueErrorKind::WrongLength))
}

impl<S, T: Value, A, I> Register<S, T, A, I> {
    /// Its value in the replies to its [`requests`](Self::requests), one after another. A coil or
    /// discrete input is a word that holds 0 or 1.
    pub fn decode(self, words: &[u16]) -> Result<T> {
        replies(self.def, self.def.reads(), words)?.decode(self.def, T::decode)
    }

    /// The words that hold `value`, or why it must not be written.
    pub fn encode(self, value: T::Input<'_>) -> Result<Encoded<T, A>> {
        self.encode_after(&[], value)
    }

    /// Like [`encode`](Self::encode), given the replies to its
    /// [`requests_before_write`](Self::requests_before_write).
    pub fn encode_after(self, replies: &[u16], value: T::Input<'_>) -> Result<Encoded<T, A>> {
        Encoded::new(self.def, Writing::Value, replies, |encoder| {
            value.encode(encoder)
        })
    }
}

impl<S: Scope, T: Value, A: CanRead, I> Readable for Register<S, T, A, I> {
    type Scope = S;
    type Value = T;
    type Words = T::Words;

    #[inline]
    fn plan(&self, models: u64) -> Option<&'static [Span]> {
        self.def.plan(models)
    }

    #[inline]
    fn value_in(&self, snapshot: &Snapshot<'_>) -> Result<T> {
        snapshot.decode(self.def, T::decode)
    }
}

impl<S: Scope, T: Value, A: CanWrite, I> Writable for Register<S, T, A, I> {
    type Scope = S;
    type Input<'a> = T::Input<'a>;
    type Words = T::Words;

    fn target(&self) -> &'static Def<'static> {
        self.def
    }

    fn encode_input(&self, input: &T::Input<'_>, encoder: &mut Encoder<'_>) -> Result<()> {
        input.encode(encoder)
    }
}

impl<S: Scope, T: Value, A: CanRead, I> Member for Register<S, T, A, I> {
    type Scope = S;
    type Value = T;

    fn spec_name(&self) -> &'static str {
        self.label()
    }

    #[inline]
    fn is_on(&self, models: u64) -> bool {
        self.def.is_on(models)
    }

    #[inline]
    fn decode_from(&self, snapshot: &Snapshot<'_>) -> Result<T> {
        self.value_in(snapshot)
    }

    fn placeholder() -> T {
        T::placeholder()
    }

    fn encode_into(&self, value: &T, draft: &mut Draft<'_>) -> Result<()> {
        draft.encode(self.def, value)
    }
}
