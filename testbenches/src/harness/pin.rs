//! Handles to ports, and the layout of their bits.
//!
//! Verilator keeps a port as a little-endian integer or array of integers, and relies on the bits
//! above its width being zero.

const _: () = assert!(cfg!(target_endian = "little"), "ports are accessed as little-endian bytes");

/// An input port, looked up once so that each access is a plain memory write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Input(pub(super) usize);

/// An output port, looked up once so that each access is a plain memory read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Output(pub(super) usize);

/// Clears the bits of the last byte that lie above a port of `bits` bits.
pub(super) fn trim(bytes: &mut [u8], bits: usize) {
    if let Some(last) = bytes.last_mut() {
        *last &= u8::MAX >> (bits.next_multiple_of(8) - bits);
    }
}

/// Stores the low `width` bits of each word side by side, from bit 0 up. `width` is at most 32.
pub(super) fn pack(bytes: &mut [u8], width: usize, words: &[u32]) {
    let (mut pending, mut held, mut next): (u64, usize, usize) = (0, 0, 0);
    for &word in words {
        pending |= (u64::from(word) & mask(width)) << held;
        held += width;
        if held >= 32 {
            bytes[next..next + 4].copy_from_slice(&(pending as u32).to_le_bytes());
            (pending, held, next) = (pending >> 32, held - 32, next + 4);
        }
    }
    bytes[next..].copy_from_slice(&pending.to_le_bytes()[..held.div_ceil(8)]);
}

/// The first `count` words of `width` bits, which is at most 32.
pub(super) fn unpack(bytes: &[u8], width: usize, count: usize) -> Vec<u32> {
    let word = |index: usize| -> u32 {
        let rest: &[u8] = &bytes[index * width / 8..];
        let window: u64 = match rest.first_chunk::<8>() {
            Some(chunk) => u64::from_le_bytes(*chunk),
            None => rest.iter().rfold(0, |high: u64, &byte: &u8| high << 8 | u64::from(byte)),
        };
        (window >> (index * width % 8) & mask(width)) as u32
    };
    (0..count).map(word).collect()
}

fn mask(width: usize) -> u64 {
    (1 << width) - 1
}
