//! A value that is ready to be written by another Modbus stack.

use core::marker::PhantomData;

use super::register::replies;
use super::{CanWrite, Marker};
use crate::Request;
use crate::define::{Buffer, Def, Encoder, Result, Value, Writing};

/// A value that its register can take; see [`Register::encode`](crate::Register::encode).
#[derive(Debug)]
pub struct Encoded<T: Value, A> {
    def: &'static Def<'static>,
    words: T::Words,
    access: Marker<A>,
}

impl<T: Value, A> Encoded<T, A> {
    pub(super) fn new(
        def: &'static Def<'static>,
        writing: Writing,
        read_first: &[u16],
        encode: impl FnOnce(&mut Encoder<'_>) -> Result<()>,
    ) -> Result<Self> {
        let snapshot = replies(def, def.reads_before(writing), read_first)?;
        let mut words = T::Words::ZERO;
        def.encode(writing, &snapshot, words.as_mut(), encode)?;
        Ok(Self {
            def,
            words,
            access: PhantomData,
        })
    }

    /// The requests that write it, with the address, function and words that the device wants.
    pub fn requests(&self) -> impl Iterator<Item = Request<'_>>
    where
        A: CanWrite,
    {
        (0..).map_while(|index| self.def.write_request(self.as_read(), index))
    }

    /// The words that a read of the register would give. A write may need others.
    pub fn as_read(&self) -> &[u16] {
        self.def.own(self.words.as_ref())
    }
}

impl<T: Value, A> Clone for Encoded<T, A> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}
