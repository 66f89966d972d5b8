//! Where the device identifies itself, every model has an id of its own that can be read.

use super::bits_in_bounds::width;
use super::context::Context;
use super::storage::Storage;
use super::{models_known, names_unique};
use crate::load::keys::SpecKeys;
use crate::load::{At, Section};
use crate::model::{Conversion, Format, Identify, LiteralKind, Number, Primitive};

pub(super) fn check<'a>(cx: &mut Context<'a, '_>, spec: &Section<'a, SpecKeys<'a>>) -> Option<()> {
    let name = spec.device.as_ref()?.identify?;
    let (identify, number) = find(cx, name)?;
    let register = &cx.device[identify.register];
    let is_plain = matches!(number.conversion, Conversion::None | Conversion::Enum(_))
        && number.missing.is_empty()
        && number.special.is_none()
        && !number.primitive.is_float()
        && number.primitive != Primitive::Bool;
    let flaw = if !is_plain {
        Some("it is not an enum or an integer without a scale or special values".to_owned())
    } else if !register.access.readable() || register.side_effect.is_some() {
        Some("it cannot be read without a side effect".to_owned())
    } else if cx.device.models.is_empty() && cx.models.is_complete {
        Some("the spec lists no `models`".to_owned())
    } else {
        models_known::lacking(cx, cx.device.all_models(), register.models)
            .map(|model| format!("model `{model}` lacks it"))
    };
    if let Some(flaw) = flaw {
        return cx
            .error(
                name.place,
                format!("`{}` cannot identify the model", name.value),
            )
            .hint(flaw)
            .fail();
    }
    refuse_literals(cx, identify);
    let bits = if number.parts.is_empty() {
        number.primitive.bits()
    } else {
        width(&number.parts)
    };
    let storage = Storage {
        primitive: number.primitive,
        encoding: number.encoding,
        width: bits,
    };
    let before = cx.problems.count();
    for (index, model) in cx.device.models.iter().enumerate() {
        let twin = cx.device.models[..index]
            .iter()
            .find(|other| other.id == model.id);
        let (origin, name) = (model.origin.clone(), &model.name);
        match (model.id, twin) {
            (None, _) if cx.models_without_id.contains(&index) => {
                cx.problems
                    .add(origin, format!("model `{name}` needs an `id`"))
                    .hint("with `identify`, each model gives the value that it reports");
            }
            (None, _) => return None,
            (Some(id), Some(twin)) => {
                cx.problems
                    .add(origin, format!("models `{}` and `{name}` both have the id {id}", twin.name))
                    .other(twin.origin.clone(), "the other model")
                    .hint("models that cannot be told apart are one model, or the device does without `identify`");
            }
            (Some(id), None) if i128::from(id) > storage.limits().1 => {
                cx.problems
                    .add(origin, format!("the id {id} does not fit {storage}"))
                    .hint("check the register that `identify` names");
            }
            (Some(_), None) => {}
        }
    }
    cx.device.identify = cx.problems.none_since(before).map(|()| identify);
    Some(())
}

/// Each model holds its own id there, whatever a `default` or `example` says.
fn refuse_literals(cx: &mut Context<'_, '_>, identify: Identify) {
    let register = &cx.device[identify.register];
    let field = (register.format.layout().zip(identify.field))
        .map(|(layout, index)| &cx.device[layout].fields[index].name);
    for literal in register.default.iter().chain(&register.example) {
        let own = match (&literal.kind, field) {
            (_, None) => Some(literal),
            (LiteralKind::Map(entries), Some(field)) => entries
                .iter()
                .find(|entry| entry.0 == *field)
                .map(|entry| &entry.1),
            _ => None,
        };
        if let Some(own) = own {
            cx.problems
                .add(
                    own.origin.clone(),
                    "this identifies the model, so it holds the model's `id`",
                )
                .hint("remove this value");
        }
    }
}

/// The register or field called `name`, and its number.
fn find(cx: &mut Context<'_, '_>, name: At<&str>) -> Option<(Identify, Number)> {
    let split = name.rsplit_once('.').filter(|(register, _)| {
        !names_unique::exists(cx, &name, None)
            && (register.contains('.') || names_unique::exists(cx, register, None))
    });
    let register = names_unique::find_one(
        cx,
        name.place.with(split.map_or(name.value, |split| split.0)),
        None,
    )?;
    let (message, hint) = match (&cx.device[register].format, split) {
        (Format::Number(number), None) => {
            return Some((
                Identify {
                    register,
                    field: None,
                },
                number.clone(),
            ));
        }
        (&Format::Layout(layout), Some((_, field))) => {
            let fields = &cx.device[layout].fields;
            if let Some(index) = fields.iter().position(|other| other.name == field) {
                return Some((
                    Identify {
                        register,
                        field: Some(index),
                    },
                    fields[index].number.clone(),
                ));
            }
            (
                format!("unknown field `{field}`"),
                cx.problems
                    .suggest(field, fields.iter().map(|field| field.name.as_str())),
            )
        }
        _ => (format!("`{}` is not a number or a field", name.value), None),
    };
    cx.error(name.place, message)
        .hint("write `register` for a number, or `register.field` for one field")
        .or_hint(hint)
        .fail()
}
