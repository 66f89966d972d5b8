//! No two registers read or write the same bits of an address, unless that is on purpose.

use super::addresses_valid::restyled;
use super::context::Context;
use crate::limits::REGISTERS_AT_ONE_ADDRESS;
use crate::load::Place;
use crate::model::{Address, Bits, Format, GroupId, ModelSet, Register, Source, Table};

/// Addresses that something reads or writes. A broken register still has its claims.
#[derive(Clone)]
pub(super) struct Claim<'a> {
    space: Space,
    first: u16,
    last: u16,
    /// The bits that it uses of each word.
    mask: u16,
    /// As it is printed.
    address: Option<(Table, &'a str)>,
    holder: Holder<'a>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Space {
    Read(Table),
    Write(Table),
    Reply(u8),
}

#[derive(Clone, Copy)]
struct Holder<'a> {
    /// `None` for filler.
    name: Option<&'a str>,
    group: GroupId,
    place: Place,
    models: ModelSet,
    is_alias: bool,
    is_window_data: bool,
    has_side_effect: bool,
}

pub(super) fn claim_filler(
    cx: &mut Context<'_, '_>,
    group: GroupId,
    first: &Address,
    last: u16,
    place: Place,
) {
    let models = cx.device[group].models;
    let holder = Holder {
        name: None,
        group,
        place,
        models,
        is_alias: false,
        is_window_data: false,
        has_side_effect: false,
    };
    let space = Space::Read(cx.device.modbus.space(first.table));
    let address = Some((first.table, &*cx.arena.alloc_str(&first.printed)));
    cx.claims.push(Claim {
        space,
        first: first.wire,
        last,
        mask: u16::MAX,
        address,
        holder,
    });
}

/// Notes what `register` reads and writes. Its address is given at `place`, and that for writes at `write_place`.
pub(super) fn claim(
    cx: &mut Context<'_, '_>,
    register: &Register,
    bits: Option<Bits>,
    is_window_data: bool,
    [place, write_place]: [Place; 2],
) {
    let holder = Holder {
        name: Some(cx.arena.alloc_str(&register.name)),
        group: register.group,
        place,
        models: register.models,
        is_alias: register.alias,
        is_window_data,
        has_side_effect: register.side_effect.is_some(),
    };
    let mask = |word| register.mask(bits, word);
    let arena = cx.arena;
    let mut add = |space, address: &Address, index: usize, holder| {
        let (first, address) = (
            address.wire,
            Some((address.table, &*arena.alloc_str(&address.printed))),
        );
        let mut add = |first, last, mask| {
            cx.claims.push(Claim {
                space,
                first,
                last,
                mask,
                address,
                holder,
            })
        };
        match (&register.source, bits) {
            (Source::Apart(_), _) => add(first, first, mask(index as u16)),
            _ if register.paged => add(first, first, u16::MAX),
            (_, None) => add(first, first + (register.words - 1), u16::MAX),
            (_, Some(_)) => {
                (0..register.words).for_each(|word| add(first + word, first + word, mask(word)))
            }
        }
    };
    let modbus = &cx.device.modbus;
    for (index, address) in register.addresses().iter().enumerate() {
        if register.access.readable() {
            add(
                Space::Read(modbus.space(address.table)),
                address,
                index,
                holder,
            );
        }
        if let Some(write) = &register.write {
            let address = if index == 0 { &write.address } else { address };
            add(
                Space::Write(write.address.table),
                address,
                index,
                Holder {
                    place: write_place,
                    ..holder
                },
            );
        }
    }
    if let Source::Reply(function) = register.source {
        let mask = if matches!(register.format, Format::Number(_)) {
            mask(0)
        } else {
            u16::MAX
        };
        cx.claims.push(Claim {
            space: Space::Reply(function),
            first: 0,
            last: 0,
            mask,
            address: None,
            holder,
        });
    }
}

enum Clash {
    Overlap,
    /// Reading one would set off the side effect of the other.
    SideEffect,
}

