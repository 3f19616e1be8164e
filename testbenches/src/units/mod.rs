//! A driver for each unit: its protocol, what it must compute, and the traffic that tests it.

mod autou;
mod ewu;
mod icrtu;
mod noc;
mod sysnttu;

use gen_rtl::Primes;
use ive_config::Config;

pub(crate) use autou::AutoU;
pub(crate) use ewu::{Ewu, Operands};
pub(crate) use icrtu::ICrtu;
pub(crate) use noc::Noc;
pub(crate) use sysnttu::{SysNttu, Transform};

use crate::Error;
use crate::bench::Bench;
use crate::retrieval::{Operation, RowSel};
use crate::words::Field;

/// What the scenarios ask of every unit.
pub(crate) trait Driver: Sized {
    /// Takes over a unit that has just been reset.
    fn new(bench: Bench, config: &Config, primes: &Primes) -> Result<Self, Error>;

    fn bench(&mut self) -> &mut Bench;

    fn into_bench(self) -> Bench;

    /// Forgets the traffic that a reset has dropped.
    fn after_reset(&mut self) {}

    /// Offers its crossed boundary values.
    fn boundary(&mut self);

    /// Offers one random piece of work, in a random mode, after a random gap.
    fn random(&mut self);

    /// Offers its part of a Subs or an external product.
    fn replay_operation(&mut self, _operation: &Operation) {}

    /// Offers its part of RowSel for one word of the polynomials.
    fn replay_row_sel(&mut self, _row_sel: &RowSel, _field: Field, _word: usize) {}
}
