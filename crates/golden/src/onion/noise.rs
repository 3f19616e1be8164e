//! The analytic noise estimate. `docs/protocol.md` explains its terms.

use ive_config::{Digits, Gadget, MODULUS, Pir};

use crate::Layout;
use crate::he::{DEVIATIONS, SECRET_VARIANCE, SIGMA, scale};

/// Sums over the digits of a uniform coefficient.
struct Moments {
    /// Σ E\[d_k²\].
    energy: f64,
    /// Σ E\[d_k\]². A mean is common to all coefficients and all ciphertexts, so it never cancels.
    bias: f64,
}

impl Moments {
    fn of(gadget: Gadget, digits: Digits) -> Self {
        let base: f64 = 2f64.powi(gadget.base_bits as i32);
        let mut sums: Self = Self { energy: 0.0, bias: 0.0 };
        for k in 0..gadget.length {
            // The top digit spans what is left of Q, from zero up, even when signed.
            let span: f64 = (MODULUS as f64 / base.powi(k as i32)).min(base);
            let centred: bool = digits == Digits::Signed && span == base;
            let mean: f64 = if centred { 0.5 } else { span / 2.0 };
            sums.energy += span * span / 12.0 + mean * mean;
            sums.bias += mean * mean;
        }
        sums
    }
}

/// The margin of `layout`'s tree under the gadgets, digits and plaintext modulus of `pir`.
pub(crate) fn margin_bits(layout: &Layout, pir: &Pir) -> f64 {
    let n: f64 = layout.config().degree() as f64;
    let fresh: f64 = SIGMA * SIGMA;
    let expand: Moments = Moments::of(pir.expand, pir.digits);
    let rgsw: Moments = Moments::of(pir.rgsw, pir.digits);
    // The squared norm of (1 + X + … + X^(N−1))², which two means in a product give.
    let resonance: f64 = n * (n * n + 2.0) / 3.0;

    // Each level doubles a node's variance and adds that of one Subs.
    let leaf = |depth: usize| -> f64 {
        let gain: f64 = 2f64.powi(depth as i32);
        fresh * (gain + (gain - 1.0) * n * expand.energy)
    };

    let plain: f64 = 2f64.powi(pir.plain_bits as i32);
    let largest: f64 = if pir.digits == Digits::Signed { plain / 2.0 } else { plain };
    let rows: usize = layout.rows();
    let scattered: f64 = (0..rows).map(|row: usize| leaf(layout.depth(row))).sum();
    // Siblings get a Subs' noise with opposite signs, so among rows only differences in the data
    // count. Below those levels, a row's sibling is no row and nothing cancels.
    let unpaired: f64 = (rows.ilog2() as usize..layout.levels())
        .map(|level: usize| (rows.min(layout.leaves() - (1 << level)) as f64 * largest).powi(2))
        .sum();
    let aligned: f64 = (rows as f64 * plain / 2.0).powi(2) + unpaired;
    let row_sel: f64 = n * largest.powi(2) * scattered + resonance * expand.bias * fresh * aligned;

    // A column bit's rows are leaves, and leaves times the secret plus an external product's noise.
    let (rounds, levels): (f64, usize) = (layout.column_bits() as f64, layout.levels());
    let with_secret: f64 = 1.0 + n * SECRET_VARIANCE;
    let row_noise: f64 = with_secret * leaf(levels) + 2.0 * n * fresh * rgsw.energy;
    let row_bias: f64 = fresh * (with_secret * levels as f64 * expand.bias + 2.0 * rgsw.bias);
    let col_tor: f64 = rounds * n * rgsw.energy * row_noise
        + rounds.powi(2) * pir.rgsw.length as f64 * rgsw.bias * resonance * row_bias;

    (scale(pir) as f64 / 2.0 / (DEVIATIONS * (row_sel + col_tor).sqrt())).log2()
}

/// The settings that bring the margin back: a finer gadget, then signed digits, then a smaller P.
pub(crate) fn fix(layout: &Layout) -> String {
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

#[cfg(test)]
mod tests;
