//! What software sees of the chip: its instructions, its registers and the driver that runs it.
//!
//! Every core runs the same program on its own memory. [`instruction_set!`] describes the
//! instructions once; the encoder, the disassembler, the hardware's decoder and the manual's tables
//! are all made from it. An [`Operation`] is one of them on some of a register's limbs, and says
//! which [ports](Operation::operands) it uses and for how many [steps](Operation::steps).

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
