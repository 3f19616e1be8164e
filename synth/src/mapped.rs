//! A design in library cells, and what can be learnt from it.

use std::collections::{BTreeMap, BTreeSet};

use indicatif::ProgressBar;

use crate::area::Area;
use crate::library::{CellId, Library};
use crate::netlist::{Block, Flat};
use crate::power::workload::{self, Measured};
use crate::report::{self, FORMAT, rounded};
use crate::timing::{self, SignOff, Timer};
use crate::tool::Files;
use crate::{Design, Error, Flow, Mode, Power, Report, Simulator};

/// The netlist that OpenSTA reads.
const CONES: &str = "cones.v";

/// A design in library cells.
pub struct Mapped<'a> {
    pub(crate) flow: &'a Flow<'a>,
    pub(crate) design: Design,
    /// The top last.
    pub(crate) blocks: Vec<Block>,
    /// How hard each block was mapped for speed, from 0 for the least area.
    pub(crate) efforts: Vec<usize>,
    pub(crate) flat: Flat,
}

impl Mapped<'_> {
    /// Times it in OpenSTA, and simulates each of its modes against the golden model for power.
    pub fn report(&self) -> Result<Report, Error> {
        let progress: ProgressBar = ive_cli::progress_bar("Measuring", 2);
        let [typical, slow]: [SignOff; 2] = self.sign_off()?;
        progress.inc(1);
        let Area { total_um2, sram_um2, parts, modules, cells } =
            Area::of(&self.blocks, self.flow.library);
        let modes: BTreeMap<String, Mode> = self.modes()?;
        Ok(Report {
            format: FORMAT,
            top: self.design.top().to_owned(),
            chip: report::chip_table(&self.design.config),
            primes: self.design.listed_primes(),
            verilog_sha256: self.design.verilog_sha256(),
            tools: self.flow.tools(),
            area_mm2: rounded(total_um2 * 1e-6),
            sram_area_mm2: rounded(sram_um2 * 1e-6),
            slack_ps: typical.slack_ps,
            slack_ss_ps: slow.slack_ps,
            critical_path: [typical.from, typical.to],
            power_w: modes.values().map(|mode: &Mode| mode.power.power_w).fold(0.0, f64::max),
            modes,
            parts,
            modules,
            cells,
        })
    }

    /// The worst path at TT and at SS.
    pub(crate) fn sign_off(&self) -> Result<[SignOff; 2], Error> {
        timing::sign_off(&self.timing_files(), self.design.top(), &self.flow.cache)
    }

    pub(crate) fn modes(&self) -> Result<BTreeMap<String, Mode>, Error> {
        let mut simulator: Simulator = self.simulator();
        let measured: Vec<Measured> = workload::measure(&mut simulator, &self.design, false)?;
        let mode = |Measured { mode, operation, operation_cycles, activity }| {
            let power: Power = simulator.meter().power(&activity);
            (mode.to_owned(), Mode::new(operation, operation_cycles, power))
        };
        Ok(measured.into_iter().map(mode).collect())
    }

    /// A simulator of its gates, which the caller can drive with any inputs to measure power.
    pub fn simulator(&self) -> Simulator<'_> {
        let timer: Timer =
            Timer::new(&self.flat, self.flow.library, self.design.port_delay_ps, 0.0);
        Simulator::new(&self.blocks, &timer)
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
            timing::scripts(self.design.top(), CONES, self.design.port_delay_ps, library);
        files.insert(
            CONES.to_owned(),
            timing::distinct_cones(&self.flat, &self.blocks).verilog(&[], library),
        );
        files
    }
}
