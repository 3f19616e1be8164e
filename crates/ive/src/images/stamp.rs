//! The stamp, which ties saved memories to the export that they were run from.
//!
//! It is a digest of the whole export. Each core's image has it where the program leaves it alone, so a
//! dump shows which export it is of and which core. It also starts each result's place, where the
//! program overwrites it, so a dump shows whether the chip has run.

use std::collections::BTreeMap;
use std::ops::Range;

use ive_isa::{Op, Operation};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sha2::{Digest, Sha256};

use super::BEAT;
use super::manifest::Span;
use super::recorder::Recorder;

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Stamp {
    /// Where it stays in each core's memory.
    pub(super) address: u64,
    /// Of all that the host writes to the memories, but for the stamp.
    pub(super) images_sha256: String,
    /// Of the other files that `import` reads, by name.
    pub(super) files_sha256: BTreeMap<String, String>,
    /// The [`digest`] of the manifest.
    pub(super) sha256: String,
}

impl Stamp {
    /// That of a recorded batch and these files. It is whole once it has its manifest's digest.
    pub(super) fn new<'a>(
        chip: &Recorder,
        program: &ive_isa::Image,
        files: impl Iterator<Item = &'a (String, Vec<u8>)>,
    ) -> Self {
        let (mut images, mut bytes): (Sha256, Vec<u8>) = Default::default();
        for (core, span) in &chip.written {
            bytes.resize(span.bytes as usize, 0);
            chip.memories[*core].read(span.address, &mut bytes);
            images.update([*core as u64, span.address, span.bytes].map(u64::to_le_bytes).concat());
            images.update(&bytes);
        }
        Self {
            address: first_unused(chip, program),
            images_sha256: format!("{:x}", images.finalize()),
            files_sha256: files.map(|(name, bytes)| (name.clone(), sha256(bytes))).collect(),
            sha256: String::new(),
        }
    }

    pub(super) fn span(&self) -> Span {
        Span { address: self.address, bytes: BEAT as u64 }
    }

    /// As a core has it: the digest, the core's number, and zeros.
    pub(super) fn beat(&self, core: usize) -> [u8; BEAT] {
        let byte =
            |index: usize| u8::from_str_radix(self.sha256.get(2 * index..)?.get(..2)?, 16).ok();
        let mut bytes = (0..).map_while(byte).chain((core as u64).to_le_bytes());
        [(); BEAT].map(|()| bytes.next().unwrap_or(0))
    }

    /// Puts it in the images.
    pub(super) fn press(&self, chip: &mut Recorder) {
        let own = (0..chip.memories.len()).map(|core: usize| (core, self.span()));
        for (core, span) in own.chain(chip.read.iter().copied()) {
            chip.memories[core].write(span.address, &self.beat(core));
        }
    }
}

pub(super) fn sha256(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

/// That of a manifest with an empty `stamp.sha256`, as JSON with sorted keys and no spaces.
pub(super) fn digest(mut manifest: Value) -> String {
    manifest["stamp"]["sha256"] = "".into();
    manifest.sort_all_objects();
    sha256(manifest.to_string().as_bytes())
}

/// The first byte that neither the host nor the program touches on any core. A memory map has room for
/// a second batch just above the first, so a dump need go little further than the responses.
fn first_unused(chip: &Recorder, program: &ive_isa::Image) -> u64 {
    let row_bytes: u64 = program.geometry.row_bytes() as u64;
    let of_word = |word: &u128| -> Option<Range<u64>> {
        let (Op::Load { count, memory, stride_log, .. }
        | Op::LoadDb { count, memory, stride_log, .. }
        | Op::Store { count, memory, stride_log, .. }) =
            Operation::decode(*word, &program.geometry, program.memory_rows).ok()?.0.op
        else {
            return None;
        };
        let last: u64 = u64::from(memory) + (u64::from(count - 1) << stride_log);
        Some(u64::from(memory) * row_bytes..(last + 1) * row_bytes)
    };
    let of_host = chip.written.iter().chain(&chip.read).map(|(_, span)| span.address..span.end());
    let mut used: Vec<Range<u64>> =
        program.words.iter().filter_map(of_word).chain(of_host).collect();
    used.sort_unstable_by_key(|range: &Range<u64>| range.start);
    used.iter().fold(0, |free: u64, own| if own.start <= free { free.max(own.end) } else { free })
}
