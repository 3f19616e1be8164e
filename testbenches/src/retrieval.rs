//! The operands that the golden server meets while it retrieves a record from a file.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ive_config::{Config, Digits, Gadget};
use ive_pir::{
    Ciphertext, Client, Coeff, Database, Evk, ExpandedQuery, Layout, Ntt, Observer, Poly,
    Randomness, Response, Rgsw,
};

use crate::Error;
use crate::harness::Toolchain;

/// The words of each limb whose RowSel is in a sample.
const SAMPLED_WORDS: usize = 4;

/// How much of a retrieval to replay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extent {
    /// The first operation under each key, and RowSel for a few words of each limb.
    Sample,
    /// Every operation for the first client, and all of RowSel.
    All,
}

/// A retrieval by the golden model, recorded so that each unit can replay its part.
///
/// The batch has as many clients as the systolic array takes. They are seeded, and so not secure.
pub struct Retrieval {
    pub(crate) operations: Vec<Operation>,
    pub(crate) row_sel: RowSel,
    /// The words of each limb whose RowSel is replayed.
    pub(crate) words: Vec<usize>,
}

/// The operands of RowSel, and its outputs by query, plane and column.
pub(crate) struct RowSel {
    pub(crate) database: Database,
    pub(crate) queries: Vec<ExpandedQuery>,
    pub(crate) outputs: Vec<Vec<Vec<Ciphertext>>>,
}

/// The rows and columns of the sysNTTU's systolic array.
pub(crate) fn array_shape(config: &Config) -> (usize, usize) {
    (config.chip().lanes / 2, config.degree().ilog2() as usize + 4)
}

impl Retrieval {
    /// Retrieves record `index` of `file`, in a batch with other clients who ask for other records.
    pub fn new(
        layout: &Layout,
        file: &[u8],
        index: u64,
        seed: u64,
        extent: Extent,
    ) -> Result<Self, Error> {
        let wanted: Range<u64> = layout.record_range(index)?;
        let config: &Config = layout.config();
        let database: Database = Database::new(layout, file)?;
        let mut randomness: Randomness = Randomness::insecure_from_seed(seed);
        let mut recorder: Recorder =
            Recorder { extent, digits: config.pir().digits, operations: Vec::new() };

        let mut client: Client = Client::new(layout, randomness.fork())?;
        let mut queries: Vec<ExpandedQuery> =
            vec![ive_pir::expand_query(layout, &client.request(index)?, &mut recorder)?];
        let batch: u64 = array_shape(config).1 as u64 / 2;
        for other in 1..batch {
            let index: u64 = (index + other * layout.records() / batch) % layout.records();
            let mut client: Client = Client::new(layout, randomness.fork())?;
            queries.push(ive_pir::expand_query(layout, &client.request(index)?, &mut ())?);
        }
        let outputs: Vec<Vec<Vec<Ciphertext>>> = ive_pir::row_sel(&database, &queries, &mut ());
        let response: Response = ive_pir::col_tor(&queries[0], outputs[0].clone(), &mut recorder);
        if client.decode(index, &response)?.bytes
            != file[wanted.start as usize..wanted.end as usize]
        {
            return Err(Error::WrongRecord { index });
        }

        let n: usize = config.degree();
        let words: Vec<usize> = match extent {
            Extent::Sample => {
                (0..SAMPLED_WORDS).map(|i| i * (n - 1) / (SAMPLED_WORDS - 1)).collect()
            }
            Extent::All => (0..n).collect(),
        };
        Ok(Self {
            operations: recorder.operations,
            row_sel: RowSel { database, queries, outputs },
            words,
        })
    }

