//! The one memory primitive.

use std::collections::HashMap;

use ive_hdl_derive::LogicBlock;
use rust_hdl::prelude::*;

use crate::{Bus, Lanes, Name, Narrow, Word};

/// A single-port memory of vectors: one read or one write a cycle.
///
/// `read_data` holds the vector in the cycle after a read and is undefined at other times. It
/// prints as a behavioural module, `ive_sram_<depth>x<bits>`, which synthesis replaces with macros.
#[derive(Clone, LogicBlock)]
pub struct Sram {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Access the memory in this cycle.
    pub enable: Signal<In, Bit>,
    /// The access is a write.
    pub write: Signal<In, Bit>,
    /// Which vector.
    pub address: Narrow<In, 16>,
    /// The vector to write.
    pub write_data: Bus<In>,
    /// The vector that was read.
    pub read_data: Bus<Out>,
    _depth: usize,
    _vectors: HashMap<usize, Lanes>,
}

impl Sram {
    /// Cycles from a read to its data.
    pub const LATENCY: usize = 1;

    /// A memory of `depth` vectors of `lanes` words.
    pub fn new(depth: usize, lanes: usize) -> Self {
        let name: String = format!("sram_{depth}x{}", lanes * Word::BITS);
        Self {
            name: Name::new(name, "Single-port memory. Data follows a read by one cycle."),
            clock: Signal::default(),
            enable: Signal::default(),
            write: Signal::default(),
            address: Narrow::with_bits(clog2(depth)),
            write_data: Bus::new(lanes),
            read_data: Bus::new(lanes),
            _depth: depth,
            _vectors: HashMap::new(),
        }
    }

    /// The depth and the bits of the memory that prints as `module`, if one does.
    pub fn shape(module: &str) -> Option<(usize, usize)> {
        let (depth, bits): (&str, &str) = module.strip_prefix("ive_sram_")?.split_once('x')?;
        Some((depth.parse().ok()?, bits.parse().ok()?))
    }
}

impl Logic for Sram {
    fn update(&mut self) {
        if self.clock.pos_edge() && self.enable.val() {
            let address: usize = self.address.val().index();
            if self.write.val() {
                self._vectors.insert(address, self.write_data.val());
            } else {
                self.read_data.next = self._vectors.get(&address).cloned().unwrap_or_default();
            }
        }
    }

    fn hdl(&self) -> Verilog {
        let (top, last): (usize, usize) = (self.read_data.bits() - 1, self._depth - 1);
        Verilog::Wrapper(Wrapper {
            cores: format!("reg [{top}:0] vectors [0:{last}];\nreg [{top}:0] fetched;"),
            code: "always @(posedge clock) if (enable && write) vectors[address] <= write_data;\n\
                   always @(posedge clock) if (enable && !write) fetched <= vectors[address];\n\
                   assign read_data = fetched;"
                .to_owned(),
        })
    }
}
