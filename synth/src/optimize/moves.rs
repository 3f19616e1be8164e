//! Local changes that speed a path up, and what each is worth.

use crate::library::{Arc, Cell, CellId, Edges, Input, Kind, Library};
use crate::netlist::{FlatGate, Net, Sink};
use crate::timing::{CLOCK_SLEW_PS, Timer};

/// What a picosecond of slew costs in the gates that follow.
const SLEW_WEIGHT: f32 = 0.2;

/// How much earlier another pin's signal must be to trade places with the path's.
const SWAP_LEAD_PS: f32 = 10.0;

const BUFFERS: [&str; 2] = ["BUFx2", "BUFx4"];

/// A change at one gate, made in every instance of its block.
pub(super) enum Move {
    Resize(CellId),
    /// Exchanges two pins that the function treats alike.
    Swap(usize, usize),
    /// Puts these readers of the gate's output net behind a buffer.
    Buffer(CellId, Net, Vec<Sink>),
}

/// The readers of a gate's output, within its block.
pub(super) struct Readers {
    pub(super) net: Net,
    pub(super) all: Vec<Sink>,
    /// Those with time to spare, and their load.
    pub(super) idle: Vec<Sink>,
    pub(super) idle_load_ff: f32,
}

/// One gate of a path, with enough to time it again after a change.
#[derive(Clone)]
pub(super) struct Stage {
    cell: CellId,
    from: Option<usize>,
    output: usize,
    from_edge: usize,
    edge: usize,
    load_ff: Edges<f32>,
    /// Of every pin.
    slews_ps: Vec<Edges<f32>>,
    arrivals_ps: Vec<Edges<f32>>,
}

impl Stage {
    pub(super) fn new(&(gate, output, arc): &(&FlatGate, usize, &Arc), timer: &Timer) -> Self {
        let pins = || timer.flat.pins(gate).iter().map(|&net: &Net| &timer.nets[net as usize]);
        let net: Net = timer.flat.inputs_and_outputs(gate).1[output];
        Self {
            cell: gate.cell,
            from: arc.from,
            output,
            from_edge: arc.from_edge,
            edge: arc.edge,
            load_ff: timer.nets[net as usize].load_ff,
            slews_ps: pins().map(|pin| pin.slew_ps).collect(),
            arrivals_ps: pins().map(|pin| pin.arrival_ps).collect(),
        }
    }

    fn pin_load_ff(&self, library: &Library) -> Edges<f32> {
        let pin = self.from.and_then(|pin: usize| library[self.cell].inputs.get(pin));
        pin.map_or([0.0; 2], Input::wired_load_ff)
    }
}

/// The delay through consecutive stages, with a charge for the slew that they leave.
pub(super) fn delay_ps(stages: &[Stage], library: &Library) -> f32 {
    let (mut total_ps, mut passed_ps): (f32, Option<Edges<f32>>) = (0.0, None);
    for stage in stages {
        let (mut delay_ps, mut slew_ps): (f32, Edges<f32>) = (0.0, [0.0; 2]);
        for arc in &library[stage.cell].outputs[stage.output].arcs {
            let input_ps: f32 = match (arc.from, passed_ps) {
                (None, _) => CLOCK_SLEW_PS,
                (from, Some(passed_ps)) if from == stage.from => passed_ps[arc.from_edge],
                (Some(pin), _) => stage.slews_ps[pin][arc.from_edge],
            };
            let load_ff: f32 = stage.load_ff[arc.edge];
            slew_ps[arc.edge] = slew_ps[arc.edge].max(arc.slew_ps.at(input_ps, load_ff));
            if (arc.from, arc.from_edge, arc.edge) == (stage.from, stage.from_edge, stage.edge) {
                delay_ps = arc.delay_ps.at(input_ps, load_ff);
            }
        }
        (total_ps, passed_ps) = (total_ps + delay_ps, Some(slew_ps));
    }
    total_ps
        + SLEW_WEIGHT * stages.last().zip(passed_ps).map_or(0.0, |(last, slew)| slew[last.edge])
}

