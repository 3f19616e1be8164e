//! Changing, adding and removing records in a prepared file.

use std::collections::BTreeMap;
use std::fs::File;
use std::marker::PhantomData;
use std::ops::Range;

use ive_table::{Address, Bucket, Buckets, Table};
use memmap2::Mmap;

use super::head::Head;
use super::journal::{Journal, Writer};
use super::patch::Patched;
use super::stored::{map, whole_head};
use super::{Encoders, Stored};
use crate::files::Parameters;
use ive_pir::{Error, Layout};

/// Changes to a prepared file, which take effect together or not at all. The parameters stay as
/// they are, and so do the clients' keys and queries.
///
/// The time follows the count of slots that change. After an error, drop it: nothing has changed.
pub struct Update<Server> {
    file: File,
    data: Patched,
    head: Head,
    buckets: BTreeMap<u64, Bucket>,
    changes: Changes,
    server: PhantomData<Server>,
}

/// What an update did, in records.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Changes {
    /// Those that are new.
    pub added: u64,
    /// Those that were replaced.
    pub changed: u64,
    /// Those that are gone. In a file of equal records they are zeros.
    pub removed: u64,
    /// How many the database has now. Removed ones count if records have numbers.
    pub records: u64,
}

fn unsuited<T>(message: impl Into<String>) -> Result<T, Error> {
    Err(Error::Unsuited(message.into()))
}

impl<Server: Encoders> Update<Server> {
    /// Locks a prepared file, which must be open for reading and writing. It waits until every
    /// reader has let it go, and finishes any update that was cut short.
    pub fn open(file: File) -> Result<Self, Error> {
        file.lock().map_err(Error::Write)?;
        settle(&file)?;
        let database: Stored = Stored::map(&file)?;
        let head: Head = database.head.clone();
        Ok(Self {
            file,
            data: Patched::new(database),
            head,
            buckets: BTreeMap::new(),
            changes: Changes::default(),
            server: PhantomData,
        })
    }

    /// The database's parameters.
    pub fn parameters(&self) -> &Parameters {
        &self.head.parameters
    }

    /// The names of a keyed table's columns, for [`Table::from_csv_with_columns`].
    pub fn columns(&self) -> &[String] {
        &self.head.columns
    }

    /// In a file of equal records, replaces whole records from number `first` on, or appends.
    pub fn put_bytes(&mut self, first: Option<u64>, bytes: &[u8]) -> Result<(), Error> {
        if self.parameters().buckets().is_some() {
            return unsuited("this database is a table; give it lines or rows");
        }
        let layout: &Layout = self.parameters().layout();
        let (size, length): (u64, u64) = (layout.record_bytes(), self.head.data_bytes);
        let start: u64 = first.map_or(length, |index: u64| index.saturating_mul(size));
        let end: u64 = start.saturating_add(bytes.len() as u64);
        if start > length {
            return unsuited(format!(
                "the data ends at byte {length}, before that record; append to it with no index"
            ));
        } else if end > layout.file_bytes() {
            let room: u64 = layout.file_bytes();
            return unsuited(format!(
                "the data would grow to {end} bytes, and has room for {room}; prepare it again with a larger capacity"
            ));
        } else if end < length && !end.is_multiple_of(size) {
            return unsuited(format!(
                "{} bytes are not whole records; give a multiple of {size}",
                bytes.len()
            ));
        } else if bytes.is_empty() {
            return Ok(());
        }
        self.data.write(start, bytes)?;
        let (before, reached): (u64, u64) = (self.head.records, end.div_ceil(size));
        self.changes.changed += reached.min(before) - start / size;
        self.changes.added += reached.saturating_sub(before);
        (self.head.data_bytes, self.head.records) = (length.max(end), before.max(reached));
        Ok(())
    }

