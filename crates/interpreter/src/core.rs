//! One core's state, and the instructions that need no other core.

use std::ops::Range;

use ive_config::{Digits, Gadget, MODULUS, PRIME_COUNT, PRIMES, WORD_BITS, centre_first};
use ive_isa::{Geometry, Op, Operation};
use ive_pir::{Ring, digits};

use crate::Memory;
use crate::gemm::gemm;
use crate::modulus::Modulus;

/// A register's words, row by row: those of the running operation's primes.
type Register = Vec<u32>;

pub(crate) struct Core {
    pub(crate) memory: Memory,
    /// What is added to each of its addresses.
    pub(crate) base: u64,
    pub(crate) file: Vec<u32>,
    db: Vec<u32>,
    residues: Vec<u32>,
    /// For each bank, pairs of digits laid out as one prime's rows of a register.
    digits: [Vec<u32>; 2],
    /// What is running, and so which limbs a register stands for.
    operation: Operation,
    geometry: Geometry,
    ring: &'static Ring,
    moduli: [Modulus; PRIME_COUNT],
}

impl Core {
    pub(crate) fn new(geometry: Geometry, ring: &'static Ring) -> Self {
        let rows = |count: usize| -> Vec<u32> { vec![0; count * geometry.row_words()] };
        Self {
            memory: Memory::default(),
            base: 0,
            file: rows(geometry.rows()),
            db: rows(geometry.db_rows()),
            residues: rows(geometry.register_rows()),
            digits: [(); 2].map(|()| rows(Geometry::BANK_DIGITS / 2 * geometry.lanes)),
            operation: Op::Residues { src: 0 }.into(),
            geometry,
            ring,
            moduli: std::array::from_fn(Modulus::of),
        }
    }

    /// Where one of its addresses lies on its bus, which has 48 address bits.
    pub(crate) fn on_bus(&self, address: u64) -> u64 {
        (self.base + address) % (1 << 48)
    }

    /// Runs a legal operation, unless it needs the NoC.
    pub(crate) fn execute(&mut self, operation: Operation) -> bool {
        let op: Op = operation.op;
        self.operation = operation;
        match op {
            Op::Load { row, .. } | Op::LoadDb { row, .. } | Op::Store { row, .. } => {
                let geometry: Geometry = self.geometry;
                let addresses: Vec<u64> =
                    row_addresses(op, &geometry).map(|address: u64| self.on_bus(address)).collect();
                let rows: &mut [u32] =
                    if let Op::LoadDb { .. } = op { &mut self.db } else { &mut self.file };
                let rows = rows.chunks_mut(geometry.row_words()).skip(row.into());
                let mut bytes: Vec<u8> = vec![0; geometry.row_bytes()];
                for (address, words) in addresses.into_iter().zip(rows) {
                    if let Op::Store { .. } = op {
                        self.memory.write(address, &geometry.pack(words));
                    } else {
                        self.memory.read(address, &mut bytes);
                        geometry.unpack(&bytes, words);
                    }
                }
            }
            Op::Ntt { dst, src, inverse, scale } => {
                self.set(dst, &self.transform(self.get(src), inverse, scale));
            }
            Op::Residues { src } => {
                let limbs: Register = self.transform(self.get(src), true, true);
                let first: usize = self.residues.len() - limbs.len();
                self.residues[first..].copy_from_slice(&limbs);
            }
            Op::Decompose { side, base_bits, length, centred, bank, first } => {
                let gadget = Gadget { base_bits: base_bits.into(), length: length.into() };
                let range: Digits = if centred { Digits::Signed } else { Digits::Unsigned };
                self.decompose(side.into(), gadget, range, bank.into(), first.into());
            }
            Op::DigitNtt { dst, bank, pair, single } => {
                self.set(dst, &self.digit_ntt(bank, pair, single))
            }
            Op::DigitMac { dst, bank, pair, single, k0, k1, addend, add_a, add_b } => {
                let x: Register = self.digit_ntt(bank, pair, single);
                self.set(
                    dst,
                    &self.multiply(&x, k0, (!single).then_some(k1), addend, [add_a, add_b]),
                );
            }
            Op::Add { dst, src, addend, add_a, add_b }
            | Op::Sub { dst, src, addend, add_a, add_b } => {
                let lifted: Option<Register> = operation.is_switch().then(|| self.lift_first(src));
                let x: &[u32] = lifted.as_deref().unwrap_or_else(|| self.get(src));
                let subtracts: bool = matches!(op, Op::Sub { .. });
                let term = |modulus: Modulus, at: usize, _| -> u32 {
                    if subtracts { 2 * modulus.q as u32 - x[at] } else { x[at] }
                };
                self.set(dst, &self.add_to(addend, [add_a, add_b], term));
            }
            Op::MulAdd { dst, src, k0, addend, add_a, add_b } => {
                self.set(dst, &self.multiply(self.get(src), k0, None, addend, [add_a, add_b]));
            }
            Op::Matrix { dst, src, k0, k1, addend, add_a, add_b } => {
                self.set(dst, &self.multiply(self.get(src), k0, Some(k1), addend, [add_a, add_b]));
            }
            Op::Automorph { dst, dst_side, src, side, exponent } => {
                let mut result: Register = self.get(dst).to_vec();
                for index in 0..operation.primes().len() {
                    let limb: Vec<u32> = self.limb(self.get(src), side.into(), index);
                    let moved: Vec<u32> = self.ring.automorphism(&limb, exponent.into());
                    self.put_limb(&mut result, dst_side.into(), index, &moved);
                }
                self.set(dst, &result);
            }
            Op::Gemm { .. } => gemm(&self.geometry, &mut self.file, &self.db, &self.moduli, op),
            Op::Scatter { .. } | Op::Gather { .. } => return false,
        }
        true
    }

