//! `ive vectors`: the golden model's transforms, for a Verilog testbench of the sysNTTU.

use std::fmt::Write;
use std::path::PathBuf;

use ive_cli::{Failure, Output, print_line};
use ive_config::{Config, PRIME_COUNT, PRIMES};
use ive_pir::Ring;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

pub(super) const EXAMPLES: &str = "Example:
  ive vectors --config tiny --count 16 --out vectors.hex

Each line is one beat, for $readmemh: a digit for the prime, a digit that is 1 for an inverse
transform, the input vector, and the expected output vector. Lane 0 is on the right.";

const HEADING: &str = "// ive vectors, format 1";
const MOST_POLYNOMIALS: i64 = 4096;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// Polynomials, which take the primes and both directions in turn
    #[arg(long, value_name = "N", default_value_t = 16)]
    #[arg(value_parser = clap::value_parser!(u16).range(1..=MOST_POLYNOMIALS))]
    count: u16,
    /// Decides their words
    #[arg(long, value_name = "S", default_value_t = 1)]
    seed: u64,
    /// Where to write them
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
}

pub(super) fn run(args: &Args, config: &Config) -> Result<(), Failure> {
    let is_ours = |head: &[u8]| head.starts_with(HEADING.as_bytes());
    let out: Output = Output::of_kind(&args.out, "a file of vectors", is_ours)?;
    let (ring, lanes): (&Ring, usize) = (Ring::of(config), config.chip().lanes);
    let mut random: ChaCha8Rng = ChaCha8Rng::seed_from_u64(args.seed);
    let mut text: String = format!("{HEADING}: {} polynomials of {lanes} beats\n", args.count);
    for index in 0..usize::from(args.count) {
        let (prime, inverse): (usize, usize) = (index / 2 % PRIME_COUNT, index % 2);
        let input: Vec<u32> =
            (0..ring.degree()).map(|_| random.random_range(0..PRIMES[prime])).collect();
        let mut output: Vec<u32> = input.clone();
        if inverse == 1 {
            ring.inverse(prime, &mut output)
        } else {
            ring.forward(prime, &mut output)
        }
        for beat in 0..lanes {
            let vector = |words: &[u32]| -> String {
                words[beat..]
                    .iter()
                    .step_by(lanes)
                    .rev()
                    .map(|word| format!("{word:07x}"))
                    .collect()
            };
            _ = writeln!(text, "{prime}_{inverse}_{}_{}", vector(&input), vector(&output));
        }
    }
    out.write(text.as_bytes())?;
    print_line(format_args!("Wrote {} polynomials to {}", args.count, args.out.display()))
}
