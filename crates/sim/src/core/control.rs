//! The sequencer: it puts fetched instructions in queues, and starts each queue's first instruction
//! when those that it waits for are done.

use std::collections::VecDeque;

use ive_chip::Timing;
use ive_config::Config;
use ive_isa::{Fault, Geometry, Image, Operation, Queue, Waits};

use super::dma::{Dma, Events, Status};
use super::engines::Engines;
use super::{Span, Watcher};
use crate::Resource;
use crate::chain::{Launch, Order, Trace};

/// After any change, these cycles and the grant's settle everything that it can lead to: the clearing
/// of a head, the NoC's handshake, and a turn of the banks.
const SETTLING_CYCLES: u64 = Geometry::BANKS as u64 + 5;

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
    pub(super) chain: Order,
}

impl<'a> Control<'a> {
    pub(super) fn new(config: &Config, image: &'a Image<'a>, doubled: Option<Resource>) -> Self {
        let engines: Engines = Engines::new(config, doubled);
        Self {
            image,
            engines,
            wake: 0,
            settled: 0,
            pc: 0,
            held: None,
            is_checked: false,
            lanes: Default::default(),
            chain: Order::default(),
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
        let dispatched: bool = self.dispatch(now, has_room, status, dma)?;
        let finished: bool = self.finish(now, events, dma, watcher);
        if launched
            || dispatched
            || finished
            || events.is_news
            || self.engines.last_step.contains(&now)
        {
            self.settled = now + SETTLING_CYCLES + self.engines.timing.grant as u64;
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

        let mut is_spent: [bool; Queue::COUNT] = [false; Queue::COUNT];
        for queue in Queue::ALL {
            let Some(head) = self.lanes[queue as usize].waiting.front() else { continue };
            let is_ready = |queue: &Queue| -> bool { ready[*queue as usize] == Some(head.pc) };
            if is_ready(&queue) && head.op.queues().iter().all(is_ready) {
                let head: Entry = *head;
                self.start(now, &head, dma);
                // Their next instructions are not looked at until the next cycle.
                head.op.queues().iter().for_each(|own| is_spent[*own as usize] = true);
            }
        }
        for (lane, _) in self.lanes.iter_mut().zip(is_spent).filter(|(_, is_spent)| !is_spent) {
            let is_met =
                |head: &Entry| head.needs.iter().zip(done).all(|(need, done)| done >= *need);
            lane.is_cleared = lane.is_cleared || lane.waiting.front().is_some_and(is_met);
        }
        is_spent.contains(&true)
    }

    /// Starts an instruction in all of its queues.
    fn start(&mut self, now: u64, entry: &Entry, dma: &mut Dma) {
        let start: Trace = self.trace(now, entry, dma);
        let Entry { op, pc, .. } = entry;
        for &queue in op.queues() {
            let (last_step, done): (u64, u64) = if let Queue::Load | Queue::Store = queue {
                dma.launch(&op.op, start);
                self.chain.launch(queue, start, None);
                (now, u64::MAX)
            } else {
                let last_step: u64 = self.engines.launch(now, queue, op);
                self.chain.launch(queue, start, Some((self.engines.unit(op), last_step)));
                (last_step, last_step + self.engines.drain_cycles(queue))
            };
            let lane: &mut Lane = &mut self.lanes[queue as usize];
            let busy = now + 1..last_step + 1;
            lane.in_flight.push_back(Span {
                pc: *pc,
                op: op.op,
                limbs: op.limbs,
                queue,
                busy,
                done,
            });
            lane.waiting.pop_front();
            lane.is_cleared = false;
        }
    }

    /// The critical chain up to the start of an instruction.
    fn trace(&self, now: u64, Entry { op, needs, .. }: &Entry, dma: &Dma) -> Trace {
        let mut launch = Launch {
            queues: op.queues(),
            needs: *needs,
            asked: None,
            otherwise: match self.engines.unit(op) {
                unit @ (Resource::Noc | Resource::CorePort) => unit,
                _ => Resource::RegisterPort,
            },
        };
        for &queue in op.queues() {
            let lane: &Lane = &self.lanes[queue as usize];
            let waited_for_an_end: bool = if let Queue::Load | Queue::Store = queue {
                launch.asked = Some(dma.chain.asked(queue == Queue::Store));
                queue == Queue::Load && lane.in_flight.len() + 1 >= Timing::DMA_JOBS
            } else {
                self.engines.must_drain(queue, op)
            };
            if waited_for_an_end {
                launch.needs[queue as usize] = lane.done;
            }
        }
        self.chain.start(now, &launch)
    }

    fn dispatch(
        &mut self,
        now: u64,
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
            self.chain.dispatch(now, op.queues());
            self.pc += 1;
        }
        self.is_checked = self.held.is_some();
        let takes: bool = self.held.is_none() && status.has_word;
        if takes {
            dma.take_word(*self.chain.take(now, &dma.chain.fetched));
            let decoded = Operation::decode(
                self.image.words[self.pc],
                &self.image.geometry,
                self.image.memory_rows,
            );
            self.held = Some(decoded.map_err(|cause| Fault { cause, core: 0, pc: self.pc })?);
        }
        Ok(takes || going.is_some())
    }

    fn finish(
        &mut self,
        now: u64,
        events: Events,
        dma: &mut Dma,
        watcher: &mut dyn Watcher,
    ) -> bool {
        let mut finished: bool = false;
        for (queue, lane) in Queue::ALL.into_iter().zip(&mut self.lanes) {
            let Some(span) = lane.in_flight.front_mut() else { continue };
            if queue == Queue::Load && events.load_ended
                || queue == Queue::Store && events.store_ended
            {
                (span.busy.end, span.done) = (now + 1, now);
            }
            if span.done == now {
                let transfer: Option<Trace> = match queue {
                    Queue::Load => Some(dma.chain.loaded(now)),
                    Queue::Store => Some(dma.chain.responded),
                    _ => None,
                };
                self.chain.finish(now, queue, span.pc, transfer);
                watcher.done(span);
                lane.in_flight.pop_front();
                (lane.done, finished) = (lane.done + 1, true);
            }
        }
        finished
    }
}