    fn words(&self, register: u16) -> Range<usize> {
        let rows: Range<usize> = self.operation.rows(register, &self.geometry);
        rows.start * self.geometry.row_words()..rows.end * self.geometry.row_words()
    }

    fn get(&self, register: u16) -> &[u32] {
        &self.file[self.words(register)]
    }

    fn set(&mut self, register: u16, words: &[u32]) {
        let place: Range<usize> = self.words(register);
        self.file[place].copy_from_slice(words);
    }

    fn limb(&self, register: &[u32], side: usize, index: usize) -> Vec<u32> {
        (0..self.ring.degree())
            .map(|i: usize| register[self.geometry.place(side, index, i)])
            .collect()
    }

    fn put_limb(&self, register: &mut [u32], side: usize, index: usize, limb: &[u32]) {
        (0..).zip(limb).for_each(|(i, word)| register[self.geometry.place(side, index, i)] = *word);
    }

    /// The first limb of a long register, centred, and transformed under each other prime.
    fn lift_first(&self, register: u16) -> Register {
        let words: &[u32] = &self.file[usize::from(register) * self.residues.len()..];
        let centred = words[..2 * self.ring.degree()].iter().map(|r| signed_word(centre_first(*r)));
        let limbs: Register = centred.collect::<Vec<u32>>().repeat(self.operation.primes().len());
        self.transform(&limbs, false, false)
    }

    fn transform(&self, register: &[u32], inverse: bool, scale: bool) -> Register {
        let mut result: Register = vec![0; register.len()];
        let limbs = || self.operation.primes().enumerate();
        for (side, (index, prime)) in (0..2).flat_map(|side| limbs().map(move |limb| (side, limb)))
        {
            let modulus: Modulus = self.moduli[prime];
            let mut limb: Vec<u32> = self.limb(register, side, index);
            limb.iter_mut().for_each(|word: &mut u32| *word = modulus.lift(*word));
            if inverse {
                self.ring.inverse(prime, &mut limb)
            } else {
                self.ring.forward(prime, &mut limb)
            }
            if scale {
                let factor: u64 = if inverse { modulus.cofactor_inverse } else { modulus.r };
                limb.iter_mut()
                    .for_each(|word| *word = (u64::from(*word) * factor % modulus.q) as u32);
            }
            self.put_limb(&mut result, side, index, &limb);
        }
        result
    }

