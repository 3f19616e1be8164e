//! The modular adder, subtractor and reducer, proved for all inputs by Yosys and CaDiCaL.

use std::fs;
use std::ops::Range;
use std::process::Command;

use gen_rtl::Unit;
use ive_config::PRIMES;

use crate::config;

/// The solver's verdict on a case where `holds` of `formal/<name>.v` is low in cycle `latency`.
fn search(name: &str, verilog: &str, latency: usize, prime: usize, q: u32) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("unit.v"), verilog).unwrap();
    let claim = format!("{}/formal/{name}.v", env!("CARGO_MANIFEST_DIR"));
    fs::copy(claim, folder.path().join("claim.v")).unwrap();
    // Yosys's own solver takes far longer on the reducer, so it is stopped once the problem is written.
    let script = format!(
        "read_verilog unit.v claim.v; chparam -set PRIME {prime} -set Q {q} {name}; \
         prep -flatten -top {name}; opt -full; techmap; opt; \
         sat -seq {} -prove-skip {latency} -prove holds 1 -dump_cnf claim.cnf -timeout 1",
        latency + 1
    );
    let run = |tool: &str, arguments: &[&str]| {
        let output = Command::new(tool).current_dir(&folder).args(arguments).output();
        let output = output.unwrap_or_else(|_| panic!("no {tool}; run scripts/install-tools.sh"));
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned()
    };
    run("yosys", &["-q", "-p", &script]) + &run("cadical", &["-q", "-n", "claim.cnf"])
}

fn prove(name: &str, module: &str, latency: usize, primes: Range<usize>) {
    let files = gen_rtl::generate(&config("paper", &[]), &[Unit::SysNttu]).files();
    let verilog = &files[&format!("{module}.v")];
    for (prime, q) in primes.map(|prime| (prime, PRIMES[prime])) {
        assert_eq!(search(name, verilog, latency, prime, q), "s UNSATISFIABLE\n", "prime {prime}");
    }
    assert_eq!(search(name, verilog, latency, 0, PRIMES[1]), "s SATISFIABLE\n", "a false claim");
}

#[test]
fn the_adder() {
    prove("add", "ive_mod_add", 0, 0..PRIMES.len());
}

#[test]
fn the_subtractor() {
    prove("sub", "ive_mod_sub", 0, 0..PRIMES.len());
}

#[test]
fn the_reducer_with_the_first_prime() {
    prove("reduce", "ive_reduce", 2, 0..1);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_the_reducer_with_the_others() {
    prove("reduce", "ive_reduce", 2, 1..PRIMES.len());
}
