//! Decoding and encoding from a spec loaded at run time, through the code that drivers use.

// Internal to the regsmith crates.
#![allow(missing_docs)]

mod decode;
mod encode;
mod examples;
mod explain;
mod hex;
mod literals;
mod pairing;
mod parse;
mod value;
mod words;

use std::borrow::Borrow;
use std::fmt;

use bumpalo::Bump;
use regsmith_runtime::{ValueError, ValueErrorKind};

pub use encode::Guard;
pub use examples::run_examples;
pub use explain::{Action, Explanation};
pub use hex::parse_hex_frame;
pub use literals::check_literals;
pub use parse::{ParseError, parse};
pub use value::{UNLISTED_BITS, Value};
pub use words::{Memory, Replies, Words};

use crate::lower::Lower;
use crate::model::{Device, ModelId, ModelSet, RegisterId};
use crate::plan::{Planner, Span};

/// Reads and writes the registers of a device that it owns or borrows.
#[derive(Debug, Clone)]
pub struct Codec<D = Device> {
    device: D,
    planner: Planner,
}

impl<D: Borrow<Device>> Codec<D> {
    pub fn new(device: D) -> Self {
        Self {
            device,
            planner: Planner::default(),
        }
    }

    pub fn device(&self) -> &Device {
        self.device.borrow()
    }

    /// The fewest requests that read `registers` and their inputs.
    pub fn plan(
        &self,
        model: ModelId,
        registers: impl IntoIterator<Item = RegisterId>,
    ) -> Vec<Span> {
        self.planner
            .plan(self.device(), ModelSet::only(model), registers)
    }

    fn lower<'a>(&'a self, arena: &'a Bump) -> Lower<'a> {
        Lower {
            device: self.device(),
            planner: &self.planner,
            arena,
        }
    }
}

/// Why a value could not be decoded or encoded. It leaves naming the register to the caller.
#[derive(Debug, Clone, PartialEq)]
pub struct Error {
    /// The field at fault, where there is one.
    pub field: Option<String>,
    pub cause: ValueError,
}

impl Error {
    /// Whether words that it needed were not at hand.
    pub fn lacks_words(&self) -> bool {
        self.cause.kind() == ValueErrorKind::WrongLength
    }

    fn in_field(self, field: &str) -> Self {
        Self {
            field: Some(field.to_owned()),
            ..self
        }
    }
}

impl From<ValueError> for Error {
    fn from(cause: ValueError) -> Self {
        Self { field: None, cause }
    }
}

impl From<ValueErrorKind> for Error {
    fn from(kind: ValueErrorKind) -> Self {
        ValueError::from(kind).into()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.field
            .iter()
            .try_for_each(|field| write!(f, "field `{field}`: "))?;
        self.cause.fmt(f)
    }
}

impl std::error::Error for Error {}
