//! Power, from a simulation of the mapped gates on real operands.

mod energy;
mod glitches;
mod simulator;
pub(crate) mod workload;

pub use simulator::Simulator;
