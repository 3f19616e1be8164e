//! Energy: what the simulator counted, times what each thing costs.

use ive_compiler::Step;
use ive_config::{Clocking, Config, Memory, MemoryModel, WORD_BITS};
use ive_isa::Geometry;
use serde::Serialize;

use crate::clock::Clock;
use crate::memory::standby_w;
use crate::{Activity, Outcome, Placement};

/// One instance's power in watts at 1 GHz.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct UnitPower {
    /// With an operand in every cycle.
    pub busy_w: f64,
    /// Clocked, with none.
    pub idle_w: f64,
}

impl UnitPower {
    /// The energy in nanojoules that `busy_cycles` of work add to idling.
    fn extra_nj(self, busy_cycles: u64) -> f64 {
        (self.busy_w - self.idle_w) * busy_cycles as f64
    }
}

/// The power of the chip's logic.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Silicon {
    /// One sysNTTU, transforming.
    pub ntt: UnitPower,
    /// The same in GEMM mode.
    pub gemm: UnitPower,
    /// The iCRTU.
    pub icrtu: UnitPower,
    /// The EWU, in its costliest operation.
    pub ewu: UnitPower,
    /// The AutoU.
    pub autou: UnitPower,
    /// The whole NoC's logic.
    pub noc: UnitPower,
    /// The clock and leakage of the rest of a core's logic.
    pub rest_of_core_w: f64,
}

/// What a chip's long wires cost, in picojoules, as a floorplan has measured them.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wires {
    /// In a core, for a cycle of transforms, of a tile, of the iCRTU, the EWU, the AutoU and the NoC.
    pub cycle_pj: [f64; 6],
    /// In a core, for a row that is loaded, and for one that is stored.
    pub row_pj: [f64; 2],
    /// For a bit from one core to another.
    pub noc_bit_pj: f64,
}

impl Wires {
    /// What one core's `activity` costs in its own wires.
    fn core_pj(&self, activity: &Activity, geometry: Geometry) -> f64 {
        let cycles: [u64; 6] = [
            activity.ntt_cycles,
            activity.gemm_cycles,
            activity.icrtu_cycles,
            activity.ewu_cycles,
            activity.autou_cycles,
            activity.noc_cycles,
        ];
        let loaded_bytes: u64 = activity.hbm_bytes + activity.lpddr_bytes - activity.stored_bytes;
        let rows: [u64; 2] =
            [loaded_bytes, activity.stored_bytes].map(|bytes| bytes / geometry.row_bytes() as u64);
        let costs_pj = self.cycle_pj.into_iter().chain(self.row_pj);
        cycles.into_iter().chain(rows).zip(costs_pj).map(|(count, pj)| count as f64 * pj).sum()
    }
}

/// A read of an SRAM macro of up to this many bits, cited from ASAP7's files. They give a write a
/// thirteenth of that, which is hard to believe, so it is charged the same.
const MACRO_PJ: f64 = 4.291;
const MACRO_BITS: usize = 64;

// Costs that synthesis cannot give, in picojoules a bit. They are cited inputs: each is a peak
// power in the paper's Table II over the peak bandwidth that the paper gives for the same part.

/// The HBM and its PHY: 68.6 W at 2.048 TB/s. The paper has no figure for LPDDR, so it gets this.
const DRAM_PJ: f64 = 68.6 / (2.048 * 8.0);
/// The NoC's wires: 6.7 W for 32 vectors of 64 words a cycle.
const NOC_WIRE_PJ: f64 = 6.7 / (32.0 * 64.0 * 28.0 * 1e-3);

/// What DRAM's traffic is charged.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DramCost {
    /// DRAMsim3's count for a memory that it timed, and the paper's cost for an ideal one.
    OfEachModel,
    /// The paper's cost for all, and no standby. DRAMsim3 counts much less for a bit, so only this
    /// figure can be set beside the paper's.
    Papers,
}

/// Joules for one query, over all systems.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Energy {
    /// The sum of the rest.
    pub total_j: f64,
    /// Units, the NoC's logic and the rest of the cores: from their [`Silicon`].
    pub logic_j: f64,
    /// The macros of the register file and the buffers. One that is not selected is assumed to rest.
    pub sram_j: f64,
    /// From the distances between the cores if the chip has `chip.core_stages`, and else assumed.
    pub noc_wires_j: f64,
    /// The wires between a core's blocks, from its floorplan. A chip without `chip.core_stages` has no figure.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub core_wires_j: Option<f64>,
    /// DRAMsim3's count, which has no PHY; or else assumed with its PHY, at the paper's cost a bit.
    /// Time in which a memory has nothing to do costs its standby power.
    pub dram_j: f64,
    /// The share of the total that rests on the paper's costs.
    pub paper_share: f64,
}

impl Energy {
    /// The paper's cost of a bit of DRAM traffic, in picojoules: its HBM's peak power ÷ its bandwidth.
    pub const PAPER_DRAM_PJ: f64 = DRAM_PJ;

    /// The energy of a query in a batch of `batch`, where each of `systems` works as the first does.
    pub fn of(
        config: &Config,
        silicon: &Silicon,
        outcome: &Outcome,
        batch: usize,
        systems: usize,
    ) -> Self {
        Self::costed(DramCost::OfEachModel, None, config, silicon, outcome, batch, systems)
    }

