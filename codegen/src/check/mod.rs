//! From typed keys to a checked [`Device`]. Each file is named for what holds once it has run.
//!
//! Checking goes on after a mistake. What is broken is left out of the device and remembered as
//! broken, so that whatever refers to it is skipped rather than reported too.

mod access_served;
mod addresses_disjoint;
mod addresses_valid;
mod arrays_bounded;
mod bits_in_bounds;
mod context;
mod driver_possible;
mod entries_reachable;
mod enums_typed;
mod fields_disjoint;
mod formats_known;
mod formulas_bounded;
mod formulas_parsed;
mod formulas_resolved;
mod groups_built;
mod identity_readable;
mod keys_apply;
mod modbus_consistent;
mod models_known;
mod names_unique;
mod notes_resolved;
mod numbers_fit;
mod patterns_fit;
mod prose_meant;
mod ranges_fit;
mod registers_built;
mod registers_placed;
mod repeats_expanded;
mod sources_known;
mod storage;
mod tables_fit;
mod units_distinct;
mod values_hold;
mod windows_usable;
mod write_values_fit;

use bumpalo::Bump;

use crate::error::Problems;
use crate::load::Section;
use crate::load::keys::SpecKeys;
use crate::model::Device;
use context::{Context, owned};

/// The device that `spec` describes. It keeps the model's promises only if no problem was added.
pub(crate) fn device<'a>(
    spec: &Section<'a, SpecKeys<'a>>,
    arena: &'a Bump,
    problems: &mut Problems,
) -> Device {
    let cx = &mut Context::new(arena, problems);
    if let Some(keys) = &spec.device {
        if let Some(name) = keys.name {
            cx.device.name = name.0.to_owned();
            cx.device.origin = name.place.into();
        }
        cx.device.title = owned(keys.title).unwrap_or_else(|| cx.device.name.clone());
        cx.device.vendor = owned(keys.vendor);
        cx.device.manual = owned(keys.manual);
        cx.device.doc = owned(keys.doc);
    }
    if let Some(keys) = &spec.modbus {
        modbus_consistent::check(cx, keys);
    }
    models_known::declare(cx, spec);
    tables_fit::declare(cx, spec);
    fields_disjoint::declare_records(cx, spec);
    let windows = groups_built::check(cx, spec);
    if !cx.must_stop() {
        enums_typed::check(cx);
        entries_reachable::refuse_twins(cx);
        formulas_resolved::check(cx);
        formulas_bounded::check(cx);
        addresses_disjoint::check(cx);
        for (group, window) in &windows {
            windows_usable::check(cx, *group, window);
        }
        identity_readable::check(cx, spec);
        notes_resolved::check(cx, spec);
    }
    if !cx.must_stop() {
        driver_possible::check(cx);
        values_hold::check(cx);
    }
    std::mem::take(&mut cx.device)
}
