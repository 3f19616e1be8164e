//! KsPIR's server.

use rayon::prelude::*;

use super::client::exponents;
use super::shape::rounds;
use super::{Request, Round};
use crate::{
    Ciphertext, Database, Error, Evk, ExpandedQuery, Layout, Ntt, Poly, Response, Rgsw, Scheme,
    row_sel,
};

pub(super) fn answer(database: &Database, request: &Request) -> Result<Response, Error> {
    let layout: &Layout = database.layout();
    request.check(layout)?;
    let (baby_keys, round_keys): (&[Evk], &[Evk]) =
        request.keys.split_at(layout.rows().ilog2() as usize);

    // Baby step i + 2^level is baby step i, rotated by 2^level.
    let mut steps: Vec<Ciphertext> = vec![request.query.clone()];
    for key in baby_keys {
        let rotated: Vec<Ciphertext> = steps.par_iter().map(|step| key.subs(step)).collect();
        steps.extend(rotated);
    }
    let sums: Vec<Vec<Ciphertext>> =
        row_sel(database, &[ExpandedQuery::of_rows(steps)], &mut ()).swap_remove(0);

    let tournament = |mut entries: Vec<Ciphertext>| -> Ciphertext {
        for (round, key) in rounds(layout).zip(round_keys) {
            let pairs = entries.par_chunks_exact(2);
            entries = pairs.map(|p| join(round, key, &request.selector, &p[0], &p[1])).collect();
        }
        entries.swap_remove(0)
    };
    Ok(Response { planes: sums.into_iter().map(tournament).collect() })
}

fn join(
    round: Round,
    key: &Evk,
    selector: &Rgsw,
    even: &Ciphertext,
    odd: &Ciphertext,
) -> Ciphertext {
    match round {
        Round::Rotate { selects: false, .. } => even + &key.subs(odd),
        Round::Rotate { selects: true, .. } => selector.external_product(&(even + &key.subs(odd))),
        Round::Pack { shift, .. } => {
            let monomial: Poly<Ntt> = Poly::monomial(even.a.ring(), shift as i64).into_ntt();
            let shifted: Ciphertext = odd * &monomial;
            &(even + &shifted) + &key.subs(&(even - &shifted))
        }
    }
}

impl Request {
    /// Refuses a request that was made for another layout.
    pub fn check(&self, layout: &Layout) -> Result<(), Error> {
        layout.require(Scheme::KsPir)?;
        self.query.check(layout.config(), "ring degree of a request")?;
        let pir: &ive_config::Pir = layout.config().pir();
        let fits: bool = self.keys.iter().map(Evk::r).eq(exponents(layout))
            && (self.selector.gadget, self.selector.digits) == (pir.rgsw, pir.digits);
        fits.then_some(()).ok_or(Error::Parameters)
    }
}
