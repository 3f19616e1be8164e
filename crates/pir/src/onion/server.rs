//! The server's three steps, joined.

use std::ops::Range;

use crate::polys::{GROUP, deal, finish, row_sel_of, subtrees};
use crate::{
    Ciphertext, Database, Error, ExpandedQuery, Layout, Observer, Onion, Piece, Request, Response,
    Split, col_tor, expand_query, row_sel,
};

/// Answers a batch, whose requests may come from different clients, in order.
pub fn answer(
    database: &Database,
    requests: &[Request],
    observer: &mut dyn Observer,
) -> Result<Vec<Response>, Error> {
    let mut responses: Vec<Response> = Vec::with_capacity(requests.len());
    for group in requests.chunks(GROUP) {
        let queries: Vec<ExpandedQuery> = group
            .iter()
            .map(|request: &Request| expand_query(database.layout(), request, observer))
            .collect::<Result<_, _>>()?;
        let selected: Vec<Vec<Vec<Ciphertext>>> = row_sel(database, &queries, observer);
        responses.extend(queries.iter().zip(selected).map(|(q, row)| col_tor(q, row, observer)));
    }
    Ok(responses)
}

impl Split for Onion {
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
        let cut: Vec<Range<usize>> = Self::cut(database.layout(), columns.clone());
        let mut answers: Vec<Vec<Response>> = Vec::with_capacity(requests.len());
        for group in requests.chunks(GROUP) {
            let expand = |request: &Request| expand_query(database.layout(), request, &mut ());
            let queries: Vec<ExpandedQuery> = group.iter().map(expand).collect::<Result<_, _>>()?;
            for (query, sums) in queries.iter().zip(row_sel_of(database, columns.clone(), &queries))
            {
                answers.push(deal(&cut, sums).map(|own| col_tor(query, own, &mut ())).collect());
            }
        }
        Ok(answers)
    }

    fn merge(
        layout: &Layout,
        request: &Request,
        pieces: Vec<Piece<Response>>,
    ) -> Result<Response, Error> {
        let query: ExpandedQuery = expand_query(layout, request, &mut ())?;
        Ok(finish(layout.columns(), pieces, |round: usize, even, odd| {
            even + &query.column_bits()[round].external_product(&(odd - even))
        }))
    }
}
