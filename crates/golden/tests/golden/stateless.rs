//! The stateless scheme: its shapes, its noise, its two servers and its files.

use std::io::{Cursor, Read, Seek};

use ive_cpu::Fast;
use ive_golden::files::{Parameters, Query, Reply, Secret};
use ive_golden::stateless::{self, Stateless};
use ive_golden::{Error, Layout, Prepared, Protocol, Randomness, Scheme, Update, Vectors};
use ive_pir::internal::stateless::{Matrix, deviation, noise};
use proptest::prelude::*;
use sha2::{Digest, Sha256};

use crate::{check, config, random_file};

fn layout(preset: &str, bytes: u64, record: u64) -> Layout {
    Layout::of_scheme(Scheme::Stateless, &config(preset, ""), bytes, record).unwrap()
}

fn prepare(layout: &Layout, file: &[u8]) -> Prepared {
    Prepared::new(&Parameters::new(layout).unwrap(), Cursor::new(file)).unwrap()
}

fn ask(layout: &Layout, index: u64, seed: u64) -> (stateless::Decoder, stateless::Request) {
    stateless::Secret::new(layout, Randomness::insecure_from_seed(seed))
        .unwrap()
        .query(index)
        .unwrap()
}

fn answer(
    database: &Prepared,
    requests: &[stateless::Request],
    vectors: Vectors,
) -> Vec<stateless::Response> {
    let all = 0..database.parameters().layout().columns();
    Stateless::answer_fast(database, all, requests, vectors, &|_| ()).unwrap().concat()
}

fn both_servers_agree(layout: &Layout, batch: u64, seed: u64) {
    let file = random_file(layout.file_bytes() as usize, seed);
    let index = |query: u64| (seed % layout.records() + 7 * query) % layout.records();
    let (decoders, requests): (Vec<_>, Vec<_>) =
        (0..batch).map(|query| ask(layout, index(query), seed ^ query)).unzip();
    let plain =
        Stateless::answer(&Stateless::prepare(layout, Cursor::new(&file)).unwrap(), &requests)
            .unwrap();
    let database = prepare(layout, &file);
    for vectors in Vectors::available() {
        assert!(answer(&database, &requests, vectors) == plain, "{vectors}");
    }
    for ((query, decoder), response) in (0..).zip(&decoders).zip(&plain) {
        let range = layout.record_range(index(query)).unwrap();
        assert_eq!(
            decoder.decode(response).unwrap().bytes,
            file[range.start as usize..range.end as usize]
        );
    }
}

#[test]
fn any_record_comes_back_and_the_tuned_server_gives_the_plain_ones_bits() {
    let batches = prop_oneof![1..8u64, 47..54u64];
    check(16, (1..90_000u64, 1..900u64, batches, any::<u64>()), |(bytes, record, batch, seed)| {
        both_servers_agree(&layout("tiny", bytes, record), batch, seed);
    });
    both_servers_agree(&layout("tiny", 1, 1), 1, 0);
    both_servers_agree(&layout("small", 300_000, 700), 2, 0);
}

#[test]
#[ignore = "for the step wide"]
fn wide_the_two_servers_agree_at_full_size() {
    both_servers_agree(&layout("lean", 40_000, 100), 2, 0);
}

#[test]
fn every_size_keeps_the_promise_and_the_published_ones_their_traffic() {
    for preset in ["tiny", "small", "lean"] {
        for (bytes, record) in
            [(1, 1), (1 << 20, 1), (1 << 30, 1 << 30), (1 << 37, 1 << 14), (1 << 50, 288)]
        {
            let layout = layout(preset, bytes, record);
            assert!(
                layout.log2_failure() <= -40.0 && layout.check_noise().is_ok(),
                "{preset} {bytes}"
            );
            assert_eq!(layout.check_secure().is_ok(), preset == "lean");
        }
    }
    for (gibibytes, most_kib) in [(2, 650), (4, 850), (8, 1200), (16, 1600)] {
        let layout = layout("lean", gibibytes << 30, 1 << 14);
        assert!(layout.query_bytes() + layout.response_bytes() <= most_kib << 10, "{gibibytes}");
    }
}

