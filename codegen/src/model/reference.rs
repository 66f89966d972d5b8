//! Names as a person gives them to the command line or the simulator.

use super::{Device, NameError, RegisterId, Window};

/// The parts of `[group.]register[[index]][.field]`.
pub struct Reference<'a> {
    /// One register, or the elements of an array.
    pub registers: Vec<RegisterId>,
    /// The text between the brackets.
    pub index: Option<&'a str>,
    /// The register may turn out to lack it.
    pub field: Option<&'a str>,
}

impl Device {
    pub fn reference<'a>(&self, name: &'a str) -> Result<Reference<'a>, NameError> {
        let (registers, index, field) = match name.split_once('[') {
            None => {
                let (registers, field) = self.registers_and_field(name)?;
                (registers, None, field)
            }
            Some((register, rest)) => {
                let (index, field) = match rest.split_once(']') {
                    Some((index, "")) => (index, None),
                    Some((index, field)) if field.starts_with('.') => (index, field.get(1..)),
                    _ => return Err(NameError::Malformed(name.to_owned())),
                };
                (self.find(register)?, Some(index), field)
            }
        };
        Ok(Reference {
            registers,
            index,
            field,
        })
    }

    fn registers_and_field<'a>(
        &self,
        name: &'a str,
    ) -> Result<(Vec<RegisterId>, Option<&'a str>), NameError> {
        let (error, (register, field)) = match (self.find(name), name.rsplit_once('.')) {
            (Ok(registers), _) => return Ok((registers, None)),
            (Err(error @ NameError::Unknown { .. }), Some(parts)) => (error, parts),
            (Err(error), _) => return Err(error),
        };
        let has_field = |id: RegisterId| {
            let layout = self[id].format.layout();
            layout.is_some_and(|layout| self[layout].fields.iter().any(|own| own.name == field))
        };
        // Where a group and a register share a name, a slip is likelier in a register of that group.
        let is_group = self.find_group(register).is_some();
        match self.find(register) {
            Ok(found) if !is_group || has_field(found[0]) => Ok((found, Some(field))),
            Err(inner @ NameError::Ambiguous { .. }) if !is_group => Err(inner),
            Err(inner) if register.contains('.') => Err(inner),
            _ => Err(error),
        }
    }
}

impl Window {
    /// The text that an index such as `4.2.1` has for each selector, if it has enough of them.
    /// Optional selectors may be empty or left out, the last ones first.
    pub fn selection<'a>(&self, index: &'a str) -> Option<Vec<Option<&'a str>>> {
        let mut texts = index.split(['.', ',']).map(str::trim);
        let required = self.select.iter().filter(|own| !own.optional).count();
        let given = texts.clone().count();
        let mut spare = given
            .checked_sub(required)
            .filter(|_| given <= self.select.len())?;
        let text = |selector: &super::Selector| {
            if !selector.optional {
                return texts.next().filter(|text| !text.is_empty()).map(Some);
            }
            let text = (spare > 0).then(|| texts.next()).flatten();
            spare = spare.saturating_sub(1);
            Some(text.filter(|text| !text.is_empty()))
        };
        self.select.iter().map(text).collect()
    }

    /// How an entry is named, such as `[menu.item]`.
    pub fn pattern(&self, device: &Device) -> String {
        let names: Vec<_> = (self.select.iter())
            .map(|selector| device[selector.register].name.as_str())
            .collect();
        format!("[{}]", names.join("."))
    }
}
