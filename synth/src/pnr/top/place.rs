//! Placing the hall's cells.
//!
//! A placer that only shortens wires does not care where a register stands along a long one. Here each
//! wire is also a spring, which is the stiffer the less of its path's slack it may have. So the registers
//! of a line share its length by the time that each cycle has left, and deep logic draws together. In each
//! round the springs come to rest, crowds are spread out, and the springs of late paths are stiffened.

use super::floor::Floor;
use super::geometry::Point;
use super::graph::{AIM_PS, Graph};
use super::hall::Hall;
use super::sites::width;
use super::spread::{Item, Room};
use super::springs::Springs;
use super::traffic::Traffic;
use super::wire::BUFFERED_PS_PER_UM;
use crate::Error;

/// A net with more readers is taken to be a control, which follows the data.
pub(super) const MANY_READERS: u32 = 64;

/// Many readers cannot all come close, and pulling hard at them only tears their own logic apart. So beyond
/// this many, each is hurried less.
const HURRIED_READERS: f32 = 25.0;

/// Rounds without spreading, and with it; and the solver's steps in each.
const SKETCH_ROUNDS: usize = 6;
const ROUNDS: usize = 60;
const STEPS: usize = 60;

/// A wire that is shorter than this pulls less.
const SHORT_UM: f32 = 3.0;

/// The least slack that a path is taken to have for its wires.
const LEAST_SLACK_PS: f32 = 60.0;

/// A path that is this late has its springs stiffened by a factor of e in a round, within these limits.
const LATE_PS: f32 = 300.0;
const LEAST_CHANGE: f32 = -0.05;
const MOST_CHANGE: f32 = 0.35;
const MOST_URGENCY: f32 = 40.0;

/// How stiffly a cell is held to its spread place in the first and the last round.
const FIRST_HOLD: f32 = 3e-4;
const LAST_HOLD: f32 = 1.0;

/// The rounds for which it is held after it was last hemmed in.
const HELD_ROUNDS: u8 = 4;

/// Every few rounds, a cell that has too many wires over it is given more room: by no more
/// than this factor at once, and this in all.
const WIDENING_ROUNDS: usize = 5;
const MOST_WIDENING: [f32; 2] = [1.2, 3.0];

struct Placer {
    graph: Graph,
    points: Vec<Point>,
    /// For each wire: its share of its net's length, the length that it may have, and how much it is hurried.
    shares: Vec<f32>,
    budgets_um: Vec<f32>,
    urgencies: Vec<f32>,
}

impl Placer {
    /// Nets with more than `most_readers` pull on nothing.
    fn new(hall: &Hall, most_readers: u32) -> Result<Self, Error> {
        let graph: Graph = Graph::new(hall)?;
        let readers = graph.nets.iter().map(|&net| graph.readers[net as usize]);
        let share = |readers: u32| {
            if readers > most_readers { 0.0 } else { (readers as f32).sqrt().recip() }
        };
        let budget_um = |(slack_ps, depth): (f32, f32)| {
            (slack_ps - AIM_PS).max(LEAST_SLACK_PS) / depth / BUFFERED_PS_PER_UM
        };
        Ok(Self {
            points: graph.points(hall),
            shares: readers.map(share).collect(),
            budgets_um: graph
                .wireless_slacks_ps()
                .into_iter()
                .zip(graph.depths())
                .map(budget_um)
                .collect(),
            urgencies: vec![1.0; graph.nets.len()],
            graph,
        })
    }

    /// With `shortens`, each wire also pulls with a force that does not grow with its length.
    fn relax(&mut self, anchors: Vec<(Point, f32)>, shortens: bool, steps: usize) {
        let stiffness = |(wire, &[from, to]): (usize, &[u32; 2])| -> Point {
            let hurry: f32 = (HURRIED_READERS.sqrt() * self.shares[wire]).min(1.0)
                * self.urgencies[wire]
                / self.budgets_um[wire];
            [0, 1].map(|axis: usize| {
                let length_um: f32 =
                    (self.points[from as usize][axis] - self.points[to as usize][axis]).abs();
                self.shares[wire] * (hurry + f32::from(shortens) / length_um.max(SHORT_UM))
            })
        };
        let stiffness: Vec<Point> = self.graph.ends.iter().enumerate().map(stiffness).collect();
        Springs { ends: &self.graph.ends, stiffness, anchors }.relax(&mut self.points, steps);
    }

