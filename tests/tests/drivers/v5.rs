//! The V5 manual's frames and reading examples. Checksums that it leaves out were computed separately.

use regsmith_devices::v5::{V5, counters, dual, live, nameplate, protection};
use regsmith_runtime::{Client, Error, Unsupported, ValueErrorKind};
use regsmith_tests::{Bank, all_specs};

use crate::{refusal, scripted};

const READ_30_A_STARTER: (&str, &str) = ("0A 03 0015 0001 94B5", "0A 03 02 001E 9D8D");

#[test]
fn figure_3_2_reads_the_starters_current() {
    let mut starter = scripted::<V5>(10, &[("0A 03 0015 0001 94B5", "0A 03 02 006E 9C69")]);
    assert_eq!(starter.read(nameplate::STARTER_CURRENT), Ok(110));
}

#[test]
fn reading_examples_for_a_30_a_starter() {
    for (register, raw, amps) in [
        (protection::OVERLOAD_CURRENT, 300, 45.0),
        (protection::UNDERLOAD_CURRENT, 180, 27.0),
        (protection::SHEARPIN_CURRENT, 240, 36.0),
        (dual::CURRENT_LIMIT, 735, 110.25),
        (dual::OVERLOAD_CURRENT, 300, 45.0),
        (dual::UNDERLOAD_CURRENT, 180, 27.0),
        (dual::SHEARPIN_CURRENT, 240, 36.0),
    ] {
        assert_eq!(register.decode(&[30, raw]), Ok(amps), "{register:?}");
        assert_eq!(register.encode_after(&[30], amps).unwrap().as_read(), [raw]);
    }
    assert_eq!(
        dual::PULSE_TIME.decode(&[8]),
        Ok(dual::PulseTime::Value(0.8))
    );
    assert_eq!(dual::MOTOR_POWER.decode(&[41]), Ok(4.1));
    assert_eq!(nameplate::MOTOR_COS_PHI.decode(&[30]), Ok(30));
    assert_eq!(dual::MOTOR_COS_PHI.decode(&[30]), Ok(30));
}

#[test]
fn relay_and_input_bits_count_from_the_lowest() {
    let relays = live::RELAYS.decode(&[3]).unwrap();
    assert_eq!(
        (relays.relay_1, relays.relay_2, relays.relay_3),
        (true, true, false)
    );
    let inputs = live::DIGITAL_INPUTS.decode(&[40]).unwrap();
    assert_eq!(
        (inputs.input_1, inputs.input_4, inputs.ptc),
        (false, true, true)
    );
}

#[test]
fn a_scaled_write_fetches_its_scale_and_uses_function_16() {
    let write = ("0A 10 001D 0001 02 012C D6A0", "0A 10 001D 0001 90B4");
    let mut starter = scripted::<V5>(10, &[READ_30_A_STARTER, write, READ_30_A_STARTER]);
    starter.write(protection::OVERLOAD_CURRENT, 45.0).unwrap();
    let error = starter
        .write(protection::OVERLOAD_CURRENT, 45.1)
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "protection.overload_current: out of range (18 to 45)"
    );
}

#[test]
fn voltages_scale_by_the_nameplate_voltage() {
    assert_eq!(protection::UNDER_VOLTAGE.decode(&[3, 280]), Ok(Some(350.0)));
    assert_eq!(protection::OVER_VOLTAGE.decode(&[3, 460]), Ok(Some(575.0)));
    assert_eq!(protection::OVER_VOLTAGE.decode(&[0, 460]), Ok(None));
    assert_eq!(
        protection::OVER_VOLTAGE
            .encode_after(&[3], 550.0)
            .unwrap()
            .as_read(),
        [440]
    );

    let mut no_nameplate = Client::<V5, _>::new(Bank::default(), 1);
    assert_eq!(
        refusal(no_nameplate.write(protection::OVER_VOLTAGE, 440.0)),
        ValueErrorKind::Missing
    );
    assert_eq!(
        refusal(no_nameplate.write(protection::UNDERLOAD_CURRENT, 0.0)),
        ValueErrorKind::Arithmetic
    );
    assert_eq!(no_nameplate.into_link().writes, []);
}

#[test]
fn ten_thousand_counters_are_single_values() {
    assert_eq!(counters::STARTS.decode(&[3, 42]), Ok(30_042));
    assert_eq!(counters::ENERGY.decode(&[42, 3]), Ok(30_042));
}

#[test]
fn off_is_a_value_of_its_own() {
    use protection::{UNDERLOAD_DELAY, UnderloadDelay};
    assert_eq!(UNDERLOAD_DELAY.decode(&[100]), Ok(UnderloadDelay::Off));
    assert_eq!(
        UNDERLOAD_DELAY
            .encode(UnderloadDelay::Off)
            .unwrap()
            .as_read(),
        [100]
    );
    assert!(UNDERLOAD_DELAY.encode(UnderloadDelay::Value(100)).is_err());
}

#[test]
fn group_addresses_get_no_reply_and_cannot_fetch_a_scale() {
    let mut group = scripted::<V5>(241, &[("F1 10 00C5 0001 02 0001 72C1", "")]);
    group.write(live::START, true).unwrap();
    assert_eq!(
        group.write(protection::OVERLOAD_CURRENT, 45.0),
        Err(Unsupported::BroadcastRead.into())
    );
}

#[test]
fn exception_7_has_the_manuals_name() {
    let mut starter = scripted::<V5>(10, &[("0A 03 0015 0001 94B5", "0A 83 07 7130")]);
    let Err(Error::Exception(exception)) = starter.read(nameplate::STARTER_CURRENT) else {
        panic!("no exception")
    };
    assert!(
        exception
            .to_string()
            .to_lowercase()
            .contains("negative acknowledge"),
        "{exception}"
    );
}

#[test]
fn the_spec_has_the_manuals_172_registers() {
    let specs = all_specs();
    let registers = &specs
        .iter()
        .find(|spec| spec.name() == "v5")
        .unwrap()
        .device()
        .registers;
    assert_eq!(
        registers
            .iter()
            .filter(|register| register.address().is_some())
            .count(),
        172
    );
}
