//! An array stays within the address space and the limits, and its lists have an entry an element.

use super::addresses_valid::moved;
use super::context::{Context, is_set};
use super::keys_apply::refuse;
use super::notes_resolved::literal;
use super::registers_built::Keys;
use crate::error::counted;
use crate::limits::REGISTERS;
use crate::load::{Content, Node, Place, Size};
use crate::model::{Element, Literal, Register, RegisterId, Source};

/// Counts a register, or all elements of an array, against the limits before they are written out.
pub(super) fn reserve(cx: &mut Context<'_, '_>, keys: &Keys<'_>, place: Place) -> Option<()> {
    let count = keys.count.map_or(1, |count| count.0 as usize);
    let size =
        |size: Size, entry: &crate::load::Entry<'_>| match (entry.key.value, entry.node.content) {
            // Elements share these, or take one entry each.
            ("enum" | "lookup" | "special" | "fields" | "flags", _)
            | ("label" | "default" | "example", Content::List(_)) => size + entry.node.size(),
            _ => size + entry.node.size().times(count),
        };
    cx.size = keys.entries().iter().fold(cx.size, size);
    cx.declared += count;
    let too_many = (cx.declared > REGISTERS).then(|| format!("more than {REGISTERS} registers"));
    let Some(excess) = too_many.or(cx.size.excess()) else {
        return Some(());
    };
    cx.is_too_large = true;
    cx.error(
        place,
        format!("with its arrays and repeats written out, the spec has {excess}"),
    )
    .hint("split it into several specs")
    .fail()
}

/// The elements of the array that starts with `first`, or just `first` if there is no `count`.
pub(super) fn elements(
    cx: &mut Context<'_, '_>,
    keys: &Keys<'_>,
    first: Register,
    place: Place,
) -> Option<Vec<Register>> {
    keys.trust(&["count", "first", "stride"])?;
    let Some(count) = keys.count.map(|count| count.0 as usize) else {
        refuse(
            cx,
            keys,
            &["first", "stride"],
            "a register that is not an array",
            "add `count`",
        )?;
        return Some(vec![first]);
    };
    let stride = keys.stride.map_or(first.words.into(), |stride| stride.0);
    if let Some(given) = keys
        .stride
        .filter(|_| stride < u32::from(first.words) && !is_set(keys.paged))
    {
        return cx
            .error(
                given.place,
                format!(
                    "elements of {} overlap at a stride of {stride}",
                    counted(first.words, "word")
                ),
            )
            .hint("if each address returns a whole element, add `paged: true`")
            .fail();
    }
    let words = if first.paged { 1 } else { first.words };
    let start = keys.first.map_or(1, |first| first.0 as usize);
    let element = |index: usize| {
        let shift = index as i64 * i64::from(stride);
        let mut element = first.clone();
        element.name = format!("{}_{}", first.name, start + index);
        element.element = Some(Element {
            array: first.name.clone(),
            index,
            count,
        });
        if let Source::Adjacent(address) = &mut element.source {
            *address = moved(cx, address, shift, words, place)?;
        }
        if let Some(write) = &mut element.write {
            write.address = moved(cx, &write.address, shift, words, place)?;
        }
        Some(element)
    };
    (0..count).map(element).collect()
}

/// Gives each element its label, default and example, and the one of `originals` that it repeats.
pub(super) fn describe(
    cx: &mut Context<'_, '_>,
    keys: &Keys<'_>,
    elements: &mut [Register],
    originals: std::ops::Range<usize>,
) -> Option<()> {
    let (count, is_array) = (elements.len(), keys.count.is_some());
    let mut one_each = |key: &str, length: usize, place: Place| match (is_array, length == count) {
        (true, true) => Some(()),
        (true, false) => cx
            .error(
                place,
                format!("`{key}` lists {length} for {}", counted(count, "element")),
            )
            .hint("give one entry for each element, or one value for them all")
            .fail(),
        (false, _) => cx
            .error(place, format!("only an array has a list as its `{key}`"))
            .hint("add `count`, or put quotes around text that starts with `[`")
            .fail(),
    };
    let labels = keys
        .label
        .as_ref()
        .filter(|labels| labels.is_list)
        .map_or(Some(()), |labels| {
            one_each("label", labels.items.len(), labels.place)
        });
    let lists =
        [("default", keys.default), ("example", keys.example)].map(|(key, node)| {
            match node.map(|node| (node.content, node.place)) {
                Some((Content::List(nodes), place)) if is_array => {
                    one_each(key, nodes.len(), place)
                }
                _ => Some(()),
            }
        });
    labels.and(lists[0]).and(lists[1])?;
    let mut texts = keys.label.iter().flat_map(|labels| &labels.items);
    if let Some(label) = texts.find(|label| !is_array && label.contains("{n}")) {
        return cx
            .error(
                label.place,
                "only an element of an array has a number for `{n}`",
            )
            .hint("add `count`, or write the number out")
            .fail();
    }

    let start = keys.first.map_or(1, |first| first.0 as usize);
    for (index, element) in elements.iter_mut().enumerate() {
        let value = |node: Node<'_>| -> Literal {
            match node.content {
                Content::List(nodes) if is_array => {
                    literal(&cx.device, nodes[index], &element.format)
                }
                _ => literal(&cx.device, node, &element.format),
            }
        };
        (element.default, element.example) = (
            keys.default.map(|node| value(*node)),
            keys.example.map(|node| value(*node)),
        );
        let label = keys
            .label
            .as_ref()
            .map(|labels| labels.items[if labels.is_list { index } else { 0 }].value);
        element.label = label
            .filter(|label| !label.is_empty())
            .map(|label| match is_array {
                true => label.replace("{n}", &(start + index).to_string()),
                false => label.to_owned(),
            });
        element.repeats = originals.clone().nth(index).map(RegisterId);
    }
    Some(())
}
