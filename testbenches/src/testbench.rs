//! One unit, and the scenarios that it is run through.

use gen_rtl::{Primes, Rtl, Top, Unit, Unsuited};
use indicatif::ProgressBar;
use ive_config::{Config, PRIME_COUNT};
use rand::Rng;

use crate::bench::Bench;
use crate::harness::{BuildOptions, Design, Model, VcdRequest};
use crate::units::{AutoU, Driver, Ewu, ICrtu, Noc, SysNttu};
use crate::words::Field;
use crate::{Error, Report, Retrieval};

/// The length of [`Scenario::Random`].
const RANDOM_CYCLES: u64 = 8000;

/// [`Scenario::Reset`] lasts for this many cycles, and until it has had this many resets.
const RESET_CYCLES: u64 = 6000;
const LEAST_RESETS: usize = 12;

/// A kind of traffic.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub enum Scenario<'a> {
    /// Crossed boundary values in every mode.
    Boundary,
    /// A seeded random stream, with gaps and changes of mode.
    Random,
    /// Random streams that one-cycle resets cut short.
    Reset,
    /// The unit's part in a retrieval, which must have been recorded with the same configuration.
    Retrieval(&'a Retrieval),
}

/// One run from power-on.
#[derive(Clone)]
#[non_exhaustive]
pub struct Plan<'a> {
    /// Decides the power-on state, the random traffic and the garbage on idle inputs.
    pub seed: u64,
    /// The traffic, in order.
    pub scenarios: Vec<Scenario<'a>>,
    /// The waveform to record, if any.
    pub vcd: Option<VcdRequest>,
    /// Whether to show a retrieval's progress on a terminal.
    pub progress: bool,
}

impl<'a> Plan<'a> {
    /// A silent run with no waveform.
    pub fn new(seed: u64, scenarios: &[Scenario<'a>]) -> Self {
        Self { seed, scenarios: scenarios.to_vec(), vcd: None, progress: false }
    }
}

/// One unit at one configuration.
#[derive(Clone, Debug)]
pub struct Testbench {
    config: Config,
    primes: Primes,
    top: Top,
    /// The Verilog under test. Its sources may be replaced by others with the same top, ports and
    /// latencies, such as a gate netlist or a copy with a fault.
    pub design: Design,
}

impl Testbench {
    /// Emits `unit`.
    pub fn new(config: &Config, unit: Unit) -> Self {
        Self::of(gen_rtl::generate(config, &[unit]))
    }

    /// Emits `unit` for other primes. Transforms are then checked by direct evaluation, and there is
    /// no retrieval to replay.
    pub fn for_primes(config: &Config, unit: Unit, primes: &Primes) -> Result<Self, Unsuited> {
        gen_rtl::generate_for(config, &[unit], primes).map(Self::of)
    }

    fn of(Rtl { config, primes, modules, mut tops, .. }: Rtl) -> Self {
        let top: Top = tops.remove(0);
        let design: Design = Design::from_modules(&top.module, &top.ports, &modules);
        Self { config, primes, top, design }
    }

    /// Builds the model unless it is cached, and runs `plan`. Mismatches are in the report.
    pub fn run(&self, plan: &Plan) -> Result<Report, Error> {
        self.run_with(|| self.model(plan.vcd.is_some()), plan)
    }

    /// The same on a `model` of the design that was made in another way.
    pub fn run_on(&self, model: &Model, plan: &Plan) -> Result<Report, Error> {
        self.run_with(|| Ok(model.clone()), plan)
    }

    /// Asks for the model only if the unit has a bench.
    fn run_with(
        &self,
        model: impl FnOnce() -> Result<Model, Error>,
        plan: &Plan,
    ) -> Result<Report, Error> {
        let replays: bool = plan.scenarios.iter().any(|s| matches!(s, Scenario::Retrieval(_)));
        if replays && self.primes != Primes::of_chip(&self.config) {
            let reason: &str = "a retrieval needs the chip's own primes; leave that scenario out";
            return Err(Error::design(&self.top.module, reason.to_owned()));
        }
        match self.top.unit {
            Unit::SysNttu => self.run_as::<SysNttu>(&model()?, plan),
            Unit::ICrtu => self.run_as::<ICrtu>(&model()?, plan),
            Unit::Ewu => self.run_as::<Ewu>(&model()?, plan),
            Unit::AutoU => self.run_as::<AutoU>(&model()?, plan),
            Unit::Noc => self.run_as::<Noc>(&model()?, plan),
            _ => Err(Error::design(
                &self.top.module,
                "it runs programs, not streams; use `cosim retrieve`".to_owned(),
            )),
        }
    }

    pub(crate) fn config(&self) -> &Config {
        &self.config
    }

    fn model(&self, trace: bool) -> Result<Model, Error> {
        Model::build(&self.design, &BuildOptions { trace, ..Default::default() })
    }

    /// The unit, powered on and reset.
    pub(crate) fn start<D: Driver>(&self, seed: u64) -> Result<D, Error> {
        D::new(Bench::new(&self.top, &self.model(false)?, seed, None)?, &self.config, &self.primes)
    }

    fn run_as<D: Driver>(&self, model: &Model, plan: &Plan) -> Result<Report, Error> {
        let bench: Bench = Bench::new(&self.top, model, plan.seed, plan.vcd.as_ref())?;
        let mut driver: D = D::new(bench, &self.config, &self.primes)?;
        for scenario in &plan.scenarios {
            match *scenario {
                Scenario::Boundary => driver.boundary(),
                Scenario::Random => random_for(&mut driver, RANDOM_CYCLES),
                Scenario::Reset => resets(&mut driver),
                Scenario::Retrieval(retrieval) => replay(&mut driver, retrieval, plan.progress),
            }
        }
        driver.into_bench().finish()
    }
}

fn random_for(driver: &mut impl Driver, cycles: u64) {
    let end: u64 = driver.bench().cycle() + cycles;
    while driver.bench().cycle() < end {
        driver.random();
    }
}

fn resets(driver: &mut impl Driver) {
    let (start, depth): (u64, u64) = (driver.bench().cycle(), driver.bench().depth());
    let mut resets: usize = 0;
    while resets < LEAST_RESETS || driver.bench().cycle() < start + RESET_CYCLES {
        // Some resets come before the work that followed the last one is out, most after.
        let cycles: u64 = driver.bench().random.random_range(0..=4 * depth);
        driver.bench().cut_after(cycles);
        while !driver.bench().is_cut() {
            driver.random();
        }
        driver.bench().resume();
        driver.after_reset();
        resets += 1;
        // Silence shows what survived the reset; new work at once shows what it disturbs.
        if resets.is_multiple_of(3) {
            driver.bench().idle(2 * depth);
        }
    }
    random_for(driver, depth);
}

fn replay(driver: &mut impl Driver, retrieval: &Retrieval, progress: bool) {
    let bar = |label: &str, steps: usize| -> ProgressBar {
        if progress { ive_cli::progress_bar(label, steps as u64) } else { ProgressBar::hidden() }
    };
    let Retrieval { operations, row_sel, words } = retrieval;
    for operation in bar("Key products", operations.len()).wrap_iter(operations.iter()) {
        driver.replay_operation(operation);
    }
    let fields: [Field; PRIME_COUNT] = Field::all();
    for &word in bar("RowSel", words.len()).wrap_iter(words.iter()) {
        fields.iter().for_each(|&field: &Field| driver.replay_row_sel(row_sel, field, word));
    }
}
