//! Names, values and every key of the JSON and CSV of `list`, `read`, `watch`, `write` and `decode`.

use serde_json::{Value, json};

use super::shell::{assert_has, decoded, json, named, run};

pub fn run_all() {
    list();
    read();
    watch();
    write();
    decode();
    built_in_specs();
}

fn list() {
    let rows = json("list frozen.yaml --json", 0);
    assert_has(
        named(&rows, "live.voltage"),
        json!({
            "table": "input", "address": 0, "words": 1, "access": "r", "unit": "V", "type": "u16",
            "function": null, "label": "U1", "doc": "Supply voltage", "hazard": null,
            "models": ["small", "large"],
        }),
    );
    for (name, expected) in [
        (
            "control.run",
            json!({ "table": "coil", "access": "rw", "type": "bool", "hazard": "Starts the motor" }),
        ),
        (
            "control.door",
            json!({ "table": "discrete", "unit": null, "label": null, "doc": null }),
        ),
        (
            "control.save",
            json!({ "table": "holding", "address": 601, "access": "w", "type": "enum" }),
        ),
        (
            "about.status",
            json!({ "table": null, "address": null, "function": 7, "type": "fields" }),
        ),
        (
            "about.identity",
            json!({ "function": 17, "type": "record" }),
        ),
        (
            "about.samples_2",
            json!({ "address": 201, "words": 4, "type": "records" }),
        ),
        ("about.serial", json!({ "words": 4, "type": "string" })),
        (
            "live.mixed",
            json!({ "table": null, "address": null, "words": 0, "type": "derived" }),
        ),
        ("live.mains", json!({ "models": ["large"] })),
        ("settings.host", json!({ "type": "ipv4" })),
        ("settings.relay_4", json!({ "address": 15, "label": "K4" })),
        (
            "spellings.probe_2",
            json!({ "address": 2005, "label": "T2" }),
        ),
        ("wide.single", json!({ "type": "f32" })),
    ] {
        assert_has(named(&rows, name), expected);
    }
    assert!(!run("list frozen.yaml --model small --json", 0).contains("live.mains"));
    assert_has(
        &json("list plain.yaml --json", 0)[0],
        json!({ "models": [] }),
    );
    assert!(run("list plain.yaml", 0).contains("speed"));
}

fn read() {
    let sample = json!({ "stamp": 0, "level": -10 });
    let cases = [
        ("live.voltage", "live.voltage", json!(230.4)),
        ("mixed", "live.mixed", json!(230.5)),
        ("wide.count", "wide.count", json!(9_007_199_254_740_993_u64)),
        ("door", "control.door", json!(true)),
        ("live.state", "live.state", json!("running")),
        ("delay", "settings.delay", json!("off")),
        ("serial", "about.serial", json!("VN-0042")),
        ("host", "settings.host", json!("192.0.2.1")),
        ("spellings.empty", "spellings.empty", json!(null)),
        (
            "status",
            "about.status",
            json!({ "ready": true, "alarm": false }),
        ),
        (
            "identity",
            "about.identity",
            json!({ "model": 32, "firmware": 3 }),
        ),
        ("samples_1", "about.samples_1", json!([sample, sample])),
        ("options.trim", "settings.options.trim", json!(-6)),
        ("relay", "settings.relay_4", json!(false)),
        ("events.text", "events.text", json!(["Power on", "Started"])),
        ("text[1]", "events.text[1]", json!("Started")),
        ("value[2]", "menu.value[2]", json!(-5)),
        ("menu.value[2,3]", "menu.value[2.3]", json!(-5)),
        ("highest", "highest.voltage", json!(241.5)),
    ];
    let typed: Vec<_> = cases.iter().map(|case| case.0).collect();
    let rows = json(
        &format!(
            "read frozen.yaml {} --model large --sim --json",
            typed.join(" ")
        ),
        0,
    );
    for (_, name, value) in cases {
        assert_has(named(&rows, name), json!({ "value": value }));
    }
    assert_has(
        named(&rows, "live.voltage"),
        json!({ "table": "input", "address": 0, "words": 1, "access": "r", "unit": "V" }),
    );

    let safe = run("read frozen.yaml --sim --json", 0);
    assert!(safe.contains("live.battery") && !safe.contains("about.latch"));
    assert!(run("read frozen.yaml live.voltage --sim", 0).contains("230.4"));
    run("read frozen.yaml nothing --sim", 1);

    // The words of `digits` are not decimal.
    let rows = json("read wire.yaml digits word --sim --json", 1);
    let failed = named(&rows, "live.digits");
    assert!(failed["error"].is_string() && failed.get("value").is_none());
    assert_has(named(&rows, "live.word"), json!({ "value": 26 }));
}

