//! Each row of a group is a whole register or array in the device, or is known to be broken.

use std::ops::Range;

use super::context::Context;
use super::formulas_resolved::Formula;
use super::groups_built::Defaults;
use super::names_unique::{self, Target};
use super::{
    addresses_disjoint, arrays_bounded, formats_known, models_known, prose_meant, registers_placed,
    sources_known, write_values_fit,
};
use crate::load::keys::RegisterKeys;
use crate::load::{At, Either, Item, Place, Section};
use crate::model::{GroupId, ModelSet, Register, RegisterId};

pub(super) type Keys<'a> = Section<'a, RegisterKeys<'a>>;

/// An entry under `registers`, or one that a repeated group inherits.
pub(super) struct Row<'a> {
    pub(super) item: Item<'a, Keys<'a>>,
    pub(super) defaults: Defaults,
    /// What a repeat adds to its `address`, and to the address under `write`.
    pub(super) shift: i32,
    pub(super) write_shift: i32,
    /// The `at` of the repeat that moves it.
    pub(super) moved_at: Option<Place>,
    pub(super) original: Option<Original>,
    /// Its registers once it is built, unless it is broken. Empty if no model of the group has it.
    pub(super) ids: Option<Range<usize>>,
}

/// The row that a row repeats.
pub(super) struct Original {
    /// `None` if that one is broken.
    pub(super) ids: Option<Range<usize>>,
    pub(super) keeps_tables: bool,
    pub(super) keeps_formula: bool,
    pub(super) keeps_models: bool,
}

impl<'a> Row<'a> {
    pub(super) fn new(item: Item<'a, Keys<'a>>, defaults: Defaults) -> Self {
        Self {
            item,
            defaults,
            shift: 0,
            write_shift: 0,
            moved_at: None,
            original: None,
            ids: None,
        }
    }
}

/// Adds the registers of `row` to the device, and its names to those of the `group`.
pub(super) fn check<'a>(
    cx: &mut Context<'a, '_>,
    group: GroupId,
    row: &mut Row<'a>,
    is_window_data: bool,
) {
    let device = &cx.device;
    let lengths = (
        device.enums.len(),
        device.lookups.len(),
        device.layouts.len(),
    );
    let first = device.registers.len();
    match build(cx, group, row, is_window_data) {
        Some(registers) => {
            row.ids = Some(first..first + registers.len());
            cx.device.registers.extend(registers);
        }
        None => {
            cx.device.enums.truncate(lengths.0);
            cx.device.lookups.truncate(lengths.1);
            cx.device.layouts.truncate(lengths.2);
        }
    }
    if row.ids.as_ref().is_some_and(Range::is_empty) {
        return;
    }
    let At { value: name, place } = row.item.name;
    let is_array = cx
        .device
        .registers
        .get(first)
        .is_some_and(|register| register.element.is_some());
    names_unique::declare(
        cx,
        group,
        name,
        Target {
            ids: row.ids.clone(),
            is_array,
            place,
        },
    );
    for id in row.ids.clone().filter(|_| is_array).unwrap_or_default() {
        let name = cx.arena.alloc_str(&cx.device.registers[id].name);
        names_unique::declare(
            cx,
            group,
            name,
            Target {
                ids: Some(id..id + 1),
                is_array: false,
                place,
            },
        );
    }
}

fn build<'a>(
    cx: &mut Context<'a, '_>,
    group: GroupId,
    row: &Row<'a>,
    is_window_data: bool,
) -> Option<Vec<Register>> {
    let originals = row
        .original
        .as_ref()
        .map_or(Some(0..0), |original| original.ids.clone())?;
    let keys = &row.item.read(cx.problems)?;
    arrays_bounded::reserve(cx, keys, row.moved_at.unwrap_or(keys.place))?;
    find_tables(cx, keys);
    prose_meant::refuse_switches(cx, keys);
    let models = models_known::select(cx, &keys.models, &keys.except, cx.device[group].models);
    let inherits_models = (row.original.as_ref()).is_some_and(|original| original.keeps_models);
    if models == Some(ModelSet(0)) && inherits_models {
        return Some(Vec::new());
    }
    let models = models.and_then(|models| models_known::refuse_empty(cx, row.item.name, models));
    if models.is_some() && !inherits_models {
        models_known::refuse_outsiders(cx, &keys.models, group);
    }
    let source = sources_known::check(cx, keys, row)?;
    row.defaults.is_trusted.then_some(())?;
    let outline = formats_known::outline(cx, keys, &source, row.defaults.kind)?;

    let id = RegisterId(cx.device.registers.len());
    let shared = row
        .original
        .as_ref()
        .filter(|original| original.keeps_tables)
        .map(|_| cx.device.registers[originals.start].format.clone());
    let format = formats_known::format(cx, keys, outline, id, shared.as_ref());
    let mut register = registers_placed::check(cx, keys, row, source, outline, (group, models?))?;
    if is_window_data {
        register.side_effect.get_or_insert_with(|| {
            "Reaches the entry that the window's selectors chose".to_owned()
        });
    }
    register.alone |= register.paged || register.side_effect.is_some();
    if let Some(alone) = keys.alone.filter(|alone| register.alone && !alone.value) {
        cx.error(alone.place, "this register is always read alone")
            .hint("that goes for `paged`, `side_effect` and a window's data; remove `alone`");
    }

    // A register whose format is broken still takes up its addresses.
    let mut is_sound = format.map(|format| register.format = format);
    if let Some(write) = keys.write.as_ref().filter(|_| is_sound.is_some()) {
        is_sound = write_values_fit::check(cx, write, &mut register);
    }
    let read_at = row
        .moved_at
        .or(keys.address.as_ref().map(|address| address.place))
        .unwrap_or(keys.place);
    let write_at = row.moved_at.or(keys
        .write
        .as_ref()
        .and_then(|write| write.address)
        .map(|address| address.place));
    let mut elements = arrays_bounded::elements(cx, keys, register, read_at)?;
    keys.trust(&["alias", "paged", "models", "except", "side_effect"])?;
    for element in &elements {
        addresses_disjoint::claim(
            cx,
            element,
            outline.bits,
            is_window_data,
            [read_at, write_at.unwrap_or(read_at)],
        );
    }
    is_sound?;
    arrays_bounded::describe(cx, keys, &mut elements, originals.clone())?;

    if elements[0]
        .format
        .number()
        .is_some_and(|number| number.conversion.expr().is_some())
    {
        let original = row
            .original
            .as_ref()
            .filter(|original| original.keeps_formula)
            .map(|_| RegisterId(originals.start));
        cx.formulas.push(Formula {
            ids: id.0..id.0 + elements.len(),
            text: keys.formula.or(keys.number.scale)?,
            original,
        });
    }
    Some(elements)
}

/// Reports an unknown enum, lookup or record, whatever else is wrong with the register.
fn find_tables(cx: &mut Context<'_, '_>, keys: &Keys<'_>) {
    if let Some(At {
        value: Either::Short(name),
        place,
    }) = keys.number.names
    {
        cx.enums.find(place.with(name), cx.problems);
    }
    if let Some(At {
        value: Either::Short(name),
        place,
    }) = keys.number.lookup
    {
        cx.lookups.find(place.with(name), cx.problems);
    }
    if let Some(name) = keys.record {
        cx.records.find(name, cx.problems);
    }
}
