//! The committed outcomes of the simulator, each keyed to what made it.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Mutex, MutexGuard, PoisonError};

use ive_cli::Failure;
use ive_compiler::{LpddrPages, Options, Plan, Program};
use ive_config::{Chip, Config, DEFAULT_PRESET};
use ive_pir::Layout;
use ive_sim::{Error, HostTraffic, Outcome, Port, Workload, simulate, time_on};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use sha2::{Digest, Sha256};

const FILE: &str = "crates/report/runs.json";

/// No page shows these, so they are not kept, and a change to them makes no run stale.
const UNPUBLISHED: [&str; 3] = ["critical_chain", "bottleneck", "step_bottlenecks"];

/// A preset, and settings with spaces between them.
pub(crate) type Probe<'a> = (&'a str, &'a str);

/// Small runs that between them use every part of the simulator. If one's outcome changes, so
/// may any other's.
pub(crate) const PROBES: [Probe; 5] = [
    ("small", "hbm.model=ideal"),
    ("small", "hbm.model=dramsim3 chip.array=winograd"),
    ("small", "hbm.model=dramsim3 hbm.mapping=plain sim.gemm=madu"),
    ("small", "hbm.model=dramsim3 sim.whole_cycles=0"),
    // Three limbs, registered exchanges and gated clocks, at the size of `small`.
    (
        "lean",
        "hbm.model=dramsim3 chip.lanes=16 chip.cores=4 pir.d0=64 hbm.gb_per_s=256 lpddr.gb_per_s=64",
    ),
];

/// The same for what only a chip with stages has. No other chip's runs depend on it.
const STAGED_PROBE: Probe = ("lean-routed", "hbm.model=ideal chip.lanes=16 chip.cores=4 pir.d0=64");

#[derive(Clone, Serialize, Deserialize)]
struct Stored {
    /// Of the probes' outcomes, the configuration, the host's traffic and the programs.
    inputs_sha256: String,
    outcome: Outcome,
}

