//! What a crash at each moment of an update leaves.

use std::io::{Read, Seek, Write};

use ive_config::Config;

use super::*;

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
        Prepared::write_table(&parameters, &lines(count), &mut bytes).unwrap();
        bytes
    });

    let mut update = Update::open(file_of(&old)).unwrap();
    update.put_table(None, &lines(2)).unwrap();
    update.store_buckets().unwrap();
    update.journal().unwrap();
    let journalled = bytes_of(&update.file);

    let is_read_as = |crashed: &[u8], expected: &[u8]| {
        let file = file_of(crashed);
        assert!(Prepared::open(&file).unwrap().bytes()[..expected.len()] == *expected);
        assert!(bytes_of(&file) == crashed, "a reader changes nothing");
        assert!(bytes_of(&Update::open(file).unwrap().file) == expected);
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
