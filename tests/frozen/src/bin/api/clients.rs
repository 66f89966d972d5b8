//! The blocking client: its parts, its models, and what it adds to every request.

use std::net::Ipv4Addr;
use std::time::Duration;

use regsmith_runtime::{Client, Error, Request, Table, Unsupported};
use regsmith_sim::{SimLink, Simulator};

use crate::Outcome;
use crate::frozen::settings::{self, Delay};
use crate::frozen::{Frozen, Large, Model, Small, control, live};
use crate::support::{UNIT, assert_is, connected, simulator, spec, words};

fn parts() -> Outcome {
    let (_, mut device) = connected()?;
    assert_eq!((device.model(), device.unit()), (Large, UNIT));
    let _: &mut SimLink = device.link_mut();

    // The spec asks for 2 ms after a write, which the next request waits out.
    device.write(settings::RATED, 40)?;
    assert_eq!(device.read(settings::RATED)?, 40);
    let waited = device.link().port().elapsed();
    assert!(waited >= Duration::from_millis(2));
    assert_eq!(device.into_link().port().elapsed(), waited);

    const ON_NO_LINK: Client<Model, ()> = Client::for_model((), 9, Model::Small);
    assert_eq!((ON_NO_LINK.model(), ON_NO_LINK.unit()), (Model::Small, 9));
    Ok(())
}

fn models() -> Outcome {
    let sim = Simulator::for_model(spec(), "small")?;
    let mut any = Client::<Frozen, _>::new(sim.link(), UNIT);
    assert_eq!(any.read(live::ALL)?.battery, None);

    let mut small = any.into_model(Small);
    assert_eq!(small.read(live::BATTERY)?, 12);

    let mut learned = small.into_model(Model::Small);
    assert_eq!(learned.read(live::BATTERY)?, 12);
    sim.clear_requests();
    assert_is!(
        learned.read(live::MAINS),
        Err(Error::Unsupported(Unsupported::NotOnModel))
    );
    assert!(sim.requests().is_empty());
    Ok(())
}

fn what_a_write_takes() -> Outcome {
    let (sim, mut device) = connected()?;
    device.write(settings::WARM, 21.3)?;
    device.write(settings::RAMP, 10.0)?;
    device.write(settings::DELAY, Delay::Value(9))?;
    device.write(settings::NOTE, "ok")?;
    device.write(settings::HOST, Ipv4Addr::new(192, 0, 2, 7))?;
    device.write(control::SLEEP, 1)?;
    let expected: [(_, &[u16]); 6] = [
        ("settings.warm", &[123]),
        ("settings.ramp", &[3]),
        ("settings.delay", &[9]),
        ("settings.note", &[0x6F6B, 0]),
        ("settings.host", &[0x0207, 0xC000]),
        ("control.sleep", &[1]),
    ];
    for (name, words) in expected {
        assert_eq!(sim.words(name)?, words, "{name}");
    }
    assert_eq!(device.read(settings::RELAY)?, [true, false]);
    Ok(())
}

fn other_requests() -> Outcome {
    let (_, mut device) = connected()?;
    assert_eq!(
        device.call(Request::read(Table::Input, 0, 2), words)?,
        [2304, 1]
    );
    assert_eq!(
        device.call(Request::diagnostic(0, 0xA537), words)?,
        [0xA537]
    );
    Ok(())
}

fn broadcasts() -> Outcome {
    let sim = simulator()?;
    for (unit, amps) in [(0, 50), (241, 60)] {
        let mut several = Client::<Large, _>::new(sim.link(), unit);
        several.write(settings::RATED, amps)?;
        assert_eq!(sim.get("settings.rated")?, amps);
        assert_is!(
            several.read(settings::RATED),
            Err(Error::Unsupported(Unsupported::BroadcastRead))
        );
    }
    Ok(())
}

pub fn run() -> Outcome {
    parts()?;
    models()?;
    what_a_write_takes()?;
    other_requests()?;
    broadcasts()
}
