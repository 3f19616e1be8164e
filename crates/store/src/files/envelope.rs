//! What surrounds the body of every file: magic, version, parameters, fingerprint and checksum.
//!
//! No length is stored. Each follows from the parameters, once they are found valid, and memory is
//! taken only for bytes that have been read.

use std::io::Read;

use sha2::{Digest, Sha256};
use zeroize::Zeroizing;

use super::Parameters;
use crate::database::PART_VERSION;
use crate::format;
use ive_file_error::{FileError, Kind};
use ive_pir::Error;

/// The magic number and the version.
const LEAD_BYTES: usize = 8 + 4;
const FINGERPRINT_BYTES: usize = 16;
pub(crate) const DIGEST_BYTES: usize = 32;

/// Room for any secret key, so that its buffer never moves and leaves a copy behind.
const FIRST_BYTES: usize = 8192;

/// From version 3 the parameters have a version of their own, and keep the oldest that holds them.
/// So their fingerprint is the same in all their files.
fn lead_bytes(version: u32) -> usize {
    LEAD_BYTES + if version < 3 { 0 } else { size_of::<u32>() }
}

/// What comes before the body.
pub(crate) fn header_bytes(version: u32, parameters: &Parameters) -> usize {
    lead_bytes(version)
        + Parameters::bytes(parameters.format(), parameters.version())
        + FINGERPRINT_BYTES
}

pub(super) fn fingerprint(parameters: &[u8]) -> Vec<u8> {
    Sha256::digest(parameters)[..FINGERPRINT_BYTES].to_vec()
}

/// A whole file, whose body is what `body` appends.
pub(crate) fn seal(
    kind: Kind,
    version: u32,
    parameters: &Parameters,
    body: impl FnOnce(&mut Vec<u8>),
) -> Vec<u8> {
    let (mut bytes, fields): (Vec<u8>, Vec<u8>) =
        (Vec::with_capacity(FIRST_BYTES), parameters.encode());
    bytes.extend(kind.magic());
    bytes.extend([version, parameters.version()].map(u32::to_le_bytes).as_flattened());
    bytes.truncate(lead_bytes(version));
    bytes.extend([&fields[..], &fingerprint(&fields)].concat());
    body(&mut bytes);
    bytes.extend(Sha256::digest(&bytes));
    bytes
}

/// A file that has been read as far as `bytes` go.
pub(crate) struct Opened {
    pub(crate) version: u32,
    pub(crate) parameters: Parameters,
    kind: Kind,
    bytes: Zeroizing<Vec<u8>>,
}

/// Reads a file, given the length of its body for its version and parameters.
pub(crate) fn open(
    kind: Kind,
    mut file: impl Read,
    body_bytes: impl FnOnce(u32, &Parameters) -> usize,
) -> Result<Opened, Error> {
    let mut opened: Opened = Opened::start(kind, &mut file)?;
    opened.finish(&mut file, body_bytes(opened.version, &opened.parameters))?;
    opened.check_end(file).map(|()| opened)
}

/// Reads on until `bytes` has `length`.
fn fill(kind: Kind, file: impl Read, bytes: &mut Vec<u8>, length: usize) -> Result<(), Error> {
    file.take((length - bytes.len()) as u64).read_to_end(bytes).map_err(Error::Read)?;
    Ok(check_length(kind, bytes.len() as u64, length as u128)?)
}

