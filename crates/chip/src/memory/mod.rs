//! The core's SRAM. A read gives its row [`Timing::READ`](crate::Timing::READ) cycles later,
//! and as many more as its command passes [stages](crate::stages).

mod arbiter;
mod buffer;
mod icrt_buffer;
mod register_file;
mod slice;

pub(crate) use buffer::Buffer;
pub(crate) use icrt_buffer::IcrtBuffer;
pub(crate) use register_file::RegisterFile;

use ive_hdl::prelude::*;

/// A read or a write of some of a row. What is not read comes back as zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct Request {
    /// A bit for each side. With neither, there is no request.
    pub(crate) sides: Bits<2>,
    /// A bit for each segment to leave out. Only the register file heeds it.
    pub(crate) skipped: Bits<4>,
    pub(crate) row: Bits<16>,
}

/// The register file's write ports: the EWU, the AutoU and loads.
const WRITE_PORTS: usize = 3;
/// Its read ports: the EWU's four, the sysNTTUs, the AutoU and stores.
const READ_PORTS: usize = 7;
