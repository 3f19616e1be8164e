//! One bucket's records, and their bytes.
//!
//! Each record is a code in LEB128, then its text without a last `\n`. The code is 2 plus twice the
//! length of that text, plus 1 if the record has no such `\n`. A code of 1 keeps the place of a
//! removed line, and a 0 ends the bucket. Stored tables depend on this, so it must never change.

use crate::csv_file::reader;
use crate::{Address, Buckets, Error};

const END: u64 = 0;
const REMOVED: u64 = 1;

/// The records of one bucket, which can be searched and changed.
#[derive(Clone, Debug)]
pub struct Bucket {
    buckets: Buckets,
    records: Vec<Option<Vec<u8>>>,
    /// Of each row. A line's place follows from its number.
    keys: Vec<Address>,
}

impl Bucket {
    /// Reads one of `buckets`.
    pub fn read(buckets: Buckets, mut bytes: &[u8]) -> Result<Self, Error> {
        let mut records: Vec<Option<Vec<u8>>> = Vec::new();
        while !bytes.is_empty() {
            records.push(match take_code(&mut bytes).ok_or(Error::Damaged)? {
                END => break,
                REMOVED => None,
                code => {
                    let text: &[u8] =
                        bytes.split_off(..code as usize / 2 - 1).ok_or(Error::Damaged)?;
                    Some([text, &b"\n"[code as usize % 2..]].concat())
                }
            });
        }
        let mut keys: Vec<Address> = Vec::new();
        if let Some(column) = buckets.key_column() {
            let rows: Vec<u8> = records.iter().flatten().flatten().copied().collect();
            let key = |row: csv::StringRecord| row.get(column.into()).map(Address::of_key);
            keys.extend(reader(&rows, b',').into_records().map_while(|row| key(row.ok()?)));
            if keys.len() != records.len() {
                return Err(Error::Damaged);
            }
        }
        Ok(Self { buckets, records, keys })
    }

    /// The record at an address that this bucket is [for](Buckets::holding), if there is one.
    pub fn get(&self, address: Address) -> Option<&[u8]> {
        self.records.get(self.place(address))?.as_deref()
    }

    /// Changes, adds or removes that record, and says whether there was one. A row must have the
    /// form that a [`Table`](crate::Table) gives it.
    pub fn set(&mut self, address: Address, record: Option<&[u8]>) -> bool {
        let (place, was_there): (usize, bool) = (self.place(address), self.get(address).is_some());
        let is_keyed: bool = self.buckets.key_column().is_some();
        match record {
            None if !was_there => {}
            None if is_keyed => _ = (self.records.remove(place), self.keys.remove(place)),
            _ => {
                self.keys.extend((is_keyed && !was_there).then_some(address));
                self.records.resize(self.records.len().max(place + 1), None);
                self.records[place] = record.map(<[u8]>::to_vec);
            }
        }
        was_there
    }

    /// Its bytes, if its records fit.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error> {
        let records = || self.records.iter().map(Option::as_deref);
        let (size, needed): (u64, u64) = (self.buckets.bytes(), records().map(stored_bytes).sum());
        if needed > size {
            return Err(Error::Full { bytes: size, needed });
        }
        let mut bytes: Vec<u8> = vec![0; size as usize];
        records().fold(0, |at: usize, record| at + store(record, &mut bytes[at..]));
        Ok(bytes)
    }

    /// Where the record is, or would go.
    fn place(&self, address: Address) -> usize {
        match self.buckets.key_column() {
            Some(_) => self.keys.iter().position(|key| *key == address).unwrap_or(self.keys.len()),
            None => (address.index() / self.buckets.count()) as usize,
        }
    }
}

fn code_and_text(record: Option<&[u8]>) -> (u64, &[u8]) {
    let Some(record) = record else { return (REMOVED, &[]) };
    let text: &[u8] = record.strip_suffix(b"\n").unwrap_or(record);
    (2 + 2 * text.len() as u64 + u64::from(text.len() == record.len()), text)
}

fn code_bytes(code: u64) -> usize {
    code.ilog2() as usize / 7 + 1
}

/// What a record takes of its bucket.
pub(crate) fn stored_bytes(record: Option<&[u8]>) -> u64 {
    let (code, text): (u64, &[u8]) = code_and_text(record);
    (code_bytes(code) + text.len()) as u64
}

/// Writes a record at the start of `room`, and returns the bytes that it took.
pub(crate) fn store(record: Option<&[u8]>, room: &mut [u8]) -> usize {
    let (code, text): (u64, &[u8]) = code_and_text(record);
    let count: usize = code_bytes(code);
    for (index, byte) in room[..count].iter_mut().enumerate() {
        *byte = (code >> (7 * index)) as u8 & 0x7f | u8::from(index + 1 < count) << 7;
    }
    room[count..][..text.len()].copy_from_slice(text);
    count + text.len()
}

fn take_code(bytes: &mut &[u8]) -> Option<u64> {
    // Five bytes hold the code of any record that a bucket can.
    let last: usize = bytes.iter().take(5).position(|byte: &u8| *byte < 0x80)?;
    Some(bytes.split_off(..=last)?.iter().rfold(0, |code, byte| code << 7 | u64::from(byte & 0x7f)))
}
