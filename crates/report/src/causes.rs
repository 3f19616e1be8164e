//! What a run shows about its own figures, in words.

use ive_compiler::Step;
use ive_sim::{Energy, Outcome, Resource};

use crate::table::{number, percent};

fn list(part: impl Fn(Step) -> Option<String>) -> String {
    Step::ALL.into_iter().filter_map(part).collect::<Vec<String>>().join("; ")
}

/// Where a batch's time goes, and what is busiest then.
pub(crate) fn limits(outcome: &Outcome) -> String {
    if outcome.utilisation[&Resource::Pcie] >= 1.0 {
        return "The chip waits for the PCIe link, which is always busy.".to_owned();
    }
    list(|step: Step| {
        let share: f64 = outcome.activity[step].cycles as f64 / outcome.cycles as f64;
        let (busiest, used) =
            outcome.step_utilisation[step].iter().max_by(|a, b| a.1.total_cmp(b.1))?;
        let used: String = percent(*used);
        (share > 0.0).then(|| {
            format!("{step} takes {} of the time, with the {busiest} {used} busy", percent(share))
        })
    }) + "."
}

/// How each step's time changes from one run to another.
pub(crate) fn changes(from: &Outcome, to: &Outcome) -> String {
    list(|step: Step| {
        let [from, to]: [String; 2] = [from, to].map(|outcome| number(1e3 * outcome.seconds[step]));
        Some(format!("{step} goes from {from} to {to} ms"))
    }) + "."
}

/// Where a query's energy goes.
pub(crate) fn spending(energy: &Energy) -> String {
    let [logic, sram, dram]: [String; 3] =
        [energy.logic_j, energy.sram_and_wires_j(), energy.dram_j]
            .map(|joules: f64| percent(joules / energy.total_j));
    format!("Logic takes {logic}, SRAM and wires {sram}, and DRAM {dram}.")
}
