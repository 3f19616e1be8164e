//! Choosing a register for each *stay* (the time that a ciphertext spends on chip), and moving its
//! load as early as registers allow.

use std::collections::{HashMap, VecDeque};

use ive_isa::Limbs;

use super::spill::{Stay, stays};
use super::task::Task;
use crate::program::Assembler;
use crate::ring::map::{Frame, Map};
use crate::ring::transfers::Way;

/// Registers that no value is kept in, so that a load can always be under way.
const RESERVED: usize = 1;
/// No load is moved up by more tasks than this.
const MOST_AHEAD: usize = 64;
/// Tasks for which a stored register is likely to be still in the store queue.
const STORE_TASKS: usize = 12;

/// The registers of these limbs.
pub(super) fn registers(map: &Map, limbs: Limbs) -> usize {
    if limbs == Limbs::Short { map.geometry.short_registers() } else { map.geometry.registers }
}

pub(super) fn emit(
    map: &Map,
    limbs: Limbs,
    tasks: &[Task],
    is_kept: &dyn Fn(Frame) -> bool,
    out: &mut Assembler,
) {
    let registers: usize = registers(map, limbs);
    let mut stays: Vec<Stay> = stays(tasks, registers - RESERVED, is_kept);
    stays.sort_by_key(|stay: &Stay| (stay.first, stay.frame));
    prefetch(&mut stays, tasks.len(), registers);

    let by = |key: fn(&Stay) -> Option<usize>| {
        let mut events: Vec<(usize, Stay)> =
            stays.iter().filter_map(|s| Some((key(s)?, *s))).collect();
        events.sort_by_key(|(task, _)| *task);
        events.into_iter().peekable()
    };
    let mut starts = by(|stay: &Stay| Some(stay.first));
    let mut stores = by(|stay: &Stay| stay.store_after);
    let mut ends = by(|stay: &Stay| Some(stay.last));
    // The register that has been free longest is the least likely to be still in use.
    let mut free: VecDeque<u16> = (0..registers as u16).collect();
    let mut held: HashMap<Frame, u16> = HashMap::new();
    for (index, task) in tasks.iter().enumerate() {
        while let Some((_, Stay { frame, load_from, .. })) = starts.next_if(|(at, _)| *at == index)
        {
            let register: u16 = free.pop_front().expect("the stays fit the register file");
            held.insert(frame, register);
            if load_from.is_some() {
                map.whole_frame(Way::Load, limbs, register, frame).push(out);
            }
        }
        out.push(task.bind(|frame: Frame| held[&frame], limbs));
        while let Some((_, Stay { frame, .. })) = stores.next_if(|(at, _)| *at == index) {
            map.whole_frame(Way::Store, limbs, held[&frame], frame).push(out);
        }
        while let Some((_, Stay { frame, .. })) = ends.next_if(|(at, _)| *at == index) {
            free.extend(held.remove(&frame));
        }
    }
}

/// Starts each loaded stay earlier, while a register is free for it. Loads keep their order.
fn prefetch(stays: &mut [Stay], tasks: usize, registers: usize) {
    let mut busy: Vec<usize> = vec![0; tasks];
    for stay in stays.iter() {
        let end: usize =
            stay.last.max(stay.store_after.map_or(0, |task: usize| task + STORE_TASKS));
        busy[stay.first..tasks.min(end + 1)].iter_mut().for_each(|count: &mut usize| *count += 1);
    }
    let mut previous: usize = 0;
    for stay in stays {
        let Some(earliest) = stay.load_from else { continue };
        let limit: usize = earliest.max(previous).max(stay.first.saturating_sub(MOST_AHEAD));
        while stay.first > limit && busy[stay.first - 1] < registers {
            stay.first -= 1;
            busy[stay.first] += 1;
        }
        previous = stay.first;
    }
}
