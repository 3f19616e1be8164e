//! The tables of a core's top level.

use std::collections::BTreeMap;

use ive_synth::{Arrangement, Floorplan};

use super::{Table, heading};
use crate::entries::{Entry, PLANNED};

pub(super) fn tables(plans: &BTreeMap<String, Floorplan>) -> Vec<Table> {
    let planned: Vec<&Floorplan> = PLANNED.iter().map(|entry: &Entry| &plans[entry.name]).collect();
    let last: usize = PLANNED.len() - 1;
    vec![
        ("figures", figures(&planned)),
        ("energy", energy(planned[last])),
        ("chip", chip(&PLANNED[last], planned[last])),
    ]
}

fn figures(plans: &[&Floorplan]) -> Vec<String> {
    let names: Vec<String> =
        PLANNED.iter().map(|entry: &Entry| format!("`{}`", entry.name)).collect();
    let mut lines: Vec<String> = heading(&format!("Figure | {}", names.join(" | ")), 1);
    let mut line = |title: &str, figure: fn(&Floorplan) -> Option<String>| {
        let cells: Vec<String> =
            plans.iter().map(|plan| figure(plan).unwrap_or_default()).collect();
        lines.push(format!("{title} | {}", cells.join(" | ")));
    };
    line("Last stage", |plan| Some(format!("`{}`", plan.stage)));
    line("Setup slack at 1 GHz, ps", |plan| Some(format!("{:+.1}", plan.slack_ps)));
    line("**Highest clock, MHz**", |plan| Some(format!("**{}**", plan.max_clock_mhz)));
    line("Highest clock at SS, MHz", |plan| plan.max_clock_ss_mhz().map(|mhz| mhz.to_string()));
    line("Hold slack, ps", |plan| plan.hold_slack_ps.map(|ps| format!("{ps:+.1}")));
    line("The clock's latency, ps", |plan| {
        plan.clock_latency_ps.map(|[first, last]| format!("{first:.0} to {last:.0}"))
    });
    line("Overflow in global routing", |plan| plan.overflow.map(|count| count.to_string()));
    line("Violations of slew and load", |plan| {
        Some((plan.slew_violations + plan.load_violations).to_string())
    });
    line("Die, µm", |plan| Some(format!("{} × {}", plan.die_um[0], plan.die_um[1])));
    line("Die, mm²", |plan| Some(format!("{:.2}", plan.die_area_mm2)));
    line("Cells and macros, with those in the blocks, mm²", |plan| {
        Some(format!("{:.3}", plan.cell_area_mm2))
    });
    line("Cells in the hall, thousands", |plan| Some((plan.cells / 1000).to_string()));
    line("Of which buffers", |plan| Some((plan.buffers / 1000).to_string()));
    line("Wire in the hall, m", |plan| Some(format!("{:.1}", 1e-6 * plan.wire_length_um)));
    lines
}

fn energy(plan: &Floorplan) -> Vec<String> {
    let (works, costs): (Vec<String>, Vec<String>) = plan
        .wire_energy
        .beat_pj
        .iter()
        .map(|(work, pj)| (format!("`{work}`"), format!("{pj:.0}")))
        .unzip();
    let mut lines: Vec<String> =
        heading(&format!("Work | {} | A bit for 1 mm", works.join(" | ")), 1);
    lines.push(format!(
        "pJ | {} | {:.4}",
        costs.join(" | "),
        1e-3 * plan.wire_energy.bit_fj_per_mm
    ));
    lines
}

fn chip(entry: &Entry, plan: &Floorplan) -> Vec<String> {
    let chip: ive_config::Chip = *entry.config().chip();
    let own @ Arrangement { grid: [columns, rows], mean_mm, longest_mm } =
        Arrangement::of(plan, chip.cores);
    let mut lines: Vec<String> = heading(
        "Cores | Mean wire, mm | Longest, mm | Reach in a cycle, mm | Stages needed | `chip.noc_stages`",
        0,
    );
    lines.push(format!(
        "{columns} × {rows} | {mean_mm:.1} | {longest_mm:.1} | {:.2} | {} | {}",
        Arrangement::REACH_MM,
        own.stages(),
        chip.noc_stages
    ));
    lines
}
