//! From a value to a register's words, refusing what the register must not be given.

use super::bits::View;
use super::decode::{Linear, to_float};
use super::def::find;
use super::{Charset, Clause, Decoder, Def, Kind, Result, Snapshot};
use crate::value_error::Detail;
use crate::{ValueError, ValueErrorKind};

/// The words of one register or field, ready to take a value. Bits that are not its own are kept.
#[derive(Debug)]
pub struct Encoder<'a> {
    def: &'a Def<'a>,
    words: &'a mut [u16],
    view: View,
    snapshot: &'a Snapshot<'a>,
    /// Ranges and lists guard writes. What can only be read may hold anything that fits.
    guarded: bool,
}

/// Whether `value` is within the limits, give or take the rounding of float arithmetic.
fn is_within(value: f64, min: f64, max: f64, noise: f64) -> bool {
    let slack = noise + value.abs() * 1e-15;
    value.is_finite() && min - slack <= value && value <= max + slack
}

impl<'a> Encoder<'a> {
    /// Encodes into the `words` of `def`, finding the inputs of its scale in `snapshot`.
    pub fn new(def: &'a Def<'a>, words: &'a mut [u16], snapshot: &'a Snapshot<'a>) -> Self {
        Self {
            def,
            words,
            view: View::new(def.order),
            snapshot,
            guarded: def.written_by().is_some(),
        }
    }

    /// Says whether ranges and lists apply; by default they do where the register can be written.
    pub fn guarded(self, guarded: bool) -> Self {
        Self { guarded, ..self }
    }

