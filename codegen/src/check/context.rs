//! What the checks share while they build a device.

use std::collections::{HashMap, HashSet};

use bumpalo::Bump;

use super::addresses_disjoint::Claim;
use super::formulas_resolved::Formula;
use super::names_unique::Registers;
use crate::error::{Problem, Problems, clip};
use crate::load::{At, Node, Place, Size};
use crate::model::{
    Addressing, Device, EnumId, GroupId, LayoutId, LookupId, ModelSet, Origin, RegisterId,
};

pub(super) struct Context<'a, 'p> {
    pub(super) arena: &'a Bump,
    pub(super) problems: &'p mut Problems,
    pub(super) device: Device,
    /// `None` where the spec does not say, or says it wrongly.
    pub(super) addressing: Option<Addressing>,
    /// Whether the `modbus` section is free of mistakes, so that registers can be held to it.
    pub(super) trusts_modbus: bool,
    /// Where the keys of the `modbus` section are.
    pub(super) modbus_places: HashMap<&'a str, Place>,
    pub(super) models: Scope<'a, ModelSet>,
    /// The models that give no `id`, as against a bad one.
    pub(super) models_without_id: Vec<usize>,
    pub(super) enums: Scope<'a, Keyed<EnumId>>,
    pub(super) lookups: Scope<'a, Keyed<LookupId>>,
    /// Named enums and lookups as they are spelled, by `enum` or `lookup` and their name.
    pub(super) tables: HashMap<(&'a str, &'a str), Node<'a>>,
    pub(super) records: Scope<'a, LayoutId>,
    pub(super) groups: Scope<'a, GroupId>,
    pub(super) registers: Registers<'a>,
    pub(super) formulas: Vec<Formula<'a>>,
    pub(super) claims: Vec<Claim<'a>>,
    /// Registers that are in the device, but whose formula turned out to be broken.
    pub(super) spoiled: HashSet<RegisterId>,
    /// The size of the registers so far, with arrays and repeats written out.
    pub(super) size: Size,
    /// How many registers there are so far, broken ones too.
    pub(super) declared: usize,
    pub(super) is_too_large: bool,
    reported: HashSet<(Place, u8)>,
}

impl<'a, 'p> Context<'a, 'p> {
    pub(super) fn new(arena: &'a Bump, problems: &'p mut Problems) -> Self {
        Self {
            arena,
            problems,
            device: Device::default(),
            addressing: None,
            trusts_modbus: false,
            modbus_places: HashMap::new(),
            models: Scope::new("model", "models"),
            models_without_id: Vec::new(),
            enums: Scope::new("enum", "enums"),
            lookups: Scope::new("lookup", "lookups"),
            tables: HashMap::new(),
            records: Scope::new("record", "records"),
            groups: Scope::new("group", "groups"),
            registers: Registers::default(),
            formulas: Vec::new(),
            claims: Vec::new(),
            spoiled: HashSet::new(),
            size: Size::default(),
            declared: 0,
            is_too_large: false,
            reported: HashSet::new(),
        }
    }

    pub(super) fn error(
        &mut self,
        origin: impl Into<Origin>,
        message: impl Into<String>,
    ) -> &mut Problem {
        self.problems.add(origin, message)
    }

    /// Like `error`, and also points at the `key` of the `modbus` section that it conflicts with.
    pub(super) fn conflict(&mut self, place: Place, message: String, key: &str) -> &mut Problem {
        let problem = self.problems.add(place, message);
        match self.modbus_places.get(key) {
            Some(&other) => problem.other(other, format!("`{key}` is given here")),
            None => problem,
        }
    }

    /// `Some` the first time only, for a mistake at `cause` that shows in many registers.
    pub(super) fn once(&mut self, cause: Place, kind: u8) -> Option<()> {
        self.reported.insert((cause, kind)).then_some(())
    }

    pub(super) fn must_stop(&self) -> bool {
        self.is_too_large || self.problems.is_full()
    }
}

/// An enum or lookup with its least and greatest key, which each of its users must hold.
#[derive(Clone, Copy)]
pub(super) struct Keyed<Id> {
    pub(super) id: Id,
    pub(super) ends: [At<i128>; 2],
    /// The greatest key that is not written in decimal.
    pub(super) hex: Option<At<i128>>,
}

/// The things of one kind that a spec has named. A broken one is `None`.
pub(super) struct Scope<'a, T> {
    noun: &'static str,
    section: &'static str,
    order: Vec<&'a str>,
    named: HashMap<&'a str, Option<T>>,
    /// Whether its whole section could be read, so that an unknown name is a mistake of its own.
    pub(super) is_complete: bool,
}

impl<'a, T: Copy> Scope<'a, T> {
    fn new(noun: &'static str, section: &'static str) -> Self {
        Self {
            noun,
            section,
            order: Vec::new(),
            named: HashMap::new(),
            is_complete: true,
        }
    }

    pub(super) fn insert(&mut self, name: &'a str, thing: Option<T>) {
        self.order.push(name);
        self.named.insert(name, thing);
    }

    pub(super) fn get(&self, name: &str) -> Option<Option<T>> {
        self.named.get(name).copied()
    }

    pub(super) fn find(&self, name: At<&str>, problems: &mut Problems) -> Option<T> {
        let found = self.get(&name);
        if found.is_none() && self.is_complete {
            let suggestion = problems.suggest(&name, self.order.iter().copied());
            problems
                .add(
                    name.place,
                    format!("unknown {} `{}`", self.noun, clip(&name, 60)),
                )
                .hint(format!("declare it under `{}`", self.section))
                .or_hint(suggestion);
        }
        found.flatten()
    }
}

/// Optional text for the model, in which empty text is none.
pub(super) fn owned(text: Option<At<&str>>) -> Option<String> {
    text.filter(|text| !text.is_empty())
        .map(|text| text.value.to_owned())
}

pub(super) fn is_set(flag: Option<At<bool>>) -> bool {
    flag.is_some_and(|flag| flag.value)
}
