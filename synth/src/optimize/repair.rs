//! Closing timing across the whole hierarchy, by rounds of local moves on the failing paths.

use std::collections::{BTreeMap, BTreeSet};

use super::moves::{self, Move, Readers, Stage};
use crate::Error;
use crate::library::{Arc, Library, MAX_INPUTS, WIRE_FF_PER_PIN};
use crate::netlist::{Block, Flat, FlatGate, Gate, Net, Sink};
use crate::timing::{Endpoint, Timer};

/// The slack aimed for, which covers what our timer and OpenSTA may differ by.
const MARGIN_PS: f32 = 1.0;

/// The repair ends after this many rounds, or this many without progress.
const ROUNDS: usize = 60;
const PATIENCE: usize = 4;

/// A path gets at most this many moves in a round, each worth at least this much.
const MOVES_PER_PATH: usize = 2;
const LEAST_GAIN_PS: f32 = 1.0;

/// A reader with this much more slack than the path can wait behind a buffer.
const IDLE_PS: f32 = 35.0;

/// What a move that adds no area counts as adding.
const TRIFLE_UM2: f64 = 0.01;

/// The share of a failing path's delay for which a block is blamed.
const LEAST_SHARE: f32 = 0.1;

/// A gate of a block, whichever instance it is in.
type Place = (usize, usize);

/// How the repair ended.
pub(crate) struct Outcome {
    pub(crate) slack_ps: f32,
    /// For each path that still fails, the blocks to blame, those that take longest first, and
    /// the worst slack with that list.
    pub(crate) failing: BTreeMap<Vec<usize>, f32>,
}

/// Resizes and buffers gates under the last of `blocks` until setup is met or nothing helps.
pub(crate) fn repair(
    blocks: &mut [Block],
    port_delay_ps: f32,
    library: &Library,
) -> Result<Outcome, Error> {
    let mut best: (f32, Vec<Block>, Outcome) =
        (f32::INFINITY, Vec::new(), Outcome { slack_ps: 0.0, failing: BTreeMap::new() });
    let mut stalled: usize = 0;
    for _ in 0..ROUNDS {
        let flat: Flat = Flat::new(blocks, library)?;
        let timer: Timer = Timer::new(&flat, library, port_delay_ps, WIRE_FF_PER_PIN);
        let ends: Vec<Endpoint> = failing_endpoints(&timer);
        let slack_ps: f32 = timer.endpoints().map(|end| end.slack_ps).fold(f32::INFINITY, f32::min);
        if ends.is_empty() {
            return Ok(Outcome { slack_ps, failing: BTreeMap::new() });
        }
        let lateness: f32 = ends.iter().map(|end| (MARGIN_PS - end.slack_ps).powi(2)).sum();
        stalled = if lateness < 0.95 * best.0 { 0 } else { stalled + 1 };
        if lateness < best.0 {
            let late = ends.iter().rev().filter(|end: &&Endpoint| end.slack_ps < 0.0);
            let failing = late.map(|end| (blocks_by_delay(&timer, end), end.slack_ps)).collect();
            best = (lateness, blocks.to_vec(), Outcome { slack_ps, failing });
        }
        if stalled == PATIENCE {
            break;
        }
        let mut round: Round = Round::new(&timer, blocks);
        ends.iter().for_each(|end: &Endpoint| round.hurry(end));
        apply(round.moves, blocks);
    }
    blocks.clone_from_slice(&best.1);
    Ok(best.2)
}

/// One round of moves on the failing paths of placed `blocks`, where a new buffer would have no place.
pub(crate) fn resize(timer: &Timer, blocks: &mut [Block]) {
    let mut round: Round = Round { may_buffer: false, ..Round::new(timer, blocks) };
    failing_endpoints(timer).iter().for_each(|end: &Endpoint| round.hurry(end));
    apply(round.moves, blocks);
}

/// The worst instance of each endpoint that fails, worst first.
fn failing_endpoints(timer: &Timer) -> Vec<Endpoint> {
    let mut ends: Vec<Endpoint> =
        timer.endpoints().filter(|end| end.slack_ps < MARGIN_PS).collect();
    ends.sort_by(|a: &Endpoint, b: &Endpoint| a.slack_ps.total_cmp(&b.slack_ps));
    let mut seen: BTreeSet<(Option<Place>, usize)> = BTreeSet::new();
    ends.retain(|end: &Endpoint| {
        let gate: Option<&FlatGate> = timer.flat.gates.get(end.gate as usize);
        seen.insert((gate.map(|gate| place(timer.flat, gate)), end.pin))
    });
    ends
}

fn place(flat: &Flat, gate: &FlatGate) -> Place {
    (flat.block_of(gate), gate.index as usize)
}

fn blocks_by_delay(timer: &Timer, end: &Endpoint) -> Vec<usize> {
    let mut delays_ps: BTreeMap<usize, f32> = BTreeMap::new();
    for step in timer.path(end).iter().filter(|(_, _, arc)| arc.from.is_some()) {
        *delays_ps.entry(timer.flat.block_of(step.0)).or_default() +=
            moves::delay_ps(&[Stage::new(step, timer)], timer.library);
    }
    let least_ps: f32 = LEAST_SHARE * delays_ps.values().sum::<f32>();
    let mut blocks: Vec<usize> =
        delays_ps.keys().copied().filter(|block| delays_ps[block] >= least_ps).collect();
    blocks.sort_by(|a: &usize, b: &usize| delays_ps[b].total_cmp(&delays_ps[a]));
    blocks
}

