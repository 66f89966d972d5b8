//! A number has one conversion, and its type can hold its encoding.

use super::context::{Context, owned};
use super::entries_reachable;
use super::keys_apply::{NUMBER, exclusive, refuse};
use super::patterns_fit::{patterns, special};
use super::ranges_fit;
use super::storage::Storage;
use super::tables_fit;
use super::units_distinct;
use crate::error::{Problems, counted};
use crate::load::keys::{Coding, NumberKeys};
use crate::load::{At, Either, Place, Section};
use crate::model::{
    Bits, Conversion, Encoding, Expr, Number, Owner, Primitive, Ratio, parse_number,
};

/// Where a number is kept, which its register or field has worked out.
pub(super) struct Holder<'s> {
    pub(super) primitive: At<Primitive>,
    pub(super) parts: Vec<Bits>,
    pub(super) width: u32,
    pub(super) owner: Owner,
    /// The number that this one repeats, if it keeps that one's tables.
    pub(super) shared: Option<&'s Number>,
}

/// A number that generated code can hold as two `i64`.
pub(super) fn constant(problems: &mut Problems, number: At<Ratio>) -> Option<Ratio> {
    if i64::try_from(number.numerator()).is_ok() && i64::try_from(number.denominator()).is_ok() {
        return Some(number.value);
    }
    problems
        .add(number.place, "this number has too many digits")
        .hint("use at most 18, or write it as a fraction")
        .fail()
}

/// Builds a number. A formula, also one in `scale`, is left as `raw` until all registers are known.
pub(super) fn check<T>(
    cx: &mut Context<'_, '_>,
    section: &Section<'_, T>,
    keys: &NumberKeys<'_>,
    holder: Holder<'_>,
) -> Option<Number> {
    let storage = storage(cx, section, keys, &holder)?;
    let one_conversion = "a value has one of `scale` and `offset`, `enum`, `lookup` or `formula`";
    exclusive(
        cx,
        section,
        &["enum"],
        &["scale", "offset", "lookup", "formula"],
        one_conversion,
    )?;
    exclusive(
        cx,
        section,
        &["lookup"],
        &["scale", "offset", "formula"],
        one_conversion,
    )?;
    exclusive(
        cx,
        section,
        &["formula"],
        &["scale", "offset"],
        one_conversion,
    )?;
    exclusive(
        cx,
        section,
        &["enum"],
        &["missing", "special"],
        "list that value in the enum",
    )?;
    exclusive(
        cx,
        section,
        &["special"],
        &["missing"],
        "list that pattern under `special` too, with a name such as `unknown`",
    )?;
    exclusive(
        cx,
        section,
        &["range"],
        &["raw_range"],
        "give the one that the manual gives; the other follows from it",
    )?;

    let conversion = match section.first_of(&["formula"]) {
        Some(_) => Some(Conversion::Formula(Expr::Raw)),
        None => conversion(cx, keys, storage, &holder),
    };
    let missing = keys.missing.as_ref().map_or(Some(Vec::new()), |list| {
        patterns(cx, list.items.iter(), storage)
    });
    let special = keys
        .special
        .as_ref()
        .map(|values| special(cx, values, storage, &holder));
    let conversion = conversion?;
    ranges_fit::refuse_hex_ends(cx, section, storage)?;
    let (range, raw_range) = ranges_fit::check(cx, keys, &conversion, storage)?;
    let number = Number {
        primitive: storage.primitive,
        encoding: storage.encoding,
        parts: holder.parts,
        conversion,
        unit: owned(keys.unit),
        range,
        raw_range,
        missing: missing?
            .iter()
            .map(|pattern| pattern.value as u64)
            .collect(),
        special: special.map_or(Some(None), |id| id.map(Some))?,
    };
    units_distinct::check(cx, section, &number)?;
    entries_reachable::check(cx, keys, &number, storage).map(|()| number)
}

