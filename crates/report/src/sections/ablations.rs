//! Taking the paper's ideas out, one at a time.

use gen_rtl::Unit;
use ive_config::Config;
use ive_sim::{Energy, Silicon};
use ive_synth::{ChipCost, Quoted, Report, UnitCost};

use super::{BATCH, Findings, by_step, milliseconds};
use crate::Error;
use crate::causes::{changes, spending};
use crate::chart::{Chart, series};
use crate::lab::{Lab, Run};
use crate::silicon::{Chip, comparable_energy, results, silicon};
use crate::table::{Basis, Row, number, percent};

/// The paper's HBM and NoC, which its ratios of system area include.
const PAPER_HBM_AND_NOC_MM2: f64 = Quoted::HBM.area_mm2 + Quoted::NOC.area_mm2;

/// A chip whose sysNTTUs, and perhaps its EWU, are built another way. Its timing is the same.
struct Variant {
    cores_mm2: f64,
    silicon: Silicon,
}

impl Variant {
    /// `chip` has the results for `base`.
    fn new(base: &Config, chip: &Chip, settings: &[&str]) -> Result<Self, Error> {
        let config: Config = base.changed(settings)?;
        let (sysnttu, ewu): (Report, Report) =
            (results(&config, Unit::SysNttu)?, results(&config, Unit::Ewu)?);
        let added: f64 =
            2.0 * (sysnttu.area_mm2 - chip.sysnttu.area_mm2) + ewu.area_mm2 - chip.ewu.area_mm2;
        let mut cost: ChipCost = chip.cost();
        (cost.units[0], cost.units[2]) = (UnitCost::of(&sysnttu), UnitCost::of(&ewu));
        Ok(Self {
            cores_mm2: base.chip().cores as f64 * (chip.core.area_mm2 + added),
            silicon: silicon(&cost),
        })
    }
}

pub(super) fn units(lab: &Lab) -> Result<Findings, Error> {
    // The paper's ablations are of its own array.
    let base: Config = lab.config.changed(&["chip.array=shared"])?;
    let chip: Chip = Chip::of(&base)?;
    let (workload, outcome): Run = lab.run([lab.workload_on(&base, 16, BATCH)])?.remove(0);
    let variants: [Variant; 3] = [
        Variant::new(&base, &chip, &["chip.array=separate", "chip.reducer=generic"])?,
        Variant::new(&base, &chip, &["chip.array=separate"])?,
        Variant::new(&base, &chip, &[])?,
    ];
    let areas: [f64; 3] = variants.each_ref().map(|variant: &Variant| variant.cores_mm2);
    let energies: [Energy; 3] =
        variants.each_ref().map(|variant| comparable_energy(&variant.silicon, &workload, &outcome));
    let joules: [f64; 3] = energies.map(|energy: Energy| energy.total_j);
    let mut rows: Vec<Row> = Vec::new();
    for (name, to, paper_area, paper_energy) in
        [("Adding the special primes", 1, 0.96, 0.96), ("Then sharing one array", 2, 0.93, 1.1)]
    {
        let [before, after]: [f64; 2] = [areas[to - 1], areas[to]];
        let [system_before, system]: [f64; 2] =
            [before, after].map(|mm2| mm2 + PAPER_HBM_AND_NOC_MM2);
        let note: String = format!(
            "{PAPER_HBM_AND_NOC_MM2:.1} of its {system:.0} mm² are the paper's HBM and NoC. For our cores alone the ratio is {:.2}.",
            after / before
        );
        let area: Row = Row::new(
            format!("{name}: system area, after ÷ before"),
            "×",
            system / system_before,
            Basis::Mixed,
        );
        let energy: Row = Row::mixed(
            format!("{name}: energy, after ÷ before"),
            "×",
            joules[to] / joules[to - 1],
            energies[to].paper_share,
        );
        let [from_j, to_j] = [to - 1, to].map(|at: usize| number(energies[at].logic_j));
        let cause: String = format!("Logic's energy for a query goes from {from_j} to {to_j} J.");
        rows.extend([area.beside(paper_area, note), energy.against(paper_energy).because(cause)]);
    }
    rows.push(overhead(&base, &chip)?);
    let relative =
        |name: &str, values: [f64; 3]| series(name, values.map(|value: f64| value / values[0]));
    Ok(Findings {
        method: "An ablation measures an idea by leaving it out. The base design has one array for NTTs and \
                 another for matrix products (GEMM), and generic reducers, which use multipliers. The first \
                 change is to reducers for the special primes, which need only shifts and adds. The second is \
                 to one array for both jobs, the sysNTTU. Each variant's units are synthesized. Energy is for \
                 16 GB and a batch of 64, with DRAM at the paper's cost a bit. No clock is gated, so of two \
                 separate arrays the idle one still draws its clock power."
            .to_owned(),
        rows,
        charts: vec![Chart::bars(
            "Relative to Base",
            ["", "×"],
            ["Base", "+ special primes", "+ sysNTTU"],
            [relative("the cores' area", areas), relative("energy", joules)],
            false,
        )],
    })
}

