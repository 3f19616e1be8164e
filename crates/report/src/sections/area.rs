//! Area and power, part by part.

use ive_synth::{Quoted, Report};

use super::Findings;
use crate::Error;
use crate::chart::{Chart, PAPER, series};
use crate::lab::Lab;
use crate::table::{Basis, Row};

const SMALLER: &str = "Radix-4 multipliers on the library's full adders, and reduction by shifts and adds. \
    Our figure is cell area before layout.";
const SERIAL: &str =
    "Our unit takes one residue a cycle, and multiplies by Q/q with shifts and adds.";
const BANKS: &str = "Our unit reorders beats in two SRAM banks, and lanes in log E swap stages.";
const MACROS: &str = "Whole ASAP7 macros, some part empty, with their crossbar and registers.";
const WIRES: &str = "Ours is logic alone. The paper's includes the long wires.";
const ACTIVITY: &str = "Simulated on real operands, with no wires and no clock tree. The paper does not say \
    what activity its peak assumes.";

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
    let quoted = Quoted::UNITS.into_iter().zip([SMALLER, SERIAL, SMALLER, BANKS]);
    for ((count, unit), (paper, cause)) in lab.chip.units().into_iter().zip(quoted) {
        let Quoted { label: name, area_mm2: paper_mm2, power_w: paper_w, .. } = paper;
        rows.push(area(name, count * unit.area_mm2).against(paper_mm2, cause));
        watts.push(
            Row::new(format!("Power: {name}"), "W", count * unit.power_w, Basis::Synthesized)
                .against(paper_w, ACTIVITY),
        );
    }
    rows.push(area("memories", memories).against(1.38, MACROS));
    let rest: f64 = core.area_mm2 - rows.iter().map(|row: &Row| row.ours).sum::<f64>();
    rows.push(area("the rest", rest).against(
        0.54,
        "Ours is the sequencer, the DMA and the engines. The paper's is what its table leaves out.",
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
    let whole: &str = "The sum of the differences above.";
    rows.extend([
        area("one core", core.area_mm2).against(Quoted::CORE_MM2, whole),
        area("all cores", cores * core.area_mm2).against(93.1, whole),
        area("NoC", noc.area_mm2).against(Quoted::NOC.area_mm2, WIRES),
        Row::new("Power: NoC", "W", noc.power_w, Basis::Synthesized)
            .against(Quoted::NOC.power_w, WIRES),
    ]);
    rows.extend(watts);
    Ok(Findings {
        method: "The committed results of ive synth: ASAP7, typical corner, setup met at 1 GHz. Power is a unit's \
                 costliest mode. The paper's HBM (59.6 mm², 68.6 W) and its memories' power (1.63 W a core) are \
                 not ours to measure; our energy figures take their costs a bit from it."
            .to_owned(),
        rows,
        charts,
    })
}
