//! No part of a factor is dropped or turned over quietly.

use crate::{HOLDING, import};

#[test]
fn superscripts_are_exponents() {
    let table = "Address,Name,Multiplier,Unit
1,Volts,10⁻²,V
2,Watts,10³,W
3,Amps,,10⁻² A
4,Flow,10²,m³
";
    import(table, HOLDING).has(&[
        "volts: { address: 1, scale: 0.01, unit: V }",
        "watts: { address: 2, scale: 1000, unit: W }",
        "amps: { address: 3, scale: 0.01, unit: A }",
        "flow: { address: 4, scale: 100, unit: m³ }",
    ]);
}

#[test]
fn the_unit_of_a_factor_is_that_of_its_row() {
    let table = "Address,Name,Multiplier,Unit
1,Supply,0.1 V,V
2,Cell,10 mV,V
3,Leak,1 mA,A
4,Power,1k,W
";
    import(table, HOLDING)
        .has(&["supply: { address: 1, scale: 0.1, unit: V }"])
        .reports(3, "its factor is in `mV`, but its unit is `V`")
        .reports(4, "its factor is in `mA`")
        .reports(5, "`1k` is not a number");
}

#[test]
fn dividing_spares_a_fraction_that_says_it_multiplies() {
    let table = "Address,Name,Gain,Unit
1,Volts,,V*0.1
2,Hertz,x0.01,Hz
3,Amps,,A (0.01)
4,Watts,0.1,W
5,Speed,10,rpm
";
    import(table, &format!("{HOLDING} --factor divide"))
        .has(&[
            "volts: { address: 1, scale: 0.1, unit: V }",
            "hertz: { address: 2, scale: 0.01, unit: Hz }",
        ])
        .assumes("in the unit divides (--factor) [line 4]")
        .assumes("so its scale is above 1 (--factor) [line 5]");
}
