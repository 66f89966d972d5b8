//! First values, and getting and setting by name.

use regsmith_runtime::{Link, Request};
use regsmith_sim::{Simulator, Value};

use crate::support::{ADDRESS, device, read, spec};

#[test]
fn a_register_starts_at_its_example_or_default_or_in_range() {
    let sim = device(
        "",
        &[
            "both:    { address: 0, access: rw, default: 5, example: 7 }",
            "factory: { address: 1, access: rw, default: 5, scale: 0.1 }",
            "ranged:  { address: 2, access: rw, range: 10..20 }",
            "listed:  { address: 3, enum: { 4: four, 6: six } }",
            "table:   { address: 4, lookup: { 2: 9600 } }",
            "present: { address: 5, missing: [0] }",
            "parts:   { address: 6, access: rw, fields: { a: { bits: 0..3, range: 3..5 }, b: { bits: 4 } }, example: { b: true } }",
            "plain:   { address: 7 }",
        ],
    );
    assert_eq!(read(&sim, 0, 8), Ok(vec![7, 50, 10, 4, 2, 1, 0x13, 0]));
}

#[test]
fn inputs_start_before_what_they_scale() {
    let sim = device(
        "",
        &[
            "limit:  { address: 0, access: rw, scale: rated / 200, example: 45 }",
            "rated:  { address: 1, example: 30 }",
            "trip:   { address: 2, access: rw, scale: rated / 200, raw_range: 120..300 }",
            "knob:   { address: 3, formula: 512 - raw, example: 12 }",
            "flow:   { address: 4, scale: factor, example: 8 }",
            "factor: { address: 5 }",
            "sum:    { formula: limit + rated }",
        ],
    );
    assert_eq!(read(&sim, 0, 6), Ok(vec![300, 30, 120, 500, 8, 1]));
    assert_eq!(sim.get("sum").unwrap(), 75);
}

fn sampler() -> Simulator {
    Simulator::new(&spec(
        "",
        "
records:
  start: { bytes: 2, fields: { number: { bytes: 0 }, amps: { bytes: 1 } } }
groups:
  live:
    table: holding
    registers:
      volts:  { address: 0, type: i16, scale: 0.1, unit: V, range: 0..10 }
      status: { address: 1, fields: { ready: { bits: 0 }, stage: { bits: 4..6, enum: { 0: idle, 1: ramp } } } }
      tag:    { address: 2, type: string, words: 2 }
      relay:  { address: 4, count: 2 }
      starts: { address: 6, record: start, records: 2 }
      ratio:  { address: 8, type: f32, order: CDAB }
      twice:  { formula: volts * 2 }
",
    ))
}

#[test]
fn values_are_set_as_typed_and_reach_the_wire() {
    let sim = sampler();
    sim.set("live.volts", "-0.1").unwrap();
    sim.set("status.stage", "ramp").unwrap();
    sim.set("live.status.ready", true).unwrap();
    sim.set("tag", "ABC").unwrap();
    sim.set("relay_2", 9).unwrap();
    sim.set("starts[2].amps", 0x22).unwrap();
    sim.set_words("ratio", &[0x077A, 0x429B]).unwrap();
    let words = [0xFFFF, 0x11, 0x4142, 0x4300, 0, 9, 0, 0x22, 0x077A, 0x429B];
    assert_eq!(read(&sim, 0, 10).unwrap(), words);

    assert_eq!(sim.get("volts").unwrap(), -0.1);
    assert_eq!(sim.get("status.stage").unwrap(), "ramp");
    assert_eq!(sim.get("status.ready").unwrap(), true);
    assert_eq!(sim.get("starts[2].amps").unwrap(), 0x22);
    assert_eq!(sim.get("ratio").unwrap(), 77.5146);
    assert_eq!(sim.words("tag").unwrap(), [0x4142, 0x4300]);
    assert_eq!(
        sim.get("relay").unwrap(),
        Value::List(vec![Value::Integer(0), Value::Integer(9)])
    );
}

#[test]
fn a_bad_name_or_value_says_why_and_changes_nothing() {
    let sim = sampler();
    for (name, value, why) in [
        ("vots", "1", "did you mean `volts`"),
        ("live.vots", "1", "did you mean `live.volts`"),
        ("status.redy", "1", "did you mean `ready`"),
        ("status.stage", "fast", "not one of its values"),
        ("volts.ready", "1", "has no fields"),
        ("volts", "1e30", "out of range"),
        ("volts", "NaN", "not a number"),
        ("volts[1]", "1", "take an index"),
        ("volts[", "1", "should look like `name[1]`"),
        ("tag", "too long", "longer than the register"),
        ("relay", "1", "`relay_1`"),
        ("starts[0].amps", "1", "1 to 2"),
        ("starts[3].amps", "1", "1 to 2"),
        ("starts.amps", "1", "which record"),
        ("twice", "1", "derived from live.volts"),
        ("", "", "nothing is called"),
    ] {
        let error = sim.set(name, value).unwrap_err().to_string();
        assert!(error.contains(why), "{name}: {error}");
    }
    assert!(sim.set_words("tag", &[1]).is_err());
    assert_eq!(read(&sim, 0, 10), Ok(vec![0; 10]));
}

#[test]
fn a_model_has_its_own_registers_and_id() {
    let spec = spec(
        "functions: [3, 7, 17]",
        "
device: { name: genset, identify: identity.model }
models: { small: { id: 0xA4 }, large: { id: 0xB4 } }
records:
  identity: { bytes: 3, fields: { model: { bytes: 0 }, firmware: { bytes: 1 } } }
groups:
  about:
    table: holding
    registers:
      mains:    { address: 0, models: [large], example: 230 }
      status:   { function: 7, flags: [stopped, manual, auto], example: { auto: true } }
      identity: { function: 17, record: identity, example: { firmware: 4 } }
",
    );
    let bytes = |sim: &Simulator, request| {
        let reply = sim.link().call(1, request, |reply| reply.bytes().to_vec());
        reply.unwrap()
    };
    let small = Simulator::new(&spec);
    assert_eq!(read(&small, 0, 1), Err(ADDRESS));
    assert_eq!(bytes(&small, Request::server_id()), [0xA4, 4, 0]);
    assert_eq!(bytes(&small, Request::exception_status()), [0b100]);
    let error = small.get("mains").unwrap_err().to_string();
    assert!(error.contains("the small does not have it"), "{error}");

    let large = Simulator::for_model(&spec, "large").unwrap();
    assert_eq!(read(&large, 0, 1), Ok(vec![230]));
    assert_eq!(bytes(&large, Request::server_id()), [0xB4, 4, 0]);

    let error = Simulator::for_model(&spec, "huge").unwrap_err().to_string();
    assert!(error.contains("it has small, large"), "{error}");
}
