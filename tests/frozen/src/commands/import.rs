//! `import`. The text of its spec is free to change, so each check asks what the spec means.

use std::fs;

use serde_json::{Value, json};

use super::shell::{assert_has, decoded, json, named, run};

const HOLDING: &str = "--addressing wire --table holding";

pub fn run_all() {
    places();
    the_file();
    cells();
    roles();
}

/// The registers of the spec, which is left in `imported.yaml`.
#[track_caller]
fn import(table: impl AsRef<[u8]>, flags: &str) -> Value {
    fs::write("table.csv", table).unwrap();
    run(
        &format!("import table.csv -o imported.yaml --force {flags}"),
        0,
    );
    json("list imported.yaml --json", 0)
}

/// The imported holding register at wire address 1 is `value` when it holds `words`.
#[track_caller]
fn assert_means(words: &[u16], value: Value) {
    assert_has(
        &decoded("imported.yaml", 3, 1, words)[0],
        json!({ "value": value }),
    );
}

fn places() {
    for (address, flags, table, wire) in [
        ("30007", "--addressing modicon", "input", 6),
        ("7", "--addressing one-based --table input", "input", 6),
        ("7", "--addressing wire --table holding", "holding", 7),
        ("7", "--addressing wire --table coil", "coil", 7),
        ("7", "--addressing wire --table discrete", "discrete", 7),
        ("7", "--addressing wire --table by-access", "input", 7),
        ("10", "--addressing wire --table input --hex", "input", 16),
    ] {
        let rows = import(format!("Address,Name\n{address},Volts\n"), flags);
        assert_has(&rows, json!([{ "table": table, "address": wire }]));
    }
    let twice = "Address,Name\n1,Volts\n1,Amps\n";
    let rows = import(twice, &format!("{HOLDING} --aliases"));
    assert_has(&rows, json!([{ "address": 1 }, { "address": 1 }]));
}

fn the_file() {
    // Byte B3 is an l with a stroke in this code page.
    let table = b"Old|Table\nAddress|Name|Unit\n1|Cost|z\xB3\n";
    let flags = format!("{HOLDING} --encoding windows-1250 --separator | --header 2 --name meter");
    assert_has(
        &import(table, &flags),
        json!([{ "address": 1, "unit": "zł" }]),
    );
    run("generate imported.yaml --rust imported", 0);
    assert!(fs::metadata("imported/meter.rs").is_ok());

    import(
        "Address\tName\n1\tVolts\n",
        &format!("{HOLDING} --separator tab"),
    );
    let line = format!("import table.csv {HOLDING}");
    fs::write("printed.yaml", run(&line, 0)).unwrap();
    run("check printed.yaml", 0);
    run(&format!("{line} --output printed.yaml"), 1);
    run(&format!("{line} --output fresh.yaml"), 0);
    run("import table.csv --table holding", 2);

    // Its sheet `Pump` has 40001, and its sheet `Fan` 40002.
    fs::write("book.xlsx", include_bytes!("two-sheets.xlsx")).unwrap();
    for (sheets, rows) in [
        ("--sheet Fan", json!([{ "address": 1 }])),
        (
            "--sheet Pump --sheet Fan",
            json!([{ "address": 0 }, { "address": 1 }]),
        ),
    ] {
        run(
            &format!("import book.xlsx --addressing modicon {sheets} -o book.yaml --force"),
            0,
        );
        assert_has(&json("list book.yaml --json", 0), rows);
    }
}

