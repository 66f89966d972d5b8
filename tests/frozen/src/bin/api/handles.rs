//! The constants of a driver by their types, and their use with another Modbus stack.

use regsmith_runtime::{
    Encoded, Entry, Field, Group, GroupWords, Identity, Link, Log, R, RW, Raw, RawGroup,
    RawRegister, Register, RegisterField, Reply, Request, Table, Text, W,
};
use regsmith_sim::Simulator;

use crate::Outcome;
use crate::frozen::settings::{self, Options, OptionsTrim, Settings};
use crate::frozen::{self, Frozen, Large, Model, control, events, live, menu};
use crate::support::{UNIT, connected, simulator};

/// Sends `requests` and joins the replies, with a word for each bit.
fn fetch(
    sim: &Simulator,
    requests: &mut dyn ExactSizeIterator<Item = Request<'static>>,
) -> Outcome<Vec<u16>> {
    let (mut link, mut words) = (sim.link(), Vec::new());
    for request in requests {
        link.call(UNIT, request, |reply: Reply<'_>| match request.table() {
            Some(table) if table.is_bits() => words.extend(reply.bits().map(u16::from)),
            _ => words.extend(reply.words()),
        })?;
    }
    Ok(words)
}

fn registers() -> Outcome {
    const POWER: Register<Frozen, Option<f64>, R, i32> = live::POWER;
    const LIMIT: Register<Frozen, f64, RW> = settings::LIMIT;
    const SAVE: Register<Frozen, control::Save, W> = control::SAVE;
    const NAME: &str = POWER.name();
    assert_eq!(NAME, "live.power");
    assert!(POWER.requests().eq([Request::read(Table::Input, 3, 2)]));
    assert_eq!(POWER.decode(&[0x8000, 0])?, None);

    // Its step is a 200th of the rated current, which is 30 A.
    let sim = simulator()?;
    assert_eq!(LIMIT.decode(&fetch(&sim, &mut LIMIT.requests())?)?, 30.0);
    let rated = fetch(&sim, &mut LIMIT.requests_before_write())?;
    let encoded: Encoded<f64, RW> = LIMIT.encode_after(&rated, 45.0)?;
    assert_eq!(encoded.as_read(), [300]);
    assert!(encoded.requests().eq([Request::write_register(1, 300)]));

    assert_eq!(SAVE.requests_before_write().len(), 0);
    let reboot = SAVE.encode(control::Save::Reboot)?;
    let request = reboot.requests().next().ok_or("no request")?;
    assert_eq!(
        (request.expects_reply(), request.pause().as_millis()),
        (false, 3)
    );
    Ok(())
}

fn raw_registers() -> Outcome {
    const POWER: RawRegister<Frozen, i32, R> = live::POWER.raw();
    assert_eq!(POWER.decode(&[0xFFFF, 0xFB1E])?, -1250);

    let limit = settings::LIMIT.raw();
    assert!(limit.requests().eq([Request::read(Table::Holding, 1, 1)]));
    assert!(
        limit
            .encode(300)?
            .requests()
            .eq([Request::write_register(1, 300)])
    );
    assert!(limit.encode(301).is_err());

    // It shares its word, whose other half must survive.
    let low = settings::LOW.raw();
    assert!(
        low.requests_before_write()
            .eq([Request::read(Table::Holding, 5, 1)])
    );
    assert_eq!(low.encode_after(&[0xAB07], 9)?.as_read(), [0xAB09]);

    let (sim, mut device) = connected()?;
    device.write(limit, 120)?;
    assert_eq!(sim.get("settings.limit")?, 18.0);
    Ok(())
}

fn fields() -> Outcome {
    const FIELD: Field<Options, OptionsTrim> = Options::TRIM;
    const TRIM: RegisterField<Frozen, Options, OptionsTrim, RW> = settings::OPTIONS.field(FIELD);
    const RAW: RegisterField<Frozen, Options, Raw<i8>, RW> = TRIM.raw();

    let (sim, mut device) = connected()?;
    assert_eq!(
        (device.read(TRIM)?, device.read(RAW)?),
        (OptionsTrim::Value(-6), -6)
    );
    device.write(RAW, 5)?;
    assert_eq!(sim.words("settings.options")?, [0x0542]);
    Ok(())
}

fn arrays() -> Outcome {
    let relays = settings::RELAY;
    assert_eq!(relays.name(), "settings.relay");
    assert_eq!(
        relays.elements().map(Register::name),
        ["settings.relay_3", "settings.relay_4"]
    );
    assert_eq!(
        relays.decode(&fetch(&simulator()?, &mut relays.requests())?)?,
        [true, false]
    );
    Ok(())
}

fn groups() -> Outcome {
    const SETTINGS: Group<Frozen, Settings> = settings::ALL;
    assert_eq!(SETTINGS.name(), "settings");

    let sim = simulator()?;
    let mut words = fetch(&sim, &mut SETTINGS.requests(Frozen)?)?;
    let mut values = SETTINGS.decode(Frozen, &words)?;
    assert_eq!((values.rated, values.warm), (30, 20.0));
    values.warm = 25.0;
    SETTINGS.encode(Frozen, &values, &mut words)?;
    assert_eq!(SETTINGS.decode(Frozen, &words)?, values);

    let bits = fetch(&sim, &mut control::ALL.requests(Model::Large)?)?;
    let control::Control { run, door, .. } = control::ALL.decode(Model::Large, &bits)?;
    assert_eq!((run, door), (false, true));
    Ok(())
}

fn raw_groups() -> Outcome {
    const LIVE: RawGroup<Frozen, live::Live> = live::ALL.raw();
    let (sim, mut device) = connected()?;
    sim.set_words("live.year", &[0x20A6])?;
    assert!(device.read(live::ALL).is_err());

    let words: GroupWords<Frozen, live::Live> = device.read(LIVE)?;
    assert!(words.get(live::YEAR).is_err() && words.get(live::BATTERY).is_err());
    assert_eq!(
        (words.get(live::VOLTAGE)?, words.get(live::VOLTAGE.raw())?),
        (230.4, 2304)
    );
    assert_eq!(words.get(live::MAINS)?, 400);
    assert_eq!(
        words.as_slice(),
        fetch(&sim, &mut live::ALL.requests(Large)?)?
    );
    Ok(())
}

fn windows_and_identity() -> Outcome {
    const VALUE: Entry<Frozen, i16, RW, 2> = menu::value(2, Some(3));
    const EVENTS: Log<Frozen, Text<40>> = events::ALL_ENTRIES;
    const MODEL: Identity<Frozen, Model> = frozen::MODEL;

    let (sim, mut device) = connected()?;
    device.write(VALUE, 77)?;
    assert_eq!(sim.get("menu.value[2.3]")?, 77);
    assert_eq!(
        (device.read(VALUE)?, device.read(menu::value(2, Some(4)))?),
        (77, -5)
    );

    let mut lines = Vec::new();
    let count = device.read_log(EVENTS, |index, text| lines.push(format!("{index}: {text}")))?;
    assert_eq!(count, 2);
    assert_eq!(lines, ["0: Power on", "1: Started"]);
    assert_eq!(device.read(MODEL)?, Model::Large);
    Ok(())
}

pub fn run() -> Outcome {
    registers()?;
    raw_registers()?;
    fields()?;
    arrays()?;
    groups()?;
    raw_groups()?;
    windows_and_identity()
}
