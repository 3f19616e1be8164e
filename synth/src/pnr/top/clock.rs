//! The hall's clock tree.
//!
//! Registers that are close share a buffer, and buffers are joined by fours up to the root. Then, from the
//! root down, each branch that would be early gets more buffers in a row. A block with a tree of its own is
//! reached earlier by that tree's latency.

use super::floor::Floor;
use super::geometry::{Point, Rect, distance_um, halves};
use super::hall::Hall;
use super::sites::Sites;
use super::traffic::Traffic;
use super::wire::Wire;
use crate::Error;
use crate::library::{Arc, CellId, Library};
use crate::timing::{CLOCK_SLEW_PS, SLEW_PER_DELAY};

/// The most registers on one buffer, and how far apart they may be.
const LEAF_REGISTERS: usize = 24;
const LEAF_SPAN_UM: f32 = 45.0;

/// The longest wire from a buffer that drives several to one of them, and from one that drives one.
const BRANCH_UM: f32 = 50.0;
const TRUNK_UM: f32 = 100.0;

/// About what a buffer that only delays adds.
const PAD_PS: f32 = 21.0;

/// What the clock reaches.
#[derive(Clone, Copy)]
pub(super) enum Load {
    Gate(usize),
    Block(usize),
    Buffer(usize),
}

#[derive(Clone, Copy)]
pub(super) struct Pin {
    pub(super) load: Load,
    at: Point,
    load_ff: f32,
    /// From here to the last register.
    latency_ps: f32,
    /// It may share a buffer. A macro needs a fast edge, and a block has its own latency.
    is_register: bool,
}

pub(super) struct Buffer {
    pub(super) cell: CellId,
    pub(super) at: Point,
    pub(super) drives: Vec<Pin>,
}

/// The first buffer is driven by the core's port.
#[derive(Default)]
pub(super) struct ClockTree {
    pub(super) buffers: Vec<Buffer>,
    pub(super) roots: Vec<Pin>,
}

struct Builder<'a, 'b> {
    library: &'a Library,
    sites: &'a mut Sites,
    traffic: &'a mut Traffic<'b>,
    /// For the leaves, and for the rest.
    sizes: [CellId; 2],
    buffers: Vec<Buffer>,
}

impl ClockTree {
    /// No tree: the port drives everything.
    pub(super) fn ideal(hall: &Hall, floor: &Floor) -> Self {
        let mut roots: Vec<Pin> = Vec::new();
        for (gate, own) in hall.netlist.gates.iter().enumerate() {
            roots.extend(hall.library[own.cell].clock.as_ref().map(|clock| Pin {
                load: Load::Gate(gate),
                at: hall.pin_at(gate, own.pins.len()),
                load_ff: clock.load_ff[0],
                latency_ps: 0.0,
                is_register: !hall.is_macro(gate),
            }));
        }
        for (block, ((_, outline), stand)) in hall.blocks.iter().zip(&floor.stands).enumerate() {
            let (at, load_ff) = (stand.pin_at(outline.clock()), outline.clock().load_ff);
            roots.push(Pin {
                load: Load::Block(block),
                at,
                load_ff,
                latency_ps: outline.latency_ps,
                is_register: false,
            });
        }
        Self { buffers: Vec::new(), roots }
    }

    pub(super) fn new(
        hall: &Hall,
        floor: &Floor,
        sites: &mut Sites,
        traffic: &mut Traffic,
    ) -> Result<Self, Error> {
        let sizes: [CellId; 2] = ["BUFx4", "BUFx10"].map(|name: &str| hall.library.named(name));
        let mut builder: Builder =
            Builder { library: hall.library, sites, traffic, sizes, buffers: Vec::new() };
        // In the others' tree, a block that needs the clock early would make all of them wait.
        let (early, rest): (Vec<Pin>, Vec<Pin>) =
            Self::ideal(hall, floor).roots.into_iter().partition(|pin| pin.latency_ps > 0.0);
        let trees = [early, rest].into_iter().filter(|pins: &Vec<Pin>| !pins.is_empty());
        let trees: Vec<Pin> =
            trees.map(|mut pins: Vec<Pin>| builder.gather(&mut pins)).collect::<Result<_, _>>()?;
        let top: Pin = builder.join(trees)?;
        let top: Pin = builder.lead(top, floor.clock_port(hall), BRANCH_UM)?;
        let mut root: Pin = builder.add(sizes[1], floor.clock_port(hall), vec![top])?;
        builder.measure(&mut root, CLOCK_SLEW_PS);
        let due_ps: f32 = root.latency_ps + PAD_PS;
        Ok(Self {
            roots: vec![builder.balance(root, due_ps, CLOCK_SLEW_PS)?],
            buffers: builder.buffers,
        })
    }
}

impl Builder<'_, '_> {
    /// Adds a buffer near `at`, and returns its input.
    fn add(&mut self, cell: CellId, at: Point, drives: Vec<Pin>) -> Result<Pin, Error> {
        let at: Point = self.sites.claim(&self.library[cell], at)?;
        self.buffers.push(Buffer { cell, at, drives });
        let (load, load_ff) =
            (Load::Buffer(self.buffers.len() - 1), self.library[cell].inputs[0].load_ff[0]);
        Ok(Pin { load, at, load_ff, latency_ps: 0.0, is_register: false })
    }

