//! KsPIR's client.

use std::sync::Arc;

use ive_config::MODULUS;
use zeroize::Zeroizing;

use super::shape::{matrices, rounds};
use super::slots::Slots;
use super::{Client, PLAIN_MODULUS, Request, Round, rotation};
use crate::polys::record;
use crate::ring::Modulus;
use crate::{Error, Evk, Layout, Ntt, Poly, Randomness, Record, Response, Ring, Scheme, SecretKey};

/// The exponents of a request's keys.
pub(super) fn exponents(layout: &Layout) -> impl Iterator<Item = usize> {
    let baby = (0..layout.rows().ilog2()).map(|l| rotation(layout.config().degree(), 1 << l));
    baby.chain(rounds(layout).map(|(Round::Rotate { r, .. } | Round::Pack { r, .. })| r))
}

impl Client {
    pub(super) fn new(layout: &Layout, mut randomness: Randomness) -> Result<Self, Error> {
        layout.require(Scheme::KsPir)?;
        let secret: SecretKey = SecretKey::generate(layout.config(), &mut randomness);
        let keys: Arc<[Evk]> = exponents(layout).map(|r| secret.evk(r, &mut randomness)).collect();
        Ok(Self { layout: layout.clone(), secret, keys, randomness })
    }

    pub(super) fn request(&mut self, index: u64) -> Result<Request, Error> {
        let ring: &Ring = Ring::of(self.layout.config());
        let (slot, width): (usize, usize) = (self.layout.slot_of(index)?, ring.degree() / 2);
        // Packing multiplies what it keeps by the count of matrices.
        let hot: u32 = Modulus::new(PLAIN_MODULUS).invert(matrices(&self.layout) as u32);
        let one_hot = |_, k: usize| -> u32 { hot * u32::from(k == slot % width) };
        let message: Zeroizing<Vec<u32>> = Slots::new(ring.degree()).plaintext(one_hot).into();
        // Q·m/p is rounded as a whole, so that products which wrap modulo p add no noise.
        let scale = |m: u32| -> u128 { MODULUS * u128::from(m) / u128::from(PLAIN_MODULUS) };
        let scaled: Zeroizing<Vec<u128>> =
            Zeroizing::new(message.iter().copied().map(scale).collect());
        let phase: Zeroizing<Poly<Ntt>> = Poly::from_coefficients(ring, &scaled).into_ntt().into();
        let monomial: Zeroizing<Poly<Ntt>> =
            Poly::monomial(ring, -((slot / width) as i64)).into_ntt().into();
        Ok(Request {
            keys: Arc::clone(&self.keys),
            query: self.secret.encrypt_phase(&phase, &mut self.randomness),
            selector: self.secret.rgsw(&monomial, &mut self.randomness),
        })
    }

    pub(super) fn decode(&self, index: u64, response: &Response) -> Result<Record, Error> {
        response.check(&self.layout)?;
        let decrypt = |plane| self.secret.decrypt_modulo(plane, PLAIN_MODULUS.into());
        record(&self.layout, index, response.planes.iter().map(decrypt))
    }
}
