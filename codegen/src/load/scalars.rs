//! The names, numbers and words that a spec spells as one scalar.

use std::time::Duration;

use super::read::{Read, Shape, mismatch};
use super::{At, Content, Node};
use crate::error::{Problems, clip, one_of};
use crate::limits::NAME_LENGTH;
use crate::model::{Ratio, SerialSettings, parse_integer, parse_number};

/// Reads a scalar with `parse`, or reports that it is not `expected`.
fn scalar<'a, T>(
    (key, node): (At<&'a str>, Node<'a>),
    (expected, hint): (&str, &str),
    problems: &mut Problems,
    parse: impl FnOnce(&'a str) -> Option<T>,
) -> Option<T> {
    node.text().and_then(|text| parse(text.trim())).or_else(|| {
        let problem = mismatch(key, node, expected, problems);
        problem
            .or_hint((!matches!(node.content, Content::Null(_))).then_some(hint))
            .fail()
    })
}

impl<'a> Read<'a> for &'a str {
    const SHAPE: Shape = Shape::Text;

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        scalar(
            (key, node),
            (
                "text",
                "put quotes around text that starts with `[` or `{` or has `: ` in it",
            ),
            problems,
            Some,
        )
    }
}

/// The name of a device, group, register, field, model, enum, lookup or record.
#[derive(Clone, Copy)]
pub(crate) struct Name<'a>(pub(crate) &'a str);

impl<'a> Name<'a> {
    pub(super) fn checked(name: At<&'a str>, problems: &mut Problems) -> Option<Self> {
        let is_allowed = |byte: u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-');
        let hint = match name.bytes().all(is_allowed) {
            true => flaw_of_any_name(&name),
            false => Some("a name has only ASCII letters, digits, `_` and `-`; the manual's wording can go in `doc`".to_owned()),
        };
        refuse_name(name, hint, problems).map(Self)
    }
}

fn flaw_of_any_name(name: &str) -> Option<String> {
    if name.len() > NAME_LENGTH {
        return Some(format!("a name has at most {NAME_LENGTH} characters"));
    }
    (!name.bytes().any(|byte| byte.is_ascii_alphanumeric()))
        .then(|| "a name needs an ASCII letter or digit".to_owned())
}

fn refuse_name<'a>(
    name: At<&'a str>,
    flaw: Option<String>,
    problems: &mut Problems,
) -> Option<&'a str> {
    match flaw {
        None => Some(name.value),
        Some(hint) => problems
            .add(
                name.place,
                format!("`{}` cannot be a name", clip(&name, 60)),
            )
            .hint(hint)
            .fail(),
    }
}

impl<'a> Read<'a> for Name<'a> {
    const SHAPE: Shape = Shape::Text;

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        Self::checked(Read::read_at(key, node, problems)?, problems)
    }
}

/// The name of an enum value or special value, which may even be `null`.
#[derive(Clone, Copy)]
pub(crate) struct ValueName<'a>(pub(crate) &'a str);

impl<'a> Read<'a> for ValueName<'a> {
    const SHAPE: Shape = Shape::Either(&Shape::Text, &Shape::Null);

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        let name = match node.content {
            Content::Null(name) if !name.is_empty() => node.place.with(name),
            _ => Read::read_at(key, node, problems)?,
        };
        let flaw = match name.contains(char::is_control) {
            true => Some("a name is one line of printable text".to_owned()),
            false => flaw_of_any_name(&name),
        };
        refuse_name(name, flaw, problems).map(Self)
    }
}

impl<'a> Read<'a> for bool {
    const SHAPE: Shape = Shape::Bool;

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        scalar(
            (key, node),
            ("`true` or `false`", "write `true` or `false`"),
            problems,
            |text| text.to_lowercase().parse().ok(),
        )
    }
}

/// An integer that fits `i64` or `u64`.
#[derive(Clone, Copy)]
pub(crate) struct Integer {
    pub(crate) value: i128,
    pub(crate) is_decimal: bool,
}

impl<'a> Read<'a> for Integer {
    const SHAPE: Shape = Shape::Spelled("^[-+]?[0-9A-Fa-fXx]+[Hh]?$");

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        scalar(
            (key, node),
            (
                "an integer",
                "write it as `100`, `-5`, `0x8000`, `8000h` or `0b101`, within 64 bits",
            ),
            problems,
            |text| {
                let value = parse_integer(text)
                    .filter(|value| (i64::MIN.into()..=u64::MAX.into()).contains(value))?;
                Some(Self {
                    value,
                    is_decimal: text.parse::<i128>().is_ok(),
                })
            },
        )
    }
}

/// An integer from `MIN` to `MAX`.
#[derive(Clone, Copy)]
pub(crate) struct Between<const MIN: u32, const MAX: u32>(pub(crate) u32);

impl<'a, const MIN: u32, const MAX: u32> Read<'a> for Between<MIN, MAX> {
    const SHAPE: Shape = Shape::Between(MIN, MAX);

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        let value = Integer::read(key, node, problems)?.value;
        u32::try_from(value)
            .ok()
            .filter(|value| (MIN..=MAX).contains(value))
            .map(Self)
            .or_else(|| {
                let problem =
                    problems.add(node.place, format!("`{}` cannot have {value}", key.value));
                problem
                    .hint(if MIN == MAX {
                        format!("it must be {MIN}")
                    } else {
                        format!("it goes from {MIN} to {MAX}")
                    })
                    .fail()
            })
    }
}

