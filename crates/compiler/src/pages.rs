//! Which of a core's addresses are in the LPDDR.

use std::ops::Range;

use ive_config::{Config, Memory, Overflow};
use serde::{Deserialize, Serialize};

/// The part of a core's database that is in the LPDDR. Every other address is in the HBM.
///
/// A program reads the database from start to end, so the two memories work at once only if they
/// take turns. They do so by pages of 4 KB, which no burst crosses: of the first p pages from
/// `start`, ⌊p · `share` / 1024⌋ are in the LPDDR.
///
/// ```
/// let pages = ive_compiler::LpddrPages::split(0..1 << 20, 256);
/// assert_eq!(pages.bytes(), 1 << 18);
/// // Every fourth page is there, and each memory's addresses have no gaps.
/// assert_eq!([3, 4, 7].map(|page| pages.locate(page << 12)), [(true, 0), (false, 3 << 12), (true, 1 << 12)]);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LpddrPages {
    /// The first address that may be in the LPDDR.
    pub start: u64,
    /// The first address after those.
    pub end: u64,
    /// How many of every [`ALL`](Self::ALL) pages between them are.
    pub share: u64,
}

const PAGE: u64 = LpddrPages::PAGE_BYTES;

impl LpddrPages {
    /// The bytes of a page.
    pub const PAGE_BYTES: u64 = 4096;
    /// The share that is every page.
    pub const ALL: u64 = 1024;
    /// Everything is in the HBM.
    pub const NONE: Self = Self { start: 0, end: 0, share: 0 };

    /// All of these bytes, wherever their pages start.
    pub fn whole(Range { start, end }: Range<u64>) -> Self {
        if start < end { Self { start, end, share: Self::ALL } } else { Self::NONE }
    }

    /// A share of the pages that lie wholly within `bytes`, or all the bytes from [`ALL`](Self::ALL) up.
    pub fn split(bytes: Range<u64>, share: u64) -> Self {
        if share >= Self::ALL {
            return Self::whole(bytes);
        }
        let (start, end) = (bytes.start.next_multiple_of(PAGE), bytes.end / PAGE * PAGE);
        if start < end && share > 0 { Self { start, end, share } } else { Self::NONE }
    }

    /// What of `database` the HBM has no room for, in a core whose memory ends at `top`.
    pub(crate) fn overflow(config: &Config, database: Range<u64>, top: u64) -> Self {
        let excess: u64 = top.saturating_sub(core_capacity(config, config.hbm()));
        let Self { start, end, .. } = Self::split(database.clone(), 1);
        let share: u64 = match config.database().overflow {
            _ if excess == 0 => 0,
            Overflow::Split if start < end => {
                (excess.div_ceil(PAGE) * Self::ALL).div_ceil((end - start) / PAGE)
            }
            _ => Self::ALL,
        };
        Self::split(database, share)
    }

    /// Whether everything is in the HBM.
    pub fn is_empty(&self) -> bool {
        self.share == 0
    }

    /// Whether the memories take turns.
    pub fn is_split(&self) -> bool {
        (1..Self::ALL).contains(&self.share)
    }

    /// The count of bytes in the LPDDR.
    pub fn bytes(&self) -> u64 {
        self.bytes_below(self.end)
    }

    /// The count of those whose addresses are lower than this.
    pub fn bytes_below(&self, address: u64) -> u64 {
        let offset: u64 = address.min(self.end).saturating_sub(self.start);
        let [before, through] =
            [0, 1].map(|more: u64| (offset / PAGE + more) * self.share / Self::ALL);
        before * PAGE + (through - before) * (offset % PAGE)
    }

    /// Whether an address is in the LPDDR, and its address in its own memory. Where the memories take
    /// turns, each closes up the gaps that the other leaves. Otherwise addresses stay as they are.
    #[inline]
    pub fn locate(&self, address: u64) -> (bool, u64) {
        if !self.is_split() {
            return ((self.start..self.end).contains(&address), address);
        }
        let below: u64 = self.bytes_below(address);
        let is_lpddr: bool = self.bytes_below(address + 1) > below;
        (is_lpddr, if is_lpddr { below } else { address - below })
    }
}

/// One core's share of a memory, in bytes.
pub(crate) fn core_capacity(config: &Config, memory: &Memory) -> u64 {
    ((memory.capacity_gib as u64) << 30) / config.chip().cores as u64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_memory_is_filled_from_zero_with_no_gap_and_by_the_manuals_rule() {
        for share in [1, 255, 256, 700, 1023] {
            let pages = LpddrPages::split(3 * PAGE + 448..2100 * PAGE + 64, share);
            let mut filled = [0, 0];
            for page in 0..2110 {
                let is_lpddr =
                    (4..2100).contains(&page) && (page - 4) * share % 1024 + share >= 1024;
                let own = &mut filled[usize::from(is_lpddr)];
                for offset in [0, 64, PAGE - 1] {
                    assert_eq!(pages.locate(page * PAGE + offset), (is_lpddr, *own + offset));
                }
                *own += PAGE;
            }
            assert_eq!(pages.bytes(), filled[1]);
        }
    }

    #[test]
    fn the_hbm_is_never_overfilled_and_keeps_all_but_a_thousandth_of_what_it_could() {
        let config = Config::load("lean", &[] as &[&str]).unwrap();
        let (room, start) = (core_capacity(&config, config.hbm()), 448_000_000);
        assert!(LpddrPages::overflow(&config, start..room - 999, room).is_empty());
        for top in [room + 1, room + PAGE + 1, room * 9 / 8, 5 * room] {
            let kept = top - LpddrPages::overflow(&config, start..top - 999, top).bytes();
            assert!(kept <= room && kept > room - top / 1000, "{top}");
        }
    }
}
