//! Questions that every reader of the model asks.

use std::fmt;

use super::{Device, Expr, GroupId, ModelId, ModelSet, Number, Origin, RegisterId, Window};

impl Device {
    pub fn all_models(&self) -> ModelSet {
        ModelSet(u64::MAX >> (64 - self.models.len().clamp(1, 64)))
    }

    pub fn register_ids(&self) -> impl Iterator<Item = RegisterId> + use<> {
        (0..self.registers.len()).map(RegisterId)
    }

    pub fn group_ids(&self) -> impl Iterator<Item = GroupId> + use<> {
        (0..self.groups.len()).map(GroupId)
    }

    pub fn registers_of(&self, group: GroupId) -> impl Iterator<Item = RegisterId> + use<> {
        self[group].registers.clone().map(RegisterId)
    }

    /// A group's rows as the spec has them: each is one register or all elements of an array.
    pub fn rows_of(&self, group: GroupId) -> impl Iterator<Item = Vec<RegisterId>> {
        self.registers_of(group)
            .filter_map(|id| match &self[id].element {
                None => Some(vec![id]),
                Some(element) if element.index == 0 => {
                    Some((id.0..id.0 + element.count).map(RegisterId).collect())
                }
                Some(_) => None,
            })
    }

    /// `group.register`.
    pub fn full_name(&self, id: RegisterId) -> String {
        format!("{}.{}", self[self[id].group].name, self[id].name)
    }

    /// The window whose data register this is.
    pub fn window_of(&self, id: RegisterId) -> Option<&Window> {
        self[self[id].group]
            .window
            .as_ref()
            .filter(|window| window.data.contains(&id))
    }

    /// The number of every register and field that has one, with where that is declared.
    pub(crate) fn numbers(&self) -> impl Iterator<Item = (&Number, &Origin)> {
        let fields = self.layouts.iter().flat_map(|layout| &layout.fields);
        (self.registers.iter())
            .filter_map(|register| Some((register.format.number()?, &register.origin)))
            .chain(fields.map(|field| (&field.number, &field.origin)))
    }

    /// What a write of it sets in motion: its own hazard, and those of the aliases that it writes over.
    pub fn hazards_of(&self, id: RegisterId) -> Vec<&str> {
        let mut hazards = Vec::new();
        for other in &self.registers {
            if let Some(hazard) = other.hazard.as_deref()
                && self[id].writes_over(other)
                && !hazards.contains(&hazard)
            {
                hazards.push(hazard);
            }
        }
        hazards
    }

    /// The registers that its scale or formula needs, directly or not; each follows its own inputs.
    pub fn inputs_of(&self, id: RegisterId) -> Vec<RegisterId> {
        let mut inputs = Vec::new();
        self.collect_inputs(self[id].format.number(), &mut inputs);
        inputs
    }

    fn collect_inputs(&self, number: Option<&Number>, inputs: &mut Vec<RegisterId>) {
        let Some(expr) = number.and_then(|number| number.conversion.expr()) else {
            return;
        };
        expr.walk(&mut |node| {
            if let Expr::Register(input) = *node
                && !inputs.contains(&input)
            {
                self.collect_inputs(self[input].format.number(), inputs);
                inputs.push(input);
            }
        });
    }

    pub fn find_model(&self, name: &str) -> Result<ModelId, NameError> {
        let names = || self.models.iter().map(|model| model.name.as_str());
        names()
            .position(|model| model == name)
            .map(ModelId)
            .ok_or_else(|| NameError::Unknown {
                name: name.to_owned(),
                suggestion: closest(name, names()).map(str::to_owned),
            })
    }

    pub fn find_group(&self, name: &str) -> Option<GroupId> {
        self.group_ids().find(|&group| self[group].name == name)
    }

    /// The register, or the elements of the array, called `group.name` or uniquely `name`.
    pub fn find(&self, name: &str) -> Result<Vec<RegisterId>, NameError> {
        let (group, bare) = match name.split_once('.') {
            Some((group, bare)) => (Some(group), bare),
            None => (None, name),
        };
        let found: Vec<_> = self
            .register_ids()
            .filter(|&id| {
                let register = &self[id];
                (register.name == bare
                    || register.element.as_ref().is_some_and(|e| e.array == bare))
                    && group.is_none_or(|group| self[register.group].name == group)
            })
            .collect();
        let mut candidates: Vec<_> = found
            .iter()
            .map(|&id| format!("{}.{bare}", self[self[id].group].name))
            .collect();
        candidates.dedup();
        match candidates.len() {
            1 => Ok(found),
            0 => Err(NameError::Unknown {
                name: name.to_owned(),
                suggestion: self.suggest(name),
            }),
            _ => Err(NameError::Ambiguous {
                name: name.to_owned(),
                candidates,
            }),
        }
    }

    fn suggest(&self, name: &str) -> Option<String> {
        let names: Vec<_> = if name.contains('.') {
            self.register_ids().map(|id| self.full_name(id)).collect()
        } else {
            let groups = self.groups.iter().map(|group| group.name.clone());
            groups
                .chain(self.registers.iter().map(|register| register.name.clone()))
                .collect()
        };
        closest(name, names.iter().map(String::as_str)).map(str::to_owned)
    }
}

/// The candidate that `name` is most likely a slip for.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    // Edit distance is quadratic, and nobody mistypes a name this long.
    const LONGEST: usize = 128;
    let name = Some(name.to_lowercase()).filter(|name| name.len() <= LONGEST)?;
    let tolerance = name.len().div_ceil(3);
    candidates
        .into_iter()
        .filter(|candidate| candidate.len() <= LONGEST)
        .filter_map(|candidate| {
            let lower = candidate.to_lowercase();
            let distance = strsim::osa_distance(&name, &lower);
            let is_part = name.len() >= 4 && lower.contains(&name);
            (distance <= tolerance || is_part).then_some((distance, candidate))
        })
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum NameError {
    Unknown {
        name: String,
        suggestion: Option<String>,
    },
    Ambiguous {
        name: String,
        candidates: Vec<String>,
    },
    /// Its brackets do not close, or something other than a field follows them.
    Malformed(String),
}

impl fmt::Display for NameError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Unknown { name, suggestion } => {
                write!(f, "nothing is called `{}`", name.escape_debug())?;
                suggestion
                    .iter()
                    .try_for_each(|other| write!(f, "; did you mean `{other}`?"))
            }
            Self::Malformed(name) => {
                write!(f, "`{}` should look like `name[1]`", name.escape_debug())
            }
            Self::Ambiguous { name, candidates } => {
                write!(
                    f,
                    "`{name}` is in several groups; say which: {}",
                    candidates.join(", ")
                )
            }
        }
    }
}

impl std::error::Error for NameError {}