/// What GEMM adds to a plain NTT unit, which is the `separate` unit without its second array.
fn overhead(base: &Config, chip: &Chip) -> Result<Row, Error> {
    let separate: Report = results(&base.changed(&["chip.array=separate"])?, Unit::SysNttu)?;
    let array = separate.parts.iter().filter(|(name, _)| name.starts_with("ive_gemm_"));
    let plain_mm2: f64 =
        separate.area_mm2 - array.map(|(_, part)| part.area_um2 / 1e6).sum::<f64>();
    let added_mm2: f64 = chip.sysnttu.area_mm2 - plain_mm2;
    let row: Row = Row::new(
        "Area that GEMM mode adds to a unit that does only NTTs",
        "%",
        100.0 * added_mm2 / plain_mm2,
        Basis::Synthesized,
    );
    let of_core: f64 = 200.0 * added_mm2 / chip.core.area_mm2;
    Ok(row.beside(
        1.4,
        format!(
            "That is {of_core:.1}% of a core. The paper's seems to be a share of the whole chip."
        ),
    ))
}

pub(super) fn ark(lab: &Lab) -> Result<Findings, Error> {
    const PAPER_SPEED: f64 = 4.2;
    const PAPER_ENERGY: f64 = 2.4;
    let baseline: Config = lab.config.changed(&["sim.gemm=madu", "chip.registers=18"])?;
    let runs: Vec<Run> =
        lab.run([lab.workload(16, BATCH), lab.workload_on(&baseline, 16, BATCH)])?;
    let [ours, ark]: [Energy; 2] = [0, 1].map(|i: usize| lab.chip.energy(&runs[i].0, &runs[i].1));
    let (speed, energy): (f64, f64) = (runs[0].1.qps / runs[1].1.qps, ark.total_j / ours.total_j);
    let shares: String = format!(
        "{} of the baseline's energy is taken from the paper, and {} of ours.",
        percent(ark.paper_share),
        percent(ours.paper_share)
    );
    let product: String = format!(
        "The paper's includes area, which we do not know for the baseline. Our ratios of throughput and of energy are {:.2} and {:.2} times the paper's.",
        speed / PAPER_SPEED,
        energy / PAPER_ENERGY
    );
    Ok(Findings {
        method: "ARK is an earlier accelerator for computing on encrypted data, with no systolic array. The \
                 baseline is our simulator with sim.gemm=madu and chip.registers=18. One simulated core then \
                 stands for two of the baseline's 64, each with one NTT unit, two multiply-add units and 2 MB \
                 for its own query. Matrix products run on the multiply-add units at the EWU's power, and \
                 keep their sums in the register file. DRAM is at the paper's cost a bit. The baseline has no \
                 RTL."
            .to_owned(),
        rows: vec![
            Row::simulated("Throughput at 16 GB, ours ÷ the baseline's", "×", speed).against(PAPER_SPEED).because(changes(&runs[0].1, &runs[1].1)),
            Row::new("Energy, the baseline's ÷ ours", "×", energy, Basis::Mixed).against(PAPER_ENERGY).because(spending(&ark)).note(shares),
            Row::new("Energy × delay, the baseline's ÷ ours", "×", speed * energy, Basis::Mixed).beside(9.7, product),
        ],
        charts: vec![Chart::bars("Time for a batch", ["", "ms"], ["IVE", "ARK-like"], by_step(&runs, milliseconds), true)],
    })
}
