//! From the emitted Verilog to area, timing and power on ASAP7.
//!
//! Yosys maps each distinct module once. This crate then removes inverters, buffers and sizes
//! across the hierarchy, has OpenSTA time the result, and simulates the gates for power.
//! [`Mapped::place_and_route`] takes that netlist on through OpenROAD, and [`Family::map`] counts
//! a design's resources on an FPGA.
//!
//! ```no_run
//! use ive_synth::{Design, Flow, Pdk, default_cache};
//!
//! let pdk = Pdk::open("asap7".as_ref(), None)?;
//! let config = ive_config::Config::load("tiny", &["chip.cores=2"])?;
//! let flow = Flow::new(&pdk, &default_cache())?;
//! let report = flow.map(&Design::new(&config, gen_rtl::Unit::Noc))?.report()?;
//! assert!(report.slack_ps >= 0.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod area;
mod cache;
mod design;
mod error;
mod export;
mod flow;
mod fpga;
mod library;
mod map;
mod mapped;
mod netlist;
mod optimize;
mod pnr;
mod power;
mod quoted;
mod report;
mod timing;
mod tool;

pub use cache::default_cache;
pub use design::Design;
pub use error::Error;
pub use flow::Flow;
pub use fpga::{Family, Usage};
pub use library::Pdk;
pub use mapped::Mapped;
pub use pnr::{Layout, LayoutPower, Orfs, Stage, published_layouts};
pub use power::Simulator;
pub use quoted::Quoted;
pub use report::{Item, Mode, Power, Report, published};
