//! From a design to a netlist that meets the clock. Each module is mapped for the least area first,
//! and again for more speed only if it is on a path that is too slow.

use std::collections::BTreeMap;
use std::mem::replace;
use std::path::Path;

use indicatif::ProgressBar;

use crate::area::Area;
use crate::cache::Cache;
use crate::library::Library;
use crate::map::{EFFORTS, FAST, Group, Mapper};
use crate::netlist::{Block, Flat};
use crate::optimize::{self, Outcome};
use crate::timing::MODULE_PORT_DELAY_PS;
use crate::tool::OPENSTA;
use crate::{Design, Error, Mapped, Pdk};

/// Timing and simulation hold every gate of every instance, at about 300 bytes each.
const MOST_GATES: usize = 30_000_000;

/// The share of the area for which a second repair of the whole design is worth its time.
const LEAST_SAVING: f64 = 0.003;

/// A path that is later than this needs a mapping for delay.
const FAR_PS: f32 = 100.0;

/// A block for each group, the top last, and the effort with which each was mapped.
#[derive(Clone, Default)]
struct Mapping {
    blocks: Vec<Block>,
    efforts: Vec<usize>,
}

impl Mapping {
    /// Puts in another version of a block, and returns the one that was there.
    fn replace(&mut self, (index, block, effort): (usize, Block, usize)) -> (usize, Block, usize) {
        (index, replace(&mut self.blocks[index], block), replace(&mut self.efforts[index], effort))
    }
}

/// The tools and the library, ready to take designs.
pub struct Flow<'a> {
    pub(crate) library: &'a Library,
    pub(crate) cache: Cache,
    pub(crate) mapper: Mapper<'a>,
    pub(crate) opensta_version: String,
}

impl<'a> Flow<'a> {
    /// Checks that Yosys and OpenSTA run. Any number of flows may share the folder `cache`.
    pub fn new(Pdk(library): &'a Pdk, cache: &Path) -> Result<Self, Error> {
        let cache: Cache = Cache::open(cache)?;
        let mapper: Mapper = Mapper::new(library, cache.clone())?;
        Ok(Self { library, cache, mapper, opensta_version: OPENSTA.version()? })
    }

