//! The JSON Schema of a spec, from the same declarations that read one.

use heck::ToSnakeCase;
use serde_json::{Map, Value, json};

use super::keys::SpecKeys;
use super::mapping::{Description, Mapping};
use super::read::Shape;

/// The JSON Schema (draft 7) of a spec, which gives editors completion and hover help.
///
/// It knows the keys and their spelling. Only loading a spec checks that they make sense together.
pub fn schema() -> String {
    let mut definitions = Map::new();
    let mut schema = object(SpecKeys::DESCRIPTION, &mut definitions);
    schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    schema["title"] = "regsmith spec".into();
    schema["description"] = "The Modbus registers of one device.".into();
    schema["definitions"] = definitions.into();
    format!("{schema:#}\n")
}

/// Words that a key's type has, but that mean nothing in one mapping.
const OUT_OF_PLACE: &[(&str, &str, &[&str])] = &[
    ("the modbus section", "framing", &["tcp"]),
    ("a write rule", "table", &["discrete", "input"]),
    ("a field", "type", &["string", "ipv4"]),
    ("a field", "encoding", &["per-word"]),
];

fn object(mapping: &Description, definitions: &mut Map<String, Value>) -> Value {
    let mut properties = Map::new();
    for key in mapping.all_keys() {
        let mut property = of(key.shape, definitions);
        if let Some(Value::Array(words)) = property.get_mut("enum")
            && let Some((.., refused)) = OUT_OF_PLACE
                .iter()
                .find(|place| (place.0, place.1) == (mapping.noun, key.name))
        {
            words.retain(|word| refused.iter().all(|refused| word != refused));
        }
        // In a repeated group, `~` takes away a key that a register would inherit.
        if mapping.noun == "a register" && !matches!(key.shape, Shape::Anything) {
            property = json!({ "anyOf": [property, { "type": "null" }] });
        }
        property["description"] = key.doc.trim().into();
        properties.insert(key.name.to_owned(), property);
    }
    let mut object =
        json!({ "type": "object", "properties": properties, "additionalProperties": false });
    let required: Vec<_> = mapping
        .all_keys()
        .filter(|key| key.is_required)
        .map(|key| key.name)
        .collect();
    if !required.is_empty() {
        object["required"] = required.into();
    }
    object
}

fn of(shape: Shape, definitions: &mut Map<String, Value>) -> Value {
    match shape {
        Shape::Anything => json!({}),
        Shape::Null => json!({ "type": "null" }),
        Shape::Bool => json!({ "type": "boolean" }),
        // An editor reads `40001` and `true` as other types, where a spec takes their text.
        Shape::Text => json!({ "type": ["string", "number", "boolean"] }),
        Shape::Spelled(pattern) => json!({ "type": ["string", "number"], "pattern": pattern }),
        Shape::Between(min, max) => {
            json!({ "type": ["integer", "string"], "minimum": min, "maximum": max, "pattern": "^[0-9A-Fa-fXx]+[Hh]?$" })
        }
        Shape::Keywords(words) => json!({ "enum": words }),
        Shape::List(item) => json!({ "type": "array", "items": of(*item, definitions) }),
        Shape::Map(value) => {
            json!({ "type": "object", "additionalProperties": of(*value, definitions) })
        }
        Shape::Either(first, second) => {
            json!({ "anyOf": [of(*first, definitions), of(*second, definitions)] })
        }
        Shape::Mapping(mapping) => {
            let name = mapping
                .noun
                .split_once(' ')
                .map_or(mapping.noun, |(_article, noun)| noun)
                .to_snake_case();
            if !definitions.contains_key(&name) {
                let definition = object(mapping, definitions);
                definitions.insert(name.clone(), definition);
            }
            // Draft 7 ignores a description beside `$ref`.
            json!({ "allOf": [{ "$ref": format!("#/definitions/{name}") }] })
        }
    }
}
