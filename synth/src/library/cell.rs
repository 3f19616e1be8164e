//! One library cell, in picoseconds, femtofarads and femtojoules.

use std::collections::BTreeSet;

use super::syntax::{Group, evaluate};
use super::table::Table;

/// A value for a rising edge and one for a falling edge.
pub(crate) type Edges<T> = [T; 2];

/// What a cell does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Logic,
    /// Its output takes the function of its input at the clock's edge.
    FlipFlop,
    /// Its output is the clock, in the pulses after a cycle in which either input is high.
    ClockGate,
    /// Its inputs are `banksel`, `read`, `write`, the address, `sdel` and the data, in that order.
    Sram {
        address_bits: usize,
    },
}

/// A cell. Its pins are numbered inputs first, then outputs; the clock has no number.
#[derive(Clone, Debug)]
pub(crate) struct Cell {
    pub(crate) name: String,
    pub(crate) kind: Kind,
    pub(crate) area_um2: f64,
    pub(crate) leakage_w: f64,
    pub(crate) inputs: Vec<Input>,
    pub(crate) outputs: Vec<Output>,
    pub(crate) clock: Option<Input>,
    /// What the clock's cycle costs an SRAM with `write` low, and one with it high.
    pub(crate) access_fj: [f32; 2],
}

#[derive(Clone, Debug)]
pub(crate) struct Input {
    pub(crate) name: String,
    pub(crate) load_ff: Edges<f32>,
    /// By data slew and clock slew. Zero for logic.
    pub(crate) setup_ps: Edges<Table>,
    /// Energy inside the cell for one toggle of this pin, by slew.
    pub(crate) toggle_fj: Table,
}

#[derive(Clone, Debug)]
pub(crate) struct Output {
    pub(crate) name: String,
    /// Bit i is the value when the inputs spell i, with input 0 lowest.
    pub(crate) truth: u64,
    pub(crate) arcs: Vec<Arc>,
    /// Energy inside the cell for one toggle, by input slew and load.
    pub(crate) toggle_fj: Table,
}

/// From one edge of a pin to one edge of an output, at its worst over the other pins' states.
#[derive(Clone, Debug)]
pub(crate) struct Arc {
    /// An input or an earlier output. It is `None` for the clock.
    pub(crate) from: Option<usize>,
    pub(crate) from_edge: usize,
    pub(crate) edge: usize,
    pub(crate) delay_ps: Table,
    pub(crate) slew_ps: Table,
}

/// What a file's units are in ours.
#[derive(Clone, Copy)]
pub(super) struct Units {
    ps: f32,
    ff: f32,
    leakage_w: f64,
}

impl Units {
    pub(super) fn of(library: &Group) -> Option<Self> {
        let scale = |key: &str, units: [&str; 2]| -> Option<f32> {
            let unit: String = library.get(key)?.replace(' ', "");
            units.iter().position(|known: &&str| *known == unit).map(|at| [1.0, 1000.0][at])
        };
        Some(Self {
            ps: scale("time_unit", ["1ps", "1ns"])?,
            ff: scale("capacitive_load_unit", ["1,ff", "1,pf"])?,
            leakage_w: f64::from(scale("leakage_power_unit", ["1pW", "1nW"])?) * 1e-12,
        })
    }

    /// The table `kind` of `group`, with its second axis and its values scaled.
    fn table(self, group: &Group, kind: &'static str, scales: [f32; 2]) -> Option<Table> {
        let table: &Group = group.all(kind).next()?;
        let list = |key: &str, scale: f32| -> Vec<f32> {
            table.numbers(key).into_iter().map(|number: f32| number * scale).collect()
        };
        Table::new(
            &list("index_1", self.ps),
            &list("index_2", scales[0]),
            &list("values", scales[1]),
        )
    }

    /// The energy of a toggle: the sum over the rails of the mean over edges and conditions.
    fn energy<'a>(self, groups: impl Iterator<Item = &'a Group<'a>> + Clone) -> Table {
        let rails: BTreeSet<Option<&str>> =
            groups.clone().map(|g| g.get("related_pg_pin")).collect();
        let weight: f32 = self.ff * rails.len() as f32 / (2 * groups.clone().count()) as f32;
        groups
            .flat_map(|g| ["rise_power", "fall_power"].map(|k| self.table(g, k, [self.ff, weight])))
            .flatten()
            .fold(Table::ZERO, |sum: Table, table: Table| sum.merge(&table, |a, b| a + b))
    }
}

