//! Ring arithmetic against its definitions, schoolbook arithmetic and `fhe-math`.

use crate::{check, config};
use fhe_math::rq::{self, Representation, traits::TryConvertFrom};
use ive_config::{Digits, Gadget, MODULUS, PRIMES, pow_mod, root_of_unity};
use ive_golden::{Coeff, Error, Poly, Ring, digits, icrt};
use proptest::prelude::*;
use proptest::sample::select;
use rand::{Rng, SeedableRng};

fn ring(lanes: usize) -> &'static Ring {
    Ring::of(&config("tiny", &format!("chip.lanes={lanes}")))
}

/// Random residues, half of them at the ends of their range.
fn poly(ring: &Ring, seed: u64) -> Poly<Coeff> {
    let mut rng = rand_chacha::ChaCha8Rng::seed_from_u64(seed);
    let mut word =
        |q| [0, q - 1, rng.random_range(0..q), rng.random_range(0..q)][rng.random_range(0..4)];
    Poly::from_limbs(ring, &PRIMES.map(|q| (0..ring.degree()).map(|_| word(q)).collect::<Vec<_>>()))
        .unwrap()
}

fn coefficient() -> impl Strategy<Value = u128> {
    let near_power = (1..109u32, 0..3u128).prop_map(|(bit, step)| (1 << bit) + step - 1);
    prop_oneof![0..MODULUS, select(vec![0, MODULUS / 2, MODULUS - 1]), near_power]
}

#[test]
fn the_ntt_evaluates_at_odd_powers_of_psi() {
    for lanes in [8, 16, 32, 64] {
        check(3, any::<u64>(), |seed| {
            let (a, n) = (poly(ring(lanes), seed), lanes * lanes);
            let values = a.clone().into_ntt();
            for (prime, q) in PRIMES.into_iter().enumerate() {
                let psi = root_of_unity(q, n);
                for k in (seed as usize % lanes..n).step_by(lanes - 7) {
                    let x = u64::from(pow_mod(psi, 2 * k as u64 + 1, q));
                    let horner = |sum, &c| (sum * x + u64::from(c)) % u64::from(q);
                    assert_eq!(
                        u64::from(values.limb(prime)[k]),
                        a.limb(prime).iter().rev().fold(0, horner)
                    );
                }
            }
            assert_eq!(values.into_coeff(), a);
        });
    }
}

#[test]
fn products_match_the_schoolbook() {
    check(16, (select(vec![8, 16]), any::<[u64; 2]>()), |(lanes, seeds)| {
        let ([a, b], n) = (seeds.map(|seed| poly(ring(lanes), seed)), lanes * lanes);
        let product = (&a.clone().into_ntt() * &b.clone().into_ntt()).into_coeff();
        for (prime, q) in PRIMES.into_iter().enumerate() {
            let mut sums = vec![0i64; n];
            for (i, &x) in a.limb(prime).iter().enumerate() {
                for (j, &y) in b.limb(prime).iter().enumerate() {
                    sums[(i + j) % n] +=
                        i64::from(x) * i64::from(y) * if i + j < n { 1 } else { -1 };
                }
            }
            let expected: Vec<_> = sums.iter().map(|s| s.rem_euclid(q.into()) as u32).collect();
            assert_eq!(product.limb(prime), expected);
        }
    });
}

#[test]
fn every_automorphism_substitutes_every_monomial() {
    let monomial = |exponent| Poly::monomial(ring(8), exponent).into_ntt();
    for exponent in -64..64 {
        for r in (1..128).step_by(2) {
            assert_eq!(monomial(exponent).automorphism(r), monomial(exponent * r as i64));
        }
        assert_eq!(&monomial(exponent) * &monomial(64 - exponent), -&monomial(0));
    }
}

#[test]
fn fhe_math_agrees() {
    for lanes in [8, 16, 32, 64] {
        let n = lanes * lanes;
        let context = rq::Context::new_arc(&PRIMES.map(u64::from), n).unwrap();
        let export = |poly: &Poly<Coeff>| {
            let words: Vec<u64> = (0..4).flat_map(|p| poly.limb(p)).map(|&w| w.into()).collect();
            rq::Poly::try_convert_from(words, &context, false, Representation::PowerBasis).unwrap()
        };
        let same = |ours: Poly<Coeff>, mut theirs: rq::Poly, what| {
            theirs.change_representation(Representation::PowerBasis);
            assert!(export(&ours).coefficients() == theirs.coefficients(), "{what} differs");
        };
        check(4, (any::<[u64; 2]>(), 0..n), |(seeds, half_r)| {
            let [a, b] = seeds.map(|seed| poly(ring(lanes), seed));
            let (mut x, mut y) = (export(&a), export(&b));
            let lifted =
                Vec::from(&x).into_iter().map(|c: num_bigint::BigUint| u128::try_from(c).unwrap());
            assert!(a.coefficients().eq(lifted), "iCRT differs");
            same(&a + &b, &x + &y, "sum");
            same(&a - &b, &x - &y, "difference");
            let r = rq::SubstitutionExponent::new(&context, 2 * half_r + 1).unwrap();
            let a = a.into_ntt();
            same(
                a.automorphism(2 * half_r + 1).into_coeff(),
                x.substitute(&r).unwrap(),
                "automorphism",
            );
            x.change_representation(Representation::Ntt);
            y.change_representation(Representation::Ntt);
            same((&a * &b.into_ntt()).into_coeff(), &x * &y, "product");
        });
    }
}

#[test]
fn icrt_undoes_crt() {
    check(1024, coefficient(), |c| assert_eq!(icrt(PRIMES.map(|q| (c % u128::from(q)) as u32)), c));
}

#[test]
fn digits_are_in_range_and_sum_to_the_coefficient() {
    let gadgets = Gadget::BASE_BITS
        .flat_map(|base_bits| Gadget::LENGTHS.map(move |length| Gadget { base_bits, length }));
    for gadget in gadgets.filter(|gadget| gadget.covers_modulus()) {
        let z = 1i32 << gadget.base_bits;
        for (kind, range) in [(Digits::Unsigned, 0..z), (Digits::Signed, -z / 2..z / 2)] {
            check(128, coefficient(), |c| {
                let digits: Vec<_> = digits(c, gadget, kind).collect();
                assert_eq!(digits.len(), gadget.length);
                assert!(digits.iter().all(|digit| range.contains(digit)), "{gadget:?} {digits:?}");
                let sum =
                    digits.iter().rev().fold(0, |sum, &d| sum * i128::from(z) + i128::from(d));
                assert_eq!(sum, c as i128, "{gadget:?} {kind:?}");
            });
        }
    }
}

#[test]
fn bad_limbs_are_refused() {
    let build = |limbs: &[Vec<u32>]| Poly::<Coeff>::from_limbs(ring(8), limbs);
    let mut limbs = vec![vec![0; 64]; 4];
    assert!(matches!(build(&limbs[..3]), Err(Error::Shape { expected: 4, found: 3, .. })));
    limbs[2][5] = PRIMES[2];
    assert!(matches!(build(&limbs), Err(Error::Residue { prime: 2, index: 5, .. })));
    limbs[1].pop();
    assert!(matches!(build(&limbs), Err(Error::Shape { expected: 64, found: 63, .. })));
}