fn watch() {
    let lines = run(
        "watch wire.yaml digits word --sim --every 10ms --count 2 --json",
        1,
    );
    assert_eq!(lines.lines().count(), 2);
    for line in lines.lines() {
        let round: Value = serde_json::from_str(line).unwrap();
        assert_has(&round, json!({ "values": { "live.word": 26 } }));
        assert!(round["errors"]["live.digits"].is_string());
        assert!(round["time"].as_str().unwrap().ends_with('Z'));
    }
    let round = json(
        "watch frozen.yaml mains --model large --sim --every 2m --count 1 --json",
        0,
    );
    assert_eq!(round["errors"], json!({}));
    assert!(run("watch wire.yaml word --sim --count 1", 0).contains("26"));

    let csv = run(
        "watch frozen.yaml live.voltage status samples_1 --sim --count 1 --csv",
        0,
    );
    let lines: Vec<Vec<_>> = csv.lines().map(|line| line.split(',').collect()).collect();
    assert_eq!((lines.len(), lines[0][0]), (2, "time"));
    for (column, cell) in [
        ("live.voltage", "230.4"),
        ("about.status.ready", "true"),
        ("about.status.unlisted_bits", ""),
        ("about.samples_1[1].stamp", "0"),
        ("about.samples_1[2].level", "-10.0"),
        ("error", ""),
    ] {
        let index = lines[0].iter().position(|&own| own == column);
        assert_eq!(lines[1][index.expect(column)], cell);
    }
}

fn write() {
    // The function, address and data of each frame that goes out.
    for (line, pdu) in [
        ("plain.yaml speed=258", "0600000102"),
        ("plain.yaml speed=0x102", "0600000102"),
        ("plain.yaml total=65538", "10005E00020400010002"),
        ("plain.yaml run=on", "050000FF00"),
        ("plain.yaml run=yes", "050000FF00"),
        ("plain.yaml run=false", "0500000000"),
        ("one-based.yaml speed=258", "051000000001020201"),
        ("one-based.yaml remote=1", "10001300010200AA"),
        ("frozen.yaml 'warm=20.2 °C'", "0600040078"),
        ("frozen.yaml delay=off", "0600020064"),
        ("frozen.yaml save=REBOOT", "0602590004"),
        ("frozen.yaml save=1", "0602590001"),
        ("frozen.yaml relay=on", "06000F0001"),
        ("frozen.yaml block=7", "1007D10001020007"),
        ("frozen.yaml rated=30 limit=45 --model large", "060001012C"),
        ("frozen.yaml options.boost=on --sim", "0600108643"),
        ("frozen.yaml value[2]=-9", "060322FFF7"),
        ("frozen.yaml rated=20 --unit 241", "F10600000014"),
    ] {
        let frames = run(&format!("write {line} --dry-run --framing tcp"), 0);
        assert!(frames.replace(' ', "").contains(pdu), "{line}: {frames}");
    }
    run("write frozen.yaml rated=1601 --sim", 1);
    run("write frozen.yaml live.voltage=1 --sim", 1);
    run("write frozen.yaml run=on --sim", 1);
    for flag in ["--yes", "-y"] {
        assert!(run(&format!("write frozen.yaml run=on --sim {flag}"), 0).starts_with("written"));
    }
    assert!(run("write frozen.yaml save=reboot --sim", 0).starts_with("sent"));
}

fn decode() {
    for frames in [
        "'01 03 00 5E 00 02 A5 D9' '01 03 04 00 00 00 2A 7B EC' --framing rtu",
        "0103005E0002A5D9 0x01,0x03,0x04,0x00,0x00,0x00,0x2A,0x7B,0xEC",
        ":0103005E00029C :0103040000002ACE --framing ascii",
    ] {
        let rows = json(&format!("decode plain.yaml {frames} --json"), 0);
        assert_has(
            &rows,
            json!([{ "name": "live.total", "table": "holding", "address": 94, "words": 2, "access": "rw", "unit": null, "value": 42 }]),
        );
        assert!(run(&format!("decode plain.yaml {frames}"), 0).contains("42"));
    }
    run("decode plain.yaml 0103005E00020000 --framing rtu", 1);

    let write = "decode plain.yaml 000100000006010600000007 --framing tcp --json";
    assert_has(&json(write, 0), json!([{ "value": 7 }]));
    assert!(json(&format!("{write} 000100000003018602"), 0)[0]["error"].is_string());

    let rows = decoded("wire.yaml", 3, 16, &[0x001A]);
    assert_has(named(&rows, "live.digits"), json!({ "raw": [26] }));
    assert!(named(&rows, "live.digits")["error"].is_string());

    let large = "frozen.yaml --model large";
    assert_has(
        &decoded(large, 4, 16, &[400]),
        json!([{ "name": "live.mains", "value": 400 }]),
    );
    assert_has(
        &decoded(large, 4, 1, &[9]),
        json!([{ "name": "live.state", "value": 9 }]),
    );
    assert_has(
        &decoded(large, 4, 511, &[0xC07F, 0]),
        json!([{ "name": "wide.single", "value": null }]),
    );
    assert_has(
        &decoded(large, 4, 2006, &[0x8001]),
        json!([{ "value": { "only": true, "unlisted_bits": 0x8000 } }]),
    );
    let mut record = [0; 28];
    record[27] = 0x00AB;
    let unlisted = "00".repeat(55) + "AB";
    assert_has(
        &decoded(large, 4, 1000, &record),
        json!([{ "value": { "unlisted_bits": unlisted } }]),
    );
}

/// Both are worked examples of the manuals.
fn built_in_specs() {
    let line = "decode rgk 0104002300028001 01040400018DC0CF44 --model rgk800 --json";
    assert_has(&json(line, 0)[0], json!({ "value": 1018.24 }));
    let frames = run("write esr full_load_amps=20 --dry-run", 0);
    assert!(frames.replace(' ', "").contains("010600010014D805"));
}
