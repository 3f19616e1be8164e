//! The README's figures.

use crate::figures::{Figures, Row, figure, papers_share, quoted, range};

const PRESETS: [&str; 2] = ["paper", "lean-routed"];
const SIZES: [&str; 4] = ["2 GB", "4 GB", "8 GB", "16 GB"];

pub(crate) fn clock() -> String {
    let direct_mhz: f64 = ive_synth::published_layouts()["columns"].max_clock_mhz;
    let plans = ive_synth::published_floorplans();
    let (lean_mhz, routed) = (plans["lean"].max_clock_mhz, &plans["lean-routed"]);
    format!(
        "- Only `lean-routed` is built for 1 GHz with its wires. The [top level of its core](docs/floorplan.md) reaches {} MHz, \
         on a die of {:.2} mm², and {} MHz at the slow corner. That of `lean` reaches {lean_mhz} MHz, and the largest unit (the \
         sysNTTU) reaches {direct_mhz} MHz at most as `paper` and `paper-plus` build it.\n",
        routed.max_clock_mhz,
        routed.die_area_mm2,
        routed.max_clock_ss_mhz().expect("it has a clock tree")
    )
}

pub(crate) fn results(figures: &Figures) -> String {
    format!("{}\n{}", table(figures), remarks(figures))
}

fn table(figures: &Figures) -> String {
    let mut text: String =
        "| | The paper, quoted | Our `paper` | Our `lean-routed` | How ours is found |\n|---|--:|--:|--:|---|\n"
            .to_owned();
    let mut line = |title: &str, what: &str, aside: Option<&str>, basis: &str| {
        let rows: [&Row; 2] = figures.pair(PRESETS, what);
        let asides: Option<[&Row; 2]> = aside.map(|what| figures.pair(PRESETS, what));
        let [first, second]: [String; 2] = [0, 1].map(|i: usize| {
            let aside = asides.map(|asides| format!(" ({})", figure(asides[i].ours)));
            figure(rows[i].ours) + &aside.unwrap_or_default()
        });
        let share = papers_share(&rows).map(|share| format!("; {share} is assumed from the paper"));
        text += &format!(
            "| {title} | {} | {first} | {second} | {basis}{} |\n",
            quoted(rows[0].paper),
            share.unwrap_or_default()
        );
    };
    for size in SIZES {
        line(
            &format!("Queries a second at {size}"),
            &format!("throughput, {size}"),
            Some(&format!("throughput on ideal memory, {size}")),
            "simulated",
        );
    }
    for (title, what, basis) in [
        ("A core's area, with SRAM, mm²", "area of a core", "synthesized"),
        ("Of which its arithmetic units, mm²", "area of a core's units", "synthesized"),
        (
            "Queries a second for each mm² of cores, at 16 GB",
            "throughput ÷ area of all cores, 16 GB",
            "simulated throughput ÷ synthesized area",
        ),
        (
            "Peak power of a core's units, W",
            "peak power of a core's units",
            "simulated on synthesized gates",
        ),
        (
            "Energy for a query at 8 GB, with DRAM at the paper's cost a bit, J",
            "energy per query, 8 GB",
            "simulated",
        ),
        (
            "The same with DRAM as DRAMsim3 counts it, J",
            "energy per query with DRAMsim3's count, 8 GB",
            "simulated",
        ),
    ] {
        line(title, what, None, basis);
    }
    text
}

fn remarks(figures: &Figures) -> String {
    let sizes = |what: &str| SIZES.map(|size| figures.pair(PRESETS, &format!("{what}, {size}")));
    let [paper, lean]: [String; 2] = [0, 1].map(|i: usize| {
        let ratios = sizes("throughput").map(|pair| pair[i].ratio.unwrap_or(f64::NAN));
        range(&ratios, |ratio| format!("{ratio:.2}"))
    });
    let gains = sizes("throughput").map(|[_, routed]| routed.ratio.unwrap_or(f64::NAN));
    let mean: f64 = gains.iter().product::<f64>().powf(1.0 / gains.len() as f64);
    let note: &str = figures.row("paper: throughput, 16 GB").note.as_deref().unwrap_or_default();
    let links = sizes("link bandwidth needed").map(|pair| pair.map(|row| row.ours));
    let link: String = range(links.as_flattened(), figure);
    let bits: [&Row; 2] = figures.pair(PRESETS, "DRAMsim3's energy for a bit, 8 GB");
    let (papers_pj, dramsim3_pj) =
        (quoted(bits[0].paper), range(&bits.map(|row| row.ours), figure));
    format!(
        "- On DRAMsim3, `paper` has {paper} times the paper's throughput. `lean-routed` has {lean} times, with a geometric mean of {mean:.2}.\n\
         - {note}\n\
         - These rates need {link} GB/s on the link to the host.\n\
         - The paper's peak power and bandwidth give {papers_pj} pJ for a bit of DRAM traffic. DRAMsim3 counts {dramsim3_pj} pJ, without the circuit that drives the pins.\n"
    )
}
