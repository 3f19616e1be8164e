//! The area and power of any chip, at once and with no tool.
//!
//! SRAM is counted macro by macro, as synthesis would choose them. Logic is a sum of [terms], such
//! as so much for each cell of the array, whose costs are solved from stored synthesis results.

mod fit;
mod memories;
mod terms;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use ive_config::{Clocking, Config, DEFAULT_PRESET};

use crate::power::workload::IDLE;
use crate::{Power, Report, published};
use memories::Macros;
use terms::Part;

/// The area and power of one instance of a unit, before layout.
#[doc(hidden)]
#[derive(Clone, Debug, Default, PartialEq)]
pub struct UnitCost {
    /// All cells and macros.
    pub area_mm2: f64,
    /// Each mode's power at 1 GHz. That of `idle` is with the clock running, even if it has a gate.
    pub modes_w: BTreeMap<String, f64>,
}

impl UnitCost {
    /// What synthesis found.
    pub fn of(report: &Report) -> Self {
        let mut cost: Self = Self::of_logic(report);
        cost.area_mm2 = report.area_mm2;
        cost.modes_w.values_mut().for_each(|watts| *watts += awake(report, |power| power.sram_w));
        cost
    }

    /// The same without the insides of its macros.
    fn of_logic(report: &Report) -> Self {
        let clock_w: f64 = awake(report, |power: &Power| power.clock_w);
        let watts =
            |Power { logic_w, glitch_w, leakage_w, .. }| logic_w + glitch_w + leakage_w + clock_w;
        Self {
            area_mm2: report.area_mm2 - report.sram_area_mm2,
            modes_w: report
                .modes
                .iter()
                .map(|(name, own)| (name.clone(), watts(own.power)))
                .collect(),
        }
    }

    fn plus(mut self, times: f64, other: &Self) -> Self {
        self.area_mm2 += times * other.area_mm2;
        for (mode, watts) in &other.modes_w {
            *self.modes_w.entry(mode.clone()).or_default() += times * watts;
        }
        self
    }
}

/// A part of a unit's power that is the same in every mode, while its clock runs.
fn awake(report: &Report, part: fn(&Power) -> f64) -> f64 {
    report.modes.values().map(|mode| part(&mode.power)).fold(0.0, f64::max)
}

/// The area and power of every part of a chip, before layout.
#[doc(hidden)]
#[derive(Clone, Debug, PartialEq)]
pub struct ChipCost {
    /// The sysNTTU, the iCRTU, the EWU and the AutoU.
    pub units: [UnitCost; 4],
    /// The NoC's logic.
    pub noc: UnitCost,
    /// One core, with its units and macros.
    pub core_mm2: f64,
    /// Its macros alone.
    pub core_sram_mm2: f64,
    /// Its whole power at rest, as `ive synth` gives it.
    pub core_idle_w: f64,
    /// Of that, the clock and leakage of its logic outside its units.
    pub rest_of_core_w: f64,
    /// And the macros of its register file and buffers, each charged for a read in every cycle.
    pub memories_idle_w: f64,
}

/// How many of each unit a core has.
const COUNTS: [f64; 4] = [2.0, 1.0, 1.0, 1.0];

/// Every stored result, with the chip that it is for.
static BLOCKS: LazyLock<BTreeMap<String, (Config, Report)>> = LazyLock::new(|| {
    let small: BTreeMap<String, Report> = serde_json::from_str(include_str!("../../blocks.json"))
        .expect("synth-results wrote the file");
    let parts = [
        &terms::SYSNTTU,
        &terms::ICRTU,
        &terms::EWU,
        &terms::AUTOU,
        &terms::NOC,
        &terms::REST_OF_CORE,
    ];
    let is_used = |name: &str| parts.iter().any(|part: &&Part| part.blocks.contains(&name));
    let all = published().into_iter().chain(small).filter(|(name, _)| is_used(name));
    all.map(|(name, report)| (name, (config_of(&report), report))).collect()
});

/// A report keeps only its `[chip]` table, so the workloads of the lean presets are known by that.
fn config_of(report: &Report) -> Config {
    let table = report.chip.as_object().into_iter().flatten();
    let settings: Vec<String> = table.map(|(key, value)| format!("chip.{key}={value}")).collect();
    let own: Config = Config::load_for(DEFAULT_PRESET, &settings, |key| key.starts_with("chip."))
        .expect("a chip that was synthesized is valid");
    let presets =
        ["lean", "lean-routed"].map(|name| Config::load(name, &[""; 0]).expect("it is a preset"));
    presets.into_iter().find(|preset: &Config| preset.chip() == own.chip()).unwrap_or(own)
}

