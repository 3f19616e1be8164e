//! What surrounds the body of every file: magic, version, parameters, fingerprint and checksum.
//!
//! No length is stored. Each follows from the parameters, once they are found valid, and memory is
//! taken only for bytes that have been read.

use std::io::Read;

use sha2::{Digest, Sha256};
use zeroize::Zeroizing;

use super::{FileError, Kind, Parameters};
use crate::Error;

const LATEST_VERSION: u32 = 2;
/// The magic number and the version.
const LEAD_BYTES: usize = 8 + 4;
const FINGERPRINT_BYTES: usize = 16;
pub(crate) const DIGEST_BYTES: usize = 32;

/// Room for any secret key, so that its buffer never moves and leaves a copy behind.
const FIRST_BYTES: usize = 8192;

pub(crate) fn header_bytes(version: u32) -> usize {
    LEAD_BYTES + Parameters::bytes(version) + FINGERPRINT_BYTES
}

pub(super) fn fingerprint(parameters: &[u8]) -> Vec<u8> {
    Sha256::digest(parameters)[..FINGERPRINT_BYTES].to_vec()
}

/// A whole file, whose body is what `body` appends.
pub(crate) fn seal(
    kind: Kind,
    parameters: &Parameters,
    body: impl FnOnce(&mut Vec<u8>),
) -> Vec<u8> {
    let (mut bytes, fields): (Vec<u8>, Vec<u8>) =
        (Vec::with_capacity(FIRST_BYTES), parameters.encode());
    bytes.extend(
        [kind.magic(), &parameters.version().to_le_bytes()[..], &fields, &fingerprint(&fields)]
            .concat(),
    );
    body(&mut bytes);
    bytes.extend(Sha256::digest(&bytes));
    bytes
}

/// The parameters and the body of a file, which must end with its checksum.
pub(crate) fn open(
    kind: Kind,
    mut file: impl Read,
    body_bytes: impl FnOnce(&Parameters) -> usize,
) -> Result<(Parameters, Zeroizing<Vec<u8>>), Error> {
    let mut bytes: Zeroizing<Vec<u8>> = Zeroizing::new(Vec::with_capacity(FIRST_BYTES));
    let mut read = |count: usize, bytes: &mut Vec<u8>| -> Result<usize, Error> {
        file.by_ref().take(count as u64).read_to_end(bytes).map_err(Error::Read)
    };
    read(LEAD_BYTES, &mut bytes)?;
    let version: u32 = lead(kind, &bytes)?;
    let start: usize = header_bytes(version);
    read(start - LEAD_BYTES, &mut bytes)?;
    let parameters: Parameters = header(kind, version, &bytes)?;
    let end: usize = start + body_bytes(&parameters);
    // One byte more shows whether anything follows.
    read(end - start + DIGEST_BYTES + 1, &mut bytes)?;
    check_length(kind, bytes.len() as u64, (end + DIGEST_BYTES) as u128)?;
    if Sha256::digest(&bytes[..end])[..] != bytes[end..] {
        return Err(FileError::Corrupt(kind, "its checksum is wrong".into()).into());
    }
    bytes.truncate(end);
    bytes.drain(..start);
    Ok((parameters, bytes))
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
        FileError::Truncated { kind, found: bytes.len() as u64, needed: header_bytes(1) as u128 };
    let Some(rest) = bytes.strip_prefix(kind.magic()) else {
        let is_cut: bool = kind.magic().starts_with(bytes);
        return Err(if is_cut {
            truncated
        } else {
            FileError::Kind { expected: kind, found: Kind::of(bytes) }
        });
    };
    match u32::from_le_bytes(*rest.first_chunk::<4>().ok_or(truncated)?) {
        version @ 1..=LATEST_VERSION => Ok(version),
        version => Err(FileError::Version(kind, version)),
    }
}

fn header(kind: Kind, version: u32, bytes: &[u8]) -> Result<Parameters, FileError> {
    check_length(kind, bytes.len() as u64, header_bytes(version) as u128)?;
    let (fields, stated): (&[u8], &[u8]) = bytes[LEAD_BYTES..].split_at(Parameters::bytes(version));
    if fingerprint(fields) != stated {
        return Err(FileError::Corrupt(
            kind,
            "its parameters do not match their fingerprint".into(),
        ));
    }
    let invalid =
        |why: String| FileError::Corrupt(kind, format!("its parameters are invalid ({why})"));
    Parameters::decode(version, fields).map_err(invalid)
}
