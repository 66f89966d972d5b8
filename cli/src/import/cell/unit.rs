//! Units, which often carry the scale: `0.1A`, `V/100`, `Hz (x10)`.

use regsmith_codegen::model::Ratio;

use super::factor::{self, Factor};
use super::number::{self, DECIMAL, DecimalMark};
use crate::import::text::{one_line, pattern, plain, quote, with_carets, words};

/// Anything longer is a remark.
const LONGEST_UNIT: usize = 20;

#[derive(Debug, Default, PartialEq)]
pub(in crate::import) struct Unit {
    pub(in crate::import) symbol: String,
    pub(in crate::import) factor: Option<Factor>,
    pub(in crate::import) remark: String,
}

impl Unit {
    pub(in crate::import) fn parse(cell: &str, mark: Option<DecimalMark>) -> Result<Self, String> {
        let text = with_carets(&one_line(cell)).replace('−', "-");
        let leading = pattern!(format!(
            r"^([xX*×] ?)?(10\^\(?-?\d+\)?|1 ?/ ?\d+|(?i:{DECIMAL})) ?(?:[*×]|x )? ?(.*)$"
        ));
        let trailing = pattern!(format!(
            r"^(.*?) ?[(\[]? ?((?:[*×/÷]|\b[xX]|x) ?(?:10\^-?\d+|{DECIMAL}))[)\]]?$"
        ));
        let bracketed = pattern!(r"^(.*?) ?[(\[](0[.,]\d+)[)\]]$");
        if pattern!(r"^1 ?/ ?[a-z]{1,3}$").is_match(&text) {
            return Ok(Self {
                symbol: text,
                ..Self::default()
            });
        }
        let (symbol, factor) = if let Some(found) = leading.captures(&text) {
            let (step, symbol) = (number::parse(&found[2], mark)?, &found[3]);
            // `10mV` is a step, but `x10 V` and a lone `10` could go either way.
            let is_a_step = found.get(1).is_none() && !symbol.is_empty() || step < Ratio::ONE;
            (
                symbol.to_owned(),
                Some(if is_a_step {
                    Factor::Scale(step)
                } else {
                    Factor::Bare(step)
                }),
            )
        } else if let Some(found) = trailing
            .captures(&text)
            .or_else(|| bracketed.captures(&text))
        {
            (found[1].to_owned(), Some(Factor::parse(&found[2], mark)?))
        } else {
            (text.clone(), None)
        };
        let is_a_remark = symbol.chars().count() > LONGEST_UNIT;
        let has_a_number = pattern!(r"^[-~.…=:^]|(^|[ (*-])\d").is_match(&plain(&symbol));
        let is_a_prefix = factor.is_some() && matches!(symbol.as_str(), "k" | "M");
        if factor::is_mentioned_in(&symbol)
            || is_a_prefix
            || symbol.starts_with("#") && symbol.len() > 1
            || has_a_number && (factor.is_some() || !is_a_remark)
        {
            return Err(format!(
                "the unit {} may hold a scale that is not understood",
                quote(cell)
            ));
        }
        if is_a_remark {
            return Ok(Self {
                factor,
                remark: text,
                ..Self::default()
            });
        }
        let is_no_unit = pattern!(
            "^(enum(eration)?|bool(ean)?|bitfield|text|string|no units?|unitless|on off)$"
        )
        .is_match(&words(&symbol));
        let bare = symbol
            .strip_prefix('[')
            .and_then(|inner| inner.strip_suffix(']'))
            .unwrap_or(&symbol);
        Ok(Self {
            symbol: if is_no_unit {
                String::new()
            } else {
                bare.to_owned()
            },
            factor,
            remark: String::new(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scale_comes_out_of_the_unit() {
        let ratio = |top, bottom| Ratio::new(top, bottom).unwrap();
        for (cell, symbol, factor) in [
            ("0.1A", "A", Some(Factor::Scale(ratio(1, 10)))),
            ("0,5 °C", "°C", Some(Factor::Scale(ratio(1, 2)))),
            ("V/100", "V", Some(Factor::Scale(ratio(1, 100)))),
            ("1/10 s", "s", Some(Factor::Scale(ratio(1, 10)))),
            ("10mV", "mV", Some(Factor::Scale(ratio(10, 1)))),
            ("0.01", "", Some(Factor::Scale(ratio(1, 100)))),
            ("Hz (x10)", "Hz", Some(Factor::Bare(ratio(10, 1)))),
            ("10⁻² A", "A", Some(Factor::Scale(ratio(1, 100)))),
            ("10³ m³", "m³", Some(Factor::Scale(ratio(1000, 1)))),
            ("V*0.1", "V", Some(Factor::Scale(ratio(1, 10)))),
            ("1/min", "1/min", None),
            ("m3/h", "m3/h", None),
            ("l/100km", "l/100km", None),
        ] {
            let unit = Unit::parse(cell, None).expect(cell);
            assert_eq!(
                (unit.symbol.as_str(), unit.factor),
                (symbol, factor),
                "{cell}"
            );
        }
    }

    #[test]
    fn other_numbers_are_refused() {
        for cell in [
            "0-10V",
            "V 10",
            "tenths of a volt",
            "0.1V/0.01V",
            "#DATE",
            "2⁴ A",
            "1k",
        ] {
            assert!(Unit::parse(cell, None).is_err(), "{cell}");
        }
    }
}
