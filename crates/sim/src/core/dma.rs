//! Fetches, loads and stores, and the bus that they share.

use ive_chip::Timing;
use ive_config::Config;
use ive_isa::{Geometry, Image, Instruction, Op};

use super::bursts::Transfers;
use super::ports::Ports;
use crate::chain::{Bus, Trace};
use crate::{Moves, Port};

const BEAT: u64 = Geometry::BEAT_BYTES as u64;
const BEAT_WORDS: usize = Geometry::BEAT_BYTES / Instruction::BYTES;

/// What the sequencer sees of the DMA.
#[derive(Clone, Copy)]
pub(super) struct Status {
    pub(super) is_load_willing: bool,
    pub(super) is_store_willing: bool,
    pub(super) has_word: bool,
    pub(super) is_fetch_idle: bool,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Events {
    pub(super) load_ended: bool,
    pub(super) store_ended: bool,
    /// One of those, or a change of [`Status`].
    pub(super) is_news: bool,
}

/// A queue of up to 64 flags.
#[derive(Clone, Copy, Default)]
struct Flags {
    bits: u64,
    count: usize,
}

impl Flags {
    fn head(self) -> Option<bool> {
        (self.count > 0).then_some(self.bits & 1 == 1)
    }

    fn push(&mut self, flag: bool) {
        (self.bits, self.count) = (self.bits | u64::from(flag) << self.count, self.count + 1);
    }

    fn pop(&mut self) {
        (self.bits, self.count) = (self.bits >> 1, self.count - 1);
    }
}

pub(super) struct Dma {
    pub(super) port: Port,
    pub(super) chain: Bus,
    row_beats: usize,
    program_address: u64,
    program_length: usize,
    /// Beats of the program asked for and arrived, and words handed out.
    requested: usize,
    arrived: usize,
    handed: usize,
    /// The register slices: whether each read beat is a fetch's, and each write beat a burst's last.
    arrivals: Flags,
    departures: Flags,
    responded: bool,
    loads: Transfers,
    on_their_way: usize,
    load_position: usize,
    loaded_rows: usize,
    stores: Transfers,
    /// Beats left in each announced burst, and whether each unanswered burst ends its store.
    lengths: std::collections::VecDeque<usize>,
    awaited: Flags,
    unsent: usize,
    arriving: u32,
    read_cycles: usize,
    stored_rows: usize,
    store_position: usize,
}

impl Dma {
    pub(super) fn new(config: &Config, image: &Image, port: Port) -> Self {
        Self {
            port,
            chain: Bus::new(config),
            row_beats: image.geometry.row_beats(),
            program_address: image.program_address(),
            program_length: image.words.len(),
            requested: 0,
            arrived: 0,
            handed: 0,
            arrivals: Flags::default(),
            departures: Flags::default(),
            responded: false,
            loads: Transfers::default(),
            on_their_way: 0,
            load_position: 0,
            loaded_rows: 0,
            stores: Transfers::default(),
            lengths: Default::default(),
            awaited: Flags::default(),
            unsent: 0,
            arriving: 0,
            read_cycles: Timing::of(config).far_read(),
            stored_rows: 0,
            store_position: 0,
        }
    }

    #[inline]
    pub(super) fn status(&self) -> Status {
        Status {
            is_load_willing: self.loads.is_willing(),
            is_store_willing: self.stores.is_willing(),
            has_word: self.handed < self.program_length.min(self.arrived * BEAT_WORDS),
            is_fetch_idle: self.arrived == self.requested,
        }
    }

    pub(super) fn take_word(&mut self, when: Trace) {
        (self.handed, self.chain.handed) = (self.handed + 1, when);
    }

    pub(super) fn launch(&mut self, op: &Op, start: Trace) {
        let (Op::Load { row, count, memory, stride_log }
        | Op::LoadDb { row, count, memory, stride_log }
        | Op::Store { row, count, memory, stride_log }) = *op
        else {
            unreachable!("{op} is not a transfer");
        };
        let is_store: bool = matches!(op, Op::Store { .. });
        self.chain.launch(is_store, start);
        let transfers = if is_store { &mut self.stores } else { &mut self.loads };
        transfers.launch(
            self.row_beats as u64,
            row,
            count,
            memory,
            stride_log,
            matches!(op, Op::LoadDb { .. }),
        );
    }

    fn wants_fetch(&self) -> bool {
        self.requested * BEAT_WORDS < self.program_length
            && self.requested - self.handed / BEAT_WORDS
                <= Timing::FETCH_BEATS - Timing::FETCH_BURST
    }

    fn wants_load(&self) -> bool {
        self.loads.has_burst() && self.on_their_way < Timing::LOAD_BEATS
    }

    /// The first cycle in which it has anything to do, unless it is given more.
    #[inline]
    pub(super) fn next_busy(&self) -> u64 {
        let is_busy: bool =
            self.arrivals.count + self.departures.count + self.loaded_rows + self.unsent > 0
                || self.responded
                || self.stores.row().is_some()
                || self.wants_load()
                || self.wants_fetch();
        if is_busy { 0 } else { self.port.next_due() }
    }

