//! Links and procedures of a program's own, and one link shared between clients.

use std::convert::Infallible;
use std::thread;

use regsmith_runtime::{
    AsyncClient, AsyncLink, Client, Error, Link, LinkError, LocalLink, MAX_PDU, Procedure, Reply,
    Request, SharedAsyncLink, SharedLink, Table, ValueError, ValueErrorKind,
};

use crate::Outcome;
use crate::frozen::{Frozen, live::VOLTAGE};
use crate::support::{UNIT, assert_is, hex, words};

const FIRST_INPUT: Request<'static> = Request::read(Table::Input, 0, 1);

/// Another Modbus stack, whose device holds 2304 in every input register.
#[derive(Default)]
struct OwnStack {
    sent: Vec<(u8, Vec<u8>)>,
}

impl Link for OwnStack {
    type Error = Infallible;

    fn run(&mut self, unit: u8, procedure: &mut impl Procedure) -> Result<(), Error<Infallible>> {
        while let Some(request) = procedure.request() {
            self.sent
                .push((unit, request.encode(&mut [0; MAX_PDU])?.to_vec()));
            let reply = request
                .check(&[4, 2, 0x09, 0x00])
                .map_err(|error| Error::from_reply(request, error))?;
            procedure.accept(reply)?;
        }
        Ok(())
    }
}

#[derive(Default)]
struct OwnAsyncStack(OwnStack);

impl AsyncLink for OwnAsyncStack {
    type Error = Infallible;

    async fn run(
        &mut self,
        unit: u8,
        procedure: &mut impl Procedure,
    ) -> Result<(), Error<Infallible>> {
        tokio::task::yield_now().await;
        self.0.run(unit, procedure)
    }
}

/// Reads the input register whose address is in the first, and refuses a value above `max`.
struct Indirect {
    max: u16,
    read: Vec<u16>,
}

impl Procedure for Indirect {
    fn request(&self) -> Option<Request<'_>> {
        match self.read[..] {
            [] => Some(FIRST_INPUT),
            [address] => Some(Request::read(Table::Input, address, 1)),
            _ => None,
        }
    }

    fn accept(&mut self, reply: Reply<'_>) -> Result<(), ValueError> {
        if reply.words().any(|word| word > self.max) {
            return Err(ValueErrorKind::OutOfRange.into());
        }
        self.read.extend(reply.words());
        Ok(())
    }
}

fn own_link() -> Outcome {
    let mut stack = OwnStack::default();
    assert_eq!(
        Client::<Frozen, _>::new(&mut stack, UNIT).read(VOLTAGE)?,
        230.4
    );
    assert_eq!(stack.call(9, FIRST_INPUT, words)?, [2304]);
    assert_eq!(
        stack.sent,
        [(UNIT, hex("04 0000 0001")), (9, hex("04 0000 0001"))]
    );
    Ok(())
}

fn own_procedure() -> Outcome {
    let (mut stack, mut indirect) = (
        OwnStack::default(),
        Indirect {
            max: 9999,
            read: Vec::new(),
        },
    );
    let mut erased: &mut dyn Procedure = &mut indirect;
    stack.run(UNIT, &mut erased)?;
    assert_eq!(indirect.read, [2304, 2304]);
    assert_eq!(stack.sent[1], (UNIT, hex("04 0900 0001")));

    assert_is!(
        stack.run(UNIT, &mut Indirect { max: 9, read: Vec::new() }),
        Err(Error::Value(error)) if error.kind() == ValueErrorKind::OutOfRange
    );
    Ok(())
}

fn in_one_thread() -> Outcome {
    let link = LocalLink::new(OwnStack::default());
    let [mut first, mut second] = [1, 2].map(|unit| Client::<Frozen, _>::new(&link, unit));
    assert_eq!(
        (first.read(VOLTAGE)?, second.read(VOLTAGE)?),
        (230.4, 230.4)
    );

    let nested = first.call(FIRST_INPUT, |_| second.read(VOLTAGE))?;
    assert_eq!(nested, Err(Error::Link(LinkError::InUse)));
    assert!(
        link.into_inner()
            .sent
            .iter()
            .map(|sent| sent.0)
            .eq([1, 2, 1])
    );
    Ok(())
}

fn between_threads() -> Outcome {
    let link = SharedLink::new(OwnStack::default());
    let mut here = Client::<Frozen, _>::new(link.clone(), UNIT);
    let mut there = here.clone();
    let thread = thread::spawn(move || there.read(VOLTAGE));
    assert_eq!(
        (here.read(VOLTAGE)?, thread.join().unwrap()?),
        (230.4, 230.4)
    );
    Ok(())
}

async fn in_one_executor() -> Outcome {
    let mut stack = OwnAsyncStack::default();
    assert_eq!(stack.call(9, FIRST_INPUT, words).await?, [2304]);

    let link = LocalLink::new(&mut stack);
    let [mut first, mut second] = [1, 2].map(|unit| AsyncClient::<Frozen, _>::new(&link, unit));
    assert_eq!(
        tokio::try_join!(first.read(VOLTAGE), second.read(VOLTAGE))?,
        (230.4, 230.4)
    );
    assert!(
        link.into_inner()
            .0
            .sent
            .iter()
            .map(|sent| sent.0)
            .eq([9, 1, 2])
    );
    Ok(())
}

async fn between_tasks() -> Outcome {
    let link = SharedAsyncLink::new(OwnAsyncStack::default());
    let mut here = AsyncClient::<Frozen, _>::new(link.clone(), UNIT);
    let mut there = here.clone();
    let task = tokio::spawn(async move { there.read(VOLTAGE).await });
    assert_eq!((here.read(VOLTAGE).await?, task.await??), (230.4, 230.4));
    Ok(())
}

pub async fn run() -> Outcome {
    own_link()?;
    own_procedure()?;
    in_one_thread()?;
    between_threads()?;
    in_one_executor().await?;
    between_tasks().await
}
