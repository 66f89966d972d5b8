//! What serde makes of each kind of value, which programs have stored.

use std::fmt::Debug;

use regsmith_runtime::Text;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, from_value, json, to_value};

use crate::Outcome;
use crate::frozen::settings::{self, Delay};
use crate::frozen::{Model, Sample, State, live};
use crate::support::connected;

#[track_caller]
fn assert_json<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, stored: Value) {
    assert_eq!(to_value(&value).unwrap(), stored);
    assert_eq!(from_value::<T>(stored).unwrap(), value);
}

#[track_caller]
fn assert_binary<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, stored: &[u8]) {
    assert_eq!(postcard::to_slice(&value, &mut [0; 16]).unwrap(), stored);
    assert_eq!(postcard::from_bytes::<T>(stored).unwrap(), value);
}

fn single_values() -> Outcome {
    assert_json(Model::Large, json!("large"));
    assert_json(State::Running, json!("running"));
    assert_json(State::Unlisted(9), json!(9));
    assert_json(Delay::Off, json!("off"));
    assert_json(Delay::Value(7), json!(7));
    assert_json(Text::<8>::new("Ä1").unwrap(), json!("Ä1"));
    assert_json(
        Sample::default(),
        json!({ "stamp": 0, "level": -10.0, "unlisted_bits": [0, 0, 0, 0] }),
    );

    assert_eq!(from_value::<State>(json!(1))?.name(), Some("running"));
    assert!(from_value::<State>(json!("flying")).is_err());
    assert!(from_value::<Text<8>>(json!("nine long")).is_err());
    Ok(())
}

fn groups() -> Outcome {
    let (_, mut device) = connected()?;
    let stored = json!({
        "rated": 30, "limit": 30.0, "delay": "off", "ramp": 2.5, "warm": 20.0, "low": 7, "whole": 7,
        "tag": "Ä1", "note": "€", "host": "192.0.2.1", "relay": [true, false],
        "options": {
            "boost": false, "stage": "ramp", "step": 1.0, "spare": 2, "trim": -6, "unlisted_bits": 0,
        },
    });
    assert_json(device.read(settings::ALL)?, stored);

    let live = device.read(live::ALL)?;
    let mut stored = to_value(live)?;
    assert_eq!(
        (stored.get("mains"), stored.get("battery")),
        (Some(&json!(400)), Some(&Value::Null))
    );
    // Data from before a struct gained an optional member still loads.
    stored.as_object_mut().unwrap().remove("battery");
    assert_eq!(from_value::<live::Live>(stored)?, live);
    Ok(())
}

/// A format that cannot tell a name from a number gets the device's numbers, but a model's name.
fn binary() {
    assert_binary(State::Tripped, &[2]);
    assert_binary(State::Unlisted(9), &[9]);
    assert_binary(Delay::Value(7), &[0, 7]);
    assert_binary(Delay::Off, &[1, 100]);
    assert_binary(Model::Large, b"\x05large");
}

pub fn run() -> Outcome {
    single_values()?;
    groups()?;
    binary();
    Ok(())
}
