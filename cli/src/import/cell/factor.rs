//! Factors and formulas: `10`, `x0.1`, `/100`, `scale(0.1)`, `x * 0.5 - 40`, `x * pow(10, sf[40075])`.

use regsmith_codegen::model::Ratio;

use super::number::{self, DECIMAL, DecimalMark};
use super::order::Order;
use crate::import::options::Direction;
use crate::import::text::{pattern, plain, quote};

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in crate::import) enum Factor {
    /// The cell itself says that raw is multiplied by this, as `/10` and `x0.1` do.
    Scale(Ratio),
    /// `10`, and also `x10`: vendors write that both for "multiply by 10" and "sent times 10".
    Bare(Ratio),
}

impl Factor {
    pub(in crate::import) fn parse(cell: &str, mark: Option<DecimalMark>) -> Result<Self, String> {
        let text = plain(cell);
        if let Some(divisor) = pattern!(r"^(?:1 ?)?/(.+)$").captures(&text) {
            return inverse(number::parse(&divisor[1], mark)?).map(Self::Scale);
        }
        let bare = text
            .trim_start_matches(['x', '*'])
            .trim_end_matches(['x', '*']);
        let says_times = bare.len() < text.len();
        let factor = number::parse(if says_times { bare } else { cell }, mark)?;
        Ok(
            if says_times && Ratio::ZERO < factor && factor < Ratio::ONE {
                Self::Scale(factor)
            } else {
                Self::Bare(factor)
            },
        )
    }

    /// Whether only the user can say which way it goes. Nobody divides by 0.1 in a table that has no 10.
    pub(in crate::import) fn is_ambiguous(self) -> bool {
        matches!(self, Self::Bare(factor) if factor > Ratio::ONE || factor < Ratio::ZERO)
    }

    pub(in crate::import) fn scale(self, direction: Direction) -> Result<Ratio, String> {
        match (self, direction) {
            (Self::Bare(power), Direction::Exponent) => power
                .integer()
                .and_then(|power| Ratio::pow10(power.try_into().ok()?))
                .ok_or_else(|| "its factor is not a usable exponent".into()),
            (Self::Bare(factor) | Self::Scale(factor), _) if factor == Ratio::ZERO => {
                Err("its factor is 0".into())
            }
            (Self::Bare(factor), Direction::Divide) => inverse(factor),
            (Self::Bare(factor) | Self::Scale(factor), _) => Ok(factor),
        }
    }
}

fn inverse(factor: Ratio) -> Result<Ratio, String> {
    Ratio::ONE
        .checked_div(factor)
        .ok_or_else(|| "its factor is 0".into())
}

/// The register that holds a power of ten.
#[derive(Debug, Clone, PartialEq)]
pub(in crate::import) enum Exponent {
    At(u32),
    Named(String),
}

#[derive(Debug, Clone, PartialEq)]
pub(in crate::import) enum Formula {
    Linear { scale: Ratio, offset: Ratio },
    PowerOfTen(Exponent),
    Mod10k(Order),
}

impl Formula {
    pub(in crate::import) fn parse(cell: &str, mark: Option<DecimalMark>) -> Result<Self, String> {
        const RAW: &str = "(?:x|raw|val|value|reg|register)";
        let text = plain(cell).replace(' ', "");
        let unknown = || format!("the formula {} is not understood", quote(cell));
        if let Some(found) = pattern!(r"^scale\((.+)\)$").captures(&text) {
            return Ok(Self::Linear {
                scale: number::parse(&found[1], mark)?,
                offset: Ratio::ZERO,
            });
        }
        if let Some(found) = pattern!(r"^mod10k(?:\((true|false|)\))?$").captures(&text) {
            let reversed = found
                .get(1)
                .is_some_and(|reverse| reverse.as_str() == "true");
            return Ok(Self::Mod10k(if reversed {
                Order::Cdab
            } else {
                Order::Abcd
            }));
        }
        let power = pattern!(format!(
            r#"^{RAW}\*(?:(?:math\.)?pow\(10,\w*\[['"]?(\d+)['"]?\]\)|10(?:\^|\*\*)\w*\[['"]?(\d+)['"]?\])$"#
        ));
        if let Some(address) = power
            .captures(&text)
            .and_then(|found| found.get(1).or(found.get(2)))
        {
            return Ok(Self::PowerOfTen(Exponent::At(
                address.as_str().parse().map_err(|_| unknown())?,
            )));
        }
        if pattern!(r"^\w+_sf$").is_match(&text) {
            return Ok(Self::PowerOfTen(Exponent::Named(cell.to_owned())));
        }
        let found = pattern!(format!("^{RAW}(?:([*/])({DECIMAL}))?([+-]{DECIMAL})?$"))
            .captures(&text)
            .ok_or_else(unknown)?;
        let part = |index, absent| {
            found
                .get(index)
                .map_or(Ok(absent), |part| number::parse(part.as_str(), mark))
        };
        let divides = found.get(1).is_some_and(|sign| sign.as_str() == "/");
        let scale = Factor::Bare(part(2, Ratio::ONE)?).scale(if divides {
            Direction::Divide
        } else {
            Direction::Multiply
        })?;
        Ok(Self::Linear {
            scale,
            offset: part(3, Ratio::ZERO)?,
        })
    }
}

/// Whether prose seems to give a scale, as "in 0.1 V" and "value x10" do.
pub(in crate::import) fn is_mentioned_in(prose: &str) -> bool {
    pattern!(r"(\bx|[*/]|\b(times|by)) ?(10+|0[.,]0*1)\b|(^|[^\d.,])0[.,]0*1(\D|$)|\b(tenths?|hundredths?|zehntel)\b").is_match(&plain(prose))
}
