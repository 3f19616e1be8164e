//! The client. Its masks are the same in every query, so two queries under one secret would differ
//! by little but their two rows. So making a query uses the secret up.

use zeroize::Zeroizing;

use super::messages::{MASK_BITS, Rounded, balance};
use super::packing::{DIGIT_BITS, DIGITS, DROPPED_BITS};
use super::ring::{Q, block_mask, coefficients, key_mask, tau};
use super::shape::Matrix;
use super::{PRIMES, Request, Response};
use crate::ring::MODULI;
use crate::{Coeff, Error, Layout, Ntt, Poly, Randomness, Record, Ring, Scheme, SecretKey, bits};

/// A new secret, for one query. It cannot be cloned or stored.
///
/// ```compile_fail,E0382
/// fn twice(secret: ive_pir::stateless::Secret) {
///     let first = secret.query(0);
///     let second = secret.query(1);
/// }
/// ```
pub struct Secret {
    layout: Layout,
    key: SecretKey,
    randomness: Randomness,
}

/// What is left of a [`Secret`] after its query. It decodes the response to that, and asks nothing.
pub struct Decoder {
    layout: Layout,
    key: SecretKey,
    index: u64,
}

impl Secret {
    /// Draws one, unless the layout is another scheme's or would not decrypt. Where the layout comes
    /// from a server, [check](Layout::check_secure) that it hides anything too.
    pub fn new(layout: &Layout, mut randomness: Randomness) -> Result<Self, Error> {
        layout.require(Scheme::Stateless)?;
        layout.check_noise()?;
        Ok(Self {
            layout: layout.clone(),
            key: SecretKey::generate(layout.config(), &mut randomness),
            randomness,
        })
    }

    /// Its one query. The work and the length are the same for every record.
    pub fn query(self, index: u64) -> Result<(Decoder, Request), Error> {
        let Self { layout, key, mut randomness } = self;
        let (matrix, ring, s) = (Matrix::of(&layout), Ring::of(layout.config()), key.poly());
        let (wanted, scale): (usize, i64) = (layout.slot_of(index)?, Q >> matrix.entry_bits);
        let mut limbs: [Vec<u32>; 2] = [(); 2].map(|()| Vec::with_capacity(matrix.terms()));
        // Appends the first `count` coefficients of `phase`, each with an error and its message.
        let mut append = |phase: Poly<Ntt>, count: usize, message: &dyn Fn(usize) -> i64| {
            let phase: Zeroizing<Poly<Coeff>> = Zeroizing::new(phase.into_coeff());
            for i in 0..count {
                // A multiple of q keeps it positive, so that reducing it takes no branch.
                let added: u64 = (Q + randomness.noise() + message(i)) as u64;
                for (prime, limb) in PRIMES.zip(&mut limbs) {
                    limb.push(MODULI[prime].reduce(added + u64::from(phase.limb(prime)[i])));
                }
            }
        };
        for (block, first) in (0..matrix.rows).step_by(matrix.degree).enumerate() {
            let one_hot = |i: usize| -> i64 { scale * i64::from(first + i == wanted) };
            append(&block_mask(ring, block) * s, matrix.degree.min(matrix.rows - first), &one_hot);
        }
        let turned: Zeroizing<Poly<Ntt>> = s.automorphism(tau(matrix.degree, 1)).into();
        for digit in 0..DIGITS {
            let masked: Zeroizing<Poly<Ntt>> = (&key_mask(ring, digit) * s).into();
            let weighted: Zeroizing<Poly<Ntt>> =
                turned.times_power_of_two((DROPPED_BITS + digit * DIGIT_BITS) as i64).into();
            append(&*masked + &*weighted, matrix.degree, &|_| 0);
        }
        PRIMES.zip(&mut limbs).for_each(|(prime, limb)| limb.push(balance(prime, limb)));
        Ok((Decoder { layout, key, index }, Request { limbs }))
    }
}

impl Decoder {
    /// The record, from the response as it is after the server has rounded it.
    pub fn decode(&self, response: &Response) -> Result<Record, Error> {
        decrypt(&self.layout, &self.key, self.index, &response.rounded(&self.layout)?)
    }

    /// Nothing makes a query of this scheme from a key.
    #[doc(hidden)]
    pub fn into_key(self) -> SecretKey {
        self.key
    }
}

/// Each column's sum less its coefficient of A·s: its entry and its noise, scaled to 2^32.
fn phases(
    layout: &Layout,
    key: &SecretKey,
    Rounded { sums, masks }: &Rounded,
) -> Zeroizing<Vec<u32>> {
    let (matrix, ring) = (Matrix::of(layout), Ring::of(layout.config()));
    let mut phases: Zeroizing<Vec<u32>> = Vec::with_capacity(sums.len()).into();
    for (sums, mask) in sums.chunks(matrix.group_columns()).zip(masks) {
        // The product is far below q, so the ring gives it exactly.
        let mask: Vec<i64> = mask.iter().copied().map(i64::from).collect();
        let product: Zeroizing<Poly<Coeff>> =
            (&Poly::from_signed(ring, &mask).into_ntt() * key.poly()).into_coeff().into();
        let phase = |(sum, masked): (&u32, i64)| {
            (sum << (MASK_BITS - matrix.sum_bits())).wrapping_sub(masked as u32)
        };
        phases.extend(sums.iter().zip(coefficients(&product)).map(phase));
    }
    phases
}

/// A phase's distance from the nearest entry, as a signed share of the budget.
fn share(phase: u32, entry_bits: usize) -> f64 {
    f64::from((phase << entry_bits) as i32) / -f64::from(i32::MIN)
}

/// That for each column of a response.
pub fn noise(layout: &Layout, key: &SecretKey, response: &Rounded) -> Vec<f64> {
    phases(layout, key, response)
        .iter()
        .map(|phase| share(*phase, Matrix::of(layout).entry_bits))
        .collect()
}

/// Record `index`, from the response to the query that `key` made for it.
pub fn decrypt(
    layout: &Layout,
    key: &SecretKey,
    index: u64,
    response: &Rounded,
) -> Result<Record, Error> {
    let (phases, width) = (phases(layout, key, response), Matrix::of(layout).entry_bits);
    let entry = |phase: &u32| {
        u64::from(phase.wrapping_add(1 << (MASK_BITS - width - 1)) >> (MASK_BITS - width))
    };
    let mut slot: Vec<u8> = Vec::new();
    bits::pack(phases.iter().map(entry), width, &mut slot);
    let least: f64 = share(1, width);
    let largest: f64 = phases.iter().map(|phase| share(*phase, width).abs()).fold(least, f64::max);
    Ok(Record { bytes: layout.cut(index, &slot)?, noise_margin_bits: -largest.log2() })
}

/// The scheme's client for code that serves any [`Protocol`](crate::Protocol). Each request has a
/// [`Secret`] of its own, and only the latest response can be decoded.
pub struct Client {
    layout: Layout,
    randomness: Randomness,
    latest: Option<Decoder>,
}

impl Client {
    pub(super) fn new(layout: &Layout, randomness: Randomness) -> Self {
        Self { layout: layout.clone(), randomness, latest: None }
    }

    pub(super) fn request(&mut self, index: u64) -> Result<Request, Error> {
        let (decoder, request) = Secret::new(&self.layout, self.randomness.fork())?.query(index)?;
        self.latest = Some(decoder);
        Ok(request)
    }

    pub(super) fn decode(&self, response: &Response) -> Result<Record, Error> {
        let unasked = || Error::Unsuited("this client has made no request; make one first".into());
        self.latest.as_ref().ok_or_else(unasked)?.decode(response)
    }
}
