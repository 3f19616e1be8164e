//! The memory map of any scheme. A program file keeps it, so the host needs nothing else.

use std::fmt::Debug;
use std::ops::Range;

use ive_isa::{Geometry, Image, Transfer};
use ive_pir::{Layout, Scheme};
use serde::{Deserialize, Serialize};

use crate::{Error, Program, matrix, ring};

pub(crate) const MOST_QUERIES: usize = 1 << 16;
pub(crate) const MOST_SYSTEMS: usize = 1 << 10;

/// The sets of frames for requests and responses.
pub(crate) const SETS: usize = 2;

/// What a program file of version 1 has.
pub(crate) fn one_set() -> usize {
    1
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Places {
    Ring(ring::Map),
    Matrix(matrix::Map),
}

impl Places {
    /// The scheme, the chip, the batch and the count of systems.
    fn workload(&self) -> (Scheme, Geometry, usize, usize) {
        match self {
            Self::Ring(map) => (map.scheme, map.geometry, map.batch, map.systems),
            Self::Matrix(map) => (Scheme::Simple, map.geometry, map.batch, map.systems),
        }
    }

    pub(crate) fn geometry(&self) -> Geometry {
        self.workload().1
    }

    pub(crate) fn batch(&self) -> usize {
        self.workload().2
    }

    /// Room for what the responses to the first `count` requests are made of.
    pub(crate) fn downloads(&self, system: usize, count: usize) -> Vec<Transfer> {
        match self {
            Self::Ring(map) => map.downloads(system, count),
            Self::Matrix(map) => map.downloads(),
        }
    }

    /// Room for what the first system needs from this one for its last rounds.
    pub(crate) fn gathers(&self, system: usize) -> Vec<Transfer> {
        match self {
            Self::Ring(map) if system > 0 => map.gathers(system),
            _ => Vec::new(),
        }
    }

    pub(crate) fn systems(&self) -> usize {
        self.workload().3
    }

    /// One for each system, and one for the last rounds where several systems have winners.
    pub(crate) fn programs(&self) -> usize {
        self.systems() + usize::from(self.systems() > 1 && matches!(self, Self::Ring(_)))
    }

    pub(crate) fn sets(&self) -> usize {
        match self {
            Self::Ring(map) => map.sets,
            Self::Matrix(map) => map.sets,
        }
    }

    /// The first set. The second follows it.
    pub(crate) fn set_rows(&self) -> Range<u32> {
        match self {
            Self::Ring(map) => map.set_rows(),
            Self::Matrix(map) => 0..map.set_rows() as u32,
        }
    }

    /// The database is the last thing in memory.
    pub(crate) fn database_rows(&self) -> Range<u32> {
        match self {
            Self::Ring(map) => map.database_row..map.memory_rows,
            Self::Matrix(map) => map.database_rows(),
        }
    }

    pub(crate) fn image<'a>(&self, program: &'a Program) -> Image<'a> {
        Image {
            geometry: self.geometry(),
            words: &program.words,
            memory_rows: self.database_rows().end,
        }
    }

    /// Whether one from a file can be followed, once [`check`](Self::check) has passed too.
    pub(crate) fn is_sound(&self) -> bool {
        match self {
            Self::Ring(map) => map.is_sound(),
            Self::Matrix(map) => map.is_sound(),
        }
    }

    pub(crate) fn check(&self, layout: &Layout, batch: usize) -> Result<(), Error> {
        let (scheme, geometry, compiled_batch, _) = self.workload();
        same("the scheme", scheme.to_string(), layout.scheme().to_string())?;
        same("a chip of", geometry, Geometry::of(layout.config()))?;
        match self {
            Self::Ring(map) => map.check(layout),
            Self::Matrix(map) => map.check(layout),
        }?;
        same("a batch of", compiled_batch, batch)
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
