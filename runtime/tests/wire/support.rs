//! A wire in virtual time, with a scripted device at the far end.

use std::collections::VecDeque;
use std::convert::Infallible;
use std::future::poll_fn;
use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Duration;

use regsmith_runtime::frame::{Frame, MAX_FRAME, find_request};
use regsmith_runtime::link::{AsyncPort, Port};
use regsmith_runtime::{Bus, Error, Framing, Link, LinkError, Request, Table};

pub(crate) const MS: u64 = 1000;
pub(crate) const TIMEOUT: u64 = 100 * MS;
pub(crate) const FRAMINGS: [Framing; 3] = [Framing::Rtu, Framing::Ascii, Framing::Tcp];

pub(crate) type Failure = Error<Infallible>;
type Moved = Result<usize, LinkError<Infallible>>;

/// Bytes and how many microseconds after the request they arrive. No bytes close the connection.
pub(crate) type Bursts = Vec<(u64, Vec<u8>)>;

/// A request as the device saw it.
#[derive(Debug, Clone)]
pub(crate) struct Heard {
    pub(crate) at: u64,
    pub(crate) framing: Framing,
    pub(crate) bytes: Vec<u8>,
    pub(crate) transaction: u16,
    pub(crate) unit: u8,
    pub(crate) pdu: Vec<u8>,
}

impl Heard {
    /// Takes the first whole request out of `received`.
    pub(crate) fn take(framing: Framing, received: &mut Vec<u8>, at: u64) -> Option<Self> {
        let range = find_request(framing, received)?;
        let bytes = received[range.clone()].to_vec();
        let Frame {
            transaction,
            unit,
            pdu,
        } = Frame::decode(framing, &mut received[range.clone()]).unwrap();
        let pdu = pdu.to_vec();
        received.drain(..range.end);
        Some(Self {
            at,
            framing,
            bytes,
            transaction,
            unit,
            pdu,
        })
    }

    pub(crate) fn reply(&self, pdu: &[u8]) -> Vec<u8> {
        self.reply_from(self.unit, pdu)
    }

    pub(crate) fn reply_from(&self, unit: u8, pdu: &[u8]) -> Vec<u8> {
        let frame = Frame {
            transaction: self.transaction,
            unit,
            pdu,
        };
        frame
            .encode(self.framing, &mut [0; MAX_FRAME])
            .unwrap()
            .to_vec()
    }

    /// The reply of a device whose registers hold their own addresses.
    pub(crate) fn usual_reply(&self) -> Vec<u8> {
        let word = |at: usize| u16::from_be_bytes([self.pdu[at], self.pdu[at + 1]]);
        if !matches!(self.pdu[0], 3 | 4) {
            return self.reply(&self.pdu[..5]);
        }
        let mut pdu = vec![self.pdu[0], word(3) as u8 * 2];
        pdu.extend((word(1)..word(1) + word(3)).flat_map(u16::to_be_bytes));
        self.reply(&pdu)
    }
}

type Device = Box<dyn FnMut(&Heard) -> Bursts + Send>;

pub(crate) struct Wire {
    pub(crate) now: u64,
    pub(crate) heard: Vec<Heard>,
    /// The most bytes that one write takes.
    pub(crate) write_limit: usize,
    /// Each write takes all the time that it is given.
    pub(crate) is_congested: bool,
    pub(crate) reconnects: bool,
    /// When each connection was made.
    pub(crate) connections: Vec<u64>,
    connected: bool,
    framing: Framing,
    device: Device,
    written: Vec<u8>,
    arriving: VecDeque<(u64, Vec<u8>)>,
}

impl Wire {
    pub(crate) fn new(
        framing: Framing,
        device: impl FnMut(&Heard) -> Bursts + Send + 'static,
    ) -> Self {
        Self {
            now: 0,
            heard: Vec::new(),
            write_limit: usize::MAX,
            is_congested: false,
            reconnects: framing == Framing::Tcp,
            connections: Vec::new(),
            connected: false,
            framing,
            device: Box::new(device),
            written: Vec::new(),
            arriving: VecDeque::new(),
        }
    }

    pub(crate) fn deliver(&mut self, bursts: Bursts) {
        for (delay, bytes) in bursts {
            let at = self.now + delay;
            let place = self.arriving.partition_point(|(earlier, _)| *earlier <= at);
            self.arriving.insert(place, (at, bytes));
        }
    }

    pub(crate) fn has_arrived(&self) -> bool {
        self.arriving.front().is_some_and(|(at, _)| *at <= self.now)
    }
}

impl Port for Wire {
    type Error = Infallible;

    fn now_micros(&mut self) -> u64 {
        self.now
    }

