//! Reading and replacing single polynomials of a stripe.

use ive_config::{Digits, PRIME_COUNT, Pir};
use ive_pir::Error;
use ive_pir::internal::{MODULI, Modulus, whiten};
use ive_store::internal::onion::Stripe;
use ive_store::internal::{Cell, Editor, GROUP_ROWS, LANES, NewStripe, OldStripe, put};
use rayon::prelude::*;

use super::Polys;
use crate::vectors::with_simd;
use crate::words::Words;

/// Every database has these primes' limbs. They give a coefficient, with 22 bits to tell damage by.
const LAST_PRIMES: [usize; 2] = [PRIME_COUNT - 2, PRIME_COUNT - 1];

impl Editor for Polys {
    fn read(&self, cells: &[Cell], old: &OldStripe) -> Result<Vec<Option<Vec<u8>>>, Error> {
        let stripe: Stripe = self.stripes.get(old.index);
        let count: usize = LAST_PRIMES.len() * self.layout.config().degree() / LANES;
        let first = |cell: &Cell| stripe.place(self.stripes.blocks - count, cell.place);
        let limbs =
            old.gather(&cells.iter().map(first).collect::<Vec<_>>(), stripe.polys, count)?;
        let read = |(Cell { data, .. }, limbs): (&Cell, Words)| -> Option<Vec<u8>> {
            let mut bytes: Vec<u8> = self.decode(limbs)?;
            bytes.truncate((data.end - data.start) as usize);
            whiten(&self.layout, data.start, &mut bytes);
            Some(bytes)
        };
        Ok(cells.iter().zip(limbs).map(read).collect())
    }

    fn write(&self, cells: Vec<(Cell, Vec<u8>)>, new: &mut NewStripe) -> Result<(), Error> {
        let stripe: Stripe = self.stripes.get(cells[0].0.stripe);
        let encode =
            |(cell, bytes): (Cell, Vec<u8>)| (cell.place, self.poly(cell.data.start, bytes));
        let polys: Vec<(usize, Words)> = cells.into_par_iter().map(encode).collect();
        for block in 0..self.stripes.blocks {
            for (poly, words) in &polys {
                let place: usize = stripe.place(block, *poly);
                put(
                    new.group(place / GROUP_ROWS)?,
                    place % GROUP_ROWS,
                    &words.as_chunks().0[block],
                );
            }
        }
        Ok(())
    }
}

impl Polys {
    /// The bytes that give these last two limbs, padded with zeros, unless there are none.
    fn decode(&self, mut limbs: Words) -> Option<Vec<u8>> {
        let (kernels, degree) = (&self.kernels, self.layout.config().degree());
        let mut spare: Words = vec![0; degree];
        for (limb, prime) in limbs.chunks_mut(degree).zip(LAST_PRIMES) {
            Error::check_residues(prime, limb).ok()?;
            with_simd!(kernels.vectors, |simd| {
                kernels.transforms[prime].inverse(kernels.primes[prime].on(simd), limb, &mut spare)
            });
        }
        let Pir { plain_bits, digits, .. } = *self.layout.config().pir();
        let least: i64 = if digits == Digits::Signed { -(1 << (plain_bits - 1)) } else { 0 };
        let [low, high]: [Modulus; 2] = LAST_PRIMES.map(|prime: usize| MODULI[prime]);
        let (inverse, product) = (high.invert(low.q), i64::from(low.q) * i64::from(high.q));
        // Each coefficient is written as four bytes, of which the next overwrites those to spare.
        let width: usize = plain_bits / 8;
        let mut bytes: Vec<u8> = vec![0; degree * width + size_of::<u32>()];
        let mut excess: i64 = 0;
        for (index, (x, y)) in limbs.iter().zip(&limbs[degree..]).enumerate() {
            let above: u32 = high.mul(high.sub(*y, *x), inverse);
            let value: i64 = i64::from(*x) + i64::from(low.q) * i64::from(above);
            let value: i64 = value - product * i64::from(value > product / 2);
            excess |= (value - least) >> plain_bits;
            bytes[index * width..][..size_of::<u32>()]
                .copy_from_slice(&(value as u32).to_le_bytes());
        }
        (excess == 0).then_some(bytes)
    }
}
