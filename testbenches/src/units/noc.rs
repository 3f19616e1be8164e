//! The NoC's bench.

use gen_rtl::Primes;
use ive_config::Config;
use ive_pir::{Ciphertext, Ntt, Poly};

use super::Driver;
use crate::Error;
use crate::bench::{Beat, Bench, Probe, Stream};
use crate::harness::Input;
use crate::retrieval::RowSel;
use crate::words::{self, Field, WORD_MASK};

pub(crate) struct Noc {
    bench: Bench,
    /// Beats of one vector for each core.
    output: Stream,
    lanes: usize,
    latency: u64,
    valid: Input,
    data: Vec<Input>,
}

impl Noc {
    /// Offers one block. Row c·B + s of the matrix is core c's beat s.
    fn transpose(&mut self, rows: &[Vec<u32>]) {
        let columns: Vec<Vec<u32>> = words::transpose(rows);
        let beats: usize = self.lanes / self.data.len();
        for beat in 0..beats {
            self.bench.set(self.valid, 1);
            for (&port, row) in self.data.iter().zip(rows[beat..].iter().step_by(beats)) {
                self.bench.set_vector(port, row);
            }
            let expected: Beat = columns[beat..].iter().step_by(beats).cloned().collect();
            self.bench.expect(self.output, self.latency, expected);
            self.bench.tick();
        }
    }

    fn matrix(&self, word: impl Fn(usize, usize) -> u32) -> Vec<Vec<u32>> {
        let row = |row: usize| (0..self.lanes).map(|column: usize| word(row, column)).collect();
        (0..self.lanes).map(row).collect()
    }

    /// One beat from each of E polynomials, chosen by `word` so that all words make all blocks.
    fn block(&self, ciphertexts: &[&Ciphertext], field: Field, word: usize) -> Vec<Vec<u32>> {
        let beat: usize = word % self.lanes;
        let row = |index: usize| -> Vec<u32> {
            let Ciphertext { a, b } = ciphertexts[index / 2 % ciphertexts.len()];
            let poly: &Poly<Ntt> = if index.is_multiple_of(2) { a } else { b };
            words::beat(poly.limb(field.prime), beat)
        };
        (word - beat..).take(self.lanes).map(row).collect()
    }
}

impl Driver for Noc {
    fn new(mut bench: Bench, config: &Config, _: &Primes) -> Result<Self, Error> {
        let cores: std::ops::Range<usize> = 0..config.chip().cores;
        let outputs: Result<Vec<Probe>, Error> =
            cores.clone().map(|core: usize| bench.vector(&format!("out_data_{core}"))).collect();
        let inputs: Result<Vec<Input>, Error> =
            cores.map(|core: usize| bench.input(&format!("in_data_{core}"))).collect();
        Ok(Self {
            output: bench.watch("out_valid", outputs?)?,
            lanes: config.chip().lanes,
            latency: bench.latency("transpose")?,
            valid: bench.input("in_valid")?,
            data: inputs?,
            bench,
        })
    }

    fn bench(&mut self) -> &mut Bench {
        &mut self.bench
    }

    fn into_bench(self) -> Bench {
        self.bench
    }

    /// Words that name their place, extreme words after each other, and every gap between blocks.
    fn boundary(&mut self) {
        let e: usize = self.lanes;
        let places: Vec<Vec<u32>> = self.matrix(|row, column| (row * e + column) as u32);
        for [first, second] in words::pairs(&[0, WORD_MASK, WORD_MASK / 3, WORD_MASK / 3 * 2]) {
            for mask in [first, second] {
                self.transpose(&self.matrix(|row, column| mask ^ places[row][column]));
            }
            self.transpose(&self.matrix(|row, column| if row < column { first } else { second }));
        }
        for gap in 0..=self.latency + 1 {
            self.bench.idle(gap);
            self.transpose(&places);
        }
    }

    fn random(&mut self) {
        let gap: u64 = self.bench.random_gap(2 * self.latency);
        self.bench.idle(gap);
        let row = |_| words::random_bits(self.lanes, &mut self.bench.random);
        let rows: Vec<Vec<u32>> = (0..self.lanes).map(row).collect();
        self.transpose(&rows);
    }

    /// Expanded queries on their way to RowSel, and its results on their way back.
    fn replay_row_sel(&mut self, row_sel: &RowSel, field: Field, word: usize) {
        let RowSel { database, queries, outputs } = row_sel;
        let leaf = |row: usize| queries.iter().map(move |query| &query.rows()[row]);
        let leaves: Vec<&Ciphertext> = (0..database.layout().rows()).flat_map(leaf).collect();
        self.transpose(&self.block(&leaves, field, word));
        let sums: Vec<&Ciphertext> = outputs.iter().flatten().flatten().collect();
        self.transpose(&words::transpose(&self.block(&sums, field, word)));
    }
}
