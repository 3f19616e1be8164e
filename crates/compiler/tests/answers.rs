//! Compiled programs, run on the interpreter, give the golden model's bits.

use std::io::Cursor;

use ive_compiler::{Compiled, OnChip, Options, Schedule, compile};
use ive_config::Config;
use ive_interpreter::Interpreter;
use ive_isa::{Op, Operation};
use ive_pir::kspir::KsPir;
use ive_pir::simple::Simple;
use ive_pir::{Layout, Onion, Protocol, Randomness, Scheme};
use proptest::prelude::*;
use proptest::test_runner::{Config as Cases, RngSeed, TestRunner};

struct Workload<P: Protocol> {
    layout: Layout,
    database: P::Database,
    requests: Vec<P::Request>,
}

/// `columns` × D0 records of `planes` polynomials each, the last a byte short.
fn workload<P: OnChip>(
    scheme: Scheme,
    settings: &[String],
    columns: usize,
    planes: usize,
    batch: usize,
) -> Workload<P> {
    let config = Config::load("tiny", settings).unwrap();
    let (record, records) = (4 * config.degree() * planes, columns * config.pir().d0);
    let file: Vec<u8> = (1..record * records).map(|i| (i.wrapping_mul(i) % 251) as u8).collect();
    let layout = Layout::of_scheme(scheme, &config, file.len() as u64, record as u64).unwrap();
    let database = P::prepare(&layout, Cursor::new(file)).unwrap();
    let request = |query: usize| {
        let randomness = Randomness::insecure_from_seed(query as u64);
        let mut client = P::client(&database, randomness).unwrap();
        P::request(&mut client, (records - 1 - 7 * query % records) as u64).unwrap()
    };
    let requests = (0..batch).map(request).collect();
    Workload { layout, database, requests }
}

impl<P: OnChip> Workload<P> {
    fn compile(&self, schedule: Schedule, overlap: bool, systems: usize) -> Compiled {
        let mut options = Options::default();
        (options.schedule, options.overlap, options.systems) = (schedule, overlap, systems);
        compile(&self.layout, self.requests.len(), options).unwrap()
    }

    fn run(&self, compiled: &Compiled) -> Result<Vec<P::Response>, ive_compiler::Error> {
        let chip = |_| Interpreter::new(self.layout.config());
        let mut chips: Vec<_> = (0..compiled.options().systems).map(chip).collect();
        Ok(P::answer_on(compiled, &mut chips, &self.database, &self.requests)?.0)
    }

    /// Each batch is the one before it without its first request, and with the next.
    fn streams_on(&self, compiled: &Compiled, batch: usize) -> bool {
        let chip = |_| Interpreter::new(self.layout.config());
        let mut chips: Vec<_> = (0..compiled.options().systems).map(chip).collect();
        let batches: Vec<_> = self.requests.windows(batch).collect();
        let answers = P::answer_batches_on(compiled, &mut chips, &self.database, &batches).unwrap();
        let golden = P::answer(&self.database, &self.requests).unwrap();
        answers.iter().map(|(responses, _)| &responses[..]).eq(golden.windows(batch))
    }

    /// It goes through its file on the way.
    fn is_answered_by(&self, compiled: &Compiled) -> bool {
        let responses = self.run(&Compiled::read(&compiled.to_bytes()[..]).unwrap()).unwrap();
        responses == P::answer(&self.database, &self.requests).unwrap()
    }
}

#[test]
fn every_schedule_gives_the_same_bits() {
    let workload = workload::<Onion>(Scheme::Onion, &[], 27, 1, 5);
    let mut programs = Vec::new();
    for (schedule, overlap) in Schedule::ALL.into_iter().flat_map(|s| [(s, true), (s, false)]) {
        let compiled = workload.compile(schedule, overlap, 1);
        assert!(workload.is_answered_by(&compiled), "{schedule} {overlap}");
        programs.push(compiled.programs()[0].words().to_vec());
    }
    programs.sort();
    programs.dedup();
    // In subtrees of two levels, the two hierarchical searches are one.
    assert!(programs.len() >= 6);
}

