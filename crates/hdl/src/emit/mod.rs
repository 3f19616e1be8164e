//! From a RustHDL block to Verilog.
//!
//! `elaborate` walks the hierarchy. For each distinct block, `lower` runs the kernel symbolically,
//! which gives every net one expression with Rust's widths, and `print` writes one driver for each.
//! So the output has no `always @(*)` with many outputs, to hide a latch or fake a loop.

mod choice;
mod comment;
mod constants;
mod docs;
mod elaborate;
mod expr;
mod lower;
mod packing;
mod path;
mod print;
mod renames;
mod render;
mod scope;
mod value;

use std::collections::BTreeMap;

use rust_hdl::prelude::Block;
use serde::Serialize;

pub use print::GENERATED_MARK;
pub(crate) use render::range;

/// A block and everything under it, as Verilog.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Design {
    /// The top module's name.
    pub top: String,
    /// The top module's ports.
    pub ports: Vec<Port>,
    /// Every distinct module, each after the modules that it instantiates.
    pub modules: Vec<Module>,
}

/// One Verilog module.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Module {
    /// Its name, which starts with `ive_`.
    pub name: String,
    /// Its text.
    pub verilog: String,
    /// How many instances of each other module it holds directly.
    pub instances: BTreeMap<String, usize>,
}

/// One port of a module.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Port {
    /// Its Verilog name.
    pub name: String,
    /// Which way it points.
    pub direction: PortDirection,
    /// Its width.
    pub bits: usize,
}

/// Which way a port points.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum PortDirection {
    /// Into the module.
    Input,
    /// Out of the module.
    Output,
}

/// A block that has no faithful Verilog.
#[derive(Clone, Debug, thiserror::Error)]
#[error("cannot emit {block}: {reason}")]
pub struct Error {
    block: String,
    reason: String,
}

/// Writes `block`, which must have a [`Name`](crate::Name), as Verilog.
pub fn emit(block: &dyn Block) -> Result<Design, Error> {
    elaborate::elaborate(block, Style::Readable)
}

/// Writes the same modules with nothing that only a reader needs: no doc comments, no names for
/// constants, and no `case`.
///
/// A synthesis tool's result shifts with the spelling of its input, down to the line numbers. This
/// text changes only with the logic, its names and a module's summary.
pub fn emit_bare(block: &dyn Block) -> Result<Design, Error> {
    elaborate::elaborate(block, Style::Bare)
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Style {
    #[default]
    Readable,
    Bare,
}

impl Design {
    /// How many instances of the module `name` the top holds, at any depth.
    pub fn count(&self, name: &str) -> usize {
        let mut within: BTreeMap<&str, usize> = BTreeMap::new();
        for module in &self.modules {
            let below = module.instances.iter().map(|(child, n)| n * within[child.as_str()]);
            let total: usize = below.sum::<usize>() + usize::from(module.name == name);
            within.insert(&module.name, total);
        }
        within[self.top.as_str()]
    }
}
