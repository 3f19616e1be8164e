//! The host's settings, applied to a core's bursts.

use ive_hdl::prelude::*;
use ive_isa::registers::{self as map, CORE_STRIDE};

use crate::Number;

/// Holds one core's `BASE` registers, and adds them to the addresses that it puts on the bus. It
/// also marks each burst with the chip's `PROTECTION`.
#[derive(Clone, LogicBlock)]
pub(crate) struct BusSettings {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The host writes one of this core's registers.
    pub(crate) writes: Signal<In, Bit>,
    /// Which word of them.
    pub(crate) write_index: Signal<In, Bits<5>>,
    /// Ones in the bytes that are written.
    pub(crate) write_mask: Signal<In, Number>,
    /// Zero outside the mask.
    pub(crate) write_value: Signal<In, Number>,
    /// The word that the host reads.
    pub(crate) probe_index: Signal<In, Bits<5>>,
    /// Its value if it is a part of the base, or else zero.
    pub(crate) probe_value: Signal<Out, Number>,
    /// The base is not on a 4 KB boundary, so a burst could cross one.
    pub(crate) is_misaligned: Signal<Out, Bit>,
    /// The `PROTECTION` register.
    pub(crate) protection: Signal<In, Bits<3>>,
    /// The read on the bus is of instructions.
    pub(crate) is_fetch: Signal<In, Bit>,
    /// AXI's ARPROT, for the bus.
    pub(crate) arprot: Signal<Out, Bits<3>>,
    /// AXI's AWPROT, for the bus.
    pub(crate) awprot: Signal<Out, Bits<3>>,
    /// The core's read address.
    pub(crate) core_araddr: Signal<In, Bits<48>>,
    /// The core's write address.
    pub(crate) core_awaddr: Signal<In, Bits<48>>,
    /// The read address with the base added.
    pub(crate) araddr: Signal<Out, Bits<48>>,
    /// The write address with the base added.
    pub(crate) awaddr: Signal<Out, Bits<48>>,
    low_at: Param,
    /// The low and the high word.
    halves: Vec<ResetDelay<Number>>,
    page: Signal<Local, Bits<36>>,
}

impl Default for BusSettings {
    fn default() -> Self {
        const { assert!(map::BASE_ALIGN == 1 << 12) };
        build!(Self {
            name: Name::new("bus_settings", "Gives one core's bursts their base and their AxPROT."),
            low_at: Param::new((map::base(0) % CORE_STRIDE / 4) as usize),
            halves: [32, 16].map(|bits: usize| ResetDelay::narrow(bits, 1)).into();
            clock, reset, writes, write_index, write_mask, write_value, probe_index, probe_value,
            is_misaligned, protection, is_fetch, arprot, awprot, core_araddr, core_awaddr, araddr, awaddr, page
        })
    }
}

impl Logic for BusSettings {
    #[hdl_gen]
    fn update(&mut self) {
        self.probe_value.next = 0.into();
        for i in 0..self.halves.len() {
            self.halves[i].clock.next = self.clock.val();
            self.halves[i].reset.next = self.reset.val();
            self.halves[i].d.next = self.halves[i].q.val();
            if self.writes.val() && self.write_index.val().index() == self.low_at.val() + i {
                self.halves[i].d.next =
                    self.halves[i].q.val() & !self.write_mask.val() | self.write_value.val();
            }
            if self.probe_index.val().index() == self.low_at.val() + i {
                self.probe_value.next = self.halves[i].q.val();
            }
        }
        self.awprot.next = self.protection.val().replace_bit(2, false);
        self.arprot.next = self
            .protection
            .val()
            .replace_bit(2, self.protection.val().get_bit(2) && self.is_fetch.val());
        self.is_misaligned.next = self.halves[0].q.val().get_bits::<12>(0).any();
        self.page.next = bit_cast::<36, 32>(self.halves[1].q.val()) << 20
            | bit_cast::<36, 32>(self.halves[0].q.val() >> 12);
        self.araddr.next =
            bit_cast::<48, 36>(self.core_araddr.val().get_bits::<36>(12) + self.page.val()) << 12
                | self.core_araddr.val() & 0xfff;
        self.awaddr.next =
            bit_cast::<48, 36>(self.core_awaddr.val().get_bits::<36>(12) + self.page.val()) << 12
                | self.core_awaddr.val() & 0xfff;
    }
}
