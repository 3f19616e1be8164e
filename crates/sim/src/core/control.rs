//! The sequencer: it puts fetched instructions in queues, and starts each queue's first instruction
//! when those that it waits for are done.

use std::collections::VecDeque;

use ive_chip::Timing;
use ive_config::Config;
use ive_isa::{Fault, Geometry, Image, Operation, Queue, Waits};

use super::dma::{Dma, Events, Status};
use super::engines::Engines;
use super::{Span, Watcher};

/// After any change, this many cycles settle everything that it can lead to: the clearing of a
/// head, the NoC's handshake, and a turn of the banks.
const SETTLING_CYCLES: u64 = Geometry::BANKS as u64 + 6;

#[derive(Clone, Copy)]
struct Entry {
    op: Operation,
    pc: usize,
    needs: [usize; Queue::COUNT],
}

#[derive(Default)]
struct Lane {
    waiting: VecDeque<Entry>,
    is_cleared: bool,
    in_flight: VecDeque<Span>,
    given: usize,
    done: usize,
}

pub(super) struct Control<'a> {
    image: &'a Image<'a>,
    pub(super) engines: Engines,
    /// The next cycle in which anything can happen here, unless the DMA has news.
    pub(super) wake: u64,
    settled: u64,
    pc: usize,
    held: Option<(Operation, Waits)>,
    is_checked: bool,
    lanes: [Lane; Queue::COUNT],
}

impl<'a> Control<'a> {
    pub(super) fn new(config: &Config, image: &'a Image<'a>) -> Self {
        let engines: Engines = Engines::new(config);
        Self {
            image,
            engines,
            wake: 0,
            settled: 0,
            pc: 0,
            held: None,
            is_checked: false,
            lanes: Default::default(),
        }
    }

    /// One cycle, with the DMA's `status` at its start. Returns whether the program has ended.
    pub(super) fn step(
        &mut self,
        now: u64,
        status: Status,
        events: Events,
        dma: &mut Dma,
        watcher: &mut dyn Watcher,
    ) -> Result<bool, Fault> {
        let is_drained = |lane: &Lane| -> bool { lane.done == lane.given };
        if self.pc == self.image.words.len()
            && status.is_fetch_idle
            && self.lanes.iter().all(is_drained)
        {
            return Ok(true);
        }
        let has_room =
            self.lanes.each_ref().map(|lane: &Lane| lane.waiting.len() < Timing::QUEUE_DEPTH);
        let launched: bool = self.launch(now, status, dma);
        let dispatched: bool = self.dispatch(has_room, status, dma)?;
        let finished: bool = self.finish(now, events, watcher);
        if launched
            || dispatched
            || finished
            || events.is_news
            || self.engines.last_step.contains(&now)
        {
            self.settled = now + SETTLING_CYCLES;
        }
        self.wake = if now < self.settled {
            now + 1
        } else {
            let ends = self.lanes.iter().filter_map(|lane| Some(lane.in_flight.front()?.done));
            ends.chain(self.engines.last_step)
                .filter(|cycle: &u64| *cycle > now)
                .min()
                .unwrap_or(u64::MAX)
        };
        Ok(false)
    }

    /// Whether every instruction before `pc` is done.
    pub(super) fn has_finished(&self, pc: usize) -> bool {
        let is_past = |lane: &Lane| -> bool {
            let oldest = lane.in_flight.front().map(|span: &Span| span.pc);
            oldest.or(lane.waiting.front().map(|entry| entry.pc)).is_none_or(|oldest| oldest >= pc)
        };
        self.pc >= pc && self.lanes.iter().all(is_past)
    }

