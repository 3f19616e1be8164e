//! The programmable [`Core`] that is built round the arithmetic units, and the [`Chip`] of many cores.
//!
//! ```text
//!  AXI4 ◄─► dma ◄─► memory ◄─► engines ◄─► sysNTTU ×2, iCRTU, EWU, AutoU, NoC
//!            │                    ▲
//!            └──── control ───────┘   fetch, check, one queue for each engine
//! ```
//!
//! The lower-case names are the source's folders. `dma` (direct memory access) copies *rows*, each two
//! vectors of words, between the AXI4 memory bus and the core's own `memory`. An *engine* feeds one
//! unit: it turns an instruction into one row a cycle. Once launched it never stalls, because
//! [`Timing`] gives each of its ports a time slot of its own in the register file. The units have a
//! crate each, and `ive-isa` defines the instructions.
//!
//! ```
//! let config = ive_config::Config::load("tiny", &["chip.cores=2"])?;
//! let design = ive_hdl::emit(&ive_chip::Chip::new(&config))?;
//! assert_eq!((design.count("ive_core"), design.count("ive_sysnttu")), (2, 4));
//! assert!(design.ports.iter().any(|port| port.name == "m_axi_1_rdata" && port.bits == 512));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod axi;
mod chip;
mod control;
mod core;
mod dma;
mod engines;
mod host;
mod memory;
mod stages;
mod timing;

pub use chip::Chip;
pub use core::Core;
pub use timing::Timing;

/// A count, an address or a field of an instruction, on as many wires as it needs.
type Number = ive_hdl::prelude::Bits<32>;

/// An instruction word.
type InstructionWord = ive_hdl::prelude::Bits<128>;

/// A beat of the memory bus.
type Beat = ive_hdl::prelude::Bits<{ 8 * ive_isa::Geometry::BEAT_BYTES }>;

/// A constant for a kernel to compare or add with a [`Number`].
fn number(value: usize) -> ive_hdl::prelude::Constant<Number> {
    ive_hdl::prelude::Constant::new(ive_hdl::prelude::ToBits::to_bits(value))
}
