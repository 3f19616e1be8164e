//! The rows of the hall, and which of their sites are taken.

use super::floor::Floor;
use super::geometry::{Point, Rect};
use super::hall::Hall;
use crate::Error;
use crate::library::Cell;

/// A site's width and height. A cell is a whole number of them wide.
pub(super) const SITE_UM: Point = [0.054, 0.27];

/// Between a cell and a macro or a block.
const HALO_UM: f32 = 0.6;

pub(super) struct Sites {
    pub(super) origin: Point,
    /// The sites in a row, and the rows.
    pub(super) counts: [usize; 2],
    is_taken: Vec<bool>,
}

/// The sites that a cell takes.
pub(super) fn width(cell: &Cell) -> usize {
    (cell.area_um2 as f32 / SITE_UM[0] / SITE_UM[1]).round() as usize
}

impl Sites {
    /// With no cell in them.
    pub(super) fn new(floor: &Floor) -> Self {
        let Rect { low, high } = floor.rows();
        let origin: Point =
            [0, 1].map(|axis: usize| (low[axis] / SITE_UM[axis]).ceil() * SITE_UM[axis]);
        let counts =
            [0, 1].map(|axis: usize| ((high[axis] - origin[axis]) / SITE_UM[axis]) as usize);
        let mut sites: Self = Self { origin, counts, is_taken: vec![true; counts[0] * counts[1]] };
        floor.rooms.iter().for_each(|room: &Rect| sites.fill(room, false));
        let blocks = floor.stands.iter().map(|stand| &stand.rect);
        blocks
            .chain(floor.macros.iter().map(|(_, rect)| rect))
            .for_each(|rect| sites.fill(rect, true));
        sites
    }

    /// Marks `rect` and its halo.
    fn fill(&mut self, Rect { low, high }: &Rect, is_taken: bool) {
        let [from, to] =
            [low.map(|um| um - HALO_UM), high.map(|um| um + HALO_UM)].map(|at| self.site(at));
        for row in from[1]..=to[1] {
            self.is_taken[row * self.counts[0]..][from[0]..=to[0]].fill(is_taken);
        }
    }

    /// The site and the row nearest to a point.
    pub(super) fn site(&self, at: Point) -> [usize; 2] {
        [0, 1].map(|axis| {
            (((at[axis] - self.origin[axis]) / SITE_UM[axis]) as usize).min(self.counts[axis] - 1)
        })
    }

    /// The first site, and the row, of a cell of `width` with this centre.
    pub(super) fn first_site(&self, [x, y]: Point, width: usize) -> [usize; 2] {
        self.site([x - SITE_UM[0] * (width - 1) as f32 / 2.0, y])
    }

    pub(super) fn row(&self, row: usize) -> &[bool] {
        &self.is_taken[row * self.counts[0]..][..self.counts[0]]
    }

    fn mark(&mut self, [site, row]: [usize; 2], width: usize, is_taken: bool) {
        self.is_taken[row * self.counts[0] + site..][..width].fill(is_taken);
    }

    /// Frees the room of a cell with this centre.
    pub(super) fn release(&mut self, cell: &Cell, centre: Point) {
        self.mark(self.first_site(centre, width(cell)), width(cell), false);
    }

    /// Takes the free room for `cell` that is nearest to `wanted`, and returns its centre.
    pub(super) fn claim(&mut self, cell: &Cell, wanted: Point) -> Result<Point, Error> {
        let (width, per_row) = (width(cell), (SITE_UM[1] / SITE_UM[0]).round() as usize);
        let [site, row]: [usize; 2] = self.first_site(wanted, width);
        let limit: usize = self.counts[0] + per_row * self.counts[1];
        // The search looks this many sites away, and then further.
        let mut reach: usize = 64;
        let found: [usize; 2] = loop {
            let (mut best, mut least): (Option<[usize; 2]>, usize) = (None, reach);
            for step in 0..2 * reach / per_row {
                let away: usize = step.div_ceil(2);
                let other: usize = if step % 2 == 0 { row + away } else { row.wrapping_sub(away) };
                if away * per_row >= least {
                    break;
                } else if other < self.counts[1]
                    && let Some(first) =
                        nearest_gap(self.row(other), site, width, least - away * per_row)
                {
                    (best, least) = (Some([first, other]), away * per_row + first.abs_diff(site));
                }
            }
            match best {
                Some(best) => break best,
                None if reach > limit => {
                    return Err(Error::netlist(
                        &cell.name,
                        "the core's hall has no room left for it",
                    ));
                }
                None => reach *= 2,
            }
        };
        self.mark(found, width, true);
        let centre = [found[0] as f32 + width as f32 / 2.0, found[1] as f32 + 0.5];
        Ok([0, 1].map(|axis: usize| self.origin[axis] + SITE_UM[axis] * centre[axis]))
    }

    /// Moves each cell to sites of its own. The widest go first, while the gaps are large.
    pub(super) fn settle(&mut self, hall: &mut Hall) -> Result<(), Error> {
        let mut gates: Vec<usize> =
            (0..hall.places.len()).filter(|&gate| !hall.is_macro(gate)).collect();
        gates.sort_by_key(|&gate: &usize| std::cmp::Reverse(width(&hall.library[hall.cell(gate)])));
        for gate in gates {
            hall.places[gate] = self.claim(&hall.library[hall.cell(gate)], hall.places[gate])?;
        }
        Ok(())
    }
}

/// The start of the `width` free sites in `row` that start nearest to `site`, and less than `reach` from it.
fn nearest_gap(row: &[bool], site: usize, width: usize, reach: usize) -> Option<usize> {
    let (mut run, mut best): (usize, Option<usize>) = (0, None);
    let from: usize = (site + 1).saturating_sub(reach);
    for (last, &is_taken) in row.iter().enumerate().take(site + reach + width - 1).skip(from) {
        run = if is_taken { 0 } else { run + 1 };
        if run >= width {
            let first: usize = last + 1 - width;
            if best.is_none_or(|best: usize| first.abs_diff(site) < best.abs_diff(site)) {
                best = Some(first);
            }
            if first >= site {
                break;
            }
        }
    }
    best
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_nearest_gap_that_is_wide_enough_is_found_on_either_side() {
        let row: Vec<bool> = "...#.##..#....".chars().map(|site| site == '#').collect();
        let gap = |site, width, reach| super::nearest_gap(&row, site, width, reach);
        assert_eq!(
            [gap(4, 1, 9), gap(5, 2, 9), gap(4, 3, 9), gap(4, 4, 9)],
            [4, 7, 0, 10].map(Some)
        );
        assert_eq!([gap(4, 4, 6), gap(4, 5, 99)], [None, None]);
    }
}
