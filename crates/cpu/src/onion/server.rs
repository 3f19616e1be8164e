//! The fast server's three steps, joined.

use std::ops::Range;

use ive_pir::internal::{GROUP, Match, matches};
use ive_pir::{Ciphertext, Error, Layout, Onion, Piece, Request, Response, Ring, Scheme, Split};
use ive_store::internal::Stored;
use ive_store::internal::onion::{Stripe, Stripes};
use rayon::prelude::*;

use super::row_sel::{Rows, row_sel};
use super::trees::{Bit, Trees};
use crate::kernels::Kernels;
use crate::words::{Words, export_ciphertext, import};
use crate::{Fast, Prepared, Progress, Vectors};

impl Fast for Onion {
    fn answer_fast(
        database: &Prepared,
        columns: Range<usize>,
        requests: &[Request],
        vectors: Vectors,
        progress: &Progress,
    ) -> Result<Vec<Vec<Response>>, Error> {
        let (layout, database) = (database.parameters().layout(), database.stored());
        layout.require(Scheme::Onion)?;
        requests.iter().try_for_each(|request: &Request| request.check(layout))?;
        let kernels: &Kernels = &Kernels::new(Ring::of(layout.config()), vectors);
        let (trees, stripes) =
            (&Trees::new(kernels, layout), Stripes::of(layout, database.version()));
        let expand = |request: &Request| -> (Rows, Vec<Bit>) {
            let (leaves, bits): (Vec<Words>, Vec<Bit>) = trees.expand_query(request);
            (Rows::new(stripes, &leaves), bits)
        };
        let cut: Vec<Range<usize>> = Self::cut(layout, columns.clone());
        let mut answers = vec![vec![Response { planes: Vec::new() }; cut.len()]; requests.len()];
        let all_sums: usize = requests.len() * layout.planes() * columns.len();
        for (group, answers) in requests.chunks(GROUP).zip(answers.chunks_mut(GROUP)) {
            let (rows, bits): (Vec<Rows>, Vec<Vec<Bit>>) = group.iter().map(expand).unzip();
            let on_columns =
                &|count: usize| progress((group.len() * count) as f64 / all_sums as f64);
            let pass = Pass { database, kernels, trees, stripes, rows, bits, on_columns };
            for plane in 0..layout.planes() {
                for (piece, columns) in cut.iter().enumerate() {
                    for (answer, winner) in
                        answers.iter_mut().zip(pass.winners(plane, columns.clone())?)
                    {
                        answer[piece].planes.push(export_ciphertext(kernels.ring, winner));
                    }
                }
            }
        }
        Ok(answers)
    }

    fn merge_fast(
        layout: &Layout,
        request: &Request,
        pieces: Vec<Piece<Response>>,
        vectors: Vectors,
    ) -> Result<Response, Error> {
        request.check(layout)?;
        let kernels: &Kernels = &Kernels::new(Ring::of(layout.config()), vectors);
        let trees: Trees = Trees::new(kernels, layout);
        let entries: Vec<Range<usize>> = pieces.iter().map(|piece| piece.columns.clone()).collect();
        let left: Vec<Match> = matches(&entries, 0..layout.columns());
        let rounds: Vec<usize> = left.iter().map(|own: &Match| own.height).collect();
        let bits: Vec<Bit> = trees.bits_for(request, &rounds);
        let dropped: usize = layout.config().pir().primes().start * kernels.ring.degree();
        let plane = |plane: usize| -> Ciphertext {
            let words = |piece: &Piece<Response>| -> Words {
                let Ciphertext { a, b } = &piece.response.planes[plane];
                [a, b].map(|side| import([side]).split_off(dropped)).concat()
            };
            let mut winners: Vec<Words> = pieces.iter().map(words).collect();
            for &Match { height, even, odd } in &left {
                let pair: [Words; 2] = [even, odd].map(|entry| std::mem::take(&mut winners[entry]));
                winners[even] = trees.col_tor(pair.into(), &bits[height..]);
            }
            export_ciphertext(kernels.ring, winners.swap_remove(0))
        };
        Ok(Response { planes: (0..layout.planes()).into_par_iter().map(plane).collect() })
    }
}

/// Expanded queries that share one reading of the database.
struct Pass<'a> {
    database: &'a Stored,
    kernels: &'a Kernels,
    trees: &'a Trees<'a>,
    stripes: Stripes,
    rows: Vec<Rows>,
    bits: Vec<Vec<Bit>>,
    on_columns: &'a (dyn Fn(usize) + Sync),
}

impl Pass<'_> {
    /// Each query's winner in a subtree of columns. Sums are played off as they are made, so memory
    /// does not grow with the database.
    fn winners(&self, plane: usize, columns: Range<usize>) -> Result<Vec<Words>, Error> {
        let (entries, first_round): (Vec<Vec<Words>>, u32) = if columns.len() <= self.stripes.width
        {
            let index: usize =
                plane * self.stripes.per_plane() + columns.start / self.stripes.width;
            let (stripe, groups): (Stripe, _) =
                (self.stripes.get(index), self.database.stripe(index)?);
            (self.on_columns)(columns.len());
            (row_sel(self.kernels, self.stripes, &stripe, columns, groups, &self.rows), 0)
        } else {
            let height: u32 = (columns.len() - 1).ilog2();
            let middle: usize = columns.start + (1 << height);
            let (even, odd) = rayon::join(
                || self.winners(plane, columns.start..middle),
                || self.winners(plane, middle..columns.end),
            );
            let pairs = even?.into_iter().zip(odd?).map(|(even, odd)| vec![even, odd]);
            (pairs.collect(), height)
        };
        let play = |(entries, bits): (Vec<Words>, &Vec<Bit>)| -> Words {
            self.trees.col_tor(entries, &bits[first_round as usize..])
        };
        Ok((entries, &self.bits).into_par_iter().map(play).collect())
    }
}
