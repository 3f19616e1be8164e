//! A prepared database: making it, and mapping its file.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::sync::OnceLock;

use ive_config::Config;
use memmap2::{Mmap, MmapMut};
use rayon::prelude::*;
use xxhash_rust::xxh3::{xxh3_64, xxh3_128_with_seed};

use super::Vectors;
use super::encode::encode;
use super::stripe::{
    Block, CHECKSUM_BYTES, GROUP_ROWS, Group, LANES, Stripe, Stripes, pack, unpack,
};
use super::switch::Kernels;
use super::words::{Words, export};
use crate::files::{self, DIGEST_BYTES, FileError, Kind, Parameters, header_bytes};
use crate::onion::whiten;
use crate::{Database, Error, Layout, Ntt, Poly, Ring};

/// The stripes follow a file that is whole by itself, with a body of zeros to fill two cache lines.
const HEAD_BYTES: usize = 128;

/// A database for the fast server. One from a file is memory-mapped, so it may exceed the RAM.
pub struct Prepared {
    parameters: Parameters,
    bytes: Mmap,
    /// Whether each stripe has its checksum, found out when it is first read.
    is_whole: Vec<OnceLock<bool>>,
}

impl Prepared {
    /// The length of the prepared file: where records fill their slots, 3.5 times the data, or 2.63
    /// times with three limbs.
    pub fn file_bytes(layout: &Layout) -> u128 {
        HEAD_BYTES as u128 + Stripes::of(layout).total_bytes()
    }

    /// Prepares `file` into `out`, a stripe at a time.
    pub fn write(
        parameters: &Parameters,
        mut file: impl Read + Seek,
        mut out: impl Write,
    ) -> Result<(), Error> {
        let (layout, head): (&Layout, Vec<u8>) = (parameters.layout(), head(parameters));
        let length: u64 = file.seek(SeekFrom::End(0)).map_err(Error::Read)?;
        Error::check_shape("bytes in the database", layout.file_bytes(), length as usize)?;
        out.write_all(&head).map_err(Error::Write)?;
        let kernels: Kernels = Kernels::new(Ring::of(layout.config()), Vectors::best());
        let (stripes, mut groups): (Stripes, Vec<Group>) = (Stripes::of(layout), Vec::new());
        for index in 0..stripes.count() {
            let Stripe { plane, columns, .. } = stripes.get(index);
            let block_groups: usize = columns.len() * stripes.groups;
            groups.resize(stripes.blocks * block_groups, [0; _]);
            for (offset, column) in columns.enumerate() {
                let range = |row: usize| layout.plane_range(column * layout.rows() + row, plane);
                let mut read = |row: usize| -> io::Result<Vec<u8>> {
                    let range: Range<u64> = range(row);
                    let mut bytes: Vec<u8> = vec![0; (range.end - range.start) as usize];
                    file.seek(SeekFrom::Start(range.start))?;
                    file.read_exact(&mut bytes).map(|()| bytes)
                };
                let rows = (0..stripes.groups * GROUP_ROWS)
                    .map(|row: usize| if row < layout.rows() { read(row) } else { Ok(Vec::new()) });
                let mut rows: Vec<Vec<u8>> =
                    rows.collect::<io::Result<_>>().map_err(Error::Read)?;
                let poly = |(row, bytes): (usize, &mut Vec<u8>)| -> Words {
                    whiten(layout, range(row).start, bytes);
                    encode(&kernels, layout, bytes)
                };
                let polys: Vec<Words> = rows.par_iter_mut().enumerate().map(poly).collect();
                groups.par_chunks_mut(block_groups).enumerate().for_each(|(block, groups)| {
                    let own = groups[offset * stripes.groups..].iter_mut();
                    for (group, rows) in own.zip(polys.as_chunks::<GROUP_ROWS>().0) {
                        pack(rows.each_ref().map(|poly: &Words| &poly.as_chunks().0[block]), group);
                    }
                });
            }
            out.write_all(groups.as_flattened()).map_err(Error::Write)?;
            out.write_all(&checksum(&head, index, groups.as_flattened())).map_err(Error::Write)?;
        }
        Ok(())
    }

    /// Prepares `file` in memory.
    pub fn new(parameters: &Parameters, file: impl Read + Seek) -> Result<Self, Error> {
        let length: usize = Self::file_bytes(parameters.layout()).try_into().unwrap_or(usize::MAX);
        let mut bytes: MmapMut = MmapMut::map_anon(length).map_err(Error::Write)?;
        Self::write(parameters, file, &mut bytes[..])?;
        Ok(Self {
            parameters: parameters.clone(),
            bytes: bytes.make_read_only().map_err(Error::Write)?,
            is_whole: vec![OnceLock::from(true); Stripes::of(parameters.layout()).count()],
        })
    }