/// Every move at stage `at` of a path, with the picoseconds that it gains and the area it adds.
pub(super) fn candidates(
    path: &[Stage],
    at: usize,
    readers: Readers,
    library: &Library,
) -> Vec<(Move, f32, f64)> {
    let (start, stage): (usize, &Stage) = (at.saturating_sub(1), &path[at]);
    let (window, at): (&[Stage], usize) = (&path[start..path.len().min(at + 3)], at - start);
    let (cell, before_ps): (&Cell, f32) = (&library[stage.cell], delay_ps(window, library));
    let gain_ps = |replacement: &[Stage]| -> f32 {
        let mut changed: Vec<Stage> = [&window[..at], replacement, &window[at + 1..]].concat();
        let [old, new]: [Edges<f32>; 2] = [stage, &replacement[0]].map(|s| s.pin_load_ff(library));
        for driver in &mut changed[..at] {
            (0..2).for_each(|edge: usize| driver.load_ff[edge] += new[edge] - old[edge]);
        }
        before_ps - delay_ps(&changed, library)
    };

    let mut moves: Vec<(Move, f32, f64)> = Vec::new();
    if !matches!(cell.kind, Kind::Sram { .. }) {
        for size in
            library.sizes(stage.cell).filter(|&size| library[size].area_um2 >= cell.area_um2)
        {
            let gain_ps: f32 = gain_ps(&[Stage { cell: size, ..stage.clone() }]);
            moves.push((Move::Resize(size), gain_ps, library[size].area_um2 - cell.area_um2));
        }
    }
    if let Some(pin) = stage.from.filter(|&pin: &usize| pin < cell.inputs.len()) {
        let latest =
            |pin: usize| -> f32 { stage.arrivals_ps[pin][0].max(stage.arrivals_ps[pin][1]) };
        let is_early = |other: &usize| -> bool { latest(*other) + SWAP_LEAD_PS < latest(pin) };
        for other in
            (0..cell.inputs.len()).filter(is_early).filter(|&other| commute(cell, pin, other))
        {
            let mut swapped: Stage = Stage { from: Some(other), ..stage.clone() };
            swapped.slews_ps.swap(pin, other);
            moves.push((Move::Swap(pin, other), gain_ps(&[swapped]), 0.0));
        }
    }
    for buffer in BUFFERS.map(|name: &str| library.named(name)) {
        let Cell { area_um2, ref inputs, .. } = library[buffer];
        let relieved: Stage = Stage { load_ff: inputs[0].wired_load_ff(), ..stage.clone() };
        let added: Stage = Stage {
            cell: buffer,
            from: Some(0),
            output: 0,
            from_edge: stage.edge,
            ..stage.clone()
        };
        // A full adder's sum hangs on its carry inside the cell, ahead of any buffer.
        let stays_inside: bool = window.get(at + 1).is_some_and(|next: &Stage| {
            next.from.is_some_and(|pin: usize| pin >= library[next.cell].inputs.len())
        });
        let gain: f32 =
            if stays_inside { gain_ps(&[relieved]) } else { gain_ps(&[relieved, added]) };
        moves.push((Move::Buffer(buffer, readers.net, readers.all.clone()), gain, area_um2));
        let load_ff: Edges<f32> =
            stage.load_ff.map(|load| load - readers.idle_load_ff + inputs[0].wired_load_ff()[0]);
        let gain: f32 = gain_ps(&[Stage { load_ff, ..stage.clone() }]);
        moves.push((Move::Buffer(buffer, readers.net, readers.idle.clone()), gain, area_um2));
    }
    moves
}

/// Whether exchanging inputs `a` and `b` leaves every output as it is.
fn commute(cell: &Cell, a: usize, b: usize) -> bool {
    let differing = (0..1usize << cell.inputs.len()).filter(|row| (row >> a ^ row >> b) & 1 == 1);
    let mut pairs = differing.map(|row: usize| (row, row ^ 1 << a ^ 1 << b));
    pairs.all(|(x, y)| cell.outputs.iter().all(|out| (out.truth >> x ^ out.truth >> y) & 1 == 0))
}
