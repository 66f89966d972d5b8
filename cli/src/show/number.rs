//! Real numbers, with the decimals that their scale gives and no float noise.

use regsmith_codegen::model::{Ratio, decimal_places};

/// The decimal digits that survive arithmetic on an `f64`, and on an `f32`.
pub(super) const DOUBLE_DIGITS: usize = 15;
pub(super) const SINGLE_DIGITS: usize = 7;

/// A computed step with more significant digits than this is taken to have no end.
const LONGEST_STEP: usize = 10;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Precision {
    /// Every value has exactly this many decimals, as far as an `f64` can show them.
    Decimals(usize),
    /// No number of decimals is exact, but this many tell the steps apart.
    Roughly(usize),
    /// There is no step; this many significant digits are sound.
    Digits(usize),
    /// The device sent this very float.
    Exact,
}

impl Precision {
    pub(super) fn of_scale(scale: Ratio, offset: Ratio) -> Self {
        match decimal_places(scale).zip(decimal_places(offset)) {
            Some((scale, offset)) => Self::Decimals(scale.max(offset)),
            None => Self::roughly(scale.to_f64()),
        }
    }

    /// For a scale that was computed from other registers.
    pub(super) fn of_step(step: f64, offset: Ratio) -> Self {
        let short = round(step, LONGEST_STEP);
        match decimal_places(offset).filter(|_| short == round(step, DOUBLE_DIGITS)) {
            Some(offset) => Self::Decimals(decimals(&short.to_string()).max(offset)),
            None => Self::roughly(step),
        }
    }

    fn roughly(step: f64) -> Self {
        Self::Roughly((1.0 - step.abs().log10().floor()).clamp(0.0, 30.0) as usize)
    }

    /// The number for a program to read.
    pub(super) fn full(self, value: f64) -> String {
        match self {
            Self::Decimals(places) if is_sound(value, places) => fixed(value, places),
            Self::Decimals(_) | Self::Roughly(_) => Self::Digits(DOUBLE_DIGITS).full(value),
            Self::Digits(digits) if is_sound(value, 0) => shortest(round(value, digits)),
            // Zeros in place of the digits that were lost would pass for real ones.
            Self::Digits(digits) => format!("{:e}", round(value, digits)),
            Self::Exact => shortest(value),
        }
    }

    /// The number for a person to read.
    pub(super) fn brief(self, value: f64) -> String {
        match self {
            Self::Roughly(places) if is_sound(value, places) => fixed(value, places),
            _ => self.full(value),
        }
    }
}

/// Whether an `f64` has all the digits of `value` down to this many decimal `places`.
fn is_sound(value: f64, places: usize) -> bool {
    value.abs() < 10_f64.powi(DOUBLE_DIGITS as i32 - places as i32)
}

fn round(value: f64, digits: usize) -> f64 {
    let rounded = format!("{value:.*e}", digits - 1).parse();
    rounded
        .ok()
        .filter(|rounded: &f64| rounded.is_finite())
        .unwrap_or(value)
}

fn decimals(text: &str) -> usize {
    text.split_once('.')
        .map_or(0, |(_, decimals)| decimals.len())
}

fn fixed(value: f64, places: usize) -> String {
    // Adding zero turns -0 into 0.
    let shortest = (value + 0.0).to_string();
    match decimals(&shortest) {
        _ if !value.is_finite() => shortest,
        0 if places > 0 => format!("{shortest}.{}", "0".repeat(places)),
        // Asking for more decimals than the float needs would print its binary tail.
        own if own <= places => shortest + &"0".repeat(places - own),
        _ => format!("{value:.places$}"),
    }
}

fn shortest(value: f64) -> String {
    if value == 0.0 || (1e-9..1e21).contains(&value.abs()) {
        (value + 0.0).to_string()
    } else {
        format!("{value:e}")
    }
}

#[cfg(test)]
mod tests {
    use regsmith_codegen::model::parse_number;

    use super::*;

    fn ratio(text: &str) -> Ratio {
        parse_number(text).unwrap()
    }

    #[test]
    fn a_constant_scale_fixes_the_decimals() {
        for (scale, offset, value, full, brief) in [
            ("0.1", "0", 68.0 * 0.1, "6.8", "6.8"),
            ("0.1", "0", 7.0, "7.0", "7.0"),
            ("-0.1", "0", -0.0, "0.0", "0.0"),
            ("0.25", "0", 0.5, "0.50", "0.50"),
            ("10", "0", 70.0, "70", "70"),
            ("1", "-273.15", 300.0 - 273.15, "26.85", "26.85"),
            (
                "1e-6",
                "0",
                123_456_789.1,
                "123456789.100000",
                "123456789.100000",
            ),
            // 2⁵³ + 1 steps, of which an `f64` has lost the last.
            (
                "0.001",
                "0",
                9_007_199_254_740.992,
                "9007199254740.99",
                "9007199254740.99",
            ),
            (
                "10",
                "0",
                90_071_992_547_409_920.0,
                "9.00719925474099e16",
                "9.00719925474099e16",
            ),
            ("1/3", "0", 2.0 / 3.0, "0.666666666666667", "0.67"),
        ] {
            let precision = Precision::of_scale(ratio(scale), ratio(offset));
            assert_eq!(
                (&*precision.full(value), &*precision.brief(value)),
                (full, brief)
            );
        }
    }

    #[test]
    fn a_computed_scale_does_too() {
        assert_eq!(
            Precision::of_step(30.0 / 200.0, ratio("0")),
            Precision::Decimals(2)
        );
        assert_eq!(
            Precision::of_step(100.0, ratio("0")),
            Precision::Decimals(0)
        );
        assert_eq!(
            Precision::of_step(1.0 / 30.0, ratio("0")),
            Precision::Roughly(3)
        );
    }

    #[test]
    fn other_numbers_drop_their_noise() {
        assert_eq!(Precision::Digits(DOUBLE_DIGITS).full(0.1 + 0.2), "0.3");
        assert_eq!(
            Precision::Digits(SINGLE_DIGITS).full(f64::from(6.8_f32) * 10.0),
            "68"
        );
        assert_eq!(Precision::Exact.full(1.5e300), "1.5e300");
        assert_eq!(Precision::Exact.full(f64::NAN), "NaN");
    }
}
