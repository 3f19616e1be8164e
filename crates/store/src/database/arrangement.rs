//! Between a database's data and its stripes.

use std::collections::BTreeMap;
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};

use ive_pir::{Error, Layout};

use super::Group;

/// A stripe ends with its checksum, padded so that the next starts a cache line.
pub(crate) const CHECKSUM_BYTES: usize = 64;

/// The least part of the data that can be read back or changed alone.
#[derive(Clone, Debug)]
pub struct Cell {
    /// The stripe that holds it.
    pub stripe: usize,
    /// Which of that stripe's cells it is.
    pub place: usize,
    /// Its bytes of the data.
    pub data: Range<u64>,
}

/// Where a scheme's data lies in the stripes.
pub(crate) trait Arrangement: Send + Sync + UnwindSafe + RefUnwindSafe {
    fn count(&self) -> usize;

    /// Those that the file has, in its order. Only a part of a database lacks any.
    fn stored(&self) -> Vec<usize> {
        (0..self.count()).collect()
    }

    /// Whether the file has this stripe's words.
    fn serves(&self, _stripe: usize) -> bool {
        true
    }

    /// Whether it has the words of any of these bytes of the data.
    fn serves_some(&self, _layout: &Layout, _data: Range<u64>) -> bool {
        true
    }

    /// The other stripes that these share a record with, and which bytes of each slot that record
    /// has there. A cell of such a stripe has its slot's number for its place.
    fn margins(&self, _layout: &Layout, _stripes: &Range<usize>) -> BTreeMap<usize, Range<u64>> {
        BTreeMap::new()
    }

    /// The length of all the stripes, with their checksums.
    fn total_bytes(&self) -> u128;

    /// The place of a stripe's groups among those bytes. Its checksum follows them.
    fn bytes(&self, stripe: usize) -> Range<usize>;

    /// The layout's columns that a stripe has words of.
    fn columns(&self, stripe: usize) -> Range<usize>;

    /// The cell with the data's byte at `offset`.
    fn cell(&self, layout: &Layout, offset: u64) -> Cell;
}

/// Reads some bytes of the data.
pub type Source<'a> = dyn FnMut(Range<u64>) -> Result<Vec<u8>, Error> + 'a;

/// The way there, which takes a server's arithmetic.
pub trait Encoder {
    /// About the memory that filling a stripe takes, beside the stripe.
    fn working_bytes(&self) -> u64;

    /// Fills a stripe, whose groups are zeros.
    fn fill(&self, stripe: usize, data: &mut Source, groups: &mut [Group]) -> Result<(), Error>;
}

/// A server that has an [`Encoder`] for each scheme with files.
pub trait Encoders {
    /// That for a database of this layout and version.
    fn encoder(layout: &Layout, version: u32) -> Box<dyn Encoder>;
}
