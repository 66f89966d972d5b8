//! Putting the values of a group into its words.

use super::def::find;
use super::snapshot::locate;
use super::{Clause, Def, Encode, Encoder, GroupValues, MemberSink, Result, Snapshot, Span};
use crate::Member;

/// A group's words while its values are being encoded into them.
#[derive(Debug)]
pub struct Draft<'a> {
    spans: &'a [Span],
    words: &'a mut [u16],
    pub(crate) models: u64,
    /// Each pass encodes the registers that have this many levels of inputs beneath them.
    level: usize,
    deepest: usize,
    outcome: Result<()>,
}

impl<'a> Draft<'a> {
    /// Visits `values` once for each level of inputs, so that a scale is in place before it is used.
    pub(crate) fn fill(
        spans: &'a [Span],
        words: &'a mut [u16],
        models: u64,
        values: impl GroupValues,
    ) -> Result<()> {
        Snapshot::new(spans, words)?;
        let mut draft = Self {
            spans,
            words,
            models,
            level: 0,
            deepest: 0,
            outcome: Ok(()),
        };
        while draft.level <= draft.deepest {
            values.visit(&mut draft);
            draft.level += 1;
        }
        draft.outcome
    }

    pub(crate) fn encode(&mut self, def: &Def<'_>, value: &dyn Encode) -> Result<()> {
        let level = def.levels();
        self.deepest = self.deepest.max(level);
        if level != self.level || find!(def, Clause::Formula(_) => ()).is_some() {
            return Ok(());
        }
        let mut buffer = [0; 125];
        let own = buffer
            .get_mut(..def.span.count().into())
            .unwrap_or_default();
        let snapshot = Snapshot::filled(self.spans, self.words, self.models);
        snapshot.copy(def, own)?;
        value.encode(&mut Encoder::new(def, own, &snapshot))?;
        match def.apart() {
            None => self.store(def.span, own),
            Some(addresses) => addresses
                .iter()
                .zip(own)
                .for_each(|(&address, word)| self.store(def.span.moved(address, 1), &[*word])),
        }
        Ok(())
    }

    fn store(&mut self, span: Span, new: &[u16]) {
        for range in locate(self.spans, span) {
            let words = self.words.get_mut(range).unwrap_or_default();
            words
                .iter_mut()
                .zip(new)
                .for_each(|(word, new)| *word = *new);
        }
    }
}

impl MemberSink for &mut Draft<'_> {
    #[inline]
    fn member<M: Member>(&mut self, member: M, value: M::Value) {
        self.outcome = self.outcome.and_then(|()| member.encode_into(&value, self));
    }
}
