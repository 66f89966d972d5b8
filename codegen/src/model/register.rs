//! Where a value lives and who may read or write it.

use std::time::Duration;

use super::{Bits, Format, GroupId, Literal, ModelSet, Order, Origin, RegisterId, Table};

#[derive(Debug, Clone)]
pub struct Register {
    /// For an element, with its number: `fault_3`.
    pub name: String,
    pub group: GroupId,
    pub element: Option<Element>,
    /// The register that this one copies, in a repeated group.
    pub repeats: Option<RegisterId>,
    pub doc: Option<String>,
    pub label: Option<String>,
    pub hazard: Option<String>,
    pub set_when: Option<String>,
    pub side_effect: Option<String>,
    /// Never empty; its inputs are on all of these models.
    pub models: ModelSet,
    pub access: Access,
    pub source: Source,
    /// Its width: 1 for a coil or function 7, 0 for a derived value.
    pub words: u16,
    pub order: Order,
    pub format: Format,
    /// Also set for `paged` and `side_effect` registers, but not by `merge: none`.
    pub alone: bool,
    pub paged: bool,
    pub alias: bool,
    /// Present exactly when the register is writable.
    pub write: Option<WriteRule>,
    pub default: Option<Literal>,
    /// A list of entries for the data register of a log.
    pub example: Option<Literal>,
    pub origin: Origin,
}

impl Register {
    /// Its first address; for words apart, that of the most significant.
    pub fn address(&self) -> Option<&Address> {
        self.addresses().first()
    }

    /// One address where its words are adjacent, and one a word where they are apart.
    pub fn addresses(&self) -> &[Address] {
        match &self.source {
            Source::Adjacent(address) => std::slice::from_ref(address),
            Source::Apart(addresses) => addresses,
            Source::Derived | Source::Reply(_) => &[],
        }
    }

    /// Those of its `bits` that are in its word number `word`, as that is on the wire.
    pub(crate) fn mask(&self, bits: Option<Bits>, word: u16) -> u16 {
        let Some(bits) = bits else { return u16::MAX };
        let significance = match self.order.reverses_words() {
            true => word,
            false => self.words - 1 - word,
        };
        let mask = (u64::MAX >> (63 - bits.high) & u64::MAX << bits.low) >> (16 * significance);
        match self.order.swaps_bytes() {
            true => (mask as u16).swap_bytes(),
            false => mask as u16,
        }
    }

    /// The table, wire address and bits of each word that a write of it can change.
    fn written(&self) -> impl Iterator<Item = (Table, u16, u16)> {
        let bits = (self.format.number()).and_then(|number| number.parts.first().copied());
        let words = if self.paged { 1 } else { self.words };
        self.write.iter().flat_map(move |write| {
            (0..words).map(move |word| {
                let wire = match &self.source {
                    Source::Apart(addresses) => addresses[usize::from(word)].wire,
                    _ => write.address.wire + word,
                };
                (write.address.table, wire, self.mask(bits, word))
            })
        })
    }

    /// Whether a write of it changes bits that a write of `other` changes too.
    pub(super) fn writes_over(&self, other: &Self) -> bool {
        self.models.intersects(other.models)
            && self.written().any(|(table, wire, mask)| {
                other
                    .written()
                    .any(|theirs| (theirs.0, theirs.1) == (table, wire) && theirs.2 & mask != 0)
            })
    }

    /// Whether reading it belongs in a read of its group or of the whole device.
    pub fn in_group_read(&self) -> bool {
        self.access.readable()
            && self.side_effect.is_none()
            && !matches!(self.source, Source::Reply(_))
    }
}

/// A register's place in an array. The elements follow each other in `Device::registers`.
#[derive(Debug, Clone)]
pub struct Element {
    pub array: String,
    /// From 0, whatever number is in its name.
    pub index: usize,
    pub count: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
    ReadWrite,
}

impl Access {
    pub fn readable(self) -> bool {
        self != Self::Write
    }

    pub fn writable(self) -> bool {
        self != Self::Read
    }

    pub fn as_str(self) -> &'static str {
        match self {
            Self::Read => "r",
            Self::Write => "w",
            Self::ReadWrite => "rw",
        }
    }
}

#[derive(Debug, Clone)]
pub enum Source {
    /// For a write-only register, the same as its write address.
    Adjacent(Address),
    /// One address a word, in one table, most significant first. Written at the same addresses.
    Apart(Vec<Address>),
    /// A formula over other registers.
    Derived,
    /// The reply to function 7 or 17.
    Reply(u8),
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Address {
    pub table: Table,
    pub wire: u16,
    /// As the manual prints it. A computed address copies the style of the one it came from.
    pub printed: String,
}

#[derive(Debug, Clone)]
pub struct WriteRule {
    /// In the holding or coil table.
    pub address: Address,
    pub function: u8,
    /// The spec names the function, so the device takes no other.
    pub function_is_forced: bool,
    /// The word to send for each raw word; empty to send it as it is. Only on whole one-word registers.
    pub values: Vec<(u16, u16)>,
    pub no_reply: NoReply,
    /// The longest of this write's pause and the device's pauses.
    pub pause: Duration,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum NoReply {
    Never,
    Always,
    /// For these raw values, before `WriteRule::values` applies. Only on whole one-word registers.
    For(Vec<u16>),
}
