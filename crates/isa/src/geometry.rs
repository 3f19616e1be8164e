//! The sizes that a program depends on.

use ive_config::{Config, LimbCount, PRIME_COUNT, SHORT_LIMBS, WORD_BITS};
use serde::{Deserialize, Serialize};

use crate::field;

/// The sizes of a chip, as programs see them.
///
/// A *vector* is E words of 28 bits, one in each *lane*, and a *row* is two vectors, its *sides* 0
/// and 1. A *register* is 4E rows, and holds a polynomial on each side, such as a ciphertext's a and b.
/// A polynomial is four *limbs*: its E² coefficients modulo each of four primes. Word l·E + t of the
/// limb of prime p is in lane l of row p·E + t. A *short register* is 3E rows, with no limb for prime 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Geometry {
    /// Words in a vector: E.
    pub lanes: usize,
    /// Cores.
    pub cores: usize,
    /// Registers in each core.
    pub registers: usize,
    /// Terms of an inner product in one GEMM step: 2 in Winograd's array, and otherwise 1.
    pub terms: usize,
    /// Whether instructions may name their [`Limbs`](crate::Limbs), and gadgets may round.
    #[serde(default)]
    pub has_variable_limbs: bool,
}

impl Geometry {
    /// Banks of the register file. Row r is in bank r mod 8.
    pub const BANKS: usize = 8;
    /// Digits that each of the two digit banks holds.
    pub const BANK_DIGITS: usize = 12;
    /// Bytes in a beat of the memory bus.
    pub const BEAT_BYTES: usize = 64;
    /// A program's address, and its size in memory, are multiples of this many bytes.
    pub const PROGRAM_ALIGN: usize = 256;

    /// The geometry of this configuration.
    pub fn of(config: &Config) -> Self {
        let chip: &ive_config::Chip = config.chip();
        Self {
            lanes: chip.lanes,
            cores: chip.cores,
            registers: chip.registers,
            terms: chip.array.terms(),
            has_variable_limbs: chip.limbs == LimbCount::Variable,
        }
    }

    /// Rows in a register.
    pub fn register_rows(&self) -> usize {
        PRIME_COUNT * self.lanes
    }

    /// Rows in a short register.
    pub fn short_rows(&self) -> usize {
        SHORT_LIMBS * self.lanes
    }

    /// The short registers that fit the register file, and that an instruction can name.
    pub fn short_registers(&self) -> usize {
        (self.rows() / self.short_rows()).min(field::dst.max() as usize + 1)
    }

    /// The cycles that the iCRTU gives a vector of `limbs` residues and `length` digits.
    ///
    /// With variable limbs it spends one on rounding, and allows for a short vector next.
    pub fn digit_period(&self, limbs: usize, length: usize) -> usize {
        if self.has_variable_limbs {
            limbs + length.max(SHORT_LIMBS) + 1 - SHORT_LIMBS
        } else {
            length
        }
    }

    /// Rows in the register file.
    pub fn rows(&self) -> usize {
        self.registers * self.register_rows()
    }

    /// Rows in the database buffer: four registers' worth.
    pub fn db_rows(&self) -> usize {
        4 * self.register_rows()
    }

    /// Words in a row.
    pub fn row_words(&self) -> usize {
        2 * self.lanes
    }

    /// Beats that a row takes in memory. Its words are packed at 28 bits, lowest first, side 0 then
    /// side 1. At 64 lanes they fill 7 beats exactly; narrower rows are padded with zeros.
    pub fn row_beats(&self) -> usize {
        (self.row_words() * WORD_BITS).div_ceil(8 * Self::BEAT_BYTES)
    }

    /// Bytes from one row of memory to the next.
    pub fn row_bytes(&self) -> usize {
        self.row_beats() * Self::BEAT_BYTES
    }

    /// The lanes of a vector that hold one term's queries. A second term's are the upper half.
    pub fn term_lanes(&self) -> usize {
        self.lanes / self.terms
    }

    /// The cycles of a tile that reads `rows` query rows. Winograd's array ends it with a step
    /// that reads none.
    pub fn tile_steps(&self, rows: usize) -> usize {
        rows + self.terms - 1
    }

    /// The database words of such a tile, with `width` columns.
    pub fn tile_words(&self, rows: usize, width: usize) -> usize {
        self.tile_steps(rows) * self.terms * width
    }

    /// Lanes in a *segment*: the part of a vector that one `gemm` takes as its queries.
    ///
    /// Each lane needs one of the array's log N + 4 columns, and all must lie within
    /// [`term_lanes`](Self::term_lanes). It is the largest power of two that meets both limits.
    pub fn segment_lanes(&self) -> usize {
        self.term_lanes().min(1 << (2 * self.lanes.ilog2() + 4).ilog2())
    }

    /// Segments in a vector.
    pub fn segments(&self) -> usize {
        self.lanes / self.segment_lanes()
    }

    /// The widest GEMM tile: the array's rows.
    pub fn tile_width(&self) -> usize {
        self.lanes / 2
    }

    /// Rows in a block of `scatter` or `gather`: E/cores.
    pub fn block_rows(&self) -> usize {
        self.lanes / self.cores
    }
}
