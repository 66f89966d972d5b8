//! What a write sends, and what it refuses to.

use regsmith_runtime::ValueErrorKind::{Ambiguous, BitsOfField, NotListed, OutOfRange, Reserved};
use regsmith_runtime::{Client, Error, Exception, LinkError, Unsupported};
use regsmith_tests::Bank;
use regsmith_tests::meter::words::Control;
use regsmith_tests::meter::{Meter, numbers, words};

use crate::{refusal, scripted};

fn meter_holding(address: u16, words: &[u16]) -> Client<Meter, Bank> {
    Client::new(Bank::holding(address, words), 1)
}

#[test]
fn one_field_is_written_over_a_fresh_read() {
    let mut meter = meter_holding(201, &[0x1081, 0xABCD]);
    meter
        .write(words::CONTROL.field(Control::BOOST), true)
        .unwrap();
    meter
        .write(words::CONTROL.field(Control::GAIN).raw::<u8>(), 5)
        .unwrap();
    meter.write(words::NIBBLE, 1).unwrap();
    let bank = meter.into_link();
    assert_eq!(bank.reads, [(201, 1), (201, 1), (202, 1)]);
    assert_eq!(
        bank.writes,
        [
            (6, 201, vec![0x10C1]),
            (6, 201, vec![0x1581]),
            (6, 202, vec![0xAB1D])
        ]
    );
}

#[test]
fn each_write_goes_where_and_how_the_spec_says() {
    let mut meter = meter_holding(0, &[]);
    meter.write(words::MIRROR, 1).unwrap();
    meter.write(words::FORCED, 1).unwrap();
    meter.write(numbers::APART, 131_073).unwrap();
    meter.write(words::RELAY.elements()[2], true).unwrap();
    let expected = [
        (6, 43, vec![1]),
        (16, 188, vec![1]),
        (6, 80, vec![2]),
        (6, 78, vec![1]),
        (5, 2, vec![1]),
    ];
    assert_eq!(meter.into_link().writes, expected);
}

#[test]
fn a_write_rounds_to_the_nearest_step() {
    for (value, raw) in [
        (0.04, 0),
        (0.05, 1),
        (0.15, 2),
        (0.1 + 0.2, 3),
        (99.96, 1000),
    ] {
        assert_eq!(
            numbers::TENTHS.encode(value).unwrap().as_read(),
            [raw],
            "{value}"
        );
    }
    assert_eq!(numbers::SIGNED.encode(-0.15).unwrap().as_read(), [0xFFFE]);
    assert_eq!(
        numbers::FRACTION.encode(0.1).unwrap().as_read(),
        [0x3DCC, 0xCCCD]
    );
}

#[test]
fn a_bad_value_sends_nothing() {
    let mut meter = scripted::<Meter>(1, &[]);
    for value in [-0.01, 100.01, f64::NAN, f64::INFINITY, f64::MAX] {
        assert_eq!(
            refusal(meter.write(numbers::TENTHS, value)),
            OutOfRange,
            "{value}"
        );
    }
    assert_eq!(refusal(meter.write(numbers::SIGNED, 3276.8)), OutOfRange);
    assert_eq!(refusal(meter.write(numbers::FALLING, 2.0)), OutOfRange);
    assert_eq!(refusal(meter.write(numbers::DOUBLE, 1.001)), OutOfRange);
    assert_eq!(
        refusal(meter.write(numbers::LOW_WORD_FIRST, f32::NAN)),
        OutOfRange
    );
    assert_eq!(refusal(meter.write(numbers::DECIMAL, 10_000)), OutOfRange);
    assert_eq!(
        refusal(meter.write(numbers::THREE_WORDS, 1 << 48)),
        OutOfRange
    );
    assert_eq!(
        refusal(meter.write(numbers::OPTIONAL, -21_474_836.48)),
        Reserved
    );
    assert_eq!(refusal(meter.write(numbers::STEP, 1.0)), NotListed);
    assert_eq!(
        refusal(meter.write(numbers::MODE, numbers::Mode::Unlisted(7))),
        NotListed
    );
    assert_eq!(refusal(meter.write(words::NIBBLE, 16)), OutOfRange);
    assert_eq!(
        refusal(meter.write(words::CONTROL.field(Control::GAIN), 6)),
        OutOfRange
    );
    assert_eq!(
        refusal(meter.write(words::TRIMS.field(words::Trims::LOWER), -128)),
        OutOfRange
    );
}

