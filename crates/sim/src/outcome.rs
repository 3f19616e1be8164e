//! What a simulation reports.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::{Index, IndexMut};

use ive_compiler::Step;
use serde::{Deserialize, Serialize};

use crate::Placement;

/// One value for each step of the protocol.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct PerStep<T> {
    /// ExpandQuery, which unpacks each query.
    pub expand_query: T,
    /// RowSel, the product with the database. It includes moving data between the cores.
    pub row_sel: T,
    /// ColTor, which selects a column. It includes converting the column's bits to RGSW, and the
    /// last rounds where there are several systems.
    pub col_tor: T,
}

impl<T> PerStep<T> {
    pub(crate) fn from_fn(value: impl FnMut(Step) -> T) -> Self {
        let [expand_query, row_sel, col_tor] = Step::ALL.map(value);
        Self { expand_query, row_sel, col_tor }
    }
}

impl<T> Index<Step> for PerStep<T> {
    type Output = T;

    fn index(&self, step: Step) -> &T {
        [&self.expand_query, &self.row_sel, &self.col_tor][step as usize]
    }
}

impl<T> IndexMut<Step> for PerStep<T> {
    fn index_mut(&mut self, step: Step) -> &mut T {
        [&mut self.expand_query, &mut self.row_sel, &mut self.col_tor][step as usize]
    }
}

/// What one core does, counted. A *beat* is one cycle's input to a unit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Activity {
    /// All cycles, busy or not.
    pub cycles: u64,
    /// Cycles in which both sysNTTUs take a beat of a transform.
    pub ntt_cycles: u64,
    /// Cycles in which they take a beat of a matrix product.
    pub gemm_cycles: u64,
    /// Cycles in which the iCRTU gives digits.
    pub icrtu_cycles: u64,
    /// Cycles in which the EWU takes a beat.
    pub ewu_cycles: u64,
    /// Cycles in which the AutoU takes a beat.
    pub autou_cycles: u64,
    /// Cycles in which the NoC takes a beat.
    pub noc_cycles: u64,
    /// Words read from or written to the register file and the buffers.
    pub sram_words: u64,
    /// Bytes to and from the HBM, instructions included.
    pub hbm_bytes: u64,
    /// Of those, the bytes that it writes.
    #[serde(default)]
    pub stored_bytes: u64,
    /// Bytes from the LPDDR.
    pub lpddr_bytes: u64,
    /// Bytes that the host moves to and from the HBM meanwhile, for the batches before and after.
    pub host_bytes: u64,
}

impl std::ops::Add for Activity {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            cycles: self.cycles + other.cycles,
            ntt_cycles: self.ntt_cycles + other.ntt_cycles,
            gemm_cycles: self.gemm_cycles + other.gemm_cycles,
            icrtu_cycles: self.icrtu_cycles + other.icrtu_cycles,
            ewu_cycles: self.ewu_cycles + other.ewu_cycles,
            autou_cycles: self.autou_cycles + other.autou_cycles,
            noc_cycles: self.noc_cycles + other.noc_cycles,
            sram_words: self.sram_words + other.sram_words,
            hbm_bytes: self.hbm_bytes + other.hbm_bytes,
            stored_bytes: self.stored_bytes + other.stored_bytes,
            lpddr_bytes: self.lpddr_bytes + other.lpddr_bytes,
            host_bytes: self.host_bytes + other.host_bytes,
        }
    }
}

/// Something that a workload can wait for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Resource {
    /// The sysNTTUs, in either mode.
    SysNttu,
    /// The iCRTU.
    ICrtu,
    /// The EWU.
    Ewu,
    /// The AutoU.
    AutoU,
    /// The NoC.
    Noc,
    /// The HBM's bandwidth, of which the host takes some.
    Hbm,
    /// The LPDDR's bandwidth.
    Lpddr,
    /// The link that brings the next batch's keys and queries.
    Pcie,
    /// A turn at a bank of the register file or of a buffer, each of which has one port.
    #[serde(rename = "register_port")]
    RegisterPort,
    /// The way through a unit's pipeline, or through the sequencer, of something that is awaited.
    #[default]
    Dependence,
    /// The time that either memory takes to answer.
    #[serde(rename = "memory_latency")]
    MemoryLatency,
    /// The core's own port to memory, which moves one beat a cycle each way.
    #[serde(rename = "core_port")]
    CorePort,
}

