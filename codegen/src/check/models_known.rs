//! Every model and set of models that is named exists.

use std::collections::HashMap;

use super::context::{Context, owned};
use crate::limits::MODELS;
use crate::load::keys::SpecKeys;
use crate::load::{At, Many, Section};
use crate::model::{GroupId, Model, ModelId, ModelSet};

type List<'k, 'a> = &'k Option<At<Many<&'a str>>>;

pub(super) fn declare<'a>(cx: &mut Context<'a, '_>, spec: &Section<'a, SpecKeys<'a>>) {
    cx.models.is_complete = spec.trust(&["models", "model_sets"]).is_some();
    let mut places = HashMap::new();
    for item in spec.models.iter().flat_map(|models| models.items()) {
        if cx.device.models.len() == MODELS {
            cx.error(
                item.name.place,
                format!("a device has at most {MODELS} models"),
            )
            .hint("split the family into several specs");
            cx.models.is_complete = false;
            break;
        }
        let before = cx.problems.count();
        let keys = item.read(cx.problems).flatten();
        let id = keys.as_ref().and_then(|keys| keys.id).and_then(|id| {
            let unsigned = u64::try_from(id.value.value).ok();
            unsigned.or_else(|| {
                cx.error(id.place, "a model's `id` cannot be negative")
                    .hint("give the raw value")
                    .fail()
            })
        });
        if id.is_none() && cx.problems.count() == before {
            cx.models_without_id.push(cx.device.models.len());
        }
        places.insert(item.name.value, item.name.place);
        cx.models.insert(
            &item.name,
            Some(ModelSet::only(ModelId(cx.device.models.len()))),
        );
        cx.device.models.push(Model {
            name: item.name.value.to_owned(),
            title: keys
                .and_then(|keys| owned(keys.title))
                .unwrap_or_else(|| item.name.value.to_owned()),
            id,
            origin: item.name.place.into(),
        });
    }
    for item in spec.model_sets.iter().flat_map(|sets| sets.items()) {
        let set = item.read(cx.problems).and_then(|list| union(cx, &list));
        match places.get(item.name.value) {
            None => cx.models.insert(&item.name, set),
            Some(&model) => {
                cx.error(
                    item.name.place,
                    format!("`{}` is both a model and a set of models", item.name.value),
                )
                .other(model, "the model")
                .hint("rename the set");
            }
        }
    }
}

fn union(cx: &mut Context<'_, '_>, list: &Many<&str>) -> Option<ModelSet> {
    let sets: Vec<_> = list
        .items
        .iter()
        .map(|&name| cx.models.find(name, cx.problems))
        .collect();
    sets.into_iter()
        .try_fold(ModelSet(0), |all, set| Some(ModelSet(all.0 | set?.0)))
}

/// Those of `within` that `models` and `except` leave, which may be none.
pub(super) fn select(
    cx: &mut Context<'_, '_>,
    models: List<'_, '_>,
    except: List<'_, '_>,
    within: ModelSet,
) -> Option<ModelSet> {
    let models = models.as_ref().map_or(Some(within), |list| union(cx, list));
    let except = except
        .as_ref()
        .map_or(Some(ModelSet(0)), |list| union(cx, list));
    Some(ModelSet(within.0 & models?.0 & !except?.0))
}

/// Refuses a group or register that is on no model.
pub(super) fn refuse_empty(
    cx: &mut Context<'_, '_>,
    name: At<&str>,
    models: ModelSet,
) -> Option<ModelSet> {
    if models.0 != 0 {
        return Some(models);
    }
    cx.error(name.place, format!("no model has `{}`", name.value))
        .hint("`models` and `except` must leave a model, and a register is only on models that have its group")
        .fail()
}

/// Refuses a model, or a whole set, that a register names and its `group` lacks.
pub(super) fn refuse_outsiders(cx: &mut Context<'_, '_>, models: List<'_, '_>, group: GroupId) {
    for name in models.iter().flat_map(|list| &list.items) {
        let named = cx.models.get(name).flatten();
        if named.is_some_and(|named| !named.intersects(cx.device[group].models)) {
            let message = format!(
                "group `{}` is not on `{}`",
                cx.device[group].name, name.value
            );
            cx.error(name.place, message)
                .hint("a register is only on models that have its group; give the group this one, or remove it here");
        }
    }
}

/// The name of a model that is in `needed` but not in `having`.
pub(super) fn lacking(cx: &Context<'_, '_>, needed: ModelSet, having: ModelSet) -> Option<String> {
    let model = ModelSet(needed.0 & !having.0).iter().next()?;
    Some(cx.device[model].name.clone())
}
