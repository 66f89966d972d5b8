//! The `modbus` section names functions that exist and unit ids that agree.

use std::ops::RangeInclusive;

use super::context::{Context, is_set};
use super::prose_meant::refuse_blank;
use super::tables_fit::refuse_duplicates;
use crate::load::keys::ModbusKeys;
use crate::load::{At, Integer, Interval, Many, Section};
use crate::model::{Framing, Modbus};

pub(super) fn check<'a>(cx: &mut Context<'a, '_>, keys: &Section<'a, ModbusKeys<'a>>) {
    let before = cx.problems.count();
    let usual = Modbus::default();
    let mut modbus = Modbus {
        addressing: keys.addressing.map_or(usual.addressing, |key| key.value),
        functions: keys
            .functions
            .as_ref()
            .map_or(usual.functions, |list| functions(cx, list)),
        max_read: keys.max_read.map_or(usual.max_read, |key| key.0 as u16),
        max_write: keys.max_write.map_or(usual.max_write, |key| key.0 as u16),
        max_read_bits: keys
            .max_read_bits
            .map_or(usual.max_read_bits, |key| key.0 as u16),
        max_gap: keys.max_gap.map_or(usual.max_gap, |key| key.0 as u16),
        merge: keys.merge.map_or(usual.merge, |key| key.value),
        same_registers: is_set(keys.same_registers),
        order: keys.order.map_or(usual.order, |key| key.value),
        serial: keys.serial.map(|key| key.value),
        framing: keys.framing.map_or(usual.framing, |key| key.value),
        broadcast: is_set(keys.broadcast),
        timeout: keys.timeout.map(|key| key.value),
        pause: keys.pause.map_or(usual.pause, |key| key.value),
        write_pause: keys.write_pause.map_or(usual.write_pause, |key| key.value),
        ..usual
    };
    cx.addressing = keys.addressing.map(|key| key.value);
    cx.trusts_modbus = keys
        .trust_all()
        .and(cx.problems.none_since(before))
        .is_some();
    cx.modbus_places = keys
        .entries()
        .iter()
        .map(|entry| (entry.key.value, entry.node.place))
        .collect();

    if let Some(framing) = keys.framing.filter(|framing| framing.value == Framing::Tcp) {
        cx.error(
            framing.place,
            "`framing` is that of a serial line, so it is `rtu` or `ascii`",
        )
        .hint("leave it out; a TCP connection has TCP framing by default");
    }
    if let Some(timeout) = keys.timeout.filter(|timeout| timeout.is_zero()) {
        cx.error(timeout.place, "a timeout of 0 leaves no time for a reply")
            .hint("leave it out for the default");
    }
    if let Some(map) = &keys.exceptions {
        refuse_duplicates(
            cx,
            map.0.iter().map(|(code, _)| code.place.with(code.0.into())),
        );
        map.0.iter().for_each(|&(_, name)| refuse_blank(cx, name));
        modbus.exceptions = map
            .0
            .iter()
            .map(|(code, name)| (code.0 as u8, name.value.to_owned()))
            .collect();
    }
    unit_ids(cx, keys, &mut modbus);
    cx.device.modbus = modbus;
}

fn functions(cx: &mut Context<'_, '_>, list: &At<Many<Integer>>) -> Vec<u8> {
    refuse_duplicates(
        cx,
        list.items
            .iter()
            .map(|code| code.place.with(code.value.value)),
    );
    let mut functions = Vec::new();
    for code in &list.items {
        match code.value.value {
            known @ (1..=8 | 15..=17) => functions.push(known as u8),
            other => {
                cx.error(code.place, format!("function {other} is not supported"))
                    .hint("the functions are 1 to 8, 15, 16 and 17; leave out any others that the device has")
                    .or_hint(matches!(other, 10 | 11).then(|| format!("if the manual counts in hex, write `0x{other}`; otherwise leave it out")));
            }
        }
    }
    functions.sort_unstable();
    functions
}

fn id_range(cx: &mut Context<'_, '_>, ids: At<Interval<i128>>) -> Option<RangeInclusive<u8>> {
    match (u8::try_from(ids.low), u8::try_from(ids.high)) {
        (Ok(low), Ok(high)) => Some(low..=high),
        _ => cx
            .error(ids.place, "a unit id is one byte")
            .hint("it goes from 0 to 255, and usually from 1 to 247")
            .fail(),
    }
}

fn unit_ids<'a>(
    cx: &mut Context<'a, '_>,
    keys: &Section<'a, ModbusKeys<'a>>,
    modbus: &mut Modbus,
) -> Option<()> {
    keys.trust(&["unit_id", "unit_ids"])?;
    if let Some(ids) = keys.unit_ids {
        modbus.unit_ids = id_range(cx, ids)?;
        if !modbus.unit_ids.contains(&modbus.unit_id) {
            modbus.unit_id = *modbus.unit_ids.start();
        }
    }
    if let Some(id) = keys.unit_id {
        modbus.unit_id = id.0 as u8;
        let (low, high) = modbus.unit_ids.clone().into_inner();
        if !(low..=high).contains(&modbus.unit_id) {
            cx.conflict(
                id.place,
                format!("unit id {} is outside `unit_ids`, {low}..{high}", id.0),
                "unit_ids",
            )
            .hint("give `unit_ids` a range that includes it");
        }
    }
    if let Some(broadcast) = keys
        .broadcast
        .filter(|key| key.value && modbus.unit_ids.contains(&0))
    {
        cx.conflict(
            broadcast.place,
            "unit 0 cannot be both the broadcast and a device's own id".to_owned(),
            "unit_ids",
        )
        .hint("start `unit_ids` at 1");
    }
    let groups = &keys.group_ids.as_ref()?.0;
    refuse_duplicates(cx, groups.iter().map(|(id, _)| id.place.with(id.0.into())));
    for (id, members) in groups {
        if modbus.unit_ids.contains(&(id.0 as u8)) && cx.once(keys.place, 0).is_some() {
            cx.conflict(
                id.place,
                format!("group id {} is also an id that one device can have", id.0),
                "unit_ids",
            )
            .hint("give `unit_ids` a range that leaves out the group ids");
        }
        modbus
            .group_ids
            .extend(id_range(cx, *members).map(|members| (id.0 as u8, members)));
    }
    Some(())
}
