//! The handle that a test or a server holds.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use regsmith_codegen::model::ModelId;
use regsmith_runtime::Framing;

use crate::device::Machine;
use crate::station::Station;
use crate::{Error, Event, Fault, LoggedRequest, Spec, Value};

type Observer = Arc<dyn Fn(Event<'_>) + Send + Sync>;

/// One simulated device. Clones are handles to the same device.
///
/// # Names
///
/// | Name | Means |
/// |---|---|
/// | `live.voltage`, `voltage` | A register; the bare name where it is unique |
/// | `status.ready` | One field of a register |
/// | `events.text[3]`, `parameters.long[4.2.1]` | The entry of a window with these selectors |
/// | `starts[1].current` | One of several records in a row, counted from 1 |
#[derive(Clone)]
pub struct Simulator(Arc<Shared>);

struct Shared {
    station: Mutex<Station>,
    observer: Mutex<Option<Observer>>,
}

pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Simulator {
    /// The device of `spec` at its factory unit id; the first model, if it has several.
    pub fn new(spec: &Spec) -> Self {
        Self::start(spec, ModelId(0))
    }

    /// Like [`new`](Self::new), for the model with this name.
    pub fn for_model(spec: &Spec, model: &str) -> Result<Self, Error> {
        let device = spec.device();
        if let Ok(model) = device.find_model(model) {
            return Ok(Self::start(spec, model));
        }
        let names: Vec<_> = device.models.iter().map(|model| &*model.name).collect();
        let (device, model) = (&device.name, model.escape_debug());
        Err(Error::new(match names.join(", ").as_str() {
            "" => format!("{device} has no models, so none called `{model}`"),
            names => format!("{device} has no model `{model}`; it has {names}"),
        }))
    }

    fn start(spec: &Spec, model: ModelId) -> Self {
        Self(Arc::new(Shared {
            station: Mutex::new(Station::new(Machine::new(spec.clone(), model))),
            observer: Mutex::new(None),
        }))
    }

    pub(crate) fn station(&self) -> MutexGuard<'_, Station> {
        lock(&self.0.station)
    }

    /// The unit id that it answers to.
    pub fn unit(&self) -> u8 {
        self.station().unit
    }

    /// Moves it to another of the unit ids that its spec allows.
    pub fn set_unit(&self, unit: u8) -> Result<(), Error> {
        let mut station = self.station();
        let device = station.machine.device();
        let allowed = &device.modbus.unit_ids;
        if !allowed.contains(&unit) {
            let (name, first, last) = (&device.name, allowed.start(), allowed.end());
            return Err(Error::new(format!(
                "{name} takes the unit ids {first} to {last}, not {unit}"
            )));
        }
        station.unit = unit;
        Ok(())
    }

    /// The value that a client would read, or the last one written to a write-only register.
    ///
    /// An array or a log gives a list. Nothing is changed: a window does not advance.
    pub fn get(&self, name: &str) -> Result<Value, Error> {
        self.station().machine.get(name)
    }

    /// Sets a value as a person types it: `0.5`, `class_10`, `off`.
    ///
    /// This is the device changing its own register, so access and ranges do not apply.
    pub fn set(&self, name: &str, value: impl fmt::Display) -> Result<(), Error> {
        let value = value.to_string();
        self.station().machine.set(name, &value)
    }

    /// The words of a register or a window's entry, as a read gives them. A bit is 0 or 1.
    pub fn words(&self, name: &str) -> Result<Vec<u16>, Error> {
        self.station().machine.get_words(name)
    }

    /// Sets all the words of a register or a window's entry, whether or not they mean a value.
    pub fn set_words(&self, name: &str, words: &[u16]) -> Result<(), Error> {
        self.station().machine.set_words(name, words)
    }

    /// Takes a register, array or group away, as on older firmware, or brings it back.
    ///
    /// Every request that touches one of its addresses gets exception 02.
    pub fn set_present(&self, name: &str, present: bool) -> Result<(), Error> {
        self.station().machine.set_present(name, present)
    }

    /// Switches the device off or on. While it is off, it heeds nothing and keeps its values.
    pub fn set_online(&self, online: bool) {
        self.station().online = online;
    }

    /// Queues a fault. Each request that is addressed to this unit alone meets the next one.
    pub fn inject(&self, fault: Fault) {
        self.station().faults.push_back(fault);
    }

    /// The latest 4,096 requests, oldest first, with those that it refused or ignored.
    pub fn requests(&self) -> Vec<LoggedRequest> {
        self.station().log.iter().cloned().collect()
    }

    /// Empties the log of [`requests`](Self::requests).
    pub fn clear_requests(&self) {
        self.station().log.clear();
    }

    /// Tells `observer`, in place of any earlier one, what happens from now on.
    ///
    /// It runs before the reply is sent and may call the simulator, so it can give the device a
    /// behaviour that the spec does not describe.
    pub fn observe(&self, observer: impl Fn(Event<'_>) + Send + Sync + 'static) {
        *lock(&self.0.observer) = Some(Arc::new(observer));
    }

    pub(crate) fn report(&self, event: Event<'_>) {
        let observer = lock(&self.0.observer).clone();
        if let Some(observer) = observer {
            observer(event);
        }
    }

    /// The bytes that answer one frame, and how long they are held back.
    pub(crate) fn respond(&self, framing: Framing, frame: &[u8]) -> Option<(Vec<u8>, Duration)> {
        let received = self.station().receive(framing, frame);
        let Some((request, delay)) = received else {
            self.report(Event::Garbage(frame));
            return None;
        };
        self.report(Event::Request(&request));
        (!request.reply.is_empty()).then_some((request.reply, delay))
    }
}

impl fmt::Debug for Simulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let station = self.station();
        f.debug_struct("Simulator")
            .field("device", &station.machine.device().name)
            .field("unit", &station.unit)
            .finish_non_exhaustive()
    }
}
