//! Turns every YAML file in this folder into a module and an entry of `SPECS`.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo:rerun-if-changed=.");
    #[cfg(feature = "drivers")]
    regsmith_codegen::build(".");

    let mut entries = Vec::new();
    for entry in fs::read_dir(env::current_dir()?)? {
        entries.extend(spec_entry(&entry?.path()));
    }
    entries.sort();
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default());
    fs::write(out_dir.join("specs.rs"), format!("&[{}]", entries.concat()))
}

/// Takes the files that `Spec::load_all` takes, which is not built without `drivers`.
fn spec_entry(path: &Path) -> Option<String> {
    let name = path
        .file_stem()?
        .to_str()
        .filter(|name| !name.starts_with('.'))?;
    let extension = path.extension()?.to_str()?.to_lowercase();
    let is_spec = matches!(&*extension, "yaml" | "yml") && !path.is_dir();
    is_spec.then(|| format!("({name:?}, include_str!({path:?})),"))
}
