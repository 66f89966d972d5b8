//! Everything that can go wrong with a request.

use core::fmt;

use crate::{Exception, ReplyError, Request, ValueError};

/// Why a read or write failed. `E` is the error of the underlying byte stream.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Error<E> {
    /// The device, or a gateway on the way to it, refused the request.
    ///
    /// Tell which with a guard: `Error::Exception(e) if e == Exception::DEVICE_BUSY`.
    Exception(Exception),
    /// The link failed. The request was a plain read or was not sent, so it changed nothing.
    Link(LinkError<E>),
    /// A write, or a read with side effects, was sent once and got no valid reply. The device may
    /// or may not have acted on it.
    OutcomeUnknown(LinkError<E>),
    /// A value that takes several requests to write was refused after the first. The device holds
    /// part of it. If the link fails after the first, that is [`OutcomeUnknown`](Self::OutcomeUnknown).
    PartlyWritten(Exception),
    /// A value does not fit its register, or the words that were read mean no value.
    Value(ValueError),
    /// The request was refused before anything was sent.
    Unsupported(Unsupported),
}

impl<E> Error<E> {
    /// For a link of your own: `request` may have been sent, and `cause` kept it from an answer.
    pub const fn unanswered(request: Request<'_>, cause: LinkError<E>) -> Self {
        if request.has_side_effects() {
            Self::OutcomeUnknown(cause)
        } else {
            Self::Link(cause)
        }
    }

    /// For a link of your own: [`Request::check`] did not pass the reply to `request`.
    #[inline]
    pub const fn from_reply(request: Request<'_>, error: ReplyError) -> Self {
        match error {
            ReplyError::Exception(exception) => Self::Exception(exception),
            ReplyError::Bad(why) => Self::unanswered(request, LinkError::BadReply(why)),
        }
    }

    /// What it means when part of the value has been written already.
    pub(crate) fn after_part(self) -> Self {
        match self {
            Self::Exception(exception) => Self::PartlyWritten(exception),
            Self::Link(error) => Self::OutcomeUnknown(error),
            other => other,
        }
    }

    /// The failure of the link, whether or not the request may have taken effect.
    pub const fn link_error(&self) -> Option<&LinkError<E>> {
        match self {
            Self::Link(error) | Self::OutcomeUnknown(error) => Some(error),
            _ => None,
        }
    }

    /// Converts the byte stream's error, to hold errors of different links in one type.
    pub fn map_io<F>(self, convert: impl FnOnce(E) -> F) -> Error<F> {
        match self {
            Self::Exception(exception) => Error::Exception(exception),
            Self::Link(error) => Error::Link(error.map_io(convert)),
            Self::OutcomeUnknown(error) => Error::OutcomeUnknown(error.map_io(convert)),
            Self::PartlyWritten(exception) => Error::PartlyWritten(exception),
            Self::Value(error) => Error::Value(error),
            Self::Unsupported(why) => Error::Unsupported(why),
        }
    }
}

/// Why a request got no valid reply.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum LinkError<E> {
    /// The byte stream failed.
    Io(E),
    /// Nothing came back in time.
    Timeout,
    /// The other end closed the connection.
    Closed,
    /// The line never fell silent, so the request was not sent.
    Busy,
    /// A [`LocalLink`](crate::LocalLink) was called from inside one of its own procedures.
    InUse,
    /// Something came back, but not a valid answer to the request.
    BadReply(BadReply),
}

impl<E> LinkError<E> {
    fn map_io<F>(self, convert: impl FnOnce(E) -> F) -> LinkError<F> {
        match self {
            Self::Io(error) => LinkError::Io(convert(error)),
            Self::Timeout => LinkError::Timeout,
            Self::Closed => LinkError::Closed,
            Self::Busy => LinkError::Busy,
            Self::InUse => LinkError::InUse,
            Self::BadReply(why) => LinkError::BadReply(why),
        }
    }
}

/// What is wrong with the bytes that came back.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum BadReply {
    /// The CRC or LRC does not match the frame.
    Checksum,
    /// The frame stopped short.
    Truncated,
    /// The bytes are not a frame in this framing.
    Malformed,
    /// Another unit answered.
    Unit {
        /// The unit that was asked.
        expected: u8,
        /// The unit that answered.
        found: u8,
    },
    /// It answers another function.
    Function {
        /// The function of the request.
        expected: u8,
        /// The function of the reply.
        found: u8,
    },
    /// It holds the wrong amount of data.
    Length {
        /// Bytes of data that it should hold.
        expected: u16,
        /// Bytes of data that it holds.
        found: u16,
    },
    /// It confirms another address, count or value than the one sent.
    Confirmation,
    /// More bytes followed the reply, so it cannot be trusted to be the answer.
    Ambiguous,
    /// The adapter's echo differs from the request.
    Echo,
}