/// For random, extreme and constant data: the deviation and the largest of the noise before the
/// sums' own rounding is taken out, each as a share of the budget, and the bound on the former.
fn measure(layout: &Layout, clients: u64) -> [[f64; 3]; 3] {
    let (matrix, bytes) = (Matrix::of(layout), layout.file_bytes() as usize);
    let random = random_file(bytes, 0);
    let of_entries = |entry: &dyn Fn(usize) -> u64| {
        let (mut file, half) = (Vec::new(), 1 << (matrix.entry_bits - 1));
        ive_pir::internal::pack(
            (0..bytes * 8 / matrix.entry_bits).map(|i| half - entry(i)),
            matrix.entry_bits,
            &mut file,
        );
        file
    };
    let (extreme, constant) = (of_entries(&|i| u64::from(random[i] & 1)), of_entries(&|_| 0));
    [&random, &extreme, &constant].map(|file| {
        let database = prepare(layout, file);
        let shares: Vec<f64> = (0..clients)
            .flat_map(|seed| {
                let (decoder, request) = ask(layout, seed * 7919 % layout.records(), seed);
                let response = answer(&database, &[request], Vectors::best()).remove(0);
                let start =
                    layout.record_range(seed * 7919 % layout.records()).unwrap().start as usize;
                assert!(file[start..].starts_with(&decoder.decode(&response).unwrap().bytes));
                noise(layout, &decoder.into_key(), &response.rounded(layout).unwrap())
            })
            .collect();
        // A sum is rounded to a sixteenth of Δ, which is an eighth of the budget.
        let variance = shares.iter().map(|share| share * share).sum::<f64>() / shares.len() as f64
            - 1.0 / 64.0 / 12.0;
        [
            variance.sqrt(),
            shares.iter().fold(0.0, |most, share| share.abs().max(most)),
            deviation(matrix),
        ]
    })
}

fn layout_of_rows(rows: u64) -> Layout {
    let mut file = ive_pir::internal::Records::new(rows * 2560, 2560).unwrap();
    file.slots = Some((1, 20));
    Layout::of_records(Scheme::Stateless, &config("lean", ""), file)
}

#[test]
fn the_noise_at_full_size_is_under_its_bound_on_any_data() {
    let [random, extreme, constant] = measure(&layout_of_rows(8192), 4);
    for [measured, largest, bound] in [random, extreme, constant] {
        assert!(
            measured < bound && largest < 1.0 / 16.0 + 6.0 * bound,
            "{measured} {largest} {bound}"
        );
    }
    // The bound is not idle: the data's term is nearly all of what extreme data gives.
    assert!(
        extreme[0] > 0.3 * extreme[2] && extreme[0] > 1.3 * random[0],
        "{extreme:?} {random:?}"
    );
}

#[test]
#[ignore = "takes a minute; prints the noise table of docs/stateless.md"]
fn noise_at_the_rows_of_16_gb() {
    let layout = layout_of_rows(self::layout("lean", 16 << 30, 1 << 14).rows() as u64);
    for (name, [measured, largest, bound]) in
        ["random", "extreme", "constant"].into_iter().zip(measure(&layout, 64))
    {
        println!(
            "{} rows, {name}: deviation {measured:.4}, largest {largest:.3}, bound {bound:.4}",
            layout.rows()
        );
        assert!(measured < bound);
    }
}

/// The parameters, the database, the secret, the query and the response.
fn exchange(bytes: usize, index: u64, seed: u64) -> [Vec<u8>; 5] {
    let (parameters, mut database) =
        (Parameters::new(&layout("tiny", bytes as u64, 100)).unwrap(), Vec::new());
    Prepared::write(&parameters, Cursor::new(random_file(bytes, 0)), &mut database).unwrap();
    let (secret, query) =
        Secret::query_once(&parameters, index, &mut Randomness::insecure_from_seed(seed)).unwrap();
    let reply = serve(&database, &query.to_bytes()).unwrap();
    [
        parameters.to_bytes(),
        database,
        secret.to_bytes().to_vec(),
        query.to_bytes(),
        reply.to_bytes(),
    ]
}

fn file_of(bytes: &[u8]) -> std::fs::File {
    let mut file = tempfile::tempfile().unwrap();
    std::io::Write::write_all(&mut file, bytes).unwrap();
    file
}

fn serve(database: &[u8], query: &[u8]) -> Result<Reply, Error> {
    let database = Prepared::open(&file_of(database))?;
    let query = database.admit(Query::read(query)?)?;
    let all = 0..database.parameters().layout().columns();
    let responses = Stateless::answer_fast(
        &database,
        all,
        &[query.stateless_request()?],
        Vectors::best(),
        &|_| (),
    )?;
    query.stateless_reply(&responses[0][0])
}

fn use_all([parameters, database, secret, query, reply]: &[Vec<u8>; 5]) -> Result<Vec<u8>, Error> {
    let parameters = Parameters::read(&parameters[..])?;
    if parameters.layout().query_bytes() < 1 << 20 {
        Secret::query_once(&parameters, 0, &mut Randomness::insecure_from_seed(0))?;
    }
    serve(database, query)?;
    Ok(Secret::read(&secret[..])?.decode(&Reply::read(&reply[..])?)?.1.bytes)
}

