//! Changing, adding and removing records in a prepared file.

mod editor;
mod edits;
mod locked;
mod pass;
mod patch;
mod staged;
mod stripe;
mod sync;

use std::collections::{BTreeMap, HashSet};
use std::fs::File;
use std::marker::PhantomData;
use std::ops::Range;

use ive_pir::{Error, Layout};
use ive_table::{Address, Buckets, Table};
use xxhash_rust::xxh3::Xxh3;

use super::head::Head;
use super::stored::{latest_head, map};
use crate::files::Parameters;
pub use editor::{Editor, Editors};
use edits::Edits;
use locked::Locked;
use pass::{Pass, Tally};
use patch::Patched;
pub use staged::{Committed, Refusal, Staged};
pub use stripe::{NewStripe, OldStripe};

/// Changes to a prepared file, which take effect together or not at all. The parameters stay as
/// they are, and so do the clients' keys and queries.
///
/// A part of a database takes the whole update, and makes and counts the changes that are its own.
///
/// Time and memory follow the count of slots that change. After an error, drop it: nothing has changed.
pub struct Update<Server> {
    database: Locked,
    /// As it will be, but for a keyed table's count of rows.
    head: Head,
    /// In a file of equal records: new bytes, and where they go.
    writes: Vec<(u64, Vec<u8>)>,
    /// In a table: the changes to each bucket.
    edits: BTreeMap<u64, Edits>,
    /// Those that the writes make.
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

fn another_kind() -> Error {
    let why: &str = "these records are of another kind than the database's; give it the same kind";
    Error::Unsuited(why.to_owned())
}

impl<Server: Editors> Update<Server> {
    /// Locks a prepared file, which must be open for reading and writing. It waits until every
    /// reader has let it go, and finishes any update that was cut short.
    pub fn open(file: File) -> Result<Self, Error> {
        let database: Locked = Locked::new(file)?;
        Ok(Self {
            head: database.head.clone(),
            database,
            writes: Vec::new(),
            edits: BTreeMap::new(),
            changes: Changes::default(),
            asked: Xxh3::new(),
            server: PhantomData,
        })
    }

    /// A prepared file's buckets and [columns](Self::columns). It waits only for another update.
    #[doc(hidden)]
    pub fn form_of(file: File) -> Result<(Option<Buckets>, Vec<String>), Error> {
        file.lock_shared().map_err(Error::Read)?;
        let (head, _): (Head, _) = latest_head(&file, &map(&file)?)?;
        Ok((head.parameters.buckets(), head.columns))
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
        self.writes.push((start, bytes.to_vec()));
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
        let suits: bool = self.parameters().buckets().is_some_and(|own: Buckets| own.suit(table));
        if !suits || table.columns().len() != self.columns().len() {
            return Err(another_kind());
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
            self.set(address, Some(record));
            self.head.records += u64::from(!is_keyed && address.index() == self.head.records);
        }
        Ok(())
    }

    /// Removes a line, or fills an equal record with zeros. The others keep their numbers.
    pub fn remove_index(&mut self, index: u64) -> Result<(), Error> {
        self.parameters().check_address(false)?;
        self.remove(Address::of_index(index))
    }

    /// Removes the row with this key.
    pub fn remove_key(&mut self, key: &str) -> Result<(), Error> {
        self.remove(self.parameters().address_of(key)?)
    }

    /// Removes each of these records, once however often it is named. It reads nothing yet: any that
    /// are absent come back in a [`Refusal`].
    #[doc(hidden)]
    pub fn remove_all(
        &mut self,
        addresses: impl IntoIterator<Item = Address>,
    ) -> Result<(), Refusal> {
        let mut seen: HashSet<u128> = HashSet::new();
        let mut absent: Vec<Address> = Vec::new();
        for address in addresses.into_iter().filter(|address: &Address| seen.insert(address.0)) {
            if self.is_beyond_the_end(address) {
                absent.push(address);
            } else {
                self.note_removal(address)?;
            }
        }
        if absent.is_empty() { Ok(()) } else { Err(Refusal::Absent(absent)) }
    }

