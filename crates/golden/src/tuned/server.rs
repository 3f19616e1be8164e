//! The fast server's three steps, joined.

use std::ops::Range;

use rayon::prelude::*;

use super::Prepared;
use super::row_sel::{Rows, row_sel};
use super::store::Stripes;
use super::switch::Kernels;
use super::trees::{Bit, Trees};
use super::words::{Words, export_ciphertext};
use crate::onion::GROUP;
use crate::{Error, Layout, Request, Response, Ring, Vectors};

impl Prepared {
    /// Answers a batch, whose requests may come from different clients, in order.
    ///
    /// It runs on rayon's threads. `progress` is told each further fraction of the work that is done.
    pub fn answer(
        &self,
        requests: &[Request],
        vectors: Vectors,
        progress: &(dyn Fn(f64) + Sync),
    ) -> Result<Vec<Response>, Error> {
        let layout: &Layout = self.parameters().layout();
        requests.iter().try_for_each(|request: &Request| request.check(layout))?;
        let kernels: &Kernels = &Kernels::new(Ring::of(layout.config()), vectors);
        let (trees, stripes): (&Trees, Stripes) = (&Trees::new(kernels, layout), self.stripes());
        let expand = |request: &Request| -> (Rows, Vec<Bit>) {
            let (leaves, bits): (Vec<Words>, Vec<Bit>) = trees.expand_query(request);
            (Rows::new(stripes, &leaves), bits)
        };
        let mut responses: Vec<Response> = vec![Response { planes: Vec::new() }; requests.len()];
        for (group, responses) in requests.chunks(GROUP).zip(responses.chunks_mut(GROUP)) {
            let (rows, bits): (Vec<Rows>, Vec<Vec<Bit>>) = group.iter().map(expand).unzip();
            let on_stripe =
                &|| progress(group.len() as f64 / (requests.len() * stripes.count()) as f64);
            let pass = Pass { database: self, kernels, trees, stripes, rows, bits, on_stripe };
            for first in (0..stripes.count()).step_by(stripes.per_plane()) {
                let winners: Vec<Words> = pass.winners(first..first + stripes.per_plane())?;
                for (response, winner) in responses.iter_mut().zip(winners) {
                    response.planes.push(export_ciphertext(kernels.ring, winner));
                }
            }
        }
        Ok(responses)
    }
}

/// Expanded queries that share one reading of the database.
struct Pass<'a> {
    database: &'a Prepared,
    kernels: &'a Kernels,
    trees: &'a Trees<'a>,
    stripes: Stripes,
    rows: Vec<Rows>,
    bits: Vec<Vec<Bit>>,
    on_stripe: &'a (dyn Fn() + Sync),
}

impl Pass<'_> {
    /// Each query's winner among a subtree of stripes. Sums are played off as they are made, so
    /// memory does not grow with the database.
    fn winners(&self, range: Range<usize>) -> Result<Vec<Words>, Error> {
        let (entries, first_round): (Vec<Vec<Words>>, u32) = if range.len() == 1 {
            let stripe = self.database.stripe(range.start)?;
            (self.on_stripe)();
            (
                row_sel(
                    self.kernels,
                    self.stripes,
                    &self.stripes.get(range.start),
                    stripe,
                    &self.rows,
                ),
                0,
            )
        } else {
            let height: u32 = (range.len() - 1).ilog2();
            let middle: usize = range.start + (1 << height);
            let (even, odd) = rayon::join(
                || self.winners(range.start..middle),
                || self.winners(middle..range.end),
            );
            let pairs = even?.into_iter().zip(odd?).map(|(even, odd)| vec![even, odd]);
            (pairs.collect(), self.stripes.width.ilog2() + height)
        };
        let play = |(entries, bits): (Vec<Words>, &Vec<Bit>)| -> Words {
            self.trees.col_tor(entries, &bits[first_round as usize..])
        };
        Ok((entries, &self.bits).into_par_iter().map(play).collect())
    }
}
