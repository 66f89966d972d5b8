//! Every common way of storing a value, with words whose meaning is known from elsewhere.

use regsmith_runtime::Client;
use regsmith_runtime::ValueErrorKind::{Arithmetic, BadCharacter, BadDigit, WrongLength};
use regsmith_tests::Bank;
use regsmith_tests::meter::{Meter, numbers, scaled, texts, words};
use serde_json::json;

/// Asserts that the words read as the value, and that the value is written as the words.
macro_rules! both_ways {
    ($($register:expr, $words:expr, $value:expr;)*) => {$(
        assert_eq!($register.decode(&$words).unwrap(), $value, "{:?}", $register);
        assert_eq!($register.encode($value).unwrap().as_read(), $words, "{:?}", $register);
    )*};
}

#[test]
fn numbers() {
    both_ways! {
        numbers::LOW_WORD_FIRST, [0x077A, 0x429B], 77.514_603_f64 as f32;
        numbers::SWAPPED, [0x3412, 0x7856], 0x1234_5678;
        numbers::REVERSED, [0xFEFF, 0xFFFF, 0xFFFF, 0xFFFF], -2;
        numbers::DOUBLE, [0xBFE0, 0, 0, 0], -0.5;
        numbers::SIGNED, [0xFFFF], -0.1;
        numbers::TENTHS, [68], 6.8;
        numbers::TENTHS, [51], 5.1;
        numbers::TENTHS, [97], 9.7;
        numbers::TENTHS, [82], 8.2;
        numbers::KELVIN, [2932], 20.05;
        numbers::FALLING, [10], -20.0;
        numbers::WIDE, [0x0020, 0, 0, 1], 9_007_199_254_740_993;
        numbers::THREE_WORDS, [1, 0, 0], 4_294_967_296;
        numbers::DECIMAL, [0x0153], 153;
        numbers::MYRIADS, [12, 3456], 123_456;
    }
    assert_eq!(
        numbers::DECIMAL.decode(&[0x001A]).unwrap_err().kind(),
        BadDigit
    );
    assert_eq!(
        numbers::MYRIADS.decode(&[0, 10_000]).unwrap_err().kind(),
        BadDigit
    );
    assert_eq!(
        numbers::TENTHS.decode(&[1, 2]).unwrap_err().kind(),
        WrongLength
    );
}

#[test]
fn no_value_is_told_from_the_raw_bits() {
    assert_eq!(numbers::OPTIONAL.decode(&[0x8000, 0]), Ok(None));
    assert_eq!(
        numbers::OPTIONAL.decode(&[0x8000, 1]),
        Ok(Some(-21_474_836.47))
    );
    assert_eq!(numbers::STEP.decode(&[3]), Ok(None));
}

#[test]
fn an_exponent_comes_in_the_same_reply_as_its_value() {
    assert_eq!(scaled::VOLTAGE.decode(&[0x3039, 0xFFFE]), Ok(Some(123.45)));
    assert_eq!(scaled::VOLTAGE.decode(&[0x3039, 0xFFFF]), Ok(Some(1234.5)));
    assert_eq!(scaled::VOLTAGE.decode(&[0x3039, 0x8000]), Ok(None));

    // Filling the first request to its limit of 13 would part the two.
    let requests: Vec<_> = scaled::ALL
        .requests(Meter)
        .unwrap()
        .map(|request| (request.address(), request.count()))
        .collect();
    assert_eq!(requests, [(99, 1), (111, 4)]);
}

#[test]
fn values_made_of_several_registers() {
    let mut meter = Client::<Meter, _>::new(Bank::holding(78, &[1, 0xFFFF, 2]), 1);
    assert_eq!(meter.read(numbers::APART), Ok(131_073));
    assert_eq!(meter.into_link().reads, [(78, 1), (80, 1)]);
    assert_eq!(scaled::ENERGY.decode(&[999, 12]), Ok(12_999));
    assert_eq!(scaled::SHARE.decode(&[1, 8]), Ok(13));
    assert_eq!(
        scaled::SHARE.decode(&[1, 0]).unwrap_err().kind(),
        Arithmetic
    );
}