#[test]
fn random_workloads_of_the_main_scheme() {
    random_workloads::<Onion>(Scheme::Onion, 24, 12);
}

#[test]
#[ignore = "for the step wide"]
fn wide_more_random_workloads_of_the_main_scheme() {
    random_workloads::<Onion>(Scheme::Onion, 40, 12);
}

#[test]
fn random_workloads_of_kspir() {
    random_workloads::<KsPir>(Scheme::KsPir, 20, 8);
}

#[test]
fn random_workloads_of_simplepir() {
    random_workloads::<Simple>(Scheme::Simple, 40, 40);
}

fn random_workloads<P: OnChip>(scheme: Scheme, cases: u32, batches: usize) {
    let gadget = || prop::sample::select(vec![(22, 5), (19, 6), (16, 7), (14, 8)]);
    let chip = (
        3..=4u32,
        0..=4u32,
        1..=9u32,
        prop::sample::select(vec![16, 23, 36, 80]),
        gadget(),
        1..4usize,
    );
    let work = (
        1..20usize,
        1..3usize,
        1..batches,
        prop::sample::select(Schedule::ALL.to_vec()),
        any::<bool>(),
        1..4usize,
    );
    let seed = std::env::var("IVE_SEED").map_or(1, |seed| seed.parse().unwrap());
    let cases = Cases {
        cases,
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        ..Cases::default()
    };
    let result =
        TestRunner::new(cases).run(&(chip, work, any::<bool>()), |(chip, work, winograd)| {
            let (lanes, cores, d0, registers, rgsw, expand) = chip;
            let (columns, planes, batch, schedule, overlap, systems) = work;
            let expand = [(22, 5), (19, 6), (16, 7), (14, 8)][expand];
            let settings = [
                format!("chip.lanes={}", 1 << lanes),
                format!("chip.cores={}", 1 << cores.min(lanes - u32::from(winograd))),
                format!("chip.array={}", if winograd { "winograd" } else { "shared" }),
                format!("chip.registers={registers}"),
                format!("pir.d0={}", 4 * d0),
                format!("pir.digits={}", if batch % 3 == 0 { "unsigned" } else { "signed" }),
                format!("pir.rgsw.base_bits={}", rgsw.0),
                format!("pir.rgsw.length={}", rgsw.1),
                format!("pir.expand.base_bits={}", expand.0),
                format!("pir.expand.length={}", expand.1),
            ];
            let workload = workload::<P>(scheme, &settings, columns, planes, batch);
            prop_assert!(workload.is_answered_by(&workload.compile(schedule, overlap, systems)));
            Ok(())
        });
    let rerun = format!(
        "IVE_SEED={seed} cargo test -p ive-compiler --test answers random -- --include-ignored"
    );
    result.unwrap_or_else(|error| panic!("{error}\nrerun with `{rerun}`"));
}

/// `tiny` with `lean`'s chip and parameters, and then `more`.
fn lean(more: &str) -> Vec<String> {
    let own = "chip.array=winograd chip.limbs=variable pir.limbs=3 pir.whitening=1 pir.rgsw.length=2 \
               pir.late.base_bits=18 pir.late_levels=2";
    own.split_whitespace().chain(more.split_whitespace()).map(String::from).collect()
}

#[test]
fn three_limbs_and_rounding_under_every_schedule_and_alone() {
    let workload = workload::<Onion>(Scheme::Onion, &lean(""), 27, 1, 5);
    for (schedule, overlap) in Schedule::ALL.into_iter().flat_map(|s| [(s, true), (s, false)]) {
        assert!(
            workload.is_answered_by(&workload.compile(schedule, overlap, 1)),
            "{schedule} {overlap}"
        );
    }
    for (more, columns, planes, systems) in [
        ("pir.limbs=4", 5, 1, 1),
        ("pir.rgsw.length=5 pir.late_levels=0", 5, 1, 2),
        ("pir.rgsw.base_bits=14 pir.rgsw.length=7 chip.registers=16", 3, 2, 1),
        ("pir.d0=4 chip.array=shared chip.cores=1 chip.registers=255", 1, 1, 1),
        ("pir.d0=44 chip.cores=2", 19, 2, 3),
    ] {
        let workload = self::workload::<Onion>(Scheme::Onion, &lean(more), columns, planes, 6);
        assert!(
            workload.is_answered_by(&workload.compile(Schedule::HsDfs, true, systems)),
            "{more}"
        );
        let compiled =
            compile(&workload.layout, 3, workload.compile(Schedule::Bfs, true, systems).options());
        assert!(workload.streams_on(&compiled.unwrap(), 3), "{more}");
    }
}

