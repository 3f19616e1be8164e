//! What a design takes of an FPGA, by Yosys alone: no placement, and so no clock rate.

mod family;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fmt, fs};

use family::Cost;
pub use family::Family;
use indicatif::ProgressBar;
use ive_config::Config;
use ive_hdl::Module;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};
use tempfile::TempDir;

use crate::cache::Cache;
use crate::map::{Group, partition};
use crate::tool::{self, Files, YOSYS};
use crate::{Design, Error, report};

/// A count for each kind of cell.
type Cells = BTreeMap<String, u64>;

/// The resources of a design on an FPGA, as synthesized.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Usage {
    /// The top module.
    pub top: String,
    /// The FPGA family.
    pub target: Family,
    /// The configuration's `chip` table.
    pub chip: serde_json::Value,
    /// SHA-256 of the Verilog.
    pub verilog_sha256: String,
    /// Yosys's version.
    pub yosys: String,
    /// Look-up tables, with those of `memory_luts`.
    pub luts: u64,
    /// Look-up tables that are LUT RAM or shift registers.
    pub memory_luts: u64,
    /// Flip-flops.
    pub flip_flops: u64,
    /// Multiplier blocks.
    pub dsps: u64,
    /// Block RAMs of the family's full size.
    pub rams: u64,
    /// Every cell, by Yosys's name for it.
    pub cells: BTreeMap<String, u64>,
}

impl Family {
    /// `config` with `plain` multipliers, which are the ones that map to DSPs.
    pub fn suited(config: &Config) -> Config {
        config.changed(&["chip.multiplier=plain"]).expect("every chip may have plain multipliers")
    }

    /// Maps each distinct module once, on all processors, and adds up the instances. Any number of
    /// runs may share the folder `cache`.
    pub fn map(self, design: &Design, cache: &Path) -> Result<Usage, Error> {
        let (cache, yosys): (Cache, String) = (Cache::open(cache)?, YOSYS.version()?);
        let groups: Vec<Group> = partition(&design.modules, false, None);
        let progress: ProgressBar = ive_cli::progress_bar("Mapping", groups.len() as u64);
        let own =
            |group: &Group| self.map_group(group, &cache, &yosys).inspect(|_| progress.inc(1));
        let own: Vec<Cells> =
            groups.par_iter().with_max_len(1).map(own).collect::<Result<_, _>>()?;

        let mut totals: BTreeMap<&str, Cells> = BTreeMap::new();
        for (group, own) in groups.iter().zip(own) {
            let mut total: Cells = Cells::new();
            for (kind, count) in own {
                let inside: Cells =
                    totals.get(kind.as_str()).cloned().unwrap_or([(kind, 1)].into());
                inside
                    .into_iter()
                    .for_each(|(cell, n)| *total.entry(cell).or_default() += count * n);
            }
            totals.insert(&group.root.name, total);
        }
        let cells: Cells = totals.remove(design.top()).expect("the top is a group");

        let [mut luts, mut memory_luts, mut flip_flops, mut dsps, mut half_rams] = [0u64; 5];
        for (cell, count) in &cells {
            let unknown =
                || YOSYS.failure(design.top(), &format!("it left the unknown cell {cell}"));
            match Self::cost(cell).ok_or_else(unknown)? {
                Cost::Luts(each) => luts += each * count,
                Cost::MemoryLuts(each) => memory_luts += each * count,
                Cost::FlipFlop => flip_flops += count,
                Cost::Dsp => dsps += count,
                Cost::HalfRams(each) => half_rams += each * count,
                Cost::Nothing => {}
            }
        }
        Ok(Usage {
            top: design.top().to_owned(),
            target: self,
            chip: report::chip_table(&design.config),
            verilog_sha256: design.verilog_sha256(),
            yosys,
            luts: luts + memory_luts,
            memory_luts,
            flip_flops,
            dsps,
            rams: half_rams.div_ceil(2),
            cells,
        })
    }

    /// The cells of one group, where an instance of another group is a cell too.
    fn map_group(self, group: &Group, cache: &Cache, yosys: &str) -> Result<Cells, Error> {
        let name: &str = &group.root.name;
        let whole = [group.root].into_iter().chain(group.flattened.values().copied());
        let whole = whole.map(|module: &Module| module.verilog.clone());
        let design: String =
            whole.chain(group.kept.values().map(|m| Group::black_box(m))).collect();
        // Left to itself, Yosys builds the shallower SRAMs from LUTs.
        let script: String = format!(
            "read_verilog -DIVE_FREE_CLOCK design.v\nhierarchy -top {name}\nproc\nflatten\n\
             setattr -set ram_style \"block\" m:vectors\n{} -top {name}\nopt_clean\n\
             tee -q -o cells.txt stat\n",
            self.command()
        );
        let key: String = tool::digest([design.as_str(), &script, yosys]);
        let job: Files = [("design.v".to_owned(), design), ("fpga.ys".to_owned(), script)].into();
        let listing: String = cache.get_or_make(&format!("{name}-{key:.32}-{self}.txt"), || {
            let folder: TempDir = cache.work_folder()?;
            tool::write_files(folder.path(), &job)?;
            YOSYS.run(folder.path(), &["-q", "fpga.ys"], name)?;
            let path: PathBuf = folder.path().join("cells.txt");
            fs::read_to_string(&path).map_err(Error::file(&path))
        })?;
        Ok(listing.lines().filter_map(cell_count).collect())
    }
}

/// A line of Yosys's statistics that counts one kind of cell. Newer versions put the count first,
/// and use the same form for totals such as `12 wires`.
fn cell_count(line: &str) -> Option<(String, u64)> {
    let [a, b]: [&str; 2] = line.split_whitespace().collect::<Vec<&str>>().try_into().ok()?;
    let (kind, count): (&str, u64) =
        b.parse().map(|n| (a, n)).or(a.parse().map(|n| (b, n))).ok()?;
    (!kind.chars().all(|c: char| c.is_ascii_lowercase())).then(|| (kind.to_owned(), count))
}

impl fmt::Display for Usage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{} on {}, synthesized and not placed", self.top, self.target)?;
        writeln!(
            f,
            "LUTs          {} ({} as RAM or shift registers)",
            self.luts, self.memory_luts
        )?;
        writeln!(f, "Flip-flops    {}", self.flip_flops)?;
        writeln!(f, "DSPs          {}", self.dsps)?;
        write!(f, "Block RAMs    {}", self.rams)
    }
}
