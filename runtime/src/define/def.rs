//! A register described as data, and the requests that reach it.

use core::slice;
use core::time::Duration;

use super::bits::{Part, View};
use super::routines::Routines;
use super::{Clause, Encoder, Expr, Kind, Order, Result, Snapshot, Span, span};
use crate::{Request, ValueError, ValueErrorKind};

/// Everything that the runtime knows about a register or field.
#[derive(Debug, Clone, Copy)]
pub struct Def<'a> {
    pub(crate) name: &'static str,
    pub(crate) span: Span,
    pub(crate) kind: Kind,
    pub(crate) order: Order,
    /// The function that writes it, or 0. This and the two below are too common to be clauses,
    /// each list of which is one more constant to compile.
    pub(crate) write_function: u8,
    pub(crate) write_address: u16,
    /// The lowest bit and the width of a value that is one run of bits; a width of 0 for any other.
    pub(crate) run: (u8, u8),
    pub(crate) clauses: &'a [Clause<'a>],
    pub(crate) routines: Option<&'static Routines>,
}

/// What a write is given, which decides what it must read first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Writing {
    /// The register's value.
    Value,
    /// Its raw integer.
    Raw,
    /// One of its fields.
    Field,
}

/// The first clause of `def` that matches.
macro_rules! find {
    ($def:expr, $pattern:pat => $found:expr) => {
        $def.clauses.iter().find_map(|clause| match *clause {
            $pattern => Some($found),
            _ => None,
        })
    };
}
pub(crate) use find;