impl Resource {
    pub(crate) const ALL: [Self; 12] = [
        Self::SysNttu,
        Self::ICrtu,
        Self::Ewu,
        Self::AutoU,
        Self::Noc,
        Self::Hbm,
        Self::Lpddr,
        Self::Pcie,
        Self::RegisterPort,
        Self::Dependence,
        Self::MemoryLatency,
        Self::CorePort,
    ];
}

impl fmt::Display for Resource {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::SysNttu => "sysNTTU",
            Self::ICrtu => "iCRTU",
            Self::Ewu => "EWU",
            Self::AutoU => "AutoU",
            Self::Noc => "NoC",
            Self::Hbm => "HBM",
            Self::Lpddr => "LPDDR",
            Self::Pcie => "PCIe",
            Self::RegisterPort => "register port",
            Self::Dependence => "dependence",
            Self::MemoryLatency => "memory latency",
            Self::CorePort => "core port",
        })
    }
}

/// The fraction of the time, or of its bandwidth, that each unit, memory and link is in use.
pub type Utilisation = BTreeMap<Resource, f64>;

/// A figure for every resource.
pub type Shares = BTreeMap<Resource, f64>;

/// The timing of one batch.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The chip's cycles. With several systems: those of the first, then the time to send it the
    /// others' results, then its last rounds of ColTor.
    pub cycles: u64,
    /// Queries a second, when batches run back to back and each is uploaded while the one before runs.
    pub qps: f64,
    /// From the first byte of the keys to the last of the responses.
    pub latency_s: f64,
    /// Of that, the time on the PCIe link: to the chip, between systems, and back to the host.
    pub link_s: f64,
    /// The time of each step. A step ends when its last instruction is done.
    pub seconds: PerStep<f64>,
    /// One chip's traffic to and from DRAM, for the whole batch.
    pub dram_bytes: PerStep<u64>,
    /// How busy each resource is, over the whole batch.
    pub utilisation: Utilisation,
    /// Where the time from one batch to the next goes: each resource's share of the *critical
    /// chain*, the events that each waited for the one before. The shares add up to 1. If the link
    /// cannot keep up, it has them all.
    #[serde(default)]
    pub critical_chain: Shares,
    /// The resource with the largest of those shares.
    #[serde(default)]
    pub bottleneck: Resource,
    /// The same within each step on the chip. For a step that takes no time it is the default.
    #[serde(default)]
    pub step_bottlenecks: PerStep<Resource>,
    /// Where the database is.
    pub placement: Placement,
    /// The instructions that each core runs.
    pub instructions: usize,
    /// What each core does.
    pub activity: PerStep<Activity>,
    /// The share of each step's time, or of its bandwidth then, that each resource is in use.
    pub step_utilisation: PerStep<Utilisation>,
    /// What timed the memories in use: `ideal`, `dramsim3`, or the HBM's and the LPDDR's with a `+`.
    pub memory_model: String,
    /// DRAMsim3 timed samples of the program, and not all of it.
    pub sampled: bool,
    /// One system's energy for the batch in the memories that DRAMsim3 timed.
    pub dramsim3_j: f64,
    /// The bytes of each core's that the host still has to move when the run ends, on a slow link.
    #[serde(default)]
    pub late_host_bytes: u64,
}

impl PerStep<Activity> {
    /// What each core does in all the steps together.
    pub(crate) fn total(&self) -> Activity {
        self.expand_query + self.row_sel + self.col_tor
    }
}
