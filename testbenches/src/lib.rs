//! Runs the emitted Verilog in Verilator, and compares it with the golden model: the same protocol
//! in plain Rust. This is the library behind `cosim` and the hardware's tests.
//!
//! [`harness`] builds and clocks any Verilog. A [`Testbench`] drives one unit through
//! [`Scenario`]s and checks each output in its exact cycle. A [`Chain`] joins the units into whole
//! operations on ciphertexts. A [`Board`] plays the memory and the host of a whole chip. [`Linter`]
//! puts a design through the tools that users read it with.
//!
//! ```
//! use ive_testbenches::{Plan, Scenario, Testbench};
//!
//! let config = ive_config::Config::load("tiny", &["chip.lanes=8"])?;
//! let report = Testbench::new(&config, gen_rtl::Unit::AutoU).run(&Plan::new(1, &[Scenario::Random]))?;
//! assert!(report.beats > 0 && report.mismatches == 0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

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