    /// One cycle. Every decision is made on the state at its start, as registers would have it.
    ///
    /// `tick` is the cycle as the memory counts it, which is `now` unless the port is doubled.
    #[inline]
    pub(super) fn step(&mut self, now: u64, tick: u64, ports: &Ports, events: &mut Events) {
        let (takes_read, can_send): (bool, bool) = (
            self.arrivals.count < Timing::SLICE_DEPTH,
            self.departures.count < Timing::SLICE_DEPTH,
        );
        let offers_write: bool = self.departures.count > 0;
        let moves: Moves = self.port.step(tick, takes_read, self.departures.head());
        let loaded_bank: Option<usize> = self.read(now, tick, ports, events);
        if let Some(is_fetch) = moves.read.filter(|_| takes_read) {
            self.arrivals.push(is_fetch);
        }
        if offers_write {
            self.chain.write_beat(now, moves.write);
        }
        if moves.write {
            self.departures.pop();
        }
        if self.awaited.count > 0 || self.stores.has_burst() {
            self.write(now, ports, loaded_bank, can_send, events);
        }
        self.responded = moves.response;
    }

    /// Returns the bank of the register file that a load takes in this cycle.
    #[inline]
    fn read(&mut self, now: u64, tick: u64, ports: &Ports, events: &mut Events) -> Option<usize> {
        // An address spends a cycle in its register slice.
        if self.wants_fetch() {
            let address: u64 = self.program_address + self.requested as u64 * BEAT;
            self.port.request(tick + 1, address, Timing::FETCH_BURST, true);
            self.requested += Timing::FETCH_BURST;
            self.chain.fetch(now);
        } else if self.wants_load() {
            let (first, beats): (u64, usize) = self.loads.take_burst();
            self.port.request(tick + 1, first * BEAT, beats, false);
            self.on_their_way += beats;
            self.chain.load(now, beats, self.port.is_lpddr(first * BEAT));
            events.is_news |= !self.loads.has_burst();
        }

        let (has_room, mut bank): (bool, Option<usize>) =
            (self.loaded_rows < Timing::SLICE_DEPTH, None);
        if let Some((row, is_db)) = self.loads.row().filter(|_| self.loaded_rows > 0)
            && if is_db { ports.is_db_idle(now) } else { ports.is_idle(now, row) }
        {
            bank = (!is_db).then_some(row % Geometry::BANKS);
            self.loaded_rows -= 1;
            events.load_ended = self.loads.take_row();
            events.is_news |= events.load_ended;
        }
        let ends_row: bool = self.load_position + 1 == self.row_beats;
        match self.arrivals.head() {
            Some(true) => {
                self.arrivals.pop();
                self.chain.read_beat(now, true);
                (self.arrived, events.is_news) = (self.arrived + 1, true);
            }
            Some(false) if has_room || !ends_row => {
                self.arrivals.pop();
                self.chain.read_beat(now, false);
                self.on_their_way -= 1;
                self.loaded_rows += usize::from(ends_row);
                self.load_position = if ends_row { 0 } else { self.load_position + 1 };
            }
            Some(false) => self.chain.read_refused(),
            None => {}
        }
        bank
    }

    #[inline]
    fn write(
        &mut self,
        now: u64,
        ports: &Ports,
        loaded_bank: Option<usize>,
        can_send: bool,
        events: &mut Events,
    ) {
        let announces: bool = self.stores.has_burst()
            && self.lengths.len() < Timing::STORE_BURSTS
            && self.awaited.count < Timing::STORE_RESPONSES;
        let is_free = |(row, _): (usize, bool)| {
            loaded_bank != Some(row % Geometry::BANKS) && ports.is_idle(now, row)
        };
        let reads: bool =
            self.unsent < Timing::STORE_ROWS && self.stores.row().is_some_and(is_free);
        if reads {
            self.unsent += 1;
            events.is_news |= self.stores.take_row();
        }
        if let Some(left) = self.lengths.front_mut().filter(|_| self.stored_rows > 0 && can_send) {
            *left -= 1;
            self.departures.push(*left == 0);
            if *left == 0 {
                self.lengths.pop_front();
            }
            self.store_position += 1;
            if self.store_position == self.row_beats {
                (self.store_position, self.stored_rows, self.unsent) =
                    (0, self.stored_rows - 1, self.unsent - 1);
            }
        }
        self.stored_rows += (self.arriving & 1) as usize;
        self.arriving = self.arriving >> 1 | u32::from(reads) << (self.read_cycles - 1);
        if self.responded {
            events.store_ended = self.awaited.head() == Some(true);
            events.is_news |= events.store_ended;
            self.awaited.pop();
            self.chain.respond(now);
        }
        if announces {
            let (first, beats): (u64, usize) = self.stores.take_burst();
            self.port.announce_write(first * BEAT);
            self.lengths.push_back(beats);
            self.chain.store(now, beats, self.awaited.count + 2 >= Timing::STORE_RESPONSES);
            self.awaited.push(!self.stores.has_burst());
            events.is_news |= !self.stores.has_burst();
        }
    }
}
