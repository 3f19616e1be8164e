//! ExpandQuery and ColTor.

use ive_config::{PRIME_COUNT, Pir};
use pulp::bytemuck::cast_slice_mut;
use rayon::prelude::*;

use super::digits::Decomposer;
use crate::field::{Factors, Field};
use crate::kernels::Kernels;
use crate::vectors::{Simd, with_simd};
use crate::words::{Words, combine, import};
use ive_pir::internal::onion::evk_exponent;
use ive_pir::internal::{MODULI, Modulus, reversed};
use ive_pir::{Ciphertext, Layout, Poly, Request, Ring};

/// The 2ℓ rows of an RGSW ciphertext.
pub(super) type Bit = Vec<Words>;

/// What a level of the expansion tree needs beside its key.
struct Level {
    /// Where each word of the automorphism's result comes from.
    sources: Vec<u16>,
    /// X^(−2^level), for each prime.
    shift: [Factors; PRIME_COUNT],
    decomposer: Decomposer,
}

pub(super) struct Trees<'a> {
    kernels: &'a Kernels,
    layout: &'a Layout,
    levels: Vec<Level>,
    conversion: Decomposer,
    rgsw: Decomposer,
}

fn import_rows(rows: &[Ciphertext]) -> Vec<Words> {
    rows.par_iter().map(|Ciphertext { a, b }| import([a, b])).collect()
}

impl<'a> Trees<'a> {
    pub(super) fn new(kernels: &'a Kernels, layout: &'a Layout) -> Self {
        let (ring, pir @ Pir { rgsw, digits, .. }): (&Ring, Pir) =
            (kernels.ring, *layout.config().pir());
        let (n, bits): (usize, u32) = (ring.degree(), ring.degree().ilog2());
        let level = |level: usize| -> Level {
            let source = ring.source(evk_exponent(layout, level));
            let shift: Words = import([&Poly::monomial(ring, -(1 << level)).into_ntt()]);
            Level {
                sources: (0..n).map(|k| reversed(source(reversed(k, bits)), bits) as u16).collect(),
                shift: std::array::from_fn(|prime: usize| {
                    Factors::new(shift[prime * n..][..n].iter().map(|w| MODULI[prime].factor(*w)))
                }),
                decomposer: Decomposer::new(layout.gadget_at(level), digits),
            }
        };
        Self {
            kernels,
            layout,
            levels: (0..layout.levels()).into_par_iter().map(level).collect(),
            conversion: Decomposer::new(pir.conversion(), digits),
            rgsw: Decomposer::new(rgsw, digits),
        }
    }

    /// The D0 leaves of the rows, and the column's bits.
    pub(super) fn expand_query(&self, request: &Request) -> (Vec<Words>, Vec<Bit>) {
        let mut rows: Vec<Words> = self.leaves(request, |_| true);
        let bits: Vec<Bit> = self.bits(request, &rows.split_off(self.layout.rows()), |_| true);
        (rows.into_par_iter().map(|row: Words| self.finish(row)).collect(), bits)
    }

    /// Only the bits that decide these rounds, which is far less work. The others are empty.
    pub(super) fn bits_for(&self, request: &Request, rounds: &[usize]) -> Vec<Bit> {
        let (rows, length): (usize, usize) = (self.layout.rows(), self.rgsw.gadget.length);
        let is_wanted = |leaf: usize| leaf >= rows && rounds.contains(&((leaf - rows) / length));
        self.bits(request, &self.leaves(request, is_wanted)[rows..], |bit| rounds.contains(&bit))
    }

    /// The expansion tree's leaves, of which only the wanted ones need be right.
    fn leaves(
        &self,
        Request { keys, query }: &Request,
        is_wanted: impl Fn(usize) -> bool + Sync,
    ) -> Vec<Words> {
        let (mut nodes, leaves) = (vec![import([&query.a, &query.b])], self.layout.leaves());
        for (level, key) in self.levels.iter().zip(keys.evks()) {
            let (key, width): (Vec<Words>, usize) = (import_rows(key.rows()), nodes.len());
            let parents = nodes[..width.min(leaves - width)].par_iter_mut().with_max_len(1);
            let split = |(index, node): (usize, &mut Words)| -> Words {
                let is_needed: bool = (index..leaves).step_by(width).any(&is_wanted);
                if is_needed { self.split(level, &key, node) } else { Words::new() }
            };
            let odd: Vec<Words> = parents.enumerate().map(split).collect();
            nodes.extend(odd);
        }
        nodes
    }