    /// Maps a prepared file. Nothing may change that file in place while this exists.
    #[expect(unsafe_code, reason = "mapping a file is how a database can exceed the RAM")]
    pub fn open(file: &File) -> Result<Self, Error> {
        // SAFETY: any bytes are valid here, and ive replaces a prepared file only by renaming.
        let bytes: Mmap = unsafe { Mmap::map(file) }.map_err(Error::Read)?;
        let (parameters, _) =
            files::open(Kind::Database, bytes.take(HEAD_BYTES as u64), padding_bytes)?;
        files::check_length(
            Kind::Database,
            bytes.len() as u64,
            Self::file_bytes(parameters.layout()),
        )?;
        let is_whole = vec![OnceLock::new(); Stripes::of(parameters.layout()).count()];
        Ok(Self { parameters, bytes, is_whole })
    }

    /// What a client must know of it.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    pub(super) fn stripe(&self, index: usize) -> Result<&[Group], Error> {
        let (head, all): (&[u8], &[u8]) = self.bytes.split_at(HEAD_BYTES);
        let bytes: &[u8] = &all[Stripes::of(self.parameters.layout()).get(index).bytes];
        let (data, sum): (&[u8], &[u8]) = bytes.split_at(bytes.len() - CHECKSUM_BYTES);
        if *self.is_whole[index].get_or_init(|| checksum(head, index, data) == sum) {
            return Ok(data.as_chunks().0);
        }
        Err(FileError::Corrupt(Kind::Database, format!("the checksum of stripe {index} is wrong"))
            .into())
    }

    /// The same database for the plain server or for a chip, whose configuration must have these
    /// [parameters](Parameters::settings).
    pub fn to_database(&self, config: &Config) -> Result<Database, Error> {
        let own: &Layout = self.parameters.layout();
        let layout: Layout = Layout::new(config, own.file_bytes(), own.record_bytes())?;
        if (layout.config().pir(), config.degree()) != (own.config().pir(), own.config().degree()) {
            return Err(Error::Parameters);
        }
        let (stripes, ring): (Stripes, &Ring) = (Stripes::of(own), Ring::of(config));
        let poly = |index: usize| -> Result<Poly<Ntt>, Error> {
            let (slot, plane): (usize, usize) = (index / own.planes(), index % own.planes());
            let (column, row): (usize, usize) = (slot / own.rows(), slot % own.rows());
            let stripe: &[Group] =
                self.stripe(plane * stripes.per_plane() + column / stripes.width)?;
            let first: usize = column % stripes.width * stripes.groups + row / GROUP_ROWS;
            let block = |group: &Group| -> Block {
                let mut rows: [Block; GROUP_ROWS] = [[0; LANES]; GROUP_ROWS];
                unpack(group, &mut rows);
                rows[row % GROUP_ROWS]
            };
            let groups = stripe[first..].iter().step_by(stripe.len() / stripes.blocks);
            let corrupt =
                || FileError::Corrupt(Kind::Database, "a word is not below its prime".into());
            Ok(export(ring, &mut groups.flat_map(block).collect::<Words>()).ok_or_else(corrupt)?)
        };
        let polys = (0..own.slots() as usize * own.planes()).into_par_iter().map(poly);
        Ok(Database::from_polys(&layout, polys.collect::<Result<_, _>>()?))
    }
}

fn padding_bytes(parameters: &Parameters) -> usize {
    HEAD_BYTES - header_bytes(parameters.version()) - DIGEST_BYTES
}

fn head(parameters: &Parameters) -> Vec<u8> {
    files::seal(Kind::Database, parameters, |bytes: &mut Vec<u8>| {
        bytes.extend(vec![0; padding_bytes(parameters)])
    })
}

/// It depends on the file's head and the stripe's place, so a stripe cannot be moved unseen.
fn checksum(head: &[u8], index: usize, data: &[u8]) -> [u8; CHECKSUM_BYTES] {
    let sum: u128 = xxh3_128_with_seed(data, xxh3_64(head) ^ index as u64);
    let mut bytes: [u8; CHECKSUM_BYTES] = [0; CHECKSUM_BYTES];
    bytes[..size_of::<u128>()].copy_from_slice(&sum.to_le_bytes());
    bytes
}
