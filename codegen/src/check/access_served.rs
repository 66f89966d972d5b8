//! The device's functions and request limits can read and write each register as it says.

use std::time::Duration;

use super::addresses_valid::{self, moved, restyled};
use super::context::Context;
use super::formats_known::Outline;
use super::keys_apply::refuse;
use super::registers_built::{Keys, Row};
use crate::error::counted;
use crate::load::keys::WriteKeys;
use crate::load::{At, Place, Section, refuse_empty};
use crate::model::{Access, Address, NoReply, Source, Table, WriteRule};

/// Refuses the keys that only mean something with another access.
pub(super) fn keys_match(cx: &mut Context<'_, '_>, keys: &Keys<'_>, access: Access) -> Option<()> {
    match access {
        // A misspelled key may have been `access`.
        Access::Read if keys.trust_all().is_none() => Some(()),
        Access::Read => refuse(
            cx,
            keys,
            &["write", "hazard", "set_when"],
            "a read-only register",
            "add `access: rw` or `access: w`",
        ),
        _ if keys.formula.is_some() => refuse(
            cx,
            keys,
            &["formula"],
            "a writable register",
            "a formula cannot be undone for a write; use `scale` and `offset`, or `access: r`",
        ),
        Access::Write => {
            refuse(
                cx,
                keys,
                &["bits"],
                "a write-only register",
                "writing some bits needs a read of the others first; use `fields`, or `access: rw`",
            )?;
            refuse(
                cx,
                keys,
                &["side_effect", "alone", "paged"],
                "a write-only register",
                "it is about reads; remove it",
            )
        }
        Access::ReadWrite => Some(()),
    }
}

/// The first of `wanted` that the device has. Lacking them all is reported for one register only.
fn function(cx: &mut Context<'_, '_>, wanted: &[u8], purpose: &str, place: Place) -> Option<u8> {
    let found = wanted
        .iter()
        .copied()
        .find(|code| cx.device.modbus.functions.contains(code) || !cx.trusts_modbus);
    if found.is_none() && cx.once(Place::default(), wanted[0]).is_some() {
        let codes: Vec<_> = wanted.iter().map(u8::to_string).collect();
        cx.conflict(
            place,
            format!(
                "{purpose} needs function {}, which the device lacks",
                codes.join(" or ")
            ),
            "functions",
        )
        .hint("add it to `functions` under `modbus`, or check this register's address and access");
    }
    found.or(wanted.first().copied())
}

fn within_limit(
    cx: &mut Context<'_, '_>,
    words: u16,
    (key, limit): (&str, u16),
    place: Place,
) -> Option<()> {
    if words <= limit {
        return Some(());
    }
    cx.conflict(
        place,
        format!(
            "this value has {}, but one request takes at most {limit}",
            counted(words, "word")
        ),
        key,
    )
    .hint(format!(
        "a value is never split between requests; declare it as several registers, or check `{key}`"
    ))
    .fail()
}

pub(super) fn check_read(
    cx: &mut Context<'_, '_>,
    source: &Source,
    words: u16,
    place: Place,
) -> Option<()> {
    let (table, words) = match source {
        Source::Derived => return Some(()),
        &Source::Reply(code) => return function(cx, &[code], "this reply", place).map(drop),
        Source::Adjacent(address) => (address.table, words),
        Source::Apart(addresses) => (addresses[0].table, 1),
    };
    function(
        cx,
        &[table.read_function()],
        &format!("reading the {table} table"),
        place,
    )?;
    within_limit(
        cx,
        words,
        ("max_read", cx.device.modbus.read_limit(table)),
        place,
    )
}

