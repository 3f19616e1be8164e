//! ExpandQuery and ColTor, or KsPIR's steps in their place. Each is a binary tree with a key switch
//! at every node, and a core works on one query's tree at a time.
//!
//! `nodes` says what one node computes. Then come four passes: `order`, `pipeline`, `spill` and
//! `allocate`.

mod allocate;
mod kspir;
mod nodes;
mod order;
mod pipeline;
mod spill;
mod task;

use std::collections::BTreeSet;
use std::ops::Range;

use ive_isa::Limbs;
use ive_pir::Scheme;
use ive_pir::internal::{Match, matches};

use crate::Options;
use crate::plan::Share;
use crate::program::Assembler;
use crate::ring::map::{Chunk, Frame, Map, QueryFrames};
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

    fn queries(&self) -> impl Iterator<Item = QueryFrames> {
        (0..self.map.local_queries()).map(|query: usize| self.map.frames_of(query))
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
        is_kept: impl Fn(Frame) -> bool,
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
        for frames in self.queries() {
            for (height, position) in &order {
                let level: usize = map.levels() - 1 - height;
                let index: usize =
                    position.reverse_bits().checked_shr(usize::BITS - level as u32).unwrap_or(0);
                match map.scheme {
                    _ if index + (1 << level) >= map.leaves() => {}
                    Scheme::Onion => {
                        nodes.push(self.builder.split(&frames, level, index));
                        if map.pir.switches() {
                            nodes.extend(self.builder.shorten_leaves(&frames, level, index));
                        }
                    }
                    _ => nodes.extend(self.builder.baby_step(&frames, level, index)),
                }
            }
            let powers = (0..map.powers()).filter(|_| map.pir.switches());
            nodes.extend(powers.flat_map(|power| self.builder.convert_and_shorten(&frames, power)));
        }
        // All that is written but the scratch is a leaf or an RGSW row.
        self.emit(Limbs::Long, nodes, &walk, |frame: Frame| frame >= map.query.packed, out);
    }

    /// Reduces each of a chunk's subtrees to its winner.
    pub(crate) fn col_tor_subtrees(&self, chunk: &Chunk, out: &mut Assembler) {
        self.tournaments(0, out, |frames: &QueryFrames| {
            let mut next: Frame = frames.selected;
            let bracket = |index: usize| -> Bracket {
                let (first, entries): (Frame, usize) =
                    (next, self.map.subtree(index).columns.len());
                next += entries as u32;
                Bracket { first, entries, winner: frames.winners + index as u32 }
            };
            chunk.subtrees.clone().map(bracket).collect()
        });
    }

    /// Reduces each plane's winners to its response.
    pub(crate) fn col_tor_winners(&self, out: &mut Assembler) {
        let entries: usize = self.map.plane_subtrees();
        if self.map.share != Share::All {
            return self.col_tor_pieces(out);
        }
        self.tournaments(self.map.subtree_columns.ilog2() as usize, out, |frames: &QueryFrames| {
            let firsts =
                (0..self.map.shape.planes).map(|plane| frames.winners + (plane * entries) as u32);
            firsts.map(|first: Frame| Bracket { first, entries, winner: first }).collect()
        });
    }

    /// The same for a server of only some columns, or one that merges. Its winners' subtrees may differ
    /// in height, and each piece's winner is left in the place of its first.
    fn col_tor_pieces(&self, out: &mut Assembler) {
        let (map, count): (&Map, usize) = (self.map, self.map.plane_subtrees());
        let entries: Vec<Range<usize>> =
            (0..count).map(|index| map.subtree(index).columns).collect();
        let played: Vec<Match> =
            map.pieces().into_iter().flat_map(|piece| matches(&entries, piece)).collect();
        let rounds: BTreeSet<usize> = played.iter().map(|own: &Match| own.height).collect();
        let mut nodes: Vec<Node> = Vec::new();
        for frames in self.queries() {
            nodes.extend(
                rounds.iter().flat_map(|round| self.conversions(&frames, *round..round + 1)),
            );
            for first in (0..map.shape.planes).map(|plane| frames.winners + (plane * count) as u32)
            {
                for Match { height, even, odd } in &played {
                    let pair: [Frame; 2] = [even, odd].map(|entry: &usize| first + *entry as u32);
                    nodes.extend(self.play(&frames, *height, pair, pair[0]));
                }
            }
        }
        let queries = (0..map.batch).step_by(map.geometry.cores);
        let kept: BTreeSet<Frame> =
            queries.flat_map(|query| map.response_frames(query)).flatten().collect();
        self.emit(map.limbs(), nodes, &self.col_tor_walk(), |frame| kept.contains(&frame), out);
    }

    fn col_tor_walk(&self) -> Walk {
        let digits: usize = 2 * self.map.pir.rgsw.length;
        self.walk(self.map.limbs(), |_| digits, digits)
    }

    /// Completes the RGSW ciphertexts of these rounds, unless ExpandQuery has, or there are none.
    fn conversions(
        &self,
        frames: &QueryFrames,
        rounds: Range<usize>,
    ) -> impl Iterator<Item = Node> {
        let converts: bool = self.map.scheme == Scheme::Onion && !self.map.pir.switches();
        let length: usize = if converts { self.map.pir.rgsw.length } else { 0 };
        (rounds.start * length..rounds.end * length)
            .map(move |power| self.builder.convert(frames, power))
    }

    fn play(
        &self,
        frames: &QueryFrames,
        round: usize,
        pair: [Frame; 2],
        result: Frame,
    ) -> Vec<Node> {
        match self.map.scheme {
            Scheme::Onion => vec![self.builder.select(frames, round, pair, result)],
            _ => self.builder.join(frames, round, pair, result),
        }
    }

    /// The other half of a bit's RGSW ciphertext is made just before the band that first needs it,
    /// which spares it a trip through memory.
    fn tournaments(
        &self,
        first_bit: usize,
        out: &mut Assembler,
        brackets: impl Fn(&QueryFrames) -> Vec<Bracket>,
    ) {
        let walk: Walk = self.col_tor_walk();
        let (mut nodes, mut winners): (Vec<Node>, Vec<Frame>) = Default::default();
        for frames in self.queries() {
            let mut converted_rounds: usize = 0;
            for Bracket { first, entries, winner } in brackets(&frames) {
                winners.push(winner);
                let rounds: usize = entries.next_power_of_two().ilog2() as usize;
                if rounds == 0 && winner != first {
                    nodes.push(Builder::copy(first, winner));
                }
                for (height, position) in walk.leaves_first(rounds, entries) {
                    let due: usize = converted_rounds.max(walk.band_end(height).min(rounds));
                    nodes.extend(
                        self.conversions(&frames, first_bit + converted_rounds..first_bit + due),
                    );
                    converted_rounds = due;
                    let [even, odd] =
                        [0, 1].map(|side: usize| ((2 * position + side) << height) as u32);
                    if (odd as usize) < entries {
                        let result: Frame =
                            if height + 1 == rounds { winner } else { first + even };
                        let (bit, pair): (usize, [Frame; 2]) =
                            (first_bit + height, [first + even, first + odd]);
                        nodes.extend(self.play(&frames, bit, pair, result));
                    }
                }
            }
        }
        self.emit(
            self.map.limbs(),
            nodes,
            &walk,
            |frame: Frame| winners.binary_search(&frame).is_ok(),
            out,
        );
    }
}

/// Consecutive frames that play one tournament, and where its winner goes.
struct Bracket {
    first: Frame,
    entries: usize,
    winner: Frame,
}
