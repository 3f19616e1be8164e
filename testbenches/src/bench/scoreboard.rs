//! Expected outputs, each due in one exact cycle.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use gen_rtl::Unit;

use super::{Mismatch, Report};
use crate::harness::{Output, Simulation};

/// One fault spoils thousands of words. The first few locate it.
const MISMATCHES_KEPT: usize = 8;

/// An output port, read as lanes of `width` bits.
#[derive(Clone, Debug)]
pub(crate) struct Probe {
    pub(super) name: String,
    pub(super) output: Output,
    pub(super) width: usize,
}

/// A valid bit and the outputs that it covers.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stream(usize);

/// The lanes of each of a stream's outputs in one cycle.
pub(crate) type Beat = Vec<Vec<u32>>;

struct Watched {
    valid: Probe,
    fields: Vec<Probe>,
    expected: BTreeMap<u64, Beat>,
    recorded: Option<Vec<Beat>>,
}

pub(super) struct Scoreboard {
    streams: Vec<Watched>,
    tally: Tally,
}

struct Tally {
    report: Report,
    signature: DefaultHasher,
}

impl Scoreboard {
    pub(super) fn new(unit: Unit) -> Self {
        let report: Report =
            Report { unit, cycles: 0, beats: 0, mismatches: 0, first: Vec::new(), signature: 0 };
        Self { streams: Vec::new(), tally: Tally { report, signature: DefaultHasher::new() } }
    }

    pub(super) fn watch(&mut self, valid: Probe, fields: Vec<Probe>) -> Stream {
        self.streams.push(Watched { valid, fields, expected: BTreeMap::new(), recorded: None });
        Stream(self.streams.len() - 1)
    }

    pub(super) fn expect(&mut self, Stream(index): Stream, cycle: u64, beat: Beat) {
        let stream: &mut Watched = &mut self.streams[index];
        assert_eq!(beat.len(), stream.fields.len(), "a beat has a value for each output");
        let earlier: Option<Beat> = stream.expected.insert(cycle, beat);
        assert!(earlier.is_none(), "the driver expects two beats in cycle {cycle}");
    }

    pub(super) fn drop_expected(&mut self) {
        self.streams.iter_mut().for_each(|stream: &mut Watched| stream.expected.clear());
    }

    pub(super) fn is_waiting(&self) -> bool {
        self.streams.iter().any(|stream: &Watched| !stream.expected.is_empty())
    }

    pub(super) fn record(&mut self, Stream(index): Stream) {
        self.streams[index].recorded = Some(Vec::new());
    }

    pub(super) fn take_recorded(&mut self, Stream(index): Stream) -> Vec<Beat> {
        self.streams[index].recorded.take().unwrap_or_default()
    }

    /// Checks every stream against what is due in the present cycle.
    pub(super) fn check(&mut self, simulation: &Simulation) {
        for stream in &mut self.streams {
            let due: Option<Beat> = stream.expected.remove(&simulation.cycle());
            self.tally.compare(simulation, &stream.valid, &[due.is_some().into()]);
            let Some(due) = due else { continue };
            self.tally.report.beats += 1;
            let compare = |(field, lanes): (&Probe, &Vec<u32>)| -> Vec<u32> {
                self.tally.compare(simulation, field, lanes)
            };
            let actual: Beat = stream.fields.iter().zip(&due).map(compare).collect();
            if let Some(recorded) = &mut stream.recorded {
                recorded.push(actual);
            }
        }
    }

    /// Checks one output now.
    pub(super) fn compare(&mut self, simulation: &Simulation, probe: &Probe, expected: &[u32]) {
        self.tally.compare(simulation, probe, expected);
    }

    pub(super) fn into_report(self, cycles: u64) -> Report {
        Report { cycles, signature: self.tally.signature.finish(), ..self.tally.report }
    }
}

impl Tally {
    /// Counts the lanes that differ, and returns the actual ones.
    fn compare(&mut self, simulation: &Simulation, probe: &Probe, expected: &[u32]) -> Vec<u32> {
        let cycle: u64 = simulation.cycle();
        let lanes: Vec<u32> = simulation.lanes(probe.output, probe.width);
        assert_eq!(lanes.len(), expected.len(), "lanes of {}", probe.name);
        (cycle, &lanes).hash(&mut self.signature);
        let report: &mut Report = &mut self.report;
        for (lane, (&expected, &actual)) in expected.iter().zip(&lanes).enumerate() {
            if expected == actual {
                continue;
            }
            report.mismatches += 1;
            if report.first.len() < MISMATCHES_KEPT {
                let (unit, port): (Unit, String) = (report.unit, probe.name.clone());
                report.first.push(Mismatch { unit, cycle, port, lane, expected, actual });
            }
        }
        lanes
    }
}
