//! Times the chip's real programs, cycle by cycle, without their data.
//!
//! Every core runs the same program on a memory channel of its own, and no timing depends on data,
//! so one core stands for all. The model follows the RTL's control logic on the hardware crates'
//! own [`Timing`](ive_chip::Timing).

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

pub use core::{Span, Watcher, time, time_on};
pub use energy::{Energy, Silicon, UnitPower};
pub use error::Error;
pub use memory::{Channel, HostTraffic, Moves, Port, check_memory};
pub use outcome::{Activity, Outcome, PerStep, Resource, Utilisation};
pub use placement::Placement;
pub use scheduler::{BatchTimes, LoadPoint};
pub use system::{Workload, simulate};
pub use timeline::Timeline;
