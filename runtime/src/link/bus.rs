//! The link over a byte stream: its options, and the blocking and async drivers of an exchange.

use core::fmt;
use core::ops::ControlFlow::Break;
use core::time::Duration;

use super::exchange::{Exchange, Step};
use super::line::{Line, Options};
use super::{AsyncPort, Framer, Observer, Port, Traffic};
use crate::time::micros;
use crate::{AsyncLink, Error, Framing, Link, Procedure};

/// A Modbus client's end of a byte stream, in any framing.
///
/// It is a [`Link`] over a [`Port`] and an [`AsyncLink`] over an [`AsyncPort`]. Durations are kept
/// to the microsecond, up to 71 minutes.
///
/// ```no_run
/// # #[cfg(feature = "std")] {
/// use std::time::Duration;
/// use regsmith_runtime::{Bus, Link, Request, Table};
///
/// let mut bus = Bus::tcp("127.0.0.1:502")?
///     .with_timeout(Duration::from_millis(500))
///     .with_retries(2);
/// let request = Request::read(Table::Holding, 0, 4);
/// let words: Vec<u16> = bus.call(1, request, |reply| reply.words().collect())?;
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Bus<P, F: Framer = Framing, O = ()> {
    port: P,
    observer: O,
    line: Line<F>,
}

impl<P, F: Framer> Bus<P, F> {
    /// A bus over any port. Pass [`Rtu`](super::Rtu) rather than [`Framing::Rtu`] to link no other framing.
    pub const fn new(port: P, framing: F) -> Self {
        Self {
            port,
            observer: (),
            line: Line::new(framing, Options::DEFAULT),
        }
    }
}

impl<P, F: Framer, O> Bus<P, F, O> {
    /// Changes the framing, as for RTU through a serial server. Call it before the first request.
    pub fn with_framing<G: Framer>(self, framing: G) -> Bus<P, G, O> {
        Bus {
            port: self.port,
            observer: self.observer,
            line: Line::new(framing, self.line.options),
        }
    }

    /// How long a device may take to reply, and a connection to open. One second by default.
    ///
    /// With a baud rate, the time that the request and reply spend on the wire is added to it.
    #[must_use]
    pub const fn with_timeout(mut self, timeout: Duration) -> Self {
        self.line.options.timeout = micros(timeout);
        self
    }

    /// How many more times a plain read is sent when it gets no valid reply. None by default.
    ///
    /// A write, or a read with side effects, is never sent twice.
    #[must_use]
    pub const fn with_retries(mut self, retries: u8) -> Self {
        self.line.options.retries = retries;
        self
    }

    /// Whether the adapter hears its own requests, as some two-wire RS-485 adapters do.
    #[must_use]
    pub const fn with_echo(mut self, echo: bool) -> Self {
        self.line.options.echo = echo;
        self
    }

    /// The speed of the serial line, from which silences and time on the wire follow; 0 for none.
    ///
    /// It does not configure the port. The serial constructors set it themselves.
    #[must_use]
    pub const fn with_baud_rate(mut self, baud: u32) -> Self {
        // The longest character has 12 bits: a start bit, 8 of data, parity and 2 stop bits.
        self.line.options.character = if baud == 0 {
            0
        } else {
            12_000_000_u32.div_ceil(baud)
        };
        self
    }

    /// How long the bus stays quiet after a request that gets no reply. 100 ms by default.
    #[must_use]
    pub const fn with_turnaround(mut self, turnaround: Duration) -> Self {
        self.line.options.turnaround = micros(turnaround);
        self
    }

    /// How long to wait on each new connection before sending. None by default.
    #[must_use]
    pub const fn with_connect_delay(mut self, delay: Duration) -> Self {
        self.line.options.connect_delay = micros(delay);
        self
    }

    /// How long past its timeout a reply is still expected and discarded. The timeout by default.
    ///
    /// RTU and ASCII replies do not say which request they answer. So after a failure, the next
    /// request to that unit waits this long, and its answer counts only if no other follows within
    /// this time. Zero turns both off.
    #[must_use]
    pub const fn with_guard(mut self, guard: Duration) -> Self {
        self.line.options.guard = Some(micros(guard));
        self
    }

    /// Shows `observer` the bytes that are sent and received.
    pub fn with_observer<T: FnMut(Traffic<'_>)>(self, observer: T) -> Bus<P, F, T> {
        Bus {
            port: self.port,
            observer,
            line: self.line,
        }
    }

    /// Hides the type of its port, for a program that chooses between TCP and serial at run time.
    #[cfg(feature = "std")]
    pub fn boxed(self) -> Bus<super::BoxedPort, F, O>
    where
        P: Port<Error = std::io::Error> + Send + 'static,
    {
        Bus {
            port: std::boxed::Box::new(self.port),
            observer: self.observer,
            line: self.line,
        }
    }

    /// The port underneath.
    pub const fn port(&self) -> &P {
        &self.port
    }

    /// The port underneath, to change.
    pub const fn port_mut(&mut self) -> &mut P {
        &mut self.port
    }

    /// Gives the port back.
    pub fn into_port(self) -> P {
        self.port
    }
}

impl<P: Port, F: Framer, O: Observer> Link for Bus<P, F, O> {
    type Error = P::Error;

    fn run(&mut self, unit: u8, procedure: &mut impl Procedure) -> Result<(), Error<P::Error>> {
        let Self {
            port,
            observer,
            line,
        } = self;
        while let Some(request) = procedure.request() {
            let mut exchange = Exchange::new(line, unit, request)?;
            loop {
                let result = match exchange.step() {
                    Step::Connect { renew, timeout } => {
                        if renew {
                            port.disconnect();
                        }
                        port.connect(timeout).map(usize::from)
                    }
                    Step::Read(buffer, timeout) => port.read(buffer, timeout),
                    Step::Write(bytes, timeout) => port.write(bytes, timeout),
                };
                if let Break(outcome) = exchange.advance(result, || port.now_micros(), observer) {
                    break outcome?;
                }
            }
            let reply = exchange.finish()?;
            procedure.accept(reply)?;
        }
        Ok(())
    }
}

impl<P: AsyncPort, F: Framer, O: Observer> AsyncLink for Bus<P, F, O> {
    type Error = P::Error;

    async fn run(
        &mut self,
        unit: u8,
        procedure: &mut impl Procedure,
    ) -> Result<(), Error<P::Error>> {
        let Self {
            port,
            observer,
            line,
        } = self;
        while let Some(request) = procedure.request() {
            let mut exchange = Exchange::new(line, unit, request)?;
            loop {
                let result = match exchange.step() {
                    Step::Connect { renew, timeout } => {
                        if renew {
                            port.disconnect();
                        }
                        port.connect(timeout).await.map(usize::from)
                    }
                    Step::Read(buffer, timeout) => port.read(buffer, timeout).await,
                    Step::Write(bytes, timeout) => port.write(bytes, timeout).await,
                };
                if let Break(outcome) = exchange.advance(result, || port.now_micros(), observer) {
                    break outcome?;
                }
            }
            let reply = exchange.finish()?;
            procedure.accept(reply)?;
        }
        Ok(())
    }
}

impl<P: fmt::Debug, F: Framer, O> fmt::Debug for Bus<P, F, O> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Bus")
            .field("port", &self.port)
            .field("framing", &self.line.inbox.framing())
            .field("options", &self.line.options)
            .finish_non_exhaustive()
    }
}
