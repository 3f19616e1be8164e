//! A chip that only notes what the driver asks of it.

use ive_interpreter::Memory;
use ive_isa::{Device, Geometry, registers};

use super::manifest::Span;

/// It never runs, so every read of its memory gives zeros. Only the places matter.
pub(super) struct Recorder {
    geometry: Geometry,
    pub(super) memories: Vec<Memory>,
    /// Each write to a memory, by core, in order.
    pub(super) written: Vec<(usize, Span)>,
    /// The same for reads.
    pub(super) read: Vec<(usize, Span)>,
    /// Each address and value, up to the one that starts the run.
    pub(super) registers: Vec<(u32, u32)>,
    has_run: bool,
}

impl Recorder {
    pub(super) fn new(geometry: Geometry) -> Self {
        let memories: Vec<Memory> = vec![Memory::default(); geometry.cores];
        let (written, read, registers) = Default::default();
        Self { geometry, memories, written, read, registers, has_run: false }
    }
}

impl Device for Recorder {
    fn read_register(&mut self, address: u32) -> u32 {
        let identity = registers::identity(&self.geometry).into_iter();
        identity.filter(|(register, _)| register.address == address).map(|(_, value)| value).sum()
    }

    fn write_register(&mut self, address: u32, value: u32) {
        self.registers.extend((!self.has_run).then_some((address, value)));
    }

    fn read_memory(&mut self, core: usize, address: u64, bytes: &mut [u8]) {
        bytes.fill(0);
        self.read.push((core, Span { address, bytes: bytes.len() as u64 }));
    }

    fn write_memory(&mut self, core: usize, address: u64, bytes: &[u8]) {
        self.memories[core].write(address, bytes);
        self.written.push((core, Span { address, bytes: bytes.len() as u64 }));
    }

    fn wait_for_interrupt(&mut self) -> Result<(), String> {
        self.has_run = true;
        Ok(())
    }
}
