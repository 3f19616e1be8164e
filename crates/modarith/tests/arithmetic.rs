//! The arithmetic blocks in RustHDL's simulator, against integers.

use ive_config::PRIMES;
use ive_hdl::prelude::*;
use ive_hdl::{settle, tick};
use ive_modarith::{ModAdd, ModMul, ModSub, recode, to_montgomery};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

const RERUN: &str = "rerun with `cargo test -p ive-modarith --test arithmetic`";

fn boundaries(q: u32) -> [u32; 8] {
    [0, 1, 2, (1 << 15) - 1, 1 << 27, q / 2, q - 2, q - 1]
}

/// Streams `(prime, [a0, b0, a1, b1])`, one a cycle, through a multiplier of each form and size.
fn check_products(cases: &[(usize, [u32; 4])]) {
    let forms = ["chip.multiplier=tree", "chip.multiplier=plain", "chip.reducer=generic"];
    for (form, terms) in forms.into_iter().flat_map(|form| [(form, 1), (form, 2)]) {
        let chip = *ive_config::Config::load("tiny", &[form]).unwrap().chip();
        let mut mul = ModMul::new(terms, &chip);
        for cycle in 0..cases.len() + ModMul::LATENCY - 1 {
            let (prime, operands) = cases[cycle % cases.len()];
            mul.prime.next = prime.to_bits();
            for term in 0..terms {
                mul.a[term].next = operands[2 * term].to_bits();
                mul.b[term].next = recode(operands[2 * term + 1], chip.multiplier).to_bits();
            }
            tick(&mut mul, |mul| &mut mul.clock);
            let Some(done) = (cycle + 1).checked_sub(ModMul::LATENCY) else { continue };
            let (prime, operands) = cases[done];
            let (q, y) = (PRIMES[prime], mul.y.val().to_u32());
            let sum: u64 = operands.chunks(2).take(terms).map(|x| x[0] as u64 * x[1] as u64).sum();
            assert!(y < q && mul.y_prime.val().index() == prime);
            assert_eq!(to_montgomery(y, q) as u64, sum % q as u64, "{form} {operands:?}; {RERUN}");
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
    check_products(&crossed());
}

#[test]
fn products_of_random_values() {
    let case = (0..4usize).prop_flat_map(|p| (Just(p), prop::array::uniform4(0..PRIMES[p])));
    let config = Config {
        cases: 8,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let check = |cases: Vec<_>| {
        check_products(&cases);
        Ok(())
    };
    TestRunner::new(config).run(&prop::collection::vec(case, 1..32), check).expect(RERUN);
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
