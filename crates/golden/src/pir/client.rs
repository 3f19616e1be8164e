//! The client: keys, queries and decoding.

use std::ops::Range;
use std::sync::Arc;

use ive_config::{Gadget, MODULUS};

use crate::he::scale;
use crate::{
    Decrypted, Error, Layout, Ntt, Poly, PublicKeys, Randomness, Request, Response, Ring, SecretKey,
};

/// A holder of a secret key, who retrieves records from databases of one layout.
pub struct Client {
    layout: Layout,
    secret: SecretKey,
    keys: Arc<PublicKeys>,
    randomness: Randomness,
}

/// A retrieved record.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// The record, at its true length.
    pub bytes: Vec<u8>,
    /// The least [`Decrypted::noise_margin_bits`] among the response's planes.
    pub noise_margin_bits: f64,
}

impl Client {
    /// Generates keys, unless the noise estimate says that responses would not decrypt.
    pub fn new(layout: &Layout, randomness: Randomness) -> Result<Self, Error> {
        layout.check_noise()?;
        Ok(Self::unchecked(layout, randomness))
    }

    pub(crate) fn unchecked(layout: &Layout, mut randomness: Randomness) -> Self {
        let secret: SecretKey = SecretKey::generate(layout.config(), &mut randomness);
        let keys: PublicKeys = PublicKeys {
            pir: *layout.config().pir(),
            evks: (0..layout.levels())
                .map(|level| secret.evk((layout.config().degree() >> level) + 1, &mut randomness))
                .collect(),
            conversion: secret.conversion_key(&mut randomness),
        };
        Self { layout: layout.clone(), secret, keys: Arc::new(keys), randomness }
    }

    /// The secret key, which decrypts intermediate ciphertexts too.
    pub fn secret_key(&self) -> &SecretKey {
        &self.secret
    }

    /// A fresh query for a record, with this client's public keys.
    pub fn request(&mut self, index: u64) -> Result<Request, Error> {
        let layout: &Layout = &self.layout;
        layout.record_range(index)?;
        let slot: usize = (index / layout.records_per_slot()) as usize;
        let (row, column): (usize, usize) = (slot % layout.rows(), slot / layout.rows());
        let Gadget { base_bits, length } = layout.config().pir().rgsw;

        let ring: &Ring = Ring::of(layout.config());
        let mut values: Vec<u128> = vec![0; ring.degree()];
        values[row] = scale(layout.config().pir());
        for (bit, powers) in values[layout.rows()..layout.leaves()].chunks_mut(length).enumerate() {
            let mut power: u128 = (column >> bit & 1) as u128;
            for value in powers {
                *value = power;
                power = (0..base_bits).fold(power, |x: u128, _| 2 * x % MODULUS);
            }
        }
        // Each Subs on the way to a leaf doubles it, so halve it modulo Q as often.
        for (leaf, value) in values[..layout.leaves()].iter_mut().enumerate() {
            *value = (0..layout.depth(leaf)).fold(*value, |x: u128, _| (x + x % 2 * MODULUS) / 2);
        }
        let phase: Poly<Ntt> = Poly::from_coefficients(ring, &values).into_ntt();
        Ok(Request {
            keys: Arc::clone(&self.keys),
            query: self.secret.encrypt_phase(&phase, &mut self.randomness),
        })
    }

    /// Decrypts the response to a request for `index`, and cuts the record out of its slot.
    pub fn decode(&self, index: u64, response: &Response) -> Result<Record, Error> {
        let layout: &Layout = &self.layout;
        let record: Range<u64> = layout.record_range(index)?;
        Error::check_shape("planes in a response", layout.planes() as u64, response.planes.len())?;
        let width: usize = layout.config().pir().plain_bits / 8;
        let mut slot: Vec<u8> = Vec::with_capacity(layout.planes() * layout.poly_bytes());
        let mut least_margin: f64 = f64::INFINITY;
        for plane in &response.planes {
            for poly in [&plane.a, &plane.b] {
                let degree: u64 = layout.config().degree() as u64;
                Error::check_shape("ring degree of a response", degree, poly.ring().degree())?;
            }
            let Decrypted { message, noise_margin_bits } = self.secret.decrypt(plane);
            slot.extend(message.iter().flat_map(|m: &u32| m.to_le_bytes().into_iter().take(width)));
            least_margin = least_margin.min(noise_margin_bits);
        }
        let start: u64 = layout.slot_range(index / layout.records_per_slot()).start;
        let bytes: &[u8] = &slot[(record.start - start) as usize..(record.end - start) as usize];
        Ok(Record { bytes: bytes.to_vec(), noise_margin_bits: least_margin })
    }
}
