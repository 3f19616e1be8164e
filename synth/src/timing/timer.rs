//! Arrivals and slews as OpenSTA finds them with lumped loads: table look-ups, worst slew merged.

use super::{
    CLOCK_SLEW_PS, DRIVING_CELL, OUTPUT_LOAD_FF, PERIOD_PS, SLEW_PER_DELAY, UNCERTAINTY_PS,
};
use crate::library::{Arc, Edges, Library};
use crate::netlist::{Flat, FlatGate, GateId, NO_GATE, Net};

#[derive(Clone, Copy)]
pub(crate) struct NetTiming {
    pub(crate) arrival_ps: Edges<f32>,
    pub(crate) slew_ps: Edges<f32>,
    pub(crate) load_ff: Edges<f32>,
}

/// Where a path ends: an input of a clocked gate, or with [`NO_GATE`] an output of the top.
#[derive(Clone, Copy)]
pub(crate) struct Endpoint {
    pub(crate) gate: GateId,
    pub(crate) pin: usize,
    pub(crate) net: Net,
    pub(crate) edge: usize,
    pub(crate) slack_ps: f32,
}

/// The times of a netlist that is placed: those of its wires, and those beyond each of its ports.
#[derive(Default)]
pub(crate) struct Delays {
    /// By net, to its furthest reader.
    pub(crate) nets_ps: Vec<f32>,
    /// By bit of the inputs, and what their load adds.
    pub(crate) inputs_ps: Vec<f32>,
    pub(crate) input_ps_per_ff: f32,
    /// By bit of the outputs.
    pub(crate) outputs_ps: Vec<f32>,
    /// What is taken from every path.
    pub(crate) spare_ps: f32,
}

impl Delays {
    #[inline]
    fn wire_ps(&self, net: Net) -> f32 {
        self.nets_ps.get(net as usize).copied().unwrap_or(0.0)
    }
}

pub(crate) struct Timer<'a> {
    pub(crate) flat: &'a Flat,
    pub(crate) library: &'a Library,
    pub(crate) port_delay_ps: f32,
    pub(crate) nets: Vec<NetTiming>,
    delays: Delays,
}

impl<'a> Timer<'a> {
    /// A net is loaded by its pins, by `wire_ff_per_pin` for each, and by the wire that layout gave it.
    pub(crate) fn new(
        flat: &'a Flat,
        library: &'a Library,
        port_delay_ps: f32,
        wire_ff_per_pin: f32,
    ) -> Self {
        Self::with(flat, library, port_delay_ps, wire_ff_per_pin, Delays::default())
    }

    /// For a netlist that is placed.
    pub(crate) fn delayed(flat: &'a Flat, library: &'a Library, delays: Delays) -> Self {
        Self::with(flat, library, 0.0, 0.0, delays)
    }

    fn with(
        flat: &'a Flat,
        library: &'a Library,
        port_delay_ps: f32,
        wire_ff_per_pin: f32,
        delays: Delays,
    ) -> Self {
        let still: NetTiming =
            NetTiming { arrival_ps: [f32::NEG_INFINITY; 2], slew_ps: [0.0; 2], load_ff: [0.0; 2] };
        let mut nets: Vec<NetTiming> = vec![still; flat.nets()];
        let pins = flat
            .gates
            .iter()
            .flat_map(|gate| flat.pins(gate).iter().zip(&library[gate.cell].inputs));
        let ports = flat.outputs.iter().map(|output| (output.net, [OUTPUT_LOAD_FF; 2]));
        let readers = pins.map(|(&net, pin)| (net, pin.load_ff)).chain(ports);
        let wired = readers.map(|(net, load_ff)| (net, load_ff.map(|ff| ff + wire_ff_per_pin)));
        for (net, load_ff) in wired.chain(flat.wires_ff.iter().map(|&(net, ff)| (net, [ff; 2]))) {
            (0..2).for_each(|edge: usize| nets[net as usize].load_ff[edge] += load_ff[edge]);
        }
        let driver: &[Arc] = &library[library.named(DRIVING_CELL)].outputs[0].arcs;
        for (input, arc) in
            flat.inputs.iter().flat_map(|input| driver.iter().map(move |arc| (input, arc)))
        {
            let net: &mut NetTiming = &mut nets[input.net as usize];
            let load_ff: f32 = net.load_ff[arc.edge];
            net.arrival_ps[arc.edge] =
                port_delay_ps + arc.delay_ps.at(0.0, load_ff) - arc.delay_ps.at(0.0, 0.0);
            net.slew_ps[arc.edge] = arc.slew_ps.at(0.0, load_ff);
        }
        for (input, late_ps) in flat.inputs.iter().zip(&delays.inputs_ps) {
            let net: &mut NetTiming = &mut nets[input.net as usize];
            let loaded_ps: f32 = delays.input_ps_per_ff * net.load_ff[0];
            net.arrival_ps = [late_ps + loaded_ps + delays.wire_ps(input.net); 2];
            net.slew_ps = [CLOCK_SLEW_PS + 2.0 * loaded_ps; 2];
        }
        let mut timer: Self = Self { flat, library, port_delay_ps, nets, delays };
        for gate in &flat.gates {
            let (pins, (_, outputs)) = (flat.pins(gate), flat.inputs_and_outputs(gate));
            for (output, &net) in library[gate.cell].outputs.iter().zip(outputs) {
                let mut timing: NetTiming = timer.nets[net as usize];
                for arc in &output.arcs {
                    let (arrival_ps, slew_ps): (f32, f32) = timer.at_source(arc, pins);
                    let (edge, load_ff): (usize, f32) = (arc.edge, timing.load_ff[arc.edge]);
                    timing.arrival_ps[edge] =
                        timing.arrival_ps[edge].max(arrival_ps + arc.delay_ps.at(slew_ps, load_ff));
                    timing.slew_ps[edge] =
                        timing.slew_ps[edge].max(arc.slew_ps.at(slew_ps, load_ff));
                }
                let wire_ps: f32 = timer.delays.wire_ps(net);
                if wire_ps > 0.0 {
                    timing.arrival_ps =
                        timing.arrival_ps.map(|arrival_ps: f32| arrival_ps + wire_ps);
                    timing.slew_ps =
                        timing.slew_ps.map(|slew_ps: f32| slew_ps.hypot(SLEW_PER_DELAY * wire_ps));
                }
                timer.nets[net as usize] = timing;
            }
        }
        timer
    }

