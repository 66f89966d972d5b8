//! The fields of a register or record each have bits of their own.

use super::bits_in_bounds::{self, positions, width};
use super::context::{Context, owned};
use super::keys_apply::{exclusive, refuse};
use super::numbers_fit::{self, Holder, implied_type};
use crate::live::UNLISTED_BITS;
use crate::load::keys::{Endian, FieldKeys, PartKeys, RecordKeys, RegisterKeys, SpecKeys, Type};
use crate::load::{At, Item, Named, Place, Section};
use crate::model::{Bits, Field, Layout, LayoutId, Number, Owner, Primitive};

type Keys<'a> = Section<'a, FieldKeys<'a>>;

/// What fields are cut from.
#[derive(Clone, Copy)]
enum Whole {
    Integer { bits: u32 },
    Record { bytes: usize, endian: Endian },
}

pub(super) fn declare_records<'a>(cx: &mut Context<'a, '_>, spec: &Section<'a, SpecKeys<'a>>) {
    cx.records.is_complete = spec.trust(&["records"]).is_some();
    for item in spec.records.iter().flat_map(|records| records.items()) {
        let enums_and_lookups = (cx.device.enums.len(), cx.device.lookups.len());
        let id = record(cx, &item);
        if id.is_none() {
            cx.device.enums.truncate(enums_and_lookups.0);
            cx.device.lookups.truncate(enums_and_lookups.1);
        }
        cx.records.insert(&item.name, id);
    }
}

fn record<'a>(
    cx: &mut Context<'a, '_>,
    item: &Item<'a, Section<'a, RecordKeys<'a>>>,
) -> Option<LayoutId> {
    let keys = item.read(cx.problems)?;
    keys.trust(&["endian"])?;
    let bytes = keys.bytes?.0 as usize;
    let endian = keys.endian.map_or(Endian::Big, |endian| endian.value);
    let layout = Layout {
        owner: Owner::Device(item.name.value.to_owned()),
        doc: owned(keys.doc),
        bytes,
        fields: fields(cx, keys.fields.as_ref()?, Whole::Record { bytes, endian })?,
        origin: item.name.place.into(),
    };
    add(cx, layout, item.name.place)
}

/// The layout of a register of `bits` bits that has `fields` or `flags`.
pub(super) fn bit_fields<'a>(
    cx: &mut Context<'a, '_>,
    keys: &Section<'a, RegisterKeys<'a>>,
    bits: u32,
    owner: Owner,
) -> Option<LayoutId> {
    exclusive(
        cx,
        keys,
        &["fields"],
        &["flags"],
        "give each flag as a field with one bit",
    )?;
    let fields = match &keys.fields {
        Some(named) => fields(cx, named, Whole::Integer { bits })?,
        None => flags(cx, keys, bits)?,
    };
    add(
        cx,
        Layout {
            owner,
            doc: None,
            bytes: bits as usize / 8,
            fields,
            origin: keys.place.into(),
        },
        keys.place,
    )
}

fn add(cx: &mut Context<'_, '_>, layout: Layout, place: Place) -> Option<LayoutId> {
    if layout.fields.is_empty() {
        return cx
            .error(place, "this has no named field")
            .hint("name at least one")
            .fail();
    }
    if let Some(field) = layout.fields.iter().find(|own| own.name == UNLISTED_BITS) {
        return cx
            .error(
                field.origin.clone(),
                format!("a field cannot be called `{UNLISTED_BITS}`"),
            )
            .hint("that is the name of the bits that no field covers; rename it or leave it out")
            .fail();
    }
    cx.device.layouts.push(layout);
    Some(LayoutId(cx.device.layouts.len() - 1))
}

fn flags(cx: &mut Context<'_, '_>, keys: &RegisterKeys<'_>, bits: u32) -> Option<Vec<Field>> {
    let flags = &keys.flags.as_ref()?.items;
    if let Some(extra) = flags.get(bits as usize) {
        return cx
            .error(
                extra.place,
                format!("there are {} flags for {bits} bits", flags.len()),
            )
            .hint("a wider `type` such as `u32` gives more bits")
            .fail();
    }
    let named = flags.iter().zip(0..).filter_map(|(flag, bit)| {
        let parts = vec![Bits {
            bytes: None,
            little_endian: false,
            low: bit,
            high: bit,
        }];
        let number = Number {
            primitive: Primitive::Bool,
            parts,
            ..Number::default()
        };
        Some(Field {
            name: flag.value?.0.to_owned(),
            doc: None,
            label: None,
            number,
            origin: flag.place.into(),
        })
    });
    Some(named.collect())
}

