//! A design in library cells, and what can be learnt from it.

use std::collections::{BTreeMap, BTreeSet};

use indicatif::ProgressBar;

use crate::area::Area;
use crate::library::{CellId, Library};
use crate::netlist::{Block, Flat};
use crate::power::workload;
use crate::report::{self, FORMAT, rounded};
use crate::timing::{self, SignOff, Timer};
use crate::tool::Files;
use crate::{Design, Error, Flow, Report, Simulator};

/// The netlist that OpenSTA reads.
const CONES: &str = "cones.v";

/// A design in library cells.
pub struct Mapped<'a> {
    pub(crate) flow: &'a Flow<'a>,
    pub(crate) design: Design,
    /// The top last.
    pub(crate) blocks: Vec<Block>,
    /// With which each block was mapped.
    pub(crate) efforts: Vec<usize>,
    pub(crate) flat: Flat,
}

impl Mapped<'_> {
    /// Times it in OpenSTA, and simulates each of its modes against the golden model for power.
    pub fn report(&self) -> Result<Report, Error> {
        let Design { config, unit, latencies, .. } = &self.design;
        let progress: ProgressBar = ive_cli::progress_bar("Measuring", 2);
        let [typical, slow]: [SignOff; 2] =
            timing::sign_off(&self.timing_files(), self.design.top(), &self.flow.cache)?;
        progress.inc(1);
        let Area { total_um2, sram_um2, parts, modules, cells } =
            Area::of(&self.blocks, self.flow.library);
        let tools: [(&str, &String); 2] =
            [("yosys", &self.flow.mapper.version), ("opensta", &self.flow.opensta_version)];
        let mut report: Report = Report {
            format: FORMAT,
            top: self.design.top().to_owned(),
            chip: report::chip_table(config),
            verilog_sha256: self.design.verilog_sha256(),
            tools: tools.map(|(tool, version)| (tool.to_owned(), version.clone())).into(),
            area_mm2: rounded(total_um2 * 1e-6),
            sram_area_mm2: rounded(sram_um2 * 1e-6),
            slack_ps: typical.slack_ps,
            slack_ss_ps: slow.slack_ps,
            critical_path: [typical.from, typical.to],
            power_w: 0.0,
            modes: BTreeMap::new(),
            parts,
            modules,
            cells,
        };
        for (name, mode) in workload::measure(&mut self.simulator(), *unit, config, latencies)? {
            report.add_mode(&name, mode);
        }
        Ok(report)
    }

    /// Powers the gates on, for a workload of the caller's.
    pub fn simulator(&self) -> Simulator<'_> {
        let timer: Timer = Timer::new(&self.flat, self.flow.library, self.design.port_delay_ps());
        Simulator::new(&self.blocks[self.blocks.len() - 1], &timer)
    }

    /// The netlist as structural Verilog, with the hierarchy that was kept.
    pub fn netlist(&self) -> String {
        self.blocks
            .iter()
            .map(|block: &Block| block.verilog(&self.blocks, self.flow.library))
            .collect()
    }

    /// Zero-delay Verilog models of the cells that the netlist uses.
    pub fn cell_models(&self) -> String {
        let gates = self.blocks.iter().flat_map(|block: &Block| &block.gates);
        let used: BTreeSet<CellId> = gates.map(|gate| gate.cell).collect();
        used.into_iter().map(|cell: CellId| self.flow.library[cell].model()).collect()
    }

    /// All that OpenSTA needs.
    pub(crate) fn timing_files(&self) -> Files {
        let library: &Library = self.flow.library;
        let mut files: Files =
            timing::scripts(self.design.top(), CONES, self.design.port_delay_ps(), library);
        files.insert(
            CONES.to_owned(),
            timing::distinct_cones(&self.flat, &self.blocks).verilog(&[], library),
        );
        files
    }
}
