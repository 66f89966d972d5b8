//! `simulate`, and the flags that reach a device. Servers are on loopback or a pseudo-terminal.

use std::io::{Read, Write};
use std::net::TcpListener;
use std::{fs, thread};

use serde_json::json;

use super::shell::{Simulator, assert_has, json, named, run, streams};

/// No reply is lost here, so a long timeout costs nothing.
const PATIENT: &str = "--timeout 60s";

/// Each command that takes a link, with what it prints where `speed` is 7.
const VERBS: [(&str, &str); 3] = [
    ("read plain.yaml speed", " 7"),
    ("watch plain.yaml speed --count 1 --csv", ",7,"),
    ("write plain.yaml speed=7", "written"),
];

#[track_caller]
fn reach((verb, expected): (&str, &str), link: &str) {
    let output = run(&format!("{verb} {link} {PATIENT}"), 0);
    assert!(output.contains(expected), "{verb} {link}: {output}");
}

pub fn run_all() {
    over_tcp();
    every_framing();
    a_log_that_breaks_off();
    an_adapter_that_echoes();
    if cfg!(unix) {
        over_a_serial_line();
    }
}

fn over_tcp() {
    let simulator = Simulator::start(
        "frozen.yaml --tcp 127.0.0.1:0 --unit 9 --model large --verbose --set rated=50 \
         --set options.trim=auto --set samples_1[2].level=5 --set value[1.2]=7",
    );
    let link = format!(
        "--tcp {} --unit 9 {PATIENT} --retries 1 --connect-delay 1ms",
        simulator.place
    );
    run(
        &format!("write frozen.yaml limit=50 run=on --yes {link}"),
        0,
    );
    let names = "limit run mains options.trim samples_1 value[1.2]";
    assert_has(
        &json(&format!("read frozen.yaml {names} --json {link}"), 0),
        json!([
            { "value": 50 },
            { "value": true },
            { "value": 400 },
            { "value": "auto" },
            { "value": [{ "level": -10 }, { "level": 5 }] },
            { "value": 7 },
        ]),
    );
    run(&format!("read frozen.yaml rated --model small {link}"), 1);
    for flag in ["--verbose", "-v"] {
        for (verb, request) in [
            ("read frozen.yaml rated", "090300000001"),
            ("watch frozen.yaml rated --count 1", "090300000001"),
            ("write frozen.yaml rated=20", "090600000014"),
        ] {
            let [_, frames] = streams(&format!("{verb} {link} {flag}"), 0);
            assert!(frames.replace(' ', "").contains(request), "{frames}");
        }
    }
}

fn every_framing() {
    for framing in ["tcp", "rtu", "ascii"] {
        let simulator = Simulator::start(&format!(
            "plain.yaml --tcp 0 --framing {framing} --set speed=7 -v"
        ));
        for verb in VERBS {
            reach(
                verb,
                &format!("--tcp {} --framing {framing}", simulator.place),
            );
        }
    }
}

/// The device takes fewer selector values than its spec says.
fn a_log_that_breaks_off() {
    let narrow = fs::read_to_string("wire.yaml")
        .unwrap()
        .replace("range: 1..9", "range: 1..1");
    fs::write("narrow.yaml", narrow).unwrap();
    let simulator = Simulator::start("narrow.yaml --tcp 0");
    let link = format!("--tcp {} {PATIENT}", simulator.place);
    let rows = json(&format!("read wire.yaml code --json {link}"), 1);
    let log = named(&rows, "events.code");
    assert_has(log, json!({ "partial": [11] }));
    assert!(log["error"].is_string() && log.get("value").is_none());

    let report = run(
        &format!("write wire.yaml index=1 index=2 index=1 {link}"),
        1,
    );
    let lines: Vec<_> = report.lines().collect();
    for (index, status) in ["written", "refused", "not sent"].into_iter().enumerate() {
        assert!(lines[index].starts_with(status), "{report}");
    }
}

fn an_adapter_that_echoes() {
    const SEVEN: [u8; 7] = [1, 3, 2, 0, 7, 0xF9, 0x86];
    for verb in VERBS {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = listener.local_addr().unwrap();
        let adapter = thread::spawn(move || {
            let (mut stream, mut request) = (listener.accept().unwrap().0, [0; 8]);
            stream.read_exact(&mut request).unwrap();
            let reply = if request[1] == 6 {
                &request[..]
            } else {
                &SEVEN
            };
            stream.write_all(&[&request, reply].concat()).unwrap();
            // The connection stays open until the command has ended.
            stream
        });
        reach(verb, &format!("--tcp {address} --framing rtu --echo"));
        adapter.join().unwrap();
    }
}

/// Each user gets a new pseudo-terminal, since a port that was open may stay locked.
fn over_a_serial_line() {
    let terminal = || Simulator::start("plain.yaml --pty --set speed=7");
    for settings in ["", "--line '19200 8N2'", "--baud 38400"] {
        for verb in VERBS {
            let device = terminal();
            reach(verb, &format!("--serial {} {settings}", device.place));
        }
        let port = terminal();
        let served = Simulator::start(&format!("wire.yaml --serial {} {settings}", port.place));
        assert_eq!(served.place, port.place);
    }
}
