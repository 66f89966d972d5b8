//! Registers in a row.

use super::register::requests;
use super::{CanRead, Member, Readable, Register, Scope, handle};
use crate::Request;
use crate::define::{Draft, Result, Snapshot, Span, Value, try_array};

/// `N` registers like `E`, which are read together as `WORDS` words.
///
/// Each also has a constant of its own, numbered as in the manual. `WORDS` may change when a spec
/// gains registers, so do not write it out.
pub struct Array<E: 'static, const N: usize, const WORDS: usize> {
    name: &'static str,
    elements: &'static [E; N],
    reads: &'static [Span],
}

handle!([E, const N: usize, const WORDS: usize] Array<E, N, WORDS>);

impl<E, const N: usize, const WORDS: usize> Array<E, N, WORDS> {
    #[doc(hidden)]
    pub const fn new(
        name: &'static str,
        elements: &'static [E; N],
        reads: &'static [Span],
    ) -> Self {
        Self {
            name,
            elements,
            reads,
        }
    }

    /// Its registers, to index from 0 or iterate over.
    pub const fn elements(self) -> &'static [E; N] {
        self.elements
    }

    /// Its name in the spec, as `group.array`.
    pub const fn name(self) -> &'static str {
        self.name
    }

    fn label(&self) -> &'static str {
        self.name
    }
}

impl<S: Scope, T: Value, A: CanRead, I, const N: usize, const WORDS: usize>
    Array<Register<S, T, A, I>, N, WORDS>
{
    /// The requests that read it.
    pub fn requests(self) -> impl ExactSizeIterator<Item = Request<'static>> {
        requests(self.reads)
    }

    /// Its values in the replies to its [`requests`](Self::requests), one after another.
    pub fn decode(self, words: &[u16]) -> Result<[T; N]> {
        self.decode_from(&Snapshot::new(self.reads, words)?)
    }
}

impl<S: Scope, T: Value, A: CanRead, I, const N: usize, const WORDS: usize> Readable
    for Array<Register<S, T, A, I>, N, WORDS>
{
    type Scope = S;
    type Value = [T; N];
    type Words = [u16; WORDS];

    fn plan(&self, models: u64) -> Option<&'static [Span]> {
        self.is_on(models).then_some(self.reads)
    }

    fn value_in(&self, snapshot: &Snapshot<'_>) -> Result<[T; N]> {
        self.decode_from(snapshot)
    }
}

impl<S: Scope, T: Value, A: CanRead, I, const N: usize, const WORDS: usize> Member
    for Array<Register<S, T, A, I>, N, WORDS>
{
    type Scope = S;
    type Value = [T; N];

    fn spec_name(&self) -> &'static str {
        self.label()
    }

    fn is_on(&self, models: u64) -> bool {
        self.elements
            .iter()
            .take(1)
            .all(|element| element.is_on(models))
    }

    fn decode_from(&self, snapshot: &Snapshot<'_>) -> Result<[T; N]> {
        try_array(
            self.elements
                .iter()
                .map(|element| element.decode_from(snapshot)),
        )
    }

    fn placeholder() -> [T; N] {
        [T::placeholder(); N]
    }

    fn encode_into(&self, values: &[T; N], draft: &mut Draft<'_>) -> Result<()> {
        self.elements
            .iter()
            .zip(values)
            .try_for_each(|(element, value)| element.encode_into(value, draft))
    }
}
