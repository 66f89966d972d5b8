//! The drivers that ship: every name in `names.txt`, and some of them at work.

use regsmith_devices::{esr, rgk, rsgd, v5};
use regsmith_runtime::{Client, Error, Exception, LinkError, Request, Unsupported, ValueErrorKind};
use regsmith_sim::{Fault, Simulator, Spec};

use crate::Outcome;

include!(concat!(env!("OUT_DIR"), "/names.rs"));

fn spec(name: &str) -> Outcome<Spec> {
    let (_, text) = regsmith_devices::SPECS
        .iter()
        .find(|spec| spec.0 == name)
        .ok_or("no spec")?;
    Ok(Spec::parse(name, text)?)
}

fn soft_starter() -> Outcome {
    let sim = Simulator::new(&spec("esr")?);
    let mut starter = Client::<esr::Esr, _>::new(sim.link(), sim.unit());
    sim.set("live.frequency", 60)?;
    let live: esr::live::Live = starter.read(esr::live::ALL)?;
    assert_eq!(serde_json::to_value(live)?["frequency"], 60);
    assert_eq!(
        starter
            .read(esr::live::ALL.raw())?
            .get(esr::live::FREQUENCY)?,
        60
    );
    let _: [esr::Fault; 10] = starter.read(esr::history::FAULT)?;

    starter.write(esr::protection::OVER_CURRENT_DELAY, 0.5)?;
    assert_eq!(sim.get("over_current_delay")?, 0.5);
    assert_eq!(
        sim.requests()
            .last()
            .map(|request| (request.function(), request.address())),
        Some((6, 5))
    );
    assert_eq!(
        starter.call(Request::diagnostic(0, 7), |reply| reply.words().next())?,
        Some(7)
    );

    let too_long = starter.write(esr::protection::OVER_CURRENT_DELAY, 9.0);
    assert!(
        matches!(too_long, Err(Error::Value(error)) if error.kind() == ValueErrorKind::OutOfRange)
    );
    sim.inject(Fault::Exception(Exception::ILLEGAL_DATA_ADDRESS));
    assert!(
        matches!(starter.read(esr::control::RUN), Err(Error::Exception(exception)) if exception.code() == 2)
    );
    sim.inject(Fault::Lose);
    assert!(matches!(
        starter.write(esr::control::RUN, false),
        Err(Error::OutcomeUnknown(_))
    ));
    sim.set_online(false);
    assert!(matches!(
        starter.read(esr::control::RUN),
        Err(Error::Link(LinkError::Timeout))
    ));
    Ok(())
}

fn without_a_link() -> Outcome {
    assert_eq!(v5::protection::OVERLOAD_CURRENT.decode(&[30, 300])?, 45.0);
    assert_eq!(
        v5::protection::OVERLOAD_CURRENT
            .encode_after(&[30], 45.0)?
            .as_read(),
        [300]
    );
    assert_eq!(
        v5::protection::UNDERLOAD_DELAY.decode(&[100])?,
        v5::protection::UnderloadDelay::Off
    );
    let requests = rsgd::history::ALL.requests(rsgd::Rsgd)?;
    let mut words = vec![0; requests.map(|request| usize::from(request.count())).sum()];
    let history = rsgd::history::ALL.decode(rsgd::Rsgd, &words)?;
    rsgd::history::ALL.encode(rsgd::Rsgd, &history, &mut words)?;
    assert_eq!(rsgd::EndState::from_raw(32).name(), Some("idle"));
    assert_eq!(rsgd::EndState::Unlisted(99).raw(), 99);
    Ok(())
}

fn generating_set() -> Outcome {
    let sim = Simulator::for_model(&spec("rgk")?, "rgk700sa")?;
    let model = Client::<rgk::Rgk, _>::new(sim.link(), 1).read(rgk::MODEL)?;
    assert_eq!(Some(model), rgk::Model::from_name("rgk700sa"));
    let mut genset = Client::for_model(sim.link(), 1, model);
    assert_eq!(genset.read(rgk::average::ALL)?.mains_voltage_l1, None);
    assert!(matches!(
        genset.read(rgk::gps::ALL),
        Err(Error::Unsupported(Unsupported::NotOnModel))
    ));
    genset.write(rgk::parameters::long(4, Some(2), 1), 230)?;
    genset.write(rgk::control::SAVE, rgk::control::Save::AllAndReboot)?;
    assert_eq!(sim.get("parameters.long[4.2.1]")?, 230);
    Ok(())
}

pub fn run() -> Outcome {
    soft_starter()?;
    without_a_link()?;
    generating_set()
}
