//! From a name such as `parameters.long[4.2.1]` or `status.ready` to what it stands for.

use regsmith_codegen::model::{
    Device, Format, Reference, Register, RegisterId, Window, closest, parse_integer,
};

use super::Machine;
use super::window::Key;
use crate::Error;

pub(super) struct Target<'a> {
    /// One register, or the elements of an array.
    pub(super) registers: Vec<RegisterId>,
    /// Which entry of a window.
    pub(super) key: Option<Key>,
    /// Which of several records in a row, from 0.
    pub(super) record: Option<usize>,
    pub(super) field: Option<&'a str>,
}

impl Machine {
    pub(super) fn resolve<'a>(&self, name: &'a str) -> Result<Target<'a>, Error> {
        let device = self.device();
        let fail = |problem: String| Error::about(name, problem);
        let Reference {
            registers,
            index,
            field,
        } = device.reference(name).map_err(Error::new)?;
        let id = registers[0];
        if !device[id].models.contains(self.model) {
            let model = &device[self.model].name;
            return Err(fail(format!("the {model} does not have it")));
        }
        if let Some(field) = field {
            check_field(device, id, field).map_err(fail)?;
        }
        let (key, record) = match (index, device.window_of(id), &device[id].format) {
            (Some(index), Some(window), _) => {
                (Some(key(device, window, index).map_err(fail)?), None)
            }
            (Some(index), _, &Format::Records(_, count)) => {
                let number = index
                    .parse()
                    .ok()
                    .filter(|number| (1..=count).contains(number));
                let numbers = || fail(format!("its records are numbered 1 to {count}"));
                (None, Some(number.ok_or_else(numbers)? - 1))
            }
            (Some(_), ..) => {
                return Err(fail("only windows and records take an index".into()));
            }
            (None, _, Format::Records(..)) if field.is_some() => {
                return Err(fail("say which record, as in `name[1].field`".into()));
            }
            (None, ..) => (None, None),
        };
        Ok(Target {
            registers,
            key,
            record,
            field,
        })
    }
}

fn check_field(device: &Device, id: RegisterId, field: &str) -> Result<(), String> {
    let register = device.full_name(id);
    let Some(layout) = device[id].format.layout() else {
        return Err(format!("`{register}` has no fields"));
    };
    let names = || device[layout].fields.iter().map(|field| &*field.name);
    match closest(field, names()) {
        _ if names().any(|name| name == field) => Ok(()),
        Some(other) => Err(format!("there is no such field; did you mean `{other}`?")),
        None => Err(format!("`{register}` has no such field")),
    }
}

fn key(device: &Device, window: &Window, index: &str) -> Result<Key, String> {
    let texts = window.selection(index);
    let texts = texts.ok_or_else(|| format!("expected `{}`", window.pattern(device)))?;
    let value = |register: &Register, text| {
        let range = register.format.number().and_then(|number| number.raw_range);
        let (low, high) = range.unwrap_or((0, u16::MAX.into()));
        let value = parse_integer(text).filter(|value| (low..=high).contains(value));
        let value = value.map(|value| value as u16);
        value.ok_or_else(|| format!("`{}` is a number from {low} to {high}", register.name))
    };
    (window.select.iter().zip(texts))
        .map(|(selector, text)| {
            text.map(|text| value(&device[selector.register], text))
                .transpose()
        })
        .collect()
}
