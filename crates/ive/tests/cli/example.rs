//! The worked example, run as its page says, and then with a wrong vector.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::manual::follow;

/// Whether it succeeded, and what it printed.
pub(crate) fn run(folder: &Path, program: &str, arguments: &str) -> (bool, String) {
    let output =
        Command::new(program).current_dir(folder).args(arguments.split_whitespace()).output();
    let output = output.unwrap_or_else(|_| panic!("no {program}; run scripts/install-tools.sh"));
    (
        output.status.success(),
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
    )
}

#[test]
fn the_sysnttu_works_in_a_users_own_design() {
    let (scratch, log) = follow("docs/use-a-unit.md");
    assert!(!log.to_lowercase().contains("warning"), "{log}");

    let folder = &scratch.path().join("my-design");
    let mut vectors = fs::read(folder.join("vectors.hex")).unwrap();
    let last_digit = vectors.len() - 2;
    vectors[last_digit] = if vectors[last_digit] == b'0' { b'1' } else { b'0' };
    fs::write(folder.join("vectors.hex"), vectors).unwrap();
    let (succeeded, log) = run(folder, "vvp", "simulation");
    assert!(!succeeded && log.contains("beat 127 is"), "{log}");
}

/// The default's 32 cores do not fit 16 lanes, but a unit has no cores.
#[test]
fn a_units_commands_take_fewer_lanes_alone() {
    let folder = crate::folder();
    crate::exchange::succeed(&folder, "vectors --set chip.lanes=16 --count 1 --out vectors.hex");
    for (command, next_fault) in [("synth", "no module `absent`"), ("pnr --orfs absent", "--orfs")]
    {
        let cause = |unit| {
            let flags = format!("--unit {unit} --module absent --set chip.lanes=16");
            crate::ive(&folder, &format!("{command} {flags}")).stderr
        };
        assert!(cause("autou").contains(next_fault), "{}", cause("autou"));
        assert!(cause("noc").contains("chip.cores"), "{}", cause("noc"));
    }
}
