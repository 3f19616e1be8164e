//! A batch as memory images in a folder, for a host that is not written in Rust.
//! `docs/integration.md` describes the files.

mod dump;
mod export;
mod headers;
mod manifest;
mod recorder;
mod stamp;
mod words;

pub(crate) use dump::read_replies;
pub(crate) use export::{Format, export};
pub(crate) use manifest::Manifest;

const BEAT: usize = ive_isa::Geometry::BEAT_BYTES;

/// A beat as `$readmemh` takes it: the byte at the highest address first.
fn hexadecimal(beat: &[u8]) -> String {
    let digit = |nibble: u8| char::from(b"0123456789abcdef"[usize::from(nibble)]);
    beat.iter().rev().flat_map(|byte: &u8| [digit(byte >> 4), digit(byte & 15)]).collect()
}