    /// The arrival and the slew where an arc starts.
    #[inline]
    fn at_source(&self, arc: &Arc, pins: &[Net]) -> (f32, f32) {
        let Some(pin) = arc.from else { return (0.0, CLOCK_SLEW_PS) };
        let source: &NetTiming = &self.nets[pins[pin] as usize];
        (source.arrival_ps[arc.from_edge], source.slew_ps[arc.from_edge])
    }

    #[inline]
    fn delay_ps(&self, arc: &Arc, pins: &[Net], net: Net) -> f32 {
        arc.delay_ps.at(self.at_source(arc, pins).1, self.nets[net as usize].load_ff[arc.edge])
            + self.delays.wire_ps(net)
    }

    /// Both edges of every endpoint.
    pub(crate) fn endpoints(&self) -> impl Iterator<Item = Endpoint> {
        let clocked = (0..).zip(&self.flat.gates[..self.flat.clocked]).flat_map(|(id, gate)| {
            self.flat
                .inputs_and_outputs(gate)
                .0
                .iter()
                .enumerate()
                .map(move |(pin, &net)| (id, pin, net))
        });
        let ports =
            self.flat.outputs.iter().enumerate().map(|(bit, output)| (NO_GATE, bit, output.net));
        clocked.chain(ports).flat_map(move |(gate, pin, net): (GateId, usize, Net)| {
            [0, 1].map(|edge: usize| {
                let NetTiming { arrival_ps, slew_ps, .. } = self.nets[net as usize];
                let beyond_ps: f32 =
                    *self.delays.outputs_ps.get(pin).unwrap_or(&self.port_delay_ps);
                let setup_ps: f32 = self.delays.spare_ps
                    + self.flat.gates.get(gate as usize).map_or(beyond_ps, |gate| {
                        self.library[gate.cell].inputs[pin].setup_ps[edge]
                            .at(slew_ps[edge], CLOCK_SLEW_PS)
                    });
                let slack_ps: f32 = PERIOD_PS - UNCERTAINTY_PS - setup_ps - arrival_ps[edge];
                Endpoint { gate, pin, net, edge, slack_ps }
            })
        })
    }

    /// The latest path to `end`, from its start: each gate, the output it leaves by, and the arc.
    pub(crate) fn path(&self, end: &Endpoint) -> Vec<(&'a FlatGate, usize, &'a Arc)> {
        let mut path: Vec<(&FlatGate, usize, &Arc)> = Vec::new();
        let (mut net, mut edge): (Net, usize) = (end.net, end.edge);
        while let Some(gate) = self.flat.gates.get(self.flat.drivers[net as usize] as usize) {
            let (pins, (_, outputs)) = (self.flat.pins(gate), self.flat.inputs_and_outputs(gate));
            let output: usize = outputs.iter().position(|&other: &Net| other == net).unwrap_or(0);
            let arrival = |arc: &Arc| self.at_source(arc, pins).0 + self.delay_ps(arc, pins, net);
            let arcs =
                self.library[gate.cell].outputs[output].arcs.iter().filter(|arc| arc.edge == edge);
            let Some(arc) = arcs.max_by(|a, b| arrival(a).total_cmp(&arrival(b))) else { break };
            path.push((gate, output, arc));
            let Some(pin) = arc.from else { break };
            (net, edge) = (pins[pin], arc.from_edge);
        }
        path.reverse();
        path
    }

    /// Tells `visit` the slack of gates' input pins. It skips pins with more than `horizon_ps`.
    pub(crate) fn pin_slacks(&self, horizon_ps: f32, mut visit: impl FnMut(&FlatGate, usize, f32)) {
        let mut slacks: Vec<Edges<f32>> = vec![[f32::INFINITY; 2]; self.nets.len()];
        for Endpoint { gate, pin, net, edge, slack_ps } in self.endpoints() {
            slacks[net as usize][edge] = slacks[net as usize][edge].min(slack_ps);
            self.flat
                .gates
                .get(gate as usize)
                .into_iter()
                .for_each(|gate| visit(gate, pin, slack_ps));
        }
        for gate in self.flat.gates[self.flat.clocked..].iter().rev() {
            let (pins, (inputs, outputs)) =
                (self.flat.pins(gate), self.flat.inputs_and_outputs(gate));
            for (output, &net) in self.library[gate.cell].outputs.iter().zip(outputs).rev() {
                for arc in &output.arcs {
                    let (later_ps, Some(pin)) = (slacks[net as usize][arc.edge], arc.from) else {
                        continue;
                    };
                    if later_ps < horizon_ps {
                        let through_ps: f32 =
                            self.at_source(arc, pins).0 + self.delay_ps(arc, pins, net);
                        let slack_ps: f32 =
                            later_ps + self.nets[net as usize].arrival_ps[arc.edge] - through_ps;
                        let source: &mut f32 = &mut slacks[pins[pin] as usize][arc.from_edge];
                        *source = source.min(slack_ps);
                        if pin < inputs.len() {
                            visit(gate, pin, slack_ps);
                        }
                    }
                }
            }
        }
    }
}
