//! From changes in the data's bytes to changes in the prepared file's.

use std::collections::BTreeMap;
use std::ops::Range;

use rayon::prelude::*;

use super::Prepared;
use super::head::{RUN_GROUPS, padded, term};
use super::journal::Writer;
use super::prepared::corrupt;
use super::stripe::{GROUP_ROWS, Group, Stripe, put};
use crate::files::take;
use crate::polys::whiten;
use crate::tuned::encode::{decode, encode};
use crate::tuned::switch::Kernels;
use crate::tuned::words::Words;
use crate::{Error, Layout, Ring, Vectors};

/// A database, with changes to its data that are not in its file yet.
pub(super) struct Patched {
    pub(super) database: Prepared,
    /// The data of each changed polynomial, by plane and slot, which is the order of the stripes.
    planes: BTreeMap<(usize, usize), Vec<u8>>,
}

impl Patched {
    pub(super) fn new(database: Prepared) -> Self {
        Self { database, planes: BTreeMap::new() }
    }

    fn layout(&self) -> &Layout {
        self.database.parameters().layout()
    }

    /// The plane and the slot that have the data's byte at `offset`, and all the bytes that they have.
    fn locate(&self, offset: u64) -> ((usize, usize), Range<u64>) {
        let layout: &Layout = self.layout();
        let slot: usize = (offset / layout.record_bytes() / layout.records_per_slot()) as usize;
        let plane: usize = (offset - layout.slot_range(slot).start) as usize / layout.poly_bytes();
        ((plane, slot), layout.plane_range(slot, plane))
    }

    /// Some of the data, as the file has it.
    pub(super) fn stored(&self, Range { start, end }: Range<u64>) -> Result<Vec<u8>, Error> {
        let mut bytes: Vec<u8> = Vec::with_capacity((end - start) as usize);
        while let at = start + bytes.len() as u64
            && at < end
        {
            let ((plane, slot), own) = self.locate(at);
            let all: Vec<u8> = decode(self.layout(), self.database.words(plane, slot))
                .ok_or_else(|| corrupt(format!("slot {slot} holds no data")))?;
            bytes.extend(&all[(at - own.start) as usize..(end.min(own.end) - own.start) as usize]);
        }
        whiten(self.layout(), start, &mut bytes);
        Ok(bytes)
    }

    /// Changes the data from `offset` on.
    pub(super) fn write(&mut self, mut offset: u64, mut bytes: &[u8]) -> Result<(), Error> {
        while !bytes.is_empty() {
            let (place, own) = self.locate(offset);
            if !self.planes.contains_key(&place) {
                let stored: Vec<u8> = self.stored(own.clone())?;
                self.planes.insert(place, stored);
            }
            let plane: &mut Vec<u8> = self.planes.get_mut(&place).expect("it was just read");
            let new: &[u8] = bytes
                .split_off(..bytes.len().min((own.end - offset) as usize))
                .expect("it is that long");
            plane[(offset - own.start) as usize..][..new.len()].copy_from_slice(new);
            offset = own.end;
        }
        Ok(())
    }

    /// Writes a patch for each group that changes, and for each checksum.
    pub(super) fn journal(&self, journal: &mut Writer) -> Result<(), Error> {
        let (layout, stripes) = (self.layout(), self.database.stripes());
        let kernels: Kernels = Kernels::new(Ring::of(layout.config()), Vectors::best());
        let changed: Vec<(&(usize, usize), &Vec<u8>)> = self.planes.iter().collect();
        let find = |(plane, slot): (usize, usize)| -> (usize, usize) { stripes.find(plane, slot) };
        for in_stripe in changed.chunk_by(|a, b| find(*a.0).0 == find(*b.0).0) {
            let poly = |&(&(plane, slot), bytes): &(&(usize, usize), &Vec<u8>)| -> (usize, Words) {
                let mut bytes: Vec<u8> = bytes.clone();
                whiten(layout, layout.plane_range(slot, plane).start, &mut bytes);
                (find((plane, slot)).1, encode(&kernels, layout, &bytes))
            };
            let polys: Vec<(usize, Words)> = in_stripe.par_iter().map(poly).collect();
            self.journal_stripe(find(*in_stripe[0].0).0, &polys, journal)?;
        }
        Ok(())
    }

    fn journal_stripe(
        &self,
        index: usize,
        polys: &[(usize, Words)],
        journal: &mut Writer,
    ) -> Result<(), Error> {
        let Self { database, .. } = self;
        let stripe: Stripe = database.stripes().get(index);
        let (old, mut stated): (&[Group], &[u8]) = database.unchecked(&stripe);
        let (mut places, mut new): (Vec<usize>, Vec<Group>) = Default::default();
        for block in 0..database.stripes().blocks {
            for (poly, words) in polys {
                let place: usize = stripe.place(block, *poly);
                if places.last() != Some(&(place / GROUP_ROWS)) {
                    places.push(place / GROUP_ROWS);
                    new.push(old[place / GROUP_ROWS]);
                }
                put(&mut new[places.len() - 1], place % GROUP_ROWS, &words.as_chunks().0[block]);
            }
        }
        let checksum: u128 = if database.head.version < 3 {
            let mut all: Vec<Group> = database.stripe(index)?.to_vec();
            places.iter().zip(&new).for_each(|(place, group)| all[*place] = *group);
            database.head.checksum(index, &all)
        } else {
            // Damage elsewhere in the stripe stays visible, since the sum is corrected and not redone.
            let changed: Vec<(&usize, &Group)> = places.iter().zip(&new).collect();
            let in_runs = changed.chunk_by(|a, b| a.0 / RUN_GROUPS == b.0 / RUN_GROUPS);
            in_runs.fold(u128::from_le_bytes(take(&mut stated)), |sum: u128, changed| {
                let run: usize = changed[0].0 / RUN_GROUPS;
                let before: &[Group] =
                    &old[run * RUN_GROUPS..old.len().min((run + 1) * RUN_GROUPS)];
                let mut after: Vec<Group> = before.to_vec();
                changed.iter().for_each(|(place, group)| after[*place % RUN_GROUPS] = **group);
                sum.wrapping_sub(term(run, before)).wrapping_add(term(run, &after))
            })
        };
        let mut rest: &[Group] = &new;
        for neighbours in places.chunk_by(|a, b| a + 1 == *b) {
            let offset: usize =
                database.start + stripe.bytes.start + neighbours[0] * size_of::<Group>();
            let groups: &[Group] =
                rest.split_off(..neighbours.len()).expect("each place has its group");
            journal.patch(offset, groups.as_flattened()).map_err(Error::Write)?;
        }
        journal.patch(database.start + stripe.bytes.end, &padded(checksum)).map_err(Error::Write)
    }
}
