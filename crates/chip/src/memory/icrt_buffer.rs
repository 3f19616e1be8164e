//! The iCRT buffer: between the sysNTTUs and the iCRTU, both ways.

use ive_hdl::prelude::*;
use ive_isa::Geometry;

use super::{Buffer, Request};

/// A bank of residues and two of digits. The iCRTU fills one of those while the sysNTTUs read the other.
///
/// A program's waits keep a bank's reader and its writer apart, so no write is refused.
#[derive(Clone, LogicBlock)]
pub(crate) struct IcrtBuffer {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// A request to write a row of residues.
    pub(crate) residue_write: Signal<In, Request>,
    /// That row.
    pub(crate) residue_write_data: Bus<In>,
    /// A request to read a row of residues.
    pub(crate) residue_read: Signal<In, Request>,
    /// That row, after the memory's latency.
    pub(crate) residue_read_data: Bus<Out>,
    /// For each bank of digits, a request to write a row.
    pub(crate) digit_writes: Vec<Signal<In, Request>>,
    /// That row.
    pub(crate) digit_write_data: Bus<In>,
    /// For each bank of digits, a request to read a row.
    pub(crate) digit_reads: Vec<Signal<In, Request>>,
    /// That row, after the memory's latency.
    pub(crate) digit_read_data: Bus<Out>,
    residues: Buffer,
    digits: Vec<Shared<Buffer>>,
}

impl IcrtBuffer {
    pub(crate) fn new(geometry: &Geometry, stages: usize) -> Self {
        let (lanes, words): (usize, usize) = (geometry.lanes, geometry.row_words());
        let residues: Name = Name::new("residue_bank", "The inverse transform of one register.");
        let digits: Name = Name::new("digit_bank", "Digit polynomials, in pairs.");
        let digit_rows: usize = Geometry::BANK_DIGITS / 2 * lanes;
        build!(Self {
            name: Name::new("icrt_buffer", "Residues for the iCRTU, and two banks of its digits."),
            residue_write_data: Bus::new(words),
            residue_read_data: Bus::new(words),
            digit_writes: vec![Signal::default(); 2],
            digit_write_data: Bus::new(words),
            digit_reads: vec![Signal::default(); 2],
            digit_read_data: Bus::new(words),
            residues: Buffer::new(residues, geometry.register_rows(), lanes, false, stages),
            digits: Shared::repeat(Buffer::new(digits, digit_rows, lanes, false, stages), 2);
            clock, residue_write, residue_read
        })
    }
}

impl Logic for IcrtBuffer {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, residues);
        self.residues.write.next = self.residue_write.val();
        self.residues.write_data.next = self.residue_write_data.val();
        self.residues.read.next = self.residue_read.val();
        self.residue_read_data.next = self.residues.read_data.val();
        for bank in 0..2 {
            self.digits[bank].clock.next = self.clock.val();
            self.digits[bank].write.next = self.digit_writes[bank].val();
            self.digits[bank].write_data.next = self.digit_write_data.val();
            self.digits[bank].read.next = self.digit_reads[bank].val();
        }
        self.digit_read_data.next = self.digits[0].read_data.val() | self.digits[1].read_data.val();
    }
}
