//! Random programs that only ever read defined data.

use ive_config::PRIMES;
use ive_isa::{Device, Geometry, Limbs, Op, Operation};
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// Registers that the programs use: few, so that instructions depend on each other.
const REGISTERS: u16 = 6;
const SLOTS: u32 = 16;

/// The short registers. The first two lie in long ones, prime on prime, and the rest beyond them.
const SHORT_REGISTERS: [u16; REGISTERS as usize] = [3, 7, 44, 45, 46, 47];

/// A unit's result is defined only for residues of its prime. So a register holds residues of each
/// row's prime, and an operation that moves words between rows either keeps to one prime's rows or
/// takes words from the first slots of memory, which only ever hold words below every prime.
const SMALL_SLOTS: u32 = 8;

pub(crate) struct Generator {
    geometry: Geometry,
    random: ChaCha8Rng,
    ops: Vec<Operation>,
}

impl Generator {
    pub(crate) fn memory_rows(geometry: &Geometry) -> u32 {
        (SLOTS + u32::from(REGISTERS)) * geometry.register_rows() as u32
    }

    /// Gives each core its own data.
    pub(crate) fn fill(device: &mut dyn Device, geometry: &Geometry, seed: u64) {
        let mut random = ChaCha8Rng::seed_from_u64(seed);
        for core in 0..geometry.cores {
            let count = Self::memory_rows(geometry) as usize * geometry.row_words();
            let mut word = |_| {
                if random.random_ratio(1, 8) {
                    PRIMES[0] - 1
                } else {
                    random.random_range(0..PRIMES[0])
                }
            };
            device.write_memory(
                core,
                0,
                &geometry.pack(&(0..count).map(&mut word).collect::<Vec<_>>()),
            );
        }
    }

    /// Defines everything on chip, runs about `length` random operations, and stores the registers.
    pub(crate) fn program(geometry: Geometry, seed: u64, length: usize) -> Vec<Operation> {
        let mut this = Self { geometry, random: ChaCha8Rng::seed_from_u64(seed), ops: Vec::new() };
        let rows = geometry.register_rows() as u16;
        this.push(Op::Load { row: 0, count: REGISTERS * rows, memory: 0, stride_log: 0 });
        this.push(Op::LoadDb {
            row: 0,
            count: geometry.db_rows() as u16,
            memory: 3,
            stride_log: 0,
        });
        this.push(Op::Residues { src: 0 });
        for (bank, first) in [(0, 0), (0, 6), (1, 0), (1, 6)] {
            this.push(Op::Decompose {
                side: bank,
                base_bits: 19,
                length: 6,
                centred: true,
                bank,
                first,
            });
        }
        let short_rows = geometry.short_rows() as u16;
        let (row, count) = (SHORT_REGISTERS[2] * short_rows, 4 * short_rows);
        if geometry.has_variable_limbs {
            this.push(Op::Load { row, count, memory: 5, stride_log: 0 });
        }
        (0..length).for_each(|_| this.add());
        if geometry.has_variable_limbs {
            this.push(Op::Store {
                row,
                count,
                memory: (SLOTS - 3) * u32::from(rows),
                stride_log: 0,
            });
        }
        let memory = SLOTS * u32::from(rows);
        this.push(Op::Store { row: 0, count: REGISTERS * rows, memory, stride_log: 0 });
        this.ops
    }

    fn push(&mut self, operation: impl Into<Operation>) {
        self.ops.push(operation.into());
    }

    fn below(&mut self, limit: usize) -> u16 {
        self.random.random_range(0..limit) as u16
    }

