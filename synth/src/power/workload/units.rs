//! The modes of each unit.

use std::collections::BTreeMap;

use gen_rtl::Unit;
use ive_config::{Config, Digits, Gadget, MODULUS, PRIME_COUNT, PRIMES, Pir, WORD_BITS};
use ive_isa::Geometry;
use ive_pir::{Coeff, Ntt, Poly};

use super::operands::{Operands, beats, divide, montgomery_sum};
use super::{Beat, Workload, operations, port};
use crate::Design;

/// The terms of a sum where the configuration leaves D0 to each database: the paper's.
const OPEN_D0: usize = 256;

/// The EWU's `in_op`.
#[derive(Clone, Copy, PartialEq)]
enum EwuOp {
    Add = 0,
    MultiplyAdd = 2,
    Matrix = 3,
}

/// The modes of a design that is a unit. One that runs programs has none.
pub(super) fn workloads(design: &Design) -> Vec<Workload> {
    let Design { unit: Some(unit), config, latencies, primes, .. } = design else {
        return Vec::new();
    };
    let (operands, moduli) = (Operands::new(design), primes.moduli());
    let mut maker: Maker = Maker { config, moduli, operands, lanes: config.chip().lanes };
    match unit {
        Unit::SysNttu => vec![maker.ntt(latencies["ntt"]), maker.gemm(latencies["gemm"])],
        Unit::ICrtu => vec![maker.decompose(latencies["digit"])],
        Unit::Ewu => [EwuOp::Add, EwuOp::MultiplyAdd, EwuOp::Matrix]
            .map(|op| maker.ewu(op, latencies["op"]))
            .into(),
        Unit::AutoU => vec![maker.permute(latencies["permute"])],
        Unit::Noc => vec![maker.transpose(latencies["transpose"])],
        _ => Vec::new(),
    }
}

impl Workload {
    fn new(
        mode: &'static str,
        operation: &str,
        cycles: usize,
        depth: usize,
        valid: &'static str,
    ) -> Self {
        let (beats, results): (Vec<Beat>, Vec<Beat>) = Default::default();
        Self {
            mode,
            operation: operation.to_owned(),
            operation_cycles: cycles,
            depth,
            beats,
            valid: Some(valid),
            results,
        }
    }
}

struct Maker<'a> {
    config: &'a Config,
    moduli: &'a [u32],
    operands: Operands,
    lanes: usize,
}

