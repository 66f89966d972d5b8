//! Numbers with decimal commas, thousands marks and powers of ten.

use clap::ValueEnum;
use regsmith_codegen::model::{Ratio, parse_number};

use crate::import::text::{pattern, plain, quote};

/// A pattern for an unsigned decimal number in any style.
pub(in crate::import) const DECIMAL: &str = r"(?:\d+(?:[.,']\d+| \d{3}\b)*|[.,]\d+)(?:e[+-]?\d+)?";

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, ValueEnum)]
pub(in crate::import) enum DecimalMark {
    Point,
    Comma,
}

impl DecimalMark {
    /// The decimal marks that a cell shows beyond doubt.
    pub(in crate::import) fn shown_in(cell: &str) -> impl Iterator<Item = Self> {
        let numbers = pattern!(r"[\d.,]*\d")
            .find_iter(cell)
            .map(|found| found.as_str());
        numbers
            .filter(|number| pattern!(r"^\d+[.,]\d+$").is_match(number) && !is_ambiguous(number))
            .map(|number| {
                if number.contains(',') {
                    Self::Comma
                } else {
                    Self::Point
                }
            })
    }
}

fn is_ambiguous(number: &str) -> bool {
    pattern!(r"^[+-]?[1-9]\d{0,2}[.,]\d{3}$").is_match(number)
}

pub(in crate::import) fn parse(cell: &str, mark: Option<DecimalMark>) -> Result<Ratio, String> {
    let text = plain(cell);
    let text = pattern!(r"^\(?([+-])\)? ?").replace(text.trim_start_matches('\''), "$1");
    let unknown = || format!("{} is not a number", quote(cell));
    if let Some(power) = pattern!(r"^10 ?(?:\^|\*\*) ?\(?([+-]?\d+)\)?$").captures(&text) {
        return power[1]
            .parse()
            .ok()
            .and_then(Ratio::pow10)
            .ok_or_else(unknown);
    }
    if let Some((top, bottom)) = text
        .split_once('/')
        .filter(|(_, bottom)| !bottom.contains('/'))
    {
        return parse(top, mark)?
            .checked_div(parse(bottom, mark)?)
            .ok_or_else(unknown);
    }
    let point_groups = pattern!(r"^[+-]?[1-9]\d{0,2}([. ']\d{3})+(,\d+)?$").is_match(&text);
    let comma_groups = pattern!(r"^[+-]?[1-9]\d{0,2}([, ']\d{3})+(\.\d+)?$").is_match(&text);
    let groups = match mark {
        None if is_ambiguous(&text) => {
            return Err(format!(
                "{} could be a decimal or thousands; pass --decimal point or --decimal comma",
                quote(cell)
            ));
        }
        Some(DecimalMark::Point) if is_ambiguous(&text) => ",",
        Some(DecimalMark::Comma) if is_ambiguous(&text) => ".",
        _ if comma_groups => ", '",
        _ if point_groups => ". '",
        _ => "",
    };
    parse_number(
        &text
            .replace(|letter| groups.contains(letter), "")
            .replace(',', "."),
    )
    .ok_or_else(unknown)
}

/// Whether a number is written with decimal places, even if they are zeros.
pub(in crate::import) fn has_decimals(number: &str, mark: Option<DecimalMark>) -> bool {
    match mark {
        Some(DecimalMark::Point) if is_ambiguous(number) => number.contains('.'),
        _ if is_ambiguous(number) => number.contains(','),
        _ => pattern!(r"^[^.,]*[.,]\d+$|[.,]\d\d?$").is_match(number),
    }
}

/// A small whole number, also as a spreadsheet writes it: `2.0`.
pub(in crate::import) fn whole(cell: &str) -> Option<u32> {
    pattern!(r"^'?(\d{1,6})([.,]0{1,2})?$").captures(cell)?[1]
        .parse()
        .ok()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_are_read_by_their_place() {
        for (cell, top, bottom) in [
            ("0,1", 1, 10),
            ("0.001", 1, 1000),
            ("1.234,5", 2469, 2),
            ("1,234.5", 2469, 2),
            ("1.000.000", 1_000_000, 1),
            ("65 535", 65535, 1),
            ("(-)2.5", -5, 2),
            ("−40", -40, 1),
            ("10^-2", 1, 100),
            ("1/10", 1, 10),
            ("1,00E-02", 1, 100),
        ] {
            assert_eq!(parse(cell, None).ok(), Ratio::new(top, bottom), "{cell}");
        }
    }

    #[test]
    fn a_thousand_needs_the_mark() {
        assert!(parse("1,000", None).unwrap_err().contains("--decimal"));
        assert_eq!(parse("1,000", Some(DecimalMark::Point)), Ok(1000.into()));
        assert_eq!(parse("1,000", Some(DecimalMark::Comma)), Ok(1.into()));
    }
}