    /// The wanted ones of the column's bits, from the leaves that follow the rows'.
    fn bits(
        &self,
        request: &Request,
        powers: &[Words],
        is_wanted: impl Fn(usize) -> bool + Sync,
    ) -> Vec<Bit> {
        let key: Bit = import_rows(request.keys.conversion().rows());
        let convert = |(bit, powers): (usize, &[Words])| -> Bit {
            let powers: &[Words] = if is_wanted(bit) { powers } else { &[] };
            let rows = powers.par_iter().map(|p| self.kernels.switch(&self.conversion, &key, p));
            rows.chain(powers.par_iter().cloned()).map(|row: Words| self.finish(row)).collect()
        };
        powers.par_chunks(self.rgsw.gadget.length).enumerate().map(convert).collect()
    }

    fn finish(&self, row: Words) -> Words {
        if self.layout.config().pir().switches() { self.kernels.shorten(&row) } else { row }
    }

    /// Makes `node` its even child, and returns the odd one.
    fn split(&self, level: &Level, key: &[Words], node: &mut Words) -> Words {
        let (n, half): (usize, usize) = (self.kernels.ring.degree(), node.len() / 2);
        let mut moved: Words = Vec::with_capacity(node.len());
        for limb in node.chunks(n) {
            moved.extend(level.sources.iter().map(|from: &u16| limb[usize::from(*from)]));
        }
        let mut image: Words = self.kernels.switch(&level.decomposer, key, &moved[..half]);
        with_simd!(self.kernels.vectors, |simd| {
            combine(n, 0..PRIME_COUNT, &mut image[half..], &moved[half..], Modulus::add);
            for (limb, (even, odd)) in node.chunks_mut(n).zip(image.chunks_mut(n)).enumerate() {
                let prime: usize = limb % PRIME_COUNT;
                children(self.kernels.primes[prime].on(simd), &level.shift[prime], even, odd);
            }
        });
        image
    }

    /// The winner among `entries`, where `bits` decide the rounds from the first.
    pub(super) fn col_tor(&self, mut entries: Vec<Words>, bits: &[Bit]) -> Words {
        if entries.len() == 1 {
            return entries.swap_remove(0);
        }
        let last_round: usize = (entries.len() - 1).ilog2() as usize;
        let upper: Vec<Words> = entries.split_off(1 << last_round);
        let (mut even, mut odd): (Words, Words) =
            rayon::join(|| self.col_tor(entries, bits), || self.col_tor(upper, bits));
        let (n, vectors) = (self.kernels.ring.degree(), self.kernels.vectors);
        let primes = || self.layout.config().pir().primes();
        vectors.run(
            #[inline(always)]
            || combine(n, primes(), &mut odd, &even, Modulus::sub),
        );
        let product: Words = self.kernels.switch(&self.rgsw, &bits[last_round], &odd);
        vectors.run(
            #[inline(always)]
            || combine(n, primes(), &mut even, &product, Modulus::add),
        );
        even
    }
}

/// From a limb of c and of Subs(c) to their sum, and their difference times `shift`.
#[inline(always)]
fn children<S: Simd>(field: Field<S>, shift: &Factors, even: &mut [u32], odd: &mut [u32]) {
    let (pairs, scales) =
        (cast_slice_mut(even).iter_mut().zip(cast_slice_mut(odd)), shift.scales::<S>());
    for (index, (x, y)) in pairs.enumerate() {
        let difference: S::Vector = field.sub_lazy(*x, *y);
        (*x, *y) =
            (field.fold(field.simd.add(*x, *y), field.q), field.mul(difference, scales(index)));
    }
}
