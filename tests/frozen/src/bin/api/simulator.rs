//! The simulator, as a test drives it.

use std::time::Duration;

use regsmith_runtime::frame::{Frame, FrameError};
use regsmith_runtime::link::Port;
use regsmith_runtime::{Bus, Link, Request, Table};
use regsmith_sim::{
    Error, Event, Exception, Fault, Framing, LoggedRequest, SimLink, SimPort, Simulator, Spec,
    SpecError, Value,
};

use crate::Outcome;
use crate::frozen::{control, live, settings};
use crate::support::{UNIT, assert_is, connected, hex, simulator, spec, words};

/// A read of the voltage, and its reply.
const READ: Request<'static> = Request::read(Table::Input, 0, 1);
const READ_FRAME: &[u8] = b":050400000001F6\r\n";
const REPLY_FRAME: &[u8] = b":0504020900EC\r\n";

fn last_request(sim: &Simulator) -> LoggedRequest {
    sim.requests().pop().expect("a request")
}

fn models_and_units() -> Outcome {
    let _: SpecError = Spec::parse("empty.yaml", "").unwrap_err();
    let _: Error = Simulator::for_model(spec(), "huge").unwrap_err();

    let first = Simulator::new(spec());
    assert_eq!(first.get("live.battery")?, 12);
    assert_eq!(first.unit(), UNIT);
    first.clone().set_unit(9)?;
    assert!(first.set_unit(201).is_err());
    assert_eq!(first.unit(), 9);
    assert_eq!(first.link().call(9, READ, words)?, [2304]);
    assert!(first.link().call(UNIT, READ, words).is_err());
    Ok(())
}

fn values() -> Outcome {
    let sim = simulator()?;
    sim.set_words("live.power", &[0x8000, 0])?;
    sim.set("about.status.alarm", true)?;
    let flags = ["ready", "alarm"].map(|name| (name.to_owned(), Value::Bool(true)));
    let log = ["Power on", "Started"].map(|text| Value::Text(text.to_owned()));
    let expected = [
        ("live.power", Value::Missing),
        ("control.door", Value::Bool(true)),
        ("wide.count", Value::Integer(9_007_199_254_740_993)),
        ("live.voltage", Value::Real(230.4)),
        ("settings.host", Value::Text("192.0.2.1".to_owned())),
        ("about.status", Value::Fields(flags.into())),
        ("events.text", Value::List(log.into())),
        ("about.samples_2[1].level", Value::Real(-10.0)),
    ];
    for (name, value) in expected {
        assert_eq!(sim.get(name)?, value, "{name}");
    }

    let rated = sim.get("rated")?;
    assert!(rated == 30_u8 && rated == 30_u16 && rated == 30_u32 && rated == 30_u64);
    assert!(rated == 30_i8 && rated == 30_i16 && rated == 30_i32 && rated == 30_i64);
    assert!(rated == 30.0 && rated != 31 && rated != true && rated != "30");
    assert_eq!(
        (rated.as_f64(), rated.to_string()),
        (Some(30.0), "30".to_owned())
    );
    assert_eq!(sim.get("live.state")?, "running");
    assert_eq!(sim.get("live.state")?.as_f64(), None);
    Ok(())
}

fn setting_values() -> Outcome {
    let sim = simulator()?;
    sim.set("live.voltage", 12.5)?;
    sim.set("live.state", "tripped")?;
    sim.set("settings.rated", 9999)?;
    assert_eq!(
        [
            sim.words("live.voltage")?,
            sim.words("live.state")?,
            sim.words("settings.rated")?
        ],
        [[125], [2], [9999]]
    );
    // The second record, whose last 16 bits are little-endian half metres above -10.
    sim.set("about.samples_1[2].level", -9)?;
    assert_eq!(sim.words("about.samples_1")?, [0, 0, 0, 0x0200]);
    sim.set("events.text[2]", "Stopped")?;
    assert_eq!(sim.get("events.stored")?, 3);

    assert!(sim.get("no_such_register").is_err() && sim.set("live.state", "flying").is_err());
    assert!(sim.set_words("live.power", &[0]).is_err());
    Ok(())
}

