//! Missing and special patterns fit their number, and differ.

use super::context::Context;
use super::numbers_fit::Holder;
use super::storage::Storage;
use super::tables_fit::{self, refuse_duplicates};
use crate::load::keys::EnumValues;
use crate::load::{At, Integer};
use crate::model::{EnumId, Primitive, parse_number};

/// The bits that `raw` stands for: itself, or for a negative number its encoding.
pub(super) fn pattern(cx: &mut Context<'_, '_>, raw: At<Integer>, storage: Storage) -> Option<u64> {
    let Integer { value, is_decimal } = raw.value;
    let (kind, width) = (storage.kind(), storage.width);
    let (min, max) = storage.limits();
    // For these, the number in a manual and the bits on the wire differ, so it must be clear which is meant.
    let bits_of_number = match storage.primitive {
        Primitive::F32 => Some((value as f32).to_bits().into()),
        Primitive::F64 => Some((value as f64).to_bits()),
        _ => (0..=max)
            .contains(&value)
            .then(|| kind.pattern(value, width)),
    };
    if let Some(bits) = bits_of_number.filter(|&bits| is_decimal && i128::from(bits) != value) {
        return cx
            .error(
                raw.place,
                format!("a raw pattern of {storage} must be written in hex"),
            )
            .hint(format!("the number {value} has the bits `0x{bits:X}`"))
            .fail();
    }
    match value {
        ..0 if value >= min => Some(kind.pattern(value, width)),
        0.. if value >> width == 0 => Some(value as u64),
        _ => cx
            .error(raw.place, format!("{value} does not fit {storage}"))
            .hint(format!(
                "the raw patterns go up to 0x{:X}, and only a signed type has negative ones",
                u64::MAX >> (64 - width)
            ))
            .fail(),
    }
}

/// The bit patterns of `raws`, which must differ.
pub(super) fn patterns<'k>(
    cx: &mut Context<'_, '_>,
    raws: impl Iterator<Item = &'k At<Integer>>,
    storage: Storage,
) -> Option<Vec<At<i128>>> {
    let patterns: Vec<_> = raws
        .map(|&raw| Some(raw.place.with(pattern(cx, raw, storage)?.into())))
        .collect();
    let patterns: Vec<_> = patterns.into_iter().collect::<Option<_>>()?;
    refuse_duplicates(cx, patterns.iter().copied())?;
    Some(patterns)
}

pub(super) fn special(
    cx: &mut Context<'_, '_>,
    values: &At<EnumValues<'_>>,
    storage: Storage,
    holder: &Holder<'_>,
) -> Option<EnumId> {
    let keys = patterns(cx, values.0.iter().map(|(raw, _)| raw), storage)?;
    let shared = holder.shared.and_then(|number| number.special);
    let id = tables_fit::with_keys(
        cx,
        values,
        &keys,
        values.place,
        holder.owner.clone(),
        shared,
    )?
    .id;
    let Some(named) = cx.device[id]
        .values
        .iter()
        .find(|named| parse_number(&named.name).is_some())
    else {
        return Some(id);
    };
    cx.problems
        .add(
            named.origin.clone(),
            format!(
                "the special value `{}` could not be told from the number",
                named.name
            ),
        )
        .hint("give it a name with a letter first")
        .fail()
}
