//! Any Verilog, as a Verilator model that Rust can clock.
//!
//! A [`Design`] is built into a [`Model`], a shared object cached by content. A model powers on
//! as any number of independent [`Simulation`]s, on any threads. A model may also be [`Linked`]
//! into the program when that is built.

#![expect(unsafe_code, reason = "a model is C++, loaded at run time")]

mod cache;
mod compile;
mod design;
mod header;
mod instrument;
mod linked;
mod model;
mod pin;
mod sharing;
mod simulation;
mod toolchain;
mod verilate;
mod waveform;

pub use design::{Block, Design};
pub use instrument::Instrument;
pub use linked::Linked;
pub use model::{BuildOptions, Model};
pub use pin::{Input, Output};
pub use simulation::Simulation;
pub(crate) use toolchain::Toolchain;
pub use waveform::VcdRequest;
