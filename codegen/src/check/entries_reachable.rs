//! Nothing else that a number says takes away the entries of its enum or lookup.

use std::collections::HashSet;

use super::context::Context;
use super::storage::Storage;
use crate::load::keys::NumberKeys;
use crate::model::{Conversion, Device, Number, Ratio, show_number};

pub(super) fn check(
    cx: &mut Context<'_, '_>,
    keys: &NumberKeys<'_>,
    number: &Number,
    storage: Storage,
) -> Option<()> {
    if let (Conversion::Lookup(id), Some(given)) = (&number.conversion, &keys.lookup) {
        let special = number.special.iter().flat_map(|&id| &cx.device[id].values);
        let reserved: HashSet<_> = (special.map(|value| value.raw as u64))
            .chain(number.missing.iter().copied())
            .collect();
        let is_reserved =
            |raw: i64| reserved.contains(&storage.kind().pattern(raw.into(), storage.width));
        let entries = &cx.device[*id].entries;
        if !reserved.is_empty()
            && let Some(&(raw, _)) = entries.iter().find(|entry| is_reserved(entry.0))
        {
            return cx
                .error(
                    given.place,
                    format!("{raw} is in the lookup, and also missing or special"),
                )
                .hint("list it in one place")
                .fail();
        }
    }
    let range = keys.range.map(|range| range.place);
    match range.or(keys.raw_range.map(|range| range.place)) {
        Some(place) if !takes_any(&cx.device, number, |_| true) => cx
            .error(place, "none of the listed values is within this range")
            .hint("`range` is in the unit, and `raw_range` is for raw values")
            .fail(),
        _ => Some(()),
    }
}

/// False if `number` has an enum or lookup, and no entry that is both in range and `wanted`.
pub(super) fn takes_any(device: &Device, number: &Number, wanted: impl Fn(i128) -> bool) -> bool {
    let takes = |raw| is_within(raw, number.raw_range) && wanted(raw);
    match number.conversion {
        Conversion::Enum(id) => device[id].values.iter().any(|value| takes(value.raw)),
        Conversion::Lookup(id) => (device[id].entries.iter())
            .any(|&(raw, value)| takes(raw.into()) && is_within(value, number.range)),
        _ => true,
    }
}

pub(super) fn is_within<T: PartialOrd>(value: T, range: Option<(T, T)>) -> bool {
    range.is_none_or(|(low, high)| low <= value && value <= high)
}

/// Refuses a lookup that is written through and gives one number for two raw values.
pub(super) fn refuse_twins(cx: &mut Context<'_, '_>) {
    let (mut layouts, mut lookups) = (HashSet::new(), HashSet::new());
    for register in cx
        .device
        .registers
        .iter()
        .filter(|own| own.access.writable())
    {
        let layout = register.format.layout().filter(|&id| layouts.insert(id));
        let fields = layout.iter().flat_map(|&id| &cx.device[id].fields);
        let own = register
            .format
            .number()
            .map(|number| (number, &register.origin));
        for (number, origin) in fields
            .map(|field| (&field.number, &field.origin))
            .chain(own)
        {
            let mut values = HashSet::<Ratio>::new();
            if let Conversion::Lookup(id) = number.conversion
                && lookups.insert(id)
                && let Some(twin) = cx.device[id]
                    .entries
                    .iter()
                    .find(|entry| !values.insert(entry.1))
            {
                cx.problems
                    .add(
                        origin.clone(),
                        format!(
                            "a write of {} could send either of two raw values",
                            show_number(twin.1)
                        ),
                    )
                    .hint("keep one in the lookup, and name the other under `special`");
            }
        }
    }
}
