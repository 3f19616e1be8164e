//! The journal, which makes an update whole or nothing.
//!
//! An update first appends all that it will overwrite the file with, and syncs. Then it overwrites,
//! syncs, and cuts the journal off. So a file with part of a journal is still the old database, and
//! one with a whole journal is the new database once that is laid over it.

use std::fs::File;
use std::io::{self, BufWriter, Seek, SeekFrom, Write};

use xxhash_rust::xxh3::{Xxh3, xxh3_128};

use ive_file_error::{FileError, Kind};

const MAGIC: &[u8; 8] = b"IVEJRNL\0";
const VERSION: u32 = 1;
const LEAD_BYTES: usize = MAGIC.len() + size_of::<u32>();

/// Whether `rest`, which follows a database's last stripe, is all or part of a journal.
pub(super) fn could_start(rest: &[u8]) -> bool {
    rest.starts_with(MAGIC) || MAGIC.starts_with(rest)
}

/// A journal in the making: its lead, patches, where it starts, and the checksum of all that.
pub(super) struct Writer<'a> {
    out: BufWriter<&'a File>,
    checksum: Xxh3,
    start: u64,
}

impl<'a> Writer<'a> {
    /// Starts at the end of `file`.
    pub(super) fn new(mut file: &'a File) -> io::Result<Self> {
        let start: u64 = file.seek(SeekFrom::End(0))?;
        let mut writer =
            Self { out: BufWriter::with_capacity(1 << 20, file), checksum: Xxh3::new(), start };
        writer.put(&[&MAGIC[..], &VERSION.to_le_bytes()].concat())?;
        // Later pages may reach the disk first, and only the lead tells a reader what they are.
        writer.sync().map(|()| writer)
    }

    /// Adds a patch: `bytes` are to replace those at `offset`.
    pub(super) fn patch(&mut self, offset: usize, bytes: &[u8]) -> io::Result<()> {
        self.put([offset, bytes.len()].map(|n: usize| (n as u64).to_le_bytes()).as_flattened())?;
        self.put(bytes)
    }

    /// From here on the file is the new database.
    pub(super) fn commit(mut self) -> io::Result<()> {
        self.put(&self.start.to_le_bytes())?;
        self.put(&self.checksum.digest128().to_le_bytes())?;
        self.sync()
    }

    fn put(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.checksum.update(bytes);
        self.out.write_all(bytes)
    }

    fn sync(&mut self) -> io::Result<()> {
        self.out.flush().and_then(|()| self.out.get_ref().sync_data())
    }
}

/// A whole journal.
pub(super) struct Journal<'a> {
    /// The length of the file without it.
    pub(super) start: usize,
    patches: Vec<(usize, &'a [u8])>,
}

impl<'a> Journal<'a> {
    /// It is found from the file's end, since a crash may have left the head half overwritten.
    pub(super) fn at_end_of(file: &'a [u8]) -> Result<Option<Self>, FileError> {
        let Some((start, mut body)) = whole(file) else { return Ok(None) };
        match u32::from_le_bytes(crate::files::take(&mut &file[start + MAGIC.len()..])) {
            VERSION => {}
            version => return Err(FileError::Version(Kind::Database, version)),
        }
        let mut patches: Vec<(usize, &[u8])> = Vec::new();
        while !body.is_empty() {
            let patch =
                take_patch(&mut body).filter(|(at, new)| at.saturating_add(new.len()) <= start);
            let corrupt =
                || FileError::Corrupt(Kind::Database, "its journal is out of range".into());
            patches.push(patch.ok_or_else(corrupt)?);
        }
        Ok(Some(Self { start, patches }))
    }

    /// Each offset in the file, and its new bytes.
    pub(super) fn patches(&self) -> impl Iterator<Item = (usize, &'a [u8])> {
        self.patches.iter().copied()
    }

    /// Overwrites `file`. Doing so twice does no harm.
    pub(super) fn apply(&self, mut file: &File) -> io::Result<()> {
        for (offset, bytes) in self.patches() {
            file.seek(SeekFrom::Start(offset as u64))?;
            file.write_all(bytes)?;
        }
        file.sync_data()
    }
}

/// Where a whole journal starts, and its patches' bytes.
fn whole(file: &[u8]) -> Option<(usize, &[u8])> {
    let (summed, checksum) = file.split_last_chunk::<16>()?;
    let (rest, start) = summed.split_last_chunk::<8>()?;
    let start: usize = u64::from_le_bytes(*start).try_into().ok()?;
    let body: &[u8] = rest.get(start..).filter(|own| own.starts_with(MAGIC))?.get(LEAD_BYTES..)?;
    (xxh3_128(&summed[start..]) == u128::from_le_bytes(*checksum)).then_some((start, body))
}

fn take_patch<'a>(body: &mut &'a [u8]) -> Option<(usize, &'a [u8])> {
    let mut number =
        || usize::try_from(u64::from_le_bytes(body.split_off(..8)?.try_into().ok()?)).ok();
    let (offset, length): (usize, usize) = (number()?, number()?);
    Some((offset, body.split_off(..length)?))
}
