//! Ciphertexts as a seed for all their masks, and their bodies at 28 bits a word.

use ive_config::{PRIME_COUNT, PRIMES, WORD_BITS};

use crate::Parameters;
use ive_file_error::{FileError, Kind};
use ive_pir::internal::{Masks, Seed, pack, unpack};
use ive_pir::{Ciphertext, Poly, Ring};

/// The bytes of one ciphertext.
pub(super) fn bytes_each(parameters: &Parameters) -> usize {
    PRIME_COUNT * parameters.layout().config().degree() * WORD_BITS / 8
}

pub(super) fn write(ciphertext: &Ciphertext, bytes: &mut Vec<u8>) {
    let words = (0..PRIME_COUNT).flat_map(|prime: usize| ciphertext.b.limb(prime));
    pack(words.map(|word: &u32| u64::from(*word)), WORD_BITS, bytes);
}

/// Refuses ciphertexts with a word that is no residue.
pub(super) fn check(kind: Kind, parameters: &Parameters, bytes: &[u8]) -> Result<(), FileError> {
    let degree: usize = parameters.layout().config().degree();
    let mut limbs = bytes.chunks(degree * WORD_BITS / 8).zip(PRIMES.into_iter().cycle());
    if limbs.all(|(limb, q)| unpack(limb, WORD_BITS).take(degree).all(|word| word < q.into())) {
        return Ok(());
    }
    Err(FileError::Corrupt(kind, "a word is not below its prime".into()))
}

/// Ciphertexts that have been [checked](check).
pub(super) fn read(parameters: &Parameters, seed: Seed, bytes: &[u8]) -> Vec<Ciphertext> {
    let (ring, mut masks): (&Ring, Masks) =
        (Ring::of(parameters.layout().config()), Masks::new(seed));
    let ciphertext = |bytes: &[u8]| -> Ciphertext {
        let mut words = unpack(bytes, WORD_BITS).map(|word: u64| word as u32);
        let limbs: [Vec<u32>; PRIME_COUNT] =
            std::array::from_fn(|_| words.by_ref().take(ring.degree()).collect());
        Ciphertext {
            a: masks.poly(ring),
            b: Poly::from_limbs(ring, &limbs).expect("it was checked"),
        }
    };
    bytes.chunks(bytes_each(parameters)).map(ciphertext).collect()
}
