//! Whole homomorphic operations on the verilated units.
//!
//! This file is the memory between the units: it stores the words that one puts out and hands them
//! to the next. It does no arithmetic, and never uses a value that a scoreboard expected.

use gen_rtl::Unit;
use ive_config::{Config, Digits, Gadget, PRIME_COUNT};
use ive_pir::{Ciphertext, Evk, Ntt, Poly, Rgsw, Ring};

use crate::bench::Beat;
use crate::units::{AutoU, Driver, Ewu, ICrtu, Operands, SysNttu, Transform};
use crate::words::{self, Field};
use crate::{Error, Report, Testbench};

/// The N words of a polynomial modulo one prime, or of one of its digits.
type Limb = Vec<u32>;

/// The data of a stream whose beats are (last, data).
const DATA: usize = 1;

/// An AutoU, a sysNTTU, an iCRTU and an EWU, each under its scoreboard.
pub struct Chain {
    autou: AutoU,
    sysnttu: SysNttu,
    icrtu: ICrtu,
    ewu: Ewu,
    config: Config,
}

impl Chain {
    /// Powers on the four units that `testbench` gives.
    pub fn new(testbench: impl Fn(Unit) -> Testbench, seed: u64) -> Result<Self, Error> {
        let autou: Testbench = testbench(Unit::AutoU);
        Ok(Self {
            autou: autou.start(seed)?,
            sysnttu: testbench(Unit::SysNttu).start(seed)?,
            icrtu: testbench(Unit::ICrtu).start(seed)?,
            ewu: testbench(Unit::Ewu).start(seed)?,
            config: autou.config().clone(),
        })
    }

    /// Subs(`input`, r). It fails if the units put out a word that is no residue.
    pub fn subs(&mut self, key: &Evk, input: &Ciphertext) -> Result<Ciphertext, Error> {
        let [a, b]: [Vec<Limb>; 2] = [&input.a, &input.b].map(|poly| self.permute(poly, key.r()));
        let digits: Vec<Limb> = self.decompose(&a, key.gadget());
        self.multiply(key.rows(), &digits, b)
    }

    /// `key` ⊡ `input`. It fails if the units put out a word that is no residue.
    pub fn external_product(
        &mut self,
        key: &Rgsw,
        input: &Ciphertext,
    ) -> Result<Ciphertext, Error> {
        let mut digits: Vec<Limb> = Vec::new();
        for poly in [&input.a, &input.b] {
            let limbs: Vec<Limb> =
                (0..PRIME_COUNT).map(|prime| poly.limb(prime).to_vec()).collect();
            digits.extend(self.decompose(&limbs, key.gadget()));
        }
        self.multiply(key.rows(), &digits, vec![vec![0; self.config.degree()]; PRIME_COUNT])
    }

    /// Ends the simulations, with a report for each unit.
    pub fn finish(self) -> Result<Vec<Report>, Error> {
        let Self { autou, sysnttu, icrtu, ewu, .. } = self;
        [autou.into_bench(), sysnttu.into_bench(), icrtu.into_bench(), ewu.into_bench()]
            .into_iter()
            .map(|bench| bench.finish())
            .collect()
    }

    fn permute(&mut self, poly: &Poly<Ntt>, r: usize) -> Vec<Limb> {
        self.autou.bench.record(self.autou.output);
        (0..PRIME_COUNT).for_each(|prime: usize| self.autou.permute(poly.limb(prime), r));
        let beats: Vec<Beat> = self.autou.bench.collect(self.autou.output);
        self.limbs(&beats, DATA)
    }

    /// The scaled transforms of some limbs, back to back.
    fn transform<'a>(
        &mut self,
        inverse: bool,
        limbs: impl Iterator<Item = (Field, &'a Limb)>,
    ) -> Vec<Limb> {
        self.sysnttu.bench.record(self.sysnttu.ntt.output);
        for (field, limb) in limbs {
            self.sysnttu.transform(Transform { field, inverse, scale: true }, limb);
        }
        let beats: Vec<Beat> = self.sysnttu.bench.collect(self.sysnttu.ntt.output);
        self.limbs(&beats, DATA)
    }

    /// From the four limbs in NTT form to the digits in coefficient form.
    fn decompose(&mut self, limbs: &[Limb], gadget: Gadget) -> Vec<Limb> {
        let (lanes, range): (usize, Digits) = (self.config.chip().lanes, self.config.pir().digits);
        let residues: Vec<Limb> = self.transform(true, Field::all().into_iter().zip(limbs));
        self.icrtu.bench.record(self.icrtu.output);
        for beat in 0..lanes {
            let lane =
                |lane: usize| std::array::from_fn(|prime| residues[prime][lane * lanes + beat]);
            let coefficients: Vec<[u32; PRIME_COUNT]> = (0..lanes).map(lane).collect();
            self.icrtu.decompose(&coefficients, gadget, range);
        }
        let beats: Vec<Beat> = self.icrtu.bench.collect(self.icrtu.output);
        let by_digit = (0..gadget.length).flat_map(|k| beats[k..].iter().step_by(gadget.length));
        self.limbs(&by_digit.cloned().collect::<Vec<Beat>>(), DATA)
    }

    /// (0, `b`) + Σ row · NTT(digit).
    fn multiply(
        &mut self,
        rows: &[Ciphertext],
        digits: &[Limb],
        b: Vec<Limb>,
    ) -> Result<Ciphertext, Error> {
        let mut result: [Vec<Limb>; 2] = Default::default();
        for (field, b) in Field::all().into_iter().zip(b) {
            let digits: Vec<Limb> =
                self.transform(false, digits.iter().map(|digit| (field, digit)));
            let mut sum: [Limb; 2] = [vec![0; b.len()], b];
            for (rows, digits) in rows.chunks(2).zip(digits.chunks(2)) {
                self.ewu.bench.record(self.ewu.output);
                self.ewu.apply(field, Operands::accumulate(field, &sum, rows, digits));
                let beats: Vec<Beat> = self.ewu.bench.collect(self.ewu.output);
                sum = [0, 1].map(|y: usize| self.limbs(&beats, y).remove(0));
            }
            result.iter_mut().zip(sum).for_each(|(poly, limb)| poly.push(limb));
        }
        let ring: &Ring = Ring::of(&self.config);
        Ok(Ciphertext {
            a: Poly::from_limbs(ring, &result[0])?,
            b: Poly::from_limbs(ring, &result[1])?,
        })
    }

    /// The limbs that came on one `port` of a stream, E beats each.
    fn limbs(&self, beats: &[Beat], port: usize) -> Vec<Limb> {
        let vectors: Vec<Vec<u32>> = beats.iter().map(|beat: &Beat| beat[port].clone()).collect();
        vectors.chunks(self.config.chip().lanes).map(words::polynomial).collect()
    }
}
