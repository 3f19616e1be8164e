//! Our own CPU server, timed on this machine, beside the chip.

use std::io::Cursor;
use std::time::Instant;

use ive_compiler::Options;
use ive_cpu::{Prepared, Tuned, Vectors};
use ive_pir::{Client, Layout, Protocol, Randomness, Request, Response};
use ive_sim::Workload;

use super::{BATCH, Findings};
use crate::Error;
use crate::chart::{Chart, series};
use crate::lab::{GIB, Lab};
use crate::table::{Basis, Row};

const CPU_BATCH: usize = 8;
const RUNS: usize = 3;

pub(super) fn run(lab: &Lab) -> Result<Findings, Error> {
    // The data and the prepared database take 4.5 times the size, and a batch works in 1 GB more.
    let fits = |megabytes: &usize| -> bool {
        let needed: f64 = GIB * (4.5 * *megabytes as f64 / 1024.0 + 1.0);
        ive_cli::memory_bytes().is_none_or(|available: f64| available >= needed)
    };
    let megabytes: usize = [1024, 256, 64].into_iter().find(fits).ok_or(Error::Memory)?;
    let megabytes: usize = megabytes.div_ceil(lab.shrink as usize);
    let record_bytes: usize = lab.config.poly_bytes();
    let layout: Layout = Layout::new(&lab.config, (megabytes as u64) << 20, record_bytes as u64)?;
    let byte = |at: usize| ((at as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 56) as u8;
    let data: Vec<u8> = (0..megabytes << 20).map(byte).collect();
    let database: Prepared = Tuned::prepare(&layout, Cursor::new(data))?;
    let mut client: Client = Client::new(&layout, Randomness::from_os()?)?;
    let last: u64 = layout.records() - 1;
    let requests: Vec<Request> =
        (0..CPU_BATCH).map(|_| client.request(last)).collect::<Result<_, _>>()?;

    let qps = |threads: usize, batch: usize| -> Result<f64, Error> {
        let pool: rayon::ThreadPool =
            rayon::ThreadPoolBuilder::new().num_threads(threads).build()?;
        let mut seconds: [f64; RUNS] = [0.0; RUNS];
        for time in &mut seconds {
            let start: Instant = Instant::now();
            let responses: Vec<Response> =
                pool.install(|| Tuned::answer(&database, &requests[..batch]))?;
            *time = start.elapsed().as_secs_f64();
            let record: Vec<u8> = client.decode(last, &responses[0])?.bytes;
            assert!(
                layout.record_range(last)?.map(|at| byte(at as usize)).eq(record),
                "a wrong record"
            );
        }
        seconds.sort_by(f64::total_cmp);
        Ok(batch as f64 / seconds[RUNS / 2])
    };
    let threads: usize = rayon::current_num_threads();
    let cpu: [(String, f64); 3] = [
        ("1 thread, 1 query".to_owned(), qps(1, 1)?),
        (format!("1 thread, batch of {CPU_BATCH}"), qps(1, CPU_BATCH)?),
        (format!("{threads} threads, batch of {CPU_BATCH}"), qps(threads, CPU_BATCH)?),
    ];
    let workload = Workload { layout: layout.clone(), batch: BATCH, options: Options::default() };
    let chip: f64 = lab.run([Ok(workload)])?[0].1.qps;

    let mut rows: Vec<Row> = Vec::new();
    for (name, qps) in &cpu {
        rows.push(Row::new(format!("CPU, {name}"), "QPS", *qps, Basis::Measured));
        rows.push(Row::new(
            "The same, in database a query",
            "MB/s",
            qps * megabytes as f64,
            Basis::Measured,
        ));
    }
    rows.push(Row::simulated(format!("The chip, batch of {BATCH}"), "QPS", chip));
    for (name, qps) in &cpu[1..] {
        rows.push(
            Row::simulated(format!("The chip over the CPU's {name}"), "×", chip / qps)
                .note("The CPU's is measured."),
        );
    }
    let build: &str =
        if cfg!(debug_assertions) { "a debug build, which is slower" } else { "a release build" };
    let bars = [series("ours, measured", cpu.iter().map(|(_, qps)| *qps))];
    Ok(Findings {
        method: format!(
            "The server of `ive answer`, on a database of {megabytes} MB in memory, with the chip's \
             parameters. Each figure is the median of {RUNS} runs of all three steps, on the machine \
             that made this page, with {} instructions and {build}. Other work on that machine \
             lowers it. The paper's own CPU baseline is under “Throughput and energy”.",
            Vectors::best()
        ),
        rows,
        charts: vec![Chart::bars(
            "The CPU server",
            ["", "queries a second"],
            cpu.iter().map(|c| &c.0),
            bars,
            false,
        )],
    })
}
