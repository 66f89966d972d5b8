//! The async client has every call of the blocking one.

use regsmith_runtime::{AsyncClient, AsyncLink, Error, Has, Readable, Request, Unsupported};
use regsmith_sim::SimLink;

use crate::Outcome;
use crate::frozen::{Frozen, MODEL, Model, events, live, settings};
use crate::support::{UNIT, assert_is, simulator, words};

async fn read<D: Has<R::Scope>, L: AsyncLink, R: Readable>(
    client: &mut AsyncClient<D, L>,
    what: R,
) -> Result<R::Value, Error<L::Error>> {
    client.read(what).await
}

/// A task may move between threads only if its futures are `Send`.
fn sendable<T: Send>(future: T) -> T {
    future
}

pub async fn run() -> Outcome {
    let sim = simulator()?;
    let mut any = AsyncClient::<Frozen, _>::new(sim.link(), UNIT);
    let model = sendable(any.read(MODEL)).await?;
    let mut device = any.into_model(model);
    assert_eq!((device.model(), device.unit()), (Model::Large, UNIT));
    assert_eq!(read(&mut device, live::MAINS).await?, 400);

    sendable(device.write(settings::LIMIT, 45.0)).await?;
    assert_eq!(sim.words("settings.limit")?, [300]);

    let mut log = Vec::new();
    let count = sendable(device.read_log(events::ALL_ENTRIES, |_, text| log.push(text))).await?;
    assert_eq!(count, 2);
    assert_eq!(log, ["Power on", "Started"]);

    let echo = sendable(device.call(Request::diagnostic(0, 7), words)).await?;
    assert_eq!(echo, [7]);

    let _: &SimLink = device.link();
    let _: &mut SimLink = device.link_mut();
    let mut small = AsyncClient::for_model(device.into_link(), UNIT, Model::Small);
    assert_is!(
        small.read(live::MAINS).await,
        Err(Error::Unsupported(Unsupported::NotOnModel))
    );
    Ok(())
}
