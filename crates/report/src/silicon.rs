//! The committed results of synthesis and layout, as the simulator and the report use them.

use std::collections::BTreeMap;
use std::sync::{LazyLock, Mutex, PoisonError};

use gen_rtl::Unit;
use ive_config::Config;
use ive_sim::{Energy, Outcome, Silicon, UnitPower, Workload};
use ive_synth::{Design, Layout, LayoutPower, Power, Report, published, published_layouts};
use serde::Deserialize;

use crate::Error;

/// The mode of a unit that has no work.
const IDLE: &str = "idle";

/// The results for every part of one chip.
pub(crate) struct Chip {
    pub(crate) sysnttu: Report,
    pub(crate) icrtu: Report,
    pub(crate) ewu: Report,
    pub(crate) autou: Report,
    pub(crate) noc: Report,
    pub(crate) core: Report,
}

/// The results for the very Verilog that `config` gives for `unit`.
pub(crate) fn results(config: &Config, unit: Unit) -> Result<Report, Error> {
    static REPORTS: LazyLock<Vec<Report>> = LazyLock::new(|| published().into_values().collect());
    let (top, mut chip) = (format!("ive_{unit}"), *config.chip());
    chip.mhz = ive_config::Chip::DEFAULT_MHZ;
    // The same `[chip]` table gives the same Verilog, and is quicker to compare.
    let same_verilog = || -> Option<&Report> {
        let hash: String = Design::new(config, unit).verilog_sha256();
        REPORTS.iter().find(|report: &&Report| report.verilog_sha256 == hash)
    };
    let same_table = REPORTS.iter().find(|report| {
        report.top == top && Deserialize::deserialize(&report.chip).ok() == Some(chip)
    });
    same_table.or_else(same_verilog).cloned().ok_or(Error::NotSynthesized(unit))
}

/// What wires and a clock tree multiply a unit's power by in `mode`: its power after layout over
/// its power before, both for the whole unit at `tiny`.
fn layout_factor(report: &Report, mode: &str) -> f64 {
    static LAYOUTS: LazyLock<BTreeMap<String, Layout>> = LazyLock::new(published_layouts);
    let LayoutPower { power_w, synthesized_w, .. } =
        LAYOUTS[report.top.trim_start_matches("ive_")].modes[mode];
    power_w / synthesized_w.expect("a whole unit has its power before layout")
}

/// What a unit's clock gate saves at rest, in its registers and in its SRAM. Both are 0 if it has none.
fn gated_w(report: &Report) -> [f64; 2] {
    let saved = |part: fn(&Power) -> f64| -> f64 {
        let clocked = report.modes.values().map(|mode| part(&mode.power)).fold(0.0, f64::max);
        clocked - part(&report.modes[IDLE].power)
    };
    [saved(|power: &Power| power.clock_w), saved(|power: &Power| power.sram_w)]
}

/// A unit's power after layout in one of its modes, or else in its costliest.
///
/// Its idle power is with its clock running, even if it has a gate.
pub(crate) fn power(report: &Report, mode: Option<&str>) -> UnitPower {
    let watts =
        |mode: &str| -> f64 { report.modes[mode].power.power_w * layout_factor(report, mode) };
    let peak_w = || report.modes.keys().map(|mode: &String| watts(mode)).fold(0.0, f64::max);
    let awake_w: f64 = gated_w(report).iter().sum::<f64>() * layout_factor(report, IDLE);
    UnitPower { busy_w: mode.map_or_else(peak_w, watts), idle_w: watts(IDLE) + awake_w }
}

impl Chip {
    pub(crate) fn of(config: &Config) -> Result<Self, Error> {
        Ok(Self {
            sysnttu: results(config, Unit::SysNttu)?,
            icrtu: results(config, Unit::ICrtu)?,
            ewu: results(config, Unit::Ewu)?,
            autou: results(config, Unit::AutoU)?,
            noc: results(config, Unit::Noc)?,
            core: results(config, Unit::Core)?,
        })
    }

    /// The units of one core, with how many of each.
    pub(crate) fn units(&self) -> [(f64, &Report); 4] {
        [(2.0, &self.sysnttu), (1.0, &self.icrtu), (1.0, &self.ewu), (1.0, &self.autou)]
    }

    /// The synthesized clock and leakage of a core's logic outside its units.
    pub(crate) fn rest_of_core_w(&self) -> f64 {
        let resting_w = |report: &Report| -> f64 {
            let Power { clock_w, leakage_w, .. } = report.modes[IDLE].power;
            clock_w + leakage_w
        };
        let units_w: f64 = self.units().iter().map(|(count, unit)| count * resting_w(unit)).sum();
        resting_w(&self.core) - units_w
    }

    pub(crate) fn silicon(&self) -> Silicon {
        Silicon {
            ntt: power(&self.sysnttu, Some("ntt")),
            gemm: power(&self.sysnttu, Some("gemm")),
            icrtu: power(&self.icrtu, None),
            ewu: power(&self.ewu, None),
            autou: power(&self.autou, None),
            noc: power(&self.noc, None),
            // It has no layout. It is mostly registers, and so is a resting sysNTTU's power.
            rest_of_core_w: self.rest_of_core_w() * layout_factor(&self.sysnttu, IDLE),
        }
    }

    /// A query's energy with DRAM at the paper's cost a bit, as a comparison with the paper needs.
    pub(crate) fn energy(&self, workload: &Workload, outcome: &Outcome) -> Energy {
        comparable_energy(&self.silicon(), workload, outcome)
    }

    /// The same with DRAM as its model counts it.
    pub(crate) fn modelled_energy(&self, workload: &Workload, outcome: &Outcome) -> Energy {
        modelled_energy(&self.silicon(), workload, outcome)
    }
}

pub(crate) fn comparable_energy(
    silicon: &Silicon,
    workload: &Workload,
    outcome: &Outcome,
) -> Energy {
    let Workload { layout, batch, options } = workload;
    Energy::at_papers_dram_cost(layout.config(), silicon, outcome, *batch, options.systems)
}

fn modelled_energy(silicon: &Silicon, workload: &Workload, outcome: &Outcome) -> Energy {
    Energy::of(workload.layout.config(), silicon, outcome, workload.batch, workload.options.systems)
}

/// The energy of a query, if the workload's hardware has committed synthesis results.
pub fn energy(workload: &Workload, outcome: &Outcome) -> Option<Energy> {
    // Finding results may take emitting the Verilog, and a sweep asks about one chip many times.
    static KNOWN: Mutex<Vec<(ive_config::Chip, Option<Silicon>)>> = Mutex::new(Vec::new());
    let (config, mut known) =
        (workload.layout.config(), KNOWN.lock().unwrap_or_else(PoisonError::into_inner));
    let index: usize =
        known.iter().position(|(chip, _)| chip == config.chip()).unwrap_or_else(|| {
            known.push((*config.chip(), Chip::of(config).ok().map(|chip: Chip| chip.silicon())));
            known.len() - 1
        });
    Some(modelled_energy(&known[index].1?, workload, outcome))
}
