//! The host's work for the stateless scheme. For a batch it only copies and lays out. As part of
//! preparing a database, it also works out what each column's sums start from.

use std::ops::Range;
use std::sync::Arc;

use ive_config::{pow_mod, to_montgomery};
use ive_isa::{Device, Geometry, Transfer};
use ive_pir::internal::stateless::{Matrix, OFFSET};
use ive_pir::stateless::{self, Database, Request, Response, Stateless};
use ive_pir::{Layout, Piece, Split};

use super::map::{Job, Map, PRIMES};
use super::order::Band;
use crate::places::{MemoryMap, Places};
use crate::{Compiled, Error, Hosted};

fn map_of(compiled: &Compiled) -> &Map {
    let Places::Stateless(map) = &compiled.places else { unreachable!("the schemes are the same") };
    map
}

fn overlap(a: &Range<usize>, b: &Range<usize>) -> bool {
    a.start.max(b.start) < a.end.min(b.end)
}

fn modulus(limb: usize) -> u32 {
    ive_config::PRIMES[stateless::PRIMES.start + limb]
}

impl Hosted for Stateless {
    /// A core's columns are written together.
    fn columns_beside(compiled: &Compiled, changed: Range<usize>) -> Range<usize> {
        let map: &Map = map_of(compiled);
        let all = (0..map.systems).flat_map(|system| {
            (0..map.geometry.cores).map(move |core| map.core_columns(system, core))
        });
        all.filter(|own| overlap(own, &changed)).reduce(|a, b| a.start..b.end).unwrap_or_default()
    }

    fn write_columns(
        compiled: &Compiled,
        system: usize,
        device: &mut dyn Device,
        database: &Database,
        columns: &Range<usize>,
    ) {
        let map: &Map = map_of(compiled);
        for core in 0..map.geometry.cores {
            if overlap(&map.core_columns(system, core), columns) {
                map.write_core(device, core, database, map.core_columns(system, core));
            }
        }
        let changed: Range<usize> = Matrix::of(database.layout()).groups_with(columns);
        for (turn, group) in
            map.masks().enumerate().filter(|(_, group)| system == 0 && changed.contains(group))
        {
            map.write_mask(device, turn, database.mask(group));
        }
    }

    fn uploads(compiled: &Compiled, requests: &[Request]) -> Vec<Transfer> {
        let map: &Map = map_of(compiled);
        let upload = |core| Transfer {
            core,
            address: 0,
            bytes: map.source_bytes(core, requests),
            is_write: true,
        };
        (0..map.asked_cores(requests.len())).map(upload).collect()
    }

    fn responses(
        compiled: &Compiled,
        layout: &Layout,
        count: usize,
        downloads: &[Vec<Transfer>],
    ) -> Result<Vec<Vec<Response>>, Error> {
        let map @ Map { geometry, .. } = map_of(compiled);
        let mut sums: Vec<[Vec<u32>; PRIMES]> =
            vec![[(); PRIMES].map(|()| vec![0; map.held().len()]); count];
        let mut masks: Vec<Arc<[u32]>> = vec![Arc::default(); map.masks().len()];
        for (system, own) in downloads.iter().enumerate() {
            for Transfer { core, bytes, .. } in own {
                let mut words: Vec<u32> =
                    vec![0; bytes.len() / geometry.row_bytes() * geometry.row_words()];
                geometry.unpack(bytes, &mut words);
                map.read_sums(&words, map.core_columns(system, *core), &mut sums);
                for turn in (*core..masks.len()).step_by(geometry.cores).filter(|_| system == 0) {
                    masks[turn] = map.read_mask(&words, turn);
                }
            }
        }
        let checked = |sums: [Vec<u32>; PRIMES]| -> Result<Vec<Response>, Error> {
            let piece =
                Piece { columns: map.held(), response: Response { sums, masks: masks.clone() } };
            Self::check_piece(layout, &piece)
                .map_err(Error::Response)
                .map(|()| vec![piece.response])
        };
        sums.into_iter().map(checked).collect()
    }
}

