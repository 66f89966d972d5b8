//! The enums and structs that values are read as.

use std::collections::HashMap;

use bumpalo::Bump;

use super::{Emitter, Module, Writer};
use crate::model::{
    Charset, Conversion, Device, EnumId, Format, LayoutId, Number, Owner, Primitive, Register,
    Shape,
};
use crate::names;

/// Which types each module declares, and what their users ask of the enums.
pub(super) struct Declarations<'a> {
    enums: HashMap<Module, Vec<EnumId>>,
    layouts: HashMap<Module, Vec<LayoutId>>,
    raw_types: HashMap<EnumId, Primitive>,
    /// A number that has these special values.
    specials: HashMap<EnumId, &'a Number>,
}

impl<'a> Declarations<'a> {
    pub(super) fn of(device: &'a Device) -> Self {
        let mut all = Self {
            enums: HashMap::new(),
            layouts: HashMap::new(),
            raw_types: HashMap::new(),
            specials: HashMap::new(),
        };
        for (number, _) in device.numbers() {
            if let Conversion::Enum(id) = number.conversion {
                all.raw_types.insert(id, number.primitive.of_enum());
            }
            all.specials.extend(number.special.map(|id| (id, number)));
        }
        for (index, declared) in device.enums.iter().enumerate() {
            all.enums
                .entry(names::declared_type(device, &declared.owner).0)
                .or_default()
                .push(EnumId(index));
        }
        for (index, declared) in device.layouts.iter().enumerate() {
            all.layouts
                .entry(names::declared_type(device, &declared.owner).0)
                .or_default()
                .push(LayoutId(index));
        }
        all
    }
}

fn primitive_type(primitive: Primitive) -> &'static str {
    if primitive == Primitive::U48 {
        "u64"
    } else {
        primitive.as_str()
    }
}

fn unsigned_type(bytes: usize) -> &'static str {
    match bytes {
        ..=1 => "u8",
        2 => "u16",
        3 | 4 => "u32",
        _ => "u64",
    }
}

