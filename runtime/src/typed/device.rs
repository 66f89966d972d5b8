//! Devices and their models, as types.

use core::marker::PhantomData;
use core::ops::RangeInclusive;
use core::time::Duration;

use super::{Marker, Readable, handle};
use crate::define::{AnyWords, Def, Result, Snapshot, Span};
use crate::value_error::Detail;
use crate::{Framing, SerialSettings, ValueErrorKind};

/// The device that one spec describes, whatever its model. Only generated code implements this.
pub trait Family: 'static {
    #[doc(hidden)]
    const PROFILE: &'static Profile;

    /// Its factory serial settings, where the spec gives them.
    const SERIAL: Option<SerialSettings> = Self::PROFILE.serial;
    /// Its factory framing on a serial line.
    const FRAMING: Framing = Self::PROFILE.framing;
    /// Its factory unit id.
    const UNIT_ID: u8 = Self::PROFILE.unit_id;
    /// How long a reply may take, where the spec says.
    const TIMEOUT: Option<Duration> = Self::PROFILE.timeout;
}

/// What a client talks to: a device, one of its models, or its `Model` enum. Only generated
/// code implements this.
pub trait Device: Copy {
    /// The device that it is a model of.
    type Family: Family;

    /// The models that it may be, one bit each.
    #[doc(hidden)]
    fn models(self) -> u64;
}

/// Says that a device has the registers of `S`. Only generated code implements this.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not have this register",
    label = "it belongs to another device or model"
)]
pub trait Has<S>: Device {}

/// Marks a register that only some models of `F` have.
///
/// `MODELS` may change when a spec gains a model, so do not write this type out: be generic over
/// [`Scope`] instead.
#[derive(Debug)]
pub struct Only<F, const MODELS: u64>(Marker<F>);

/// Whom a register belongs to: a whole device, or [`Only`] some of its models.
pub trait Scope {
    /// The device.
    type Family;
}

impl<F: Family> Scope for F {
    type Family = F;
}

impl<F, const MODELS: u64> Scope for Only<F, MODELS> {
    type Family = F;
}

/// How a device speaks Modbus.
#[derive(Debug)]
pub struct Profile {
    pub(crate) functions: &'static [u8],
    pub(crate) exceptions: &'static [(u8, &'static str)],
    pub(crate) silent_units: &'static [RangeInclusive<u8>],
    pub(crate) pause: Duration,
    pub(crate) write_pause: Duration,
    serial: Option<SerialSettings>,
    framing: Framing,
    unit_id: u8,
    timeout: Option<Duration>,
}

impl Profile {
    /// A device that takes `functions`, with its factory framing and unit id.
    pub const fn new(functions: &'static [u8], framing: Framing, unit_id: u8) -> Self {
        Self {
            functions,
            exceptions: &[],
            silent_units: &[],
            pause: Duration::ZERO,
            write_pause: Duration::ZERO,
            serial: None,
            framing,
            unit_id,
            timeout: None,
        }
    }

    /// Sets the factory serial settings.
    pub const fn serial(self, serial: SerialSettings) -> Self {
        Self {
            serial: Some(serial),
            ..self
        }
    }

    /// Sets how many milliseconds a reply may take.
    pub const fn timeout(self, millis: u64) -> Self {
        Self {
            timeout: Some(Duration::from_millis(millis)),
            ..self
        }
    }

    /// Sets the milliseconds of quiet after a read and after a write.
    pub const fn pauses(self, read: u64, write: u64) -> Self {
        Self {
            pause: Duration::from_millis(read),
            write_pause: Duration::from_millis(write),
            ..self
        }
    }

    /// Sets the broadcast and group ids, which never reply.
    pub const fn silent_units(self, silent_units: &'static [RangeInclusive<u8>]) -> Self {
        Self {
            silent_units,
            ..self
        }
    }

    /// Sets the device's own names for exception codes.
    pub const fn exceptions(self, exceptions: &'static [(u8, &'static str)]) -> Self {
        Self { exceptions, ..self }
    }
}

/// Reads which model `M` a device is.
pub struct Identity<S, M: 'static> {
    register: &'static Def<'static>,
    field: Option<Def<'static>>,
    ids: &'static [(u64, M)],
    scope: Marker<S>,
}

handle!([S, M] Identity<S, M>);

impl<S, M> Identity<S, M> {
    #[doc(hidden)]
    pub const fn new(
        register: &'static Def<'static>,
        field: Option<Def<'static>>,
        ids: &'static [(u64, M)],
    ) -> Self {
        Self {
            register,
            field,
            ids,
            scope: PhantomData,
        }
    }

    fn label(&self) -> &'static str {
        self.register.name
    }
}

impl<S: Scope, M: Copy> Readable for Identity<S, M> {
    type Scope = S;
    type Value = M;
    type Words = AnyWords;

    fn plan(&self, _: u64) -> Option<&'static [Span]> {
        Some(self.register.reads())
    }

    fn value_in(&self, snapshot: &Snapshot<'_>) -> Result<M> {
        let id = snapshot.decode(self.register, |whole| {
            self.field
                .as_ref()
                .map_or(*whole, |field| whole.field(field))
                .raw()
        })?;
        let known = self.ids.iter().find(|known| i128::from(known.0) == id);
        let unknown = self
            .register
            .error(ValueErrorKind::UnknownModel)
            .with(Detail::Raw(id as u64));
        known.map(|known| known.1).ok_or(unknown)
    }
}
