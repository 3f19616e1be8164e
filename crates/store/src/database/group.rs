//! Words as they are stored: 28 bits each, in a form that vector instructions unpack quickly.

use ive_config::WORD_BITS;

/// Neighbouring words that a server takes together.
pub const LANES: usize = 16;
/// That many words.
pub type Block = [u32; LANES];

/// Blocks that are packed together. The last one's words fill the top nibbles of the others.
pub const GROUP_ROWS: usize = 8;
type Packed = [[u8; 4]; LANES];
/// That many blocks, packed.
pub type Group = [u8; (GROUP_ROWS - 1) * size_of::<Packed>()];

/// Replaces one of a group's blocks.
pub fn put(group: &mut Group, row: usize, block: &Block) {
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

/// A group's blocks.
#[inline(always)]
pub fn unpack(group: &Group, rows: &mut [Block; GROUP_ROWS]) {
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
