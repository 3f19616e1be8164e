//! Reading a prepared database.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::ops::Range;
use std::sync::OnceLock;

use ive_config::Config;
use memmap2::{Mmap, MmapMut, MmapOptions};
use rayon::prelude::*;

use super::head::{Head, padded};
use super::journal::{self, Journal};
use super::stripe::{Block, CHECKSUM_BYTES, GROUP_ROWS, Group, LANES, Stripe, Stripes, unpack};
use crate::error::{FileError, Kind};
use crate::files::{Parameters, Query, check_length};
use crate::tuned::words::{Words, export};
use crate::{Database, Error, Layout, Ntt, Poly, Ring, onion};

/// A database for the fast server. One from a file is memory-mapped, so it may exceed the RAM.
pub struct Prepared {
    pub(super) head: Head,
    /// The head's length.
    pub(super) start: usize,
    bytes: Mmap,
    /// Whether each stripe has its checksum, found out when it is first read.
    is_whole: Vec<OnceLock<bool>>,
}

impl Prepared {
    pub(super) fn just_written(head: Head, bytes: Mmap) -> Self {
        let is_whole: Vec<OnceLock<bool>> = vec![true.into(); head.stripes().count()];
        Self { start: head.bytes(), head, bytes, is_whole }
    }

    /// Maps a prepared file. Nothing may change that file in place while this exists.
    ///
    /// It takes a shared lock on `file`, which lasts until both that and this are dropped. So it
    /// waits for an [`Update`](super::Update), and an update waits for it.
    pub fn open(file: &File) -> Result<Self, Error> {
        // Where files cannot be locked, no update can begin either.
        _ = file.lock_shared();
        Self::map(file)
    }

    /// The file as it is after its journal, if it has a whole one, and else as it was before.
    #[expect(unsafe_code, reason = "mapping a file is how a database can exceed the RAM")]
    pub(super) fn map(file: &File) -> Result<Self, Error> {
        let failed = |error: io::Error| match (error.kind(), file.metadata()) {
            (ErrorKind::OutOfMemory, Ok(metadata)) => Error::Memory(metadata.len()),
            _ => Error::Read(error),
        };
        // SAFETY: any bytes are valid here, and ive changes a prepared file only under its lock.
        let mut bytes: Mmap = unsafe { Mmap::map(file) }.map_err(failed)?;
        if let Some(journal) = Journal::at_end_of(&bytes)? {
            // SAFETY: the same. What is written to this map stays in this process.
            let copy = unsafe { MmapOptions::new().no_reserve_swap().map_copy(file) };
            let mut copy: MmapMut = copy.map_err(failed)?;
            journal.patches().for_each(|(at, new)| copy[at..][..new.len()].copy_from_slice(new));
            bytes = copy.make_read_only().map_err(failed)?;
        }
        let head: Head = Head::read(&bytes)?;
        let rest: Option<&[u8]> =
            usize::try_from(head.file_bytes()).ok().and_then(|n| bytes.get(n..));
        if !rest.is_some_and(journal::could_start) {
            check_length(Kind::Database, bytes.len() as u64, head.file_bytes())?;
        }
        let is_whole: Vec<OnceLock<bool>> = vec![OnceLock::new(); head.stripes().count()];
        Ok(Self { start: head.bytes(), head, bytes, is_whole })
    }

    /// What a client must know of it.
    pub fn parameters(&self) -> &Parameters {
        &self.head.parameters
    }

    /// Addresses a query to this database as it is now, so that its reply is decoded by the same.
    /// It may have been made for an earlier one, and is refused if it would mean another record here.
    pub fn admit(&self, query: Query) -> Result<Query, Error> {
        query.readdressed(self.parameters(), self.head.data_bytes)
    }

    pub(crate) fn stripes(&self) -> Stripes {
        self.head.stripes()
    }

    /// All of the file.
    pub(super) fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// A stripe's groups and its stored checksum, which are not compared.
    pub(super) fn unchecked(&self, stripe: &Stripe) -> (&[Group], &[u8]) {
        let (all, Range { start, end }): (&[u8], Range<usize>) =
            (&self.bytes[self.start..], stripe.bytes.clone());
        (all[start..end].as_chunks().0, &all[end..][..CHECKSUM_BYTES])
    }

    pub(crate) fn stripe(&self, index: usize) -> Result<&[Group], Error> {
        let (groups, stated): (&[Group], &[u8]) = self.unchecked(&self.stripes().get(index));
        if *self.is_whole[index].get_or_init(|| padded(self.head.checksum(index, groups)) == stated)
        {
            return Ok(groups);
        }
        Err(corrupt(format!("the checksum of stripe {index} is wrong")))
    }

    /// One plane of a slot, without reading the rest of its stripe.
    pub(super) fn words(&self, plane: usize, slot: usize) -> Words {
        let (index, poly): (usize, usize) = self.stripes().find(plane, slot);
        let stripe: Stripe = self.stripes().get(index);
        let groups: &[Group] = self.unchecked(&stripe).0;
        let block = |block: usize| -> Block {
            let (place, mut rows) = (stripe.place(block, poly), [[0; LANES]; GROUP_ROWS]);
            unpack(&groups[place / GROUP_ROWS], &mut rows);
            rows[place % GROUP_ROWS]
        };
        (0..self.stripes().blocks).flat_map(block).collect()
    }

    /// The same database for the plain server or for a chip, whose configuration must have these
    /// [parameters](Parameters::settings).
    pub fn to_database(&self, config: &Config) -> Result<Database, Error> {
        let own: &Layout = self.parameters().layout();
        let layout: Layout = onion::layout(config, own.file());
        if (layout.config().pir(), config.degree()) != (own.config().pir(), own.config().degree()) {
            return Err(Error::Parameters);
        }
        (0..self.stripes().count())
            .into_par_iter()
            .try_for_each(|index| self.stripe(index).map(drop))?;
        let poly = |index: usize| -> Result<Poly<Ntt>, Error> {
            let mut words: Words = self.words(index % own.planes(), index / own.planes());
            export(Ring::of(config), &mut words)
                .ok_or_else(|| corrupt("a word is not below its prime".into()))
        };
        let polys = (0..own.slots() as usize * own.planes()).into_par_iter().map(poly);
        Ok(Database::from_polys(&layout, polys.collect::<Result<_, _>>()?))
    }
}

pub(super) fn corrupt(why: String) -> Error {
    FileError::Corrupt(Kind::Database, why).into()
}