impl Map {
    /// The query of a pack's lane and side.
    fn query(&self, pass: usize, pack: usize, lane: usize, side: usize) -> usize {
        2 * ((pass * self.packs + pack) * self.pack_lanes() + lane) + side
    }

    /// A core has lane `core` of each pack's, and every `cores`-th after that.
    fn source_bytes(&self, core: usize, requests: &[Request]) -> Vec<u8> {
        let geometry: &Geometry = &self.geometry;
        let mut words: Vec<u32> = vec![0; self.result_row(0, 0) as usize * geometry.row_words()];
        for (index, source) in
            words.chunks_mut(self.source_rows() * geometry.row_words()).enumerate()
        {
            let (pass, pack, limb) =
                (index / self.sources(), index % self.sources() / PRIMES, index % PRIMES);
            for (rows, own) in
                self.bands().zip(source.chunks_mut(self.band_rows * geometry.row_words()))
            {
                let band = Band { map: self, rows };
                for (vector, words) in own.chunks_mut(geometry.lanes).enumerate() {
                    let (member, first): (usize, usize) = band.source(vector / 2);
                    let request = requests.get(self.query(
                        pass,
                        pack,
                        member * geometry.cores + core,
                        vector % 2,
                    ));
                    let terms: &[u32] =
                        request.and_then(|own| own.limbs[limb].get(first..)).unwrap_or_default();
                    words.iter_mut().zip(terms).for_each(|(word, term)| *word = *term);
                }
            }
        }
        geometry.pack(&words)
    }

    /// Each job of a core with each of its columns, by number among the core's own, and the word of
    /// that column's first sum among all the registers of sums.
    fn sum_places(&self, columns: usize) -> impl Iterator<Item = (Job, usize, usize)> {
        let (geometry, width): (&Geometry, usize) = (&self.geometry, self.geometry.tile_width());
        self.groups().flat_map(move |tiles: Range<usize>| {
            let earlier: usize = self.sum_registers(tiles.start);
            self.jobs(tiles).flat_map(move |job: Job| {
                let first_row: usize = (earlier + job.register) * self.sum_rows() + job.sum_row;
                (job.tile * width..columns).take(width).map(move |column: usize| {
                    let word: usize = (first_row + column % width) * geometry.row_words();
                    (job, column, word + job.sum_segment * geometry.segment_lanes())
                })
            })
        })
    }

    /// The limb, the side and the lane of each sum of a job's column, and its distance from the first.
    fn sum_words(&self) -> impl Iterator<Item = ([usize; 3], usize)> {
        let geometry: &Geometry = &self.geometry;
        let vectors = (0..PRIMES).flat_map(|limb| (0..2).map(move |side| (limb, side)));
        vectors.flat_map(move |(limb, side)| {
            let first: usize = limb * geometry.lanes * geometry.row_words() + side * geometry.lanes;
            (0..geometry.segment_lanes().min(self.pack_lanes()))
                .map(move |lane| ([limb, side, lane], first + lane))
        })
    }

    fn read_sums(&self, words: &[u32], columns: Range<usize>, sums: &mut [[Vec<u32>; PRIMES]]) {
        let each: usize =
            (self.result_row(1, 0) - self.result_row(0, 0)) as usize * self.geometry.row_words();
        for (pass, words) in words.chunks(each).take(self.passes()).enumerate() {
            for (job, column, first) in self.sum_places(columns.len()) {
                for ([limb, side, lane], offset) in self.sum_words() {
                    let lane: usize = job.segment * self.geometry.segment_lanes() + lane;
                    if let Some(own) = sums.get_mut(self.query(pass, job.pack, lane, side)) {
                        own[limb][columns.start - self.held().start + column] =
                            words[first + offset];
                    }
                }
            }
        }
    }

