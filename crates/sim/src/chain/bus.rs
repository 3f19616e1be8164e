//! What each burst on the memory bus waited for.
//!
//! Reads come back in order, and writes go out in order. So a burst starts either when the one
//! before it ends, or a latency after it was asked for.

use std::collections::VecDeque;

use ive_chip::Timing;
use ive_config::{Config, Memory};
use ive_isa::Geometry;

use super::Trace;
use crate::Resource;
use crate::clock::Clock;

/// The cycles that a burst spends in the bus's registers, and the most that a request that nothing
/// holds up comes after its cause.
const SLICES: u64 = 2;

/// Where a burst's beats come from or go to.
#[derive(Clone, Copy, Default)]
struct Source {
    bandwidth: Resource,
    /// The cycles that this core's share of that bandwidth takes over a beat.
    beat_cycles: f64,
    /// From a burst's address to its first beat, and why.
    lead: (u64, Resource),
}

struct Burst {
    asked: Trace,
    beats: usize,
    source: Source,
}

/// The beats that go one way.
#[derive(Default)]
struct Stream {
    /// The last transfer to start, and the last burst that one asked for.
    launched: Trace,
    asked: Trace,
    bursts: VecDeque<Burst>,
    /// The burst that is moving: the beats that it has left, and their source.
    left: usize,
    source: Source,
    trace: Trace,
    /// Since `trace`: the beats, the cycle of the last, and the cycles in which the receiver took none.
    moved: u64,
    last: u64,
    refused: u64,
    is_read: bool,
}

impl Stream {
    /// Returns whether the beat ends its burst.
    #[inline]
    fn beat(&mut self, now: u64) -> bool {
        if self.left == 0 {
            self.open(now);
        }
        (self.left, self.moved, self.last) = (self.left - 1, self.moved + 1, now);
        if self.left == 0 {
            self.settle();
        }
        self.left == 0
    }

    fn open(&mut self, now: u64) {
        let Burst { asked, beats, source } = self.bursts.pop_front().expect("it was asked for");
        (self.left, self.source) = (beats, source);
        let ready: u64 = now.min(asked.at + source.lead.0).saturating_sub(1);
        if ready > self.trace.at {
            self.trace = asked.then(source.lead.1, ready);
        }
    }

    /// Brings the trace up to the last beat.
    fn settle(&mut self) -> &Trace {
        if self.moved == 0 {
            return &self.trace;
        }
        let gaps: u64 = self.last.saturating_sub(self.trace.at + self.moved);
        let refused: u64 = gaps.min(std::mem::take(&mut self.refused));
        let (by_bank, by_memory) =
            if self.is_read { (refused, gaps - refused) } else { (gaps - refused, refused) };
        // A beat that moves keeps the port busy, and the memory for some of the same cycle. Where
        // both are busy, neither could save the cycle alone, and each is given half.
        let (beats, waits) = (std::mem::take(&mut self.moved) as f64, by_memory as f64);
        let unhurried: f64 = (beats - waits).max(0.0);
        let ports_share: f64 = (1.5 - self.source.beat_cycles).clamp(0.5, 1.0);
        let causes = &mut self.trace.causes;
        causes[Resource::CorePort] += unhurried * ports_share;
        causes[self.source.bandwidth] += beats + waits - unhurried * ports_share;
        causes[Resource::RegisterPort] += by_bank as f64;
        self.trace.at = self.last;
        &self.trace
    }

    /// A transfer asks for a burst. If it is late, it waited for `room`, or else for earlier beats.
    fn ask(&mut self, now: u64, beats: usize, source: Source, room: Option<&Trace>) {
        let mut cause: Trace = *self.launched.later(&self.asked);
        if now > cause.at + SLICES {
            cause = *cause.later(room.unwrap_or_else(|| self.settle()));
        }
        self.asked = cause.then(Resource::CorePort, now);
        self.bursts.push_back(Burst { asked: self.asked, beats, source });
    }
}

/// The DMA's side of the chain.
pub(crate) struct Bus {
    /// For reads from the HBM and from the LPDDR, and for writes.
    sources: [Source; 3],
    reads: Stream,
    writes: Stream,
    /// The last word that the sequencer took, and the last beat of words to arrive.
    pub(crate) handed: Trace,
    pub(crate) fetched: Trace,
    /// The write bursts that await their responses, and the last response.
    sent: VecDeque<Trace>,
    pub(crate) responded: Trace,
}

impl Bus {
    pub(crate) fn new(config: &Config) -> Self {
        let (clock, beat) = (Clock::of(config), Geometry::BEAT_BYTES * config.chip().cores);
        let source = |bandwidth: Resource, memory: &Memory| Source {
            bandwidth,
            beat_cycles: clock.cycles_to_move(beat as f64, memory.gb_per_s),
            lead: (clock.cycles(memory.latency_cycles) + SLICES, Resource::MemoryLatency),
        };
        let hbm: Source = source(Resource::Hbm, config.hbm());
        let read_cycles: u64 = Timing::of(config).far_read() as u64;
        let store = Source { lead: (read_cycles + SLICES, Resource::Dependence), ..hbm };
        Self {
            sources: [hbm, source(Resource::Lpddr, config.lpddr()), store],
            reads: Stream { is_read: true, ..Stream::default() },
            writes: Stream::default(),
            handed: Trace::default(),
            fetched: Trace::default(),
            sent: VecDeque::new(),
            responded: Trace::default(),
        }
    }

    pub(crate) fn launch(&mut self, is_store: bool, start: Trace) {
        if is_store { &mut self.writes } else { &mut self.reads }.launched = start;
    }

    /// The last burst that a load, or a store, asked for.
    pub(crate) fn asked(&self, is_store: bool) -> &Trace {
        if is_store { &self.writes.asked } else { &self.reads.asked }
    }

    pub(crate) fn fetch(&mut self, now: u64) {
        let (asked, source) = (self.handed.then(Resource::Dependence, now), self.sources[0]);
        self.reads.bursts.push_back(Burst { asked, beats: Timing::FETCH_BURST, source });
    }

    pub(crate) fn load(&mut self, now: u64, beats: usize, is_lpddr: bool) {
        self.reads.ask(now, beats, self.sources[usize::from(is_lpddr)], None);
    }

    /// `was_full` if as many bursts awaited their responses as may.
    pub(crate) fn store(&mut self, now: u64, beats: usize, was_full: bool) {
        self.writes.ask(now, beats, self.sources[2], was_full.then_some(&self.responded));
    }

    #[inline]
    pub(crate) fn read_beat(&mut self, now: u64, is_fetch: bool) {
        self.reads.beat(now);
        if is_fetch {
            self.fetched = *self.reads.settle();
        }
    }

    /// A loaded beat finds no room, since the rows before it wait for their banks.
    #[inline]
    pub(crate) fn read_refused(&mut self) {
        self.reads.refused += 1;
    }

    /// A write beat is on offer.
    #[inline]
    pub(crate) fn write_beat(&mut self, now: u64, is_taken: bool) {
        if !is_taken {
            self.writes.refused += 1;
        } else if self.writes.beat(now) {
            self.sent.push_back(self.writes.trace);
        }
    }

    pub(crate) fn respond(&mut self, now: u64) {
        let sent: Trace = self.sent.pop_front().expect("a burst was sent");
        self.responded = sent.then(Resource::MemoryLatency, now);
    }

    /// A load's last row is written.
    pub(crate) fn loaded(&mut self, now: u64) -> Trace {
        self.reads.settle().then(Resource::RegisterPort, now.saturating_sub(1))
    }
}
