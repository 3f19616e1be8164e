//! Making a prepared database.

use std::io::{Cursor, Read, Seek, SeekFrom, Write};
use std::ops::Range;

use ive_pir::{Error, Layout};
use ive_table::{Buckets, Filled, Table};
use memmap2::MmapMut;
use xxhash_rust::xxh3::Xxh3;

use super::head::{FIXED_BYTES, Head, Share, padded};
use super::{Arrangement, Encoders, Group, Part, Stored};
use crate::files::{Parameters, filler};
use crate::format;

/// Stripes have been arranged alike since this version.
const ARRANGED_SINCE: u32 = 3;

/// How much of the data is read at once for its hash.
const HASHED_BYTES: usize = 1 << 20;

/// Those of a database that is prepared now. A scheme without files is sized as the main one.
fn stripes(layout: &Layout) -> Box<dyn Arrangement> {
    format::of(layout.scheme()).unwrap_or(&crate::onion::Files).arrangement(layout, ARRANGED_SINCE)
}

impl Stored {
    /// The length of the prepared file, without a table's names of columns.
    pub fn file_bytes(layout: &Layout) -> u128 {
        FIXED_BYTES as u128 + stripes(layout).total_bytes()
    }

    /// The same for one part of it.
    pub fn part_bytes(parameters: &Parameters, part: Option<Part>) -> u128 {
        let whole: Head = Head::new(parameters, 0);
        part.into_iter()
            .fold(whole, |head, part| head.shared(Share { part, revision: 0 }))
            .file_bytes()
    }

    /// About the memory that [`write`](Self::write) takes.
    pub fn working_bytes<Server: Encoders>(layout: &Layout) -> u64 {
        stripes(layout).bytes(0).len() as u64
            + Server::encoder(layout, ARRANGED_SINCE).working_bytes()
    }

    /// Prepares `file`, or one part of it, into `out`, a stripe at a time.
    pub fn write<Server: Encoders>(
        parameters: &Parameters,
        part: Option<Part>,
        mut file: impl Read + Seek,
        out: impl Write,
    ) -> Result<(), Error> {
        let head: Head = file_head(parameters, &mut file)?;
        write::<Server>(&of_part(head, part, &mut file)?, file, out)
    }

    /// The same for a table.
    pub fn write_table<Server: Encoders>(
        parameters: &Parameters,
        table: &Table,
        out: impl Write,
    ) -> Result<(), Error> {
        let (head, buckets): (Head, Vec<u8>) = table_head(parameters, table)?;
        write::<Server>(&head, Cursor::new(buckets), out)
    }

    /// The same for a table that need not fit in memory, or for one part of it.
    pub fn write_filled<Server: Encoders>(
        parameters: &Parameters,
        part: Option<Part>,
        mut filled: Filled,
        out: impl Write,
    ) -> Result<(), Error> {
        let buckets: Buckets =
            parameters.buckets().filter(|own| *own == filled.buckets()).ok_or_else(unsuited)?;
        let records: u64 = filled.records().iter().copied().map(u64::from).sum();
        let whole: Head = head_of(parameters, records, filled.columns());
        let mut head: Head = of_part(whole, part, &mut filled)?;
        if part.is_some() && buckets.key_column().is_some() {
            let (stripes, layout) = (head.stripes(), parameters.layout());
            let is_own = |index| {
                layout.record_range(index).is_ok_and(|own| stripes.serves_some(layout, own))
            };
            let own = (0..).zip(filled.records()).filter(|(index, _)| is_own(*index));
            head.records = own.map(|(_, records)| u64::from(*records)).sum();
        }
        write::<Server>(&head, filled, out)
    }

    /// Prepares `file` in memory.
    pub fn new<Server: Encoders>(
        parameters: &Parameters,
        mut file: impl Read + Seek,
    ) -> Result<Self, Error> {
        Self::in_memory::<Server>(file_head(parameters, &mut file)?, file)
    }

