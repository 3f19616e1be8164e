//! The bytes of a bucket.
//!
//! Each record is a code in LEB128, then its text without a last `\n`. The code is 2 plus twice the
//! length of that text, plus 1 if the record has no such `\n`. A code of 1 keeps the place of a
//! removed line, and zeros fill the rest. Stored tables depend on this, so it must never change.

use std::ops::Range;

use crate::{Buckets, Error};

const REMOVED: u64 = 1;

/// The records at a bucket's places. A removed one leaves its place empty.
#[derive(Clone, Debug)]
pub(crate) struct Places {
    bytes: Vec<u8>,
    ranges: Vec<Option<Range<usize>>>,
}

impl Places {
    /// Reads one of `buckets`. It refuses bytes that [`pack`] never gives.
    pub(crate) fn unpack(buckets: Buckets, whole: &[u8]) -> Result<Self, Error> {
        let mut places = Self { bytes: Vec::with_capacity(whole.len()), ranges: Vec::new() };
        let mut rest: &[u8] = whole;
        while rest.first().is_some_and(|byte: &u8| *byte != 0) {
            let (code, start) = (take_code(&mut rest).ok_or(Error::Damaged)?, places.bytes.len());
            if code != REMOVED {
                let text: Option<&[u8]> = rest.split_off(..Size(code).text() as usize);
                places.bytes.extend(text.ok_or(Error::Damaged)?);
                places.bytes.extend(Size(code).has_line_feed().then_some(b'\n'));
            }
            places.ranges.push((code != REMOVED).then_some(start..places.bytes.len()));
        }
        let is_whole: bool = whole.len() as u64 == buckets.bytes() && rest.iter().all(|b| *b == 0);
        if is_whole { Ok(places) } else { Err(Error::Damaged) }
    }

    pub(crate) fn len(&self) -> usize {
        self.ranges.len()
    }

    pub(crate) fn get(&self, place: usize) -> Option<&[u8]> {
        Some(&self.bytes[self.ranges.get(place)?.clone()?])
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Option<&[u8]>> + Clone {
        (0..self.len()).map(|place: usize| self.get(place))
    }

    /// Any new places before this one are empty.
    pub(crate) fn set(&mut self, place: usize, record: Option<&[u8]>) {
        let start: usize = self.bytes.len();
        self.bytes.extend(record.unwrap_or_default());
        self.ranges.resize(self.len().max(place + 1), None);
        self.ranges[place] = record.map(|_| start..self.bytes.len());
    }
}

/// One of `buckets`, with these records at its places, if they fit.
pub(crate) fn pack<'a>(
    buckets: Buckets,
    records: impl Iterator<Item = Option<&'a [u8]>> + Clone,
) -> Result<Vec<u8>, Error> {
    let sizes = records.clone().map(|record| record.map_or(1, |own| Size::of(own).stored()));
    let needed: u64 = sizes.clone().sum();
    if needed > buckets.bytes() {
        return Err(buckets.overflow(needed, sizes.max().unwrap_or(0)));
    }
    let mut bytes: Vec<u8> = vec![0; buckets.bytes() as usize];
    records.fold(0, |at: usize, record| at + store(record, &mut bytes[at..]));
    Ok(bytes)
}

/// A record's code, which gives its length.
#[derive(Clone, Copy)]
pub(crate) struct Size(pub(crate) u64);

impl Size {
    pub(crate) fn of(record: &[u8]) -> Self {
        Self(2 * record.len() as u64 + if record.ends_with(b"\n") { 0 } else { 3 })
    }

    pub(crate) fn has_line_feed(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// The record's own length.
    pub(crate) fn bytes(self) -> u64 {
        self.text() + u64::from(self.has_line_feed())
    }

    /// What it takes of its bucket.
    pub(crate) fn stored(self) -> u64 {
        code_bytes(self.0) as u64 + self.text()
    }

    fn text(self) -> u64 {
        self.0 / 2 - 1
    }
}

fn code_bytes(code: u64) -> usize {
    code.ilog2() as usize / 7 + 1
}

/// Writes a record at the start of `room`, and returns the bytes that it took.
pub(crate) fn store(record: Option<&[u8]>, room: &mut [u8]) -> usize {
    let (code, text): (u64, &[u8]) = record.map_or((REMOVED, &[]), |record: &[u8]| {
        (Size::of(record).0, record.strip_suffix(b"\n").unwrap_or(record))
    });
    let count: usize = code_bytes(code);
    for (index, byte) in room[..count].iter_mut().enumerate() {
        *byte = (code >> (7 * index)) as u8 & 0x7f | u8::from(index + 1 < count) << 7;
    }
    room[count..][..text.len()].copy_from_slice(text);
    count + text.len()
}

/// A code that is not 0, in as few bytes as it can have.
fn take_code(bytes: &mut &[u8]) -> Option<u64> {
    // Five bytes hold the code of any record that a bucket can.
    let last: usize = bytes.iter().take(5).position(|byte: &u8| *byte < 0x80)?;
    let code: &[u8] = bytes.split_off(..=last).filter(|code: &&[u8]| code[last] != 0)?;
    Some(code.iter().rfold(0, |code, byte| code << 7 | u64::from(byte & 0x7f)))
}
