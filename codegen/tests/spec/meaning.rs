//! What a spec that passes means, where the reference leaves room to get it wrong.

use regsmith_codegen::model::{
    Conversion, Device, Format, NoReply, Number, Order, Primitive, Register, Table,
};

use crate::{HEAD, accepted, with_registers};

fn register<'d>(device: &'d Device, name: &str) -> &'d Register {
    &device[device.find(name).unwrap()[0]]
}

fn only_register(keys: &str) -> Register {
    accepted(&with_registers(&format!("a: {{ {keys} }}")))
        .device()
        .registers[0]
        .clone()
}

fn number(keys: &str) -> Number {
    only_register(&format!("address: 40001, {keys}"))
        .format
        .number()
        .unwrap()
        .clone()
}

#[test]
fn addresses_follow_their_convention_and_keep_their_style() {
    for (addressing, address, table, wire, next) in [
        ("modicon", "00008", Table::Coil, 7, "00009"),
        ("modicon", "10010", Table::Discrete, 9, "10011"),
        ("modicon", "39999", Table::Input, 9998, "310000"),
        ("modicon", "408193", Table::Holding, 8192, "408194"),
        ("one-based", "01FFH", Table::Holding, 510, "0200H"),
        ("one-based", "010", Table::Holding, 9, "011"),
        ("wire", "0x00a9", Table::Holding, 169, "0x00aa"),
        ("wire", "0B00h", Table::Holding, 2816, "0B01h"),
        ("wire", "40004", Table::Holding, 40004, "40005"),
    ] {
        let text = with_registers(&format!(
            "a: {{ address: {address}, table: {table}, count: 2 }}"
        ));
        let spec = accepted(&text.replace("modicon", addressing));
        let [first, second] = [0, 1].map(|index| spec.device().registers[index].address().unwrap());
        assert_eq!(
            (first.table, first.wire, first.printed.as_str()),
            (table, wire, address)
        );
        assert_eq!((second.wire, second.printed.as_str()), (wire + 1, next));
    }
}

#[test]
fn a_range_becomes_the_steps_within_it() {
    assert_eq!(
        number("range: 0.05..2.19, scale: 0.1").raw_range,
        Some((1, 21))
    );
    assert_eq!(
        number("range: 30..75, scale: 3, offset: 30").raw_range,
        Some((0, 15))
    );
    assert_eq!(
        number("range: -5..10, scale: -0.5, type: i16").raw_range,
        Some((-20, 10))
    );
    assert_eq!(
        number("raw_range: 2..4, scale: -5").range,
        Some(((-20).into(), (-10).into()))
    );
    assert_eq!(number("range: 0..1, type: f32").raw_range, None);
}

#[test]
fn a_negative_pattern_is_encoded_as_its_register_would() {
    assert_eq!(
        number("type: i32, missing: [-1, 0x80000000]").missing,
        [0xFFFF_FFFF, 0x8000_0000]
    );
    assert_eq!(
        number("type: i16, encoding: sign-magnitude, missing: -1").missing,
        [0x8001]
    );
    assert_eq!(number("type: i8, bits: 8..15, missing: -2").missing, [0xFE]);
}

#[test]
fn one_bit_is_a_bool_unless_it_is_given_a_meaning() {
    assert_eq!(number("bits: 3").primitive, Primitive::Bool);
    assert_eq!(number("bits: 3, scale: 50").primitive, Primitive::U16);
    assert_eq!(
        number("bits: 3, enum: { 0: auto, 1: manual }").primitive,
        Primitive::U16
    );
}

#[test]
fn words_that_yaml_would_convert_stay_names() {
    let spec = accepted(&with_registers(
        "a: { address: 30001, enum: { 0: off, 1: no, 2: null, 3: true, 4: 1e3 }, default: null }",
    ));
    let names: Vec<_> = spec.device().enums[0]
        .values
        .iter()
        .map(|value| value.name.as_str())
        .collect();
    assert_eq!(names, ["off", "no", "null", "true", "1e3"]);
}

#[test]
fn no_reply_lists_values_as_they_are_typed() {
    let rule = |keys: &str| {
        only_register(&format!("address: 40001, access: w, {keys}"))
            .write
            .unwrap()
            .no_reply
    };
    assert_eq!(
        rule("enum: { 4: reboot }, write: { no_reply: [reboot] }"),
        NoReply::For(vec![4])
    );
    assert_eq!(
        rule("type: i16, scale: 0.1, write: { no_reply: [-0.1, 2] }"),
        NoReply::For(vec![0xFFFF, 20])
    );
}

