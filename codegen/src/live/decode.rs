//! From words to a [`Value`].

use std::borrow::Borrow;
use std::net::Ipv4Addr;

use bumpalo::Bump;
use regsmith_runtime::define::{self as rt, Decoder, Rest, Snapshot, Value as _};

use super::{Codec, Error, UNLISTED_BITS, Value, Words};
use crate::lower::Lower;
use crate::model::{Device, EnumId, Format, Layout, Number, RegisterId, Shape};
use crate::plan::{Span, own_spans};

/// Room for the longest text: 250 bytes of Latin-1.
const LONGEST_TEXT: usize = 500;
/// The bytes of the longest reply.
const LONGEST_RECORD: usize = regsmith_runtime::MAX_PDU;

impl<D: Borrow<Device>> Codec<D> {
    /// The value of a register. It fails with [`Error::lacks_words`] unless `words` has the
    /// register's words and those of its inputs.
    pub fn decode(&self, id: RegisterId, words: &impl Words) -> Result<Value, Error> {
        let arena = Bump::new();
        let lower = self.lower(&arena);
        let (spans, words) = self.gather(id, words);
        Snapshot::new(&spans, &words)?.decode(&lower.register(id), |decoder| {
            Ok(match self.device()[id].format {
                Format::Number(ref own) => number(lower.device, own, decoder).map_err(Error::from),
                Format::Text(_) => Ok(Value::Text(decoder.text::<LONGEST_TEXT>()?.to_string())),
                Format::Ipv4 => Ok(Value::Text(Ipv4Addr::decode(decoder)?.to_string())),
                Format::Layout(layout) => fields(lower, &lower.device[layout], decoder),
                Format::Records(layout, count) => {
                    let layout = &lower.device[layout];
                    let records = (0..count)
                        .map(|index| fields(lower, layout, &decoder.record(index, layout.bytes)));
                    records.collect::<Result<_, _>>().map(Value::List)
                }
            })
        })?
    }

    /// The value of one raw step of a register, which may depend on its inputs in `words`.
    pub fn scale(&self, id: RegisterId, words: &impl Words) -> Result<f64, Error> {
        let arena = Bump::new();
        let def = self.lower(&arena).register(id);
        let (spans, words) = self.gather(id, words);
        Ok(Snapshot::new(&spans, &words)?.decode(&def, |decoder| decoder.scale())?)
    }

    /// Whatever `source` has of the words of a register and its inputs.
    pub(super) fn gather(&self, id: RegisterId, source: &impl Words) -> (Vec<Span>, Vec<u16>) {
        let device = self.device();
        let involved = || [id].into_iter().chain(device.inputs_of(id));
        let together = involved().filter_map(|id| self.planner.together(device, id));
        let own = involved().flat_map(|id| own_spans(device, &device[id]));
        let (mut spans, mut words) = (Vec::new(), Vec::new());
        for span in together.chain(own) {
            if let Some(found) = source
                .get(span)
                .filter(|found| found.len() == usize::from(span.count()))
            {
                spans.push(span);
                words.extend(found);
            }
        }
        (spans, words)
    }
}

pub(super) fn number(device: &Device, number: &Number, decoder: &Decoder<'_>) -> rt::Result<Value> {
    let name_of = |id: EnumId, raw| {
        let named = device[id].values.iter().find(|value| value.raw == raw)?;
        Some(Value::Named(named.name.clone()))
    };
    let value = decoder.optional(|decoder| {
        if let Some(name) = number
            .special
            .and_then(|special| name_of(special, decoder.pattern().into()))
        {
            return Ok(name);
        }
        match device.shape(number) {
            Shape::Bool => bool::decode(decoder).map(Value::Bool),
            Shape::Integer(_) => decoder.integer().map(Value::Integer),
            Shape::Single => f32::decode(decoder).map(Value::Single),
            Shape::Real => f64::decode(decoder).map(Value::Real),
            Shape::Enum(id) => decoder
                .raw()
                .map(|raw| name_of(id, raw).unwrap_or(Value::Integer(raw))),
        }
    })?;
    Ok(value.unwrap_or(Value::Missing))
}

pub(super) fn fields(
    lower: Lower<'_>,
    layout: &Layout,
    decoder: &Decoder<'_>,
) -> Result<Value, Error> {
    let defs: Vec<_> = layout
        .fields
        .iter()
        .map(|field| lower.field(field))
        .collect();
    let mut values = Vec::new();
    for (field, def) in layout.fields.iter().zip(&defs) {
        let value = number(lower.device, &field.number, &decoder.field(def));
        values.push((
            field.name.clone(),
            value.map_err(|error| Error::from(error).in_field(&field.name))?,
        ));
    }

    let unlisted = if layout.is_record() {
        let bytes = &rest::<[u8; LONGEST_RECORD]>(decoder, &defs)[..layout.bytes];
        let hex = || Value::Text(bytes.iter().map(|byte| format!("{byte:02X}")).collect());
        bytes.iter().any(|&byte| byte != 0).then(hex)
    } else {
        Some(rest::<u64>(decoder, &defs))
            .filter(|&bits| bits != 0)
            .map(|bits| Value::Integer(bits.into()))
    };
    values.extend(unlisted.map(|bits| (UNLISTED_BITS.to_owned(), bits)));
    Ok(Value::Fields(values))
}

/// The bits that none of `fields` covers.
fn rest<R: Rest>(decoder: &Decoder<'_>, fields: &[rt::Def<'_>]) -> R {
    let mut rest = R::all(decoder);
    fields.iter().for_each(|field| rest.remove(field));
    rest
}
