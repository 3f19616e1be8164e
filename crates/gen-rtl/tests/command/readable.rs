//! The Verilog reads as a person's would: ports have comments, and constants have names.

use std::sync::LazyLock;

use gen_rtl::{Primes, Rtl, Unit, generate, generate_for};
use ive_config::Config;

/// Small designs that between them have every kind of module.
static DESIGNS: LazyLock<Vec<Rtl>> = LazyLock::new(|| {
    let tiny = |settings: &[&str]| Config::load("tiny", settings).unwrap();
    let small = |preset| Config::load(preset, &["chip.lanes=8", "chip.cores=4"]).unwrap();
    let baselines = tiny(&["chip.array=separate", "chip.reducer=generic", "chip.multiplier=plain"]);
    let other = |moduli: &[u64]| {
        let primes = Primes::with_roots(64, moduli, &[]).unwrap();
        generate_for(&tiny(&[]), &[Unit::SysNttu, Unit::Ewu], &primes).unwrap()
    };
    vec![
        generate(&tiny(&[]), Unit::ALL),
        generate(&small("lean"), Unit::ALL),
        generate(&small("lean-routed"), &[Unit::Chip]),
        generate(&baselines, &[Unit::SysNttu]),
        other(&[8_380_417]),
        other(&[12_289, 268_432_897]),
    ]
});

/// The ports of a module that have no comment above them, or only one on how their bits are packed.
///
/// The signals of an AXI bus have the standard's names, so one comment serves the whole bus.
fn bare_ports(verilog: &str) -> Vec<&str> {
    let ports = verilog.split_once(" (\n  ").unwrap().1.split_once("\n);").unwrap().0;
    let (mut bare, mut comment, mut bus) = (Vec::new(), None, "");
    for line in ports.lines().map(str::trim) {
        if let Some(text) = line.strip_prefix("// ") {
            comment.get_or_insert(text);
            continue;
        }
        let name = line.trim_end_matches(',').rsplit(' ').next().unwrap();
        let stem = name.rsplit_once('_').map_or(name, |(stem, _)| stem);
        let is_said = comment.take().is_some_and(|text| {
            let text = text.trim_start_matches(char::is_numeric);
            ![" lanes of", "Fields:", "Values:"].iter().any(|packing| text.starts_with(packing))
        });
        let is_in_bus = stem == bus && stem.contains("axi");
        if !is_said && !is_in_bus {
            bare.push(name);
        }
        bus = stem;
    }
    bare
}

#[test]
fn every_port_has_a_comment() {
    for module in DESIGNS.iter().flat_map(|rtl| &rtl.modules) {
        assert_eq!(bare_ports(&module.verilog), [""; 0], "in {}", module.name);
    }
    let config = Config::load("tiny", &[] as &[&str]).unwrap();
    let uncommented = gen_rtl::generate_bare(&config, &[Unit::AutoU]);
    assert_eq!(bare_ports(&uncommented.modules.last().unwrap().verilog).len(), 8);
}

#[test]
fn a_prime_is_spelt_only_where_it_gets_its_name() {
    for rtl in DESIGNS.iter() {
        for q in rtl.primes.moduli() {
            let literal = format!("'h{q:x}");
            let lines = rtl.modules.iter().flat_map(|module| module.verilog.lines());
            let is_q = |line: &&str| {
                let mut rests = line.split(&literal).skip(1);
                rests.any(|rest| !rest.starts_with(|c: char| c.is_ascii_hexdigit()))
            };
            let lines: Vec<&str> = lines.filter(is_q).collect();
            let is_named =
                |line: &&str| line.starts_with("  localparam ") && line.contains(" PRIMES_");
            assert!(!lines.is_empty() && lines.iter().all(is_named), "{q}: {lines:#?}");
        }
    }
}

#[test]
fn a_header_says_once_what_its_module_does() {
    let header = |name: &str| {
        let module = DESIGNS[0].modules.iter().find(|module| module.name == name).unwrap();
        module.verilog.split_once(ive_hdl::GENERATED_MARK).unwrap().0
    };
    assert_eq!(header("ive_mod_add"), "// y = a + b mod q, for a and b below q.\n");
    // What the Rust says beyond that is kept.
    assert_eq!(header("ive_autou").to_lowercase().matches("automorphism unit").count(), 1);
    assert!(header("ive_autou").contains("// A polynomial is E consecutive beats"));
}
