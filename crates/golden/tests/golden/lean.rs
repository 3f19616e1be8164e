//! Three limbs, gadgets that round, whitening, and the choice of D0.

use ive_config::{Digits, Gadget, MODULUS, PRIMES};
use ive_golden::files::Parameters;
use ive_golden::{Database, Layout, Poly, Prepared, Ring, digits};
use proptest::prelude::*;
use proptest::sample::select;

use crate::files::{exchange, use_all};
use crate::tuned::{compare, requests};
use crate::{check, config, random_file};

const SMALL: &str = "chip.lanes=8 chip.cores=4";

fn distance(a: u128, b: u128) -> u128 {
    a.abs_diff(b).min(MODULUS - a.abs_diff(b))
}

#[test]
fn rounded_digits_are_small_and_sum_to_within_half_a_step() {
    let coefficients =
        prop_oneof![0..MODULUS, select(vec![0, MODULUS / 2, MODULUS / 2 + 1, MODULUS - 1])];
    check(3000, (coefficients, Gadget::BASE_BITS, 2..=4usize), |(x, base_bits, length)| {
        let gadget = Gadget { base_bits, length };
        let split: Vec<_> = digits(x, gadget, Digits::Signed).map(i128::from).collect();
        let sum: i128 = (0..).zip(&split).map(|(k, digit)| digit << gadget.weight_bits(k)).sum();
        assert!(
            distance(sum.rem_euclid(MODULUS as i128) as u128, x)
                <= 1 << (gadget.dropped_bits() - 1)
        );
        assert!(split.iter().all(|digit| 100 * digit.abs() < 53 << base_bits), "{split:?}");
    });
}

#[test]
fn a_switch_rounds_to_a_multiple_of_the_first_prime() {
    let (ring, q) = (Ring::of(&config("lean", SMALL)), u128::from(PRIMES[0]));
    check(50, proptest::collection::vec(0..MODULUS, 64), |long| {
        let short = Poly::from_coefficients(ring, &long).into_ntt().to_short().into_coeff();
        for (short, long) in short.coefficients().zip(long) {
            assert!(short % q == 0 && distance(short, long) < q / 2 + (1 << 15));
        }
    });
}

#[test]
fn the_fast_server_gives_the_plain_bits_and_records_come_back_through_files() {
    let gadgets =
        (select(vec![(22, 2), (17, 3), (22, 5)]), select(vec![(18, 5), (22, 4), (18, 6)]));
    let pir = (3..=4u32, 0..=9usize, 3..=4usize, 0..3usize, 0..8usize, gadgets);
    check(30, (pir, 1..90_000usize, 1..700u64, any::<u64>()), |(pir, bytes, record, seed)| {
        let (lanes, d0, limbs, whitening, late_levels, (rgsw, late)) = pir;
        let settings = format!(
            "chip.lanes={} chip.cores=1 pir.d0={} pir.limbs={limbs} pir.whitening={whitening} \
             pir.late_levels={late_levels} pir.rgsw.base_bits={} pir.rgsw.length={} \
             pir.late.base_bits={} pir.late.length={}",
            1 << lanes,
            4 * d0,
            rgsw.0,
            rgsw.1,
            late.0,
            late.1
        );
        let layout = Layout::new(&config("lean", &settings), bytes as u64, record).unwrap();
        let (file, index) = (random_file(bytes, seed), seed % layout.records());
        compare(&layout, &file, &requests(&layout, 2, seed));
        let range = layout.record_range(index).unwrap();
        let record = file[range.start as usize..range.end as usize].to_vec();
        assert_eq!(use_all(&exchange(&layout, &file, index, seed)).unwrap(), (index, record));
    });
}

#[test]
fn a_file_of_zeros_is_stored_as_random_coefficients_that_follow_the_key() {
    let [first, second] = ["pir.whitening=1", "pir.whitening=2"].map(|key| {
        let layout = Layout::new(&config("lean", key), 1 << 14, 1 << 14).unwrap();
        let poly = Database::new(&layout, &[0; 1 << 14]).unwrap().poly(0, 0, 0).clone();
        poly.into_coeff().limb(1).to_vec()
    });
    for limb in [&first, &second] {
        let upper = limb.iter().filter(|word| **word > PRIMES[1] / 2).count();
        assert!((1900..2200).contains(&upper), "{upper}");
    }
    assert!(first.iter().zip(&second).all(|(a, b)| a != b));
}

#[test]
fn every_size_keeps_the_promised_chance_of_failure() {
    let config = config("lean", "");
    let sizes = (0..=40).flat_map(|bits| [1 << bits, (5u64 << bits) / 4]);
    for (bytes, record) in sizes.flat_map(|bytes| [288, 1 << 14, 1 << 18].map(|size| (bytes, size)))
    {
        let layout = Layout::new(&config, bytes, record).unwrap();
        assert!(layout.log2_failure() <= -40.0, "{bytes} bytes in records of {record}");
        Parameters::new(&layout).unwrap();
    }
}

#[test]
fn d0_grows_with_the_database_unless_it_is_set() {
    let layout =
        |settings, bits: u32| Layout::new(&config("lean", settings), 1 << bits, 1 << 14).unwrap();
    let rows = [14, 24, 31, 34].map(|bits| layout("", bits).rows());
    assert!(rows.is_sorted_by(|a, b| a < b), "{rows:?}");
    assert!(
        layout("pir.d0=1024", 34).rows() == 1024
            && layout("pir.d0=1024", 34).log2_failure() > -40.0
    );
    let ratio = Prepared::file_bytes(&layout("", 34)) as f64 / (1u64 << 34) as f64;
    assert!((2.625..2.63).contains(&ratio), "{ratio}");
}
