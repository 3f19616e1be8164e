//! The SRAM modules, which a user may replace with a foundry's.

use ive_config::WORD_BITS;
use ive_hdl::{Module, Sram, emit, emit_bare};
use serde::Serialize;

use crate::folder::TIME_UNIT;
use crate::prefix::prefixed;
use crate::{Emitter, Rtl};

const STEM: &str = "ive_sram_";

/// What earlier releases had after the first line of a memory's file.
const DROPPED_LINES: &str =
    "\n//\n// A single-port memory of vectors: one read or one write a cycle.\n";

/// An SRAM module, as the manifest describes it.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Memory {
    pub(crate) module: String,
    depth: u16,
    bits: u16,
}

impl Memory {
    /// The memory that a module of this name is.
    fn named(module: &str) -> Option<Self> {
        let (depth, bits): (usize, usize) = Sram::shape(&module[module.rfind(STEM)?..])?;
        let (depth, bits): (u16, u16) = (depth.try_into().ok()?, bits.try_into().ok()?);
        (depth > 1 && usize::from(bits) >= WORD_BITS).then(|| Self {
            module: module.to_owned(),
            depth,
            bits,
        })
    }

    /// The memory that a file of this name holds.
    pub(crate) fn in_file(name: &str) -> Option<Self> {
        Self::named(name.strip_suffix(".v")?)
    }

    /// Whether `text` is this memory as we write it, or as an earlier release did.
    pub(crate) fn is_ours(&self, text: &str) -> bool {
        let sram: Sram = Sram::new(self.depth.into(), usize::from(self.bits) / WORD_BITS);
        let text: String =
            text.lines().collect::<Vec<&str>>().join("\n").replacen(DROPPED_LINES, "\n", 1);
        let prefix: &str = self.module.rsplit_once(STEM).map_or("", |(prefix, _)| prefix);
        let designs = [emit as Emitter, emit_bare].into_iter().flat_map(|emit| emit(&sram));
        designs.flat_map(|design| design.modules).any(|Module { name, verilog, .. }| {
            let module: String = prefixed(&verilog, prefix, |word: &str| word == name);
            [TIME_UNIT, ""].iter().any(|end| module.lines().chain(end.lines()).eq(text.lines()))
        })
    }
}

impl Rtl {
    /// The same without the SRAM modules, which the user supplies. The manifest lists them.
    #[must_use]
    pub fn without_memories(mut self) -> Self {
        let memories = self.modules.iter().filter_map(|module| Memory::named(&module.name));
        self.external_memories.get_or_insert_default().extend(memories);
        self.modules.retain(|module: &Module| Memory::named(&module.name).is_none());
        for top in &mut self.tops {
            top.files.retain(|name: &String| Memory::in_file(name).is_none());
        }
        self
    }
}
