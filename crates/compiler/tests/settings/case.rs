//! Workloads with all of the chip's and the compiler's settings drawn together. The testbenches run
//! some of the same on the Verilog.

use std::io::Cursor;

use ive_compiler::{Compiled, Hosted, OnChip, Options, Schedule, compile};
use ive_config::Config;
use ive_isa::{Counters, Device};
use ive_pir::{Layout, Randomness, Scheme};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngSeed, TestRunner};

/// What the Verilog depends on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hardware {
    pub(crate) preset: &'static str,
    pub(crate) lanes: usize,
    pub(crate) cores: usize,
    pub(crate) registers: usize,
    pub(crate) array: &'static str,
}

#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub(crate) hardware: Hardware,
    pub(crate) pir: String,
    pub(crate) columns: usize,
    pub(crate) planes: usize,
    pub(crate) batch: usize,
    pub(crate) batches: usize,
    pub(crate) options: Options,
}

/// Register files from the least allowed, since only small ones spill.
pub(crate) fn hardware() -> impl Strategy<Value = Hardware> {
    let registers = prop_oneof![3 => 16..=19usize, 1 => 20..=40usize, 1 => Just(255)];
    let presets = select(&["lean", "lean-routed", "lean", "tiny", "tiny"][..]);
    let kinds = (presets, select(&["winograd", "shared"][..]));
    (kinds, select(&[8, 8, 16][..]), 0..=4u32, registers).prop_map(
        |((preset, array), lanes, cores, registers)| {
            let cores = (1usize << cores).min(if array == "winograd" { lanes / 2 } else { lanes });
            Hardware { preset, lanes, cores, registers, array }
        },
    )
}

pub(crate) fn cases(
    hardware: impl Strategy<Value = Hardware>,
    most_columns: usize,
) -> impl Strategy<Value = Case> {
    let gadget =
        || select(&[(22, 5), (19, 6), (16, 7), (14, 8), (14, 8), (22, 2), (18, 5), (14, 7)][..]);
    let pir = (select(&[3, 3, 4][..]), 1..=9usize, [gadget(), gadget(), gadget()], 0..3usize);
    let options = (select(&Schedule::ALL[..]), any::<bool>(), 1..=3usize);
    let work = (1..=most_columns, 1..=2usize, 1..=6usize, 1..=3usize);
    (hardware, pir, options, work)
        .prop_map(|(hardware, (limbs, d0, gadgets, late), chosen, work)| {
            let is_variable = hardware.preset.starts_with("lean");
            let limbs = if is_variable { limbs } else { 4 };
            let mut pir = format!(
                "pir.limbs={limbs} pir.d0={} pir.late_levels={late} pir.plain_bits=8",
                4 * d0
            );
            for (table, (bits, length)) in ["expand", "rgsw", "late"].into_iter().zip(gadgets) {
                let length = if is_variable { length } else { 109usize.div_ceil(bits) };
                pir += &format!(" pir.{table}.base_bits={bits} pir.{table}.length={length}");
            }
            let ((columns, planes, batch, batches), mut options) = (work, Options::default());
            (options.schedule, options.overlap, options.systems) = chosen;
            Case { hardware, pir, columns, planes, batch, batches, options }
        })
        .prop_filter("a client refuses what would not decrypt", |case| {
            case.layout(Scheme::Onion).check_noise().is_ok()
        })
}

/// 16 registers spill the digits of a long gadget, which are short in ColTor and long in memory.
pub(crate) fn spilling(registers: usize) -> Case {
    let hardware = Hardware { preset: "lean", lanes: 8, cores: 4, registers, array: "winograd" };
    let mut options = Options::default();
    options.overlap = false;
    let pir = "pir.d0=4 pir.rgsw.base_bits=14 pir.rgsw.length=8".to_owned();
    Case { hardware, pir, columns: 12, planes: 1, batch: 2, batches: 1, options }
}

/// Runs `test` on cases from a fixed seed, or from `IVE_SEED`. A failure says how to repeat it.
pub(crate) fn check(
    command: &str,
    count: u32,
    cases: impl Strategy<Value = Case>,
    test: impl Fn(&Case),
) {
    let seed =
        std::env::var("IVE_SEED").map_or(1, |seed| seed.parse().expect("IVE_SEED is a number"));
    let mut runner = TestRunner::new(ProptestConfig {
        cases: count,
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        max_shrink_iters: count,
        ..ProptestConfig::default()
    });
    let result = runner.run(&cases, |case| {
        test(&case);
        Ok(())
    });
    result.unwrap_or_else(|error| panic!("{error}\nrerun with `IVE_SEED={seed} {command}`"));
}

impl Case {
    pub(crate) fn config(&self) -> Config {
        let Hardware { preset, lanes, cores, registers, array } = self.hardware;
        let chip = format!(
            "chip.lanes={lanes} chip.cores={cores} chip.registers={registers} chip.array={array}"
        );
        Config::load(preset, &chip.split(' ').chain(self.pir.split(' ')).collect::<Vec<_>>())
            .unwrap()
    }

    /// The last record is a byte short.
    fn layout(&self, scheme: Scheme) -> Layout {
        let config = self.config();
        // Entries are small in a matrix, so it takes more data to fill as many tiles.
        let times = if scheme == Scheme::Stateless { 4 } else { 1 };
        let (record, records) =
            (times * config.poly_bytes() * self.planes, self.columns * config.pir().d0);
        Layout::of_scheme(scheme, &config, (record * records - 1) as u64, record as u64).unwrap()
    }

    /// Holds the devices to the golden model's bits, and gives the counters of each batch's runs.
    pub(crate) fn run<P: Hosted>(
        &self,
        scheme: Scheme,
        systems: &mut [impl Device],
    ) -> Vec<Vec<Counters>> {
        let layout = self.layout(scheme);
        let (file, records): (Vec<u8>, _) = (
            (0..layout.file_bytes()).map(|i| (i * i % 251) as u8).collect(),
            layout.records() as usize,
        );
        let database = P::prepare(&layout, Cursor::new(file)).unwrap();
        let request = |query: usize| {
            let mut client =
                P::client(&database, Randomness::insecure_from_seed(query as u64)).unwrap();
            P::request(&mut client, (records - 1 - 7 * query % records) as u64).unwrap()
        };
        // Each batch is the one before it without its first request, and with the next.
        let requests: Vec<_> = (1..self.batch + self.batches).map(request).collect();
        let batches: Vec<_> = requests.windows(self.batch).collect();
        let compiled = compile(&layout, self.batch, self.options).unwrap();
        let compiled = Compiled::read(&compiled.to_bytes()[..]).unwrap();
        let answers = P::answer_batches_on(&compiled, systems, &database, &batches).unwrap();
        let golden = P::answer(&database, &requests).unwrap();
        assert!(answers.iter().map(|(responses, _)| &responses[..]).eq(golden.windows(self.batch)));
        answers.into_iter().map(|(_, counters)| counters).collect()
    }
}
