//! Mapping one group of modules to library cells in Yosys, through a cache.

mod import;
mod partition;
pub(crate) mod sram;

use std::fs;
use std::path::{Path, PathBuf};

pub(crate) use partition::{Group, needed, partition};
use partition::{PRIMITIVES, header};
use tempfile::TempDir;

use crate::Error;
use crate::library::Library;
use crate::netlist::Block;
use crate::tool::{self, Files, YOSYS};

const SCRIPTS: [(&str, &str); 4] = [
    ("map.ys", include_str!("../../yosys/map.ys")),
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

const OUTPUT: &str = "mapped.json";

/// Yosys, with the library in the forms that it needs.
pub(crate) struct Mapper<'a> {
    library: &'a Library,
    cache: PathBuf,
    pub(crate) version: String,
    shared: Files,
}

impl<'a> Mapper<'a> {
    pub(crate) fn new(library: &'a Library, cache: &Path) -> Result<Self, Error> {
        let mut shared: Files = SCRIPTS.map(|(name, text)| (name.into(), text.into())).into();
        shared.insert("gates.genlib".to_owned(), library.genlib());
        shared.insert(
            "library.v".to_owned(),
            library.cells().map(|(_, cell)| cell.model()).collect(),
        );
        Ok(Self { library, cache: cache.to_owned(), version: YOSYS.version()?, shared })
    }

    /// The folder in which `yosys map.ys` maps the group.
    pub(crate) fn job(&self, group: &Group, effort: usize) -> Result<Files, Error> {
        let macros: Option<String> = sram::from_macros(group.root, self.library)?;
        let mut design: String = macros.unwrap_or_else(|| group.root.verilog.clone());
        for (name, module) in group.flattened.iter().chain(&group.kept) {
            design += &match group.kept.contains_key(name) || PRIMITIVES.contains(name) {
                true => format!("(* blackbox *)\n{}endmodule\n", header(&module.verilog)),
                false => module.verilog.clone(),
            };
        }
        let mut files: Files = self.shared.clone();
        let read: String =
            format!("read_verilog design.v\nhierarchy -check -top {}\n", group.root.name);
        files.insert("design.v".to_owned(), design);
        files.insert("read.ys".to_owned(), read);
        files.insert("recipe.abc".to_owned(), EFFORTS[effort].to_owned());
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
        let texts = job.values().chain([&self.version]).map(String::as_str);
        let entry: PathBuf = self.cache.join(format!("{name}-{:.32}.json", tool::digest(texts)));
        let import = |json: &str| import::import(json, name, blocks, self.library);
        // An entry that cannot be read is made again.
        if let Some(block) = fs::read_to_string(&entry).ok().and_then(|json| import(&json).ok()) {
            return Ok(block);
        }
        let folder: TempDir = work_folder(&self.cache)?;
        tool::write_files(folder.path(), &job)?;
        YOSYS.run(folder.path(), &["-q", "map.ys"], name)?;
        let output: PathBuf = folder.path().join(OUTPUT);
        let json: String = fs::read_to_string(&output).map_err(Error::file(&output))?;
        fs::rename(&output, &entry).map_err(Error::file(&entry))?;
        import(&json).map_err(|problem: String| Error::netlist(name, problem))
    }
}

/// A new folder in the cache, for one run of a tool.
pub(crate) fn work_folder(cache: &Path) -> Result<TempDir, Error> {
    fs::create_dir_all(cache).map_err(Error::file(cache))?;
    TempDir::with_prefix_in("work-", cache).map_err(Error::file(cache))
}
