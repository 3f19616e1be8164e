//! Each unit at full rate on real operands, with every result checked against the golden model.

mod board;
mod operands;
mod query;
mod slice;
mod units;

use ive_hdl::PortDirection;

use super::Activity;
use crate::{Design, Error, Simulator};

/// Cycles of steady state, of which every [`STRIDE`]-th is measured. An odd stride meets every
/// beat of a polynomial.
const STRIDE: usize = 3;
const STEADY_CYCLES: usize = 40 * STRIDE;

/// Longer than any pipeline, so that what it held at power-on or from a workload is gone.
const FLUSH_CYCLES: usize = 256;

/// The inputs of one cycle, as 28-bit words. A port that is not named is zero.
type Beat = Vec<(String, Vec<u32>)>;

/// Back-to-back operations of one kind.
struct Workload {
    mode: &'static str,
    operation: String,
    operation_cycles: usize,
    /// Cycles until the whole pipeline is at work.
    depth: usize,
    beats: Vec<Beat>,
    /// The output that marks a result, and the results in their order. With none, each cycle has one.
    valid: Option<&'static str>,
    results: Vec<Beat>,
}

/// How many operations of `cycles` each fill a pipeline of `depth` and last through the measuring.
fn operations(depth: usize, cycles: usize) -> usize {
    (depth + STEADY_CYCLES).div_ceil(cycles)
}

fn port(name: &str, words: impl Into<Vec<u32>>) -> (String, Vec<u32>) {
    (name.to_owned(), words.into())
}

/// The mode of a design that has no work.
pub(crate) const IDLE: &str = "idle";

/// The steady state of one mode.
pub(crate) struct Measured {
    pub(crate) mode: &'static str,
    pub(crate) operation: String,
    pub(crate) operation_cycles: usize,
    pub(crate) activity: Activity,
}

/// Resets the netlist of `design` and measures each of its modes, then its rest. With `has_query` it is a
/// small chip, whose mode is to answer one.
pub(crate) fn measure(
    simulator: &mut Simulator,
    design: &Design,
    has_query: bool,
) -> Result<Vec<Measured>, Error> {
    if simulator.ports().iter().any(|port| port.name == "reset") {
        simulator.set("reset", 1)?;
        simulator.cycle();
    }
    let mut modes: Vec<Measured> = Vec::new();
    for workload in units::workloads(design).into_iter().chain(slice::workload(design)) {
        workload.run(simulator)?;
        let Workload { mode, operation, operation_cycles, .. } = workload;
        modes.push(Measured {
            mode,
            operation,
            operation_cycles,
            activity: simulator.take_activity(),
        });
    }
    if has_query {
        modes.push(query::measure(simulator, &design.config)?);
    }
    offer(simulator, &Beat::new())?;
    (0..FLUSH_CYCLES).for_each(|_| simulator.cycle());
    (0..STRIDE).for_each(|_| simulator.measured_cycle());
    let (operation, activity) = ("one cycle at rest".to_owned(), simulator.take_activity());
    modes.push(Measured { mode: IDLE, operation, operation_cycles: 1, activity });
    Ok(modes)
}

fn offer(simulator: &mut Simulator, beat: &Beat) -> Result<(), Error> {
    for port in simulator.ports().iter().filter(|port| port.direction == PortDirection::Input) {
        simulator.set(&port.name, 0)?;
    }
    beat.iter().try_for_each(|(port, words)| simulator.set_words(port, words))
}

impl Workload {
    fn run(&self, simulator: &mut Simulator) -> Result<(), Error> {
        let (mut results, rest) = (self.results.iter(), Beat::new());
        // The tail lets the last result out, and the unit become ready for another mode.
        for cycle in 0..self.beats.len() + self.depth + 4 {
            offer(simulator, self.beats.get(cycle).unwrap_or(&rest))?;
            match cycle.checked_sub(self.depth) {
                Some(steady @ ..STEADY_CYCLES) if steady % STRIDE == 0 => {
                    simulator.measured_cycle()
                }
                _ => simulator.cycle(),
            }
            let is_due: bool = match self.valid {
                Some(valid) => simulator.get(valid)? != 0,
                None => results.len() > 0,
            };
            if !is_due {
                continue;
            }
            let wrong = |what: &str| -> Error {
                let mode: &str = self.mode;
                simulator.failure(format!("in cycle {cycle} of mode {mode}, the netlist's {what} differs from the golden model"))
            };
            for (port, words) in
                results.next().ok_or_else(|| wrong(self.valid.unwrap_or_default()))?
            {
                if simulator.words(port)? != *words {
                    return Err(wrong(port));
                }
            }
        }
        match results.len() {
            0 => Ok(()),
            missing => Err(simulator
                .failure(format!("in mode {}, the netlist drops {missing} results", self.mode))),
        }
    }
}
