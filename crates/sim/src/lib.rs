//! A cycle-level simulator of the IVE chip: how long a batch of queries takes, and what limits it.
//!
//! [`simulate`] compiles a [`Workload`] and steps through the real instructions, without their data.
//! That is enough because no timing depends on data. Every core runs the same program on a memory
//! channel of its own, so one core stands for all. The model follows the Verilog's control logic,
//! with the latencies that the hardware is built from ([`ive_chip::Timing`]), and tests hold it to
//! the Verilog's exact cycle count.
//!
//! ```
//! use ive_sim::{Workload, simulate};
//!
//! // The paper's chip, with 64 MB of 16 KiB records. No database is needed, only its size.
//! let config = ive_config::Config::load("paper", &[] as &[&str])?;
//! let layout = ive_pir::Layout::new(&config, 64 << 20, 16 << 10)?;
//! let time = |batch: usize| {
//!     let workload = Workload { layout: layout.clone(), batch, options: Default::default() };
//!     simulate(&workload, &mut ()) // `()` is a watcher that records nothing.
//! };
//!
//! // Queries in a batch share one reading of the database, and keep all 32 cores busy.
//! let (alone, together) = (time(1)?, time(32)?);
//! assert!(together.qps > 10.0 * alone.qps);
//! println!("{:.0} queries a second, limited by the {}", together.qps, together.bottleneck);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | Use |
//! |---|---|
//! | Time one program of your own | [`time`] |
//! | See when each instruction ran | [`Timeline`], or your own [`Watcher`] |
//! | Find what limits a batch | [`Outcome::critical_chain`], [`gains_by_doubling`] |
//! | Turn an [`Outcome`] into joules | [`Energy`] |
//! | Find the latency when queries arrive at random | [`BatchTimes`] |
//! | Put the same memory timing behind the Verilog | [`Port`] |
//!
//! In the repository, `docs/simulator.md` has the method and `docs/glossary.md` the terms.

mod chain;
mod clock;
mod core;
mod energy;
mod error;
mod memory;
mod outcome;
mod placement;
mod run;
mod sampling;
mod scheduler;
mod system;
mod tally;
mod timeline;
mod what_if;

pub use core::{Span, Watcher, time, time_on};
pub use energy::{DramCost, Energy, Silicon, UnitPower, Wires};
pub use error::Error;
pub use memory::{Channel, HostTraffic, Moves, Port, check_memory};
pub use outcome::{Activity, Outcome, PerStep, Resource, Shares, Utilisation};
pub use placement::Placement;
pub use scheduler::{BatchTimes, LoadPoint};
pub use system::{Workload, simulate};
pub use timeline::Timeline;
pub use what_if::gains_by_doubling;
