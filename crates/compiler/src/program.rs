//! What the compiler makes.

use std::fmt;
use std::ops::Range;

use ive_config::Config;
use ive_isa::{Geometry, Image, Instruction, Op, Operation, WaitPlanner};
use serde::{Deserialize, Serialize};

use crate::places::{Places, Purpose};
use crate::{LpddrPages, Options};

/// The steps of the protocol.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Step {
    /// Unpacks a query into a ciphertext for each row of the database. In KsPIR, the baby steps.
    ExpandQuery,
    /// Selects a row, by multiplying those by the database. It includes moving data between the
    /// cores before and after. SimplePIR and the stateless scheme have no other step.
    RowSel,
    /// Selects a column, by a tournament. It includes converting the column's encrypted bits to
    /// RGSW ciphertexts. In KsPIR, the giant steps, the selection and packing.
    ColTor,
}

/// The instructions of one run of one chip.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    pub(crate) words: Vec<u128>,
    pub(crate) steps: Vec<(usize, Step)>,
}

impl fmt::Display for Step {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(["ExpandQuery", "RowSel", "ColTor"][*self as usize])
    }
}

impl Step {
    /// Every step, in order.
    pub const ALL: [Self; 3] = [Self::ExpandQuery, Self::RowSel, Self::ColTor];
}

impl Program {
    /// The instruction words.
    pub fn words(&self) -> &[u128] {
        &self.words
    }

    /// Where each step starts, in order. A database that is cut into chunks repeats the last two.
    pub fn steps(&self) -> &[(usize, Step)] {
        &self.steps
    }
}

/// The programs for one shape of database and one size of batch, and where their data lies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Compiled {
    /// The configuration, as its keys and values.
    pub(crate) config: serde_json::Value,
    pub(crate) options: Options,
    pub(crate) places: Places,
    pub(crate) programs: Vec<Program>,
}

impl Compiled {
    /// One program for each system (a chip with its memories). With several systems there is one
    /// more in a scheme with ColTor: the first system runs it to play ColTor's last rounds, once it has
    /// been sent the columns that won on the others.
    pub fn programs(&self) -> &[Program] {
        &self.programs
    }

    /// The queries that one run answers.
    pub fn batch(&self) -> usize {
        self.places.purpose().batch
    }

    /// The D0 that it was compiled for, in a scheme on polynomials.
    #[doc(hidden)]
    pub fn d0(&self) -> Option<usize> {
        if let Places::Ring(map) = &self.places { Some(map.pir.d0) } else { None }
    }

    /// How it was compiled.
    pub fn options(&self) -> Options {
        self.options
    }

    /// The bytes of each core's memory that hold the database.
    pub fn database_bytes(&self) -> Range<u64> {
        self.places.database_bytes()
    }

    /// The part of those that this configuration's HBM has no room for, beside each set's programs.
    pub fn lpddr_pages(&self, config: &Config) -> LpddrPages {
        let Purpose { geometry, systems, sets, .. } = self.places.purpose();
        let copies: usize = sets * (1 + self.programs.len() - systems);
        let programs: u64 = (copies * self.program_rows() * geometry.row_bytes()) as u64;
        LpddrPages::overflow(config, self.database_bytes(), self.database_bytes().end + programs)
    }

    /// The rows of memory that are kept for each copy of a program.
    pub(crate) fn program_rows(&self) -> usize {
        let longest: usize = self.programs.iter().map(|own| own.words.len()).max().unwrap_or(0);
        let bytes: usize = longest * Instruction::BYTES + 2 * Geometry::PROGRAM_ALIGN;
        bytes.div_ceil(self.places.purpose().geometry.row_bytes())
    }

    /// One of [`programs`](Self::programs), as the driver takes it.
    pub fn image<'a>(&self, program: &'a Program) -> Image<'a> {
        self.places.image(program)
    }
}

/// Every program as text, an instruction to a line.
impl fmt::Display for Compiled {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "; {}", self.config)?;
        for (index, program) in self.programs.iter().enumerate() {
            let Image { geometry, memory_rows, .. } = self.image(program);
            let mut steps = program.steps.iter().peekable();
            for (pc, word) in program.words.iter().enumerate() {
                while let Some((_, step)) = steps.next_if(|(start, _)| *start == pc) {
                    write!(out, "\n; program {index}, {step}")?;
                }
                match Operation::decode(*word, &geometry, memory_rows) {
                    Ok((operation, waits)) => write!(out, "\n{pc:8}  {}", operation.listing(waits)),
                    Err(cause) => write!(out, "\n{pc:8}  {word:#034x}  ; {cause}"),
                }?;
            }
        }
        Ok(())
    }
}

/// Takes operations in order, and gives each its waits.
pub(crate) struct Assembler {
    planner: WaitPlanner,
    program: Program,
}

impl Assembler {
    pub(crate) fn new(geometry: Geometry) -> Self {
        Self { planner: WaitPlanner::new(geometry), program: Program::default() }
    }

    pub(crate) fn begin(&mut self, step: Step) {
        self.program.steps.push((self.program.words.len(), step));
    }

    pub(crate) fn push(&mut self, operation: impl Into<Operation>) {
        let operation: Operation = operation.into();
        self.program.words.push(operation.encode(self.planner.waits(operation)));
    }

    /// Takes `op`, with the waits of `alias`. That is the same transfer in a layout whose frames the
    /// planner can tell apart: it tracks memory a whole frame at a time.
    pub(crate) fn push_as(&mut self, op: Op, alias: Op) {
        self.program.words.push(Operation::from(op).encode(self.planner.waits(alias.into())));
    }

    pub(crate) fn finish(self) -> Program {
        self.program
    }
}
