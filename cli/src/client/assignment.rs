//! From `NAME=VALUE` to the words that will be written.

use regsmith_codegen::live::{self, Guard, Memory, Replies, Value, Words};
use regsmith_codegen::model::{Device, Literal, LiteralKind, RegisterId};
use regsmith_codegen::plan::own_spans;
use regsmith_runtime::ValueErrorKind;

use super::Codec;
use super::session::Failure;
use super::target::{Place, Target, needs_selectors};
use crate::error::{Error, Result};
use crate::show::{self, Shown};

/// One register's new value.
pub(crate) struct Assignment {
    /// The register, or each of its fields that was named, with the value as it was typed.
    pub(crate) parts: Vec<(Target, String)>,
    value: Value,
}

/// An assignment that is ready to be sent.
pub(crate) struct Encoded {
    pub(crate) words: Vec<u16>,
    /// `name = value` for each part, after rounding.
    pub(crate) summary: String,
}

impl Assignment {
    /// Checks all that can be checked without the device, and reports every mistake.
    pub(crate) fn parse_all(codec: &Codec<'_>, typed: &[(String, String)]) -> Result<Vec<Self>> {
        let (mut assignments, mut mistakes) = (Vec::<Self>::new(), Vec::new());
        for (name, text) in typed {
            let parsed = Target::parse(codec, name).and_then(|targets| {
                let parse = |target| Self::parse(codec, target, text);
                targets.into_iter().map(parse).collect::<Result<Vec<_>>>()
            });
            match parsed {
                Ok(parsed) => parsed
                    .into_iter()
                    .for_each(|next| next.append_to(&mut assignments)),
                Err(Error::Failed(mistake)) => mistakes.push(mistake),
                Err(error) => return Err(error),
            }
        }
        if mistakes.is_empty() {
            mistakes.extend(
                assignments
                    .iter()
                    .filter_map(|own| own.loses_bits(codec.device())),
            );
        }
        if mistakes.is_empty() {
            Ok(assignments)
        } else {
            Err(Error::failed(mistakes.join("\n") + "\nnothing was written"))
        }
    }

    fn parse(codec: &Codec<'_>, target: Target, text: &str) -> Result<Self> {
        let (device, id) = (codec.device(), target.register);
        let name = target.name(device);
        if !device[id].access.writable() {
            return Err(Error::failed(format!("`{name}` is read-only")));
        }
        if target.place == Place::WholeLog {
            return Err(Error::failed(needs_selectors(device, id)));
        }
        let mut literal = Literal::from(text);
        if let Some(field) = target.field(device) {
            literal.kind = LiteralKind::Map(vec![(field.name.clone(), text.into())]);
        }
        let value = live::parse(device, id, &literal)
            .map_err(|error| Error::failed(format!("{name}: {error}")))?;
        let assignment = Self {
            parts: vec![(target, text.to_owned())],
            value,
        };
        match codec.encode(id, &assignment.value, &Replies::default(), Guard::On) {
            Err(error) if !error.lacks_words() => {
                Err(Error::failed(assignment.refusal(device, &error)))
            }
            _ => Ok(assignment),
        }
    }

    /// Different fields of one register that are named in a row change in one write.
    fn append_to(self, assignments: &mut Vec<Self>) {
        let target = self.target();
        if let Some(last) = assignments.last_mut()
            && last.parts.iter().all(|(own, _)| {
                (own.register, &own.place) == (target.register, &target.place)
                    && own.field != target.field
            })
            && let (Value::Fields(fields), Value::Fields(more)) = (&mut last.value, &self.value)
        {
            fields.extend(more.iter().cloned());
            last.parts.extend(self.parts);
        } else {
            assignments.push(self);
        }
    }

    /// The other bits of a register cannot be kept where reading it changes the device.
    fn loses_bits(&self, device: &Device) -> Option<String> {
        let id = self.target().register;
        let register = &device[id];
        let is_partial = match (&self.value, register.format.layout()) {
            (Value::Fields(given), Some(layout)) => given.len() < device[layout].fields.len(),
            _ => false,
        };
        (is_partial && register.access.readable() && !register.in_group_read()).then(|| {
            format!(
                "`{}` cannot be read without a side effect, so give all its fields",
                device.full_name(id)
            )
        })
    }

    /// Its register and entry.
    pub(crate) fn target(&self) -> &Target {
        &self.parts[0].0
    }

