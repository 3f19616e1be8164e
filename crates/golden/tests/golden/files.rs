//! The files of a client and a server.

use std::io::{Cursor, Write};

use ive_golden::files::{Keys, Kind, Parameters, Query, Reply, Secret};
use ive_golden::{Error, Layout, Prepared, Randomness, Vectors};
use proptest::prelude::*;
use sha2::{Digest, Sha256};

use crate::{check, config, random_file};

const KINDS: [Kind; 6] =
    [Kind::Parameters, Kind::Database, Kind::Secret, Kind::Keys, Kind::Query, Kind::Response];

/// One file of each of `KINDS`, from the retrieval of a record.
pub(crate) fn exchange(layout: &Layout, data: &[u8], index: u64, seed: u64) -> [Vec<u8>; 6] {
    let (parameters, mut database) = (Parameters::new(layout).unwrap(), Vec::new());
    Prepared::write(&parameters, Cursor::new(data), &mut database).unwrap();
    let mut randomness = Randomness::insecure_from_seed(seed);
    let (secret, keys) = Secret::generate(&parameters, &mut randomness);
    let (keys, query) = (keys.to_bytes(), secret.query(index, &mut randomness).unwrap().to_bytes());
    let response = answer(&database, &keys, &query).unwrap();
    [parameters.to_bytes(), database, secret.to_bytes().to_vec(), keys, query, response]
}

fn answer(database: &[u8], keys: &[u8], query: &[u8]) -> Result<Vec<u8>, Error> {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(database).unwrap();
    let (database, keys, query) = (Prepared::open(&file)?, Keys::read(keys)?, Query::read(query)?);
    database.parameters().check(Kind::Keys, keys.parameters())?;
    let responses = database.answer(&[keys.request(&query)?], Vectors::best(), &|_| ())?;
    Ok(query.reply(&responses[0])?.to_bytes())
}

/// Puts every file to its use.
pub(crate) fn use_all(files: &[Vec<u8>; 6]) -> Result<(u64, Vec<u8>), Error> {
    let [parameters, database, secret, keys, query, response] = files.each_ref().map(Vec::as_slice);
    Parameters::read(parameters)?;
    answer(database, keys, query)?;
    let (index, record) = Secret::read(secret)?.decode(&Reply::read(response)?)?;
    Ok((index, record.bytes))
}

fn small_exchange(bytes: usize, seed: u64) -> [Vec<u8>; 6] {
    let layout = Layout::new(&config("tiny", "pir.d0=4"), bytes as u64, 100).unwrap();
    exchange(&layout, &random_file(bytes, 0), 9, seed)
}

/// Makes the fingerprint and the checksum right again, as a hostile sender would.
fn reseal(kind: Kind, file: &mut [u8]) {
    let start = if matches!(kind, Kind::Database | Kind::Query | Kind::Response) { 16 } else { 12 };
    let fingerprint = Sha256::digest(&file[start..][..52]);
    file[start + 52..][..16].copy_from_slice(&fingerprint[..16]);
    let end = if kind == Kind::Database { 160 } else { file.len() - 32 };
    let sum = Sha256::digest(&file[..end]);
    file[end..][..32].copy_from_slice(&sum);
}

#[test]
fn any_record_comes_back_with_its_index() {
    check(
        30,
        (1..30_000u64, 1..900u64, 1..=4usize, any::<u64>()),
        |(bytes, record, plain, seed)| {
            let config = config("tiny", &format!("pir.d0=8 pir.plain_bits={}", 8 * plain));
            let (layout, data) =
                (Layout::new(&config, bytes, record).unwrap(), random_file(bytes as usize, seed));
            let index = seed % layout.records();
            let expected = data.chunks(record as usize).nth(index as usize).unwrap().to_vec();
            assert_eq!(use_all(&exchange(&layout, &data, index, seed)).unwrap(), (index, expected));
        },
    );
}

#[test]
fn at_the_papers_parameters_a_query_is_56_kb_and_a_response_40() {
    let (layout, data) =
        (Layout::new(&config("paper", ""), 99_999, 288).unwrap(), random_file(99_999, 0));
    let files = exchange(&layout, &data, 7, 0);
    assert_eq!(use_all(&files).unwrap().1, data[7 * 288..][..288]);
    assert_eq!([files[4].len() / 1024, files[5].len() / 1024], [56, 40]);
    assert_eq!(files[1].len() as u128, Prepared::file_bytes(&layout));
}

