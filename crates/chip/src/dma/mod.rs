//! Between memory and the core. Transfers run apart from the units, in the banks' idle cycles.

mod brake;
mod bursts;
mod bus;
mod guard;
mod load;
mod rows;
mod store;

pub(crate) use bus::BusPort;
pub(crate) use load::Load;
pub(crate) use store::Store;

use ive_hdl::prelude::*;

use crate::Beat;

/// Consecutive beats within one 4 KB page.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct Burst {
    /// The first beat's byte address, over 64.
    pub(crate) beat: Bits<42>,
    /// 1 to 64.
    pub(crate) beats: Bits<7>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct ReadBeat {
    pub(crate) data: Beat,
    pub(crate) failed: Bit,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct WriteBeat {
    pub(crate) data: Beat,
    /// It ends its burst.
    pub(crate) last: Bit,
}
