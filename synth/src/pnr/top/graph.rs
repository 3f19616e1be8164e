//! Each wire from a driver to a reader, and the slack that it will have once its net is buffered.

use std::ops::Range;

use super::geometry::{Point, distance_um};
use super::hall::{Hall, Source};
use super::outline::OUTPUT_PS_PER_FF;
use super::wire::BUFFERED_PS_PER_UM;
use crate::Error;
use crate::library::{Arc, Cell, Kind, WIRE_FF_PER_PIN};
use crate::netlist::{Flat, Net, Sink};
use crate::timing::{CLOCK_SLEW_PS, PERIOD_PS, UNCERTAINTY_PS};

/// The slack that placement aims for. It covers the clock's skew and the errors of this estimate.
pub(super) const AIM_PS: f32 = 140.0;

/// The edge that every gate is taken to see, and what a picosecond more costs the next gate.
const SLEW_PS: f32 = 25.0;
const SLEW_WEIGHT: f32 = 0.25;

/// A buffer: its own delay, its input, and the load up to which one is enough.
const BUFFER_PS: f32 = 17.0;
const BUFFER_FF: f32 = 0.6;
const BUFFER_DRIVES_FF: f32 = 5.0;

/// What a short wire costs a gate that has no buffer.
const BARE_PS_PER_UM: f32 = 0.6;

/// An output's delay as a straight line over its load, with what its slew will cost.
#[derive(Clone, Copy)]
pub(super) struct Drive {
    own_ps: f32,
    ps_per_ff: f32,
}

impl Drive {
    pub(super) fn of(hall: &Hall, source: Source) -> Self {
        let (gate, pin) = match source {
            Source::Gate { gate, pin } => (gate, pin),
            Source::Terminal(terminal) => {
                return Self {
                    own_ps: hall.terminals[terminal].late_ps,
                    ps_per_ff: OUTPUT_PS_PER_FF * 1.5,
                };
            }
        };
        let cell: &Cell = &hall.library[hall.cell(gate)];
        let [light, heavy]: [f32; 2] = [1.0, 5.0].map(|load_ff: f32| {
            let cost = |arc: &Arc| {
                arc.delay_ps.at(SLEW_PS, load_ff)
                    + SLEW_WEIGHT * (arc.slew_ps.at(SLEW_PS, load_ff) - SLEW_PS)
            };
            cell.outputs[pin - cell.inputs.len()].arcs.iter().map(cost).fold(0.0, f32::max)
        });
        let ps_per_ff: f32 = (heavy - light) / 4.0;
        Self { own_ps: light - ps_per_ff, ps_per_ff }
    }

    /// What a tree of buffers would save in driving `load_ff`.
    pub(super) fn gain_ps(self, load_ff: f32) -> f32 {
        let levels: f32 = 1.0 + (load_ff / BUFFER_DRIVES_FF).max(1.0).log(5.0);
        self.ps_per_ff * (load_ff - BUFFER_FF) - BUFFER_PS * levels
    }

    fn delay_ps(self, load_ff: f32) -> f32 {
        self.own_ps + self.ps_per_ff * load_ff - self.gain_ps(load_ff).max(0.0)
    }
}

#[derive(Default)]
pub(super) struct Graph {
    /// For each wire: its net, its reader, and its two ends. An end is a gate, or past the gates one of `fixed`.
    pub(super) nets: Vec<Net>,
    pub(super) sinks: Vec<Sink>,
    pub(super) ends: Vec<[u32; 2]>,
    pub(super) fixed: Vec<Point>,
    /// The readers of each net.
    pub(super) readers: Vec<u32>,
    /// Each gate of logic, after those that it reads: its wires and its outputs. Its wires come first.
    logic: Vec<(Range<usize>, [Net; 2])>,
    /// For each of the other wires, which end a path, its reader's setup time.
    setups_ps: Vec<f32>,
    /// The delay of each net's driver.
    drivers_ps: Vec<f32>,
}

