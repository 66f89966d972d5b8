//! The errors that a program tells apart. Those of a damaged stream are in `ports`.

use regsmith_runtime::{
    BadReply, Client, Error, Exception, Link, LinkError, ReplyError, Request, Unsupported,
    ValueError, ValueErrorKind,
};
use regsmith_sim::{Fault, Simulator, Spec};

use crate::Outcome;
use crate::frozen::settings::{self, Options};
use crate::frozen::{MODEL, Model, about, control, live, wide};
use crate::soft_starter::{SoftStarter, run_time};
use crate::support::{assert_is, connected, example, words};

fn from_the_device() -> Outcome {
    let (sim, mut device) = connected()?;
    sim.inject(Fault::Exception(Exception::new(7)));
    assert_is!(
        device.write(settings::RATED, 40),
        Err(Error::Exception(own)) if own == Exception::new(7) && own.name() == Some("Not while running")
    );

    sim.inject(Fault::Lose);
    assert_is!(
        device.read(settings::RATED),
        Err(Error::Link(LinkError::Timeout))
    );
    sim.inject(Fault::Lose);
    assert_is!(
        device.write(settings::RATED, 40),
        Err(Error::OutcomeUnknown(LinkError::Timeout))
    );
    sim.inject(Fault::Lose);
    assert_is!(
        device.read(about::LATCH),
        Err(Error::OutcomeUnknown(LinkError::Timeout))
    );

    sim.set("about.identity.model", 0x30)?;
    assert_is!(device.read(MODEL), Err(Error::Value(error)) if error.kind() == ValueErrorKind::UnknownModel);
    Ok(())
}

fn halfway_through_a_value() -> Outcome {
    let sim = Simulator::new(&Spec::load("src/bin/api/specs/soft-starter.yaml")?);
    let mut starter = Client::<SoftStarter, _>::new(sim.link(), 1);
    sim.inject(Fault::Pass);
    sim.inject(Fault::Exception(Exception::DEVICE_BUSY));
    assert_is!(
        starter.write(run_time::HOURS, 0x0001_0002),
        Err(Error::PartlyWritten(exception)) if exception == Exception::DEVICE_BUSY
    );
    Ok(())
}

fn before_anything_is_sent() -> Outcome {
    let (sim, mut device) = connected()?;
    assert_is!(
        device.write(settings::RATED, 1601),
        Err(Error::Value(error)) if (error.register(), error.kind()) == ("settings.rated", ValueErrorKind::OutOfRange)
    );
    assert_is!(
        sim.link().call(0, example::REQUEST, words),
        Err(Error::Unsupported(Unsupported::UnitZero))
    );
    assert_is!(
        Client::<SoftStarter, _>::new(sim.link(), 1).call(Request::server_id(), words),
        Err(Error::Unsupported(Unsupported::Function(17)))
    );
    assert!(sim.requests().is_empty());
    Ok(())
}

fn values() {
    use ValueErrorKind as Kind;
    let overlapping = Options {
        unlisted_bits: 1,
        ..Options::default()
    };
    let cases: [(Option<ValueError>, Kind); 13] = [
        (settings::WARM.encode(f64::NAN).err(), Kind::OutOfRange),
        (settings::RAMP.encode(3.0).err(), Kind::NotListed),
        (
            control::SAVE.encode(control::Save::Unlisted(2)).err(),
            Kind::NotListed,
        ),
        (run_time::GAIN.encode(0xFFFF).err(), Kind::Reserved),
        (
            settings::OPTIONS.encode(overlapping).err(),
            Kind::BitsOfField,
        ),
        (
            run_time::LEVEL.encode_after(&[0xFFFF], 1.0).err(),
            Kind::Missing,
        ),
        (live::YEAR.decode(&[0x20A6]).err(), Kind::BadDigit),
        (settings::TAG.encode("€").err(), Kind::BadCharacter),
        (settings::TAG.encode("12345").err(), Kind::TooLong),
        (
            run_time::LEVEL.encode_after(&[0], 1.0).err(),
            Kind::Arithmetic,
        ),
        (live::KNOB.encode(4).err(), Kind::NotEncodable),
        (live::POWER.decode(&[0]).err(), Kind::WrongLength),
        (wide::ALL.requests(Model::Small).err(), Kind::NotOnModel),
    ];
    for (error, kind) in cases {
        assert_eq!(error.as_ref().map(ValueError::kind), Some(kind));
    }
}

fn conversions() {
    type Failure = Error<u8>;
    let (read, write) = (example::REQUEST, Request::write_register(1, 3));
    let (busy, damaged) = (Exception::DEVICE_BUSY, BadReply::Checksum);
    assert_eq!(
        Failure::unanswered(read, LinkError::Closed),
        Error::Link(LinkError::Closed)
    );
    assert_eq!(
        Failure::unanswered(write, LinkError::Closed),
        Error::OutcomeUnknown(LinkError::Closed)
    );
    assert_eq!(
        Failure::from_reply(write, ReplyError::Exception(busy)),
        Error::Exception(busy)
    );
    assert_eq!(
        Failure::from_reply(write, ReplyError::Bad(damaged)),
        Error::OutcomeUnknown(LinkError::BadReply(damaged))
    );

    let value = ValueError::from(ValueErrorKind::TooLong);
    assert_eq!(Failure::from(value), Error::Value(value));
    assert_eq!(Failure::from(busy), Error::Exception(busy));
    assert_eq!(
        Failure::from(Unsupported::Buffer),
        Error::Unsupported(Unsupported::Buffer)
    );

    let failed = Failure::OutcomeUnknown(LinkError::Io(7));
    assert_eq!(
        (failed.link_error(), Failure::from(busy).link_error()),
        (Some(&LinkError::Io(7)), None)
    );
    assert_eq!(
        failed.map_io(i32::from),
        Error::OutcomeUnknown(LinkError::Io(7_i32))
    );
}

pub fn run() -> Outcome {
    from_the_device()?;
    halfway_through_a_value()?;
    before_anything_is_sent()?;
    values();
    conversions();
    Ok(())
}
