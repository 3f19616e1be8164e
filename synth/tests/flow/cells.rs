//! Mapped leaves alone, at full width, against integer arithmetic.

use gen_rtl::Unit;
use ive_config::{Digits, Gadget, MODULUS, Multiplier, PRIMES};
use ive_modarith::{recode, to_montgomery};
use ive_synth::Simulator;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::{flow, tiny};

/// Longer than any cell's pipeline.
const SETTLE: usize = 7;

/// A prime and three residues: crossed boundary values, then random ones.
fn cases() -> Vec<(usize, [u32; 3])> {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let mut cases = Vec::new();
    for (prime, q) in PRIMES.into_iter().enumerate() {
        let edges = [0, 1, (1 << 15) - 1, q / 2, 1 << 27, q - 1];
        cases.extend((0..216).map(|i| (prime, [1, 6, 36].map(|step| edges[i / step % 6]))));
        cases.extend((0..200).map(|_| (prime, [(); 3].map(|()| random.random_range(0..q)))));
    }
    cases
}

fn with_leaf(unit: Unit, module: &str, test: impl FnOnce(&mut Simulator)) {
    let Some(flow) = flow() else { return };
    test(&mut flow.map(&tiny(unit).module(module).unwrap()).unwrap().simulator());
}

fn run(cell: &mut Simulator, inputs: &[(&str, &[u32])], cycles: usize) {
    inputs.iter().for_each(|(port, words)| cell.set_words(port, words).unwrap());
    (0..cycles).for_each(|_| cell.cycle());
}

/// `w` as the operand that multiplies by it.
fn factor(w: u32, prime: usize) -> u32 {
    recode(to_montgomery(w, PRIMES[prime]), Multiplier::Tree)
}

fn modulo(values: &[i64], prime: usize) -> Vec<u32> {
    values.iter().map(|value| value.rem_euclid(PRIMES[prime].into()) as u32).collect()
}

fn check_cell(module: &str, transform: fn([i64; 3]) -> Vec<i64>) {
    with_leaf(Unit::SysNttu, module, |cell| {
        for (prime, [x, y, w]) in cases() {
            let (p, b) = (prime as u32, factor(w, prime));
            run(
                cell,
                &[("will_gemm", &[0]), ("ntt_prime", &[p]), ("ntt_in", &[x, y]), ("twiddle", &[b])],
                SETTLE,
            );
            let [wide_x, wide_y, wide_w] = [x, y, w].map(i64::from);
            assert_eq!(
                cell.words("ntt_out").unwrap(),
                modulo(&transform([wide_x, wide_y, wide_w]), prime),
                "{x} {y} {w} mod prime {p}"
            );

            // A tile of two beats. The token is {last, first, prime}.
            run(cell, &[("will_gemm", &[1]), ("query_in", &[b])], 1);
            run(cell, &[("token_in", &[4 | p]), ("db_in", &[x])], 1);
            run(cell, &[("token_in", &[8 | p]), ("db_in", &[y])], 1);
            run(cell, &[("token_in", &[4 | p])], 6);
            assert_eq!(
                cell.words("drain_out").unwrap(),
                modulo(&[(wide_x + wide_y) * wide_w], prime),
                "{x} {y} {w} mod prime {p}"
            );
        }
    });
}

#[test]
fn cooley_tukey_cell() {
    check_cell("ct_cell", |[x, y, w]| vec![x + w * y, x - w * y]);
}

#[test]
fn gentleman_sande_cell() {
    check_cell("gs_cell", |[x, y, w]| vec![x + y, w * (x - y)]);
}

#[test]
fn twist_cell() {
    check_cell("twist_cell", |[x, _, w]| vec![w * x]);
}

#[test]
fn ewu_lane() {
    with_leaf(Unit::Ewu, "ewu_lane", |lane| {
        for (prime, [a, b, c]) in cases() {
            let k = [a, b, c, a].map(|k| to_montgomery(k, PRIMES[prime]));
            let controls: [(&str, &[u32]); 3] =
                [("prime", &[prime as u32]), ("uses_x", &[3]), ("uses_column", &[3])];
            run(lane, &controls, 0);
            run(lane, &[("x", &[b, c]), ("k", &k), ("c", &[c, a])], SETTLE);
            let [a, b, c] = [a, b, c].map(i64::from);
            assert_eq!(
                lane.words("y").unwrap(),
                modulo(&[c + a * b + b * c, a + c * b + a * c], prime)
            );
        }
    });
}

#[test]
fn icrt_cell() {
    with_leaf(Unit::ICrtu, "icrt_cell", |cell| {
        let gadget = Gadget { base_bits: 22, length: 5 };
        // A base is {signed, log2 z - 14}, and a step {finish, keep, add}.
        run(cell, &[("next_base", &[0x10 | 8])], SETTLE);
        for (_, [a, b, c]) in cases() {
            let residues: Vec<u32> = [a, b, c, a].iter().zip(PRIMES).map(|(y, q)| y % q).collect();
            let terms = residues
                .iter()
                .zip(PRIMES)
                .map(|(&y, q)| u128::from(y) * (MODULUS / u128::from(q)));
            let coefficient = terms.sum::<u128>() % MODULUS;
            for (cycle, step) in [0, 0, 0, 3, 3, 3, 3, 4, 0, 0].into_iter().enumerate() {
                let (valid, residue) = (u32::from(cycle < 4), residues[cycle % 4]);
                run(
                    cell,
                    &[
                        ("valid", &[valid]),
                        ("prime", &[cycle as u32]),
                        ("residue", &[residue]),
                        ("next_step", &[step]),
                    ],
                    1,
                );
            }
            for digit in ive_pir::digits(coefficient, gadget, Digits::Signed) {
                cell.cycle();
                assert_eq!(
                    cell.words("digit").unwrap(),
                    [digit as u32 % (1 << 28)],
                    "{residues:?}"
                );
            }
        }
    });
}

/// The expected energies are worked out from the cells' tables at 20 ps, summed over both rails.
/// The clock's is the mean of the two states in which a flip-flop rests.
#[test]
fn a_flip_flop_costs_what_its_tables_say() {
    let Some(flow) = flow() else { return };
    let mapped = flow.map(&tiny(Unit::SysNttu).module("result_skew").unwrap()).unwrap();
    let cells = mapped.report().unwrap().cells;
    let [flops, inverters] = ["DFFHQNx1", "INVx1"].map(|cell| cells[cell].count as f64);
    let mut skew = mapped.simulator();
    for cycle in 0..20 {
        skew.set_bits("d", std::iter::repeat(cycle % 2 == 0)).unwrap();
        if cycle < 12 { skew.cycle() } else { skew.measured_cycle() }
    }
    let power = skew.take_power();
    let [clock_fj, toggle_fj] = [power.clock_w, power.logic_w].map(|watts| watts * 1e6 / flops);
    assert!((clock_fj - (1.174 + 0.4746 * 0.49)).abs() < 0.002, "{clock_fj}");
    // A flip-flop's QN and D, an inverter, and the femtofarad on each output.
    let charging_fj = |load_ff: f64| 0.5 * load_ff * 0.49;
    let expected_fj = flops * (1.085 + 0.190 + charging_fj(0.557))
        + inverters * (0.085 + charging_fj(0.62))
        + skew.bits("q").unwrap().len() as f64 * charging_fj(1.0);
    assert!((toggle_fj - expected_fj / flops).abs() < 0.01, "{toggle_fj}");
    assert_eq!(power.glitch_w, 0.0);
}