/// A pin's name, its own group, and the group with its tables: the bus's, if it is in one.
type Pin<'a> = (&'a str, &'a Group<'a>, &'a Group<'a>);

impl Cell {
    /// `None` if the group is not a cell as ASAP7's NLDM files describe one.
    pub(super) fn new(cell: &Group, units: Units) -> Option<Self> {
        let mut pins: Vec<Pin> = cell.all("pin").map(|pin: &Group| (pin.name, pin, pin)).collect();
        pins.extend(cell.all("bus").flat_map(|bus| bus.all("pin").map(move |p| (p.name, p, bus))));
        let address_bits: usize = pins.iter().filter(|pin| pin.0.starts_with("ADDRESS[")).count();
        let next_state: Option<&str> = cell.all("ff").next().and_then(|ff| ff.get("next_state"));
        let kind: Kind = match (address_bits, next_state) {
            (0, None) if cell.get("clock_gating_integrated_cell").is_some() => Kind::ClockGate,
            (0, None) => Kind::Logic,
            (0, Some(_)) => Kind::FlipFlop,
            _ => Kind::Sram { address_bits },
        };
        pins.sort_by_key(|&(name, ..): &Pin| {
            let (bus, bit): (&str, Option<usize>) = split_bit(name);
            (bit.is_some(), bus, bit)
        });
        let facing = |direction: &str, is_clock: bool| -> Vec<Pin> {
            let fits = |(_, pin, tables): &Pin| -> bool {
                tables.get("direction") == Some(direction) && pin.get("clock").is_some() == is_clock
            };
            pins.iter().copied().filter(fits).collect()
        };
        let (inputs, outputs): (Vec<Pin>, Vec<Pin>) =
            (facing("input", false), facing("output", false));
        let names: Vec<&str> = inputs.iter().chain(&outputs).map(|pin: &Pin| pin.0).collect();
        let output = |&(name, pin, tables): &Pin| -> Option<Output> {
            let truth: u64 = match kind {
                Kind::Sram { .. } | Kind::ClockGate => 0,
                _ => truth_table(next_state.or(pin.get("function"))?, &names[..inputs.len()])?,
            };
            let toggle_fj: Table = units.energy(tables.all("internal_power"));
            let arcs: Vec<Arc> = arcs(tables, &names, units)?;
            Some(Output { name: name.to_owned(), truth, arcs, toggle_fj })
        };
        let clock: Option<Pin> = facing("input", true).pop();
        let access = |when: &str| -> f32 {
            let groups = clock.iter().flat_map(|pin: &Pin| pin.1.all("internal_power"));
            2.0 * units.energy(groups.filter(|group| group.get("when") == Some(when))).at(0.0, 0.0)
        };
        // Of a flip-flop's four states, it rests in the two in which its output follows its input.
        let is_at_rest = |group: &&Group| -> bool {
            let Some((next, when)) = next_state.zip(group.get("when")) else { return true };
            [false, true].into_iter().any(|d: bool| {
                let q: Option<bool> = evaluate(next, &|_| Some(d));
                evaluate(when, &|pin: &str| if pin == names[0] { Some(d) } else { q }) == Some(true)
            })
        };
        let clock_input = |pin: Pin| -> Option<Input> {
            let toggle_fj: Table = units.energy(pin.2.all("internal_power").filter(is_at_rest));
            Some(Input { toggle_fj, ..input(&pin, units)? })
        };
        let leakage = cell.all("leakage_power").filter(|group| group.get("when").is_none());
        Some(Self {
            name: cell.name.to_owned(),
            kind,
            area_um2: cell.get("area")?.parse().ok()?,
            leakage_w: f64::from(leakage.flat_map(|group| group.numbers("value")).sum::<f32>())
                * units.leakage_w,
            inputs: inputs.iter().map(|pin: &Pin| input(pin, units)).collect::<Option<_>>()?,
            outputs: outputs.iter().map(output).collect::<Option<_>>()?,
            clock: clock.and_then(clock_input),
            access_fj: ["!write", "write"].map(access),
        })
    }

    /// The names of the pins, in their order.
    pub(crate) fn pin_names(&self) -> impl Iterator<Item = &str> {
        let inputs = self.inputs.iter().map(|pin: &Input| pin.name.as_str());
        inputs.chain(self.outputs.iter().map(|pin: &Output| pin.name.as_str()))
    }

