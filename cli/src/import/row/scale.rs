//! A row's scale, offset and unit, from whichever cells give them.

use regsmith_codegen::model::Ratio;

use super::Reader;
use crate::import::cell::factor::{Factor, Formula};
use crate::import::cell::kind::Class;
use crate::import::cell::unit::Unit;
use crate::import::cell::{number, values};
use crate::import::entry::Entry;
use crate::import::headers::Role;
use crate::import::options::{Direction, spelling};
use crate::import::text::{pattern, plain, quote};

impl Reader<'_> {
    pub(super) fn read_scale(&self, entry: &mut Entry) -> Result<(), String> {
        let mark = self.conventions.mark;
        let mut scales: Vec<_> = self
            .kind()?
            .and_then(|kind| kind.scale)
            .into_iter()
            .collect();
        let mut offsets = Vec::new();
        let mut formulas = self
            .cells(Role::Formula)
            .map(|cell| Formula::parse(cell, mark))
            .collect::<Result<Vec<_>, _>>()?;
        if let Some((cell, role, direction)) = self
            .conventions
            .factor
            .and_then(|(role, direction)| Some((self.cell(role)?, role, direction)))
        {
            match self.factor(cell, role, direction) {
                Ok(scale) => {
                    if direction == Direction::Divide && role != Role::Divisor && scale > Ratio::ONE
                    {
                        entry.note(
                            "A factor below 1 divides too, so its scale is above 1 (--factor)",
                        );
                    }
                    scales.push(scale);
                }
                // Text has no use for a factor, and tables often fill in 0.
                Err(_) if entry.shape.class == Class::Text => {}
                Err(reason) => match (
                    Formula::parse(cell, mark),
                    self.step_with_unit(cell, direction),
                ) {
                    (Ok(formula), _) => formulas.push(formula),
                    (_, Some((step, unit))) => {
                        scales.push(step);
                        entry.meaning.unit = unit;
                    }
                    _ => return Err(reason),
                },
            }
        }
        for formula in formulas {
            match formula {
                Formula::Linear { scale, offset } => {
                    scales.push(scale);
                    offsets.push(offset);
                }
                Formula::PowerOfTen(exponent) => entry.meaning.exponent = Some(exponent),
                Formula::Mod10k(order) => {
                    (entry.shape.mod10k, entry.shape.order) = (true, Some(order));
                    entry.note(format!(
                        "mod10k is four decimal digits a register, in the order {}",
                        spelling(&order)
                    ));
                }
            }
        }
        if let Some(cell) = self.cell(Role::Offset) {
            let offset =
                number::parse(cell, mark).map_err(|reason| format!("its offset {reason}"))?;
            if offset != Ratio::ZERO {
                entry.note("The offset is added after scaling");
                offsets.push(offset);
            }
        }
        if let Some(cell) = self.cell(Role::Unit).filter(|cell| !is_a_list(cell)) {
            scales.extend(self.read_unit(entry, cell)?);
        }
        let lacks_its_factor = self
            .conventions
            .factor
            .is_some_and(|(role, _)| self.cell(role).is_none());
        if lacks_its_factor
            && scales.is_empty()
            && entry.shape.is_integer()
            && !entry.meaning.unit.is_empty()
            && entry.meaning.exponent.is_none()
        {
            entry.note("No factor is given: 1");
        }
        scales.retain(|&scale| scale != Ratio::ONE);
        offsets.retain(|&offset| offset != Ratio::ZERO);
        if scales.iter().any(|&scale| scale != scales[0])
            || offsets.len() > 1
            || !scales.is_empty() && entry.meaning.exponent.is_some()
        {
            return Err("two of its cells give different scales or offsets".into());
        }
        if scales.len() > 1 {
            entry.note("Two cells give the same scale, which was applied once");
        }
        (entry.meaning.scale, entry.meaning.offset) = (scales.pop(), offsets.pop());
        if matches!(entry.shape.class, Class::Bool | Class::Text) {
            if entry.meaning.is_scaled() {
                return Err("it has a scale but is not a number".into());
            }
            let unit = std::mem::take(&mut entry.meaning.unit);
            entry.remark(&unit);
        }
        Ok(())
    }

    /// Sets the unit, and gives the scale that its cell holds.
    fn read_unit(&self, entry: &mut Entry, cell: &str) -> Result<Option<Ratio>, String> {
        let unit = Unit::parse(cell, self.conventions.mark)?;
        entry.remark(&unit.remark);
        let of_factor = &entry.meaning.unit;
        if of_factor.is_empty() {
            entry.meaning.unit = unit.symbol;
        } else if !unit.symbol.is_empty() && unit.symbol != *of_factor {
            return Err(format!(
                "its factor is in {}, but its unit is {}",
                quote(of_factor),
                quote(&unit.symbol)
            ));
        }
        let direction = self.options.factor.unwrap_or(Direction::Multiply);
        match (unit.factor, direction) {
            (None | Some(Factor::Bare(Ratio::ONE)), _) => return Ok(None),
            (Some(Factor::Bare(_)), Direction::Exponent) => {
                return Err(format!(
                    "the factor in the unit {} is no exponent",
                    quote(cell)
                ));
            }
            (Some(Factor::Bare(_)), Direction::Divide) => {
                entry.note("The factor in the unit divides (--factor)");
            }
            _ => {}
        }
        unit.factor
            .map(|factor| factor.scale(direction))
            .transpose()
    }

    /// A factor cell such as `0.1 V`, or just `V` in a column that is for both.
    fn step_with_unit(&self, cell: &str, direction: Direction) -> Option<(Ratio, String)> {
        let unit = Unit::parse(cell, self.conventions.mark)
            .ok()
            .filter(|unit| unit.remark.is_empty())?;
        let is_for_both = self.columns.get(Role::Factor).is_some_and(|column| {
            pattern!(r"\b(units?|einheit)\b").is_match(&plain(&column.header))
        });
        match unit.factor {
            Some(Factor::Scale(step))
                if direction == Direction::Multiply && unit.symbol.chars().count() <= 6 =>
            {
                Some((step, unit.symbol))
            }
            None if is_for_both => Some((Ratio::ONE, unit.symbol)),
            _ => None,
        }
    }

    fn factor(&self, cell: &str, role: Role, direction: Direction) -> Result<Ratio, String> {
        if role == Role::Decimals {
            let places = number::whole(
                &pattern!("^fix").replace(&pattern!("^(raw|enum)$").replace(&plain(cell), "0"), ""),
            );
            return places
                .and_then(|places| Ratio::pow10(-(places as i32)))
                .ok_or_else(|| format!("{} is not a number of decimals", quote(cell)));
        }
        Factor::parse(cell, self.conventions.mark)
            .map_err(|reason| format!("its factor {reason}"))?
            .scale(direction)
    }
}

/// Whether a unit column holds the names of values or bits instead.
pub(super) fn is_a_list(cell: &str) -> bool {
    values::is_a_list(cell) || pattern!(r"^\d+ ?=.*[;,\n] ?\d+ ?=").is_match(cell)
}
