//! Making a prepared database.

use std::io::{self, Cursor, Read, Seek, SeekFrom, Write};
use std::ops::Range;

use ive_table::{Buckets, Table};
use memmap2::MmapMut;
use rayon::prelude::*;

use super::Prepared;
use super::head::{FIXED_BYTES, Head, padded};
use super::stripe::{Block, GROUP_ROWS, Group, Stripe, Stripes, put};
use crate::files::{LATEST_VERSION, Parameters};
use crate::polys::whiten;
use crate::tuned::encode::encode;
use crate::tuned::switch::Kernels;
use crate::tuned::words::Words;
use crate::{Error, Layout, Ring, Vectors};

impl Prepared {
    /// The length of the prepared file: 3.5 times the slots' bytes, or 2.63 times with three limbs.
    /// A table's has its columns' names too.
    pub fn file_bytes(layout: &Layout) -> u128 {
        FIXED_BYTES as u128 + Stripes::of(layout, LATEST_VERSION).total_bytes()
    }

    /// About the memory that [`write`](Self::write) takes: a stripe, and a column on its way there.
    pub fn working_bytes(layout: &Layout) -> u64 {
        let stripes: Stripes = Stripes::of(layout, LATEST_VERSION);
        let poly: usize = stripes.blocks * size_of::<Block>() + layout.poly_bytes();
        (stripes.get(0).bytes.len() + stripes.rows * poly) as u64
    }

    /// Prepares `file` into `out`, a stripe at a time.
    pub fn write(
        parameters: &Parameters,
        mut file: impl Read + Seek,
        out: impl Write,
    ) -> Result<(), Error> {
        write(&file_head(parameters, &mut file)?, file, out)
    }

    /// The same for a table, and [its parameters](Parameters::of_table).
    pub fn write_table(
        parameters: &Parameters,
        table: &Table,
        out: impl Write,
    ) -> Result<(), Error> {
        let (head, buckets): (Head, Vec<u8>) = table_head(parameters, table)?;
        write(&head, Cursor::new(buckets), out)
    }

    /// Prepares `file` in memory.
    pub fn new(parameters: &Parameters, mut file: impl Read + Seek) -> Result<Self, Error> {
        Self::in_memory(file_head(parameters, &mut file)?, file)
    }

    /// Prepares a table in memory.
    pub fn of_table(parameters: &Parameters, table: &Table) -> Result<Self, Error> {
        let (head, buckets): (Head, Vec<u8>) = table_head(parameters, table)?;
        Self::in_memory(head, Cursor::new(buckets))
    }

    fn in_memory(head: Head, file: impl Read + Seek) -> Result<Self, Error> {
        let length: usize = head.file_bytes().try_into().unwrap_or(usize::MAX);
        let no_room = |_| Error::Memory(length as u64);
        let mut bytes: MmapMut = MmapMut::map_anon(length).map_err(no_room)?;
        write(&head, file, &mut bytes[..])?;
        Ok(Self::just_written(head, bytes.make_read_only().map_err(no_room)?))
    }
}

fn file_head(parameters: &Parameters, file: &mut impl Seek) -> Result<Head, Error> {
    let length: u64 = file.seek(SeekFrom::End(0)).map_err(Error::Read)?;
    match (parameters.buckets(), parameters.capacity()) {
        (Some(_), _) => {
            Err(Error::Unsuited("these parameters are a table's; prepare that table".into()))
        }
        (None, Some(capacity)) if length > capacity => {
            Err(ive_table::Error::OverCapacity { bytes: length, capacity }.into())
        }
        (None, Some(_)) => Ok(()),
        (None, None) => Error::check_shape(
            "bytes in the database",
            parameters.layout().file_bytes(),
            length as usize,
        ),
    }?;
    Ok(Head::new(parameters, length))
}

/// The head, and the bytes of all the buckets.
fn table_head(parameters: &Parameters, table: &Table) -> Result<(Head, Vec<u8>), Error> {
    let unsuited = || {
        Error::Unsuited("these parameters are not this table's; make them from its buckets".into())
    };
    let buckets: Option<Buckets> =
        parameters.buckets().filter(|b| b.key_column() == table.key_column());
    let all: Vec<u8> = buckets.and_then(|b| b.fill(table).ok()).ok_or_else(unsuited)?;
    let head: Head = Head::new(parameters, parameters.layout().file_bytes());
    Ok((Head { records: table.count(), columns: table.columns().to_vec(), ..head }, all))
}

fn write(head: &Head, mut file: impl Read + Seek, mut out: impl Write) -> Result<(), Error> {
    let (layout, stripes): (&Layout, Stripes) = (head.parameters.layout(), head.stripes());
    let kernels: Kernels = Kernels::new(Ring::of(layout.config()), Vectors::best());
    let (mut groups, most): (Vec<Group>, usize) = (Vec::new(), stripes.get(0).bytes.len());
    groups.try_reserve_exact(most / size_of::<Group>()).map_err(|_| Error::Memory(most as u64))?;
    out.write_all(&head.to_bytes()).map_err(Error::Write)?;
    for index in 0..stripes.count() {
        let stripe: Stripe = stripes.get(index);
        groups.clear();
        groups.resize(stripe.bytes.len() / size_of::<Group>(), [0; _]);
        for first in (0..stripe.polys).step_by(stripes.rows) {
            let slot: usize = stripe.columns.start * stripes.rows + first;
            let range = |row: usize| -> Range<u64> { layout.plane_range(slot + row, stripe.plane) };
            let rows = 0..stripes.rows.min(stripe.polys - first);
            let rows = rows.map(|row: usize| read(&mut file, range(row), head.data_bytes));
            let mut rows: Vec<Vec<u8>> = rows.collect::<io::Result<_>>().map_err(Error::Read)?;
            let poly = |(row, bytes): (usize, &mut Vec<u8>)| -> Words {
                whiten(layout, range(row).start, bytes);
                encode(&kernels, layout, bytes)
            };
            let polys: Vec<Words> = rows.par_iter_mut().enumerate().map(poly).collect();
            scatter(&stripe, first, &polys, &mut groups);
        }
        out.write_all(groups.as_flattened()).map_err(Error::Write)?;
        out.write_all(&padded(head.checksum(index, &groups))).map_err(Error::Write)?;
    }
    Ok(())
}

/// Some bytes of a file of `length` bytes, with zeros beyond its end.
fn read(
    file: &mut (impl Read + Seek),
    Range { start, end }: Range<u64>,
    length: u64,
) -> io::Result<Vec<u8>> {
    let mut bytes: Vec<u8> = vec![0; (end - start) as usize];
    file.seek(SeekFrom::Start(start.min(length)))?;
    file.read_exact(&mut bytes[..end.min(length).saturating_sub(start) as usize]).map(|()| bytes)
}

/// Stores `polys` in a stripe, from its polynomial `first` on.
fn scatter(stripe: &Stripe, first: usize, polys: &[Words], groups: &mut [Group]) {
    // Eight blocks of every polynomial make whole groups, so no two threads share a group.
    groups.par_chunks_mut(stripe.polys).enumerate().for_each(|(eight, groups)| {
        for (poly, words) in (first..).zip(polys) {
            let blocks = words.as_chunks().0[GROUP_ROWS * eight..].iter().take(GROUP_ROWS);
            for (block, words) in blocks.enumerate() {
                let place: usize = stripe.place(block, poly);
                put(&mut groups[place / GROUP_ROWS], place % GROUP_ROWS, words);
            }
        }
    });
}
