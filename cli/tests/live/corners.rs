//! Aliases, very long numbers, records and selectors that are left out.

use crate::support::{Run, regsmith};

fn run(verb: &str, arguments: &[&str]) -> Run {
    let spec = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/live/corners.yaml");
    regsmith(&[&[verb, spec], arguments].concat())
}

#[test]
fn an_alias_has_the_hazards_of_the_bits_that_it_writes() {
    run("write", &["word=1", "--sim"]).fails(1, "Starts the motor");
    run("write", &["high=1", "--sim"]).fails(1, "Opens the valve");
    run("write", &["lamp=on", "low=1", "--sim"]).succeeds();
}

#[test]
fn a_scaled_value_is_written_exactly_or_not_at_all() {
    // 2⁴⁸ - 1 thousandths.
    run("write", &["energy=281474976710.655", "--dry-run"])
        .succeeds()
        .prints("08 00 00 FF FF FF FF FF FF");
    run("write", &["energy=12345678901234.567", "--sim"]).fails(1, "cannot be written exactly");
}

#[test]
fn decimal_digits_are_not_typed_in_hex() {
    run("write", &["minute=0x59", "--sim"]).fails(1, "write it in decimal");
    run("write", &["minute=59", "--dry-run"]).prints("00 07 00 59");
}

#[test]
fn records_are_numbered_from_one() {
    run("watch", &["samples", "--sim", "--csv", "--count=1"])
        .prints("time,settings.samples[1].level,settings.samples[2].level,error\n")
        .prints(",5,6,\n");
}

#[test]
fn a_name_ends_at_its_last_selector() {
    let run = run("read", &["value[1]", "value[1.2]", "--sim", "--json"]).succeeds();
    assert_eq!(
        run.names_with("value"),
        ["menu.value[1]", "menu.value[1.2]"]
    );
}
