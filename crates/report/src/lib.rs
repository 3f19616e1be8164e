//! Reruns the IVE paper's evaluation, and sets each of our figures beside the paper's.
//!
//! A [`Report`] has one section for each of the paper's experiments; [`sections()`] names them. Times
//! come from `ive-sim`, and area and power from the results that `ive-synth` has built in, so no
//! outside tool is needed. Every figure says how it was obtained. `ive report` is this crate as a
//! command.
//!
//! ```
//! // The section on area runs no simulation, so it is quick. All of them take minutes.
//! let config = ive_config::Config::load("paper", &[] as &[&str])?;
//! let report = ive_report::Report::new(&config, |section| section == "area")?;
//! assert!(report.to_html().contains("Area: one core"));
//!
//! let data: serde_json::Value = serde_json::from_str(&report.to_json())?;
//! let first = &data["sections"][0]["rows"][0];
//! assert_eq!(first["label"], "Area: Two sysNTTUs");
//! assert_eq!(first["basis"], "synthesized");
//! println!("ours is {} mm², and the paper's {}", first["ours"], first["paper"]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The crate's program, `report-results`, writes the manual's tables from such a report.

mod causes;
mod chart;
mod cost;
mod html;
mod lab;
mod scatter;
mod sections;
mod silicon;
mod table;

use std::num::NonZeroU64;

use ive_config::Config;
use ive_sim::{Outcome, Workload};
use serde::Serialize;

use chart::Chart;
use lab::{Conditions, Lab};
use table::{Basis, Row};

pub use cost::{Area, energy, floorplan_mhz, layout_mhz, unresting_sram_j};
pub use scatter::{Mark, Scatter};

const GENERATOR: &str = "ive report";

/// What gives a workload's outcome: the simulator, or a store of its earlier runs.
pub type Simulate<'a> = dyn Fn(&Workload) -> Result<Outcome, ive_sim::Error> + Sync + 'a;

/// Why there is no report.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A workload cannot be simulated on this configuration.
    #[error(transparent)]
    Simulation(#[from] ive_sim::Error),
    /// A database cannot be laid out or served on this configuration.
    #[error(transparent)]
    Protocol(#[from] ive_pir::Error),
    /// The CPU baseline has no threads.
    #[error("cannot start threads: {0}; name the other sections with --only")]
    Threads(#[from] rayon::ThreadPoolBuildError),
    /// The CPU baseline's smallest database does not fit.
    #[error("the CPU baseline needs 1.3 GB of memory; name the other sections with --only")]
    Memory,
    /// A variation of the configuration is not allowed.
    #[error(transparent)]
    Config(#[from] ive_config::Error),
    /// The configuration's hardware has not been synthesized.
    #[error(
        "there are no committed synthesis results for this chip's {0}; report on `paper`, `paper-plus`, `lean` or `lean-routed`, or use `ive sweep`"
    )]
    NotSynthesized(gen_rtl::Unit),
}

/// One part of the evaluation.
#[derive(Serialize)]
struct Section {
    name: &'static str,
    title: &'static str,
    /// How the figures were obtained.
    method: String,
    /// The memory models of its runs.
    memory_models: Vec<String>,
    /// DRAMsim3 timed some of its runs from samples.
    sampled: bool,
    rows: Vec<Row>,
    charts: Vec<Chart>,
}

/// The whole evaluation of one configuration.
#[derive(Serialize)]
pub struct Report {
    generator: &'static str,
    format: u32,
    config: Config,
    /// What timed the HBM: `ideal` or `dramsim3`.
    memory_model: String,
    shrink: u64,
    sections: Vec<Section>,
}

/// The names of the sections, in order.
pub fn sections() -> impl Iterator<Item = &'static str> {
    sections::ALL.iter().map(|(name, ..)| *name)
}

impl Report {
    /// Runs the sections whose names are wanted, with a progress bar.
    pub fn new(config: &Config, is_wanted: impl Fn(&str) -> bool) -> Result<Self, Error> {
        Self::with(config, is_wanted, NonZeroU64::MIN, &|workload| {
            ive_sim::simulate(workload, &mut ())
        })
    }

    /// The same, with every database `shrink` times smaller, and with outcomes from `simulate`. A
    /// shrunken report shows none of the paper's figures.
    pub fn with(
        config: &Config,
        is_wanted: impl Fn(&str) -> bool,
        shrink: NonZeroU64,
        simulate: &Simulate,
    ) -> Result<Self, Error> {
        let wanted: Vec<_> = sections::ALL.iter().filter(|(name, ..)| is_wanted(name)).collect();
        let lab: Lab = Lab::new(config, shrink.get(), simulate)?;
        let progress = ive_cli::progress_bar("Simulating", wanted.len() as u64);
        let mut sections: Vec<Section> = Vec::new();
        for &(name, title, run) in wanted {
            progress.set_message(name);
            let sections::Findings { mut method, mut rows, mut charts } = run(&lab)?;
            let Conditions { memory_models, sampled, noise } = lab.conditions();
            if sampled {
                method += " Long runs are timed from samples.";
            }
            method += &noise;
            if lab.shrink > 1 && !memory_models.is_empty() {
                method += &format!(" Every database is {shrink} times smaller than its name says.");
                rows.retain(|row: &Row| row.basis != Basis::Rescaled);
                rows.iter_mut()
                    .for_each(|row| (row.paper, row.ratio, row.cause) = (None, None, None));
                charts.iter_mut().for_each(Chart::drop_the_papers);
            }
            sections.push(Section { name, title, method, memory_models, sampled, rows, charts });
            progress.inc(1);
        }
        let (memory_model, shrink): (String, u64) = (config.hbm().model.to_string(), lab.shrink);
        Ok(Self {
            generator: GENERATOR,
            format: 1,
            config: config.clone(),
            memory_model,
            shrink,
            sections,
        })
    }

    /// The first plot, as SVG.
    pub fn first_plot(&self) -> Option<String> {
        self.sections.iter().flat_map(|section: &Section| &section.charts).next().map(Chart::to_svg)
    }

    /// Whether `bytes`, the start of a file, are those of a report in either form.
    pub fn has_heading(bytes: &[u8]) -> bool {
        String::from_utf8_lossy(bytes).contains(&format!("\"{GENERATOR}\""))
    }

    /// All of its data.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report is plain data") + "\n"
    }
}
