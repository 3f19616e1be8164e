//! The cores, and the registers that a host sees.

use std::collections::HashMap;
use std::ops::Range;

use ive_config::Config;
use ive_isa::registers::{self, Register};
use ive_isa::{Cause, Device, Fault, Geometry, Instruction, Op, Operation};
use ive_pir::Ring;
use rayon::prelude::*;

use crate::core::{Core, row_addresses};
use crate::transpose::transpose;

/// A chip and its memories. A run takes place within the write that starts it.
pub struct Interpreter {
    geometry: Geometry,
    cores: Vec<Core>,
    registers: HashMap<u32, u32>,
    progress: Box<dyn FnMut(usize)>,
}

impl Interpreter {
    /// A chip of this configuration, with every memory zero.
    pub fn new(config: &Config) -> Self {
        let geometry: Geometry = Geometry::of(config);
        let revision: (Register, u32) = (registers::REVISION, registers::LATEST_REVISION);
        let registers = registers::identity(&geometry).into_iter().chain([revision]);
        Self {
            geometry,
            cores: (0..geometry.cores).map(|_| Core::new(geometry, Ring::of(config))).collect(),
            registers: registers.map(|(register, value)| (register.address, value)).collect(),
            progress: Box::new(|_| ()),
        }
    }

    /// Has `report` called now and then with the count of instructions run since its last call.
    pub fn on_progress(&mut self, report: impl FnMut(usize) + 'static) {
        self.progress = Box::new(report);
    }

    fn get(&self, register: Register) -> u32 {
        self.registers.get(&register.address).copied().unwrap_or(0)
    }

    /// A register of 48 bits, by the address of its low word.
    fn get_long(&self, low: u32) -> u64 {
        let word = |address: u32| u64::from(self.registers.get(&address).copied().unwrap_or(0));
        word(low) | word(low + 4) << 32
    }

    fn start(&mut self) {
        let fault: Option<Fault> = self.run().err();
        for (register, value) in [
            (registers::STATUS, registers::DONE | fault.map_or(0, |_| registers::FAULTED)),
            (registers::FAULT_CAUSE, fault.map_or(0, |fault: Fault| fault.cause as u32)),
            (registers::FAULT_CORE, fault.map_or(0, |fault: Fault| fault.core as u32)),
            (registers::FAULT_PC, fault.map_or(0, |fault: Fault| fault.pc as u32)),
        ] {
            self.registers.insert(register.address, value);
        }
    }

    /// The cores run side by side, a stretch at a time, and meet at each use of the NoC.
    fn run(&mut self) -> Result<(), Fault> {
        const STRETCH: usize = 512;
        let address: u64 = self.get_long(registers::PROGRAM_LOW.address);
        for core in 0..self.cores.len() {
            self.cores[core].base = self.get_long(registers::base(core));
            if !address.is_multiple_of(Geometry::PROGRAM_ALIGN as u64)
                || !self.cores[core].base.is_multiple_of(registers::BASE_ALIGN)
            {
                return Err(Fault { cause: Cause::Misaligned, core, pc: 0 });
            }
        }
        let length: usize = self.get(registers::PROGRAM_LENGTH) as usize;
        let (geometry, rows): (Geometry, u32) = (self.geometry, self.get(registers::MEMORY_ROWS));
        let program: Range<u64> = address..address + (length * Instruction::BYTES) as u64;
        let mut pc: usize = 0;
        while pc < length {
            let end: usize = length.min(pc + STRETCH);
            let run_alone =
                |(index, core): (usize, &mut Core)| -> Result<(usize, Option<Op>), Fault> {
                    for pc in pc..end {
                        let mut word: [u8; Instruction::BYTES] = [0; Instruction::BYTES];
                        let at: u64 = core.on_bus(address + (pc * Instruction::BYTES) as u64);
                        core.memory.read(at, &mut word);
                        let (operation, _) =
                            Operation::decode(u128::from_le_bytes(word), &geometry, rows)
                                .map_err(|cause: Cause| Fault { cause, core: index, pc })?;
                        if overwrites(operation.op, &geometry, &program) {
                            return Err(Fault { cause: Cause::StoreOverProgram, core: index, pc });
                        }
                        if !core.execute(operation) {
                            return Ok((pc + 1, Some(operation.op)));
                        }
                    }
                    Ok((end, None))
                };
            let reached: Vec<_> = self.cores.par_iter_mut().enumerate().map(run_alone).collect();
            let (next, meeting): (usize, Option<Op>) =
                reached.into_iter().collect::<Result<Vec<_>, Fault>>()?[0];
            if let Some(op) = meeting {
                transpose(&geometry, &mut self.cores, op);
            }
            (self.progress)(next - std::mem::replace(&mut pc, next));
        }
        Ok(())
    }
}

/// Whether `op` stores a row over any of these bytes.
fn overwrites(op: Op, geometry: &Geometry, bytes: &Range<u64>) -> bool {
    let size: u64 = geometry.row_bytes() as u64;
    let overlaps = |start: u64| start < bytes.end && bytes.start < start + size;
    matches!(op, Op::Store { .. }) && row_addresses(op, geometry).any(overlaps)
}

impl Device for Interpreter {
    fn read_register(&mut self, address: u32) -> u32 {
        self.registers.get(&address).copied().unwrap_or(0)
    }

    fn write_register(&mut self, address: u32, value: u32) {
        let is_base = |low: u32| (0..self.cores.len()).any(|core| registers::base(core) == low);
        let kept: u32 = match registers::ALL.iter().find(|r| r.writable && r.address == address) {
            None if is_base(address) => value,
            None if is_base(address.wrapping_sub(4)) => value & 0xffff,
            None => return,
            Some(&registers::CONTROL) if value & registers::START != 0 => return self.start(),
            Some(&registers::CONTROL) => return,
            Some(&registers::STATUS) => self.get(registers::STATUS) & !(value & registers::DONE),
            Some(&registers::INTERRUPT_ENABLE) => value & 1,
            Some(&registers::PROGRAM_HIGH) => value & 0xffff,
            Some(&registers::PROTECTION) => value & 7,
            Some(_) => value,
        };
        self.registers.insert(address, kept);
    }

    fn read_memory(&mut self, core: usize, address: u64, bytes: &mut [u8]) {
        self.cores[core].memory.read(address, bytes);
    }

    fn write_memory(&mut self, core: usize, address: u64, bytes: &[u8]) {
        self.cores[core].memory.write(address, bytes);
    }

    fn wait_for_interrupt(&mut self) -> Result<(), String> {
        let is_raised: bool = self.get(registers::STATUS) & registers::DONE != 0
            && self.get(registers::INTERRUPT_ENABLE) != 0;
        is_raised.then_some(()).ok_or_else(|| "no run has ended with its interrupt enabled".into())
    }
}
