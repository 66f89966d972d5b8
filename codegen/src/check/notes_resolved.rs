//! Examples and errata name registers that exist, and an example has something to show.

use super::context::{Context, is_set, owned};
use super::prose_meant::refuse_blank;
use super::{models_known, names_unique};
use crate::error::counted;
use crate::live::parse_hex_frame;
use crate::load::keys::{ErratumKeys, ExampleKeys, SpecKeys};
use crate::load::{At, Content, Node, Section, Size};
use crate::model::{
    Conversion, Device, Erratum, Example, Format, Framing, Literal, LiteralKind, ModelId, ModelSet,
    Number, RegisterId,
};

pub(super) fn check<'a>(cx: &mut Context<'a, '_>, spec: &Section<'a, SpecKeys<'a>>) {
    for keys in spec.examples.iter().flat_map(|list| &list.value) {
        let example = example(cx, keys);
        cx.device.examples.extend(example);
    }
    for keys in spec.errata.iter().flat_map(|list| &list.value) {
        let erratum = erratum(cx, keys);
        cx.device.errata.extend(erratum);
    }
}

/// A value for a register of this `format`.
pub(super) fn literal(device: &Device, node: Node<'_>, format: &Format) -> Literal {
    let kind = match node.content {
        Content::Null(word) if word.len() > 1 && has_name(device, format, word) => {
            LiteralKind::Text(word.to_owned())
        }
        Content::Null(_) => LiteralKind::Null,
        Content::Text(text) => LiteralKind::Text(text.to_owned()),
        Content::List(nodes) => LiteralKind::List(
            nodes
                .iter()
                .map(|&node| literal(device, node, format))
                .collect(),
        ),
        Content::Map(entries) => LiteralKind::Map(
            entries
                .iter()
                .map(|entry| {
                    (
                        entry.key.value.to_owned(),
                        literal(device, entry.node, format),
                    )
                })
                .collect(),
        ),
    };
    Literal {
        kind,
        origin: node.place.into(),
    }
}

/// Whether one of its enum values or special values is called `name`.
fn has_name(device: &Device, format: &Format, name: &str) -> bool {
    let fields = format
        .layout()
        .into_iter()
        .flat_map(|layout| &device[layout].fields);
    let names = |number: &Number| match number.conversion {
        Conversion::Enum(id) => Some(id),
        _ => number.special,
    };
    let numbers = format
        .number()
        .into_iter()
        .chain(fields.map(|field| &field.number));
    numbers
        .filter_map(names)
        .any(|id| device[id].values.iter().any(|value| value.name == name))
}

fn example(cx: &mut Context<'_, '_>, keys: &Section<'_, ExampleKeys<'_>>) -> Option<Example> {
    let model = keys
        .model
        .map_or(Some(ModelId(0)), |name| model(cx, name))?;
    keys.trust(&["model", "framing"])?;
    let framing = keys
        .framing
        .map_or(cx.device.modbus.framing, |framing| framing.value);
    let [request, reply] = [keys.request, keys.reply]
        .map(|text| text.map_or(Some(None), |text| frame(cx, text, framing).map(Some)));
    let words: Vec<_> = keys
        .words
        .iter()
        .flat_map(|map| &map.0)
        .map(|&(name, text)| words(cx, name, text, model))
        .collect();
    let values: Vec<_> = keys
        .values
        .iter()
        .flat_map(|map| &map.0)
        .map(|(name, node)| values(cx, *name, node.value, model))
        .collect();
    keys.trust_all()?;
    let flaw = match (keys.request, keys.reply) {
        (None, Some(_)) => {
            Some("a reply does not say which addresses it is for; add the `request`")
        }
        (None, None) if words.is_empty() => Some("give it a `request`, or `words`"),
        (None, None) if values.is_empty() => Some("give the `values` that its words stand for"),
        (None, None) if keys.framing.is_some() => {
            Some("`framing` is for a `request`; give one, or remove it")
        }
        _ => None,
    };
    if let Some(hint) = flaw {
        return cx
            .error(keys.place, "this example cannot be run")
            .hint(hint)
            .fail();
    }
    Some(Example {
        doc: owned(keys.doc),
        model,
        framing,
        request: request?,
        reply: reply?,
        words: words.into_iter().collect::<Option<Vec<_>>>()?.concat(),
        values: values.into_iter().collect::<Option<Vec<_>>>()?.concat(),
        origin: keys.place.into(),
    })
}

fn model(cx: &mut Context<'_, '_>, name: At<&str>) -> Option<ModelId> {
    cx.models.find(name, cx.problems)?;
    cx.device.find_model(&name).ok().or_else(|| {
        cx.error(name.place, format!("`{}` is a set of models", name.value))
            .hint("name one model")
            .fail()
    })
}

fn frame(cx: &mut Context<'_, '_>, text: At<&str>, framing: Framing) -> Option<Vec<u8>> {
    if text.starts_with(':') && framing != Framing::Ascii {
        return cx
            .error(text.place, "this is an ASCII frame")
            .hint("add `framing: ascii` to the example")
            .fail();
    }
    parse_hex_frame(framing, &text).map_or_else(
        |message| {
            cx.error(text.place, message)
                .hint("give two digits a byte, as in `01 03 0000 0001 840A`")
                .fail()
        },
        Some,
    )
}