fn cells() {
    for (column, cell, flags, words, value) in [
        ("Gain", "10", "--factor multiply", &[5][..], json!(50)),
        ("Gain", "10", "--factor divide", &[5], json!(0.5)),
        ("Gain", "-2", "--factor exponent", &[5], json!(0.05)),
        ("Gain", "10", "--ignore Gain", &[5], json!(5)),
        ("Multiplier", "1.500", "--decimal point", &[2], json!(3)),
        ("Multiplier", "1.500", "--decimal comma", &[2], json!(3000)),
        ("Type", "2", "--type 2=i16*0.1", &[0xFFFF], json!(-0.1)),
        (
            "Type",
            "REAL",
            "--type 'REAL=f32 CDAB'",
            &[0, 0x3FC0],
            json!(1.5),
        ),
        (
            "Type",
            "u32",
            "--order ABCD",
            &[0x0102, 0x0304],
            json!(0x0102_0304),
        ),
        (
            "Type",
            "u32",
            "--order CDAB",
            &[0x0304, 0x0102],
            json!(0x0102_0304),
        ),
        (
            "Type",
            "u32",
            "--order BADC",
            &[0x0201, 0x0403],
            json!(0x0102_0304),
        ),
        (
            "Type",
            "u32",
            "--order DCBA",
            &[0x0403, 0x0201],
            json!(0x0102_0304),
        ),
        (
            "Type",
            "string[2]",
            "--string-size words",
            &[0x4142, 0x4344],
            json!("ABCD"),
        ),
        (
            "Type",
            "string[2]",
            "--string-size bytes",
            &[0x4142, 0x4344],
            json!("AB"),
        ),
    ] {
        import(
            format!("Address,Name,{column}\n1,Volts,{cell}\n"),
            &format!("{HOLDING} {flags}"),
        );
        assert_means(words, value);
    }

    let marks = "Address,Name,Access\n1,Volts,XA\n2,Amps,XB\n3,Watts,\n";
    let rows = import(
        marks,
        &format!("{HOLDING} --access XA=r --access XB=w --access =rw"),
    );
    assert_has(
        &rows,
        json!([{ "access": "r" }, { "access": "w" }, { "access": "rw" }]),
    );

    let ranged = "Address,Name,Access,Multiplier,Range\n1,Volts,RW,0.1,0..100\n";
    import(ranged, &format!("{HOLDING} --raw-ranges"));
    run("write imported.yaml volts=10 --dry-run", 0);
    run("write imported.yaml volts=11 --dry-run", 1);
}

/// Imports one row under headers that say nothing, from each column's role and cell.
#[track_caller]
fn import_row(columns: &[(&str, &str)], flags: &str) -> Value {
    let columns = [&[("address", "1"), ("name", "Volts")], columns].concat();
    let (mut headers, mut flags) = (Vec::new(), format!("--addressing wire --header 1 {flags}"));
    for (index, (role, _)) in columns.iter().enumerate() {
        headers.push(format!("Q{index}"));
        flags += &format!(" --column {role}=Q{index}");
    }
    let cells: Vec<_> = columns.iter().map(|column| column.1).collect();
    import(
        format!("{}\n{}\n", headers.join(","), cells.join(",")),
        &flags,
    )
}

fn roles() {
    for (role, cell, expected) in [
        ("table", "input", json!({ "table": "input" })),
        (
            "function",
            "03/06",
            json!({ "table": "holding", "access": "rw" }),
        ),
    ] {
        assert_has(&import_row(&[(role, cell)], "")[0], expected);
    }
    let holding = |columns: &[(&str, &str)]| import_row(columns, "--table holding");
    let rows = holding(&[
        ("group", "Live"),
        ("label", "P1"),
        ("doc", "Supply"),
        ("unit", "V"),
        ("unit-id", "7"),
    ]);
    assert_has(
        named(&rows, "live.volts"),
        json!({ "label": "P1", "doc": "Supply", "unit": "V" }),
    );
    let rows = holding(&[("model", "x"), ("model", "")]);
    assert_eq!(rows[0]["models"].as_array().map(Vec::len), Some(1));
    for (role, cell) in [("access", "R/W"), ("writable", "yes"), ("read-only", "no")] {
        assert_has(&holding(&[(role, cell)])[0], json!({ "access": "rw" }));
    }
    for (role, cell) in [("end", "2"), ("words", "2"), ("bytes", "4")] {
        assert_has(
            &holding(&[("type", "string"), (role, cell)])[0],
            json!({ "words": 2 }),
        );
    }
    for (columns, words, value) in [
        (
            &[("type", "u32"), ("length", "2"), ("order", "CDAB")][..],
            &[2, 1][..],
            json!(65538),
        ),
        (&[("signed", "yes")], &[0xFFFF], json!(-1)),
        (&[("bits", "4-7")], &[0x0123], json!(2)),
        (&[("factor", "0.1"), ("offset", "-40")], &[500], json!(10)),
        (&[("multiplier", "10")], &[5], json!(50)),
        (&[("divisor", "10")], &[5], json!(0.5)),
        (&[("decimals", "2")], &[5], json!(0.05)),
        (&[("formula", "x / 10 - 40")], &[500], json!(10)),
        (&[("values", "0=Off; 1=On")], &[1], json!("on")),
        (&[("enum", "0=Off; 1=On")], &[1], json!("on")),
        (&[("range", "1=9600; 2=19200")], &[2], json!(19200)),
    ] {
        holding(columns);
        assert_means(words, value);
    }
    holding(&[
        ("access", "RW"),
        ("min", "2"),
        ("max", "9"),
        ("default", "4"),
    ]);
    assert_has(
        &json("read imported.yaml --sim --json", 0),
        json!([{ "value": 4 }]),
    );
    run("write imported.yaml volts=1 --dry-run", 1);
    run("write imported.yaml volts=10 --dry-run", 1);
}
