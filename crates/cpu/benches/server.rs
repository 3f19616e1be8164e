//! The fast server's speed and memory at `paper` and at `lean`. `docs/cpu.md` has the results.
//!
//! Its arguments are sizes in MB. The largest also runs batches, threads, narrower vectors and `lean`.

use std::error::Error;
use std::io::{Seek, Write};
use std::time::Instant;

use ive_config::Config;
use ive_cpu::{Prepared, Tuned, Vectors};
use ive_pir::{Client, Layout, Protocol, Randomness, Request, Response};
use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;

const MB: usize = 1 << 20;
const SIZES_MB: [usize; 5] = [100, 256, 512, 768, 1024];
const BATCH: usize = 8;
const RUNS: usize = 5;

/// Record `index` of the database.
fn record(config: &Config, index: usize) -> Vec<u8> {
    let mut bytes: Vec<u8> = vec![0; config.poly_bytes()];
    ChaCha8Rng::seed_from_u64(index as u64).fill_bytes(&mut bytes);
    bytes
}

/// A run's vectors, threads and batch.
type Shape = (Vectors, usize, usize);

/// Prints and returns the median seconds of each shape, on a database of `size` MB.
fn measure(preset: &str, size: usize, shapes: &[Shape]) -> Result<Vec<f64>, Box<dyn Error>> {
    let config: Config = Config::load(preset, &[""; 0])?;
    let records: usize = size * MB / config.poly_bytes();
    let mut file: std::fs::File = tempfile::tempfile()?;
    (0..records).try_for_each(|index: usize| file.write_all(&record(&config, index)))?;
    file.rewind()?;
    let layout: Layout = Layout::new(&config, (size * MB) as u64, config.poly_bytes() as u64)?;
    let database: Prepared = Tuned::prepare(&layout, file)?;

    let index = |query: usize| -> usize { (records - 1) / (query + 1) };
    let (mut clients, mut requests): (Vec<Client>, Vec<Request>) = Default::default();
    for query in 0..BATCH {
        clients.push(Client::new(&layout, Randomness::from_os()?)?);
        requests.push(clients[query].request(index(query) as u64)?);
    }

    let mut medians: Vec<f64> = Vec::new();
    for &(vectors, threads, batch) in shapes {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build()?;
        let mut times: Vec<f64> = Vec::new();
        for _ in 0..RUNS {
            let start: Instant = Instant::now();
            let responses: Vec<Response> =
                pool.install(|| database.answer(&requests[..batch], vectors, &|_| ()))?;
            times.push(start.elapsed().as_secs_f64());
            for (query, response) in responses.iter().enumerate() {
                let found: Vec<u8> = clients[query].decode(index(query) as u64, response)?.bytes;
                assert!(found == record(&config, index(query)), "a record decoded wrongly");
            }
        }
        times.sort_by(f64::total_cmp);
        let seconds: f64 = times[RUNS / 2];
        let rate: f64 = (size * batch) as f64 / seconds;
        println!(
            "{preset:6} {size:6}  {vectors:9} {threads:7} {batch:6} {seconds:8.3} {rate:13.0}"
        );
        medians.push(seconds);
    }
    Ok(medians)
}

fn main() -> Result<(), Box<dyn Error>> {
    let given: Vec<usize> = std::env::args().filter_map(|size: String| size.parse().ok()).collect();
    let sizes: Vec<usize> = if given.is_empty() { SIZES_MB.into() } else { given };
    let largest: usize = sizes.iter().copied().fold(0, usize::max);
    println!("preset     MB  vectors   threads  batch  seconds  MB/s a query   (median of {RUNS})");
    for &size in sizes.iter().filter(|size: &&usize| **size < largest) {
        measure("paper", size, &[(Vectors::best(), 1, 1)])?;
    }
    let mut choices: Vec<Vectors> = Vectors::available().collect();
    // Scalar code would take most of the run, so it is timed only where there is nothing else.
    choices.drain(..usize::from(choices.len() > 1));
    let of_choice =
        |vectors| [(1, 1), (2, 1), (1, BATCH), (2, BATCH)].map(|(t, b)| (vectors, t, b));
    let shapes: Vec<Shape> = choices.into_iter().flat_map(of_choice).collect();
    let (paper, lean) = (measure("paper", largest, &shapes)?, measure("lean", largest, &shapes)?);
    let gains: Vec<f64> = paper.iter().zip(lean).map(|(paper, lean)| paper / lean).collect();
    println!("lean's rate over paper's, line by line: {gains:.2?}");
    let status: String = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let peak = status.lines().find_map(|line: &str| line.strip_prefix("VmHWM:"));
    if let Some(kib) = peak.and_then(|text| text.split_whitespace().next()?.parse::<f64>().ok()) {
        println!(
            "Peak resident memory: {:.2} times the largest database",
            kib / 1024.0 / largest as f64
        );
    }
    Ok(())
}
