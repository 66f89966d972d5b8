//! What may be read and what may be written.

use super::Scope;
use crate::define::{Buffer, Def, Draft, Encoder, Result, Snapshot, Span, Writing};

pub(crate) mod sealed {
    #[allow(unreachable_pub)]
    pub trait Sealed {}
}

/// Marks a register that can only be read.
#[derive(Debug)]
pub enum R {}

/// Marks a register that can only be written.
#[derive(Debug)]
pub enum W {}

/// Marks a register that can be read and written.
#[derive(Debug)]
pub enum RW {}

/// The marks of registers that can be read.
#[diagnostic::on_unimplemented(
    message = "this register is write-only",
    label = "it cannot be read"
)]
pub trait CanRead: sealed::Sealed {}

/// The marks of registers that can be written.
#[diagnostic::on_unimplemented(
    message = "this register is read-only",
    label = "it cannot be written"
)]
pub trait CanWrite: sealed::Sealed {}

impl sealed::Sealed for R {}
impl sealed::Sealed for W {}
impl sealed::Sealed for RW {}
impl CanRead for R {}
impl CanRead for RW {}
impl CanWrite for W {}
impl CanWrite for RW {}

/// The selectors of a window, each with its value unless it is left out.
pub(crate) type Selection = [(&'static Def<'static>, Option<u16>)];

/// What a client can read: a register, a field, an array, a group or a window's entry.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be read")]
pub trait Readable: sealed::Sealed {
    /// The device, and the models of it, that it belongs to.
    type Scope: Scope;
    /// What a read gives.
    type Value;
    #[doc(hidden)]
    type Words: Buffer;

    /// The requests that read it on `models`, unless one of them lacks it.
    #[doc(hidden)]
    fn plan(&self, models: u64) -> Option<&'static [Span]>;

    #[doc(hidden)]
    fn selection(&self) -> &Selection {
        &[]
    }

    #[doc(hidden)]
    fn value_in(&self, snapshot: &Snapshot<'_>) -> Result<Self::Value>;
}

/// What a client can write: a register, a field or a window's entry.
#[diagnostic::on_unimplemented(message = "`{Self}` cannot be written")]
pub trait Writable: sealed::Sealed {
    /// The device, and the models of it, that it belongs to.
    type Scope: Scope;
    /// What a write takes.
    type Input<'a>;
    #[doc(hidden)]
    type Words: Buffer;
    #[doc(hidden)]
    const WRITING: Writing = Writing::Value;

    #[doc(hidden)]
    fn target(&self) -> &'static Def<'static>;

    #[doc(hidden)]
    fn selection(&self) -> &Selection {
        &[]
    }

    #[doc(hidden)]
    fn encode_input(&self, input: &Self::Input<'_>, encoder: &mut Encoder<'_>) -> Result<()>;
}

/// What a group's struct has a field for: a register, a raw register or an array.
pub trait Member: sealed::Sealed {
    /// The device, and the models of it, that it belongs to.
    type Scope: Scope;
    /// The type of the field.
    type Value: core::fmt::Debug;

    #[doc(hidden)]
    fn spec_name(&self) -> &'static str;

    /// Whether all of `models` have it.
    #[doc(hidden)]
    fn is_on(&self, models: u64) -> bool;

    /// Its value among the group's words.
    #[doc(hidden)]
    fn decode_from(&self, snapshot: &Snapshot<'_>) -> Result<Self::Value>;

    /// See `Value::placeholder`.
    #[doc(hidden)]
    fn placeholder() -> Self::Value;

    /// Puts `value` among the group's words.
    #[doc(hidden)]
    fn encode_into(&self, value: &Self::Value, draft: &mut Draft<'_>) -> Result<()>;
}
