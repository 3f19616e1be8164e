//! A prepared database's file: a head, then stripes of words, then perhaps the journal of an update
//! that was cut short. What the words mean is each scheme's own.

mod arrangement;
mod group;
mod head;
mod journal;
mod patch;
mod stored;
mod update;
mod write;

pub(crate) use arrangement::{Arrangement, CHECKSUM_BYTES};
pub use arrangement::{Cell, Encoder, Encoders, Source};
pub use group::{Block, GROUP_ROWS, Group, LANES, put, unpack};
pub use stored::Stored;
pub(crate) use stored::corrupt;
pub use update::{Changes, Update};
