//! Layouts, whole retrievals, and the server's steps one by one.

use crate::{check, config};
use ive_config::Config;
use ive_golden::*;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use rand::{RngCore, SeedableRng};

fn random_file(bytes: usize) -> Vec<u8> {
    let mut file = vec![0; bytes];
    rand_chacha::ChaCha8Rng::seed_from_u64(bytes as u64).fill_bytes(&mut file);
    file
}

fn prepare(config: &Config, file: &[u8], record_bytes: usize) -> Database {
    Database::new(&Layout::new(config, file.len() as u64, record_bytes as u64).unwrap(), file)
        .unwrap()
}

fn ask(database: &Database, index: usize) -> (Client, Request) {
    let mut client =
        Client::new(database.layout(), Randomness::insecure_from_seed(index as u64)).unwrap();
    let request = client.request(index as u64).unwrap();
    (client, request)
}

/// Retrieves the records as one batch, each by its own client.
fn retrieve(config: &Config, file: &[u8], record_bytes: usize, indices: &[usize]) {
    let database = prepare(config, file, record_bytes);
    let (clients, requests): (Vec<_>, Vec<_>) = indices.iter().map(|&i| ask(&database, i)).unzip();
    let responses = answer(&database, &requests, &mut ()).unwrap();
    assert_eq!(responses.len(), indices.len());
    for ((client, response), &index) in clients.iter().zip(&responses).zip(indices) {
        let record = client.decode(index as u64, response).unwrap();
        assert!(record.bytes == file.chunks(record_bytes).nth(index).unwrap(), "record {index}");
    }
}

#[test]
fn any_file_is_a_database() {
    let configs = (
        select(vec![4, 12, 16, 32, 44, 64]),
        select(vec![8, 16, 24, 32]),
        select(vec!["signed", "unsigned"]),
        select(vec![(22, 5), (19, 6), (14, 8), (22, 8)]),
    )
        .prop_map(|(d0, plain, digits, (bits, length))| {
            let rgsw = format!("pir.rgsw.base_bits={bits} pir.rgsw.length={length}");
            config(
                "tiny",
                &format!("pir.d0={d0} pir.plain_bits={plain} pir.digits={digits} {rgsw}"),
            )
        });
    let files = prop_oneof![1..600usize, 1..150_000usize];
    let records = prop_oneof![1..300usize, 1..3000usize, select(vec![255, 256, 257, 512])];
    check(64, (configs, files, records, any::<Index>()), |(config, bytes, record, index)| {
        let count = bytes.div_ceil(record);
        retrieve(&config, &random_file(bytes), record, &[0, index.index(count), count - 1]);
    });
}

#[test]
fn every_record_of_an_odd_column_count_comes_back_in_one_batch() {
    let indices: Vec<_> = (0..4 * 11 - 1).collect();
    retrieve(&config("tiny", "pir.d0=4"), &random_file(256 * indices.len() - 9), 256, &indices);
}

#[test]
fn larger_rings_retrieve() {
    retrieve(&config("small", ""), &random_file(300_001), 1500, &[0, 131, 200]);
    retrieve(&config("small", "chip.lanes=32 pir.d0=1024"), &random_file(4 << 20), 4096, &[1023]);
    retrieve(&config("paper", ""), &random_file(9 << 20), 288, &[32_767]);
}

#[test]
fn layouts_have_the_documented_shapes() {
    let shape = |preset, file: u64, record| {
        let l = Layout::new(&config(preset, ""), file, record).unwrap();
        (l.records_per_slot(), l.planes(), l.columns(), l.column_bits(), l.leaves(), l.levels())
    };
    assert_eq!(shape("paper", 1 << 20, 288), (56, 1, 1, 0, 256, 8));
    assert_eq!(shape("paper", 2 << 30, 16 << 10), (1, 1, 512, 9, 301, 9));
    assert_eq!(shape("paper", 5 << 38, 256 << 10), (1, 16, 20_480, 15, 331, 9));
    assert_eq!(shape("tiny", 2 << 20, 256), (1, 1, 512, 9, 61, 6));
    assert_eq!(shape("tiny", 3 << 20, 256), (2, 2, 384, 9, 61, 6));
}

#[test]
fn every_layout_holds_its_file_and_fits_one_query() {
    let size = |bits: u32| (0..=bits).prop_flat_map(|bits| 1..=1u64 << bits);
    let inputs = (select(vec![8, 16, 32, 64]), 2..=12u32, size(50), size(30));
    check(512, inputs, |(lanes, log_d0, file, record)| {
        let d0 = (1 << log_d0).min(lanes * lanes);
        let l =
            Layout::new(&config("tiny", &format!("chip.lanes={lanes} pir.d0={d0}")), file, record)
                .unwrap();
        assert!(l.leaves() <= lanes * lanes && l.columns() <= 1 << l.column_bits());
        assert!((l.columns() * d0) as u64 * l.records_per_slot() >= l.records());
        assert!(l.records_per_slot() * record.min(file) <= (l.planes() * l.poly_bytes()) as u64);
        assert_eq!(l.record_range(l.records() - 1).unwrap().end, file);
    });
}

