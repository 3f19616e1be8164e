//! A whole deployment: the chips, their memories and the link between them.

use ive_compiler::{LpddrPages, Options, Plan, Program, Step, Transfers};
use ive_config::{Config, Link, Memory};
use ive_isa::Geometry;
use ive_pir::Layout;

use crate::chain::Causes;
use crate::clock::Clock;
use crate::run::{Machine, Run};
use crate::{
    Activity, Error, HostTraffic, Outcome, PerStep, Placement, Resource, Utilisation, Watcher,
    check_memory,
};

/// About ten minutes of simulation.
const MOST_CYCLES: f64 = 1e10;

/// A batch of queries to a database.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Workload {
    /// The database, and through it the configuration.
    pub layout: Layout,
    /// The count of queries.
    pub batch: usize,
    /// The schedule, and the count of systems.
    pub options: Options,
}

/// Compiles a workload and times it. `watcher` is shown the first system's program as it runs.
///
/// The systems work at the same time, so the first, which has the most to do, times them all. It
/// then takes the others' winners over the link and plays the last rounds.
pub fn simulate(workload: &Workload, watcher: &mut dyn Watcher) -> Result<Outcome, Error> {
    simulate_on(workload, &Machine::plain(workload.layout.config()), watcher)
}

/// The same on a machine that may be faster than the one that the workload is compiled for.
pub(crate) fn simulate_on(
    workload: &Workload,
    machine: &Machine,
    watcher: &mut dyn Watcher,
) -> Result<Outcome, Error> {
    let (Workload { layout, batch, options }, config) = (workload, machine.config);
    let (clock, geometry): (Clock, Geometry) = (Clock::of(config), Geometry::of(config));
    check_memory(config)?;
    let (plan, placement): (Plan, Placement) = Placement::of(layout, *batch, *options)?;
    plan.check_length(1)?;
    let lpddr: LpddrPages = plan.lpddr_pages(layout.config());
    let least: f64 = least_cycles(workload, lpddr);
    if least > MOST_CYCLES {
        return Err(Error::TooSlow {
            seconds: clock.seconds(least as u64),
            most: clock.seconds(MOST_CYCLES as u64),
        });
    }
    let mut instructions: usize = 0;
    let mut run = |index: usize, host: &HostTraffic, watcher: &mut dyn Watcher| {
        let program: Program = plan.program(index);
        instructions += program.words().len();
        Run::of(machine, (&program, plan.image(&program)), lpddr, host, watcher)
    };
    let host: HostTraffic = host_traffic(machine.at_port, &plan);
    let Run { mut activity, mut step_chains, mut dramsim3_j, sampled } = run(0, &host, watcher)?;
    if plan.programs() > options.systems {
        let last_rounds: Run = run(options.systems, &HostTraffic::default(), &mut ())?;
        activity.col_tor = activity.col_tor + last_rounds.activity.col_tor;
        step_chains.col_tor = step_chains.col_tor + last_rounds.step_chains.col_tor;
        dramsim3_j += last_rounds.dramsim3_j;
    }

    let Link { gb_per_s, latency_cycles, .. } = *config.pcie();
    let Transfers { upload, gather, download, .. } = plan.transfers();
    let [upload, gather, download]: [u64; 3] = [upload, gather, download].map(|bytes: u64| {
        let moving: u64 = clock.cycles_to_move(bytes as f64, gb_per_s).ceil() as u64;
        if bytes == 0 { 0 } else { clock.cycles(latency_cycles) + moving }
    });
    let mut total: Activity = activity.total();
    total.cycles += gather;
    let period: u64 = total.cycles.max(upload + gather + download);
    let step_chains = PerStep::from_fn(|step| step_chains[step].shared(config, &activity[step]));
    // However little the link is behind, nothing else can then shorten the period.
    let chain: Causes = if period > total.cycles {
        Causes::only(Resource::Pcie, period)
    } else {
        let PerStep { expand_query, row_sel, col_tor } = step_chains;
        expand_query + row_sel + col_tor + Causes::only(Resource::Pcie, gather)
    };
    let host_bytes: u64 = host.bytes_by(period);
    let mut overall: Utilisation =
        utilisation(config, &Activity { cycles: period, host_bytes, ..total });
    overall.insert(Resource::Pcie, (upload + gather + download) as f64 / period as f64);

    let step_utilisation: PerStep<Utilisation> =
        PerStep::from_fn(|step: Step| utilisation(config, &activity[step]));
    let seconds = |cycles: u64| -> f64 { clock.seconds(cycles) };
    Ok(Outcome {
        cycles: total.cycles,
        qps: *batch as f64 / seconds(period),
        latency_s: seconds(upload + total.cycles + download),
        link_s: seconds(upload + gather + download),
        seconds: PerStep::from_fn(|step: Step| seconds(activity[step].cycles)),
        dram_bytes: PerStep::from_fn(|step| {
            (activity[step].hbm_bytes + activity[step].lpddr_bytes) * geometry.cores as u64
        }),
        utilisation: overall,
        critical_chain: chain.shares(),
        bottleneck: chain.largest(),
        step_bottlenecks: PerStep::from_fn(|step: Step| step_chains[step].largest()),
        placement,
        instructions,
        activity,
        step_utilisation,
        memory_model: match [config.hbm().model, config.lpddr().model] {
            [hbm, other] if hbm != other && !lpddr.is_empty() => {
                format!("{hbm}+{other}")
            }
            [hbm, _] => hbm.to_string(),
        },
        sampled,
        dramsim3_j: dramsim3_j * geometry.cores as f64,
        late_host_bytes: host_bytes - total.host_bytes,
    })
}

/// What the host moves in the first core's second set of frames while a batch runs on the first.
fn host_traffic(config: &Config, plan: &Plan) -> HostTraffic {
    let (runs, link_bytes) = plan.host_traffic();
    HostTraffic::new(config, runs, link_bytes)
}

/// What one system takes to read its share of the database once, or to multiply by it.
fn least_cycles(Workload { layout, batch, options }: &Workload, lpddr: LpddrPages) -> f64 {
    let (config, geometry): (&Config, Geometry) = (layout.config(), Geometry::of(layout.config()));
    let [words, bytes] = [layout.prepared_words(), layout.prepared_bytes()]
        .map(|all: u128| all as f64 / options.systems as f64);
    let share: f64 = lpddr.share as f64 / LpddrPages::ALL as f64;
    let of = |share: f64, memory: &Memory| {
        Clock::of(config).cycles_to_move(share * bytes, memory.gb_per_s)
    };
    let reading: f64 = of(share, config.lpddr()).max(of(1.0 - share, config.hbm()));
    let products: usize =
        2 * geometry.cores * geometry.terms * geometry.tile_width() * geometry.segment_lanes();
    reading.max(words * *batch as f64 / products as f64)
}

fn utilisation(config: &Config, activity: &Activity) -> Utilisation {
    let busy: Causes = Causes::busy(config, activity);
    let listed = Resource::ALL.into_iter().take_while(|resource| *resource != Resource::Pcie);
    listed.map(|resource| (resource, busy[resource] / activity.cycles.max(1) as f64)).collect()
}
