//! A whole deployment: the chips, their memories and the link between them.

use ive_compiler::{LpddrPages, Options, Plan, Program, Step, Transfers};
use ive_config::{Config, Link, Memory};
use ive_isa::Geometry;
use ive_pir::Layout;

use crate::clock::Clock;
use crate::run::Run;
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
    let Workload { layout, batch, options } = workload;
    let (config, geometry): (&Config, Geometry) = (layout.config(), Geometry::of(layout.config()));
    let clock: Clock = Clock::of(config);
    check_memory(config)?;
    let (plan, placement): (Plan, Placement) = Placement::of(layout, *batch, *options)?;
    plan.check_length(1)?;
    let lpddr: LpddrPages = plan.lpddr_pages(config);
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
        Run::of(config, (&program, plan.image(&program)), lpddr, host, watcher)
    };
    let Run { mut activity, mut dramsim3_j, sampled } =
        run(0, &host_traffic(config, &plan), watcher)?;
    if plan.programs() > options.systems {
        let last_rounds: Run = run(options.systems, &HostTraffic::default(), &mut ())?;
        activity.col_tor = activity.col_tor + last_rounds.activity.col_tor;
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
    let mut overall: Utilisation = utilisation(config, &Activity { cycles: period, ..total });
    overall.insert(Resource::Pcie, (upload + gather + download) as f64 / period as f64);

    let step_utilisation: PerStep<Utilisation> =
        PerStep::from_fn(|step: Step| utilisation(config, &activity[step]));
    let step_bottlenecks: PerStep<Resource> = PerStep::from_fn(|step: Step| {
        let busiest = step_utilisation[step].iter().max_by(|a, b| a.1.total_cmp(b.1));
        busiest.map_or(Resource::SysNttu, |(resource, _)| *resource)
    });
    let longest: Step =
        Step::ALL.into_iter().max_by_key(|step| activity[*step].cycles).unwrap_or(Step::RowSel);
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
        bottleneck: if period > total.cycles { Resource::Pcie } else { step_bottlenecks[longest] },
        step_bottlenecks,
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
    let share = |cycles: f64| -> f64 { cycles / activity.cycles.max(1) as f64 };
    let cycles_of = |bytes: u64, memory: &Memory| {
        Clock::of(config)
            .cycles_to_move((bytes * config.chip().cores as u64) as f64, memory.gb_per_s)
    };
    [
        (Resource::SysNttu, (activity.ntt_cycles + activity.gemm_cycles) as f64),
        (Resource::ICrtu, activity.icrtu_cycles as f64),
        (Resource::Ewu, activity.ewu_cycles as f64),
        (Resource::AutoU, activity.autou_cycles as f64),
        (Resource::Noc, activity.noc_cycles as f64),
        (Resource::Hbm, cycles_of(activity.hbm_bytes + activity.host_bytes, config.hbm())),
        (Resource::Lpddr, cycles_of(activity.lpddr_bytes, config.lpddr())),
    ]
    .map(|(resource, cycles)| (resource, share(cycles)))
    .into()
}
