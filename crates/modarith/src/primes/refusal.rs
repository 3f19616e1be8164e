//! Why a prime or a root cannot work, and the nearest that can.

use ive_config::{PRIME_COUNT, WORD_BITS, pow_mod, root_of_unity};

/// Every prime is below this.
const LIMIT: u64 = 1 << WORD_BITS;

/// The lane counts that a unit may have, most first. N is the square.
const LANES: [u64; 4] = [64, 32, 16, 8];

/// Why primes or roots are refused. Each message names the cause and a fix.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PrimeError {
    /// There are none, or more than the select can choose among.
    #[error(
        "a unit's two-bit select chooses among 1 to {PRIME_COUNT} primes, not {0}; generate a unit for each group of up to {PRIME_COUNT}"
    )]
    Count(usize),
    /// Some prime has no root, or some root no prime.
    #[error(
        "the counts of primes ({primes}) and roots ({roots}) differ; give a root for each prime, or none"
    )]
    RootCount {
        /// How many primes.
        primes: usize,
        /// How many roots.
        roots: usize,
    },
    /// A number cannot be one of the primes.
    #[error("{given} {reason}; the nearest prime that works is {near}{}", or_lanes(*.lanes))]
    Prime {
        /// The number.
        given: u64,
        /// What is wrong with it.
        reason: String,
        /// The nearest that could take its place.
        near: u32,
        /// A lane count at which it would work.
        lanes: Option<u64>,
    },
    /// A number cannot be its prime's root.
    #[error("the root {given} {reason}; the nearest root that works is {near}{}", or_lanes(*.lanes))]
    Root {
        /// The number.
        given: u64,
        /// What is wrong with it.
        reason: String,
        /// The nearest that could take its place.
        near: u32,
        /// A lane count at which it would work.
        lanes: Option<u64>,
    },
}

fn or_lanes(lanes: Option<u64>) -> String {
    let hint = |e: u64| format!(", or keep yours at N = {} with --set chip.lanes={e}", e * e);
    lanes.map(hint).unwrap_or_default()
}

/// `given`, if each can be a unit's prime, with a root for `degree` points if that is needed.
pub(super) fn moduli(given: &[u64], degree: Option<usize>) -> Result<Vec<u32>, PrimeError> {
    if !(1..=PRIME_COUNT).contains(&given.len()) {
        return Err(PrimeError::Count(given.len()));
    }
    let order: u64 = 2 * degree.unwrap_or(1) as u64;
    for (index, &q) in given.iter().enumerate() {
        let mut lanes: Option<u64> = None;
        let reason: String = if q >= LIMIT {
            format!("does not fit a word, which holds less than 2^{WORD_BITS} = {LIMIT}")
        } else if q < 2 {
            "is not a prime".to_owned()
        } else if let Some(factor) = least_factor(q) {
            format!("is not a prime, since {factor} divides it")
        } else if q == 2 {
            "is even, and Montgomery's reduction needs an odd prime".to_owned()
        } else if q % order != 1 {
            lanes = LANES.into_iter().find(|e| q % (2 * e * e) == 1);
            format!(
                "has no root of unity of order {order}, which a transform of N = {} points needs: \
                 the prime must be 1 modulo {order}",
                order / 2
            )
        } else if given[..index].contains(&q) {
            "is given twice, and the primes must differ".to_owned()
        } else {
            continue;
        };
        return Err(PrimeError::Prime { given: q, reason, near: nearest(q, order, given), lanes });
    }
    Ok(given.iter().map(|&q| q as u32).collect())
}

/// `given`, if each has order 2·`degree` modulo its prime.
pub(super) fn roots(given: &[u64], moduli: &[u32], degree: usize) -> Result<Vec<u32>, PrimeError> {
    if given.len() != moduli.len() {
        return Err(PrimeError::RootCount { primes: moduli.len(), roots: given.len() });
    }
    let check = |(&root, &q): (&u64, &u32)| -> Result<u32, PrimeError> {
        let is_residue: bool = (1..u64::from(q)).contains(&root);
        let suits = |points: u64| is_residue && pow_mod(root as u32, points, q) == q - 1;
        if suits(degree as u64) {
            return Ok(root as u32);
        }
        // The roots of that order are the odd powers of any one of them.
        let psi: u32 = root_of_unity(q, degree);
        let all = || (0..degree as u64).map(|k| pow_mod(psi, 2 * k + 1, q));
        let square_root = all().filter(|&r| u64::from(pow_mod(r, 2, q)) == root).min();
        let reason: String = match square_root {
            _ if !is_residue => format!("is not from 1 to {}", q - 1),
            Some(r) => format!(
                "has order {degree} modulo {q}, as for a cyclic transform, and this negacyclic one \
                 needs order {}, which its square root {r} has",
                2 * degree
            ),
            None => format!(
                "does not have order {} modulo {q}, which a transform of N = {degree} points \
                 needs: its N-th power must be −1",
                2 * degree
            ),
        };
        let near: u32 = all().min_by_key(|&r| u64::from(r).abs_diff(root)).unwrap_or(psi);
        let lanes: Option<u64> = LANES.into_iter().find(|e| suits(e * e));
        Err(PrimeError::Root { given: root, reason, near, lanes })
    };
    given.iter().zip(moduli).map(check).collect()
}

/// The least divisor of `number` other than 1 and itself.
fn least_factor(number: u64) -> Option<u64> {
    (2..=number.isqrt()).find(|&divisor| number.is_multiple_of(divisor))
}

/// The prime nearest to `target` that fits a word, is 1 modulo `order` and is not `taken`.
fn nearest(target: u64, order: u64, taken: &[u64]) -> u32 {
    let (middle, end): (u64, u64) = (target.min(LIMIT - 1) / order, LIMIT / order);
    let works = |q: &u64| least_factor(*q).is_none() && !taken.contains(q);
    let below = (1..=middle).rev().map(|k| k * order + 1).find(works);
    let above = (middle + 1..end).map(|k| k * order + 1).find(works);
    let near = below.into_iter().chain(above).min_by_key(|q| q.abs_diff(target));
    near.expect("every order up to 2^17 has more than four such primes") as u32
}
