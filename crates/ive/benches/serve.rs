//! `ive serve` under load, on loopback. `docs/serving.md` has the results.
//!
//! Its arguments are words that choose among `onion`, `stateless`, `alone` and `cluster`, and the
//! database's size in MB. Queries are made beforehand, so the clients take little of the processors.
//! Every response is compared with one that was decoded.

#[path = "../tests/service/process.rs"]
mod process;

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{scope, sleep};
use std::time::{Duration, Instant};

use ive_backend::{Cpu, DatabaseFile, Filed, Server};
use ive_pir::stateless::Stateless;
use ive_pir::{Onion, Randomness};
use ive_store::{Keys, Parameters, Query, Reply, Secret};
use process::Process;
use rand::{Rng, RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;

const IVE: &str = env!("CARGO_BIN_EXE_ive");
const RECORD: usize = 16 << 10;
const CLIENTS: usize = 16;

/// The loads that are offered, as shares of the backend's throughput, and the queries at each.
const LOADS: [f64; 3] = [0.2, 0.5, 0.8];
const QUERIES: [usize; 3] = [100, 200, 400];

/// The backend and the saturated server take turns this often, since the host's speed drifts.
const TURNS: usize = 3;
const BATCHES_A_TURN: usize = 4;

fn ive(folder: &Path, args: &str) -> serde_json::Value {
    let output =
        Command::new(IVE).current_dir(folder).args(args.split(' ')).arg("--json").output().unwrap();
    assert!(output.status.success(), "ive {args}: {}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start: Instant = Instant::now();
    work();
    start.elapsed().as_secs_f64()
}

fn median(count: usize, mut run: impl FnMut() -> f64) -> f64 {
    let mut all: Vec<f64> = (0..count).map(|_| run()).collect();
    all.sort_by(f64::total_cmp);
    all[count / 2]
}

struct Client {
    keys: Option<Keys>,
    query: Query,
    sent: Vec<u8>,
    expected: Vec<u8>,
}

struct Bench<'a, S: Filed> {
    folder: &'a Path,
    /// How the data is prepared.
    prepare: String,
    batch: usize,
    backend: Server<S>,
    clients: Vec<Client>,
}

impl<'a, S: Filed> Bench<'a, S> {
    fn new(folder: &'a Path, scheme: &str, batch: usize, data: &[u8]) -> Self {
        let prepare = format!(
            "prepare data --record-size {RECORD} --config lean --scheme {scheme} --params params"
        );
        ive(folder, &format!("{prepare} --out db"));
        let file: DatabaseFile =
            DatabaseFile::open(File::open(folder.join("db")).unwrap()).unwrap();
        let (parameters, mut random): (Parameters, _) =
            (file.parameters().clone(), Randomness::insecure_from_seed(1));
        let mut backend: Server<S> = Server::new(file, Box::new(Cpu::default()));
        let client = |number: usize| -> Client {
            let index: usize = number * data.len() / RECORD / CLIENTS;
            let (secret, keys, query) = match Secret::generate_secure(&parameters, &mut random) {
                Ok((secret, keys)) => {
                    let query: Query = secret.query(index as u64, &mut random).unwrap();
                    (secret, Some(keys), query)
                }
                Err(_) => Secret::query_once(&parameters, index as u64, &mut random)
                    .map(|(a, b)| (a, None, b))
                    .unwrap(),
            };
            backend.keys().extend(keys.clone());
            let reply: Reply = backend.answer(vec![query.clone()]).unwrap().remove(0).unwrap();
            assert!(secret.decode(&reply).unwrap().1.bytes == data[index * RECORD..][..RECORD]);
            Client { keys, sent: query.to_bytes(), query, expected: reply.to_bytes() }
        };
        let clients: Vec<Client> = (0..CLIENTS).map(client).collect();
        Self { folder, prepare, batch, backend, clients }
    }

    /// The seconds of one batch on the backend, with no server.
    fn direct(&mut self, size: usize) -> f64 {
        let queries: Vec<Query> =
            self.clients.iter().cycle().take(size).map(|own| own.query.clone()).collect();
        seconds(|| assert!(self.backend.answer(queries).unwrap().iter().all(Result::is_ok)))
    }

    fn start(&self, args: &str) -> Process {
        let server: Process = Process::serve(self.folder, IVE, args);
        for keys in self.clients.iter().filter_map(|own: &Client| own.keys.as_ref()) {
            assert_eq!(server.http("PUT /v1/keys", &[], &keys.to_bytes()).0, 200);
        }
        server
    }

    fn alone(&mut self) {
        let (server, batch): (&Process, usize) = (&self.start("--db db --log debug"), self.batch);
        let (mut own_s, mut served_s): (f64, f64) = (0.0, 0.0);
        for _ in 0..TURNS {
            own_s += (0..BATCHES_A_TURN).map(|_| self.direct(batch)).sum::<f64>();
            served_s += saturate(server, &self.clients, 2 * batch, BATCHES_A_TURN * batch);
        }
        let [own, served] =
            [own_s, served_s].map(|s: f64| (TURNS * BATCHES_A_TURN * batch) as f64 / s);
        println!(
            "batches of {batch}: the backend {own:.2} queries/s, the server {served:.2}, or {:.1}%",
            100.0 * served / own
        );

        let (window_s, alone_s): (f64, f64) =
            (server.metric("window_seconds"), median(9, || self.direct(1)));
        let lone_s: f64 = median(9, || ask(server, &self.clients[0]));
        println!(
            "one query: the backend {alone_s:.3} s, the server {lone_s:.3}, or {:.2} times; window {window_s:.3}",
            lone_s / alone_s
        );

        println!(" queries/s    mean s  predicted     p99 s  predicted  batch times");
        let flooded: Vec<(usize, f64)> = batches(&server.log());
        for (qps, count) in LOADS.map(|share: f64| share * own).into_iter().zip(QUERIES) {
            let logged: usize = server.log().len();
            let (mean, tail): (f64, f64) = offer(server, &self.clients, qps, count);
            let times: String = batch_times(&batches(&server.log()[logged..]), &flooded, batch);
            let load = format!("load --batch-times {times} --window {window_s} --qps {qps}");
            let predicted = &ive(self.folder, &load)["batched"][0];
            let [own_mean, own_tail] =
                ["mean_s", "p99_s"].map(|key| predicted[key].as_f64().unwrap());
            println!("{qps:10.2}{mean:10.3}{own_mean:11.3}{tail:10.3}{own_tail:11.3}  {times}");
        }
    }

    /// Each worker has one thread, so a second worker brings a second core.
    fn cluster(&mut self) {
        let nats = Process::nats(
            self.folder,
            "-1",
            "max_payload: 8MB\njetstream { store_dir: \"store\" }",
        );
        println!(
            "workers  queries/s  each query: slowest worker s  merge s  KB out  KB back  NATS's CPU s"
        );
        for parts in [1, 2] {
            let worker = |part: usize| -> Process {
                let name: String = if parts == 1 { "db".into() } else { format!("{part}.db") };
                if parts > 1 {
                    ive(
                        self.folder,
                        &format!("{} --shard {part}/{parts} --out {name}", self.prepare),
                    );
                }
                Process::serve(
                    self.folder,
                    IVE,
                    &format!("--db {name} --threads 1 --nats {}", nats.url),
                )
            };
            let workers: Vec<Process> = (1..=parts).map(worker).collect();
            let gateway: Process = self
                .start(&format!("--params params --threads 1 --window 0.2 --nats {}", nats.url));
            saturate(&gateway, &self.clients, CLIENTS, CLIENTS);
            let read = || -> Vec<f64> {
                let own =
                    ["merge_seconds_total", "bus_sent_bytes_total", "bus_received_bytes_total"];
                let workers = workers.iter().map(|own: &Process| own.metric("batch_seconds_sum"));
                own.iter()
                    .map(|name| gateway.metric(name))
                    .chain([cpu_s(&nats)])
                    .chain(workers)
                    .collect()
            };
            let (before, count): (Vec<f64>, usize) = (read(), 6 * self.batch);
            let qps: f64 = count as f64 / saturate(&gateway, &self.clients, 3 * self.batch, count);
            let each: Vec<f64> =
                read().iter().zip(before).map(|(now, then)| (now - then) / count as f64).collect();
            let [merge_s, out, back, bus_s, ref workers @ ..] = each[..] else { unreachable!() };
            let (slowest, [out, back]) =
                (workers.iter().copied().fold(0.0, f64::max), [out, back].map(|own| own / 1024.0));
            println!(
                "{parts:7}{qps:11.2}{slowest:30.4}{merge_s:9.4}{out:8.0}{back:9.0}{bus_s:14.5}"
            );
        }
    }

    fn run(mut self, is_chosen: impl Fn(&str, &str) -> bool) {
        if is_chosen("alone", "cluster") {
            self.alone();
        }
        if is_chosen("cluster", "alone") {
            self.cluster();
        }
    }
}

/// The size and the seconds of each batch in a server's log.
fn batches(log: &str) -> Vec<(usize, f64)> {
    let read = |line: &str| -> Option<(usize, f64)> {
        let (size, seconds) =
            line.split_once("a batch is done size=")?.1.split_once(" seconds=")?;
        size.parse().ok().zip(seconds.parse().ok())
    };
    log.lines().filter_map(read).collect()
}

/// Each size's mean time among the batches `seen` in one run, since the host's speed drifts between
/// runs. If none of those was full, the `earlier` full ones count. Sizes between are interpolated.
fn batch_times(seen: &[(usize, f64)], earlier: &[(usize, f64)], largest: usize) -> String {
    let mean = |all: &[(usize, f64)], size: usize| -> Option<(usize, f64)> {
        let own: Vec<f64> = all.iter().filter(|own| own.0 == size).map(|own| own.1).collect();
        (!own.is_empty()).then(|| (size, own.iter().sum::<f64>() / own.len() as f64))
    };
    let time =
        |size: usize| mean(seen, size).or_else(|| mean(earlier, size).filter(|_| size == largest));
    let known: Vec<(usize, f64)> =
        [(0, 0.0)].into_iter().chain((1..=largest).filter_map(time)).collect();
    let between = |(&(low, from), &(high, to)): (&(usize, f64), &(usize, f64))| {
        let slope: f64 = (to - from) / (high - low) as f64;
        (low + 1..=high)
            .map(move |size| format!("{size}={:.3}", from + slope * (size - low) as f64))
    };
    known.iter().zip(&known[1..]).flat_map(between).collect::<Vec<String>>().join(",")
}

/// The processor time of all its threads, which Linux counts in hundredths of a second.
fn cpu_s(process: &Process) -> f64 {
    let stat: String = fs::read_to_string(format!("/proc/{}/stat", process.child.id())).unwrap();
    stat.split(' ').skip(13).take(2).map(|ticks| ticks.parse::<f64>().unwrap()).sum::<f64>() / 100.0
}

fn ask(server: &Process, Client { sent, expected, .. }: &Client) -> f64 {
    seconds(|| {
        let (status, response): (u16, Vec<u8>) = server.http("POST /v1/query", &[], sent);
        assert!(
            status == 200 && response == *expected,
            "a query got status {status}, or another response"
        );
    })
}

/// The seconds that `count` queries take, of which `open` are in flight at once.
fn saturate(server: &Process, clients: &[Client], open: usize, count: usize) -> f64 {
    let next: AtomicUsize = AtomicUsize::new(0);
    let work = || {
        let numbers = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        numbers
            .take_while(|number| *number < count)
            .for_each(|own| _ = ask(server, &clients[own % CLIENTS]));
    };
    seconds(|| scope(|scope| (0..open).for_each(|_| _ = scope.spawn(work))))
}

/// The mean and the 99th percentile of the latency, for queries that arrive at random.
fn offer(server: &Process, clients: &[Client], qps: f64, count: usize) -> (f64, f64) {
    let (mut random, mut due): (ChaCha8Rng, Instant) =
        (ChaCha8Rng::seed_from_u64(1), Instant::now());
    // Scaled, so that this sample has the rate that it is said to have.
    let gaps: Vec<f64> = (0..count).map(|_| -(1.0 - random.random::<f64>()).ln()).collect();
    let scale: f64 = count as f64 / qps / gaps.iter().sum::<f64>();
    let mut latencies: Vec<f64> = scope(|scope| {
        let arrive = |(client, gap)| {
            due += Duration::from_secs_f64(scale * gap);
            sleep(due.saturating_duration_since(Instant::now()));
            scope.spawn(move || ask(server, client))
        };
        let threads: Vec<_> = clients.iter().cycle().zip(gaps).map(arrive).collect();
        threads.into_iter().map(|own| own.join().unwrap()).collect()
    });
    latencies.sort_by(f64::total_cmp);
    (latencies.iter().sum::<f64>() / count as f64, latencies[(count * 99).div_ceil(100) - 1])
}

fn main() {
    let words: Vec<String> = std::env::args().collect();
    let is_chosen =
        |own: &str, other: &str| words.contains(&own.into()) || !words.contains(&other.into());
    let megabytes: usize = words.iter().find_map(|word| word.parse().ok()).unwrap_or(1024);
    let (folder, mut data) = (tempfile::tempdir().unwrap(), vec![0; megabytes << 20]);
    ChaCha8Rng::seed_from_u64(1).fill_bytes(&mut data);
    fs::write(folder.path().join("data"), &data).unwrap();
    if is_chosen("onion", "stateless") {
        println!("onion, {megabytes} MB");
        Bench::<Onion>::new(folder.path(), "onion", 8, &data).run(is_chosen);
    }
    if is_chosen("stateless", "onion") {
        println!("stateless, {megabytes} MB");
        Bench::<Stateless>::new(folder.path(), "stateless", 48, &data).run(is_chosen);
    }
}