/// A coil.
pub const fn coil(name: &'static str, address: u16) -> Def<'static> {
    Def::new(name, span(1, address, 1), Kind::Unsigned)
}

/// A discrete input.
pub const fn discrete(name: &'static str, address: u16) -> Def<'static> {
    Def::new(name, span(2, address, 1), Kind::Unsigned)
}

/// Holding registers.
pub const fn holding(name: &'static str, address: u16, words: u16, kind: Kind) -> Def<'static> {
    Def::new(name, span(3, address, words), kind)
}

/// Input registers.
pub const fn input(name: &'static str, address: u16, words: u16, kind: Kind) -> Def<'static> {
    Def::new(name, span(4, address, words), kind)
}

/// The reply to function 7 or 17, which must hold at least `bytes`.
pub const fn reply(
    name: &'static str,
    function: u8,
    bytes: u16,
    words: u16,
    kind: Kind,
) -> Def<'static> {
    Def::new(name, span(function, bytes, words).alone(), kind)
}

/// A value with no words of its own.
pub const fn derived(name: &'static str) -> Def<'static> {
    Def::field(name, Kind::Signed)
}

impl<'a> Def<'a> {
    /// A field of a bit-field register or a record.
    pub const fn field(name: &'static str, kind: Kind) -> Self {
        Self::new(name, span(0, 0, 0), kind)
    }

    /// Sets the function and address that write it.
    pub const fn write(mut self, function: u8, address: u16) -> Self {
        self.write_function = function;
        self.write_address = address;
        self
    }

    /// The function and address that write it.
    pub const fn written_by(&self) -> Option<(u8, u16)> {
        match self.write_function {
            0 => None,
            function => Some((function, self.write_address)),
        }
    }

    /// Its lowest and highest bit, if they were set by [`bits`](Self::bits).
    pub const fn bit_run(&self) -> Option<(u8, u8)> {
        match self.run {
            (_, 0) => None,
            (low, width) => Some((low, low + width - 1)),
        }
    }

    /// Sets the byte order.
    pub const fn order(self, order: Order) -> Self {
        Self { order, ..self }
    }

    /// Marks a register that needs a request of its own.
    pub const fn alone(self) -> Self {
        Self {
            span: self.span.alone(),
            ..self
        }
    }

    /// Marks a register whose read changes the device.
    pub const fn side_effects(self) -> Self {
        Self {
            span: self.span.side_effects(),
            ..self
        }
    }

    /// What it was built from.
    pub const fn into_parts(self) -> (Span, Kind, Order, &'a [Clause<'a>]) {
        (self.span, self.kind, self.order, self.clauses)
    }

    pub(crate) const fn error(&self, kind: ValueErrorKind) -> ValueError {
        ValueError::new(self.name, kind)
    }

    /// Whether every one of `models` has it.
    #[inline]
    pub(crate) fn is_on(&self, models: u64) -> bool {
        find!(self, Clause::Models(having) => having & models == models).unwrap_or(true)
    }

    #[inline]
    pub(crate) fn parts(&self) -> impl DoubleEndedIterator<Item = Part> + use<'a> {
        let run = self
            .bit_run()
            .and_then(|(low, high)| Part::of(&Clause::Bits(low, high)));
        run.into_iter()
            .chain(self.clauses.iter().filter_map(Part::of))
    }

    #[inline]
    pub(crate) fn apart(&self) -> Option<&'a [u16]> {
        find!(self, Clause::Apart(addresses, _) => addresses)
    }

    pub(crate) fn expr(&self) -> Option<Expr<'a>> {
        find!(self, Clause::ScaledBy(expr) | Clause::Formula(expr) => expr)
    }

    /// The requests that read its own words.
    #[inline]
    pub(crate) fn own_reads(&self) -> &[Span] {
        find!(self, Clause::Apart(_, spans) => spans).unwrap_or(slice::from_ref(&self.span))
    }

    /// The requests that read it with its inputs.
    #[inline]
    pub(crate) fn reads(&self) -> &[Span] {
        find!(self, Clause::Reads(spans) => spans).unwrap_or_else(|| self.own_reads())
    }

    /// Like `reads`, unless one of `models` lacks it.
    #[inline]
    pub(crate) fn plan(&self, models: u64) -> Option<&[Span]> {
        self.is_on(models).then(|| self.reads())
    }

    /// Whether a write must keep some of the bits that the register holds.
    fn keeps_bits(&self, writing: Writing) -> bool {
        writing == Writing::Field || self.parts().next().is_some()
    }

    /// The requests that must come before a write.
    pub(crate) fn reads_before(&self, writing: Writing) -> &[Span] {
        let own = if self.keeps_bits(writing) {
            self.own_reads()
        } else {
            &[]
        };
        let with_inputs = find!(self, Clause::ReadsBeforeWrite(spans) => spans);
        with_inputs
            .filter(|_| writing == Writing::Value)
            .unwrap_or(own)
    }

    /// Its own words at the start of `buffer`.
    pub(crate) fn own<'w>(&self, buffer: &'w [u16]) -> &'w [u16] {
        buffer.get(..self.span.count().into()).unwrap_or_default()
    }

    /// Has `write` encode into the start of `buffer`, over any bits that must be kept.
    pub(crate) fn encode(
        &self,
        writing: Writing,
        snapshot: &Snapshot<'_>,
        buffer: &mut [u16],
        write: impl FnOnce(&mut Encoder<'_>) -> Result<()>,
    ) -> Result<()> {
        let own = buffer
            .get_mut(..self.span.count().into())
            .ok_or(self.error(ValueErrorKind::WrongLength))?;
        if self.keeps_bits(writing) {
            snapshot.copy(self, own)?;
        }
        write(&mut Encoder::new(self, own, snapshot))
    }

    /// Whether `pattern` stands for a special or missing value.
    pub(crate) fn is_reserved(&self, pattern: u64) -> bool {
        self.clauses.iter().any(|clause| {
            matches!(clause, Clause::Missing(patterns) | Clause::Special(patterns) if patterns.contains(&pattern))
        })
    }

    /// Request number `index` of those that write its encoded `words`.
    pub fn write_request<'w>(&self, words: &'w [u16], index: usize) -> Option<Request<'w>>
    where
        'a: 'w,
    {
        let (function, address) = self.written_by()?;
        let raw = View::new(self.order).word(*words.first()?);
        let (address, words) = match (self.apart(), find!(self, Clause::WriteValues(map) => map)) {
            (Some(addresses), _) => (*addresses.get(index)?, slice::from_ref(words.get(index)?)),
            _ if index > 0 => return None,
            (None, Some(map)) => (
                address,
                slice::from_ref(&map.iter().find(|pair| pair.0 == raw)?.1),
            ),
            (None, None) => (address, words),
        };
        let word = *words.first()?;
        let request = match function {
            5 => Request::write_coil(address, word != 0),
            6 => Request::write_register(address, word),
            15 => Request::write_coils(address, if word != 0 { &[true] } else { &[false] }),
            _ => Request::write_registers(address, words),
        };
        Some(
            self.clauses
                .iter()
                .fold(request, |request, clause| match *clause {
                    Clause::NoReply => request.without_reply(),
                    Clause::NoReplyFor(values) if values.contains(&raw) => request.without_reply(),
                    Clause::Pause(millis) => {
                        request.with_pause(Duration::from_millis(millis.into()))
                    }
                    _ => request,
                }),
        )
    }
}
