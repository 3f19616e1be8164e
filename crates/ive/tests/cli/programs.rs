//! `ive compile` and `ive retrieve --backend isa`, run as a user runs them.

use std::fs;

use crate::{TEXT, folder, ive, read};

const RETRIEVE: &str = "retrieve db --config tiny --record-size 100 --out out --backend isa";

#[test]
fn any_count_of_systems_returns_the_records() {
    for systems in [1, 2, 3] {
        let folder = folder();
        let run = ive(&folder, &format!("{RETRIEVE} --index 41,2 --check --systems {systems}"));
        assert!(run.stderr.contains("equals the golden model's"), "{}", run.stderr);
        assert_eq!(read(&folder, "out"), [&TEXT[4100..4200], &TEXT[200..300]].concat());
    }
}

#[test]
fn a_kept_program_runs_again_but_only_on_its_own_workload() {
    let folder = folder();
    let compile = format!("compile --config tiny --db-size {} --record-size 100", TEXT.len());
    assert_eq!(ive(&folder, &format!("{compile} --batch 2 --schedule BFS --out p")).status, 0);
    assert_eq!(ive(&folder, &format!("{RETRIEVE} --program p --index 7,8")).status, 0);
    assert_eq!(read(&folder, "out"), TEXT[700..900]);

    fs::write(folder.path().join("cut"), &read(&folder, "p")[..500]).unwrap();
    for (args, cause) in [
        ("--program p --index 7", "batch"),
        ("--program p --index 7,8 --set chip.registers=30", "registers: 36"),
        ("--program cut --index 7,8", "cut short"),
        ("--program db --index 7,8", "not a program"),
    ] {
        let run = ive(&folder, &format!("{RETRIEVE} {args}"));
        assert!(run.status == 2 && run.stderr.contains(cause), "{args}: {}", run.stderr);
    }
    assert_eq!(ive(&folder, &format!("{compile} --out db")).status, 2);
    assert_eq!(read(&folder, "db"), TEXT);
    let listing = ive(&folder, &format!("{compile} --batch 1 --listing")).stdout;
    assert!(listing.contains("ntt") && listing.contains("; program 0, ColTor"));
}

/// Each is from `ive compile --config tiny --set pir.d0=4 --db-size 1000 --record-size 100 --batch 1`.
/// Every release must run them.
#[test]
fn a_program_of_each_format_still_runs() {
    let lean = " --set chip.limbs=variable --set pir.limbs=3 --set pir.rgsw.length=2";
    let samples: [(&[u8], &str); 4] = [
        (include_bytes!("../data/format-1.ivep"), ""),
        (include_bytes!("../data/format-2.ivep"), ""),
        (include_bytes!("../data/format-3.ivep"), lean),
        (include_bytes!("../data/format-4.ivep"), " --scheme stateless"),
    ];
    for (version, (sample, settings)) in (1..).zip(samples) {
        assert_eq!(sample[8], version);
        let folder = folder();
        fs::write(folder.path().join("db"), &TEXT[..1000]).unwrap();
        fs::write(folder.path().join("p"), sample).unwrap();
        let run = ive(
            &folder,
            &format!("{RETRIEVE} --set pir.d0=4 --program p --index 9 --check{settings}"),
        );
        assert_eq!(run.status, 0, "{}", run.stderr);
        assert_eq!(read(&folder, "out"), TEXT[900..1000]);
    }
}
