//! From a [`Value`] to words, and from words to write requests.

use std::borrow::Borrow;
use std::net::Ipv4Addr;

use bumpalo::Bump;
use regsmith_runtime::define::{self as rt, Encode, Encoder, Snapshot};
use regsmith_runtime::{Request, ValueErrorKind};

use super::hex::parse_hex;
use super::{Codec, Error, Memory, UNLISTED_BITS, Value, Words, decode};
use crate::lower::Lower;
use crate::model::{Conversion, Device, EnumId, Format, Layout, Number, RegisterId, Shape};

/// Whether ranges and lists apply.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Guard {
    /// As for a write.
    On,
    /// As when a device sets its own register: anything that fits is taken.
    Off,
}

impl<D: Borrow<Device>> Codec<D> {
    /// The registers that must be read before `value` can be encoded: the inputs of the scale, and
    /// the register itself where some of its bits are to be kept.
    pub fn needs_before_write(&self, id: RegisterId, value: &Value) -> Vec<RegisterId> {
        let mut needs = self.device().inputs_of(id);
        needs.extend(self.keeps_bits(id, value).then_some(id));
        needs
    }

    fn keeps_bits(&self, id: RegisterId, value: &Value) -> bool {
        let register = &self.device()[id];
        let has_parts = register
            .format
            .number()
            .is_some_and(|number| !number.parts.is_empty());
        register.in_group_read()
            && (has_parts || matches!(value, Value::Fields(_) | Value::List(_)))
    }

    /// The register's words once it holds `value`. It fails with [`Error::lacks_words`] unless
    /// `known` has the words of [`needs_before_write`](Self::needs_before_write).
    pub fn encode(
        &self,
        id: RegisterId,
        value: &Value,
        known: &impl Words,
        guard: Guard,
    ) -> Result<Vec<u16>, Error> {
        let arena = Bump::new();
        let (lower, register) = (self.lower(&arena), &self.device()[id]);
        let def = lower.register(id);
        let (spans, known) = self.gather(id, known);
        let snapshot = Snapshot::new(&spans, &known)?;
        let mut words = vec![0; register.words.into()];
        let kept = snapshot.copy(&def, &mut words);
        let mut encoder = Encoder::new(&def, &mut words, &snapshot).guarded(guard == Guard::On);
        match (&register.format, value) {
            (Format::Number(own), _) => number(lower.device, own, value, &mut encoder)?,
            (Format::Text(_), Value::Text(text)) => encoder.text(text)?,
            (Format::Ipv4, Value::Text(text)) => text
                .parse::<Ipv4Addr>()
                .map_err(|_| MISFIT)?
                .encode(&mut encoder)?,
            (&Format::Layout(layout), &Value::Integer(bits)) => {
                encoder.raw(bits)?;
                // Each field must pass as if it had been given by name.
                let given = decode::fields(lower, &lower.device[layout], &encoder.decoder())?;
                fields(lower, &lower.device[layout], &given, &mut encoder)?;
            }
            (&Format::Layout(layout), _) => {
                fields(lower, &lower.device[layout], value, &mut encoder)?
            }
            (&Format::Records(layout, count), Value::List(records)) if records.len() <= count => {
                let layout = &lower.device[layout];
                for (index, record) in records.iter().enumerate() {
                    fields(
                        lower,
                        layout,
                        record,
                        &mut encoder.record(index, layout.bytes),
                    )?;
                }
            }
            _ => return Err(MISFIT.into()),
        }
        // Reported last, so that a bad value is found without reading anything.
        if self.keeps_bits(id, value) {
            kept?;
        }
        Ok(words)
    }

    /// A register's `words` once it holds the raw integer `raw`, in range or not.
    pub fn encode_raw(
        &self,
        id: RegisterId,
        raw: i128,
        mut words: Vec<u16>,
    ) -> Result<Vec<u16>, Error> {
        let arena = Bump::new();
        let def = self.lower(&arena).register(id);
        Encoder::new(&def, &mut words, &Snapshot::EMPTY)
            .guarded(false)
            .raw(raw)?;
        Ok(words)
    }

    /// Makes a register of `memory` hold `value`, searching for the raw word of a formula.
    pub fn set(
        &self,
        memory: &mut Memory,
        id: RegisterId,
        value: &Value,
        guard: Guard,
    ) -> Result<(), Error> {
        let (device, register) = (self.device(), &self.device()[id]);
        let mut zeroed = Memory::new(device);
        zeroed.store_register(device, id, &vec![0; register.words.into()]);
        let known = (&*memory, &zeroed);
        let words = match register.format.number().map(|number| &number.conversion) {
            Some(Conversion::Formula(_)) if register.words > 0 => self.invert(id, value, &known)?,
            _ => self.encode(id, value, &known, guard)?,
        };
        memory.store_register(device, id, &words);
        Ok(())
    }

