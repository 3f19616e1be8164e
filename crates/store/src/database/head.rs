//! The start of a prepared file, and the checksums that tie its stripes to that.

use std::ops::Range;

use xxhash_rust::xxh3::{xxh3_64, xxh3_128, xxh3_128_with_seed};

use super::part::{Held, Margins, WithMargins};
use super::{Arrangement, CHECKSUM_BYTES, Encoder, Encoders, Group, PART_VERSION, Part};
use crate::files::{DIGEST_BYTES, Opened, Parameters, header_bytes, seal, take};
use ive_file_error::{FileError, Kind};
use ive_pir::{Error, Layout};

/// The head's length before version 3, when it had nothing but the parameters.
const BARE_BYTES: usize = 128;

/// Its length since, without the columns' names. Those are padded so that stripes start a cache line.
pub(super) const FIXED_BYTES: usize = 192;
const CACHE_LINE: usize = 64;

/// The groups that are hashed together. Fewer would slow every answer, and more every update.
pub(super) const RUN_GROUPS: usize = 16;

/// The data's length, the count of records, and the length of the names.
const COUNTS_BYTES: usize = 3 * size_of::<u64>();

/// A file that is whole by itself, with its own checksum.
#[derive(Clone)]
pub(super) struct Head {
    pub(super) version: u32,
    pub(super) parameters: Parameters,
    /// How much of the layout holds data. For a table that is all of it.
    pub(super) data_bytes: u64,
    /// Removed lines count too, since no other line takes their numbers. A part counts only its own rows.
    pub(super) records: u64,
    pub(super) columns: Vec<String>,
    /// Nothing, unless the file is a part.
    pub(super) share: Option<Share>,
}

/// What a part's head adds.
#[derive(Clone, Copy)]
pub(super) struct Share {
    pub(super) part: Part,
    /// A hash of all the data that was prepared, and of each update since. Parts fit together only
    /// if they have the same.
    pub(super) revision: u128,
}

impl Head {
    /// That of a file of equal records.
    pub(super) fn new(parameters: &Parameters, data_bytes: u64) -> Self {
        let records: u64 = data_bytes.div_ceil(parameters.layout().record_bytes());
        let parameters: Parameters = parameters.clone();
        Self {
            version: parameters.file_version(),
            parameters,
            data_bytes,
            records,
            columns: Vec::new(),
            share: None,
        }
    }

    /// The same for one part.
    pub(super) fn shared(self, share: Share) -> Self {
        Self { version: PART_VERSION, share: Some(share), ..self }
    }

    pub(super) fn read(mut file: &[u8]) -> Result<Self, Error> {
        let most: u64 = file.len() as u64;
        let mut opened: Opened = Opened::start(Kind::Database, &mut file)?;
        let whole: Self = Self::new(&opened.parameters, opened.parameters.layout().file_bytes());
        let mut head = Self { version: opened.version, ..whole };
        if head.version < 3 {
            return opened.finish(&mut file, head.body_bytes(0)).map(|()| head);
        }
        let mut counts: &[u8] = opened.peek(&mut file, COUNTS_BYTES)?;
        let [data_bytes, records, names] = [(); 3].map(|()| u64::from_le_bytes(take(&mut counts)));
        let names: usize = names.min(most) as usize;
        opened.finish(&mut file, head.body_bytes(names))?;
        let corrupt = || FileError::Corrupt(Kind::Database, "its counts are out of range".into());
        let mut rest: &[u8] = &opened.body()[COUNTS_BYTES..];
        if head.version == PART_VERSION {
            let [number, count] = [(); 2].map(|()| u32::from_le_bytes(take(&mut rest)));
            let part: Part = Part::new(number, count).ok_or_else(corrupt)?;
            head.share = Some(Share { part, revision: u128::from_le_bytes(take(&mut rest)) });
        }
        let text = String::from_utf8_lossy(&rest[..names]);
        head.columns = text.split_terminator('\n').map(str::to_owned).collect();

        let key_column: Option<u16> = head.parameters.key_column();
        let is_sound: bool = data_bytes <= head.data_bytes
            && records <= head.data_bytes
            && head.names().len() == names
            && key_column.is_none_or(|key: u16| usize::from(key) < head.columns.len());
        Ok(is_sound.then_some(Self { data_bytes, records, ..head }).ok_or_else(corrupt)?)
    }

