//! ExpandQuery, with the conversion of leaves to RGSW ciphertexts.

use ive_config::Pir;
use rayon::prelude::*;

use crate::{Ciphertext, Error, ExpandedQuery, Layout, Ntt, Observer, Poly, Request, Rgsw, Ring};

/// Unpacks a query with leaves − 1 Subs and d·ℓ external products. With three limbs, each result
/// is then [switched](Poly::to_short).
pub fn expand_query(
    layout: &Layout,
    request: &Request,
    observer: &mut dyn Observer,
) -> Result<ExpandedQuery, Error> {
    request.check(layout)?;
    let mut rows: Vec<Ciphertext> = leaves(layout, request, observer);
    let powers: Vec<Ciphertext> = rows.split_off(layout.rows());
    let (key, pir): (&Rgsw, &Pir) = (request.keys.conversion(), layout.config().pir());
    let finish = |rows: Vec<Ciphertext>| -> Vec<Ciphertext> {
        if pir.switches() { rows.into_par_iter().map(|row| row.to_short()).collect() } else { rows }
    };
    let convert = |powers: &[Ciphertext]| -> Rgsw {
        let mut rows: Vec<Ciphertext> =
            powers.par_iter().map(|power: &Ciphertext| key.external_product(power)).collect();
        powers
            .iter()
            .zip(&rows)
            .for_each(|(power, row)| observer.external_product(power, key, row));
        rows.extend_from_slice(powers);
        Rgsw { gadget: pir.rgsw, digits: pir.digits, rows: finish(rows) }
    };
    let column_bits: Vec<Rgsw> = powers.chunks(pir.rgsw.length).map(convert).collect();
    Ok(ExpandedQuery { rows: finish(rows), column_bits })
}

fn leaves(layout: &Layout, request: &Request, observer: &mut dyn Observer) -> Vec<Ciphertext> {
    let mut nodes: Vec<Ciphertext> = vec![request.query.clone()];
    for key in request.keys.evks() {
        let width: usize = nodes.len();
        let shift: Poly<Ntt> =
            Poly::monomial(Ring::of(layout.config()), -(width as i64)).into_ntt();
        let parents: &mut [Ciphertext] = &mut nodes[..width.min(layout.leaves() - width)];
        let images: Vec<Ciphertext> = parents.par_iter().map(|node| key.subs(node)).collect();
        parents.iter().zip(&images).for_each(|(node, image)| observer.subs(node, key, image));
        let split = |(node, image): (&mut Ciphertext, Ciphertext)| -> Ciphertext {
            let odd: Ciphertext = &(&*node - &image) * &shift;
            *node = &*node + &image;
            odd
        };
        let odd: Vec<Ciphertext> = parents.par_iter_mut().zip(images).map(split).collect();
        nodes.extend(odd);
    }
    nodes
}
