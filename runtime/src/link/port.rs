//! The byte stream and clock under a [`Bus`](crate::Bus).

use crate::LinkError;

/// A blocking byte stream with a clock. All times are in microseconds.
///
/// A call that times out returns `Ok(0)`. It may do so early, and is then made again, but must not
/// block for longer than its timeout. The end of the stream is [`LinkError::Closed`].
pub trait Port {
    /// What the stream can fail with.
    type Error;

    /// The time since any fixed moment. It never goes back or wraps.
    fn now_micros(&mut self) -> u64;

    /// Reads some bytes. Those that have already arrived are returned even with a timeout of 0.
    fn read(
        &mut self,
        buffer: &mut [u8],
        timeout_micros: u32,
    ) -> Result<usize, LinkError<Self::Error>>;

    /// Sends some of `bytes`, and returns how many.
    fn write(&mut self, bytes: &[u8], timeout_micros: u32)
    -> Result<usize, LinkError<Self::Error>>;

    /// Opens the stream unless it is open, and returns whether this is a new connection.
    ///
    /// It is called before every request. Running out of time here is an error.
    fn connect(&mut self, _timeout_micros: u32) -> Result<bool, LinkError<Self::Error>> {
        Ok(false)
    }

    /// Drops a connection that has failed or is out of step, if `connect` can make a new one.
    fn disconnect(&mut self) {}
}

/// An asynchronous byte stream with a clock, under the same rules as [`Port`].
///
/// A `read` or `write` that is dropped before it ends must not have moved part of the bytes.
#[allow(async_fn_in_trait)]
pub trait AsyncPort {
    /// What the stream can fail with.
    type Error;

    /// See [`Port::now_micros`].
    fn now_micros(&mut self) -> u64;

    /// See [`Port::read`].
    async fn read(
        &mut self,
        buffer: &mut [u8],
        timeout_micros: u32,
    ) -> Result<usize, LinkError<Self::Error>>;

    /// See [`Port::write`].
    async fn write(
        &mut self,
        bytes: &[u8],
        timeout_micros: u32,
    ) -> Result<usize, LinkError<Self::Error>>;

    /// See [`Port::connect`].
    async fn connect(&mut self, _timeout_micros: u32) -> Result<bool, LinkError<Self::Error>> {
        Ok(false)
    }

    /// See [`Port::disconnect`].
    fn disconnect(&mut self) {}
}

macro_rules! forward {
    ($pointer:ty) => {
        impl<P: Port + ?Sized> Port for $pointer {
            type Error = P::Error;

            fn now_micros(&mut self) -> u64 {
                (**self).now_micros()
            }

            fn read(
                &mut self,
                buffer: &mut [u8],
                micros: u32,
            ) -> Result<usize, LinkError<P::Error>> {
                (**self).read(buffer, micros)
            }

            fn write(&mut self, bytes: &[u8], micros: u32) -> Result<usize, LinkError<P::Error>> {
                (**self).write(bytes, micros)
            }

            fn connect(&mut self, micros: u32) -> Result<bool, LinkError<P::Error>> {
                (**self).connect(micros)
            }

            fn disconnect(&mut self) {
                (**self).disconnect();
            }
        }
    };
}

forward!(&mut P);
#[cfg(feature = "std")]
forward!(std::boxed::Box<P>);

/// Any port of an operating system; see [`Bus::boxed`](crate::Bus::boxed).
#[cfg(feature = "std")]
pub type BoxedPort = std::boxed::Box<dyn Port<Error = std::io::Error> + Send>;
