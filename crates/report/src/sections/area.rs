//! Area and power, part by part.

use ive_synth::{Quoted, Report};

use super::Findings;
use crate::chart::{Chart, PAPER, series};
use crate::lab::Lab;
use crate::table::{Basis, Row};
use crate::{Area, Error};

const LOGIC_ALONE: &str = "Ours is logic alone. The paper's includes the long wires.";

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    let (core, noc): (&Report, &Report) = (&lab.chip.core, &lab.chip.noc);
    let is_memory = |part: &str| {
        ["register_file", "icrt_buffer", "db_buffer"].iter().any(|name| part.contains(name))
    };
    let memories: f64 = core
        .parts
        .iter()
        .filter(|(name, _)| is_memory(name))
        .map(|(_, part)| part.area_um2 / 1e6)
        .sum();
    let area = |label: &str, ours: f64| {
        Row::new(format!("Area: {label}"), "mm²", ours, Basis::Synthesized)
    };
    let (mut rows, mut watts): (Vec<Row>, Vec<Row>) = Default::default();
    for ((count, unit), paper) in lab.chip.units().into_iter().zip(Quoted::UNITS) {
        let Quoted { label: name, area_mm2: paper_mm2, power_w: paper_w, .. } = paper;
        rows.push(area(name, count * unit.area_mm2).against(paper_mm2));
        watts.push(
            Row::new(format!("Power: {name}"), "W", count * unit.power_w, Basis::Synthesized)
                .against(paper_w),
        );
    }
    rows.push(area("memories", memories).against(Quoted::CORE_MEMORIES.area_mm2));
    let rest: f64 = core.area_mm2 - rows.iter().map(|row: &Row| row.ours).sum::<f64>();
    let paper_rest: f64 = Quoted::CORE_MM2 - rows.iter().filter_map(|row| row.paper).sum::<f64>();
    rows.push(area("other logic", rest).beside(
        // The paper gives two decimals.
        (100.0 * paper_rest).round() / 100.0,
        "Ours is the logic that fetches instructions, moves data and drives the units. The paper's is its core less the parts that it lists.",
    ));
    let chart = |title: &str, unit: &'static str, rows: &[Row]| -> Chart {
        let names = rows.iter().map(|row: &Row| row.label.split(": ").last().unwrap_or_default());
        let values = [
            series("ours, synthesized", rows.iter().map(|row| row.ours)),
            series(PAPER, rows.iter().filter_map(|row| row.paper)),
        ];
        Chart::bars(title, ["", unit], names, values, false)
    };
    let charts: Vec<Chart> =
        vec![chart("Area of a core", "mm²", &rows), chart("Peak power of the units", "W", &watts)];
    let cores: f64 = lab.config.chip().cores as f64;
    let core_w: f64 =
        watts.iter().map(|row: &Row| row.ours).sum::<f64>() + lab.chip.cost().rest_of_core_w;
    // What we take from the paper is scaled to this chip's sizes.
    let Area { noc_mm2, memory_interfaces_mm2, .. } = Area::given(&lab.config, &lab.chip.cost());
    let scaled_w = |paper: Quoted, mm2: f64| -> f64 { paper.power_w * mm2 / paper.area_mm2 };
    let quoted_mm2: f64 = noc_mm2 + memory_interfaces_mm2;
    let quoted_w: f64 = cores * Quoted::CORE_MEMORIES.power_w
        + scaled_w(Quoted::NOC, noc_mm2)
        + scaled_w(Quoted::HBM, memory_interfaces_mm2);
    let whole = |label: &str, unit: &'static str, ours: f64, [quoted, paper]: [f64; 2]| -> Row {
        Row {
            paper: Some(paper),
            ..Row::mixed(label, unit, ours + quoted, quoted / (ours + quoted))
        }
    };
    rows.extend([
        area("one core", core.area_mm2).against(Quoted::CORE_MM2),
        area("all cores", cores * core.area_mm2).against(Quoted::CORES_MM2),
        area("NoC", noc.area_mm2).beside(Quoted::NOC.area_mm2, LOGIC_ALONE),
        whole(
            "Area: the whole chip, with NoC and HBM",
            "mm²",
            cores * core.area_mm2,
            [quoted_mm2, Quoted::CHIP.area_mm2],
        ),
    ]);
    rows.extend(watts);
    rows.extend([
        Row::new("Power: NoC", "W", noc.power_w, Basis::Synthesized)
            .beside(Quoted::NOC.power_w, LOGIC_ALONE),
        whole(
            "Power: the whole chip, with SRAM, NoC and HBM",
            "W",
            cores * core_w,
            [quoted_w, Quoted::CHIP.power_w],
        ),
    ]);
    Ok(Findings {
        method: "These are the stored results of ive synth, on the ASAP7 library at its typical corner, and \
                 they meet 1 GHz. Area counts standard cells and whole SRAM macros, before layout. A unit's \
                 power is that of its costliest mode, simulated on real operands with no wires. For the rest \
                 of a core, only clock and leakage power are counted. The paper does not say what activity \
                 its peak powers assume. The whole chip has the paper's NoC and memory interfaces, scaled to its \
                 sizes."
            .to_owned(),
        rows,
        charts,
    })
}
