//! Proving a spec by its manual's worked examples.

use std::collections::HashSet;

use super::{Codec, Error, Explanation, Memory, ParseError, Value, parse};
use crate::model::{Device, Example, Literal, Origin, RegisterId};

pub(super) type Problem = (Origin, String);

impl From<ParseError> for Problem {
    fn from(error: ParseError) -> Self {
        (error.origin, error.message)
    }
}

/// Every worked example that does not come out as the spec says.
pub fn run_examples(device: &Device) -> Vec<Problem> {
    let codec = Codec::new(device);
    device
        .examples
        .iter()
        .flat_map(|example| run(&codec, example))
        .collect()
}

fn run(codec: &Codec<&Device>, example: &Example) -> Vec<Problem> {
    let device = codec.device();
    let mut memory = Memory::new(device);
    for (id, words) in &example.words {
        memory.store_register(device, *id, words);
    }
    let frames = example
        .request
        .as_deref()
        .map(|request| (request, example.reply.as_deref()));
    let explained =
        frames.map(|frames| codec.explain(example.model, example.framing, frames, &memory));
    let explanation = match explained.transpose() {
        Ok(explanation) => explanation,
        Err(message) => return vec![(example.origin.clone(), message)],
    };
    let in_frames = explanation
        .iter()
        .flat_map(|explanation| &explanation.values);
    let found = |id| match in_frames.clone().find(|(own, _)| *own == id) {
        Some((_, value)) => value.clone(),
        None => codec.decode(id, &memory),
    };
    let mut problems: Vec<_> = (example.values.iter())
        .filter_map(|(id, literal)| compare(device, *id, literal, found(*id)).err())
        .collect();
    if let Some(frames) = explanation.as_ref().filter(|_| problems.is_empty()) {
        let flaw = unserved(device, frames).or_else(|| ignored(device, example, frames));
        problems.extend(flaw.map(|message| (example.origin.clone(), message)));
    }
    problems
}

/// Why the device that the spec describes would refuse the request, unless the reply shows that.
fn unserved(device: &Device, frames: &Explanation) -> Option<String> {
    const DIAGNOSTICS: u8 = 8;
    let function = frames.function;
    if frames.exception.is_some() {
        None
    } else if !device.modbus.functions.contains(&function) {
        Some(format!(
            "this example uses function {function}, which the device lacks"
        ))
    } else {
        (frames.registers.is_empty() && function != DIAGNOSTICS).then(|| {
            format!("this request covers no whole register that function {function} can reach")
        })
    }
}

/// What an example with frames gives that has no part in proving its values.
fn ignored(device: &Device, example: &Example, frames: &Explanation) -> Option<String> {
    let needed: HashSet<_> = (example.values.iter())
        .flat_map(|&(id, _)| device.inputs_of(id).into_iter().chain([id]))
        .collect();
    let is_in_frames = |id: &RegisterId| frames.values.iter().any(|(own, _)| own == id);
    let mut words = example.words.iter().map(|(id, _)| id);
    if let Some(&id) = words.find(|id| is_in_frames(id) || !needed.contains(id)) {
        let name = &device[id].name;
        return Some(format!(
            "the `words` of `{name}` are not used: the frames hold them, or no value needs them"
        ));
    }
    (!needed.is_empty() && !needed.iter().any(is_in_frames))
        .then(|| "none of this example's values comes from its frames".to_owned())
}

fn compare(
    device: &Device,
    id: RegisterId,
    literal: &Literal,
    found: Result<Value, Error>,
) -> Result<(), Problem> {
    let (name, expected) = (&device[id].name, parse(device, id, literal)?);
    let message = match found {
        Ok(found) if found.satisfies(&expected) => return Ok(()),
        Ok(found) => {
            let (path, found, expected) = first_difference(&found, &expected);
            format!("this example gives `{name}{path}` = {found}, not {expected}")
        }
        Err(error) if error.lacks_words() => {
            format!("this example does not hold the words of `{name}` and its inputs")
        }
        Err(error) => format!("this example gives no value for `{name}`: {error}"),
    };
    Err((literal.origin.clone(), message))
}

/// The innermost part that differs, with the path to it.
fn first_difference<'a>(found: &'a Value, expected: &'a Value) -> (String, &'a Value, &'a Value) {
    let pairs: Vec<_> = match (found, expected) {
        (Value::List(found), Value::List(expected)) => found
            .iter()
            .zip(expected)
            .zip(1..)
            .map(|((found, expected), number)| (format!("[{number}]"), found, expected))
            .collect(),
        (Value::Fields(found), Value::Fields(expected)) => expected
            .iter()
            .filter_map(|(name, expected)| {
                Some((
                    format!(".{name}"),
                    &found.iter().find(|field| field.0 == *name)?.1,
                    expected,
                ))
            })
            .collect(),
        _ => Vec::new(),
    };
    match pairs
        .into_iter()
        .find(|(_, found, expected)| !found.satisfies(expected))
    {
        Some((step, found, expected)) => {
            let (rest, found, expected) = first_difference(found, expected);
            (step + &rest, found, expected)
        }
        None => (String::new(), found, expected),
    }
}
