//! One of several files that share a database's columns, for a cluster.
//!
//! A part has the stripes of its own columns. Where a table's bucket reaches beyond them, it also
//! keeps the rest of that bucket as plain bytes, so that it can make an update alone.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use ive_pir::{Error, Layout};

use super::{Arrangement, CHECKSUM_BYTES, Cell, Encoder, Group, Source};

/// The version of a part's file, whatever that of its parameters.
pub(crate) const PART_VERSION: u32 = 7;

const MOST_PARTS: u32 = 1024;

/// Which part of how many. It is written as `2/3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Part {
    number: u32,
    count: u32,
}

impl Part {
    /// All of a database.
    pub const WHOLE: Self = Self { number: 1, count: 1 };

    /// Part `number`, from 1, of `count`.
    pub fn new(number: u32, count: u32) -> Option<Self> {
        ((1..=count).contains(&number) && count <= MOST_PARTS).then_some(Self { number, count })
    }

    /// From 1.
    pub fn number(self) -> u32 {
        self.number
    }

    /// How many there are.
    pub fn count(self) -> u32 {
        self.count
    }

    /// Its stripes in each plane: those nearest to an equal share of the columns.
    pub(super) fn stripes(self, whole: &dyn Arrangement, layout: &Layout) -> Range<usize> {
        let (width, count): (usize, usize) = (whole.columns(0).len(), self.count as usize);
        let edge = |before: u32| match before as usize {
            all if all == count => layout.columns().div_ceil(width),
            before => (before * layout.columns() / count + width / 2) / width,
        };
        edge(self.number - 1)..edge(self.number)
    }
}

impl fmt::Display for Part {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}/{}", self.number, self.count)
    }
}

impl FromStr for Part {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let parse = || -> Option<Self> {
            let (number, count): (&str, &str) = text.split_once('/')?;
            Self::new(number.trim().parse().ok()?, count.trim().parse().ok()?)
        };
        parse().ok_or(format!("use I/K, such as 1/2, with I from 1 to K and K up to {MOST_PARTS}"))
    }
}

/// The bytes of each slot that a part keeps plain, by the stripe that they belong to.
#[derive(Default)]
pub(super) struct Margins(BTreeMap<usize, Range<u64>>);

impl Margins {
    /// Where a slot's bytes start in one of them. They follow each other with no gap.
    pub(super) fn offset(&self, stripe: usize, slot: usize) -> usize {
        let Range { start, end } = self.0[&stripe];
        slot * (end - start) as usize
    }

    fn data(layout: &Layout, within: &Range<u64>, slot: usize) -> Range<u64> {
        let Range { start, end } = layout.slot_range(slot);
        end.min(start + within.start)..end.min(start + within.end)
    }
}

/// The stripes in a part's file: its own, plane by plane, and then its margins. They keep the
/// numbers that they have in the whole.
pub(super) struct Held {
    whole: Box<dyn Arrangement>,
    /// Its own, in the first plane.
    own: Range<usize>,
    per_plane: usize,
    slots: usize,
    pub(super) margins: Margins,
}

impl Held {
    pub(super) fn new(
        whole: Box<dyn Arrangement>,
        layout: &Layout,
        own: Range<usize>,
        is_table: bool,
    ) -> Self {
        let needs_margins: bool = is_table && !own.is_empty();
        let margins = if needs_margins { whole.margins(layout, &own) } else { BTreeMap::new() };
        let (per_plane, slots) = (whole.count() / layout.planes(), layout.slots() as usize);
        Self { whole, own, per_plane, slots, margins: Margins(margins) }
    }

    /// The bytes of the whole's first plane that it has.
    fn span(&self) -> Range<usize> {
        if self.own.is_empty() {
            return 0..0;
        }
        let [first, last] = [self.own.start, self.own.end - 1].map(|own| self.whole.bytes(own));
        first.start..last.end + CHECKSUM_BYTES
    }

    fn planes(&self) -> usize {
        self.whole.count() / self.per_plane
    }

    fn margin_bytes(&self, stripe: usize) -> usize {
        self.margins.offset(stripe, self.slots).next_multiple_of(size_of::<Group>())
    }

    /// The length of all that comes before this margin.
    fn before_margin(&self, stripe: usize) -> u128 {
        let margins = self.margins.0.range(..stripe);
        let margins = margins.map(|(own, _)| (self.margin_bytes(*own) + CHECKSUM_BYTES) as u128);
        self.planes() as u128 * self.span().len() as u128 + margins.sum::<u128>()
    }
}

impl Arrangement for Held {
    fn count(&self) -> usize {
        self.whole.count()
    }

    fn stored(&self) -> Vec<usize> {
        let of_plane = |plane: usize| self.own.clone().map(move |own| plane * self.per_plane + own);
        (0..self.planes()).flat_map(of_plane).chain(self.margins.0.keys().copied()).collect()
    }

    fn serves(&self, stripe: usize) -> bool {
        self.own.contains(&(stripe % self.per_plane))
    }

    fn serves_some(&self, layout: &Layout, Range { mut start, end }: Range<u64>) -> bool {
        while start < end {
            let cell: Cell = self.whole.cell(layout, start);
            if self.serves(cell.stripe) {
                return true;
            }
            start = cell.data.end;
        }
        false
    }

    fn total_bytes(&self) -> u128 {
        self.before_margin(usize::MAX)
    }

    fn bytes(&self, stripe: usize) -> Range<usize> {
        if self.margins.0.contains_key(&stripe) {
            let start: usize = self.before_margin(stripe) as usize;
            return start..start + self.margin_bytes(stripe);
        }
        let (span, own) = (self.span(), self.whole.bytes(stripe % self.per_plane));
        let start: usize = stripe / self.per_plane * span.len() + own.start - span.start;
        start..start + own.len()
    }

    fn columns(&self, stripe: usize) -> Range<usize> {
        self.whole.columns(stripe)
    }

    fn cell(&self, layout: &Layout, offset: u64) -> Cell {
        let cell: Cell = self.whole.cell(layout, offset);
        match self.margins.0.get(&cell.stripe) {
            Some(within) => Cell { data: Margins::data(layout, within, cell.place), ..cell },
            None => cell,
        }
    }
}

/// A scheme's encoder, which also fills margins.
pub(super) struct WithMargins {
    pub(super) encoder: Box<dyn Encoder>,
    pub(super) margins: Margins,
    pub(super) layout: Layout,
}

impl Encoder for WithMargins {
    fn working_bytes(&self) -> u64 {
        self.encoder.working_bytes()
    }

    fn fill(&self, stripe: usize, data: &mut Source, groups: &mut [Group]) -> Result<(), Error> {
        let Some(within) = self.margins.0.get(&stripe) else {
            return self.encoder.fill(stripe, data, groups);
        };
        for slot in 0..self.layout.slots() as usize {
            let bytes: Vec<u8> = data(Margins::data(&self.layout, within, slot))?;
            groups.as_flattened_mut()[self.margins.offset(stripe, slot)..][..bytes.len()]
                .copy_from_slice(&bytes);
        }
        Ok(())
    }
}
