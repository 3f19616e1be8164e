//! KsPIR's server.

use std::ops::Range;

use rayon::prelude::*;

use super::client::exponents;
use super::{KsPir, Request, Round, round};
use crate::polys::{deal, finish, row_sel_of, subtrees};
use crate::{
    Ciphertext, Database, Error, Evk, ExpandedQuery, Layout, Ntt, Piece, Poly, Response, Scheme,
    Split,
};

impl Split for KsPir {
    fn layout(database: &Database) -> &Layout {
        database.layout()
    }

    fn check_request(layout: &Layout, request: &Request) -> Result<(), Error> {
        request.check(layout)
    }

    fn check_piece(layout: &Layout, piece: &Piece<Response>) -> Result<(), Error> {
        piece.response.check(layout)
    }

    fn cut(layout: &Layout, columns: Range<usize>) -> Vec<Range<usize>> {
        subtrees(layout.columns(), columns)
    }

    fn answer_columns(
        database: &Database,
        columns: Range<usize>,
        requests: &[Request],
    ) -> Result<Vec<Vec<Response>>, Error> {
        requests.iter().map(|request| answer(database, columns.clone(), request)).collect()
    }

    fn merge(
        layout: &Layout,
        request: &Request,
        pieces: Vec<Piece<Response>>,
    ) -> Result<Response, Error> {
        request.check(layout)?;
        Ok(finish(layout.columns(), pieces, |height, even, odd| {
            join(layout, request, height, even, odd)
        }))
    }
}

fn answer(
    database: &Database,
    columns: Range<usize>,
    request: &Request,
) -> Result<Vec<Response>, Error> {
    let layout: &Layout = database.layout();
    request.check(layout)?;

    // Baby step i + 2^level is baby step i, rotated by 2^level.
    let mut steps: Vec<Ciphertext> = vec![request.query.clone()];
    for key in &request.keys[..layout.rows().ilog2() as usize] {
        let rotated: Vec<Ciphertext> = steps.par_iter().map(|step| key.subs(step)).collect();
        steps.extend(rotated);
    }
    let sums: Vec<Vec<Ciphertext>> =
        row_sel_of(database, columns.clone(), &[ExpandedQuery::of_rows(steps)]).swap_remove(0);

    let tournament = |mut entries: Vec<Ciphertext>| -> Ciphertext {
        for height in 0..entries.len().ilog2() as usize {
            let pairs = entries.par_chunks_exact(2);
            entries = pairs.map(|p| join(layout, request, height, &p[0], &p[1])).collect();
        }
        entries.swap_remove(0)
    };
    let response =
        |own: Vec<Vec<Ciphertext>>| Response { planes: own.into_iter().map(tournament).collect() };
    Ok(deal(&subtrees(layout.columns(), columns), sums).map(response).collect())
}

fn join(
    layout: &Layout,
    Request { keys, selector, .. }: &Request,
    height: usize,
    even: &Ciphertext,
    odd: &Ciphertext,
) -> Ciphertext {
    let key: &Evk = &keys[layout.rows().ilog2() as usize + height];
    match round(layout.config().degree(), layout.rows(), layout.columns(), height) {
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
