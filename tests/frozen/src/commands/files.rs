//! `check`, `generate`, `new`, `schema` and `completions`.

use std::fs;
use std::path::Path;

use super::shell::{json, run, streams};

pub fn run_all() {
    check();
    generate();
    folders();
    the_rest();
}

fn exists(path: &str) -> bool {
    Path::new(path).exists()
}

fn holds(path: &str, text: &str) -> bool {
    fs::read_to_string(path).unwrap().contains(text)
}

/// The worked examples of each spec pin what its keys mean.
fn check() {
    run(
        "check frozen.yaml groups.yaml one-based.yaml plain.yaml wire.yaml",
        0,
    );
    run("check esr rsgd v5 rgk", 0);
    let wrong = fs::read_to_string("plain.yaml")
        .unwrap()
        .replace("last: 7", "last: 8");
    fs::write("wrong.yaml", wrong).unwrap();
    let [output, messages] = streams("check wrong.yaml", 1);
    assert!(output.is_empty() && messages.contains("wrong.yaml"));
}

fn generate() {
    const URL: &str = "https://example.com/regsmith.git";
    let line =
        format!("generate frozen.yaml --rust rust --docs docs --crate pumps --runtime {URL}");
    run(&format!("{line} --check"), 1);
    assert!(!exists("rust/frozen.rs"));
    run(&line, 0);
    assert!(exists("rust/frozen.rs") && exists("docs/frozen.md") && exists("docs/README.md"));
    assert!(holds("pumps/Cargo.toml", URL) && holds("pumps/Cargo.toml", "\"pumps\""));
    run(&format!("{line} --check"), 0);

    let checkout = concat!(env!("CARGO_MANIFEST_DIR"), "/../..");
    run(
        &format!("generate plain.yaml --crate local --runtime '{checkout}'"),
        0,
    );
    assert!(holds("local/Cargo.toml", "path"));

    fs::create_dir("templates").unwrap();
    let page = "{{ device.title }}: {{ device.groups[1].registers[0].addresses[0].printed }}";
    fs::write("templates/device.md.jinja", page).unwrap();
    run("generate frozen.yaml --docs own --templates templates", 0);
    assert!(holds("own/frozen.md", "Frozen device: 30001"));
}

/// A folder is the whole set of devices, and a file only one of them.
fn folders() {
    fs::create_dir("set").unwrap();
    fs::copy("plain.yaml", "set/plain.yaml").unwrap();
    fs::copy("one-based.yaml", "set/other.yml").unwrap();
    run("check set", 0);
    run("generate wire.yaml --rust drivers", 0);
    run("generate plain.yaml --rust drivers", 0);
    assert!(exists("drivers/wire.rs"));
    run("generate set --rust drivers", 0);
    assert!(exists("drivers/plain.rs") && exists("drivers/one-based.rs"));
    assert!(!exists("drivers/wire.rs"));
}

fn the_rest() {
    run("new pump", 0);
    run("check pump.yaml", 0);
    run("new pump", 1);
    assert!(json("schema", 0)["properties"]["groups"].is_object());
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        assert!(run(&format!("completions {shell}"), 0).contains("simulate"));
    }
    for flag in ["--version", "-V"] {
        assert!(run(flag, 0).contains(|digit: char| digit.is_ascii_digit()));
    }
    for line in ["--help", "-h", "help", "help read", "read --help"] {
        assert!(run(line, 0).contains("read"));
    }
    for line in [
        "frobnicate",
        "check",
        "read plain.yaml",
        "generate plain.yaml",
    ] {
        run(line, 2);
    }
}
