//! How much the tests can see: injected faults, coverage, proofs, and a four-state simulator.

mod coverage;
mod feature;
mod four_state;
mod inject;
mod mutation;
mod plain_bench;
mod proofs;

use std::collections::BTreeSet;
use std::fmt;

use gen_rtl::Unit;
use ive_config::Config;
use ive_testbenches::harness::Design;
use ive_testbenches::{Extent, Plan, Retrieval, Scenario, Testbench, chip_design};

use crate::{
    EIGHT_LANES, PLAIN, SUBSTITUTE, WINOGRAD, bus, config, faults, gates, lean, programs,
    registers, retrieval, routed, stopping,
};
use feature::Feature;

/// A part of a chip of 8 lanes, and the tests that it has to pass.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Unit(Unit),
    /// The sysNTTU with Winograd's array.
    Winograd,
    /// All that a core has beside its units.
    Control,
    /// All that the chip has beside its cores and its NoC.
    Host,
    Lean(Feature),
}

impl fmt::Display for Part {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Unit(unit) => unit.name(),
            Self::Winograd => "winograd",
            Self::Control => "control",
            Self::Host => "host",
            Self::Lean(feature) => feature.name(),
        })
    }
}

impl Part {
    /// Those that `IVE_PARTS` names, or all.
    fn chosen() -> Vec<Self> {
        let all = Unit::streams().map(Self::Unit);
        let all = all.chain([Self::Winograd, Self::Control, Self::Host]);
        let all: Vec<_> = all.chain(Feature::ALL.map(Self::Lean)).collect();
        let Ok(names) = std::env::var("IVE_PARTS") else { return all };
        let named = |name| *all.iter().find(|part| part.to_string() == name).expect("IVE_PARTS");
        names.split(',').map(named).collect()
    }

    /// Plain multipliers keep the tree's timing, and make a chip much quicker to build.
    fn config(self) -> Config {
        match self {
            // Its blocks at `tiny` are too small to have twenty different faults.
            Self::Unit(Unit::Noc) => config("small", &[]),
            Self::Unit(_) => config("tiny", &[]),
            Self::Winograd => config("tiny", &[WINOGRAD]),
            Self::Control | Self::Host => config("tiny", &[PLAIN]),
            Self::Lean(Feature::Stages) => routed::chip(),
            Self::Lean(_) => config("lean", &[EIGHT_LANES, &[PLAIN]].concat()),
        }
    }

    /// The unit that it is, or is in.
    fn unit(self) -> Option<Unit> {
        match self {
            Self::Unit(unit) => Some(unit),
            Self::Winograd => Some(Unit::SysNttu),
            Self::Control | Self::Host => None,
            Self::Lean(feature) => feature.unit(),
        }
    }

    fn testbench(self) -> Option<Testbench> {
        self.unit().map(|unit| Testbench::new(&self.config(), unit))
    }

    fn design(self) -> Design {
        let config = self.config();
        bare(self.testbench().map_or_else(|| chip_design(&config), |bench| bench.design), &config)
    }

    /// The files of its design that are its own.
    fn files(self) -> BTreeSet<String> {
        let of = |units: &[Unit]| -> BTreeSet<String> {
            gen_rtl::generate(&self.config(), units)
                .tops
                .into_iter()
                .flat_map(|top| top.files)
                .collect()
        };
        match self.unit() {
            Some(unit) => of(&[unit]),
            None if self == Self::Host => &of(&[Unit::Chip]) - &of(&[Unit::Core, Unit::Noc]),
            None => &of(&[Unit::Core]) - &of(&Unit::streams().collect::<Vec<_>>()),
        }
    }

    /// Every scenario of a unit's bench, and then random traffic from other states at power-on.
    fn run_scenarios(self, testbench: &Testbench) {
        let retrieval = Retrieval::from_default_file(&self.config(), 1, Extent::Sample).unwrap();
        let mut scenarios = vec![
            Scenario::Boundary,
            Scenario::Random,
            Scenario::Reset,
            Scenario::Retrieval(&retrieval),
        ];
        for seed in 1..=POWER_ONS {
            let report = testbench.run(&Plan::new(seed, &scenarios)).unwrap();
            assert_eq!(report.mismatches, 0, "{report}");
            scenarios = vec![Scenario::Random];
        }
    }

