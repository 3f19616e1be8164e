//! A client of the main scheme makes keys once, and then any number of queries.

use std::sync::Arc;

use ive_file_error::Kind;
use ive_pir::internal::onion::{public_keys, query};
use ive_pir::{Error, Layout, Randomness, Response, SecretKey};
use ive_table::Address;

use super::{Keys, seeded};
use crate::{Parameters, Query, Secret};

impl Secret {
    /// A new secret key and its public keys, unless the parameters would hide nothing or would not
    /// decrypt. Use it wherever they come from the server.
    pub fn generate_secure(
        parameters: &Parameters,
        randomness: &mut Randomness,
    ) -> Result<(Self, Keys), Error> {
        parameters.check_reusable()?;
        parameters.layout().check_secure()?;
        parameters.layout().check_noise()?;
        Ok(Self::generate(parameters, randomness))
    }

    /// The same for any parameters, such as those of a test.
    ///
    /// # Panics
    /// Unless they are the main scheme's.
    pub fn generate(parameters: &Parameters, randomness: &mut Randomness) -> (Self, Keys) {
        let layout: &Layout = parameters.layout();
        assert!(parameters.check_reusable().is_ok(), "only the main scheme has keys");
        let key: SecretKey = SecretKey::generate(layout.config(), randomness);
        let (seed, keys) = randomness.with_seeded_masks(|random| public_keys(layout, &key, random));
        (
            Self::new(parameters, seed, key, randomness),
            Keys { parameters: parameters.clone(), seed, keys: Arc::new(keys) },
        )
    }

    /// The same secret for another database, unless that needs other public keys or would not decrypt.
    pub fn with_parameters(mut self, parameters: &Parameters) -> Result<Self, Error> {
        parameters.check_keys(Kind::Secret, &self.parameters)?;
        parameters.layout().check_noise()?;
        self.parameters = parameters.clone();
        Ok(self)
    }

    /// A fresh query for a record or a line, by its number.
    pub fn query(&self, index: u64, randomness: &mut Randomness) -> Result<Query, Error> {
        self.parameters.check_reusable()?;
        self.parameters.check_address(false)?;
        self.ask(Address::of_index(index), randomness)
    }

    /// A fresh query for the row with this key. It looks the same whether or not there is one.
    pub fn lookup(&self, key: &str, randomness: &mut Randomness) -> Result<Query, Error> {
        self.parameters.check_reusable()?;
        self.ask(self.parameters.address_of(key)?, randomness)
    }

    fn ask(&self, address: Address, randomness: &mut Randomness) -> Result<Query, Error> {
        let (parameters, index): (&Parameters, u64) =
            (&self.parameters, self.parameters.record_with(address));
        let (seed, ciphertext) = randomness
            .with_seeded_masks(|random| query(parameters.layout(), &self.key, index, random));
        let mut body: Vec<u8> = Vec::new();
        seeded::write(&ciphertext?, &mut body);
        Ok(self.ticketed(address, seed, body))
    }

    /// The noise margin of the server's own result, before [`Query::reply`] adds to the noise.
    #[doc(hidden)]
    pub fn margin_bits(&self, response: &Response) -> f64 {
        let margins = response.planes.iter().map(|plane| self.key.decrypt(plane).noise_margin_bits);
        margins.fold(f64::INFINITY, f64::min)
    }
}
