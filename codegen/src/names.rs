//! The Rust names of what a spec declares, and where two of them would clash.

use std::collections::HashMap;

use heck::ToSnakeCase;

use crate::model::{Device, Enum, GroupId, Origin, Owner, Register};

/// Keywords, and names that generated code or the language itself relies on.
const RESERVED_SNAKE: &[&str] = &[
    "abstract",
    "as",
    "async",
    "await",
    "become",
    "box",
    "break",
    "const",
    "continue",
    "crate",
    "do",
    "dyn",
    "else",
    "enum",
    "extern",
    "false",
    "final",
    "fn",
    "for",
    "gen",
    "if",
    "impl",
    "in",
    "let",
    "loop",
    "macro",
    "match",
    "mod",
    "move",
    "mut",
    "override",
    "priv",
    "pub",
    "ref",
    "return",
    "self",
    "static",
    "struct",
    "super",
    "trait",
    "true",
    "try",
    "type",
    "typeof",
    "unlisted_bits",
    "unsafe",
    "unsized",
    "use",
    "virtual",
    "where",
    "while",
    "yield",
];
const RESERVED_MODULES: &[&str] = &[
    "bool",
    "char",
    "clippy",
    "core",
    "f32",
    "f64",
    "i128",
    "i16",
    "i32",
    "i64",
    "i8",
    "isize",
    "regsmith_runtime",
    "rt",
    "rustfmt",
    "std",
    "str",
    "u128",
    "u16",
    "u32",
    "u64",
    "u8",
    "usize",
];
const RESERVED_TYPES: &[&str] = &["Self", "Option", "None", "Some", "Model", "MODEL", "ALL"];
const RESERVED_VARIANTS: &[&str] = &["Self", "Unlisted", "Value"];

/// Lower-case ASCII words joined by `_`, starting with a letter.
fn words(name: &str) -> String {
    let is_plain = name
        .bytes()
        .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
        && !name.split('_').any(str::is_empty);
    let words = if is_plain {
        name.to_owned()
    } else {
        name.replace(|c: char| !c.is_ascii(), " ").to_snake_case()
    };
    if words.starts_with(|c: char| c.is_ascii_alphabetic()) {
        words
    } else {
        format!("n{words}")
    }
}

fn camel(name: &str) -> String {
    let mut camel = String::new();
    for word in words(name).split('_').filter(|word| !word.is_empty()) {
        // Keeps `1_10` and `11_0` apart.
        if camel.ends_with(|c: char| c.is_ascii_digit())
            && word.starts_with(|c: char| c.is_ascii_digit())
        {
            camel.push('_');
        }
        camel += &word[..1].to_ascii_uppercase();
        camel += &word[1..];
    }
    camel
}

fn avoid(name: String, reserved: &[&str], suffix: &str) -> String {
    if reserved.contains(&name.as_str()) {
        name + suffix
    } else {
        name
    }
}

/// A struct field, function or parameter.
pub fn snake(name: &str) -> String {
    avoid(words(name), RESERVED_SNAKE, "_")
}

/// The module of a device or group.
pub fn module(name: &str) -> String {
    avoid(snake(name), RESERVED_MODULES, "_")
}

/// The constant of a register, an array or a field.
pub fn constant(name: &str) -> String {
    avoid(words(name).to_ascii_uppercase(), &["ALL"], "_")
}

/// An enum value or special value.
pub fn variant(name: &str) -> String {
    avoid(camel(name), RESERVED_VARIANTS, "_")
}

/// The marker type of a device or model, or the struct of a group.
pub fn type_name(name: &str) -> String {
    avoid(camel(name), RESERVED_TYPES, "_")
}

/// The constant that reads a window's whole log.
pub const LOG: &str = "ALL_ENTRIES";

/// The name that a register's types take: its own, or its array's.
pub fn row_name(register: &Register) -> &str {
    register
        .element
        .as_ref()
        .map_or(&register.name, |element| &element.array)
}

