//! What a name on the command line stands for.

use regsmith_codegen::live::{self, Guard, Replies};
use regsmith_codegen::model::{
    Device, Field, Format, ModelId, NameError, Number, Reference, RegisterId, closest,
    parse_integer,
};

use super::{Codec, model};
use crate::error::{Error, Result};

/// A register, or one field of it, and for the data of a window also which entry.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Target {
    pub(crate) register: RegisterId,
    /// An index into the fields of its layout.
    pub(crate) field: Option<usize>,
    pub(crate) place: Place,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Place {
    Direct,
    /// The selectors to write first; those left out have no value.
    Entry(Vec<Option<Selected>>),
    WholeLog,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Selected {
    pub(crate) selector: RegisterId,
    pub(crate) value: i128,
    pub(crate) words: Vec<u16>,
}

impl Selected {
    pub(crate) fn new(
        codec: &Codec<'_>,
        selector: RegisterId,
        value: i128,
    ) -> Result<Self, live::Error> {
        let integer = live::Value::Integer(value);
        let words = codec.encode(selector, &integer, &Replies::default(), Guard::On)?;
        Ok(Self {
            selector,
            value,
            words,
        })
    }
}

impl Target {
    pub(crate) fn whole(register: RegisterId) -> Self {
        Self {
            register,
            field: None,
            place: Place::Direct,
        }
    }

    /// Resolves `[group.]register[[selectors]][.field]`. An array gives all its elements.
    pub(crate) fn parse(codec: &Codec<'_>, name: &str) -> Result<Vec<Self>> {
        let device = codec.device();
        let Reference {
            registers,
            index,
            field,
        } = device.reference(name).map_err(|error| match error {
            NameError::Malformed(_) => Error::usage(error.to_string()),
            _ => Error::failed(error),
        })?;
        let targets = registers.into_iter().map(|register| {
            Ok(Self {
                register,
                field: field
                    .map(|field| find_field(device, register, field))
                    .transpose()?,
                place: place(codec, register, index)?,
            })
        });
        targets.collect()
    }

    pub(crate) fn field<'a>(&self, device: &'a Device) -> Option<&'a Field> {
        let layout = device[self.register].format.layout()?;
        device[layout].fields.get(self.field?)
    }

    pub(crate) fn number<'a>(&self, device: &'a Device) -> Option<&'a Number> {
        let field = self.field(device).map(|field| &field.number);
        field.or(device[self.register].format.number())
    }

    pub(crate) fn selectors(&self) -> impl Iterator<Item = &Selected> {
        let selectors = match &self.place {
            Place::Entry(selectors) => selectors.as_slice(),
            _ => &[],
        };
        selectors.iter().flatten()
    }

    /// Its name within its group.
    pub(crate) fn short_name(&self, device: &Device) -> String {
        let mut name = device[self.register].name.clone();
        if let Place::Entry(selectors) = &self.place {
            let value = |own: &Option<Selected>| own.as_ref().map(|own| own.value.to_string());
            let values: Vec<_> = selectors
                .iter()
                .map(|own| value(own).unwrap_or_default())
                .collect();
            name += &format!("[{}]", values.join(".").trim_end_matches('.'));
        }
        name.extend(self.field(device).map(|field| format!(".{}", field.name)));
        name
    }

    pub(crate) fn name(&self, device: &Device) -> String {
        let group = &device[device[self.register].group].name;
        format!("{group}.{}", self.short_name(device))
    }

    pub(crate) fn require_on(&self, device: &Device, model: ModelId) -> Result {
        let models = device[self.register].models;
        models.contains(model).then_some(()).ok_or_else(|| {
            Error::failed(format!(
                "model `{}` does not have `{}`; it is on {}",
                device[model].name,
                device.full_name(self.register),
                model::list(device, models)
            ))
        })
    }
}

fn find_field(device: &Device, register: RegisterId, name: &str) -> Result<usize> {
    let fields = match device[register].format {
        Format::Layout(layout) => device[layout].fields.as_slice(),
        _ => &[],
    };
    let names = || fields.iter().map(|field| field.name.as_str());
    names().position(|own| own == name).ok_or_else(|| {
        let hint = match closest(name, names()) {
            Some(other) => format!("did you mean `{other}`?"),
            None if fields.is_empty() => "it can only be named whole".to_owned(),
            None => format!("it has {}", names().collect::<Vec<_>>().join(", ")),
        };
        let register = device.full_name(register);
        Error::failed(format!("`{register}` has no field `{name}`; {hint}"))
    })
}

fn place(codec: &Codec<'_>, register: RegisterId, selectors: Option<&str>) -> Result<Place> {
    let device = codec.device();
    match (device.window_of(register), selectors) {
        (None, None) => Ok(Place::Direct),
        (Some(window), None) if window.count.is_some() => Ok(Place::WholeLog),
        (Some(window), selectors) => {
            let texts = selectors.and_then(|index| window.selection(index));
            let texts = texts.ok_or_else(|| Error::failed(needs_selectors(device, register)))?;
            let selected = window.select.iter().zip(texts).map(|(selector, text)| {
                text.map(|text| parse_selector(codec, selector.register, text))
                    .transpose()
            });
            selected.collect::<Result<_>>().map(Place::Entry)
        }
        (None, Some(_)) => {
            let hint = match &device[register].element {
                Some(_) => format!("; an element is named like `{}`", device[register].name),
                None => String::new(),
            };
            Err(Error::failed(format!(
                "only the data of a window takes `[...]`{hint}"
            )))
        }
    }
}

fn parse_selector(codec: &Codec<'_>, selector: RegisterId, text: &str) -> Result<Selected> {
    let name = codec.device().full_name(selector);
    let value = parse_integer(text)
        .ok_or_else(|| Error::failed(format!("{name}: `{text}` is not a whole number")))?;
    Selected::new(codec, selector, value)
        .map_err(|error| Error::failed(format!("{name} = {text}: {}", crate::show::cause(&error))))
}

pub(crate) fn needs_selectors(device: &Device, register: RegisterId) -> String {
    let name = device.full_name(register);
    format!(
        "`{name}` needs its selectors: `{name}{}`",
        selector_pattern(device, register)
    )
}

/// `[menu.item]` for the data of a window, and otherwise nothing.
pub(crate) fn selector_pattern(device: &Device, register: RegisterId) -> String {
    let pattern = device
        .window_of(register)
        .map(|window| window.pattern(device));
    pattern.unwrap_or_default()
}
