//! A group's module, with its struct and the plans that read it.

use regsmith_runtime::define::Span;

use super::def::span;
use super::{Emitter, Writer};
use crate::model::{GroupId, ModelSet, RegisterId};
use crate::names;

/// A program uses few of a device's registers, and a manual's names and numbers are not ours to choose.
const ALLOWED: &str = "#[allow(dead_code, clippy::approx_constant, clippy::disallowed_names, clippy::module_inception)]";

impl Emitter<'_> {
    pub(super) fn group_module(&self, out: &mut Writer, id: GroupId) {
        let (device, group) = (self.device, &self.device[id]);
        let rows: Vec<_> = device.rows_of(id).collect();
        out.gap();
        out.doc(&self.group_doc(id));
        out.line("#[rustfmt::skip]");
        out.line(ALLOWED);
        if group.window.is_some() {
            out.line("#[allow(clippy::too_many_arguments)]");
        }
        out.nest(
            format_args!("pub mod {} {{", names::module(&group.name)),
            "}",
            |out| {
                if !rows.is_empty() {
                    out.line("use super::rt;");
                }
                for row in &rows {
                    for &register in row {
                        match device.window_of(register) {
                            Some(window) => self.entry_item(out, register, window),
                            None => self.register_item(out, register),
                        }
                    }
                    if device[row[0]].element.is_some() {
                        self.array_item(out, row);
                    }
                }
                if let Some(window) = &group.window
                    && let Some(count) = window.count
                    && device[window.data[0]].access.readable()
                {
                    self.log_item(out, window, count);
                }
                let members: Vec<_> = rows
                    .iter()
                    .filter(|row| device[row[0]].in_group_read())
                    .collect();
                if !members.is_empty() {
                    self.group_items(out, id, &members);
                }
                self.type_items(out, Some(id));
            },
        );
    }

    /// Each distinct plan with the models it is for. The last also serves a client that does not
    /// know its model, where every model has the group.
    fn plans(&self, id: GroupId) -> Vec<(ModelSet, Vec<Span>)> {
        let (device, group) = (self.device, &self.device[id]);
        let plan = |models: ModelSet| {
            let wanted =
                |&id: &RegisterId| device[id].in_group_read() && device[id].models.includes(models);
            self.planner
                .plan(device, models, device.registers_of(id).filter(wanted))
        };
        let common = plan(group.models);
        let mut plans = Vec::<(ModelSet, Vec<Span>)>::new();
        for model in group
            .models
            .iter()
            .map(ModelSet::only)
            .filter(|&model| model != group.models)
        {
            let own = plan(model);
            match plans.iter_mut().find(|(_, spans)| *spans == own) {
                Some((models, _)) => models.0 |= model.0,
                None if own != common => plans.push((model, own)),
                None => {}
            }
        }
        let is_needed = group.models == device.all_models()
            || plans.iter().fold(0, |all, plan| all | plan.0.0) != group.models.0;
        plans.extend(is_needed.then_some((group.models, common)));
        plans
    }

    fn group_items(&self, out: &mut Writer, id: GroupId, members: &[&Vec<RegisterId>]) {
        let group = &self.device[id];
        let (name, plans) = (names::type_name(&group.name), self.plans(id));
        let most = plans
            .iter()
            .map(|(_, spans)| spans.len())
            .max()
            .unwrap_or(0);
        let words = plans
            .iter()
            .map(|(_, spans)| Span::total(spans))
            .max()
            .unwrap_or(0);
        let requests = match (most, plans.len()) {
            (1, _) => "one request".to_owned(),
            (_, 1) => format!("{most} requests"),
            _ => format!("at most {most} requests"),
        };

        out.gap();
        let what = match group.window {
            Some(_) => "the group without the entries of its window",
            None => "the whole group",
        };
        out.line(format_args!("/// Reads {what}, in {requests}."));
        let scope = self.scope(Some(id), group.models);
        out.nest(
            format_args!(
                "pub const ALL: rt::Group<{scope}, {name}> = rt::Group::new({:?}, &[",
                group.name
            ),
            "]);",
            |out| {
                for (models, spans) in &plans {
                    out.list(
                        &format!("({:#X}, &[", models.0),
                        &spans.iter().map(span).collect::<Vec<_>>(),
                        "]),",
                    );
                }
            },
        );
        out.gap();
        out.nest("rt::group! {", "}", |out| {
            out.line("/// What reading [`const@ALL`] gives.");
            out.nest(
                format_args!("pub struct {name}: [u16; {words}] {{"),
                "}",
                |out| {
                    members.iter().for_each(|row| self.member(out, id, row));
                },
            );
        });
    }

    fn member(&self, out: &mut Writer, group: GroupId, row: &[RegisterId]) {
        let first = &self.device[row[0]];
        let name = names::row_name(first);
        let (mut value, mut member) = (self.value_type(Some(group), first), names::constant(name));
        out.doc(&[super::docs::member_doc(first, &member)]);
        if first.element.is_some() {
            value = format!("[{value}; {}]", row.len());
        }
        if first.models != self.device[group].models {
            (value, member) = (
                format!("Option<{value}>"),
                format!("rt::if_present({member})"),
            );
        }
        out.line(format_args!("{}: {value} = {member},", names::snake(name)));
    }
}
