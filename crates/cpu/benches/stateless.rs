//! The fast server's speed under the stateless scheme, on one thread. `docs/cpu.md` has the results.
//!
//! Its argument is a size in MB.

use std::error::Error;
use std::hint::black_box;
use std::io::{Cursor, Seek};
use std::time::Instant;

use ive_config::Config;
use ive_cpu::{Fast, Prepared, Update, Vectors};
use ive_pir::stateless::{Decoder, Request, Secret, Stateless};
use ive_pir::{Layout, Randomness, Scheme};
use ive_store::Parameters;
use rand::{RngCore, SeedableRng};

const MB: usize = 1 << 20;
const RECORD: usize = 16 << 10;
const BATCHES: [usize; 3] = [1, 8, 48];
const RUNS: usize = 5;

fn median_s(mut work: impl FnMut()) -> f64 {
    let mut times: [f64; RUNS] = [(); RUNS].map(|()| {
        let start: Instant = Instant::now();
        work();
        start.elapsed().as_secs_f64()
    });
    times.sort_by(f64::total_cmp);
    times[RUNS / 2]
}

fn main() -> Result<(), Box<dyn Error>> {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global()?;
    let size: usize = std::env::args().find_map(|size: String| size.parse().ok()).unwrap_or(1024);
    let mut data: Vec<u8> = vec![0; size * MB];
    rand_chacha::ChaCha8Rng::seed_from_u64(0).fill_bytes(&mut data);
    let layout = Layout::of_scheme(
        Scheme::Stateless,
        &Config::load("lean", &[""; 0])?,
        data.len() as u64,
        RECORD as u64,
    )?;
    let (parameters, stored): (Parameters, f64) =
        (Parameters::new(&layout)?, Prepared::file_bytes(&layout) as f64);

    let start: Instant = Instant::now();
    let database: Prepared = Prepared::new(&parameters, Cursor::new(&data))?;
    println!(
        "{size} MB is prepared in {:.1} s, as {:.0} MB",
        start.elapsed().as_secs_f64(),
        stored / MB as f64
    );

    // The same bytes, read and nothing more.
    let stripes = (0..layout.columns().div_ceil(layout.config().degree() / 2))
        .map(|index| database.stored().stripe(index));
    let stripes: Vec<&[u8]> =
        stripes.map(|groups| Ok(groups?.as_flattened())).collect::<Result<_, ive_pir::Error>>()?;
    let read = |bytes: &&[u8]| {
        bytes.as_chunks().0.iter().fold(0, |sum: u64, word| sum ^ u64::from_ne_bytes(*word))
    };
    let bandwidth: f64 =
        stored / median_s(|| _ = black_box(stripes.iter().map(read).fold(0, |a, b| a ^ b)));
    println!("Memory gives one thread {:.1} GB/s", bandwidth / 1e9);

    let index = |query: usize| -> usize { (data.len() / RECORD - 1) / (query + 1) };
    let ask =
        |query: usize| Secret::new(&layout, Randomness::from_os()?)?.query(index(query) as u64);
    let (decoders, requests): (Vec<Decoder>, Vec<Request>) =
        (0..BATCHES[2]).map(ask).collect::<Result<_, _>>()?;
    println!("vectors  batch  ms a query  share of that bandwidth   (median of {RUNS})");
    let mut choices: Vec<Vectors> = Vectors::available().collect();
    choices.drain(..usize::from(choices.len() > 1));
    for (vectors, batch) in
        choices.into_iter().flat_map(|vectors| BATCHES.map(|batch| (vectors, batch)))
    {
        let mut responses = Ok(Vec::new());
        let seconds: f64 = median_s(|| {
            responses = Stateless::answer_fast(
                &database,
                0..layout.columns(),
                &requests[..batch],
                vectors,
                &|_| (),
            );
        });
        for (query, (decoder, response)) in decoders.iter().zip(responses?.concat()).enumerate() {
            assert!(
                decoder.decode(&response)?.bytes == data[index(query) * RECORD..][..RECORD],
                "a record decoded wrongly"
            );
        }
        let share: String = if batch == 1 {
            format!("{:.0}%", 100.0 * stored / seconds / bandwidth)
        } else {
            String::new()
        };
        println!("{vectors:8} {batch:5} {:11.1}  {share}", 1e3 * seconds / batch as f64);
    }
    drop(database);

    let mut file: std::fs::File = tempfile::tempfile()?;
    Prepared::write(&parameters, Cursor::new(&data), &file)?;
    file.sync_all().and_then(|()| file.rewind())?;
    let start: Instant = Instant::now();
    let mut update: Update = Update::open(file)?;
    update.put_bytes(Some(0), &[1; RECORD]).and_then(|()| update.commit())?;
    println!("One record is changed in {:.1} s", start.elapsed().as_secs_f64());
    Ok(())
}