    /// The same with a choice of DRAM's cost, and with `wires` in place of the assumed ones.
    #[doc(hidden)]
    pub fn costed(
        dram: DramCost,
        wires: Option<&Wires>,
        config: &Config,
        silicon: &Silicon,
        outcome: &Outcome,
        batch: usize,
        systems: usize,
    ) -> Self {
        let (activity, geometry) = (outcome.activity.total(), Geometry::of(config));
        let period_s: f64 = batch as f64 / outcome.qps;
        let of_query = |joules: f64| joules * systems as f64 / batch as f64;
        let in_cores = |pj: f64| of_query(pj * geometry.cores as f64 * 1e-12);
        let moving = |words: u64, pj: f64| in_cores((words * WORD_BITS as u64) as f64 * pj);

        let logic_j: f64 = of_query(logic_j(config, silicon, outcome, period_s));
        let segment_bits: usize = geometry.segment_lanes() * WORD_BITS;
        let sram_pj: f64 =
            MACRO_PJ * segment_bits.div_ceil(MACRO_BITS) as f64 / segment_bits as f64;
        let sram_j: f64 = moving(activity.sram_words, sram_pj);
        let noc_pj: f64 = wires.map_or(NOC_WIRE_PJ, |wires: &Wires| wires.noc_bit_pj);
        let noc_wires_j: f64 = moving(activity.noc_cycles * geometry.lanes as u64, noc_pj);
        let core_wires_j: Option<f64> =
            wires.map(|wires: &Wires| in_cores(wires.core_pj(&activity, geometry)));
        let [assumed_j, counted_j] = dram_j(dram, config, outcome, period_s).map(of_query);
        let dram_j: f64 = assumed_j + counted_j;

        let total_j: f64 = logic_j + sram_j + noc_wires_j + core_wires_j.unwrap_or(0.0) + dram_j;
        let papers_j: f64 = assumed_j + if wires.is_none() { noc_wires_j } else { 0.0 };
        let paper_share: f64 = papers_j / total_j;
        Self { total_j, logic_j, sram_j, noc_wires_j, core_wires_j, dram_j, paper_share }
    }

    /// The SRAM and all wires together.
    #[doc(hidden)]
    pub fn sram_and_wires_j(&self) -> f64 {
        self.sram_j + self.noc_wires_j + self.core_wires_j.unwrap_or(0.0)
    }
}

/// One chip's logic, from one batch to the next. A watt at 1 GHz is a nanojoule a cycle at any
/// clock, since leakage is under a thousandth of it.
fn logic_j(config: &Config, silicon: &Silicon, outcome: &Outcome, period_s: f64) -> f64 {
    let Silicon { ntt, gemm, icrtu, ewu, autou, noc, rest_of_core_w } = *silicon;
    let (activity, cycles) = (outcome.activity.total(), period_s / Clock::of(config).seconds(1));
    // A gate saves more than this, in the gaps of a step that has some work for its unit.
    let clocked = |work: fn(&Activity) -> u64| -> f64 {
        let steps = Step::ALL.map(|step: Step| outcome.activity[step]).into_iter();
        let awake: u64 = steps.filter(|step| work(step) > 0).map(|step| step.cycles).sum();
        if config.chip().clock == Clocking::Gated { awake as f64 } else { cycles }
    };
    let core_nj: f64 = rest_of_core_w * cycles
        + 2.0 * ntt.idle_w * clocked(|step| step.ntt_cycles + step.gemm_cycles)
        + icrtu.idle_w * clocked(|step| step.icrtu_cycles)
        + ewu.idle_w * clocked(|step| step.ewu_cycles)
        + autou.idle_w * clocked(|step| step.autou_cycles)
        + 2.0 * (ntt.extra_nj(activity.ntt_cycles) + gemm.extra_nj(activity.gemm_cycles))
        + icrtu.extra_nj(activity.icrtu_cycles)
        + ewu.extra_nj(activity.ewu_cycles)
        + autou.extra_nj(activity.autou_cycles);
    let noc_nj: f64 =
        noc.idle_w * clocked(|step| step.noc_cycles) + noc.extra_nj(activity.noc_cycles);
    (config.chip().cores as f64 * core_nj + noc_nj) * 1e-9
}

/// One system's memories in the same time: what is at the paper's cost, and what is at DRAMsim3's.
fn dram_j(dram: DramCost, config: &Config, outcome: &Outcome, period_s: f64) -> [f64; 2] {
    let activity: Activity = outcome.activity.total();
    let run_s: f64 = Clock::of(config).seconds(activity.cycles);
    let [hbm_w, lpddr_w]: [f64; 2] = standby_w(config);
    // An LPDDR that holds nothing is taken to be switched off.
    let lpddr_w: f64 = if outcome.placement == Placement::Hbm { 0.0 } else { lpddr_w };
    let memories: [(&Memory, f64, u64, u64); 2] = [
        (config.hbm(), hbm_w, activity.hbm_bytes + activity.host_bytes, outcome.late_host_bytes),
        (config.lpddr(), lpddr_w, activity.lpddr_bytes, 0),
    ];
    let is_papers: bool = dram == DramCost::Papers;
    let (mut assumed_j, mut counted_j) = (0.0, if is_papers { 0.0 } else { outcome.dramsim3_j });
    for (memory, standby_w, in_run, late) in memories {
        // DRAMsim3 stops with the chip.
        let is_counted: bool = !is_papers && memory.model != MemoryModel::Ideal;
        let (seconds, bytes) =
            if is_counted { (period_s - run_s, late) } else { (period_s, in_run + late) };
        let bytes: f64 = (bytes * config.chip().cores as u64) as f64;
        assumed_j += 8.0 * bytes * DRAM_PJ * 1e-12;
        if !is_papers {
            counted_j += standby_w * (seconds - bytes / (memory.gb_per_s as f64 * 1e9)).max(0.0);
        }
    }
    [assumed_j, counted_j]
}
