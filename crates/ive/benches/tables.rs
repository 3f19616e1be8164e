//! Time and memory of a keyed table's commands, as its rows grow. `docs/files.md` has the results.
//!
//! Its arguments are counts of rows. It runs the commands as a user does, and checks each row.

use std::error::Error;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;

const ROWS: [u64; 3] = [100_000, 1_000_000, 10_000_000];
const UPDATES: u64 = 5;

struct Run {
    seconds: f64,
    peak_mb: f64,
    json: Value,
}

fn ive(folder: &Path, args: &str) -> Result<Run, Box<dyn Error>> {
    let start: Instant = Instant::now();
    let mut command: Command = Command::new(env!("CARGO_BIN_EXE_ive"));
    let mut child = command
        .args(args.split(' '))
        .arg("--json")
        .current_dir(folder)
        .stdout(Stdio::piped())
        .spawn()?;
    let mut peak_kib: f64 = 0.0;
    while child.try_wait()?.is_none() {
        let status: String =
            fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let peak = status.lines().find_map(|line: &str| line.strip_prefix("VmHWM:"));
        peak_kib =
            peak.and_then(|text| text.split_whitespace().next()?.parse().ok()).unwrap_or(peak_kib);
        std::thread::sleep(Duration::from_millis(2));
    }
    let (seconds, output) = (start.elapsed().as_secs_f64(), child.wait_with_output()?);
    assert!(output.status.success(), "ive {args} failed");
    Ok(Run { seconds, peak_mb: peak_kib / 1024.0, json: serde_json::from_slice(&output.stdout)? })
}

fn row(index: u64, value: u64) -> String {
    format!("user{index:08},{:010}\n", value.wrapping_mul(2_654_435_761) % 10_000_000_000)
}

fn measure(rows: u64) -> Result<(), Box<dyn Error>> {
    let scratch = tempfile::tempdir()?;
    let folder: &Path = scratch.path();
    let mut table: BufWriter<File> = BufWriter::new(File::create(folder.join("table"))?);
    table.write_all(b"name,value\n")?;
    (0..rows).try_for_each(|index: u64| table.write_all(row(index, index).as_bytes()))?;
    table.into_inner()?.sync_all()?;

    let prepare: Run = ive(folder, "prepare table --csv --key name --out db --params params")?;
    ive(folder, "keygen --secure-only --params params --secret secret --keys keys")?;
    let mut updates: Vec<f64> = Vec::new();
    for index in 1..=UPDATES {
        fs::write(folder.join("change"), format!("name,value\n{}", row(rows - index, 7)))?;
        updates.push(ive(folder, "update --db db --put change")?.seconds);
    }
    updates.sort_by(f64::total_cmp);
    let mut answer: f64 = f64::INFINITY;
    for (index, value) in [(rows / 2, rows / 2), (rows - 1, 7)] {
        ive(
            folder,
            &format!("query --secure-only --secret secret --key user{index:08} --out query"),
        )?;
        answer = answer
            .min(ive(folder, "answer --db db --keys keys --query query --out response")?.seconds);
        ive(folder, "decode --secret secret --response response --out row")?;
        assert_eq!(fs::read_to_string(folder.join("row"))?, row(index, value));
    }
    let figure = |key: &str| -> f64 { prepare.json[key].as_f64().unwrap_or(f64::NAN) };
    println!(
        "{rows:10} {:8.1} {:5.0}% {:6.2} {:10.2} {:8.0} {:9.3} {answer:9.2}",
        figure("data_bytes") / f64::from(1 << 20),
        100.0 * figure("space_used"),
        figure("ratio"),
        prepare.seconds,
        prepare.peak_mb,
        updates[updates.len() / 2],
    );
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let given: Vec<u64> = std::env::args().filter_map(|rows: String| rows.parse().ok()).collect();
    println!("      rows  data MB   used  ratio  prepare s  peak MB  update s  answer s");
    (if given.is_empty() { ROWS.into() } else { given }).into_iter().try_for_each(measure)
}
