//! An affine map of the lanes, by log E stages of swaps.

use ive_hdl::Lanes;
use ive_hdl::prelude::*;

/// Lane l of `out_data` is lane `stride`·l + `offset` mod E of `in_data`, for an odd `stride`.
///
/// Bit j of that index is bit j of l, flipped or not by the bits of l below it. So stage j swaps
/// the lanes that differ in bit j, and lanes that agree below bit j share one control.
#[derive(Clone, LogicBlock)]
pub(crate) struct LaneMap {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// An odd number.
    pub(crate) stride: Narrow<In, 8>,
    /// The lane that goes to lane 0.
    pub(crate) offset: Narrow<In, 8>,
    /// A beat.
    pub(crate) in_data: Bus<In>,
    /// The beat with its lanes moved.
    pub(crate) out_data: Bus<Out>,
    /// Where each lane of the lower half comes from.
    source: Vec<Narrow<Local, 8>>,
    top_bit: Vec<Param>,
    half: Param,
    before: Delay<Lanes>,
    flowing: Bus<Local>,
    stages: Vec<SwapStage>,
    after: Delay<Lanes>,
}

impl LaneMap {
    pub(crate) const LATENCY: usize = 2;

    pub(crate) fn new(lanes: usize) -> Self {
        let bits: usize = clog2(lanes);
        Self {
            name: Name::new("lane_map", "Lane l takes lane stride * l + offset, two cycles later."),
            clock: Signal::default(),
            stride: Narrow::with_bits(bits),
            offset: Narrow::with_bits(bits),
            in_data: Bus::new(lanes),
            out_data: Bus::new(lanes),
            source: vec![Narrow::with_bits(bits); lanes / 2],
            top_bit: Param::table(lanes / 2, |lane: usize| lane.max(1).ilog2() as usize),
            half: Param::new(lanes / 2),
            before: Delay::vector(lanes, 1),
            flowing: Bus::new(lanes),
            stages: (0..bits).map(|bit: usize| SwapStage::new(lanes, bit)).collect(),
            after: Delay::vector(lanes, 1),
        }
    }
}

impl Logic for LaneMap {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, before, after);
        self.source[0].next = self.offset.val();
        for l in 1..self.source.len() {
            self.source[l].next = self.source[l - (1 << self.top_bit[l].val())].val()
                + (self.stride.val() << self.top_bit[l].val().to_bits::<8>());
        }
        self.before.d.next = self.in_data.val();
        self.flowing.next = self.before.q.val();
        for j in 0..self.stages.len() {
            self.stages[j].clock.next = self.clock.val();
            for l in 0..self.half.val() {
                if l < 1 << j {
                    self.stages[j].will_swap[l].next = self.source[l].val().get_bit(j);
                }
            }
            self.stages[j].in_data.next = self.flowing.val();
            self.flowing.next = self.stages[j].out_data.val();
        }
        self.after.d.next = self.flowing.val();
        self.out_data.next = self.after.q.val();
    }
}

/// Swaps pairs of lanes a fixed distance apart. The controls come a cycle before the data.
#[derive(Clone, LogicBlock)]
struct SwapStage {
    name: Name,
    clock: Signal<In, Clock>,
    /// Bit l swaps, in the next cycle, the pairs whose lanes are l modulo the distance.
    will_swap: Bus<In, Bit>,
    /// A beat.
    in_data: Bus<In>,
    /// The beat with its lanes moved.
    out_data: Bus<Out>,
    distance: Param,
    swap: Delay<Lanes<Bit>>,
}

impl SwapStage {
    fn new(lanes: usize, bit: usize) -> Self {
        let distance: usize = 1 << bit;
        Self {
            name: Name::new(
                format!("lane_swap_{distance}"),
                format!("Swaps lanes {distance} apart."),
            ),
            clock: Signal::default(),
            will_swap: Bus::new(distance),
            in_data: Bus::new(lanes),
            out_data: Bus::new(lanes),
            distance: Param::new(distance),
            swap: Delay::vector(distance, 1),
        }
    }
}

impl Logic for SwapStage {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, swap);
        self.swap.d.next = self.will_swap.val();
        for l in 0..self.in_data.lanes() {
            self.out_data[l].next = self.in_data[l].val();
            if self.swap.q[l % self.distance.val()].val() {
                self.out_data[l].next = self.in_data[l ^ self.distance.val()].val();
            }
        }
    }
}
