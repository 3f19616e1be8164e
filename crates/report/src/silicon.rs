//! The committed results of synthesis and layout, as the simulator and the report use them.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use gen_rtl::Unit;
use ive_config::Config;
use ive_sim::{DramCost, Energy, Outcome, Silicon, UnitPower, Wires, Workload};
use ive_synth::{
    Arrangement, ChipCost, Design, Floorplan, Layout, LayoutPower, Report, UnitCost, published,
    published_floorplans, published_layouts,
};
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
    static REPORTS: LazyLock<Vec<Report>> = LazyLock::new(|| {
        published().into_values().filter(|report| report.primes.is_empty()).collect()
    });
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

pub(crate) fn layouts() -> &'static BTreeMap<String, Layout> {
    static LAYOUTS: LazyLock<BTreeMap<String, Layout>> = LazyLock::new(published_layouts);
    &LAYOUTS
}

pub(crate) fn floorplans() -> &'static BTreeMap<String, Floorplan> {
    static PLANS: LazyLock<BTreeMap<String, Floorplan>> = LazyLock::new(published_floorplans);
    &PLANS
}

/// What wires and a clock tree multiply a unit's power by in `mode`: its power after layout over
/// its power before, both for the whole unit at `tiny`.
fn layout_factor(unit: Unit, mode: &str) -> f64 {
    let LayoutPower { power_w, synthesized_w, .. } = layouts()[unit.name()].modes[mode];
    power_w / synthesized_w.expect("a whole unit has its power before layout")
}

/// A unit's power after layout in one of its modes, or else in its costliest.
fn power(unit: Unit, cost: &UnitCost, mode: Option<&str>) -> UnitPower {
    let watts = |mode: &str| -> f64 { cost.modes_w[mode] * layout_factor(unit, mode) };
    let peak_w = || cost.modes_w.keys().map(|mode: &String| watts(mode)).fold(0.0, f64::max);
    UnitPower { busy_w: mode.map_or_else(peak_w, watts), idle_w: watts(IDLE) }
}

/// A chip's power after layout.
pub(crate) fn silicon(cost: &ChipCost) -> Silicon {
    let [sysnttu, icrtu, ewu, autou] = &cost.units;
    Silicon {
        ntt: power(Unit::SysNttu, sysnttu, Some("ntt")),
        gemm: power(Unit::SysNttu, sysnttu, Some("gemm")),
        icrtu: power(Unit::ICrtu, icrtu, None),
        ewu: power(Unit::Ewu, ewu, None),
        autou: power(Unit::AutoU, autou, None),
        noc: power(Unit::Noc, &cost.noc, None),
        // It has no layout. It is mostly registers, and so is a resting sysNTTU's power.
        rest_of_core_w: cost.rest_of_core_w * layout_factor(Unit::SysNttu, IDLE),
    }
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

    pub(crate) fn cost(&self) -> ChipCost {
        ChipCost::synthesized(self.units().map(|(_, unit)| unit), &self.noc, &self.core)
    }

    pub(crate) fn silicon(&self) -> Silicon {
        silicon(&self.cost())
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
    energy(DramCost::Papers, silicon, workload, outcome)
}

pub(crate) fn modelled_energy(silicon: &Silicon, workload: &Workload, outcome: &Outcome) -> Energy {
    energy(DramCost::OfEachModel, silicon, workload, outcome)
}

fn energy(dram: DramCost, silicon: &Silicon, workload: &Workload, outcome: &Outcome) -> Energy {
    let Workload { layout, batch, options } = workload;
    let config: &Config = layout.config();
    let wires: Option<Wires> = (config.chip().core_stages > 0).then(|| wires(config.chip()));
    Energy::costed(dram, wires.as_ref(), config, silicon, outcome, *batch, options.systems)
}

/// A chip with stages is taken to have the floorplan of `lean-routed`, with both sides in proportion to its lanes.
fn wires(chip: &ive_config::Chip) -> Wires {
    let plan: &Floorplan = &floorplans()["lean-routed"];
    let scale: f64 = chip.lanes as f64 / plan.chip["lanes"].as_f64().expect("a chip has lanes");
    let pj = |work: &str| -> f64 { scale * scale * plan.wire_energy.beat_pj[work] };
    Wires {
        cycle_pj: ["ntt", "gemm", "icrtu", "ewu", "autou", "noc"].map(pj),
        row_pj: ["load", "store"].map(pj),
        noc_bit_pj: 1e-3
            * plan.wire_energy.bit_fj_per_mm
            * scale
            * Arrangement::of(plan, chip.cores).mean_mm,
    }
}
