//! Heaps of bytes that share one temporary file.

use std::cell::RefCell;
use std::io::{self, Read, Seek, SeekFrom, Write};

use tempfile::SpooledTempFile;

use crate::reading::Entry;
use crate::{Address, Error};

/// A temporary file stays in memory up to this size, so a small table needs no disk.
const MEMORY_BYTES: usize = 1 << 23;

/// A heap is written in chunks of about this size.
const CHUNK_BYTES: usize = 1 << 16;

/// It has no name, so it is gone once it is dropped or the process dies.
pub(super) fn temporary() -> SpooledTempFile {
    SpooledTempFile::new(MEMORY_BYTES)
}

pub(super) fn failed(error: io::Error) -> Error {
    Error::Spill(format!(
        "a temporary file in {} failed: {error}; set TMPDIR to a folder with room",
        std::env::temp_dir().display()
    ))
}

/// Several heaps, each of which is added to and then read in order.
pub(super) struct Heaps {
    file: RefCell<SpooledTempFile>,
    heaps: Vec<Heap>,
}

#[derive(Clone, Default)]
struct Heap {
    /// Where each chunk is in the file, and its length.
    chunks: Vec<(u64, usize)>,
    /// What follows them.
    tail: Vec<u8>,
}

impl Heaps {
    pub(super) fn new(count: usize) -> Self {
        Self { file: temporary().into(), heaps: vec![Heap::default(); count] }
    }

    /// Adds an item, given in pieces. It will be whole in one chunk.
    pub(super) fn push(&mut self, heap: usize, pieces: &[&[u8]]) -> Result<(), Error> {
        let Heap { chunks, tail } = &mut self.heaps[heap];
        let bytes: usize = pieces.iter().map(|piece| piece.len()).sum();
        let mut write = |pieces: &[&[u8]]| -> io::Result<()> {
            let file: &mut SpooledTempFile = self.file.get_mut();
            chunks.push((file.seek(SeekFrom::End(0))?, pieces.iter().map(|own| own.len()).sum()));
            pieces.iter().try_for_each(|piece| file.write_all(piece))
        };
        if tail.len() + bytes > CHUNK_BYTES {
            write(&[tail]).map_err(failed)?;
            tail.clear();
        }
        if bytes > CHUNK_BYTES {
            return write(pieces).map_err(failed);
        }
        pieces.iter().for_each(|piece| tail.extend_from_slice(piece));
        Ok(())
    }

    /// Visits a heap's chunks until that fails.
    pub(super) fn chunks(
        &self,
        heap: usize,
        mut visit: impl FnMut(&[u8]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (Heap { chunks, tail }, mut chunk): (&Heap, Vec<u8>) = (&self.heaps[heap], Vec::new());
        for &(start, bytes) in chunks {
            chunk.resize(bytes, 0);
            let mut file = self.file.borrow_mut();
            file.seek(SeekFrom::Start(start))
                .and_then(|_| file.read_exact(&mut chunk))
                .map_err(failed)?;
            drop(file);
            visit(&chunk)?;
        }
        visit(tail)
    }

    pub(super) fn push_entry(&mut self, heap: usize, entry: Entry) -> Result<(), Error> {
        let Entry { address, line, record } = entry;
        let length: [u8; 4] = (record.len() as u32).to_le_bytes();
        self.push(heap, &[&address.0.to_le_bytes(), &line.to_le_bytes(), &length, record])
    }

    /// Visits a heap of entries until that fails.
    pub(super) fn entries(
        &self,
        heap: usize,
        mut visit: impl FnMut(Entry) -> Result<(), Error>,
    ) -> Result<(), Error> {
        self.chunks(heap, |chunk: &[u8]| entries_in(chunk).try_for_each(&mut visit))
    }
}

/// Those that some chunks hold.
pub(super) fn entries_in(mut bytes: &[u8]) -> impl Iterator<Item = Entry<'_>> {
    std::iter::from_fn(move || {
        let (address, rest) = bytes.split_first_chunk()?;
        let (line, rest) = rest.split_first_chunk()?;
        let (length, rest) = rest.split_first_chunk()?;
        let (record, rest): (&[u8], &[u8]) = rest.split_at(u32::from_le_bytes(*length) as usize);
        bytes = rest;
        let address = Address(u128::from_le_bytes(*address));
        Some(Entry { address, line: u64::from_le_bytes(*line), record })
    })
}
