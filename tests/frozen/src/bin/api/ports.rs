//! A bus over ports of a program's own, in virtual time: its options, and what it makes of bad bytes.

use std::collections::VecDeque;
use std::time::Duration;

use regsmith_runtime::link::{Ascii, AsyncPort, Port, Rtu, Tcp, Traffic};
use regsmith_runtime::{AsyncLink, BadReply, Bus, Error, Framing, Link, LinkError, Request};

use crate::Outcome;
use crate::support::example::{
    ASCII_REPLY, ASCII_REQUEST, REQUEST, RTU_REPLY, RTU_REQUEST, UNIT, WORDS,
};
use crate::support::{hex, words};

type Failure = LinkError<&'static str>;
type Answer = Result<Vec<u16>, Error<&'static str>>;

const MINUTE: Duration = Duration::from_secs(60);

/// A connection that answers each request with the next of its replies.
#[derive(Default)]
struct Wire {
    replies: VecDeque<Vec<u8>>,
    arrived: VecDeque<u8>,
    sent: Vec<Vec<u8>>,
    failure: Option<Failure>,
    is_open: bool,
    connections: u32,
    now: Duration,
}

impl Port for Wire {
    type Error = &'static str;

    fn now_micros(&mut self) -> u64 {
        self.now.as_micros() as u64
    }

    fn read(&mut self, buffer: &mut [u8], timeout_micros: u32) -> Result<usize, Failure> {
        self.failure.map_or(Ok(()), Err)?;
        if self.arrived.is_empty() {
            self.now += Duration::from_micros(timeout_micros.into());
        }
        Ok(std::io::Read::read(&mut self.arrived, buffer).unwrap())
    }

    fn write(&mut self, bytes: &[u8], _: u32) -> Result<usize, Failure> {
        self.sent.push(bytes.to_vec());
        self.arrived
            .extend(self.replies.pop_front().unwrap_or_default());
        Ok(bytes.len())
    }

    fn connect(&mut self, _: u32) -> Result<bool, Failure> {
        let is_new = !std::mem::replace(&mut self.is_open, true);
        self.connections += u32::from(is_new);
        Ok(is_new)
    }

    fn disconnect(&mut self) {
        self.is_open = false;
    }
}

struct AsyncWire(Wire);

impl AsyncPort for AsyncWire {
    type Error = &'static str;

    fn now_micros(&mut self) -> u64 {
        self.0.now_micros()
    }

    async fn read(&mut self, buffer: &mut [u8], timeout_micros: u32) -> Result<usize, Failure> {
        self.0.read(buffer, timeout_micros)
    }

    async fn write(&mut self, bytes: &[u8], timeout_micros: u32) -> Result<usize, Failure> {
        self.0.write(bytes, timeout_micros)
    }

    async fn connect(&mut self, timeout_micros: u32) -> Result<bool, Failure> {
        self.0.connect(timeout_micros)
    }

    fn disconnect(&mut self) {
        self.0.disconnect();
    }
}

/// A line on which a byte arrives every 100 µs. It has only the methods that a port must have.
struct Babble(u64);

impl Port for Babble {
    type Error = &'static str;

    fn now_micros(&mut self) -> u64 {
        self.0
    }

    fn read(&mut self, buffer: &mut [u8], _: u32) -> Result<usize, Failure> {
        self.0 += 100;
        buffer[0] = 0xFF;
        Ok(1)
    }

    fn write(&mut self, _: &[u8], _: u32) -> Result<usize, Failure> {
        Err(LinkError::Io("a collision"))
    }
}

impl AsyncPort for Babble {
    type Error = &'static str;

    fn now_micros(&mut self) -> u64 {
        self.0
    }

    async fn read(&mut self, buffer: &mut [u8], timeout_micros: u32) -> Result<usize, Failure> {
        Port::read(self, buffer, timeout_micros)
    }

    async fn write(&mut self, bytes: &[u8], timeout_micros: u32) -> Result<usize, Failure> {
        Port::write(self, bytes, timeout_micros)
    }
}

fn wire(replies: &[&str]) -> Wire {
    Wire {
        replies: replies.iter().copied().map(hex).collect(),
        ..Wire::default()
    }
}

fn rtu(replies: &[&str]) -> Bus<Wire> {
    Bus::new(wire(replies), Framing::Rtu)
}

fn ask(bus: &mut impl Link<Error = &'static str>) -> Answer {
    bus.call(UNIT, REQUEST, words)
}

fn fixed_framings() -> Outcome {
    let mut port = wire(&[RTU_REPLY]);
    assert_eq!(ask(&mut Bus::new(&mut port, Rtu))?, WORDS);
    assert_eq!(port.sent, [hex(RTU_REQUEST)]);

    let mut bus: Bus<Box<Wire>, Ascii> = Bus::new(Box::default(), Ascii);
    bus.port_mut().replies.push_back(ASCII_REPLY.to_vec());
    assert_eq!(ask(&mut bus)?, WORDS);
    assert_eq!(bus.into_port().sent, [ASCII_REQUEST]);

    // Another protocol's number stands in the header.
    let mut bus: Bus<Wire, Tcp, ()> = rtu(&["0001 0009 0003 11 83 02"]).with_framing(Tcp);
    assert_eq!(
        ask(&mut bus),
        Err(Error::Link(LinkError::BadReply(BadReply::Malformed)))
    );
    assert_eq!(bus.port().sent[0][2..], hex("0000 0006 11 03 006B 0003"));
    Ok(())
}