#[test]
fn group_defaults_leave_alone_what_they_cannot_apply_to() {
    let spec = accepted(
        "format: 1\ndevice: { name: pump }\nmodbus: { addressing: modicon, functions: [1, 3, 5, 7, 16], order: BADC }\n\
         groups:\n  live:\n    type: u32\n    access: rw\n    order: DCBA\n    registers:\n      \
         total: { address: 40001 }\n      run: { address: 00001 }\n      twice: { formula: total * 2 }\n      status: { function: 7 }",
    );
    let facts = spec
        .device()
        .registers
        .iter()
        .map(|register| (register.words, register.order, register.access.as_str()));
    let expected = [
        (2, Order::Dcba, "rw"),
        (1, Order::Abcd, "rw"),
        (0, Order::Abcd, "r"),
        (1, Order::Abcd, "r"),
    ];
    assert_eq!(facts.collect::<Vec<_>>(), expected);
}

#[test]
fn bits_of_one_word_clash_as_they_lie_on_the_wire() {
    let spec = |order| {
        with_registers(&format!(
            "a: {{ address: 30001, bits: 0..7 }}\nb: {{ address: 30001, bits: 8..15, order: {order} }}"
        ))
    };
    accepted(&spec("ABCD"));
    assert!(crate::refused(&spec("BADC")).contains("overlaps"));
}

#[test]
fn a_hyphen_in_a_formula_belongs_to_a_name_that_has_it() {
    accepted(&format!(
        "{}examples:\n  - words: {{ a: '0007', b: '0002', a-b: '0064' }}\n    values: {{ name: 100, minus: 5, other: -5, small: 0.007 }}",
        with_registers(
            "a: { address: 30001 }\nb: { address: 30002 }\na-b: { address: 30003 }\nname: { formula: a-b }\n\
             minus: { formula: a - b }\nother: { formula: b-a }\nsmall: { formula: a*1e-3 }"
        )
    ));
}

const REPEATS: &str = "groups:
  first:
    filler: [40005..40009]
    registers:
      factor: { address: 40001 }
      gain:   { address: 40002, unit: V }
      volts:  { address: 40003, scale: factor * gain, access: rw, write: { address: 40053 } }
      state:  { address: 40004, enum: { 0: idle } }
  second:
    repeats: { group: first, range: 40002..40006, at: 40102 }
    registers:
      gain: { unit: ~ }
  third:
    repeats: { group: second, at: 40202 }
    registers:
      state: { address: 40300, enum: { 0: stopped } }
";

#[test]
fn a_repeat_moves_addresses_and_filler_and_lays_its_keys_over() {
    let spec = accepted(&format!("{HEAD}{REPEATS}"));
    let device = spec.device();
    let volts = register(device, "third.volts");
    assert_eq!(volts.address().unwrap().printed, "40203");
    assert_eq!(volts.write.as_ref().unwrap().address.printed, "40253");
    assert_eq!(
        register(device, "third.state").address().unwrap().printed,
        "40300"
    );
    assert_eq!(
        register(device, "third.gain").format.number().unwrap().unit,
        None
    );
    let filler = device.groups[2].filler[0];
    assert_eq!((filler.first, filler.last), (204, 205));
}

#[test]
fn a_repeated_formula_uses_the_copies_that_exist() {
    let spec = accepted(&format!("{HEAD}{REPEATS}"));
    let device = spec.device();
    let inputs = device.inputs_of(device.find("third.volts").unwrap()[0]);
    assert_eq!(
        inputs
            .into_iter()
            .map(|id| device.full_name(id))
            .collect::<Vec<_>>(),
        ["first.factor", "third.gain"]
    );
}

#[test]
fn a_copy_shares_an_inline_enum_unless_it_changes_it() {
    let spec = accepted(&format!("{HEAD}{REPEATS}"));
    let enumeration = |name| match &register(spec.device(), name).format {
        Format::Number(Number {
            conversion: Conversion::Enum(id),
            ..
        }) => *id,
        other => panic!("{other:?}"),
    };
    assert_eq!(enumeration("first.state"), enumeration("second.state"));
    assert_ne!(enumeration("first.state"), enumeration("third.state"));
}

#[test]
fn a_repeated_window_keeps_its_side_effects() {
    let spec = accepted(&format!(
        "{HEAD}groups:\n  first:\n    window: {{ select: [index], data: [entry] }}\n    registers:\n      \
         index: {{ address: 40001, access: w }}\n      entry: {{ address: 40002 }}\n  second:\n    repeats: {{ group: first, at: 40101 }}"
    ));
    let device = spec.device();
    assert!(!register(device, "second.entry").in_group_read());
    assert_eq!(
        device.groups[1].window.as_ref().unwrap().data,
        device.find("second.entry").unwrap()
    );
}
