//! How a raw number is stored, which decides what fits it.

use std::fmt;

use regsmith_runtime::define::Kind;

use super::context::Context;
use crate::error::counted;
use crate::load::At;
use crate::model::{Encoding, Primitive};

/// How a raw integer or float is stored.
#[derive(Clone, Copy)]
pub(super) struct Storage {
    pub(super) primitive: Primitive,
    pub(super) encoding: Encoding,
    pub(super) width: u32,
}

impl Storage {
    pub(super) fn kind(self) -> Kind {
        self.encoding.kind(self.primitive)
    }

    pub(super) fn limits(self) -> (i128, i128) {
        self.kind().limits(self.width)
    }

    /// Refuses a number that is written in hex, if that could also be taken for its digits.
    pub(super) fn refuse_hex(self, cx: &mut Context<'_, '_>, hex: Option<At<i128>>) -> Option<()> {
        match hex.filter(|hex| self.encoding.is_ambiguous_in_hex(hex.value)) {
            None => Some(()),
            Some(hex) => cx
                .error(hex.place, format!("a number for {self} must be written in decimal"))
                .hint("give the number that the digits stand for, as `10` for the BCD word `0x0010`; only `missing`, `special` and `write.values` take bits")
                .fail(),
        }
    }
}

impl fmt::Display for Storage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.width == self.primitive.bits() {
            true => write!(f, "`{}`", self.primitive.as_str())?,
            false => f.write_str(&counted(self.width as usize, "bit"))?,
        }
        f.write_str(match self.encoding {
            Encoding::Binary => "",
            Encoding::Bcd => " in BCD",
            Encoding::SignMagnitude => " as sign and magnitude",
            Encoding::Mod10k => " in mod10k",
        })
    }
}
