//! Between the coefficients of a plaintext and its slots.

use super::{PLAIN_MODULUS, rotation};
use crate::ring::{Modulus, Transform};

/// Slot k of the first row is a plaintext's value at ψ^(5^k), and of the second at ψ^(−5^k). So
/// X → X^(5^t) brings slot k + t of each row to k. The rows are stored one after the other.
pub(super) struct Slots {
    transform: Transform,
    /// Each slot's place in NTT form.
    places: Vec<usize>,
}

impl Slots {
    pub(super) fn new(degree: usize) -> Self {
        let first = (0..degree / 2).map(|k: usize| rotation(degree, k) / 2);
        let second = first.clone().map(|place: usize| degree - 1 - place);
        Self {
            transform: Transform::new(Modulus::new(PLAIN_MODULUS), degree),
            places: first.chain(second).collect(),
        }
    }

    pub(super) fn of(&self, mut coefficients: Vec<u32>) -> Vec<u32> {
        self.transform.forward(&mut coefficients);
        self.places.iter().map(|place: &usize| coefficients[*place]).collect()
    }

    /// The coefficients of the plaintext with `value(row, k)` in its slots.
    pub(super) fn plaintext(&self, value: impl Fn(usize, usize) -> u32) -> Vec<u32> {
        let (mut words, width): (Vec<u32>, usize) =
            (vec![0; self.places.len()], self.places.len() / 2);
        for (slot, place) in self.places.iter().enumerate() {
            words[*place] = value(slot / width, slot % width);
        }
        self.transform.inverse(&mut words);
        words
    }
}
