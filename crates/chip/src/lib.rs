//! The core and the chip.
//!
//! ```text
//!  AXI4 ◄─► dma ◄─► memory ◄─► engines ◄─► sysNTTU ×2, iCRTU, EWU, AutoU, NoC
//!            │                    ▲
//!            └──── control ───────┘   fetch, check, one queue for each engine
//! ```
//!
//! An engine turns an instruction into one row a cycle through its unit. Once launched it never
//! stalls: [`Timing`] gives each of its ports a time slot of its own in the register file.

mod axi;
mod chip;
mod control;
mod core;
mod dma;
mod engines;
mod host;
mod memory;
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
