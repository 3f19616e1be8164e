//! What the harness builds.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use ive_hdl::{Module, Port};

use super::{Instrument, sharing};
use crate::Error;

/// Verilog sources with their top module and its ports.
#[derive(Clone, Debug)]
pub struct Design {
    /// The top module's name.
    pub top: String,
    /// Its ports. A build refuses a list that differs from the Verilog's.
    pub ports: Vec<Port>,
    /// The text of each source, by file name.
    pub sources: BTreeMap<String, String>,
    /// Modules to compile once for all their instances. This changes speed, never behaviour.
    pub shared: BTreeSet<String>,
    /// A module to compile apart. This too changes only speed, and the memory that a build takes.
    pub block: Option<Block>,
    /// What its simulations record.
    pub instrument: Option<Instrument>,
}

/// A hierarchical block: a module that Verilator compiles alone, and the rest calls for each instance.
#[derive(Clone, Debug)]
pub struct Block {
    /// The module, whose source is named after it.
    pub module: String,
    /// How many threads share its instances.
    pub threads: usize,
}

impl Design {
    /// `top` and those of the emitted `modules` that it uses.
    pub fn from_modules(top: &str, ports: &[Port], modules: &[Module]) -> Self {
        let by_name: BTreeMap<&str, &Module> =
            modules.iter().map(|module: &Module| (module.name.as_str(), module)).collect();
        let counts: BTreeMap<&str, usize> = instance_counts(top, &by_name);
        let used: Vec<(&Module, usize)> =
            counts.iter().map(|(name, &count)| (by_name[name], count)).collect();
        Self {
            top: top.to_owned(),
            ports: ports.to_vec(),
            sources: used
                .iter()
                .map(|(m, _)| (format!("{}.v", m.name), m.verilog.clone()))
                .collect(),
            shared: sharing::choose(&used),
            block: None,
            instrument: None,
        }
    }

    pub(super) fn has_coverage(&self) -> bool {
        matches!(self.instrument, Some(Instrument::Coverage(_)))
    }

    /// Writes the sources into `folder`. Tools run there and see only the returned bare names.
    pub(crate) fn write_sources(&self, folder: &Path) -> Result<Vec<&str>, Error> {
        for (name, text) in &self.sources {
            let plain = |c: char| -> bool { c.is_ascii_alphanumeric() || "_.".contains(c) };
            if !name.ends_with(".v") || !name.chars().all(plain) {
                let problem: String = format!("name the source `{name}` like `module_name.v`");
                return Err(Error::design(&self.top, problem));
            }
            let path: PathBuf = folder.join(name);
            fs::write(&path, text).map_err(Error::file(&path))?;
        }
        Ok(self.sources.keys().map(String::as_str).collect())
    }
}

/// How often each module occurs in one instance of `top`, which counts too.
fn instance_counts<'a>(
    top: &str,
    modules: &BTreeMap<&str, &'a Module>,
) -> BTreeMap<&'a str, usize> {
    let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
    let mut pending: Vec<(&str, usize)> = vec![(top, 1)];
    while let Some((name, count)) = pending.pop() {
        // Verilator reports a module that is missing.
        let Some(&module) = modules.get(name) else { continue };
        *counts.entry(&module.name).or_default() += count;
        pending.extend(module.instances.iter().map(|(child, each)| (child.as_str(), count * each)));
    }
    counts
}
