//! Operations on some of a register's limbs: version 2 of the instruction set.

use std::fmt;
use std::ops::Range;

use ive_config::{PRIME_COUNT, SHORT_PRIMES};

use crate::{Cause, Field, Format, Geometry, Op, Queue, Waits, field};

/// The limbs that an operation works on. The number is the value of [`Self::FIELD`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limbs {
    /// All four. Version 1 has no other.
    #[default]
    Long = 0,
    /// The last three, in short registers.
    Short = 1,
    /// x is the first limb alone. `ntt` transforms it. `sub` centres it, transforms it under each
    /// other prime, and takes that from c's other limbs. The two make a modulus switch.
    First = 2,
}

impl Limbs {
    /// Every choice, by its number.
    pub const ALL: [Self; 3] = [Self::Long, Self::Short, Self::First];

    /// Where an instruction word has it.
    pub const FIELD: Field = Field {
        name: "limbs",
        offset: 120,
        bits: 2,
        meaning: "0 long, 1 short, 2 first. It must be 0 in version 1.",
    };

    /// Whether operations of this format have such a form.
    pub fn suits(self, format: &Format) -> bool {
        match self {
            Self::Long => true,
            Self::Short => !format.fields.contains(&field::row),
            Self::First => ["ntt", "sub"].contains(&format.mnemonic),
        }
    }

    /// What it adds to a mnemonic in listings.
    pub fn suffix(self) -> &'static str {
        ["", ".short", ".first"][self as usize]
    }
}

/// An [`Op`], and the limbs that it works on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Operation {
    /// What it does.
    pub op: Op,
    /// To which limbs.
    pub limbs: Limbs,
}

impl Op {
    /// This operation on those limbs.
    pub const fn on(self, limbs: Limbs) -> Operation {
        Operation { op: self, limbs }
    }
}

impl From<Op> for Operation {
    fn from(op: Op) -> Self {
        op.on(Limbs::Long)
    }
}

impl Operation {
    /// Its word, with these waits.
    ///
    /// # Panics
    /// If an operand does not fit its field.
    pub fn encode(&self, waits: Waits) -> u128 {
        let wait = |queue: Queue| Field::wait(queue).put(waits[queue as usize].into());
        let own: u128 = self.op.encode() | Limbs::FIELD.put(self.limbs as u32);
        Queue::ALL.into_iter().map(wait).fold(own, |word, bits| word | bits)
    }

    /// Reads a word as a chip of this geometry does, with `memory_rows` rows of memory a core.
    pub fn decode(
        word: u128,
        geometry: &Geometry,
        memory_rows: u32,
    ) -> Result<(Self, Waits), Cause> {
        let op: Option<Op> = Op::decode(word)
            .filter(|op: &Op| word & op.format().reserved() & !Limbs::FIELD.mask() == 0);
        let limbs: Option<&Limbs> = Limbs::ALL.get(Limbs::FIELD.get(word) as usize);
        let operation: Self =
            op.zip(limbs).map(|(op, limbs)| op.on(*limbs)).ok_or(Cause::IllegalInstruction)?;
        operation.check(geometry, memory_rows)?;
        Ok((operation, Queue::ALL.map(|queue: Queue| Field::wait(queue).get(word) as u8)))
    }

    /// Its line in a listing, with these waits.
    pub fn listing(&self, waits: Waits) -> String {
        let waits = Queue::ALL.into_iter().zip(waits).filter(|(_, distance)| *distance > 0);
        let waits: String =
            waits.map(|(queue, distance)| format!(" {}-{distance}", queue.name())).collect();
        format!("{self}{}{waits}", if waits.is_empty() { "" } else { "  after" })
    }

    /// Its name in listings.
    pub fn mnemonic(&self) -> String {
        format!("{}{}", self.op.format().mnemonic, self.limbs.suffix())
    }

    /// Whether it is `sub.first`, whose x comes through the sysNTTUs.
    pub fn is_switch(&self) -> bool {
        self.limbs == Limbs::First && matches!(self.op, Op::Sub { .. })
    }

    /// The queues that it goes to. It starts in all of them at once.
    pub fn queues(&self) -> &'static [Queue] {
        if self.is_switch() { &[Queue::Ntt, Queue::Ewu] } else { self.op.format().queues }
    }

    /// The primes that it steps through.
    pub fn primes(&self) -> Range<usize> {
        match self.limbs {
            Limbs::Long => 0..PRIME_COUNT,
            Limbs::First if !self.is_switch() => 0..SHORT_PRIMES.start,
            Limbs::Short | Limbs::First => SHORT_PRIMES,
        }
    }

    /// The rows of the register file that hold those primes' limbs of `register`.
    pub fn rows(&self, register: u16, geometry: &Geometry) -> Range<usize> {
        let (register, primes): (usize, Range<usize>) = (register.into(), self.primes());
        let first: usize = match self.limbs {
            Limbs::Short => register * geometry.short_rows(),
            Limbs::Long | Limbs::First => {
                register * geometry.register_rows() + primes.start * geometry.lanes
            }
        };
        first..first + primes.len() * geometry.lanes
    }
}

impl fmt::Display for Operation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let word: u128 = self.op.encode();
        write!(formatter, "{:9}", self.mnemonic())?;
        let mut fields = self.op.format().fields.iter();
        fields.try_for_each(|f: &Field| write!(formatter, " {}={}", f.name, f.get(word)))
    }
}
