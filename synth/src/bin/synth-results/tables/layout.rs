//! The tables of figures after layout.

use ive_synth::{Layout, Quoted, Report, Stage};

use super::{Layouts, Reports, Table, heading};
use crate::entries::{Entry, LAID_OUT};

pub(super) fn tables(layouts: &Layouts, reports: &Reports) -> Vec<Table> {
    let those = |is_wanted: fn(&Entry) -> bool| -> Vec<(&str, &Layout)> {
        LAID_OUT
            .iter()
            .filter(|entry| is_wanted(entry))
            .map(|e| (e.name, &layouts[e.name]))
            .collect()
    };
    let is_unit = |entry: &Entry| entry.preset == "tiny" && entry.stage != Stage::Route;
    vec![
        ("blocks", figures(&those(|entry| entry.stage == Stage::Route))),
        ("units", figures(&those(is_unit))),
        ("columns", figures(&those(|entry| entry.columns.is_some()))),
        ("slice", figures(&those(|entry| entry.name == "register-slice"))),
        ("core", figures(&those(|entry| entry.name == "core"))),
        ("power", power(&those(is_unit))),
        ("margins", margins(&those(|_| true))),
        ("placed", placed(layouts, reports)),
    ]
}

fn figures(layouts: &[(&str, &Layout)]) -> Vec<String> {
    let mut lines: Vec<String> = heading(
        "Design | Cell area before layout, µm² | After, µm² | Die, µm² | Slack before layout, ps | After, ps \
         | Violations | Peak power, mW",
        1,
    );
    for (name, layout) in layouts {
        let [before, after, die] =
            [layout.synthesized_area_mm2, layout.cell_area_mm2, layout.die_area_mm2]
                .map(|mm2| 1e6 * mm2);
        lines.push(format!(
            "`{name}` | {before:.0} | {after:.0} | {die:.0} | {:+.1} | {:+.1} | {} | {:.2}",
            layout.synthesized_slack_ps,
            layout.slack_ps,
            layout.drc_violations.unwrap_or(0) + layout.slew_violations + layout.load_violations,
            1e3 * layout.power_w,
        ));
    }
    lines
}

fn margins(layouts: &[(&str, &Layout)]) -> Vec<String> {
    let mut lines: Vec<String> =
        heading("Design | Slack, ps | With coupling counted twice | At SS", 1);
    for (name, layout) in layouts.iter().filter(|(_, layout)| layout.slack_ss_ps.is_some()) {
        let slacks = [Some(layout.slack_ps), layout.crosstalk_slack_ps, layout.slack_ss_ps]
            .map(|slack_ps| slack_ps.map_or("not routed".to_owned(), |ps| format!("{ps:+.1}")));
        lines.push(format!("`{name}` | {}", slacks.join(" | ")));
    }
    lines
}

fn power(layouts: &[(&str, &Layout)]) -> Vec<String> {
    let mut lines: Vec<String> = heading("Unit | Power after layout ÷ before, in each mode", 2);
    for (name, layout) in layouts {
        let factors = layout.modes.iter().map(|(mode, power)| {
            format!("`{mode}` {:.2}", power.power_w / power.synthesized_w.unwrap_or(f64::NAN))
        });
        lines.push(format!("`{name}` | {}", factors.collect::<Vec<String>>().join(", ")));
    }
    lines
}

/// Of `lean`'s units.
fn placed(layouts: &Layouts, reports: &Reports) -> Vec<String> {
    let spread = |name: &str| layouts[name].die_area_mm2 / layouts[name].synthesized_area_mm2;
    let sysnttu: &Report = &reports["sysnttu-lean"];
    let columns_mm2: f64 = sysnttu.columns_mm2();
    let [arrays, others @ ..]: [Quoted; 4] = Quoted::UNITS;
    let count: f64 = arrays.count as f64;
    let mut rows: Vec<(String, f64, &str)> = vec![
        (format!("{}: columns and constants", arrays.label), count * columns_mm2, "columns-lean"),
        (
            format!("{}: the rest", arrays.label),
            count * (sysnttu.area_mm2 - columns_mm2),
            arrays.unit,
        ),
    ];
    let synthesized = others.into_iter().zip(["icrtu-lean", "ewu-gated", "autou-gated"]);
    rows.extend(
        synthesized.map(|(row, name)| (row.label.to_owned(), reports[name].area_mm2, row.unit)),
    );

    let mut lines: Vec<String> = heading(
        "Part | Layout that gives the ratio | Synthesized area, mm² | Die ÷ synthesized area | Estimated placed area, mm²",
        2,
    );
    lines.extend(rows.iter().map(|(label, mm2, name)| {
        format!("{label} | `{name}` | {mm2:.4} | {:.2} | {:.4}", spread(name), mm2 * spread(name))
    }));
    let before_mm2: f64 = rows.iter().map(|(_, mm2, _)| mm2).sum();
    let after_mm2: f64 = rows.iter().map(|(_, mm2, name)| mm2 * spread(name)).sum();
    let paper_mm2: f64 = Quoted::UNITS.iter().map(|row: &Quoted| row.area_mm2).sum();
    lines.push(format!(
        "**Sum** (the paper's, before layout: {paper_mm2:.2}) | | {before_mm2:.4} | {:.2} | **{after_mm2:.3}**",
        after_mm2 / before_mm2
    ));
    lines
}
