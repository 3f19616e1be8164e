//! Deciding what stays in the register file.

use std::collections::HashMap;

use super::task::{Operands, Task};
use crate::ring::map::Frame;

/// A stretch of tasks through which one register holds one frame.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stay {
    pub(super) frame: Frame,
    pub(super) first: usize,
    pub(super) last: usize,
    /// It starts with a load, which may not come before this task.
    pub(super) load_from: Option<usize>,
    /// It is stored after this task: the last that writes it.
    pub(super) store_after: Option<usize>,
}

/// When a frame's value is next read after a task that touches it.
const NEVER: usize = usize::MAX;

struct Resident {
    stay: Stay,
    next_read: usize,
    last_write: Option<usize>,
}

/// The stays of every frame, with no more than `registers` at any task, by Belady's rule: evict what
/// is needed last. A value that is not read again is dropped, unless it `is_kept`.
pub(super) fn stays(
    tasks: &[Task],
    registers: usize,
    is_kept: &dyn Fn(Frame) -> bool,
) -> Vec<Stay> {
    let next_reads: Vec<[usize; Operands::COUNT]> = next_reads(tasks);
    let (mut stays, mut residents): (Vec<Stay>, Vec<Resident>) = Default::default();
    let mut ended: HashMap<Frame, usize> = HashMap::new();
    for (index, task) in tasks.iter().enumerate() {
        let mut end = |Resident { mut stay, next_read, last_write }: Resident,
                       ended: &mut HashMap<_, _>| {
            stay.store_after = last_write.filter(|_| next_read != NEVER || is_kept(stay.frame));
            ended.insert(stay.frame, stay.last + 1);
            stays.push(stay);
        };
        for (frame, next_read) in task.operands.all().iter().zip(next_reads[index]) {
            let Some(frame) = *frame else { continue };
            let at: usize =
                residents.iter().position(|r| r.stay.frame == frame).unwrap_or_else(|| {
                    if residents.len() == registers {
                        let idle = (0..registers).filter(|r| {
                            !task.operands.all().contains(&Some(residents[*r].stay.frame))
                        });
                        let victim: Option<usize> =
                            idle.max_by_key(|r: &usize| residents[*r].next_read);
                        end(
                            residents.swap_remove(victim.expect("a task has few operands")),
                            &mut ended,
                        );
                    }
                    let is_read: bool = task.reads().any(|read: Frame| read == frame);
                    let load_from: Option<usize> =
                        is_read.then(|| ended.get(&frame).copied().unwrap_or(0));
                    let stay =
                        Stay { frame, first: index, last: index, load_from, store_after: None };
                    residents.push(Resident { stay, next_read, last_write: None });
                    residents.len() - 1
                });
            let resident: &mut Resident = &mut residents[at];
            (resident.stay.last, resident.next_read) = (index, next_read);
            if task.writes() == Some(frame) {
                resident.last_write = Some(index);
            }
        }
        residents.extract_if(.., |r| r.next_read == NEVER).for_each(|r| end(r, &mut ended));
    }
    stays
}

/// For each operand of each task, the next task that reads what the frame holds after it.
fn next_reads(tasks: &[Task]) -> Vec<[usize; Operands::COUNT]> {
    let mut upcoming: HashMap<Frame, usize> = HashMap::new();
    let mut next: Vec<[usize; Operands::COUNT]> = vec![[NEVER; Operands::COUNT]; tasks.len()];
    for (index, task) in tasks.iter().enumerate().rev() {
        next[index] = task
            .operands
            .all()
            .map(|frame| frame.and_then(|s| upcoming.get(&s).copied()).unwrap_or(NEVER));
        if let Some(frame) = task.writes() {
            upcoming.remove(&frame);
        }
        upcoming.extend(task.reads().map(|frame: Frame| (frame, index)));
    }
    next
}
