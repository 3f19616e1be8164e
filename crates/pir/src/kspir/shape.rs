//! KsPIR's parameters, the shape of its database, and its noise.
//!
//! A *row* of the layout is a baby step. A *column* is one giant step of one matrix, so a
//! tournament over the columns first sums each matrix's giant steps and then packs the matrices.

use ive_config::{Config, Gadget, MODULUS, PRIME_COUNT, Pir, WORD_BITS, pow_mod};

use super::PLAIN_MODULUS;
use crate::he::{DEVIATIONS, SIGMA, log2_tail};
use crate::layout::{Records, Shape};
use crate::sizing::Sizing;
use crate::{Layout, Scheme, polys};

/// The baby steps where the configuration leaves D0 open.
const BABY_STEPS: usize = 256;

/// What a round of the tournament does with each pair of entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Round {
    /// even + Subs(odd, r): a giant step.
    Rotate {
        /// The exponent of Subs.
        r: usize,
        /// The sum is a whole product, and is then multiplied by the request's selector.
        selects: bool,
    },
    /// (even + X^shift·odd) + Subs(even − X^shift·odd, r).
    Pack {
        /// The exponent of Subs.
        r: usize,
        /// Where the odd entry's coefficients go among the even one's.
        shift: usize,
    },
}

/// The exponent of the Subs that rotates both rows of slots by `steps`.
pub fn rotation(degree: usize, steps: usize) -> usize {
    pow_mod(5, steps as u64, 2 * degree as u32) as usize
}

/// Round `height`, from 0, of a tournament over `columns` columns with `rows` baby steps.
pub fn round(degree: usize, rows: usize, columns: usize, height: usize) -> Round {
    let (steps, entries): (usize, usize) = (rows << height, columns >> height);
    if steps < degree / 2 {
        Round::Rotate { r: rotation(degree, steps), selects: steps == degree / 4 }
    } else {
        Round::Pack { r: 2 * degree / entries + 1, shift: entries / 2 }
    }
}

pub(super) fn rounds(layout: &Layout) -> impl Iterator<Item = Round> {
    let degree: usize = layout.config().degree();
    (0..layout.column_bits()).map(move |h| round(degree, layout.rows(), layout.columns(), h))
}

pub(crate) struct Sizes;

impl Sizing for Sizes {
    fn record_bytes(&self, given: &Config) -> u64 {
        config(given).poly_bytes() as u64
    }

    fn layout(&self, given: &Config, file: Records) -> Layout {
        let config: Config = config(given);
        Layout::of_parts(Scheme::KsPir, config.clone(), file, shape(&config, file))
    }

    fn margin_bits(&self, layout: &Layout) -> f64 {
        margin_bits(layout)
    }

    fn log2_failure(&self, layout: &Layout) -> f64 {
        let coefficients: usize = layout.planes() * layout.config().degree();
        log2_tail(DEVIATIONS * margin_bits(layout).exp2(), coefficients)
    }

    /// Whole ciphertexts: no mask comes from a seed, and the response is not switched.
    fn message_bytes(&self, layout: &Layout) -> [u64; 2] {
        let ciphertext: usize = 2 * PRIME_COUNT * layout.config().degree() * WORD_BITS / 8;
        [1 + 2 * layout.config().pir().rgsw.length, layout.planes()]
            .map(|n| (n * ciphertext) as u64)
    }

    fn prepared_words(&self, layout: &Layout) -> u128 {
        polys::prepared_words(layout)
    }

    fn working_words(&self, layout: &Layout, clients: usize, batch: usize) -> f64 {
        polys::working_words(layout, clients, batch)
    }
}

/// `config` with 16 bits in a coefficient, D0 baby steps rounded down to a power of two that leaves
/// a giant step, and one exact gadget for every key. It has four limbs and no mask.
fn config(config: &Config) -> Config {
    let (pir, degree): (&Pir, usize) = (config.pir(), config.degree());
    let d0: usize = if pir.d0 == 0 { BABY_STEPS } else { pir.d0 };
    let mut settings: Vec<String> = vec![
        format!("pir.d0={}", 1 << d0.min(degree / 4).ilog2()),
        format!("pir.limbs={PRIME_COUNT}"),
    ];
    settings
        .extend(["pir.plain_bits=16", "pir.late_levels=0", "pir.whitening=0"].map(String::from));
    let Gadget { base_bits, length } = pir.conversion();
    for table in ["pir.expand", "pir.rgsw"] {
        settings
            .extend([format!("{table}.base_bits={base_bits}"), format!("{table}.length={length}")]);
    }
    config.changed(&settings).expect("each value is one that the configuration could have had")
}

/// Packing takes a power of two of matrices, and no more than N.
fn shape(config: &Config, file: Records) -> Shape {
    let (width, rows): (usize, usize) = (config.degree() / 2, config.pir().d0);
    let (planes, records_per_slot, slots) =
        file.in_planes(config, (config.degree() * width) as u64);
    let matrices: usize = slots.div_ceil(width).next_power_of_two();
    Shape { records_per_slot, planes, columns: matrices * width / rows, rows }
}

/// The matrices in each plane.
pub(super) fn matrices(layout: &Layout) -> usize {
    layout.columns() * layout.rows() / (layout.config().degree() / 2)
}

/// Baby steps share their ancestors' noise, so nothing here is taken to cancel: every term of a
/// product, of a sum and of packing adds in amplitude.
fn margin_bits(layout: &Layout) -> f64 {
    let Gadget { base_bits, length } = layout.config().pir().rgsw;
    let (n, plain): (f64, f64) = (layout.config().degree() as f64, PLAIN_MODULUS.into());
    // No digit exceeds z or Q, and a key's noise is independent of the digits.
    let digit = |k: usize| -> f64 {
        (MODULUS as f64 / 2f64.powi((k * base_bits) as i32)).min(2f64.powi(base_bits as i32))
    };
    let switch: f64 = SIGMA * (n * (0..length).map(|k| digit(k).powi(2)).sum::<f64>()).sqrt();
    let baby_step: f64 = SIGMA + f64::from(layout.rows().ilog2()) * switch;
    let product: f64 = n / 2.0 * (n * plain / 2.0 * baby_step + switch);
    // Packing doubles the noise of the coefficients that it keeps, once in each round.
    let response: f64 = matrices(layout) as f64 * (product + 3.0 * switch);
    (MODULUS as f64 / plain / 2.0 / (DEVIATIONS * response)).log2()
}
