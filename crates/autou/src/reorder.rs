//! Reordering the beats of a polynomial.

use ive_hdl::Sram;
use ive_hdl::prelude::*;

/// Reorders beats.
///
/// It writes each polynomial to one of two single-port banks and, while the next fills the other,
/// reads it back in the order of its automorphism.
#[derive(Clone, LogicBlock)]
pub(crate) struct Reorder {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// A beat is offered.
    pub(crate) in_valid: Signal<In, Bit>,
    /// The odd exponent r. It is read with the last beat.
    pub(crate) in_r: Signal<In, Bits<13>>,
    /// The beat.
    pub(crate) in_data: Bus<In>,
    /// A beat is given.
    pub(crate) out_valid: Signal<Out, Bit>,
    /// It is the polynomial's last.
    pub(crate) out_last: Signal<Out, Bit>,
    /// The stride of the beat's lane map: r mod E.
    pub(crate) out_stride: Narrow<Out, 8>,
    /// The offset of the beat's lane map.
    pub(crate) out_offset: Narrow<Out, 8>,
    /// The beat, with its lanes yet to be mapped.
    pub(crate) out_data: Bus<Out>,
    beat_bits: Param,
    last_beat: Constant<Bits<16>>,
    write_beat: ResetDelay<Bits<16>>,
    write_bank: ResetDelay<Bit>,
    filled: Signal<Local, Bit>,
    reading: ResetDelay<Bit>,
    read_beat: ResetDelay<Bits<16>>,
    r: Delay<Bits<16>>,
    /// Which input word belongs in lane 0 of the beat being read.
    source: Delay<Bits<16>>,
    banks: Vec<Shared<Sram>>,
    valid: ResetDelay<Bit>,
    last: Delay<Bit>,
    filling_bank: Delay<Bit>,
    stride: Delay<Bits<8>>,
    offset: Delay<Bits<8>>,
}

impl Reorder {
    pub(crate) fn latency(lanes: usize) -> usize {
        lanes + Sram::LATENCY
    }

    pub(crate) fn new(lanes: usize) -> Self {
        let bits: usize = clog2(lanes);
        Self {
            name: Name::new("beat_reorder", "Puts the beats in the order of an automorphism."),
            clock: Signal::default(),
            reset: Signal::default(),
            in_valid: Signal::default(),
            in_r: Signal::default(),
            in_data: Bus::new(lanes),
            out_valid: Signal::default(),
            out_last: Signal::default(),
            out_stride: Narrow::with_bits(bits),
            out_offset: Narrow::with_bits(bits),
            out_data: Bus::new(lanes),
            beat_bits: Param::new(bits),
            last_beat: Constant::new((lanes - 1).to_bits()),
            write_beat: ResetDelay::narrow(bits, 1),
            write_bank: ResetDelay::default(),
            filled: Signal::default(),
            reading: ResetDelay::default(),
            read_beat: ResetDelay::narrow(bits, 1),
            r: Delay::narrow(2 * bits, 1),
            source: Delay::narrow(2 * bits, 1),
            banks: Shared::repeat(Sram::new(lanes, lanes), 2),
            valid: ResetDelay::new(Sram::LATENCY),
            last: Delay::new(Sram::LATENCY),
            filling_bank: Delay::new(Sram::LATENCY),
            stride: Delay::narrow(bits, Sram::LATENCY),
            offset: Delay::narrow(bits, Sram::LATENCY),
        }
    }
}

impl Logic for Reorder {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, r, source);
        clock!(self, clock, write_beat, write_bank, reading, read_beat);
        clock!(self, clock, valid, last, filling_bank, stride, offset);
        self.write_beat.reset.next = self.reset.val();
        self.write_bank.reset.next = self.reset.val();
        self.reading.reset.next = self.reset.val();
        self.read_beat.reset.next = self.reset.val();
        self.valid.reset.next = self.reset.val();

        self.filled.next = self.write_beat.q.val() == self.last_beat.val();
        self.write_beat.d.next = self.write_beat.q.val() + self.in_valid.val();
        self.write_bank.d.next = self.write_bank.q.val() ^ self.filled.val();
        self.read_beat.d.next = self.read_beat.q.val() + self.reading.q.val();
        self.last.d.next = self.read_beat.q.val() == self.last_beat.val();
        self.reading.d.next = self.filled.val() || self.reading.q.val() && !self.last.d.val();
        if self.filled.val() {
            self.r.d.next = bit_cast::<16, 13>(self.in_r.val());
            self.source.d.next = bit_cast::<16, 13>(self.in_r.val()) >> 1;
        } else if self.reading.q.val() {
            self.source.d.next = self.source.q.val() + self.r.q.val();
        }

        for i in 0..2 {
            self.banks[i].clock.next = self.clock.val();
            self.banks[i].write_data.next = self.in_data.val();
            self.banks[i].write.next = self.write_bank.q.val() == (i == 1);
            if self.banks[i].write.val() {
                self.banks[i].enable.next = self.in_valid.val();
                self.banks[i].address.next = self.write_beat.q.val();
            } else {
                self.banks[i].enable.next = self.reading.q.val();
                self.banks[i].address.next = self.source.q.val();
            }
        }

        self.valid.d.next = self.reading.q.val();
        self.filling_bank.d.next = self.write_bank.q.val();
        self.stride.d.next = self.r.q.val().get_bits::<8>(0);
        self.offset.d.next = self.source.q.val().get_bits::<8>(self.beat_bits.val());
        self.out_valid.next = self.valid.q.val();
        self.out_last.next = self.last.q.val();
        self.out_stride.next = self.stride.q.val();
        self.out_offset.next = self.offset.q.val();
        self.out_data.next = self.banks[1].read_data.val();
        if self.filling_bank.q.val() {
            self.out_data.next = self.banks[0].read_data.val();
        }
    }
}
