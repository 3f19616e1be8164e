//! A queue.

use crate::Lanes;
use crate::net::{Net, Shape};
use crate::prelude::*;
use crate::slots::Slots;

const SUMMARY: &str = "First in, first out. Push only with room; pop only a value.";

/// First in, first out. A value pushed in one cycle is at the head in the next at the earliest.
///
/// `has_room` and `has_value` come from registers alone. Push only when there is room, and pop only
/// when there is a value. Two slots are enough to pass a value every cycle.
#[derive(Clone, LogicBlock)]
pub struct Fifo<V: Clone + Default + PartialEq> {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high. Empties the queue.
    pub reset: Signal<In, Bit>,
    /// A push is allowed.
    pub has_room: Signal<Out, Bit>,
    /// Add `tail`.
    pub push: Signal<In, Bit>,
    /// The value to add.
    pub tail: Net<In, V>,
    /// `head` is valid, and a pop is allowed.
    pub has_value: Signal<Out, Bit>,
    /// Drop `head`.
    pub pop: Signal<In, Bit>,
    /// The oldest value.
    pub head: Net<Out, V>,
    depth: Param,
    /// 1 if the free slot takes `tail` in every cycle.
    eager: Param,
    count: ResetDelay<Bits<8>>,
    newest: ResetDelay<Bits<8>>,
    oldest: ResetDelay<Bits<8>>,
    slots: Slots<V>,
    free_slot: Narrow<Local, 8>,
    /// The head's own register, if it has one. Each value then goes one slot early, so that
    /// `oldest` selects the value after the head.
    front: Vec<Delay<V>>,
}

impl<V: Clone + Default + PartialEq> Fifo<V> {
    fn shaped(shape: Shape<V>, depth: usize, has_front: bool) -> Self {
        assert!(depth.is_power_of_two() && depth > 1, "a queue of {depth} slots");
        let suffix: &str = if has_front { "_registered" } else { "" };
        let name: String = format!("fifo_{depth}x{}{suffix}", shape.bits);
        let fronts: usize = has_front.into();
        build!(Self {
            name: Name::new(name, SUMMARY),
            tail: Net::shaped(shape.clone()),
            head: Net::shaped(shape.clone()),
            depth: Param::new(depth),
            eager: Param::new(0),
            count: ResetDelay::narrow(clog2(depth) + 1, 1),
            newest: ResetDelay::narrow(clog2(depth), 1),
            oldest: ResetDelay::narrow(clog2(depth), 1),
            free_slot: Narrow::with_bits(clog2(depth)),
            front: vec![Delay::shaped(shape.clone(), 1); fronts],
            slots: Slots::shaped(shape, depth);
            clock, reset, has_room, push, has_value, pop
        })
    }
}

impl<T: Synth> Fifo<T> {
    /// A queue of `depth` values, a power of two.
    pub fn new(depth: usize) -> Self {
        Self::shaped(Shape::whole(), depth, false)
    }

    /// The same in every cycle, but `head` comes straight from a register.
    pub fn with_registered_head(depth: usize) -> Self {
        Self::shaped(Shape::whole(), depth, true)
    }
}

impl<T: Synth> Fifo<Lanes<T>> {
    /// A queue of `depth` vectors of `lanes` lanes.
    pub fn vector(lanes: usize, depth: usize) -> Self {
        Self::shaped(Shape::lanes(lanes), depth, false)
    }

    /// The same in every cycle, but the free slot is written whether or not there is a push. So `push`
    /// drives only the counts, and may come late in its cycle.
    pub fn eager_vector(lanes: usize, depth: usize) -> Self {
        let name: String = format!("fifo_{depth}x{}_eager", Shape::<Lanes<T>>::lanes(lanes).bits);
        Self { name: Name::new(name, SUMMARY), eager: Param::new(1), ..Self::vector(lanes, depth) }
    }
}

impl<V: Clone + Default + PartialEq> Logic for Fifo<V> {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, count);
        clock!(self, clock, newest, oldest, slots);
        self.count.reset.next = self.reset.val();
        self.newest.reset.next = self.reset.val();
        self.oldest.reset.next = self.reset.val();
        self.has_room.next = self.count.q.val() != self.depth.val().to_bits::<8>();
        self.has_value.next = self.count.q.val().any();
        self.newest.d.next = self.newest.q.val() + self.push.val();
        self.oldest.d.next = self.oldest.q.val() + self.pop.val();
        if self.push.val() && !self.pop.val() {
            self.count.d.next = self.count.q.val() + 1;
        } else if self.pop.val() && !self.push.val() {
            self.count.d.next = self.count.q.val() - 1;
        }
        self.free_slot.next = self.newest.q.val();
        self.slots.write.next = self.push.val();
        if self.eager.val() == 1 {
            self.slots.write.next = self.has_room.val();
        }
        self.slots.d.next = self.tail.val();
        self.slots.read_at.next = self.oldest.q.val();
        self.head.next = self.slots.q.val();
        for i in 0..self.front.len() {
            self.free_slot.next = self.newest.q.val() - 1;
            self.front[i].clock.next = self.clock.val();
            self.front[i].d.next = self.tail.val();
            if self.count.q.val() > 1 {
                self.front[i].d.next = self.slots.q.val();
            }
            if self.has_value.val() && !self.pop.val() {
                self.front[i].d.next = self.front[i].q.val();
            }
            self.head.next = self.front[i].q.val();
        }
        self.slots.write_at.next = self.free_slot.val();
    }
}
