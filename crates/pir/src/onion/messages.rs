//! What a client sends.

use std::sync::Arc;

use ive_config::Pir;

use crate::{Ciphertext, Error, Evk, Layout, Rgsw, Scheme};

/// The exponent of the key for a level of the expansion tree.
pub fn evk_exponent(layout: &Layout, level: usize) -> usize {
    (layout.config().degree() >> level) + 1
}

/// The keys that a server needs to expand one client's queries.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PublicKeys {
    pub(crate) pir: Pir,
    pub(crate) evks: Vec<Evk>,
    pub(crate) conversion: Rgsw,
}

impl PublicKeys {
    /// The keys for a layout, from the rows of each expansion key and then of the conversion key.
    #[doc(hidden)]
    pub fn from_rows(layout: &Layout, mut rows: impl Iterator<Item = Ciphertext>) -> Self {
        let pir @ Pir { digits, .. } = *layout.config().pir();
        let evk = |level: usize| -> Evk {
            let (r, gadget) = (evk_exponent(layout, level), layout.gadget_at(level));
            Evk { r, gadget, digits, rows: rows.by_ref().take(gadget.length).collect() }
        };
        let evks: Vec<Evk> = (0..layout.levels()).map(evk).collect();
        Self {
            pir,
            evks,
            conversion: Rgsw { gadget: pir.conversion(), digits, rows: rows.collect() },
        }
    }

    /// Those that another layout needs. It must have the same gadgets, and no more levels.
    #[doc(hidden)]
    pub fn narrowed_to(mut self, layout: &Layout) -> Self {
        self.evks.truncate(layout.levels());
        Self { pir: *layout.config().pir(), ..self }
    }

    /// One key for each level j of the expansion tree, with r = N/2^j + 1.
    pub fn evks(&self) -> &[Evk] {
        &self.evks
    }

    /// RGSW(−s). Its external product with row ℓ + k of an RGSW ciphertext is row k.
    pub fn conversion(&self) -> &Rgsw {
        &self.conversion
    }
}

/// One client's part of a batch.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    /// The client's keys, which all of its requests share.
    pub keys: Arc<PublicKeys>,
    /// The packed query: coefficient i becomes leaf i.
    pub query: Ciphertext,
}

impl Request {
    /// Refuses a request that was made for another layout.
    pub fn check(&self, layout: &Layout) -> Result<(), Error> {
        layout.require(Scheme::Onion)?;
        let PublicKeys { pir, evks, conversion } = &*self.keys;
        for ciphertext in [&self.query, &conversion.rows[0]] {
            ciphertext.check(layout.config(), "ring degree of a request")?;
        }
        if pir != layout.config().pir() {
            return Err(Error::Parameters);
        }
        Error::check_shape("expansion keys", layout.levels() as u64, evks.len())
    }
}
