//! The mask that makes any file as quiet as random bytes.

use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::Layout;

/// Masks or unmasks the bytes that start at `offset` in the file, if the layout asks for that.
///
/// Stored databases depend on this stream, so it must never change. It is ChaCha8 with a zero
/// nonce, whose key is `pir.whitening` and then zeros. Byte i of it masks byte i of the file.
pub fn whiten(layout: &Layout, offset: u64, bytes: &mut [u8]) {
    let key: u64 = layout.config().pir().whitening as u64;
    if key == 0 {
        return;
    }
    let mut seed: [u8; 32] = [0; 32];
    seed[..8].copy_from_slice(&key.to_le_bytes());
    let mut stream: ChaCha8Rng = ChaCha8Rng::from_seed(seed);
    stream.set_word_pos((offset / 4).into());
    let skipped: usize = (offset % 4) as usize;
    let mut mask: Vec<u8> = vec![0; skipped + bytes.len()];
    stream.fill_bytes(&mut mask);
    bytes.iter_mut().zip(&mask[skipped..]).for_each(|(byte, mask)| *byte ^= mask);
}
