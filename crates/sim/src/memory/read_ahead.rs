//! An ideal memory that works on its own reads while the bus carries the other's.

use std::collections::VecDeque;

/// One memory's reads. Their data waits in a buffer until its turn on the bus, and the core's limit
/// on the beats in flight is all that bounds that.
#[derive(Clone, Debug, Default)]
pub(super) struct ReadAhead {
    /// For each burst that it has yet to finish: the cycle from which it may, and the beats left.
    waiting: VecDeque<(u64, usize)>,
    buffered: usize,
}

impl ReadAhead {
    pub(super) fn request(&mut self, due: u64, beats: usize) {
        self.waiting.push_back((due, beats));
    }

    /// The first cycle in which it may read a beat.
    pub(super) fn due(&self) -> u64 {
        self.waiting.front().map_or(u64::MAX, |(due, _)| *due)
    }

    /// Reads a beat that is due into the buffer.
    pub(super) fn read(&mut self) {
        (self.waiting[0].1, self.buffered) = (self.waiting[0].1 - 1, self.buffered + 1);
        if self.waiting[0].1 == 0 {
            self.waiting.pop_front();
        }
    }

    /// Takes a beat from the buffer, if it has one.
    pub(super) fn take(&mut self) -> bool {
        self.buffered.checked_sub(1).map(|left: usize| self.buffered = left).is_some()
    }
}