    fn gather(&mut self, pins: &mut [Pin]) -> Result<Pin, Error> {
        let room: Rect = Rect::around(pins.iter().map(|pin: &Pin| pin.at));
        let is_leaf: bool = pins.len() <= LEAF_REGISTERS && room.span_um() <= LEAF_SPAN_UM;
        if pins.len() == 1 || is_leaf && pins.iter().all(|pin: &Pin| pin.is_register) {
            return self.add(self.sizes[0], room.centre(), pins.to_vec());
        }
        let mut branches: Vec<Pin> = Vec::new();
        for half in halves(pins, |pin: &Pin| pin.at) {
            let span_um: f32 = Rect::around(half.iter().map(|pin: &Pin| pin.at)).span_um();
            if half.len() == 1 || half.len() <= LEAF_REGISTERS && span_um <= LEAF_SPAN_UM {
                branches.push(self.gather(half)?);
                continue;
            }
            for quarter in halves(half, |pin: &Pin| pin.at) {
                branches.push(self.gather(quarter)?);
            }
        }
        self.join(branches)
    }

    /// Drives `branches` from a buffer in their midst.
    fn join(&mut self, branches: Vec<Pin>) -> Result<Pin, Error> {
        let centre: Point = Rect::around(branches.iter().map(|pin: &Pin| pin.at)).centre();
        let fork: Pin = self.add(self.sizes[1], centre, Vec::new())?;
        let Load::Buffer(index) = fork.load else { unreachable!("a buffer was added") };
        for branch in branches {
            let branch: Pin = self.lead(branch, fork.at, BRANCH_UM)?;
            self.buffers[index].drives.push(branch);
        }
        Ok(fork)
    }

    /// Puts buffers before `pin` until the first is within `near_um` of `to`.
    fn lead(&mut self, mut pin: Pin, to: Point, near_um: f32) -> Result<Pin, Error> {
        while distance_um(pin.at, to) > near_um {
            let way_um: f32 = distance_um(pin.at, to) - near_um / 2.0;
            let stop: Point =
                self.traffic.next_stop(pin.at, to, way_um / (way_um / TRUNK_UM).ceil());
            pin = self.add(self.sizes[1], stop, vec![pin])?;
        }
        Ok(pin)
    }

    /// For each pin that a buffer drives: the delay to it, and its edge, given the edge at the buffer.
    fn stage(&self, buffer: usize, slew_ps: f32) -> Vec<(f32, f32)> {
        let Buffer { cell, at, drives } = &self.buffers[buffer];
        let readers: Vec<(Point, f32)> =
            drives.iter().map(|pin: &Pin| (pin.at, pin.load_ff)).collect();
        let wire: Wire = Wire::new(*at, &readers);
        let load_ff: f32 = wire.load_ff() + readers.iter().map(|(_, load_ff)| load_ff).sum::<f32>();
        let rise = self.library[*cell].outputs[0].arcs.iter().find(|arc: &&Arc| arc.edge == 0);
        let Arc { delay_ps, slew_ps: edge_ps, .. } = rise.expect("a buffer's output rises");
        let (own_ps, edge_ps) = (delay_ps.at(slew_ps, load_ff), edge_ps.at(slew_ps, load_ff));
        wire.delays_ps
            .iter()
            .map(|&ps: &f32| (own_ps + ps, edge_ps.hypot(SLEW_PER_DELAY * ps)))
            .collect()
    }

    /// Finds the latency of `pin` and of all behind it.
    fn measure(&mut self, pin: &mut Pin, slew_ps: f32) {
        let Load::Buffer(buffer) = pin.load else { return };
        for (index, (delay_ps, slew_ps)) in self.stage(buffer, slew_ps).into_iter().enumerate() {
            let mut next: Pin = self.buffers[buffer].drives[index];
            self.measure(&mut next, slew_ps);
            pin.latency_ps = pin.latency_ps.max(delay_ps + next.latency_ps);
            self.buffers[buffer].drives[index] = next;
        }
    }

    /// Delays `pin` and the branches behind it until each register has the clock `due_ps` from now.
    /// Returns the pin that takes its place.
    fn balance(&mut self, mut pin: Pin, due_ps: f32, slew_ps: f32) -> Result<Pin, Error> {
        let Load::Buffer(mut buffer) = pin.load else { return Ok(pin) };
        let Buffer { cell, ref drives, .. } = self.buffers[buffer];
        // Only at a leaf is it better to be a little late than early, since nothing after it can mend that.
        let is_leaf: bool = !matches!(drives[0].load, Load::Buffer(_));
        if due_ps - pin.latency_ps > PAD_PS * if is_leaf { 0.5 } else { 1.5 } {
            pin = self.add(cell, pin.at, vec![pin])?;
            buffer = self.buffers.len() - 1;
        }
        for (index, (delay_ps, slew_ps)) in self.stage(buffer, slew_ps).into_iter().enumerate() {
            self.buffers[buffer].drives[index] =
                self.balance(self.buffers[buffer].drives[index], due_ps - delay_ps, slew_ps)?;
        }
        Ok(pin)
    }
}
