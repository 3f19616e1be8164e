//! What the floorplan of a core finds.

use std::collections::BTreeMap;
use std::fmt;

use ive_config::Config;
use serde::{Deserialize, Serialize};

use crate::Stage;
use crate::pnr::layout::{clock_mhz, faults};
use crate::report::chip_table;
use crate::timing::{PERIOD_PS, UNCERTAINTY_PS};

/// The version of a [`Floorplan`]'s JSON.
pub(super) const FORMAT: u32 = 1;

/// The figures of a core's top level, in which its units and the slices of its register file are
/// outlines. They are on ASAP7 at TT and 1 GHz, with wires estimated from the cells' places.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Floorplan {
    /// The version of this format.
    pub format: u32,
    /// The configuration's `[chip]` table.
    pub chip: serde_json::Value,
    /// SHA-256 of the core's Verilog.
    pub verilog_sha256: String,
    /// The version of each tool.
    pub tools: BTreeMap<String, String>,
    /// How far it was taken.
    pub stage: Stage,
    /// Setup slack.
    pub slack_ps: f64,
    /// The clock at which that is zero.
    pub max_clock_mhz: f64,
    /// Where the worst path starts and ends.
    pub critical_path: [String; 2],
    /// Hold slack, once there is a clock tree.
    pub hold_slack_ps: Option<f64>,
    /// Setup slack at SS, once there is a clock tree. The blocks' times are scaled as a routed cell's are.
    pub slack_ss_ps: Option<f64>,
    /// When the clock reaches the first register and the last, once there is a tree.
    pub clock_latency_ps: Option<[f64; 2]>,
    /// The wires for which global routing found no room, if it has run.
    pub overflow: Option<usize>,
    /// Pins with a slower edge than the library allows.
    pub slew_violations: usize,
    /// Outputs with more load than the library allows.
    pub load_violations: usize,
    /// The die's width and height.
    pub die_um: [f64; 2],
    /// The whole outline.
    pub die_area_mm2: f64,
    /// All cells and macros, with those inside the blocks.
    pub cell_area_mm2: f64,
    /// The cells between the blocks.
    pub cells: usize,
    /// Of those, the buffers, with the clock tree's.
    pub buffers: usize,
    /// The length of their wires, without the clock's.
    pub wire_length_um: f64,
    /// What those wires cost.
    pub wire_energy: WireEnergy,
}

/// The energy of the wires between a core's blocks and of their buffers, with random data.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct WireEnergy {
    /// For a cycle's work: `ntt`, `gemm`, `icrtu`, `ewu`, `autou`, `noc`, or a row's `load` or `store`.
    pub beat_pj: BTreeMap<String, f64>,
    /// For a bit to go a millimetre.
    pub bit_fj_per_mm: f64,
}

impl Floorplan {
    /// Whether `config` has the same `[chip]` table, but for the clock and what lies between the cores.
    #[doc(hidden)]
    pub fn is_of(&self, config: &Config) -> bool {
        let table: serde_json::Value = chip_table(config);
        table.as_object().into_iter().flatten().all(|(key, value)| {
            ["mhz", "cores", "noc_stages"].contains(&key.as_str()) || self.chip[key] == *value
        })
    }

    /// The clock at which the slack at SS is zero.
    pub fn max_clock_ss_mhz(&self) -> Option<f64> {
        self.slack_ss_ps.map(clock_mhz)
    }

    /// Each way in which it misses its clock or breaks a rule.
    pub fn faults(&self) -> Vec<String> {
        let counts: [(usize, &str); 3] = [
            (self.overflow.unwrap_or(0), "overflow"),
            (self.slew_violations, "slew"),
            (self.load_violations, "load"),
        ];
        faults([self.slack_ps, self.hold_slack_ps.unwrap_or(0.0)], counts)
    }
}

/// The committed floorplans, by name.
pub fn published_floorplans() -> BTreeMap<String, Floorplan> {
    serde_json::from_str(include_str!("../../../floorplans.json"))
        .expect("synth-results wrote the file")
}

impl fmt::Display for Floorplan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            stage,
            slack_ps,
            max_clock_mhz,
            critical_path: [from, to],
            die_um: [width, height],
            ..
        } = self;
        let verdict = |slack_ps: f64| -> &str { if slack_ps >= 0.0 { "met" } else { "NOT met" } };
        writeln!(f, "The top level of ive_core on ASAP7 (RVT) at TT, after stage {stage}")?;
        writeln!(
            f,
            "setup  {} at {PERIOD_PS} ps with {UNCERTAINTY_PS} ps of uncertainty: slack {slack_ps:+.1} ps, so up to {max_clock_mhz} MHz",
            verdict(*slack_ps)
        )?;
        writeln!(f, "       from {from} to {to}")?;
        if let (Some(slow_ps), Some(hold_ps), Some([first, last])) =
            (self.slack_ss_ps, self.hold_slack_ps, self.clock_latency_ps)
        {
            writeln!(
                f,
                "       slack {slow_ps:+.1} ps, so up to {} MHz, at SS, the slow corner",
                clock_mhz(slow_ps)
            )?;
            writeln!(f, "hold   {}: slack {hold_ps:+.1} ps", verdict(hold_ps))?;
            writeln!(f, "clock  reaches the registers after {first:.0} to {last:.0} ps")?;
        }
        writeln!(
            f,
            "area   {:.3} mm² of cells and macros, on a die of {width:.0} × {height:.0} µm: {:.3} mm²",
            self.cell_area_mm2, self.die_area_mm2
        )?;
        writeln!(
            f,
            "wires  {:.1} m between {} cells, of which {} are buffers",
            1e-6 * self.wire_length_um,
            self.cells,
            self.buffers
        )?;
        let overflow = self.overflow.map_or("not routed yet".to_owned(), |count| count.to_string());
        write!(
            f,
            "faults overflow: {overflow}; slews: {}; loads: {}",
            self.slew_violations, self.load_violations
        )
    }
}