fn going_away() -> Outcome {
    let sim = simulator()?;
    let mut link = sim.link();
    sim.set_present("live.voltage", false)?;
    assert!(link.call(UNIT, READ, words).is_err());
    assert_eq!(
        last_request(&sim).exception(),
        Some(Exception::ILLEGAL_DATA_ADDRESS)
    );
    sim.set_present("live.voltage", true)?;

    sim.set_online(false);
    assert!(link.call(UNIT, READ, words).is_err());
    assert!(last_request(&sim).reply_frame().is_empty());
    sim.set_online(true);
    assert_eq!(link.call(UNIT, READ, words)?, [2304]);
    Ok(())
}

fn the_log() -> Outcome {
    let sim = simulator()?;
    sim.link().call(UNIT, READ, words)?;
    sim.link()
        .with_framing(Framing::Tcp)
        .call(UNIT, Request::write_register(2, 9), words)?;

    let [read, write]: &[LoggedRequest; 2] = &sim.requests().try_into().unwrap();
    assert_eq!(
        (read.frame(), read.reply_frame()),
        (READ_FRAME, REPLY_FRAME)
    );
    assert_eq!(
        (
            write.unit(),
            write.function(),
            write.address(),
            write.count()
        ),
        (UNIT, 6, 2, 1)
    );
    assert_eq!(
        (write.pdu(), write.exception()),
        (&hex("06 0002 0009")[..], None)
    );
    assert_eq!(write.frame()[2..], hex("0000 0006 05 06 0002 0009"));
    assert_eq!(write.to_string().lines().count(), 1);

    sim.clear_requests();
    assert!(sim.requests().is_empty());
    Ok(())
}

fn faults() -> Outcome {
    let sim = simulator()?;
    let reply_after = |fault| {
        sim.inject(fault);
        let _ = sim.link().call(UNIT, READ, words);
        last_request(&sim).reply_frame().to_vec()
    };
    assert_eq!(reply_after(Fault::Pass), REPLY_FRAME);
    assert_eq!(reply_after(Fault::Lose), b"");
    assert_eq!(reply_after(Fault::Truncate), REPLY_FRAME[..7]);
    assert_eq!(reply_after(Fault::Duplicate), REPLY_FRAME.repeat(2));
    assert_eq!(
        reply_after(Fault::Exception(Exception::DEVICE_BUSY)),
        b":05840671\r\n"
    );
    assert_is!(
        Frame::decode(Framing::Ascii, &mut reply_after(Fault::Corrupt)),
        Err(FrameError::Lrc { .. })
    );

    // An hour passes at once.
    let mut link: SimLink = sim.link().with_timeout(Duration::from_secs(3601));
    sim.inject(Fault::Delay(Duration::from_secs(3600)));
    assert_eq!(link.call(UNIT, READ, words)?, [2304]);
    let port: SimPort = link.into_port();
    assert_eq!(port.elapsed().as_secs(), 3600);
    let _: SimLink = Bus::new(port, Framing::Ascii);
    Ok(())
}

fn added_behaviour() -> Outcome {
    let (sim, mut device) = connected()?;
    let inner = sim.clone();
    sim.observe(move |event| match event {
        Event::Request(request) if request.function() == 15 => {
            inner.set("live.voltage", 400).unwrap()
        }
        Event::Garbage(bytes) => inner.set("settings.rated", bytes.len()).unwrap(),
        _ => {}
    });
    device.write(control::RUN, true)?;
    assert_eq!(device.read(live::VOLTAGE)?, 400.0);
    sim.link().port_mut().write(b"noise", 0)?;
    assert_eq!(device.read(settings::RATED)?, 5);
    Ok(())
}

pub fn run() -> Outcome {
    models_and_units()?;
    values()?;
    setting_values()?;
    going_away()?;
    the_log()?;
    faults()?;
    added_behaviour()
}
