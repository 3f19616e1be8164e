//! The server's three steps, joined.

use crate::{
    Ciphertext, Database, Error, ExpandedQuery, Observer, Request, Response, col_tor, expand_query,
    row_sel,
};

/// Queries that share a pass over the database. It bounds the memory that a large batch takes.
pub(crate) const GROUP: usize = 8;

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
