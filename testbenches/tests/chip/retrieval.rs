//! Real retrievals, answered by the Verilog.

use ive_compiler::{OnChip, Options, Schedule, compile};
use ive_config::Config;
use ive_isa::Counters;
use ive_pir::{Client, Database, Layout, Onion, Randomness};
use ive_testbenches::{Board, Pace};

use crate::{TIMED, WINOGRAD, board, config, programs, rerun, seed};

/// The start of the emitted Verilog of the paper's chip: a real file that is always at hand.
fn file(bytes: usize) -> Vec<u8> {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../rtl");
    let list = std::fs::read_to_string(folder.join("files.f")).unwrap();
    let all: Vec<u8> =
        list.lines().flat_map(|name| std::fs::read(folder.join(name)).unwrap()).collect();
    all[..bytes].to_vec()
}

/// Has one client for each index fetch a 100-byte record, and checks bits, records and cycles.
pub(crate) fn retrieve(
    config: &Config,
    board: &mut Board,
    bytes: usize,
    indices: &[usize],
    options: Options,
) -> (Counters, u64) {
    let file = file(bytes);
    let layout = Layout::new(config, bytes as u64, 100).unwrap();
    let database = Database::new(&layout, &file).unwrap();
    let mut randomness = Randomness::insecure_from_seed(seed() + indices[0] as u64);
    let mut clients: Vec<_> =
        indices.iter().map(|_| Client::new(&layout, randomness.fork()).unwrap()).collect();
    let requests: Vec<_> =
        clients.iter_mut().zip(indices).map(|(c, i)| c.request(*i as u64).unwrap()).collect();
    let compiled = compile(&layout, indices.len(), options).unwrap();
    let (responses, mut counters) =
        Onion::answer_on(&compiled, std::slice::from_mut(board), &database, &requests)
            .unwrap_or_else(|error| panic!("{error}\n{}", rerun("retrieval")));
    assert!(
        responses == ive_pir::answer(&database, &requests, &mut ()).unwrap(),
        "{}",
        rerun("retrieval")
    );
    for ((client, response), index) in clients.iter().zip(&responses).zip(indices) {
        assert_eq!(
            client.decode(*index as u64, response).unwrap().bytes,
            file[100 * index..][..100]
        );
    }
    let predicted =
        ive_sim::time(config, &compiled.image(&compiled.programs()[0]), 0..0, &mut ()).unwrap();
    (counters.remove(0), predicted)
}

pub(crate) fn geometry(preset: &str, settings: &[&str], bytes: usize, indices: &[usize]) {
    let config = config(preset, settings);
    let (counters, predicted) =
        retrieve(&config, &mut board(&config, TIMED, seed()), bytes, indices, Options::default());
    assert_eq!(counters.cycles, predicted);
    programs::check(&config, 1);
}

#[test]
pub(crate) fn every_schedule_at_tiny_in_one_power_on() {
    let config = config("tiny", &[]);
    let mut board = board(&config, TIMED, seed());
    for (index, schedule) in Schedule::ALL.into_iter().enumerate() {
        let mut options = Options::default();
        (options.schedule, options.overlap) = (schedule, index % 2 == 1);
        let (counters, predicted) = retrieve(&config, &mut board, 20_000, &[0, 199, 57], options);
        assert_eq!(counters.cycles, predicted, "{options:?}");
    }
}

/// The third of four batches is in the first set of slots, with the host busy in the second.
#[test]
fn a_batch_between_others_takes_the_cycles_that_throughput_is_taken_from() {
    let models = ["hbm.model=ideal", "hbm.model=dramsim3"];
    for model in &models[..1 + usize::from(cfg!(feature = "dramsim3"))] {
        // So the upload lasts for much of a batch, and slows it.
        let config = config("tiny", &[model, "hbm.gb_per_s=128", "pcie.gb_per_s=32"]);
        let layout = Layout::new(&config, 6000, 100).unwrap();
        let database = Database::new(&layout, &file(6000)).unwrap();
        let mut randomness = Randomness::insecure_from_seed(seed());
        let request =
            |index| Client::new(&layout, randomness.fork()).unwrap().request(index).unwrap();
        let requests: Vec<_> = (0..16).map(request).collect();
        let batches: Vec<_> = requests.chunks(4).collect();
        let compiled = compile(&layout, 4, Options::default()).unwrap();
        let boards = &mut [board(&config, TIMED, seed())];
        let answers = Onion::answer_batches_on(&compiled, boards, &database, &batches).unwrap();
        let golden = ive_pir::answer(&database, &requests, &mut ()).unwrap();
        assert!(
            answers.iter().flat_map(|(responses, _)| responses).eq(&golden),
            "{}",
            rerun("between")
        );

        let alone = ive_sim::time(&config, &compiled.image(&compiled.programs()[0]), 0..0, &mut ());
        let workload = ive_sim::Workload { layout, batch: 4, options: Options::default() };
        let predicted = ive_sim::simulate(&workload, &mut ()).unwrap().cycles;
        assert_eq!(answers[2].1[0].cycles, predicted, "{model}");
        assert!(predicted > alone.unwrap(), "{model}");
    }
}

#[test]
fn a_batch_larger_than_the_chip_on_erratic_buses() {
    let config = config("tiny", &[]);
    let indices = [3, 1, 4, 15, 92, 65, 35, 89, 79];
    retrieve(
        &config,
        &mut board(&config, Pace::Erratic, seed()),
        10_000,
        &indices,
        Options::default(),
    );
}

#[test]
fn cycles_and_addresses_do_not_depend_on_the_record() {
    let config = config("tiny", &[]);
    let mut board = board(&config, TIMED, seed());
    let mut observe = |bytes, indices: [usize; 2]| {
        (
            retrieve(&config, &mut board, bytes, &indices, Options::default()).0,
            board.address_trace(),
        )
    };
    let (first, other, smaller) =
        (observe(12_000, [0, 0]), observe(12_000, [119, 64]), observe(6000, [0, 0]));
    assert_eq!(first, other);
    assert_ne!(first.1, smaller.1);
}

#[test]
fn small() {
    geometry("small", &["chip.multiplier=plain"], 150_000, &[1499, 0, 777]);
}

#[test]
fn winograds_array() {
    geometry("tiny", &[WINOGRAD], 20_000, &[0, 199, 57, 3, 3]);
    geometry("tiny", &[WINOGRAD, "pir.d0=4"], 9000, &[89]);
}

#[test]
fn one_core() {
    geometry(
        "tiny",
        &["chip.cores=1", "chip.multiplier=plain", "chip.registers=17"],
        15_000,
        &[9, 140],
    );
}

#[test]
#[ignore = "builds four more chips; see docs/verification.md"]
fn other_geometries() {
    geometry("tiny", &["chip.cores=2", "pir.d0=4"], 9000, &[9, 89, 0, 41, 5]);
    geometry("tiny", &["chip.cores=8"], 20_000, &[0, 1, 2, 3, 50, 60, 70, 198, 199]);
    geometry("small", &["chip.lanes=32", "chip.cores=2", "pir.d0=16"], 300_000, &[2999, 3, 1500]);
    geometry("small", &[WINOGRAD, "chip.cores=2", "pir.d0=44"], 400_000, &[3999, 3, 1500, 7, 8]);
}
