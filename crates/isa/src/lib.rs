//! The instruction set architecture (ISA): the chip's instructions, its registers, and a driver.
//!
//! Every core runs the same program, with no branches, on its own memory. An [`Op`] is what one
//! instruction does. The hardware runs six [queues](Queue) of instructions side by side and checks no
//! dependence between them, so each instruction says what it waits for. A [`WaitPlanner`] works that
//! out, and [`run`] runs the encoded words on any [`Device`].
//!
//! ```
//! use ive_isa::{Geometry, Op, Operation, WaitPlanner};
//!
//! let geometry = Geometry::of(&ive_config::Config::load("tiny", &["chip.lanes=8"])?);
//! let mut planner = WaitPlanner::new(geometry);
//! // At 8 lanes a register is 32 rows. Load register 0, and transform it into register 1.
//! planner.waits(Op::Load { row: 0, count: 32, memory: 0, stride_log: 0 }.into());
//! let ntt = Operation::from(Op::Ntt { dst: 1, src: 0, inverse: false, scale: false });
//! let waits = planner.waits(ntt);
//! assert_eq!(ntt.listing(waits), "ntt       dst=1 src=0 inverse=0 scale=0  after load-1");
//! assert_eq!(Operation::decode(ntt.encode(waits), &geometry, 32), Ok((ntt, waits)));
//! # Ok::<(), ive_config::Error>(())
//! ```
//!
//! A register holds two polynomials, each as four *limbs*: its remainders modulo four primes. An
//! [`Operation`] is an `Op` on some of the limbs, and says which [ports](Operation::operands) it uses
//! and for how many [steps](Operation::steps). [`instruction_set!`] describes the instructions once; the
//! encoder, the disassembler, the hardware's decoder and the manual's tables are all made from it.

mod access;
mod check;
mod driver;
mod geometry;
mod instruction;
mod op;
mod operation;
mod packing;
pub mod registers;
mod table;
mod usage;
mod waits;

pub use check::Cause;
pub use driver::{Counters, Device, Fault, Image, RunError, Transfer, load, run, run_loaded};
pub use geometry::Geometry;
pub use instruction::{Instruction, Waits};
pub use op::{Field, Format, Op, Queue, field};
pub use operation::{Limbs, Operation};
pub use usage::{Operand, Pace, Port};
pub use waits::WaitPlanner;
