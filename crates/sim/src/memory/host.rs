//! The host's traffic to one core's memory during a run: the last batch's responses out, and the
//! next batch's keys and queries in.

use std::collections::VecDeque;
use std::ops::Range;

use ive_config::Config;
use ive_isa::Geometry;

use crate::clock::Clock;

const BEAT: u64 = Geometry::BEAT_BYTES as u64;

/// Beats that the host reads or writes in turn, each no sooner than the PCIe link brings it.
#[derive(Clone, Debug, Default)]
pub struct HostTraffic {
    /// The bytes that are still to move, and whether they are written.
    runs: VecDeque<(Range<u64>, bool)>,
    latency: f64,
    /// The link's cycles for each beat of this core's, with the other cores' in between.
    beat_cycles: f64,
    moved: u64,
    due: u64,
}

impl HostTraffic {
    /// This core's `runs` of whole beats, each with whether it is written. The link shares its
    /// time evenly among `link_bytes`, which are those of all cores.
    pub fn new(
        config: &Config,
        runs: impl IntoIterator<Item = (Range<u64>, bool)>,
        link_bytes: u64,
    ) -> Self {
        let runs: VecDeque<(Range<u64>, bool)> =
            runs.into_iter().filter(|(bytes, _)| !bytes.is_empty()).collect();
        let beats: u64 = runs.iter().map(|(bytes, _)| (bytes.end - bytes.start) / BEAT).sum();
        let clock: Clock = Clock::of(config);
        let cycles: f64 = clock.cycles_to_move(link_bytes as f64, config.pcie().gb_per_s);
        let due: u64 = clock.cycles(config.pcie().latency_cycles);
        Self { runs, latency: due as f64, beat_cycles: cycles / beats as f64, moved: 0, due }
    }

    /// The beats that memory has taken.
    pub fn moved_beats(&self) -> u64 {
        self.moved
    }

    /// What is left of it `cycles` into a run that has kept up with it, timed from then.
    pub(crate) fn after(&self, cycles: u64) -> Self {
        let mut rest: Self = Self { latency: self.latency - cycles as f64, ..self.clone() };
        let mut beats: u64 = (-rest.latency / rest.beat_cycles) as u64;
        while let Some((bytes, _)) = rest.runs.front().filter(|_| beats > 0) {
            let part: u64 = beats.min((bytes.end - bytes.start) / BEAT);
            rest.skip(part);
            beats -= part;
        }
        rest.skip(0);
        rest
    }

    /// The bytes that the link has brought within `cycles`.
    pub(crate) fn bytes_by(&self, cycles: u64) -> u64 {
        self.after(cycles).moved * BEAT
    }

    #[inline]
    pub(super) fn due(&self) -> u64 {
        if self.runs.is_empty() { u64::MAX } else { self.due }
    }

    /// The address of the beat that waits in `cycle`, and whether it is written.
    #[inline]
    pub(super) fn offer(&self, cycle: u64) -> Option<(u64, bool)> {
        let (bytes, is_write) = self.runs.front().filter(|_| self.due <= cycle)?;
        Some((bytes.start, *is_write))
    }

    pub(super) fn advance(&mut self) {
        self.skip(1);
    }

    fn skip(&mut self, beats: u64) {
        let Some((bytes, _)) = self.runs.front_mut() else { return };
        bytes.start += beats * BEAT;
        if bytes.is_empty() {
            self.runs.pop_front();
        }
        self.moved += beats;
        self.due = (self.latency + self.moved as f64 * self.beat_cycles) as u64;
    }
}
