//! Runs the chip's programs one instruction after another, with no notion of time.
//!
//! It is a [`Device`](ive_isa::Device), so the same driver runs the same binaries on it as on the
//! Verilog. It ignores an instruction's waits, and its cycle count and counters read as zero.

mod chip;
mod core;
mod gemm;
mod memory;
mod modulus;
mod transpose;

pub use chip::Interpreter;
pub use memory::Memory;
