//! A bus over the UART of a microcontroller, through embedded-io 0.7.

use std::convert::Infallible;
use std::future;

use regsmith_runtime::link::{EmbeddedAsyncPort, EmbeddedPort, Rtu};
use regsmith_runtime::{AsyncLink, Bus, Link};

use crate::Outcome;
use crate::support::example::{REQUEST, RTU_REPLY, RTU_REQUEST, UNIT, WORDS};
use crate::support::{hex, words};

/// Answers the example once it has all been sent.
#[derive(Default)]
struct Uart {
    sent: Vec<u8>,
    arrived: Vec<u8>,
}

impl embedded_io::ErrorType for Uart {
    type Error = Infallible;
}

impl embedded_io::ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, Infallible> {
        Ok(!self.arrived.is_empty())
    }
}

impl embedded_io::Read for Uart {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Infallible> {
        buffer[0] = self.arrived.remove(0);
        Ok(1)
    }
}

impl embedded_io::Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        self.sent.extend_from_slice(bytes);
        if self.sent == hex(RTU_REQUEST) {
            self.arrived = hex(RTU_REPLY);
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl embedded_io_async::Read for Uart {
    async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, Infallible> {
        if self.arrived.is_empty() {
            return future::pending().await;
        }
        embedded_io::Read::read(self, buffer)
    }
}

impl embedded_io_async::Write for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, Infallible> {
        embedded_io::Write::write(self, bytes)
    }

    async fn flush(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// A timer that has always run out.
struct Timer;

impl embedded_hal_async::delay::DelayNs for Timer {
    async fn delay_ns(&mut self, _: u32) {}
}

/// A clock that moves on by 10 µs whenever it is read.
fn clock() -> impl FnMut() -> u64 {
    let mut now = 0;
    move || {
        now += 10;
        now
    }
}

pub async fn run() -> Outcome {
    let mut bus: Bus<EmbeddedPort<Uart, _>, Rtu> = Bus::embedded(Uart::default(), 9600, clock());
    assert_eq!(Link::call(&mut bus, UNIT, REQUEST, words)?, WORDS);
    let (uart, _clock) = bus.into_port().into_parts();
    assert_eq!(uart.sent, hex(RTU_REQUEST));

    let mut bus: Bus<EmbeddedAsyncPort<Uart, _, Timer>, Rtu> =
        Bus::embedded_async(Uart::default(), 9600, clock(), Timer);
    assert_eq!(
        AsyncLink::call(&mut bus, UNIT, REQUEST, words).await?,
        WORDS
    );
    let (uart, _clock, Timer) = bus.into_port().into_parts();
    assert_eq!(uart.sent, hex(RTU_REQUEST));
    Ok(())
}
