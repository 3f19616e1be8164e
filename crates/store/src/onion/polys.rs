//! Reading polynomials back. Each is stored limb after limb, and a limb in bit-reversed NTT order.

use std::ops::Range;

use ive_config::PRIME_COUNT;
use ive_pir::internal::reverse_order;
use ive_pir::{Database, Error, Layout, Ntt, Poly, Ring, Scheme};
use rayon::prelude::*;

use super::Stripes;
use crate::database::{Stored, corrupt};

/// The polynomial with these words, unless one is no residue. A first limb that is left out is zero.
pub fn from_stored_order(ring: &Ring, words: &mut [u32]) -> Option<Poly<Ntt>> {
    words.chunks_mut(ring.degree()).for_each(reverse_order);
    let zeros: Vec<u32> = vec![0; PRIME_COUNT * ring.degree() - words.len()];
    let limbs = zeros.chunks(ring.degree()).chain(words.chunks(ring.degree()));
    Poly::from_limbs(ring, &limbs.collect::<Vec<&[u32]>>()).ok()
}

impl Stored {
    /// Some columns of the main scheme's database, for the plain server or for a chip. `layout` is
    /// [this one's](crate::Parameters::layout_on).
    pub fn polys(&self, layout: &Layout, columns: Range<usize>) -> Result<Database, Error> {
        layout.require(Scheme::Onion)?;
        self.check(&columns)?;
        let (stripes, planes) = (Stripes::of(layout, self.version()), layout.planes());
        let poly = |index: usize| -> Result<Poly<Ntt>, Error> {
            let (stripe, poly): (usize, usize) = stripes.find(index % planes, index / planes);
            let mut words: Vec<u32> =
                stripes.get(stripe).words(stripes.blocks, poly, self.stripe(stripe)?);
            from_stored_order(Ring::of(layout.config()), &mut words)
                .ok_or_else(|| corrupt("a word is not below its prime".into()))
        };
        let [start, end] = [columns.start, columns.end]
            .map(|column: usize| planes * (column * layout.rows()).min(layout.slots() as usize));
        let polys: Vec<Poly<Ntt>> =
            (start..end).into_par_iter().map(poly).collect::<Result<_, _>>()?;
        Ok(Database::from_polys(layout, columns.start, polys))
    }
}
