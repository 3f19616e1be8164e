//! Fields that tell the emitter about a block and make no hardware.

use rust_hdl::prelude::*;

/// The type name under which a [`Name`] shows itself to a probe.
pub(crate) const NAME_TYPE: &str = "ive_hdl::Name";

/// The same for a block's doc comments.
pub(crate) const DOCS_TYPE: &str = "ive_hdl::Docs";

/// The same for the name of a group of fields.
pub(crate) const GROUP_TYPE: &str = "ive_hdl::Group";

/// For the `LogicGroup` derive: shows that `name` is no signal, but a group of the block's fields.
#[doc(hidden)]
pub fn show_group(probe: &mut dyn Probe, name: &str) {
    let descriptor = TypeDescriptor { name: GROUP_TYPE.to_owned(), kind: TypeKind::Bits(0) };
    probe.visit_atom(name, &Note { descriptor, value: 0 });
}

/// For the `LogicBlock` derive: shows each field's name and doc comment. The block's own has no name.
#[doc(hidden)]
pub fn show_docs(probe: &mut dyn Probe, docs: &[(&str, &str)]) {
    let documented = docs.iter().filter(|(_, doc)| !doc.is_empty());
    let kind =
        TypeKind::Enum(documented.flat_map(|(a, b)| [a, b].map(|x| x.to_string())).collect());
    let descriptor = TypeDescriptor { name: DOCS_TYPE.to_owned(), kind };
    probe.visit_atom("_docs", &Note { descriptor, value: 0 });
}

/// Makes a block a Verilog module, `ive_<name>`. Blocks that differ need names that differ.
#[derive(Clone, Debug)]
pub struct Name {
    name: String,
    summary: String,
}

impl Name {
    /// `summary` starts the comment above the module, in place of the first sentence of the block's doc.
    pub fn new(name: impl AsRef<str>, summary: impl Into<String>) -> Self {
        Self { name: format!("ive_{}", name.as_ref()), summary: summary.into() }
    }

    fn as_atom(&self) -> Note {
        let kind: TypeKind = TypeKind::Enum(vec![self.name.clone(), self.summary.clone()]);
        Note { descriptor: TypeDescriptor { name: NAME_TYPE.to_owned(), kind }, value: 0 }
    }
}

/// A number fixed when the block is built, for indices, offsets and conditions in its kernel.
///
/// A `Vec<Param>` is a wiring table: `self.y[i].next = self.x[self.source[i].val()].val()`.
#[derive(Clone, Copy, Debug)]
pub struct Param(usize);

impl Param {
    /// Fixes the number.
    pub fn new(value: usize) -> Self {
        Self(value)
    }

    /// The table of `entry(i)` for `i` below `length`.
    pub fn table(length: usize, entry: impl FnMut(usize) -> usize) -> Vec<Self> {
        (0..length).map(entry).map(Self).collect()
    }

    /// The number.
    pub fn val(&self) -> usize {
        self.0
    }

    fn as_atom(&self) -> Note {
        let descriptor = TypeDescriptor { name: String::new(), kind: TypeKind::Bits(0) };
        Note { descriptor, value: self.0 }
    }
}

macro_rules! passive_block {
    ($type:ty) => {
        impl Logic for $type {
            fn update(&mut self) {}
        }

        impl Block for $type {
            fn connect_all(&mut self) {}
            fn update_all(&mut self) {}
            fn has_changed(&self) -> bool {
                false
            }
            fn accept(&self, name: &str, probe: &mut dyn Probe) {
                probe.visit_atom(name, &self.as_atom());
            }
        }
    };
}

passive_block!(Name);
passive_block!(Param);

/// A constant of no width: RustHDL's probes see atoms and nothing else.
struct Note {
    descriptor: TypeDescriptor,
    value: usize,
}

impl Atom for Note {
    fn bits(&self) -> usize {
        0
    }
    fn connected(&self) -> bool {
        true
    }
    fn changed(&self) -> bool {
        false
    }
    fn kind(&self) -> AtomKind {
        AtomKind::Constant
    }
    fn descriptor(&self) -> TypeDescriptor {
        self.descriptor.clone()
    }
    fn vcd(&self) -> VCDValue {
        VCDValue::String(self.value.to_string())
    }
    fn id(&self) -> usize {
        0
    }
    fn verilog(&self) -> VerilogLiteral {
        self.value.into()
    }
    fn constraints(&self) -> Vec<PinConstraint> {
        Vec::new()
    }
}
