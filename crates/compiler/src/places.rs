//! The memory map of any scheme. A program file keeps it, so the host needs nothing else.

use std::fmt::Debug;
use std::ops::{Deref, Range};

use ive_isa::{Geometry, Image, Transfer};
use ive_pir::{Layout, Scheme};
use serde::{Deserialize, Serialize};

use crate::{Error, Program, matrix, ring, stateless};

pub(crate) const MOST_QUERIES: usize = 1 << 16;
pub(crate) const MOST_SYSTEMS: usize = 1 << 10;

/// The sets of frames for requests and responses.
pub(crate) const SETS: usize = 2;

/// What a program file of version 1 has.
pub(crate) fn one_set() -> usize {
    1
}

/// What a memory map was made for.
#[derive(Clone, Copy)]
pub(crate) struct Purpose {
    pub(crate) scheme: Scheme,
    pub(crate) geometry: Geometry,
    pub(crate) batch: usize,
    pub(crate) systems: usize,
    pub(crate) sets: usize,
}

/// Where a workload's data lies in a core's memory. Each scheme's folder has one.
pub(crate) trait MemoryMap {
    fn purpose(&self) -> Purpose;

    /// One for each system, and any for the last rounds where several systems have winners.
    fn programs(&self) -> usize {
        self.purpose().systems
    }

    /// The first set. The second follows it.
    fn set_rows(&self) -> Range<u32>;

    /// The database is the last thing in memory.
    fn database_rows(&self) -> Range<u32>;

    /// Room for what the responses to the first `count` requests are made of.
    fn downloads(&self, system: usize, count: usize) -> Vec<Transfer>;

    /// Room for what the first system needs from this one for its last rounds.
    fn gathers(&self, _system: usize) -> Vec<Transfer> {
        Vec::new()
    }

    /// Whether one from a file can be followed, once [`check`](Self::check) has passed too.
    fn is_sound(&self) -> bool;

    /// Refuses a database of another shape.
    fn check(&self, layout: &Layout) -> Result<(), Error>;

    /// The oldest version of a program file that holds it. Older ones than 3 are no longer written.
    fn file_version(&self) -> u32 {
        3
    }
}

/// Any of them, as a program file has it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Places {
    Ring(ring::Map),
    Matrix(matrix::Map),
    Stateless(stateless::Map),
}

impl Deref for Places {
    type Target = dyn MemoryMap;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Ring(map) => map,
            Self::Matrix(map) => map,
            Self::Stateless(map) => map,
        }
    }
}

impl Places {
    pub(crate) fn database_bytes(&self) -> Range<u64> {
        let Range { start, end } = self.database_rows();
        let row_bytes: u64 = self.purpose().geometry.row_bytes() as u64;
        u64::from(start) * row_bytes..u64::from(end) * row_bytes
    }

    pub(crate) fn image<'a>(&self, program: &'a Program) -> Image<'a> {
        Image {
            geometry: self.purpose().geometry,
            words: &program.words,
            memory_rows: self.database_rows().end,
        }
    }

    /// Refuses any other workload.
    pub(crate) fn check_workload(&self, layout: &Layout, batch: usize) -> Result<(), Error> {
        let own: Purpose = self.purpose();
        same("the scheme", own.scheme.to_string(), layout.scheme().to_string())?;
        same("a chip of", own.geometry, Geometry::of(layout.config()))?;
        self.check(layout)?;
        same("a batch of", own.batch, batch)
    }
}

/// Whether these could be a workload's.
pub(crate) fn is_sound(geometry: &Geometry, batch: usize, systems: usize, sets: usize) -> bool {
    let Geometry { lanes, cores, registers, terms, .. } = *geometry;
    [lanes, cores, terms].iter().all(|value: &usize| value.is_power_of_two())
        && (Geometry::BANKS..=64).contains(&lanes)
        && terms <= 2
        && cores <= lanes / terms
        && registers <= u8::MAX.into()
        && (1..=MOST_QUERIES).contains(&batch)
        && (1..=MOST_SYSTEMS).contains(&systems)
        && (1..=SETS).contains(&sets)
}

/// Refuses a value that is not the one compiled for.
pub(crate) fn same<T: Debug + PartialEq>(
    what: &'static str,
    compiled: T,
    given: T,
) -> Result<(), Error> {
    let describe = |value: &T| -> String {
        let text: String = format!("{value:?}");
        text[text.find('{').unwrap_or(0)..].to_owned()
    };
    let mismatch =
        || Error::Mismatch { what, compiled: describe(&compiled), given: describe(&given) };
    (compiled == given).then_some(()).ok_or_else(mismatch)
}

/// `0..total` in runs of `each`.
pub(crate) fn runs(total: usize, each: usize) -> impl Iterator<Item = Range<usize>> + Clone {
    (0..total).step_by(each).map(move |first: usize| first..total.min(first + each))
}
