//! Ciphertexts as a seed for all their masks, and their bodies at 28 bits a word.

use ive_config::{PRIME_COUNT, WORD_BITS};

use super::Parameters;
use crate::error::{FileError, Kind};
use crate::he::{Masks, Seed};
use crate::{Ciphertext, Poly, Ring, bits};

/// The bytes of one ciphertext.
pub(super) fn bytes_each(parameters: &Parameters) -> usize {
    PRIME_COUNT * parameters.layout().config().degree() * WORD_BITS / 8
}

pub(super) fn write(ciphertext: &Ciphertext, bytes: &mut Vec<u8>) {
    let words = (0..PRIME_COUNT).flat_map(|prime: usize| ciphertext.b.limb(prime));
    bits::pack(words.map(|word: &u32| u64::from(*word)), WORD_BITS, bytes);
}

pub(super) fn read(
    kind: Kind,
    parameters: &Parameters,
    seed: Seed,
    bytes: &[u8],
) -> Result<Vec<Ciphertext>, FileError> {
    let (ring, mut masks): (&Ring, Masks) =
        (Ring::of(parameters.layout().config()), Masks::new(seed));
    let ciphertext = |bytes: &[u8]| -> Result<Ciphertext, FileError> {
        let mut words = bits::unpack(bytes, WORD_BITS).map(|word: u64| word as u32);
        let limbs: [Vec<u32>; PRIME_COUNT] =
            std::array::from_fn(|_| words.by_ref().take(ring.degree()).collect());
        let corrupt = |_| FileError::Corrupt(kind, "a word is not below its prime".into());
        Ok(Ciphertext { a: masks.poly(ring), b: Poly::from_limbs(ring, &limbs).map_err(corrupt)? })
    };
    bytes.chunks(bytes_each(parameters)).map(ciphertext).collect()
}

/// Takes a field from the start of a body, whose length has been checked.
pub(crate) fn take<const BYTES: usize>(body: &mut &[u8]) -> [u8; BYTES] {
    let field: &[u8] = body.split_off(..BYTES).expect("the body is whole");
    field.try_into().expect("the field has that length")
}
