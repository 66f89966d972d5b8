//! The words that a plan has read, found again by address.

use core::ops::Range;

use super::def::find;
use super::routines::GENERAL;
use super::{Clause, Decoder, Def, Result, Span};
use crate::ValueErrorKind;

/// The replies to some requests, one after another.
#[derive(Debug, Clone, Copy)]
pub struct Snapshot<'a> {
    spans: &'a [Span],
    pub(crate) words: &'a [u16],
    pub(crate) models: u64,
    /// Requests may overlap; a value and its inputs then come from the one that holds them all.
    together: Option<Span>,
}

/// Where the words of `wanted` are in the replies to `spans`.
#[inline]
pub(super) fn locate(spans: &[Span], wanted: Span) -> impl Iterator<Item = Range<usize>> {
    let mut next = 0;
    spans.iter().filter_map(move |&span| {
        let offset = next;
        next += usize::from(span.count());
        span.locate(wanted)
            .map(|range| offset + range.start..offset + range.end)
    })
}

impl<'a> Snapshot<'a> {
    /// No words at all.
    pub const EMPTY: Self = Self::filled(&[], &[], 0);

    /// The `words` that `spans` read. There must be exactly as many as the spans hold.
    pub fn new(spans: &'a [Span], words: &'a [u16]) -> Result<Self> {
        match Span::total(spans) == words.len() {
            true => Ok(Self::filled(spans, words, 0)),
            false => Err(ValueErrorKind::WrongLength.into()),
        }
    }

    /// Like `new`, for a buffer that a read has filled from its start.
    pub(crate) const fn filled(spans: &'a [Span], words: &'a [u16], models: u64) -> Self {
        Self {
            spans,
            words,
            models,
            together: None,
        }
    }

    #[inline]
    fn first_holding(&self, wanted: Span) -> Option<&'a [u16]> {
        self.words.get(locate(self.spans, wanted).next()?)
    }

    fn words(&self, wanted: Span) -> Option<&'a [u16]> {
        let in_together =
            |together: Span| self.first_holding(together)?.get(together.locate(wanted)?);
        self.together
            .and_then(in_together)
            .or_else(|| self.first_holding(wanted))
    }

    /// Hands the words of `def` to `read`.
    #[inline]
    pub fn decode<T>(
        &self,
        def: &Def<'_>,
        read: impl FnOnce(&Decoder<'_>) -> Result<T>,
    ) -> Result<T> {
        let (mut snapshot, mut gathered) = (*self, [0; 4]);
        let words = match def.routines {
            Some(general) => (general.find)(&mut snapshot, def, &mut gathered),
            None => self.first_holding(def.span),
        };
        read(&Decoder::new(
            def,
            words.ok_or(def.error(ValueErrorKind::WrongLength))?,
            &snapshot,
        ))
    }

    /// Like `decode`, for an input of the register being read, whose reply it must share.
    pub(super) fn decode_input<T>(
        &self,
        def: &Def<'_>,
        read: impl FnOnce(&Decoder<'_>) -> Result<T>,
    ) -> Result<T> {
        self.decode(
            &Def {
                routines: Some(&GENERAL),
                ..*def
            },
            read,
        )
    }

    pub(super) fn find(&mut self, def: &Def<'_>, gathered: &'a mut [u16; 4]) -> Option<&'a [u16]> {
        self.together = match (self.together, find!(def, Clause::Together(span) => span)) {
            (Some(outer), Some(own)) if outer.locate(own).is_some() => Some(outer),
            (outer, own) => own.or(outer),
        };
        match def.apart() {
            Some(addresses) => self.gather(def, addresses, gathered),
            None if def.span.count() == 0 => Some(&[]),
            None => self.words(def.span),
        }
    }

    fn gather<'w>(
        &self,
        def: &Def<'_>,
        addresses: &[u16],
        words: &'w mut [u16],
    ) -> Option<&'w [u16]> {
        for (word, &address) in words.iter_mut().zip(addresses) {
            *word = *self.words(def.span.moved(address, 1))?.first()?;
        }
        words.get(..addresses.len())
    }

    /// Copies the words of `def`, if they were read.
    pub fn copy(&self, def: &Def<'_>, words: &mut [u16]) -> Result<()> {
        self.decode(def, |decoder| {
            words
                .iter_mut()
                .zip(decoder.words)
                .for_each(|(word, read)| *word = *read);
            Ok(())
        })
    }
}

impl Span {
    /// How many words `spans` read.
    pub fn total(spans: &[Self]) -> usize {
        spans.iter().map(|span| usize::from(span.count())).sum()
    }
}
