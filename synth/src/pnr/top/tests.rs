//! Our own steps on a whole core of 8 lanes, with made-up outlines and no OpenROAD.

use std::collections::{BTreeMap, BTreeSet};
use std::io::Write;

use gen_rtl::Unit;
use ive_hdl::Module;

use super::check::Fingerprint;
use super::clock::Load;
use super::geometry::{Rect, distance_um};
use super::outline::{Outline, Pin};
use super::sites::width;
use super::{Placed, energy, sizes};
use crate::netlist::Sink;
use crate::{Design, Flow, Pdk, Stage};

/// A block with its pins up its left edge, each of which takes a fifth of a cycle.
fn outline(module: &Module, size_um: [f32; 2]) -> Outline {
    let mut pins = Vec::new();
    for line in module
        .verilog
        .lines()
        .take_while(|line| *line != ");")
        .filter(|line| line.contains(" wire "))
    {
        let name = line.trim_end_matches(',').rsplit(' ').next().unwrap();
        let top = line.split(['[', ':']).nth(1).map_or(0, |top| top.parse::<usize>().unwrap());
        pins.extend((0..=top).map(|bit| Pin {
            name: if top == 0 { name.to_owned() } else { format!("{name}[{bit}]") },
            is_input: line.trim_start().starts_with("input"),
            at: [0.0, size_um[1] * (bit as f32 + 0.5) / (top + 1) as f32],
            load_ff: 1.0,
            late_ps: 200.0,
            early_ps: 30.0,
        }));
    }
    Outline { name: module.name.clone(), size_um, area_um2: 0.0, latency_ps: 100.0, pins }
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_a_placed_core_is_legal_clocked_buffered_and_computes_the_same() {
    let Some(folder) = Pdk::default_folder() else {
        return writeln!(
            std::io::stderr().lock(),
            "skipped, since ASAP7_DIR is not set: a core's top level"
        )
        .unwrap();
    };
    let (pdk, cache) = (Pdk::open(&folder, None).unwrap(), tempfile::tempdir().unwrap());
    let flow = Flow::new(&pdk, cache.path()).unwrap();
    let config =
        ive_config::Config::load("lean-routed", &["chip.lanes=8", "chip.cores=4"]).unwrap();
    let core = Design::new(&config, Unit::Core);
    // The slices are tall enough for controls to need copies.
    let outlines = [
        ("register_slice", [150.0, 1500.0]),
        ("sysnttu", [160.0, 190.0]),
        ("icrtu", [80.0, 80.0]),
        ("ewu", [110.0, 110.0]),
        ("autou", [150.0, 70.0]),
    ]
    .map(|(name, size_um)| outline(core.module(name).unwrap().modules.last().unwrap(), size_um));
    let hall = flow.hall(&core, &outlines).unwrap();
    let before = Fingerprint::of(&hall).unwrap();
    let placed = Placed::new(hall, Stage::Cts).unwrap();
    let Placed { hall, floor, sites, tree } = &placed;

    let gates = (0..hall.places.len()).filter(|&gate| !hall.is_macro(gate));
    let cells = gates.map(|gate| (hall.cell(gate), hall.places[gate]));
    let blocks: Vec<Rect> = floor
        .stands
        .iter()
        .map(|stand| stand.rect)
        .chain(floor.macros.iter().map(|own| own.1))
        .collect();
    let mut taken = BTreeSet::new();
    for (cell, at) in cells.chain(tree.buffers.iter().map(|buffer| (buffer.cell, buffer.at))) {
        let width = width(&flow.library[cell]);
        let [site, row] = sites.first_site(at, width);
        assert!((site..site + width).all(|site| taken.insert((site, row))), "two cells at {at:?}");
        assert!(
            distance_um(floor.indoors(at), at) < 1.0
                && !blocks.iter().any(|block| block.contains(at)),
            "{at:?}"
        );
    }

    let (mut pending, mut clocked) = (tree.roots.clone(), BTreeMap::new());
    while let Some(pin) = pending.pop() {
        match pin.load {
            Load::Buffer(buffer) => pending.extend(&tree.buffers[buffer].drives),
            Load::Gate(gate) => *clocked.entry(gate).or_insert(0) += 1,
            Load::Block(block) => *clocked.entry(hall.places.len() + block).or_insert(0) += 1,
        }
    }
    let names: Vec<&String> =
        hall.netlist.gates.iter().filter_map(|gate| gate.name.as_ref()).collect();
    assert!(
        clocked.len() == names.len() + hall.blocks.len()
            && clocked.values().all(|&times| times == 1)
    );
    assert!(names.iter().any(|name| name.contains(super::copies::COPY)));

    // No buffer can stand on a unit, so a wire that crosses one goes further without.
    let units = floor.stands.iter().map(|stand| stand.rect);
    let units: Vec<Rect> = units.filter(|rect| floor.rooms[0].contains(rect.centre())).collect();
    let [mut clear_ps, mut crossing_ps] = [0.0f32; 2];
    for ((wire, source), sinks) in sizes::wires(hall).iter().zip(hall.sources()).zip(hall.sinks()) {
        let (Some(wire), Some(source)) = (wire, source) else { continue };
        let ends = sinks.iter().map(|&sink| hall.reader(sink).0).chain([hall.source_at(source)]);
        let span = Rect::around(ends);
        let crosses = units.iter().any(|unit| unit.contains(span.nearest(unit.centre())));
        let slowest_ps = if crosses { &mut crossing_ps } else { &mut clear_ps };
        *slowest_ps = wire.delays_ps.iter().copied().fold(*slowest_ps, f32::max);
    }
    assert!((10.0..100.0).contains(&clear_ps) && crossing_ps < 150.0, "{clear_ps} {crossing_ps}");
    // A transform's rows cross the core twice, and digits stay in their lanes.
    let beat_pj = energy::measure(hall).beat_pj;
    assert!(
        beat_pj["ntt"] > beat_pj["icrtu"] && beat_pj.values().all(|&pj| pj > 0.0),
        "{beat_pj:?}"
    );
    let def = placed.def();
    assert_eq!(
        def.matches(" + PLACED (").count(),
        hall.places.len() - floor.macros.len() + tree.buffers.len()
    );

    before.compare(hall).unwrap();
    let (mut wrong, bit) = (hall.clone(), hall.terminals.len() - 1);
    // The last terminal reads, and the first drives.
    wrong.netlist.connect(Sink::Port { bit }, hall.netlist.port_nets[0]);
    assert!(before.compare(&wrong).unwrap_err().to_string().contains("has changed input"));
}