impl Emitter<'_> {
    /// The path from one module to an item of another.
    pub(super) fn path(&self, from: Module, to: Module, item: &str) -> String {
        if from == to {
            return item.to_owned();
        }
        let up = if from.is_some() { "super::" } else { "" };
        let down = to
            .map(|group| names::module(&self.device[group].name) + "::")
            .unwrap_or_default();
        format!("{up}{down}{item}")
    }

    pub(super) fn declared_path(&self, from: Module, owner: &Owner) -> String {
        let (module, name) = names::declared_type(self.device, owner);
        self.path(from, module, &name)
    }

    /// What a read of the register gives.
    pub(super) fn value_type(&self, from: Module, register: &Register) -> String {
        match register.format {
            Format::Number(ref number) => self.number_type(from, number),
            Format::Text(text) => {
                let bytes = usize::from(register.words) * if text.per_word { 1 } else { 2 };
                // In UTF-8 the upper half of Latin-1 takes two bytes.
                format!(
                    "rt::Text<{}>",
                    if text.charset == Charset::Latin1 {
                        bytes * 2
                    } else {
                        bytes
                    }
                )
            }
            Format::Ipv4 => "rt::Ipv4Addr".to_owned(),
            Format::Layout(layout) => self.declared_path(from, &self.device[layout].owner),
            Format::Records(layout, count) => format!(
                "[{}; {count}]",
                self.declared_path(from, &self.device[layout].owner)
            ),
        }
    }

    /// What a raw read of the register gives, or `()` where there is no such thing.
    pub(super) fn raw_type(&self, register: &Register) -> &'static str {
        match &register.format {
            Format::Number(_) if register.words == 0 => "()",
            Format::Number(number)
                if number.primitive == Primitive::Bool || number.primitive.is_float() =>
            {
                unsigned_type((number.primitive.bits() as usize / 8).max(2))
            }
            Format::Number(number) => primitive_type(number.primitive),
            Format::Layout(layout) if !self.device[*layout].is_record() => {
                unsigned_type(self.device[*layout].bytes)
            }
            Format::Ipv4 => "u32",
            Format::Text(_) | Format::Layout(_) | Format::Records(..) => "()",
        }
    }

    fn number_type(&self, from: Module, number: &Number) -> String {
        let present = match number.special {
            Some(special) => self.declared_path(from, &self.device[special].owner),
            None => self.shape_type(from, number),
        };
        if self.device.may_be_missing(number) {
            format!("Option<{present}>")
        } else {
            present
        }
    }

    fn shape_type(&self, from: Module, number: &Number) -> String {
        match self.device.shape(number) {
            Shape::Bool => "bool".to_owned(),
            Shape::Integer(primitive) => primitive_type(primitive).to_owned(),
            Shape::Single => "f32".to_owned(),
            Shape::Real => "f64".to_owned(),
            Shape::Enum(id) => self.declared_path(from, &self.device[id].owner),
        }
    }

    /// Every type that `module` declares.
    pub(super) fn type_items(&self, out: &mut Writer, module: Module) {
        for &id in self.declarations.layouts.get(&module).into_iter().flatten() {
            self.fields_item(out, module, id);
        }
        for &id in self.declarations.enums.get(&module).into_iter().flatten() {
            self.enum_item(out, module, id);
        }
    }

    fn enum_item(&self, out: &mut Writer, module: Module, id: EnumId) {
        let declared = &self.device[id];
        let (declare, inner) = match self.declarations.specials.get(&id) {
            Some(number) => ("special", self.shape_type(module, number)),
            None => {
                let raw = self.declarations.raw_types.get(&id).copied();
                (
                    "enumeration",
                    raw.unwrap_or(Primitive::U16).as_str().to_owned(),
                )
            }
        };
        out.gap();
        out.nest(format_args!("rt::{declare}! {{"), "}", |out| {
            out.doc(&[self.type_doc(&declared.owner, "values")]);
            out.nest(
                format_args!(
                    "pub enum {}: {inner} {{",
                    self.declared_path(module, &declared.owner)
                ),
                "}",
                |out| {
                    for value in &declared.values {
                        out.doc(&[super::docs::variant_doc(value)]);
                        out.line(format_args!(
                            "{} = {} => {:?},",
                            names::variant(&value.name),
                            value.raw,
                            value.name
                        ));
                    }
                },
            );
        });
    }

    fn fields_item(&self, out: &mut Writer, module: Module, id: LayoutId) {
        let layout = &self.device[id];
        let name = self.declared_path(module, &layout.owner);
        let rest = if layout.is_record() {
            format!("[u8; {}]", layout.bytes)
        } else {
            unsigned_type(layout.bytes).to_owned()
        };
        let whole = match &layout.owner {
            Owner::Register(id) => names::row_name(&self.device[*id]),
            Owner::Device(record) => record,
            Owner::Field(..) => &name,
        };
        let arena = Bump::new();
        out.gap();
        out.nest("rt::fields! {", "}", |out| {
            let doc = layout
                .doc
                .as_deref()
                .map(crate::emit::escape::markdown)
                .filter(|doc| !doc.is_empty());
            out.doc(&[doc.unwrap_or_else(|| self.type_doc(&layout.owner, "fields"))]);
            out.nest(format_args!("pub struct {name}: {rest} {{"), "}", |out| {
                for field in &layout.fields {
                    let (member, handle) =
                        (names::snake(&field.name), names::constant(&field.name));
                    out.doc(&[self.field_doc(field)]);
                    out.aliases(&member, field.label.as_deref());
                    let def = self.def_code(
                        module,
                        &format!("{whole}.{}", field.name),
                        self.lower(&arena).field(field),
                        None,
                    );
                    def.write(
                        out,
                        &format!(
                            "{member}, {handle}: {} = ",
                            self.number_type(module, &field.number)
                        ),
                        ",",
                    );
                }
            });
        });
    }
}