#[test]
fn a_write_whose_reply_is_lost_is_sent_once() {
    let error = scripted::<Meter>(1, &[("01 06 002B 0001 3802", "")])
        .write(words::MIRROR, 1)
        .unwrap_err();
    assert!(matches!(error, Error::OutcomeUnknown(_)));
    assert!(error.to_string().contains("outcome is unknown"));
}

#[test]
fn unlisted_bits_cannot_stand_in_for_a_field() {
    let mut control = Control::default();
    control.unlisted_bits = 0x0080;
    assert_eq!(words::CONTROL.encode(control).unwrap().as_read(), [0x0080]);
    control.unlisted_bits = 0x0040;
    assert_eq!(
        refusal(scripted::<Meter>(1, &[]).write(words::CONTROL, control)),
        BitsOfField
    );
}

#[test]
fn bits_that_a_register_lacks_are_refused() {
    let mut long = words::Long::default();
    long.unlisted_bits = 1 << 47;
    assert_eq!(words::LONG.encode(long).unwrap().as_read(), [0x8000, 0, 0]);
    long.unlisted_bits = 1 << 48;
    let mut meter = scripted::<Meter>(1, &[]);
    assert_eq!(refusal(meter.write(words::LONG, long)), OutOfRange);
    assert_eq!(refusal(meter.write(words::VALVE.raw(), 2)), OutOfRange);
}

#[test]
fn writing_a_word_back_cannot_swap_one_missing_pattern_for_another() {
    let mut meter = meter_holding(208, &[0xFF00]);
    let word = meter.read(words::LIMITED).unwrap();
    let outcome = meter.write(words::LIMITED, word);
    assert!(matches!(outcome, Err(Error::Value(error)) if error.kind() == Ambiguous));
    meter
        .write(words::LIMITED.field(words::Limited::RUN), true)
        .unwrap();
    assert_eq!(meter.into_link().writes, [(6, 208, vec![0xFF01])]);
}

#[test]
fn a_field_write_triggers_no_side_effect() {
    let hot = words::LATCHED.field(words::Latched::HOT);
    assert_eq!(
        scripted::<Meter>(1, &[]).write(hot, true),
        Err(Unsupported::SideEffect.into())
    );
}

#[test]
fn a_value_that_was_written_in_part_says_so() {
    const FIRST: &str = "01 06 0050 0002 081A";
    const SECOND: &str = "01 06 004E 0001 281D";
    const BUSY: &str = "01 86 06 C262";
    let write = |exchanges: &[_]| scripted::<Meter>(1, exchanges).write(numbers::APART, 131_073);
    assert_eq!(write(&[(FIRST, BUSY)]), Err(Exception::DEVICE_BUSY.into()));
    assert_eq!(
        write(&[(FIRST, FIRST), (SECOND, BUSY)]),
        Err(Error::PartlyWritten(Exception::DEVICE_BUSY))
    );
    assert_eq!(
        write(&[(FIRST, FIRST), (SECOND, "")]),
        Err(Error::OutcomeUnknown(LinkError::Timeout))
    );
}

#[test]
fn a_broadcast_cannot_keep_the_other_bits_of_a_word() {
    let outcome = scripted::<Meter>(0, &[]).write(words::CONTROL.field(Control::BOOST), true);
    assert_eq!(outcome, Err(Unsupported::BroadcastRead.into()));
}

#[test]
fn the_devices_pause_follows_reads_too() {
    let mut meter = scripted::<Meter>(1, &[("01 03 00BB 0001 F42F", "01 03 02 0001 7984"); 2]);
    assert_eq!(
        [meter.read(words::MIRROR), meter.read(words::MIRROR)],
        [Ok(1); 2]
    );
    let sent_at = &meter.link_mut().port().sent_at;
    assert!(sent_at[1] - sent_at[0] >= 20_000);
}
