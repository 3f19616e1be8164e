//! The arithmetic blocks in RustHDL's simulator, against integers.

use ive_config::PRIMES;
use ive_hdl::prelude::*;
use ive_hdl::{settle, tick};
use ive_modarith::{ModAdd, ModMul, ModSub, Primes, recode, to_montgomery};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

const RERUN: &str = "rerun with `cargo test -p ive-modarith --test arithmetic`";

fn runner(cases: u32) -> TestRunner {
    let rng_seed = RngSeed::Fixed(1);
    TestRunner::new(Config { cases, rng_seed, failure_persistence: None, ..Config::default() })
}

fn boundaries(q: u32) -> [u32; 8] {
    [0, 1, 2, (1 << 15) - 1, 1 << q.ilog2(), q / 2, q - 2, q - 1].map(|value| value % q)
}

/// Streams `(prime, [a0, b0, a1, b1])`, one a cycle, through a multiplier of each form and size.
fn check_products(primes: &Primes, cases: &[(usize, [u32; 4])]) {
    let forms = ["chip.multiplier=tree", "chip.multiplier=plain", "chip.reducer=generic"];
    let forms = &forms[..if primes.moduli() == PRIMES { 3 } else { 2 }];
    for (form, terms) in forms.iter().flat_map(|&form| [(form, 1), (form, 2)]) {
        let chip = *ive_config::Config::load("tiny", &[form]).unwrap().chip();
        let mut mul = ModMul::for_primes(terms, &chip, primes);
        let recoding = primes.recoding(chip.multiplier);
        for cycle in 0..cases.len() + ModMul::LATENCY - 1 {
            let (prime, operands) = cases[cycle % cases.len()];
            mul.prime.next = prime.to_bits();
            for term in 0..terms {
                mul.a[term].next = operands[2 * term].to_bits();
                mul.b[term].next = recode(operands[2 * term + 1], recoding).to_bits();
            }
            tick(&mut mul, |mul| &mut mul.clock);
            let Some(done) = (cycle + 1).checked_sub(ModMul::LATENCY) else { continue };
            let (prime, operands) = cases[done];
            let (q, y) = (primes.moduli()[prime], mul.y.val().to_u32());
            let sum: u64 = operands.chunks(2).take(terms).map(|x| x[0] as u64 * x[1] as u64).sum();
            assert!(y < q && mul.y_prime.val().index() == prime);
            assert_eq!(
                to_montgomery(y, q) as u64,
                sum % q as u64,
                "{form} {operands:?} mod {q}; {RERUN}"
            );
        }
    }
}

fn crossed() -> Vec<(usize, [u32; 4])> {
    let case = |i: usize| {
        let values = boundaries(PRIMES[i % 4]);
        let (a, b) = (values[i / 4 % 8], values[i / 32]);
        (i % 4, [a, b, b, a])
    };
    (0..4 * 8 * 8).map(case).collect()
}

#[test]
fn products_of_boundary_values() {
    check_products(&Primes::default(), &crossed());
}

#[test]
fn products_of_random_values() {
    let case = (0..4usize).prop_flat_map(|p| (Just(p), prop::array::uniform4(0..PRIMES[p])));
    let check = |cases: Vec<_>| {
        check_products(&Primes::default(), &cases);
        Ok(())
    };
    runner(8).run(&prop::collection::vec(case, 1..32), check).expect(RERUN);
}

/// The least odd prime, those on each side of every threshold in the design, the greatest, and mixtures.
#[test]
fn products_modulo_primes_at_the_edges() {
    let sets: [&[u64]; 9] = [
        &[3],
        &[3329],
        &[32_749, 32_771],
        &[8_380_417],
        &[178_956_937],
        &[178_956_983],
        &[268_435_399],
        &[5, 268_435_399, 12_289],
        &[PRIMES[3] as u64, PRIMES[0] as u64],
    ];
    for moduli in sets {
        let primes = Primes::new(moduli).unwrap();
        let case = |prime: usize, i: usize| {
            let values = boundaries(primes.moduli()[prime]);
            (prime, [values[i], values[7], values[7], values[7 - i / 2]])
        };
        let cases: Vec<_> = (0..8 * moduli.len()).map(|i| case(i / 8, i % 8)).collect();
        check_products(&primes, &cases);
    }
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_products_modulo_random_primes() {
    let prime = (2..=28u32).prop_flat_map(|bits| 1u64 << (bits - 1)..1 << bits);
    let prime =
        prime.prop_map(|top| (3..=top + 1).rev().find(|&q| Primes::new(&[q]).is_ok()).unwrap());
    let operands = prop::collection::vec(prop::array::uniform4(any::<u32>()), 12);
    let check = |(moduli, operands): (std::collections::BTreeSet<u64>, Vec<[u32; 4]>)| {
        let primes = Primes::new(&Vec::from_iter(moduli)).unwrap();
        let selects = primes.moduli().iter().enumerate().cycle();
        let cases = selects.zip(operands).map(|((prime, q), words)| (prime, words.map(|w| w % q)));
        check_products(&primes, &cases.collect::<Vec<_>>());
        Ok(())
    };
    runner(100).run(&(prop::collection::btree_set(prime, 1..=4), operands), check).expect(RERUN);
}

#[test]
fn sums_and_differences_of_boundary_values() {
    let (mut add, mut sub) = (ModAdd::default(), ModSub::default());
    for (prime, [a, b, ..]) in crossed() {
        (add.prime.next, add.a.next, add.b.next) = (prime.to_bits(), a.to_bits(), b.to_bits());
        (sub.prime.next, sub.a.next, sub.b.next) = (prime.to_bits(), a.to_bits(), b.to_bits());
        settle(&mut add);
        settle(&mut sub);
        let q = PRIMES[prime];
        assert_eq!((add.y.val().to_u32(), sub.y.val().to_u32()), ((a + b) % q, (a + q - b) % q));
    }
}

#[test]
fn recoded_differences_of_boundary_values() {
    for form in [ive_config::Multiplier::Tree, ive_config::Multiplier::Plain] {
        let mut sub = ive_modarith::RecodedSub::new(form);
        for (prime, [a, b, ..]) in crossed() {
            sub.prime.next = prime.to_bits();
            (sub.a.next, sub.b.next) = (recode(a, form).to_bits(), b.to_bits());
            settle(&mut sub);
            let q = PRIMES[prime];
            assert_eq!(sub.y.val().to_u32(), recode((a + q - b) % q, form));
        }
    }
}
