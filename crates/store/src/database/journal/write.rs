//! Writing a journal.

use std::fs::File;
use std::io;
use std::ops::Range;

use xxhash_rust::xxh3::Xxh3;

use super::{BUFFER_BYTES, LEAD_BYTES, MAGIC, SEAL_BYTES, VERSION};
use crate::database::positioned::{read_at, write_at};

/// A journal in the making. Unless it is sealed, dropping it cuts it off.
pub(in crate::database) struct Writer {
    file: File,
    /// Its bytes in the file so far.
    written: Range<u64>,
    /// Those that follow.
    buffer: Vec<u8>,
    checksum: Box<Xxh3>,
    is_sealed: bool,
}

impl Writer {
    /// Starts at the end of `file`, which has this length.
    pub(in crate::database) fn new(file: &File, length: u64) -> io::Result<Self> {
        let mut writer = Self {
            file: file.try_clone()?,
            written: length..length,
            buffer: Vec::with_capacity(BUFFER_BYTES),
            checksum: Box::default(),
            is_sealed: false,
        };
        writer.put(MAGIC)?;
        writer.put(&VERSION.to_le_bytes())?;
        // Later pages may reach the disk first, and only the lead tells a reader what they are.
        writer.sync().map(|()| writer)
    }

    /// Adds a patch: `bytes` are to replace those at `offset`.
    pub(in crate::database) fn patch(&mut self, offset: u64, bytes: &[u8]) -> io::Result<()> {
        self.put([offset, bytes.len() as u64].map(u64::to_le_bytes).as_flattened())?;
        self.put(bytes)
    }

    /// Puts all so far on the disk.
    pub(in crate::database) fn sync(&mut self) -> io::Result<()> {
        self.flush().and_then(|()| self.file.sync_data())
    }

    /// The file's length without it, and where its patches are.
    pub(in crate::database) fn places(&self) -> (u64, Range<u64>) {
        (self.written.start, self.written.start + LEAD_BYTES as u64..self.written.end)
    }

    /// Makes the file the new database, unless this fails. It follows a [`sync`](Self::sync), and
    /// takes no memory.
    ///
    /// A seal that cannot be synced is taken back. If that fails too, readers will follow it, so the
    /// update stands, and the error comes with the success. Such a journal must not be carried out.
    pub(in crate::database) fn seal(&mut self) -> io::Result<Option<io::Error>> {
        let Range { start, end } = self.written;
        let mut seal: [u8; SEAL_BYTES] = [0; SEAL_BYTES];
        let (place, checksum) = seal.split_at_mut(size_of::<u64>());
        place.copy_from_slice(&start.to_le_bytes());
        self.checksum.update(place);
        checksum.copy_from_slice(&self.checksum.digest128().to_le_bytes());
        write_at(&self.file, end, &seal)?;
        let Err(error) = self.file.sync_data() else {
            self.is_sealed = true;
            return Ok(None);
        };
        let mut left: [u8; SEAL_BYTES] = [0; SEAL_BYTES];
        _ = self.file.set_len(start).or_else(|_| write_at(&self.file, end, &left));
        self.is_sealed = read_at(&self.file, end, &mut left).is_ok() && left == seal;
        if self.is_sealed { Ok(Some(error)) } else { Err(error) }
    }

    fn put(&mut self, mut bytes: &[u8]) -> io::Result<()> {
        while !bytes.is_empty() {
            if self.buffer.len() == BUFFER_BYTES {
                self.flush()?;
            }
            let (now, later) = bytes.split_at(bytes.len().min(BUFFER_BYTES - self.buffer.len()));
            self.buffer.extend_from_slice(now);
            bytes = later;
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        write_at(&self.file, self.written.end, &self.buffer)?;
        self.checksum.update(&self.buffer);
        self.written.end += self.buffer.len() as u64;
        self.buffer.clear();
        Ok(())
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        if !self.is_sealed {
            // If this fails, readers ignore what is left, and the next update cuts it off.
            _ = self.file.set_len(self.written.start).and_then(|()| self.file.sync_all());
        }
    }
}
