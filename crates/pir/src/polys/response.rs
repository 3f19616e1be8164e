//! A response, and the record in it.

use super::whiten;
use crate::{Ciphertext, Decrypted, Error, Layout, Record};

/// The server's answer to one request.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Response {
    /// One ciphertext for each plane.
    pub planes: Vec<Ciphertext>,
}

impl Response {
    #[doc(hidden)]
    pub fn check(&self, layout: &Layout) -> Result<(), Error> {
        Error::check_shape("planes in a response", layout.planes() as u64, self.planes.len())?;
        self.planes.iter().try_for_each(|p| p.check(layout.config(), "ring degree of a response"))
    }
}

/// Cuts a record out of the decrypted planes of its slot.
pub fn record(
    layout: &Layout,
    index: u64,
    planes: impl Iterator<Item = Decrypted>,
) -> Result<Record, Error> {
    let width: usize = layout.config().pir().plain_bits / 8;
    let (mut slot, mut least_margin): (Vec<u8>, f64) = (Vec::new(), f64::INFINITY);
    for Decrypted { message, noise_margin_bits } in planes {
        slot.extend(message.iter().flat_map(|m: &u32| m.to_le_bytes().into_iter().take(width)));
        least_margin = least_margin.min(noise_margin_bits);
    }
    let mut bytes: Vec<u8> = layout.cut(index, &slot)?;
    whiten(layout, layout.record_range(index)?.start, &mut bytes);
    Ok(Record { bytes, noise_margin_bits: least_margin })
}
