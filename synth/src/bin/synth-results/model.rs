//! The cost model against synthesis.

use std::collections::BTreeMap;

use ive_synth::{ChipCost, Report, UnitCost};

use crate::entries::Entry;
use crate::model_entries::{BLOCKS, CHECKS, Check};
use crate::store::{MODEL_BLOCKS, MODEL_CHECKS, Store};

/// Each of the model's files, with what belongs in it.
pub(crate) fn stores() -> [(Store, &'static [Entry]); 2] {
    [(MODEL_BLOCKS, BLOCKS), (MODEL_CHECKS, CHECKS.as_flattened())]
}

/// A report without the breakdowns, which the model has no use for.
pub(crate) fn brief(mut report: Report) -> Report {
    (report.parts, report.modules, report.cells) = Default::default();
    report
}

/// How far the model is from synthesis at one chip: modelled ÷ synthesized − 1.
pub(crate) struct Errors {
    pub(crate) chip_mm2: f64,
    /// All cores and the NoC's logic.
    pub(crate) chip_area: f64,
    /// The worst of the units, the NoC and the core's logic without its macros.
    pub(crate) part_area: f64,
    /// The worst of every unit's and the NoC's every mode.
    pub(crate) unit_power: f64,
    pub(crate) core_idle_power: f64,
    /// The logic outside the units, without the macros that dwarf it.
    pub(crate) rest_of_core_power: f64,
}

impl Errors {
    pub(crate) fn at(check: &Check, reports: &BTreeMap<String, Report>) -> Self {
        let [sysnttu, icrtu, ewu, autou, noc, core] = check.map(|entry| &reports[entry.name]);
        let config = check[0].config();
        let truth: ChipCost = ChipCost::synthesized([sysnttu, icrtu, ewu, autou], noc, core);
        let model: ChipCost = ChipCost::modelled(&config);
        let chip_mm2 =
            |cost: &ChipCost| config.chip().cores as f64 * cost.core_mm2 + cost.noc.area_mm2;
        let parts = |cost: &ChipCost| [&cost.units[..], std::slice::from_ref(&cost.noc)].concat();
        let worst = |figures: &dyn Fn(&ChipCost) -> Vec<f64>| -> f64 {
            let errors = figures(&model).into_iter().zip(figures(&truth)).map(|(m, t)| m / t - 1.0);
            errors.max_by(|a, b| a.abs().total_cmp(&b.abs())).expect("there is a figure")
        };
        Self {
            chip_mm2: chip_mm2(&truth),
            chip_area: worst(&|cost| vec![chip_mm2(cost)]),
            part_area: worst(&|cost| {
                let areas = parts(cost).into_iter().map(|part: UnitCost| part.area_mm2);
                areas.chain([cost.core_mm2 - cost.core_sram_mm2]).collect()
            }),
            unit_power: worst(&|cost| {
                parts(cost).into_iter().flat_map(|part| part.modes_w.into_values()).collect()
            }),
            core_idle_power: worst(&|cost| vec![cost.core_idle_w]),
            rest_of_core_power: worst(&|cost| vec![cost.rest_of_core_w]),
        }
    }
}
