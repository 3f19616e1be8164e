//! Everything that needs the secret key.

use ive_config::{Config, Gadget, MODULUS, Pir};
use zeroize::Zeroizing;

use crate::{Ciphertext, Evk, Ntt, Poly, Randomness, Rgsw, Ring};

/// The BFV scale Δ = ⌊Q/P⌋.
pub(crate) fn scale(pir: &Pir) -> u128 {
    MODULUS >> pir.plain_bits
}

/// A ternary secret s, with the parameters that it encrypts under. It is wiped when dropped.
pub struct SecretKey {
    pir: Pir,
    s: Zeroizing<Poly<Ntt>>,
}

/// A decrypted message.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Decrypted {
    /// N coefficients in \[0, P).
    pub message: Vec<u32>,
    /// log2 of Δ/2 over the largest noise seen. It is near zero when decryption has failed.
    pub noise_margin_bits: f64,
}

impl SecretKey {
    /// Draws a key.
    pub fn generate(config: &Config, randomness: &mut Randomness) -> Self {
        let s: Poly<Ntt> = randomness.ternary(Ring::of(config)).into_ntt();
        Self { pir: *config.pir(), s: Zeroizing::new(s) }
    }

    /// The BFV encryption of N coefficients, taken modulo P.
    pub fn encrypt(&self, message: &[u32], randomness: &mut Randomness) -> Ciphertext {
        let scaled: Vec<u128> =
            message.iter().map(|&m| u128::from(m & self.plain_mask()) * scale(&self.pir)).collect();
        self.encrypt_phase(&Poly::from_coefficients(self.s.ring(), &scaled).into_ntt(), randomness)
    }

    /// Rounds the phase to multiples of Δ.
    pub fn decrypt(&self, ciphertext: &Ciphertext) -> Decrypted {
        let delta: u128 = scale(&self.pir);
        let mut noise: u128 = 1;
        let round = |phase: u128| -> u32 {
            let nearest: u128 = (phase + delta / 2) / delta;
            // P·Δ falls short of Q, so the multiple that stands for zero is Q itself.
            let wraps: bool = nearest >> self.pir.plain_bits != 0;
            noise = noise.max(phase.abs_diff(if wraps { MODULUS } else { nearest * delta }));
            nearest as u32 & self.plain_mask()
        };
        let message: Vec<u32> =
            self.phase(ciphertext).into_coeff().coefficients().map(round).collect();
        Decrypted { message, noise_margin_bits: (delta as f64 / 2.0 / noise as f64).log2() }
    }

    /// The key of Subs for an odd `r` below 2N, with the gadget `pir.expand`.
    pub fn evk(&self, r: usize, randomness: &mut Randomness) -> Evk {
        let Pir { expand: gadget, digits, .. } = self.pir;
        let moved: Zeroizing<Poly<Ntt>> = Zeroizing::new(self.s.automorphism(r));
        let negated: Zeroizing<Poly<Ntt>> = Zeroizing::new(-&*moved);
        Evk { r, gadget, digits, rows: self.encrypt_powers(&negated, gadget, randomness) }
    }

    /// The RGSW encryption of a small polynomial, with the gadget `pir.rgsw`.
    pub fn rgsw(&self, message: &Poly<Ntt>, randomness: &mut Randomness) -> Rgsw {
        let Pir { rgsw: gadget, digits, .. } = self.pir;
        let negated: Zeroizing<Poly<Ntt>> = Zeroizing::new(-message);
        let masked: Zeroizing<Poly<Ntt>> = Zeroizing::new(&*negated * &*self.s);
        let mut rows: Vec<Ciphertext> = self.encrypt_powers(&masked, gadget, randomness);
        rows.extend(self.encrypt_powers(message, gadget, randomness));
        Rgsw { gadget, digits, rows }
    }

    /// RGSW(−s), which takes a row of phase m·z^k to the row of phase −s·m·z^k.
    pub(crate) fn conversion_key(&self, randomness: &mut Randomness) -> Rgsw {
        self.rgsw(&Zeroizing::new(-&*self.s), randomness)
    }

    /// A ciphertext with this phase, plus fresh noise.
    pub(crate) fn encrypt_phase(&self, phase: &Poly<Ntt>, random: &mut Randomness) -> Ciphertext {
        let a: Poly<Ntt> = random.uniform(self.s.ring());
        let noise: Zeroizing<Poly<Ntt>> = Zeroizing::new(random.gaussian(a.ring()).into_ntt());
        let mask: Zeroizing<Poly<Ntt>> = Zeroizing::new(&a * &*self.s);
        Ciphertext { b: &(&*mask + &*noise) + phase, a }
    }

    fn encrypt_powers(
        &self,
        phase: &Poly<Ntt>,
        gadget: Gadget,
        randomness: &mut Randomness,
    ) -> Vec<Ciphertext> {
        (0..gadget.length)
            .map(|k: usize| Zeroizing::new(phase.times_power_of_two((k * gadget.base_bits) as i64)))
            .map(|power: Zeroizing<Poly<Ntt>>| self.encrypt_phase(&power, randomness))
            .collect()
    }

    fn phase(&self, ciphertext: &Ciphertext) -> Poly<Ntt> {
        &ciphertext.b - &*Zeroizing::new(&ciphertext.a * &*self.s)
    }

    fn plain_mask(&self) -> u32 {
        u32::MAX >> (32 - self.pir.plain_bits)
    }
}