    fn write_core(
        &self,
        device: &mut dyn Device,
        core: usize,
        database: &Database,
        columns: Range<usize>,
    ) {
        let (geometry, width): (&Geometry, usize) = (&self.geometry, self.geometry.tile_width());
        // For each column, the sum of the products that Winograd's array adds to its results.
        let mut added: Vec<u128> = vec![0; columns.len()];
        let mut row: u128 = self.first_tile_row();
        for (tiles, rows) in
            self.groups().flat_map(|tiles| self.bands().map(move |rows| (tiles.clone(), rows)))
        {
            let (count, band) = (self.tile_rows(rows.len()), Band { map: self, rows });
            for round in 0..geometry.cores {
                let terms: Vec<usize> = band.terms(core, round);
                for tile in tiles.clone() {
                    let mut words: Vec<u32> = vec![0; count * geometry.row_words()];
                    for (offset, own) in (tile * width..columns.len()).take(width).enumerate() {
                        let entries: &[i32] = database.column(columns.start + own);
                        let steps = words.chunks_mut(geometry.terms).skip(offset).step_by(width);
                        for (step, terms) in steps.zip(terms.chunks(geometry.terms)) {
                            for (word, term) in step.iter_mut().zip(terms) {
                                *word = entries
                                    .get(*term)
                                    .map_or(0, |entry: &i32| (entry + OFFSET) as u32);
                            }
                            added[own] += if let [x, y] = *step {
                                u128::from(u64::from(x) * u64::from(y))
                            } else {
                                0
                            };
                        }
                    }
                    device.write_memory(core, self.address(row), &geometry.pack(&words));
                    row += count as u128;
                }
            }
        }
        device.write_memory(
            core,
            self.address(self.constant_row()),
            &geometry.pack(&self.constants(&added)),
        );
    }

    /// R² under each prime, and then each sum's start: −`added`/R.
    fn constants(&self, added: &[u128]) -> Vec<u32> {
        let rows: usize = (self.first_tile_row() - self.constant_row()) as usize;
        let mut words: Vec<u32> = vec![0; rows * self.geometry.row_words()];
        let (squares, starts) = words.split_at_mut(self.sum_rows() * self.geometry.row_words());
        let r: [u32; PRIMES] = std::array::from_fn(|limb: usize| to_montgomery(1, modulus(limb)));
        for (limb, words) in squares.chunks_mut(squares.len() / PRIMES).enumerate() {
            words.fill(to_montgomery(r[limb], modulus(limb)));
        }
        let inverse: [u32; PRIMES] = std::array::from_fn(|limb| {
            pow_mod(r[limb], u64::from(modulus(limb)) - 2, modulus(limb))
        });
        for (_, column, first) in self.sum_places(added.len()) {
            let start: [u32; PRIMES] = std::array::from_fn(|limb| {
                (added[column] * u128::from(modulus(limb) - inverse[limb])
                    % u128::from(modulus(limb))) as u32
            });
            self.sum_words().for_each(|([limb, ..], offset)| starts[first + offset] = start[limb]);
        }
        words
    }

    /// No program reads a mask. It lies in each set so that a batch's download has all of its responses.
    fn write_mask(&self, device: &mut dyn Device, turn: usize, mask: &[u32]) {
        let halves = |words: &[u32]| {
            [0, 16]
                .map(|shift| words.iter().map(|word| word >> shift & 0xffff).collect::<Vec<u32>>())
                .concat()
        };
        let bytes: Vec<u8> = self
            .geometry
            .pack(&mask.chunks(self.geometry.lanes).flat_map(halves).collect::<Vec<u32>>());
        for set in 0..self.purpose().sets {
            let row: u128 =
                set as u128 * self.rows_in_set() + self.mask_row(turn / self.geometry.cores);
            device.write_memory(turn % self.geometry.cores, self.address(row), &bytes);
        }
    }

    fn read_mask(&self, words: &[u32], turn: usize) -> Arc<[u32]> {
        let first: usize =
            (self.mask_row(turn / self.geometry.cores) - self.result_row(0, 0)) as usize;
        let rows = words.chunks(self.geometry.row_words()).skip(first).take(self.geometry.lanes);
        let sides = rows.map(|row: &[u32]| row.split_at(self.geometry.lanes));
        sides
            .flat_map(|(low, high)| low.iter().zip(high).map(|(low, high)| low | high << 16))
            .collect()
    }
}