#[test]
fn the_other_schemes_run_on_a_chip_of_variable_limbs() {
    let kspir = workload::<KsPir>(Scheme::KsPir, &lean(""), 3, 1, 2);
    assert!(kspir.is_answered_by(&kspir.compile(Schedule::HsDfs, true, 1)));
    let simple = workload::<Simple>(Scheme::Simple, &lean(""), 3, 1, 2);
    assert!(simple.is_answered_by(&simple.compile(Schedule::HsDfs, true, 1)));
}

#[test]
fn three_limbs_take_three_quarters_of_the_memory() {
    let [long, short] = ["pir.limbs=4", "pir.limbs=3"].map(|limbs| {
        let config = Config::load("lean", &[limbs, "pir.d0=512"]).unwrap();
        let layout = Layout::new(&config, 1 << 32, 1 << 14).unwrap();
        let plan = ive_compiler::Plan::new(&layout, 64, Options::default()).unwrap();
        let bytes = plan.database_bytes();
        [bytes.end - bytes.start, plan.transfers().download]
    });
    assert_eq!(short.map(|bytes| 4 * bytes), long.map(|bytes| 3 * bytes));
}

#[test]
fn consecutive_batches_take_turns_in_two_sets_of_frames() {
    fn check<P: OnChip>(scheme: Scheme) {
        let workload = workload::<P>(scheme, &[], 9, 1, 8);
        for systems in [1, 3] {
            let mut options = Options::default();
            options.systems = systems;
            let compiled = compile(&workload.layout, 5, options).unwrap();
            assert!(workload.streams_on(&compiled, 5), "{scheme} on {systems} systems");
        }
    }
    check::<Onion>(Scheme::Onion);
    check::<KsPir>(Scheme::KsPir);
    check::<Simple>(Scheme::Simple);
}

#[test]
fn a_program_of_format_1_answers_consecutive_batches_in_its_one_set() {
    let config = Config::load("tiny", &["pir.d0=4"]).unwrap();
    let layout = Layout::new(&config, 1000, 100).unwrap();
    let database =
        Onion::prepare(&layout, Cursor::new(&include_bytes!("answers.rs")[..1000])).unwrap();
    let mut client = Onion::client(&database, Randomness::insecure_from_seed(1)).unwrap();
    let requests = [9, 0, 4].map(|index| Onion::request(&mut client, index).unwrap()).into();
    let compiled =
        Compiled::read(&include_bytes!("../../ive/tests/data/format-1.ivep")[..]).unwrap();
    assert!(Workload::<Onion> { layout, database, requests }.streams_on(&compiled, 1));
}

#[test]
fn a_batch_too_large_for_one_pass_over_the_database() {
    let settings = ["chip.cores=1", "chip.registers=16", "pir.d0=32"].map(String::from);
    let workload = workload::<Onion>(Scheme::Onion, &settings, 5, 1, 40);
    assert!(workload.is_answered_by(&workload.compile(Schedule::HsDfs, true, 1)));
}

#[test]
fn a_d0_that_is_no_power_of_two_fits_any_core_count() {
    for cores in [1, 2, 4, 8, 16, 32] {
        let config = Config::load("paper-plus", &[format!("chip.cores={cores}")]).unwrap();
        let layout = Layout::new(&config, 1 << 24, 1 << 14).unwrap();
        assert!(ive_compiler::Plan::new(&layout, 2, Options::default()).is_ok(), "{cores} cores");
    }
}

