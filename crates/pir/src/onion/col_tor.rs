//! ColTor: the tournament that keeps one column.

use rayon::prelude::*;

use crate::{Ciphertext, ExpandedQuery, Observer, Response, Rgsw};

/// Reduces one query's RowSel outputs, indexed by plane and column, to its response.
///
/// Round j replaces entries 2k and 2k + 1 by even + RGSW_j ⊡ (odd − even). An unpaired last entry
/// passes through, so a plane takes columns − 1 external products.
///
/// # Panics
/// If a plane has no column, or more than the query's bits can address.
pub fn col_tor(
    query: &ExpandedQuery,
    selected: Vec<Vec<Ciphertext>>,
    observer: &mut dyn Observer,
) -> Response {
    let tournament = |columns: Vec<Ciphertext>| -> Ciphertext {
        let winners: Vec<Ciphertext> =
            query.column_bits().iter().fold(columns, |entries, bit| round(entries, bit, observer));
        let [winner]: [Ciphertext; 1] =
            winners.try_into().expect("the query has a bit for each round");
        winner
    };
    Response { planes: selected.into_iter().map(tournament).collect() }
}

fn round(mut entries: Vec<Ciphertext>, bit: &Rgsw, observer: &mut dyn Observer) -> Vec<Ciphertext> {
    let multiply = |pair: &mut [Ciphertext]| -> Ciphertext {
        pair[1] = &pair[1] - &pair[0];
        let product: Ciphertext = bit.external_product(&pair[1]);
        pair[0] = &pair[0] + &product;
        product
    };
    let products: Vec<Ciphertext> = entries.par_chunks_exact_mut(2).map(multiply).collect();
    for (difference, product) in entries.iter().skip(1).step_by(2).zip(&products) {
        observer.external_product(difference, bit, product);
    }
    entries.into_iter().step_by(2).collect()
}
