//! The types that a driver declares: models, enums, special values, structs and text.

use std::collections::HashSet;

use regsmith_runtime::{Client, Family, Framing, Text};
use regsmith_sim::{Simulator, Spec};

use crate::Outcome;
use crate::frozen::settings::{self, Delay, Options, OptionsStage, OptionsTrim};
use crate::frozen::{Identity, Model, Sample, State, about};
use crate::soft_starter::{SoftStarter, status};
use crate::support::connected;

fn models() {
    const ALL: &[Model] = Model::ALL;
    const NAME: &str = Model::Large.name();
    assert_eq!((ALL, NAME), (&[Model::Small, Model::Large][..], "large"));
    assert_eq!(
        (Model::from_name("small"), Model::from_name("huge")),
        (Some(Model::Small), None)
    );
    assert_eq!(format!("{0:>6} {0:?}", Model::Small), " small Small");
}

fn enums() {
    const TRIPPED: State = State::from_raw(2);
    const PARTS: (u16, Option<&str>) = (TRIPPED.raw(), TRIPPED.name());
    assert!(matches!(TRIPPED, State::Tripped));
    assert_eq!(PARTS, (2, Some("tripped")));
    assert_eq!(format!("{TRIPPED:>8} {TRIPPED:?}"), " tripped Tripped");

    let unlisted = State::from_raw(9);
    assert!(matches!(unlisted, State::Unlisted(9)));
    assert_eq!((unlisted.raw(), unlisted.name()), (9, None));
    assert_eq!(format!("{unlisted} {unlisted:?}"), "9 Unlisted(9)");

    // Values are their numbers, so one that was stored as unlisted stays equal once it has a name.
    let seen = HashSet::from([State::Idle, State::Unlisted(1)]);
    assert!(seen.contains(&State::Running) && !seen.contains(&State::Tripped));
}

fn special_values() -> Outcome {
    const SECONDS: [Option<u16>; 2] = [Delay::Value(7).value(), Delay::Off.value()];
    assert_eq!(SECONDS, [Some(7), None]);
    assert_eq!(format!("{} {}", Delay::Value(7), Delay::Off), "7 off");
    assert_eq!(
        format!("{:?} {:?}", Delay::Value(7), Delay::Off),
        "Value(7) Off"
    );
    assert_eq!(settings::DELAY.encode(Delay::Off)?.as_read(), [100]);
    assert_eq!(settings::DELAY.decode(&[7])?, Delay::Value(7));
    Ok(())
}

fn bit_fields() -> Outcome {
    let (sim, mut device) = connected()?;
    let mut options = Options::default();
    let Options {
        boost,
        stage,
        step,
        spare,
        trim,
        unlisted_bits,
        ..
    } = options;
    assert_eq!(
        (boost, stage, trim),
        (false, OptionsStage::Idle, OptionsTrim::Value(0))
    );
    assert_eq!((step, spare, unlisted_bits), (Some(1.0), Some(0_u8), 0_u16));

    options.boost = true;
    options.trim = OptionsTrim::Auto;
    options.spare = None;
    options.unlisted_bits = 0x80;
    device.write(settings::OPTIONS, options)?;
    assert_eq!(sim.words("settings.options")?, [0x7FE1]);
    assert_eq!(device.read(settings::OPTIONS)?, options);
    assert!(format!("{options:?}").contains("boost: true"));

    let flags: about::Status = about::STATUS.decode(&[0b0110])?;
    assert_eq!(
        (flags.ready, flags.alarm, flags.unlisted_bits),
        (false, true, 0b0010_u8)
    );
    Ok(())
}

fn records() -> Outcome {
    let (_, mut device) = connected()?;
    assert_eq!(device.read(about::IDENTITY.field(Identity::FIRMWARE))?, 3);
    let blank = Sample::default();
    assert_eq!(
        (blank.stamp, blank.level, blank.unlisted_bits),
        (0, -10.0, [0_u8; 4])
    );
    Ok(())
}

fn text() -> Outcome {
    let serial: Text<8> = about::SERIAL.decode(&[0x4142, 0x4300, 0, 0])?;
    assert_eq!(serial, "ABC");
    assert_eq!(
        (Text::new("ABC"), Text::<2>::new("ABC")),
        (Some(serial), None)
    );
    assert_eq!([serial.as_str(), serial.as_ref(), &*serial], ["ABC"; 3]);
    assert_eq!(format!("{serial:>4} {serial:?}"), r#" ABC "ABC""#);
    assert!(Text::<8>::default().is_empty());
    Ok(())
}

fn awkward_names() -> Outcome {
    assert_eq!(
        (SoftStarter::UNIT_ID, SoftStarter::FRAMING),
        (1, Framing::Rtu)
    );
    assert_eq!((SoftStarter::SERIAL, SoftStarter::TIMEOUT), (None, None));

    let sim = Simulator::new(&Spec::load("src/bin/api/specs/soft-starter.yaml")?);
    sim.set("status.status", "2nd")?;
    let all: status::Status = Client::<SoftStarter, _>::new(sim.link(), 1).read(status::ALL)?;
    assert_eq!(
        (all.status, all.n1st, all.type_, all.all),
        (status::StatusValue::N2nd, 1, 2, 3)
    );
    assert_eq!(
        [
            status::N1ST.name(),
            status::TYPE.name(),
            status::ALL_.name()
        ],
        ["status.1st", "status.type", "status.all"]
    );
    Ok(())
}

pub fn run() -> Outcome {
    models();
    enums();
    special_values()?;
    bit_fields()?;
    records()?;
    text()?;
    awkward_names()
}
