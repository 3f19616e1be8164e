//! The whole unit.

use ive_config::Config;
use ive_hdl::Sleep;
use ive_hdl::prelude::*;

use crate::lane_map::LaneMap;
use crate::reorder::Reorder;

/// The automorphism unit. A polynomial is E consecutive beats; any gap, or none, may follow it.
#[derive(Clone, LogicBlock)]
pub struct AutoU {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high. Drops all work in flight.
    pub reset: Signal<In, Bit>,
    /// A beat is offered.
    pub in_valid: Signal<In, Bit>,
    /// The odd exponent r, below 2N. It is read with the last beat.
    pub in_r: Signal<In, Bits<13>>,
    /// Words of a polynomial in NTT form.
    pub in_data: Bus<In>,
    /// A beat of a result is given.
    pub out_valid: Signal<Out, Bit>,
    /// It is the polynomial's last.
    pub out_last: Signal<Out, Bit>,
    /// Words of the result.
    pub out_data: Bus<Out>,
    sleep: Vec<Sleep>,
    own_clock: Signal<Local, Clock>,
    beats: Reorder,
    lanes: LaneMap,
    valid: ResetDelay<Bit>,
    last: Delay<Bit>,
}

impl AutoU {
    /// Cycles from a beat of a polynomial to the same beat of the result.
    pub fn latency(config: &Config) -> usize {
        Reorder::latency(config.chip().lanes) + LaneMap::LATENCY
    }

    /// The unit for this configuration.
    pub fn new(config: &Config) -> Self {
        let lanes: usize = config.chip().lanes;
        Self {
            name: Name::new(
                "autou",
                "Automorphism unit: X becomes X^r, in NTT form, for any odd r.",
            ),
            clock: Signal::default(),
            reset: Signal::default(),
            in_valid: Signal::default(),
            in_r: Signal::default(),
            in_data: Bus::new(lanes),
            out_valid: Signal::default(),
            out_last: Signal::default(),
            out_data: Bus::new(lanes),
            sleep: Sleep::for_chip(config.chip(), Self::latency(config)),
            own_clock: Signal::default(),
            beats: Reorder::new(lanes),
            lanes: LaneMap::new(lanes),
            valid: ResetDelay::new(LaneMap::LATENCY),
            last: Delay::new(LaneMap::LATENCY),
        }
    }
}

impl Logic for AutoU {
    #[hdl_gen]
    fn update(&mut self) {
        self.own_clock.next = self.clock.val();
        for i in 0..self.sleep.len() {
            self.sleep[i].clock.next = self.clock.val();
            self.sleep[i].reset.next = self.reset.val();
            self.sleep[i].active.next = self.in_valid.val();
            self.own_clock.next = self.sleep[i].gated.val();
        }
        clock!(self, own_clock, beats, lanes, valid, last);
        self.beats.reset.next = self.reset.val();
        self.beats.in_valid.next = self.in_valid.val();
        self.beats.in_r.next = self.in_r.val();
        self.beats.in_data.next = self.in_data.val();
        self.lanes.stride.next = self.beats.out_stride.val();
        self.lanes.offset.next = self.beats.out_offset.val();
        self.lanes.in_data.next = self.beats.out_data.val();
        self.valid.reset.next = self.reset.val();
        self.valid.d.next = self.beats.out_valid.val();
        self.last.d.next = self.beats.out_last.val();
        self.out_valid.next = self.valid.q.val();
        self.out_last.next = self.last.q.val();
        self.out_data.next = self.lanes.out_data.val();
    }
}