    /// Each row replaces the one with its key, or is added. Lines replace those from number `first`
    /// on, or are appended.
    pub fn put_table(&mut self, first: Option<u64>, table: &Table) -> Result<(), Error> {
        let is_keyed: bool = self.parameters().key_column().is_some();
        first.map_or(Ok(()), |_| self.parameters().check_address(false))?;
        let own: Option<Buckets> = self.parameters().buckets();
        if own.map(Buckets::key_column) != Some(table.key_column())
            || table.columns().len() != self.columns().len()
        {
            return unsuited(
                "these records are of another kind than the database's; give it the same kind",
            );
        }
        let first: u64 = first.unwrap_or(self.head.records);
        if first > self.head.records {
            return unsuited(format!(
                "there are only {} lines; append to them with no index",
                self.head.records
            ));
        }
        for (address, record) in table.records() {
            let address: Address =
                if is_keyed { address } else { Address::of_index(first + address.index()) };
            if self.bucket(address)?.set(address, Some(record)) {
                self.changes.changed += 1;
            } else {
                self.changes.added += 1;
                self.head.records += u64::from(is_keyed || address.index() == self.head.records);
            }
        }
        Ok(())
    }

    /// Removes a line, or fills an equal record with zeros. The others keep their numbers.
    pub fn remove_index(&mut self, index: u64) -> Result<(), Error> {
        self.parameters().check_address(false)?;
        let (absent, address) = (Error::NotFound { index: Some(index) }, Address::of_index(index));
        if index >= self.head.records {
            return Err(absent);
        } else if self.parameters().buckets().is_none() {
            let Range { start, end } = self.parameters().layout().record_range(index)?;
            self.data.write(start, &vec![0; (end - start) as usize])?;
        } else if !self.bucket(address)?.set(address, None) {
            return Err(absent);
        }
        self.changes.removed += 1;
        Ok(())
    }

    /// Removes the row with this key.
    pub fn remove_key(&mut self, key: &str) -> Result<(), Error> {
        self.parameters().check_address(true)?;
        let address: Address = Address::of_key(key);
        if !self.bucket(address)?.set(address, None) {
            return Err(Error::NotFound { index: None });
        }
        self.changes.removed += 1;
        self.head.records = self.head.records.saturating_sub(1);
        Ok(())
    }

    fn bucket(&mut self, address: Address) -> Result<&mut Bucket, Error> {
        let buckets: Buckets = self.parameters().buckets().expect("only a table has addresses");
        let index: u64 = buckets.holding(address);
        if !self.buckets.contains_key(&index) {
            let bytes: Vec<u8> = self.data.read(self.parameters().layout().record_range(index)?)?;
            self.buckets.insert(index, Bucket::read(buckets, &bytes)?);
        }
        Ok(self.buckets.get_mut(&index).expect("it was just read"))
    }

    /// Writes the changes. A crash at any moment leaves all of them in the file, or none.
    pub fn commit(mut self) -> Result<Changes, Error> {
        self.store_buckets()?;
        let journalled: Result<(), Error> = self.journal();
        let Self { file, data, head, changes, .. } = self;
        drop(data);
        if let Err(error) = journalled {
            // If this fails too, the next update cuts the journal off, and readers ignore it.
            _ = file.set_len(head.file_bytes() as u64);
            return Err(error);
        }
        settle(&file).map(|()| Changes { records: head.records, ..changes })
    }

    fn store_buckets(&mut self) -> Result<(), Error> {
        std::mem::take(&mut self.buckets).into_iter().try_for_each(|(index, bucket)| {
            let start: u64 = self.parameters().layout().record_range(index)?.start;
            self.data.write(start, &bucket.to_bytes()?)
        })
    }

    fn journal(&self) -> Result<(), Error> {
        let mut journal: Writer = Writer::new(&self.file).map_err(Error::Write)?;
        let encoder = Server::encoder(self.parameters().layout(), self.head.version);
        self.data.journal(&*encoder, &mut journal)?;
        journal
            .patch(0, &self.head.to_bytes())
            .and_then(|()| journal.commit())
            .map_err(Error::Write)
    }
}

/// Carries out the file's journal if that is whole, and cuts it off.
fn settle(file: &File) -> Result<(), Error> {
    let bytes: Mmap = map(file)?;
    let length: u64 = match Journal::at_end_of(&bytes)? {
        Some(journal) => {
            journal.apply(file).map(|()| journal.start as u64).map_err(Error::Write)?
        }
        None => whole_head(&bytes)?.file_bytes() as u64,
    };
    if length == bytes.len() as u64 {
        return Ok(());
    }
    drop(bytes);
    file.set_len(length).and_then(|()| file.sync_all()).map_err(Error::Write)
}

#[cfg(test)]
mod tests;
