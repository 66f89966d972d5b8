//! One device on an open link: its unit id, pauses and exception names apply to every request.

use std::fmt;
use std::time::{Duration, Instant};

use regsmith_codegen::Spec;
use regsmith_codegen::model::{Device, Modbus, ModelId, RegisterId};
use regsmith_codegen::plan::Span;
use regsmith_runtime::{self as runtime, Exception, LinkError, Reply, Request};

use super::Codec;
use super::link::{LinkArgs, Wire};
use crate::error::Result;

/// How long devices get to act on a request that has no reply.
const TURNAROUND: Duration = Duration::from_millis(100);

pub(crate) struct Session<'a> {
    pub(crate) codec: &'a Codec<'a>,
    pub(crate) model: ModelId,
    pub(crate) link: &'a LinkArgs,
    wire: Box<dyn Wire>,
    quiet_until: Instant,
}

/// Why a request or a value failed.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Failure {
    pub(crate) message: String,
    pub(crate) kind: FailureKind,
    /// Whether the device may have acted on the request all the same.
    pub(crate) may_have_acted: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum FailureKind {
    /// The device sent an exception.
    Refused,
    /// The link is open, but no valid reply came from the device.
    Silent,
    /// The link itself is down.
    Unreachable,
    Other,
}

impl<'a> Session<'a> {
    /// Opens the link and settles the model.
    pub(crate) fn open(
        spec: &Spec,
        codec: &'a Codec<'a>,
        link: &'a LinkArgs,
        model: Option<ModelId>,
    ) -> Result<Self> {
        let assumed = model.unwrap_or(ModelId(0));
        let mut session = Self {
            codec,
            model: assumed,
            link,
            wire: link.open(spec, assumed)?,
            quiet_until: Instant::now(),
        };
        if !link.is_simulated() {
            session.model = super::model::settle(&mut session, model)?;
        }
        Ok(session)
    }

    pub(crate) fn device(&self) -> &'a Device {
        self.codec.device()
    }

    pub(crate) fn read(&mut self, span: Span) -> Result<Vec<u16>, Failure> {
        let mut words = vec![0; span.count().into()];
        let mut unpacked = Ok(());
        self.send(span.request(), &mut |reply| {
            unpacked = span.unpack(reply, &mut words)
        })?;
        unpacked.map_err(|_| Failure::other("the reply is too short"))?;
        Ok(words)
    }

    /// Writes a register's encoded words, and tells whether the device confirmed them.
    pub(crate) fn write(&mut self, id: RegisterId, words: &[u16]) -> Result<bool, Failure> {
        let mut is_confirmed = !self.link.is_broadcast(&self.device().modbus);
        let mut is_begun = false;
        self.codec.write_requests(id, words, |request| {
            self.send(request, &mut |_| {}).map_err(|mut failure| {
                if is_begun {
                    failure.may_have_acted = true;
                    failure.message += "; its earlier words were written";
                }
                failure
            })?;
            is_begun = true;
            is_confirmed &= request.expects_reply();
            Ok(())
        })?;
        Ok(is_confirmed)
    }

    fn send(
        &mut self,
        request: Request<'_>,
        read: &mut dyn FnMut(Reply<'_>),
    ) -> Result<(), Failure> {
        let modbus = &self.device().modbus;
        let mut pause = request.pause().max(modbus.pause);
        let mut request = request.with_pause(pause);
        if self.link.is_broadcast(modbus) {
            request = request.without_reply();
        }
        if !request.expects_reply() {
            pause = pause.max(TURNAROUND);
        }
        let outcome = self.wire.exchange(self.link.unit(modbus), request, read);
        self.quiet_until = Instant::now() + pause;
        outcome.map_err(|error| Failure::of(modbus, error))
    }

    /// The failure's message, with what to check where the device said nothing.
    pub(crate) fn advise(&self, failure: &Failure) -> String {
        match failure.kind {
            FailureKind::Silent => {
                format!("{failure}; {}", self.link.checklist(&self.device().modbus))
            }
            _ => failure.to_string(),
        }
    }
}

/// Waits out the last pause, which the next command would know nothing of.
impl Drop for Session<'_> {
    fn drop(&mut self) {
        if !self.link.is_simulated() {
            std::thread::sleep(self.quiet_until.saturating_duration_since(Instant::now()));
        }
    }
}

impl Failure {
    pub(crate) fn other(message: impl fmt::Display) -> Self {
        Self {
            message: message.to_string(),
            kind: FailureKind::Other,
            may_have_acted: false,
        }
    }

    pub(crate) fn exception(modbus: &Modbus, exception: Exception) -> Self {
        let code = exception.code();
        let own = modbus.exceptions.iter().find(|own| own.0 == code);
        let name = own.map(|own| own.1.as_str()).or(exception.name());
        let name = name.map(|name| format!(" ({name})")).unwrap_or_default();
        let undecided = [
            Exception::DEVICE_FAILURE,
            Exception::ACKNOWLEDGE,
            Exception::GATEWAY_TARGET_SILENT,
        ];
        Self {
            message: format!("exception {code:02X}{name}"),
            kind: match own {
                None if exception.is_gateway() => FailureKind::Silent,
                _ => FailureKind::Refused,
            },
            may_have_acted: own.is_none() && undecided.contains(&exception),
        }
    }

    fn of(modbus: &Modbus, error: runtime::Error<String>) -> Self {
        if let runtime::Error::Exception(exception) = error {
            return Self::exception(modbus, exception);
        }
        Self {
            message: error.to_string(),
            kind: match error.link_error() {
                Some(LinkError::Io(_)) => FailureKind::Unreachable,
                Some(_) => FailureKind::Silent,
                None => FailureKind::Other,
            },
            may_have_acted: matches!(error, runtime::Error::OutcomeUnknown(_)),
        }
    }

    /// Whether nothing was heard from the device.
    pub(crate) fn is_unanswered(&self) -> bool {
        matches!(self.kind, FailureKind::Silent | FailureKind::Unreachable)
    }

    /// The same failure, as the cause of another.
    pub(crate) fn within(self, context: impl fmt::Display) -> Self {
        Self {
            message: format!("{context}: {self}"),
            ..self
        }
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}
