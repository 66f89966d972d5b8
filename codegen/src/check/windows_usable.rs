//! A window's selectors can be written and its data reached, on every model that has the group.

use super::context::{Context, is_set};
use super::groups_built::Window as Keys;
use super::{models_known, names_unique};
use crate::error::counted;
use crate::limits::SELECTORS;
use crate::live::{self, Value};
use crate::load::{At, Many};
use crate::model::{
    Conversion, GroupId, LiteralKind, Number, Primitive, Register, RegisterId, Selector, Source,
    Window,
};

pub(super) fn check(cx: &mut Context<'_, '_>, group: GroupId, keys: &Keys<'_>) {
    let window = window(cx, group, keys);
    if window.is_none() {
        // Only a log explains a list as an example.
        for id in cx.device[group].registers.clone() {
            let register = &mut cx.device.registers[id];
            register.example = register
                .example
                .take()
                .filter(|_| register.side_effect.is_none());
        }
    }
    cx.device.groups[group.0].window = window;
}

fn window(cx: &mut Context<'_, '_>, group: GroupId, keys: &Keys<'_>) -> Option<Window> {
    let before = cx.problems.count();
    let select = keys
        .select
        .as_ref()
        .and_then(|list| members(cx, group, list));
    let data = keys.data.as_ref().and_then(|list| members(cx, group, list));
    let optional = keys
        .optional
        .as_ref()
        .map_or(Some(Vec::new()), |list| members(cx, group, list));
    let count = keys.count.map(|name| {
        Some(
            name.place
                .with(names_unique::find_one(cx, name, Some(group))?),
        )
    });
    let (select, data, optional) = (select?, data?, optional?);
    let count = count.map_or(Some(None), |count| count.map(Some))?;
    keys.trust_all()?;

    if let Some(extra) = select.get(SELECTORS) {
        return cx
            .error(
                extra.place,
                format!("a window has at most {SELECTORS} selectors"),
            )
            .fail();
    }
    let is_among =
        |list: &[At<RegisterId>], id: RegisterId| list.iter().any(|other| other.value == id);
    for &id in &select {
        let register = &cx.device[id.value];
        let is_whole = plain_number(register).is_some_and(|number| number.parts.is_empty());
        let is_usable = is_whole && register.access.writable() && !is_among(&data, id.value);
        require(
            cx,
            id,
            is_usable,
            "a selector",
            "a selector is a writable whole `u16` with no scale, enum or special values, and is not data",
        );
        require(
            cx,
            id,
            cx.device.hazards_of(id.value).is_empty(),
            "a selector",
            "a read writes it without asking, so it has no `hazard` and shares no bits with a register that has",
        );
        on_all_models(cx, group, id);
    }
    for &id in &optional {
        require(
            cx,
            id,
            is_among(&select, id.value),
            "optional",
            "list it under `select` too",
        );
    }
    for &id in &data {
        let register = &cx.device[id.value];
        let number = register.format.number();
        let mut has_inputs = false;
        if let Some(expr) = number.and_then(|number| number.conversion.expr()) {
            expr.walk(&mut |node| has_inputs |= matches!(node, crate::model::Expr::Register(_)));
        }
        let is_usable = matches!(register.source, Source::Adjacent(_))
            && register.element.is_none()
            && number.is_none_or(|number| number.parts.is_empty())
            && !has_inputs;
        require(
            cx,
            id,
            is_usable,
            "a window's data",
            "a data register has one address, and no `bits`, `count` or formula over other registers",
        );
    }
    if let Some(id) = count {
        let register = &cx.device[id.value];
        let is_usable = plain_number(register).is_some() && register.in_group_read();
        require(
            cx,
            id,
            is_usable,
            "a count",
            "the count is a readable `u16` with no scale, enum, special values or side effect",
        );
        on_all_models(cx, group, id);
        if select.len() != 1
            || !optional.is_empty()
            || data.len() != 1
            || !cx.device[data[0].value].access.readable()
        {
            cx.error(id.place, "a window with `count` is a log").hint(
                "a log has one selector, which is not optional, and one readable data register",
            );
        }
        on_all_models(cx, group, data[0]);
        refuse_miscount(cx, id.value, data[0].value);
    }
    cx.problems.none_since(before)?;
    Some(Window {
        select: select
            .iter()
            .map(|id| Selector {
                register: id.value,
                optional: is_among(&optional, id.value),
            })
            .collect(),
        data: data.iter().map(|id| id.value).collect(),
        advances: is_set(keys.advances),
        count: count.map(|id| id.value),
    })
}

/// The examples of a log are its entries, so an example of its count can only agree with them.
fn refuse_miscount(cx: &mut Context<'_, '_>, count: RegisterId, data: RegisterId) {
    let (Some(stated), Some(entries)) = (&cx.device[count].example, &cx.device[data].example)
    else {
        return;
    };
    let length = match &entries.kind {
        LiteralKind::List(entries) => entries.len(),
        _ => 1,
    };
    if let Ok(Value::Integer(number)) = live::parse(&cx.device, count, stated)
        && number != length as i128
    {
        cx.problems
            .add(
                stated.origin.clone(),
                format!(
                    "the log's example has {}, not {number}",
                    counted(length, "item")
                ),
            )
            .other(entries.origin.clone(), "listed here")
            .hint("remove this `example`; the simulator counts the entries");
    }
}

/// One or more different registers of `group`.
fn members(
    cx: &mut Context<'_, '_>,
    group: GroupId,
    list: &At<Many<&str>>,
) -> Option<Vec<At<RegisterId>>> {
    let mut seen = std::collections::HashSet::new();
    let member = |&name: &At<&str>| {
        let id = names_unique::find_one(cx, name, Some(group))?;
        if cx.device[id].group != group {
            return cx
                .error(name.place, format!("`{}` is in another group", name.value))
                .hint("move it into the window's group")
                .fail();
        }
        if !seen.insert(id) {
            return cx
                .error(name.place, format!("`{}` is listed twice", name.value))
                .hint("remove one of them")
                .fail();
        }
        Some(name.place.with(id))
    };
    list.items
        .iter()
        .map(member)
        .collect::<Vec<_>>()
        .into_iter()
        .collect()
}

/// Its number, if that is a `u16` at one address which stands for itself.
fn plain_number(register: &Register) -> Option<&Number> {
    register.format.number().filter(|number| {
        matches!(
            (&register.source, &number.conversion),
            (Source::Adjacent(_), Conversion::None)
        ) && number.primitive == Primitive::U16
            && number.missing.is_empty()
            && number.special.is_none()
    })
}

fn require(cx: &mut Context<'_, '_>, id: At<RegisterId>, holds: bool, role: &str, hint: &str) {
    if !holds {
        let register = &cx.device[id.value];
        cx.problems
            .add(id.place, format!("`{}` cannot be {role}", register.name))
            .other(register.origin.clone(), "declared here")
            .hint(hint);
    }
}

fn on_all_models(cx: &mut Context<'_, '_>, group: GroupId, id: At<RegisterId>) {
    if let Some(model) =
        models_known::lacking(cx, cx.device[group].models, cx.device[id.value].models)
    {
        let message = format!(
            "model `{model}` has the window but not `{}`",
            cx.device[id.value].name
        );
        cx.error(id.place, message)
            .hint("give `models` or `except` on the group instead");
    }
}
