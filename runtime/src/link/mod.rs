//! What a [`Bus`](crate::Bus) is made of: byte streams, fixed framings, and a view of the traffic.
//!
//! Most programs need only the constructors of `Bus`. Implement [`Port`] or [`AsyncPort`] to run
//! it over another kind of stream.

pub(crate) mod bus;
mod exchange;
mod framer;
mod inbox;
mod line;
mod observer;
mod port;
mod ports;
pub(crate) mod shared;

pub use framer::{Ascii, Framer, Rtu, Tcp};
pub use observer::{Observer, Traffic};
#[cfg(feature = "std")]
pub use port::BoxedPort;
pub use port::{AsyncPort, Port};
#[allow(
    unused_imports,
    unreachable_pub,
    reason = "empty without a transport feature"
)]
pub use ports::*;