#[test]
fn coefficients_are_centred_when_digits_are_signed() {
    for (digits, top) in [("signed", ive_config::MODULUS - 0x8000), ("unsigned", 0x8000)] {
        let config = config("tiny", &format!("pir.digits={digits} pir.plain_bits=16"));
        let poly = prepare(&config, &[0xff, 0x7f, 0x00, 0x80, 0x07], 5).poly(0, 0, 0).clone();
        assert!(poly.into_coeff().coefficients().take(4).eq([0x7fff, top, 7, 0]));
    }
}

/// Recomputes everything that it is shown, with plain ring operations.
#[derive(Default)]
struct Auditor {
    exponents: Vec<usize>,
    products: usize,
    sums: usize,
}

fn dot<'a>(rows: &[Ciphertext], factors: impl Iterator<Item = &'a Poly<Ntt>>) -> Ciphertext {
    rows.iter().zip(factors).map(|(row, factor)| row * factor).reduce(|x, y| &x + &y).unwrap()
}

fn dcp(poly: &Poly<Ntt>, gadget: ive_config::Gadget) -> Vec<Poly<Ntt>> {
    let digits = poly.clone().into_coeff().decompose(gadget, ive_config::Digits::Signed);
    digits.into_iter().map(Poly::into_ntt).collect()
}

impl Observer for Auditor {
    fn subs(&mut self, input: &Ciphertext, key: &Evk, output: &Ciphertext) {
        let sum = dot(key.rows(), dcp(&input.a.automorphism(key.r()), key.gadget()).iter());
        assert_eq!(*output, Ciphertext { a: sum.a, b: &sum.b + &input.b.automorphism(key.r()) });
        self.exponents.push(key.r());
    }

    fn external_product(&mut self, input: &Ciphertext, rgsw: &Rgsw, output: &Ciphertext) {
        let digits = [&input.a, &input.b].map(|half| dcp(half, rgsw.gadget()));
        assert_eq!(*output, dot(rgsw.rows(), digits.iter().flatten()));
        self.products += 1;
    }

    fn row_sel(&mut self, database: &Database, query: &ExpandedQuery, outputs: &[Vec<Ciphertext>]) {
        for (plane, outputs) in outputs.iter().enumerate() {
            for (column, output) in outputs.iter().enumerate() {
                assert_eq!(
                    *output,
                    dot(query.rows(), (0..16).map(|row| database.poly(plane, column, row)))
                );
                self.sums += 1;
            }
        }
    }
}

#[test]
fn the_steps_do_what_they_show_and_add_up_to_the_answer() {
    // Two planes and five columns, the last part empty: d = 3 and 31 leaves.
    let database = prepare(&config("tiny", ""), &random_file(70 * 500), 500);
    let (client, request) = ask(&database, 3 * 16 + 5);
    let mut auditor = Auditor::default();

    let query = expand_query(database.layout(), &request, &mut auditor).unwrap();
    let levels = [(65, 1), (33, 2), (17, 4), (9, 8), (5, 15)];
    assert_eq!(auditor.exponents, levels.map(|(r, count)| vec![r; count]).concat());
    let constant = |ciphertext: &Ciphertext| {
        let message = client.secret_key().decrypt(ciphertext).message;
        assert_eq!(message[1..], [0; 63]);
        message[0]
    };
    assert!(query.rows().iter().map(constant).eq((0..16).map(|row| u32::from(row == 5))));
    let bits = query.column_bits().iter().map(|bit| bit.external_product(&query.rows()[5]));
    assert!(bits.map(|bit| constant(&bit)).eq([1, 1, 0]));

    let selected = row_sel(&database, std::slice::from_ref(&query), &mut auditor).remove(0);
    let response = col_tor(&query, selected, &mut auditor);
    assert_eq!((auditor.products, auditor.sums), (3 * 5 + 2 * 4, 2 * 5));
    assert_eq!(answer(&database, &[request], &mut ()).unwrap(), [response]);
}

#[test]
fn mismatched_parts_are_refused() {
    let file = random_file(1000);
    let database = prepare(&config("tiny", ""), &file, 100);
    assert!(Database::new(database.layout(), &file[1..]).is_err());
    for (settings, message) in [
        ("chip.lanes=16", "ring degree"),
        ("pir.d0=8", "other pir settings"),
        ("pir.digits=unsigned", "other pir settings"),
        ("pir.plain_bits=16", "other pir settings"),
    ] {
        let (_, request) = ask(&prepare(&config("tiny", settings), &file, 100), 0);
        let error = answer(&database, &[request], &mut ()).unwrap_err().to_string();
        assert!(error.contains(message), "{settings}: {error}");
    }
    let (_, deeper) = ask(&prepare(&config("tiny", ""), &random_file(9000), 100), 0);
    assert!(matches!(
        answer(&database, &[deeper], &mut ()),
        Err(Error::Shape { expected: 4, found: 5, .. })
    ));
    let (mut client, _) = ask(&database, 0);
    assert!(matches!(client.request(10), Err(Error::Index { index: 10, records: 10 })));
    assert!(client.decode(0, &Response { planes: vec![] }).is_err());
}
