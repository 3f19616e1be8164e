//! The area of any chip, and its energy for a query, from the cost model.

use ive_config::{Config, Exchange};
use ive_sim::{Energy, Outcome, Workload};
use ive_synth::{ChipCost, Floorplan, Quoted};
use serde::Serialize;

use crate::silicon::{floorplans, layouts, modelled_energy, silicon};

/// What the paper's areas of its NoC and its HBM are for.
const PAPER_NOC_WORDS: f64 = 32.0 * 64.0;
const PAPER_HBM_GB_PER_S: f64 = 2048.0;

/// The paper puts LPDDR controllers for this share of the HBM's bandwidth in the HBM's own stacks.
const LPDDR_IN_STACKS: f64 = 0.25;

/// One chip's area before layout.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Area {
    /// The sum of the cores, the NoC and the memory interfaces. The PCIe link has no figure.
    pub total_mm2: f64,
    /// Modelled.
    pub cores_mm2: f64,
    /// Of those, the SRAM macros.
    pub sram_mm2: f64,
    /// The logic is modelled. The wires are assumed from the paper, by the words that they carry.
    pub noc_mm2: f64,
    /// Assumed from the paper, by bandwidth.
    pub memory_interfaces_mm2: f64,
    /// The share of the total that rests on the paper's figures.
    pub paper_share: f64,
}

impl Area {
    /// The area of any chip.
    pub fn of(config: &Config) -> Self {
        Self::given(config, &ChipCost::modelled(config))
    }

    pub(crate) fn given(config: &Config, cost: &ChipCost) -> Self {
        let (cores, lanes) = (config.chip().cores as f64, config.chip().lanes as f64);
        let wires_mm2: f64 =
            (Quoted::NOC.area_mm2 * cores * lanes / PAPER_NOC_WORDS - cost.noc.area_mm2).max(0.0);
        let [hbm, lpddr] = [config.hbm(), config.lpddr()].map(|memory| memory.gb_per_s as f64);
        let gb_per_s: f64 = hbm + (lpddr - LPDDR_IN_STACKS * hbm).max(0.0);
        let memory_interfaces_mm2: f64 = Quoted::HBM.area_mm2 * gb_per_s / PAPER_HBM_GB_PER_S;
        let (cores_mm2, noc_mm2) = (cores * cost.core_mm2, cost.noc.area_mm2 + wires_mm2);
        let total_mm2: f64 = cores_mm2 + noc_mm2 + memory_interfaces_mm2;
        Self {
            total_mm2,
            cores_mm2,
            sram_mm2: cores * cost.core_sram_mm2,
            noc_mm2,
            memory_interfaces_mm2,
            paper_share: (wires_mm2 + memory_interfaces_mm2) / total_mm2,
        }
    }
}

/// The energy of a query, with the power of logic from the cost model. It is never `None`.
pub fn energy(workload: &Workload, outcome: &Outcome) -> Option<Energy> {
    let cost: ChipCost = ChipCost::modelled(workload.layout.config());
    Some(modelled_energy(&silicon(&cost), workload, outcome))
}

/// What a query's energy would be in the register file and the buffers if, as the cell library and
/// `ive synth` have it, a macro cost a read in every cycle, selected or not.
#[doc(hidden)]
pub fn unresting_sram_j(workload: &Workload, outcome: &Outcome) -> f64 {
    let config: &Config = workload.layout.config();
    let cores: f64 = (config.chip().cores * workload.options.systems) as f64;
    let gigahertz: f64 = config.chip().mhz as f64 / 1e3;
    cores * ChipCost::modelled(config).memories_idle_w * gigahertz / outcome.qps
}

/// The highest clock that layout has shown for a sysNTTU's longest wires with these exchanges.
#[doc(hidden)]
pub fn layout_mhz(exchange: Exchange) -> f64 {
    let name: &str = if exchange == Exchange::Direct { "columns" } else { "columns-registered" };
    layouts()[name].max_clock_mhz
}

/// The highest clock of this chip's core at its top level, if that has been laid out.
#[doc(hidden)]
pub fn floorplan_mhz(config: &Config) -> Option<f64> {
    let plan: &Floorplan = floorplans().values().find(|plan: &&Floorplan| plan.is_of(config))?;
    Some(plan.max_clock_mhz)
}
