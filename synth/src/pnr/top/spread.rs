//! Moving cells apart until each part of the hall has room for those in it.

use super::geometry::{Point, Rect};
use super::sites::{SITE_UM, Sites};

/// The sites and the rows of a bin, which is square.
const BIN: [usize; 2] = [40, 8];
const BIN_UM: f32 = BIN[1] as f32 * SITE_UM[1];

/// A part of at least this many bins, filled to this share of its room, is a crowd.
const CROWD_BINS: usize = 16;
const CROWD_FILL: f32 = 0.8;

/// A cell that is being spread.
#[derive(Clone, Copy)]
pub(super) struct Item {
    pub(super) gate: u32,
    pub(super) at: Point,
    pub(super) sites: f32,
    /// It is in a crowd, or was on a block, so it cannot go just where its wires pull it.
    pub(super) is_hemmed_in: bool,
}

/// The first bins of a part of the hall, and those after its last.
type Part = [[usize; 2]; 2];

/// The room in the hall, by bin.
pub(super) struct Room {
    origin: Point,
    /// The share of the free sites that cells may take.
    density: f32,
    counts: [usize; 2],
    /// The free sites below and to the left of each corner of a bin.
    sums: Vec<u32>,
}

impl Room {
    pub(super) fn new(sites: &Sites, density: f32) -> Self {
        let counts: [usize; 2] = [0, 1].map(|axis: usize| sites.counts[axis] / BIN[axis]);
        let stride: usize = counts[0] + 1;
        let mut sums: Vec<u32> = vec![0; stride * (counts[1] + 1)];
        for (y, x) in (0..counts[1]).flat_map(|y| (0..counts[0]).map(move |x| (y, x))) {
            let rows =
                (y * BIN[1]..).take(BIN[1]).flat_map(|row| &sites.row(row)[x * BIN[0]..][..BIN[0]]);
            let (free, at) = (rows.filter(|is_taken| !**is_taken).count() as u32, y * stride + x);
            sums[at + stride + 1] = free + sums[at + 1] + sums[at + stride] - sums[at];
        }
        Self { origin: sites.origin, density, counts, sums }
    }

    /// The sites that cells may take in it.
    fn sites(&self, [low, high]: Part) -> f32 {
        let sum = |x: usize, y: usize| self.sums[y * (self.counts[0] + 1) + x];
        self.density
            * (sum(high[0], high[1]) + sum(low[0], low[1])
                - sum(low[0], high[1])
                - sum(high[0], low[1])) as f32
    }

    /// Whether there are rows at a point.
    pub(super) fn is_open(&self, at: Point) -> bool {
        let bin = [0, 1].map(|axis: usize| ((at[axis] - self.origin[axis]) / BIN_UM).floor());
        (0..2).all(|axis: usize| (0.0..self.counts[axis] as f32).contains(&bin[axis]))
            && self.sites([0, 1].map(|end: usize| bin.map(|own: f32| own as usize + end))) > 0.0
    }

    pub(super) fn spread(&self, items: &mut [Item]) {
        self.divide([[0; 2], self.counts], items);
    }

    /// Cuts `part` in two. A cell stays in its half unless that is full, and then those nearest the cut cross it.
    fn divide(&self, part @ [low, high]: Part, items: &mut [Item]) {
        let size: [usize; 2] = [high[0] - low[0], high[1] - low[1]];
        let corner =
            |bin: [usize; 2]| [0, 1].map(|axis| self.origin[axis] + BIN_UM * bin[axis] as f32);
        if items.is_empty() || size == [1, 1] {
            let bin: Rect = Rect { low: corner(low), high: corner(high) };
            for item in items {
                item.is_hemmed_in |=
                    super::geometry::distance_um(bin.nearest(item.at), item.at) > 2.0 * BIN_UM;
                item.at = bin.nearest(item.at);
            }
            return;
        }
        let axis: usize = usize::from(size[1] > size[0]);
        let mut halves: [Part; 2] = [part; 2];
        (halves[0][1][axis], halves[1][0][axis]) =
            (low[axis] + size[axis] / 2, low[axis] + size[axis] / 2);
        let (cut_um, rooms): (f32, [f32; 2]) =
            (corner(halves[1][0])[axis], halves.map(|half| self.sites(half)));
        let (mut count, mut first, mut all): (usize, f32, f32) = (0, 0.0, 0.0);
        for index in 0..items.len() {
            all += items[index].sites;
            if items[index].at[axis] < cut_um {
                first += items[index].sites;
                items.swap(count, index);
                count += 1;
            }
        }
        let room: f32 = rooms[0] + rooms[1];
        if size[0] * size[1] >= CROWD_BINS && all > CROWD_FILL * room {
            items.iter_mut().for_each(|item: &mut Item| item.is_hemmed_in = true);
        }
        if first > rooms[0] || all - first > rooms[1] {
            let wanted: f32 = if all >= room {
                all * rooms[0] / room
            } else {
                first.clamp(all - rooms[1], rooms[0].max(all - rooms[1]))
            };
            items.sort_unstable_by(|a: &Item, b: &Item| a.at[axis].total_cmp(&b.at[axis]));
            let middles = items.iter().scan(0.0, |sum: &mut f32, item: &Item| {
                *sum += item.sites;
                Some(*sum - item.sites / 2.0)
            });
            count = middles.take_while(|middle: &f32| *middle < wanted).count();
        }
        let (before, after) = items.split_at_mut(count);
        self.divide(halves[0], before);
        self.divide(halves[1], after);
    }
}