const NUMBERS: Shape = Shape::Spelled("^[-+0-9A-Fa-fXx./ ]+$");

impl<'a> Read<'a> for Ratio {
    const SHAPE: Shape = NUMBERS;

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        scalar(
            (key, node),
            (
                "a number",
                "write it as `5`, `0.1`, `1e-3` or `1/100`, with no unit",
            ),
            problems,
            parse_number,
        )
    }
}

/// `low..high` with both included, or one value.
#[derive(Clone, Copy)]
pub(crate) struct Interval<T> {
    pub(crate) low: T,
    pub(crate) high: T,
}

/// What the ends of an [`Interval`] can be.
pub(crate) trait End: Copy + PartialOrd {
    const EXPECTED: &'static str;
    const HINT: &'static str;
    const SHAPE: Shape;

    fn parse(text: &str) -> Option<Self>;
}

impl End for Ratio {
    const EXPECTED: &'static str = "a range of numbers";
    const HINT: &'static str =
        "write `low..high` with no unit, as in `0..1.5`; hex starts with `0x`";
    const SHAPE: Shape = NUMBERS;

    fn parse(text: &str) -> Option<Self> {
        parse_number(text)
    }
}

impl End for i128 {
    const EXPECTED: &'static str = "an integer or a range of integers";
    const HINT: &'static str = "write `low..high`, as in `0..15`";
    const SHAPE: Shape = Shape::Spelled("^[-+0-9A-Fa-fXxHh. ]+$");

    fn parse(text: &str) -> Option<Self> {
        parse_integer(text)
    }
}

impl<'a, T: End> Read<'a> for Interval<T> {
    const SHAPE: Shape = T::SHAPE;

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        let (interval, low, high) =
            scalar((key, node), (T::EXPECTED, T::HINT), problems, |text| {
                // `0...5` could end at 5 or at 0.5.
                let (low, high) = Some(text)
                    .filter(|text| !text.contains("..."))?
                    .split_once("..")
                    .unwrap_or((text, text));
                Some((
                    Self {
                        low: T::parse(low)?,
                        high: T::parse(high)?,
                    },
                    low.trim(),
                    high.trim(),
                ))
            })?;
        if interval.low <= interval.high {
            return Some(interval);
        }
        let problem = problems.add(node.place, format!("`{}` runs backwards", key.value));
        problem
            .hint(format!("put the low end first: `{high}..{low}`"))
            .fail()
    }
}

impl<'a> Read<'a> for Duration {
    const SHAPE: Shape = Shape::Spelled("^[0-9.]+ ?m?s$");

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        scalar(
            (key, node),
            (
                "a duration",
                "write `500ms` or `1.5s`: whole milliseconds, and at most a minute",
            ),
            problems,
            |text| {
                let millis = match text.strip_suffix("ms") {
                    Some(millis) => parse_number(millis)?,
                    None => parse_number(text.strip_suffix('s')?)?.checked_mul(1000.into())?,
                };
                u64::try_from(millis.integer()?)
                    .ok()
                    .filter(|&millis| millis <= 60_000)
                    .map(Self::from_millis)
            },
        )
    }
}

impl<'a> Read<'a> for SerialSettings {
    const SHAPE: Shape = Shape::Text;

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        let parsed = <&str>::read(key, node, problems)?.parse::<Self>();
        parsed.map_or_else(
            |error| {
                mismatch(key, node, "serial settings", problems)
                    .hint(error.to_string())
                    .fail()
            },
            Some,
        )
    }
}

/// Reads one of a fixed set of words, and gives its index.
pub(super) fn keyword(
    key: At<&str>,
    node: Node<'_>,
    words: &[&str],
    problems: &mut Problems,
) -> Option<usize> {
    let text = node.text().unwrap_or_default().trim();
    words.iter().position(|&word| word == text).or_else(|| {
        let usual = text
            .to_lowercase()
            .replace("uint", "u")
            .replace("int", "i")
            .replace("float", "f")
            .replace("r/w", "rw");
        let suggestion = problems.suggest(&usual, words.iter().copied());
        let choices = format!("it is {}", one_of(words.iter().copied()));
        let hint = suggestion
            .filter(|_| words.iter().any(|word| word.len() > 2))
            .map(|guess| format!("{guess} ({choices})"));
        match node.content {
            Content::Text(_) => problems
                .add(
                    node.place,
                    format!("unknown {} `{}`", key.value, clip(text, 40)),
                )
                .hint(choices)
                .or_hint(hint)
                .fail(),
            _ => mismatch(key, node, "one word", problems)
                .hint(choices)
                .fail(),
        }
    })
}

/// Makes a type readable as one of a fixed set of words.
macro_rules! keywords {
    ($($type:ty { $($word:literal => $value:expr,)* })*) => {$(
        impl<'a> $crate::load::read::Read<'a> for $type {
            const SHAPE: $crate::load::read::Shape = $crate::load::read::Shape::Keywords(&[$($word),*]);

            fn read(key: $crate::load::At<&'a str>, node: $crate::load::Node<'a>, problems: &mut $crate::error::Problems) -> Option<Self> {
                $crate::load::scalars::keyword(key, node, &[$($word),*], problems).map(|index| [$($value),*][index])
            }
        }
    )*};
}
pub(super) use keywords;
