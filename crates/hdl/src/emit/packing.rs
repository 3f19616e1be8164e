//! What the bits of a wire mean.

use rust_hdl::prelude::*;

use super::render::select;

/// A wire's Rust type, as far as a reader needs it.
#[derive(Clone, Debug, Default)]
pub(super) enum Packing {
    #[default]
    Number,
    /// The variants, from 0 up.
    Enum(Vec<String>),
    /// The type's name, and its fields from the lowest. A struct within it is given field by field.
    Struct(String, Vec<Field>),
}

#[derive(Clone, Debug)]
pub(super) struct Field {
    pub(super) name: String,
    pub(super) offset: usize,
    pub(super) bits: usize,
}

impl Packing {
    pub(super) fn of(descriptor: &TypeDescriptor) -> Self {
        match &descriptor.kind {
            TypeKind::Enum(variants) => {
                let own = |variant: &String| variant.rsplit("::").next().map(str::to_owned);
                Self::Enum(variants.iter().filter_map(own).collect())
            }
            TypeKind::Composite(_) => {
                let mut fields: Vec<Field> = Vec::new();
                flatten(descriptor, "", &mut fields);
                Self::Struct(descriptor.name.clone(), fields)
            }
            _ => Self::Number,
        }
    }

    /// A sentence on where the fields lie, or on what the values mean.
    pub(super) fn legend(&self) -> Option<String> {
        let items: Vec<String> = match self {
            Self::Number => return None,
            Self::Enum(names) => (0..).zip(names).map(|(i, name)| format!("{i} {name}")).collect(),
            Self::Struct(_, fields) => {
                fields.iter().map(|f: &Field| f.name.clone() + &select(f.offset, f.bits)).collect()
            }
        };
        let kind: &str = if let Self::Enum(_) = self { "Values" } else { "Fields" };
        Some(format!("{kind}: {}.", items.join(", ")))
    }
}

fn flatten(descriptor: &TypeDescriptor, name: &str, fields: &mut Vec<Field>) {
    let bits: usize = match &descriptor.kind {
        TypeKind::Bits(bits) | TypeKind::Signed(bits) => *bits,
        TypeKind::Enum(variants) => clog2(variants.len()),
        TypeKind::Composite(inner) => {
            for TypeField { fieldname, kind } in inner.iter().map(Box::as_ref) {
                flatten(kind, format!("{name}_{fieldname}").trim_start_matches('_'), fields);
            }
            return;
        }
    };
    let offset: usize = fields.last().map_or(0, |last: &Field| last.offset + last.bits);
    fields.push(Field { name: name.to_owned(), offset, bits });
}
