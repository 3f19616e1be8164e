//! From a spool's records to its buckets.

use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};

use tempfile::SpooledTempFile;

use super::heaps::{Heaps, entries_in, failed, temporary};
use super::{HEAPS, Spool};
use crate::packing::pack;
use crate::reading::Entry;
use crate::{Address, Buckets, Error};

/// All of a table's buckets, one after another, as a file to read.
pub struct Filled {
    file: SpooledTempFile,
    buckets: Buckets,
    records: Vec<u32>,
    columns: Vec<String>,
}

impl Spool {
    /// Visits every one of `buckets` in order, with its number and the records that belong in it,
    /// which are in the file's order.
    fn by_bucket(
        self,
        buckets: Buckets,
        mut visit: impl FnMut(u64, &[(Address, &[u8])]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let Self { records, sizes, .. } = self;
        drop(sizes);
        let run: u64 = buckets.count().div_ceil(HEAPS as u64);
        let mut by_run: Heaps = Heaps::new(HEAPS);
        records.entries(0, |entry: Entry| {
            by_run.push_entry((buckets.holding(entry.address) / run) as usize, entry)
        })?;
        drop(records);

        let mut bytes: Vec<u8> = Vec::new();
        for (heap, first) in (0..buckets.count()).step_by(run as usize).enumerate() {
            bytes.clear();
            by_run.chunks(heap, |chunk: &[u8]| {
                bytes.extend(chunk);
                Ok(())
            })?;
            let mut all: Vec<Vec<Entry>> =
                vec![Vec::new(); run.min(buckets.count() - first) as usize];
            for entry in entries_in(&bytes) {
                all[(buckets.holding(entry.address) - first) as usize].push(entry);
            }
            for (number, mut own) in (first..).zip(all) {
                own.sort_unstable_by_key(|entry: &Entry| entry.line);
                visit(number, &own.iter().map(|e| (e.address, e.record)).collect::<Vec<_>>())?;
            }
        }
        Ok(())
    }

    /// Puts its records in `buckets`, which it must [fit](Self::fits).
    pub fn fill(self, buckets: Buckets) -> Result<Filled, Error> {
        if buckets.keys != self.about.keys {
            let fault: &str = "the buckets are for another kind of table; choose them for this one";
            return Err(Error::Header(fault.to_owned()));
        }
        let (columns, mut records) = (self.columns().to_vec(), Vec::new());
        let mut out: BufWriter<SpooledTempFile> = BufWriter::with_capacity(1 << 20, temporary());
        self.by_bucket(buckets, |_, own: &[(Address, &[u8])]| {
            let bucket: Vec<u8> = pack(buckets, own.iter().map(|(_, record)| Some(*record)))?;
            records.push(own.len() as u32);
            out.write_all(&bucket).map_err(failed)
        })?;
        let mut file: SpooledTempFile = out.into_inner().map_err(|own| failed(own.into_error()))?;
        file.rewind().map_err(failed)?;
        Ok(Filled { file, buckets, records, columns })
    }
}

impl Filled {
    /// How it is cut up.
    pub fn buckets(&self) -> Buckets {
        self.buckets
    }

    /// How many records each bucket has.
    pub fn records(&self) -> &[u32] {
        &self.records
    }

    /// The names of the table's columns.
    pub fn columns(&self) -> &[String] {
        &self.columns
    }
}

impl Read for Filled {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file.read(buffer)
    }
}

impl Seek for Filled {
    fn seek(&mut self, place: SeekFrom) -> io::Result<u64> {
        self.file.seek(place)
    }
}
