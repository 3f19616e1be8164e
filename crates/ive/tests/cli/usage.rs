//! What holds for every subcommand: limits, help and completions.

use crate::{folder, ive};

/// Runs `ive` with little address space and a minute of processor time.
#[cfg(target_os = "linux")]
fn capped(folder: &tempfile::TempDir, megabytes: u32, args: &str) -> std::process::Output {
    let mut shell = std::process::Command::new("sh");
    shell.args([
        "-c",
        &format!("ulimit -v {}; ulimit -t 60; exec \"$@\"", megabytes << 10),
        "sh",
        env!("CARGO_BIN_EXE_ive"),
    ]);
    shell.args(args.split(' ')).env("RAYON_NUM_THREADS", "2").current_dir(folder).output().unwrap()
}

#[cfg(target_os = "linux")]
#[test]
fn work_past_a_limit_is_refused_under_a_cap() {
    let folder = folder();
    std::fs::File::create(folder.path().join("sparse")).unwrap().set_len(4 << 40).unwrap();
    std::fs::File::create(folder.path().join("gigabyte")).unwrap().set_len(1 << 30).unwrap();
    let many = vec!["1"; 101].join(",");
    for (args, cause) in [
        ("sim --db-size 2000TB", "limit of 1024 TB"),
        ("sim --db-size 8GB --record-size 2GB", "limit of 1 GB"),
        ("sim --db-size 1GB --batch 65537", "1 to 65536"),
        ("sim --db-size 1GB --systems 1025", "1 to 1024"),
        ("sim --db-size 1000TB --systems 1024 --scheme kspir", "fits in neither"),
        ("sim --db-size 100GB --set lpddr.gb_per_s=16", "limit is 10 s"),
        ("compile --db-size 1GB --batch 65536 --json", "limit is 1 GB"),
        ("compile --db-size 1000TB --systems 1024 --scheme simple --json", "limit is 1 GB"),
        ("compile --db-size 1000TB --config tiny --json", "too large"),
        (&format!("sweep --db-size 1MB --vary batch={many} --vary batch={many}"), "10000 points"),
        ("retrieve gigabyte --record-size 16KB --index 0 --out o", "GB of memory"),
        ("retrieve gigabyte --record-size 16KB --index 0 --out o --scheme simple", "GB of memory"),
        (
            "retrieve db --record-size 9 --index 0 --out o --backend isa --config tiny --program sparse",
            "not a program",
        ),
        ("retrieve db --record-size 9 --index 0 --out o --threads 5000", "1..=1024"),
        ("prepare sparse --record-size 8193 --out o --params p", "its disk has"),
        ("sim --db-size 1MB --config sparse", "over 1 MiB"),
        ("report --only cpu --out r", "needs 1.3 GB"),
        ("vectors --count 5000 --out o", "1..=4096"),
    ] {
        let output = capped(&folder, 1024, args);
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(2) && message.contains(cause), "{args}: {message}");
    }
}

#[cfg(target_os = "linux")]
#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_the_reports_cpu_baseline_shrinks_to_fit() {
    let folder = folder();
    let output = capped(&folder, 1536, "report --only cpu --out r");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let page = String::from_utf8(crate::read(&folder, "r/report.html")).unwrap();
    assert!(
        page.contains("64 MB") && page.contains("<td>measured") && page.contains("The chip over")
    );
}

#[test]
fn every_subcommand_has_an_example_and_a_completion() {
    let folder = folder();
    let (help, script) = (ive(&folder, "--help").stdout, ive(&folder, "completions bash").stdout);
    let lines = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names: Vec<_> = lines.map_while(|line| line.split_whitespace().next()).collect();
    assert!(names.len() > 10 && ive(&folder, "--version").stdout.starts_with("ive 0."));
    for name in names.into_iter().filter(|name| *name != "help") {
        let help = ive(&folder, &format!("{name} --help")).stdout;
        let has_example = help
            .split_once("Example")
            .is_some_and(|(_, text)| text.contains(&format!("ive {name} ")));
        assert!(has_example && script.contains(name), "{name}");
    }
}
