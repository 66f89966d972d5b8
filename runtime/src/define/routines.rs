//! The code that finds and reads the bits of any register.
//!
//! A `Def` points to it only if it is more than a binary number or text in whole, adjacent words,
//! so a program without such registers does not link it.

use super::bits::View;
use super::{Clause, Def, Kind, Order, Snapshot, Span};

/// Finds a register's words. It may gather them into the buffer, and narrow the snapshot to the
/// reply that the register's inputs must come from.
type Find = for<'a> fn(&mut Snapshot<'a>, &Def<'_>, &'a mut [u16; 4]) -> Option<&'a [u16]>;

#[derive(Debug)]
pub(crate) struct Routines {
    pub(crate) find: Find,
    /// Its bits, and how many there are.
    pub(crate) pattern: fn(View, &[u16], &Def<'_>) -> (u64, u32),
    pub(crate) integer: fn(Kind, u64, u32) -> Option<i128>,
}

pub(crate) static GENERAL: Routines = Routines {
    find: |snapshot, def, gathered| snapshot.find(def, gathered),
    pattern: View::pattern,
    integer: Kind::integer,
};

impl<'a> Def<'a> {
    /// A register with no clauses.
    pub const fn new(name: &'static str, span: Span, kind: Kind) -> Self {
        let routines = match kind {
            Kind::SignMagnitude | Kind::Bcd | Kind::Mod10k => Some(&GENERAL),
            _ => None,
        };
        Self {
            name,
            span,
            kind,
            order: Order::Abcd,
            write_function: 0,
            write_address: 0,
            run: (0, 0),
            clauses: &[],
            routines,
        }
    }

    /// Narrows it to the bits from `low` to `high`.
    pub const fn bits(mut self, low: u8, high: u8) -> Self {
        self.run = (low, high - low + 1);
        self.routines = Some(&GENERAL);
        self
    }

    /// Sets the clauses.
    pub const fn with(mut self, clauses: &'a [Clause<'a>]) -> Self {
        self.clauses = clauses;
        let mut unseen = clauses;
        while let [clause, rest @ ..] = unseen {
            if let Clause::Apart(..)
            | Clause::Together(_)
            | Clause::Formula(_)
            | Clause::Bits(..)
            | Clause::BigEndian(..)
            | Clause::LittleEndian(..) = clause
            {
                self.routines = Some(&GENERAL);
            }
            unseen = rest;
        }
        self
    }
}