impl Maker<'_> {
    /// Forward and inverse transforms in turn, through the primes.
    fn ntt(&mut self, latency: usize) -> Workload {
        let mut work: Workload =
            Workload::new("ntt", "one limb's transform", self.lanes, latency, "ntt_out_valid");
        for index in 0..operations(latency, self.lanes) {
            let (prime, is_inverse): (usize, bool) = (index % self.moduli.len(), index % 3 == 1);
            let values: Vec<u32> = self.operands.limb(prime, Operands::ciphertext);
            let coefficients: Vec<u32> = self.operands.coefficients(prime, values.clone());
            let mut sides: [&[u32]; 2] = [&coefficients, &values];
            sides.rotate_left(usize::from(is_inverse));
            work.beats.extend(beats(sides[0]).into_iter().map(|data: Vec<u32>| {
                vec![
                    port("ntt_in_valid", [1]),
                    port("ntt_in_inverse", [is_inverse.into()]),
                    port("ntt_in_prime", [prime as u32]),
                    port("ntt_in_data", data),
                ]
            }));
            work.results
                .extend(beats(sides[1]).into_iter().map(|data| vec![port("ntt_out_data", data)]));
        }
        work
    }

    /// Tiles of RowSel: database words against query words, D0 terms to a tile.
    fn gemm(&mut self, latency: usize) -> Workload {
        let (rows, columns): (usize, usize) = ive_sysnttu::SysNttu::array_size(self.config);
        let terms: usize = self.config.chip().array.terms();
        let d0: usize = if self.config.pir().d0 == 0 { OPEN_D0 } else { self.config.pir().d0 };
        let (length, depth): (usize, usize) = ((d0 / terms).max(rows + terms - 1), latency + rows);
        let operation: String = format!("one beat of {rows}x{} multiply-adds", terms * columns);
        let mut work: Workload = Workload::new("gemm", &operation, 1, depth, "gemm_out_valid");
        for prime in (0..operations(depth, length)).map(|tile: usize| tile % self.moduli.len()) {
            let db: Vec<u32> = self.words(length * terms * rows, prime, Operands::plaintext);
            let query: Vec<u32> = self.words(length * terms * columns, prime, Operands::ciphertext);
            let tile = || db.chunks(terms * rows).zip(query.chunks(terms * columns));
            work.beats.extend(tile().enumerate().map(|(beat, (db, query))| {
                vec![
                    port("gemm_in_valid", [1]),
                    port("gemm_in_last", [(beat + 1 == length).into()]),
                    port("gemm_in_prime", [prime as u32]),
                    port("gemm_in_db", db),
                    port("gemm_in_query", query),
                ]
            }));
            for r in 0..rows {
                let sum = |c: usize| -> u32 {
                    let factors = tile().flat_map(|(db, query)| {
                        // Winograd's array also multiplies the two database words.
                        let x: &[u32] = &db[terms * r..][..terms];
                        x.iter().zip(&query[terms * c..]).chain(x.iter().zip(&x[1..]))
                    });
                    montgomery_sum(factors.map(|(a, b)| (*a, *b)), self.moduli[prime])
                };
                work.results
                    .push(vec![port("gemm_out_data", (0..columns).map(sum).collect::<Vec<u32>>())]);
            }
        }
        work
    }

    /// Ciphertexts cut into the digits of the RGSW gadget.
    fn decompose(&mut self, latency: usize) -> Workload {
        let (gadget, range): (Gadget, Digits) = (self.config.pir().rgsw, self.config.pir().digits);
        let (operation, depth): (String, usize) =
            (format!("one vector into {} digits", gadget.length), latency + gadget.length);
        let pir: Pir = *self.config.pir();
        let period: usize = Geometry::of(self.config).digit_period(pir.limbs, gadget.length);
        let mut work: Workload = Workload::new("decompose", &operation, period, depth, "out_valid");
        for _ in 0..operations(depth, period) {
            let poly: Poly<Ntt> = self.operands.ciphertext();
            let poly: Poly<Coeff> =
                if pir.switches() { poly.to_short() } else { poly }.into_coeff();
            let vector: Vec<u128> = poly.coefficients().take(self.lanes).collect();
            work.beats.extend(pir.primes().map(|prime: usize| {
                let scaled = vector
                    .iter()
                    .map(|&x| divide(x, MODULUS / u128::from(PRIMES[prime]), PRIMES[prime]));
                let beat = [
                    port("in_valid", [1]),
                    port("in_base_bits", [gadget.base_bits as u32]),
                    port("in_length", [gadget.length as u32]),
                    port("in_signed", [(range == Digits::Signed).into()]),
                    port("in_data", scaled.collect::<Vec<u32>>()),
                ];
                beat.into_iter().chain(pir.switches().then(|| port("in_short", [1]))).collect()
            }));
            work.beats.extend((pir.limbs..period).map(|_| Beat::new()));
            let digits: Vec<Vec<i32>> =
                vector.iter().map(|&x| ive_pir::digits(x, gadget, range).collect()).collect();
            work.results.extend((0..gadget.length).map(|k: usize| {
                let words = digits.iter().map(|lane: &Vec<i32>| lane[k] as u32 % (1 << WORD_BITS));
                vec![port("out_data", words.collect::<Vec<u32>>())]
            }));
        }
        work
    }

    /// One operation on ciphertexts. The operands that it does not use stay at zero.
    fn ewu(&mut self, op: EwuOp, latency: usize) -> Workload {
        let (mode, used): (&str, &[&str]) = match op {
            EwuOp::Add => ("add", &["c0", "c1", "x0", "x1"]),
            EwuOp::MultiplyAdd => ("multiply_add", &["c0", "c1", "x0", "k00", "k10"]),
            EwuOp::Matrix => ("matrix", &["c0", "c1", "x0", "x1", "k00", "k01", "k10", "k11"]),
        };
        let mut work: Workload = Workload::new(mode, "one beat", 1, latency, "out_valid");
        for prime in
            (0..operations(latency, self.lanes)).map(|index: usize| index % self.moduli.len())
        {
            let limb = |&name: &&'static str| {
                (name, beats(&self.operands.limb(prime, Operands::ciphertext)))
            };
            let limbs: BTreeMap<&str, Vec<Vec<u32>>> = used.iter().map(limb).collect();
            for beat in 0..self.lanes {
                let operands = limbs
                    .iter()
                    .map(|(name, limb)| port(&format!("in_{name}"), limb[beat].clone()));
                let controls = [("in_valid", 1), ("in_op", op as u32), ("in_prime", prime as u32)];
                work.beats.push(
                    operands.chain(controls.map(|(name, value)| port(name, [value]))).collect(),
                );
                let result = |i: usize, lane: usize| -> u32 {
                    let word =
                        |name: String| limbs.get(name.as_str()).map_or(0, |limb| limb[beat][lane]);
                    let pairs =
                        (0..2).map(|j: usize| (word(format!("k{i}{j}")), word(format!("x{j}"))));
                    let term: u32 = if op == EwuOp::Add {
                        word(format!("x{i}"))
                    } else {
                        montgomery_sum(pairs, self.moduli[prime])
                    };
                    (word(format!("c{i}")) + term) % self.moduli[prime]
                };
                let vector =
                    |i: usize| (0..self.lanes).map(|lane| result(i, lane)).collect::<Vec<u32>>();
                work.results.push(vec![port("out_y0", vector(0)), port("out_y1", vector(1))]);
            }
        }
        work
    }

    /// The automorphisms of ExpandQuery's levels in turn, from the deepest.
    fn permute(&mut self, latency: usize) -> Workload {
        let mut work: Workload =
            Workload::new("permute", "one limb's automorphism", self.lanes, latency, "out_valid");
        let exponents = (1..=self.config.degree().ilog2()).map(|bit: u32| (1 << bit) + 1);
        for r in exponents.cycle().step_by(5).take(operations(latency, self.lanes)) {
            let limb: Vec<u32> = self.operands.limb(0, Operands::ciphertext);
            let moved: Vec<u32> = self.operands.ring.automorphism(&limb, r);
            let beat = |data: Vec<u32>| {
                vec![port("in_valid", [1]), port("in_r", [r as u32]), port("in_data", data)]
            };
            work.beats.extend(beats(&limb).into_iter().map(beat));
            work.results.extend(beats(&moved).into_iter().map(|data| vec![port("out_data", data)]));
        }
        work
    }

    /// Limbs of ciphertexts, each a square of words that the cores hold in equal shares.
    fn transpose(&mut self, latency: usize) -> Workload {
        let block: usize = self.lanes / self.config.chip().cores;
        let mut work: Workload =
            Workload::new("transpose", "one block from every core", block, latency, "out_valid");
        let shares = |name: &str, rows: &[Vec<u32>], beat: usize| -> Beat {
            let cores = rows.chunks(block).enumerate();
            cores.map(|(core, rows)| port(&format!("{name}_{core}"), rows[beat].clone())).collect()
        };
        for prime in (0..operations(latency, block)).map(|index: usize| index % PRIME_COUNT) {
            let rows: Vec<Vec<u32>> = beats(self.operands.ciphertext().limb(prime));
            let columns: Vec<Vec<u32>> = beats(&rows.concat());
            for beat in 0..block {
                work.beats
                    .push([shares("in_data", &rows, beat), vec![port("in_valid", [1])]].concat());
                work.results.push(shares("out_data", &columns, beat));
            }
        }
        work
    }

    /// `count` residues, from as many polynomials as it takes.
    fn words(
        &mut self,
        count: usize,
        prime: usize,
        make: fn(&mut Operands) -> Poly<Ntt>,
    ) -> Vec<u32> {
        std::iter::repeat_with(|| self.operands.limb(prime, make)).flatten().take(count).collect()
    }
}
