//! Mapping one group of modules to library cells in Yosys, through a cache.

mod import;
mod partition;
pub(crate) mod sram;
pub(crate) mod tiling;

use partition::PRIMITIVES;
pub(crate) use partition::{Group, needed, partition};

use crate::Error;
use crate::cache::Cache;
use crate::library::Library;
use crate::netlist::Block;
use crate::tool::{Files, YOSYS};

const SCRIPTS: [(&str, &str); 5] = [
    (GATES.script, include_str!("../../yosys/gates.ys")),
    (CELLS.script, include_str!("../../yosys/cells.ys")),
    ("flops.v", include_str!("../../yosys/flops.v")),
    ("rows.v", include_str!("../../yosys/rows.v")),
    ("adders.v", include_str!("../../yosys/adders.v")),
];

/// ABC's scripts, from the smallest result to the fastest.
pub(crate) const EFFORTS: [&str; 4] = [
    include_str!("../../yosys/smallest.abc"),
    include_str!("../../yosys/small.abc"),
    include_str!("../../yosys/fast.abc"),
    include_str!("../../yosys/fastest.abc"),
];

/// The first of [`EFFORTS`] that maps for delay.
pub(crate) const FAST: usize = 2;

const RECIPE: &str = "recipe.abc";

#[derive(Clone, Copy)]
struct Step {
    script: &'static str,
    output: &'static str,
}

const GATES: Step = Step { script: "gates.ys", output: "gates.il" };
const CELLS: Step = Step { script: "cells.ys", output: "cells.json" };

/// Yosys, with the library in the forms that it needs.
pub(crate) struct Mapper<'a> {
    library: &'a Library,
    cache: Cache,
    pub(crate) version: String,
    shared: Files,
}

impl<'a> Mapper<'a> {
    pub(crate) fn new(library: &'a Library, cache: Cache) -> Result<Self, Error> {
        let mut shared: Files = SCRIPTS.map(|(name, text)| (name.into(), text.into())).into();
        shared.insert("gates.genlib".to_owned(), library.genlib());
        shared.insert(
            "library.v".to_owned(),
            library.cells().map(|(_, cell)| cell.model()).collect(),
        );
        Ok(Self { library, cache, version: YOSYS.version()?, shared })
    }

    /// The folder in which `yosys gates.ys` and `yosys cells.ys` map the group.
    pub(crate) fn job(&self, group: &Group, effort: usize) -> Result<Files, Error> {
        let macros: Option<String> = sram::from_macros(group.root, self.library)?;
        let mut design: String = macros.unwrap_or_else(|| group.root.verilog.clone());
        for (name, module) in group.flattened.iter().chain(&group.kept) {
            design += &match group.kept.contains_key(name) || PRIMITIVES.contains(name) {
                true => Group::black_box(module),
                false => module.verilog.clone(),
            };
        }
        let mut files: Files = self.shared.clone();
        let read: String =
            format!("read_verilog design.v\nhierarchy -check -top {}\n", group.root.name);
        files.insert("design.v".to_owned(), design);
        files.insert("read.ys".to_owned(), read);
        files.insert(RECIPE.to_owned(), EFFORTS[effort].to_owned());
        Ok(files)
    }

    /// Maps the group, whose kept modules are among `blocks`.
    pub(crate) fn map(
        &self,
        group: &Group,
        effort: usize,
        blocks: &[Block],
    ) -> Result<Block, Error> {
        let (name, job): (&str, Files) = (&group.root.name, self.job(group, effort)?);
        // The first step is the slow one, and serves every effort.
        let gates = || -> Result<Files, Error> {
            let mut job: Files = job.clone();
            job.remove(RECIPE);
            let text: String = self.step(name, &job, GATES, || Ok(Files::new()))?;
            Ok([(GATES.output.to_owned(), text)].into())
        };
        let json: String = self.step(name, &job, CELLS, gates)?;
        import::import(&json, name, blocks, self.library)
            .map_err(|problem| Error::netlist(name, problem))
    }

    /// The output of one step, from the cache or from Yosys, which is given `job` and `more`.
    fn step(
        &self,
        module: &str,
        job: &Files,
        step: Step,
        more: impl FnOnce() -> Result<Files, Error>,
    ) -> Result<String, Error> {
        let key: String = ive_cli::digest(job.values().chain([&self.version]).map(String::as_str));
        self.cache.get_or_make(&format!("{module}-{key:.32}-{}", step.output), || {
            let mut files: Files = job.clone();
            files.extend(more()?);
            self.cache.run_yosys(&files, step.script, step.output, module)
        })
    }
}
