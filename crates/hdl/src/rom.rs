//! A table of constant vectors.

use std::rc::Rc;

use ive_hdl_derive::LogicBlock;
use rust_hdl::prelude::*;

use crate::{Bus, Name, Narrow, Word};

/// `data` is the vector at `address`, in the same cycle.
#[derive(Clone, LogicBlock)]
pub struct Rom {
    name: Name,
    /// Which vector.
    pub address: Narrow<In, 8>,
    /// The vector.
    pub data: Bus<Out>,
    _vectors: Rc<[Vec<u32>]>,
}

impl Rom {
    /// A table of 2^`address_bits` vectors of `lanes` words, each `word(address, lane)`.
    pub fn new(
        name: Name,
        address_bits: usize,
        lanes: usize,
        word: impl Fn(usize, usize) -> u32,
    ) -> Self {
        let vector = |address: usize| (0..lanes).map(|lane: usize| word(address, lane)).collect();
        Self {
            name,
            address: Narrow::with_bits(address_bits),
            data: Bus::new(lanes),
            _vectors: (0..1 << address_bits).map(vector).collect(),
        }
    }
}

impl Logic for Rom {
    fn update(&mut self) {
        let vector: &[u32] = &self._vectors[self.address.val().index()];
        self.data.next = vector.iter().map(|word: &u32| word.to_bits()).collect();
    }

    fn hdl(&self) -> Verilog {
        let mut code: String = "always @(*) case (address)\n".to_owned();
        for (address, vector) in self._vectors.iter().enumerate() {
            let literal = |word: &u32| -> String { format!("{}'h{word:07x}", Word::BITS) };
            let words: Vec<String> = vector.iter().rev().map(literal).collect();
            code += &format!("  {}'d{address}: words = ", self.address.bits());
            code += &format!("{{{}}};\n", words.join(", "));
        }
        code += "endcase\nassign data = words;";
        Verilog::Wrapper(Wrapper {
            code,
            cores: format!("reg [{}:0] words;", self.data.bits() - 1),
        })
    }
}
