//! What one block declares: the names that its kernel can use.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use rust_hdl::prelude::*;

use super::PortDirection;
use super::packing::Packing;
use crate::lanes::BUS_TYPE;
use crate::meta::{DOCS_TYPE, GROUP_TYPE, NAME_TYPE};

/// A signal of the block, or a port of one of its children.
#[derive(Clone, Debug)]
pub(super) struct Wire {
    /// RustHDL's name, with `$` between its parts.
    pub(super) path: String,
    pub(super) role: Role,
    /// The wires that it has.
    pub(super) bits: usize,
    /// The width of its Rust type: one lane's for a bus, and more than `bits` if it is narrow.
    pub(super) type_bits: usize,
    pub(super) is_bus: bool,
    /// For a bus, one lane's.
    pub(super) packing: Rc<Packing>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Port(PortDirection),
    Local,
    Child(PortDirection),
}

impl Wire {
    pub(super) fn name(&self) -> String {
        verilog_name(&self.path)
    }

    /// Whether the block's kernel must drive it.
    pub(super) fn is_driven(&self) -> bool {
        use PortDirection::{Input, Output};
        matches!(self.role, Role::Port(Output) | Role::Local | Role::Child(Input))
    }
}

pub(super) fn verilog_name(path: &str) -> String {
    path.replace('$', "_")
}

/// What a parent needs to know of a block.
#[derive(Debug)]
pub(super) struct Interface {
    pub(super) ports: Vec<Wire>,
    pub(super) labels: HashMap<String, Symbol>,
    pub(super) groups: HashSet<String>,
    pub(super) body: Body,
}

#[derive(Debug)]
pub(super) enum Body {
    /// An instance of the module with this name.
    Module(String),
    /// Text for the parent's body, where `` `x` `` stands for the port or private net `x`.
    Inline(Wrapper),
}

pub(super) struct Child {
    pub(super) path: String,
    pub(super) interface: Rc<Interface>,
    /// Where its ports start in the parent's wires.
    pub(super) first_wire: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Symbol {
    Wire(usize),
    /// A `Param` has zero bits, and takes its width from where it is used.
    Constant {
        value: u128,
        bits: usize,
    },
}

#[derive(Default)]
pub(super) struct Scope {
    /// The module's name and summary.
    pub(super) name: Option<(String, String)>,
    /// The doc comment of each field that has one, and under no name the block's.
    pub(super) docs: HashMap<String, String>,
    pub(super) wires: Vec<Wire>,
    pub(super) children: Vec<Child>,
    pub(super) symbols: HashMap<String, Symbol>,
    /// The variants of every enum that a signal carries, as `Type$Variant`.
    pub(super) labels: HashMap<String, Symbol>,
    /// The paths of the block's groups and its children's. A kernel names them, and wires do not.
    pub(super) groups: HashSet<String>,
}

impl Scope {
    pub(super) fn declare(&mut self, path: String, atom: &dyn Atom) -> Result<(), String> {
        let descriptor: TypeDescriptor = atom.descriptor();
        if let (NAME_TYPE, TypeKind::Enum(text)) = (descriptor.name.as_str(), &descriptor.kind) {
            self.name = Some((text[0].clone(), text[1].clone()));
            return Ok(());
        }
        if let (DOCS_TYPE, TypeKind::Enum(text)) = (descriptor.name.as_str(), &descriptor.kind) {
            self.docs.extend(text.chunks(2).map(|pair| (pair[0].clone(), pair[1].clone())));
            return Ok(());
        }
        if descriptor.name == GROUP_TYPE {
            self.groups.insert(path);
            return Ok(());
        }
        let type_bits: usize = self.learn(&descriptor)?;
        let role: Role = match atom.kind() {
            AtomKind::InputParameter => Role::Port(PortDirection::Input),
            AtomKind::OutputParameter => Role::Port(PortDirection::Output),
            AtomKind::LocalSignal => Role::Local,
            AtomKind::Constant => {
                let value: u128 = literal(&atom.verilog())?.0;
                self.symbols.insert(path, Symbol::Constant { value, bits: atom.bits() });
                return Ok(());
            }
            _ => return Err(format!("`{path}` is bidirectional; use an input and an output")),
        };
        let is_bus: bool = descriptor.name == BUS_TYPE;
        let packing: Rc<Packing> = Rc::new(match &descriptor.kind {
            TypeKind::Composite(lane) if is_bus => Packing::of(&lane[0].kind),
            _ => Packing::of(&descriptor),
        });
        if atom.bits() > 0 {
            self.add(Wire { path, role, bits: atom.bits(), type_bits, is_bus, packing });
        }
        Ok(())
    }

    pub(super) fn adopt(&mut self, path: &str, interface: Rc<Interface>) {
        let first_wire: usize = self.wires.len();
        for port in &interface.ports {
            if let Role::Port(direction) = port.role {
                let path: String = format!("{path}${}", port.path);
                self.add(Wire { path, role: Role::Child(direction), ..port.clone() });
            }
        }
        self.labels.extend(interface.labels.clone());
        self.groups.extend(interface.groups.iter().map(|group: &String| format!("{path}${group}")));
        self.children.push(Child { path: path.to_owned(), interface, first_wire });
    }

    pub(super) fn ports(&self) -> impl Iterator<Item = &Wire> {
        self.wires.iter().filter(|wire: &&Wire| matches!(wire.role, Role::Port(_)))
    }

    pub(super) fn find(&self, path: &str) -> Option<Symbol> {
        self.symbols.get(path).or_else(|| self.labels.get(path)).copied()
    }

    fn add(&mut self, wire: Wire) {
        self.symbols.insert(wire.path.clone(), Symbol::Wire(self.wires.len()));
        self.wires.push(wire);
    }

    /// Records a type's enum labels and returns its width.
    fn learn(&mut self, descriptor: &TypeDescriptor) -> Result<usize, String> {
        match &descriptor.kind {
            TypeKind::Bits(bits) => Ok(*bits),
            TypeKind::Signed(_) => Err(NO_SIGNED.to_owned()),
            TypeKind::Composite(fields) => fields.iter().map(|f| self.learn(&f.kind)).sum(),
            TypeKind::Enum(variants) => {
                let bits: usize = clog2(variants.len());
                for (value, variant) in (0..).zip(variants) {
                    self.labels
                        .insert(variant.replace("::", "$"), Symbol::Constant { value, bits });
                }
                Ok(bits)
            }
        }
    }
}

pub(super) const NO_SIGNED: &str = "`Signed` is not supported; use `Bits` in two's complement";

/// A literal's value and width, which RustHDL gives out only as text.
pub(super) fn literal(literal: &VerilogLiteral) -> Result<(u128, usize), String> {
    let text: String = format!("{literal:x}");
    text.split_once("'h")
        .and_then(|(bits, digits)| {
            Some((u128::from_str_radix(digits, 16).ok()?, bits.parse().ok()?))
        })
        .ok_or_else(|| format!("the constant {text} is negative or has over 128 bits; split it"))
}
