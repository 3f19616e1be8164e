//! What a design takes of an FPGA, by Yosys alone: no placement, and so no clock rate.

mod batch;
mod family;

use std::collections::BTreeMap;
use std::fmt;
use std::path::Path;

use family::Cost;
pub use family::Family;
use indicatif::ProgressBar;
use ive_config::Config;
use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use crate::cache::Cache;
use crate::map::{Group, partition};
use crate::tool::YOSYS;
use crate::{Design, Error, report};

/// The groups in one run of Yosys. It is fixed, so that no result depends on the machine.
const BATCH_GROUPS: usize = 12;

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
    /// The primes, if they are not the chip's.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub primes: Vec<u32>,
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
        let count: usize = groups.len().div_ceil(BATCH_GROUPS);
        let progress: ProgressBar = ive_cli::progress_bar("Mapping", count as u64);
        let batch = |first: usize| -> Result<BTreeMap<String, Cells>, Error> {
            let groups: Vec<&Group> = groups.iter().skip(first).step_by(count).collect();
            batch::map(&groups, self, &cache, &yosys).inspect(|_| progress.inc(1))
        };
        let batches: Vec<BTreeMap<String, Cells>> =
            (0..count).into_par_iter().with_max_len(1).map(batch).collect::<Result<_, _>>()?;
        let mut mapped: BTreeMap<String, Cells> = batches.into_iter().flatten().collect();

        let mut totals: BTreeMap<&str, Cells> = BTreeMap::new();
        for group in &groups {
            let missing = || YOSYS.failure(&group.root.name, "its statistics leave the module out");
            let own: Cells = mapped.remove(&group.root.name).ok_or_else(missing)?;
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
            primes: design.listed_primes(),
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
