//! The modular multiplier.

use ive_config::{Chip, Multiplier, PRIMES, Reducer};
use ive_hdl::prelude::*;

use crate::generic_reduce::GenericReduce;
use crate::product::{self, PlainProduct, TreeProduct, Wide};
use crate::reduce::Reduce;
use crate::shift_add::Number;
use crate::shift_reduce::ShiftReduce;
use crate::{Prime, Primes};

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
    /// The lanes that each of the products sums.
    share: Param,
    // One of these two is empty.
    tree: Vec<TreeProduct>,
    plain: Vec<PlainProduct>,
    product: Number<Local>,
    product_prime: Delay<Prime>,
    // Only one of these is not.
    special: Vec<Reduce>,
    generic: Vec<GenericReduce>,
    shifting: Vec<ShiftReduce>,
}

impl ModMul {
    /// Cycles from the operands to `y`.
    pub const LATENCY: usize = product::LATENCY + Reduce::LATENCY;

    /// A multiplier of `terms` products, 1 or 2, which share one reduction.
    pub fn new(terms: usize, chip: &Chip) -> Self {
        Self::for_primes(terms, chip, &Primes::default())
    }

    /// The same for these primes, with only the rows and the reducer that they need. `b` is recoded
    /// in the form that [`Primes::recoding`] gives.
    ///
    /// # Panics
    /// If `chip` asks for the generic reducer, and the primes are not the chip's.
    pub fn for_primes(terms: usize, chip: &Chip, primes: &Primes) -> Self {
        assert!((1..=2).contains(&terms), "{terms} products would overflow the reducer");
        let is_tree: bool = chip.multiplier == Multiplier::Tree;
        let is_generic: bool = chip.reducer == Reducer::Generic;
        assert!(!is_generic || primes.moduli() == PRIMES, "the generic reducer has a fixed table");
        let is_special: bool = !is_generic && primes.are_special();
        // Two products of large residues may overflow a tree, so each has its own.
        let (count, share): (usize, usize) =
            if primes.are_large() { (terms, 1) } else { (1, terms) };
        let t_bits: usize = if primes.are_special() { Wide::BITS } else { primes.sum_bits(terms) };
        let summary: &str = "y = (the sum over the lanes of a * b) / 2^30 mod q; b is recoded.";
        Self {
            name: Name::new(format!("mod_mul_{terms}"), summary),
            clock: Signal::default(),
            prime: Signal::default(),
            a: Bus::new(terms),
            b: Bus::new(terms),
            y: Signal::default(),
            y_prime: Signal::default(),
            share: Param::new(share),
            tree: (0..count).filter(|_| is_tree).map(|_| TreeProduct::new(share, primes)).collect(),
            plain: (0..count)
                .filter(|_| !is_tree)
                .map(|_| PlainProduct::new(share, primes))
                .collect(),
            product: Number::with_bits(t_bits),
            product_prime: Delay::new(product::LATENCY),
            special: is_special.then(|| Reduce::new(primes)).into_iter().collect(),
            generic: is_generic.then(GenericReduce::default).into_iter().collect(),
            shifting: (!primes.are_special())
                .then(|| ShiftReduce::new(terms, primes))
                .into_iter()
                .collect(),
        }
    }
}

impl Logic for ModMul {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, product_prime);
        self.product.next = 0.into();
        for i in 0..self.tree.len() {
            self.tree[i].clock.next = self.clock.val();
            for l in 0..self.share.val() {
                self.tree[i].a[l].next = self.a[i * self.share.val() + l].val();
                self.tree[i].b[l].next = self.b[i * self.share.val() + l].val();
            }
            self.product.next = self.product.val() + self.tree[i].y.val().get_bits::<64>(0);
        }
        for i in 0..self.plain.len() {
            self.plain[i].clock.next = self.clock.val();
            for l in 0..self.share.val() {
                self.plain[i].a[l].next = self.a[i * self.share.val() + l].val();
                self.plain[i].b[l].next = self.b[i * self.share.val() + l].val();
            }
            self.product.next = self.product.val() + self.plain[i].y.val().get_bits::<64>(0);
        }
        self.product_prime.d.next = self.prime.val();
        for i in 0..self.special.len() {
            self.special[i].clock.next = self.clock.val();
            self.special[i].prime.next = self.product_prime.q.val();
            self.special[i].t.next = self.product.val().get_bits::<56>(0);
            self.y.next = self.special[i].y.val();
            self.y_prime.next = self.special[i].y_prime.val();
        }
        for i in 0..self.generic.len() {
            self.generic[i].clock.next = self.clock.val();
            self.generic[i].prime.next = self.product_prime.q.val();
            self.generic[i].t.next = self.product.val().get_bits::<56>(0);
            self.y.next = self.generic[i].y.val();
            self.y_prime.next = self.generic[i].y_prime.val();
        }
        for i in 0..self.shifting.len() {
            self.shifting[i].clock.next = self.clock.val();
            self.shifting[i].prime.next = self.product_prime.q.val();
            self.shifting[i].t.next = self.product.val();
            self.y.next = self.shifting[i].y.val();
            self.y_prime.next = self.shifting[i].y_prime.val();
        }
    }
}