    /// Puts `design` through the part's share of the test suite, and panics at the first failure.
    fn test(self, design: Design) {
        if let Some(mut testbench) = self.testbench() {
            if self == Self::Lean(Feature::Gates) {
                gates::check(&design);
            }
            testbench.design = design;
            self.run_scenarios(&testbench);
            return assert_eq!(four_state::replay_bench(&testbench, str::to_owned), "PASS\n");
        }
        SUBSTITUTE.set(Some(design));
        let tests = match self {
            Self::Lean(Feature::Stages) => ROUTED_TESTS,
            Self::Lean(_) => LEAN_TESTS,
            _ => CHIP_TESTS,
        };
        tests.iter().for_each(|test| test());
        SUBSTITUTE.set(None);
    }
}

/// The design in the bare form, where a fault's place does not move with the comments.
fn bare(mut design: Design, config: &Config) -> Design {
    for module in gen_rtl::generate_bare(config, &[Unit::Chip]).modules {
        design
            .sources
            .entry(format!("{}.v", module.name))
            .and_modify(|text| *text = module.verilog);
    }
    design
}

/// As many as a unit has in `tests/cosim`.
const POWER_ONS: u64 = 17;

const CHIP_TESTS: &[fn()] = &[
    programs::an_empty_program_ends_and_a_second_run_counts_from_zero,
    programs::every_row_on_chip_and_every_bit_of_a_memory_address,
    programs::random_programs_at_tiny,
    programs::random_programs_on_slow_and_fast_memory,
    registers::each_register_keeps_its_bits_and_no_other_address_answers,
    registers::the_interrupt_and_the_status_follow_a_run,
    registers::a_read_shows_the_count_of_two_cycles_after_its_address,
    bus::each_core_works_at_its_own_base,
    bus::bursts_carry_the_protection_that_was_set,
    stopping::no_burst_starts_after_an_abort,
    stopping::no_burst_starts_after_a_bus_error,
    stopping::a_misaligned_program_or_base_faults_before_any_fetch,
    stopping::a_store_over_the_program_faults_and_one_beside_it_does_not,
    stopping::the_queues_can_be_read_after_a_fault,
    faults::a_refused_instruction_halts_after_all_before_it_and_the_chip_runs_again,
    faults::a_bus_error_on_one_core_stops_them_all_with_its_instruction,
    faults::a_hang_times_out_saying_where_and_an_abort_ends_it,
    faults::a_reset_in_mid_run_leaves_nothing_behind,
    faults::an_abort_in_mid_run_leaves_nothing_behind,
    faults::the_hardware_refuses_exactly_what_the_specification_does,
    retrieval::every_schedule_at_tiny_in_one_power_on,
    four_state::wide_no_x_leaves_the_chip_in_a_random_program,
];

const LEAN_TESTS: &[fn()] = &[
    lean::three_limbs_take_fewer_cycles_than_four,
    lean::random_programs,
    lean::it_refuses_exactly_what_the_specification_does,
    lean::retrievals,
    lean::it_stops_at_a_fault_and_runs_again,
    lean::it_stops_at_an_abort_and_runs_again,
    lean::a_reset_in_mid_run_leaves_nothing_behind,
    four_state::wide_no_x_leaves_leans_chip_in_a_random_program,
];

const ROUTED_TESTS: &[fn()] = &[
    routed::random_programs,
    routed::it_refuses_exactly_what_the_specification_does,
    routed::retrievals,
    routed::it_stops_at_a_fault_and_runs_again,
    routed::it_stops_at_an_abort_and_runs_again,
    routed::a_reset_in_mid_run_leaves_nothing_behind,
    four_state::wide_no_x_leaves_the_chip_with_stages_in_a_random_program,
];
