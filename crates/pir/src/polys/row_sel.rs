//! RowSel: the product of the database and a batch of one-hot vectors.

use std::ops::Range;

use ive_config::PRIME_COUNT;
use rayon::prelude::*;

use crate::ring::ProductSum;
use crate::{Ciphertext, Database, ExpandedQuery, Observer, Poly, Ring};

/// A tile is this many words of this many columns, so that its operands stay in cache.
const TILE_WORDS: usize = 512;
const TILE_COLUMNS: usize = 4;

/// Σ_row database\[plane\]\[column\]\[row\] · query\[row\], indexed by query, plane and column.
///
/// The queries share one pass over the database.
///
/// # Panics
/// If a query was expanded for another D0 or ring degree.
pub fn row_sel(
    database: &Database,
    queries: &[ExpandedQuery],
    observer: &mut dyn Observer,
) -> Vec<Vec<Vec<Ciphertext>>> {
    let outputs = row_sel_of(database, 0..database.layout().columns(), queries);
    queries.iter().zip(&outputs).for_each(|(query, out)| observer.row_sel(database, query, out));
    outputs
}

/// The same for some of the columns.
pub(crate) fn row_sel_of(
    database: &Database,
    columns: Range<usize>,
    queries: &[ExpandedQuery],
) -> Vec<Vec<Vec<Ciphertext>>> {
    let planes: usize = database.layout().planes();
    assert!(columns.end <= database.layout().columns(), "{columns:?} is outside the database");
    for query in queries {
        let shape: (usize, usize) = (query.rows().len(), query.rows()[0].a.ring().degree());
        let expected: (usize, usize) =
            (database.layout().rows(), database.layout().config().degree());
        assert_eq!(shape, expected, "the query was expanded for another D0 or degree");
    }
    let places: Vec<(usize, usize)> =
        (0..planes).flat_map(|plane| columns.clone().map(move |column| (plane, column))).collect();
    let sums: Vec<Vec<Ciphertext>> = places
        .par_chunks(TILE_COLUMNS)
        .flat_map_iter(|places: &[(usize, usize)]| select(database, queries, places))
        .collect();

    let mut outputs: Vec<Vec<Vec<Ciphertext>>> = vec![vec![Vec::new(); planes]; queries.len()];
    for ((plane, _), sums) in places.into_iter().zip(sums) {
        outputs.iter_mut().zip(sums).for_each(|(output, sum)| output[plane].push(sum));
    }
    outputs
}

/// The sums for some (plane, column) places, indexed by place and query.
fn select(
    database: &Database,
    queries: &[ExpandedQuery],
    places: &[(usize, usize)],
) -> Vec<Vec<Ciphertext>> {
    let ring: &Ring = Ring::of(database.layout().config());
    let zero: Ciphertext = Ciphertext { a: Poly::zero(ring), b: Poly::zero(ring) };
    let mut sums: Vec<Vec<Ciphertext>> = vec![vec![zero; queries.len()]; places.len()];
    let words: usize = TILE_WORDS.min(ring.degree());
    for prime in 0..PRIME_COUNT {
        for start in (0..ring.degree()).step_by(words) {
            let tile: Range<usize> = start..start + words;
            for (index, query) in queries.iter().enumerate() {
                for (&(plane, column), sums) in places.iter().zip(&mut sums) {
                    let [mut a, mut b]: [ProductSum; 2] =
                        std::array::from_fn(|_| ProductSum::new(prime, words));
                    for (poly, row) in database.column(plane, column).zip(query.rows()) {
                        let data: &[u32] = &poly.limb(prime)[tile.clone()];
                        a.add(data, &row.a.limb(prime)[tile.clone()]);
                        b.add(data, &row.b.limb(prime)[tile.clone()]);
                    }
                    a.store(&mut sums[index].a.limb_mut(prime)[tile.clone()]);
                    b.store(&mut sums[index].b.limb_mut(prime)[tile.clone()]);
                }
            }
        }
    }
    sums
}