    /// The words of the first raw value from 0 to 65535 for which a formula gives `value`.
    fn invert(&self, id: RegisterId, value: &Value, known: &impl Words) -> Result<Vec<u16>, Error> {
        let (arena, device) = (Bump::new(), self.device());
        let def = self.lower(&arena).register(id);
        let (spans, known) = self.gather(id, known);
        let snapshot = Snapshot::new(&spans, &known)?;
        let number = device[id].format.number().ok_or(MISFIT)?;
        let mut words = vec![0; device[id].words.into()];
        snapshot.copy(&def, &mut words)?;
        for raw in (0..=u16::MAX.into()).chain(i16::MIN.into()..0) {
            let mut encoder = Encoder::new(&def, &mut words, &snapshot).guarded(false);
            match encoder
                .raw(raw)
                .and_then(|()| decode::number(device, number, &encoder.decoder()))
            {
                Ok(found) if found.satisfies(value) => return Ok(words),
                Err(error) if error.kind() == ValueErrorKind::WrongLength => {
                    return Err(error.into());
                }
                _ => {}
            }
        }
        Err(ValueErrorKind::NotEncodable.into())
    }

    /// Hands the requests that write a register's encoded `words` to `send`, in order. They carry
    /// the device's pauses; at a broadcast or group id, the caller drops their replies.
    pub fn write_requests<E>(
        &self,
        id: RegisterId,
        words: &[u16],
        send: impl FnMut(Request<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        let arena = Bump::new();
        let def = self.lower(&arena).register(id);
        let pause = self.device()[id]
            .write
            .as_ref()
            .map(|write| write.pause)
            .unwrap_or_default();
        (0..)
            .map_while(|index| def.write_request(words, index))
            .map(|request| request.with_pause(pause))
            .try_for_each(send)
    }
}

/// A value of the wrong kind, which `parse` never gives.
const MISFIT: ValueErrorKind = ValueErrorKind::NotListed;

fn number(
    device: &Device,
    number: &Number,
    value: &Value,
    encoder: &mut Encoder<'_>,
) -> rt::Result<()> {
    let values_of = |id: EnumId| device[id].values.iter();
    let raw_of = |id, name: &str| {
        values_of(id)
            .find(|value| value.name == name)
            .map(|value| value.raw)
            .ok_or(MISFIT)
    };
    match (value, device.shape(number)) {
        (Value::Missing, _) => encoder.missing(),
        (Value::Bool(flag), Shape::Bool) => flag.encode(encoder),
        (Value::Named(name), Shape::Enum(id)) => encoder.variant(raw_of(id, name)?, true),
        (&Value::Integer(raw), Shape::Enum(id)) => {
            encoder.variant(raw, values_of(id).any(|value| value.raw == raw))
        }
        (Value::Named(name), _) => {
            encoder.pattern(raw_of(number.special.ok_or(MISFIT)?, name)? as u64)
        }
        (&Value::Integer(integer), Shape::Integer(_)) => encoder.integer(integer),
        (&Value::Single(single), Shape::Single) => encoder.single(single),
        (_, Shape::Integer(_) | Shape::Single | Shape::Real) => {
            encoder.number(value.to_f64().ok_or(MISFIT)?)
        }
        _ => Err(MISFIT.into()),
    }
}

fn fields(
    lower: Lower<'_>,
    layout: &Layout,
    value: &Value,
    encoder: &mut Encoder<'_>,
) -> Result<(), Error> {
    let Value::Fields(values) = value else {
        return Err(MISFIT.into());
    };
    let field_called = |name: &str| layout.fields.iter().find(|field| field.name == name);
    for (name, value) in values
        .iter()
        .filter(|(name, _)| field_called(name).is_none())
    {
        match (name.as_str(), value) {
            (UNLISTED_BITS, &Value::Integer(bits)) => encoder.all_bits(bits as u64),
            (UNLISTED_BITS, Value::Text(hex)) => {
                encoder.all_bytes(&parse_hex(hex).map_err(|_| MISFIT)?)
            }
            _ => return Err(Error::from(MISFIT).in_field(name)),
        }
    }
    for (name, value) in values {
        if let Some(field) = field_called(name) {
            let outcome = number(
                lower.device,
                &field.number,
                value,
                &mut encoder.field(&lower.field(field)),
            );
            outcome.map_err(|error| Error::from(error).in_field(name))?;
        }
    }
    Ok(())
}
