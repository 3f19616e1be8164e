//! A reader's view of a file that has a whole journal. The reader may not change the file, so it lays
//! the patches over a copy of each stripe that has any, when it first reads that stripe.

use std::collections::BTreeMap;
use std::fs::File;
use std::io;
use std::ops::Range;
use std::sync::OnceLock;

use ive_pir::Error;
use memmap2::{Mmap, MmapMut, MmapOptions};

use super::{BUFFER_BYTES, Journal, PAGE_BYTES};
use crate::database::positioned::{read_at, write_at};

/// A stripe's changed pages are kept in memory if they take up no more than this.
const MOST_IN_MEMORY: u64 = 8 << 20;

/// A stripe's copy if it needs one, or why there is no room for that.
type Copied = Result<Option<Mmap>, String>;

pub(in crate::database) struct Overlay {
    file: File,
    journal: Journal,
    /// Each stripe's place in the file, and its copy once it is read.
    stripes: BTreeMap<usize, (Range<u64>, OnceLock<Copied>)>,
}

impl Journal {
    /// Reads the file as it will be once this is carried out.
    pub(in crate::database) fn read_over(
        &self,
        file: &File,
        offset: u64,
        bytes: &mut [u8],
    ) -> io::Result<()> {
        read_at(file, offset, bytes).and_then(|()| self.lay_over(file, offset, bytes))
    }

    /// Patches a copy of the file's bytes from `offset` on.
    fn lay_over(&self, file: &File, offset: u64, bytes: &mut [u8]) -> io::Result<()> {
        self.within(file, &(offset..offset + bytes.len() as u64), |at: usize, new: &[u8]| {
            bytes[at..][..new.len()].copy_from_slice(new);
            Ok(())
        })
    }

    /// The bytes of the new head.
    pub(in crate::database) fn head(&self, file: &File) -> io::Result<Vec<u8>> {
        let mut head: Vec<u8> = vec![0; self.head_bytes];
        self.read_over(file, 0, &mut head).map(|()| head)
    }
}

impl Overlay {
    pub(in crate::database) fn new(
        file: File,
        journal: Journal,
        stripes: impl Iterator<Item = (usize, Range<u64>)>,
    ) -> Self {
        let stripes = stripes.map(|(index, place)| (index, (place, OnceLock::new()))).collect();
        Self { file, journal, stripes }
    }

    /// A stripe's bytes, unless they are those in the file.
    pub(in crate::database) fn stripe(&self, index: usize) -> Result<Option<&[u8]>, Error> {
        let (place, copy) = &self.stripes[&index];
        let copy = copy.get_or_init(|| self.copy(place).map_err(|error| error.to_string()));
        copy.as_ref().map(Option::as_deref).map_err(|why: &String| {
            Error::Unsuited(format!(
                "its last update was cut short, and there is no room to read it as it is ({why}); \
                 set TMPDIR to a folder with room, or let any `ive update` tidy it"
            ))
        })
    }

    fn copy(&self, place: &Range<u64>) -> io::Result<Option<Mmap>> {
        let (mut pages, mut counted): (u64, u64) = (0, 0);
        self.journal.within(&self.file, place, |at: usize, new: &[u8]| {
            let [start, end] = [at, at + new.len()].map(|at: usize| place.start + at as u64);
            let end: u64 = end.div_ceil(PAGE_BYTES);
            pages += end.saturating_sub(counted.max(start / PAGE_BYTES));
            counted = end;
            Ok(())
        })?;
        match pages * PAGE_BYTES {
            0 => Ok(None),
            1..=MOST_IN_MEMORY => self.in_memory(place).or_else(|_| self.on_disk(place)).map(Some),
            _ => self.on_disk(place).or_else(|e| self.in_memory(place).map_err(|_| e)).map(Some),
        }
    }

    /// A copy in a temporary file, which takes no memory of the process's own.
    #[expect(unsafe_code, reason = "mapping a file is how a database can exceed the RAM")]
    fn on_disk(&self, place: &Range<u64>) -> io::Result<Mmap> {
        let (file, mut buffer): (File, Vec<u8>) = (tempfile::tempfile()?, vec![0; BUFFER_BYTES]);
        for at in place.clone().step_by(buffer.len()) {
            let length: usize = (place.end - at).min(buffer.len() as u64) as usize;
            read_at(&self.file, at, &mut buffer[..length])?;
            write_at(&file, at - place.start, &buffer[..length])?;
        }
        // SAFETY: the file has no name, so nothing else can change it.
        let mut copy: MmapMut = unsafe { MmapOptions::new().map_mut(&file) }?;
        self.journal.lay_over(&self.file, place.start, &mut copy)?;
        copy.make_read_only()
    }

    /// A private mapping, in which the system copies just the pages that are written. A limit on
    /// memory counts all that is writable, so only a little is at a time.
    #[cfg(target_os = "linux")]
    #[expect(unsafe_code, reason = "memmap2 cannot make only part of a mapping writable")]
    fn in_memory(&self, place: &Range<u64>) -> io::Result<Mmap> {
        /// A multiple of every size of page.
        const STEP: u64 = 1 << 20;
        let mut options: MmapOptions = MmapOptions::new();
        options.offset(place.start).len((place.end - place.start) as usize).no_reserve_swap();
        // SAFETY: as for the file's own mapping. What is written to this one stays in this process.
        let copy: Mmap = unsafe { options.map_copy_read_only(&self.file) }?;
        // SAFETY: it only reads a setting.
        let page: usize = unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as usize;
        for at in place.clone().step_by(STEP as usize) {
            let part: Range<u64> = at..place.end.min(at + STEP);
            let start: usize = copy.as_ptr().addr() + (at - place.start) as usize;
            let allow = |access: libc::c_int| -> io::Result<()> {
                let first = std::ptr::with_exposed_provenance_mut(start - start % page);
                let length: usize = start % page + (part.end - at) as usize;
                // SAFETY: these are whole pages of `copy`, and they stay readable.
                let status: libc::c_int = unsafe { libc::mprotect(first, length, access) };
                if status == 0 { Ok(()) } else { Err(io::Error::last_os_error()) }
            };
            allow(libc::PROT_READ | libc::PROT_WRITE)?;
            self.journal.within(&self.file, &part, |offset: usize, new: &[u8]| {
                let to: *mut u8 = std::ptr::with_exposed_provenance_mut(start + offset);
                // SAFETY: `within` keeps to `part`, which is writable, and nothing borrows `copy`.
                unsafe { to.copy_from_nonoverlapping(new.as_ptr(), new.len()) };
                Ok(())
            })?;
            allow(libc::PROT_READ)?;
        }
        Ok(copy)
    }

    #[cfg(not(target_os = "linux"))]
    fn in_memory(&self, _: &Range<u64>) -> io::Result<Mmap> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
