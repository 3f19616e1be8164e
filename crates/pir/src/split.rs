//! Sharing a database's columns among servers.

use std::ops::Range;

use crate::{Error, Layout, Protocol};

/// The response that a query would have if the database had only these columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Piece<Response> {
    /// The columns.
    pub columns: Range<usize>,
    /// What they give.
    pub response: Response,
}

/// A scheme whose servers can each hold a range of the columns. Their answers merge to the very
/// bits that one server of all the columns gives.
pub trait Split:
    Protocol<Database: Send, Request: Clone, Response: Clone + Send> + 'static
{
    /// A database's shape.
    fn layout(database: &Self::Database) -> &Layout;

    /// Refuses a request that was made for another layout.
    fn check_request(layout: &Layout, request: &Self::Request) -> Result<(), Error>;

    /// Refuses a piece whose response has another size than its columns give.
    fn check_piece(layout: &Layout, piece: &Piece<Self::Response>) -> Result<(), Error>;

    /// The pieces that a server of these columns answers in, from the left. All the columns make one.
    fn cut(layout: &Layout, columns: Range<usize>) -> Vec<Range<usize>>;

    /// For each request, the response of each piece of the [cut](Self::cut).
    ///
    /// # Panics
    /// If the columns are not all in the layout.
    fn answer_columns(
        database: &Self::Database,
        columns: Range<usize>,
        requests: &[Self::Request],
    ) -> Result<Vec<Vec<Self::Response>>, Error>;

    /// The response to `request`, from its pieces.
    ///
    /// # Panics
    /// Unless they pass [`check_piece`](Self::check_piece), are in order, and cover each column once.
    fn merge(
        layout: &Layout,
        request: &Self::Request,
        pieces: Vec<Piece<Self::Response>>,
    ) -> Result<Self::Response, Error>;
}

/// The cut of a scheme whose columns are independent: one piece, or none of no columns.
pub(crate) fn whole(columns: Range<usize>) -> Vec<Range<usize>> {
    (!columns.is_empty()).then_some(columns).into_iter().collect()
}

/// The responses from all the columns, which are one piece.
pub(crate) fn answer_whole<P: Split>(
    database: &P::Database,
    requests: &[P::Request],
) -> Result<Vec<P::Response>, Error> {
    let all: Range<usize> = 0..P::layout(database).columns();
    Ok(P::answer_columns(database, all, requests)?.into_iter().flatten().collect())
}
