//! Clients that read and write typed registers over a link.

mod jobs;
mod steps;
mod target;

use crate::define::Value;
use crate::{AsyncLink, Device, Error, Has, Link, Log, Readable, Reply, Request, Writable};
use jobs::{Read, ReadLog, Write};
use target::Target;

/// Both clients, from one text: they differ only in whether they await the link.
macro_rules! client {
    ($(#[$doc:meta])* $client:ident, $link:ident $(, $async:ident, $await:ident)?) => {
        $(#[$doc])*
        #[derive(Debug, Clone)]
        pub struct $client<D, L> {
            link: L,
            target: Target<D>,
        }

        impl<D: Device, L> $client<D, L> {
            /// A client for the device `D` at `unit`.
            ///
            /// At the device's broadcast or group ids, writes await no reply and reads are refused.
            pub fn new(link: L, unit: u8) -> Self
            where
                D: Default,
            {
                Self::for_model(link, unit, D::default())
            }

            /// A client for a model that is known only at run time.
            ///
            /// With a device's `Model` enum every register compiles, and one that the model lacks
            /// gives [`Unsupported::NotOnModel`](crate::Unsupported::NotOnModel).
            pub const fn for_model(link: L, unit: u8, model: D) -> Self {
                Self { link, target: Target { device: model, unit } }
            }

            /// The same link and unit, now that the model is known.
            pub fn into_model<M: Device<Family = D::Family>>(self, model: M) -> $client<M, L> {
                $client::for_model(self.link, self.target.unit, model)
            }

            /// The device or model that it talks to.
            pub const fn model(&self) -> D {
                self.target.device
            }

            /// The unit id that it talks to.
            pub const fn unit(&self) -> u8 {
                self.target.unit
            }

            /// Its link.
            pub const fn link(&self) -> &L {
                &self.link
            }

            /// Its link, to change.
            pub const fn link_mut(&mut self) -> &mut L {
                &mut self.link
            }

            /// Gives the link back.
            pub fn into_link(self) -> L {
                self.link
            }
        }

        impl<D: Device, L: $link> $client<D, L> {
            /// Reads a register, a field, an array, a group or a window's entry.
            #[inline]
            pub $($async)? fn read<R: Readable>(&mut self, what: R) -> Result<R::Value, Error<L::Error>>
            where
                D: Has<R::Scope>,
            {
                self.target.may_read()?;
                let mut read = Read::new(&what, self.target.device.models())?;
                let outcome = self.link.run(self.target.unit, &mut self.target.shape(&mut read))$(.$await)?;
                outcome.map_err(Target::<D>::name_exception)?;
                Ok(read.finish()?)
            }

            /// Writes a register, a field or a window's entry.
            ///
            /// A scaled value is rounded to the nearest step, and one out of range is refused before
            /// anything is written. The write is sent once: if its reply is lost, the error is
            /// [`Error::OutcomeUnknown`].
            pub $($async)? fn write<W: Writable>(&mut self, what: W, value: W::Input<'_>) -> Result<(), Error<L::Error>>
            where
                D: Has<W::Scope>,
            {
                let mut write = Write::new(&what, value, self.target.device.models())?;
                if write.reads() {
                    self.target.may_read()?;
                }
                let outcome = self.link.run(self.target.unit, &mut self.target.shape(&mut write))$(.$await)?;
                outcome.map_err(|error| write.explain(Target::<D>::name_exception(error)))
            }

            /// Hands every entry of a log to `each`, in order and with its index, and returns how
            /// many there were.
            ///
            /// A shared bus is held throughout, so `each` must not use it.
            pub $($async)? fn read_log<S, T: Value>(
                &mut self,
                log: Log<S, T>,
                each: impl FnMut(u16, T),
            ) -> Result<u16, Error<L::Error>>
            where
                D: Has<S>,
            {
                self.target.may_read()?;
                let mut read = ReadLog::new(log, each, self.target.device.models())?;
                let outcome = self.link.run(self.target.unit, &mut self.target.shape(&mut read))$(.$await)?;
                outcome.map_err(Target::<D>::name_exception)?;
                Ok(read.finish())
            }

            /// Sends a request that the spec has no register for, and hands its reply to `read`.
            ///
            /// The device's functions and pauses apply, but no range is checked.
            pub $($async)? fn call<T>(
                &mut self,
                request: Request<'_>,
                read: impl FnOnce(Reply<'_>) -> T,
            ) -> Result<T, Error<L::Error>> {
                let request = self.target.admit(request)?;
                let outcome = self.link.call(self.target.unit, request, read)$(.$await)?;
                outcome.map_err(Target::<D>::name_exception)
            }
        }
    };
}

client! {
    /// Talks to one device of type `D` over a blocking [`Link`].
    Client, Link
}

client! {
    /// Talks to one device of type `D` over an [`AsyncLink`].
    AsyncClient, AsyncLink, async, await
}
