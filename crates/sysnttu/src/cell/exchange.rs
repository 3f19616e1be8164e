//! The registers that `chip.exchange = "registered"` adds to a butterfly.
//!
//! The wires from one column of butterflies to the next, the *exchange*, span half the array's
//! height. A register between them and the butterfly's adders gives them a cycle of their own. The
//! adders come last in a Cooley–Tukey butterfly, and first in a Gentleman–Sande one.

use ive_config::{Chip, Exchange};
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_modarith::Prime;

use super::{Cell, Role, Wiring};

/// Each has one register or none.
#[derive(Clone, LogicGroup)]
pub(super) struct Registers {
    /// Ends the cycle that the long wires from the previous column take.
    entering: Vec<Delay<Lanes>>,
    entering_prime: Vec<Delay<Prime>>,
    /// Starts the cycle that the long wires to the next column take.
    leaving: Vec<Delay<Lanes>>,
}

impl Registers {
    pub(super) fn new(role: Role, chip: &Chip) -> Self {
        let (entering, leaving): (usize, usize) = role.exchange_registers(chip);
        Self {
            entering: vec![Delay::vector(role.words(), 1); entering],
            entering_prime: vec![Delay::default(); entering],
            leaving: vec![Delay::vector(role.words(), 1); leaving],
        }
    }
}

impl Role {
    /// How many registers the NTT words pass on entering the cell, and how many on leaving it.
    pub(crate) fn exchange_registers(self, chip: &Chip) -> (usize, usize) {
        match (chip.exchange, self) {
            (Exchange::Registered, Self::CooleyTukey) => (0, 1),
            (Exchange::Registered, Self::GentlemanSande) => (1, 0),
            _ => (0, 0),
        }
    }
}

impl Cell {
    /// Cycles from a butterfly's `ntt_in` to its `ntt_out`.
    pub(crate) fn butterfly_latency(chip: &Chip) -> usize {
        let (entering, leaving): (usize, usize) = Role::CooleyTukey.exchange_registers(chip);
        entering + Self::LATENCY + leaving
    }
}

/// The butterfly takes its words from a register.
pub(super) struct Entering;

impl Wiring<Entering> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        self.exchange.entering[0].clock.next = self.clock.val();
        self.exchange.entering_prime[0].clock.next = self.clock.val();
        self.exchange.entering[0].d.next = self.io.ntt_in.val();
        self.exchange.entering_prime[0].d.next = self.io.ntt_prime.val();
        self.words.next = self.exchange.entering[0].q.val();
        self.prime.next = self.exchange.entering_prime[0].q.val();
    }
}

/// The butterfly's results leave through a register.
pub(super) struct Leaving;

impl Wiring<Leaving> for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        self.exchange.leaving[0].clock.next = self.clock.val();
        self.exchange.leaving[0].d.next = self.io.ntt_out.val();
        self.io.ntt_out.next = self.exchange.leaving[0].q.val();
    }
}
