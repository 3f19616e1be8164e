//! Finds the area, speed and power of the IVE chip's Verilog on ASAP7, an open 7 nm cell library.
//!
//! Yosys turns each distinct module into library cells, once. This crate then removes inverters,
//! adds buffers and resizes gates across the modules, has OpenSTA time the result, and simulates
//! the gates for power. [`Mapped::place_and_route`] takes that netlist on through OpenROAD, and
//! [`Family::map`] counts a design's resources on an FPGA.
//!
//! The results that the manual shows are built in, and need no tool. Each has a hash of the Verilog
//! that it is for:
//!
//! ```
//! use ive_synth::{Design, published};
//!
//! let config = ive_config::Config::load("paper", &[] as &[&str])?;
//! let ewu = &published()["ewu"];
//! assert_eq!(ewu.verilog_sha256, Design::new(&config, gen_rtl::Unit::Ewu).verilog_sha256());
//! println!("{} mm², with {} ps to spare at 1 GHz", ewu.area_mm2, ewu.slack_ps);
//! # Ok::<(), ive_config::Error>(())
//! ```
//!
//! A run of your own needs Yosys, OpenSTA and the library, which `scripts/fetch-asap7.sh` fetches:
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
//!
//! In the repository, `docs/synthesis.md` and `docs/layout.md` have the method.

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
mod model;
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
pub use model::{ChipCost, UnitCost};
pub use pnr::{
    Arrangement, Floorplan, Layout, LayoutPower, Orfs, Stage, WireEnergy, published_floorplans,
    published_layouts,
};
pub use power::Simulator;
pub use quoted::Quoted;
pub use report::{Item, Mode, Power, Report, published};