    fn read(&mut self, buffer: &mut [u8], timeout: u32) -> Moved {
        assert!(
            !buffer.is_empty(),
            "a real port takes an empty read for the end of the stream"
        );
        let deadline = self.now + u64::from(timeout);
        let Some((at, bytes)) = self.arriving.front_mut().filter(|(at, _)| *at <= deadline) else {
            self.now = deadline;
            return Ok(0);
        };
        self.now = self.now.max(*at);
        if bytes.is_empty() {
            return Err(LinkError::Closed);
        }
        let count = bytes.len().min(buffer.len());
        buffer[..count].copy_from_slice(bytes.drain(..count).as_slice());
        if bytes.is_empty() {
            self.arriving.pop_front();
        }
        Ok(count)
    }

    fn write(&mut self, bytes: &[u8], timeout: u32) -> Moved {
        if self.is_congested {
            self.now += u64::from(timeout);
        }
        let count = bytes.len().min(self.write_limit);
        if self.has_arrived() && self.arriving[0].1.is_empty() {
            return Ok(count);
        }
        self.written.extend(&bytes[..count]);
        if let Some(heard) = Heard::take(self.framing, &mut self.written, self.now) {
            let bursts = (self.device)(&heard);
            self.deliver(bursts);
            self.heard.push(heard);
        }
        Ok(count)
    }

    fn connect(&mut self, _: u32) -> Result<bool, LinkError<Infallible>> {
        let new = self.reconnects && !std::mem::replace(&mut self.connected, true);
        if new {
            self.connections.push(self.now);
        }
        Ok(new)
    }

    fn disconnect(&mut self) {
        if self.reconnects {
            self.connected = false;
            self.arriving.clear();
            self.written.clear();
        }
    }
}

/// Yields before each step, so that a future can be dropped between any two.
impl AsyncPort for Wire {
    type Error = Infallible;

    fn now_micros(&mut self) -> u64 {
        self.now
    }

    async fn read(&mut self, buffer: &mut [u8], timeout: u32) -> Moved {
        yield_now().await;
        Port::read(self, buffer, timeout)
    }

    async fn write(&mut self, bytes: &[u8], timeout: u32) -> Moved {
        yield_now().await;
        Port::write(self, bytes, timeout)
    }

    async fn connect(&mut self, timeout: u32) -> Result<bool, LinkError<Infallible>> {
        yield_now().await;
        Port::connect(self, timeout)
    }

    fn disconnect(&mut self) {
        Port::disconnect(self);
    }
}

pub(crate) async fn yield_now() {
    let mut yielded = false;
    poll_fn(|context| {
        context.waker().wake_by_ref();
        if std::mem::replace(&mut yielded, true) {
            Poll::Ready(())
        } else {
            Poll::Pending
        }
    })
    .await;
}

/// Polls `future` this many times at most, and then drops it.
pub(crate) fn poll_times<T>(times: usize, future: impl Future<Output = T>) -> Option<T> {
    let (mut future, mut context) = (pin!(future), Context::from_waker(Waker::noop()));
    (0..times).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

pub(crate) fn block_on<T>(future: impl Future<Output = T>) -> T {
    poll_times(100_000, future).expect("the future hangs")
}

pub(crate) fn bus(
    framing: Framing,
    device: impl FnMut(&Heard) -> Bursts + Send + 'static,
) -> Bus<Wire> {
    Bus::new(Wire::new(framing, device), framing).with_timeout(Duration::from_micros(TIMEOUT))
}

/// A device that answers everything properly after a millisecond.
pub(crate) fn healthy(heard: &Heard) -> Bursts {
    vec![(MS, heard.usual_reply())]
}

/// A bus whose device sends these bursts, in milliseconds and hex, for each request in turn.
pub(crate) fn scripted(framing: Framing, script: &[&[(u64, &str)]]) -> Bus<Wire> {
    let parse = |bursts: &&[(u64, &str)]| {
        bursts
            .iter()
            .map(|(ms, text)| (ms * MS, hex(text)))
            .collect()
    };
    let mut script: VecDeque<Bursts> = script.iter().map(parse).collect();
    bus(framing, move |_| script.pop_front().unwrap_or_default())
}

pub(crate) fn hex(text: &str) -> Vec<u8> {
    let digits = text.replace(' ', "");
    (0..digits.len())
        .step_by(2)
        .map(|at| u8::from_str_radix(&digits[at..at + 2], 16).unwrap())
        .collect()
}

pub(crate) fn holding(address: u16, count: u16) -> Request<'static> {
    Request::read(Table::Holding, address, count)
}

pub(crate) fn words<L: Link>(
    link: &mut L,
    unit: u8,
    request: Request<'_>,
) -> Result<Vec<u16>, Error<L::Error>> {
    link.call(unit, request, |reply| reply.words().collect())
}

pub(crate) async fn words_async<L: regsmith_runtime::AsyncLink>(
    link: &mut L,
    unit: u8,
    request: Request<'_>,
) -> Result<Vec<u16>, Error<L::Error>> {
    link.call(unit, request, |reply| reply.words().collect())
        .await
}
