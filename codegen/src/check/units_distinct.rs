//! No raw value or name of a number could be taken for an amount in its unit.

use super::context::Context;
use crate::load::{At, Entry, Section};
use crate::model::{Conversion, Number, Ratio, parse_integer, parse_number};

pub(super) fn check<T>(
    cx: &mut Context<'_, '_>,
    section: &Section<'_, T>,
    number: &Number,
) -> Option<()> {
    let Some(unit) = &number.unit else {
        return Some(());
    };
    refuse_hex_suffix(cx, section.entries(), unit)?;
    let names = match number.conversion {
        Conversion::Enum(id) => Some(id),
        _ => number.special,
    };
    let mut values = names.iter().flat_map(|&id| &cx.device[id].values);
    let Some(named) = values.find(|named| amount(&named.name, unit).is_some()) else {
        return Some(());
    };
    cx.problems
        .add(
            named.origin.clone(),
            format!(
                "the name `{}` could not be told from a number in its unit",
                named.name
            ),
        )
        .hint("for numbers use `lookup`, with `special` for any names among them")
        .fail()
}

/// The number in `text`, if `unit` follows it. Names are matched in any case, so this is too.
fn amount(text: &str, unit: &str) -> Option<Ratio> {
    let text = text.to_ascii_lowercase();
    parse_number(text.strip_suffix(&unit.to_ascii_lowercase())?)
}

/// Refuses `24h` on a number of hours, and `10Ah` on a charge.
fn refuse_hex_suffix(cx: &mut Context<'_, '_>, entries: &[Entry<'_>], unit: &str) -> Option<()> {
    let unit = match unit.to_ascii_lowercase().as_str() {
        "hr" | "hrs" | "hour" | "hours" => "h",
        _ if unit.ends_with(['h', 'H']) => unit,
        _ => return Some(()),
    };
    for text in raw_values(cx, entries) {
        if let Some((hex, amount)) = parse_integer(&text).zip(amount(text.trim(), unit))
            && Ratio::from(hex) != amount
        {
            return cx
                .error(
                    text.place,
                    format!("`{}` could be hex or a number in its unit", text.trim()),
                )
                .hint(format!(
                    "write a raw value with no unit, or hex as `0x{hex:X}`"
                ))
                .fail();
        }
    }
    Some(())
}

/// The raw values that a register or field gives, as they are spelled.
fn raw_values<'a>(cx: &Context<'a, '_>, entries: &[Entry<'a>]) -> Vec<At<&'a str>> {
    let mut values = Vec::new();
    for &Entry { key, node } in entries {
        let text = node.text().unwrap_or_default();
        match key.value {
            "raw_range" => values.extend(text.split("..").map(|end| node.place.with(end))),
            "missing" => values.extend(
                (node.items().iter().chain([&node]))
                    .filter_map(|item| Some(item.place.with(item.text()?))),
            ),
            "special" | "enum" | "lookup" | "values" => {
                let table = cx.tables.get(&(key.value, text)).unwrap_or(&node);
                values.extend(table.entries().iter().map(|entry| entry.key));
            }
            "write" => values.extend(raw_values(cx, node.entries())),
            _ => {}
        }
    }
    values
}
