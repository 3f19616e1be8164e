//! The triangles of registers at the edges of a systolic array.

use ive_hdl::prelude::*;

/// Delays each lane by its own number of cycles.
#[derive(Clone, LogicBlock)]
pub(crate) struct Skew {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// The words.
    pub(crate) d: Bus<In>,
    /// The same, each after its lane's delay.
    pub(crate) q: Bus<Out>,
    lane: Vec<Delay<Word>>,
}

impl Skew {
    pub(crate) fn new(name: Name, lanes: usize, cycles: impl Fn(usize) -> usize) -> Self {
        Self {
            name,
            clock: Signal::default(),
            d: Bus::new(lanes),
            q: Bus::new(lanes),
            lane: (0..lanes).map(cycles).map(Delay::new).collect(),
        }
    }
}

impl Logic for Skew {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.lane.len() {
            self.lane[i].clock.next = self.clock.val();
            self.lane[i].d.next = self.d[i].val();
            self.q[i].next = self.lane[i].q.val();
        }
    }
}
