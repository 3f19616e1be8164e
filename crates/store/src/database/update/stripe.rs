//! One stripe before and after an update. A cell's words are spread through all of its stripe, so
//! neither is held in memory: they are read from the file, and written to the journal, in passing.

use std::fs::File;
use std::ops::Range;

use ive_pir::Error;

use crate::database::head::{Head, RUN_GROUPS, padded, term};
use crate::database::journal::Writer;
use crate::database::positioned::read_at;
use crate::database::{Block, CHECKSUM_BYTES, GROUP_ROWS, Group, LANES, corrupt, unpack};
use crate::files::take;

/// Blocks that are no further apart than this are read together, since a read costs as much as
/// copying what lies between them.
const NEAR_BLOCKS: usize = 16 * GROUP_ROWS;

/// The journal gets only the lines of this length that change. Most blocks lie in one.
const LINE_BYTES: usize = 64;

/// A stripe as the file has it.
pub struct OldStripe<'a> {
    pub(super) file: &'a File,
    /// Its number.
    pub index: usize,
    /// Where its groups are. Its checksum follows them.
    pub(super) bytes: Range<u64>,
}

impl OldStripe<'_> {
    /// The words of some cells, each of which has `count` blocks that are `stride` apart. `firsts`
    /// has the first block of each, in order.
    pub fn gather(
        &self,
        firsts: &[usize],
        stride: usize,
        count: usize,
    ) -> Result<Vec<Vec<u32>>, Error> {
        let mut all: Vec<Vec<u32>> = Vec::new();
        let (mut groups, mut blocks): (Vec<Group>, [Block; GROUP_ROWS]) = Default::default();
        for near in firsts.chunk_by(|a, b| b - a <= NEAR_BLOCKS) {
            let mut cells: Vec<Vec<u32>> =
                near.iter().map(|_| Vec::with_capacity(count * LANES)).collect();
            for shift in (0..count).map(|step: usize| step * stride) {
                let [low, high] = [0, near.len() - 1].map(|own| (near[own] + shift) / GROUP_ROWS);
                groups.resize(high + 1 - low, [0; _]);
                self.fill(low, &mut groups)?;
                let mut unpacked: Option<usize> = None;
                for (words, first) in cells.iter_mut().zip(near) {
                    let group: usize = (first + shift) / GROUP_ROWS;
                    if unpacked.replace(group) != Some(group) {
                        unpack(&groups[group - low], &mut blocks);
                    }
                    words.extend(&blocks[(first + shift) % GROUP_ROWS]);
                }
            }
            all.append(&mut cells);
        }
        Ok(all)
    }

    /// How many groups it has.
    pub(super) fn groups(&self) -> usize {
        (self.bytes.end - self.bytes.start) as usize / size_of::<Group>()
    }

    pub(super) fn read(&self, first: usize, count: usize) -> Result<Vec<Group>, Error> {
        let mut groups: Vec<Group> = Vec::new();
        let no_room = |_| Error::Memory((count * size_of::<Group>()) as u64);
        groups.try_reserve_exact(count).map_err(no_room)?;
        groups.resize(count, [0; _]);
        self.fill(first, &mut groups).map(|()| groups)
    }

    fn fill(&self, first: usize, groups: &mut [Group]) -> Result<(), Error> {
        read_at(self.file, self.offset(first), groups.as_flattened_mut()).map_err(Error::Read)
    }

    fn offset(&self, group: usize) -> u64 {
        self.bytes.start + (group * size_of::<Group>()) as u64
    }
}

/// A stripe that is being changed, from its start to its end.
pub struct NewStripe<'a> {
    old: OldStripe<'a>,
    head: &'a Head,
    journal: &'a mut Writer,
    /// That of the stripe with the runs that are done. It is corrected and not redone, so damage
    /// elsewhere in the stripe stays visible.
    checksum: u128,
    /// The run of groups at hand, and its groups.
    run: usize,
    before: Vec<Group>,
    after: Vec<Group>,
    /// All the groups, in a version whose checksum cannot be corrected.
    whole: Option<Vec<Group>>,
}

