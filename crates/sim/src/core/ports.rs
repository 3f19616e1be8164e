//! Which bank of the register file each unit is using in a cycle. Loads and stores get a bank only
//! when no unit wants it.

use std::collections::VecDeque;

use ive_isa::Geometry;

const BANKS: u64 = Geometry::BANKS as u64;

/// A port's requests from `start` to `end`: the first `burst` cycles of every `period`.
#[derive(Clone, Copy, Default)]
pub(super) struct Stream {
    pub(super) start: u64,
    pub(super) end: u64,
    pub(super) burst: u64,
    pub(super) period: u64,
}

impl Stream {
    pub(super) fn steady(start: u64, cycles: u64) -> Self {
        Self { start, end: start + cycles, burst: 1, period: 1 }
    }
}

/// A tile's reads of the database buffer.
#[derive(Clone, Copy, Default)]
pub(super) struct Tile {
    pub(super) start: u64,
    pub(super) end: u64,
    pub(super) first_word: u64,
    pub(super) width: u64,
    pub(super) row_words: u64,
}

#[derive(Default)]
pub(super) struct Ports {
    turns: [VecDeque<Stream>; Geometry::BANKS],
    pub(super) tile: Tile,
    /// Loads and stores are taken to have a second port to themselves.
    is_doubled: bool,
}

impl Ports {
    pub(super) fn new(is_doubled: bool) -> Self {
        Self { is_doubled, ..Self::default() }
    }

    /// Books the turn of the port whose [time](ive_chip::Timing) is `time`.
    pub(super) fn book(&mut self, now: u64, time: usize, stream: Stream) {
        let turn: &mut VecDeque<Stream> = &mut self.turns[time % Geometry::BANKS];
        while turn.front().is_some_and(|old: &Stream| old.end <= now) {
            turn.pop_front();
        }
        turn.push_back(stream);
    }

    /// Whether no engine asks for the bank of `row` in this cycle.
    #[inline]
    pub(super) fn is_idle(&self, now: u64, row: usize) -> bool {
        let turn: u64 = now.wrapping_sub(1 + row as u64) % BANKS;
        let stream = self.turns[turn as usize].iter().find(|stream: &&Stream| now < stream.end);
        self.is_doubled
            || !stream.is_some_and(|s| {
                s.start <= now && (s.period == 1 || (now - s.start) % s.period < s.burst)
            })
    }

    /// Whether the database buffer is not read in this cycle.
    #[inline]
    pub(super) fn is_db_idle(&self, now: u64) -> bool {
        let Tile { start, end, first_word, width, row_words } = self.tile;
        self.is_doubled
            || !(start..end).contains(&now)
            || now > start && (first_word + (now - start) * width) & (row_words - 1) != 0
    }
}
