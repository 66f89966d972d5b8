//! Exact numbers as a spec spells them.

use std::fmt;

pub use regsmith_runtime::define::Ratio;

/// Reads `100`, `-5`, `0x8000`, `8000h` or `0b101`.
pub fn parse_integer(text: &str) -> Option<i128> {
    let text = text.trim().to_ascii_lowercase();
    let (sign, unsigned) = match text.strip_prefix('-') {
        Some(rest) => (-1, rest),
        None => (1, text.strip_prefix('+').unwrap_or(&text)),
    };
    let (digits, radix) =
        if let Some(hex) = unsigned.strip_suffix('h').or(unsigned.strip_prefix("0x")) {
            (hex, 16)
        } else if let Some(binary) = unsigned.strip_prefix("0b") {
            (binary, 2)
        } else {
            (unsigned, 10)
        };
    if !digits.chars().all(|digit| digit.is_digit(radix)) {
        return None;
    }
    i128::from_str_radix(digits, radix)
        .ok()
        .map(|value| sign * value)
}

/// Reads an integer, a decimal (`0.1`, `1e-3`) or a fraction (`1/100`).
///
/// It has no `h` suffix: a number is in some unit, where `24h` is likelier hours than hex.
pub fn parse_number(text: &str) -> Option<Ratio> {
    if text.contains(['h', 'H']) {
        return None;
    }
    match text.split_once('/') {
        Some((top, bottom)) => parse_decimal(top)?.checked_div(parse_decimal(bottom)?),
        None => parse_decimal(text),
    }
}

fn parse_decimal(text: &str) -> Option<Ratio> {
    if let Some(integer) = parse_integer(text) {
        return Ratio::new(integer, 1);
    }
    let text = text.trim();
    let (mantissa, exponent) = match text.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, exponent.parse::<i32>().ok()?),
        None => (text, 0),
    };
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if !fraction.bytes().all(|digit| digit.is_ascii_digit()) {
        return None;
    }
    let digits = Ratio::new(format!("{whole}{fraction}").parse().ok()?, 1)?;
    digits.checked_mul(Ratio::pow10(
        exponent.checked_sub(fraction.len().try_into().ok()?)?,
    )?)
}

/// The decimal places that write `ratio` exactly, if any number of them does.
pub fn decimal_places(ratio: Ratio) -> Option<usize> {
    (0..=30).find(|&places| 10_i128.pow(places as u32) % ratio.denominator() == 0)
}

/// Shows a ratio as a decimal where that is exact, and otherwise as a fraction.
pub fn show_number(ratio: Ratio) -> impl fmt::Display {
    let (top, bottom) = (ratio.numerator(), ratio.denominator());
    let decimal = decimal_places(ratio).and_then(|places| {
        let one = 10_u128.pow(places as u32);
        let digits = top
            .unsigned_abs()
            .checked_mul(one / bottom.unsigned_abs())?;
        let sign = if top < 0 { "-" } else { "" };
        Some(match places {
            0 => top.to_string(),
            _ => format!("{sign}{}.{:0places$}", digits / one, digits % one),
        })
    });
    decimal.unwrap_or_else(|| format!("{top}/{bottom}"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_keep_their_exact_value() {
        for (text, shown) in [
            ("0.1", "0.1"),
            ("-.5", "-0.5"),
            ("1/100", "0.01"),
            ("1e-3", "0.001"),
            ("2.5E2", "250"),
            ("010", "10"),
            ("0x10", "16"),
            ("0b11", "3"),
            ("2/6", "1/3"),
        ] {
            assert_eq!(
                show_number(parse_number(text).unwrap()).to_string(),
                shown,
                "{text}"
            );
        }
    }

    #[test]
    fn anything_else_is_refused() {
        for text in [
            "", ".", "-", "--1", "1,5", "1/0", "0x", "1.-5", "1e99", "h", "1 2", "0x-1", "24h",
            "10Ah", "1/2H",
        ] {
            assert_eq!(parse_number(text), None, "{text}");
        }
    }
}
