//! A line of registers that carries a control ends in one register, whose readers may lie all along the
//! core. Here each group of readers gets its own copy of that register and of the gates after it, so
//! that the line becomes a tree.

use super::geometry::{Point, Rect, halves};
use super::graph::{AIM_PS, Graph};
use super::hall::{Hall, Source};
use super::place::MANY_READERS;
use super::wire::BUFFERED_PS_PER_UM;
use crate::Error;
use crate::library::Kind;
use crate::netlist::{Gate, Net, Sink};

/// What comes between a register's name and a number, in the name of a copy.
pub(super) const COPY: &str = "_copy";

/// No group is made smaller than this from corner to corner.
const LEAST_SPAN_UM: f32 = 300.0;

/// A gate with fewer readers carries data, and is left alone.
const FEW_READERS: usize = 8;

/// Readers with less than this much more slack than the worst are as urgent as it.
const URGENT_PS: f32 = 200.0;

/// Finds the gates that hang on lines of registers alone, and hold no state of their own.
struct Search<'a> {
    hall: &'a Hall<'a>,
    sources: Vec<Option<Source>>,
    verdicts: Vec<Option<bool>>,
    /// Each after those that it reads.
    found: Vec<usize>,
}

impl Search<'_> {
    fn driver(&self, net: Net) -> Option<usize> {
        match self.sources[net as usize] {
            Some(Source::Gate { gate, .. }) => Some(gate),
            _ => None,
        }
    }

    /// Whether `net` is a register's output, or its inverse.
    fn is_registered(&self, net: Net) -> bool {
        self.driver(net).is_some_and(|gate: usize| {
            match (self.hall.kind(gate), self.hall.inputs(gate)) {
                (Kind::FlipFlop, _) => true,
                (Kind::Logic, &[input]) => self.is_registered(input),
                _ => false,
            }
        })
    }

    fn visit(&mut self, gate: usize) -> bool {
        if let Some(verdict) = self.verdicts[gate] {
            return verdict;
        }
        // A gate that is met again before its verdict is in a loop.
        self.verdicts[gate] = Some(false);
        let hall: &Hall = self.hall;
        let verdict: bool = hall.outputs(gate).len() == 1
            && (hall
                .inputs(gate)
                .iter()
                .all(|&net| self.driver(net).is_some_and(|driver| self.visit(driver)))
                || hall.kind(gate) == Kind::FlipFlop && self.is_registered(hall.inputs(gate)[0]));
        self.verdicts[gate] = Some(verdict);
        self.found.extend(verdict.then_some(gate));
        verdict
    }
}

pub(super) fn copy_controls(hall: &mut Hall) -> Result<(), Error> {
    let graph: Graph = Graph::new(hall)?;
    let mut slacks_ps: Vec<f32> = vec![f32::INFINITY; hall.netlist.nets as usize];
    for (&net, slack_ps) in graph.nets.iter().zip(graph.wireless_slacks_ps()) {
        slacks_ps[net as usize] = slacks_ps[net as usize].min(slack_ps);
    }
    let gates: usize = hall.places.len();
    let mut search: Search =
        Search { hall, sources: hall.sources(), verdicts: vec![None; gates], found: Vec::new() };
    (0..gates).for_each(|gate: usize| _ = search.visit(gate));
    let (found, mut sinks): (Vec<usize>, Vec<Vec<Sink>>) = (search.found, hall.sinks());
    for gate in found.into_iter().rev() {
        let net: usize = hall.outputs(gate)[0] as usize;
        let mut readers: Vec<(Sink, Point)> =
            sinks[net].iter().map(|&sink| (sink, hall.reader(sink).0)).collect();
        let (count, is_line) = (readers.len(), hall.inputs(gate).len() == 1);
        // From the middle of such a group, its furthest reader takes half of the slack.
        let span_um: f32 = ((slacks_ps[net] - AIM_PS) / BUFFERED_PS_PER_UM).max(LEAST_SPAN_UM);
        let mut groups: Vec<&[(Sink, Point)]> = Vec::new();
        divide(
            &mut readers,
            if is_line || count >= FEW_READERS { span_um } else { f32::INFINITY },
            &mut groups,
        );
        let centre =
            |group: &[(Sink, Point)]| Rect::around(group.iter().map(|(_, at)| *at)).centre();
        if groups.len() > 1 || count > MANY_READERS as usize {
            hall.places[gate] = centre(groups[0]);
        }
        for &group in &groups[1..] {
            let copy: usize = copy(hall, gate, group.iter().map(|(sink, _)| *sink), centre(group));
            for (pin, &input) in hall.inputs(gate).iter().enumerate() {
                sinks[input as usize].push(Sink::Gate { gate: copy, pin });
            }
        }
    }
    Ok(())
}

/// A gate with many readers is drawn to the middle of them. If a few have much less time than the rest,
/// they get a copy that can stay with them.
pub(super) fn copy_for_the_urgent(hall: &mut Hall) -> Result<(), Error> {
    let graph: Graph = Graph::new(hall)?;
    let mut readers: Vec<Vec<(Sink, f32)>> = vec![Vec::new(); graph.readers.len()];
    for (wire, slack_ps) in graph.wireless_slacks_ps().into_iter().enumerate() {
        readers[graph.nets[wire] as usize].push((graph.sinks[wire], slack_ps));
    }
    for gate in 0..hall.places.len() {
        let (Kind::Logic, &[net]) = (hall.kind(gate), hall.outputs(gate)) else { continue };
        let readers: &mut [(Sink, f32)] = &mut readers[net as usize];
        readers.sort_by(|a, b| a.1.total_cmp(&b.1));
        let urgent: usize =
            readers.partition_point(|(_, slack_ps)| *slack_ps < readers[0].1 + URGENT_PS);
        if readers.len() >= FEW_READERS
            && 2 * urgent < readers.len()
            && readers[0].1 < AIM_PS + URGENT_PS
        {
            copy(hall, gate, readers[..urgent].iter().map(|(sink, _)| *sink), hall.places[gate]);
        }
    }
    Ok(())
}

/// Gives `readers` a copy of `gate`, and returns it.
fn copy(hall: &mut Hall, gate: usize, readers: impl Iterator<Item = Sink>, at: Point) -> usize {
    let (mut copy, output): (Gate, Net) =
        (hall.netlist.gates[gate].clone(), hall.netlist.new_net());
    copy.pins = [hall.inputs(gate), &[output]].concat();
    copy.name = copy.name.map(|name: String| format!("{name}{COPY}{output}"));
    readers.for_each(|sink: Sink| hall.netlist.connect(sink, output));
    hall.add(copy, at)
}

/// Halves `readers` until no group spans more than `span_um`.
fn divide<'a>(
    readers: &'a mut [(Sink, Point)],
    span_um: f32,
    groups: &mut Vec<&'a [(Sink, Point)]>,
) {
    if readers.len() < 2 || Rect::around(readers.iter().map(|(_, at)| *at)).span_um() <= span_um {
        return groups.push(readers);
    }
    for half in halves(readers, |(_, at)| *at) {
        divide(half, span_um, groups);
    }
}
