//! The table of docs/cost.md.

use ive_config::{Config, DEFAULT_PRESET};
use serde_json::{Value, json};

use super::{Reports, Table, heading};
use crate::model::Errors;
use crate::model_entries::CHECKS;

pub(super) fn tables(reports: &Reports) -> Vec<Table> {
    let mut lines: Vec<String> = heading(
        "Lanes, cores, registers | Options | Synthesized, mm² | Area: the chip | The worst part | \
         Power: the worst unit's worst mode | A core at rest | Its logic outside the units",
        2,
    );
    for check in CHECKS {
        let (config, errors): (Config, Errors) = (check[0].config(), Errors::at(check, reports));
        let ive_config::Chip { lanes, cores, registers, .. } = config.chip();
        let Errors {
            chip_area, part_area, unit_power, core_idle_power, rest_of_core_power, ..
        } = errors;
        let shown = [chip_area, part_area, unit_power, core_idle_power, rest_of_core_power]
            .map(|error: f64| format!("{:+.1}%", 100.0 * error));
        lines.push(format!(
            "{lanes}, {cores}, {registers} | {} | {:.3} | {}",
            options(&config),
            errors.chip_mm2,
            shown.join(" | ")
        ));
    }
    vec![("errors", lines)]
}

/// The choices in which a chip differs from the default.
fn options(config: &Config) -> String {
    let usual: Config = Config::load(DEFAULT_PRESET, &[] as &[&str]).expect("it is a preset");
    let (own, usual): (Value, Value) = (json!(config.chip()), json!(usual.chip()));
    let differing =
        own.as_object().into_iter().flatten().filter(|(key, value)| usual[key] != **value);
    let names = differing.filter_map(|(_, value)| Some(format!("`{}`", value.as_str()?)));
    names.collect::<Vec<String>>().join(", ")
}