fn bad_replies() {
    let two_answers = format!("{RTU_REPLY} 11 03 06 AE41 5652 4340 49AD");
    let cases = [
        ("11 03 06 022B 0000 0064 C8BB", BadReply::Checksum),
        ("11 03 06 022B", BadReply::Truncated),
        (
            "01 83 02 C0F1",
            BadReply::Unit {
                expected: UNIT,
                found: 1,
            },
        ),
        (&two_answers, BadReply::Ambiguous),
    ];
    for (reply, why) in cases {
        assert_eq!(
            ask(&mut rtu(&[reply; 2])),
            Err(Error::Link(LinkError::BadReply(why)))
        );
    }
    assert_eq!(
        ask(&mut Bus::new(Babble(0), Framing::Rtu)),
        Err(Error::Link(LinkError::Busy))
    );
}

fn reconnecting() -> Outcome {
    for failure in [LinkError::Closed, LinkError::Io("unplugged")] {
        let mut bus = rtu(&[RTU_REPLY]);
        bus.port_mut().failure = Some(failure);
        assert_eq!(ask(&mut bus), Err(Error::Link(failure)));
        bus.port_mut().failure = None;
        assert_eq!(ask(&mut bus)?, WORDS);
        assert_eq!(bus.port().connections, 2);
    }
    Ok(())
}

async fn reconnecting_async() -> Outcome {
    let mut bus = Bus::new(AsyncWire(wire(&[RTU_REPLY])), Framing::Rtu);
    bus.port_mut().0.failure = Some(LinkError::Closed);
    assert_eq!(
        bus.call(UNIT, REQUEST, words).await,
        Err(Error::Link(LinkError::Closed))
    );
    bus.port_mut().0.failure = None;
    assert_eq!(bus.call(UNIT, REQUEST, words).await?, WORDS);
    assert_eq!(bus.port().0.connections, 2);
    Ok(())
}

fn retries_and_echo() -> Outcome {
    assert_eq!(
        ask(&mut rtu(&["", RTU_REPLY])),
        Err(Error::Link(LinkError::Timeout))
    );
    assert_eq!(ask(&mut rtu(&["", RTU_REPLY]).with_retries(1))?, WORDS);

    let mut bus = rtu(&[]).with_retries(3);
    assert_eq!(
        bus.call(UNIT, Request::write_register(1, 3), words),
        Err(Error::OutcomeUnknown(LinkError::Timeout))
    );
    assert_eq!(bus.port().sent.len(), 1);

    let echoed = format!("{RTU_REQUEST} {RTU_REPLY}");
    assert_eq!(ask(&mut rtu(&[&echoed]).with_echo(true))?, WORDS);
    assert_eq!(
        ask(&mut rtu(&[RTU_REPLY]).with_echo(true)),
        Err(Error::Link(LinkError::BadReply(BadReply::Echo)))
    );
    Ok(())
}

fn timing() {
    let seconds = |mut bus: Bus<Wire>, requests: &[Request<'_>]| {
        for &request in requests {
            let _ = bus.call(UNIT, request, words);
        }
        bus.port().now.as_secs()
    };
    let answering = || rtu(&[RTU_REPLY; 2]);
    assert_eq!(seconds(answering(), &[REQUEST; 2]), 0);
    assert_eq!(
        seconds(answering().with_connect_delay(MINUTE), &[REQUEST; 2]),
        60
    );
    assert_eq!(seconds(answering(), &[REQUEST.with_pause(MINUTE); 2]), 60);

    let unanswered = Request::write_register(1, 3).without_reply();
    assert_eq!(
        seconds(rtu(&[]).with_turnaround(MINUTE), &[unanswered; 2]),
        60
    );
    assert_eq!(seconds(rtu(&[]), &[REQUEST]), 1);
    assert_eq!(seconds(rtu(&[]).with_timeout(MINUTE), &[REQUEST]), 60);
    assert_eq!(
        seconds(rtu(&[]).with_guard(MINUTE), &[REQUEST; 2]),
        1 + 60 + 1
    );
    // The request and its reply are 19 characters of at least 10 bits.
    assert!(seconds(rtu(&[]).with_baud_rate(10), &[REQUEST]) > 19);
}

fn traffic() -> Outcome {
    let (mut sent, mut received, mut discarded) = (Vec::new(), Vec::new(), Vec::new());
    let mut bus = rtu(&[RTU_REPLY]).with_observer(|traffic| match traffic {
        Traffic::Sent(bytes) => sent.extend_from_slice(bytes),
        Traffic::Received(bytes) => received.extend_from_slice(bytes),
        Traffic::Discarded(bytes) => discarded.extend_from_slice(bytes),
        _ => {}
    });
    bus.port_mut().arrived.push_back(0xFF);
    assert_eq!(ask(&mut bus)?, WORDS);
    drop(bus);
    assert_eq!(
        [sent, received, discarded],
        [RTU_REQUEST, RTU_REPLY, "FF"].map(hex)
    );
    Ok(())
}

pub async fn run() -> Outcome {
    fixed_framings()?;
    bad_replies();
    reconnecting()?;
    reconnecting_async().await?;
    retries_and_echo()?;
    timing();
    traffic()
}
