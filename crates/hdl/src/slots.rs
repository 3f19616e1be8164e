//! A queue's storage. It has no [`Name`](crate::Name), so it prints inside its parent.

use rust_hdl::prelude::*;

use crate::Narrow;
use crate::emit::range;
use crate::net::{Net, Shape};

/// A few words, with one write and one read in each cycle. The read takes no clock.
///
/// It prints as an array, which becomes flip-flops in an ASIC and LUT RAM in an FPGA.
#[derive(Clone, LogicBlock)]
pub(crate) struct Slots<V: Clone + Default + PartialEq> {
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) write: Signal<In, Bit>,
    pub(crate) write_at: Narrow<In, 8>,
    pub(crate) d: Net<In, V>,
    pub(crate) read_at: Narrow<In, 8>,
    pub(crate) q: Net<Out, V>,
    _words: Vec<V>,
}

impl<V: Clone + Default + PartialEq> Slots<V> {
    pub(crate) fn shaped(shape: Shape<V>, depth: usize) -> Self {
        Self {
            clock: Signal::default(),
            write: Signal::default(),
            write_at: Narrow::with_bits(clog2(depth)),
            d: Net::shaped(shape.clone()),
            read_at: Narrow::with_bits(clog2(depth)),
            q: Net::shaped(shape),
            _words: vec![V::default(); depth],
        }
    }
}

impl<V: Clone + Default + PartialEq> Logic for Slots<V> {
    fn update(&mut self) {
        if self.clock.pos_edge() && self.write.val() {
            self._words[self.write_at.val().index()] = self.d.val();
        }
        self.q.next = self._words[self.read_at.val().index()].clone();
    }

    fn hdl(&self) -> Verilog {
        let (word, last): (String, usize) = (range(self.d.bits()), self._words.len() - 1);
        Verilog::Wrapper(Wrapper {
            cores: format!(
                "(* ram_style = \"distributed\" *) reg {word}`words` [0:{last}];\nwire {word}`q`;"
            ),
            code: "always @(posedge `clock`) if (`write`) `words`[`write_at`] <= `d`;\n\
                   assign `q` = `words`[`read_at`];"
                .to_owned(),
        })
    }
}
