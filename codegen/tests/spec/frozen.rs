//! The frozen specs pass, and use every key and word of the schema in every place that takes it.
//!
//! A later key or word fails this test until a new spec in `tests/frozen` pins it.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::{accepted, yaml_files};

/// Fields differ between a record and a register, and only those of a record have these.
const ONLY_IN_RECORDS: [&str; 3] = ["bytes", "endian", "parts"];

struct Coverage<'a> {
    definitions: &'a Value,
    offered: BTreeSet<String>,
    used: BTreeSet<String>,
}

impl Coverage<'_> {
    /// Notes what `schema` offers for the `key` of the mapping `place`, and what `value` uses of it.
    fn walk(&mut self, value: &Value, schema: &Value, place: &str, key: &str) {
        let choices = schema["anyOf"].as_array().or(schema["allOf"].as_array());
        for choice in choices.into_iter().flatten() {
            self.walk(value, choice, place, key);
        }
        if let Some(name) = schema["$ref"]
            .as_str()
            .and_then(|path| path.rsplit('/').next())
        {
            let place = match name {
                "field" | "enum_value" => format!("{place}.{key}"),
                _ => name.to_owned(),
            };
            self.walk(value, &self.definitions[name], &place, key);
        }
        let switch = [true.into(), false.into()];
        let words = match schema["enum"].as_array() {
            None if schema["type"] == "boolean" => &switch[..],
            words => words.map_or(&[][..], Vec::as_slice),
        };
        self.offered
            .extend(words.iter().map(|word| format!("{place}.{key}: {word}")));
        match value {
            Value::Object(entries) => match schema["properties"].as_object() {
                Some(keys) => {
                    let applies = |key: &&String| {
                        place != "register.fields" || !ONLY_IN_RECORDS.contains(&key.as_str())
                    };
                    self.offered.extend(
                        keys.keys()
                            .filter(applies)
                            .map(|key| format!("{place}.{key}")),
                    );
                    for (key, value) in entries {
                        self.used.insert(format!("{place}.{key}"));
                        self.walk(value, &keys[key], place, key);
                    }
                }
                None => self.walk_each(
                    entries.values(),
                    &schema["additionalProperties"],
                    place,
                    key,
                ),
            },
            Value::Array(items) => self.walk_each(items.iter(), &schema["items"], place, key),
            word => drop(self.used.insert(format!("{place}.{key}: {word}"))),
        }
    }

    fn walk_each<'v>(
        &mut self,
        values: impl Iterator<Item = &'v Value>,
        schema: &Value,
        place: &str,
        key: &str,
    ) {
        for value in values.filter(|_| schema.is_object()) {
            self.walk(value, schema, place, key);
        }
    }
}

#[test]
fn every_key_and_word_is_pinned() {
    let schema: Value = serde_json::from_str(&regsmith_codegen::schema()).unwrap();
    let mut coverage = Coverage {
        definitions: &schema["definitions"],
        offered: BTreeSet::new(),
        used: BTreeSet::new(),
    };
    for (_, text) in yaml_files("../tests/frozen") {
        accepted(&text);
        let mut yaml: yaml_serde::Value = yaml_serde::from_str(&text).unwrap();
        yaml.apply_merge().unwrap();
        coverage.walk(&serde_json::to_value(yaml).unwrap(), &schema, "spec", "");
    }
    let unused: Vec<_> = coverage.offered.difference(&coverage.used).collect();
    assert!(unused.is_empty(), "no frozen spec uses {unused:#?}");
    assert!(coverage.offered.contains("record.fields.type: \"f64\""));
}
