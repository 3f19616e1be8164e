//! ExpandQuery and ColTor, or KsPIR's steps in their place: binary trees of key switches, one query at a time on each core.

mod allocate;
mod kspir;
mod nodes;
mod order;
mod pipeline;
mod spill;
mod task;

use ive_golden::Scheme;
use ive_isa::Limbs;

use crate::Options;
use crate::program::Assembler;
use crate::ring::map::{Chunk, Map, QuerySlots, Slot};
use nodes::{Builder, Node};
use order::Walk;

pub(crate) struct Trees<'a> {
    map: &'a Map,
    options: Options,
    builder: Builder<'a>,
}

impl<'a> Trees<'a> {
    pub(crate) fn new(map: &'a Map, options: Options) -> Self {
        Self { map, options, builder: Builder { map, overlap: options.overlap } }
    }

    fn queries(&self) -> impl Iterator<Item = QuerySlots> {
        (0..self.map.local_queries()).map(|query: usize| self.map.slots_of(query))
    }

    /// The walk of a tree whose level at each height needs `keys` registers, and whose nodes
    /// `digits` digits.
    fn walk(&self, limbs: Limbs, keys: impl Fn(usize) -> usize, digits: usize) -> Walk {
        let temporaries: usize = if self.options.overlap { 0 } else { digits.div_ceil(2) };
        Walk::new(self.options.schedule, allocate::registers(self.map, limbs) - temporaries, keys)
    }

    fn emit(
        &self,
        limbs: Limbs,
        nodes: Vec<Node>,
        walk: &Walk,
        is_kept: impl Fn(Slot) -> bool,
        out: &mut Assembler,
    ) {
        let tasks: Vec<task::Task> = pipeline::interleave(nodes, walk.overlaps_three);
        allocate::emit(self.map, limbs, &tasks, &is_kept, out);
    }

    /// Makes every query's leaves. A modulus switch takes the RGSW rows too, so they are made here.
    pub(crate) fn expand_query(&self, out: &mut Assembler) {
        let map: &Map = self.map;
        let length = |height: usize| -> usize {
            map.pir.gadget_at(map.levels().saturating_sub(height + 1), map.levels()).length
        };
        let walk: Walk = self.walk(Limbs::Long, |height: usize| length(height) + 1, length(0));
        let mut order: Vec<(usize, usize)> = walk.leaves_first(map.levels(), 1 << map.levels());
        order.reverse();
        let mut nodes: Vec<Node> = Vec::new();
        for slots in self.queries() {
            for (height, position) in &order {
                let level: usize = map.levels() - 1 - height;
                let index: usize =
                    position.reverse_bits().checked_shr(usize::BITS - level as u32).unwrap_or(0);
                match map.scheme {
                    _ if index + (1 << level) >= map.leaves() => {}
                    Scheme::Onion => {
                        nodes.push(self.builder.split(&slots, level, index));
                        if map.pir.switches() {
                            nodes.extend(self.builder.shorten_leaves(&slots, level, index));
                        }
                    }
                    _ => nodes.extend(self.builder.baby_step(&slots, level, index)),
                }
            }
            let powers = (0..map.powers()).filter(|_| map.pir.switches());
            nodes.extend(powers.flat_map(|power| self.builder.convert_and_shorten(&slots, power)));
        }
        // All that is written but the scratch is a leaf or an RGSW row.
        self.emit(Limbs::Long, nodes, &walk, |slot: Slot| slot >= map.query.packed, out);
    }

    /// Reduces each of a chunk's segments to its winner.
    pub(crate) fn col_tor_segments(&self, chunk: &Chunk, out: &mut Assembler) {
        self.tournaments(0, out, |slots: &QuerySlots| {
            let mut next: Slot = slots.selected;
            let bracket = |index: usize| -> Bracket {
                let (first, entries): (Slot, usize) = (next, self.map.segment(index).columns.len());
                next += entries as u32;
                Bracket { first, entries, winner: slots.winners + index as u32 }
            };
            chunk.segments.clone().map(bracket).collect()
        });
    }

    /// Reduces each plane's winners to its response.
    pub(crate) fn col_tor_winners(&self, out: &mut Assembler) {
        let entries: usize = self.map.plane_segments();
        self.tournaments(self.map.segment_columns.ilog2() as usize, out, |slots: &QuerySlots| {
            let firsts =
                (0..self.map.shape.planes).map(|plane| slots.winners + (plane * entries) as u32);
            firsts.map(|first: Slot| Bracket { first, entries, winner: first }).collect()
        });
    }

    /// The other half of a bit's RGSW ciphertext is made just before the band that first needs it,
    /// which spares it a trip through memory.
    fn tournaments(
        &self,
        first_bit: usize,
        out: &mut Assembler,
        brackets: impl Fn(&QuerySlots) -> Vec<Bracket>,
    ) {
        let length: usize = self.map.pir.rgsw.length;
        let digits: usize = 2 * length;
        let walk: Walk = self.walk(self.map.limbs(), |_| digits, digits);
        let converts: bool = self.map.scheme == Scheme::Onion && !self.map.pir.switches();
        let (mut nodes, mut winners): (Vec<Node>, Vec<Slot>) = Default::default();
        for slots in self.queries() {
            let mut converted_rounds: usize = 0;
            for Bracket { first, entries, winner } in brackets(&slots) {
                winners.push(winner);
                let rounds: usize = entries.next_power_of_two().ilog2() as usize;
                if rounds == 0 && winner != first {
                    nodes.push(Builder::copy(first, winner));
                }
                for (height, position) in walk.leaves_first(rounds, entries) {
                    let due: usize = converted_rounds.max(walk.band_end(height).min(rounds));
                    let powers =
                        (first_bit + converted_rounds) * length..(first_bit + due) * length;
                    let powers = powers.filter(|_| converts);
                    nodes.extend(powers.map(|power: usize| self.builder.convert(&slots, power)));
                    converted_rounds = due;
                    let [even, odd] =
                        [0, 1].map(|side: usize| ((2 * position + side) << height) as u32);
                    if (odd as usize) < entries {
                        let result: Slot = if height + 1 == rounds { winner } else { first + even };
                        let (bit, pair): (usize, [Slot; 2]) =
                            (first_bit + height, [first + even, first + odd]);
                        match self.map.scheme {
                            Scheme::Onion => {
                                nodes.push(self.builder.select(&slots, bit, pair, result))
                            }
                            _ => nodes.extend(self.builder.join(&slots, bit, pair, result)),
                        }
                    }
                }
            }
        }
        self.emit(
            self.map.limbs(),
            nodes,
            &walk,
            |slot: Slot| winners.binary_search(&slot).is_ok(),
            out,
        );
    }
}

/// Consecutive slots that play one tournament, and where its winner goes.
struct Bracket {
    first: Slot,
    entries: usize,
    winner: Slot,
}
