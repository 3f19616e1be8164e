//! Instruction words.

use std::fmt;

use crate::{Cause, Geometry, Limbs, Op, Operation, Queue};

/// For each [`Queue`], n to start only when its n-th latest instruction is done, or 0.
pub type Waits = [u8; Queue::COUNT];

/// An operation on all limbs, and what it waits for. The hardware checks no other dependence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Instruction {
    /// What it does.
    pub op: Op,
    /// What must be done first. A [`WaitPlanner`](crate::WaitPlanner) works these out.
    pub waits: Waits,
}

impl Instruction {
    /// The size of a word in memory, where it is little-endian.
    pub const BYTES: usize = size_of::<u128>();

    /// Its word.
    ///
    /// # Panics
    /// If an operand does not fit its field.
    pub fn encode(&self) -> u128 {
        Operation::from(self.op).encode(self.waits)
    }

    /// Reads a word as a chip of this geometry does, with `memory_rows` rows of memory a core.
    #[deprecated = "it refuses words that are not on all limbs; use `Operation::decode`"]
    pub fn decode(word: u128, geometry: &Geometry, memory_rows: u32) -> Result<Self, Cause> {
        if word & Limbs::FIELD.mask() != 0 {
            return Err(Cause::IllegalInstruction);
        }
        Operation::decode(word, geometry, memory_rows)
            .map(|(own, waits)| Self { op: own.op, waits })
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&Operation::from(self.op).listing(self.waits))
    }
}
