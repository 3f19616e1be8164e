//! The tables of figures after layout.

use ive_synth::{Layout, Stage};

use super::{Layouts, Table, heading};
use crate::entries::{Entry, LAID_OUT};

pub(super) fn tables(layouts: &Layouts) -> Vec<Table> {
    let those = |is_wanted: fn(&Entry) -> bool| -> Vec<(&str, &Layout)> {
        LAID_OUT
            .iter()
            .filter(|entry| is_wanted(entry))
            .map(|e| (e.name, &layouts[e.name]))
            .collect()
    };
    vec![
        ("blocks", figures(&those(|entry| entry.stage == Stage::Route))),
        ("units", figures(&those(|entry| entry.stage != Stage::Route))),
        ("power", power(&those(|entry| entry.stage != Stage::Route))),
    ]
}

fn figures(layouts: &[(&str, &Layout)]) -> Vec<String> {
    let mut lines: Vec<String> = heading(
        "Design | Stage | Cells as synthesized, µm² | After layout | Die, µm² | Wires, mm | Setup slack as synthesized, ps \
         | After layout | Hold slack, ps | Highest clock, MHz | Violations | Peak power, mW | Our model over it",
        2,
    );
    for (name, layout) in layouts {
        let [before, after, die] =
            [layout.synthesized_area_mm2, layout.cell_area_mm2, layout.die_area_mm2]
                .map(|mm2| 1e6 * mm2);
        let model_w: f64 = layout.modes.values().map(|mode| mode.model_w).fold(0.0, f64::max);
        lines.push(format!(
            "`{name}` | `{}` | {before:.0} | {after:.0} | {die:.0} | {} | {:+.1} | {:+.1} | {:+.1} | {:.0} | {} | {:.2} | {:.2}",
            layout.stage,
 layout.wire_length_um.map_or("–".to_owned(), |um: f64| format!("{:.1}", 1e-3 * um)),
            layout.synthesized_slack_ps,
            layout.slack_ps,
            layout.hold_slack_ps,
            layout.max_clock_mhz,
            layout.drc_violations.unwrap_or(0) + layout.slew_violations + layout.load_violations,
            1e3 * layout.power_w,
            model_w / layout.power_w,
        ));
    }
    lines
}

fn power(layouts: &[(&str, &Layout)]) -> Vec<String> {
    let mut lines: Vec<String> = heading(
        "Unit | Mode | As synthesized, mW | After layout | Of which the clock tree | Layout factor",
        2,
    );
    for (name, layout) in layouts {
        for (mode, power) in &layout.modes {
            let [before, after, tree] =
                [power.synthesized_w.unwrap_or(f64::NAN), power.power_w, power.clock_tree_w]
                    .map(|w| 1e3 * w);
            lines.push(format!(
                "`{name}` | `{mode}` | {before:.3} | {after:.3} | {tree:.3} | {:.2}",
                after / before
            ));
        }
    }
    lines
}
