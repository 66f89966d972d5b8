//! From a register's words to its value.

use super::bits::View;
use super::def::find;
use super::{Charset, Clause, Def, Kind, Result, Snapshot};
use crate::value_error::Detail;
use crate::{Text, ValueError, ValueErrorKind};

/// The words of one register or field, ready to be read as a value.
#[derive(Debug, Clone, Copy)]
pub struct Decoder<'a> {
    pub(crate) def: &'a Def<'a>,
    pub(crate) words: &'a [u16],
    pub(crate) view: View,
    pub(crate) snapshot: &'a Snapshot<'a>,
}

/// value = raw × `scale` + `offset`, with both as fractions.
#[derive(Clone, Copy)]
pub(crate) struct Linear {
    pub(crate) scale: (f64, f64),
    pub(crate) offset: (f64, f64),
}

impl Linear {
    #[inline]
    pub(crate) fn of(def: &Def<'_>, snapshot: &Snapshot<'_>) -> Result<Self> {
        let mut linear = Self {
            scale: (1.0, 1.0),
            offset: (0.0, 1.0),
        };
        for clause in def.clauses {
            match *clause {
                Clause::Scale(top, bottom) => linear.scale = (top as f64, bottom as f64),
                Clause::Offset(top, bottom) => linear.offset = (top as f64, bottom as f64),
                Clause::ScaledBy(expr) => linear.scale = expr.fraction(def, None, snapshot)?,
                _ => {}
            }
        }
        Ok(linear)
    }

    /// Divides once, at the end, so that 68 × 1/10 is the float nearest to 6.8.
    #[inline]
    pub(crate) fn value(self, raw: f64) -> f64 {
        let Self { scale, offset } = self;
        (raw * scale.0 * offset.1 + offset.0 * scale.1) / (scale.1 * offset.1)
    }
}

/// Converts without the slow 128-bit routine; a raw integer has at most 64 bits.
#[inline]
pub(crate) fn to_float(integer: i128) -> f64 {
    i64::try_from(integer).map_or(integer as u64 as f64, |integer| integer as f64)
}

impl<'a> Decoder<'a> {
    pub(crate) const fn new(
        def: &'a Def<'a>,
        words: &'a [u16],
        snapshot: &'a Snapshot<'a>,
    ) -> Self {
        Self {
            def,
            words,
            view: View::new(def.order),
            snapshot,
        }
    }

    /// One of its fields.
    #[inline]
    pub const fn field(&self, def: &'a Def<'a>) -> Self {
        Self { def, ..*self }
    }

    /// Record number `index` of several that are each `bytes` long.
    pub const fn record(&self, index: usize, bytes: usize) -> Self {
        Self {
            view: self.view.skip(index * bytes),
            ..*self
        }
    }

    /// An error that names this register.
    pub const fn error(&self, kind: ValueErrorKind) -> ValueError {
        self.def.error(kind)
    }

    #[inline]
    fn bits(&self) -> (u64, u32) {
        match self.def.routines {
            Some(general) => (general.pattern)(self.view, self.words, self.def),
            None => self.view.whole_pattern(self.words),
        }
    }

    /// Its bits, before sign and scale.
    #[inline]
    pub fn pattern(&self) -> u64 {
        self.bits().0
    }

    /// What `read` gives, or `None` if the value or one of its inputs is missing.
    #[inline]
    pub fn optional<T>(&self, read: impl FnOnce(&Self) -> Result<T>) -> Result<Option<T>> {
        if find!(self.def, Clause::Missing(patterns) => patterns.contains(&self.pattern()))
            == Some(true)
        {
            return Ok(None);
        }
        match read(self) {
            Err(error) if error.kind() == ValueErrorKind::Missing => Ok(None),
            other => other.map(Some),
        }
    }

    /// Its raw integer; for a float, the bits.
    #[inline]
    pub fn raw(&self) -> Result<i128> {
        let (pattern, width) = self.bits();
        let integer = match self.def.routines {
            Some(general) => (general.integer)(self.def.kind, pattern, width),
            None => Some(self.def.kind.binary_integer(pattern, width)),
        };
        integer.ok_or(
            self.error(ValueErrorKind::BadDigit)
                .with(Detail::Raw(pattern)),
        )
    }

    /// Its raw integer, or the result of a formula that only gives integers.
    pub fn integer(&self) -> Result<i128> {
        let Some(formula) = find!(self.def, Clause::Formula(formula) => formula) else {
            return self.raw();
        };
        let number = formula.evaluate(self.def, Some(self), self.snapshot)?;
        number
            .integer()
            .filter(|&integer| i64::try_from(integer).is_ok())
            .ok_or(self.error(ValueErrorKind::Arithmetic))
    }

    /// Its raw integer or float.
    #[inline]
    pub(crate) fn raw_float(&self) -> Result<f64> {
        if self.def.kind != Kind::Float {
            return self.raw().map(to_float);
        }
        Ok(match self.bits() {
            (pattern, 32) => f32::from_bits(pattern as u32).into(),
            (pattern, _) => f64::from_bits(pattern),
        })
    }

    /// The value of one raw step.
    pub fn scale(&self) -> Result<f64> {
        Linear::of(self.def, self.snapshot).map(|Linear { scale, .. }| scale.0 / scale.1)
    }

    /// Its value after any scale, lookup or formula.
    #[inline]
    pub fn number(&self) -> Result<f64> {
        if let Some(formula) = find!(self.def, Clause::Formula(formula) => formula) {
            let (top, bottom) = formula.fraction(self.def, Some(self), self.snapshot)?;
            return Ok(top / bottom);
        }
        if let Some(entries) = find!(self.def, Clause::Lookup(entries) => entries) {
            let (top, bottom) =
                look_up(entries, self.raw()?).ok_or(self.error(ValueErrorKind::Missing))?;
            return Ok(top as f64 / bottom as f64);
        }
        Ok(Linear::of(self.def, self.snapshot)?.value(self.raw_float()?))
    }

    /// Its text, as UTF-8 of at most `N` bytes.
    pub fn text<const N: usize>(&self) -> Result<Text<N>> {
        let bad = self.error(ValueErrorKind::BadCharacter);
        let (charset, length) = match self.def.kind {
            Kind::PackedText(charset) => (charset, self.words.len() * 2),
            Kind::WideText(charset) => (charset, self.words.len()),
            _ => return Err(bad),
        };
        let mut text = Text::default();
        for index in 0..length {
            let byte = match self.def.kind {
                Kind::WideText(_) if self.view.byte(self.words, index * 2) != 0 => return Err(bad),
                Kind::WideText(_) => self.view.byte(self.words, index * 2 + 1),
                _ => self.view.byte(self.words, index),
            };
            let fitted = match (byte, charset) {
                (0, _) => break,
                (0x80.., Charset::Ascii) => return Err(bad),
                (0x80.., Charset::Latin1) => text.push(&[0xC0 | byte >> 6, byte & 0xBF]),
                _ => text.push(&[byte]),
            };
            fitted.ok_or(self.error(ValueErrorKind::TooLong))?;
        }
        text.finish().ok_or(bad)
    }
}

pub(crate) fn look_up(entries: &[(i64, i64, i64)], raw: i128) -> Option<(i64, i64)> {
    entries
        .iter()
        .find(|entry| i128::from(entry.0) == raw)
        .map(|&(_, top, bottom)| (top, bottom))
}