    fn add(&mut self) {
        let (geometry, lanes) = (self.geometry, self.geometry.lanes);
        let rows = geometry.register_rows();
        let registers = [(); 5].map(|()| self.below(REGISTERS.into()));
        let [add_a, add_b, flag, other] = [(); 4].map(|()| self.random.random());
        let (bank, pair, side) = (self.below(2), self.below(6), self.below(2));
        let kind = self.below(17);
        let limbs = match kind {
            _ if !geometry.has_variable_limbs => Limbs::Long,
            5 | 10 => *Limbs::ALL.choose(&mut self.random).unwrap(),
            6..=13 if self.random.random() => Limbs::Short,
            _ => Limbs::Long,
        };
        let [dst, src, k0, k1, addend] = registers.map(|index| {
            if limbs == Limbs::Short { SHORT_REGISTERS[usize::from(index)] } else { index }
        });
        let op = match kind {
            kind @ 0..=1 => {
                let limit =
                    if kind == 0 { usize::from(REGISTERS) * rows } else { geometry.db_rows() };
                let count = 1 + self.below(rows);
                let row = self.below(limit - usize::from(count) + 1);
                let stride_log = self.below(3);
                let memory = self
                    .below(SMALL_SLOTS as usize * rows - (usize::from(count - 1) << stride_log))
                    .into();
                match kind {
                    0 => Op::Load { row, count, memory, stride_log },
                    _ => Op::LoadDb { row, count, memory, stride_log },
                }
            }
            kind @ 2..=3 => {
                let (offset, slot) = (self.below(rows), SMALL_SLOTS + u32::from(self.below(4)));
                let (row, count) =
                    (dst * rows as u16 + offset, 1 + self.below(rows - usize::from(offset)));
                let memory = slot * rows as u32 + u32::from(offset);
                match kind {
                    2 => Op::Load { row, count, memory, stride_log: 0 },
                    _ => Op::Store { row, count, memory, stride_log: 0 },
                }
            }
            4 => {
                let (count, memory) = (1 + self.below(rows / 2), (SMALL_SLOTS + 4) * rows as u32);
                Op::Store { row: self.below(rows), count, memory, stride_log: 1 + self.below(3) }
            }
            5 => Op::Ntt { dst, src, inverse: flag, scale: other },
            6 => Op::Residues { src },
            7 if geometry.has_variable_limbs && flag => {
                let (base_bits, length) = (14 + self.below(9), 2 + self.below(7));
                let first = self.below(13 - usize::from(length));
                Op::Decompose { side, base_bits, length, centred: true, bank, first }
            }
            7 => {
                let length = 5 + self.below(4);
                let base_bits = self.random.random_range(109u16.div_ceil(length).max(14)..=22);
                let first = self.below(13 - usize::from(length));
                Op::Decompose { side, base_bits, length, centred: flag, bank, first }
            }
            8 => Op::DigitNtt { dst, bank, pair, single: flag },
            9 => Op::DigitMac { dst, bank, pair, single: flag, k0, k1, addend, add_a, add_b },
            10 if flag && limbs != Limbs::First => Op::Add { dst, src, addend, add_a, add_b },
            10 => Op::Sub { dst, src, addend, add_a, add_b },
            11 => Op::MulAdd { dst, src, k0, addend, add_a, add_b },
            12 => Op::Matrix { dst, src, k0, k1, addend, add_a, add_b },
            13 => Op::Automorph {
                dst,
                dst_side: bank,
                src,
                side,
                exponent: 2 * self.below(lanes * lanes) + 1,
            },
            14 => return self.transpose(side, flag),
            _ => return (0..=self.below(3)).for_each(|_| self.gemm()),
        };
        self.push(op.on(limbs));
    }

    /// The first row of a prime in some register.
    fn rows_of(&mut self, prime: u16) -> u16 {
        (4 * self.below(REGISTERS.into()) + prime) * self.geometry.lanes as u16
    }

    fn gemm(&mut self) {
        let (geometry, lanes) = (self.geometry, self.geometry.lanes);
        let (prime, width_log) = (self.below(4), self.below(lanes.ilog2() as usize));
        let count = 8 * (1 + self.below(lanes / 8));
        let room = (lanes - usize::from(count)).min(lanes - (1 << width_log));
        let shift = self.below(room.min(7) + 1);
        let (row, result) = (self.rows_of(prime) + shift, self.rows_of(prime) + shift);
        let (slices_log, lanes) = (self.below(3), geometry.term_lanes());
        let slice_lanes_log = self.below((lanes >> slices_log).ilog2() as usize + 1);
        let lane = self.below(lanes - (((1 << slices_log) - 1) << slice_lanes_log));
        let words = geometry.tile_words(usize::from(count) << slices_log, 1 << width_log);
        let (room, step) =
            (geometry.db_rows() * geometry.row_words() - words, geometry.terms << width_log);
        let db = self.random.random_range(0..=room / step) * step;
        let segment = self.below(geometry.segments());
        self.push(Op::Gemm {
            row,
            count,
            lane,
            slices_log,
            slice_lanes_log,
            db: db as u32,
            width_log,
            result,
            segment,
            prime,
        });
    }

    /// Transposes small words in the rows after the registers, and puts them back in memory.
    fn transpose(&mut self, side: u16, scatters: bool) {
        let (block, rows) =
            (self.geometry.block_rows() as u16, self.geometry.register_rows() as u16);
        let pitch = *[1, 9, 17].choose(&mut self.random).unwrap();
        let (count, row) = (1 + self.below(pitch.into()), REGISTERS * rows + self.below(8));
        let span = (block - 1) * pitch + count;
        let memory =
            self.below(SMALL_SLOTS as usize * usize::from(rows) - usize::from(span)).into();
        self.push(Op::Load { row, count: span, memory, stride_log: 0 });
        for side in [side, 1 - side].into_iter().take(1 + usize::from(self.below(2))) {
            self.push(if scatters {
                Op::Scatter { row, count, pitch, side }
            } else {
                Op::Gather { row, count, pitch, side }
            });
        }
        self.push(Op::Store { row, count: span, memory, stride_log: 0 });
    }
}
