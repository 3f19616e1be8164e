//! Instruction words.

use std::fmt;

use crate::{Cause, Field, Geometry, Op, Queue};

/// For each [`Queue`], n to start only when its n-th latest instruction is done, or 0.
pub type Waits = [u8; Queue::COUNT];

/// An operation, and what it waits for. The hardware checks no other dependence.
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
        let wait = |queue: Queue| Field::wait(queue).put(self.waits[queue as usize].into());
        Queue::ALL.into_iter().map(wait).fold(self.op.encode(), |word, bits| word | bits)
    }

    /// Reads a word as a chip of this geometry does, with `memory_rows` rows of memory a core.
    pub fn decode(word: u128, geometry: &Geometry, memory_rows: u32) -> Result<Self, Cause> {
        let op: Op = Op::decode(word)
            .filter(|op: &Op| word & op.format().reserved() == 0)
            .ok_or(Cause::IllegalInstruction)?;
        op.check(geometry, memory_rows)?;
        Ok(Self { op, waits: Queue::ALL.map(|queue: Queue| Field::wait(queue).get(word) as u8) })
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.op)?;
        let waits = Queue::ALL.into_iter().zip(self.waits).filter(|(_, distance)| *distance > 0);
        waits.enumerate().try_for_each(|(position, (queue, distance))| {
            let lead: &str = if position == 0 { "  after" } else { "" };
            write!(formatter, "{lead} {}-{distance}", queue.name())
        })
    }
}
