//! Queries and responses. A query has both residues of each word, at 28 bits each. A response has
//! the columns' rounded sums, and then the groups' masks.

use ive_config::WORD_BITS;
use ive_pir::internal::stateless::{MASK_BITS, Matrix, Rounded};
use ive_pir::internal::{Seed, pack, unpack};
use ive_pir::stateless::{self, Request, Response};
use ive_pir::{Error, Layout, Randomness, Scheme};
use ive_table::Address;

use crate::{Parameters, Query, Reply, Secret};

pub(super) fn request(layout: &Layout, body: &[u8]) -> Request {
    let pairs = unpack(body, 2 * WORD_BITS).take(Matrix::of(layout).terms());
    let (low, high) =
        pairs.map(|pair: u64| (pair as u32 % (1 << WORD_BITS), (pair >> WORD_BITS) as u32)).unzip();
    Request { limbs: [low, high] }
}

pub(super) fn rounded(layout: &Layout, body: &[u8]) -> Rounded {
    let matrix: Matrix = Matrix::of(layout);
    let (sums, masks): (&[u8], &[u8]) = body.split_at(matrix.columns * matrix.sum_bits() / 8);
    let mask = |bytes: &[u8]| bytes.as_chunks().0.iter().copied().map(u32::from_le_bytes).collect();
    Rounded {
        sums: unpack(sums, matrix.sum_bits())
            .take(matrix.columns)
            .map(|sum: u64| sum as u32)
            .collect(),
        masks: masks.chunks(matrix.degree * MASK_BITS / 8).map(mask).collect(),
    }
}

impl Secret {
    /// A query of the stateless scheme for a record or a line, and a new secret that decodes only its
    /// response. That secret makes no query. It refuses parameters that would not decrypt; where they
    /// come from a server, [check](Layout::check_secure) that they hide anything too.
    pub fn query_once(
        parameters: &Parameters,
        index: u64,
        randomness: &mut Randomness,
    ) -> Result<(Self, Query), Error> {
        parameters.check_address(false)?;
        Self::ask_once(parameters, Address::of_index(index), randomness)
    }

    /// The same for the row with this key. It looks the same whether or not there is one.
    pub fn lookup_once(
        parameters: &Parameters,
        key: &str,
        randomness: &mut Randomness,
    ) -> Result<(Self, Query), Error> {
        Self::ask_once(parameters, parameters.address_of(key)?, randomness)
    }

    fn ask_once(
        parameters: &Parameters,
        address: Address,
        randomness: &mut Randomness,
    ) -> Result<(Self, Query), Error> {
        let own = stateless::Secret::new(parameters.layout(), randomness.fork())?;
        let (decoder, Request { limbs: [low, high] }) =
            own.query(parameters.record_with(address))?;
        let mut body: Vec<u8> = Vec::new();
        pack(
            low.into_iter().zip(high).flat_map(|(x, y)| [x, y]).map(u64::from),
            WORD_BITS,
            &mut body,
        );
        // No other query has this name, which is how its response is known.
        let [name, nonce]: [Seed; 2] = [(); 2].map(|()| randomness.seed());
        let secret: Self = Self::new(parameters, name, decoder.into_key(), randomness);
        let query: Query = secret.ticketed(address, nonce, body);
        Ok((secret, query))
    }
}

impl Query {
    /// The words of a query of the stateless scheme.
    pub fn stateless_request(&self) -> Result<Request, Error> {
        self.parameters.layout().require(Scheme::Stateless)?;
        Ok(request(self.parameters.layout(), &self.body))
    }

    /// The server's response to such a query, rounded.
    pub fn stateless_reply(&self, response: &Response) -> Result<Reply, Error> {
        let (Rounded { sums, masks }, mut body) =
            (response.rounded(self.parameters.layout())?, Vec::new());
        pack(sums.into_iter().map(u64::from), self.parameters.response_bits, &mut body);
        body.extend(
            masks.iter().flat_map(|mask| mask.iter()).flat_map(|word: &u32| word.to_le_bytes()),
        );
        Ok(self.answered(body))
    }
}
