//! The chip as its host sees it: the registers, and starting and ending a run.

mod bus_settings;
mod lite_port;
mod registers;
mod run_control;

pub(crate) use bus_settings::BusSettings;
pub(crate) use registers::HostRegisters;
pub(crate) use run_control::RunControl;
