//! The chip as its host sees it: the registers, and starting and ending a run.

mod lite_port;
mod memory_base;
mod registers;
mod run_control;

pub(crate) use memory_base::MemoryBase;
pub(crate) use registers::HostRegisters;
pub(crate) use run_control::RunControl;
