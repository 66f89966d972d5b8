//! Users' own templates.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use regsmith_codegen::Docs;
use tempfile::TempDir;

use crate::{Files, awkward, repository, shipped, small};

fn templates(files: &[(&str, &str)]) -> (Docs, TempDir) {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        fs::write(folder.path().join(name), text).unwrap();
    }
    (Docs::new().templates(folder.path()), folder)
}

fn pump_with(files: &[(&str, &str)]) -> Result<Files, String> {
    let (docs, _folder) = templates(files);
    let rendered = docs.render(&[small("pump", "status")]);
    rendered.map_err(|error| error.to_string())
}

fn manual() -> String {
    fs::read_to_string(repository().join("docs/templates.md")).unwrap()
}

#[test]
fn one_part_can_be_replaced() {
    let own = [
        ("group.md.jinja", "{% include 'own.txt' %}"),
        ("own.txt", "Group {{ group.name }} of {{ device.title }}"),
    ];
    let page = &pump_with(&own).unwrap()[Path::new("pump.md")];
    assert!(page.contains(r"Group live of The pump; 100% --\> ok"));
    assert!(page.contains("Connecting") && !page.contains("`status` |"));
}

#[test]
fn a_page_from_any_template_is_still_known_as_ours() {
    for template in ["Bare", "---\ntitle: Front matter\n---\nBody"] {
        let (docs, _folder) = templates(&[("device.md.jinja", template)]);
        let out = tempfile::tempdir().unwrap();
        docs.write(&[small("pump", "status")], &out).unwrap();
        let page = fs::read_to_string(out.path().join("pump.md")).unwrap();
        assert!(page.contains("from pump.yaml"));
        assert_eq!(page.starts_with("---"), template.starts_with("---"));
        docs.remove_others(true).write(&[], &out).unwrap();
        assert!(!out.path().join("pump.md").exists());
    }
}

#[test]
fn errors_name_the_template_and_line() {
    for mistake in [
        "{{ group.nmae }}",
        "{% if %}",
        "{{ group.name | nothing }}",
        "{% include 'absent' %}",
    ] {
        let template = format!("fine\n{mistake}\n");
        let error = pump_with(&[("group.md.jinja", &template)]).unwrap_err();
        assert!(error.contains("group.md.jinja:2: "), "{error}");
    }
}

#[test]
fn a_folder_that_overrides_nothing_is_an_error() {
    let error = pump_with(&[("device.md", "")]).unwrap_err();
    assert!(error.contains("device.md.jinja"), "{error}");
}

#[test]
fn a_misspelt_name_is_an_error_beside_a_right_one() {
    let error = pump_with(&[("errata.md.jinja", ""), ("grop.md.jinja", "")]).unwrap_err();
    assert!(error.contains("did you mean group.md.jinja"), "{error}");
}

#[test]
fn a_template_is_read_as_editors_save_it() {
    let render = |bytes: &[u8]| {
        let (docs, folder) = templates(&[]);
        fs::write(folder.path().join("group.md.jinja"), bytes).unwrap();
        let files = docs.render(&[small("pump", "status")]);
        files.map(|files| files[Path::new("pump.md")].clone())
    };
    let utf16 = "\u{FEFF}°C\r\n°F".encode_utf16().flat_map(u16::to_le_bytes);
    for bytes in [utf16.collect(), Vec::from("°C\r°F")] {
        assert!(render(&bytes).unwrap().contains("°C\n°F"));
    }
    let error = render(b"fine\n\xB0C").unwrap_err().to_string();
    assert!(
        error.contains("group.md.jinja:2:1") && error.contains("code page"),
        "{error}"
    );
}

#[test]
fn the_manuals_templates_work() {
    let manual = manual();
    let blocks = manual.split("```jinja\n").skip(1);
    let pages: Vec<_> = blocks
        .map(|block| {
            let template = block.split("```").next().unwrap();
            let mut files = pump_with(&[("device.md.jinja", template)]).unwrap();
            files.remove(Path::new("pump.md")).unwrap()
        })
        .collect();
    assert!(pages[0].contains("Commissioning copy") && pages[0].contains("Connecting"));
    assert!(pages[1].ends_with("| Address | Name |\n|---|---|\n| 30001 | `live.status` |\n"));
}

#[test]
fn the_manual_names_every_key_and_template() {
    let walk = "\
        {% macro walk(value) %}\n\
        {% if value is mapping %}{% for key in value %}key {{ key | safe }}\n{{ walk(value[key]) }}{% endfor %}\n\
        {% elif value is sequence and value is not string %}{% for item in value %}{{ walk(item) }}{% endfor %}\n\
        {% endif %}{% endmacro %}";
    let (docs, _folder) = templates(&[
        ("device.md.jinja", &format!("{walk}{{{{ walk(device) }}}}")),
        ("index.md.jinja", &format!("{walk}{{{{ walk(devices) }}}}")),
    ]);
    let files = docs.render(&[awkward("x"), shipped().remove(2)]).unwrap();
    let lines = files.values().flat_map(|text| text.lines());
    let keys = lines.filter_map(|line| line.strip_prefix("key "));
    let mut names: BTreeSet<_> = keys.map(str::to_owned).collect();
    assert!(names.len() > 100, "{names:?}");

    let originals = fs::read_dir(repository().join("codegen/src/emit/docs/templates")).unwrap();
    names.extend(originals.map(|entry| entry.unwrap().file_name().into_string().unwrap()));
    let manual = manual();
    names.retain(|name| !manual.contains(&format!("`{name}`")));
    assert!(names.is_empty(), "undocumented: {names:?}");
}
