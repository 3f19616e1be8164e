//! The ideal memory: a latency and a bandwidth.

use std::collections::VecDeque;
use std::ops::Range;

use ive_compiler::LpddrPages;
use ive_config::{Config, Memory};
use ive_isa::Geometry;

use super::read_ahead::ReadAhead;
use crate::clock::{Clock, OUTSIDE_MHZ};

/// One core's share of a memory's bandwidth, as credit that grows in each cycle and is spent on beats.
#[derive(Clone, Debug)]
pub(super) struct Share {
    latency: u64,
    /// In proportion to bytes: the gain in a cycle, the cost of a beat, and what is left.
    income: u64,
    beat: u64,
    credit: u64,
}

impl Share {
    pub(super) fn new(config: &Config, memory: &Memory) -> Self {
        let clock: Clock = Clock::of(config);
        let beat: u64 = (Geometry::BEAT_BYTES * config.chip().cores) as u64 * clock.mhz;
        let (latency, income): (u64, u64) =
            (clock.cycles(memory.latency_cycles), memory.gb_per_s as u64 * OUTSIDE_MHZ);
        Self { latency, income, beat, credit: 2 * beat }
    }

    pub(super) fn fill(&mut self, cycles: u64) {
        self.credit =
            self.credit.saturating_add(cycles.saturating_mul(self.income)).min(2 * self.beat);
    }

    /// Pays for a beat, if it can.
    pub(super) fn pay(&mut self) -> bool {
        self.credit.checked_sub(self.beat).map(|left: u64| self.credit = left).is_some()
    }
}

#[derive(Clone, Debug)]
struct Read {
    due: u64,
    beats: usize,
    id: bool,
    share: usize,
}

/// What a memory does in one cycle.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Moves {
    /// It offers a beat of the oldest read, with this one-bit AXI ID.
    pub read: Option<bool>,
    /// It takes the write beat.
    pub write: bool,
    /// It answers the oldest write burst.
    pub response: bool,
}

/// A core's HBM channel, and the LPDDR behind it, both ideal whatever the configuration's models.
///
/// Addresses are taken at once. Reads are answered in order, no sooner than their memory's latency.
/// Reads and writes share the HBM's bandwidth, and take turns when it is short. There are no DRAM
/// banks, rows or refresh.
#[derive(Clone, Debug)]
pub struct Channel {
    shares: [Share; 2],
    lpddr: LpddrPages,
    /// Only where the memories take turns. Otherwise a beat is read as the bus takes it.
    ahead: Option<Box<[ReadAhead; 2]>>,
    reads: VecDeque<Read>,
    offered: Option<bool>,
    responses: VecDeque<u64>,
    is_writes_turn: bool,
    last_cycle: u64,
}

impl Channel {
    /// An idle channel, whose bytes in `lpddr` are in LPDDR and are only read.
    pub fn new(config: &Config, lpddr: Range<u64>) -> Self {
        Self::with_pages(config, LpddrPages::whole(lpddr))
    }

    pub(super) fn with_pages(config: &Config, lpddr: LpddrPages) -> Self {
        Self {
            shares: [config.hbm(), config.lpddr()].map(|memory| Share::new(config, memory)),
            lpddr,
            ahead: lpddr.is_split().then(Default::default),
            reads: VecDeque::new(),
            offered: None,
            responses: VecDeque::new(),
            is_writes_turn: false,
            last_cycle: 0,
        }
    }

    /// A read burst whose address was taken in `cycle`.
    pub fn request(&mut self, cycle: u64, address: u64, beats: usize, id: bool) {
        let share: usize = usize::from(self.lpddr.locate(address).0);
        let due: u64 = cycle + self.shares[share].latency;
        self.reads.push_back(Read { due, beats, id, share });
        self.ahead.iter_mut().for_each(|ahead| ahead[share].request(due, beats));
    }

    /// The first cycle in which it has anything to do, if no write beat comes.
    pub(crate) fn next_due(&self) -> u64 {
        let read: u64 = self.reads.front().map_or(u64::MAX, |read: &Read| read.due);
        let response: u64 = self.responses.front().copied().unwrap_or(u64::MAX);
        let ahead = self.ahead.as_deref().into_iter().flatten().map(ReadAhead::due);
        if self.offered.is_some() { 0 } else { ahead.fold(read.min(response), u64::min) }
    }

    /// Whether it takes a beat of the host's in `cycle`, ahead of the core's.
    pub(super) fn takes_host_beat(&mut self, cycle: u64) -> bool {
        self.reach(cycle);
        self.shares[0].pay()
    }

    #[inline]
    fn reach(&mut self, cycle: u64) {
        let elapsed: u64 = cycle - std::mem::replace(&mut self.last_cycle, cycle);
        self.shares.iter_mut().for_each(|share: &mut Share| share.fill(elapsed));
    }

    /// One cycle, later than the last. `write` is a beat on offer, and whether it ends its burst.
    #[inline]
    pub fn step(&mut self, cycle: u64, takes_read: bool, write: Option<bool>) -> Moves {
        self.reach(cycle);
        let mut moves: Moves = Moves::default();
        let is_short: bool = self.shares[0].credit < 2 * self.shares[0].beat;
        let yields: bool = write.is_some() && self.is_writes_turn && is_short;
        let mut pays = |share: usize| !(share == 0 && yields) && self.shares[share].pay();
        for (share, ahead) in self.ahead.as_deref_mut().into_iter().flatten().enumerate() {
            if ahead.due() <= cycle && pays(share) {
                ahead.read();
                self.is_writes_turn |= share == 0;
            }
        }
        if let Some(read) =
            self.reads.front_mut().filter(|r| r.due <= cycle && self.offered.is_none())
        {
            let has_beat: bool = match &mut self.ahead {
                Some(ahead) => ahead[read.share].take(),
                None => pays(read.share),
            };
            if has_beat {
                self.offered = Some(read.id);
                self.is_writes_turn |= self.ahead.is_none();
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
        if let Some(is_last) = write.filter(|_| self.shares[0].pay()) {
            (moves.write, self.is_writes_turn) = (true, false);
            if is_last {
                self.responses.push_back(cycle + self.shares[0].latency);
            }
        }
        moves
    }
}
