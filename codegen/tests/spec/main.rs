//! Loading and checking specs.

mod diagnostics;
mod files;
#[cfg(feature = "schema")]
mod frozen;
mod limits;
mod meaning;
mod mutations;
mod reference;

use std::fs;
use std::path::{Path, PathBuf};

use regsmith_codegen::Spec;

const HEAD: &str = "format: 1\ndevice: { name: pump }\nmodbus: { addressing: modicon }\n";

/// A spec whose one group has these lines as its registers.
fn with_registers(lines: &str) -> String {
    let lines: String = lines
        .lines()
        .map(|line| format!("      {line}\n"))
        .collect();
    format!("{HEAD}groups:\n  live:\n    registers:\n{lines}")
}

fn accepted(text: &str) -> Spec {
    Spec::parse("pump.yaml", text).unwrap()
}

fn refused(text: &str) -> String {
    Spec::parse("pump.yaml", text).unwrap_err().to_string()
}

/// A path from this crate's folder.
fn path(relative: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)
}

/// The YAML files of a folder, each with its text.
fn yaml_files(folder: &str) -> Vec<(PathBuf, String)> {
    let mut paths: Vec<_> = fs::read_dir(path(folder))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .collect();
    paths.retain(|path| path.extension().is_some_and(|end| end == "yaml"));
    paths.sort();
    assert!(!paths.is_empty(), "no specs in {folder}");
    paths
        .into_iter()
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}