fn storage<T>(
    cx: &mut Context<'_, '_>,
    section: &Section<'_, T>,
    keys: &NumberKeys<'_>,
    holder: &Holder<'_>,
) -> Option<Storage> {
    let (primitive, width) = (holder.primitive.value, holder.width);
    let name = primitive.as_str();
    if width > primitive.bits() || (primitive.is_float() && width != primitive.bits()) {
        return cx
            .error(
                holder.primitive.place,
                format!(
                    "`{name}` cannot be made of {}",
                    counted(width as usize, "bit")
                ),
            )
            .hint(format!(
                "it has {}; change `type` or `bits`",
                counted(primitive.bits() as usize, "bit")
            ))
            .fail();
    }
    if primitive == Primitive::Bool {
        refuse(
            cx,
            section,
            NUMBER,
            "a `bool`",
            "remove it, or `type: bool` where that is given",
        )?;
    } else if primitive.is_float() {
        refuse(
            cx,
            section,
            &["enum", "lookup", "encoding", "raw_range"],
            &format!("an `{name}`"),
            "it needs an integer `type`",
        )?;
    }
    let Some(coding) = keys.encoding else {
        return Some(Storage {
            primitive,
            encoding: Encoding::Binary,
            width,
        });
    };
    let (message, hint) = match coding.value {
        Coding::PerWord => ("`per-word` is an encoding of text", "add `type: string`"),
        Coding::Number(Encoding::SignMagnitude) if !primitive.is_signed() => (
            "`sign-magnitude` needs a signed type",
            "give a `type` such as `i16`",
        ),
        Coding::Number(Encoding::Bcd | Encoding::Mod10k) if primitive.is_signed() => (
            "decimal digits need an unsigned type",
            "give a `type` such as `u16` or `u32`",
        ),
        Coding::Number(Encoding::Mod10k) if !width.is_multiple_of(16) => (
            "`mod10k` needs whole words",
            "give it 16, 32, 48 or 64 bits",
        ),
        Coding::Number(encoding) => {
            return Some(Storage {
                primitive,
                encoding,
                width,
            });
        }
    };
    cx.error(coding.place, message).hint(hint).fail()
}

fn conversion(
    cx: &mut Context<'_, '_>,
    keys: &NumberKeys<'_>,
    storage: Storage,
    holder: &Holder<'_>,
) -> Option<Conversion> {
    let (shared_enum, shared_lookup) = match holder.shared.map(|number| &number.conversion) {
        Some(&Conversion::Enum(id)) => (Some(id), None),
        Some(&Conversion::Lookup(id)) => (None, Some(id)),
        _ => (None, None),
    };
    if let Some(At { value, place }) = &keys.names {
        let (table, used) = match value {
            Either::Short(name) => (cx.enums.find(place.with(name), cx.problems)?, Some(*place)),
            Either::Long(values) => (
                tables_fit::enumeration(cx, values, *place, holder.owner.clone(), shared_enum)?,
                None,
            ),
        };
        return tables_fit::fit(cx, table, storage, used).map(Conversion::Enum);
    }
    if let Some(At { value, place }) = &keys.lookup {
        let (table, used) = match value {
            Either::Short(name) => (
                cx.lookups.find(place.with(name), cx.problems)?,
                Some(*place),
            ),
            Either::Long(values) => (
                tables_fit::lookup(cx, values, holder.owner.clone(), shared_lookup)?,
                None,
            ),
        };
        return tables_fit::fit(cx, table, storage, used).map(Conversion::Lookup);
    }
    let offset = keys
        .offset
        .map_or(Some(Ratio::ZERO), |offset| constant(cx.problems, offset))?;
    let scale = match keys.scale.map(|text| (parse_number(&text), text.place)) {
        None => Ratio::ONE,
        Some((Some(Ratio::ZERO), place)) => {
            return cx
                .error(place, "a scale of 0 makes every value the same")
                .hint("leave it out for a scale of 1")
                .fail();
        }
        Some((Some(scale), place)) => constant(cx.problems, place.with(scale))?,
        Some((None, _)) if matches!(holder.owner, Owner::Register(_)) => {
            return Some(Conversion::ScaledBy {
                scale: Expr::Raw,
                offset,
            });
        }
        Some((None, place)) => {
            return cx
                .error(place, "the scale of a field must be a number")
                .hint("for a formula, make the field a register with `bits`")
                .fail();
        }
    };
    Some(match (scale, offset) {
        (Ratio::ONE, Ratio::ZERO) => Conversion::None,
        _ => Conversion::Linear { scale, offset },
    })
}

/// The type of bits that give none: `bool` for one plain bit, and otherwise `usual`.
pub(super) fn implied_type<T>(
    section: &Section<'_, T>,
    width: u32,
    usual: Primitive,
    place: Place,
) -> At<Primitive> {
    place.with(if width == 1 && section.first_of(NUMBER).is_none() {
        Primitive::Bool
    } else {
        usual
    })
}
