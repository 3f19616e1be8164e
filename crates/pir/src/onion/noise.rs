//! The analytic noise estimate. `docs/protocol.md` explains its terms.

use std::ops::RangeInclusive;

use ive_config::{Digits, Gadget, MODULUS, PRIMES, Pir, centre_first};

use super::has_later_options;
use crate::he::{DEVIATIONS, SECRET_VARIANCE, SIGMA, log2_tail, scale};
use crate::protocol::ACCEPTED_NOISE;
use crate::{Error, Layout};

/// The bits that a coefficient of a response may have beyond those of the plaintext.
pub const SPARE_BITS: RangeInclusive<usize> = 8..=16;

/// log2 of the chance of failure that a choice of D0 or of the response's width keeps to.
const PROMISE: f64 = -40.0;

/// What the choice of D0 leaves of that for the response's switch, and for keys noisier than most.
const RESERVE: f64 = 2.0;

/// Sums over the digits of a uniform coefficient.
struct Moments {
    /// Σ E\[d_k²\].
    energy: f64,
    /// Σ E\[d_k\]². A mean is common to all coefficients and all ciphertexts, so it never cancels.
    bias: f64,
    /// The variance of what is rounded away.
    rounding: f64,
}

impl Moments {
    fn of(gadget: Gadget, digits: Digits) -> Self {
        let (base, rounds) = (2f64.powi(gadget.base_bits as i32), !gadget.covers_modulus());
        let rounding: f64 = (4f64.powi(gadget.dropped_bits() as i32) - 1.0) / 12.0;
        let mut sums: Self = Self { energy: 0.0, bias: 0.0, rounding };
        for k in 0..gadget.length {
            // The top digit spans what is left of Q: from zero up, unless the gadget rounds.
            let left: f64 = MODULUS as f64 / 2f64.powi(gadget.weight_bits(k) as i32);
            let span: f64 = if k + 1 == gadget.length { left } else { left.min(base) };
            let centred: bool = rounds || digits == Digits::Signed && span == base;
            let mean: f64 = if centred { 0.5 } else { span / 2.0 };
            sums.energy += span * span / 12.0 + mean * mean;
            sums.bias += mean * mean;
        }
        sums
    }
}

/// The standard deviation of the server's noise, as a fraction of the budget Δ/2, for `layout`'s
/// tree under the gadgets, digits, limbs and plaintext modulus of `pir`.
fn deviation(layout: &Layout, pir: &Pir) -> f64 {
    let (n, levels): (f64, usize) = (layout.config().degree() as f64, layout.levels());
    let (fresh, with_secret): (f64, f64) = (SIGMA * SIGMA, 1.0 + n * SECRET_VARIANCE);
    let keys: Vec<Moments> =
        (0..levels).map(|level| Moments::of(pir.gadget_at(level, levels), pir.digits)).collect();
    let key_bias: f64 = keys.iter().map(|key: &Moments| key.bias).fold(0.0, f64::max);
    let [rgsw, conversion] = [pir.rgsw, pir.conversion()].map(|g| Moments::of(g, pir.digits));
    // The squared norm of (1 + X + … + X^(N−1))², which two means in a product give.
    let resonance: f64 = n * (n * n + 2.0) / 3.0;

    // Each level doubles a node's variance and adds that of one Subs.
    let after = |variance: f64, key: &Moments| -> f64 {
        2.0 * variance + n * (fresh * key.energy + SECRET_VARIANCE * key.rounding)
    };
    let leaf = |depth: usize| -> f64 { keys[..depth].iter().fold(fresh, after) };
    // The modulus switch takes a residue from each side, and that is not quite centred.
    let (q, switches): (f64, f64) = (PRIMES[0].into(), u8::from(pir.switches()).into());
    let switch: f64 = switches * with_secret * q * q / 12.0;
    let switch_mean: f64 = switches * (q / 2.0 + f64::from(centre_first(PRIMES[0] - (1 << 26))));

    let (plain, rows): (f64, usize) = (2f64.powi(pir.plain_bits as i32), layout.rows());
    let scattered: f64 = (0..rows).map(|row: usize| leaf(layout.depth(row)) + switch).sum();
    let row_sel: f64 = if pir.whitening != 0 && pir.digits == Digits::Signed {
        n * plain * plain / 12.0 * scattered
    } else {
        let largest: f64 = if pir.digits == Digits::Signed { plain / 2.0 } else { plain };
        // Siblings get a Subs' noise with opposite signs, so among rows only differences in the data
        // count. Below those levels, a row's sibling is no row and nothing cancels.
        let unpaired: f64 = (rows.ilog2() as usize..levels)
            .map(|level| (rows.min(layout.leaves() - (1 << level)) as f64 * largest).powi(2))
            .sum();
        let aligned: f64 = key_bias * fresh * ((rows as f64 * plain / 2.0).powi(2) + unpaired)
            + SECRET_VARIANCE * (switch_mean * rows as f64 * largest).powi(2);
        n * largest.powi(2) * scattered + resonance * aligned
    };

    // A column bit's rows are leaves, and leaves times the secret plus an external product's noise.
    // What a round drops counts only where its bit is 1, and every bit is taken to be.
    let rounds: f64 = layout.column_bits() as f64;
    let row_noise: f64 =
        with_secret * leaf(levels) + 2.0 * (n * fresh * conversion.energy + switch);
    let row_bias: f64 = fresh * (with_secret * levels as f64 * key_bias + 2.0 * conversion.bias);
    let col_tor: f64 = rounds * (n * rgsw.energy * row_noise + with_secret * rgsw.rounding)
        + rounds.powi(2) * pir.rgsw.length as f64 * rgsw.bias * resonance * row_bias;

    (row_sel + col_tor).sqrt() / (scale(pir) as f64 / 2.0)
}

