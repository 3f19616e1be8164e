//! From instruction words in memory to launches of the engines.

mod checker;
mod counters;
mod dispatch;
mod fetch;
mod fields;
mod limbs;
mod queue;
mod sequencer;

pub(crate) use counters::Counters;
pub(crate) use fetch::Fetch;
pub(crate) use fields::{Fields, Opcode};
pub(crate) use limbs::LimbField;
pub(crate) use sequencer::Sequencer;

use ive_hdl::prelude::*;
use ive_isa::Cause;

/// The value of the `FAULT_CAUSE` register: a [`Cause`], or zero.
pub(crate) type CauseCode = Bits<3>;

fn code(cause: Cause) -> Constant<CauseCode> {
    Constant::new((cause as usize).to_bits())
}