impl Graph {
    pub(super) fn new(hall: &Hall) -> Result<Self, Error> {
        let (flat, sources) =
            (Flat::new(std::slice::from_ref(&hall.netlist), hall.library)?, hall.sources());
        let mut graph: Self = Self { readers: vec![0; sources.len()], ..Self::default() };
        let mut loads_ff: Vec<f32> = vec![0.0; sources.len()];
        let mut add = |graph: &mut Self, net: Net, sink: Sink| {
            let source: Source = sources[net as usize].expect("a net that is read is driven");
            let (at, load_ff): (Point, f32) = hall.reader(sink);
            let from = (
                if let Source::Gate { gate, .. } = source { Some(gate) } else { None },
                hall.source_at(source),
            );
            let to = (if let Sink::Gate { gate, .. } = sink { Some(gate) } else { None }, at);
            let ends: [u32; 2] =
                [from, to].map(|(gate, at)| match gate.filter(|&gate| !hall.is_macro(gate)) {
                    Some(gate) => gate as u32,
                    None => {
                        graph.fixed.push(at);
                        (hall.places.len() + graph.fixed.len() - 1) as u32
                    }
                });
            graph.nets.push(net);
            graph.sinks.push(sink);
            graph.ends.push(ends);
            graph.readers[net as usize] += 1;
            loads_ff[net as usize] += load_ff + WIRE_FF_PER_PIN;
        };
        let (clocked, logic) = flat.gates.split_at(flat.clocked);
        for gate in logic.iter().chain(clocked).map(|gate| gate.index as usize) {
            let first: usize = graph.nets.len();
            for (pin, &net) in hall.inputs(gate).iter().enumerate() {
                add(&mut graph, net, Sink::Gate { gate, pin });
                if hall.kind(gate) != Kind::Logic {
                    let tables = &hall.library[hall.cell(gate)].inputs[pin].setup_ps;
                    graph.setups_ps.push(
                        tables.iter().map(|own| own.at(SLEW_PS, CLOCK_SLEW_PS)).fold(0.0, f32::max),
                    );
                }
            }
            if let (Kind::Logic, outputs @ &[output, ..]) = (hall.kind(gate), hall.outputs(gate)) {
                graph.logic.push((first..graph.nets.len(), [output, outputs[outputs.len() - 1]]));
            }
        }
        for bit in hall.first_reader()..hall.terminals.len() {
            add(&mut graph, hall.netlist.port_nets[bit], Sink::Port { bit });
            graph.setups_ps.push(hall.terminals[bit].late_ps);
        }
        let delay_ps = |(source, load_ff): (&Option<Source>, f32)| {
            source.map_or(0.0, |source: Source| Drive::of(hall, source).delay_ps(load_ff))
        };
        graph.drivers_ps = sources.iter().zip(loads_ff).map(delay_ps).collect();
        Ok(graph)
    }

    /// Where every end is.
    pub(super) fn points(&self, hall: &Hall) -> Vec<Point> {
        [&hall.places[..], &self.fixed].concat()
    }

    /// The slack through each wire with its ends at `points`.
    pub(super) fn slacks_ps(&self, points: &[Point]) -> Vec<f32> {
        let delay_ps = |&[from, to]: &[u32; 2]| {
            let length_um: f32 = distance_um(points[from as usize], points[to as usize]);
            BUFFERED_PS_PER_UM * length_um + BUFFER_PS.min(BARE_PS_PER_UM * length_um)
        };
        self.slacks_with(&self.ends.iter().map(delay_ps).collect::<Vec<f32>>())
    }

    /// The same if no wire had any length.
    pub(super) fn wireless_slacks_ps(&self) -> Vec<f32> {
        self.slacks_with(&vec![0.0; self.nets.len()])
    }

    /// The most wires on a path through each.
    pub(super) fn depths(&self) -> Vec<f32> {
        let [wires, drivers, ends] = [self.nets.len(), self.readers.len(), self.setups_ps.len()];
        self.longest(&vec![1.0; wires], &vec![0.0; drivers], &vec![0.0; ends])
    }

    fn slacks_with(&self, wires_ps: &[f32]) -> Vec<f32> {
        let paths_ps: Vec<f32> = self.longest(wires_ps, &self.drivers_ps, &self.setups_ps);
        paths_ps.into_iter().map(|path_ps: f32| PERIOD_PS - UNCERTAINTY_PS - path_ps).collect()
    }

    /// The longest path through each wire, given the length of each wire, driver and end of a path.
    fn longest(&self, wires: &[f32], drivers: &[f32], ends: &[f32]) -> Vec<f32> {
        let net = |wire: usize| self.nets[wire] as usize;
        let mut before: Vec<f32> = drivers.to_vec();
        for (inputs, outputs) in &self.logic {
            let latest: f32 =
                inputs.clone().map(|wire| before[net(wire)] + wires[wire]).fold(0.0, f32::max);
            outputs
                .iter()
                .for_each(|&output| before[output as usize] = latest + drivers[output as usize]);
        }
        let (mut through, mut after): (Vec<f32>, Vec<f32>) =
            (vec![0.0; wires.len()], vec![0.0; drivers.len()]);
        let mut pass = |after: &mut [f32], wire: usize, rest: f32| {
            through[wire] = before[net(wire)] + wires[wire] + rest;
            after[net(wire)] = after[net(wire)].max(wires[wire] + rest);
        };
        (wires.len() - ends.len()..).zip(ends).for_each(|(wire, &end)| pass(&mut after, wire, end));
        for (inputs, outputs) in self.logic.iter().rev() {
            let [first, last] =
                outputs.map(|output| drivers[output as usize] + after[output as usize]);
            inputs.clone().for_each(|wire: usize| pass(&mut after, wire, first.max(last)));
        }
        through
    }
}
