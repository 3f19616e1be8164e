//! Programs as files.
//!
//! | Bytes | Hold |
//! |---|---|
//! | 8 | `IVEPROG` and a zero |
//! | 4 | the format's version |
//! | 4 | the length of the header |
//! | any | the header, in JSON |
//! | 16 each | the instruction words, program after program |
//! | 32 | the SHA-256 of all before it |
//!
//! Numbers are little-endian.

use std::io::Read;

use ive_isa::Instruction;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::places::Places;
use crate::{Compiled, Error, Options, Program, Step};

const MAGIC: &[u8; 8] = b"IVEPROG\0";
/// Version 1 has one set of frames for requests and responses, and version 2 has two. Version 3
/// may have short frames, and version 2 of the instruction set. Version 4 is the stateless scheme's.
const VERSION: u32 = 4;
/// Twice the longest programs that the compiler makes.
const MOST_BYTES: u64 = 2 << 30;

#[derive(Serialize, Deserialize)]
struct Header {
    config: serde_json::Value,
    options: Options,
    map: Places,
    programs: Vec<Outline>,
}

#[derive(Serialize, Deserialize)]
struct Outline {
    instructions: usize,
    steps: Vec<(usize, Step)>,
}

impl Compiled {
    /// Whether `bytes`, the start of a file, are those of a program file of any version.
    pub fn has_magic(bytes: &[u8]) -> bool {
        bytes.starts_with(MAGIC)
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        let outline = |p: &Program| Outline { instructions: p.words.len(), steps: p.steps.clone() };
        let programs: Vec<Outline> = self.programs.iter().map(outline).collect();
        let header = Header {
            config: self.config.clone(),
            options: self.options,
            map: self.places.clone(),
            programs,
        };
        let header: Vec<u8> = serde_json::to_vec(&header).expect("a header is plain data");
        let mut bytes: Vec<u8> = [
            MAGIC.as_slice(),
            &self.places.file_version().to_le_bytes(),
            &(header.len() as u32).to_le_bytes(),
            &header,
        ]
        .concat();
        bytes.extend(
            self.programs.iter().flat_map(|p| &p.words).flat_map(|word| word.to_le_bytes()),
        );
        bytes.extend(Sha256::digest(&bytes));
        bytes
    }

    /// Reads a program file. One that is something else is not read to its end.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        let (mut file, mut bytes) = (file.take(MAGIC.len() as u64), Vec::new());
        let unreadable = |error| Error::File(format!("cannot read the program file: {error}"));
        file.read_to_end(&mut bytes).map_err(unreadable)?;
        if Self::has_magic(&bytes) {
            file.set_limit(MOST_BYTES);
            file.read_to_end(&mut bytes).map_err(unreadable)?;
        }
        Self::from_bytes(&bytes)
    }

    fn from_bytes(bytes: &[u8]) -> Result<Self, Error> {
        let refuse = |why: &str| -> Error { Error::File(why.to_owned()) };
        let damaged = || refuse("the program file is cut short or damaged");
        let rest: &[u8] =
            bytes.strip_prefix(MAGIC).ok_or_else(|| refuse("this is not a program file"))?;
        let (version, rest) = rest.split_first_chunk::<4>().ok_or_else(damaged)?;
        let version: u32 = u32::from_le_bytes(*version);
        if !(1..=VERSION).contains(&version) {
            return Err(refuse(&format!(
                "the program file has version {version}, and this release reads 1 to {VERSION}"
            )));
        }
        let (length, rest) = rest.split_first_chunk::<4>().ok_or_else(damaged)?;
        let (rest, sum) = rest.split_last_chunk::<32>().ok_or_else(damaged)?;
        if Sha256::digest(&bytes[..bytes.len() - sum.len()])[..] != sum[..] {
            return Err(damaged());
        }
        let (header, rest) =
            rest.split_at_checked(u32::from_le_bytes(*length) as usize).ok_or_else(damaged)?;
        let Header { config, options, map, programs } =
            serde_json::from_slice(header).map_err(|_| damaged())?;
        let (mut words, odd_bytes) = rest.as_chunks::<{ Instruction::BYTES }>();
        let program = |Outline { instructions, steps }| -> Option<Program> {
            let own = words.split_off(..instructions)?.iter().copied().map(u128::from_le_bytes);
            Some(Program { words: own.collect(), steps })
        };
        let programs: Vec<Program> =
            programs.into_iter().map(program).collect::<Option<_>>().ok_or_else(damaged)?;
        let is_whole: bool = words.is_empty()
            && odd_bytes.is_empty()
            && map.is_sound()
            && options.systems == map.purpose().systems
            && programs.len() == map.programs();
        is_whole.then_some(Self { config, options, places: map, programs }).ok_or_else(damaged)
    }
}