/// The module (`None` for the device's own) and name of the type that `owner` declares.
pub fn declared_type(device: &Device, owner: &Owner) -> (Option<GroupId>, String) {
    let (group, name) = match owner {
        Owner::Device(name) => (None, camel(name)),
        Owner::Register(id) => (Some(device[*id].group), camel(row_name(&device[*id]))),
        Owner::Field(layout, index) => {
            let (group, whole) = declared_type(device, &device[*layout].owner);
            (
                group,
                camel(&format!("{whole}_{}", device[*layout].fields[*index].name)),
            )
        }
    };
    let neighbour = group.map_or(&device.name, |group| &device[group].name);
    let is_taken = name == type_name(neighbour) || RESERVED_TYPES.contains(&name.as_str());
    (group, if is_taken { name + "Value" } else { name })
}

/// Two things in a spec that would get one Rust name.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Collision {
    /// The Rust name.
    pub name: String,
    /// Where the earlier one is declared.
    pub first: Origin,
    /// Where the later one is declared.
    pub second: Origin,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Namespace {
    Types(Option<GroupId>),
    Constants(GroupId),
    Variants(usize),
    Fields(usize),
}

/// Every clash among the names that the Rust emitter gives.
pub fn collisions(device: &Device) -> Vec<Collision> {
    let mut seen = HashMap::<(Namespace, String), &Origin>::new();
    let mut collisions = Vec::<Collision>::new();
    let mut declare = |namespace, name: String, origin| {
        if let Some(&first) = seen.get(&(namespace, name.clone())) {
            collisions.push(Collision {
                name,
                first: first.clone(),
                second: Origin::clone(origin),
            });
        } else {
            seen.insert((namespace, name), origin);
        }
    };

    declare(
        Namespace::Types(None),
        type_name(&device.name),
        &device.origin,
    );
    for model in &device.models {
        declare(
            Namespace::Types(None),
            model_type(device, &model.name),
            &model.origin,
        );
    }
    for id in device.group_ids() {
        let group = &device[id];
        declare(Namespace::Types(None), module(&group.name), &group.origin);
        declare(
            Namespace::Types(Some(id)),
            type_name(&group.name),
            &group.origin,
        );
        if group
            .window
            .as_ref()
            .is_some_and(|window| window.count.is_some())
        {
            declare(Namespace::Constants(id), LOG.to_owned(), &group.origin);
        }
    }
    for register in &device.registers {
        let array = register
            .element
            .iter()
            .filter(|element| element.index == 0)
            .map(|element| &element.array);
        for name in array.chain([&register.name]) {
            declare(
                Namespace::Constants(register.group),
                constant(name),
                &register.origin,
            );
        }
    }
    for (
        index,
        Enum {
            owner,
            values,
            origin,
        },
    ) in device.enums.iter().enumerate()
    {
        let (group, name) = declared_type(device, owner);
        declare(Namespace::Types(group), name, origin);
        values.iter().for_each(|value| {
            declare(
                Namespace::Variants(index),
                variant(&value.name),
                &value.origin,
            )
        });
    }
    for (index, layout) in device.layouts.iter().enumerate() {
        let (group, name) = declared_type(device, &layout.owner);
        declare(Namespace::Types(group), name, &layout.origin);
        layout.fields.iter().for_each(|field| {
            declare(
                Namespace::Fields(index),
                constant(&field.name),
                &field.origin,
            )
        });
    }
    // The elements of two arrays clash at the same pair of places.
    collisions.dedup_by_key(|collision| (collision.first.clone(), collision.second.clone()));
    collisions
}

/// The marker type of a model.
pub fn model_type(device: &Device, model: &str) -> String {
    let name = type_name(model);
    if name == type_name(&device.name) {
        name + "Model"
    } else {
        name
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn awkward_names_become_identifiers() {
        assert_eq!(snake("type"), "type_");
        assert_eq!(snake("fullLoad-amps"), "full_load_amps");
        assert_eq!(module("core"), "core_");
        assert_eq!(constant("all"), "ALL_");
        assert_eq!(constant("1st"), "N1ST");
        assert_eq!(variant("self"), "Self_");
        assert_eq!(variant("class_10a"), "Class10a");
        assert_eq!(variant("220/240 V"), "N220_240V");
    }
}
