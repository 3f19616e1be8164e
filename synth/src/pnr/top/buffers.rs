//! A tree of buffers for each net, built from its readers back to its driver.

use super::floor::Floor;
use super::geometry::{Point, Rect, distance_um, halves};
use super::graph::{AIM_PS, Drive, Graph};
use super::hall::{Hall, Source};
use super::sites::Sites;
use super::traffic::Traffic;
use super::wire::{BUFFERED_PS_PER_UM, FF_PER_UM, KILOHMS_PER_UM};
use crate::Error;
use crate::library::CellId;
use crate::netlist::{Net, Sink};

/// A net is in a hurry unless it has this much more slack than placement aims for.
const EASY_PS: f32 = 100.0;

/// The most delay in the wire after one buffer: on a net with time, and on one in a hurry.
const WIRE_PS: [f32; 2] = [36.0, 22.0];

/// The load up to which the smallest buffer serves, the next in the same two cases, and the largest.
const LIGHT_FF: f32 = 8.0;
const HEAVY_FF: [f32; 2] = [42.0, 28.0];
const MOST_FF: f32 = 55.0;

/// About what a buffer takes with such a load.
const LOADED_BUFFER_PS: f32 = 35.0;

/// On a net in a hurry, readers with this much more slack than the worst wait behind a buffer, if they
/// are this heavy.
const IDLE_PS: f32 = 70.0;
const IDLE_FF: f32 = 3.0;

/// What a buffer must save a gate: the least, since a larger gate may do better, and the most.
const LEAST_PATIENCE_PS: f32 = 6.0;
const MOST_PATIENCE_PS: f32 = 30.0;

/// Some readers, joined by a wire that ends at `at` and has no buffer yet.
struct Stub {
    at: Point,
    sinks: Vec<Sink>,
    load_ff: f32,
    /// The wire's delay to the furthest of them.
    wire_ps: f32,
    /// When the signal must be at `at`, from a time that is the same for the whole net.
    due_ps: f32,
}

impl Stub {
    fn lengthen(&mut self, length_um: f32) {
        let added_ps: f32 =
            KILOHMS_PER_UM * length_um * (self.load_ff + FF_PER_UM * length_um / 2.0);
        (self.wire_ps, self.due_ps) = (self.wire_ps + added_ps, self.due_ps - added_ps);
        self.load_ff += FF_PER_UM * length_um;
    }
}

/// The net in hand.
struct Tree<'a, 'b, 'c> {
    hall: &'a mut Hall<'b>,
    floor: &'a Floor,
    sites: &'a mut Sites,
    traffic: &'a mut Traffic<'c>,
    /// The buffers, from the smallest.
    sizes: [CellId; 3],
    net: Net,
    driver: Point,
    is_hurried: bool,
}

/// Buffers every net of a hall whose cells have their sites.
pub(super) fn buffer(
    hall: &mut Hall,
    floor: &Floor,
    sites: &mut Sites,
    traffic: &mut Traffic,
) -> Result<(), Error> {
    let (graph, sources): (Graph, Vec<Option<Source>>) = (Graph::new(hall)?, hall.sources());
    let mut readers: Vec<Vec<(Sink, f32)>> = vec![Vec::new(); sources.len()];
    for (wire, slack_ps) in graph.slacks_ps(&graph.points(hall)).into_iter().enumerate() {
        readers[graph.nets[wire] as usize].push((graph.sinks[wire], slack_ps));
    }
    let read = (0..).zip(sources).zip(readers).filter(|(_, readers)| !readers.is_empty());
    let mut nets: Vec<(Net, Source, _)> =
        read.filter_map(|((net, source), readers)| Some((net, source?, readers))).collect();
    // Short wires have no choice of way, so they are counted first.
    nets.sort_by_cached_key(|(_, source, readers)| {
        let places = readers.iter().map(|&(sink, _)| hall.reader(sink).0);
        Rect::around(places.chain([hall.source_at(*source)])).span_um() as u32
    });
    let sizes: [CellId; 3] =
        ["BUFx2", "BUFx4", "BUFx10"].map(|name: &str| hall.library.named(name));
    for (net, source, mut readers) in nets {
        let (driver, drive): (Point, Drive) = (hall.source_at(source), Drive::of(hall, source));
        Tree { hall, floor, sites, traffic, sizes, net, driver, is_hurried: false }
            .grow(&mut readers, drive)?;
    }
    Ok(())
}

