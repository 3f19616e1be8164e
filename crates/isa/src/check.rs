//! Which instructions a chip refuses. The hardware's checker is tested against this.

use std::fmt;

use ive_config::Gadget;

use crate::{Geometry, Limbs, Op, Operation};

/// Why a run stopped early. The number is the value of the `FAULT_CAUSE` register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// An unknown opcode, a reserved bit that is set, or an operand that the operation forbids.
    IllegalInstruction = 1,
    /// A register, a row or a digit that does not exist, on chip or in memory.
    AddressOutOfRange = 2,
    /// Memory answered a fetch, a load or a store with an error.
    BusError = 3,
    /// The host stopped the run.
    Aborted = 4,
    /// The program's address is not a multiple of 256, or a core's base not one of 4,096.
    Misaligned = 5,
    /// A store reaches a beat of memory that holds an instruction of the running program.
    StoreOverProgram = 6,
}

impl Cause {
    pub(crate) const ALL: [Self; 6] = [
        Self::IllegalInstruction,
        Self::AddressOutOfRange,
        Self::BusError,
        Self::Aborted,
        Self::Misaligned,
        Self::StoreOverProgram,
    ];
}

impl fmt::Display for Cause {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::IllegalInstruction => "illegal instruction",
            Self::AddressOutOfRange => "address out of range",
            Self::BusError => "bus error",
            Self::Aborted => "aborted by the host",
            Self::Misaligned => "misaligned program or base",
            Self::StoreOverProgram => "store over the program",
        })
    }
}

impl Operation {
    /// Whether a chip of this geometry, with `memory_rows` rows of memory a core, runs it.
    pub fn check(&self, geometry: &Geometry, memory_rows: u32) -> Result<(), Cause> {
        let Self { op, limbs } = *self;
        let has_form: bool =
            limbs == Limbs::Long || geometry.has_variable_limbs && limbs.suits(op.format());
        let registers: usize =
            if limbs == Limbs::Short { geometry.short_registers() } else { geometry.registers };
        if !has_form || !op.is_legal(geometry) {
            Err(Cause::IllegalInstruction)
        } else if !op.is_in_range(geometry, registers, memory_rows) {
            Err(Cause::AddressOutOfRange)
        } else {
            Ok(())
        }
    }
}

impl Op {
    /// Whether a chip of this geometry, with `memory_rows` rows of memory a core, runs it.
    pub fn check(&self, geometry: &Geometry, memory_rows: u32) -> Result<(), Cause> {
        Operation::from(*self).check(geometry, memory_rows)
    }

    fn is_legal(&self, geometry: &Geometry) -> bool {
        let bank_of = |row: u16| -> usize { usize::from(row) % Geometry::BANKS };
        match *self {
            Self::Load { count, .. } | Self::LoadDb { count, .. } | Self::Store { count, .. } => {
                count > 0
            }
            Self::Decompose { base_bits, length, centred, .. } => {
                let gadget = Gadget { base_bits: base_bits.into(), length: length.into() };
                Gadget::BASE_BITS.contains(&gadget.base_bits)
                    && Gadget::ROUNDING_LENGTHS.contains(&gadget.length)
                    && (gadget.covers_modulus() || centred && geometry.has_variable_limbs)
            }
            Self::Automorph { exponent, .. } => {
                exponent % 2 == 1 && usize::from(exponent) < 2 * geometry.lanes * geometry.lanes
            }
            Self::Gemm {
                row,
                count,
                lane,
                slices_log,
                slice_lanes_log,
                db,
                width_log,
                result,
                segment,
                ..
            } => {
                let last_lane: usize =
                    usize::from(lane) + (((1 << slices_log) - 1) << slice_lanes_log);
                count > 0
                    && bank_of(count) == 0
                    && bank_of(result) == bank_of(row)
                    && 1 << width_log <= geometry.tile_width()
                    && (db as usize).is_multiple_of(geometry.terms << width_log)
                    && last_lane < geometry.term_lanes()
                    && usize::from(segment) < geometry.segments()
            }
            Self::Scatter { count, pitch, .. } | Self::Gather { count, pitch, .. } => {
                count > 0 && count <= pitch && bank_of(pitch) == 1
            }
            _ => true,
        }
    }

    fn is_in_range(&self, geometry: &Geometry, registers: usize, memory_rows: u32) -> bool {
        let exist = |named: &[u16]| named.iter().all(|r| usize::from(*r) < registers);
        let fits = |first: u16, count: usize| usize::from(first) + count <= geometry.rows();
        let is_pair = |pair: u16| -> bool { usize::from(pair) < Geometry::BANK_DIGITS / 2 };
        match *self {
            Self::Load { row, count, memory, stride_log }
            | Self::LoadDb { row, count, memory, stride_log }
            | Self::Store { row, count, memory, stride_log } => {
                let is_db: bool = matches!(self, Self::LoadDb { .. });
                let rows: usize = if is_db { geometry.db_rows() } else { geometry.rows() };
                usize::from(row) + usize::from(count) <= rows
                    && u64::from(memory) + (u64::from(count - 1) << stride_log) < memory_rows.into()
            }
            Self::Ntt { dst, src, .. } | Self::Automorph { dst, src, .. } => exist(&[dst, src]),
            Self::Residues { src } => exist(&[src]),
            Self::Decompose { first, length, .. } => {
                usize::from(first + length) <= Geometry::BANK_DIGITS
            }
            Self::DigitNtt { dst, pair, .. } => exist(&[dst]) && is_pair(pair),
            Self::DigitMac { dst, pair, k0, k1, addend, .. } => {
                exist(&[dst, k0, k1, addend]) && is_pair(pair)
            }
            Self::Add { dst, src, addend, .. } | Self::Sub { dst, src, addend, .. } => {
                exist(&[dst, src, addend])
            }
            Self::MulAdd { dst, src, k0, addend, .. } => exist(&[dst, src, k0, addend]),
            Self::Matrix { dst, src, k0, k1, addend, .. } => exist(&[dst, src, k0, k1, addend]),
            Self::Gemm { row, count, slices_log, db, width_log, result, .. } => {
                let words: usize =
                    geometry.tile_words(usize::from(count) << slices_log, 1 << width_log);
                fits(row, count.into())
                    && fits(result, 1 << width_log)
                    && db as usize + words <= geometry.db_rows() * geometry.row_words()
            }
            Self::Scatter { row, count, pitch, .. } | Self::Gather { row, count, pitch, .. } => {
                fits(row, (geometry.block_rows() - 1) * usize::from(pitch) + usize::from(count))
            }
        }
    }
}
