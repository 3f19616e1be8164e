//! What updates of each size cost, beside preparing the table again. `docs/updates.md` has the results.
//!
//! Its arguments are counts of rows, and names of schemes. It runs the commands as a user does.

use std::error::Error;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

const ROWS: u64 = 1_000_000;
const SCHEMES: [&str; 2] = ["onion", "stateless"];
/// Each figure is the least of this many runs, or of as many as start within this time.
const RUNS: usize = 3;
const PATIENCE: Duration = Duration::from_secs(10);

type Outcome<T> = Result<T, Box<dyn Error>>;

/// The processor time of the children that have ended. Linux counts it in hundredths of a second.
fn children_seconds() -> Outcome<f64> {
    let stat: String = fs::read_to_string("/proc/self/stat")?;
    let ticks = stat.rsplit(')').next().unwrap_or_default().split_whitespace().skip(13).take(2);
    Ok(ticks.map(str::parse::<f64>).sum::<Result<f64, _>>()? / 100.0)
}

/// A command's seconds, its processor's seconds and its peak memory in MB, and its report.
fn ive(folder: &Path, args: &str) -> Outcome<([f64; 3], Value)> {
    let (start, before, mut peak_kib) = (Instant::now(), children_seconds()?, 0.0);
    let mut command: Command = Command::new(env!("CARGO_BIN_EXE_ive"));
    command.args(args.split(' ')).arg("--json").current_dir(folder).stdout(Stdio::piped());
    let mut child = command.spawn()?;
    let status: String = format!("/proc/{}/status", child.id());
    while child.try_wait()?.is_none() {
        let read =
            |text: String| text.split("VmHWM:").nth(1)?.split_whitespace().next()?.parse().ok();
        peak_kib = fs::read_to_string(&status).ok().and_then(read).unwrap_or(peak_kib);
        std::thread::sleep(Duration::from_millis(1));
    }
    let figures = [start.elapsed().as_secs_f64(), children_seconds()? - before, peak_kib / 1024.0];
    Ok((figures, serde_json::from_slice(&child.wait_with_output()?.stdout)?))
}

/// Row `index` with one of its two values.
fn row((index, is_changed): (u64, bool)) -> String {
    let value: u64 = (2 * index + u64::from(is_changed)).wrapping_mul(2_654_435_761);
    format!("user{index:08},{:010}", value % 10_000_000_000)
}

fn write(path: &Path, lines: impl Iterator<Item = String>) -> Outcome<()> {
    let mut file: BufWriter<File> = BufWriter::new(File::create(path)?);
    lines.into_iter().try_for_each(|line: String| writeln!(file, "{line}"))?;
    Ok(file.into_inner()?.sync_all()?)
}

fn measure(scheme: &str, rows: u64) -> Outcome<()> {
    let scratch = tempfile::tempdir()?;
    let folder: &Path = scratch.path();
    let table = |name: &str, own: &mut dyn Iterator<Item = (u64, bool)>| {
        write(&folder.join(name), ["name,value".to_owned()].into_iter().chain(own.map(row)))
    };
    let (few, hundredth): (u64, u64) = (rows.min(1000), rows / 100);
    // A bucket has its rows in the file's order, so changes to the first rows would spare most stripes.
    let spread = |count: u64| (0..count).map(move |index: u64| index * (rows / count));
    table("table", &mut (0..rows).map(|index| (index, false)))?;
    table("one", &mut [(0, true)].into_iter())?;
    table("few", &mut spread(few).map(|index| (index, true)))?;
    table("more", &mut (rows..rows + hundredth).map(|index| (index, false)))?;
    table("today", &mut (0..rows).map(|index| (index, index % 100 == 99)))?;
    table("all", &mut (0..rows).map(|index| (index, true)))?;
    write(&folder.join("keys"), spread(hundredth).map(|index| format!("user{index:08}")))?;

    let prepare =
        format!("prepare table --csv --key name --scheme {scheme} --out first --params p");
    let mut prepared: [f64; 3] = [f64::NAN; 3];
    for (name, args, count) in [
        ("prepare", prepare.as_str(), ("records", rows)),
        ("change 1 row", "update --db db --put one", ("changed", 1)),
        ("change 1,000 rows", "update --db db --put few", ("changed", few)),
        ("add 1%", "update --db db --put more", ("added", hundredth)),
        ("remove 1%", "update --db db --remove-from keys", ("removed", hundredth)),
        ("sync, no change", "update --db db --sync table", ("changed", 0)),
        ("sync, 1% changed", "update --db db --sync today", ("changed", hundredth)),
        ("sync, all changed", "update --db db --sync all", ("changed", rows)),
    ] {
        let (mut least, start): ([f64; 3], Instant) = ([f64::INFINITY; 3], Instant::now());
        for _ in (0..RUNS).take_while(|_| start.elapsed() < PATIENCE) {
            if args != prepare {
                fs::copy(folder.join("first"), folder.join("db"))?;
                File::open(folder.join("db"))?.sync_all()?;
            }
            let (figures, report) = ive(folder, args)?;
            assert_eq!(report[count.0], json!(count.1), "{args}");
            least = std::array::from_fn(|index: usize| least[index].min(figures[index]));
        }
        prepared = if args == prepare { least } else { prepared };
        let ([seconds, processor, peak], ratio) = (least, least[0] / prepared[0]);
        let file: u64 = fs::metadata(folder.join("first"))?.len() >> 20;
        println!(
            "{scheme:9} {rows:9} {file:7}  {name:17} {seconds:7.3} {ratio:7.2} {processor:11.2} {peak:7.0}"
        );
    }
    Ok(())
}

fn main() -> Outcome<()> {
    let given: Vec<String> = std::env::args().collect();
    let mut counts: Vec<u64> = given.iter().filter_map(|rows| rows.parse().ok()).collect();
    counts.extend(counts.is_empty().then_some(ROWS));
    let is_named = |scheme: &&str| given.iter().any(|own| own == scheme);
    println!("scheme         rows file MB  command           seconds ÷ first processor s peak MB");
    for scheme in SCHEMES.into_iter().filter(|own| is_named(own) || !SCHEMES.iter().any(is_named)) {
        counts.iter().try_for_each(|rows: &u64| measure(scheme, *rows))?;
    }
    Ok(())
}
