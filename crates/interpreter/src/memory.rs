//! A memory that stores only what is written.

use std::collections::HashMap;
use std::ops::Range;

const PAGE_BYTES: usize = 1 << 16;

/// One core's memory: any 64-bit address, and zero until written.
#[derive(Clone, Debug, Default)]
pub struct Memory {
    pages: HashMap<u64, Box<[u8]>>,
}

/// For each page that `length` bytes from `address` touch: its number, where in it they start, and
/// which of the bytes they are.
fn pieces(address: u64, length: usize) -> impl Iterator<Item = (u64, usize, Range<usize>)> {
    let mut done: usize = 0;
    std::iter::from_fn(move || {
        let at: u64 = address + done as u64;
        let (page, offset): (u64, usize) = (at / PAGE_BYTES as u64, at as usize % PAGE_BYTES);
        let part: Range<usize> = done..length.min(done + PAGE_BYTES - offset);
        done = part.end;
        (!part.is_empty()).then_some((page, offset, part))
    })
}

impl Memory {
    /// Fills `bytes` from `address`.
    pub fn read(&self, address: u64, bytes: &mut [u8]) {
        for (page, offset, part) in pieces(address, bytes.len()) {
            match self.pages.get(&page) {
                Some(page) => bytes[part.clone()].copy_from_slice(&page[offset..][..part.len()]),
                None => bytes[part].fill(0),
            }
        }
    }

    /// Writes `bytes` from `address`.
    pub fn write(&mut self, address: u64, bytes: &[u8]) {
        for (page, offset, part) in pieces(address, bytes.len()) {
            let page: &mut [u8] =
                self.pages.entry(page).or_insert_with(|| vec![0; PAGE_BYTES].into());
            page[offset..][..part.len()].copy_from_slice(&bytes[part]);
        }
    }
}
