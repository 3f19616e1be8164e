//! The tables of figures before layout.

use ive_synth::{Item, Mode, Quoted, Report};

use super::{Reports, Table, heading};
use crate::entries::{Entry, Ring, SYNTHESIZED};

/// What is compared, the option that makes the baseline, our design, and the baseline.
const ABLATIONS: [[&str; 4]; 4] = [
    ["One modular multiplier", "chip.reducer=generic", "multiplier", "multiplier-generic"],
    ["One modular multiplier", "chip.multiplier=plain", "multiplier", "multiplier-plain"],
    ["One sysNTTU", "chip.reducer=generic", "sysnttu", "sysnttu-generic"],
    ["One sysNTTU", "chip.array=separate", "sysnttu", "sysnttu-separate"],
];

/// A part with less of the area is listed under "The rest".
const LEAST_SHARE: f64 = 0.01;

pub(super) fn tables(reports: &Reports) -> Vec<Table> {
    vec![
        ("units", units(reports)),
        ("modes", modes(reports)),
        ("gating", gating(reports)),
        ("sysnttu", parts(&reports["sysnttu"])),
        ("ablations", ablations(reports)),
        ("core", cores(reports)),
        ("winograd", winograd(reports)),
        ("primes", primes(reports)),
    ]
}

fn primes(reports: &Reports) -> Vec<String> {
    let line = |entry: &Entry| -> Option<String> {
        let (Ring { label, lanes, .. }, unit) = (entry.ring?, entry.unit);
        let Report { area_mm2, slack_ps, power_w, .. } = &reports[entry.name];
        let (degree, milliwatts): (usize, f64) = (lanes * lanes, 1e3 * power_w);
        Some(format!(
            "{label} | {degree} | {unit} | {area_mm2:.4} | {slack_ps:+.1} | {milliwatts:.0}"
        ))
    };
    let mut lines: Vec<String> =
        heading("Primes | N | Unit | Area, mm² | Slack at TT, ps | Peak power, mW", 3);
    lines.extend(SYNTHESIZED.iter().filter_map(line));
    lines
}

fn gating(reports: &Reports) -> Vec<String> {
    let mut lines: Vec<String> =
        heading("Unit | Power at rest, mW | With its clock gated, mW | Area added, µm²", 1);
    for Quoted { unit: name, .. } in Quoted::UNITS.iter().chain([&Quoted::NOC]) {
        let (free, gated): (&Report, &Report) =
            (&reports[*name], &reports[&format!("{name}-gated")]);
        let [free_mw, gated_mw]: [f64; 2] =
            [free, gated].map(|r| 1e3 * r.modes["idle"].power.power_w);
        lines.push(format!(
            "`{name}` | {free_mw:.1} | {gated_mw:.3} | {:.0}",
            1e6 * (gated.area_mm2 - free.area_mm2)
        ));
    }
    lines
}

fn units(reports: &Reports) -> Vec<String> {
    let figures = |row: &Quoted| -> [f64; 4] {
        let (report, count): (&Report, f64) = (&reports[row.unit], row.count as f64);
        [count * report.area_mm2, row.area_mm2, count * report.power_w, row.power_w]
    };
    let cells = |[mm2, paper_mm2, w, paper_w]: [f64; 4]| {
        format!("{mm2:.4} | {paper_mm2:.2} | {w:.3} | {paper_w:.2}")
    };
    let line = |row: &Quoted| -> String {
        let Report { slack_ps, slack_ss_ps, .. } = &reports[row.unit];
        format!("{} | {} | {slack_ps:+.1} | {slack_ss_ps:+.1}", row.label, cells(figures(row)))
    };
    let sum: [f64; 4] =
        std::array::from_fn(|i: usize| Quoted::UNITS.iter().map(|row| figures(row)[i]).sum());
    let mut lines: Vec<String> = heading(
        "Unit | Our area, mm² | The paper's, mm² | Our peak power, W | The paper's, W | Slack at TT, ps | Slack at SS, ps",
        1,
    );
    lines.extend(Quoted::UNITS.iter().map(line));
    lines.push(format!("**Sum** | {} | |", cells(sum)));
    lines.push(line(&Quoted::NOC));
    lines
}

fn modes(reports: &Reports) -> Vec<String> {
    let mut lines: Vec<String> =
        heading("Unit | Mode | One operation is | Its energy, pJ | Power, mW", 3);
    for Quoted { unit: name, .. } in Quoted::UNITS.iter().chain([&Quoted::NOC]) {
        let working = reports[*name].modes.iter().filter(|(mode, _)| *mode != "idle");
        for (mode, Mode { operation, energy_pj, power, .. }) in working {
            let milliwatts: f64 = 1e3 * power.power_w;
            lines.push(format!(
                "`{name}` | `{mode}` | {operation} | {energy_pj:.0} | {milliwatts:.1}"
            ));
        }
    }
    lines
}

