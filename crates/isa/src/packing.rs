//! Rows as bytes of memory.

use ive_config::WORD_BITS;

use crate::Geometry;

/// Two words fill a whole number of bytes.
const PAIR_BYTES: usize = 2 * WORD_BITS / 8;
const WORD_MASK: u32 = (1 << WORD_BITS) - 1;

impl Geometry {
    /// The bytes of whole rows of words.
    pub fn pack(&self, words: &[u32]) -> Vec<u8> {
        let mut bytes: Vec<u8> = vec![0; words.len() / self.row_words() * self.row_bytes()];
        for (row, out) in words.chunks(self.row_words()).zip(bytes.chunks_mut(self.row_bytes())) {
            for (pair, out) in
                row.as_chunks::<2>().0.iter().zip(out.as_chunks_mut::<PAIR_BYTES>().0)
            {
                let [low, high]: [u64; 2] = pair.map(|word: u32| u64::from(word & WORD_MASK));
                out.copy_from_slice(&(low | high << WORD_BITS).to_le_bytes()[..PAIR_BYTES]);
            }
        }
        bytes
    }

    /// Fills whole rows of `words` from their bytes.
    pub fn unpack(&self, bytes: &[u8], words: &mut [u32]) {
        for (row, out) in bytes.chunks(self.row_bytes()).zip(words.chunks_mut(self.row_words())) {
            for (pair, out) in
                row.as_chunks::<PAIR_BYTES>().0.iter().zip(out.as_chunks_mut::<2>().0)
            {
                let mut wide: [u8; 8] = [0; 8];
                wide[..PAIR_BYTES].copy_from_slice(pair);
                let both: u64 = u64::from_le_bytes(wide);
                *out = [both as u32 & WORD_MASK, (both >> WORD_BITS) as u32];
            }
        }
    }

    /// Where in a register, counted in words, lies word `index` of a limb of one side.
    pub fn place(&self, side: usize, prime: usize, index: usize) -> usize {
        let (beat, lane): (usize, usize) = (index & (self.lanes - 1), index >> self.lanes.ilog2());
        (prime * self.lanes + beat) * self.row_words() + side * self.lanes + lane
    }
}
