//! How full each part of the hall is of wires, so that a long wire's buffers can lead it where there is room.

use super::floor::Floor;
use super::geometry::{Point, between, distance_um};
use super::spread::Room;
use super::wire::WIRES_PER_UM;

const BIN_UM: f32 = 20.0;

/// The wires that fit in a micrometre over a unit, which leaves one metal each way.
const CAPACITY_OVER_UNIT: f32 = 10.0;

/// The places that are tried for the next buffer.
const DIRECTIONS: usize = 32;

/// A full bin costs a wire this many times its length, and a half-full one a sixteenth of that.
const FULL_COST: f32 = 3.0;

/// Of two ways that are equally long, the straighter is better by this share.
const STRAIGHTNESS: f32 = 0.3;

pub(super) struct Traffic<'a> {
    room: &'a Room,
    origin: Point,
    counts: [usize; 2],
    /// For each bin: the share of its tracks that is taken on each axis, and what a micrometre of wire adds.
    bins: Vec<(Point, f32)>,
}

impl<'a> Traffic<'a> {
    pub(super) fn new(floor: &Floor, room: &'a Room) -> Self {
        let (origin, counts) =
            (floor.rows().low, floor.rows().size().map(|um| (um / BIN_UM).ceil() as usize));
        let bin = |index: usize| -> (Point, f32) {
            let corner = [index % counts[0], index / counts[0]];
            let at: Point =
                [0, 1].map(|axis: usize| origin[axis] + BIN_UM * (corner[axis] as f32 + 0.5));
            let is_covered: bool = floor.stands.iter().any(|stand| stand.rect.contains(at));
            let capacity: f32 = if is_covered { CAPACITY_OVER_UNIT } else { WIRES_PER_UM };
            ([0.0; 2], 1.0 / (capacity * BIN_UM * BIN_UM))
        };
        Self { room, origin, counts, bins: (0..counts[0] * counts[1]).map(bin).collect() }
    }

    /// The bins along a wire, and how much of it is in each, on each axis.
    fn crossed(&self, a: Point, b: Point) -> (impl Iterator<Item = usize> + use<>, Point) {
        let (origin, counts, pieces) =
            (self.origin, self.counts, (distance_um(a, b) / BIN_UM).ceil().max(1.0));
        let bins = (0..pieces as usize).map(move |piece: usize| {
            let at: Point = between(a, b, (piece as f32 + 0.5) / pieces);
            let [x, y] = [0, 1]
                .map(|axis| (((at[axis] - origin[axis]) / BIN_UM) as usize).min(counts[axis] - 1));
            y * counts[0] + x
        });
        (bins, [0, 1].map(|axis: usize| (a[axis] - b[axis]).abs() / pieces))
    }

    /// The share of the tracks that is taken at a point, on the fuller axis.
    pub(super) fn fill(&self, at: Point) -> f32 {
        self.crossed(at, at).0.flat_map(|bin: usize| self.bins[bin].0).fold(0.0, f32::max)
    }

    /// Counts `wires` from `a` to `b`.
    pub(super) fn add(&mut self, a: Point, b: Point, wires: f32) {
        let (bins, each_um) = self.crossed(a, b);
        for bin in bins {
            let (taken, per_um) = &mut self.bins[bin];
            (0..2).for_each(|axis: usize| taken[axis] += wires * each_um[axis] * *per_um);
        }
    }

    /// The best place for a buffer that is `step_um` from `from`, on a wire that goes on to `to`. Where a
    /// block is in the way, it is further.
    pub(super) fn next_stop(&self, from: Point, to: Point, step_um: f32) -> Point {
        let way_um: f32 = distance_um(from, to);
        if step_um >= way_um {
            return to;
        }
        let place = |turn: usize| -> Point {
            let share: f32 = (turn % (DIRECTIONS / 4)) as f32 / (DIRECTIONS / 4) as f32;
            let [a, b]: Point = [step_um * share, step_um * (1.0 - share)];
            let [x, y]: Point = [[a, b], [b, -a], [-a, -b], [-b, a]][4 * turn / DIRECTIONS];
            [from[0] + x, from[1] + y]
        };
        let cost = |at: Point| -> f32 {
            let (bins, each_um) = self.crossed(from, at);
            let toll =
                |bin: usize| (0..2).map(move |axis| each_um[axis] * self.bins[bin].0[axis].powi(4));
            let straight_um: f32 = (at[0] - to[0]).hypot(at[1] - to[1]);
            FULL_COST * bins.flat_map(toll).sum::<f32>()
                + distance_um(at, to)
                + STRAIGHTNESS * straight_um
        };
        let places = (0..DIRECTIONS).map(place).chain([between(from, to, step_um / way_um)]);
        let open = places
            .filter(|&at| distance_um(at, to) < way_um - step_um / 4.0 && self.room.is_open(at));
        let best = open.map(|at: Point| (cost(at), at)).min_by(|a, b| a.0.total_cmp(&b.0));
        best.map_or_else(|| self.next_stop(from, to, 1.3 * step_um + 1.0), |(_, at)| at)
    }
}