    /// The registers whose present words it depends on.
    pub(crate) fn needs(&self, codec: &Codec<'_>) -> Vec<RegisterId> {
        codec.needs_before_write(self.target().register, &self.value)
    }

    pub(crate) fn as_typed(&self, device: &Device) -> String {
        let part = |(target, text): &(Target, String)| format!("{} = {text}", target.name(device));
        self.parts.iter().map(part).collect::<Vec<_>>().join(", ")
    }

    fn refusal(&self, device: &Device, error: &live::Error) -> String {
        let is_unlisted = error.cause.kind() == ValueErrorKind::NotListed && self.parts.len() == 1;
        let number = self.target().number(device).filter(|_| is_unlisted);
        let choices = number.and_then(|number| show::choices(device, number));
        let hint = choices
            .map(|choices| format!("; it takes {choices}"))
            .unwrap_or_default();
        format!("{}: {}{hint}", self.as_typed(device), show::cause(error))
    }

    pub(crate) fn encode(&self, codec: &Codec<'_>, known: &impl Words) -> Result<Encoded, Failure> {
        let (device, id) = (codec.device(), self.target().register);
        let refuse = |error| Failure::other(self.refusal(device, &error));
        let words = codec
            .encode(id, &self.value, known, Guard::On)
            .map_err(refuse)?;

        let mut after = Memory::new(device);
        copy(device, &device.inputs_of(id), known, &mut after);
        after.store_register(device, id, &words);
        let mut parts = Vec::new();
        for (target, text) in &self.parts {
            let shown = Shown::decode(codec, target, &after).map_err(refuse)?;
            let mut part = format!("{} = {}", target.name(device), shown.quoted());
            if shown.differs_from(self.typed_number(device, target)) {
                part += &format!(" (rounded from {})", text.trim());
            }
            parts.push(part);
        }
        Ok(Encoded {
            words,
            summary: parts.join(", "),
        })
    }

    fn typed_number(&self, device: &Device, target: &Target) -> Option<f64> {
        match (&self.value, target.field(device)) {
            (Value::Fields(fields), Some(field)) => {
                fields.iter().find(|own| own.0 == field.name)?.1.to_f64()
            }
            (value, _) => value.to_f64(),
        }
    }
}

/// Encodes each assignment for the device as the earlier ones will have left it.
pub(crate) fn encode_all(
    codec: &Codec<'_>,
    assignments: &[Assignment],
    mut read: impl FnMut(&[RegisterId]) -> Result<Replies, Failure>,
) -> Result<Vec<Encoded>, Failure> {
    let device = codec.device();
    let mut encoded = Vec::<Encoded>::new();
    let mut expected = Memory::new(device);
    for assignment in assignments {
        let mut needs = assignment.needs(codec);
        needs.retain(|&id| words_of(device, id, &expected).is_none());
        if !needs.is_empty() {
            let replies =
                read(&needs).map_err(|failure| failure.within(assignment.as_typed(device)))?;
            copy(device, &needs, &replies, &mut expected);
        }
        encoded.push(assignment.encode(codec, &expected)?);
        // A command word that cannot be read does not hold what was last sent to it.
        let id = assignment.target().register;
        if let Some(last) = encoded.last().filter(|_| device[id].in_group_read()) {
            expected.store_register(device, id, &last.words);
        }
    }
    Ok(encoded)
}

fn words_of(device: &Device, id: RegisterId, source: &impl Words) -> Option<Vec<u16>> {
    let spans = own_spans(device, &device[id]).into_iter();
    let words: Option<Vec<_>> = spans.map(|span| source.get(span)).collect();
    words.map(|words| words.concat())
}

/// Gives `memory` the words of `registers` that it does not have yet.
fn copy(device: &Device, registers: &[RegisterId], source: &impl Words, memory: &mut Memory) {
    for &id in registers {
        let Some(mut words) = words_of(device, id, source) else {
            continue;
        };
        // An alias may have set some of them.
        let spans = own_spans(device, &device[id]).into_iter();
        let cells = spans.flat_map(|span| {
            (0..span.count()).map(move |at| span.moved(span.address().wrapping_add(at), 1))
        });
        for (word, cell) in words.iter_mut().zip(cells).filter(|_| !device[id].paged) {
            *word = memory.get(cell).map_or(*word, |held| held[0]);
        }
        memory.store_register(device, id, &words);
    }
}
