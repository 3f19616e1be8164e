//! Power, from a simulation of the mapped gates on real operands.

mod activity;
mod energy;
mod glitches;
mod simulator;
pub(crate) mod workload;

pub(crate) use activity::Activity;
pub(crate) use energy::{Meter, charging_fj};
pub use simulator::Simulator;
