//! The same wires, cut into lanes of another width.

use crate::prelude::*;

/// `y` has the bits of `x`, lowest first, with high bits dropped or zeros added.
#[derive(Clone, LogicBlock)]
pub struct Repack<const FROM: usize, const TO: usize> {
    name: Name,
    /// Lanes of `FROM` bits.
    pub x: Bus<In, Bits<FROM>>,
    /// Lanes of `TO` bits.
    pub y: Bus<Out, Bits<TO>>,
}

impl<const FROM: usize, const TO: usize> Repack<FROM, TO> {
    /// From `from` lanes to `to` lanes.
    pub fn new(from: usize, to: usize) -> Self {
        let name: Name = Name::new(format!("repack_{from}x{FROM}_to_{to}x{TO}"), "Wires only.");
        Self { name, x: Bus::new(from), y: Bus::new(to) }
    }
}

impl<const FROM: usize, const TO: usize> Logic for Repack<FROM, TO> {
    fn update(&mut self) {
        let bit =
            |at: usize| at / FROM < self.x.lanes() && self.x[at / FROM].val().get_bit(at % FROM);
        let lane = |lane: usize| -> Bits<TO> {
            (0..TO).fold(Bits::default(), |value, i| value.replace_bit(i, bit(lane * TO + i)))
        };
        self.y.next = (0..self.y.lanes()).map(lane).collect();
    }

    fn hdl(&self) -> ast::Verilog {
        use ast::VerilogExpression::{Cast, Signal};
        let x: ast::VerilogExpression = Cast(Box::new(Signal("x".into())), self.y.lanes() * TO);
        ast::Verilog::Combinatorial(vec![ast::VerilogStatement::Assignment(Signal("y".into()), x)])
    }
}
