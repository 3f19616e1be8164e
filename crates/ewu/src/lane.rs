//! One lane of the unit.

use ive_config::Chip;
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_modarith::{ModAdd, ModMul, Prime, Primes, Recode};

/// `y` = `c` + `k`·`x`·R^-1 for a 2×2 matrix `k`. Entries that are not in use count as zero.
#[derive(Clone, LogicBlock)]
pub(crate) struct Lane {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// Selects q.
    pub(crate) prime: Signal<In, Prime>,
    /// For each word of `x`: it is in use.
    pub(crate) uses_x: Bus<In, Bit>,
    /// For each column of `k`: it is in use.
    pub(crate) uses_column: Bus<In, Bit>,
    /// Stands on the diagonal when no column of `k` is in use, and is zero otherwise.
    pub(crate) diagonal: Signal<In, Word>,
    /// The vector.
    pub(crate) x: Bus<In>,
    /// The matrix, row by row.
    pub(crate) k: Bus<In>,
    /// The addends.
    pub(crate) c: Bus<In>,
    /// The results.
    pub(crate) y: Bus<Out>,
    recoders: Vec<Shared<Recode>>,
    entry: Signal<Local, Word>,
    operand_prime: Delay<Prime>,
    vector: Delay<Lanes>,
    rows: Vec<Delay<Lanes>>,
    addends: Delay<Lanes>,
    multipliers: Vec<Shared<ModMul>>,
    adders: Vec<Shared<ModAdd>>,
    result: Delay<Lanes>,
}

impl Lane {
    pub(crate) const LATENCY: usize = 1 + ModMul::LATENCY + 1;

    pub(crate) fn new(chip: &Chip, primes: &Primes) -> Self {
        Self {
            name: Name::new("ewu_lane", "y = c + k * x / 2^30 mod q, for a 2x2 matrix k."),
            clock: Signal::default(),
            prime: Signal::default(),
            uses_x: Bus::new(2),
            uses_column: Bus::new(2),
            diagonal: Signal::default(),
            x: Bus::new(2),
            k: Bus::new(4),
            c: Bus::new(2),
            y: Bus::new(2),
            recoders: Shared::repeat(Recode::new(primes.recoding(chip.multiplier)), 2),
            entry: Signal::default(),
            operand_prime: Delay::default(),
            vector: Delay::vector(2, 1),
            rows: vec![Delay::vector(2, 1); 2],
            addends: Delay::vector(2, 1 + ModMul::LATENCY),
            multipliers: Shared::repeat(ModMul::for_primes(2, chip, primes), 2),
            adders: Shared::repeat(ModAdd::for_primes(primes), 2),
            result: Delay::vector(2, 1),
        }
    }
}

impl Logic for Lane {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, operand_prime, vector, addends, result);
        self.operand_prime.d.next = self.prime.val();
        self.addends.d.next = self.c.val();
        for i in 0..2 {
            // The choice comes last, so its fan-out overlaps the recoder's carries. An unused x
            // meets only zeros, so any constant will do.
            self.recoders[i].x.next = self.x[i].val();
            self.vector.d[i].next = 0.into();
            if self.uses_x[i].val() {
                self.vector.d[i].next = self.recoders[i].y.val();
            }
            for j in 0..2 {
                self.entry.next = 0.into();
                if self.uses_column[j].val() {
                    self.entry.next = self.k[2 * i + j].val();
                }
                if i == j {
                    self.entry.next = self.entry.val() | self.diagonal.val();
                }
                self.rows[i].d[j].next = self.entry.val();
            }
            self.rows[i].clock.next = self.clock.val();
            self.multipliers[i].clock.next = self.clock.val();
            self.multipliers[i].prime.next = self.operand_prime.q.val();
            self.multipliers[i].a.next = self.rows[i].q.val();
            self.multipliers[i].b.next = self.vector.q.val();
            self.adders[i].prime.next = self.multipliers[i].y_prime.val();
            self.adders[i].a.next = self.addends.q[i].val();
            self.adders[i].b.next = self.multipliers[i].y.val();
            self.result.d[i].next = self.adders[i].y.val();
        }
        self.y.next = self.result.q.val();
    }
}