    /// Maps each distinct module once, buffers the nets and repairs timing across the hierarchy.
    ///
    /// Where paths still fail, the modules on them are mapped again, for speed. If nothing meets
    /// the clock, the result is the netlist that came closest.
    pub fn map(&self, design: &Design) -> Result<Mapped<'_>, Error> {
        let groups: Vec<Group> = design.groups();
        let progress: ProgressBar = ive_cli::progress_bar("Mapping", groups.len() as u64 + 1);
        let first: Mapping = self.map_each(&groups, &progress)?;
        let Mapping { blocks, efforts } =
            self.close_timing(&groups, first, design.port_delay_ps)?;
        let flat: Flat = Flat::new(&blocks, self.library)?;
        Ok(Mapped { flow: self, design: design.clone(), blocks, efforts, flat })
    }

    pub(crate) fn tools(&self) -> BTreeMap<String, String> {
        let tools: [(&str, &String); 2] =
            [("yosys", &self.mapper.version), ("opensta", &self.opensta_version)];
        tools.map(|(tool, version)| (tool.to_owned(), version.clone())).into()
    }

    /// The blocks of `groups` with no timing closed between them: enough to simulate.
    pub(crate) fn sketch(&self, groups: &[Group]) -> Result<Vec<Block>, Error> {
        Ok(self.map_each(groups, &ive_cli::progress_bar("Mapping", groups.len() as u64))?.blocks)
    }

    fn map_each(&self, groups: &[Group], progress: &ProgressBar) -> Result<Mapping, Error> {
        let mut mapping: Mapping = Mapping::default();
        for group in progress.wrap_iter(groups.iter()) {
            let (block, effort): (Block, usize) = self.prepare(group, 0, &mapping.blocks)?;
            mapping.blocks.push(block);
            mapping.efforts.push(effort);
        }
        let gates: usize =
            Area::of(&mapping.blocks, self.library).cells.values().map(|item| item.count).sum();
        if gates > MOST_GATES {
            let top: String = groups[groups.len() - 1].root.name.clone();
            return Err(Error::TooLarge { top, gates, most: MOST_GATES });
        }
        Ok(mapping)
    }

    fn close_timing(
        &self,
        groups: &[Group],
        mut mapping: Mapping,
        port_delay_ps: f32,
    ) -> Result<Mapping, Error> {
        let repaired = |mapping: &Mapping| -> Result<(Mapping, Outcome), Error> {
            let mut mapping: Mapping = mapping.clone();
            let outcome: Outcome =
                optimize::repair(&mut mapping.blocks, port_delay_ps, self.library)?;
            Ok((mapping, outcome))
        };
        let (mut best, mut outcome): (Mapping, Outcome) = repaired(&mapping)?;
        let mut best_ps: f32 = outcome.slack_ps;
        let mut replaced: Vec<(usize, Block, usize)> = Vec::new();
        while best_ps < 0.0 {
            let slow: BTreeMap<usize, usize> = next_efforts(&outcome, &mapping.efforts);
            if slow.is_empty() {
                return Ok(best);
            }
            for (index, least) in slow {
                let (block, effort): (Block, usize) =
                    self.prepare(&groups[index], least, &mapping.blocks[..index])?;
                replaced.push(mapping.replace((index, block, effort)));
            }
            let attempt: Mapping;
            (attempt, outcome) = repaired(&mapping)?;
            if outcome.slack_ps > best_ps {
                (best, best_ps) = (attempt, outcome.slack_ps);
            }
        }

        // Several blocks were hurried at once, and a costly one may not have been needed.
        let area_um2 =
            |mapping: &Mapping| -> f64 { Area::of(&mapping.blocks, self.library).total_um2 };
        for earlier in replaced.into_iter().rev() {
            let mut relaxed: Mapping = mapping.clone();
            relaxed.replace(earlier);
            if area_um2(&relaxed) < (1.0 - LEAST_SAVING) * area_um2(&mapping) {
                let (attempt, outcome): (Mapping, Outcome) = repaired(&relaxed)?;
                if outcome.slack_ps >= 0.0 && area_um2(&attempt) < area_um2(&best) {
                    (best, mapping) = (attempt, relaxed);
                }
            }
        }
        Ok(best)
    }

    /// Maps one group with at least the effort `least`. A block with no instances is timed alone
    /// too, which is quick, and gets the first effort with which its own paths meet the clock.
    fn prepare(
        &self,
        group: &Group,
        least: usize,
        blocks: &[Block],
    ) -> Result<(Block, usize), Error> {
        let mut best: Option<(f32, Block, usize)> = None;
        for effort in least..EFFORTS.len() {
            let mut block: [Block; 1] = [self.mapper.map(group, effort, blocks)?];
            optimize::choose_polarities(&mut block[0], blocks, self.library);
            optimize::buffer(&mut block[0], blocks, self.library);
            let slack_ps: f32 = match block[0].instances.is_empty() {
                true => optimize::repair(&mut block, MODULE_PORT_DELAY_PS, self.library)?.slack_ps,
                false => 0.0,
            };
            if best.as_ref().is_none_or(|(best_ps, ..)| slack_ps > *best_ps) {
                let [block]: [Block; 1] = block;
                best = Some((slack_ps, block, effort));
            }
            if slack_ps >= 0.0 {
                break;
            }
        }
        Ok(best.map(|(_, block, effort)| (block, effort)).expect("there is an effort left"))
    }
}

/// On each failing path, the block that has had the least effort, and the effort to try next.
fn next_efforts(outcome: &Outcome, efforts: &[usize]) -> BTreeMap<usize, usize> {
    let mut next: BTreeMap<usize, usize> = BTreeMap::new();
    for (blocks, &slack_ps) in &outcome.failing {
        let Some(&block) = blocks.iter().min_by_key(|&&block: &&usize| efforts[block]) else {
            continue;
        };
        let effort: &mut usize = next.entry(block).or_insert(efforts[block] + 1);
        if slack_ps < -FAR_PS {
            *effort = FAST.max(*effort);
        }
    }
    next.retain(|_, effort: &mut usize| *effort < EFFORTS.len());
    next
}
