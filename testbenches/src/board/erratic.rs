//! A memory that does whatever AXI allows.

use std::collections::VecDeque;

use ive_sim::Moves;
use rand::Rng;
use rand::seq::IndexedRandom;
use rand_chacha::ChaCha8Rng;

use super::pace::{Decision, Offers};

/// How often each channel's mood changes.
const MOOD_CYCLES: u64 = 200;

#[derive(Default)]
pub(super) struct Erratic {
    /// For each ID, each burst's first cycle and its beats still to send.
    reads: [VecDeque<(u64, usize)>; 2],
    offered: Option<bool>,
    /// For each of the five channels, the chance in 16 that it moves in a cycle.
    moods: [u32; 5],
}

impl Erratic {
    pub(super) fn request(&mut self, cycle: u64, beats: usize, id: bool, random: &mut ChaCha8Rng) {
        let latency: u64 = 1 << random.random_range(0..8);
        self.reads[usize::from(id)].push_back((cycle + latency, beats));
    }

    pub(super) fn decide(
        &mut self,
        cycle: u64,
        offers: Offers,
        random: &mut ChaCha8Rng,
    ) -> Decision {
        if cycle % MOOD_CYCLES == 1 {
            self.moods =
                self.moods.map(|_| *[0, 2, 8, 14, 16, 16, 16, 16].choose(random).unwrap_or(&16));
        }
        let [read_address, write_address, read, write, response] =
            self.moods.map(|chance: u32| random.random_ratio(chance, 16));
        let id: bool = random.random();
        let reads: &mut VecDeque<(u64, usize)> = &mut self.reads[usize::from(id)];
        if let Some((_, beats)) =
            reads.front_mut().filter(|(due, _)| read && *due <= cycle && self.offered.is_none())
        {
            (*beats, self.offered) = (*beats - 1, Some(id));
            if *beats == 0 {
                reads.pop_front();
            }
        }
        let read: Option<bool> = if offers.takes_read { self.offered.take() } else { self.offered };
        let moves = Moves { read, write, response: response && offers.has_written };
        Decision { takes_read_address: read_address, takes_write_address: write_address, moves }
    }
}
