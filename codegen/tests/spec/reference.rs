//! The examples of the spec reference pass, and it agrees with the JSON Schema.

use std::fs;

use crate::{accepted, path};

fn page() -> String {
    fs::read_to_string(path("../docs/spec.md"))
        .unwrap()
        .replace("\r\n", "\n")
}

/// Every YAML block, completed from the first as the page says.
pub(crate) fn examples() -> Vec<String> {
    let page = page();
    let blocks: Vec<_> = page
        .split("```yaml\n")
        .skip(1)
        .map(|rest| rest.split("```").next().unwrap())
        .collect();
    let complete = |block: &&str| {
        let lacks = |line: &&str| {
            let key = line.split(' ').next().unwrap();
            !block.lines().any(|own| own.starts_with(key))
        };
        let head: String = blocks[0]
            .lines()
            .take(3)
            .filter(lacks)
            .map(|line| format!("{line}\n"))
            .collect();
        head + block
    };
    blocks.iter().map(complete).collect()
}

#[test]
fn every_example_passes() {
    let examples = examples();
    assert!(examples.len() > 10);
    for example in examples {
        accepted(&example);
    }
}

#[cfg(feature = "schema")]
mod schema {
    use serde_json::{Value, json};

    use crate::{with_registers, yaml_files};

    /// Checks `text` as an editor would, with another YAML parser and an independent validator.
    fn validate(text: &str) -> Result<(), String> {
        let mut yaml: yaml_serde::Value = yaml_serde::from_str(text).unwrap();
        yaml.apply_merge().unwrap();
        let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
        compiler
            .add_resource(
                "urn:spec",
                serde_json::from_str(&regsmith_codegen::schema()).unwrap(),
            )
            .unwrap();
        let schema = compiler.compile("urn:spec", &mut schemas).unwrap();
        schemas
            .validate(&serde_json::to_value(yaml).unwrap(), schema)
            .map_err(|error| format!("{error:#}"))
    }

    #[test]
    fn real_specs_and_the_examples_are_valid() {
        for text in yaml_files("../specs")
            .into_iter()
            .map(|(_, text)| text)
            .chain(super::examples())
        {
            assert_eq!(validate(&text), Ok(()));
        }
    }

    #[test]
    fn bad_keys_and_values_are_invalid() {
        assert_eq!(validate(&with_registers("a: { address: 30001 }")), Ok(()));
        for keys in [
            "adress: 30001",
            "type: u17",
            "count: 0",
            "range: 1 to 5",
            "fields: { a: { bit: 1 } }",
            "range: 1..24h",
            "write: { table: input }",
            "fields: { a: { bits: 1, type: string } }",
            "fields: { a: { bits: 1, encoding: per-word } }",
        ] {
            assert!(
                validate(&with_registers(&format!("a: {{ {keys} }}"))).is_err(),
                "{keys}"
            );
        }
        for modbus in ["", "addressing: wire, framing: tcp"] {
            let text = with_registers("a: {}").replace("addressing: modicon", modbus);
            assert!(validate(&text).is_err(), "{modbus}");
        }
    }

    #[test]
    fn every_key_has_a_description_and_is_in_the_reference() {
        let schema: Value = serde_json::from_str(&regsmith_codegen::schema()).unwrap();
        let page = super::page();
        for mapping in schema["definitions"]
            .as_object()
            .unwrap()
            .values()
            .chain([&schema])
        {
            assert_eq!(mapping["additionalProperties"], json!(false));
            for (key, property) in mapping["properties"].as_object().unwrap() {
                assert!(
                    property["description"].as_str().unwrap().ends_with('.'),
                    "{key}"
                );
                assert!(
                    page.contains(&format!("`{key}`")) || page.contains(&format!("`{key}:")),
                    "{key} is not in docs/spec.md"
                );
            }
        }
    }
}
