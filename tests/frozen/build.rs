use std::error::Error;
use std::path::Path;
use std::{env, fs};

/// A statement that compiles only while `regsmith_devices` has this name.
fn mention(name: &str) -> String {
    let is_in_type = |parent: &str| parent.starts_with(char::is_uppercase);
    if let Some((parent, member)) = name.split_once('.') {
        format!("let _ = |value: regsmith_devices::{parent}| value.{member};")
    } else if name.rsplit("::").nth(1).is_some_and(is_in_type) {
        format!("let _ = regsmith_devices::{name};")
    } else {
        format!("use regsmith_devices::{name} as _;")
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    regsmith_codegen::build("format-1.yaml");
    regsmith_codegen::build(Path::new("src/bin/api/specs"));

    println!("cargo:rerun-if-changed=names.txt");
    let list = fs::read_to_string("names.txt")?;
    let names = list.lines().filter(|line| !line.starts_with('#'));
    let body = names.map(mention).collect::<Vec<_>>().join("\n");
    // Nothing calls it, so it is only type-checked.
    let code = format!("#[allow(unused)]\nfn names() {{\n{body}\n}}\n");
    fs::write(Path::new(&env::var("OUT_DIR")?).join("names.rs"), code)?;
    Ok(())
}
