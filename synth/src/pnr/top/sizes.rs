//! Larger cells on the paths that are still late once the nets have their buffers.

use super::geometry::Point;
use super::hall::{Hall, Source};
use super::outline::OUTPUT_PS_PER_FF;
use super::sites::Sites;
use super::wire::Wire;
use crate::Error;
use crate::netlist::{Block, Flat};
use crate::optimize;
use crate::timing::{Delays, OUTPUT_LOAD_FF, Timer};

/// The slack that is kept for the clock's skew.
const SKEW_PS: f32 = 60.0;

/// The work ends after this many rounds, or when one takes less than this share off the lateness.
const ROUNDS: usize = 40;
const LEAST_PROGRESS: f32 = 0.01;

/// Each net's wire, with the cells where they are. A net that no one reads has none.
pub(super) fn wires(hall: &Hall) -> Vec<Option<Wire>> {
    let wire = |(source, sinks): (Option<Source>, Vec<_>)| {
        let readers: Vec<(Point, f32)> = sinks.into_iter().map(|sink| hall.reader(sink)).collect();
        source
            .filter(|_| !readers.is_empty())
            .map(|source| Wire::new(hall.source_at(source), &readers))
    };
    hall.sources().into_iter().zip(hall.sinks()).map(wire).collect()
}

/// Returns the least slack that it then expects, with an ideal clock.
pub(super) fn resize(hall: &mut Hall, sites: &mut Sites) -> Result<f32, Error> {
    let wires: Vec<Option<Wire>> = wires(hall);
    let mut loads_ff: Vec<f32> =
        wires.iter().map(|wire| wire.as_ref().map_or(0.0, Wire::load_ff)).collect();
    let slowest_ps = |wire: &Wire| wire.delays_ps.iter().copied().fold(0.0, f32::max);
    let wires_ps: Vec<f32> =
        wires.iter().map(|wire| wire.as_ref().map_or(0.0, slowest_ps)).collect();
    let (driving, reading) = hall.terminals.split_at(hall.first_reader());
    for (terminal, &net) in reading.iter().zip(&hall.netlist.port_nets[driving.len()..]) {
        loads_ff[net as usize] += terminal.load_ff - OUTPUT_LOAD_FF;
    }
    let before: Vec<_> = hall.netlist.gates.iter().map(|gate| gate.cell).collect();
    let mut blocks: [Block; 1] =
        [Block { wires_ff: loads_ff, ..std::mem::take(&mut hall.netlist) }];
    let (mut slack_ps, mut lateness): (f32, f32) = (0.0, f32::INFINITY);
    for round in 0..=ROUNDS {
        let flat: Flat = Flat::new(&blocks, hall.library)?;
        let mut delays: Delays = Delays {
            nets_ps: vec![0.0; flat.nets()],
            inputs_ps: driving.iter().map(|terminal| terminal.late_ps).collect(),
            input_ps_per_ff: OUTPUT_PS_PER_FF,
            outputs_ps: reading.iter().map(|terminal| terminal.late_ps).collect(),
            spare_ps: SKEW_PS,
        };
        flat.top_nets
            .iter()
            .zip(&wires_ps)
            .for_each(|(&net, &wire_ps)| delays.nets_ps[net as usize] = wire_ps);
        let timer: Timer = Timer::delayed(&flat, hall.library, delays);
        let now: f32 = timer.endpoints().map(|end| end.slack_ps.min(0.0).powi(2)).sum();
        slack_ps =
            SKEW_PS + timer.endpoints().map(|end| end.slack_ps).fold(f32::INFINITY, f32::min);
        if round == ROUNDS || now >= (1.0 - LEAST_PROGRESS) * lateness {
            break;
        }
        lateness = now;
        optimize::resize(&timer, &mut blocks);
    }
    [hall.netlist] = blocks;
    hall.netlist.wires_ff.clear();
    for (gate, old) in before.into_iter().enumerate() {
        if old != hall.cell(gate) {
            sites.release(&hall.library[old], hall.places[gate]);
            hall.places[gate] = sites.claim(&hall.library[hall.cell(gate)], hall.places[gate])?;
        }
    }
    Ok(slack_ps)
}