#[test]
fn a_secret_makes_one_query_and_decodes_no_other_response() {
    let [mut files, other] = [0, 1].map(|seed| exchange(9000, 37, seed));
    assert_eq!(use_all(&files).unwrap(), random_file(9000, 0)[3700..3800]);
    let (secret, randomness) =
        (Secret::read(&files[2][..]).unwrap(), &mut Randomness::insecure_from_seed(0));
    let parameters = secret.parameters().clone();
    assert!(secret.query(0, randomness).is_err() && secret.lookup("a", randomness).is_err());
    assert!(Secret::generate_secure(&parameters, randomness).is_err());
    let onion = Parameters::new(&Layout::new(&config("tiny", ""), 9000, 100).unwrap()).unwrap();
    assert!(Secret::query_once(&onion, 0, randomness).is_err());
    assert!(Secret::generate(&onion, randomness).0.with_parameters(&parameters).is_err());
    assert!(secret.with_parameters(&onion).is_err());

    files[4].clone_from(&other[4]);
    assert!(use_all(&files).unwrap_err().to_string().contains("another query"));
    // No query's length gives its index away.
    assert_eq!(exchange(9000, 89, 0)[3].len(), files[3].len());
}

#[test]
fn a_damaged_file_is_refused_and_a_forged_one_causes_no_panic() {
    let good = exchange(3000, 7, 0);
    for (which, file) in good.iter().enumerate() {
        let changed = |change: &dyn Fn(&mut Vec<u8>)| {
            let mut files = good.clone();
            change(&mut files[which]);
            use_all(&files)
        };
        for at in (0..file.len().min(120)).chain((120..file.len()).step_by(file.len() / 20)) {
            assert!(changed(&|file| file[at] ^= 1 << (at % 8)).is_err(), "{which} {at}");
            assert!(changed(&|file| file.truncate(at)).is_err(), "{which} {at}");
        }
        assert!(changed(&|file| file.push(1)).is_err());
        // The parameters are bytes 16 to 60. With both checksums mended, any value of them is read.
        let mut refused = 0;
        for (at, value) in (16..60).flat_map(|at| [0, 1, 0x40, 0xff].map(|value| (at, value))) {
            refused += usize::from(
                changed(&|file| {
                    file[at] = value;
                    let (fingerprint, end) = (
                        Sha256::digest(&file[16..60]),
                        if which == 1 { 160 } else { file.len() - 32 },
                    );
                    file[60..76].copy_from_slice(&fingerprint[..16]);
                    let digest = Sha256::digest(&file[..end]);
                    file[end..end + 32].copy_from_slice(&digest);
                })
                .is_err(),
            );
        }
        assert!((50..170).contains(&refused), "{which}: {refused}");
    }
}

#[test]
fn a_wrong_response_and_an_unbalanced_query_are_refused() {
    let (layout, randomness) = (layout("small", 9000, 100), &mut Randomness::insecure_from_seed(0));
    let database = prepare(&layout, &random_file(9000, 0));
    let [(secret, query), (_, other)] =
        [(); 2].map(|()| Secret::query_once(database.parameters(), 3, randomness).unwrap());
    let mut request = other.stateless_request().unwrap();
    let response = answer(&database, std::slice::from_ref(&request), Vectors::best()).remove(0);
    let error = secret.decode(&query.stateless_reply(&response).unwrap()).unwrap_err();
    assert!(error.to_string().contains("does not decrypt"), "{error}");
    request.limbs[1][5] ^= 1;
    assert!(request.check(&layout).unwrap_err().to_string().contains("the sum of a query's words"));
}

#[test]
fn an_update_gives_the_file_that_preparing_would_and_redoes_only_its_groups() {
    check(6, (2000..40_000usize, 1..300usize, any::<u64>()), |(bytes, record, seed)| {
        let (layout, mut data) =
            (layout("tiny", bytes as u64, record as u64), random_file(bytes, seed));
        let parameters = Parameters::new(&layout).unwrap();
        let written = |data: &[u8]| {
            let mut bytes = Vec::new();
            Prepared::write(&parameters, Cursor::new(data), &mut bytes).map(|()| bytes).unwrap()
        };
        let (before, mut file) =
            (Prepared::new(&parameters, Cursor::new(&data)).unwrap(), file_of(&written(&data)));
        let (index, new) = (seed as usize % (bytes / record), random_file(record, !seed));
        let mut update = Update::open(file.try_clone().unwrap()).unwrap();
        update.put_bytes(Some(index as u64), &new).unwrap();
        update.commit().unwrap();
        data[index * record..][..record].copy_from_slice(&new);

        let mut updated = Vec::new();
        file.rewind().and_then(|()| file.read_to_end(&mut updated)).unwrap();
        assert!(updated == written(&data));
        let changed =
            Prepared::open(&file).unwrap().stored().changes_since(before.stored()).unwrap();
        let matrix = Matrix::of(&layout);
        let most = (record.div_ceil(matrix.cell_bytes()) + 1) * matrix.group_columns();
        assert!(changed.len() == 1 && changed[0].len() <= most, "{changed:?}");
    });
}