#[test]
fn a_changed_missing_or_extra_byte_is_refused_by_name() {
    let good = small_exchange(20_000, 0);
    for (which, kind) in KINDS.into_iter().enumerate() {
        let refusal = |change: &dyn Fn(&mut Vec<u8>)| {
            let mut files = good.clone();
            change(&mut files[which]);
            let message = use_all(&files).expect_err("it is refused").to_string();
            assert!(message.contains(&kind.to_string()), "{message}");
            message
        };
        let length = good[which].len();
        for at in (0..length.min(200)).chain((200..length).step_by(length / 40)).chain([length - 1])
        {
            refusal(&|file| file[at] ^= 1 << (at % 8));
            assert!(refusal(&|file| file.truncate(at)).contains("truncated"));
        }
        assert!(refusal(&|file| file.push(0)).contains("goes on past"));
        assert!(refusal(&|file| file[8] = 8).contains("version 8"));
        let other = (which + 1) % KINDS.len();
        let message = refusal(&|file| file.clone_from(&good[other]));
        assert!(message.contains(&format!("it is a {}", KINDS[other])), "{message}");
    }
}

#[test]
fn files_of_another_key_or_database_are_refused() {
    let good = small_exchange(2000, 0);
    for (other, which, cause) in [
        (small_exchange(2000, 1), 2..6, "another key"),
        (small_exchange(2001, 0), 3..5, "its database size is"),
    ] {
        for which in which {
            let mut files = good.clone();
            files[which].clone_from(&other[which]);
            let message = use_all(&files).unwrap_err().to_string();
            assert!(message.contains(cause), "{}: {message}", KINDS[which]);
        }
    }
}

#[test]
fn stripes_cannot_change_places() {
    let mut files = small_exchange(32 * 4 * 200, 0);
    let (first, second) = files[1][192..].split_at_mut(16 * 8 * 448 + 64);
    first.swap_with_slice(second);
    assert!(use_all(&files).unwrap_err().to_string().contains("stripe 0"));
}

#[test]
fn a_response_that_is_whole_but_wrong_is_not_decoded() {
    let layout = Layout::new(&config("small", ""), 2000, 100).unwrap();
    let good = exchange(&layout, &random_file(2000, 0), 9, 0);
    let garbled = |change: &dyn Fn(&mut [u8])| {
        let mut files = good.clone();
        change(&mut files[5]);
        reseal(Kind::Response, &mut files[5]);
        use_all(&files).unwrap_err().to_string().contains("does not decrypt")
    };
    assert!(garbled(&|response| response[188..1468].reverse()), "the mask");
    for bit in (8 * 116..8 * 180).step_by(7) {
        assert!(
            garbled(&|response| response[bit / 8] ^= 1 << (bit % 8)),
            "bit {bit} of the ticket"
        );
    }
    assert!(garbled(&|response| response[56] ^= 1), "the record size");

    // The same ticket, passed off as one of version 1, which has no tag.
    let mut files = good.clone();
    files[5] = [&good[5][..8], &good[5][12..156], &good[5][188..]].concat();
    reseal(Kind::Parameters, &mut files[5]);
    assert!(use_all(&files).unwrap_err().to_string().contains("does not decrypt"));
}

#[test]
fn fuzzed_files_with_good_checksums() {
    fuzz_files(1500);
}

#[test]
#[ignore = "for the step wide"]
fn wide_more_fuzzed_files() {
    fuzz_files(3000);
}

/// With its checksums mended, a changed file reaches the code behind them. Nothing may panic, and
/// no stated size may be allocated.
fn fuzz_files(cases: u32) {
    let good = small_exchange(2000, 0);
    let value = prop_oneof![any::<u8>(), proptest::sample::select(vec![0, 1, 4, 8, 16, 64, 255])];
    let edits = proptest::collection::vec(
        (prop_oneof![12..68usize, 80..108usize, 80..9999usize], value),
        1..4,
    );
    check(cases, (0..6usize, edits, any::<bool>()), |(which, edits, in_every_file)| {
        let mut files = good.clone();
        for (index, file) in
            files.iter_mut().enumerate().filter(|(i, _)| in_every_file || *i == which)
        {
            let length = file.len();
            edits.iter().for_each(|(at, value)| file[at % length] = *value);
            reseal(KINDS[index], file);
        }
        if let Err(error) = use_all(&files) {
            let has_fix = error.to_string().contains(';');
            assert!(has_fix || matches!(error, Error::NotFound { .. }), "no fix in: {error}");
        }
    });
}
