//! From a workload (a database's shape and a batch size) to its memory map and its programs.

use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};

use ive_config::Config;
use ive_isa::{Image, Instruction};
use ive_pir::{Layout, Scheme};

use crate::places::{MOST_QUERIES, MOST_SYSTEMS, Places, SETS};
use crate::{Compiled, Error, LpddrPages, Options, Program, matrix, ring, stateless};

/// The memory that making programs may take.
const MOST_BYTES: u64 = 1 << 30;

/// Compiles the answering of `batch` queries to a database of this layout.
pub fn compile(layout: &Layout, batch: usize, options: Options) -> Result<Compiled, Error> {
    Plan::new(layout, batch, options)?.compile(layout, options)
}

/// The part of a server's work that a plan is for. Only plans for all of it become program files.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) enum Share {
    #[default]
    All,
    /// Answering from these columns alone.
    Columns(Range<usize>),
    /// Merging the pieces that have these columns, in the memory from `first_row` up.
    Merge { pieces: Vec<Range<usize>>, first_row: u32 },
}

impl Share {
    /// The columns that it covers, of `total`.
    pub(crate) fn columns(&self, total: usize) -> Range<usize> {
        if let Self::Columns(columns) = self { columns.clone() } else { 0..total }
    }
}

/// Where a workload's data lies in a core's memory. Its programs follow from that.
///
/// [`compile`] makes all the programs at once. A plan makes them one at a time, and gives sizes
/// without making any, which is what the simulator needs for a database of terabytes.
pub struct Plan {
    work: Box<dyn Planner>,
    /// The memory map, in the form that a program file keeps.
    places: Places,
}

/// A scheme's plan for one workload.
pub(crate) trait Planner: Send + Sync + UnwindSafe + RefUnwindSafe {
    fn places(&self) -> Places;

    fn transfers(&self) -> Transfers;

    /// [`Plan::host_traffic`] for the first set.
    fn host_traffic(&self) -> (Vec<(Range<u64>, bool)>, u64);

    fn instruction_estimate(&self) -> u64;

    /// About the memory that making a program takes, beside its words.
    fn working_bytes(&self) -> u64 {
        0
    }

    fn program(&self, index: usize) -> Program;

    /// Each set has its own program.
    fn memory_bytes(&self) -> u64 {
        let programs: u64 = self.instruction_estimate() * (SETS * Instruction::BYTES) as u64;
        self.places().database_bytes().end + programs
    }

    fn lpddr_pages(&self, config: &Config) -> LpddrPages {
        LpddrPages::overflow(config, self.places().database_bytes(), self.memory_bytes())
    }
}

/// The bytes that cross the PCIe link for a batch. The switch copies an upload to every system.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Transfers {
    /// Queries and keys.
    pub upload: u64,
    /// The columns that won ColTor on the other systems, sent to the first for the last rounds.
    pub gather: u64,
    /// Responses.
    pub download: u64,
}

impl Plan {
    /// Lays a workload out. This is quick, whatever its size.
    pub fn new(layout: &Layout, batch: usize, options: Options) -> Result<Self, Error> {
        Self::of_share(layout, Share::All, batch, options)
    }

    pub(crate) fn of_share(
        layout: &Layout,
        share: Share,
        batch: usize,
        options: Options,
    ) -> Result<Self, Error> {
        Self::check_counts(batch, options)?;
        let work: Box<dyn Planner> = match layout.scheme() {
            Scheme::Simple => Box::new(matrix::Map::new(layout, share, batch, options.systems)?),
            Scheme::Stateless => {
                Box::new(stateless::Map::new(layout, share, batch, options.systems)?)
            }
            _ => Box::new(ring::Plan::new(layout, share, batch, options)?),
        };
        Ok(Self { places: work.places(), work })
    }

    pub(crate) fn check_counts(batch: usize, options: Options) -> Result<(), Error> {
        let counts = [
            ("the batch", batch, MOST_QUERIES),
            ("the count of systems", options.systems, MOST_SYSTEMS),
        ];
        let wrong = counts.into_iter().find(|(_, value, most)| !(1..=*most).contains(value));
        wrong.map_or(Ok(()), |(what, value, most)| Err(Error::Count { what, value, most }))
    }

    pub(crate) fn compile(&self, layout: &Layout, options: Options) -> Result<Compiled, Error> {
        self.check_length(options.systems)?;
        let programs: Vec<Program> =
            (0..self.programs()).map(|index| self.program(index)).collect();
        let config = serde_json::to_value(layout.config()).expect("a configuration is plain data");
        Ok(Compiled { config, options, places: self.places.clone(), programs })
    }

    fn bytes(&self, rows: u64) -> u64 {
        rows * self.places.purpose().geometry.row_bytes() as u64
    }

    /// The bytes of each core's memory that hold the database. All other data lies below them.
    pub fn database_bytes(&self) -> Range<u64> {
        self.places.database_bytes()
    }

    /// About the bytes of each core's memory in all, with the programs.
    pub fn memory_bytes(&self) -> u64 {
        self.work.memory_bytes()
    }

    /// The part of the database that this configuration's HBM has no room for.
    pub fn lpddr_pages(&self, config: &Config) -> LpddrPages {
        self.work.lpddr_pages(config)
    }

    /// What the host and the systems send each other.
    pub fn transfers(&self) -> Transfers {
        self.work.transfers()
    }

    /// What the host moves while the first system answers a batch: it reads the last batch's
    /// responses and writes the next batch's keys and queries.
    ///
    /// Returns the first core's address ranges in order, each with `true` if it is written, and the
    /// count of bytes for all cores together.
    pub fn host_traffic(&self) -> (Vec<(Range<u64>, bool)>, u64) {
        let (runs, all_cores): (Vec<(Range<u64>, bool)>, u64) = self.work.host_traffic();
        let offset: u64 = self.bytes(self.places.set_rows().len() as u64);
        let moved = |(bytes, is_write): (Range<u64>, bool)| {
            (bytes.start + offset..bytes.end + offset, is_write)
        };
        (runs.into_iter().map(moved).collect(), all_cores)
    }

    /// About how many instructions the first system's program has, without making it.
    pub fn instruction_estimate(&self) -> u64 {
        self.work.instruction_estimate()
    }

    /// Refuses to hold the programs of this many systems at once, if they would be too long.
    pub fn check_length(&self, systems: usize) -> Result<(), Error> {
        let words: u64 = self.instruction_estimate() * (systems * Instruction::BYTES) as u64;
        match words + self.work.working_bytes() {
            0..=MOST_BYTES => Ok(()),
            total => Err(Error::TooLong(total.div_ceil(MOST_BYTES))),
        }
    }

    /// A program of this plan, as the driver takes it.
    pub fn image<'a>(&self, program: &'a Program) -> Image<'a> {
        self.places.image(program)
    }

    /// How many [programs](Compiled::programs) there are.
    pub fn programs(&self) -> usize {
        self.places.programs()
    }

    /// One of them. No system has more work than the first.
    pub fn program(&self, index: usize) -> Program {
        self.work.program(index)
    }
}
