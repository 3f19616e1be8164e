//! Watching a server work.

use crate::{Ciphertext, Database, Evk, ExpandedQuery, Rgsw};

/// Is shown the operands and result of each operation of a server. `()` ignores them all.
///
/// Calls come on the caller's thread, in an order that does not depend on the thread count.
#[expect(unused_variables, reason = "the names document hooks that do nothing by default")]
pub trait Observer {
    /// One Subs of ExpandQuery; its exponent is [`Evk::r`].
    fn subs(&mut self, input: &Ciphertext, key: &Evk, output: &Ciphertext) {}

    /// One external product, of the RGSW conversion or of ColTor.
    fn external_product(&mut self, input: &Ciphertext, rgsw: &Rgsw, output: &Ciphertext) {}

    /// RowSel for one query. `outputs` is indexed by plane, then column.
    fn row_sel(&mut self, database: &Database, query: &ExpandedQuery, outputs: &[Vec<Ciphertext>]) {
    }
}

impl Observer for () {}
