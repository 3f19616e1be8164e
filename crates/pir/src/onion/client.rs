//! The client: keys, queries and decoding.

use std::sync::Arc;

use ive_config::{Gadget, MODULUS};
use zeroize::Zeroizing;

use super::{check_noise, evk_exponent};
use crate::he::scale;
use crate::polys::record;
use crate::{
    Ciphertext, Error, Layout, Ntt, Poly, PublicKeys, Randomness, Record, Request, Response, Ring,
    Scheme, SecretKey,
};

/// A holder of a secret key, who retrieves records from databases of one layout.
pub struct Client {
    layout: Layout,
    secret: SecretKey,
    keys: Arc<PublicKeys>,
    randomness: Randomness,
}

impl Client {
    /// Generates keys, unless the noise estimate says that responses would not decrypt.
    pub fn new(layout: &Layout, randomness: Randomness) -> Result<Self, Error> {
        layout.require(Scheme::Onion)?;
        check_noise(layout)?;
        Ok(Self::unchecked(layout, randomness))
    }

    /// The same, but it also refuses a ring that is too small to hide anything. Use it wherever the
    /// layout comes from the server.
    pub fn new_secure(layout: &Layout, randomness: Randomness) -> Result<Self, Error> {
        layout.check_secure()?;
        Self::new(layout, randomness)
    }

    #[doc(hidden)]
    pub fn unchecked(layout: &Layout, mut randomness: Randomness) -> Self {
        let secret: SecretKey = SecretKey::generate(layout.config(), &mut randomness);
        let keys: PublicKeys = public_keys(layout, &secret, &mut randomness);
        Self { layout: layout.clone(), secret, keys: Arc::new(keys), randomness }
    }

    /// The secret key, which decrypts intermediate ciphertexts too.
    pub fn secret_key(&self) -> &SecretKey {
        &self.secret
    }

    /// A fresh query for a record, with this client's public keys.
    pub fn request(&mut self, index: u64) -> Result<Request, Error> {
        let query: Ciphertext = query(&self.layout, &self.secret, index, &mut self.randomness)?;
        Ok(Request { keys: Arc::clone(&self.keys), query })
    }

    /// Decrypts the response to a request for `index`, and cuts the record out of its slot.
    pub fn decode(&self, index: u64, response: &Response) -> Result<Record, Error> {
        response.check(&self.layout)?;
        record(&self.layout, index, response.planes.iter().map(|plane| self.secret.decrypt(plane)))
    }
}

/// The keys that a server needs for this secret.
pub fn public_keys(layout: &Layout, secret: &SecretKey, randomness: &mut Randomness) -> PublicKeys {
    let evk = |level: usize| {
        secret.evk_with(layout.gadget_at(level), evk_exponent(layout, level), randomness)
    };
    PublicKeys {
        pir: *layout.config().pir(),
        evks: (0..layout.levels()).map(evk).collect(),
        conversion: secret.conversion_key(randomness),
    }
}

/// The packed query for a record.
pub fn query(
    layout: &Layout,
    secret: &SecretKey,
    index: u64,
    randomness: &mut Randomness,
) -> Result<Ciphertext, Error> {
    let slot: usize = layout.slot_of(index)?;
    let (row, column): (usize, usize) = (slot % layout.rows(), slot / layout.rows());
    let gadget: Gadget = layout.config().pir().rgsw;

    let ring: &Ring = Ring::of(layout.config());
    // These values name the record, and so does every form of them until they are encrypted.
    let mut values: Zeroizing<Vec<u128>> = Zeroizing::new(vec![0; ring.degree()]);
    values[row] = scale(layout.config().pir());
    for (bit, powers) in
        values[layout.rows()..layout.leaves()].chunks_mut(gadget.length).enumerate()
    {
        let chosen: u128 = (column >> bit & 1) as u128;
        for (k, value) in powers.iter_mut().enumerate() {
            *value = (0..gadget.weight_bits(k)).fold(chosen, |x: u128, _| 2 * x % MODULUS);
        }
    }
    // Each Subs on the way to a leaf doubles it, so halve it modulo Q as often.
    for (leaf, value) in values[..layout.leaves()].iter_mut().enumerate() {
        *value = (0..layout.depth(leaf)).fold(*value, |x: u128, _| (x + x % 2 * MODULUS) / 2);
    }
    let phase: Zeroizing<Poly<Ntt>> =
        Zeroizing::new(Poly::from_coefficients(ring, &values).into_ntt());
    Ok(secret.encrypt_phase(&phase, randomness))
}