/// Counts the registers that a note refers to against the limits, since one name can mean many.
fn reserve(cx: &mut Context<'_, '_>, name: At<&str>, count: usize) -> Option<()> {
    (!cx.must_stop()).then_some(())?;
    cx.size = cx.size + Size::of("").times(count);
    let Some(excess) = cx.size.excess() else {
        return Some(());
    };
    cx.is_too_large = true;
    cx.error(
        name.place,
        format!("with its arrays and groups written out, the spec has {excess}"),
    )
    .fail()
}

/// The registers that an example calls `name`, and whether they are an array.
fn registers(
    cx: &mut Context<'_, '_>,
    name: At<&str>,
    model: ModelId,
) -> Option<(Vec<RegisterId>, bool)> {
    let (ids, is_array) = names_unique::find(cx, name, None)?;
    reserve(cx, name, ids.len())?;
    if let Some(model) = models_known::lacking(
        cx,
        ModelSet::only(model),
        cx.device.registers[ids.start].models,
    ) {
        return cx
            .error(
                name.place,
                format!("model `{model}` has no `{}`", name.value),
            )
            .hint("give the example a `model` that has it")
            .fail();
    }
    let ids: Vec<_> = ids.map(RegisterId).collect();
    ids.iter()
        .all(|id| !cx.spoiled.contains(id))
        .then_some((ids, is_array))
}

fn words(
    cx: &mut Context<'_, '_>,
    name: At<&str>,
    text: At<&str>,
    model: ModelId,
) -> Option<Vec<(RegisterId, Vec<u16>)>> {
    let (ids, _) = registers(cx, name, model)?;
    let each = usize::from(cx.device[ids[0]].words);
    if each == 0 {
        return cx
            .error(
                name.place,
                format!("`{}` is derived, so it has no words", name.value),
            )
            .hint("give the words of its inputs")
            .fail();
    }
    let Some(bytes) = parse_hex_frame(Framing::Rtu, &text)
        .ok()
        .filter(|bytes| bytes.len() == 2 * each * ids.len())
    else {
        return cx
            .error(
                text.place,
                format!(
                    "`{}` takes {} in hex",
                    name.value,
                    counted(each * ids.len(), "word")
                ),
            )
            .hint("give four digits a word, in the order they are on the wire")
            .fail();
    };
    let words: Vec<_> = bytes
        .as_chunks()
        .0
        .iter()
        .copied()
        .map(u16::from_be_bytes)
        .collect();
    Some(
        ids.into_iter()
            .zip(words.chunks(each).map(<[u16]>::to_vec))
            .collect(),
    )
}

fn states_a_value(node: Node<'_>) -> bool {
    match node.content {
        Content::Null(_) | Content::Text(_) => true,
        Content::List(nodes) => nodes.iter().copied().any(states_a_value),
        Content::Map(entries) => entries.iter().any(|entry| states_a_value(entry.node)),
    }
}

fn values(
    cx: &mut Context<'_, '_>,
    name: At<&str>,
    node: Node<'_>,
    model: ModelId,
) -> Option<Vec<(RegisterId, Literal)>> {
    let (ids, is_array) = registers(cx, name, model)?;
    if !states_a_value(node) {
        return cx
            .error(
                node.place,
                format!("this says nothing about `{}`", name.value),
            )
            .hint("give its value, or that of at least one field")
            .fail();
    }
    let nodes = match node.content {
        _ if !is_array => &[node],
        Content::List(nodes) if (1..=ids.len()).contains(&nodes.len()) => nodes,
        _ => {
            return cx
                .error(
                    node.place,
                    format!("`{}` is an array of {}", name.value, ids.len()),
                )
                .hint("list the values of its first elements, or name one element")
                .fail();
        }
    };
    Some(
        ids.into_iter()
            .zip(nodes)
            .map(|(id, &node)| (id, literal(&cx.device, node, &cx.device[id].format)))
            .collect(),
    )
}

fn erratum(cx: &mut Context<'_, '_>, keys: &Section<'_, ErratumKeys<'_>>) -> Option<Erratum> {
    let mut registers = Vec::new();
    for &name in keys.registers.iter().flat_map(|list| &list.items) {
        // A register can be named with its group, so a name that both have means the group.
        let group = cx
            .groups
            .get(&name)
            .flatten()
            .map(|group| cx.device[group].registers.clone());
        let ids = group
            .or_else(|| Some(names_unique::find(cx, name, None)?.0))
            .unwrap_or_default();
        reserve(cx, name, ids.len())?;
        registers.extend(ids.map(RegisterId));
    }
    let ErratumKeys {
        place,
        problem,
        reading,
        unconfirmed,
        ..
    } = **keys;
    for text in [place, problem, reading].into_iter().flatten() {
        refuse_blank(cx, text);
    }
    Some(Erratum {
        place: place?.value.to_owned(),
        problem: problem?.value.to_owned(),
        reading: reading?.value.to_owned(),
        registers,
        unconfirmed: is_set(unconfirmed),
    })
}
