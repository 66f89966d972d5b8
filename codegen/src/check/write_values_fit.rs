//! The values that a write rule lists are ones that its register can take.

use std::collections::HashSet;

use super::context::Context;
use super::entries_reachable::{is_within, takes_any};
use super::patterns_fit::patterns;
use super::ranges_fit::Linear;
use super::storage::Storage;
use crate::load::keys::WriteKeys;
use crate::load::{At, Either, Place};
use crate::model::{
    Conversion, Device, EnumId, NoReply, Number, Primitive, Register, Table, parse_number,
};

/// Fills in `values` and `no_reply` of the register's write rule.
pub(super) fn check(
    cx: &mut Context<'_, '_>,
    keys: &WriteKeys<'_>,
    register: &mut Register,
) -> Option<()> {
    let rule = register.write.as_mut()?;
    let is_bit = rule.address.table == Table::Coil;
    let number = register
        .format
        .number()
        .filter(|number| register.words == 1 && number.parts.is_empty());
    let whole_word = |cx: &mut Context<'_, '_>, place: Place| {
        let number = number.or_else(|| {
            cx.error(
                place,
                "values can be listed only for a number that is one whole register",
            )
            .hint("remove the list")
            .fail()
        })?;
        let width = if number.primitive == Primitive::Bool {
            1
        } else {
            16
        };
        Some((
            number,
            Storage {
                primitive: number.primitive,
                encoding: number.encoding,
                width,
            },
        ))
    };
    if let Some(map) = &keys.values {
        let (number, storage) = whole_word(cx, map.place)?;
        if is_bit {
            return cx
                .error(map.place, "a coil is only ever sent on or off")
                .hint("remove `values`")
                .fail();
        }
        let raws = patterns(cx, map.0.iter().map(|(raw, _)| raw), storage)?;
        if !allows_any(&cx.device, number, storage, &raws) {
            return cx
                .error(map.place, "none of these raw values can be written")
                .hint("each key is a raw value within the register's range, and in its enum or lookup")
                .fail();
        }
        rule.values = raws
            .iter()
            .zip(&map.0)
            .map(|(raw, (_, word))| (raw.value as u16, word.0 as u16))
            .collect();
    }
    rule.no_reply = match &keys.no_reply {
        None
        | Some(At {
            value: Either::Short(false),
            ..
        }) => NoReply::Never,
        Some(At {
            value: Either::Short(true),
            ..
        }) => NoReply::Always,
        Some(At {
            value: Either::Long(list),
            place,
        }) => {
            let (number, storage) = whole_word(cx, *place)?;
            let raws = list.items.iter().map(|value| {
                pattern_of(cx, number, storage, value.0).or_else(|| {
                    cx.error(value.place, format!("`{}` is not a value of this register", value.0))
                        .hint("give it as a person would write it: a name of its enum, or a number on one of its steps")
                        .fail()
                })
            });
            NoReply::For(raws.collect::<Option<_>>()?)
        }
    };
    Some(())
}

/// Whether a write of one of these `patterns` passes the number's own guards.
fn allows_any(device: &Device, number: &Number, storage: Storage, patterns: &[At<i128>]) -> bool {
    let patterns: HashSet<_> = patterns.iter().map(|pattern| pattern.value).collect();
    let raws: HashSet<_> = (patterns.iter())
        .filter_map(|&pattern| storage.kind().integer(pattern as u64, storage.width))
        .filter(|&raw| is_within(raw, number.raw_range))
        .collect();
    let mut special = number.special.iter().flat_map(|&id| &device[id].values);
    special.any(|value| patterns.contains(&value.raw))
        || !raws.is_empty() && takes_any(device, number, |raw| raws.contains(&raw))
}

/// The word for exactly this value, with no rounding.
fn pattern_of(cx: &Context<'_, '_>, number: &Number, storage: Storage, text: &str) -> Option<u16> {
    let named = |id: EnumId| {
        cx.device[id]
            .values
            .iter()
            .find(|named| named.name == text)
            .map(|named| named.raw)
    };
    if let Some(pattern) = number.special.and_then(named) {
        return Some(pattern as u16);
    }
    let raw = match (&number.conversion, text) {
        (&Conversion::Enum(id), _) if named(id).is_some() => named(id)?,
        (&Conversion::Lookup(id), _) => {
            let value = parse_number(text)?;
            cx.device[id]
                .entries
                .iter()
                .find(|entry| entry.1 == value)?
                .0
                .into()
        }
        (_, "true" | "false") if number.primitive == Primitive::Bool => (text == "true").into(),
        (conversion, _) => Linear::of(conversion)?
            .steps(parse_number(text)?)?
            .integer()?,
    };
    let (min, max) = storage.limits();
    (min..=max)
        .contains(&raw)
        .then(|| storage.kind().pattern(raw, storage.width) as u16)
}
