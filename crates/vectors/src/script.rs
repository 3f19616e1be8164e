//! What each port has in each cycle.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use ive_hdl::{Port, PortDirection};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// The ports that were given a value in one cycle, each with its lanes.
#[derive(Clone, Default)]
pub(crate) struct Cycle {
    pub(crate) values: BTreeMap<String, Vec<u32>>,
    /// What starts in it.
    pub(crate) note: Option<String>,
}

/// A run of a unit, written from its start. Inputs are set in the present cycle, and outputs are
/// expected in later ones.
///
/// Where nothing is said, reset and the valid bits are low, the ready bits are high, and every other
/// input is garbage.
pub(crate) struct Script {
    /// All but the clock.
    pub(crate) ports: Vec<Port>,
    pub(crate) cycles: Vec<Cycle>,
    pub(crate) now: usize,
    pub(crate) random: ChaCha8Rng,
}

impl Script {
    /// One that starts with a single cycle of reset, in which work is offered too.
    pub(crate) fn new(ports: &[Port], seed: u64) -> Self {
        let mut ports: Vec<Port> = ports.iter().filter(|p| p.name != "clock").cloned().collect();
        ports.sort_by_key(|port: &Port| port.direction == PortDirection::Output);
        let random: ChaCha8Rng = ChaCha8Rng::seed_from_u64(seed);
        let mut script = Self { ports, cycles: Vec::new(), now: 0, random };
        script.reset_in(0);
        script
    }

    fn at(&mut self, cycle: usize) -> &mut Cycle {
        self.cycles.resize(self.cycles.len().max(cycle + 1), Cycle::default());
        &mut self.cycles[cycle]
    }

    fn put(&mut self, cycle: usize, port: &str, lanes: Vec<u32>) {
        assert!(self.has(port), "the unit has no port {port}");
        self.at(cycle).values.insert(port.to_owned(), lanes);
    }

    pub(crate) fn has(&self, port: &str) -> bool {
        self.ports.iter().any(|own: &Port| own.name == port)
    }

    /// Whether a port has been given a value in the cycle this many from now.
    pub(crate) fn is_set(&self, port: &str, after: usize) -> bool {
        self.cycles.get(self.now + after).is_some_and(|own| own.values.contains_key(port))
    }

    pub(crate) fn note(&mut self, text: String) {
        self.at(self.now).note = Some(text);
    }

    pub(crate) fn set(&mut self, port: &str, value: impl Into<u32>) {
        self.set_lanes(port, vec![value.into()]);
    }

    pub(crate) fn set_lanes(&mut self, port: &str, lanes: Vec<u32>) {
        self.put(self.now, port, lanes);
    }

    /// Requires a value of an output, this many cycles from now.
    pub(crate) fn expect(&mut self, after: usize, port: &str, lanes: Vec<u32>) {
        self.put(self.now + after, port, lanes);
    }

    /// Requires a beat on the ports `valid`, `last` and `data` whose names start with `stream`.
    pub(crate) fn expect_beat(&mut self, after: usize, stream: &str, last: bool, data: Vec<u32>) {
        for (name, lanes) in [("valid", vec![1]), ("last", vec![last.into()]), ("data", data)] {
            self.expect(after, &format!("{stream}_{name}"), lanes);
        }
    }

    /// Requires a ready bit to be low in these cycles from now.
    pub(crate) fn expect_low(&mut self, ready: &str, cycles: RangeInclusive<usize>) {
        cycles.for_each(|after: usize| self.expect(after, ready, vec![0]));
    }

    /// Goes on to the first cycle in which a ready bit is high.
    pub(crate) fn wait_for(&mut self, ready: &str) {
        while self.is_set(ready, 0) {
            self.now += 1;
        }
    }

    /// Half of the time none; otherwise a few cycles, or up to `longest`.
    pub(crate) fn gap(&mut self, longest: usize) -> usize {
        match self.random.random_range(0..8) {
            0..4 => 0,
            4..7 => self.random.random_range(1..=3),
            _ => self.random.random_range(1..=longest),
        }
    }

    /// Goes on to `cycles` after all that is expected has come.
    pub(crate) fn rest(&mut self, cycles: usize) {
        self.now = self.now.max(self.cycles.len()) + cycles;
        self.at(self.now - 1);
    }

    /// Raises reset in one cycle, and drops all that was written after it.
    pub(crate) fn reset_in(&mut self, cycle: usize) {
        self.cycles.truncate(cycle + 1);
        self.now = cycle;
        self.note("reset".to_owned());
        self.set("reset", true);
        for port in self.ports.clone().iter().filter(|port| port.name.ends_with("in_valid")) {
            if cycle == 0 || self.random.random_ratio(1, 3) {
                self.set(&port.name, true);
            }
        }
        self.now += 1;
    }
}
