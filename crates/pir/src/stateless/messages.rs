//! What a client and a server exchange.

use std::ops::Range;
use std::sync::Arc;

use super::PRIMES;
use super::ring::{centred, scaled};
use super::shape::Matrix;
use crate::ring::MODULI;
use crate::{Error, Layout, Scheme};

/// The bits of a mask's coefficient in a response.
pub const MASK_BITS: usize = 32;

/// A query for one record.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    /// Its residues modulo each prime: one for each row of the database, 3N for the keys, and a last
    /// one that makes them add up to zero. So a server may add a constant to every entry.
    pub limbs: [Vec<u32>; 2],
}

/// The server's answer to one request, or the part of it that some columns give.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Response {
    /// Each column's product with the query, modulo each prime.
    pub sums: [Vec<u32>; 2],
    /// The mask of each group that starts in those columns. It is the same for every client.
    pub masks: Vec<Arc<[u32]>>,
}

/// A whole response on its way to the client.
pub struct Rounded {
    /// Each column's sum, scaled from q to 2^[`sum_bits`](Matrix::sum_bits).
    pub sums: Vec<u32>,
    /// Each group's mask.
    pub masks: Vec<Arc<[u32]>>,
}

/// The word that makes a limb add up to zero.
pub(super) fn balance(prime: usize, words: &[u32]) -> u32 {
    MODULI[prime].reduce_signed(-words.iter().map(|word: &u32| i64::from(*word)).sum::<i64>())
}

impl Request {
    /// Refuses a request that was made for another layout, or that does not add up to zero.
    pub fn check(&self, layout: &Layout) -> Result<(), Error> {
        layout.require(Scheme::Stateless)?;
        PRIMES.zip(&self.limbs).try_for_each(|(prime, limb)| {
            Error::check_shape("words in a query", Matrix::of(layout).terms() as u64, limb.len())?;
            Error::check_residues(prime, limb)?;
            Error::check_shape("the sum of a query's words", 0, balance(prime, limb) as usize)
        })
    }
}

impl Response {
    pub(super) fn check(&self, layout: &Layout, columns: &Range<usize>) -> Result<(), Error> {
        layout.require(Scheme::Stateless)?;
        let matrix: Matrix = Matrix::of(layout);
        for (prime, sums) in PRIMES.zip(&self.sums) {
            Error::check_shape("sums in a response", columns.len() as u64, sums.len())?;
            Error::check_residues(prime, sums)?;
        }
        Error::check_shape(
            "masks in a response",
            matrix.groups_starting_in(columns).len() as u64,
            self.masks.len(),
        )?;
        self.masks.iter().try_for_each(|mask| {
            Error::check_shape("words in a mask", matrix.degree as u64, mask.len())
        })
    }

    /// Joins each sum's two residues, and keeps its top bits.
    #[doc(hidden)]
    pub fn rounded(&self, layout: &Layout) -> Result<Rounded, Error> {
        self.check(layout, &(0..layout.columns()))?;
        let ([low, high], bits) = (&self.sums, Matrix::of(layout).sum_bits());
        let sums = low.iter().zip(high).map(|(low, high)| scaled(centred([*low, *high]), bits));
        Ok(Rounded { sums: sums.collect(), masks: self.masks.clone() })
    }
}
