//! Energy: what the simulator counted, times what each thing costs.

use ive_compiler::Step;
use ive_config::{Clocking, Config, Memory, MemoryModel, WORD_BITS};
use serde::Serialize;

use crate::{Activity, Outcome};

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

// Costs that synthesis cannot give, in picojoules a bit. They are cited inputs: each is a peak
// power in the paper's Table II over the peak bandwidth that the paper gives for the same part.

/// The register file and the buffers: 1.63 W at 2.04 + 0.81 + 0.41 TB/s.
const SRAM_PJ: f64 = 1.63 / ((2.04 + 0.81 + 0.41) * 8.0);
/// The HBM and its PHY: 68.6 W at 2.048 TB/s. The paper has no figure for LPDDR, so it gets this.
const DRAM_PJ: f64 = 68.6 / (2.048 * 8.0);
/// The NoC's wires: 6.7 W for 32 vectors of 64 words a cycle.
const NOC_WIRE_PJ: f64 = 6.7 / (32.0 * 64.0 * 28.0 * 1e-3);

/// What DRAM's traffic is charged.
#[derive(Clone, Copy, PartialEq, Eq)]
enum DramCost {
    /// DRAMsim3's count for a memory that it timed, and the paper's cost for an ideal one.
    OfEachModel,
    /// The paper's cost for all.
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
    /// Assumed.
    pub sram_j: f64,
    /// Assumed.
    pub noc_wires_j: f64,
    /// DRAMsim3's count, which has no PHY; or else assumed with its PHY, at the paper's cost a bit.
    pub dram_j: f64,
    /// The share of the total that rests on the paper's costs: all that is assumed.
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
        Self::costed(DramCost::OfEachModel, config, silicon, outcome, systems as f64 / batch as f64)
    }

    /// The same with all DRAM traffic at [the paper's cost](Self::PAPER_DRAM_PJ), whatever timed it.
    /// DRAMsim3 counts much less for a bit, so only this figure can be set beside the paper's.
    pub fn at_papers_dram_cost(
        config: &Config,
        silicon: &Silicon,
        outcome: &Outcome,
        batch: usize,
        systems: usize,
    ) -> Self {
        Self::costed(DramCost::Papers, config, silicon, outcome, systems as f64 / batch as f64)
    }

    /// A query costs `share` times what one system spends on the batch.
    fn costed(
        dram: DramCost,
        config: &Config,
        silicon: &Silicon,
        outcome: &Outcome,
        share: f64,
    ) -> Self {
        let (activity, cores): (Activity, f64) =
            (outcome.activity.total(), config.chip().cores as f64);
        let Silicon { ntt, gemm, icrtu, ewu, autou, noc, rest_of_core_w } = *silicon;
        // A gate saves more than this, in the gaps of a step that has some work for its unit.
        let clocked = |work: fn(&Activity) -> u64| -> f64 {
            let steps = Step::ALL.map(|step: Step| outcome.activity[step]).into_iter();
            let is_gated: bool = config.chip().clock == Clocking::Gated;
            let asleep = steps.filter(|step: &Activity| is_gated && work(step) == 0);
            (outcome.cycles - asleep.map(|step: Activity| step.cycles).sum::<u64>()) as f64
        };
        let core_nj: f64 = (2.0 * ntt.idle_w + rest_of_core_w) * outcome.cycles as f64
            + icrtu.idle_w * clocked(|step| step.icrtu_cycles)
            + ewu.idle_w * clocked(|step| step.ewu_cycles)
            + autou.idle_w * clocked(|step| step.autou_cycles)
            + 2.0 * (ntt.extra_nj(activity.ntt_cycles) + gemm.extra_nj(activity.gemm_cycles))
            + icrtu.extra_nj(activity.icrtu_cycles)
            + ewu.extra_nj(activity.ewu_cycles)
            + autou.extra_nj(activity.autou_cycles);
        let noc_nj: f64 =
            noc.idle_w * clocked(|step| step.noc_cycles) + noc.extra_nj(activity.noc_cycles);
        let moving = |bits: u64, picojoules: f64| -> f64 {
            bits as f64 * cores * picojoules * 1e-12 * share
        };
        let logic_j: f64 = (cores * core_nj + noc_nj) * 1e-9 * share;
        let sram_j: f64 = moving(activity.sram_words * WORD_BITS as u64, SRAM_PJ);
        let noc_wires_j: f64 =
            moving(activity.noc_cycles * (config.chip().lanes * WORD_BITS) as u64, NOC_WIRE_PJ);
        let assumed = |memory: &Memory, bytes: u64| -> f64 {
            let is_assumed: bool = dram == DramCost::Papers || memory.model == MemoryModel::Ideal;
            if is_assumed { moving(8 * bytes, DRAM_PJ) } else { 0.0 }
        };
        let assumed_j: f64 = assumed(config.hbm(), activity.hbm_bytes + activity.host_bytes)
            + assumed(config.lpddr(), activity.lpddr_bytes);
        let dram_j: f64 = match dram {
            DramCost::OfEachModel => assumed_j + outcome.dramsim3_j * share,
            DramCost::Papers => assumed_j,
        };
        let total_j: f64 = logic_j + sram_j + noc_wires_j + dram_j;
        let paper_share: f64 = (sram_j + noc_wires_j + assumed_j) / total_j;
        Self { total_j, logic_j, sram_j, noc_wires_j, dram_j, paper_share }
    }
}
