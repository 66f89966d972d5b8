//! The format 1 spec keeps its meaning: through a build script, the macro and committed code.

use crate::support::simulator;
use crate::{Outcome, built};

mod expanded {
    regsmith_macros::driver!("format-1.yaml");
}

/// What the first release's `regsmith generate --rust` wrote.
#[path = "../../committed"]
mod committed {
    pub mod frozen;
}

macro_rules! exercise {
    ($origin:ident) => {{
        use regsmith_runtime::{Client, Family, Framing};
        use $origin::frozen::settings::{Delay, Options, OptionsStage, OptionsTrim};
        use $origin::frozen::*;

        assert_eq!((Frozen::UNIT_ID, Frozen::FRAMING), (5, Framing::Ascii));
        assert_eq!(Frozen::SERIAL, Some("19200 7E2".parse()?));
        assert_eq!(
            Frozen::TIMEOUT.map(|timeout| timeout.as_millis()),
            Some(1500)
        );

        let sim = simulator()?;
        let mut any = Client::<Frozen, _>::new(sim.link(), 5);
        assert_eq!(any.read(MODEL)?, Model::Large);
        let mut device = any.into_model(Large);

        let live: live::Live = device.read(live::ALL)?;
        assert_eq!(
            (live.voltage, live.state, live.power),
            (230.4, State::Running, Some(-12.5))
        );
        assert_eq!(
            (live.flow, live.knob, live.year, live.starts),
            (123.45, 4_i64, 2026, 123_456)
        );
        assert_eq!((live.total, live.mixed), (131_073, Some(230.5)));
        assert_eq!((live.mains, live.battery), (Some(400), None));
        assert_eq!(device.read(highest::VOLTAGE)?, 241.5);
        assert_eq!(device.read(live::VOLTAGE.raw())?, 2304);
        assert_eq!(device.read(wide::ALL)?.count, 9_007_199_254_740_993);
        assert!(device.read(about::STATUS)?.ready && device.read(control::DOOR)?);
        assert_eq!(device.read(about::IDENTITY)?.firmware, 3);
        assert_eq!(device.read(about::SERIAL)?.as_str(), "VN-0042");
        assert_eq!(device.read(about::SAMPLES)?[1][1].level, -10.0);

        let settings = device.read(settings::ALL)?;
        assert_eq!(
            (settings.limit, settings.delay, settings.ramp),
            (30.0, Delay::Off, Some(2.5))
        );
        assert_eq!(
            (settings.warm, settings.low, settings.relay),
            (20.0, 7, [true, false])
        );
        assert_eq!(
            (&*settings.tag, &*settings.note, settings.host.octets()),
            ("Ä1", "€", [192, 0, 2, 1])
        );
        assert_eq!(
            (settings.options.stage, settings.options.trim),
            (OptionsStage::Ramp, OptionsTrim::Value(-6))
        );

        device.write(settings::LIMIT, 45.0)?;
        device.write(settings::OPTIONS.field(Options::BOOST), true)?;
        device.write(settings::RELAY_4, true)?;
        device.write(control::RUN, true)?;
        device.write(control::REMOTE, true)?;
        device.write(control::SAVE, control::Save::Reboot)?;
        device.write(menu::value(2, None), -9)?;
        assert_eq!(
            (sim.words("limit")?, sim.words("options")?),
            (vec![300], vec![0x8643])
        );
        assert_eq!(device.read(menu::value(2, None))?, -9);
        assert_eq!(device.read(events::text(1))?, "Started");
        assert_eq!(device.read_log(events::ALL_ENTRIES, |_, _| ())?, 2);

        // The same words must keep meaning the same values.
        assert_eq!(live::STARTS.decode(&[3456, 12])?, 123_456);
        assert_eq!(live::POWER.decode(&[0xFFFF, 0xFB1E])?, Some(-12.5));
        assert_eq!(wide::SINGLE.decode(&[0xC03F, 0])?, 1.5);
        assert_eq!(wide::THREE.decode(&[0, 0, 0x0100])?, 1 << 32);
        let [sample, _] = about::SAMPLES_1.decode(&[0x1231, 0x0200, 0, 0])?;
        assert_eq!((sample.stamp, sample.level), (0x123, 32_759.0));
        assert_eq!(
            settings::TAG.encode("Ä1")?.as_read(),
            [0xC4, 0x31, 0x20, 0x20]
        );
        let remote = control::REMOTE.encode(true)?;
        assert!(
            remote
                .requests()
                .eq([regsmith_runtime::Request::write_register(600, 0xAA)])
        );
    }};
}

pub fn run() -> Outcome {
    exercise!(built);
    exercise!(expanded);
    exercise!(committed);
    Ok(())
}
