//! A fast model of the chip: it runs programs one instruction after another, with no notion of time.
//!
//! Use it to learn what a program computes. It is a [`Device`](ive_isa::Device), so the same driver
//! runs the same binaries on it as on the Verilog. It ignores an instruction's waits, and its cycle
//! count and counters read as zero.
//!
//! ```
//! use ive_isa::{Device, Geometry, Image, Op, WaitPlanner};
//!
//! let config = ive_config::Config::load("tiny", &["chip.lanes=8"])?;
//! let (geometry, mut chip) = (Geometry::of(&config), ive_interpreter::Interpreter::new(&config));
//! // A register is 32 rows of 16 words. Fill one with 21s, in core 0's memory.
//! let mut bytes = geometry.pack(&[21; 32 * 16]);
//! chip.write_memory(0, 0, &bytes);
//!
//! let mut planner = WaitPlanner::new(geometry);
//! let words = [
//!     Op::Load { row: 0, count: 32, memory: 0, stride_log: 0 },
//!     Op::Add { dst: 0, src: 0, addend: 0, add_a: true, add_b: true },
//!     Op::Store { row: 0, count: 32, memory: 0, stride_log: 0 },
//! ]
//! .map(|op| planner.next(op).encode());
//! ive_isa::run(&mut chip, &Image { geometry, words: &words, memory_rows: 32 })?;
//!
//! chip.read_memory(0, 0, &mut bytes);
//! assert_eq!(bytes, geometry.pack(&[42; 32 * 16]));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chip;
mod core;
mod gemm;
mod memory;
mod modulus;
mod transpose;

pub use chip::Interpreter;
pub use memory::Memory;