impl Opened {
    /// Reads all that comes before the body.
    pub(crate) fn start(kind: Kind, file: &mut impl Read) -> Result<Self, Error> {
        let mut bytes: Zeroizing<Vec<u8>> = Zeroizing::new(Vec::with_capacity(FIRST_BYTES));
        file.take(LEAD_BYTES as u64).read_to_end(&mut bytes).map_err(Error::Read)?;
        let version: u32 = lead(kind, &bytes)?;
        fill(kind, &mut *file, &mut bytes, lead_bytes(version))?;
        let corrupt = |why: &str| FileError::Corrupt(kind, format!("its parameters {why}"));
        let own: u32 = u32::from_le_bytes(*bytes.last_chunk().expect("the lead is whole"));
        // Above 3, a file has the version of its parameters, unless it is a part of a database.
        let agrees: bool = own.max(3) == version.max(3) || version == PART_VERSION;
        let Some(format) = format::of_version(own).filter(|_| agrees) else {
            return Err(corrupt("have no known version").into());
        };
        let end: usize = lead_bytes(version) + Parameters::bytes(format, own);
        fill(kind, file, &mut bytes, end + FINGERPRINT_BYTES)?;
        let fields: &[u8] = &bytes[lead_bytes(version)..end];
        if fingerprint(fields) != bytes[end..] {
            return Err(corrupt("do not match their fingerprint").into());
        }
        let parameters: Parameters = Parameters::decode(format, own, fields)
            .map_err(|why: String| corrupt(&format!("are invalid ({why})")))?;
        Ok(Self { version, parameters, kind, bytes })
    }

    /// Reads the body's first `count` bytes, which nothing vouches for yet.
    pub(crate) fn peek(&mut self, file: &mut impl Read, count: usize) -> Result<&[u8], Error> {
        let start: usize = header_bytes(self.version, &self.parameters);
        fill(self.kind, file, &mut self.bytes, start + count).map(|()| &self.bytes[start..])
    }

    /// Reads the rest of a body of `count` bytes, and its checksum.
    pub(crate) fn finish(&mut self, file: &mut impl Read, count: usize) -> Result<(), Error> {
        self.peek(file, count + DIGEST_BYTES)?;
        let (all, stated): (&[u8], &[u8]) = self.bytes.split_at(self.bytes.len() - DIGEST_BYTES);
        if Sha256::digest(all)[..] != *stated {
            return Err(FileError::Corrupt(self.kind, "its checksum is wrong".into()).into());
        }
        Ok(())
    }

    /// Refuses a file that goes on after its checksum.
    pub(crate) fn check_end(&self, file: impl Read) -> Result<(), Error> {
        let more: usize = file.take(1).read_to_end(&mut Vec::new()).map_err(Error::Read)?;
        Ok(check_length(self.kind, (self.bytes.len() + more) as u64, self.bytes.len() as u128)?)
    }

    /// The body of a file that is [finished](Self::finish).
    pub(crate) fn body(&self) -> &[u8] {
        &self.bytes[header_bytes(self.version, &self.parameters)..self.bytes.len() - DIGEST_BYTES]
    }
}

pub(crate) fn check_length(kind: Kind, found: u64, needed: u128) -> Result<(), FileError> {
    match u128::from(found).cmp(&needed) {
        std::cmp::Ordering::Less => Err(FileError::Truncated { kind, found, needed }),
        std::cmp::Ordering::Equal => Ok(()),
        std::cmp::Ordering::Greater => {
            Err(FileError::Corrupt(kind, format!("it goes on past its {needed} bytes")))
        }
    }
}

/// The version of a file that starts with `bytes`.
fn lead(kind: Kind, bytes: &[u8]) -> Result<u32, FileError> {
    let truncated =
        FileError::Truncated { kind, found: bytes.len() as u64, needed: LEAD_BYTES as u128 };
    let Some(rest) = bytes.strip_prefix(kind.magic()) else {
        let is_cut: bool = kind.magic().starts_with(bytes);
        return Err(if is_cut {
            truncated
        } else {
            FileError::Kind { expected: kind, found: Kind::of(bytes) }
        });
    };
    match u32::from_le_bytes(*rest.first_chunk::<4>().ok_or(truncated)?) {
        version if format::of_version(version).is_some() => Ok(version),
        PART_VERSION if kind == Kind::Database => Ok(PART_VERSION),
        version => Err(FileError::Version(kind, version)),
    }
}

/// Takes a field from the start of a body, whose length has been checked.
pub(crate) fn take<const BYTES: usize>(body: &mut &[u8]) -> [u8; BYTES] {
    let field: &[u8] = body.split_off(..BYTES).expect("the body is whole");
    field.try_into().expect("the field has that length")
}
