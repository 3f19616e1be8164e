//! The map of the AXI4-Lite registers. Each is 32 bits.

use serde::Serialize;

use crate::{Geometry, Queue};

/// One register.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Register {
    /// Its name.
    pub name: &'static str,
    /// Its byte address.
    pub address: u32,
    /// Whether the host may write it.
    pub writable: bool,
    /// What it holds.
    pub meaning: &'static str,
}

macro_rules! registers {
    ($(#[doc = $meaning:literal] $name:ident = $address:literal, $writable:literal;)*) => {
        $(
            #[doc = $meaning]
            pub const $name: Register = Register {
                name: stringify!($name),
                address: $address,
                writable: $writable,
                meaning: $meaning.trim_ascii(),
            };
        )*

        /// Every register of the chip as a whole.
        pub const ALL: &[Register] = &[$($name),*];
    };
}

registers! {
    /// Always 0x00455649, "IVE" in little-endian ASCII.
    IDENTITY = 0x00, false;
    /// The version of the instruction set and of this map.
    VERSION = 0x04, false;
    /// Lanes.
    LANES = 0x08, false;
    /// Cores.
    CORES = 0x0c, false;
    /// Registers in each core's register file.
    REGISTERS = 0x10, false;
    /// Terms in a step of `gemm`: 2 with Winograd's array, and otherwise 1.
    TERMS = 0x14, false;
    /// Additions to this map, which leave earlier drivers working. `PROTECTION` and `BASE` need 1.
    REVISION = 0x18, false;
    /// Write bit 0 to start a run, or bit 1 to abort one. Reads as zero.
    CONTROL = 0x20, true;
    /// Bit 0: busy. Bit 1: done; write 1 to clear it. Bit 2: the last run faulted.
    STATUS = 0x24, true;
    /// Bit 0: drive `irq` while done is set.
    INTERRUPT_ENABLE = 0x28, true;
    /// AxPROT. Bit 0: privileged. Bit 1: non-secure. Bit 2: mark fetches as instruction accesses.
    PROTECTION = 0x2c, true;
    /// The program's byte address in each core's memory, a multiple of 256: bits 0 to 31.
    PROGRAM_LOW = 0x30, true;
    /// Bits 32 to 47 of that address.
    PROGRAM_HIGH = 0x34, true;
    /// Instructions in the program.
    PROGRAM_LENGTH = 0x38, true;
    /// Rows of each core's memory, from address 0, that loads and stores may reach.
    MEMORY_ROWS = 0x3c, true;
    /// 0 none, 1 illegal instruction, 2 address out of range, 3 bus error, 4 aborted, 5 misaligned, 6 store over the program.
    FAULT_CAUSE = 0x40, false;
    /// The core that faulted first; the lowest, if several did at once.
    FAULT_CORE = 0x44, false;
    /// The index of the instruction that faulted.
    FAULT_PC = 0x48, false;
    /// Cycles of the current or last run: bits 0 to 31.
    CYCLES_LOW = 0x50, false;
    /// Bits 32 to 47 of that count.
    CYCLES_HIGH = 0x54, false;
}

/// The registers that say which chip this is, with their values at this geometry.
pub fn identity(geometry: &Geometry) -> [(Register, u32); 6] {
    [
        (IDENTITY, u32::from_le_bytes(*b"IVE\0")),
        (VERSION, 1 + u32::from(geometry.has_variable_limbs)),
        (LANES, geometry.lanes as u32),
        (CORES, geometry.cores as u32),
        (REGISTERS, geometry.registers as u32),
        (TERMS, geometry.terms as u32),
    ]
}

/// What [`REVISION`] reads as.
pub const LATEST_REVISION: u32 = 1;

/// In [`CONTROL`].
pub const START: u32 = 1;
/// In [`CONTROL`].
pub const ABORT: u32 = 2;
/// In [`STATUS`].
pub const BUSY: u32 = 1;
/// In [`STATUS`].
pub const DONE: u32 = 2;
/// In [`STATUS`].
pub const FAULTED: u32 = 4;
/// In [`PROTECTION`].
pub const PRIVILEGED: u32 = 1;
/// In [`PROTECTION`].
pub const NON_SECURE: u32 = 2;
/// In [`PROTECTION`].
pub const MARK_FETCHES: u32 = 4;

/// Where the first core's registers start.
pub const CORE_BASE: u32 = 0x2000;
/// Bytes from one core's registers to the next's.
pub const CORE_STRIDE: u32 = 0x80;

/// What each core counts during a run: 48 bits each, low word first, from its first address.
pub const COUNTERS: [&str; 8] = [
    "ntt_cycles",
    "gemm_cycles",
    "icrtu_cycles",
    "ewu_cycles",
    "autou_cycles",
    "noc_cycles",
    "read_beats",
    "write_beats",
];

/// The address of the low word of a core's `index`-th of [`COUNTERS`].
pub fn counter(core: usize, index: usize) -> u32 {
    CORE_BASE + CORE_STRIDE * core as u32 + 8 * index as u32
}

/// The address that gives the index of the instruction at the head of a queue: all ones if none.
pub fn queue_head(core: usize, queue: Queue) -> u32 {
    counter(core, COUNTERS.len()) + 4 * queue as u32
}

/// The address that gives the index of the next instruction that a core will put in a queue.
pub fn program_counter(core: usize) -> u32 {
    counter(core, COUNTERS.len()) + 4 * Queue::COUNT as u32
}

/// The address of the low word of a core's 48-bit `BASE`, which the chip adds to every address of
/// that core. It is a multiple of [`BASE_ALIGN`], and zero after a reset.
pub fn base(core: usize) -> u32 {
    program_counter(core).next_multiple_of(16)
}

/// No burst crosses a multiple of this many bytes, so a [`base`] must be one.
pub const BASE_ALIGN: u64 = 4096;