fn parts(report: &Report) -> Vec<String> {
    let total_um2: f64 = report.area_mm2 * 1e6;
    let mut items: Vec<(&String, &Item)> = report.modules.iter().collect();
    items.retain(|(_, item)| item.area_um2 >= LEAST_SHARE * total_um2);
    items.sort_by(|a, b| b.1.area_um2.total_cmp(&a.1.area_um2));
    let share = |area_um2: f64| -> String { format!("{:.1}%", 100.0 * area_um2 / total_um2) };
    let mut lines: Vec<String> =
        heading("Module | Instances | Area of each, µm² | Share of the unit", 1);
    lines.extend(items.iter().map(|(name, Item { count, area_um2, .. })| {
        format!("`{name}` | {count} | {:.1} | {}", area_um2 / *count as f64, share(*area_um2))
    }));
    let listed_um2: f64 = items.iter().map(|(_, item)| item.area_um2).sum();
    lines.push(format!("The rest | | | {}", share(total_um2 - listed_um2)));
    lines
}

fn ablations(reports: &Reports) -> Vec<String> {
    let mut lines: Vec<String> = heading(
        "Design | Setting that makes the baseline | Baseline's area, µm² | Baseline's slack, ps | Our area, µm² | Area saved \
         | Power in NTT mode, ours ÷ baseline | Power in GEMM mode, ours ÷ baseline",
        2,
    );
    for [label, option, ours, baseline] in ABLATIONS {
        let (ours, baseline): (&Report, &Report) = (&reports[ours], &reports[baseline]);
        let ratio = |mode: &str| -> String {
            let both: Option<(&Mode, &Mode)> = ours.modes.get(mode).zip(baseline.modes.get(mode));
            both.map_or("–".to_owned(), |(a, b)| {
                format!("{:.2}", a.power.power_w / b.power.power_w)
            })
        };
        lines.push(format!(
            "{label} | `{option}` | {:.0} | {:+.1} | {:.0} | {:.1}% | {} | {}",
            1e6 * baseline.area_mm2,
            baseline.slack_ps,
            1e6 * ours.area_mm2,
            100.0 * (1.0 - ours.area_mm2 / baseline.area_mm2),
            ratio("ntt"),
            ratio("gemm"),
        ));
    }
    lines
}

fn cores(reports: &Reports) -> Vec<String> {
    let cores: [&Report; 4] =
        ["core", "core-winograd", "core-lean", "core-lean-routed"].map(|name| &reports[name]);
    let line = |label: &str, cell: &dyn Fn(&Report) -> String| -> String {
        format!("{label} | {}", cores.map(cell).join(" | "))
    };
    let mut parts: Vec<(&String, &Item)> = cores[0].parts.iter().collect();
    parts.retain(|(_, part)| part.area_um2 >= LEAST_SHARE * 1e6 * cores[0].area_mm2);
    parts.sort_by(|a, b| b.1.area_um2.total_cmp(&a.1.area_um2));
    let mut lines: Vec<String> =
        heading("Part | `paper` | `paper-plus` | `lean` | `lean-routed`", 1);
    lines.extend(parts.iter().map(|(name, Item { count, .. })| {
        let area = |core: &Report| format!("{:.4}", core.parts[*name].area_um2 / 1e6);
        line(&format!("{count} × `{name}`"), &area)
    }));
    lines.extend([
        line("The rest", &|core| {
            let listed_um2: f64 = parts.iter().map(|(name, _)| core.parts[*name].area_um2).sum();
            format!("{:.4}", core.area_mm2 - listed_um2 / 1e6)
        }),
        line(&format!("**Area, mm²** (the paper's: {})", Quoted::CORE_MM2), &|core| {
            format!("**{:.4}**", core.area_mm2)
        }),
        line("Of which SRAM macros", &|core| format!("{:.4}", core.sram_area_mm2)),
        line("Slack at TT, ps", &|core| format!("{:+.1}", core.slack_ps)),
        line("Slack at SS, ps", &|core| format!("{:+.1}", core.slack_ss_ps)),
    ]);
    lines
}

fn winograd(reports: &Reports) -> Vec<String> {
    let line = |label: &str, name: &str, decimals: usize, figure: fn(&Report) -> f64| -> String {
        let [shared, winograd]: [f64; 2] =
            [name, &format!("{name}-winograd")].map(|name| figure(&reports[name]));
        format!("{label} | {shared:.decimals$} | {winograd:.decimals$}")
    };
    let mut lines: Vec<String> = heading("Figure | `shared` | `winograd`", 1);
    lines.extend([
        line("One `ct_cell` on its own, µm²", "cell", 0, |cell| 1e6 * cell.area_mm2),
        line("One sysNTTU, mm²", "sysnttu", 4, |unit| unit.area_mm2),
        line("Its slack at TT, ps", "sysnttu", 1, |unit| unit.slack_ps),
        line("Its power in NTT mode, W", "sysnttu", 3, |unit| unit.modes["ntt"].power.power_w),
        line("Its power in GEMM mode, W", "sysnttu", 3, |unit| unit.modes["gemm"].power.power_w),
    ]);
    lines
}
