//! What `sim` and `sweep` say of one workload.

use std::fmt;

use ive_cli::Failure;
use ive_compiler::Step;
use ive_config::Chip;
use ive_report::Area;
use ive_sim::{Energy, Outcome, Resource, Shares, Watcher, Workload, simulate};
use serde::Serialize;

#[derive(Serialize)]
pub(super) struct Figures {
    #[serde(flatten)]
    pub(super) outcome: Outcome,
    mhz: usize,
    /// The highest clock that layout has shown for this chip's exchanges.
    layout_mhz: f64,
    /// The same for the top level of this chip's core, if that has been laid out.
    floorplan_mhz: Option<f64>,
    pub(super) area_mm2: f64,
    pub(super) energy_per_query_j: f64,
    /// How those two were found, and their parts.
    cost_basis: &'static str,
    area: Area,
    energy_per_query: Energy,
    /// What `energy_per_query.sram_j` would be if no macro rested.
    unresting_sram_j: f64,
    pub(super) secure: bool,
    pub(super) decrypts: bool,
    /// The database's D0, and log2 of the estimated chance that a response fails.
    rows: usize,
    log2_failure: f64,
    /// What a client sends and gets for a lookup.
    query_bytes: u64,
    response_bytes: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) gains_by_doubling: Option<Shares>,
}

impl Figures {
    pub(super) fn of(workload: &Workload, watcher: &mut dyn Watcher) -> Result<Self, Failure> {
        let outcome: Outcome = simulate(workload, watcher).map_err(Failure::usage)?;
        let (layout, area) = (&workload.layout, Area::of(workload.layout.config()));
        let energy: Energy = ive_report::energy(workload, &outcome).expect("any chip has a cost");
        let Chip { mhz, exchange, .. } = *layout.config().chip();
        Ok(Self {
            mhz,
            layout_mhz: ive_report::layout_mhz(exchange),
            floorplan_mhz: ive_report::floorplan_mhz(layout.config()),
            area_mm2: area.total_mm2,
            energy_per_query_j: energy.total_j,
            cost_basis: "modelled",
            area,
            energy_per_query: energy,
            unresting_sram_j: ive_report::unresting_sram_j(workload, &outcome),
            secure: layout.check_secure().is_ok(),
            decrypts: layout.check_noise().is_ok(),
            rows: layout.rows(),
            log2_failure: layout.log2_failure(),
            query_bytes: layout.query_bytes(),
            response_bytes: layout.response_bytes(),
            gains_by_doubling: None,
            outcome,
        })
    }

    fn write_time(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Outcome { cycles, qps, latency_s, link_s, placement, .. } = &self.outcome;
        let Self { mhz, layout_mhz, .. } = *self;
        let clock: String =
            if mhz % 1000 == 0 { format!("{} GHz", mhz / 1000) } else { format!("{mhz} MHz") };
        writeln!(
            f,
            "Throughput   {qps:.1} queries/s, simulated: {cycles} cycles a batch at {clock}"
        )?;
        if mhz as f64 > layout_mhz {
            writeln!(
                f,
                "Clock        assumed: layout has shown {layout_mhz} MHz with this chip.exchange"
            )?;
        }
        if let Some(most) = self.floorplan_mhz.filter(|most: &f64| mhz as f64 > *most) {
            writeln!(f, "Clock        assumed: this core's floorplan reaches {most} MHz")?;
        }
        let [latency, link] = [latency_s, link_s].map(|seconds| seconds * 1e3);
        writeln!(f, "Latency      {latency:.3} ms, of which {link:.3} ms on the PCIe link")?;
        writeln!(f, "Database     in {placement}, with {} rows", self.rows)?;
        writeln!(f, "A lookup     {} bytes up and {} down", self.query_bytes, self.response_bytes)?;
        let noisy: &str = if self.decrypts { "" } else { ": it does NOT decrypt" };
        writeln!(f, "Failure      2^{:.1} a response, estimated{noisy}", self.log2_failure)?;
        if !self.secure {
            writeln!(f, "Security     NONE: the parameters are insecure")?;
        }
        let how: &str = if self.outcome.sampled { ", on samples of the program" } else { "" };
        writeln!(f, "Memory       {}{how}", self.outcome.memory_model)
    }

