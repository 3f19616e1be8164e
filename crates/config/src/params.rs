//! The validated configuration and its parts.

use serde::{Deserialize, Serialize};

use crate::Pir;

/// A validated configuration. It serializes with the keys that files and `--set` use.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Config {
    pub(crate) chip: Chip,
    pub(crate) pir: Pir,
    pub(crate) hbm: Memory,
    pub(crate) lpddr: Memory,
    pub(crate) database: Storage,
    pub(crate) pcie: Link,
    pub(crate) sim: Sim,
}

impl Config {
    /// The hardware's geometry and generator options.
    pub fn chip(&self) -> &Chip {
        &self.chip
    }

    /// The protocol's parameters.
    pub fn pir(&self) -> &Pir {
        &self.pir
    }

    /// The high-bandwidth memory (HBM) beside the chip. Each core has an equal share.
    pub fn hbm(&self) -> &Memory {
        &self.hbm
    }

    /// The larger and slower memory that holds a database too big for the HBM.
    pub fn lpddr(&self) -> &Memory {
        &self.lpddr
    }

    /// How the two memories share the database.
    pub fn database(&self) -> &Storage {
        &self.database
    }

    /// Each system's link to the host and to the other systems.
    pub fn pcie(&self) -> &Link {
        &self.pcie
    }

    /// What only the simulator reads.
    pub fn sim(&self) -> &Sim {
        &self.sim
    }

    /// N, the count of coefficients in a polynomial. It is the square of the lane count.
    pub fn degree(&self) -> usize {
        self.chip.lanes * self.chip.lanes
    }

    /// How many bytes of a file one plaintext polynomial holds.
    pub fn poly_bytes(&self) -> usize {
        self.degree() * self.pir.plain_bits / 8
    }

    /// Whether N is large enough for the 109-bit modulus to hide anything.
    pub fn is_secure(&self) -> bool {
        self.degree() >= 4096
    }
}

/// The `[chip]` table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Chip {
    /// E, the words that a unit takes side by side in one cycle.
    pub lanes: usize,
    /// Cores on the chip.
    pub cores: usize,
    /// Ciphertexts that a core's register file holds: 112 KiB each at 64 lanes.
    pub registers: usize,
    /// How multipliers are written in the Verilog.
    pub multiplier: Multiplier,
    /// How products are reduced modulo a prime.
    pub reducer: Reducer,
    /// How the sysNTTU, the unit that does transforms, also does matrix products (GEMM).
    pub array: Array,
    /// How words pass from one column of butterflies to the next.
    #[serde(default)]
    pub exchange: Exchange,
    /// Whether a unit's clock stops while it has no work.
    #[serde(default)]
    pub clock: Clocking,
    /// Whether instructions can leave out the first prime, and round digits.
    #[serde(default)]
    pub limbs: LimbCount,
    /// Registers on each wire that runs the length of a core. With any, the EWU and the iCRTU are also
    /// built in pieces of eight lanes, so that each piece can lie beside its part of the register file.
    #[serde(default)]
    pub core_stages: usize,
    /// Registers on each wire between two cores, and on the grant that starts them together.
    #[serde(default)]
    pub noc_stages: usize,
    /// The clock. It changes no Verilog: the memories and the link keep their speed in seconds.
    #[serde(default = "Chip::default_mhz")]
    pub mhz: usize,
}

impl Chip {
    /// The clock of every preset, and the one that synthesis and layout aim for.
    pub const DEFAULT_MHZ: usize = 1000;

    fn default_mhz() -> usize {
        Self::DEFAULT_MHZ
    }
}

/// How many limbs a chip's instructions work on. A limb is a polynomial modulo one of the primes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum LimbCount {
    /// All four, and every gadget is exact: version 1 of the instruction set.
    #[default]
    Fixed,
    /// Four or three, and a gadget may round: version 2.
    Variable,
}

/// How words pass between the sysNTTU's columns of butterflies, on wires that span half a column.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Exchange {
    /// The wires share their cycle with a modular addition.
    #[default]
    Direct,
    /// The wires have a cycle of their own, so a transform takes log N cycles longer.
    Registered,
}