/// log2 of the budget over [`DEVIATIONS`] of that noise.
pub(crate) fn margin_bits(layout: &Layout, pir: &Pir) -> f64 {
    -(DEVIATIONS * deviation(layout, pir)).log2()
}

/// The same fraction for a response with `spare` bits. Rounding a is multiplied by the secret.
pub fn response_deviation(layout: &Layout, spare: usize) -> f64 {
    let units: f64 = ((1.0 + layout.config().degree() as f64 * SECRET_VARIANCE) / 12.0).sqrt();
    deviation(layout, layout.config().pir()).hypot(units / f64::from(1 << (spare - 1)))
}

/// A response fails where a client refuses it, which is before it would decrypt wrongly.
fn log2_failure_with(layout: &Layout, spare: usize) -> f64 {
    let coefficients: usize = layout.planes() * layout.config().degree();
    log2_tail(ACCEPTED_NOISE / response_deviation(layout, spare), coefficients)
}

/// The narrowest response that is quiet enough, or else the widest.
fn spare_bits(layout: &Layout) -> usize {
    // Files of version 1 hold the width that this first rule gives, and must keep their fingerprints.
    let fits = |spare: &usize| match has_later_options(layout.config().pir()) {
        false => DEVIATIONS * response_deviation(layout, *spare) <= 1.0,
        true => log2_failure_with(layout, *spare) <= PROMISE,
    };
    SPARE_BITS.into_iter().find(fits).unwrap_or(*SPARE_BITS.end())
}

/// The bits in a coefficient of a response.
pub fn response_bits(layout: &Layout) -> usize {
    layout.config().pir().plain_bits + spare_bits(layout)
}

pub(crate) fn log2_failure(layout: &Layout) -> f64 {
    log2_failure_with(layout, spare_bits(layout))
}

pub(super) fn keeps_its_promise(layout: &Layout) -> bool {
    log2_failure_with(layout, *SPARE_BITS.end()) <= PROMISE - RESERVE
}

/// Refuses a layout whose estimated margin is negative.
pub(crate) fn check_noise(layout: &Layout) -> Result<(), Error> {
    match margin_bits(layout, layout.config().pir()) {
        margin if margin >= 0.0 => Ok(()),
        margin => Err(Error::Noise { excess_bits: -margin, fix: fix(layout) }),
    }
}

/// The settings that bring the margin back: finer gadgets, then signed digits, then a smaller P.
fn fix(layout: &Layout) -> String {
    let finest: Gadget =
        Gadget { base_bits: *Gadget::BASE_BITS.start(), length: *Gadget::LENGTHS.end() };
    let given: Pir = *layout.config().pir();
    let mut pir: Pir = given;
    let mut settings: Vec<String> = Vec::new();
    if pir.expand != finest {
        pir.expand = finest;
        settings.push(format!("pir.expand.base_bits={}", finest.base_bits));
        settings.push(format!("pir.expand.length={}", finest.length));
    }
    if margin_bits(layout, &pir) < 0.0 && pir.late_levels > 0 {
        pir.late_levels = 0;
        settings.push("pir.late_levels=0".to_owned());
    }
    // An exact gadget is worth its time only where ColTor's rounding is most of the noise.
    let mut exact: Pir = pir;
    exact.rgsw = pir.conversion();
    if margin_bits(layout, &pir) < margin_bits(layout, &exact).min(1.0) - 1.0 {
        pir = exact;
        settings.push(format!("pir.rgsw.base_bits={}", pir.rgsw.base_bits));
        settings.push(format!("pir.rgsw.length={}", pir.rgsw.length));
    }
    if margin_bits(layout, &pir) < 0.0 && pir.digits != Digits::Signed {
        pir.digits = Digits::Signed;
        settings.push("pir.digits=signed".to_owned());
    }
    while margin_bits(layout, &pir) < 0.0 && pir.plain_bits > 8 {
        pir.plain_bits -= 8;
    }
    if pir.plain_bits != given.plain_bits {
        settings.push(format!("pir.plain_bits={}", pir.plain_bits));
    }
    format!("use --set {}", settings.join(" --set "))
}
