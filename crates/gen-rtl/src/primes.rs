//! Units for primes other than the chip's: the flags, and what they can go with.

use ive_cli::Failure;
use ive_config::{Config, PRIMES, Reducer};
use ive_modarith::Primes;

use crate::Unit;

/// `--primes` and `--roots`, for each command that takes them.
#[derive(Clone, Debug, Default, clap::Args)]
pub struct PrimeArgs {
    /// Build the sysnttu, ewu or autou for these primes, up to four, each below 2^28
    #[arg(long, value_name = "Q,...", value_delimiter = ',', value_parser = parse_number)]
    #[arg(allow_negative_numbers = true)]
    primes: Vec<u64>,
    /// Each prime's root of unity, of order 2N [default: a power of its least non-square]
    #[arg(long, value_name = "R,...", value_delimiter = ',', value_parser = parse_number)]
    #[arg(allow_negative_numbers = true, requires = "primes")]
    roots: Vec<u64>,
}

fn parse_number(text: &str) -> Result<u64, &'static str> {
    let digits: String = text.trim().to_lowercase().replace('_', "");
    let number =
        digits.strip_prefix("0x").map_or(digits.parse(), |hex| u64::from_str_radix(hex, 16));
    number.map_err(|_| "use positive whole numbers below 2^28, such as 12289 or 0x7fe001")
}

impl PrimeArgs {
    /// Whether `--primes` was given.
    pub fn are_given(&self) -> bool {
        !self.primes.is_empty()
    }

    /// The primes that the flags name, or else the chip's, if `units` can be built for them.
    pub fn load(&self, config: &Config, units: &[Unit]) -> Result<Primes, Failure> {
        if !self.are_given() {
            return Ok(Primes::of_chip(config));
        }
        check_units(units).map_err(Failure::usage)?;
        let primes = match units.iter().any(|unit| unit.needs_roots()) || !self.roots.is_empty() {
            true => Primes::with_roots(config.degree(), &self.primes, &self.roots),
            false => Primes::new(&self.primes),
        };
        let primes: Primes = primes.map_err(Failure::usage)?;
        check(config, units, &primes).map_err(Failure::usage)?;
        Ok(primes)
    }
}

/// Why some units cannot be built for some primes, which are good ones in themselves.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unsuited {
    /// The unit is not one of the three that take primes.
    #[error("--primes is for --unit sysnttu, ewu or autou; name only those, since {}", fixed(*.0))]
    Unit(Unit),
    /// The configuration asks for the generic reducer.
    #[error(
        "chip.reducer = generic is a baseline that holds the chip's four primes; leave it out, and the reducer will suit yours"
    )]
    Reducer,
    /// The primes have no roots for the configuration's N.
    #[error("the {0} needs primes with roots for N = {1}; make them with `Primes::with_roots`")]
    Roots(Unit, usize),
}

fn fixed(unit: Unit) -> String {
    match unit {
        Unit::Noc => "the noc does no arithmetic".to_owned(),
        _ => format!("the {unit} rebuilds coefficients from the chip's own four primes"),
    }
}

impl Unit {
    /// Whether it works on transforms, which a root of unity defines.
    fn needs_roots(self) -> bool {
        matches!(self, Self::SysNttu | Self::AutoU)
    }
}

fn check_units(units: &[Unit]) -> Result<(), Unsuited> {
    let other = units.iter().find(|unit| !matches!(unit, Unit::SysNttu | Unit::Ewu | Unit::AutoU));
    other.map_or(Ok(()), |unit| Err(Unsuited::Unit(*unit)))
}

pub(crate) fn check(config: &Config, units: &[Unit], primes: &Primes) -> Result<(), Unsuited> {
    if *primes != Primes::of_chip(config) {
        check_units(units)?;
    }
    let multiplies: bool = units.iter().any(|unit| *unit != Unit::AutoU);
    if multiplies && config.chip().reducer == Reducer::Generic && primes.moduli() != PRIMES {
        return Err(Unsuited::Reducer);
    }
    match units.iter().find(|unit| unit.needs_roots()) {
        Some(&unit) if primes.degree() != Some(config.degree()) => {
            Err(Unsuited::Roots(unit, config.degree()))
        }
        _ => Ok(()),
    }
}