#[test]
fn text() {
    assert_eq!(
        texts::PLAIN
            .decode(&[0x564E, 0x5345, 0x3300, 0x2D30])
            .unwrap(),
        "VNSE3"
    );
    both_ways! {
        texts::PLAIN, [0xC0C1, 0xC2C3, 0xC4C5, 0xC6C7], "ÀÁÂÃÄÅÆÇ";
        texts::SWAPPED, [0x4241, 0x4443], "ABCD";
        texts::SWAPPED, [0x2041, 0x2020], "A";
        texts::WIDE, [0x0041, 0x0042], "AB";
        texts::UNICODE, [0xE282, 0xAC00], "€";
        texts::HOST, [0xC000, 0x0201], std::net::Ipv4Addr::new(192, 0, 2, 1);
    }
    assert_eq!(
        texts::SWAPPED.decode(&[0x80C1, 0]).unwrap_err().kind(),
        BadCharacter
    );
    assert_eq!(
        texts::WIDE.decode(&[0x4142, 0]).unwrap_err().kind(),
        BadCharacter
    );
    assert_eq!(
        texts::UNICODE.decode(&[0xE282, 0]).unwrap_err().kind(),
        BadCharacter
    );
    assert_eq!(texts::PLAIN.encode("€").unwrap_err().kind(), BadCharacter);
}

#[test]
fn fields_and_records() {
    let trims = words::TRIMS.decode(&[0x0586]).unwrap();
    assert_eq!((trims.upper, trims.lower), (5, -6));
    assert_eq!(words::TRIMS.encode(trims).unwrap().as_read(), [0x0586]);

    let both = [0xFE34, 0x12AF, 0x0200, 0x0100];
    let samples = words::SAMPLES.decode(&both).unwrap();
    assert_eq!(
        samples.map(|sample| (sample.level, sample.stamp)),
        [(-1.0, 0x1234), (1.0, 0x0100)]
    );
    assert_eq!(samples[0].unlisted_bits, [0, 0, 0, 0xA0]);
    assert_eq!(words::SAMPLES.encode(samples).unwrap().as_read(), both);
}

#[test]
fn unlisted_values_and_bits_are_kept() {
    let mode = numbers::MODE.decode(&[7]).unwrap();
    assert_eq!(
        (mode, mode.to_string()),
        (numbers::Mode::Unlisted(7), "7".to_owned())
    );
    assert_eq!(
        words::CONTROL.decode(&[0x1081]).unwrap().unlisted_bits,
        0x1080
    );
}

#[test]
fn a_default_word_has_no_bit_set() {
    let climate = words::Climate::default();
    assert_eq!((climate.target, climate.source), (-40.0, Some(0)));
    assert_eq!(words::CLIMATE.encode(climate).unwrap().as_read(), [0]);
    let samples = words::SAMPLES.encode(Default::default()).unwrap();
    assert_eq!(samples.as_read(), [0; 4]);
}

#[test]
fn debug_shows_what_a_derived_one_would() {
    mod derived {
        #![allow(dead_code)]

        #[derive(Debug)]
        pub(super) enum Mode {
            Running,
            Unlisted(u16),
        }

        #[derive(Debug)]
        pub(super) struct Trims {
            pub(super) upper: i8,
            pub(super) lower: i8,
            pub(super) unlisted_bits: u16,
        }
    }
    let ours = (
        [1, 7].map(numbers::Mode::from_raw),
        words::TRIMS.decode(&[0x0586]).unwrap(),
    );
    let expected = (
        [derived::Mode::Running, derived::Mode::Unlisted(7)],
        derived::Trims {
            upper: 5,
            lower: -6,
            unlisted_bits: 0,
        },
    );
    assert_eq!(
        format!("{ours:?} {ours:#x?}"),
        format!("{expected:?} {expected:#x?}")
    );

    let group = scaled::ALL
        .decode(Meter, &[9, 0x3039, 0xFFFE, 6, 12])
        .unwrap();
    assert_eq!(
        format!("{group:?}"),
        "Scaled { first: 9, voltage: Some(123.45), exponent: Some(-2), kwh: 6, mwh: 12, \
         energy: 12006, share: 50 }"
    );
}

