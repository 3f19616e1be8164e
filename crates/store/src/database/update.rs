//! Changing, adding and removing records in a prepared file.

use std::collections::BTreeMap;
use std::fs::File;
use std::marker::PhantomData;
use std::ops::Range;

use ive_table::{Address, Bucket, Buckets, Table};
use memmap2::Mmap;
use xxhash_rust::xxh3::Xxh3;

use super::head::Head;
use super::journal::{Journal, Writer};
use super::patch::Patched;
use super::stored::{map, whole_head};
use super::{Encoders, Stored, turnstile};
use crate::files::Parameters;
use ive_pir::{Error, Layout};

/// Changes to a prepared file, which take effect together or not at all. The parameters stay as
/// they are, and so do the clients' keys and queries.
///
/// A part of a database takes the whole update, and makes and counts the changes that are its own.
///
/// The time follows the count of slots that change. After an error, drop it: nothing has changed.
pub struct Update<Server> {
    file: File,
    data: Patched,
    head: Head,
    buckets: BTreeMap<u64, Bucket>,
    changes: Changes,
    /// A hash of all that it has been asked to do, for a part's next revision.
    asked: Xxh3,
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
        turnstile::close(&file);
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
            asked: Xxh3::new(),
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
        self.note(Address::of_index(start), Some(bytes));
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
            let was_there: Option<bool> = self.set(address, Some(record))?;
            self.changes.changed += u64::from(was_there == Some(true));
            self.changes.added += u64::from(was_there == Some(false));
            let is_new: bool = if is_keyed {
                was_there == Some(false)
            } else {
                address.index() == self.head.records
            };
            self.head.records += u64::from(is_new);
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
            self.note(address, None);
            self.data.write(start, &vec![0; (end.min(self.head.data_bytes) - start) as usize])?;
        } else {
            match self.set(address, None)? {
                Some(true) => {}
                Some(false) => return Err(absent),
                None => return Ok(()),
            }
        }
        self.changes.removed += 1;
        Ok(())
    }

    /// Removes the row with this key.
    pub fn remove_key(&mut self, key: &str) -> Result<(), Error> {
        match self.set(self.parameters().address_of(key)?, None)? {
            Some(true) => {}
            Some(false) => return Err(Error::NotFound { index: None }),
            None => return Ok(()),
        }
        self.changes.removed += 1;
        self.head.records = self.head.records.saturating_sub(1);
        Ok(())
    }

    fn note(&mut self, address: Address, record: Option<&[u8]>) {
        let length: u64 = record.map_or(u64::MAX, |bytes: &[u8]| bytes.len() as u64);
        for bytes in [&address.0.to_le_bytes(), &length.to_le_bytes()[..], record.unwrap_or(&[])] {
            self.asked.update(bytes);
        }
    }

    /// Changes a table's record, and says whether it was there, unless it is another part's.
    fn set(&mut self, address: Address, record: Option<&[u8]>) -> Result<Option<bool>, Error> {
        self.note(address, record);
        let buckets: Buckets = self.parameters().buckets().expect("only a table has addresses");
        let (index, layout): (u64, &Layout) =
            (buckets.holding(address), self.parameters().layout());
        if !self.buckets.contains_key(&index) {
            let range: Range<u64> = layout.record_range(index)?;
            if !self.data.database.stripes.serves_some(layout, range.clone()) {
                return Ok(None);
            }
            let bytes: Vec<u8> = self.data.read(range)?;
            self.buckets.insert(index, Bucket::read(buckets, &bytes)?);
        }
        Ok(self.buckets.get_mut(&index).map(|bucket: &mut Bucket| bucket.set(address, record)))
    }

    /// What [`commit`](Self::commit) would do, unless the changes do not fit. It writes nothing.
    pub fn rehearse(mut self) -> Result<Changes, Error> {
        self.store_buckets().map(|()| Changes { records: self.head.records, ..self.changes })
    }

    /// Writes the changes. A crash at any moment leaves all of them in the file, or none.
    pub fn commit(mut self) -> Result<Changes, Error> {
        self.store_buckets()?;
        if let Some(share) = &mut self.head.share {
            self.asked.update(&share.revision.to_le_bytes());
            share.revision = self.asked.digest128();
        }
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
        self.data.journal(&*self.head.encoder::<Server>(), &mut journal)?;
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
