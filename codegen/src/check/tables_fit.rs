//! Enums and lookups list each raw value once, and only values that their users can hold.

use std::collections::HashMap;

use super::context::{Context, Keyed, owned};
use super::numbers_fit::constant;
use super::storage::Storage;
use crate::load::keys::{EnumValues, LookupValues, SpecKeys};
use crate::load::{At, Either, Integer, Map, Place, Section};
use crate::model::{Enum, EnumId, Lookup, LookupId, Named, Owner, parse_number};

pub(super) fn declare<'a>(cx: &mut Context<'a, '_>, spec: &Section<'a, SpecKeys<'a>>) {
    for section in spec.entries() {
        let key = match section.key.value {
            "enums" => "enum",
            "lookups" => "lookup",
            _ => continue,
        };
        let tables = section.node.entries().iter();
        (cx.tables).extend(tables.map(|table| ((key, table.key.value), table.node)));
    }
    cx.enums.is_complete = spec.trust(&["enums"]).is_some();
    for item in spec.enums.iter().flat_map(|enums| enums.items()) {
        let owner = Owner::Device(item.name.value.to_owned());
        let keyed = item
            .read(cx.problems)
            .and_then(|values| enumeration(cx, &values, item.name.place, owner, None));
        cx.enums.insert(&item.name, keyed);
    }
    cx.lookups.is_complete = spec.trust(&["lookups"]).is_some();
    for item in spec.lookups.iter().flat_map(|lookups| lookups.items()) {
        let owner = Owner::Device(item.name.value.to_owned());
        let keyed = item
            .read(cx.problems)
            .and_then(|values| lookup(cx, &values, owner, None));
        cx.lookups.insert(&item.name, keyed);
    }
}

/// Reports values that are listed twice, however they are spelled.
pub(super) fn refuse_duplicates(
    cx: &mut Context<'_, '_>,
    values: impl Iterator<Item = At<i128>>,
) -> Option<()> {
    let before = cx.problems.count();
    let mut seen = HashMap::new();
    for value in values {
        if let Some(first) = seen.insert(value.value, value.place) {
            cx.error(value.place, format!("{} is listed twice", value.value))
                .other(first, "first listed here")
                .hint("remove one of them");
        }
    }
    cx.problems.none_since(before)
}

fn keys_of<V>(table: &Map<Integer, V>) -> Vec<At<i128>> {
    let keys = table
        .0
        .iter()
        .map(|(raw, _)| raw.place.with(raw.value.value));
    keys.collect()
}

fn greatest_hex<V>(table: &Map<Integer, V>) -> Option<At<i128>> {
    let hex = table
        .0
        .iter()
        .map(|(raw, _)| raw)
        .filter(|raw| !raw.is_decimal);
    hex.map(|raw| raw.place.with(raw.value.value))
        .max_by_key(|raw| raw.value)
}

/// The least and greatest of `keys`, which must be distinct.
fn ends(cx: &mut Context<'_, '_>, keys: &[At<i128>]) -> Option<[At<i128>; 2]> {
    refuse_duplicates(cx, keys.iter().copied())?;
    let least = keys.iter().min_by_key(|key| key.value)?;
    Some([*least, *keys.iter().max_by_key(|key| key.value)?])
}

/// Whether a name could be taken for a raw value. `8E1` and `50/60` could not.
fn is_a_number(name: &str) -> bool {
    let is_plain = name.to_lowercase().starts_with("0x") || !name.contains(['e', 'E', '/']);
    is_plain && parse_number(name).is_some()
}

/// Adds an enum to the device, unless it is the `shared` one of the register that this one repeats.
pub(super) fn enumeration(
    cx: &mut Context<'_, '_>,
    values: &EnumValues<'_>,
    place: Place,
    owner: Owner,
    shared: Option<EnumId>,
) -> Option<Keyed<EnumId>> {
    let table = with_keys(cx, values, &keys_of(values), place, owner, shared)?;
    let values = &cx.device[table.id].values;
    let Some(named) = values.iter().find(|named| is_a_number(&named.name)) else {
        return Some(table);
    };
    cx.problems
        .add(named.origin.clone(), format!("the name `{}` could not be told from a raw value", named.name))
        .hint("for numbers use `lookup`, with `special` for any names among them; or add a word, as in `4 poles`")
        .fail()
}

/// Like `enumeration`, with `keys` in place of those that `values` spells.
pub(super) fn with_keys(
    cx: &mut Context<'_, '_>,
    values: &EnumValues<'_>,
    keys: &[At<i128>],
    place: Place,
    owner: Owner,
    shared: Option<EnumId>,
) -> Option<Keyed<EnumId>> {
    let ends @ [least, greatest] = ends(cx, keys)?;
    let hex = greatest_hex(values);
    if least.value < 0 && greatest.value > i64::MAX.into() {
        return cx
            .error(
                greatest.place,
                format!("no type holds both {} and {}", least.value, greatest.value),
            )
            .other(least.place, "this needs a signed type")
            .fail();
    }
    if let Some(id) = shared {
        return Some(Keyed { id, ends, hex });
    }
    let named = keys.iter().zip(&values.0).map(|(raw, (_, value))| {
        let (name, doc) = match &value.value {
            Either::Short(name) => (value.place.with(*name), None),
            Either::Long(keys) => (keys.name?, owned(keys.doc)),
        };
        Some(Named {
            raw: raw.value,
            name: name.0.to_owned(),
            doc,
            origin: name.place.into(),
        })
    });
    cx.device.enums.push(Enum {
        owner,
        values: named.collect::<Option<_>>()?,
        origin: place.into(),
    });
    Some(Keyed {
        id: EnumId(cx.device.enums.len() - 1),
        ends,
        hex,
    })
}

/// Adds a lookup to the device, unless it is the `shared` one of the register that this one repeats.
pub(super) fn lookup(
    cx: &mut Context<'_, '_>,
    values: &LookupValues,
    owner: Owner,
    shared: Option<LookupId>,
) -> Option<Keyed<LookupId>> {
    let keys = keys_of(values);
    let (ends, hex) = (ends(cx, &keys)?, greatest_hex(values));
    if let Some(id) = shared {
        return Some(Keyed { id, ends, hex });
    }
    let entries = keys.iter().zip(&values.0).map(|(raw, (_, number))| {
        let raw = constant(cx.problems, raw.place.with(raw.value.into()))?.numerator() as i64;
        Some((raw, constant(cx.problems, *number)?))
    });
    let entries = entries.collect::<Option<_>>()?;
    cx.device.lookups.push(Lookup { owner, entries });
    Some(Keyed {
        id: LookupId(cx.device.lookups.len() - 1),
        ends,
        hex,
    })
}

/// The table's id, if `storage` holds all its keys. It is named at `used`, unless it is inline.
pub(super) fn fit<Id>(
    cx: &mut Context<'_, '_>,
    table: Keyed<Id>,
    storage: Storage,
    used: Option<Place>,
) -> Option<Id> {
    storage.refuse_hex(cx, table.hex)?;
    let (min, max) = storage.limits();
    let Some(key) = table
        .ends
        .into_iter()
        .find(|key| !(min..=max).contains(&key.value))
    else {
        return Some(table.id);
    };
    let problem = cx.error(
        used.unwrap_or(key.place),
        format!("{} does not fit {storage}", key.value),
    );
    problem.hint(format!(
        "the raw values go from {min} to {max}; check `type` and `bits`"
    ));
    if used.is_some() {
        problem.other(key.place, "listed here");
    }
    None
}
