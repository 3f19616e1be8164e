//! Carrying out a whole journal.

use std::fs::File;
use std::io;
use std::ops::Range;

use super::read::{Piece, each_piece};
use super::{BUFFER_BYTES, PAGE_BYTES};
use crate::database::positioned::{read_at, write_at};

/// All the memory that it takes, so that an update can have that before it commits.
pub(in crate::database) struct Applier {
    input: Vec<u8>,
    window: Vec<u8>,
}

impl Applier {
    pub(in crate::database) fn new() -> Self {
        Self { input: vec![0; BUFFER_BYTES], window: vec![0; BUFFER_BYTES] }
    }

    /// Overwrites `file` with its `patches`, and cuts it to `length`. It may be done again after a crash.
    ///
    /// Patches that are under a page apart are written together, with the old bytes between them.
    pub(in crate::database) fn apply(
        &mut self,
        file: &File,
        length: u64,
        patches: Range<u64>,
    ) -> io::Result<()> {
        let Self { input, window } = self;
        // The part of the file that is to be written from the window, and whether the rest of the
        // window has been read.
        let (mut held, mut is_read): (Range<u64>, bool) = (0..0, false);
        let write = |held: &Range<u64>, window: &[u8]| {
            write_at(file, held.start, &window[..(held.end - held.start) as usize])
        };
        each_piece(file, patches, input, |Piece { offset, bytes, .. }| {
            let end: u64 = offset + bytes.len() as u64;
            let is_near: bool = (held.end..held.end + PAGE_BYTES).contains(&offset);
            if !is_near || end - held.start > BUFFER_BYTES as u64 {
                write(&held, window)?;
                (held, is_read) = (offset..offset, false);
            } else if offset > held.end && !is_read {
                let last: usize = (length - held.start).min(BUFFER_BYTES as u64) as usize;
                read_at(file, held.end, &mut window[(held.end - held.start) as usize..last])?;
                is_read = true;
            }
            window[(offset - held.start) as usize..][..bytes.len()].copy_from_slice(bytes);
            held.end = end;
            Ok(())
        })?;
        write(&held, window)?;
        file.sync_data()?;
        file.set_len(length).and_then(|()| file.sync_all())
    }
}