fn fields<'a>(
    cx: &mut Context<'a, '_>,
    named: &Named<'a, Keys<'a>>,
    whole: Whole,
) -> Option<Vec<Field>> {
    let layout = LayoutId(cx.device.layouts.len());
    let mut owners = vec![
        None;
        match whole {
            Whole::Integer { bits } => bits as usize,
            Whole::Record { bytes, .. } => bytes * 8,
        }
    ];
    let fields = named.items().enumerate().map(|(index, item)| {
        let keys = item.read(cx.problems)?;
        let parts = parts(cx, &keys, whole)?;
        let claimed = claim(cx, &mut owners, item.name, &parts);
        keys.trust_all()?;
        let width = width(&parts);
        let holder = Holder {
            primitive: primitive(cx, &keys, width)?,
            parts,
            width,
            owner: Owner::Field(layout, index),
            shared: None,
        };
        let number = numbers_fit::check(cx, &keys, &keys.number, holder)?;
        claimed?;
        let name = item.name.value.to_owned();
        Some(Field {
            name,
            doc: owned(keys.doc),
            label: owned(keys.label),
            number,
            origin: item.name.place.into(),
        })
    });
    fields.collect::<Vec<_>>().into_iter().collect()
}

fn parts<'a>(cx: &mut Context<'a, '_>, keys: &Keys<'a>, whole: Whole) -> Option<Vec<Bits>> {
    keys.trust(&["bits", "bytes", "endian", "parts"])?;
    let (length, endian) = match whole {
        Whole::Record { bytes, endian } => (bytes, keys.endian.map_or(endian, |own| own.value)),
        Whole::Integer { bits: width } => {
            refuse(
                cx,
                keys,
                &["bytes", "endian", "parts"],
                "a field of a register",
                "use `bits`, or declare a record",
            )?;
            let Some(bits) = keys.bits else {
                keys.trust_all()?;
                return cx
                    .error(keys.place, "a field needs `bits`")
                    .hint("write `bits: 3` or `bits: 4..6`; bit 0 is the lowest")
                    .fail();
            };
            return Some(vec![bits_in_bounds::of_integer(cx, bits, width)?]);
        }
    };
    exclusive(
        cx,
        keys,
        &["parts"],
        &["bytes", "bits"],
        "give it within each part",
    )?;
    if let Some(bytes) = keys.bytes {
        return Some(vec![bits_in_bounds::of_record(
            cx,
            bytes,
            keys.bits,
            endian == Endian::Little,
            length,
        )?]);
    }
    let Some(list) = &keys.parts else {
        keys.trust_all()?;
        return cx
            .error(keys.place, "a field of a record needs `bytes` or `parts`")
            .hint("write `bytes: 3` or `bytes: 4..5`, counted from 0")
            .fail();
    };
    let part = |part: &At<Section<'a, PartKeys<'a>>>| {
        part.trust_all()?;
        let is_little = part.endian.map_or(endian, |own| own.value) == Endian::Little;
        bits_in_bounds::of_record(cx, part.bytes?, part.bits, is_little, length)
    };
    let parts: Vec<_> = list.items.iter().map(part).collect::<Option<_>>()?;
    match width(&parts) {
        ..=64 => Some(parts),
        width => cx
            .error(list.place, format!("these parts have {width} bits"))
            .hint("a field has at most 64")
            .fail(),
    }
}

fn claim<'a>(
    cx: &mut Context<'a, '_>,
    owners: &mut [Option<At<&'a str>>],
    name: At<&'a str>,
    parts: &[Bits],
) -> Option<()> {
    for (part, position) in parts
        .iter()
        .flat_map(|&part| positions(part).map(move |position| (part, position)))
    {
        if let Some(other) = owners[position] {
            let bit = match part.bytes {
                None => format!("bit {position}"),
                Some(_) => format!("bit {} of byte {}", position % 8, position / 8),
            };
            return cx
                .error(
                    name.place,
                    format!("fields `{}` and `{}` share {bit}", other.value, name.value),
                )
                .other(other.place, "the other field")
                .hint("a range includes both of its ends")
                .fail();
        }
        owners[position] = Some(name);
    }
    Some(())
}

fn primitive(cx: &mut Context<'_, '_>, keys: &Keys<'_>, width: u32) -> Option<At<Primitive>> {
    match keys.kind {
        Some(At {
            value: Type::Number(primitive),
            place,
        }) => Some(place.with(primitive)),
        Some(other) => cx
            .error(other.place, "a field is a number, a bool or an enum")
            .hint("give text or an IP address a register of its own")
            .fail(),
        None => {
            let smallest = [Primitive::U8, Primitive::U16, Primitive::U32]
                .into_iter()
                .find(|primitive| width <= primitive.bits());
            Some(implied_type(
                keys,
                width,
                smallest.unwrap_or(Primitive::U64),
                keys.place,
            ))
        }
    }
}
