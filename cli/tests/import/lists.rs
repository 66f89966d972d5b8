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
        "stop_bits: { address: 3, lookup: { 1: 2 }, special: { 0: none } }",
    ])
    .reports(5, "a write of 5 could send either");
}

#[test]
fn a_list_of_amounts_is_never_special() {
    let table = "Address,Name,Unit,Values,Min,Max
1,Mains,Hz,0=50Hz; 1=60 Hz,,
2,Delay,s,0=Off; 1=5,,
3,Filter,s,0=100ms; 1=500ms,,
4,Limit,Hz,0=50Hz,0,400
5,Input,V,0=0V; 4095=10V,,
";
    import(table, HOLDING)
        .has(&[
            "mains: { address: 1, unit: Hz, lookup: { 0: 50, 1: 60 } }",
            "delay: { address: 2, unit: s, lookup: { 1: 5 }, special: { 0: off } }",
            "filter: { address: 3, enum: filter, doc: s }",
            "limit: { address: 4, unit: Hz, range: 0..400, doc: \"0=50Hz\" }",
        ])
        .assumes("kept in the description [line 5]")
        .assumes("not as points on a scale [line 6]");
}

#[test]
fn a_doubtful_list_is_pointed_out() {
    let table = "Address,Name,Type,Values
1,Ratio,UINT16,0=CT 100:5; 1=CT 200:5
2,Code,UINT16,0000-FFFF
3,State,UINT16,0x0001=Ready; 0x0002=Run; 0x0004=Trip
4,Alarms,bitfield16,0=Hot; 1=Cold
";
    import(table, HOLDING)
        .has(&[
            "ratio: { 0: ct_100_5, 1: ct_200_5 }",
            "code: { address: 2, doc: \"0000-FFFF\" }",
        ])
        .assumes("kept in the description [line 3]")
        .assumes("use `flags` or `fields` [lines 4-5]");
}

#[test]
fn a_special_value_of_decimal_digits_is_written_as_its_bits() {
    let table = "Address,Name,Type,Unit,Values,Formula
1,Delay,BCD16,min,99=Off,
2,Energy,UINT32,Wh,99999999=Unknown,mod10k
";
    import(table, HOLDING).has(&[
        "delay: { address: 1, unit: min, encoding: bcd, special: { 0x99: off } }",
        "energy: { address: 2, type: u32, unit: Wh, encoding: mod10k, special: { 0x270F270F: unknown } }",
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