/// Why a request was refused before anything was sent.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unsupported {
    /// This model of the device lacks the register.
    NotOnModel,
    /// A read was addressed to every device, or to a group, and these never answer.
    BroadcastRead,
    /// A request that expects a reply was addressed to unit 0 in RTU or ASCII framing, where it
    /// would reach every device on the bus.
    UnitZero,
    /// Writing one field would read its register first, and that read has a side effect.
    SideEffect,
    /// The device lacks this function.
    Function(u8),
    /// No request can carry this many bits or registers.
    Count {
        /// How many were asked for.
        count: u16,
        /// The most that one request can carry.
        max: u16,
    },
    /// The request runs past address 65535.
    Address {
        /// Its first address.
        address: u16,
        /// How many bits or registers it covers.
        count: u16,
    },
    /// The buffer is too small for the request.
    Buffer,
}

impl<E> From<Exception> for Error<E> {
    fn from(exception: Exception) -> Self {
        Self::Exception(exception)
    }
}

impl<E> From<ValueError> for Error<E> {
    fn from(error: ValueError) -> Self {
        Self::Value(error)
    }
}

impl<E> From<Unsupported> for Error<E> {
    fn from(why: Unsupported) -> Self {
        Self::Unsupported(why)
    }
}

impl<E: fmt::Display> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Exception(exception) => exception.fmt(f),
            Self::Link(error) => error.fmt(f),
            Self::OutcomeUnknown(error) => {
                write!(
                    f,
                    "the request was sent, but the outcome is unknown: {error}"
                )
            }
            Self::PartlyWritten(exception) => {
                write!(f, "only part of the value was written: {exception}")
            }
            Self::Value(error) => error.fmt(f),
            Self::Unsupported(why) => why.fmt(f),
        }
    }
}

impl<E: fmt::Display> fmt::Display for LinkError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::Timeout => f.write_str("timed out waiting for a reply"),
            Self::Closed => f.write_str("the other end closed the connection"),
            Self::InUse => f.write_str("the link is already running a procedure"),
            Self::Busy => f.write_str("the line never fell silent, so nothing was sent"),
            Self::BadReply(why) => write!(f, "bad reply: {why}"),
        }
    }
}

impl fmt::Display for BadReply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Checksum => f.write_str("wrong checksum"),
            Self::Truncated => f.write_str("the frame stops short"),
            Self::Malformed => f.write_str("not a frame in this framing"),
            Self::Unit { expected, found } => {
                write!(f, "it comes from unit {found}, not unit {expected}")
            }
            Self::Function { expected, found } => {
                write!(f, "it answers function {}, not {expected}", found & 0x7F)
            }
            Self::Length { expected, found } => {
                write!(f, "it holds {found} bytes of data, not {expected}")
            }
            Self::Confirmation => f.write_str("it confirms another address, count or value"),
            Self::Ambiguous => f.write_str("more bytes followed it, so it may be a stale one"),
            Self::Echo => f.write_str("the adapter's echo differs from the request"),
        }
    }
}

impl fmt::Display for Unsupported {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotOnModel => f.write_str("this model does not have that register"),
            Self::BroadcastRead => f.write_str("a broadcast gets no reply, so it cannot read"),
            Self::UnitZero => f.write_str(
                "unit 0 reaches every device on a serial bus and none replies: \
                 give the device's own unit id, or send a broadcast",
            ),
            Self::SideEffect => f.write_str(
                "reading the register has a side effect, so write all its fields at once",
            ),
            Self::Function(function) => write!(f, "the device does not have function {function}"),
            Self::Count { count, max } => {
                write!(f, "a request carries 1 to {max} values, not {count}")
            }
            Self::Address { address, count } => {
                write!(f, "{count} values from address {address} run past 65535")
            }
            Self::Buffer => f.write_str("the buffer is too small for the request"),
        }
    }
}

// Each message includes its cause, so none is also given as a `source`.
impl<E: fmt::Debug + fmt::Display> core::error::Error for Error<E> {}
impl<E: fmt::Debug + fmt::Display> core::error::Error for LinkError<E> {}
impl core::error::Error for BadReply {}
impl core::error::Error for Unsupported {}
