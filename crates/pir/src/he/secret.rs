//! Everything that needs the secret key.

use ive_config::{Config, Digits, Gadget, MODULUS, Pir};
use zeroize::Zeroizing;

use super::Switched;
use crate::{Ciphertext, Coeff, Evk, Ntt, Poly, Randomness, Rgsw, Ring};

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

    /// The key with these N coefficients, if each is −1, 0 or 1 in two's complement.
    #[doc(hidden)]
    pub fn from_bytes(config: &Config, bytes: &[u8]) -> Option<Self> {
        let values: Zeroizing<Vec<i64>> =
            Zeroizing::new(bytes.iter().map(|byte: &u8| i64::from(*byte as i8)).collect());
        values.iter().all(|value: &i64| value.abs() <= 1).then(|| {
            let s: Poly<Ntt> = Poly::from_signed(Ring::of(config), &values).into_ntt();
            Self { pir: *config.pir(), s: Zeroizing::new(s) }
        })
    }

    pub(crate) fn poly(&self) -> &Poly<Ntt> {
        &self.s
    }

    /// Appends its coefficients, a byte each.
    #[doc(hidden)]
    pub fn write(&self, bytes: &mut Vec<u8>) {
        let s: Zeroizing<Poly<Coeff>> = Zeroizing::new(Poly::clone(&self.s).into_coeff());
        bytes.extend(s.coefficients().map(|c: u128| centred(c) as u8));
    }

    /// Rounds the phase to multiples of Δ.
    pub fn decrypt(&self, ciphertext: &Ciphertext) -> Decrypted {
        self.decrypt_modulo(ciphertext, 1 << self.pir.plain_bits)
    }

    pub(crate) fn decrypt_modulo(&self, ciphertext: &Ciphertext, plain: u128) -> Decrypted {
        let mask: Zeroizing<Poly<Ntt>> = Zeroizing::new(&ciphertext.a * &*self.s);
        let phase: Zeroizing<Poly<Coeff>> = Zeroizing::new((&ciphertext.b - &*mask).into_coeff());
        round(phase.coefficients(), MODULUS, plain)
    }

    #[doc(hidden)]
    pub fn decrypt_switched(&self, switched: &Switched, plain_bits: usize) -> Decrypted {
        let phases: Zeroizing<Vec<u128>> = self.switched_phases(switched);
        round(phases.iter().copied(), 1 << switched.bits, 1 << plain_bits)
    }

    #[doc(hidden)]
    pub fn switched_phases(&self, Switched { bits, a, b }: &Switched) -> Zeroizing<Vec<u128>> {
        // a·s is far below Q, so the ring gives it exactly.
        let a: Vec<u128> = a.iter().copied().map(u128::from).collect();
        let a: Poly<Ntt> = Poly::from_coefficients(self.s.ring(), &a).into_ntt();
        let mask: Zeroizing<Poly<Coeff>> = Zeroizing::new((&a * &*self.s).into_coeff());
        let phase =
            |(b, mask): (&u64, u128)| (i128::from(*b) - centred(mask)).rem_euclid(1 << bits);
        Zeroizing::new(b.iter().zip(mask.coefficients()).map(|pair| phase(pair) as u128).collect())
    }

    /// The key of Subs for an odd `r` below 2N, with the gadget `pir.expand`.
    pub fn evk(&self, r: usize, randomness: &mut Randomness) -> Evk {
        self.evk_with(self.pir.expand, r, randomness)
    }

    pub(crate) fn evk_with(&self, gadget: Gadget, r: usize, randomness: &mut Randomness) -> Evk {
        let digits: Digits = self.pir.digits;
        let moved: Zeroizing<Poly<Ntt>> = Zeroizing::new(self.s.automorphism(r));
        let negated: Zeroizing<Poly<Ntt>> = Zeroizing::new(-&*moved);
        Evk { r, gadget, digits, rows: self.encrypt_powers(&negated, gadget, randomness) }
    }

    /// The RGSW encryption of a small polynomial, with the gadget `pir.rgsw`.
    pub fn rgsw(&self, message: &Poly<Ntt>, randomness: &mut Randomness) -> Rgsw {
        self.rgsw_with(self.pir.rgsw, message, randomness)
    }

    fn rgsw_with(&self, gadget: Gadget, message: &Poly<Ntt>, randomness: &mut Randomness) -> Rgsw {
        let digits: Digits = self.pir.digits;
        let negated: Zeroizing<Poly<Ntt>> = Zeroizing::new(-message);
        let masked: Zeroizing<Poly<Ntt>> = Zeroizing::new(&*negated * &*self.s);
        let mut rows: Vec<Ciphertext> = self.encrypt_powers(&masked, gadget, randomness);
        rows.extend(self.encrypt_powers(message, gadget, randomness));
        Rgsw { gadget, digits, rows }
    }

    /// RGSW(−s), which takes a row of phase m·z^k to the row of phase −s·m·z^k.
    pub(crate) fn conversion_key(&self, randomness: &mut Randomness) -> Rgsw {
        self.rgsw_with(self.pir.conversion(), &Zeroizing::new(-&*self.s), randomness)
    }

    /// A ciphertext with this phase, plus fresh noise.
    pub(crate) fn encrypt_phase(&self, phase: &Poly<Ntt>, random: &mut Randomness) -> Ciphertext {
        let a: Poly<Ntt> = random.uniform(self.s.ring());
        let noise: Zeroizing<Poly<Ntt>> = Zeroizing::new(random.gaussian(a.ring()).into_ntt());
        let mask: Zeroizing<Poly<Ntt>> = Zeroizing::new(&a * &*self.s);
        Ciphertext { b: &*Zeroizing::new(&*mask + &*noise) + phase, a }
    }

    fn encrypt_powers(
        &self,
        phase: &Poly<Ntt>,
        gadget: Gadget,
        randomness: &mut Randomness,
    ) -> Vec<Ciphertext> {
        (0..gadget.length)
            .map(|k: usize| Zeroizing::new(phase.times_power_of_two(gadget.weight_bits(k) as i64)))
            .map(|power: Zeroizing<Poly<Ntt>>| self.encrypt_phase(&power, randomness))
            .collect()
    }

    fn plain_mask(&self) -> u32 {
        u32::MAX >> (32 - self.pir.plain_bits)
    }
}

fn centred(coefficient: u128) -> i128 {
    coefficient as i128 - MODULUS as i128 * i128::from(coefficient > MODULUS / 2)
}

/// Rounds phases below `modulus` to multiples of Δ = ⌊`modulus`/`plain`⌋.
fn round(phases: impl Iterator<Item = u128>, modulus: u128, plain: u128) -> Decrypted {
    let (delta, mut noise): (u128, u128) = (modulus / plain, 1);
    let round = |phase: u128| -> u32 {
        let nearest: u128 = (phase + delta / 2) / delta;
        // P·Δ may fall short of the modulus, which is then the multiple that stands for zero.
        let (multiple, message) =
            if nearest < plain { (nearest * delta, nearest) } else { (modulus, 0) };
        noise = noise.max(phase.abs_diff(multiple));
        message as u32
    };
    let message: Vec<u32> = phases.map(round).collect();
    Decrypted { message, noise_margin_bits: (delta as f64 / 2.0 / noise as f64).log2() }
}