impl<'a> NewStripe<'a> {
    pub(super) fn new(
        old: OldStripe<'a>,
        head: &'a Head,
        journal: &'a mut Writer,
    ) -> Result<Self, Error> {
        let mut stated: [u8; CHECKSUM_BYTES] = [0; CHECKSUM_BYTES];
        read_at(old.file, old.bytes.end, &mut stated).map_err(Error::Read)?;
        let checksum: u128 = u128::from_le_bytes(take(&mut &stated[..]));
        let (before, after): (Vec<Group>, Vec<Group>) = Default::default();
        let mut new = Self { old, head, journal, checksum, run: 0, before, after, whole: None };
        new.whole = (head.version < 3).then(|| new.checked()).transpose()?;
        Ok(new)
    }

    /// One of its groups, to change. None may be asked for after a later one.
    #[inline]
    pub fn group(&mut self, place: usize) -> Result<&mut Group, Error> {
        if self.after.is_empty() || self.run != place / RUN_GROUPS {
            self.move_to(place / RUN_GROUPS)?;
        }
        Ok(&mut self.after[place % RUN_GROUPS])
    }

    /// Lets `change` have all of it at once, unless it is damaged.
    pub fn rewrite(
        &mut self,
        change: impl FnOnce(&mut [Group]) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let mut groups: Vec<Group> = self.checked()?;
        change(&mut groups)?;
        groups
            .iter()
            .enumerate()
            .try_for_each(|(place, new)| self.group(place).map(|own| *own = *new))
    }

    /// Adds the last changes to the journal, and the checksum.
    pub(super) fn finish(mut self) -> Result<(), Error> {
        self.end_run()?;
        let Self { old, head, journal, checksum, whole, .. } = self;
        let checksum: u128 = whole.map_or(checksum, |all| head.checksum(old.index, &all));
        journal.patch(old.bytes.end, &padded(checksum)).map_err(Error::Write)
    }

    fn checked(&self) -> Result<Vec<Group>, Error> {
        let (groups, index) = (self.old.read(0, self.old.groups())?, self.old.index);
        let is_whole: bool = self.head.checksum(index, &groups) == self.checksum;
        let damaged = || corrupt(format!("the checksum of stripe {index} is wrong"));
        is_whole.then_some(groups).ok_or_else(damaged)
    }

    fn move_to(&mut self, run: usize) -> Result<(), Error> {
        assert!(run >= self.run, "the journal already has that run");
        self.end_run()?;
        self.run = run;
        self.before.resize(RUN_GROUPS.min(self.old.groups() - run * RUN_GROUPS), [0; _]);
        self.old.fill(run * RUN_GROUPS, &mut self.before)?;
        self.after.clone_from(&self.before);
        Ok(())
    }

    fn end_run(&mut self) -> Result<(), Error> {
        let Self { old, journal, checksum, run, before, after, whole, .. } = self;
        if before == after {
            return Ok(());
        }
        *checksum = checksum.wrapping_sub(term(*run, before)).wrapping_add(term(*run, after));
        if let Some(all) = whole {
            all[*run * RUN_GROUPS..][..after.len()].copy_from_slice(after);
        }
        let [before, after]: [&[[u8; LINE_BYTES]]; 2] =
            [before, after].map(|groups| groups.as_flattened().as_chunks().0);
        let differs = |line: &usize| before[*line] != after[*line];
        let mut end: usize = 0;
        while let Some(start) = (end..after.len()).find(differs) {
            end = (start..after.len()).find(|line| !differs(line)).unwrap_or(after.len());
            let offset: u64 = old.offset(*run * RUN_GROUPS) + (start * LINE_BYTES) as u64;
            journal.patch(offset, after[start..end].as_flattened()).map_err(Error::Write)?;
        }
        Ok(())
    }
}
