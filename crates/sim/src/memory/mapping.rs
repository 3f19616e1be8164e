//! From a core's addresses to DRAMsim3's.
//!
//! DRAMsim3 reads an address as row, rank, bank, channel and column, from the top down.

use ive_config::Mapping;
use ive_isa::Geometry;

use super::devices::{Device, ROW_BITS};

/// log2 of the beats that go to one channel in a turn of the hashed mapping.
const TURN_BITS: u32 = 3;

#[derive(Clone, Copy)]
pub(super) struct Mapper {
    mapping: Mapping,
    page_bits: u32,
    channel_bits: u32,
    /// With the ranks'.
    bank_bits: u32,
}

fn low(value: u64, bits: u32) -> u64 {
    value & ((1 << bits) - 1)
}

impl Mapper {
    pub(super) fn new(mapping: Mapping, device: &Device, channels: usize) -> Self {
        let bank_bits: u32 = device.bank_bits + device.rank_bits;
        Self { mapping, page_bits: device.page_bits, channel_bits: channels.ilog2(), bank_bits }
    }

    /// The channel of the beat at a byte `address`, and its byte address for DRAMsim3.
    #[inline]
    pub(super) fn locate(&self, address: u64) -> (usize, u64) {
        let Self { mapping, page_bits, channel_bits, bank_bits } = *self;
        let (below_bank, beat) = (page_bits + channel_bits, address / Geometry::BEAT_BYTES as u64);
        let mut beat: u64 = low(beat, below_bank + bank_bits + ROW_BITS);
        if mapping == Mapping::Hashed {
            let turn: u64 = low(beat, below_bank) >> TURN_BITS;
            let column: u64 = (turn >> channel_bits) << TURN_BITS | low(beat, TURN_BITS);
            let page: u64 = (beat >> below_bank) << channel_bits | low(turn, channel_bits);
            // The hash is the XOR of the row's digits, each as wide as channel and bank together.
            let (row, width): (u64, u32) =
                (beat >> (below_bank + bank_bits), channel_bits + bank_bits);
            let digits = (0..ROW_BITS).step_by(width as usize).map(|at: u32| low(row >> at, width));
            let hash: u64 = digits.fold(0, |hash: u64, digit: u64| hash ^ digit);
            beat = (page ^ hash) << page_bits | column;
        }
        (low(beat >> page_bits, channel_bits) as usize, beat * Geometry::BEAT_BYTES as u64)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::super::devices::{HBM2, LPDDR4};
    use super::*;

    #[test]
    fn no_two_beats_share_a_place() {
        for (device, channels) in [(&HBM2, 1), (&HBM2, 2), (&HBM2, 8), (&LPDDR4, 2)] {
            for mapping in [Mapping::Plain, Mapping::Hashed] {
                let mapper = Mapper::new(mapping, device, channels);
                let addresses = || (1 << 20..(1 << 20) + (1 << 15)).map(|beat| 64 * beat);
                let places: BTreeSet<u64> = addresses().map(|a| mapper.locate(a).1).collect();
                assert!(places.into_iter().eq(addresses()));
            }
        }
    }

    #[test]
    fn only_the_hash_spreads_a_stride_of_56_pages() {
        let banks = |mapping| {
            let bank =
                |step: u64| Mapper::new(mapping, &HBM2, 2).locate(step * 56 * 2048).1 / 2048 % 32;
            (0..256).map(bank).collect::<BTreeSet<_>>().len()
        };
        assert_eq!((banks(Mapping::Plain), banks(Mapping::Hashed)), (4, 32));
    }
}