#[test]
fn a_raw_register_needs_no_inputs_and_no_link() {
    let raw = scaled::VOLTAGE.raw();
    assert!(
        raw.requests()
            .map(|read| (read.address(), read.count()))
            .eq([(111, 1)])
    );
    assert_eq!(raw.decode(&[0x3039]), Ok(12345));

    let nibble = words::NIBBLE.raw().encode_after(&[0xABCD], 1).unwrap();
    assert!(
        nibble
            .requests()
            .flat_map(|write| write.values())
            .eq([0xAB1D])
    );
    assert!(numbers::TENTHS.raw().encode(1001).is_err());
}

#[test]
fn one_bad_value_fails_its_group_but_not_the_raw_words() {
    let mut meter = Client::<Meter, _>::new(Bank::holding(13, &[0x001A, 0, 7]), 1);
    let error = meter.read(numbers::ALL).unwrap_err().to_string();
    assert!(error.starts_with("numbers.decimal: "), "{error}");

    let words = meter.read(numbers::ALL.raw()).unwrap();
    assert_eq!(words.get(numbers::MYRIADS), Ok(7));
    assert_eq!(words.get(numbers::KELVIN.raw()), Ok(0));
    assert_eq!(words.get(scaled::KWH).unwrap_err().kind(), WrongLength);
}

#[test]
fn a_group_encodes_back_to_its_words() {
    let words = [9, 0x3039, 0xFFFE, 999, 12];
    let values = scaled::ALL.decode(Meter, &words).unwrap();
    let mut encoded = [0; 5];
    scaled::ALL.encode(Meter, &values, &mut encoded).unwrap();
    assert_eq!(encoded, words);
}

#[test]
fn a_value_is_encoded_as_missing_only_with_its_input() {
    let mut values = scaled::ALL.decode(Meter, &[0, 0, 0, 0, 1]).unwrap();
    for (voltage, exponent, is_sound) in [
        (None, None, true),
        (None, Some(0), false),
        (Some(230.0), None, false),
    ] {
        (values.voltage, values.exponent) = (voltage, exponent);
        let outcome = scaled::ALL.encode(Meter, &values, &mut [0; 5]);
        assert_eq!(outcome.is_ok(), is_sound, "{values:?}");
    }
}

#[test]
fn serde_uses_names_and_reads_its_own_output() {
    let mut meter = Client::<Meter, _>::new(Bank::holding(30, &[100, 0, 1]), 1);
    let values = meter.read(numbers::ALL).unwrap();
    let mut json = serde_json::to_value(values).unwrap();
    assert_eq!(
        [&json["delay"], &json["step"], &json["mode"]],
        [&json!("off"), &json!(null), &json!("running")]
    );
    let load = |json: &serde_json::Value| serde_json::from_value::<numbers::Numbers>(json.clone());
    assert_eq!(load(&json).unwrap(), values);

    // Formats such as TOML leave `None` out, but a number that is left out must not be invented.
    json.as_object_mut().unwrap().remove("step");
    assert_eq!(load(&json).unwrap(), values);
    json.as_object_mut().unwrap().remove("tenths");
    assert!(load(&json).unwrap_err().to_string().contains("tenths"));

    let mut meter = Client::<Meter, _>::new(Bank::random(2), 1);
    let all = (
        meter.read(words::ALL).unwrap(),
        meter.read(texts::PLAIN).unwrap(),
        values,
        numbers::Mode::Unlisted(9),
    );
    assert_eq!(
        serde_json::from_str(&serde_json::to_string(&all).unwrap()).ok(),
        Some(all)
    );
    assert_eq!(
        postcard::from_bytes(postcard::to_slice(&all, &mut [0; 512]).unwrap()),
        Ok(all)
    );
}
