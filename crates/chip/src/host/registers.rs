//! The register block. `ive_isa::registers` has the map.

use ive_hdl::prelude::*;
use ive_isa::Geometry;
use ive_isa::registers::{self as map, Register};

use super::lite_port::LitePort;
use crate::axi::AxiLiteSlave;
use crate::control::CauseCode;
use crate::{Number, number};

/// The words that the chip's own registers lie in.
const WORDS: usize = 32;

/// The registers. An address with no register reads as zero. The settings ignore writes during a run.
#[derive(Clone, LogicBlock)]
pub(crate) struct HostRegisters {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The host's port, under AXI4-Lite's names.
    pub(crate) axi: AxiLiteSlave,
    /// A run is done, and its interrupt is enabled.
    pub(crate) irq: Signal<Out, Bit>,
    /// The host asks for a run.
    pub(crate) start: Signal<Out, Bit>,
    /// The host asks to abort the run.
    pub(crate) cancel: Signal<Out, Bit>,
    /// The program's first byte.
    pub(crate) program_address: Signal<Out, Bits<48>>,
    /// Instructions in the program.
    pub(crate) program_length: Signal<Out, Number>,
    /// Rows of memory that transfers may reach.
    pub(crate) memory_rows: Signal<Out, Number>,
    /// The `PROTECTION` register.
    pub(crate) protection: Signal<Out, Bits<3>>,
    /// For each core: the host writes one of its registers, and no run goes on.
    pub(crate) core_writes: Bus<Out, Bit>,
    /// Which word of the core's registers.
    pub(crate) write_index: Signal<Out, Bits<5>>,
    /// Ones in the bytes that are written.
    pub(crate) write_mask: Signal<Out, Number>,
    /// Zero outside the mask.
    pub(crate) write_value: Signal<Out, Number>,
    /// A run goes on.
    pub(crate) busy: Signal<In, Bit>,
    /// The run ends in this cycle.
    pub(crate) ends: Signal<In, Bit>,
    /// The length of the present run, or of the last.
    pub(crate) cycles: Signal<In, Bits<48>>,
    /// Why the run faulted, or zero.
    pub(crate) fault_cause: Signal<In, CauseCode>,
    /// The first core that faulted.
    pub(crate) fault_core: Signal<In, Bits<6>>,
    /// The instruction at which it did.
    pub(crate) fault_pc: Signal<In, Number>,
    /// The word of a core's registers that the host reads.
    pub(crate) probe_index: Signal<Out, Bits<5>>,
    /// That word, from each core.
    pub(crate) probe_values: Bus<In, Number>,
    /// The word of each register that never changes.
    fixed_at: Vec<Param>,
    /// The values of the registers that never change, such as the chip's identity and sizes.
    fixed: Vec<Constant<Number>>,
    /// The word of each setting: the program's address (two), its length, the memory's rows, and
    /// the protection.
    setting_at: Vec<Param>,
    /// The word of each result: the fault's cause, core and instruction, and the cycles (two).
    result_at: Vec<Param>,
    control_at: Param,
    status_at: Param,
    enable_at: Param,
    start_bit: Constant<Number>,
    abort_bit: Constant<Number>,
    busy_bit: Constant<Number>,
    done_bit: Constant<Number>,
    faulted_bit: Constant<Number>,
    core_base: Param,
    cores: Param,
    port: LitePort,
    written: Signal<Local, Bits<14>>,
    settings: Vec<ResetDelay<Number>>,
    done: ResetDelay<Bit>,
    enabled: ResetDelay<Bit>,
    interrupt: ResetDelay<Bit>,
    status: Signal<Local, Number>,
    words: Vec<Signal<Local, Number>>,
    word: Signal<Local, Bits<5>>,
    block: Signal<Local, Bits<9>>,
    value: Delay<Number>,
}

impl HostRegisters {
    pub(crate) fn new(geometry: &Geometry) -> Self {
        let at = |register: Register| -> Param { Param::new(register.address as usize / 4) };
        let bit = |mask: u32| -> Constant<Number> { number(mask as usize) };
        let mut fixed: Vec<(Register, u32)> = map::identity(geometry).into();
        fixed.push((map::REVISION, map::LATEST_REVISION));
        const { assert!(map::CORE_STRIDE as usize == 4 * WORDS) };
        build!(Self {
            name: Name::new("host_registers", "The AXI4-Lite registers; manifest.json has the map."),
            probe_values: Bus::new(geometry.cores),
            core_writes: Bus::new(geometry.cores),
            fixed_at: fixed.iter().map(|(register, _)| at(*register)).collect(),
            fixed: fixed.iter().map(|(_, value)| number(*value as usize)).collect(),
            setting_at: [map::PROGRAM_LOW, map::PROGRAM_HIGH, map::PROGRAM_LENGTH, map::MEMORY_ROWS, map::PROTECTION]
                .map(at)
                .into(),
            result_at: [map::FAULT_CAUSE, map::FAULT_CORE, map::FAULT_PC, map::CYCLES_LOW, map::CYCLES_HIGH]
                .map(at)
                .into(),
            control_at: at(map::CONTROL),
            status_at: at(map::STATUS),
            enable_at: at(map::INTERRUPT_ENABLE),
            start_bit: bit(map::START),
            abort_bit: bit(map::ABORT),
            busy_bit: bit(map::BUSY),
            done_bit: bit(map::DONE),
            faulted_bit: bit(map::FAULTED),
            core_base: Param::new((map::CORE_BASE / map::CORE_STRIDE) as usize),
            cores: Param::new(geometry.cores),
            settings: [32, 16, 32, 32, 3].map(|bits: usize| ResetDelay::narrow(bits, 1)).into(),
            words: vec![Signal::default(); WORDS];
            clock, reset, axi, irq, start, cancel, program_address, program_length, memory_rows,
            busy, ends, cycles, fault_cause, fault_core, fault_pc, probe_index, port, written,
            done, enabled, interrupt, status, word, block, value, protection, write_index, write_mask,
            write_value
        })
    }
}