impl Tree<'_, '_, '_> {
    fn grow(mut self, readers: &mut [(Sink, f32)], drive: Drive) -> Result<(), Error> {
        readers.sort_by(|a, b| a.1.total_cmp(&b.1));
        let worst_ps: f32 = readers[0].1;
        self.is_hurried = worst_ps < AIM_PS + EASY_PS;
        let hurried: usize = readers
            .partition_point(|(_, slack_ps)| !self.is_hurried || *slack_ps < worst_ps + IDLE_PS);
        let (urgent, idle) = readers.split_at_mut(hurried);
        let mut stub: Stub = self.gather(urgent)?;
        self.extend(&mut stub, self.driver)?;
        if !idle.is_empty() {
            let mut rest: Stub = self.gather(idle)?;
            self.extend(&mut rest, self.driver)?;
            if rest.load_ff > IDLE_FF {
                self.drive(&mut rest)?;
            }
            stub = self.join(stub, rest)?;
        }
        if drive.gain_ps(stub.load_ff)
            > ((worst_ps - AIM_PS) / 8.0).clamp(LEAST_PATIENCE_PS, MOST_PATIENCE_PS)
        {
            self.drive(&mut stub)?;
        }
        Ok(())
    }

    /// Joins `readers` by halves, each pair where it is nearest to the driver.
    fn gather(&mut self, readers: &mut [(Sink, f32)]) -> Result<Stub, Error> {
        if let [(sink, slack_ps)] = *readers {
            let (at, load_ff): (Point, f32) = self.hall.reader(sink);
            let due_ps: f32 = slack_ps + BUFFERED_PS_PER_UM * distance_um(at, self.driver);
            return Ok(Stub { at, sinks: vec![sink], load_ff, wire_ps: 0.0, due_ps });
        }
        let [first, second] = halves(readers, |&(sink, _)| self.hall.reader(sink).0);
        let (mut first, mut second): (Stub, Stub) = (self.gather(first)?, self.gather(second)?);
        let fork: Point =
            self.floor.indoors(Rect::around([first.at, second.at]).nearest(self.driver));
        self.extend(&mut first, fork)?;
        self.extend(&mut second, fork)?;
        self.join(first, second)
    }

    /// Two stubs that end together. If they are too heavy, the one with more time gets a buffer. So does the
    /// other unless it is in much more of a hurry, for then several more joins will need none.
    fn join(&mut self, first: Stub, second: Stub) -> Result<Stub, Error> {
        let (mut urgent, mut easy) =
            if first.due_ps < second.due_ps { (first, second) } else { (second, first) };
        if urgent.load_ff + easy.load_ff > MOST_FF {
            if easy.load_ff > IDLE_FF {
                self.drive(&mut easy)?;
            }
            if urgent.load_ff + easy.load_ff > MOST_FF
                || urgent.load_ff > LIGHT_FF && easy.due_ps < urgent.due_ps
            {
                self.drive(&mut urgent)?;
            }
        }
        urgent.sinks.append(&mut easy.sinks);
        let (wire_ps, due_ps) = (urgent.wire_ps.max(easy.wire_ps), urgent.due_ps.min(easy.due_ps));
        Ok(Stub { load_ff: urgent.load_ff + easy.load_ff, wire_ps, due_ps, ..urgent })
    }

    /// The longest wire that may lead to `load_ff`, behind which `spent_ps` of wire follow.
    fn room_um(&self, load_ff: f32, spent_ps: f32) -> f32 {
        let left_ps: f32 = (WIRE_PS[usize::from(self.is_hurried)] - spent_ps).max(0.0);
        let most_ff: f32 = (load_ff.powi(2) + 2.0 * FF_PER_UM * left_ps / KILOHMS_PER_UM).sqrt();
        (most_ff.min(MOST_FF) - load_ff).max(0.0) / FF_PER_UM
    }

    /// Draws the wire on to `to`, with buffers at even steps.
    fn extend(&mut self, stub: &mut Stub, to: Point) -> Result<(), Error> {
        let span_um: f32 = self.room_um(0.0, 0.0);
        while stub.at != to {
            let (way_um, room_um) =
                (distance_um(stub.at, to), self.room_um(stub.load_ff, stub.wire_ps));
            let stop: Point = if way_um <= room_um {
                to
            } else {
                let spans: f32 = ((way_um - room_um) / span_um).ceil();
                self.traffic.next_stop(stub.at, to, room_um * way_um / (room_um + spans * span_um))
            };
            self.traffic.add(stub.at, stop, 1.0);
            stub.lengthen(distance_um(stub.at, stop));
            stub.at = stop;
            if way_um > room_um {
                self.drive(stub)?;
            }
        }
        Ok(())
    }

    /// Puts a buffer that suits its load at the stub's end.
    fn drive(&mut self, stub: &mut Stub) -> Result<(), Error> {
        let heavy_ff: f32 = HEAVY_FF[usize::from(self.is_hurried)];
        let cell: CellId =
            self.sizes[usize::from(stub.load_ff > LIGHT_FF) + usize::from(stub.load_ff > heavy_ff)];
        let place: Point = self.sites.claim(&self.hall.library[cell], stub.at)?;
        let gate: usize = self.hall.netlist.insert_buffer(cell, self.net, stub.sinks.drain(..));
        self.hall.places.push(place);
        stub.sinks.push(Sink::Gate { gate, pin: 0 });
        (stub.load_ff, stub.wire_ps) = (self.hall.library[cell].inputs[0].load_ff[0], 0.0);
        stub.due_ps -= LOADED_BUFFER_PS;
        stub.lengthen(distance_um(place, stub.at));
        Ok(())
    }
}
