//! The placed top level, as a DEF file for OpenROAD and as shapes for its picture.

use std::fmt::Write;

use super::clock::{Buffer, ClockTree, Load, Pin};
use super::floor::Floor;
use super::geometry::{Point, Rect};
use super::hall::{Hall, Source};
use super::sites::{SITE_UM, Sites, width};
use crate::library::Cell;
use crate::netlist::{CLOCK, Sink};

pub(super) struct Placed<'a> {
    pub(super) hall: Hall<'a>,
    pub(super) floor: Floor,
    pub(super) sites: Sites,
    pub(super) tree: ClockTree,
}

/// An instance: its name, its master, its room, how it is turned, and whether it is a macro or a block.
type Component<'a> = (String, &'a str, Rect, &'static str, bool);

fn nm(um: f32) -> i64 {
    (f64::from(um) * 1e3).round() as i64
}

impl Placed<'_> {
    /// A site's lower left corner in nanometres, which is exact.
    fn corner_nm(&self, site: [usize; 2]) -> [i64; 2] {
        let first =
            [0, 1].map(|axis: usize| (self.sites.origin[axis] / SITE_UM[axis]).round() as i64);
        [0, 1].map(|axis: usize| (first[axis] + site[axis] as i64) * nm(SITE_UM[axis]))
    }

    fn components(&self) -> impl Iterator<Item = (Component<'_>, [i64; 2])> {
        let Self { hall, floor, tree, .. } = self;
        let cell = move |name: String, cell: &'_ Cell, at: Point| {
            let site: [usize; 2] = self.sites.first_site(at, width(cell));
            let rect: Rect = Rect::centred(at, [SITE_UM[0] * width(cell) as f32, SITE_UM[1]]);
            (name, rect, ["N", "FS"][site[1] % 2], self.corner_nm(site))
        };
        let label = |gate: usize| hall.netlist.gates[gate].label(gate);
        let gates = (0..hall.places.len()).filter(|&gate: &usize| !hall.is_macro(gate));
        let gates =
            gates.map(move |gate| (label(gate), &hall.library[hall.cell(gate)], hall.places[gate]));
        let buffers = tree.buffers.iter().enumerate();
        let buffers =
            buffers.map(|(index, own)| (format!("clock_{index}"), &hall.library[own.cell], own.at));
        let cells = gates.chain(buffers).map(move |(name, master, at)| {
            let (name, rect, turn, corner) = cell(name, master, at);
            ((name, master.name.as_str(), rect, turn, false), corner)
        });
        let macros = floor.macros.iter().map(move |&(gate, rect)| {
            (label(gate), hall.library[hall.cell(gate)].name.as_str(), rect, "N", true)
        });
        let blocks = hall.blocks.iter().zip(&floor.stands).map(|((name, outline), stand)| {
            (
                name.clone(),
                outline.name.as_str(),
                stand.rect,
                if stand.is_mirrored { "FN" } else { "N" },
                true,
            )
        });
        blocks.chain(macros).map(|own: Component| (own.clone(), own.2.low.map(nm))).chain(cells)
    }

    /// Each net's name, and its pins as DEF writes them.
    fn nets(&self) -> Vec<(String, String)> {
        let Self { hall, tree, .. } = self;
        let terminal = |bit: usize| {
            let own = &hall.terminals[bit];
            format!(
                " ( {} {} )",
                own.owner.map_or("PIN", |(block, _)| &hall.blocks[block].0),
                own.name
            )
        };
        let gate = |gate: usize, pin: usize| {
            let cell: &Cell = &hall.library[hall.cell(gate)];
            let name =
                cell.pin_names().chain(cell.clock.iter().map(|pin| pin.name.as_str())).nth(pin);
            format!(" ( {} {} )", hall.netlist.gates[gate].label(gate), name.unwrap_or_default())
        };
        let mut nets: Vec<(String, String)> = Vec::new();
        for (net, (source, sinks)) in hall.sources().into_iter().zip(hall.sinks()).enumerate() {
            let mut pins: String = match source {
                Some(Source::Gate { gate: own, pin }) => gate(own, pin),
                Some(Source::Terminal(bit)) => terminal(bit),
                None => continue,
            };
            pins.extend(sinks.into_iter().map(|sink: Sink| match sink {
                Sink::Gate { gate: own, pin } => gate(own, pin),
                Sink::Port { bit } => terminal(bit),
                Sink::Instance { .. } => unreachable!("the hall is flat"),
            }));
            nets.push((format!("n{net}"), pins));
        }
        let loads = |pins: &[Pin]| -> String {
            let load = |pin: &Pin| match pin.load {
                Load::Gate(own) => gate(own, hall.netlist.gates[own].pins.len()),
                Load::Block(block) => format!(" ( {} {CLOCK} )", hall.blocks[block].0),
                Load::Buffer(index) => format!(" ( clock_{index} A )"),
            };
            pins.iter().map(load).collect::<String>() + " + USE CLOCK"
        };
        nets.push((CLOCK.to_owned(), format!(" ( PIN {CLOCK} ){}", loads(&tree.roots))));
        for (index, Buffer { drives, .. }) in tree.buffers.iter().enumerate() {
            nets.push((
                format!("clock_{index}_y"),
                format!(" ( clock_{index} Y ){}", loads(drives)),
            ));
        }
        nets
    }

    pub(super) fn def(&self) -> String {
        let Self { hall, floor, sites, .. } = self;
        let [right, top]: [i64; 2] = floor.die_um.map(|um: f32| nm(um) + 1);
        let mut text: String = format!(
            "VERSION 5.8 ;\nDIVIDERCHAR \"/\" ;\nBUSBITCHARS \"[]\" ;\nDESIGN {} ;\nUNITS DISTANCE MICRONS 1000 ;\n\
             DIEAREA ( 0 0 ) ( {right} {top} ) ;\n",
            hall.netlist.name
        );
        for row in 0..sites.counts[1] {
            let ([x, y], turn) = (self.corner_nm([0, row]), ["N", "FS"][row % 2]);
            let (count, step) = (sites.counts[0], nm(SITE_UM[0]));
            text += &format!(
                "ROW row_{row} asap7sc7p5t {x} {y} {turn} DO {count} BY 1 STEP {step} 0 ;\n"
            );
        }
        let component = |((name, master, _, turn, is_fixed), [x, y]): (Component, [i64; 2])| {
            format!(
                "{name} {master} + {} ( {x} {y} ) {turn}",
                if is_fixed { "FIXED" } else { "PLACED" }
            )
        };
        section(&mut text, "COMPONENTS", self.components().map(component).collect());
        let port = |name: &str, net: String, is_input: bool, at: Point| {
            format!(
                "{name} + NET {net} + DIRECTION {} + LAYER M7 ( -16 0 ) ( 16 200 ) + FIXED ( {} 0 ) N",
                if is_input { "INPUT" } else { "OUTPUT" },
                nm(at[0])
            )
        };
        let ports =
            hall.terminals.iter().enumerate().filter(|(_, terminal)| terminal.owner.is_none());
        let ports = ports.map(|(bit, own)| {
            port(
                &own.name,
                format!("n{}", hall.netlist.port_nets[bit]),
                bit < hall.first_reader(),
                own.at,
            )
        });
        section(
            &mut text,
            "PINS",
            ports.chain([port(CLOCK, CLOCK.to_owned(), true, floor.clock_port(hall))]).collect(),
        );
        section(
            &mut text,
            "NETS",
            self.nets().into_iter().map(|(name, pins)| name + &pins).collect(),
        );
        text + "END DESIGN\n"
    }

    /// In the form that the picture is drawn from.
    pub(super) fn shapes(&self) -> String {
        let mut text: String =
            format!("die - 0 0 {} {}\n", nm(self.floor.die_um[0]), nm(self.floor.die_um[1]));
        for ((_, master, Rect { low, high }, _, is_fixed), _) in self.components() {
            let [left, bottom, right, top] = [low[0], low[1], high[0], high[1]].map(nm);
            let kind: &str = if is_fixed { "macro" } else { "cell" };
            writeln!(text, "{kind} {master} {left} {bottom} {right} {top}")
                .expect("a string grows");
        }
        text
    }
}

fn section(text: &mut String, name: &str, entries: Vec<String>) {
    *text += &format!("{name} {} ;\n", entries.len());
    entries.iter().for_each(|entry: &String| text.extend(["- ", entry, " ;\n"]));
    *text += &format!("END {name}\n");
}
