//! How a prepared database is stored: in the order that RowSel reads it, at 28 bits a word.

use std::ops::Range;

use ive_config::WORD_BITS;

use crate::Layout;

/// Neighbouring words of a limb, which RowSel takes together.
pub(super) const LANES: usize = 16;
pub(super) type Block = [u32; LANES];

/// Rows whose blocks are packed together. The last row's words fill the top nibbles of the others.
pub(super) const GROUP_ROWS: usize = 8;
type Packed = [[u8; 4]; LANES];
pub(super) type Group = [u8; (GROUP_ROWS - 1) * size_of::<Packed>()];

/// A stripe ends with its checksum, padded so that the next starts a cache line.
pub(super) const CHECKSUM_BYTES: usize = 64;

/// About how many polynomials a stripe has. It bounds the memory that preparing takes.
const STRIPE_POLYS: usize = 4096;
const MOST_COLUMNS: usize = 16;

/// Some columns of one plane: a subtree of ColTor. It is stored block by block, then column by
/// column, then group by group.
pub(super) struct Stripe {
    pub(super) plane: usize,
    pub(super) columns: Range<usize>,
    /// Its place among the stripes' bytes, with its checksum.
    pub(super) bytes: Range<usize>,
}

#[derive(Clone, Copy)]
pub(super) struct Stripes {
    /// Blocks in a polynomial.
    pub(super) blocks: usize,
    /// Groups in a column. Rows that no column fills are left out.
    pub(super) groups: usize,
    /// Columns in a full stripe: a power of two.
    pub(super) width: usize,
    columns: usize,
    planes: usize,
}

impl Stripes {
    pub(super) fn of(layout: &Layout) -> Self {
        Self {
            blocks: layout.config().pir().limbs * layout.config().degree() / LANES,
            groups: layout.rows().min(layout.slots() as usize).div_ceil(GROUP_ROWS),
            width: (STRIPE_POLYS / layout.rows().next_power_of_two()).min(MOST_COLUMNS),
            columns: layout.columns(),
            planes: layout.planes(),
        }
    }

    pub(super) fn per_plane(self) -> usize {
        self.columns.div_ceil(self.width)
    }

    pub(super) fn count(self) -> usize {
        self.planes * self.per_plane()
    }

    fn column_bytes(self) -> usize {
        self.blocks * self.groups * size_of::<Group>()
    }

    fn plane_bytes(self) -> usize {
        self.columns * self.column_bytes() + self.per_plane() * CHECKSUM_BYTES
    }

    pub(super) fn total_bytes(self) -> u128 {
        self.planes as u128 * self.plane_bytes() as u128
    }

    pub(super) fn get(self, index: usize) -> Stripe {
        let (plane, within): (usize, usize) = (index / self.per_plane(), index % self.per_plane());
        let columns: Range<usize> =
            within * self.width..self.columns.min((within + 1) * self.width);
        let start: usize = plane * self.plane_bytes()
            + columns.start * self.column_bytes()
            + within * CHECKSUM_BYTES;
        let end: usize = start + columns.len() * self.column_bytes() + CHECKSUM_BYTES;
        Stripe { plane, columns, bytes: start..end }
    }
}

pub(super) fn pack(rows: [&Block; GROUP_ROWS], group: &mut Group) {
    let packed = group.as_chunks_mut::<4>().0.as_chunks_mut::<LANES>().0;
    for (nibble, (packed, row)) in packed.iter_mut().zip(rows).enumerate() {
        for ((bytes, word), last) in packed.iter_mut().zip(row).zip(rows[GROUP_ROWS - 1]) {
            *bytes = (word | last >> (4 * nibble) << WORD_BITS).to_le_bytes();
        }
    }
}

#[inline(always)]
pub(super) fn unpack(group: &Group, rows: &mut [Block; GROUP_ROWS]) {
    let packed: &[Packed] = group.as_chunks::<4>().0.as_chunks::<LANES>().0;
    for lane in 0..LANES {
        let mut last: u32 = 0;
        for nibble in 0..GROUP_ROWS - 1 {
            let word: u32 = u32::from_le_bytes(packed[nibble][lane]);
            rows[nibble][lane] = word % (1 << WORD_BITS);
            last |= word >> WORD_BITS << (4 * nibble);
        }
        rows[GROUP_ROWS - 1][lane] = last;
    }
}