    /// The function of each output.
    pub(crate) fn truths(&self) -> Vec<u64> {
        self.outputs.iter().map(|output: &Output| output.truth).collect()
    }
}

impl Input {
    /// Its load with the wire that layout is expected to give it.
    pub(crate) fn wired_load_ff(&self) -> Edges<f32> {
        self.load_ff.map(|load_ff: f32| load_ff + super::WIRE_FF_PER_PIN)
    }
}

impl Output {
    /// The mean delay over the arcs from inputs and the clock.
    pub(crate) fn typical_delay_ps(&self, inputs: usize, slew_ps: f32, load_ff: f32) -> f32 {
        let arcs = self.arcs.iter().filter(|arc: &&Arc| arc.from.is_none_or(|pin| pin < inputs));
        let count: usize = arcs.clone().count().max(1);
        arcs.map(|arc: &Arc| arc.delay_ps.at(slew_ps, load_ff)).sum::<f32>() / count as f32
    }

    pub(crate) fn worst_slew_ps(&self, slew_ps: f32, load_ff: f32) -> f32 {
        self.arcs.iter().map(|arc: &Arc| arc.slew_ps.at(slew_ps, load_ff)).fold(0.0, f32::max)
    }
}

/// `bus[3]` as its two parts.
pub(crate) fn split_bit(name: &str) -> (&str, Option<usize>) {
    match name.strip_suffix(']').and_then(|name: &str| name.split_once('[')) {
        Some((bus, bit)) => (bus, bit.parse().ok()),
        None => (name, None),
    }
}

fn truth_table(function: &str, inputs: &[&str]) -> Option<u64> {
    (inputs.len() <= super::MAX_INPUTS).then_some(())?;
    (0..1usize << inputs.len()).try_fold(0, |truth: u64, row: usize| {
        let pin = |name: &str| Some(row >> inputs.iter().position(|pin| *pin == name)? & 1 == 1);
        Some(truth | u64::from(evaluate(function, &pin)?) << row)
    })
}

fn input(&(name, pin, tables): &Pin, units: Units) -> Option<Input> {
    let load = |key: &str| -> Option<f32> { Some(pin.numbers(key).first()? * units.ff) };
    let setup = |kind: &'static str| -> Table {
        let checks = tables.all("timing").filter(|t| t.get("timing_type") == Some("setup_rising"));
        let mut found = checks.filter_map(|check| units.table(check, kind, [units.ps; 2]));
        found.next().unwrap_or(Table::ZERO)
    };
    Some(Input {
        name: name.to_owned(),
        load_ff: [load("rise_capacitance")?, load("fall_capacitance")?],
        setup_ps: ["rise_constraint", "fall_constraint"].map(setup),
        toggle_fj: units.energy(tables.all("internal_power")),
    })
}

fn arcs(output: &Group, pins: &[&str], units: Units) -> Option<Vec<Arc>> {
    let mut arcs: Vec<Arc> = Vec::new();
    for timing in output.all("timing") {
        let related: &str = timing.get("related_pin")?;
        let from: Option<usize> = pins.iter().position(|pin: &&str| *pin == related);
        let kinds: Edges<[&str; 2]> =
            [["cell_rise", "rise_transition"], ["cell_fall", "fall_transition"]];
        for (edge, kinds) in kinds.into_iter().enumerate() {
            let tables = kinds.map(|kind: &str| units.table(timing, kind, [units.ff, units.ps]));
            let [Some(delay_ps), Some(slew_ps)] = tables else { continue };
            let from_edges: &[usize] = match timing.get("timing_sense") {
                _ if from.is_none() => &[0],
                Some("positive_unate") => &[edge],
                Some("negative_unate") => &[1 - edge],
                _ => &[0, 1],
            };
            for &from_edge in from_edges {
                let key: (Option<usize>, usize, usize) = (from, from_edge, edge);
                if let Some(arc) = arcs.iter_mut().find(|a| (a.from, a.from_edge, a.edge) == key) {
                    arc.delay_ps = arc.delay_ps.merge(&delay_ps, f32::max);
                    arc.slew_ps = arc.slew_ps.merge(&slew_ps, f32::max);
                } else {
                    let (delay_ps, slew_ps): (Table, Table) = (delay_ps.clone(), slew_ps.clone());
                    arcs.push(Arc { from, from_edge, edge, delay_ps, slew_ps });
                }
            }
        }
    }
    Some(arcs)
}
