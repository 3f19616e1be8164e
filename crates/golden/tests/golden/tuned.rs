//! The fast server against the plain one, on every instruction set that this processor has.

use std::io::Cursor;

use crate::{check, config, random_file};
use ive_config::{MODULUS, PRIMES};
use ive_golden::files::Parameters;
use ive_golden::{
    Ciphertext, Client, Database, Layout, Poly, Prepared, Randomness, Request, Ring, Vectors,
    answer,
};
use proptest::prelude::*;
use proptest::sample::select;

const GADGETS: [(usize, usize); 7] =
    [(14, 8), (16, 7), (19, 6), (22, 5), (22, 8), (16, 8), (20, 6)];

pub(crate) fn requests(layout: &Layout, batch: usize, seed: u64) -> Vec<Request> {
    let mut client = Client::new(layout, Randomness::insecure_from_seed(seed)).unwrap();
    let index = |query: u64| seed.wrapping_add(37 * query) % layout.records();
    (0..batch as u64).map(|query| client.request(index(query)).unwrap()).collect()
}

pub(crate) fn compare(layout: &Layout, file: &[u8], requests: &[Request]) {
    let plain = Database::new(layout, file).unwrap();
    let expected = answer(&plain, requests, &mut ()).unwrap();
    let prepared = Prepared::new(&Parameters::new(layout).unwrap(), Cursor::new(file)).unwrap();
    for vectors in Vectors::available() {
        assert!(prepared.answer(requests, vectors, &|_| ()).unwrap() == expected, "{vectors}");
    }
    let unpacked = prepared.to_database(layout.config()).unwrap();
    assert!(answer(&unpacked, &requests[..1], &mut ()).unwrap() == expected[..1]);
}

#[test]
fn any_parameters_and_shape_give_the_plain_bits() {
    compare_random(30);
}

#[test]
#[ignore = "for the step wide"]
fn wide_more_parameters_and_shapes() {
    compare_random(60);
}

fn compare_random(cases: u32) {
    let gadgets = (select(&GADGETS[..]), select(&GADGETS[..]));
    let pir = (3..=4u32, 1..=9usize, 1..=4usize, any::<bool>(), gadgets);
    let work = (1..=70usize, 1..700usize, 1..=10usize, any::<u64>());
    check(cases, (pir, work), |((lanes, d0, plain, signed, (expand, rgsw)), work)| {
        let (columns, record, batch, seed) = work;
        let settings = format!(
            "chip.lanes={} pir.d0={} pir.plain_bits={} pir.digits={} pir.expand.base_bits={} \
             pir.expand.length={} pir.rgsw.base_bits={} pir.rgsw.length={}",
            1 << lanes,
            4 * d0,
            8 * plain,
            if signed { "signed" } else { "unsigned" },
            expand.0,
            expand.1,
            rgsw.0,
            rgsw.1
        );
        let config = config("tiny", &settings);
        let bytes = columns * 4 * d0 * config.poly_bytes() - seed as usize % 200;
        let layout = Layout::new(&config, bytes as u64, record as u64).unwrap();
        compare(&layout, &random_file(bytes, seed), &requests(&layout, batch, seed));
    });
}

#[test]
fn the_papers_degree_and_a_sum_too_long_for_one_reduction() {
    for (settings, columns) in [("pir.d0=8", 19), ("chip.lanes=32 pir.d0=1000", 1)] {
        let config = config("paper", settings);
        let bytes = columns * config.pir().d0 * config.poly_bytes();
        let layout = Layout::new(&config, bytes as u64, config.poly_bytes() as u64).unwrap();
        compare(&layout, &random_file(bytes, 0), &requests(&layout, 1, 0));
    }
}

/// Random queries never put a coefficient on the edge of a digit, or every word at its largest.
#[test]
fn queries_of_extreme_coefficients_and_words() {
    for (base_bits, length) in GADGETS.into_iter().chain([(18, 6), (18, 5), (21, 4)]) {
        for digits in ["signed", "unsigned"].iter().take(1 + usize::from(base_bits * length > 108))
        {
            let settings = format!(
                "chip.limbs=variable pir.digits={digits} pir.expand.base_bits={base_bits} \
                 pir.expand.length={length}"
            );
            let layout = Layout::new(&config("small", &settings), 70_000, 1024).unwrap();
            let ring = Ring::of(layout.config());
            let edges = (0..109).flat_map(|bit| [(1 << bit) - 1, 1 << bit]);
            let edges = edges.chain([MODULUS - 1, MODULUS / 2, MODULUS / 2 + 1]);
            let edges: Vec<u128> = edges.chain(PRIMES.map(u128::from)).cycle().take(256).collect();
            // Subs undoes this automorphism before it decomposes.
            let edges = Poly::from_coefficients(ring, &edges).into_ntt().automorphism(257);
            let largest = Poly::from_limbs(ring, &PRIMES.map(|q| vec![q - 1; 256])).unwrap();
            let mut requests = requests(&layout, 2, 0);
            for (request, poly) in requests.iter_mut().zip([edges, largest]) {
                request.query = Ciphertext { a: poly.clone(), b: poly };
            }
            compare(&layout, &[0, 0, 0, 0x80, 255, 255, 255, 255].repeat(8750), &requests);
        }
    }
}
