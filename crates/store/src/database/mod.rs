//! A prepared database's file: a head, then stripes of words, then perhaps the journal of an update
//! that was cut short. What the words mean is each scheme's own.

mod arrangement;
mod group;
mod head;
mod journal;
mod part;
mod positioned;
mod stored;
mod turnstile;
mod update;
mod write;

pub(crate) use arrangement::{Arrangement, CHECKSUM_BYTES};
pub use arrangement::{Cell, Encoder, Encoders, Source};
pub use group::{Block, GROUP_ROWS, Group, LANES, put, unpack};
pub(crate) use part::PART_VERSION;
pub use part::Part;
pub use stored::Stored;
pub(crate) use stored::corrupt;
pub use turnstile::let_updates_pass;
pub use update::{
    Changes, Committed, Editor, Editors, NewStripe, OldStripe, Refusal, Staged, Update,
};
