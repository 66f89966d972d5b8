//! Links of every kind, and the traits that a program implements to bring its own.

use std::convert::Infallible;
use std::time::Duration;

use regsmith_devices::esr::{Esr, live::FREQUENCY};
use regsmith_runtime::frame::{Frame, MAX_FRAME};
use regsmith_runtime::link::{Port, Rtu};
use regsmith_runtime::{
    AsyncClient, Bus, Client, Error, Framing, Link, LinkError, LocalLink, MAX_PDU, Procedure,
    SharedAsyncLink, SharedLink,
};
use regsmith_sim::{Simulator, Spec};

/// A stream on which nothing ever arrives.
struct Silent(u64);

impl Port for Silent {
    type Error = Infallible;

    fn now_micros(&mut self) -> u64 {
        self.0
    }

    fn read(&mut self, _: &mut [u8], timeout_micros: u32) -> Result<usize, LinkError<Infallible>> {
        self.0 += u64::from(timeout_micros);
        Ok(0)
    }

    fn write(&mut self, bytes: &[u8], _: u32) -> Result<usize, LinkError<Infallible>> {
        Ok(bytes.len())
    }
}

/// Another Modbus stack, whose device always answers 50.
struct OwnStack;

impl Link for OwnStack {
    type Error = Infallible;

    fn run(&mut self, unit: u8, procedure: &mut impl Procedure) -> Result<(), Error<Infallible>> {
        while let Some(request) = procedure.request() {
            let (mut pdu, mut frame) = ([0; MAX_PDU], [0; MAX_FRAME]);
            let frame =
                Frame::new(unit, request.encode(&mut pdu)?).encode(Framing::Rtu, &mut frame);
            assert_eq!(frame.map(|frame| &frame[..6]), Ok(&[1, 4, 0, 7, 0, 1][..]));
            let reply = request
                .check(&[4, 2, 0, 50])
                .map_err(|error| Error::from_reply(request, error))?;
            procedure.accept(reply)?;
        }
        Ok(())
    }
}

#[tokio::main(flavor = "current_thread")]
async fn main() -> Result<(), Box<dyn std::error::Error>> {
    assert!(
        Client::<Esr, _>::new(Bus::new(Silent(0), Rtu), 1)
            .read(FREQUENCY)
            .is_err()
    );
    assert_eq!(
        Client::<Esr, _>::new(&LocalLink::new(OwnStack), 1).read(FREQUENCY)?,
        50
    );
    assert!(Bus::serial("no-such-port", "9600 8E1".parse()?).is_err());
    assert!(Bus::tokio_serial("no-such-port", "9600 8E1".parse()?).is_err());

    let sim = Simulator::new(&Spec::load("../../specs/esr.yaml")?);
    sim.set("frequency", 60)?;
    let (tcp, rtu) = (
        sim.serve_tcp("127.0.0.1:0", Framing::Tcp)?,
        sim.serve_tcp("127.0.0.1:0", Framing::Rtu)?,
    );
    let bus = Bus::tcp(rtu.address())?
        .with_framing(Framing::Rtu)
        .with_timeout(Duration::from_secs(20))
        .with_guard(Duration::from_secs(1))
        .with_turnaround(Duration::from_millis(50))
        .with_connect_delay(Duration::ZERO)
        .with_baud_rate(9600)
        .with_retries(1)
        .with_echo(false)
        .with_observer(|_| ());
    assert_eq!(
        Client::<Esr, _>::new(SharedLink::new(bus), 1).read(FREQUENCY)?,
        60
    );

    let link = SharedAsyncLink::new(
        Bus::tokio_tcp(tcp.address())
            .await?
            .with_timeout(Duration::from_secs(20)),
    );
    let task =
        tokio::spawn(async move { AsyncClient::<Esr, _>::new(link, 1).read(FREQUENCY).await });
    assert_eq!(task.await??, 60);
    Ok(())
}
