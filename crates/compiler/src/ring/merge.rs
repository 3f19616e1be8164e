//! Merging the answers of servers that each have some of the columns.
//!
//! The pieces are written where ColTor's winners would be, and a program plays the rounds that are
//! left. It unpacks the query again for those, and works in the memory above any resident database.

use std::ops::Range;

use ive_isa::{Counters, Device, Transfer};
use ive_pir::{Layout, Piece, Response};

use super::host::{OnRing, map_of};
use super::map::{Frame, Map};
use crate::places::MemoryMap;
use crate::plan::Share;
use crate::stream::{Stream, make};
use crate::{Answers, Compiled, Error, Hosted, Options, Plan, Resident, Systems};

pub(super) fn merge<P: OnRing + Hosted>(
    resident: &Resident<P>,
    systems: &mut (impl Systems + ?Sized),
    mut requests: &[P::Request],
    pieces: &[Vec<Piece<Response>>],
) -> Result<Answers<P>, Error> {
    let cut = |own: &[Piece<Response>]| -> Vec<Range<usize>> {
        own.iter().map(|piece| piece.columns.clone()).collect()
    };
    let (layout, options) = (resident.layout(), Options { systems: 1, ..resident.options });
    let first_row: u32 = resident.stream.as_ref().map_or(0, Stream::end_row);
    let (mut responses, mut counters): Answers<P> = Default::default();
    // One program serves requests whose pieces have the same columns.
    for batch in pieces.chunk_by(|a, b| cut(a) == cut(b)).flat_map(|own| own.chunks(resident.batch))
    {
        let own: &[P::Request] =
            requests.split_off(..batch.len()).expect("each request has pieces");
        let share = Share::Merge { pieces: cut(&batch[0]), first_row };
        let compiled: Compiled =
            Plan::of_share(layout, share, batch.len(), options)?.compile(layout, options)?;
        let map: &Map = map_of(&compiled);
        let uploads: Vec<Transfer> = [map.uploads::<P>(own), map.winners(batch)].concat();
        let mut runs = systems
            .each(|system, device| (system == 0).then(|| run(&compiled, layout, &uploads, device)));
        let (downloads, counted) = runs.swap_remove(0).expect("the first system ran")?;
        responses.extend(map.responses(layout, &downloads)?.into_iter().flatten());
        counters.push(counted);
    }
    Ok((responses, counters))
}

fn run(
    compiled: &Compiled,
    layout: &Layout,
    uploads: &[Transfer],
    device: &mut dyn Device,
) -> Result<(Vec<Transfer>, Counters), Error> {
    let map: &Map = map_of(compiled);
    map.write_monomials(layout, device);
    uploads
        .iter()
        .for_each(|own: &Transfer| device.write_memory(own.core, own.address, &own.bytes));
    let counters: Counters = ive_isa::run(device, &compiled.image(&compiled.programs[0]))?;
    Ok((make(map.downloads(0, map.batch), device), counters))
}

impl Map {
    /// Each query's pieces, plane by plane.
    fn winners(&self, batch: &[Vec<Piece<Response>>]) -> Vec<Transfer> {
        let dropped: usize = self.dropped_rows() * self.geometry.row_bytes();
        let upload = |(query, pieces): (usize, &Vec<Piece<Response>>)| -> Transfer {
            let planes = (0..self.shape.planes)
                .flat_map(|plane| pieces.iter().map(move |piece| &piece.response.planes[plane]));
            let bytes: Vec<u8> =
                planes.flat_map(|own| self.ciphertext_bytes(own).split_off(dropped)).collect();
            let frames: Range<Frame> =
                self.set_frames(query, self.query.winners, self.shape.planes * pieces.len());
            self.writing(query, frames, bytes)
        };
        batch.iter().enumerate().map(upload).collect()
    }
}
