//! Reads one group over RTU with no `Bus`: no timeouts, silences or search for the reply.

#![no_std]
#![no_main]

use embedded_io::{Read, Write};
use regsmith_bare::Uart;
use regsmith_devices::esr::{Esr, counters};
use regsmith_runtime::Framing;
use regsmith_runtime::frame::Frame;

fn read_counters() -> Option<counters::Counters> {
    let request = counters::ALL.requests(Esr).ok()?.next()?;
    let (mut pdu, mut buffer) = ([0; 5], [0; 256]);
    let frame = Frame::new(1, request.encode(&mut pdu).ok()?);
    Uart.write(frame.encode(Framing::Rtu, &mut buffer).ok()?)
        .ok()?;

    let length = Uart.read(&mut buffer).ok()?;
    let frame = Frame::decode(Framing::Rtu, buffer.get_mut(..length)?).ok()?;
    let mut read = request
        .check(frame.pdu)
        .ok()
        .filter(|_| frame.unit == 1)?
        .words();
    let words: [u16; 5] = core::array::from_fn(|_| read.next().unwrap_or(0));
    counters::ALL.decode(Esr, &words).ok()
}

#[unsafe(no_mangle)]
extern "C" fn main() -> i32 {
    core::hint::black_box(read_counters()).map_or(1, |counters| counters.starts.into())
}
