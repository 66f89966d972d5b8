//! A range holds at least one raw value, and none that its type cannot.

use super::context::Context;
use super::storage::Storage;
use crate::load::keys::NumberKeys;
use crate::load::{At, Entry, Interval, Section};
use crate::model::{Conversion, Ratio, parse_integer, show_number};

type Ranges = (Option<(Ratio, Ratio)>, Option<(i128, i128)>);

/// value = raw × `scale` + `offset`, exactly.
#[derive(Clone, Copy)]
pub(super) struct Linear {
    scale: Ratio,
    offset: Ratio,
}

impl Linear {
    /// `None` where the value is not a fixed multiple of the raw one.
    pub(super) fn of(conversion: &Conversion) -> Option<Self> {
        match *conversion {
            Conversion::None | Conversion::Enum(_) => Some(Self {
                scale: Ratio::ONE,
                offset: Ratio::ZERO,
            }),
            Conversion::Linear { scale, offset } => Some(Self { scale, offset }),
            _ => None,
        }
    }

    pub(super) fn steps(self, value: Ratio) -> Option<Ratio> {
        value.checked_sub(self.offset)?.checked_div(self.scale)
    }

    fn values(self, (low, high): (i128, i128)) -> Option<(Ratio, Ratio)> {
        let value = |raw: i128| {
            Ratio::from(raw)
                .checked_mul(self.scale)?
                .checked_add(self.offset)
        };
        Some(self.ascending(value(low)?, value(high)?))
    }

    fn ascending(self, low: Ratio, high: Ratio) -> (Ratio, Ratio) {
        if self.scale < Ratio::ZERO {
            (high, low)
        } else {
            (low, high)
        }
    }
}

/// Refuses an end such as `0x59` for decimal digits, where it could mean 59 or 89.
pub(super) fn refuse_hex_ends<T>(
    cx: &mut Context<'_, '_>,
    section: &Section<'_, T>,
    storage: Storage,
) -> Option<()> {
    let mut ranges =
        (section.entries().iter()).filter(|entry| matches!(entry.key.value, "range" | "raw_range"));
    ranges.try_for_each(|Entry { node, .. }| {
        let ends = node.text().unwrap_or_default().split("..").map(str::trim);
        let hex = ends
            .filter(|end| end.parse::<i128>().is_err())
            .filter_map(parse_integer);
        storage.refuse_hex(cx, hex.max().map(|end| node.place.with(end)))
    })
}

/// The range in the unit and the raw range, each as declared or as far as it follows from the other.
pub(super) fn check(
    cx: &mut Context<'_, '_>,
    keys: &NumberKeys<'_>,
    conversion: &Conversion,
    storage: Storage,
) -> Option<Ranges> {
    let linear = Linear::of(conversion).filter(|_| !storage.primitive.is_float());
    let (min, max) = storage.limits();
    if let Some(raw) = keys.raw_range {
        if raw.low < min || raw.high > max {
            return cx
                .error(raw.place, format!("{storage} cannot hold this range"))
                .hint(format!("it holds {min}..{max}"))
                .fail();
        }
        let raw = (raw.low, raw.high);
        return Some((linear.and_then(|linear| linear.values(raw)), Some(raw)));
    }
    let Some(range) = keys.range else {
        return Some((None, None));
    };
    let raw = match linear {
        Some(linear) => Some(steps_within(cx, range, linear, storage)?),
        None => None,
    };
    Some((Some((range.low, range.high)), raw))
}

fn steps_within(
    cx: &mut Context<'_, '_>,
    range: At<Interval<Ratio>>,
    linear: Linear,
    storage: Storage,
) -> Option<(i128, i128)> {
    let (min, max) = storage.limits();
    let steps = linear
        .steps(range.low)
        .zip(linear.steps(range.high))
        .map(|(low, high)| linear.ascending(low, high));
    match steps.map(|(low, high)| (low.ceil(), high.floor())) {
        Some((low, high)) if low > high => cx
            .error(range.place, "no raw value falls within this range")
            .hint(format!(
                "the steps are {} apart; `range` is in the unit, after `scale` and `offset`",
                show_number(linear.scale)
            ))
            .fail(),
        Some((low, high)) if min <= low && high <= max => Some((low, high)),
        _ => {
            let held = linear.values((min, max)).map(|(low, high)| {
                format!("it holds {}..{}; ", show_number(low), show_number(high))
            });
            cx.error(range.place, format!("{storage} cannot hold this range"))
                .hint(format!(
                    "{}check `type` and `scale`",
                    held.unwrap_or_default()
                ))
                .fail()
        }
    }
}