#[test]
fn hierarchical_search_moves_the_fewest_rows() {
    let config = Config::load("paper", &[] as &[&str]).unwrap();
    let layout = Layout::new(&config, 1 << 29, 1 << 14).unwrap();
    let rows = Schedule::ALL.map(|schedule| {
        let mut options = Options::default();
        options.schedule = schedule;
        let compiled = compile(&layout, 1, options).unwrap();
        let image = compiled.image(&compiled.programs()[0]);
        let moved = |word: &u128| match Operation::decode(*word, &image.geometry, image.memory_rows)
            .unwrap()
            .0
            .op
        {
            Op::Load { count, .. } | Op::Store { count, .. } => usize::from(count),
            _ => 0,
        };
        image.words.iter().map(moved).sum::<usize>()
    });
    let [bfs, dfs, hs_bfs, hs_dfs] = rows;
    assert!(hs_dfs <= hs_bfs && hs_bfs < bfs && hs_dfs < dfs, "{rows:?}");
}

#[test]
fn a_program_file_is_read_back_whole_or_refused() {
    let workload = workload::<Onion>(Scheme::Onion, &[], 3, 1, 2);
    let compiled = workload.compile(Schedule::HsDfs, true, 2);
    let bytes = compiled.to_bytes();
    assert_eq!(Compiled::read(&bytes[..]).unwrap(), compiled);
    for at in (0..bytes.len()).step_by(97) {
        let mut flipped = bytes.clone();
        flipped[at] ^= 1;
        assert!(Compiled::read(&flipped[..]).is_err() && Compiled::read(&bytes[..at]).is_err());
    }
    let error = compiled.check(&workload.layout, 3).unwrap_err().to_string();
    assert!(error.contains("compiled for a batch of 2, not 3"), "{error}");
}

/// With its checksum mended, a changed header reaches the host. Nothing may panic.
#[test]
fn fuzzed_program_files_with_good_checksums() {
    fuzz::<Onion>(Scheme::Onion, lean(""));
    fuzz::<ive_pir::stateless::Stateless>(Scheme::Stateless, lean(""));
    fuzz::<KsPir>(Scheme::KsPir, Vec::new());
    fuzz::<Simple>(Scheme::Simple, Vec::new());
}

fn fuzz<P: OnChip>(scheme: Scheme, mut settings: Vec<String>) {
    use sha2::{Digest, Sha256};

    settings.extend(["pir.d0=4", "chip.cores=2"].map(String::from));
    let workload = workload::<P>(scheme, &settings, 2, 1, 1);
    let bytes = workload.compile(Schedule::HsDfs, true, 2).to_bytes();
    let length = u32::from_le_bytes(bytes[12..16].try_into().unwrap()) as usize;
    let (header, words) = bytes[16..bytes.len() - 32].split_at(length);
    let header = str::from_utf8(header).unwrap();
    let is_number_start = |at: &usize| {
        header.as_bytes()[*at].is_ascii_digit() && b":[,".contains(&header.as_bytes()[at - 1])
    };
    let mut refused = 0;
    for start in (header.find("options").unwrap()..length).filter(is_number_start) {
        let end = start + header[start..].find(|c: char| !c.is_ascii_digit()).unwrap();
        for value in [0, 1, 3, 64, 1 << 27, (1 << 32) - 1, 1 << 39, 1 << 63, u64::MAX] {
            let changed = format!("{}{value}{}", &header[..start], &header[end..]);
            let length = (changed.len() as u32).to_le_bytes();
            let mut file = [&bytes[..12], &length, changed.as_bytes(), words].concat();
            file.extend(Sha256::digest(&file));
            let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
                Compiled::read(&file[..]).and_then(|compiled| workload.run(&compiled)).is_err()
            }));
            refused += usize::from(outcome.unwrap_or_else(|_| panic!("with the header {changed}")));
        }
    }
    assert!(refused > 100, "{refused}");
}