    fn write_limits(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let percent = |share: f64| format!("{:.0}%", 100.0 * share);
        writeln!(f, "Bottleneck   {}", self.outcome.bottleneck)?;
        writeln!(f, "Time goes to {}", ranked(&self.outcome.critical_chain, 0.005, percent))?;
        if let Some(gains) = &self.gains_by_doubling {
            let gains: String = ranked(gains, 1.005, |gain| format!("+{}", percent(gain - 1.0)));
            writeln!(f, "Doubling     {gains}")?;
        }
        let uses = self
            .outcome
            .utilisation
            .iter()
            .map(|(own, share)| format!("{own} {}", percent(*share)));
        writeln!(f, "Utilisation  {}", uses.collect::<Vec<String>>().join(", "))
    }

    fn write_cost(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Area { total_mm2, cores_mm2, noc_mm2, memory_interfaces_mm2, paper_share, .. } =
            self.area;
        writeln!(
            f,
            "Area         {total_mm2:.2} mm², modelled: cores {cores_mm2:.2}, NoC {noc_mm2:.2}, memory interfaces {memory_interfaces_mm2:.2}; {:.0}% of it is assumed from the paper",
            100.0 * paper_share
        )?;
        let Energy {
            total_j, logic_j, sram_j, noc_wires_j, core_wires_j, dram_j, paper_share, ..
        } = self.energy_per_query;
        let [total, logic, sram, noc, dram, unresting] =
            [total_j, logic_j, sram_j, noc_wires_j, dram_j, self.unresting_sram_j].map(millijoules);
        let core = core_wires_j.map(|joules| format!(", cores' wires {}", millijoules(joules)));
        let core: String = core.unwrap_or_default();
        writeln!(
            f,
            "Energy       {total} mJ a query, modelled: logic {logic}, SRAM {sram}, NoC wires {noc}{core}, DRAM {dram}; {:.0}% of it is assumed from the paper",
            100.0 * paper_share
        )?;
        writeln!(
            f,
            "             SRAM would be {unresting} if an unselected macro cost a read, as it does in `ive synth`"
        )
    }
}

/// With two decimals, or as many as show a small chip's first two digits.
fn millijoules(joules: f64) -> String {
    let decimals: usize =
        if joules > 0.0 { (-2.0 - joules.log10().floor()).max(2.0) as usize } else { 2 };
    format!("{:.decimals$}", joules * 1e3)
}

/// The resources whose figures reach `least`, the largest first.
fn ranked(figures: &Shares, least: f64, show: impl Fn(f64) -> String) -> String {
    let mut kept: Vec<(&Resource, &f64)> =
        figures.iter().filter(|(_, own)| **own >= least).collect();
    kept.sort_by(|a, b| b.1.total_cmp(a.1));
    let shown: Vec<String> =
        kept.into_iter().map(|(name, own)| format!("{name} {}", show(*own))).collect();
    if shown.is_empty() { "nothing alone".to_owned() } else { shown.join(", ") }
}

impl fmt::Display for Figures {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_time(f)?;
        self.write_limits(f)?;
        self.write_cost(f)?;
        write!(f, "\n{:<13}{:>10}{:>11}{:>10}  bottleneck", "step", "ms", "DRAM GiB", "HBM use")?;
        Step::ALL.into_iter().try_for_each(|step: Step| {
            let (milliseconds, bytes) =
                (self.outcome.seconds[step] * 1e3, self.outcome.dram_bytes[step]);
            let gibibytes: f64 = bytes as f64 / f64::from(1 << 30);
            let used: f64 = 100.0 * self.outcome.step_utilisation[step][&Resource::Hbm];
            write!(f, "\n{step:<13}{milliseconds:>10.3}{gibibytes:>11.3}{used:>9.0}%")?;
            if milliseconds > 0.0 {
                write!(f, "  {}", self.outcome.step_bottlenecks[step])
            } else {
                Ok(())
            }
        })
    }
}