    /// Prepares a table in memory.
    pub fn of_table<Server: Encoders>(
        parameters: &Parameters,
        table: &Table,
    ) -> Result<Self, Error> {
        let (head, buckets): (Head, Vec<u8>) = table_head(parameters, table)?;
        Self::in_memory::<Server>(head, Cursor::new(buckets))
    }

    fn in_memory<Server: Encoders>(head: Head, file: impl Read + Seek) -> Result<Self, Error> {
        let length: usize = head.file_bytes().try_into().unwrap_or(usize::MAX);
        let no_room = |_| Error::Memory(length as u64);
        let mut bytes: MmapMut = MmapMut::map_anon(length).map_err(no_room)?;
        write::<Server>(&head, file, &mut bytes[..])?;
        Ok(Self::of(head, bytes.make_read_only().map_err(no_room)?, true.into()))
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

/// The head of a part, whose first revision is the hash of all the data.
pub(super) fn of_part(
    head: Head,
    part: Option<Part>,
    file: &mut (impl Read + Seek),
) -> Result<Head, Error> {
    let Some(part) = part else { return Ok(head) };
    let mut hash: Xxh3 = Xxh3::new();
    hash.update(&head.to_bytes());
    for start in (0..head.data_bytes).step_by(HASHED_BYTES) {
        let end: u64 = head.data_bytes.min(start + HASHED_BYTES as u64);
        hash.update(&read(file, start..end, head.data_bytes)?);
    }
    Ok(head.shared(Share { part, revision: hash.digest128() }))
}

/// The head, and the bytes of all the buckets.
fn table_head(parameters: &Parameters, table: &Table) -> Result<(Head, Vec<u8>), Error> {
    let buckets: Option<Buckets> = parameters.buckets().filter(|own| own.suit(table));
    let all: Vec<u8> = buckets.and_then(|b| b.fill(table).ok()).ok_or_else(unsuited)?;
    Ok((head_of(parameters, table.count(), table.columns()), all))
}

fn head_of(parameters: &Parameters, records: u64, columns: &[String]) -> Head {
    let head: Head = Head::new(parameters, parameters.layout().file_bytes());
    Head { records, columns: columns.to_vec(), ..head }
}

fn unsuited() -> Error {
    Error::Unsuited("these parameters are not this table's; make them from its buckets".into())
}

fn write<Server: Encoders>(
    head: &Head,
    mut file: impl Read + Seek,
    mut out: impl Write,
) -> Result<(), Error> {
    let (stripes, encoder) = (head.stripes(), head.encoder::<Server>());
    let (mut groups, stored): (Vec<Group>, Vec<usize>) = (Vec::new(), stripes.stored());
    let most: usize = stored.iter().map(|index| stripes.bytes(*index).len()).max().unwrap_or(0);
    groups.try_reserve_exact(most / size_of::<Group>()).map_err(|_| Error::Memory(most as u64))?;
    out.write_all(&head.to_bytes()).map_err(Error::Write)?;
    for index in stored {
        groups.clear();
        groups.resize(stripes.bytes(index).len() / size_of::<Group>(), [0; _]);
        encoder.fill(index, &mut |range| read(&mut file, range, head.data_bytes), &mut groups)?;
        out.write_all(groups.as_flattened()).map_err(Error::Write)?;
        out.write_all(&padded(head.checksum(index, &groups))).map_err(Error::Write)?;
    }
    Ok(())
}

/// Some bytes of a file of `length` bytes, with the filler beyond its end.
fn read(
    file: &mut (impl Read + Seek),
    Range { start, end }: Range<u64>,
    length: u64,
) -> Result<Vec<u8>, Error> {
    let mut bytes: Vec<u8> = vec![0; end.min(length).saturating_sub(start) as usize];
    file.seek(SeekFrom::Start(start.min(length)))
        .and_then(|_| file.read_exact(&mut bytes))
        .map_err(Error::Read)?;
    bytes.extend(filler(start.max(length)..end));
    Ok(bytes)
}