/// What `cost` of the part's blocks implies for this chip.
fn estimate(part: &Part, config: &Config, cost: impl Fn(&Config, &Report) -> UnitCost) -> UnitCost {
    let blocks: Vec<&(Config, Report)> = part.blocks.iter().map(|name| &BLOCKS[*name]).collect();
    let configs: Vec<&Config> = blocks.iter().map(|(config, _)| config).collect();
    let weighted = fit::weights(part, &configs, config).into_iter().zip(blocks);
    weighted.fold(UnitCost::default(), |sum, (weight, (own, report))| {
        sum.plus(weight, &cost(own, report))
    })
}

fn logic(part: &Part, config: &Config) -> UnitCost {
    estimate(part, config, |_, report: &Report| UnitCost::of_logic(report))
}

fn units_logic(config: &Config) -> [UnitCost; 4] {
    [&terms::SYSNTTU, &terms::ICRTU, &terms::EWU, &terms::AUTOU].map(|part| logic(part, config))
}

/// What these units add to a core at rest.
fn at_rest(config: &Config, units: &[UnitCost; 4]) -> UnitCost {
    let all =
        units.iter().zip(COUNTS).fold(UnitCost::default(), |all, (unit, n)| all.plus(n, unit));
    let idle_w: f64 = if config.chip().clock == Clocking::Gated { 0.0 } else { all.modes_w[IDLE] };
    UnitCost { area_mm2: all.area_mm2, modes_w: [(IDLE.to_owned(), idle_w)].into() }
}

fn rest_of_core(config: &Config, core: &Report, units_logic: &[UnitCost; 4]) -> UnitCost {
    UnitCost::of_logic(core).plus(-1.0, &at_rest(config, units_logic))
}

impl ChipCost {
    /// The model's figures.
    pub fn modelled(config: &Config) -> Self {
        let rest: UnitCost =
            estimate(&terms::REST_OF_CORE, config, |own: &Config, core: &Report| {
                rest_of_core(own, core, &units_logic(own))
            });
        // The library gives every size of macro the same energy. In `lean` the AutoU's are asleep.
        let macros = |block: &str, of: fn(&Config) -> Macros| -> (f64, f64) {
            let (own, report): &(Config, Report) = &BLOCKS[block];
            let each_w: f64 = awake(report, |power| power.sram_w) / of(own).count as f64;
            (of(config).area_mm2, each_w * of(config).count as f64)
        };
        let (memories_mm2, memories_idle_w) = macros("core-lean", Macros::outside_units);
        let (autou_mm2, autou_w) = macros("autou", Macros::of_autou);
        let mut units: [UnitCost; 4] = units_logic(config);
        let [.., autou] = &mut units;
        autou.area_mm2 += autou_mm2;
        autou.modes_w.values_mut().for_each(|watts: &mut f64| *watts += autou_w);
        let logic_and_units: UnitCost = at_rest(config, &units).plus(1.0, &rest);
        Self {
            units,
            noc: logic(&terms::NOC, config),
            core_mm2: logic_and_units.area_mm2 + memories_mm2,
            core_sram_mm2: memories_mm2 + autou_mm2,
            core_idle_w: logic_and_units.modes_w[IDLE] + memories_idle_w,
            rest_of_core_w: rest.modes_w[IDLE],
            memories_idle_w,
        }
    }

    /// The same figures from the synthesis of each part.
    pub fn synthesized(units: [&Report; 4], noc: &Report, core: &Report) -> Self {
        let rest: UnitCost = rest_of_core(&config_of(core), core, &units.map(UnitCost::of_logic));
        let [core_idle, autou_idle]: [Power; 2] = [core, units[3]].map(|own| own.modes[IDLE].power);
        Self {
            units: units.map(UnitCost::of),
            noc: UnitCost::of(noc),
            core_mm2: core.area_mm2,
            core_sram_mm2: core.sram_area_mm2,
            core_idle_w: core_idle.power_w,
            rest_of_core_w: rest.modes_w[IDLE],
            memories_idle_w: core_idle.sram_w - autou_idle.sram_w,
        }
    }
}
