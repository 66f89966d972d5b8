//! The vocabulary of generated code, and the one place where bits become values.
//!
//! A [`Def`] describes a register as data. Generated drivers hold one in each `const`; the command
//! line and the simulator build the same ones at run time. Generated code keeps compiling against
//! later releases, but nothing here is meant to be written by hand.

mod bits;
mod clause;
mod debug;
mod declared;
mod decode;
mod def;
mod draft;
mod encode;
mod enumeration;
mod fields;
mod formula;
mod macros;
mod members;
mod ratio;
mod routines;
#[cfg(feature = "serde")]
pub mod serde_support;
mod snapshot;
mod span;
mod value;

pub use clause::Clause::{self, *};
pub use clause::Kind::{self, *};
pub use clause::{Charset, Order};
pub use debug::{debug_fields, debug_group};
pub use declared::{Declared, Form};
pub use decode::Decoder;
pub use def::{Def, Writing, coil, derived, discrete, holding, input, reply};
pub use draft::Draft;
pub use encode::Encoder;
pub use enumeration::{Enumeration, Listed, Listing, debug_enum, display_enum};
pub use fields::{FieldSink, FieldSource, Fields, Packed, Rest, zeroed};
pub use formula::{Expr, MAX_STACK, Op};
pub use members::{GroupValues, MemberSink, MemberSource};
pub use ratio::Ratio;
pub use snapshot::Snapshot;
pub use span::{Span, span};
pub(crate) use value::try_array;
pub use value::{AnyWords, Buffer, Encode, Integer, NumberWords, RegisterWords, Value};

pub use crate::typed::{IfPresent, Profile, bits, field, if_present};
pub use crate::{
    __device as device, __enumeration as enumeration, __fields as fields, __group as group,
    __models as models, __only as only, __special as special,
};
pub use crate::{
    Array, Device, Entry, Family, Field, Framing, Group, Has, Identity, Log, Only, Parity, R, RW,
    Register, SerialSettings, Text, ValueError, ValueErrorKind, W,
};
pub use core::net::Ipv4Addr;

/// The most words that one register may need, with those of the registers it depends on.
pub const MAX_WORDS: usize = 256;

/// The most words that the requests for a value whose words are apart may read.
pub const MAX_APART: usize = 16;

/// The result of decoding or encoding.
pub type Result<T> = core::result::Result<T, ValueError>;
