//! Reading a whole journal, a buffer at a time.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::ops::Range;

use ive_file_error::{FileError, Kind};
use ive_pir::Error;
use xxhash_rust::xxh3::Xxh3;

use super::{BUFFER_BYTES, HEADER_BYTES, LEAD_BYTES, MAGIC, SEAL_BYTES, VERSION};
use crate::database::corrupt;
use crate::database::positioned::read_at;
use crate::files::take;

/// All or some of a patch.
pub(super) struct Piece<'a> {
    /// Where its patch is in the journal.
    patch: Range<u64>,
    /// Where its bytes belong.
    pub(super) offset: u64,
    pub(super) bytes: &'a [u8],
}

/// Shows `visit` the patches that fill this part of `file`. It takes no memory but `buffer`.
pub(super) fn each_piece(
    file: &File,
    Range { start: mut at, end }: Range<u64>,
    buffer: &mut [u8],
    mut visit: impl FnMut(Piece) -> io::Result<()>,
) -> io::Result<()> {
    let (mut patch, mut offset): (Range<u64>, u64) = (at..at, 0);
    while at < end {
        let length: usize = (end - at).min(buffer.len() as u64) as usize;
        read_at(file, at, &mut buffer[..length])?;
        let mut rest: &[u8] = &buffer[..length];
        while !rest.is_empty() {
            if at == patch.end {
                let room: u64 =
                    (end - at).checked_sub(HEADER_BYTES as u64).ok_or(ErrorKind::InvalidData)?;
                let Some(mut header) = rest.split_off(..HEADER_BYTES) else { break };
                let [place, bytes] = [(); 2].map(|()| u64::from_le_bytes(take(&mut header)));
                if bytes > room || place.checked_add(bytes).is_none() {
                    return Err(ErrorKind::InvalidData.into());
                }
                (patch, offset) = (at..at + HEADER_BYTES as u64 + bytes, place);
                at += HEADER_BYTES as u64;
            }
            let (bytes, later) = rest.split_at((patch.end - at).min(rest.len() as u64) as usize);
            visit(Piece { patch: patch.clone(), offset, bytes })?;
            (rest, at, offset) = (later, at + bytes.len() as u64, offset + bytes.len() as u64);
        }
    }
    Ok(())
}

/// Patches that follow each other both in the journal and in the file.
struct Run {
    patches: Range<u64>,
    /// From the first byte that they change to the last.
    changed: Range<u64>,
}

/// A whole journal.
pub(in crate::database) struct Journal {
    /// The length of the file without it.
    pub(in crate::database) start: u64,
    /// Where its patches are.
    pub(in crate::database) patches: Range<u64>,
    /// The length of its patch at offset 0, which is the new head.
    pub(super) head_bytes: usize,
    runs: Vec<Run>,
}

impl Journal {
    /// It is found from the file's end, since a crash may have left the head half overwritten.
    pub(in crate::database) fn at_end_of(file: &File) -> Result<Option<Self>, Error> {
        let Some((version, patches)) = sealed(file).map_err(Error::Read)? else { return Ok(None) };
        if version != VERSION {
            return Err(FileError::Version(Kind::Database, version).into());
        }
        let start: u64 = patches.start - LEAD_BYTES as u64;
        let (mut runs, mut head_bytes): (Vec<Run>, u64) = (Vec::new(), 0);
        let note = |Piece { patch, offset, bytes }: Piece| -> io::Result<()> {
            let end: u64 = offset + bytes.len() as u64;
            if end > start {
                return Err(ErrorKind::InvalidData.into());
            } else if offset == 0 {
                head_bytes = patch.end - patch.start - HEADER_BYTES as u64;
            }
            let goes_on = |run: &&mut Run| {
                let has_room: bool = patch.start - run.patches.start < BUFFER_BYTES as u64;
                run.patches.end == patch.end || has_room && run.changed.end <= offset
            };
            match runs.last_mut().filter(goes_on) {
                Some(run) => (run.patches.end, run.changed.end) = (patch.end, end),
                None => runs.push(Run { patches: patch, changed: offset..end }),
            }
            Ok(())
        };
        each_piece(file, patches.clone(), &mut vec![0; BUFFER_BYTES], note).map_err(|error| {
            match error.kind() {
                ErrorKind::InvalidData => corrupt("its journal is out of range".into()),
                _ => Error::Read(error),
            }
        })?;
        Ok(Some(Self { start, patches, head_bytes: head_bytes as usize, runs }))
    }

    /// Shows `visit` its new bytes for this part of the file, each with its offset in that part.
    pub(super) fn within(
        &self,
        file: &File,
        part: &Range<u64>,
        mut visit: impl FnMut(usize, &[u8]) -> io::Result<()>,
    ) -> io::Result<()> {
        let common = |own: &Range<u64>| own.start.max(part.start)..own.end.min(part.end);
        let mut buffer: Vec<u8> = Vec::new();
        for run in self.runs.iter().filter(|run: &&Run| !common(&run.changed).is_empty()) {
            buffer.resize(BUFFER_BYTES, 0);
            each_piece(
                file,
                run.patches.clone(),
                &mut buffer,
                |Piece { offset, bytes, .. }| {
                    let Range { start, end } = common(&(offset..offset + bytes.len() as u64));
                    if start >= end {
                        return Ok(());
                    }
                    let own: &[u8] = &bytes[(start - offset) as usize..(end - offset) as usize];
                    visit((start - part.start) as usize, own)
                },
            )?;
        }
        Ok(())
    }
}

/// The version of the file's journal and where its patches are, if it has one with a true seal.
fn sealed(file: &File) -> io::Result<Option<(u32, Range<u64>)>> {
    let Some(end) = file.metadata()?.len().checked_sub(SEAL_BYTES as u64) else { return Ok(None) };
    let (mut seal, mut lead): ([u8; SEAL_BYTES], [u8; LEAD_BYTES]) = Default::default();
    read_at(file, end, &mut seal)?;
    let mut seal: &[u8] = &seal;
    let (start, stated) = (u64::from_le_bytes(take(&mut seal)), take(&mut seal));
    let patches: Range<u64> = start.saturating_add(LEAD_BYTES as u64)..end;
    if patches.start > patches.end {
        return Ok(None);
    }
    read_at(file, start, &mut lead)?;
    let Some(mut version) = lead.strip_prefix(MAGIC) else { return Ok(None) };
    let (mut checksum, mut buffer): (Xxh3, Vec<u8>) = (Xxh3::new(), vec![0; BUFFER_BYTES]);
    for at in (start..end).step_by(BUFFER_BYTES) {
        let own: &mut [u8] = &mut buffer[..(end - at).min(BUFFER_BYTES as u64) as usize];
        read_at(file, at, own)?;
        checksum.update(own);
    }
    checksum.update(&start.to_le_bytes());
    let is_whole: bool = checksum.digest128() == u128::from_le_bytes(stated);
    Ok(is_whole.then(|| (u32::from_le_bytes(take(&mut version)), patches)))
}