    fn names(&self) -> String {
        self.columns.iter().flat_map(|name: &String| [name, "\n"]).collect()
    }

    fn bytes_with(&self, names: usize) -> usize {
        let share: usize = if self.version == PART_VERSION { CACHE_LINE } else { 0 };
        match self.version {
            ..3 => BARE_BYTES,
            _ => FIXED_BYTES + share + names.next_multiple_of(CACHE_LINE),
        }
    }

    fn body_bytes(&self, names: usize) -> usize {
        self.bytes_with(names) - header_bytes(self.version, &self.parameters) - DIGEST_BYTES
    }

    /// Its length, which no update changes.
    pub(super) fn bytes(&self) -> usize {
        self.bytes_with(self.names().len())
    }

    pub(super) fn stripes(&self) -> Box<dyn Arrangement> {
        self.held().map_or_else(|| self.whole(), |held: Held| Box::new(held))
    }

    /// The stripes of all the parts.
    pub(super) fn whole(&self) -> Box<dyn Arrangement> {
        self.parameters.format().arrangement(self.parameters.layout(), self.version)
    }

    fn held(&self) -> Option<Held> {
        let (part, whole, layout) = (self.share?.part, self.whole(), self.parameters.layout());
        let own: Range<usize> = part.stripes(&*whole, layout);
        Some(Held::new(whole, layout, own, self.parameters.buckets().is_some()))
    }

    /// What it keeps plain, if it is a part.
    pub(super) fn margins(&self) -> Margins {
        self.held().map(|held: Held| held.margins).unwrap_or_default()
    }

    /// What fills its stripes.
    pub(super) fn encoder<Server: Encoders>(&self) -> Box<dyn Encoder> {
        let layout: Layout = self.parameters.layout().clone();
        let encoder: Box<dyn Encoder> = Server::encoder(&layout, self.version);
        Box::new(WithMargins { encoder, margins: self.margins(), layout })
    }

    /// The length of the file that it starts.
    pub(super) fn file_bytes(&self) -> u128 {
        self.bytes() as u128 + self.stripes().total_bytes()
    }

    pub(super) fn to_bytes(&self) -> Vec<u8> {
        seal(Kind::Database, self.version, &self.parameters, |bytes: &mut Vec<u8>| {
            let names: String = self.names();
            let end: usize = bytes.len() + self.body_bytes(names.len());
            if self.version >= 3 {
                let counts: [u64; 3] = [self.data_bytes, self.records, names.len() as u64];
                bytes.extend(counts.map(u64::to_le_bytes).as_flattened());
                if let Some(Share { part, revision }) = self.share {
                    bytes
                        .extend([part.number(), part.count()].map(u32::to_le_bytes).as_flattened());
                    bytes.extend(revision.to_le_bytes());
                }
                bytes.extend(names.as_bytes());
            }
            bytes.resize(end, 0);
        })
    }

    /// It depends on the parameters and the stripe's place, so a stripe cannot be moved unseen. From
    /// version 3 it is a sum with a [`term`] for each run of groups, so an update need not read the others.
    pub(super) fn checksum(&self, stripe: usize, groups: &[Group]) -> u128 {
        if self.version < 3 {
            let seed: u64 = xxh3_64(&self.to_bytes()) ^ stripe as u64;
            return xxh3_128_with_seed(groups.as_flattened(), seed);
        }
        let first: u128 = xxh3_128_with_seed(&self.parameters.encode(), stripe as u64);
        let runs = groups.chunks(RUN_GROUPS).enumerate();
        runs.fold(first, |sum, (place, run)| sum.wrapping_add(term(place, run)))
    }
}

/// What the run at this place in its stripe adds to the checksum.
pub(super) fn term(place: usize, run: &[Group]) -> u128 {
    xxh3_128(run.as_flattened()).wrapping_mul(2 * place as u128 + 1)
}

/// A checksum as it is stored.
pub(super) fn padded(checksum: u128) -> [u8; CHECKSUM_BYTES] {
    let mut bytes: [u8; CHECKSUM_BYTES] = [0; CHECKSUM_BYTES];
    bytes[..size_of::<u128>()].copy_from_slice(&checksum.to_le_bytes());
    bytes
}