pub(crate) struct Runs {
    probes: Vec<u8>,
    staged_probe: Vec<u8>,
    stored: Mutex<BTreeMap<String, Stored>>,
    used: Mutex<BTreeSet<String>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Runs {
    pub(crate) fn open() -> Result<Self, Failure> {
        Self::probed_by(&PROBES)
    }

    /// The committed runs, as they stand if these are the probes.
    pub(crate) fn probed_by(probes: &[Probe]) -> Result<Self, Failure> {
        let stored: BTreeMap<String, Stored> =
            serde_json::from_str(&crate::read(FILE)?).map_err(|error| {
                Failure::failed(format!(
                    "{FILE} is damaged: {error}; restore it from git, or put {{}} in it"
                ))
            })?;
        Ok(Self {
            probes: outcomes_of(probes).map_err(Failure::failed)?,
            staged_probe: outcomes_of(&[STAGED_PROBE]).map_err(Failure::failed)?,
            stored: stored.into(),
            used: Mutex::default(),
        })
    }

    /// The committed outcome of this workload, unless something that it depends on has changed.
    pub(crate) fn get(&self, workload: &Workload) -> Result<Option<Outcome>, Error> {
        let (name, inputs): (String, String) = (name(workload), self.inputs_sha256(workload)?);
        let stored: Option<Stored> = lock(&self.stored).get(&name).cloned();
        lock(&self.used).insert(name);
        Ok(stored.filter(|stored| stored.inputs_sha256 == inputs).map(|stored| stored.outcome))
    }

    /// Each new outcome is saved at once, so an interrupted refresh loses little.
    pub(crate) fn get_or_simulate(&self, workload: &Workload) -> Result<Outcome, Error> {
        if let Some(outcome) = self.get(workload)? {
            return Ok(outcome);
        }
        eprintln!("Simulating {}", name(workload));
        let (inputs_sha256, outcome) =
            (self.inputs_sha256(workload)?, simulate(workload, &mut ())?);
        let mut stored = lock(&self.stored);
        stored.insert(name(workload), Stored { inputs_sha256, outcome: outcome.clone() });
        // A failure shows again in the last save, which reports it.
        save(&stored).ok();
        Ok(outcome)
    }

    /// Drops the outcomes that nothing has asked for.
    pub(crate) fn save_used(&self) -> Result<(), Failure> {
        let mut stored = lock(&self.stored);
        stored.retain(|name: &String, _| lock(&self.used).contains(name));
        save(&stored)
    }

    fn inputs_sha256(
        &self,
        Workload { layout, batch, options }: &Workload,
    ) -> Result<String, Error> {
        let plan: Plan = Plan::new(layout, *batch, *options)?;
        let mut hash: Sha256 = Sha256::new_with_prefix(&self.probes);
        hash.update(
            json!([timed_by(layout.config()), plan.host_traffic(), plan.transfers().gather])
                .to_string(),
        );
        let Chip { core_stages, noc_stages, .. } = layout.config().chip();
        if core_stages + noc_stages > 0 {
            hash.update(&self.staged_probe);
        }
        if let Some(pages) = split(layout, *batch, *options) {
            hash.update(json!(pages).to_string());
        }
        for index in [0].into_iter().chain(options.systems..plan.programs()) {
            let program: Program = plan.program(index);
            program.words().iter().for_each(|word: &u128| hash.update(word.to_le_bytes()));
        }
        Ok(format!("{:x}", hash.finalize()))
    }
}

/// The settings that a run's time may depend on. The usual clock and the lack of stages go without
/// saying, and `[database]` acts only through the database's place.
fn timed_by(config: &Config) -> Value {
    let mut settings: Value = json!(config);
    for (key, usual) in [("mhz", Chip::DEFAULT_MHZ), ("core_stages", 0), ("noc_stages", 0)] {
        if settings["chip"][key] == usual {
            settings["chip"].as_object_mut().and_then(|chip| chip.remove(key));
        }
    }
    settings.as_object_mut().and_then(|tables| tables.remove("database"));
    settings
}

/// The LPDDR's pages, if the database is in both memories.
fn split(layout: &Layout, batch: usize, options: Options) -> Option<LpddrPages> {
    let plan: Plan = Plan::new(layout, batch, options).ok()?;
    Some(plan.lpddr_pages(layout.config())).filter(LpddrPages::is_split)
}

/// A line for each run.
fn save(stored: &BTreeMap<String, Stored>) -> Result<(), Failure> {
    let line = |(name, run): (&String, &Stored)| -> String {
        let mut run: Value = json!(run);
        let outcome = run["outcome"].as_object_mut().into_iter();
        outcome.for_each(|keys| keys.retain(|key, _| !UNPUBLISHED.contains(&key.as_str())));
        format!("{}: {run}", json!(name))
    };
    let lines: Vec<String> = stored.iter().map(line).collect();
    crate::write(FILE, &format!("{{\n{}\n}}\n", lines.join(",\n")))
}

/// The flags of `ive sim` that repeat a run.
fn name(Workload { layout, batch, options }: &Workload) -> String {
    let Options { schedule, overlap, systems, .. } = options;
    let mut name: String = format!(
        "--scheme {} --db-size {}GB --batch {batch} --systems {systems} --schedule {schedule}{}",
        layout.scheme(),
        layout.file_bytes() >> 30,
        if *overlap { "" } else { " --no-overlap" }
    );
    let preset: Config = Config::load(DEFAULT_PRESET, &[] as &[&str]).expect("it is a preset");
    add_settings("", &timed_by(layout.config()), &timed_by(&preset), &mut name);
    name.extend(split(layout, *batch, *options).map(|_| " --set database.overflow=split"));
    name
}

fn add_settings(key: &str, own: &Value, preset: &Value, name: &mut String) {
    for (part, value) in own.as_object().into_iter().flatten() {
        add_settings(&format!("{key}.{part}"), value, &preset[part], name);
    }
    if !own.is_object() && own != preset {
        *name += &format!(" --set {}={}", &key[1..], own.to_string().trim_matches('"'));
    }
}

fn outcomes_of(probes: &[Probe]) -> Result<Vec<u8>, ive_report::Error> {
    let mut outcomes: Vec<u64> = Vec::new();
    for (preset, settings) in probes {
        let config: Config = Config::load(preset, &settings.split(' ').collect::<Vec<&str>>())?;
        let layout: Layout = Layout::new(&config, 2 << 20, config.poly_bytes() as u64)?;
        let workload: Workload = Workload { layout, batch: 8, options: Options::default() };
        let outcome: Outcome = simulate(&workload, &mut ())?;
        outcomes.extend([
            outcome.cycles,
            (outcome.dramsim3_j * 1e9) as u64,
            outcome.activity.col_tor.sram_words,
        ]);
    }
    // No database that is quick to simulate goes to the LPDDR by itself.
    let config: Config = Config::load("small", &["lpddr.model=dramsim3"])?;
    let layout: Layout = Layout::new(&config, 1 << 19, config.poly_bytes() as u64)?;
    let plan: Plan = Plan::new(&layout, 1, Options::default()).map_err(Error::from)?;
    let port: Port = Port::new(&config, plan.database_bytes(), HostTraffic::default())?;
    outcomes
        .push(time_on(&config, &plan.image(&plan.program(0)), port, &mut ()).map_err(Error::from)?);
    Ok(outcomes.into_iter().flat_map(u64::to_le_bytes).collect())
}