impl Logic for HostRegisters {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, done, enabled);
        clock!(self, clock, port, interrupt, value);
        self.port.reset.next = self.reset.val();
        self.done.reset.next = self.reset.val();
        self.enabled.reset.next = self.reset.val();
        self.interrupt.reset.next = self.reset.val();
        AxiLiteSlave::link(&mut self.axi, &mut self.port.axi);

        self.written.next = self.port.write_address.val().get_bits::<14>(2);
        self.start.next = false;
        self.cancel.next = false;
        if self.port.writes.val() {
            if self.written.val().index() == self.control_at.val() {
                self.start.next = (self.port.write_value.val() & self.start_bit.val()).any();
                self.cancel.next = (self.port.write_value.val() & self.abort_bit.val()).any();
            }
            if self.written.val().index() == self.status_at.val()
                && (self.port.write_value.val() & self.done_bit.val()).any()
            {
                self.done.d.next = false;
            }
            if self.written.val().index() == self.enable_at.val()
                && self.port.write_mask.val().get_bit(0)
            {
                self.enabled.d.next = self.port.write_value.val().get_bit(0);
            }
        }
        if self.ends.val() {
            self.done.d.next = true;
        } else if self.start.val() {
            self.done.d.next = false;
        }
        self.interrupt.d.next = self.done.d.val() && self.enabled.d.val();
        self.irq.next = self.interrupt.q.val();

        for i in 0..WORDS {
            self.words[i].next = 0.into();
        }
        for i in 0..self.fixed.len() {
            self.words[self.fixed_at[i].val()].next = self.fixed[i].val();
        }
        for i in 0..self.settings.len() {
            self.settings[i].clock.next = self.clock.val();
            self.settings[i].reset.next = self.reset.val();
            self.settings[i].d.next = self.settings[i].q.val();
            if self.port.writes.val()
                && !self.busy.val()
                && self.written.val().index() == self.setting_at[i].val()
            {
                self.settings[i].d.next = self.settings[i].q.val() & !self.port.write_mask.val()
                    | self.port.write_value.val();
            }
            self.words[self.setting_at[i].val()].next = self.settings[i].q.val();
        }
        self.program_address.next = bit_cast::<48, 32>(self.settings[1].q.val()) << 32
            | bit_cast::<48, 32>(self.settings[0].q.val());
        self.program_length.next = self.settings[2].q.val();
        self.memory_rows.next = self.settings[3].q.val();
        self.protection.next = self.settings[4].q.val().get_bits::<3>(0);
        self.write_index.next = self.written.val().get_bits::<5>(0);
        self.write_mask.next = self.port.write_mask.val();
        self.write_value.next = self.port.write_value.val();
        for core in 0..self.cores.val() {
            self.core_writes[core].next = self.port.writes.val()
                && !self.busy.val()
                && self.written.val().get_bits::<9>(5).index() == self.core_base.val() + core;
        }

        self.status.next = 0.into();
        if self.busy.val() {
            self.status.next = self.busy_bit.val();
        }
        if self.done.q.val() {
            self.status.next = self.status.val() | self.done_bit.val();
        }
        if self.fault_cause.val().any() {
            self.status.next = self.status.val() | self.faulted_bit.val();
        }
        self.words[self.status_at.val()].next = self.status.val();
        self.words[self.enable_at.val()].next = bits::<32>(0).replace_bit(0, self.enabled.q.val());
        self.words[self.result_at[0].val()].next = bit_cast::<32, 3>(self.fault_cause.val());
        self.words[self.result_at[1].val()].next = bit_cast::<32, 6>(self.fault_core.val());
        self.words[self.result_at[2].val()].next = self.fault_pc.val();
        self.words[self.result_at[3].val()].next = self.cycles.val().get_bits::<32>(0);
        self.words[self.result_at[4].val()].next = self.cycles.val().get_bits::<32>(32);

        self.word.next = self.port.read_address.val().get_bits::<5>(2);
        self.block.next = self.port.read_address.val().get_bits::<9>(7);
        self.probe_index.next = self.word.val();
        self.value.d.next = 0.into();
        if self.block.val() == 0 {
            self.value.d.next = self.words[self.word.val().index()].val();
        }
        for core in 0..self.cores.val() {
            if self.block.val().index() == self.core_base.val() + core {
                self.value.d.next = self.probe_values[core].val();
            }
        }
        self.port.read_value.next = self.value.q.val();
    }
}