fn clash(a: &Claim<'_>, b: &Claim<'_>) -> Option<Clash> {
    let (one, other) = (a.holder, b.holder);
    // Each group may list the filler that its own requests span.
    let is_shared_filler = one.name.or(other.name).is_none() && one.group != other.group;
    if !one.models.intersects(other.models) || is_shared_filler {
        return None;
    }
    let is_filler = one.name.is_none() || other.name.is_none();
    let is_one_window = one.is_window_data && other.is_window_data && one.group == other.group;
    if is_filler || !(one.is_alias || other.is_alias || is_one_window || a.mask & b.mask == 0) {
        return Some(Clash::Overlap);
    }
    (matches!(a.space, Space::Read(_)) && one.has_side_effect != other.has_side_effect)
        .then_some(Clash::SideEffect)
}

pub(super) fn check(cx: &mut Context<'_, '_>) {
    let mut claims = std::mem::take(&mut cx.claims);
    claims.sort_by_key(|claim| (claim.space, claim.first));
    let mut open = Vec::<&Claim<'_>>::new();
    let mut reported = std::collections::HashSet::new();
    for claim in &claims {
        open.retain(|other| other.space == claim.space && other.last >= claim.first);
        if open.len() == REGISTERS_AT_ONE_ADDRESS {
            cx.error(
                claim.holder.place,
                format!("more than {REGISTERS_AT_ONE_ADDRESS} registers share this address"),
            );
            return;
        }
        match open
            .iter()
            .find_map(|&other| Some((other, clash(claim, other)?)))
        {
            None => open.push(claim),
            Some((other, clash)) => {
                // The error goes on whichever the spec gives last.
                let mut pair = [other, claim];
                pair.sort_by_key(|claim| crate::model::Origin::from(claim.holder.place).start);
                // A repeat that lands on another group is one mistake, and so is a wrong array.
                if reported.insert(pair[1].holder.place) {
                    report(cx, pair, claim, clash);
                }
            }
        }
    }
}

/// Reports a clash at the first address of `shared`.
fn report(
    cx: &mut Context<'_, '_>,
    [earlier, later]: [&Claim<'_>; 2],
    shared: &Claim<'_>,
    clash: Clash,
) {
    let name = |claim: &Claim<'_>| match claim.holder.name {
        None => "filler".to_owned(),
        Some(name) if earlier.holder.group == later.holder.group => format!("`{name}`"),
        Some(name) => format!("`{}.{name}`", cx.device[claim.holder.group].name),
    };
    let printed = |claim: &Claim<'_>, wire| {
        let (table, text) = claim.address.unwrap_or((Table::Holding, ""));
        let like = Address {
            table,
            wire: claim.first,
            printed: text.to_owned(),
        };
        restyled(cx.device.modbus.addressing, &like, table, wire).printed
    };
    let (one, other) = (name(later), name(earlier));
    let message = match shared.space {
        Space::Reply(function) => {
            format!("{one} and {other} are both the reply to function {function}")
        }
        Space::Read(_) => format!(
            "{one} overlaps {other} at {}",
            printed(shared, shared.first)
        ),
        Space::Write(_) => format!(
            "{one} and {other} are both written to {}",
            printed(shared, shared.first)
        ),
    };
    let label = match earlier.first == earlier.last {
        true => format!("{other} is here"),
        false => format!(
            "{other} takes {}..{}",
            printed(earlier, earlier.first),
            printed(earlier, earlier.last)
        ),
    };
    let hint = match clash {
        Clash::SideEffect => {
            "reading one sets off the side effect of the other; give both a `side_effect`"
        }
        Clash::Overlap if earlier.holder.name.or(later.holder.name).is_none() => {
            "list each address once"
        }
        Clash::Overlap if earlier.holder.name.and(later.holder.name).is_none() => {
            "filler is for addresses that hold nothing"
        }
        Clash::Overlap => {
            "check both addresses and types; if they share it on purpose, give one `alias: true`"
        }
    };
    cx.error(later.holder.place, message)
        .other(earlier.holder.place, label)
        .hint(hint);
}
