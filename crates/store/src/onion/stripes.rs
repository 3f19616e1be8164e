//! How the polynomials are stored: in the order that RowSel reads them. A cell is one of them.

use std::ops::Range;

use ive_pir::Layout;

use crate::database::{
    Arrangement, Block, CHECKSUM_BYTES, Cell, GROUP_ROWS, Group, LANES, PART_VERSION, unpack,
};

/// About how many polynomials a stripe has. It bounds the memory that preparing takes.
const STRIPE_POLYS: usize = 4096;
const MOST_COLUMNS: usize = 16;

/// Parts share whole stripes, so theirs are narrow enough for a plane to have this many.
const LEAST_TO_SHARE: usize = 16;

/// Some columns of one plane: a subtree of ColTor. It is stored block by block, then column by
/// column, then row by row.
pub struct Stripe {
    /// The plane.
    pub plane: usize,
    /// The columns.
    pub columns: Range<usize>,
    /// How many polynomials it stores.
    pub polys: usize,
    /// The place of its groups among the stripes' bytes. Its checksum follows them.
    bytes: Range<usize>,
}

impl Stripe {
    /// How many blocks are stored before this block of this polynomial.
    pub fn place(&self, block: usize, poly: usize) -> usize {
        block * self.polys + poly
    }
}

/// The stripes of a database, plane by plane.
#[derive(Clone, Copy)]
pub struct Stripes {
    /// Blocks in a polynomial.
    pub blocks: usize,
    /// Polynomials stored for a full column.
    pub rows: usize,
    /// Columns in a full stripe: a power of two.
    pub width: usize,
    /// Polynomials stored for a plane.
    polys: usize,
    planes: usize,
    /// Slots in a full column.
    slots: usize,
}

impl Stripe {
    /// The words of one of its polynomials.
    pub(super) fn words(&self, blocks: usize, poly: usize, groups: &[Group]) -> Vec<u32> {
        let block = |block: usize| -> Block {
            let (place, mut rows) = (self.place(block, poly), [[0; LANES]; GROUP_ROWS]);
            unpack(&groups[place / GROUP_ROWS], &mut rows);
            rows[place % GROUP_ROWS]
        };
        (0..blocks).flat_map(block).collect()
    }
}

impl Stripes {
    /// Before version 3, every column is padded to the same whole number of groups.
    pub fn of(layout: &Layout, version: u32) -> Self {
        let used: usize = layout.rows().min(layout.slots() as usize);
        let rows: usize = if version < 3 { used.next_multiple_of(GROUP_ROWS) } else { used };
        let most_columns: usize = match version {
            PART_VERSION => 1 << (layout.columns() / LEAST_TO_SHARE).clamp(1, MOST_COLUMNS).ilog2(),
            _ => MOST_COLUMNS,
        };
        Self {
            blocks: layout.config().pir().limbs * layout.config().degree() / LANES,
            rows,
            width: (STRIPE_POLYS / layout.rows().next_power_of_two()).min(most_columns),
            polys: if version < 3 { layout.columns() * rows } else { layout.slots() as usize },
            planes: layout.planes(),
            slots: layout.rows(),
        }
    }

    /// The count of stripes in each plane.
    pub fn per_plane(self) -> usize {
        self.polys.div_ceil(self.width * self.rows)
    }

    fn group_bytes(self, polys: usize) -> usize {
        (self.blocks * polys).div_ceil(GROUP_ROWS) * size_of::<Group>()
    }

    /// Where the stripes of a plane start, and after the last where they end.
    fn start_in_plane(self, within: usize) -> usize {
        let (full, polys): (usize, usize) =
            (self.width * self.rows, self.polys.min(within * self.width * self.rows));
        polys / full * self.group_bytes(full)
            + self.group_bytes(polys % full)
            + within * CHECKSUM_BYTES
    }

    /// One of them.
    pub fn get(self, index: usize) -> Stripe {
        let (plane, within): (usize, usize) = (index / self.per_plane(), index % self.per_plane());
        let first: usize = within * self.width;
        let polys: usize = (self.polys - first * self.rows).min(self.width * self.rows);
        let start: usize =
            plane * self.start_in_plane(self.per_plane()) + self.start_in_plane(within);
        let columns: Range<usize> = first..first + polys.div_ceil(self.rows);
        Stripe { plane, columns, polys, bytes: start..start + self.group_bytes(polys) }
    }

    /// The stripe that has one plane of a slot, and which of its polynomials that is.
    pub(super) fn find(self, plane: usize, slot: usize) -> (usize, usize) {
        let (column, row): (usize, usize) = (slot / self.slots, slot % self.slots);
        (plane * self.per_plane() + column / self.width, column % self.width * self.rows + row)
    }
}

impl Arrangement for Stripes {
    fn count(&self) -> usize {
        self.planes * self.per_plane()
    }

    fn total_bytes(&self) -> u128 {
        self.planes as u128 * self.start_in_plane(self.per_plane()) as u128
    }

    fn bytes(&self, stripe: usize) -> Range<usize> {
        self.get(stripe).bytes
    }

    fn columns(&self, stripe: usize) -> Range<usize> {
        self.get(stripe).columns
    }

    fn cell(&self, layout: &Layout, offset: u64) -> Cell {
        let slot: usize = (offset / layout.record_bytes() / layout.records_per_slot()) as usize;
        let plane: usize = (offset - layout.slot_range(slot).start) as usize / layout.poly_bytes();
        let (stripe, place): (usize, usize) = self.find(plane, slot);
        Cell { stripe, place, data: layout.plane_range(slot, plane) }
    }
}
