//! The answer: the matrix times a batch of queries.
//!
//! A panel is read once, in order. Each of its rows is a vector, which is multiplied by one word of
//! each query under each prime, and the sums stay in registers.

use std::ops::Range;

use ive_pir::internal::stateless::{Matrix, PANEL};
use ive_pir::stateless::{PRIMES, Request, Response, Stateless};
use ive_pir::{Error, Layout, Piece, Scheme, Split};
use ive_store::internal::stateless::Stripes;
use ive_store::internal::{Block, Group};
use rayon::prelude::*;

use super::batch::{Batch, PACK};
use super::one::One;
use crate::vectors::with_simd;
use crate::words::Words;
use crate::{Fast, Prepared, Progress, Vectors};

/// The packs that share a reading of the database.
const PACKS: usize = 16;

/// The panels that a thread takes at once.
const TOGETHER: usize = 8;

/// The queries of one reading.
enum Pass {
    One(One),
    Batch(Batch),
}

impl Fast for Stateless {
    fn answer_fast(
        database: &Prepared,
        columns: Range<usize>,
        requests: &[Request],
        vectors: Vectors,
        progress: &Progress,
    ) -> Result<Vec<Vec<Response>>, Error> {
        let (layout, database) = (database.parameters().layout(), database.stored());
        layout.require(Scheme::Stateless)?;
        requests.iter().try_for_each(|request: &Request| request.check(layout))?;
        if columns.is_empty() {
            return Ok(vec![Vec::new(); requests.len()]);
        }
        let stripes @ Stripes(matrix) = Stripes(Matrix::of(layout));
        database.check(&columns)?;
        let mask = |group: usize| database.stripe(group).map(|groups| stripes.mask(groups));
        let masks: Vec<_> =
            matrix.groups_starting_in(&columns).map(mask).collect::<Result<_, _>>()?;
        let panels: Range<usize> = columns.start / PANEL..columns.end.div_ceil(PANEL);

        let mut answers: Vec<Vec<Response>> = Vec::with_capacity(requests.len());
        let passes: usize = requests.len().div_ceil(PACK * PACKS).max(1);
        for pass in requests.chunks(requests.len().div_ceil(passes).next_multiple_of(PACK).max(1)) {
            let (each, length) = (matrix.group_columns() / PANEL, stripes.panel_groups());
            let queries: Pass = match pass {
                [request] => Pass::One(One::new(request, length)),
                _ => Pass::Batch(Batch::new(pass, length)),
            };
            let panel = |index: usize| -> Result<&[Group], Error> {
                Ok(&database.stripe(index / each)?[index % each * length..][..length])
            };
            let multiply = |indices: Vec<usize>| -> Result<Vec<Vec<Block>>, Error> {
                let own: Vec<&[Group]> =
                    indices.into_iter().map(panel).collect::<Result<_, _>>()?;
                let sums: Vec<Vec<Block>> = match &queries {
                    Pass::One(one) => own
                        .iter()
                        .map(|groups| with_simd!(vectors, |simd| one.times(simd, groups)))
                        .collect(),
                    Pass::Batch(batch) => with_simd!(vectors, |simd| batch.times(simd, &own)),
                };
                progress((own.len() * pass.len()) as f64 / (requests.len() * panels.len()) as f64);
                Ok(sums)
            };
            let sums: Vec<Vec<Vec<Block>>> = panels
                .clone()
                .into_par_iter()
                .chunks(TOGETHER)
                .map(multiply)
                .collect::<Result<_, _>>()?;
            answers.extend((0..pass.len()).map(|query: usize| {
                let limb = |limb: usize| -> Words {
                    let all =
                        sums.iter().flatten().flat_map(|panel| panel[PRIMES.len() * query + limb]);
                    all.skip(columns.start % PANEL).take(columns.len()).collect()
                };
                vec![Response { sums: [0, 1].map(limb), masks: masks.clone() }]
            }));
        }
        Ok(answers)
    }

    fn merge_fast(
        layout: &Layout,
        request: &Request,
        pieces: Vec<Piece<Response>>,
        _: Vectors,
    ) -> Result<Response, Error> {
        Self::merge(layout, request, pieces)
    }
}
