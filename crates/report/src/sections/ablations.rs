//! Taking the paper's ideas out, one at a time.

use gen_rtl::Unit;
use ive_config::Config;
use ive_sim::{Outcome, Silicon, UnitPower, Workload};
use ive_synth::Report;

use super::{BATCH, Findings, by_step, milliseconds};
use crate::Error;
use crate::chart::{Chart, series};
use crate::lab::{Lab, workload};
use crate::silicon::{Chip, energy_with, power, results};
use crate::table::{Basis, Row};

/// The paper's HBM and NoC, which its ratios of system area include.
const PAPER_HBM_AND_NOC_MM2: f64 = 59.6 + 2.6;

/// A chip whose sysNTTUs, and perhaps its EWU, are built another way. Its timing is the same.
struct Variant {
    system_mm2: f64,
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
        let (ntt, gemm): (UnitPower, UnitPower) =
            (power(&sysnttu, Some("ntt")), power(&sysnttu, Some("gemm")));
        Ok(Self {
            system_mm2: base.chip().cores as f64 * (chip.core.area_mm2 + added)
                + PAPER_HBM_AND_NOC_MM2,
            silicon: Silicon { ntt, gemm, ewu: power(&ewu, None), ..chip.silicon() },
        })
    }
}

pub(super) fn units(lab: &Lab) -> Result<Findings, Error> {
    // The paper's ablations are of its own array.
    let base: Config = lab.config.changed(&["chip.array=shared"])?;
    let chip: Chip = Chip::of(&base)?;
    let (workload, outcome): (Workload, Outcome) = lab.run([workload(&base, 16, BATCH)])?.remove(0);
    let variants: [Variant; 3] = [
        Variant::new(&base, &chip, &["chip.array=separate", "chip.reducer=generic"])?,
        Variant::new(&base, &chip, &["chip.array=separate"])?,
        Variant::new(&base, &chip, &[])?,
    ];
    let areas: [f64; 3] = variants.each_ref().map(|variant: &Variant| variant.system_mm2);
    let joules: [f64; 3] = variants
        .each_ref()
        .map(|variant| energy_with(&variant.silicon, &workload, &outcome).total_j);
    let clocks: &str = "This chip gates no clock, so the idle one of two separate arrays still costs its clock power.";
    let reducer: &str =
        "Our multipliers are small, so the generic reducer is a larger part of them.";
    let row = |label: &str, ratio: f64| Row::new(label, "×", ratio, Basis::Mixed);
    let relative =
        |name: &str, values: [f64; 3]| series(name, values.map(|value: f64| value / values[0]));
    Ok(Findings {
        method: "Base has separate NTT and GEMM arrays and generic Montgomery reducers; then come the special primes, \
                 then the sysNTTU. Each variant's units are synthesized. Energy is for 16 GB and a batch of 64. System \
                 area adds the paper's own HBM and NoC to our cores."
            .to_owned(),
        rows: vec![
            row("Special primes: system area", areas[1] / areas[0]).against(0.96, reducer),
            row("Special primes: energy", joules[1] / joules[0]).against(0.96, reducer),
            row("sysNTTU: system area", areas[2] / areas[1]).against(0.93, "Our arrays are a smaller part of the system."),
            row("sysNTTU: energy", joules[2] / joules[1]).against(1.1, clocks),
        ],
        charts: vec![Chart::bars(
            "Relative to Base",
            ["", "×"],
            ["Base", "+ special primes", "+ sysNTTU"],
            [relative("system area", areas), relative("energy", joules)],
            false,
        )],
    })
}

pub(super) fn ark(lab: &Lab) -> Result<Findings, Error> {
    let baseline: Config = lab.config.changed(&["sim.gemm=madu", "chip.registers=18"])?;
    let runs: Vec<(Workload, Outcome)> =
        lab.run([lab.workload(16, BATCH), workload(&baseline, 16, BATCH)])?;
    let [ours, ark]: [f64; 2] =
        [0, 1].map(|i: usize| lab.chip.energy(&runs[i].0, &runs[i].1).total_j);
    let (speed, energy): (f64, f64) = (runs[0].1.qps / runs[1].1.qps, ark / ours);
    let cause: &str = "A quarter of the multipliers makes RowSel four times as long, and half the registers makes ColTor \
        twice as long. The energy rests on our assumed cost of an SRAM access.";
    Ok(Findings {
        method: "The same simulator with sim.gemm=madu and chip.registers=18. A core then stands for two of the \
                 baseline's 64, each with one NTT unit, two multiply-add units and 2 MB for its own query. GEMM runs on \
                 the multiply-add units at the EWU's power, with its sums in the register file. The two chips are taken \
                 to have the same area, as the paper finds to within 1.4%. The baseline has no RTL."
            .to_owned(),
        rows: vec![
            Row::simulated("Throughput over the baseline's, 16 GB", "×", speed).against(4.2, cause),
            Row::new("The baseline's energy over ours", "×", energy, Basis::Mixed).against(2.4, cause),
            Row::new("Energy-delay-area product", "×", speed * energy, Basis::Mixed).against(9.7, cause),
        ],
        charts: vec![Chart::bars("Time for a batch", ["", "ms"], ["IVE", "ARK-like"], by_step(&runs, milliseconds), true)],
    })
}
