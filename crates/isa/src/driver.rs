//! The host's side of a run, the same for the Verilog and for the interpreter.

use std::collections::BTreeMap;
use std::fmt::Write;

use crate::registers::{self, Register};
use crate::{Cause, Geometry, Operation, Queue};

/// A chip with its memories, as a host reaches it.
pub trait Device {
    /// Reads the register at a byte address.
    fn read_register(&mut self, address: u32) -> u32;
    /// Writes the register at a byte address.
    fn write_register(&mut self, address: u32, value: u32);
    /// Reads a core's memory. What was never written reads as zero.
    fn read_memory(&mut self, core: usize, address: u64, bytes: &mut [u8]);
    /// Writes a core's memory.
    fn write_memory(&mut self, core: usize, address: u64, bytes: &[u8]);
    /// Lets the chip run until it interrupts. Fails, with the reason, if it gives up waiting.
    fn wait_for_interrupt(&mut self) -> Result<(), String>;

    /// Starts the chip on `image`, which its registers describe, and makes `transfers` while it
    /// runs. A device that keeps time charges them to the memory that the chip is using.
    fn start_run(&mut self, _image: &Image, transfers: &mut [Transfer]) {
        self.write_register(registers::CONTROL.address, registers::START);
        transfers.iter_mut().for_each(|transfer: &mut Transfer| transfer.make(self));
    }
}

/// Whole beats that the host moves to or from a core's memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Transfer {
    /// The core.
    pub core: usize,
    /// The first byte.
    pub address: u64,
    /// What is written, or room for what is read.
    pub bytes: Vec<u8>,
    /// It goes to the memory.
    pub is_write: bool,
}

impl Transfer {
    /// Moves the bytes now.
    pub fn make(&mut self, device: &mut (impl Device + ?Sized)) {
        if self.is_write {
            device.write_memory(self.core, self.address, &self.bytes);
        } else {
            device.read_memory(self.core, self.address, &mut self.bytes);
        }
    }
}

/// A program, and the memory that it works in.
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    /// The chip that it was compiled for.
    pub geometry: Geometry,
    /// The instruction words.
    pub words: &'a [u128],
    /// Rows of each core's memory that it uses. The program is loaded just above them.
    pub memory_rows: u32,
}

impl Image<'_> {
    /// The program as it lies in memory, padded to whole bursts.
    pub fn program_bytes(&self) -> Vec<u8> {
        let mut bytes: Vec<u8> =
            self.words.iter().flat_map(|word: &u128| word.to_le_bytes()).collect();
        bytes.resize(bytes.len().next_multiple_of(Geometry::PROGRAM_ALIGN), 0);
        bytes
    }

    /// The byte address at which [`run`] loads the program.
    pub fn program_address(&self) -> u64 {
        let data: u64 = u64::from(self.memory_rows) * self.geometry.row_bytes() as u64;
        data.next_multiple_of(Geometry::PROGRAM_ALIGN as u64)
    }
}

/// What the chip counted during a run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Counters {
    /// Cycles from start to done.
    pub cycles: u64,
    /// For each core, the value of each of [`registers::COUNTERS`].
    pub cores: Vec<BTreeMap<&'static str, u64>>,
}

/// Where and why the chip halted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the chip halted: {cause} at instruction {pc} on core {core}")]
pub struct Fault {
    /// Why.
    pub cause: Cause,
    /// On which core.
    pub core: usize,
    /// At which instruction.
    pub pc: usize,
}

/// Why a run gave no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RunError {
    /// The program is for another chip.
    #[error(
        "the chip's {name} is {found}, but the program needs {needed}; compile it for this chip"
    )]
    WrongChip {
        /// The register that differs.
        name: &'static str,
        /// Its value.
        found: u32,
        /// The value that the program needs.
        needed: u32,
    },
    /// The chip halted.
    #[error(transparent)]
    Fault(#[from] Fault),
    /// The chip did not finish. The text says what each core's queues wait at.
    #[error("{0}")]
    Stuck(String),
}

/// Loads the program into every core's memory, runs it and waits. The data must be there already.
pub fn run(device: &mut dyn Device, image: &Image) -> Result<Counters, RunError> {
    load(device, image)?;
    run_loaded(device, image, &mut [])
}

/// Checks that the program is for this chip, and puts it in every core's memory.
pub fn load(device: &mut dyn Device, image: &Image) -> Result<(), RunError> {
    for (Register { name, address, .. }, needed) in registers::identity(&image.geometry) {
        let found: u32 = device.read_register(address);
        if found != needed {
            return Err(RunError::WrongChip { name, found, needed });
        }
    }

    let (address, bytes): (u64, Vec<u8>) = (image.program_address(), image.program_bytes());
    (0..image.geometry.cores).for_each(|core: usize| device.write_memory(core, address, &bytes));
    Ok(())
}

/// Runs a program that [`load`] has put in place, and makes `transfers` meanwhile. They must not
/// touch memory that it uses.
pub fn run_loaded(
    device: &mut dyn Device,
    image: &Image,
    transfers: &mut [Transfer],
) -> Result<Counters, RunError> {
    let (cores, address): (usize, u64) = (image.geometry.cores, image.program_address());
    for (register, value) in [
        (registers::PROGRAM_LOW, address as u32),
        (registers::PROGRAM_HIGH, (address >> 32) as u32),
        (registers::PROGRAM_LENGTH, image.words.len() as u32),
        (registers::MEMORY_ROWS, image.memory_rows),
        (registers::INTERRUPT_ENABLE, 1),
    ] {
        device.write_register(register.address, value);
    }
    device.start_run(image, transfers);
    if let Err(reason) = device.wait_for_interrupt() {
        return Err(RunError::Stuck(reason + &whereabouts(device, image)));
    }
    device.write_register(registers::STATUS.address, registers::DONE);

    let code: u32 = device.read_register(registers::FAULT_CAUSE.address);
    if let Some(cause) = Cause::ALL.into_iter().find(|cause: &Cause| *cause as u32 == code) {
        let core: usize = device.read_register(registers::FAULT_CORE.address) as usize;
        let pc: usize = device.read_register(registers::FAULT_PC.address) as usize;
        return Err(Fault { cause, core, pc }.into());
    }
    let mut read_long = |low: u32| -> u64 {
        u64::from(device.read_register(low)) | u64::from(device.read_register(low + 4)) << 32
    };
    let cycles: u64 = read_long(registers::CYCLES_LOW.address);
    let counters = |core: usize| -> BTreeMap<&str, u64> {
        let values = (0..).map(|index: usize| read_long(registers::counter(core, index)));
        registers::COUNTERS.into_iter().zip(values).collect()
    };
    Ok(Counters { cycles, cores: (0..cores).map(counters).collect() })
}

/// Where each core has got to, as its own registers tell it.
fn whereabouts(device: &mut dyn Device, image: &Image) -> String {
    let mut text: String = String::new();
    for core in 0..image.geometry.cores {
        let pc: u32 = device.read_register(registers::program_counter(core));
        _ = write!(text, "\ncore {core} has queued {pc} of {} instructions", image.words.len());
        for queue in Queue::ALL {
            let head: u32 = device.read_register(registers::queue_head(core, queue));
            let decode = |word: &u128| Operation::decode(*word, &image.geometry, image.memory_rows);
            if let Some(Ok((operation, waits))) = image.words.get(head as usize).map(decode) {
                let instruction: String = operation.listing(waits);
                _ = write!(text, "\n  its {} queue waits at {head}: {instruction}", queue.name());
            }
        }
    }
    text
}
