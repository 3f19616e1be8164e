//! SimplePIR's client.

use std::sync::Arc;

use zeroize::Zeroizing;

use super::database::Published;
use super::shape::entry_bits;
use super::{DIMENSION, PRIME, Q};
use crate::{Error, Layout, Randomness, Record, bits};

/// A holder of a database's hint. A is fixed, so each request has a secret of its own.
pub struct Client {
    published: Arc<Published>,
    /// That of the latest request: n uniform residues.
    secret: Zeroizing<Vec<u32>>,
    randomness: Randomness,
}

impl Client {
    pub(super) fn new(published: Arc<Published>, randomness: Randomness) -> Self {
        Self { published, secret: Zeroizing::new(vec![0; DIMENSION]), randomness }
    }

    fn times_secret(&self, words: &[u32]) -> u32 {
        words.iter().zip(&*self.secret).fold(0, |sum, (x, s)| Q.add(sum, Q.mul(*x, *s)))
    }

    pub(super) fn request(&mut self, index: u64) -> Result<Vec<u32>, Error> {
        let Published { layout, matrix, .. } = &*Arc::clone(&self.published);
        let (slot, scale): (usize, u32) =
            (layout.slot_of(index)?, Q.q >> entry_bits(layout.rows()));
        self.secret.fill_with(|| self.randomness.residue(PRIME));
        let encrypt = |(row, a): (usize, &[u32])| -> u32 {
            let message: u32 = scale * u32::from(row == slot);
            Q.reduce_signed(i64::from(self.times_secret(a) + message) + self.randomness.noise())
        };
        Ok(matrix.chunks(DIMENSION).enumerate().map(encrypt).collect())
    }

    pub(super) fn decode(&self, index: u64, response: &[u32]) -> Result<Record, Error> {
        let layout: &Layout = &self.published.layout;
        Error::check_shape("words in a response", layout.columns() as u64, response.len())?;
        Error::check_residues(PRIME, response)?;
        let width: usize = entry_bits(layout.rows());
        let (scale, mut noise): (u32, u32) = (Q.q >> width, 1);
        // q is 1 more than p·Δ, so a negative entry's phase is off a multiple of Δ by only 1.
        let round = |(word, hint): (&u32, &[u32])| -> u64 {
            let phase: u32 = Q.sub(*word, self.times_secret(hint));
            let nearest: u32 = (phase + scale / 2) / scale;
            noise = noise.max(phase.abs_diff(nearest * scale));
            (nearest % (1 << width)).into()
        };
        let mut slot: Vec<u8> = Vec::new();
        let entries = response.iter().zip(self.published.hint.chunks(DIMENSION)).map(round);
        bits::pack(entries, width, &mut slot);
        let noise_margin_bits: f64 = (f64::from(scale) / 2.0 / f64::from(noise)).log2();
        Ok(Record { bytes: layout.cut(index, &slot)?, noise_margin_bits })
    }
}
