//! When a memory moves, as apart from what it moves.

use ive_config::Config;
use ive_sim::{HostTraffic, Moves, Port};
use rand_chacha::ChaCha8Rng;

use super::Pace;
use super::erratic::Erratic;
use crate::Error;

/// What the chip offers a memory at the start of a cycle.
#[derive(Clone, Copy)]
pub(super) struct Offers {
    pub(super) takes_read: bool,
    /// A write beat, and whether it is the last of its burst.
    pub(super) write: Option<bool>,
    /// A write burst has its address and all its data, and awaits its response.
    pub(super) has_written: bool,
}

/// The ready signals of the two address channels, and the moves on the other three.
pub(super) struct Decision {
    pub(super) takes_read_address: bool,
    pub(super) takes_write_address: bool,
    pub(super) moves: Moves,
}

pub(super) enum Memory {
    Timed(Box<Port>),
    Erratic(Erratic),
}

impl Memory {
    pub(super) fn new(config: &Config, pace: &Pace, host: HostTraffic) -> Result<Self, Error> {
        Ok(match pace {
            Pace::Timed(lpddr) => Self::Timed(Box::new(Port::with_pages(config, *lpddr, host)?)),
            Pace::Erratic => Self::Erratic(Erratic::default()),
        })
    }

    /// How many of the host's beats it has taken by `cycle`.
    pub(super) fn host_beats(&self, cycle: u64) -> u64 {
        match self {
            Self::Timed(port) => port.host().moved_beats(),
            Self::Erratic(_) => cycle,
        }
    }

    pub(super) fn announce_write(&mut self, address: u64) {
        if let Self::Timed(port) = self {
            port.announce_write(address);
        }
    }

    pub(super) fn request(
        &mut self,
        cycle: u64,
        address: u64,
        beats: usize,
        id: bool,
        random: &mut ChaCha8Rng,
    ) {
        match self {
            Self::Timed(port) => port.request(cycle, address, beats, id),
            Self::Erratic(erratic) => erratic.request(cycle, beats, id, random),
        }
    }

    pub(super) fn decide(
        &mut self,
        cycle: u64,
        offers: Offers,
        random: &mut ChaCha8Rng,
    ) -> Decision {
        match self {
            Self::Timed(port) => {
                let moves: Moves = port.step(cycle, offers.takes_read, offers.write);
                Decision { takes_read_address: true, takes_write_address: true, moves }
            }
            Self::Erratic(erratic) => erratic.decide(cycle, offers, random),
        }
    }
}
