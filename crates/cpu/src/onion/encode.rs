//! From a file's bytes to stored polynomials.

use std::ops::Range;

use ive_pir::internal::onion::coefficients;
use ive_pir::internal::{MODULI, Modulus, whiten};
use ive_pir::{Error, Layout, Ring};
use ive_store::internal::onion::{Stripe, Stripes};
use ive_store::internal::{Block, Encoder, GROUP_ROWS, Group, Source, put};
use rayon::prelude::*;

use crate::kernels::Kernels;
use crate::vectors::{Vectors, with_simd};
use crate::words::Words;

pub(crate) struct Polys {
    pub(super) kernels: Kernels,
    pub(super) layout: Layout,
    pub(super) stripes: Stripes,
}

impl Polys {
    pub(crate) fn new(layout: &Layout, version: u32) -> Self {
        let kernels: Kernels = Kernels::new(Ring::of(layout.config()), Vectors::best());
        Self { kernels, layout: layout.clone(), stripes: Stripes::of(layout, version) }
    }

    /// The polynomial of the bytes that start at `offset` in the data.
    pub(super) fn poly(&self, offset: u64, mut bytes: Vec<u8>) -> Words {
        whiten(&self.layout, offset, &mut bytes);
        encode(&self.kernels, &self.layout, &bytes)
    }
}

impl Encoder for Polys {
    /// A column, as bytes and as words.
    fn working_bytes(&self) -> u64 {
        (self.stripes.rows * (self.stripes.blocks * size_of::<Block>() + self.layout.poly_bytes()))
            as u64
    }

    fn fill(&self, stripe: usize, data: &mut Source, groups: &mut [Group]) -> Result<(), Error> {
        let (stripe, rows): (Stripe, usize) = (self.stripes.get(stripe), self.stripes.rows);
        for first in (0..stripe.polys).step_by(rows) {
            let read = |row: usize| -> Result<(u64, Vec<u8>), Error> {
                let range: Range<u64> = self
                    .layout
                    .plane_range(stripe.columns.start * rows + first + row, stripe.plane);
                Ok((range.start, data(range)?))
            };
            let column: Vec<_> =
                (0..rows.min(stripe.polys - first)).map(read).collect::<Result<_, _>>()?;
            let polys: Vec<Words> =
                column.into_par_iter().map(|(at, bytes)| self.poly(at, bytes)).collect();
            scatter(&stripe, first, &polys, groups);
        }
        Ok(())
    }
}

/// Stores `polys` in a stripe, from its polynomial `first` on.
fn scatter(stripe: &Stripe, first: usize, polys: &[Words], groups: &mut [Group]) {
    // Eight blocks of every polynomial make whole groups, so no two threads share a group.
    groups.par_chunks_mut(stripe.polys).enumerate().for_each(|(eight, groups)| {
        for (poly, words) in (first..).zip(polys) {
            let blocks = words.as_chunks().0[GROUP_ROWS * eight..].iter().take(GROUP_ROWS);
            for (block, words) in blocks.enumerate() {
                let place: usize = stripe.place(block, poly);
                put(&mut groups[place / GROUP_ROWS], place % GROUP_ROWS, words);
            }
        }
    });
}

/// One plane of a slot.
fn encode(kernels: &Kernels, layout: &Layout, bytes: &[u8]) -> Words {
    let values: Vec<i64> = coefficients(layout, bytes);
    let (mut poly, mut spare): (Words, Words) = (Vec::new(), vec![0; values.len()]);
    for (index, prime) in layout.config().pir().primes().enumerate() {
        let modulus: Modulus = MODULI[prime];
        // 16q is just above 2^31, so it takes any negative coefficient to a word.
        let lift =
            |value: &i64| (*value as u32).wrapping_add(u32::from(*value < 0) * 16 * modulus.q);
        poly.extend(values.iter().map(lift));
        let limb: &mut [u32] = &mut poly[index * values.len()..];
        with_simd!(kernels.vectors, |simd| {
            let field = kernels.primes[prime].on(simd);
            field.reduce_all(limb);
            kernels.transforms[prime].forward(field, limb, &mut spare);
            field.reduce_all(limb);
        });
    }
    poly
}
