//! The harness on scraps of Verilog.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use ive_hdl::{Port, PortDirection};
use ive_testbenches::harness::{BuildOptions, Design, Model, Simulation, VcdRequest};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

const SCRAP: &str = "
module scrap(input clock, input [4:0] a__b, input [83:0] wide, input [39:0] switch,
             output [4:0] inverted, output reg [83:0] delayed, output reg [39:0] total);
  wire [335:0] _copies_ = {4{wide}};
  assign inverted = ~a__b;
  always @(posedge clock) delayed <= wide;
  always @(posedge clock) total <= total + switch;
endmodule
";

fn scrap(verilog: &str) -> Design {
    let port = |name: &str, direction, bits| Port { name: name.to_owned(), direction, bits };
    Design {
        block: None,
        instrument: None,
        top: "scrap".to_owned(),
        ports: vec![
            port("clock", PortDirection::Input, 1),
            port("a__b", PortDirection::Input, 5),
            port("wide", PortDirection::Input, 84),
            port("switch", PortDirection::Input, 40),
            port("inverted", PortDirection::Output, 5),
            port("delayed", PortDirection::Output, 84),
            port("total", PortDirection::Output, 40),
        ],
        sources: [("scrap.v".to_owned(), verilog.to_owned())].into(),
        shared: BTreeSet::new(),
    }
}

fn model() -> Model {
    Model::build(&scrap(SCRAP), &BuildOptions::default()).unwrap()
}

fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).unwrap();
    entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect()
}

#[test]
fn ports_of_every_width_carry_their_bits() {
    let mut sim = Simulation::power_on(&model(), 1);
    let [narrow, wide, step] = ["a__b", "wide", "switch"].map(|name| sim.input(name).unwrap());
    let [inverted, delayed, total] =
        ["inverted", "delayed", "total"].map(|name| sim.output(name).unwrap());
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for width in [1, 3, 7, 12, 21, 28] {
        let before = sim.get(total);
        let (value, words): (u128, Vec<u32>) =
            (random.random(), (0..84 / width).map(|_| random.random()).collect());
        sim.set(narrow, value);
        sim.set(step, value);
        sim.set_lanes(wide, width, &words);
        sim.settle();
        assert_eq!((sim.get(inverted), sim.get(total)), (!value & 31, before));
        sim.tick();
        let cut: Vec<u32> = words.iter().map(|word| word % (1 << width)).collect();
        let joined = cut.iter().rfold(0, |high, &word| high << width | u128::from(word));
        assert_eq!((sim.lanes(delayed, width), sim.get(delayed)), (cut, joined));
        assert_eq!(sim.get(total), before.wrapping_add(value) % (1 << 40));
    }
    assert_eq!(sim.cycle(), 6);
}

#[test]
fn power_on_state_follows_the_seed_on_every_thread() {
    let model = model();
    let states = || -> Vec<u128> {
        let state = |seed| {
            let sim = Simulation::power_on(&model, seed);
            sim.get(sim.output("delayed").unwrap())
        };
        (0..200).map(state).collect()
    };
    let alone = states();
    assert_eq!(alone.iter().collect::<BTreeSet<_>>().len(), alone.len());
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_eq!(states(), alone));
        }
    });
}

#[test]
fn the_cache_builds_each_content_once_and_survives_an_interrupted_build() {
    let root = tempfile::tempdir().unwrap();
    let options = BuildOptions { trace: false, cache: root.path().join("módels $with 'spaces'") };
    let models = || -> Vec<String> {
        names_in(&options.cache).into_iter().filter(|name| name.ends_with(".so")).collect()
    };
    std::thread::scope(|scope| {
        for _ in 0..3 {
            scope.spawn(|| Model::build(&scrap(SCRAP), &options).unwrap());
        }
    });
    let [name] = models().try_into().unwrap();
    let path = options.cache.join(&name);
    let built = || path.metadata().unwrap().modified().unwrap();
    let first = built();
    Model::build(&scrap(SCRAP), &options).unwrap();
    assert_eq!(built(), first);

    // What a killed build leaves: a lock file, a work folder with half a model, and no entry.
    let abandoned = path.with_extension("build-killed");
    fs::remove_file(&path).unwrap();
    fs::create_dir(&abandoned).unwrap();
    fs::write(abandoned.join("model.so"), "half").unwrap();
    Model::build(&scrap(SCRAP), &options).unwrap();
    assert!(path.exists() && !abandoned.exists());

    let changed = Model::build(&scrap(&SCRAP.replace("~a__b", "a__b")), &options).unwrap();
    let mut sim = Simulation::power_on(&changed, 0);
    sim.set(sim.input("a__b").unwrap(), 9);
    sim.settle();
    assert_eq!((sim.get(sim.output("inverted").unwrap()), models().len()), (9, 2));
}

#[test]
fn a_vcd_has_the_values_at_one_gigahertz() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a wave.vcd");
    let request = VcdRequest { path: path.clone(), cycles: 1..3 };
    assert!(Simulation::power_on(&model(), 0).record_vcd(&request).is_err());

    let options = BuildOptions { trace: true, ..BuildOptions::default() };
    let mut sim = Simulation::power_on(&Model::build(&scrap(SCRAP), &options).unwrap(), 0);
    sim.record_vcd(&request).unwrap();
    for value in [0, 0, 0b10110, 0] {
        sim.set(sim.input("a__b").unwrap(), value);
        sim.tick();
    }
    assert!(!path.exists());
    sim.finish().unwrap();
    let text = fs::read_to_string(&path).unwrap();
    assert!(text.contains("$timescale 1ps $end") && text.contains(" inverted [4:0] $end"));
    assert!(text.contains(" _copies_ [335:0] $end"));
    let times: Vec<&str> = text.lines().filter(|line| line.starts_with('#')).collect();
    assert_eq!(times, ["#1000", "#1500", "#2000", "#2500"]);
    let last_cycle = text.split_once("#2000\n").unwrap().1.split_once("#2500\n").unwrap().0;
    assert!(last_cycle.contains("b10110 ") && last_cycle.contains("b01001 "), "{text}");
    assert_eq!(names_in(folder.path()), ["a wave.vcd"]);
}

#[test]
fn a_bad_design_is_refused_with_its_cause() {
    let refusal = |change: fn(&mut Design)| {
        let mut design = scrap(SCRAP);
        change(&mut design);
        Model::build(&design, &BuildOptions::default()).unwrap_err().to_string()
    };
    assert_eq!(
        refusal(|design| design.ports[2].bits = 840),
        "scrap: `wide` is listed as an input of 840 bits but is an input of 84 bits"
    );
    assert_eq!(refusal(|design| design.ports.truncate(6)), "scrap: the port list lacks `total`");
    assert!(refusal(|design| *design = scrap("module scrap(")).contains("scrap.v:1"));
    let escaping = |design: &mut Design| drop(design.sources.insert("../up.v".into(), "".into()));
    assert!(refusal(escaping).contains("`../up.v`"));
}
