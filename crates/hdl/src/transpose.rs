//! Streaming transposition by recursive quadrant swaps.

use crate::prelude::*;

/// Transposes square blocks of a stream. Within each group of `size` lanes, the word of beat `t`
/// and lane `l` leaves in beat `l` and lane `t`.
///
/// A block is `size` consecutive beats, and any gap may follow it. `in_valid` runs [`Self::LEAD`]
/// cycles ahead of `in_data`, which pipelines the fan-out of the swap controls. The latency from
/// `in_data` is `size` − 1, and `out_data` is not registered.
#[derive(Clone, LogicBlock)]
pub struct Transpose {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// A beat will come in [`Self::LEAD`] cycles.
    pub in_valid: Signal<In, Bit>,
    /// The beat.
    pub in_data: Bus<In>,
    /// A beat of the transposed block.
    pub out_data: Bus<Out>,
    layers: Vec<Layer>,
    /// The valid bit's way past each layer but the last.
    valid: Vec<ResetDelay<Bit>>,
}

impl Transpose {
    /// Cycles by which `in_valid` leads `in_data`.
    pub const LEAD: usize = 1;

    /// Cycles from `in_data` to `out_data`.
    pub fn latency(size: usize) -> usize {
        size - 1
    }

    /// Transposes `size`×`size` blocks across `lanes` lanes. Both are powers of two.
    pub fn new(lanes: usize, size: usize) -> Self {
        let summary: String = format!("Transposes {size}x{size} blocks of beats and lanes.");
        Self {
            name: Name::new(format!("transpose_{size}"), summary),
            clock: Signal::default(),
            reset: Signal::default(),
            in_valid: Signal::default(),
            in_data: Bus::new(lanes),
            out_data: Bus::new(lanes),
            layers: (0..clog2(size)).map(|bit: usize| Layer::new(lanes, bit)).collect(),
            valid: (1..clog2(size)).map(|next: usize| ResetDelay::new(1 << (next - 1))).collect(),
        }
    }
}

impl Logic for Transpose {
    #[hdl_gen]
    fn update(&mut self) {
        self.out_data.next = self.in_data.val();
        for i in 0..self.layers.len() {
            self.layers[i].clock.next = self.clock.val();
            self.layers[i].reset.next = self.reset.val();
            self.layers[i].in_data.next = self.out_data.val();
            self.out_data.next = self.layers[i].out_data.val();
            if i == 0 {
                self.layers[i].in_valid.next = self.in_valid.val();
            } else {
                self.layers[i].in_valid.next = self.valid[i - 1].q.val();
            }
        }
        for i in 0..self.valid.len() {
            self.valid[i].clock.next = self.clock.val();
            self.valid[i].reset.next = self.reset.val();
            if i == 0 {
                self.valid[i].d.next = self.in_valid.val();
            } else {
                self.valid[i].d.next = self.valid[i - 1].q.val();
            }
        }
    }
}

/// Exchanges one bit of the beat number with the same bit of the lane number.
#[derive(Clone, LogicBlock)]
struct Layer {
    name: Name,
    clock: Signal<In, Clock>,
    reset: Signal<In, Bit>,
    /// A beat will come, as many cycles later as for the whole transpose.
    in_valid: Signal<In, Bit>,
    /// The beat.
    in_data: Bus<In>,
    /// A beat with the quadrants swapped.
    out_data: Bus<Out>,
    position: Param,
    distance: Param,
    low_lane: Vec<Param>,
    beat: ResetDelay<Bits<8>>,
    pairs: Vec<Shared<Commutator>>,
}

impl Layer {
    fn new(lanes: usize, bit: usize) -> Self {
        let distance: usize = 1 << bit;
        let summary: String = format!("Swaps the off-diagonal {distance}x{distance} quadrants.");
        Self {
            name: Name::new(format!("quadrant_swap_{distance}"), summary),
            clock: Signal::default(),
            reset: Signal::default(),
            in_valid: Signal::default(),
            in_data: Bus::new(lanes),
            out_data: Bus::new(lanes),
            position: Param::new(bit),
            distance: Param::new(distance),
            low_lane: Param::table(lanes / 2, |i: usize| i + i / distance * distance),
            beat: ResetDelay::narrow(bit + 1, 1),
            pairs: Shared::repeat(Commutator::new(distance), lanes / 2),
        }
    }
}

impl Logic for Layer {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, beat);
        self.beat.reset.next = self.reset.val();
        self.beat.d.next = self.beat.q.val() + self.in_valid.val();
        for i in 0..self.pairs.len() {
            self.pairs[i].clock.next = self.clock.val();
            // The count rests at zero between blocks, so a gap leaves the pair uncrossed.
            self.pairs[i].will_cross.next = self.beat.q.val().get_bit(self.position.val());
            self.pairs[i].in_low.next = self.in_data[self.low_lane[i].val()].val();
            self.pairs[i].in_high.next =
                self.in_data[self.low_lane[i].val() + self.distance.val()].val();
            self.out_data[self.low_lane[i].val()].next = self.pairs[i].out_low.val();
            self.out_data[self.low_lane[i].val() + self.distance.val()].next =
                self.pairs[i].out_high.val();
        }
    }
}

/// Two lanes of a layer: a crossover, with the high lane delayed before it and the low lane after.
#[derive(Clone, LogicBlock)]
struct Commutator {
    name: Name,
    clock: Signal<In, Clock>,
    /// The lanes cross over in the next cycle.
    will_cross: Signal<In, Bit>,
    /// The lower lane's word.
    in_low: Signal<In, Word>,
    /// The higher lane's word.
    in_high: Signal<In, Word>,
    /// The lower lane's result.
    out_low: Signal<Out, Word>,
    /// The higher lane's result.
    out_high: Signal<Out, Word>,
    crossed: Delay<Bit>,
    high: Delay<Word>,
    low: Delay<Word>,
}

impl Commutator {
    fn new(distance: usize) -> Self {
        let summary: String = format!("Trades words between two lanes, {distance} beats apart.");
        Self {
            name: Name::new(format!("commutator_{distance}"), summary),
            clock: Signal::default(),
            will_cross: Signal::default(),
            in_low: Signal::default(),
            in_high: Signal::default(),
            out_low: Signal::default(),
            out_high: Signal::default(),
            crossed: Delay::new(Transpose::LEAD),
            high: Delay::new(distance),
            low: Delay::new(distance),
        }
    }
}

impl Logic for Commutator {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, crossed, high, low);
        self.crossed.d.next = self.will_cross.val();
        self.high.d.next = self.in_high.val();
        if self.crossed.q.val() {
            self.low.d.next = self.high.q.val();
            self.out_high.next = self.in_low.val();
        } else {
            self.low.d.next = self.in_low.val();
            self.out_high.next = self.high.q.val();
        }
        self.out_low.next = self.low.q.val();
    }
}