    /// Retrieves from a real file that is always at hand: the start of Verilator's own executable,
    /// up to a little more than fills the rows of the systolic array.
    pub fn from_default_file(config: &Config, seed: u64, extent: Extent) -> Result<Self, Error> {
        // A D0 that was left open would be chosen too large to leave that many columns.
        let open_d0 = (config.pir().d0 == 0).then(|| format!("pir.d0={}", 2 * config.chip().lanes));
        let config: &Config = &config.changed(open_d0.as_slice()).expect("2E rows are under N");
        // An odd size, a little under one polynomial.
        let record_bytes: u64 = (config.poly_bytes() - 5) as u64;
        let records: usize = (array_shape(config).0 + 1) * config.pir().d0;
        let mut file: Vec<u8> = Vec::new();
        let path: PathBuf = verilator_program()?;
        File::open(&path)
            .and_then(|opened: File| {
                opened.take(records as u64 * record_bytes).read_to_end(&mut file)
            })
            .map_err(Error::file(&path))?;
        // A large D0 leaves room in the query for few columns.
        let layout: Layout = loop {
            match Layout::new(config, file.len() as u64, record_bytes) {
                Err(_) if file.len() as u64 > record_bytes => file.truncate(file.len() / 2),
                layout => break layout?,
            }
        };
        Self::new(&layout, &file, layout.records() * 2 / 3, seed, extent)
    }
}

fn verilator_program() -> Result<PathBuf, Error> {
    let name: &str = "verilator_bin";
    std::env::split_paths(&std::env::var_os("PATH").unwrap_or_default())
        .chain([Toolchain::find()?.root.join("bin")])
        .map(|folder: PathBuf| folder.join(name))
        .find(|path: &PathBuf| Path::is_file(path))
        .ok_or_else(|| Error::MissingTool {
            tool: name.into(),
            source: io::ErrorKind::NotFound.into(),
        })
}

#[derive(PartialEq)]
enum Key {
    Subs(Evk),
    ExternalProduct(Rgsw),
}

/// One Subs or external product of the server's.
pub(crate) struct Operation {
    pub(crate) input: Ciphertext,
    pub(crate) output: Ciphertext,
    pub(crate) digits: Digits,
    key: Arc<Key>,
}

impl Operation {
    /// The r of a Subs.
    pub(crate) fn exponent(&self) -> Option<usize> {
        match &*self.key {
            Key::Subs(evk) => Some(evk.r()),
            Key::ExternalProduct(_) => None,
        }
    }

    pub(crate) fn gadget(&self) -> Gadget {
        match &*self.key {
            Key::Subs(evk) => evk.gadget(),
            Key::ExternalProduct(rgsw) => rgsw.gadget(),
        }
    }

    /// The key's rows, one for each of the [`digit_polys`](Self::digit_polys).
    pub(crate) fn rows(&self) -> &[Ciphertext] {
        match &*self.key {
            Key::Subs(evk) => evk.rows(),
            Key::ExternalProduct(rgsw) => rgsw.rows(),
        }
    }

    /// The polynomials that are split into digits.
    pub(crate) fn decomposed(&self) -> Vec<Poly<Ntt>> {
        match self.exponent() {
            Some(r) => vec![self.input.a.automorphism(r)],
            None => vec![self.input.a.clone(), self.input.b.clone()],
        }
    }

    pub(crate) fn digit_polys(&self) -> impl Iterator<Item = Poly<Coeff>> {
        let split = |poly: Poly<Ntt>| poly.into_coeff().decompose(self.gadget(), self.digits);
        self.decomposed().into_iter().flat_map(split)
    }

    /// What the products of rows and digits are added to.
    pub(crate) fn addend(&self) -> Ciphertext {
        let zero: Poly<Ntt> = Poly::zero(self.input.a.ring());
        let b: Poly<Ntt> = self.exponent().map_or(zero.clone(), |r| self.input.b.automorphism(r));
        Ciphertext { a: zero, b }
    }
}

struct Recorder {
    extent: Extent,
    digits: Digits,
    operations: Vec<Operation>,
}

impl Recorder {
    fn record(&mut self, input: &Ciphertext, key: Key, output: &Ciphertext) {
        let key: Arc<Key> = match self.operations.last() {
            Some(last) if *last.key == key && self.extent == Extent::Sample => return,
            Some(last) if *last.key == key => Arc::clone(&last.key),
            _ => Arc::new(key),
        };
        let (input, output): (Ciphertext, Ciphertext) = (input.clone(), output.clone());
        self.operations.push(Operation { input, output, digits: self.digits, key });
    }
}

impl Observer for Recorder {
    fn subs(&mut self, input: &Ciphertext, key: &Evk, output: &Ciphertext) {
        self.record(input, Key::Subs(key.clone()), output);
    }

    fn external_product(&mut self, input: &Ciphertext, rgsw: &Rgsw, output: &Ciphertext) {
        self.record(input, Key::ExternalProduct(rgsw.clone()), output);
    }
}
