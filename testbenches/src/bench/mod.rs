//! What all unit benches share: the clock, reset, garbage on idle inputs, and the scoreboard.

mod report;
mod scoreboard;

use gen_rtl::Top;
use ive_config::WORD_BITS;
use ive_hdl::{Port, PortDirection};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub use report::{Mismatch, Report};
pub(crate) use scoreboard::{Beat, Probe, Stream};

use crate::Error;
use crate::harness::{Input, Model, Simulation, VcdRequest};
use scoreboard::Scoreboard;

/// A unit under test.
///
/// A driver sets the inputs that matter, says what must come out and when, and calls
/// [`tick`](Self::tick). Every other input carries garbage, and every output is checked in every
/// cycle.
pub(crate) struct Bench {
    simulation: Simulation,
    top: Top,
    scoreboard: Scoreboard,
    /// Stimulus and garbage.
    pub(crate) random: ChaCha8Rng,
    reset: Input,
    valids: Vec<Input>,
    payloads: Vec<Input>,
    /// The cycle in which a reset will cut the traffic short.
    cut: Option<u64>,
}

impl Bench {
    /// Powers the unit on in a random state, and resets it for one cycle.
    pub(crate) fn new(
        top: &Top,
        model: &Model,
        seed: u64,
        vcd: Option<&VcdRequest>,
    ) -> Result<Self, Error> {
        let mut simulation: Simulation = Simulation::power_on(model, seed);
        if let Some(request) = vcd {
            simulation.record_vcd(request)?;
        }
        let inputs = |valid: bool| -> Result<Vec<Input>, Error> {
            top.ports
                .iter()
                .filter(|port: &&Port| port.direction == PortDirection::Input)
                .filter(|port: &&Port| port.name != "clock" && port.name != "reset")
                .filter(|port: &&Port| port.name.ends_with("_valid") == valid)
                .map(|port: &Port| simulation.input(&port.name))
                .collect()
        };
        let mut bench: Self = Self {
            valids: inputs(true)?,
            payloads: inputs(false)?,
            reset: simulation.input("reset")?,
            simulation,
            top: top.clone(),
            scoreboard: Scoreboard::new(top.unit),
            random: ChaCha8Rng::seed_from_u64(seed),
            cut: None,
        };
        // Until here the inputs, valid bits included, are as random as the registers.
        bench.cut_after(0);
        bench.tick();
        bench.resume();
        Ok(bench)
    }

    /// The latency that the manifest gives for `name`.
    pub(crate) fn latency(&self, name: &str) -> Result<u64, Error> {
        let missing = || Error::design(&self.top.module, format!("no latency is named `{name}`"));
        self.top.latencies.get(name).map(|&cycles: &usize| cycles as u64).ok_or_else(missing)
    }

    pub(crate) fn input(&self, name: &str) -> Result<Input, Error> {
        self.simulation.input(name)
    }

    /// A one-bit output.
    pub(crate) fn flag(&self, name: &str) -> Result<Probe, Error> {
        Ok(Probe { name: name.to_owned(), output: self.simulation.output(name)?, width: 1 })
    }

    /// An output of one word a lane.
    pub(crate) fn vector(&self, name: &str) -> Result<Probe, Error> {
        Ok(Probe { width: WORD_BITS, ..self.flag(name)? })
    }

    /// Has the scoreboard check `valid` in every cycle, and `fields` whenever it is high.
    pub(crate) fn watch(&mut self, valid: &str, fields: Vec<Probe>) -> Result<Stream, Error> {
        Ok(self.scoreboard.watch(self.flag(valid)?, fields))
    }

    /// The cycle whose inputs are being set.
    pub(crate) fn cycle(&self) -> u64 {
        self.simulation.cycle()
    }

    pub(crate) fn set(&mut self, input: Input, value: usize) {
        self.simulation.set(input, value as u128);
    }

    pub(crate) fn set_vector(&mut self, input: Input, words: &[u32]) {
        self.simulation.set_lanes(input, WORD_BITS, words);
    }

    pub(crate) fn is_high(&self, flag: &Probe) -> bool {
        self.simulation.get(flag.output) == 1
    }

    /// Requires a one-bit output to be at `level` now.
    pub(crate) fn require(&mut self, flag: &Probe, level: bool) {
        if !self.is_cut() {
            self.scoreboard.compare(&self.simulation, flag, &[level.into()]);
        }
    }

    /// Requires `beat` on `stream`, `latency` cycles after the present cycle's inputs.
    pub(crate) fn expect(&mut self, stream: Stream, latency: u64, beat: Beat) {
        if !self.is_cut() {
            self.scoreboard.expect(stream, self.cycle() + latency, beat);
        }
    }

    /// Clocks the inputs in, checks the outputs, and makes the inputs idle.
    pub(crate) fn tick(&mut self) {
        if self.is_cut() {
            return;
        }
        let reset: bool = self.cut == Some(self.cycle());
        self.simulation.set(self.reset, reset.into());
        self.simulation.tick();
        if reset {
            self.scoreboard.drop_expected();
        }
        self.scoreboard.check(&self.simulation);
        self.idle_inputs();
    }

    pub(crate) fn idle(&mut self, cycles: u64) {
        (0..cycles).for_each(|_| self.tick());
    }

    /// Half of the time no pause; otherwise a short one, or one of up to `longest` cycles.
    pub(crate) fn random_gap(&mut self, longest: u64) -> u64 {
        match self.random.random_range(0..8) {
            0..4 => 0,
            4..7 => self.random.random_range(1..=3),
            _ => self.random.random_range(1..=longest),
        }
    }

    /// Idles until all that is expected has come.
    pub(crate) fn drain(&mut self) {
        while self.scoreboard.is_waiting() {
            self.tick();
        }
    }

    /// The longest time that anything stays in the unit.
    pub(crate) fn depth(&self) -> u64 {
        self.top.latencies.values().max().map_or(0, |&cycles: &usize| cycles as u64)
    }

    /// Raises reset for one cycle, `cycles` from now, over whatever is offered then. From there to
    /// [`resume`](Self::resume) the clock stands still, so the driver's remaining traffic is lost.
    pub(crate) fn cut_after(&mut self, cycles: u64) {
        self.cut = Some(self.cycle() + cycles);
    }

    /// Whether the reset of [`cut_after`](Self::cut_after) has come.
    pub(crate) fn is_cut(&self) -> bool {
        self.cut.is_some_and(|cycle: u64| cycle < self.cycle())
    }

    pub(crate) fn resume(&mut self) {
        self.cut = None;
        self.idle_inputs();
    }

    /// Starts to keep the beats that the unit really puts on `stream`.
    pub(crate) fn record(&mut self, stream: Stream) {
        self.scoreboard.record(stream);
    }

    /// Drains the unit, and returns the beats kept since [`record`](Self::record).
    pub(crate) fn collect(&mut self, stream: Stream) -> Vec<Beat> {
        self.drain();
        self.scoreboard.take_recorded(stream)
    }

    /// Drains the unit, watches that nothing more comes out, and ends the simulation.
    pub(crate) fn finish(mut self) -> Result<Report, Error> {
        self.drain();
        self.idle(self.depth());
        let report: Report = self.scoreboard.into_report(self.simulation.cycle());
        self.simulation.finish()?;
        Ok(report)
    }

    fn idle_inputs(&mut self) {
        for &valid in &self.valids {
            self.simulation.set(valid, 0);
        }
        for &payload in &self.payloads {
            self.simulation.scramble(payload, &mut self.random);
        }
    }
}
