//! What IVE's hardware is written with: registers, memories and buses for RustHDL, an emitter that
//! prints a design as Verilog, and a [`Recorder`] that simulates one in a test.
//!
//! A *block* is a struct that derives `LogicBlock` and has a [`Name`]. Its fields are its ports and
//! parts, and its *kernel*, a method marked `#[hdl_gen]`, wires them together. Its sizes may be
//! chosen at run time, through [`Bus`], [`Narrow`] and [`Param`]. That makes it a dialect of RustHDL:
//! print it with [`emit()`], since RustHDL's own `generate_verilog` cannot.
//!
//! ```
//! use ive_hdl::prelude::*;
//!
//! #[derive(Clone, LogicBlock)]
//! struct Reverse {
//!     name: Name,
//!     top: Param,
//!     x: Bus<In>,
//!     y: Bus<Out>,
//! }
//!
//! impl Logic for Reverse {
//!     #[hdl_gen]
//!     fn update(&mut self) {
//!         for i in 0..self.x.lanes() {
//!             self.y[i].next = self.x[self.top.val() - i].val();
//!         }
//!     }
//! }
//!
//! let name = Name::new("reverse", "Reverses the lanes.");
//! let block = Reverse { name, top: Param::new(1), x: Bus::new(2), y: Bus::new(2) };
//! assert!(ive_hdl::emit(&block)?.modules[0].verilog.contains("y = {x[27:0], x[55:28]};"));
//! # Ok::<(), ive_hdl::Error>(())
//! ```

// The derive names this crate.
extern crate self as ive_hdl;

mod clock_gate;
mod cooldown;
mod copies;
mod delay;
mod diagram;
mod emit;
mod fifo;
mod lanes;
mod meta;
mod net;
mod recorder;
mod repack;
mod rom;
mod shared;
mod simulate;
mod sleep;
mod slots;
mod sram;
mod transpose;

pub use clock_gate::ClockGate;
pub use cooldown::Cooldown;
pub use copies::Copies;
pub use delay::{Delay, ResetDelay};
pub use diagram::Diagram;
pub use emit::{Design, Error, GENERATED_MARK, Module, Port, PortDirection, emit, emit_bare};
pub use fifo::Fifo;
pub use lanes::{Bus, Lane, Lanes};
pub use meta::{Name, Param, show_docs, show_group};
pub use net::{Narrow, Net};
pub use recorder::Recorder;
pub use repack::Repack;
pub use rom::Rom;
pub use shared::Shared;
pub use simulate::{settle, tick};
pub use sleep::Sleep;
pub use sram::Sram;
pub use transpose::Transpose;

/// One residue.
pub type Word = rust_hdl::prelude::Bits<{ ive_config::WORD_BITS }>;

/// A struct expression in which the fields named after the `;` take their defaults.
#[macro_export]
macro_rules! build {
    ($type:ident { $($field:ident $(: $value:expr)?),*; $($plain:ident),* }) => {
        $type { $($field $(: $value)?,)* $($plain: Default::default()),* }
    };
}

/// Everything that a file of hardware needs.
pub mod prelude {
    pub use ive_hdl_derive::{LogicBlock, LogicGroup};
    pub use rust_hdl::prelude::{
        Bit, Bits, Block, Clock, Constant, In, LiteralType, Local, Logic, LogicInterface,
        LogicJoin, LogicLink, LogicState, LogicStruct, Out, Signal, Synth, ToBits, TypeDescriptor,
        TypeField, TypeKind, VCDValue, VerilogLiteral, ast, bit_cast, bits, block, clock, clog2,
        dff_setup, hdl_gen, logic, probe, synth, type_descriptor,
    };

    pub use crate::{Bus, Delay, Name, Narrow, Param, ResetDelay, Shared, Word, build};
}
