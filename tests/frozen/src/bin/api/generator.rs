//! The generator as a library.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use regsmith_codegen::{Docs, Error, Spec, schema};

use crate::Outcome;
use crate::support::Scratch;

fn text_of(name: &str) -> String {
    format!(
        "format: 1
device: {{ name: {name}, title: The {name} }}
modbus: {{ addressing: modicon }}
groups: {{ live: {{ registers: {{ speed: {{ address: 30123 }} }} }} }}"
    )
}

fn spec(name: &str) -> Result<Spec, Error> {
    Spec::parse(format!("{name}.yaml"), &text_of(name))
}

fn loading() -> Outcome {
    let folder = Scratch::new("specs")?;
    assert!(Spec::load_all(&folder.0).is_err());
    fs::write(folder.0.join("b.yaml"), text_of("fan"))?;
    fs::write(folder.0.join("a.yml"), text_of("pump"))?;
    fs::write(folder.0.join(".hidden.yaml"), "not a spec")?;

    let specs: Vec<Spec> = Spec::load_all(&folder.0)?;
    assert!(specs.iter().map(Spec::name).eq(["pump", "fan"]));
    assert_eq!(specs[1].path(), folder.0.join("b.yaml"));
    assert!(Spec::load(specs[1].path())?.rust().contains("SPEED"));
    assert!(Spec::load(folder.0.join("c.yaml")).is_err());

    let schema: serde_json::Value = serde_json::from_str(&schema())?;
    assert!(schema["properties"].get("modbus").is_some());
    Ok(())
}

fn mistakes() {
    let error: Error = Spec::parse("bad.yaml", "format: 1\nwrong: 1").unwrap_err();
    let (plain, colored): (String, String) = (error.to_string(), error.colored());
    assert!(plain.contains("bad.yaml:2:1") && colored.contains("bad.yaml:2:1"));
    assert!(!plain.contains('\x1B') && colored.contains('\x1B'));
    assert_eq!(format!("{error:?}"), plain);
}

fn rendering() -> Outcome {
    let pump = [spec("pump")?];
    let files: BTreeMap<PathBuf, String> = Docs::new().render(&pump)?;
    assert!(files[Path::new("pump.md")].contains("30123"));
    assert!(files[Path::new("README.md")].contains("pump.md"));
    assert_eq!(Docs::default().render(&pump)?, files);

    let templates = Scratch::new("templates")?;
    let template = "Notice for {{ device.title }}.\n\n{% include \"builtin/device.md.jinja\" %}";
    fs::write(templates.0.join("device.md.jinja"), template)?;
    let page = &Docs::new().templates(&templates.0).render(&pump)?[Path::new("pump.md")];
    assert!(page.contains("Notice for The pump.") && page.contains("30123"));
    Ok(())
}

fn writing() -> Outcome {
    let folder = Scratch::new("docs")?;
    let pages = || ["pump.md", "fan.md"].map(|name| folder.0.join(name).exists());
    Docs::new().write(&[spec("pump")?], &folder.0)?;
    Docs::new().write(&[spec("fan")?], &folder.0)?;
    assert_eq!(pages(), [true, true]);
    Docs::new()
        .remove_others(true)
        .write(&[spec("fan")?], &folder.0)?;
    assert_eq!(pages(), [false, true]);

    let own = folder.0.join("pump.md");
    fs::write(&own, "My notes")?;
    assert!(Docs::new().write(&[spec("pump")?], &folder.0).is_err());
    assert_eq!(fs::read_to_string(own)?, "My notes");
    Ok(())
}

pub fn run() -> Outcome {
    loading()?;
    mistakes();
    rendering()?;
    writing()
}