/// How the units are clocked. Both forms give the same results in the same cycles.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Clocking {
    /// Every register is clocked in every cycle.
    #[default]
    Free,
    /// Each unit has a gate that stops its clock while it holds no work.
    Gated,
}

/// How multipliers are written in the Verilog. Both forms behave alike, cycle for cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Multiplier {
    /// Explicit trees of full adders: the smallest in standard cells.
    Tree,
    /// Verilog's `*` and `+`: for FPGAs and fast simulation.
    Plain,
}

/// The `[hbm]` or `[lpddr]` table. Each core has an equal share, on a channel of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Memory {
    /// Bandwidth of reads and writes together, in 10^9 bytes a second: bytes a cycle at 1 GHz.
    pub gb_per_s: usize,
    /// From a request to its first data in an idle memory, or from a write to its response. These
    /// cycles are the memory's own, of 1 ns.
    pub latency_cycles: usize,
    /// Capacity, in 2^30 bytes.
    pub capacity_gib: usize,
    /// What times it.
    #[serde(default)]
    pub model: MemoryModel,
    /// How DRAMsim3 is given its addresses.
    #[serde(default)]
    pub mapping: Mapping,
}

/// What times a memory, in the simulator and behind the Verilog.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum MemoryModel {
    /// A latency and a bandwidth, whatever the addresses.
    #[default]
    Ideal,
    /// DRAMsim3, with banks, pages, bus turnarounds and refresh.
    Dramsim3,
}

impl std::fmt::Display for MemoryModel {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.pad(["ideal", "dramsim3"][*self as usize])
    }
}

/// Which DRAM channel and bank an address falls in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Mapping {
    /// Channels take turns every 512 bytes, and a hash of the page's number changes channel and bank.
    #[default]
    Hashed,
    /// Consecutive pages go to each channel in turn, and then to each bank.
    Plain,
}

/// How products are reduced. Both forms behave alike, cycle for cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Reducer {
    /// By shifts and adds, which the special primes allow.
    Special,
    /// By multipliers that would serve any 28-bit prime that is 1 modulo 2^15: for comparison.
    Generic,
}

/// How the sysNTTU does GEMM. The first two forms behave alike, cycle for cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Array {
    /// One array does both: the paper's sysNTTU.
    Shared,
    /// An NTT pipeline beside a GEMM array, behind the same ports: for comparison.
    Separate,
    /// A shared array that gets two products from each multiplier, by Winograd's identity.
    Winograd,
}

impl Array {
    /// The terms of an inner product that a multiplier adds in one GEMM step.
    pub fn terms(self) -> usize {
        if self == Self::Winograd { 2 } else { 1 }
    }
}

/// The `[database]` table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Storage {
    /// Where a database goes that does not fit in the HBM.
    pub overflow: Overflow,
}

/// Where a database goes that does not fit in the HBM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Overflow {
    /// All of it goes to the LPDDR, as in the paper.
    Whole,
    /// The HBM keeps what fits, and both memories are read at once.
    Split,
}

/// The `[pcie]` table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Link {
    /// Bandwidth through the switch, in 10^9 bytes a second.
    pub gb_per_s: usize,
    /// From the start of a transfer to its first byte, in cycles of 1 ns.
    pub latency_cycles: usize,
}

/// The `[sim]` table: what only the simulator reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Sim {
    /// Where a GEMM runs.
    pub gemm: GemmUnit,
    /// DRAMsim3 times the whole of a program that takes at most this many cycles on the ideal
    /// memory, and samples of a longer one.
    #[serde(default = "Sim::default_whole_cycles")]
    pub whole_cycles: usize,
}

impl Sim {
    /// Enough for a batch of 64 at 2 GB.
    pub(crate) fn default_whole_cycles() -> usize {
        15_000_000
    }
}

/// Where the simulator runs a GEMM.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum GemmUnit {
    /// On the sysNTTUs, as in the RTL.
    SysNttu,
    /// On four vector multiply-add units, which keep their sums in the register file, as a pair of
    /// cores would in ARK, the earlier accelerator that the paper compares with.
    Madu,
}
