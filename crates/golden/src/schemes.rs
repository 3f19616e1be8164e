//! The one place that chooses among the schemes. Each of them knows nothing of the others.

use ive_config::Config;

use crate::he::{DEVIATIONS, log2_tail};
use crate::layout::Records;
use crate::{Error, Layout, Scheme, kspir, onion, simple};

impl Scheme {
    /// The size of the records that fill its polynomials. SimplePIR takes the main scheme's.
    pub fn record_bytes(self, config: &Config) -> u64 {
        (if self == Self::KsPir { kspir::config(config).poly_bytes() } else { config.poly_bytes() })
            as u64
    }
}

impl Layout {
    /// Lays out a file for the paper's main scheme, with the smallest response.
    ///
    /// Noise plays no part here, so parameters that would not decrypt have a layout too.
    pub fn new(config: &Config, file_bytes: u64, record_bytes: u64) -> Result<Self, Error> {
        Self::of_scheme(Scheme::Onion, config, file_bytes, record_bytes)
    }

    /// The same for any scheme.
    pub fn of_scheme(
        scheme: Scheme,
        config: &Config,
        file_bytes: u64,
        record_bytes: u64,
    ) -> Result<Self, Error> {
        let file: Records = Records::new(file_bytes, record_bytes)?;
        Ok(match scheme {
            Scheme::Onion => onion::layout(config, file),
            Scheme::Simple => Self::of_parts(scheme, config.clone(), file, simple::shape(file)),
            Scheme::KsPir => {
                let config: Config = kspir::config(config);
                Self::of_parts(scheme, config.clone(), file, kspir::shape(&config, file))
            }
        })
    }

    /// Like [`of_scheme`](Self::of_scheme), but where the main scheme's records would leave over an
    /// eighth of each slot empty, it takes the narrowest slot that they fill better. The response
    /// grows with the slot, so a file under 1 MB is left as it is.
    pub fn compact(
        scheme: Scheme,
        config: &Config,
        file_bytes: u64,
        record_bytes: u64,
    ) -> Result<Self, Error> {
        let narrow: Self = Self::of_scheme(scheme, config, file_bytes, record_bytes)?;
        Ok(if scheme == Scheme::Onion { onion::compact(config, narrow) } else { narrow })
    }

    /// log2 of the noise budget Δ/2 over six estimated standard deviations of a response's noise,
    /// with every database coefficient at its largest magnitude, unless the database is whitened.
    pub fn estimated_margin_bits(&self) -> f64 {
        match self.scheme() {
            Scheme::Onion => onion::margin_bits(self, self.config().pir()),
            Scheme::Simple => simple::margin_bits(self),
            Scheme::KsPir => kspir::margin_bits(self),
        }
    }

    /// log2 of the estimated chance that a response decodes wrongly, on the same data. It counts the
    /// noise of switching the main scheme's response to the width that its file has.
    pub fn log2_failure(&self) -> f64 {
        let values: usize = match self.scheme() {
            Scheme::Onion => return onion::log2_failure(self),
            Scheme::Simple => self.columns(),
            Scheme::KsPir => self.planes() * self.config().degree(),
        };
        log2_tail(DEVIATIONS * self.estimated_margin_bits().exp2(), values)
    }

    /// Refuses parameters whose estimated margin is negative, and names settings that decrypt.
    pub fn check_noise(&self) -> Result<(), Error> {
        // The other schemes' parameters are ours to choose, and always leave a margin.
        if self.scheme() == Scheme::Onion { onion::check_noise(self) } else { Ok(()) }
    }
}