    fn remove(&mut self, address: Address) -> Result<(), Error> {
        if self.is_beyond_the_end(address) || self.lacks(address)? {
            return Err(not_found(self.parameters().key_column().is_some(), address));
        }
        self.note_removal(address)
    }

    fn is_beyond_the_end(&self, address: Address) -> bool {
        self.parameters().key_column().is_none() && address.index() >= self.head.records
    }

    /// Whether the file has this record's bucket, and that does not have the record by now.
    fn lacks(&mut self, address: Address) -> Result<bool, Error> {
        let Some(buckets) = self.parameters().buckets() else { return Ok(false) };
        let index: u64 = buckets.holding(address);
        let Some(range) = self.database.bucket(index) else { return Ok(false) };
        let mut old: Vec<u8> = Vec::new();
        if self.edits.get(&index).is_none_or(|edits: &Edits| edits.bucket.is_none()) {
            let mut data: Patched = Patched::new(&self.database, self.editor());
            data.load([range.clone()].into_iter())?;
            old = data.read(range);
        }
        Ok(self.edits.entry(index).or_default().made(buckets, &old)?.get(address).is_none())
    }

    fn note_removal(&mut self, address: Address) -> Result<(), Error> {
        if self.parameters().buckets().is_some() {
            self.set(address, None);
            return Ok(());
        }
        let Range { start, end } = self.parameters().layout().record_range(address.index())?;
        self.note(address, None);
        self.writes.push((start, vec![0; (end.min(self.head.data_bytes) - start) as usize]));
        self.changes.removed += 1;
        Ok(())
    }

    fn note(&mut self, address: Address, record: Option<&[u8]>) {
        let length: u64 = record.map_or(u64::MAX, |bytes: &[u8]| bytes.len() as u64);
        for bytes in [&address.0.to_le_bytes(), &length.to_le_bytes()[..], record.unwrap_or(&[])] {
            self.asked.update(bytes);
        }
    }

    /// Notes a change to a table's record.
    fn set(&mut self, address: Address, record: Option<&[u8]>) {
        self.note(address, record);
        let index: u64 = self.parameters().record_with(address);
        self.edits.entry(index).or_default().note(address, record);
    }

    fn editor(&self) -> Box<dyn Editor> {
        Server::editor(self.parameters().layout(), self.head.version)
    }

    /// Writes the changes. A crash at any moment leaves all of them in the file, or none, and so does
    /// an error: it comes only if there are none.
    pub fn commit(self) -> Result<Changes, Error> {
        let is_keyed: bool = self.parameters().key_column().is_some();
        let staged: Staged = self.stage(false).map_err(|refusal: Refusal| match refusal {
            Refusal::Absent(addresses) => not_found(is_keyed, addresses[0]),
            Refusal::Other(error) => error,
        })?;
        staged.commit().map(|committed: Committed| committed.changes).map_err(Error::Write)
    }

    /// All of [`commit`](Self::commit) that takes memory. A rehearsal only finds what the changes are,
    /// and whether they fit: it writes nothing, and nor does its commit.
    #[doc(hidden)]
    pub fn stage(mut self, is_rehearsal: bool) -> Result<Staged, Refusal> {
        if let Some(share) = &mut self.head.share {
            self.asked.update(&share.revision.to_le_bytes());
            share.revision = self.asked.digest128();
        }
        let mut edits: BTreeMap<u64, Edits> = std::mem::take(&mut self.edits);
        let mut pass: Pass = Pass::new(&self.database, self.editor(), is_rehearsal);
        match self.parameters().buckets() {
            None => pass.overwrite(&self.writes),
            Some(buckets) => pass.revise(
                edits.keys().copied().collect::<Vec<u64>>().into_iter(),
                |index: u64| Ok(edits.remove(&index).unwrap_or_default()),
                |edits: Edits, old: &[u8]| edits.revise(buckets, old),
            ),
        }?;
        pass.tally.add(Tally { changes: self.changes, absent: Vec::new() });
        pass.stage(self.head)
    }
}

fn not_found(is_keyed: bool, address: Address) -> Error {
    Error::NotFound { index: (!is_keyed).then(|| address.index()) }
}