    /// Reads back what has been set.
    pub fn decoder(&self) -> Decoder<'_> {
        Decoder {
            def: self.def,
            words: self.words,
            view: self.view,
            snapshot: self.snapshot,
        }
    }

    /// One of its fields.
    pub fn field<'f>(&'f mut self, def: &'f Def<'f>) -> Encoder<'f> {
        Encoder {
            def,
            words: self.words,
            ..*self
        }
    }

    /// Record number `index` of several that are each `bytes` long.
    pub fn record(&mut self, index: usize, bytes: usize) -> Encoder<'_> {
        Encoder {
            words: self.words,
            view: self.view.skip(index * bytes),
            ..*self
        }
    }

    const fn error(&self, kind: ValueErrorKind) -> ValueError {
        self.def.error(kind)
    }

    fn width(&self) -> u32 {
        match self.def.span.function() {
            1 | 2 => 1,
            _ => self.view.pattern(self.words, self.def).1,
        }
    }

    /// The raw values that it takes.
    fn limits(&self) -> (i128, i128) {
        let declared = self.def.clauses.iter().find_map(|clause| match *clause {
            Clause::Range(min, max) => Some((min.into(), max.into())),
            Clause::WideRange(min, max) => Some((min.into(), max.into())),
            _ => None,
        });
        declared
            .filter(|_| self.guarded)
            .unwrap_or_else(|| self.def.kind.limits(self.width()))
    }

    fn refuse_formula(&self) -> Result<()> {
        find!(self.def, Clause::Formula(_) => Err(self.error(ValueErrorKind::NotEncodable)))
            .unwrap_or(Ok(()))
    }

    /// Sets its bits with no check of the range.
    pub fn pattern(&mut self, pattern: u64) -> Result<()> {
        let sendable = find!(self.def, Clause::WriteValues(map) => map.iter().any(|pair| u64::from(pair.0) == pattern));
        if self.guarded && sendable == Some(false) {
            return Err(self.error(ValueErrorKind::NotListed));
        }
        self.view.set_pattern(self.words, self.def, pattern);
        Ok(())
    }

    /// Sets the bits of a number, which must not be those of a special or missing value.
    fn ordinary(&mut self, pattern: u64) -> Result<()> {
        if self.def.is_reserved(pattern) {
            return Err(self.error(ValueErrorKind::Reserved));
        }
        self.pattern(pattern)
    }

    /// Sets a raw integer that is in range, or that is a special or missing value.
    pub fn raw(&mut self, raw: i128) -> Result<()> {
        let (kind, width) = (self.def.kind, self.width());
        let (min, max) = kind.limits(width);
        if (min..=max).contains(&raw) && self.def.is_reserved(kind.pattern(raw, width)) {
            return self.pattern(kind.pattern(raw, width));
        }
        self.within_limits(raw)
    }

    /// Sets an unscaled integer.
    pub fn integer(&mut self, integer: i128) -> Result<()> {
        self.refuse_formula()?;
        self.within_limits(integer)
    }

    fn within_limits(&mut self, integer: i128) -> Result<()> {
        let (min, max) = self.limits();
        if integer < min || integer > max {
            return Err(self.error(ValueErrorKind::OutOfRange).with(match min < 0 {
                true => Detail::Signed(min as i64, max as i64),
                false => Detail::Unsigned(min as u64, max as u64),
            }));
        }
        self.ordinary(self.def.kind.pattern(integer, self.width()))
    }

    /// Sets an enum value.
    pub fn variant(&mut self, raw: impl Into<i128>, is_listed: bool) -> Result<()> {
        match self.guarded && !is_listed {
            true => Err(self.error(ValueErrorKind::NotListed)),
            false => self.integer(raw.into()),
        }
    }

    /// Sets a pattern that reads as "no value".
    pub fn missing(&mut self) -> Result<()> {
        match find!(self.def, Clause::Missing(patterns) => patterns) {
            Some([_, _, ..]) if self.guarded => return Err(self.error(ValueErrorKind::Ambiguous)),
            Some(&[pattern, ..]) => return self.pattern(pattern),
            _ => {}
        }
        // With an input missing, any bits read as missing.
        if Linear::of(self.def, self.snapshot)
            .is_err_and(|error| error.kind() == ValueErrorKind::Missing)
        {
            return Ok(());
        }
        let entries = find!(self.def, Clause::Lookup(entries) => entries);
        let free = entries
            .and_then(|entries| (0..).find(|&raw| entries.iter().all(|entry| entry.0 != raw)));
        self.variant(free.ok_or(self.error(ValueErrorKind::Missing))?, false)
    }

    /// Sets a value in the register's unit, rounded to the nearest step.
    pub fn number(&mut self, value: f64) -> Result<()> {
        self.refuse_formula()?;
        if let Some((min, max)) = find!(self.def, Clause::Limits(min, max) => (min, max))
            && self.guarded
            && !is_within(value, min, max, 0.0)
        {
            return Err(self.out_of_range(min, max));
        }
        if let Some(entries) = find!(self.def, Clause::Lookup(entries) => entries) {
            let entry = entries.iter().find(|&&(_, top, bottom)| {
                let listed = top as f64 / bottom as f64;
                is_within(value, listed, listed, 0.0)
            });
            return self.integer(entry.ok_or(self.error(ValueErrorKind::NotListed))?.0.into());
        }

        let linear = Linear::of(self.def, self.snapshot)?;
        let Linear { scale, offset } = linear;
        if scale.0 == 0.0 {
            return Err(self.error(ValueErrorKind::Arithmetic));
        }
        let steps = (value * offset.1 - offset.0) * scale.1 / (scale.0 * offset.1);
        if self.def.kind == Kind::Float {
            return self.float(steps);
        }
        // Far less than a step, and far more than the error of the division above.
        const NOISE: f64 = 1e-6;
        let (min, max) = self.limits();
        if !is_within(steps, to_float(min), to_float(max), NOISE) {
            let ends = [min, max].map(|raw| linear.value(to_float(raw)));
            return Err(self.out_of_range(ends[0].min(ends[1]), ends[0].max(ends[1])));
        }
        // Past this, the rounding of an `f64` could reach half a step.
        const MOST_STEPS: f64 = 5e14;
        let offset_steps = offset.0 * scale.1 / (scale.0 * offset.1);
        if self.guarded && steps.abs() + 2.0 * offset_steps.abs() > MOST_STEPS {
            return Err(self.error(ValueErrorKind::TooManyDigits));
        }
        let whole = steps as i128;
        let rest = steps - to_float(whole);
        let nearest = whole + i128::from(rest >= 0.5 - NOISE) - i128::from(rest <= NOISE - 0.5);
        self.integer(nearest.min(max).max(min))
    }

    /// Sets an unscaled `f32`.
    pub fn single(&mut self, value: f32) -> Result<()> {
        // The `f32` nearest to a limit such as 0.1 may lie just beyond it.
        let limits = find!(self.def, Clause::Limits(min, max) => [min, max]).unwrap_or_default();
        self.number(
            limits
                .into_iter()
                .find(|&limit| limit as f32 == value)
                .unwrap_or(value.into()),
        )
    }

    fn float(&mut self, raw: f64) -> Result<()> {
        let (pattern, is_finite) = match self.width() {
            32 => ((raw as f32).to_bits().into(), (raw as f32).is_finite()),
            _ => (raw.to_bits(), raw.is_finite()),
        };
        if !is_finite && (self.guarded || raw.is_finite()) {
            return Err(self.error(ValueErrorKind::OutOfRange));
        }
        self.ordinary(pattern)
    }

    fn out_of_range(&self, min: f64, max: f64) -> ValueError {
        self.error(ValueErrorKind::OutOfRange)
            .with(Detail::Real(min, max))
    }

    /// Sets text, padded to the register's length.
    pub fn text(&mut self, text: &str) -> Result<()> {
        let (charset, stride) = match self.def.kind {
            Kind::PackedText(charset) => (charset, 1),
            Kind::WideText(charset) => (charset, 2),
            _ => return Err(self.error(ValueErrorKind::BadCharacter)),
        };
        let last = match charset {
            Charset::Ascii => '\x7F',
            Charset::Latin1 => '\u{FF}',
            Charset::Utf8 => char::MAX,
        };
        if text
            .chars()
            .any(|character| character == '\0' || character > last)
        {
            return Err(self.error(ValueErrorKind::BadCharacter));
        }
        let (mut utf8, mut latin1) = (text.bytes(), text.chars().map(|character| character as u8));
        let mut next = || {
            if charset == Charset::Utf8 {
                utf8.next()
            } else {
                latin1.next()
            }
        };
        let pad = find!(self.def, Clause::SpacePadded => b' ').unwrap_or(0);
        for index in 0..self.words.len() * 2 {
            let byte = if stride == 2 && index % 2 == 0 {
                0
            } else {
                next().unwrap_or(pad)
            };
            self.view.set_byte(self.words, index, byte);
        }
        next().map_or(Ok(()), |_| Err(self.error(ValueErrorKind::TooLong)))
    }

    /// Sets every bit of a bit-field register, before its fields are set.
    pub fn all_bits(&mut self, bits: u64) {
        self.view.set_whole(self.words, bits);
    }

    /// Sets every byte of a record, before its fields are set.
    pub fn all_bytes(&mut self, bytes: &[u8]) {
        for (index, &byte) in bytes.iter().enumerate() {
            self.view.set_byte(self.words, index, byte);
        }
    }
}