/// How a register at `read` is written, but for what depends on its format.
pub(super) fn write_rule<'a>(
    cx: &mut Context<'a, '_>,
    keys: &Keys<'a>,
    row: &Row<'a>,
    source: &Source,
    outline: Outline,
    access: At<Access>,
) -> Option<WriteRule> {
    let write = keys.write.as_ref().map(|write| &write.value);
    write.map_or(Some(()), Section::trust_all)?;
    if let Some(empty) = keys
        .write
        .as_ref()
        .filter(|write| write.entries().is_empty())
    {
        return refuse_empty(empty.place.with("write"), empty.place, cx.problems);
    }
    let (read, words) = match source {
        Source::Apart(addresses) => {
            write.map_or(Some(()), |write| {
                refuse(
                    cx,
                    write,
                    &["address", "table"],
                    "a value whose words are apart",
                    "it is written where it is read",
                )
            })?;
            (&addresses[0], 1)
        }
        Source::Adjacent(address) => (address, outline.words),
        Source::Derived | Source::Reply(_) => return None,
    };
    if access.value == Access::Write {
        write.map_or(Some(()), |write| {
            refuse(
                cx,
                write,
                &["address", "table"],
                "a write-only register",
                "give it on the register itself",
            )
        })?;
    }
    let address = address(cx, write, row, read, words, access.place)?;
    if address.table == Table::Coil && !outline.is_bool() {
        return cx
            .error(
                keys.write.as_ref()?.place,
                "only a whole `bool` can be written to a coil",
            )
            .hint("write it to a holding register")
            .fail();
    }
    let possible: &[u8] = match (address.table, words) {
        (Table::Coil, _) => &[5, 15],
        (_, 1) => &[6, 16],
        _ => &[16],
    };
    let what = if address.table == Table::Coil {
        "a coil".to_owned()
    } else {
        counted(words, "register")
    };
    let function =
        match write.and_then(|write| write.function) {
            None => function(cx, possible, &format!("writing {what}"), access.place)?,
            Some(code) => match possible
                .iter()
                .find(|&&possible| i128::from(possible) == code.value.value)
            {
                Some(&chosen) => function(cx, &[chosen], "this write", code.place)?,
                None => {
                    return cx
                    .error(code.place, format!("function {} cannot write {what}", code.value.value))
                    .hint("5 and 15 write a coil, 6 writes one register, and 16 writes one or more")
                    .fail();
                }
            },
        };
    within_limit(
        cx,
        words,
        ("max_write", cx.device.modbus.max_write),
        keys.place,
    )?;
    let own_pause = write
        .and_then(|write| write.pause)
        .map_or(Duration::ZERO, |pause| pause.value);
    let pause = own_pause
        .max(cx.device.modbus.pause)
        .max(cx.device.modbus.write_pause);
    Some(WriteRule {
        address,
        function,
        function_is_forced: write.is_some_and(|write| write.function.is_some()),
        values: Vec::new(),
        no_reply: NoReply::Never,
        pause,
    })
}

fn address<'a>(
    cx: &mut Context<'a, '_>,
    write: Option<&Section<'a, WriteKeys<'a>>>,
    row: &Row<'a>,
    read: &Address,
    words: u16,
    access: Place,
) -> Option<Address> {
    let addressing = cx.device.modbus.addressing;
    let (text, table) = write.map_or((None, None), |write| (write.address, write.table));
    let (address, place) = match (text, table) {
        (Some(text), _) => {
            let spelled = addresses_valid::parse(cx, text)?;
            let usual = spelled.table.unwrap_or(if read.table.is_bits() {
                Table::Coil
            } else {
                Table::Holding
            });
            let address =
                spelled.in_table(cx, table.or(Some(text.place.with(usual))), text.place)?;
            (
                moved(
                    cx,
                    &address,
                    row.write_shift.into(),
                    words,
                    row.moved_at.unwrap_or(text.place),
                )?,
                text.place,
            )
        }
        (None, Some(table)) => (
            restyled(addressing, read, table.value, read.wire),
            table.place,
        ),
        (None, None) => (read.clone(), access),
    };
    match cx.device.modbus.space(address.table) {
        Table::Coil => Some(address),
        Table::Holding => Some(restyled(addressing, &address, Table::Holding, address.wire)),
        _ if !cx.trusts_modbus => None,
        table => cx
            .error(place, format!("the {table} table cannot be written"))
            .hint("check the address and `access`; `write: { address: ... }` sends writes elsewhere, and `same_registers: true` says that input and holding registers are one")
            .fail(),
    }
}