    fn decompose(&mut self, side: usize, gadget: Gadget, range: Digits, bank: usize, first: usize) {
        let cofactors: [u128; PRIME_COUNT] = PRIMES.map(|q: u32| MODULUS / u128::from(q));
        for index in 0..self.ring.degree() {
            let term = |p: usize| {
                u128::from(self.residues[self.geometry.place(side, p, index)]) * cofactors[p]
            };
            let coefficient: u128 = self.operation.primes().map(term).sum::<u128>() % MODULUS;
            for (at, digit) in (first..).zip(digits(coefficient, gadget, range)) {
                self.digits[bank][self.geometry.place(at % 2, at / 2, index)] = signed_word(digit);
            }
        }
    }

    fn digit_ntt(&self, bank: u16, pair: u16, single: bool) -> Register {
        let words: usize = self.residues.len() / PRIME_COUNT;
        let mut rows: Vec<u32> =
            self.digits[usize::from(bank)][usize::from(pair) * words..][..words].to_vec();
        if single {
            rows.chunks_mut(self.geometry.lanes).skip(1).step_by(2).for_each(|side| side.fill(0));
        }
        self.transform(&rows.repeat(self.operation.primes().len()), false, true)
    }

    fn multiply(
        &self,
        x: &[u32],
        k0: u16,
        k1: Option<u16>,
        addend: u16,
        adds: [bool; 2],
    ) -> Register {
        let (k0, k1): (&[u32], Option<&[u32]>) = (self.get(k0), k1.map(|k1: u16| self.get(k1)));
        self.add_to(addend, adds, |modulus: Modulus, at: usize, in_side_0: usize| {
            let product = |k: &[u32], x_at: usize| -> u64 { u64::from(k[at]) * u64::from(x[x_at]) };
            let second: u64 =
                k1.map_or(0, |k1: &[u32]| product(k1, in_side_0 + self.geometry.lanes));
            modulus.over_r(product(k0, in_side_0) + second)
        })
    }

    /// The addend plus `term(modulus, place, the same lane's place in side 0)`, word by word.
    fn add_to(
        &self,
        addend: u16,
        adds: [bool; 2],
        term: impl Fn(Modulus, usize, usize) -> u32,
    ) -> Register {
        let lanes: usize = self.geometry.lanes;
        let moduli: &[Modulus] = &self.moduli[self.operation.primes()];
        let mut result: Register = self.get(addend).to_vec();
        for (vector, words) in result.chunks_mut(lanes).enumerate() {
            let (modulus, side): (Modulus, usize) = (moduli[vector / 2 / lanes], vector % 2);
            for (at, word) in (vector * lanes..).zip(words) {
                let kept: u32 = if adds[side] { *word } else { 0 };
                *word = (kept + term(modulus, at, at - side * lanes)) % modulus.q as u32;
            }
        }
        result
    }
}

/// The byte address of each row of memory that `op` moves: none, unless it is a load or a store.
pub(crate) fn row_addresses(op: Op, geometry: &Geometry) -> impl Iterator<Item = u64> {
    let (count, first, stride_log): (u16, u32, u16) = match op {
        Op::Load { count, memory, stride_log, .. }
        | Op::LoadDb { count, memory, stride_log, .. }
        | Op::Store { count, memory, stride_log, .. } => (count, memory, stride_log),
        _ => (0, 0, 0),
    };
    let size: u64 = geometry.row_bytes() as u64;
    (0..u64::from(count)).map(move |index: u64| (u64::from(first) + (index << stride_log)) * size)
}

fn signed_word(value: i32) -> u32 {
    value as u32 % (1 << WORD_BITS)
}
