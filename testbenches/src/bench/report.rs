//! What a bench found.

use std::fmt::{self, Display, Formatter};

use gen_rtl::Unit;

/// One word that differs from the golden model's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mismatch {
    /// The unit under test.
    pub unit: Unit,
    /// Rising edges since power-on. In a VCD the value stands at `cycle` ns.
    pub cycle: u64,
    /// The output port.
    pub port: String,
    /// The lane; 0 for a one-bit port.
    pub lane: usize,
    /// The golden model's value.
    pub expected: u32,
    /// The Verilog's value.
    pub actual: u32,
}

impl Display for Mismatch {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { unit, cycle, port, lane, expected, actual } = self;
        write!(f, "{unit}, cycle {cycle}, {port} lane {lane}: ")?;
        write!(f, "expected {expected:#x}, actual {actual:#x}")
    }
}

/// The outcome of one unit's run.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The unit under test.
    pub unit: Unit,
    /// Clock cycles simulated.
    pub cycles: u64,
    /// Output beats checked.
    pub beats: u64,
    /// Words that differed.
    pub mismatches: u64,
    /// The first few of them.
    pub first: Vec<Mismatch>,
    /// A hash of every checked output with its cycle, to compare two designs within one program.
    pub signature: u64,
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { unit, cycles, beats, mismatches, first, .. } = self;
        write!(f, "{unit}: {cycles} cycles, {beats} beats checked, {mismatches} mismatches")?;
        first.iter().try_for_each(|mismatch: &Mismatch| write!(f, "\n  {mismatch}"))
    }
}
