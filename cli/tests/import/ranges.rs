//! Ranges and defaults that do not agree with their row are pointed out.

use crate::{HOLDING, import};

#[test]
fn a_range_that_fits_only_as_raw_makes_its_default_raw() {
    let table = "Address,Name,Unit,Range,Default
1,Speed,0.01Hz,0-5000,500
2,Ramp,0.1s,0-36000,
3,Hold,0.1s,0-65535,20
4,Boost,0.1V,,20
";
    import(table, HOLDING)
        .has(&[
            "speed: { address: 1, scale: 0.01, unit: Hz, raw_range: 0..5000, default: 5 }",
            "ramp: { address: 2, scale: 0.1, unit: s, raw_range: 0..36000 }",
            "hold: { address: 3, scale: 0.1, unit: s, default: 2 }",
        ])
        .assumes("only as raw numbers")
        .assumes("The default of a scaled value is in its unit (--raw-ranges) [line 5]");
}

#[test]
fn decimals_hint_at_a_missing_factor() {
    let table = "Address,Name,Unit,Range
1,Speed,Hz,0.00-50.00
2,Ramp,s,0.1-600.0
";
    import(table, HOLDING)
        .has(&["ramp: { address: 2, unit: s, doc: \"0.1-600.0\" }"])
        .assumes("a `scale` may be missing [lines 2-3]");
}

#[test]
fn decimals_are_never_taken_as_raw() {
    let table = "Address,Name,Unit,Range,Default\n1,Speed,0.01Hz,0.00-50.00,5.00\n";
    import(table, &format!("{HOLDING} --raw-ranges"))
        .has(&["speed: { address: 1, scale: 0.01, unit: Hz, doc: \"0.00-50.00. Default 5.00\" }"])
        .assumes("kept in the description");
}

#[test]
fn a_range_with_another_unit_or_a_bracket_stays_text() {
    let table = "Address,Name,Unit,Range
1,Delay,ms,0-10s
2,Level,V,0-1000 (0.0-100.0V)
3,Hold,s,10-600 (0=off)
4,Power,kW,0-10kW
5,Load,%,0-100 (%)
6,Fan,,0-9 (5 default)
";
    import(table, HOLDING)
        .has(&[
            "delay: { address: 1, unit: ms, doc: \"0-10s\" }",
            "level: { address: 2, unit: V, doc: \"0-1000 (0.0-100.0V)\" }",
            "hold: { address: 3, unit: s, doc: \"10-600 (0=off)\" }",
            "power: { address: 4, unit: kW, range: 0..10 }",
            "load: { address: 5, unit: \"%\", range: 0..100 }",
            "fan: { address: 6, range: 0..9, doc: \"0-9 (5 default)\" }",
        ])
        .assumes("kept in the description");
}
