//! Lists of values keep their meaning.

use crate::{HOLDING, import};

#[test]
fn a_list_of_numbers_is_a_lookup() {
    let table = "Address,Name,Access,Unit,Values,Default
1,Poles,RW,,1=2; 2=4; 3=6,2
2,Baud,RW,Bd,0=Auto; 1=9600; 2=19200,1
3,Stop bits,RW,,0=None; 1=2,
4,Twins,RW,,1=5; 2=5,
";
    import(table, HOLDING).has(&[
        "poles: { address: 1, lookup: { 1: 2, 2: 4, 3: 6 }, doc: Default 2 }",
        "baud: { address: 2, unit: Bd, lookup: { 1: 9600, 2: 19200 }, special: { 0: auto }, default: 9600 }",
        "1: { name: number_2, doc: \"2\" }",
        "2: { name: number_5_2, doc: \"5\" }",
    ]);
}

#[test]
fn hex_is_not_guessed_for_digits_or_hours() {
    let table = "Address,Name,Type,Values,Min,Max
1,Mode,BCD16,0x10=Auto,,
2,Minute,BCD16,0x00..0x59,,
3,Hours,UINT16,,1,24h
";
    import(table, HOLDING)
        .has(&[
            "mode: { address: 1, encoding: bcd, doc: \"0x10=Auto\" }",
            "minute: { address: 2, encoding: bcd, doc: \"0x00..0x59\" }",
            "hours: { address: 3, doc: From 1 to 24h }",
        ])
        .assumes("kept in the description");
}

#[test]
fn only_registers_of_one_type_share_an_enum() {
    let table = "Address,Name,Type,Values
1,Fan,UINT16,0=Off; 1=On
2,Pump,UINT16,0=Off; 1=On
3,Valve,UINT32,0=Off; 1=On
5,Lamp,INT16,0=Off; 1=On
";
    import(table, HOLDING).has(&[
        "fan: { address: 1, enum: off_on }",
        "pump: { address: 2, enum: off_on }",
        "valve: { address: 3, type: u32, enum: valve }",
        "lamp: { address: 5, type: i16, enum: lamp }",
    ]);
}
