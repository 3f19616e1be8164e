//! What a scheme says of a database before it has any data: its shape, its noise and its cost.

use ive_config::{Config, WORD_BITS};

use crate::layout::Records;
use crate::{Error, Layout, Scheme, kspir, onion, simple, stateless};

/// Each scheme's folder has one of these, and knows nothing of the other schemes.
pub(crate) trait Sizing {
    /// The size of the records that waste the least room.
    fn record_bytes(&self, config: &Config) -> u64 {
        config.poly_bytes() as u64
    }

    fn layout(&self, config: &Config, file: Records) -> Layout;

    /// `narrow`, or the same file in wider slots that its records fill better.
    fn compact(&self, _config: &Config, narrow: Layout) -> Layout {
        narrow
    }

    fn slot_bytes(&self, layout: &Layout) -> u64 {
        (layout.planes() * layout.poly_bytes()) as u64
    }

    fn margin_bits(&self, layout: &Layout) -> f64;

    fn log2_failure(&self, layout: &Layout) -> f64;

    /// Parameters that the scheme chooses for itself always leave a margin.
    fn check_noise(&self, _layout: &Layout) -> Result<(), Error> {
        Ok(())
    }

    fn is_secure(&self, config: &Config) -> bool {
        config.is_secure()
    }

    /// The bytes of a query and of a response, with no keys and no file around them.
    fn message_bytes(&self, layout: &Layout) -> [u64; 2];

    /// The residues in the prepared database.
    fn prepared_words(&self, layout: &Layout) -> u128;

    /// About the words that a batch from this many clients takes beside the database.
    fn working_words(&self, layout: &Layout, clients: usize, batch: usize) -> f64;
}

impl Scheme {
    pub(crate) fn sizing(self) -> &'static dyn Sizing {
        match self {
            Self::Onion => &onion::Sizes,
            Self::Simple => &simple::Sizes,
            Self::KsPir => &kspir::Sizes,
            Self::Stateless => &stateless::Sizes,
        }
    }

    /// The size of the records that fill its polynomials. A scheme with none takes the main scheme's.
    pub fn record_bytes(self, config: &Config) -> u64 {
        self.sizing().record_bytes(config)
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
        Ok(Self::of_records(scheme, config, Records::new(file_bytes, record_bytes)?))
    }

    #[doc(hidden)]
    pub fn of_records(scheme: Scheme, config: &Config, file: Records) -> Self {
        scheme.sizing().layout(config, file)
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
        Ok(scheme.sizing().compact(config, narrow))
    }

    /// log2 of the noise budget Δ/2 over six estimated standard deviations of a response's noise,
    /// with every database coefficient at its largest magnitude, unless the database is whitened.
    pub fn estimated_margin_bits(&self) -> f64 {
        self.scheme().sizing().margin_bits(self)
    }

    /// log2 of the estimated chance that a true response fails to give its record, on the same data.
    /// In a scheme with files, it fails once its noise passes 15/16 of the budget, where a client
    /// takes it for garbage. That counts the noise of switching the main scheme's response to the
    /// width that new parameters give it.
    pub fn log2_failure(&self) -> f64 {
        self.scheme().sizing().log2_failure(self)
    }

    /// Refuses parameters whose estimated margin is negative, and names settings that decrypt.
    pub fn check_noise(&self) -> Result<(), Error> {
        self.scheme().sizing().check_noise(self)
    }

    /// Refuses a ring that is too small to hide anything.
    pub fn check_secure(&self) -> Result<(), Error> {
        let is_secure: bool = self.scheme().sizing().is_secure(self.config());
        if is_secure { Ok(()) } else { Err(Error::Insecure(self.config().degree())) }
    }

    /// The room in a slot, in a scheme that has files.
    #[doc(hidden)]
    pub fn slot_bytes(&self) -> u64 {
        self.scheme().sizing().slot_bytes(self)
    }

    /// The bytes that a client sends for a lookup. Keys that it sends only once are not counted, and
    /// nor are the 250 or so that a file adds.
    pub fn query_bytes(&self) -> u64 {
        self.scheme().sizing().message_bytes(self)[0]
    }

    /// The bytes that it gets back, counted in the same way.
    pub fn response_bytes(&self) -> u64 {
        self.scheme().sizing().message_bytes(self)[1]
    }

    /// The residues in the prepared database, with its empty slots.
    pub fn prepared_words(&self) -> u128 {
        self.scheme().sizing().prepared_words(self)
    }

    /// The bytes that those take in a chip's memory.
    pub fn prepared_bytes(&self) -> u128 {
        (self.prepared_words() * WORD_BITS as u128).div_ceil(8)
    }

    /// About the memory that a batch from this many clients takes beside the database.
    #[doc(hidden)]
    pub fn working_bytes(&self, clients: usize, batch: usize) -> f64 {
        self.scheme().sizing().working_words(self, clients, batch) * size_of::<u32>() as f64
    }
}
