//! Runs the emitted Verilog in Verilator against the golden model.
//!
//! [`harness`] builds and clocks any Verilog. A [`Testbench`] drives one unit through
//! [`Scenario`]s and checks each output in its exact cycle. A [`Chain`] joins the units into whole
//! homomorphic operations. [`Linter`] puts a design through the tools that users read it with.

mod bench;
mod board;
mod chain;
mod error;
pub mod harness;
mod lint;
mod retrieval;
mod testbench;
mod tool;
mod units;
mod words;

pub use bench::{Mismatch, Report};
pub use board::{Board, BusLog, LoneCore, Pace, check_waveform, chip_design, chip_design_on};
pub use chain::Chain;
pub use error::Error;
pub use lint::Linter;
pub use retrieval::{Extent, Retrieval};
pub use testbench::{Plan, Scenario, Testbench};
