//! The modular multiplier.

use ive_config::{Chip, Multiplier, Reducer};
use ive_hdl::prelude::*;

use crate::Prime;
use crate::generic_reduce::GenericReduce;
use crate::product::{self, PlainProduct, TreeProduct, Wide};
use crate::reduce::Reduce;

/// `y` = Σ `a`·`b`·R^-1 mod q over one or two lanes, one result a cycle.
///
/// Its first cycle has no time to spare, so drive `a` and `b` straight from registers. `y` is a register.
#[derive(Clone, LogicBlock)]
pub struct ModMul {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Selects q.
    pub prime: Signal<In, Prime>,
    /// Residues.
    pub a: Bus<In>,
    /// Residues, [recoded](crate::recode).
    pub b: Bus<In>,
    /// The result.
    pub y: Signal<Out, Word>,
    /// The prime of `y`.
    pub y_prime: Signal<Out, Prime>,
    // One of these two is empty.
    tree: Vec<TreeProduct>,
    plain: Vec<PlainProduct>,
    product: Signal<Local, Wide>,
    product_prime: Delay<Prime>,
    // And one of these.
    special: Vec<Reduce>,
    generic: Vec<GenericReduce>,
}

impl ModMul {
    /// Cycles from the operands to `y`.
    pub const LATENCY: usize = product::LATENCY + Reduce::LATENCY;

    /// A multiplier of `terms` products, 1 or 2, which share one reduction.
    pub fn new(terms: usize, chip: &Chip) -> Self {
        assert!((1..=2).contains(&terms), "{terms} products would overflow the reducer");
        let is_tree: bool = chip.multiplier == Multiplier::Tree;
        let is_special: bool = chip.reducer == Reducer::Special;
        let summary: &str = "y = (the sum over the lanes of a * b) / 2^30 mod q; b is recoded.";
        Self {
            name: Name::new(format!("mod_mul_{terms}"), summary),
            clock: Signal::default(),
            prime: Signal::default(),
            a: Bus::new(terms),
            b: Bus::new(terms),
            y: Signal::default(),
            y_prime: Signal::default(),
            tree: is_tree.then(|| TreeProduct::new(terms)).into_iter().collect(),
            plain: (!is_tree).then(|| PlainProduct::new(terms)).into_iter().collect(),
            product: Signal::default(),
            product_prime: Delay::new(product::LATENCY),
            special: is_special.then(Reduce::default).into_iter().collect(),
            generic: (!is_special).then(GenericReduce::default).into_iter().collect(),
        }
    }
}

impl Logic for ModMul {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, product_prime);
        for i in 0..self.tree.len() {
            self.tree[i].clock.next = self.clock.val();
            self.tree[i].a.next = self.a.val();
            self.tree[i].b.next = self.b.val();
            self.product.next = self.tree[i].y.val();
        }
        for i in 0..self.plain.len() {
            self.plain[i].clock.next = self.clock.val();
            self.plain[i].a.next = self.a.val();
            self.plain[i].b.next = self.b.val();
            self.product.next = self.plain[i].y.val();
        }
        self.product_prime.d.next = self.prime.val();
        for i in 0..self.special.len() {
            self.special[i].clock.next = self.clock.val();
            self.special[i].prime.next = self.product_prime.q.val();
            self.special[i].t.next = self.product.val();
            self.y.next = self.special[i].y.val();
            self.y_prime.next = self.special[i].y_prime.val();
        }
        for i in 0..self.generic.len() {
            self.generic[i].clock.next = self.clock.val();
            self.generic[i].prime.next = self.product_prime.q.val();
            self.generic[i].t.next = self.product.val();
            self.y.next = self.generic[i].y.val();
            self.y_prime.next = self.generic[i].y_prime.val();
        }
    }
}
