//! The chips that share a database.

use ive_isa::Device;

/// One chip or several, each with its memories.
pub trait Systems {
    /// How many there are.
    fn count(&self) -> usize;

    /// Does `work` on each, given its number, and returns the results in order. The calls may overlap.
    fn each<T: Send>(&mut self, work: impl Fn(usize, &mut dyn Device) -> T + Sync) -> Vec<T>;
}

/// They take turns on the caller's thread.
impl<D: Device> Systems for [D] {
    fn count(&self) -> usize {
        self.len()
    }

    fn each<T: Send>(&mut self, work: impl Fn(usize, &mut dyn Device) -> T + Sync) -> Vec<T> {
        self.iter_mut().enumerate().map(|(system, device)| work(system, device)).collect()
    }
}