    /// Gives more room to the cells that have too many wires over them.
    fn widen(&self, items: &mut [Item], hall: &Hall, floor: &Floor, room: &Room) {
        let (mut traffic, points): (Traffic, Vec<Point>) =
            (Traffic::new(floor, room), self.graph.points(hall));
        for (&[from, to], &share) in self.graph.ends.iter().zip(&self.shares) {
            traffic.add(points[from as usize], points[to as usize], share);
        }
        for item in items {
            let own: f32 = width(&hall.library[hall.cell(item.gate as usize)]) as f32;
            let factor: f32 = (traffic.fill(item.at) / floor.most_traffic)
                .clamp(MOST_WIDENING[0].recip(), MOST_WIDENING[0]);
            item.sites = (item.sites * factor).clamp(own, MOST_WIDENING[1] * own);
        }
    }

    /// Brings the springs to rest with nothing held, so that cells lie on one another.
    fn sketch(&mut self, gates: usize) {
        for round in 0..SKETCH_ROUNDS {
            self.relax(vec![([0.0; 2], 0.0); gates], round > 1, 2 * STEPS);
        }
    }
}

/// Puts each cell about where its data flows, whatever controls it.
pub(super) fn follow_data(hall: &mut Hall, floor: &Floor) -> Result<(), Error> {
    let gates: usize = hall.places.len();
    for gate in 0..gates {
        if !hall.is_macro(gate) {
            hall.places[gate] = floor.rooms[0].centre();
        }
    }
    let mut placer: Placer = Placer::new(hall, MANY_READERS)?;
    placer.sketch(gates);
    hall.places.copy_from_slice(&placer.points[..gates]);
    Ok(())
}

/// Gives each cell a place that has room for it.
pub(super) fn place(hall: &mut Hall, floor: &Floor, room: &Room) -> Result<(), Error> {
    let (mut placer, gates): (Placer, usize) = (Placer::new(hall, u32::MAX)?, hall.places.len());
    placer.sketch(gates);
    let cells = (0..gates).filter(|&gate: &usize| !hall.is_macro(gate));
    let item = |gate: usize| {
        let sites: f32 = width(&hall.library[hall.cell(gate)]) as f32;
        Item { gate: gate as u32, at: [0.0; 2], sites, is_hemmed_in: false }
    };
    let (mut items, mut held): (Vec<Item>, Vec<u8>) = (cells.map(item).collect(), vec![0; gates]);
    let progress = ive_cli::progress_bar("Placing", ROUNDS as u64 + 1);
    for round in progress.wrap_iter(0..=ROUNDS) {
        for item in &mut items {
            let pulled: Point = placer.points[item.gate as usize];
            item.at = floor.indoors(pulled);
            item.is_hemmed_in = item.at != pulled;
        }
        room.spread(&mut items);
        for &Item { gate, at, is_hemmed_in, .. } in &items {
            hall.places[gate as usize] = at;
            held[gate as usize] =
                if is_hemmed_in { HELD_ROUNDS } else { held[gate as usize].saturating_sub(1) };
        }
        if round == ROUNDS {
            break;
        }
        let slacks_ps: Vec<f32> = placer.graph.slacks_ps(&placer.graph.points(hall));
        if (ROUNDS / 4..ROUNDS - WIDENING_ROUNDS).contains(&round) && round % WIDENING_ROUNDS == 0 {
            placer.widen(&mut items, hall, floor, room);
        }
        for (urgency, slack_ps) in placer.urgencies.iter_mut().zip(slacks_ps) {
            let change: f32 = ((AIM_PS - slack_ps) / LATE_PS).clamp(LEAST_CHANGE, MOST_CHANGE);
            *urgency = (*urgency * change.exp()).clamp(1.0, MOST_URGENCY);
        }
        let hold: f32 =
            FIRST_HOLD * (LAST_HOLD / FIRST_HOLD).powf(round as f32 / (ROUNDS - 1) as f32);
        let anchor = |(&at, &held): (&Point, &u8)| (at, if held > 0 { hold } else { 0.0 });
        placer.relax(hall.places.iter().zip(&held).map(anchor).collect(), true, STEPS);
    }
    Ok(())
}