    fn launch(&mut self, now: u64, status: Status, dma: &mut Dma) -> bool {
        let done: [usize; Queue::COUNT] = self.lanes.each_ref().map(|lane: &Lane| lane.done);
        // The instruction that each queue could launch, were it in that queue alone.
        let ready: [Option<usize>; Queue::COUNT] = Queue::ALL.map(|queue: Queue| {
            let lane: &Lane = &self.lanes[queue as usize];
            let head: &Entry = lane.waiting.front().filter(|_| lane.is_cleared)?;
            let is_willing: bool = match queue {
                Queue::Load => status.is_load_willing,
                Queue::Store => status.is_store_willing,
                _ => self.engines.is_willing(now, queue, &head.op, lane.in_flight.is_empty()),
            };
            is_willing.then_some(head.pc)
        });
        let mover: &Lane = &self.lanes[Queue::Move as usize];
        let cleared_head: Option<&Operation> =
            mover.waiting.front().filter(|_| mover.is_cleared).map(|head| &head.op);
        self.engines.clock_noc(now, cleared_head, mover.in_flight.is_empty());

        let mut launched: bool = false;
        for (queue, lane) in Queue::ALL.into_iter().zip(&mut self.lanes) {
            let Some(head) = lane.waiting.front() else { continue };
            lane.is_cleared =
                lane.is_cleared || head.needs.iter().zip(done).all(|(need, done)| done >= *need);
            let is_ready = |queue: &Queue| -> bool { ready[*queue as usize] == Some(head.pc) };
            if is_ready(&queue) && head.op.queues().iter().all(is_ready) {
                let (last_step, done): (u64, u64) = if let Queue::Load | Queue::Store = queue {
                    dma.launch(&head.op.op);
                    (now, u64::MAX)
                } else {
                    let last_step: u64 = self.engines.launch(now, queue, &head.op);
                    (last_step, last_step + self.engines.timing.done(queue) as u64)
                };
                lane.in_flight.push_back(Span {
                    pc: head.pc,
                    op: head.op.op,
                    limbs: head.op.limbs,
                    queue,
                    busy: now + 1..last_step + 1,
                    done,
                });
                lane.waiting.pop_front();
                (lane.is_cleared, launched) = (false, true);
            }
        }
        launched
    }

    fn dispatch(
        &mut self,
        has_room: [bool; Queue::COUNT],
        status: Status,
        dma: &mut Dma,
    ) -> Result<bool, Fault> {
        let fits = |(held, _): &mut (Operation, Waits)| {
            held.queues().iter().all(|queue| has_room[*queue as usize])
        };
        let going: Option<(Operation, Waits)> =
            self.held.take_if(|held| self.is_checked && fits(held));
        if let Some((op, waits)) = going {
            let need = |q: usize| {
                if waits[q] == 0 {
                    0
                } else {
                    (self.lanes[q].given + 1).saturating_sub(waits[q].into())
                }
            };
            let entry = Entry { op, pc: self.pc, needs: std::array::from_fn(need) };
            for queue in op.queues() {
                self.lanes[*queue as usize].waiting.push_back(entry);
                self.lanes[*queue as usize].given += 1;
            }
            self.pc += 1;
        }
        self.is_checked = self.held.is_some();
        let takes: bool = self.held.is_none() && status.has_word;
        if takes {
            dma.take_word();
            let decoded = Operation::decode(
                self.image.words[self.pc],
                &self.image.geometry,
                self.image.memory_rows,
            );
            self.held = Some(decoded.map_err(|cause| Fault { cause, core: 0, pc: self.pc })?);
        }
        Ok(takes || going.is_some())
    }

    fn finish(&mut self, now: u64, events: Events, watcher: &mut dyn Watcher) -> bool {
        let mut finished: bool = false;
        for (queue, lane) in Queue::ALL.into_iter().zip(&mut self.lanes) {
            let Some(span) = lane.in_flight.front_mut() else { continue };
            if queue == Queue::Load && events.load_ended
                || queue == Queue::Store && events.store_ended
            {
                (span.busy.end, span.done) = (now + 1, now);
            }
            if span.done == now {
                watcher.done(span);
                lane.in_flight.pop_front();
                (lane.done, finished) = (lane.done + 1, true);
            }
        }
        finished
    }
}
