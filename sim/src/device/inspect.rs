//! Getting and setting values by name, from inside the device.

use regsmith_codegen::live::{self, Guard, parse};
use regsmith_codegen::model::{Literal, LiteralKind, RegisterId};

use super::Machine;
use super::name::Target;
use super::window::{Key, log_indices};
use crate::{Error, Value};

impl Machine {
    pub(crate) fn get(&self, name: &str) -> Result<Value, Error> {
        let target = self.resolve(name)?;
        let value = |id, key| {
            let words = self.stored(name, id, key)?;
            let value = self.store.decode(id, &words);
            let value = value.map_err(|error| Error::about(name, error))?;
            Ok(Value::from_live(part(value, &target)))
        };
        let (device, first) = (self.device(), target.registers[0]);
        let window = device.window_of(first).filter(|_| target.key.is_none());
        let list: Result<_, Error> = match window.and_then(|it| log_indices(&self.store, it)) {
            Some(indices) => indices
                .map(|it| value(first, Some(vec![Some(it)])))
                .collect(),
            None if target.registers.len() == 1 => return value(first, target.key.clone()),
            None => target.registers.iter().map(|&id| value(id, None)).collect(),
        };
        list.map(Value::List)
    }

    pub(crate) fn set(&mut self, name: &str, text: &str) -> Result<(), Error> {
        let target = self.resolve(name)?;
        let id = self.only_register(name, &target)?;
        let value = parse(self.device(), id, &literal(text, &target));
        let value = value.map_err(|error| Error::about(name, error))?;
        // An entry past the end of a log starts as zeros.
        let before = self.stored(name, id, target.key.clone());
        let before = before.unwrap_or_else(|_| self.store.zeros(id));
        let words = self.store.encode(id, &before, &value, Guard::Off);
        let words = words.map_err(|error| Error::about(name, error))?;
        self.keep(name, id, target.key, &words)
    }

    pub(crate) fn get_words(&self, name: &str) -> Result<Vec<u16>, Error> {
        let (id, key) = self.whole_register(name)?;
        self.stored(name, id, key)
    }

    pub(crate) fn set_words(&mut self, name: &str, words: &[u16]) -> Result<(), Error> {
        let (id, key) = self.whole_register(name)?;
        let register = &self.device()[id];
        if words.len() != usize::from(register.words) {
            let problem = format!(
                "its length in words is {}, not {}",
                register.words,
                words.len()
            );
            return Err(Error::about(name, problem));
        }
        match register.address().is_some_and(|it| it.table.is_bits()) {
            true => self.keep(name, id, key, &[(words[0] != 0).into()]),
            false => self.keep(name, id, key, words),
        }
    }

    pub(crate) fn set_present(&mut self, name: &str, present: bool) -> Result<(), Error> {
        let device = self.store.device();
        let registers = match (device.find(name), device.find_group(name)) {
            (Ok(registers), _) if device[registers[0]].words == 0 => {
                return Err(Error::about(name, "it is derived, and has no address"));
            }
            (Ok(registers), _) => registers,
            (Err(_), Some(group)) => device.registers_of(group).collect(),
            (Err(error), None) => return Err(Error::new(error)),
        };
        for id in registers {
            if present {
                self.absent.remove(&id);
            } else {
                self.absent.insert(id);
            }
        }
        Ok(())
    }

    fn whole_register(&self, name: &str) -> Result<(RegisterId, Option<Key>), Error> {
        let target = self.resolve(name)?;
        if target.field.is_some() || target.record.is_some() {
            return Err(Error::about(name, "only a whole register has words"));
        }
        Ok((self.only_register(name, &target)?, target.key))
    }

    /// The one register of `target`, which must have words of its own.
    fn only_register(&self, name: &str, target: &Target<'_>) -> Result<RegisterId, Error> {
        let (device, id) = (self.device(), target.registers[0]);
        let problem = if target.registers.len() > 1 {
            format!(
                "it is an array; name an element, such as `{}`",
                device[id].name
            )
        } else if device[id].words == 0 {
            let inputs = device.inputs_of(id).into_iter();
            let inputs: Vec<_> = inputs.map(|input| device.full_name(input)).collect();
            format!("it is derived from {}", inputs.join(", "))
        } else {
            return Ok(id);
        };
        Err(Error::about(name, problem))
    }

    /// The entry that is meant, for the data register of a window.
    fn entry_key(
        &self,
        name: &str,
        id: RegisterId,
        key: Option<Key>,
    ) -> Result<Option<Key>, Error> {
        match self.device().window_of(id) {
            Some(window) if key.is_none() => {
                let pattern = window.pattern(self.device());
                Err(Error::about(
                    name,
                    format!("add `{pattern}` to say which entry"),
                ))
            }
            _ => Ok(key),
        }
    }

    fn stored(&self, name: &str, id: RegisterId, key: Option<Key>) -> Result<Vec<u16>, Error> {
        match self.entry_key(name, id, key)? {
            Some(key) => (self.windows.get(&self.store, id, key))
                .ok_or_else(|| Error::about(name, "the log has no such entry")),
            None => Ok(self.store.words(id)),
        }
    }

    fn keep(
        &mut self,
        name: &str,
        id: RegisterId,
        key: Option<Key>,
        words: &[u16],
    ) -> Result<(), Error> {
        if let Some(key) = self.entry_key(name, id, key)? {
            let kept = self.windows.set(&mut self.store, id, key, words);
            return kept.map_err(|problem| Error::about(name, problem));
        }
        self.store.put(id, words);
        self.windows.note_written(&[id]);
        Ok(())
    }
}

/// The record and field of a register's value that `target` names.
fn part(mut value: live::Value, target: &Target<'_>) -> live::Value {
    if let (live::Value::List(records), Some(record)) = (&mut value, target.record) {
        value = records.swap_remove(record);
    }
    if let (live::Value::Fields(fields), Some(field)) = (&value, target.field)
        && let Some((_, found)) = fields.iter().find(|(name, _)| name == field)
    {
        return found.clone();
    }
    value
}

/// `text` as a value of the whole register that leaves its other records and fields alone.
fn literal(text: &str, target: &Target<'_>) -> Literal {
    let of = |kind| Literal { kind, origin: 0..0 };
    let mut literal = Literal::from(text);
    if let Some(field) = target.field {
        literal = of(LiteralKind::Map(vec![(field.to_owned(), literal)]));
    }
    if let Some(record) = target.record {
        let mut records = vec![of(LiteralKind::Map(Vec::new())); record];
        records.push(literal);
        literal = of(LiteralKind::List(records));
    }
    literal
}
