//! The *critical chain*: the events of a run that each waited for the one before, from its start
//! to its end.
//!
//! Every event has a [`Trace`], which says what each cycle of the chain up to it was spent on. An
//! event takes the trace of whatever it waited for last, and adds the cycles since. So the run's
//! last event accounts for all of its cycles. Nothing here has any effect on timing.

mod bus;
mod order;
mod rivals;

use std::ops::{Add, Index, IndexMut};

use crate::{Resource, Shares};
pub(crate) use bus::Bus;
pub(crate) use order::{Launch, Order};

/// Cycles, by their cause.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Causes([f64; Resource::ALL.len()]);

impl Causes {
    pub(crate) fn only(cause: Resource, cycles: u64) -> Self {
        let mut causes: Self = Self::default();
        causes[cause] = cycles as f64;
        causes
    }

    /// What these have that `earlier` ones lack. The two chains may have parted a little before the
    /// earlier one ended, so a cause can have shrunk, and then counts as none.
    pub(crate) fn since(self, earlier: Self) -> Self {
        Self(std::array::from_fn(|cause: usize| (self.0[cause] - earlier.0[cause]).max(0.0)))
    }

    /// The same proportions, adding up to `total`.
    pub(crate) fn scaled_to(self, total: f64) -> Self {
        let sum: f64 = self.0.iter().sum();
        if sum > 0.0 { Self(self.0.map(|cycles: f64| cycles / sum * total)) } else { self }
    }

    pub(crate) fn shares(self) -> Shares {
        Resource::ALL.iter().copied().zip(self.scaled_to(1.0).0).collect()
    }

    /// The cause of the most cycles. Of equals it is the first, so a memory comes before the port.
    pub(crate) fn largest(self) -> Resource {
        let with_cycles = Resource::ALL.iter().copied().filter(|cause| self[*cause] > 0.0);
        with_cycles.rev().max_by(|a, b| self[*a].total_cmp(&self[*b])).unwrap_or_default()
    }
}

impl Add for Causes {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(std::array::from_fn(|cause: usize| self.0[cause] + other.0[cause]))
    }
}

impl Index<Resource> for Causes {
    type Output = f64;

    fn index(&self, cause: Resource) -> &f64 {
        &self.0[cause as usize]
    }
}

impl IndexMut<Resource> for Causes {
    fn index_mut(&mut self, cause: Resource) -> &mut f64 {
        &mut self.0[cause as usize]
    }
}

/// An event's cycle, and the causes of all the cycles before it.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Trace {
    at: u64,
    pub(crate) causes: Causes,
}

impl Trace {
    /// The event that follows this one in the cycle `until`, for this `cause`.
    #[inline]
    pub(crate) fn then(mut self, cause: Resource, until: u64) -> Self {
        self.causes[cause] += until.saturating_sub(self.at) as f64;
        self.at = self.at.max(until);
        self
    }

    #[inline]
    pub(crate) fn later<'a>(&'a self, other: &'a Self) -> &'a Self {
        if other.at > self.at { other } else { self }
    }
}
