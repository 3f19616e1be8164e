//! The timing of one core's memory.

use std::collections::VecDeque;
use std::ops::Range;

use ive_config::{Config, Memory};
use ive_isa::Geometry;

/// One memory's share of the channel: a bucket that fills with bandwidth and pays for beats.
#[derive(Clone, Debug)]
struct Share {
    latency: u64,
    /// Per cycle, in bytes over all cores; a beat costs `Channel::beat`.
    income: u64,
    credit: u64,
}

impl Share {
    fn new(memory: &Memory, credit: u64) -> Self {
        Self { latency: memory.latency_cycles as u64, income: memory.gb_per_s as u64, credit }
    }
}

#[derive(Clone, Debug)]
struct Read {
    due: u64,
    beats: usize,
    id: bool,
    share: usize,
}

/// What a [`Channel`] does in one cycle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Moves {
    /// It offers a beat of the oldest read, with this ID.
    pub read: Option<bool>,
    /// It takes the write beat.
    pub write: bool,
    /// It answers the oldest write burst.
    pub response: bool,
}

/// A core's HBM channel, and the LPDDR behind it. The Verilator testbench times its memory with it
/// too, so that the simulator and the RTL are compared on the same memory.
///
/// Addresses are taken at once. Reads are answered in order, no sooner than their memory's latency.
/// Reads and writes share the HBM's bandwidth, and take turns when it is short. There are no DRAM
/// banks, rows or refresh.
#[derive(Clone, Debug)]
pub struct Channel {
    beat: u64,
    shares: [Share; 2],
    lpddr: Range<u64>,
    reads: VecDeque<Read>,
    offered: Option<bool>,
    responses: VecDeque<u64>,
    is_writes_turn: bool,
    last_cycle: u64,
}

impl Channel {
    /// An idle channel, whose bytes in `lpddr` are in LPDDR and are only read.
    pub fn new(config: &Config, lpddr: Range<u64>) -> Self {
        let beat: u64 = (Geometry::BEAT_BYTES * config.chip().cores) as u64;
        Self {
            beat,
            shares: [config.hbm(), config.lpddr()].map(|memory| Share::new(memory, 2 * beat)),
            lpddr,
            reads: VecDeque::new(),
            offered: None,
            responses: VecDeque::new(),
            is_writes_turn: false,
            last_cycle: 0,
        }
    }

    /// A read burst whose address was taken in `cycle`.
    pub fn request(&mut self, cycle: u64, address: u64, beats: usize, id: bool) {
        let share: usize = usize::from(self.lpddr.contains(&address));
        self.reads.push_back(Read { due: cycle + self.shares[share].latency, beats, id, share });
    }

    /// The first cycle in which it has anything to do, if no write beat comes.
    pub(crate) fn next_due(&self) -> u64 {
        let read: u64 = self.reads.front().map_or(u64::MAX, |read: &Read| read.due);
        let response: u64 = self.responses.front().copied().unwrap_or(u64::MAX);
        if self.offered.is_some() { 0 } else { read.min(response) }
    }

    /// One cycle, later than the last. `write` is a beat on offer, and whether it ends its burst.
    #[inline]
    pub fn step(&mut self, cycle: u64, takes_read: bool, write: Option<bool>) -> Moves {
        let elapsed: u64 = cycle - std::mem::replace(&mut self.last_cycle, cycle);
        for share in &mut self.shares {
            share.credit = (share.credit + elapsed * share.income).min(2 * self.beat);
        }
        let mut moves: Moves = Moves::default();
        let hbm_beats: u64 = self.shares[0].credit;
        if let Some(read) =
            self.reads.front_mut().filter(|r| r.due <= cycle && self.offered.is_none())
        {
            let yields: bool = read.share == 0
                && write.is_some()
                && self.is_writes_turn
                && hbm_beats < 2 * self.beat;
            let credit: &mut u64 = &mut self.shares[read.share].credit;
            if *credit >= self.beat && !yields {
                *credit -= self.beat;
                (self.offered, self.is_writes_turn) = (Some(read.id), true);
                read.beats -= 1;
                if read.beats == 0 {
                    self.reads.pop_front();
                }
            }
        }
        moves.read = if takes_read { self.offered.take() } else { self.offered };
        if self.responses.front().is_some_and(|due: &u64| *due <= cycle) {
            moves.response = self.responses.pop_front().is_some();
        }
        if let Some(is_last) = write.filter(|_| self.shares[0].credit >= self.beat) {
            self.shares[0].credit -= self.beat;
            (moves.write, self.is_writes_turn) = (true, false);
            if is_last {
                self.responses.push_back(cycle + self.shares[0].latency);
            }
        }
        moves
    }
}
