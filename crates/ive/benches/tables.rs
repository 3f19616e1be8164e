//! Time and memory of a table's commands, as its rows grow. `docs/tables.md` has the results.
//!
//! Its arguments are counts of rows. With any of `file`, `pipe` and `gzip` among them it prepares
//! lists of keys from those sources instead, and with `stateless` in that scheme. It runs the
//! commands as a user does, and checks their answers.

use std::error::Error;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::Value;

const ROWS: [u64; 3] = [100_000, 1_000_000, 10_000_000];
const KEYS: [u64; 3] = [1_000_000, 10_000_000, 100_000_000];
const SOURCES: [&str; 3] = ["file", "pipe", "gzip"];
const UPDATES: u64 = 5;

/// Linux counts a process's time in these.
const TICKS_PER_SECOND: f64 = 100.0;

struct Run {
    seconds: f64,
    processor_seconds: f64,
    peak_mb: f64,
    json: Value,
}

fn ive(folder: &Path, args: &str) -> Result<Run, Box<dyn Error>> {
    fed(folder, args, None)
}

/// Runs a command, with `input` through a pipe. It may end with "not found".
fn fed(folder: &Path, args: &str, input: Option<File>) -> Result<Run, Box<dyn Error>> {
    let start: Instant = Instant::now();
    let mut command: Command = Command::new(env!("CARGO_BIN_EXE_ive"));
    command.args(args.split(' ')).arg("--json").current_dir(folder);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    if let Some((mut file, mut pipe)) = input.zip(child.stdin.take()) {
        std::thread::spawn(move || io::copy(&mut file, &mut pipe));
    }
    let (mut peak_kib, mut ticks): (f64, f64) = (0.0, 0.0);
    while child.try_wait()?.is_none() {
        let read = |name| fs::read_to_string(format!("/proc/{}/{name}", child.id()));
        let [status, stat] = ["status", "stat"].map(|name: &str| read(name).unwrap_or_default());
        let peak = status.lines().find_map(|line: &str| line.strip_prefix("VmHWM:"));
        peak_kib =
            peak.and_then(|text| text.split_whitespace().next()?.parse().ok()).unwrap_or(peak_kib);
        let user_and_system = stat.split(' ').skip(13).take(2).flat_map(str::parse::<f64>);
        ticks = ticks.max(user_and_system.sum());
        std::thread::sleep(Duration::from_millis(2).max(start.elapsed() / 1000));
    }
    let (seconds, output) = (start.elapsed().as_secs_f64(), child.wait_with_output()?);
    assert!(matches!(output.status.code(), Some(0 | 3)), "ive {args} failed");
    Ok(Run {
        seconds,
        processor_seconds: ticks / TICKS_PER_SECOND,
        peak_mb: peak_kib / 1024.0,
        json: serde_json::from_slice(&output.stdout)?,
    })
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

/// One of 20 bytes. No two numbers have the same.
fn key(index: u64) -> String {
    format!("{:020}", index.wrapping_mul(0x9e37_79b9_7f4a_7c15))
}

fn write_keys<Out: Write>(count: u64, out: Out) -> io::Result<Out> {
    let mut out: BufWriter<Out> = BufWriter::with_capacity(1 << 20, out);
    (0..count).try_for_each(|index: u64| writeln!(out, "{}", key(index)))?;
    out.into_inner().map_err(|error| error.into_error())
}

fn measure_list(count: u64, source: &str, scheme: &str) -> Result<(), Box<dyn Error>> {
    let scratch = tempfile::tempdir()?;
    let folder: &Path = scratch.path();
    let list: File = File::create(folder.join("list"))?;
    match source {
        "gzip" => write_keys(count, GzEncoder::new(list, Compression::fast()))?.finish()?,
        _ => write_keys(count, list)?,
    }
    .sync_all()?;

    let piped: Option<File> =
        (source == "pipe").then(|| File::open(folder.join("list"))).transpose()?;
    let name: &str = if piped.is_some() { "-" } else { "list" };
    let args: String = format!("prepare {name} --list --scheme {scheme} --out db --params params");
    let prepare: Run = fed(folder, &args, piped)?;
    assert_eq!(prepare.json["served"], count);
    let (secret, keys): (&str, &str) = if scheme == "onion" {
        ive(folder, "keygen --secure-only --params params --secret secret --keys keys")?;
        ("--secret secret", " --keys keys")
    } else {
        ("--params params --new-secret secret", "")
    };
    for index in [count - 1, count] {
        ive(folder, &format!("query --secure-only {secret} --key {} --out query", key(index)))?;
        ive(folder, &format!("answer --db db{keys} --query query --out response"))?;
        let decode: Run = ive(folder, "decode --secret secret --response response --out row")?;
        assert_eq!(decode.json["found"], index < count);
    }
    assert_eq!(fs::read_to_string(folder.join("row"))?, key(count - 1) + "\n");
    println!(
        "{count:10} {source:>6} {:12.0} {:10.1} {:12.1} {:9.2} {:8.0}",
        prepare.json["bytes_written"].as_f64().unwrap_or(f64::NAN) / f64::from(1 << 20),
        prepare.seconds,
        prepare.processor_seconds,
        1e6 * prepare.processor_seconds / count as f64,
        prepare.peak_mb,
    );
    Ok(())
}

fn main() -> Result<(), Box<dyn Error>> {
    let args: Vec<String> = std::env::args().collect();
    let has = |word: &str| args.iter().any(|arg: &String| arg == word);
    let given: Vec<u64> = args.iter().filter_map(|count: &String| count.parse().ok()).collect();
    let counts = |usual: [u64; 3]| if given.is_empty() { usual.into() } else { given.clone() };
    if !SOURCES.into_iter().any(has) {
        println!("      rows  data MB   used  ratio  prepare s  peak MB  update s  answer s");
        return counts(ROWS).into_iter().try_for_each(measure);
    }
    let scheme: &str = if has("stateless") { "stateless" } else { "onion" };
    println!("      keys   from  prepared MB  prepare s  processor s  µs a key  peak MB");
    counts(KEYS).into_iter().try_for_each(|count: u64| {
        let mut sources = SOURCES.into_iter().filter(|source: &&str| has(source));
        sources.try_for_each(|source: &str| measure_list(count, source, scheme))
    })
}
