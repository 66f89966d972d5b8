//! From what a person typed to a [`Value`].

use std::fmt;
use std::net::Ipv4Addr;

use super::Value;
use crate::model::{
    Device, Enum, Format, Layout, Literal, LiteralKind, Number, Origin, RegisterId, Shape, closest,
    parse_integer, parse_number,
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseError {
    pub message: String,
    pub origin: Origin,
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for ParseError {}

fn fail<T>(literal: &Literal, message: impl Into<String>) -> Result<T, ParseError> {
    Err(ParseError {
        message: message.into(),
        origin: literal.origin.clone(),
    })
}

/// What `literal` means for a register. Whether it is in range is for encoding to say.
pub fn parse(device: &Device, id: RegisterId, literal: &Literal) -> Result<Value, ParseError> {
    match (&device[id].format, &literal.kind) {
        (Format::Number(own), _) => number(device, own, literal),
        (Format::Text(_), LiteralKind::Text(text)) => Ok(Value::Text(text.clone())),
        (Format::Text(_), _) => fail(literal, "expected text"),
        (Format::Ipv4, LiteralKind::Text(text)) if text.parse::<Ipv4Addr>().is_ok() => {
            Ok(Value::Text(text.clone()))
        }
        (Format::Ipv4, _) => fail(literal, "expected an IP address such as 192.0.2.1"),
        (&Format::Layout(layout), _) => fields(device, &device[layout], literal),
        (&Format::Records(layout, count), LiteralKind::List(records)) if records.len() <= count => {
            records
                .iter()
                .map(|record| fields(device, &device[layout], record))
                .collect::<Result<_, _>>()
                .map(Value::List)
        }
        (Format::Records(_, count), _) => {
            fail(literal, format!("expected a list of up to {count} records"))
        }
    }
}

fn fields(device: &Device, layout: &Layout, literal: &Literal) -> Result<Value, ParseError> {
    let names = || layout.fields.iter().map(|field| field.name.as_str());
    match &literal.kind {
        LiteralKind::Map(entries) => {
            let parse_entry = |(name, literal): &(String, Literal)| match layout
                .fields
                .iter()
                .find(|field| field.name == *name)
            {
                Some(field) => Ok((name.clone(), number(device, &field.number, literal)?)),
                None => fail(
                    literal,
                    format!(
                        "there is no field `{}`; {}",
                        name.escape_debug(),
                        offer(name, names())
                    ),
                ),
            };
            entries
                .iter()
                .map(parse_entry)
                .collect::<Result<_, _>>()
                .map(Value::Fields)
        }
        LiteralKind::Text(text) if !layout.is_record() && integer(text).is_some() => {
            Ok(Value::Integer(integer(text).unwrap_or(0)))
        }
        _ => fail(
            literal,
            format!("expected values for its fields: {}", list(names())),
        ),
    }
}

fn number(device: &Device, number: &Number, literal: &Literal) -> Result<Value, ParseError> {
    let text = match &literal.kind {
        LiteralKind::Text(text) => text.trim(),
        LiteralKind::Null => "~",
        _ => return fail(literal, "expected one value"),
    };
    let shape = device.shape(number);
    let names = if let Shape::Enum(id) = shape {
        Some(id)
    } else {
        number.special
    }
    .map(|id| &device[id]);
    if let Some(name) = names.and_then(|names| find_name(names, text)) {
        return Ok(Value::Named(name.to_owned()));
    }
    if matches!(text, "~" | "null" | "missing") && device.may_be_missing(number) {
        return Ok(Value::Missing);
    }
    let bare = number
        .unit
        .as_deref()
        .and_then(|unit| text.strip_suffix(unit))
        .map_or(text, str::trim_end);
    let hex = integer(bare).filter(|_| bare.contains(['x', 'X', 'b', 'B']));
    if hex.is_some_and(|hex| number.encoding.is_ambiguous_in_hex(hex)) {
        return fail(
            literal,
            format!("`{bare}` could mean its digits or its number; write it in decimal"),
        );
    }
    let value = match shape {
        Shape::Bool => flag(text).map(Value::Bool),
        Shape::Enum(id) => integer(text).map(|raw| {
            let listed = device[id].values.iter().find(|value| value.raw == raw);
            listed.map_or(Value::Integer(raw), |value| {
                Value::Named(value.name.clone())
            })
        }),
        Shape::Integer(_) => integer(bare)
            .map(Value::Integer)
            .or_else(|| real(bare).map(Value::Real)),
        Shape::Single => real(bare).map(|real| {
            if (real as f32).is_finite() {
                Value::Single(real as f32)
            } else {
                Value::Real(real)
            }
        }),
        Shape::Real => real(bare).map(Value::Real),
    };
    value.map_or_else(
        || fail(literal, expectation(shape, number, names, text)),
        Ok,
    )
}

fn expectation(shape: Shape, number: &Number, names: Option<&Enum>, text: &str) -> String {
    let shown = text.escape_debug();
    let names = || {
        names
            .into_iter()
            .flat_map(|names| &names.values)
            .map(|value| value.name.as_str())
    };
    match shape {
        Shape::Bool => format!("`{shown}` is not true or false (on or off, yes or no, 1 or 0)"),
        Shape::Enum(_) => format!(
            "`{shown}` is not one of its values; {}",
            offer(text, names())
        ),
        _ if text.starts_with(|first: char| first.is_ascii_digit())
            && text.ends_with(['h', 'H'])
            && parse_integer(text).is_some() =>
        {
            let digits = &text[..text.len() - 1];
            format!("`{shown}` is not a number; if it is hex, write `0x{digits}`")
        }
        _ if text.contains(',') => {
            format!("`{shown}` is not a number; write decimals with a point")
        }
        _ => {
            let unit = number
                .unit
                .iter()
                .map(|unit| format!(" in {}", unit.escape_debug()))
                .collect::<String>();
            let special = number
                .special
                .iter()
                .map(|_| format!(" or {}", list(names())))
                .collect::<String>();
            format!("`{shown}` is not a number{unit}{special}")
        }
    }
}

/// The name spelled exactly, or else the only one that differs just in case.
fn find_name<'a>(names: &'a Enum, text: &str) -> Option<&'a str> {
    let names = || names.values.iter().map(|value| value.name.as_str());
    let mut loose = names().filter(|name| name.eq_ignore_ascii_case(text));
    names()
        .find(|&name| name == text)
        .or(loose.next().filter(|_| loose.next().is_none()))
}

fn flag(text: &str) -> Option<bool> {
    match text.to_ascii_lowercase().as_str() {
        "true" | "on" | "yes" | "1" => Some(true),
        "false" | "off" | "no" | "0" => Some(false),
        _ => None,
    }
}

fn integer(text: &str) -> Option<i128> {
    parse_number(text)?.integer()
}

fn real(text: &str) -> Option<f64> {
    let number = text
        .parse()
        .ok()
        .or_else(|| Some(parse_number(text)?.to_f64()));
    number.filter(|real: &f64| real.is_finite())
}

fn offer<'a>(text: &str, names: impl Iterator<Item = &'a str> + Clone) -> String {
    match closest(text, names.clone()) {
        Some(name) => format!("did you mean `{}`?", name.escape_debug()),
        None => format!("it takes {}", list(names)),
    }
}

fn list<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    const MOST: usize = 32;
    let shown: Vec<_> = names
        .by_ref()
        .take(MOST)
        .map(|name| format!("`{}`", name.escape_debug()))
        .collect();
    shown.join(", ")
        + if names.next().is_some() {
            " and more"
        } else {
            ""
        }
}
