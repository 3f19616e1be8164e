//! What a crash at each moment of an update leaves.

use std::io::{Read, Seek, Write};

use ive_config::Config;

use super::*;
use crate::database::{Cell, Encoder, Group, Source, put};
use crate::onion::Stripes;

/// Encodes with the golden model's arithmetic, a whole stripe at a time.
struct Plain(Layout, Stripes);

impl Plain {
    fn store(&self, stripe: usize, place: usize, bytes: &[u8], groups: &mut [Group]) {
        let layout = Layout::new(self.0.config(), bytes.len() as u64, bytes.len() as u64).unwrap();
        let poly = ive_pir::Database::new(&layout, bytes).unwrap().poly(0, 0, 0).clone();
        let mut limbs = [0, 1, 2, 3].map(|prime| poly.limb(prime).to_vec());
        limbs.iter_mut().for_each(|limb| ive_pir::internal::reverse_order(limb));
        for (block, words) in limbs.concat().as_chunks().0.iter().enumerate() {
            let at = self.1.get(stripe).place(block, place);
            put(&mut groups[at / 8], at % 8, words);
        }
    }
}

impl Encoder for Plain {
    fn working_bytes(&self) -> u64 {
        0
    }

    fn fill(&self, stripe: usize, data: &mut Source, groups: &mut [Group]) -> Result<(), Error> {
        (0..self.0.slots() as usize).try_for_each(|slot| {
            data(self.0.slot_range(slot)).map(|bytes| self.store(stripe, slot, &bytes, groups))
        })
    }

    fn change(
        &self,
        cells: &[&(Cell, Vec<u8>)],
        old: &[Group],
    ) -> Result<Vec<(usize, Group)>, Error> {
        let mut new = old.to_vec();
        cells.iter().for_each(|(cell, bytes)| self.store(cell.stripe, cell.place, bytes, &mut new));
        Ok(new.into_iter().enumerate().filter(|(place, group)| old[*place] != *group).collect())
    }
}

impl Encoders for Plain {
    fn encoder(layout: &Layout, version: u32) -> Box<dyn Encoder> {
        Box::new(Self(layout.clone(), Stripes::of(layout, version)))
    }
}

fn file_of(bytes: &[u8]) -> File {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(bytes).unwrap();
    file
}

fn bytes_of(mut file: &File) -> Vec<u8> {
    let mut bytes = Vec::new();
    file.rewind().and_then(|()| file.read_to_end(&mut bytes)).unwrap();
    bytes
}

#[test]
fn a_crash_leaves_the_old_database_or_the_new() {
    let config = Config::load("tiny", &["pir.d0=4"]).unwrap();
    let lines = |count| Table::from_lines(b"a line\n".repeat(count)).unwrap();
    let parameters = Parameters::of_table(&config, Buckets::new(5, 256, None), None).unwrap();
    let [old, new] = [20, 22].map(|count| {
        let mut bytes = Vec::new();
        Stored::write_table::<Plain>(&parameters, &lines(count), &mut bytes).unwrap();
        bytes
    });

    let mut update = Update::<Plain>::open(file_of(&old)).unwrap();
    update.put_table(None, &lines(2)).unwrap();
    update.store_buckets().unwrap();
    update.journal().unwrap();
    let journalled = bytes_of(&update.file);

    let is_read_as = |crashed: &[u8], expected: &[u8]| {
        let file = file_of(crashed);
        assert!(Stored::map(&file).unwrap().bytes[..expected.len()] == *expected);
        assert!(bytes_of(&file) == crashed, "a reader changes nothing");
        assert!(bytes_of(&Update::<Plain>::open(file).unwrap().file) == expected);
    };
    let cuts = (old.len()..journalled.len()).step_by(997).chain(old.len()..old.len() + 14);
    for cut in cuts.chain([journalled.len() - 1]) {
        is_read_as(&journalled[..cut], &old);
    }
    // A page of the journal never reached the disk, though later ones did.
    let mut holed = journalled.clone();
    holed[old.len() + 100..][..500].fill(0);
    is_read_as(&holed, &old);
    for overwritten in (0..old.len()).step_by(389).chain([130, old.len()]) {
        is_read_as(&[&new[..overwritten], &journalled[overwritten..]].concat(), &new);
    }
}
