//! The journal, which makes an update whole or nothing.
//!
//! An update first appends all that it will overwrite the file with, and syncs. Then it overwrites,
//! syncs, and cuts the journal off. So a file with part of a journal is still the old database, and
//! one with a whole journal is the new database once that is laid over it.
//!
//! A journal is its *lead*, then *patches*, then its *seal*. A patch is an offset, a length and that
//! many bytes. The seal is where the journal starts, and the checksum of all before that checksum.

mod apply;
mod overlay;
mod read;
mod write;

pub(super) use apply::Applier;
pub(super) use overlay::Overlay;
pub(super) use read::Journal;
pub(super) use write::Writer;

const MAGIC: &[u8; 8] = b"IVEJRNL\0";
const VERSION: u32 = 1;
const LEAD_BYTES: usize = MAGIC.len() + size_of::<u32>();
const HEADER_BYTES: usize = 2 * size_of::<u64>();
const SEAL_BYTES: usize = size_of::<u64>() + size_of::<u128>();

/// A journal can be as large as its database, so it passes through buffers of this size.
const BUFFER_BYTES: usize = 1 << 16;

/// The least that a system reads, writes or copies of a file.
const PAGE_BYTES: u64 = 4096;

/// Whether `rest`, which follows a database's last stripe, is all or part of a journal.
pub(super) fn could_start(rest: &[u8]) -> bool {
    rest.starts_with(MAGIC) || MAGIC.starts_with(rest)
}
