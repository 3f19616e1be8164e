//! Improving the netlist that Yosys gives. ABC, the logic optimiser inside Yosys, works on one
//! module's plain gates: it sees no flip-flop, full adder, load or other module. These passes do.

mod fanout;
mod moves;
mod polarity;
mod repair;

pub(crate) use fanout::buffer;
pub(crate) use polarity::choose_polarities;
pub(crate) use repair::{Outcome, repair, resize};
