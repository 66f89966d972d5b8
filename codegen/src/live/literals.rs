//! Proving a spec by its defaults and example values.

use std::collections::HashSet;

use regsmith_runtime::ValueErrorKind;

use super::examples::Problem;
use super::{Codec, Guard, Memory, Value, parse};
use crate::model::{
    Conversion, Device, Format, Literal, LiteralKind, Number, Ratio, RegisterId, show_number,
};

/// A problem, with advice where there is some for just its kind.
type Hinted = (Problem, Option<String>);

/// Every `default` and `example` that its register cannot hold.
pub fn check_literals(device: &Device) -> Vec<Hinted> {
    let codec = Codec::new(device);
    let mut problems = Vec::new();
    let mut checked = HashSet::new();
    for id in device.register_ids() {
        let register = &device[id];
        let row = id.0 - register.element.as_ref().map_or(0, |element| element.index);
        let is_log = device
            .window_of(id)
            .is_some_and(|window| window.count.is_some());
        let examples = match &register.example {
            Some(Literal {
                kind: LiteralKind::List(entries),
                ..
            }) if is_log => entries.as_slice(),
            example => example.as_slice(),
        };
        let literals = register.default.iter().map(|literal| ("default", literal));
        for (key, literal) in literals.chain(examples.iter().map(|literal| ("example", literal))) {
            // Elements differ only in their addresses, so one value for them all is checked once.
            if register.element.is_none() || checked.insert((row, key, literal.origin.clone())) {
                problems.extend(check_literal(&codec, id, key, literal).err());
            }
        }
    }
    // Elements and copies share their literals.
    problems.sort_by_key(|((origin, _), _)| origin.start);
    problems.dedup_by_key(|((origin, _), _)| origin.start);
    problems
}

fn check_literal(
    codec: &Codec<&Device>,
    id: RegisterId,
    key: &str,
    literal: &Literal,
) -> Result<(), Hinted> {
    let device = codec.device();
    let value = parse(device, id, literal).map_err(|error| (error.into(), None))?;
    let mut memory = Memory::new(device);
    for input in device.inputs_of(id) {
        let (default, example) = (
            device[input].default.as_ref(),
            device[input].example.as_ref(),
        );
        let own = if key == "default" {
            default.or(example)
        } else {
            example.or(default)
        };
        if let Some(Ok(value)) = own.map(|own| parse(device, input, own)) {
            // A bad one is reported with its own register.
            let _ = codec.set(&mut memory, input, &value, Guard::Off);
        }
    }
    // A device may well report a value that it does not list or that cannot be written.
    let guard = if key == "example" && !device[id].access.writable() && !has_range(device, id) {
        Guard::Off
    } else {
        Guard::On
    };
    let name = &device[id].name;
    let (message, hint) = match codec.set(&mut memory, id, &value, guard) {
        Err(error) if !error.lacks_words() => {
            let hint = match error.cause.kind() {
                ValueErrorKind::NotEncodable => Some("give its inputs one instead"),
                ValueErrorKind::OutOfRange
                    if has_range(device, id) && !matches!(value, Value::Named(_)) =>
                {
                    Some(
                        "a value with a meaning of its own goes under `special`, as in `special: { 0: off }` with `default: off`; any other is in the register's unit and within its range",
                    )
                }
                _ => None,
            };
            (
                format!("`{name}` cannot have the {key} {value}: {error}"),
                hint.map(str::to_owned),
            )
        }
        _ => {
            let Some((step, nearest)) = missed_step(device, &device[id].format, &value, key) else {
                return Ok(());
            };
            let (step, nearest) = (show_number(step), show_number(nearest));
            (
                format!("the {key} {value} of `{name}` is between steps of {step}"),
                Some(format!(
                    "the nearest step is {nearest}; write that, or check `scale`"
                )),
            )
        }
    };
    Err(((literal.origin.clone(), message), hint))
}

fn has_range(device: &Device, id: RegisterId) -> bool {
    device[id]
        .format
        .number()
        .is_some_and(|number| number.range.is_some() || number.raw_range.is_some())
}

/// The step, and the nearest value on one, of the first number that a write would visibly round.
fn missed_step(
    device: &Device,
    format: &Format,
    value: &Value,
    key: &str,
) -> Option<(Ratio, Ratio)> {
    match (value, format.layout()) {
        (Value::List(records), _) => {
            (records.iter()).find_map(|record| missed_step(device, format, record, key))
        }
        (Value::Fields(values), Some(layout)) => values.iter().find_map(|(name, value)| {
            let field = device[layout].fields.iter().find(|own| own.name == *name)?;
            missed_by(&field.number, value, key)
        }),
        _ => missed_by(format.number()?, value, key),
    }
}

fn missed_by(number: &Number, value: &Value, key: &str) -> Option<(Ratio, Ratio)> {
    let (&Value::Real(value), false) = (value, number.primitive.is_float()) else {
        return None;
    };
    let (step, offset) = match number.conversion {
        Conversion::None => (Ratio::ONE, Ratio::ZERO),
        // An example need only be believable.
        Conversion::Linear { scale, offset } if key == "default" => (scale, offset),
        _ => return None,
    };
    let steps = ((value - offset.to_f64()) / step.to_f64()).round();
    let nearest = Ratio::from(steps as i128)
        .checked_mul(step)?
        .checked_add(offset)?;
    // With steps such as 100/32767, a manual gives the value that rounds to its last digit.
    let digits = value.to_string();
    let decimals = digits
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len());
    let slack =
        0.499 / 10_f64.powi(decimals as i32) + (value.abs() + offset.to_f64().abs()) * 1e-14;
    ((nearest.to_f64() - value).abs() > slack).then_some((step, nearest))
}
