//! A register, and the fields and tables within one.

use std::time::Duration;

use super::{Coding, Endian, Pad, Type};
use crate::load::mapping::mapping;
use crate::load::scalars::{Between, Name, ValueName};
use crate::load::{Either, Integer, Interval, Many, Map, Named, Node, Section};
use crate::model::{Access, Charset, Order, Ratio, Table};

pub(crate) type EnumValues<'a> = Map<Integer, Either<ValueName<'a>, Section<'a, ValueKeys<'a>>>>;
pub(crate) type LookupValues = Map<Integer, Ratio>;

mapping! {
    RegisterKeys<'a> is "a register", with number: NumberKeys<'a> {
        /// As the manual prints it: `40006`, `00008`, `0x2000`, `2000h`. A list places the words of
        /// one value apart, most significant first.
        address: Many<&'a str>,
        /// Required unless the addressing is `modicon` or the group gives it.
        table: Table,
        /// `u16` by default, and `bool` for coils and discrete inputs. `u8` and `i8` need `bits`.
        kind as "type": Type,
        /// `r` (the default), `w` or `rw`.
        access: Access,
        /// Where the bytes of a 32-bit value go on the wire; A is the most significant.
        order: Order,
        /// The register is only these bits of its words: `3` or `8..15`. Bit 0 is the lowest.
        bits: Interval<i128>,
        /// What it means.
        doc: &'a str,
        /// What the vendor calls it. In an array, a list or text in which `{n}` is the element's number.
        label: Many<&'a str>,
        /// What a write sets in motion. The command line asks before it writes.
        hazard: &'a str,
        /// The state in which the device accepts a write, such as `stopped`.
        set_when: &'a str,
        /// The factory value.
        default: Node<'a>,
        /// A believable value for the simulator and the docs.
        example: Node<'a>,
        /// The models and sets of models that have it.
        models: Many<&'a str>,
        /// The models and sets of models that lack it.
        except: Many<&'a str>,
        /// It shares its address with another register on purpose.
        alias: bool,
        /// It needs a request of its own.
        alone: bool,
        /// Its one address returns all its words, so that the next address is free.
        paged: bool,
        /// What reading it changes. It is read alone, only when named, and never retried.
        side_effect: &'a str,
        /// 7 or 17 in place of an address: the reply to that function.
        function: Integer,
        /// How it is written, where that differs from how it is read.
        write: Section<'a, WriteKeys<'a>>,
        /// Read-only arithmetic over `raw` and other registers. Without an address the value is derived.
        formula: &'a str,
        /// The length of a string, in registers.
        words: Between<1, 65535>,
        /// The characters of a string: `latin1` (the default), `ascii` or `utf8`.
        charset: Charset,
        /// What fills the rest of a string that is written or simulated: `nul` (the default) or `space`.
        pad: Pad,
        /// Splits an integer register into named parts.
        fields: Named<'a, Section<'a, FieldKeys<'a>>>,
        /// Names for single bits from bit 0 upward, with `~` for a bit that has no name.
        flags: Many<Option<Name<'a>>>,
        /// The name of a structure under `records`.
        record: &'a str,
        /// How many of that record it holds in a row.
        records: Between<1, 250>,
        /// Makes it an array of this many registers, named `NAME_1` to `NAME_N`.
        count: Between<1, 65536>,
        /// The number of an array's first element. 1 by default.
        first: Between<0, 1_000_000>,
        /// Addresses from one element of an array to the next. Its width by default.
        stride: Between<1, 65535>,
    }
}

mapping! {
    NumberKeys<'a> is "a number" {
        /// The unit of the value.
        unit: &'a str,
        /// value = raw × scale + offset. A number, or for a register a formula over other registers.
        scale: &'a str,
        /// value = raw × scale + offset.
        offset: Ratio,
        /// The values that may be written, in the unit: `1..1600`.
        range: Interval<Ratio>,
        /// The raw integers that may be written, in place of `range`.
        raw_range: Interval<i128>,
        /// `bcd`, `sign-magnitude` or `mod10k` for an integer; `per-word` for text with one byte a register.
        encoding: Coding,
        /// Raw patterns that mean "no value", compared before sign and scale.
        missing: Many<Integer>,
        /// Raw patterns with a name, beside the numbers: `{ 100: off }`.
        special: EnumValues<'a>,
        /// Names for raw values: a map, or the name of one under `enums`.
        names as "enum": Either<&'a str, EnumValues<'a>>,
        /// A number for each raw value: a map, or the name of one under `lookups`.
        lookup: Either<&'a str, LookupValues>,
    }
}

mapping! {
    ValueKeys<'a> is "an enum value" {
        /// What the value is called.
        name(required): ValueName<'a>,
        /// What it means.
        doc: &'a str,
    }
}

mapping! {
    WriteKeys<'a> is "a write rule" {
        /// Where writes go.
        address: &'a str,
        /// The table that writes go to: `holding` for registers and `coil` for bits by default.
        table: Table,
        /// 5, 6, 15 or 16.
        function: Integer,
        /// The word to send for each raw value. A raw value that is not listed is refused.
        values: Map<Integer, Between<0, 65535>>,
        /// `true`, or a list of the values that the device does not answer.
        no_reply: Either<bool, Many<ValueName<'a>>>,
        /// Quiet time after this write, such as `2s`.
        pause: Duration,
    }
}

mapping! {
    RecordKeys<'a> is "a record" {
        /// Its length in bytes.
        bytes(required): Between<1, 250>,
        /// How a field's bytes form an integer: `big` (the default) or `little`.
        endian: Endian,
        /// What it holds.
        doc: &'a str,
        /// Its fields by name.
        fields(required): Named<'a, Section<'a, FieldKeys<'a>>>,
    }
}

mapping! {
    FieldKeys<'a> is "a field", with number: NumberKeys<'a> {
        /// Which bits hold it: `3` or `4..6`. Bit 0 is the lowest. In a record, all by default.
        bits: Interval<i128>,
        /// In a record, which bytes hold it, counted from 0: `3` or `4..5`.
        bytes: Interval<i128>,
        /// In a record, overrides the record's `endian`.
        endian: Endian,
        /// In a record, the pieces of a split field, most significant first.
        parts: Many<Section<'a, PartKeys<'a>>>,
        /// `bool` for one bit by default, and otherwise the smallest unsigned type that fits.
        kind as "type": Type,
        /// What it means.
        doc: &'a str,
        /// What the vendor calls it.
        label: &'a str,
    }
}

mapping! {
    PartKeys<'a> is "a part" {
        /// Which bytes of the record hold it, counted from 0: `3` or `4..5`.
        bytes(required): Interval<i128>,
        /// Overrides the `endian` of the field or record.
        endian: Endian,
        /// Which bits of those bytes' integer; all by default.
        bits: Interval<i128>,
    }
}
