//! The server: one matrix times each query, under each prime.

use std::ops::Range;

use rayon::prelude::*;

use super::shape::Matrix;
use super::{Database, PRIMES, Request, Response, Stateless};
use crate::{Error, Layout, Piece, Split};

fn product(column: &[i32], limb: &[u32], prime: usize) -> u32 {
    let sum: i128 =
        column.iter().zip(limb).map(|(x, y)| i128::from(i64::from(*x) * i64::from(*y))).sum();
    sum.rem_euclid(ive_config::PRIMES[prime].into()) as u32
}

fn answer(database: &Database, columns: &Range<usize>, request: &Request) -> Response {
    let sums = |limb: usize| -> Vec<u32> {
        let of = |column: usize| {
            product(database.column(column), &request.limbs[limb], PRIMES.start + limb)
        };
        columns.clone().into_par_iter().map(of).collect()
    };
    let groups: Range<usize> = Matrix::of(database.layout()).groups_starting_in(columns);
    Response {
        sums: [0, 1].map(sums),
        masks: groups.map(|group| database.mask(group).clone()).collect(),
    }
}

impl Split for Stateless {
    fn layout(database: &Database) -> &Layout {
        database.layout()
    }

    fn check_request(layout: &Layout, request: &Request) -> Result<(), Error> {
        request.check(layout)
    }

    fn check_piece(layout: &Layout, piece: &Piece<Response>) -> Result<(), Error> {
        piece.response.check(layout, &piece.columns)
    }

    fn cut(_: &Layout, columns: Range<usize>) -> Vec<Range<usize>> {
        crate::split::whole(columns)
    }

    fn answer_columns(
        database: &Database,
        columns: Range<usize>,
        requests: &[Request],
    ) -> Result<Vec<Vec<Response>>, Error> {
        requests.iter().try_for_each(|request: &Request| request.check(database.layout()))?;
        let cut: Vec<Range<usize>> = Self::cut(database.layout(), columns);
        Ok(requests
            .iter()
            .map(|request| cut.iter().map(|own| answer(database, own, request)).collect())
            .collect())
    }

    fn merge(_: &Layout, _: &Request, pieces: Vec<Piece<Response>>) -> Result<Response, Error> {
        let sums = |limb: usize| {
            pieces.iter().flat_map(|piece| &piece.response.sums[limb]).copied().collect()
        };
        let masks = pieces.iter().flat_map(|piece| &piece.response.masks).cloned();
        Ok(Response { sums: [0, 1].map(sums), masks: masks.collect() })
    }
}
