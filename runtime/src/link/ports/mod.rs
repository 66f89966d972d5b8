//! Ready-made ports, each with its constructor on [`Bus`](crate::Bus).

#[cfg(feature = "tokio")]
mod alarm;
#[cfg(feature = "embedded-io")]
mod embedded;
#[cfg(feature = "embedded-io-async")]
mod embedded_async;
#[cfg(feature = "std")]
mod host;
#[cfg(feature = "serial")]
mod serial;
#[cfg(feature = "std")]
mod tcp;
#[cfg(feature = "tokio-serial")]
mod tokio_serial;
#[cfg(feature = "tokio")]
mod tokio_tcp;

#[cfg(feature = "embedded-io")]
pub use embedded::EmbeddedPort;
#[cfg(feature = "embedded-io-async")]
pub use embedded_async::EmbeddedAsyncPort;
#[cfg(feature = "serial")]
pub use serial::SerialPort;
#[cfg(feature = "std")]
pub use tcp::TcpPort;
#[cfg(feature = "tokio-serial")]
pub use tokio_serial::TokioSerialPort;
#[cfg(feature = "tokio")]
pub use tokio_tcp::TokioTcpPort;
