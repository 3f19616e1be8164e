//! What synthesis finds.

use std::collections::BTreeMap;
use std::fmt;

use ive_config::Config;
use serde::{Deserialize, Serialize};

use crate::power::workload::IDLE;
use crate::timing::{PERIOD_PS, UNCERTAINTY_PS};

/// The version of a [`Report`]'s JSON.
pub(crate) const FORMAT: u32 = 1;

/// How many kinds of cell the text form lists.
const LISTED_CELLS: usize = 8;

/// The pre-layout figures of one instance of a module, on ASAP7 at 1 GHz.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The version of this format.
    pub format: u32,
    /// The module.
    pub top: String,
    /// The configuration's `[chip]` table.
    pub chip: serde_json::Value,
    /// The primes, if they are not the chip's.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub primes: Vec<u32>,
    /// SHA-256 of the Verilog of the module and of those under it.
    pub verilog_sha256: String,
    /// The version of each tool.
    pub tools: BTreeMap<String, String>,
    /// All cells and macros.
    pub area_mm2: f64,
    /// The macros alone.
    pub sram_area_mm2: f64,
    /// The time that the slowest path has to spare in a cycle, with an estimate of the wires. It is
    /// at the corner TT: typical transistors, voltage and temperature.
    pub slack_ps: f64,
    /// The same at the corner SS: slow transistors, low voltage and high temperature.
    pub slack_ss_ps: f64,
    /// Where the worst path at TT starts and ends.
    pub critical_path: [String; 2],
    /// The highest power of any mode.
    pub power_w: f64,
    /// Power and energy in each mode that was simulated.
    pub modes: BTreeMap<String, Mode>,
    /// The area of each module that the top one instantiates, with all that is under it. The top's own
    /// gates are listed under its own name.
    pub parts: BTreeMap<String, Item>,
    /// The area of each module that was mapped on its own, leaving out any such module under it.
    pub modules: BTreeMap<String, Item>,
    /// The area by library cell.
    pub cells: BTreeMap<String, Item>,
}

/// Some instances of one thing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Item {
    /// How many.
    pub count: usize,
    /// Their area together.
    pub area_um2: f64,
}

/// Operations of one kind, back to back.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Mode {
    /// What one operation is.
    pub operation: String,
    /// Cycles from one to the next.
    pub operation_cycles: usize,
    /// All the energy of those cycles, clock and leakage included.
    pub energy_pj: f64,
    /// The mean power.
    #[serde(flatten)]
    pub power: Power,
}

/// Mean power at TT and 1 GHz, without wires or a clock tree.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Power {
    /// The sum of the rest.
    pub power_w: f64,
    /// Nets that end a cycle with a new value.
    pub logic_w: f64,
    /// Toggles that are undone within the cycle.
    pub glitch_w: f64,
    /// The clock pins of flip-flops, clock gates and macros.
    pub clock_w: f64,
    /// The insides of macros, in every cycle in which they are clocked.
    pub sram_w: f64,
    /// Leakage of the standard cells. The macros' files give none.
    pub leakage_w: f64,
}

impl Power {
    pub(crate) fn new(
        logic_w: f64,
        glitch_w: f64,
        clock_w: f64,
        sram_w: f64,
        leakage_w: f64,
    ) -> Self {
        let parts: [f64; 5] = [logic_w, glitch_w, clock_w, sram_w, leakage_w];
        let [logic_w, glitch_w, clock_w, sram_w, leakage_w]: [f64; 5] = parts.map(rounded);
        Self { power_w: rounded(parts.iter().sum()), logic_w, glitch_w, clock_w, sram_w, leakage_w }
    }
}

impl Mode {
    /// An `operation` every `operation_cycles` cycles, at this `power`.
    pub(crate) fn new(operation: String, operation_cycles: usize, power: Power) -> Self {
        let energy_pj: f64 =
            rounded(power.power_w * f64::from(PERIOD_PS) * operation_cycles as f64);
        Self { operation, operation_cycles, energy_pj, power }
    }
}

/// The committed reports of the `paper` preset, by name: each unit's, and the ablations'.
pub fn published() -> BTreeMap<String, Report> {
    serde_json::from_str(include_str!("../results.json")).expect("synth-results wrote the file")
}

pub(crate) fn chip_table(config: &Config) -> serde_json::Value {
    serde_json::json!(config.chip())
}

/// `value` to six significant digits, which keeps the order of a sum out of the results.
pub(crate) fn rounded(value: f64) -> f64 {
    format!("{value:.5e}").parse().unwrap_or(value)
}

impl Report {
    /// Why a memory's power at rest is more than the simulator's.
    fn note_on_resting_macros(&self) -> Option<String> {
        let Power { power_w, sram_w, .. } = self.modes.get(IDLE)?.power;
        (sram_w > power_w / 2.0).then(|| {
            format!(
                "{sram_w:.4} W of the power at rest is SRAM, since the library charges a macro in every cycle, selected or not; \
                 `ive sim` charges the register file and the buffers only for their accesses"
            )
        })
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self {
            top,
            area_mm2,
            sram_area_mm2,
            slack_ps,
            slack_ss_ps,
            critical_path: [from, to],
            ..
        } = self;
        let verdict: &str = if *slack_ps >= 0.0 { "met" } else { "NOT met" };
        writeln!(f, "{top} on ASAP7 (RVT), before layout")?;
        writeln!(f, "area   {area_mm2:.6} mm², of which SRAM {sram_area_mm2:.6}")?;
        writeln!(
            f,
            "setup  {verdict} at {PERIOD_PS} ps with {UNCERTAINTY_PS} ps of uncertainty: slack {slack_ps:+.1} ps at TT, {slack_ss_ps:+.1} ps at SS"
        )?;
        write!(f, "       worst path from {from} to {to}")?;
        for (name, Mode { operation, energy_pj, power, .. }) in &self.modes {
            write!(
                f,
                "\npower  {:.4} W in mode {name}: {energy_pj:.1} pJ for {operation}",
                power.power_w
            )?;
        }
        if let Some(note) = self.note_on_resting_macros() {
            write!(f, "\n       {note}")?;
        }
        for (title, items, most) in
            [("part", &self.parts, usize::MAX), ("cell", &self.cells, LISTED_CELLS)]
        {
            let mut items: Vec<(&String, &Item)> = items.iter().collect();
            items.sort_by(|a, b| b.1.area_um2.total_cmp(&a.1.area_um2));
            write!(f, "\n\n{title:<28}{:>9}{:>13}{:>8}", "count", "µm²", "share")?;
            for (name, Item { count, area_um2 }) in items.into_iter().take(most) {
                let share: f64 = area_um2 / area_mm2 * 1e-4;
                write!(f, "\n{name:<28}{count:>9}{area_um2:>13.1}{share:>7.1}%")?;
            }
        }
        Ok(())
    }
}
