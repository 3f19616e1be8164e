//! What ABC leaves undone, since it sees neither flip-flops, full adders, loads nor other modules.

mod fanout;
mod moves;
mod polarity;
mod repair;

pub(crate) use fanout::buffer;
pub(crate) use polarity::choose_polarities;
pub(crate) use repair::{Outcome, repair};
