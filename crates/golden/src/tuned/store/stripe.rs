//! How a prepared database is stored: in the order that RowSel reads it, at 28 bits a word.

use std::ops::Range;

use ive_config::WORD_BITS;

use crate::Layout;

/// Neighbouring words of a limb, which RowSel takes together.
pub(crate) const LANES: usize = 16;
pub(crate) type Block = [u32; LANES];

/// Blocks that are packed together. The last one's words fill the top nibbles of the others.
pub(crate) const GROUP_ROWS: usize = 8;
type Packed = [[u8; 4]; LANES];
pub(crate) type Group = [u8; (GROUP_ROWS - 1) * size_of::<Packed>()];

/// A stripe ends with its checksum, padded so that the next starts a cache line.
pub(super) const CHECKSUM_BYTES: usize = 64;

/// About how many polynomials a stripe has. It bounds the memory that preparing takes.
const STRIPE_POLYS: usize = 4096;
const MOST_COLUMNS: usize = 16;

/// Some columns of one plane: a subtree of ColTor. It is stored block by block, then column by
/// column, then row by row.
pub(crate) struct Stripe {
    pub(super) plane: usize,
    pub(crate) columns: Range<usize>,
    /// How many polynomials it stores.
    pub(crate) polys: usize,
    /// The place of its groups among the stripes' bytes. Its checksum follows them.
    pub(super) bytes: Range<usize>,
}

impl Stripe {
    /// How many blocks are stored before this block of this polynomial.
    pub(crate) fn place(&self, block: usize, poly: usize) -> usize {
        block * self.polys + poly
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Stripes {
    /// Blocks in a polynomial.
    pub(crate) blocks: usize,
    /// Polynomials stored for a full column.
    pub(crate) rows: usize,
    /// Columns in a full stripe: a power of two.
    pub(crate) width: usize,
    /// Polynomials stored for a plane.
    polys: usize,
    planes: usize,
    /// Slots in a full column.
    slots: usize,
}

impl Stripes {
    /// Before version 3, every column is padded to the same whole number of groups.
    pub(super) fn of(layout: &Layout, version: u32) -> Self {
        let used: usize = layout.rows().min(layout.slots() as usize);
        let rows: usize = if version < 3 { used.next_multiple_of(GROUP_ROWS) } else { used };
        Self {
            blocks: layout.config().pir().limbs * layout.config().degree() / LANES,
            rows,
            width: (STRIPE_POLYS / layout.rows().next_power_of_two()).min(MOST_COLUMNS),
            polys: if version < 3 { layout.columns() * rows } else { layout.slots() as usize },
            planes: layout.planes(),
            slots: layout.rows(),
        }
    }

    pub(crate) fn per_plane(self) -> usize {
        self.polys.div_ceil(self.width * self.rows)
    }

    pub(crate) fn count(self) -> usize {
        self.planes * self.per_plane()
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

    pub(super) fn total_bytes(self) -> u128 {
        self.planes as u128 * self.start_in_plane(self.per_plane()) as u128
    }

    pub(crate) fn get(self, index: usize) -> Stripe {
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

/// Replaces one of a group's blocks.
pub(super) fn put(group: &mut Group, row: usize, block: &Block) {
    const LOW: u32 = (1 << WORD_BITS) - 1;
    let packed: &mut [Packed] = group.as_chunks_mut::<4>().0.as_chunks_mut::<LANES>().0;
    let merge = |packed: &mut Packed, kept: u32, new: Block| {
        for (bytes, word) in packed.iter_mut().zip(new) {
            *bytes = (u32::from_le_bytes(*bytes) & kept | word).to_le_bytes();
        }
    };
    if let Some(own) = packed.get_mut(row) {
        return merge(own, !LOW, *block);
    }
    for (nibble, packed) in packed.iter_mut().enumerate() {
        merge(packed, LOW, block.map(|word: u32| word >> (4 * nibble) << WORD_BITS));
    }
}

#[inline(always)]
pub(crate) fn unpack(group: &Group, rows: &mut [Block; GROUP_ROWS]) {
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
