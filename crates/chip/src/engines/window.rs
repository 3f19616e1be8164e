//! A shifter of whole words.

use ive_hdl::prelude::*;

/// The lanes of `x` from `offset` up, with zeros beyond its end, in the same cycle.
///
/// The longest shift comes first, so each stage keeps only the lanes that later ones can reach.
#[derive(Clone, LogicBlock)]
pub(super) struct Window {
    name: Name,
    /// The first lane to take.
    pub(super) offset: Narrow<In, 8>,
    /// The lanes to take from.
    pub(super) x: Bus<In>,
    /// Those that are taken.
    pub(super) y: Bus<Out>,
    top: Param,
    widths: Vec<Param>,
    stages: Vec<Bus<Local>>,
}

impl Window {
    pub(super) fn new(from: usize, to: usize) -> Self {
        let bits: usize = clog2(from);
        let widths: Vec<Param> =
            Param::table(bits + 1, |done: usize| from.min(to + (from >> done) - 1));
        build!(Self {
            name: Name::new(format!("window_{to}_of_{from}"), "The lanes of x from offset up."),
            offset: Narrow::with_bits(bits),
            x: Bus::new(from),
            y: Bus::new(to),
            top: Param::new(bits - 1),
            stages: widths.iter().map(|width: &Param| Bus::new(width.val())).collect(),
            widths;
        })
    }
}

impl Logic for Window {
    #[hdl_gen]
    fn update(&mut self) {
        self.stages[0].next = self.x.val();
        for s in 0..(self.stages.len() - 1) {
            if self.offset.val().get_bit(self.top.val() - s) {
                self.stages[s + 1].next = 0.into();
                for l in 0..self.x.lanes() {
                    if l < self.widths[s + 1].val()
                        && l + (1 << (self.top.val() - s)) < self.widths[s].val()
                    {
                        self.stages[s + 1][l].next =
                            self.stages[s][l + (1 << (self.top.val() - s))].val();
                    }
                }
            } else {
                for l in 0..self.x.lanes() {
                    if l < self.widths[s + 1].val() {
                        self.stages[s + 1][l].next = self.stages[s][l].val();
                    }
                }
            }
        }
        self.y.next = self.stages[self.top.val() + 1].val();
    }
}