/// The moves chosen from one timing of the design.
struct Round<'a> {
    timer: &'a Timer<'a>,
    blocks: &'a [Block],
    /// By block and net.
    sinks: Vec<Vec<Vec<Sink>>>,
    /// By block, gate and pin: the worst over the instances.
    slacks_ps: Vec<Vec<[f32; MAX_INPUTS]>>,
    may_buffer: bool,
    moves: BTreeMap<Place, (Move, f32)>,
}

impl<'a> Round<'a> {
    fn new(timer: &'a Timer<'a>, blocks: &'a [Block]) -> Self {
        let mut slacks_ps: Vec<Vec<[f32; MAX_INPUTS]>> = blocks
            .iter()
            .map(|block| vec![[f32::INFINITY; MAX_INPUTS]; block.gates.len()])
            .collect();
        timer.pin_slacks(IDLE_PS + MARGIN_PS, |gate: &FlatGate, pin: usize, slack_ps: f32| {
            let (block, index): Place = place(timer.flat, gate);
            let worst_ps: &mut f32 = &mut slacks_ps[block][index][pin % MAX_INPUTS];
            *worst_ps = worst_ps.min(slack_ps);
        });
        let sinks = blocks.iter().map(|block: &Block| block.sinks(blocks, timer.library)).collect();
        Self { timer, blocks, sinks, slacks_ps, may_buffer: true, moves: BTreeMap::new() }
    }

    /// Chooses the moves that gain most for their area, unless those chosen already are enough.
    fn hurry(&mut self, end: &Endpoint) {
        let path: Vec<(&FlatGate, usize, &Arc)> = self.timer.path(end);
        let places: Vec<Place> =
            path.iter().map(|(gate, ..)| place(self.timer.flat, gate)).collect();
        let is_done = |round: &Self| -> bool {
            let gains =
                places.iter().filter_map(|place| round.moves.get(place)).map(|chosen| chosen.1);
            gains.clone().count() >= MOVES_PER_PATH
                || end.slack_ps + gains.sum::<f32>() >= MARGIN_PS
        };
        if is_done(self) {
            return;
        }
        let stages: Vec<Stage> = path.iter().map(|step| Stage::new(step, self.timer)).collect();
        let mut options: Vec<(f64, usize, Move, f32)> = Vec::new();
        for (at, &(_, output, _)) in path.iter().enumerate() {
            let readers: Readers = self.readers(places[at], output, end.slack_ps);
            for (change, gain_ps, area_um2) in
                moves::candidates(&stages, at, readers, self.timer.library)
            {
                if gain_ps >= LEAST_GAIN_PS
                    && (self.may_buffer || !matches!(change, Move::Buffer(..)))
                {
                    options.push((
                        f64::from(gain_ps) / (area_um2 + TRIFLE_UM2),
                        at,
                        change,
                        gain_ps,
                    ));
                }
            }
        }
        options.sort_by(|a, b| b.0.total_cmp(&a.0));
        for (_, at, change, gain_ps) in options {
            // A move beside another would void the estimates of both.
            let near: &[Place] = &places[at.saturating_sub(1)..places.len().min(at + 2)];
            if !is_done(self) && !near.iter().any(|place: &Place| self.moves.contains_key(place)) {
                self.moves.insert(places[at], (change, gain_ps));
            }
        }
    }

    fn readers(&self, (block, index): Place, output: usize, slack_ps: f32) -> Readers {
        let (gates, library): (&[Gate], &Library) = (&self.blocks[block].gates, self.timer.library);
        let net: Net = gates[index].pins[library[gates[index].cell].inputs.len() + output];
        let all: Vec<Sink> = self.sinks[block][net as usize].clone();
        let mut readers: Readers = Readers { net, all, idle: Vec::new(), idle_load_ff: 0.0 };
        for &sink in &readers.all {
            if let Sink::Gate { gate, pin } = sink
                && self.slacks_ps[block][gate][pin % MAX_INPUTS] > slack_ps + IDLE_PS
            {
                readers.idle.push(sink);
                readers.idle_load_ff += library[gates[gate].cell].inputs[pin].wired_load_ff()[0];
            }
        }
        readers
    }
}

fn apply(moves: BTreeMap<Place, (Move, f32)>, blocks: &mut [Block]) {
    let mut moves: Vec<(Place, Move)> =
        moves.into_iter().map(|(at, (change, _))| (at, change)).collect();
    // A buffer names its readers by pin, so pins are swapped last.
    moves.sort_by_key(|(_, change)| matches!(change, Move::Swap(..)));
    for ((block, gate), change) in moves {
        match change {
            Move::Resize(cell) => blocks[block].gates[gate].cell = cell,
            Move::Swap(a, b) => blocks[block].gates[gate].pins.swap(a, b),
            Move::Buffer(cell, net, sinks) => _ = blocks[block].insert_buffer(cell, net, sinks),
        }
    }
}
