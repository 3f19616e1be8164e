//! What place and route finds.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::Stage;
use crate::timing::{PERIOD_PS, UNCERTAINTY_PS};

/// The version of a [`Layout`]'s JSON.
pub(super) const FORMAT: u32 = 1;

/// The figures of one module after place and route, on ASAP7 at TT and 1 GHz.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Layout {
    /// The version of this format.
    pub format: u32,
    /// The module.
    pub top: String,
    /// For a layout of some of the sysNTTU's columns, the first and the last of them.
    pub columns: Option<[usize; 2]>,
    /// The configuration's `[chip]` table.
    pub chip: serde_json::Value,
    /// SHA-256 of the Verilog of the module and of those under it.
    pub verilog_sha256: String,
    /// The version of each tool.
    pub tools: BTreeMap<String, String>,
    /// How far it was taken.
    pub stage: Stage,
    /// Setup slack.
    pub slack_ps: f64,
    /// Hold slack.
    pub hold_slack_ps: f64,
    /// Setup slack with the capacitance between wires counted twice, which bounds what crosstalk
    /// adds to each wire's load. It is known only once the wires are drawn.
    pub crosstalk_slack_ps: Option<f64>,
    /// Setup slack at SS, with any memories as at TT. Columns have none: their cells' timing is of TT.
    pub slack_ss_ps: Option<f64>,
    /// The clock at which the setup slack is zero.
    pub max_clock_mhz: f64,
    /// Broken design rules, which are known only once the wires are drawn.
    pub drc_violations: Option<usize>,
    /// Pins with a slower edge than the library allows.
    pub slew_violations: usize,
    /// Outputs with more load than the library allows.
    pub load_violations: usize,
    /// All cells and macros, with the clock tree and the well taps.
    pub cell_area_mm2: f64,
    /// The macros alone: memories, or the outlines of ready-routed array cells.
    pub macro_area_mm2: f64,
    /// The whole outline, with the space between the cells.
    pub die_area_mm2: f64,
    /// The length of all wires, from global routing on.
    pub wire_length_um: Option<f64>,
    /// The mean wire load for each pin that reads a net, without the clock's.
    pub wire_ff_per_pin: f64,
    /// OpenSTA's highest power in any mode.
    pub power_w: f64,
    /// The power in each mode that was simulated.
    pub modes: BTreeMap<String, LayoutPower>,
    /// Whether the netlist gave the golden model's results. If not, it has no workload to run.
    pub matches_golden: bool,
    /// The cells and macros before layout.
    pub synthesized_area_mm2: f64,
    /// The setup slack that synthesis expected.
    pub synthesized_slack_ps: f64,
}

/// The mean power of a layout in one mode.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LayoutPower {
    /// OpenSTA's, from the simulated activity of every pin.
    pub power_w: f64,
    /// The part of it in the clock's buffers and nets.
    pub clock_tree_w: f64,
    /// The part of it in macros.
    pub macro_w: f64,
    /// What the power model of `ive synth` gives for the same netlist, wires and activity.
    pub model_w: f64,
    /// For a whole unit, what `ive synth` gives before layout.
    pub synthesized_w: Option<f64>,
}

impl Layout {
    /// Each way in which it misses its clock or breaks a rule.
    pub fn faults(&self) -> Vec<String> {
        let counts: [(usize, &str); 3] = [
            (self.drc_violations.unwrap_or(0), "design-rule"),
            (self.slew_violations, "slew"),
            (self.load_violations, "load"),
        ];
        faults([self.slack_ps, self.hold_slack_ps], counts)
    }
}

/// The faults of a layout with these slacks for setup and hold, and these counts of violations.
pub(super) fn faults(slacks_ps: [f64; 2], counts: [(usize, &str); 3]) -> Vec<String> {
    let missed = (["setup", "hold"].into_iter().zip(slacks_ps))
        .filter(|(_, ps)| *ps < 0.0)
        .map(|(check, ps)| format!("misses {check} by {} ps", -ps));
    let broken = counts.into_iter().filter(|(count, _)| *count > 0);
    missed.chain(broken.map(|(count, kind)| format!("has {count} {kind} violations"))).collect()
}

/// A slack, rounded down so that a miss never reads as none.
pub(super) fn tenths(slack_ps: f64) -> f64 {
    (10.0 * slack_ps).floor() / 10.0
}

/// The clock at which a slack would be zero.
pub(super) fn clock_mhz(slack_ps: f64) -> f64 {
    (1e6 / (f64::from(PERIOD_PS) - slack_ps)).floor()
}

/// The committed layouts, by name.
pub fn published_layouts() -> BTreeMap<String, Layout> {
    serde_json::from_str(include_str!("../../layouts.json")).expect("synth-results wrote the file")
}

impl fmt::Display for Layout {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { top, stage, slack_ps, hold_slack_ps, cell_area_mm2, die_area_mm2, .. } = self;
        let verdict = |slack_ps: f64| -> &str { if slack_ps >= 0.0 { "met" } else { "NOT met" } };
        let columns = self.columns.map(|[first, last]| format!(", columns {first} to {last},"));
        writeln!(
            f,
            "{top}{} on ASAP7 (RVT) at TT, after stage {stage}",
            columns.unwrap_or_default()
        )?;
        writeln!(
            f,
            "setup  {} at {PERIOD_PS} ps with {UNCERTAINTY_PS} ps of uncertainty: slack {slack_ps:+.1} ps, so up to {:.0} MHz ({:+.1} ps as synthesized)",
            verdict(*slack_ps),
            self.max_clock_mhz,
            self.synthesized_slack_ps
        )?;
        for (slack_ps, case) in [
            (self.crosstalk_slack_ps, "with coupling between wires counted twice, for crosstalk"),
            (self.slack_ss_ps, "at SS, the slow corner"),
        ] {
            if let Some(slack_ps) = slack_ps {
                let mhz: f64 = clock_mhz(slack_ps);
                writeln!(f, "       slack {slack_ps:+.1} ps, so up to {mhz} MHz, {case}")?;
            }
        }
        writeln!(f, "hold   {}: slack {hold_slack_ps:+.1} ps", verdict(*hold_slack_ps))?;
        writeln!(
            f,
            "area   {cell_area_mm2:.6} mm² of cells and macros ({:.6} as synthesized), on a die of {die_area_mm2:.6}",
            self.synthesized_area_mm2
        )?;
        if let Some(length_um) = self.wire_length_um {
            writeln!(
                f,
                "wires  {length_um:.0} µm, and {:.3} fF for each pin",
                self.wire_ff_per_pin
            )?;
        }
        let rules =
            self.drc_violations.map_or("not checked yet".to_owned(), |count| count.to_string());
        writeln!(
            f,
            "faults design rules: {rules}; slews: {}; loads: {}",
            self.slew_violations, self.load_violations
        )?;
        for (mode, LayoutPower { power_w, clock_tree_w, .. }) in &self.modes {
            let [total_mw, clock_mw]: [f64; 2] =
                [power_w, clock_tree_w].map(|watts: &f64| 1e3 * watts);
            writeln!(
                f,
                "power  {total_mw:.3} mW in mode {mode}, of which the clock tree {clock_mw:.3}"
            )?;
        }
        f.write_str(match self.matches_golden {
            true => "check  the netlist gives the golden model's results in every mode",
            false => "check  NOT simulated against the golden model: only the five units, their modules, the register slice and a whole core after `place` or `cts` have workloads",
        })
    }
}
