//! A self-checking bench and its vectors, beside each unit.

use std::path::Path;

use ive_vectors::{Interface, Vectors};
use serde_json::{Value, json};

use crate::folder::quoted;
use crate::{Rtl, Top};

impl Rtl {
    /// The same with `<top>_bench.v` and `<top>_vectors.hex` for each unit that is a
    /// [stream](crate::Unit::streams). The seed decides the vectors' random words and their order.
    #[must_use]
    pub fn with_benches(mut self, seed: u64) -> Self {
        let Self { config, primes, .. } = &self;
        let of = |Top { unit, ports, latencies, .. }: &Top| {
            Some((
                *unit,
                Interface { unit: unit.name(), config, primes, ports, latencies }.vectors(seed)?,
            ))
        };
        self.vectors = self.tops.iter().filter_map(of).collect();
        self
    }

    /// For each bench, the shell command that runs it in Icarus Verilog, once it is in `folder`.
    pub fn bench_commands(&self, folder: &Path) -> Vec<String> {
        let command = |(top, _): (&Top, _)| -> String {
            let ([bench, _], folder) = (Vectors::file_names(&top.module), quoted(folder));
            format!("(cd {folder} && iverilog -g2005 -y . -o bench.vvp {bench} && vvp bench.vvp)")
        };
        self.benches().map(command).collect()
    }

    fn benches(&self) -> impl Iterator<Item = (&Top, &Vectors)> {
        self.tops.iter().filter_map(|top: &Top| Some((top, self.vectors.get(&top.unit)?)))
    }

    pub(crate) fn bench_files(&self) -> impl Iterator<Item = (String, String)> {
        self.benches().flat_map(|(top, vectors)| vectors.files(&top.module))
    }

    /// What the manifest says of them.
    pub(crate) fn bench_entries(&self) -> Vec<Value> {
        let entry = |(top, vectors): (&Top, &Vectors)| -> Value {
            let [bench, file] = Vectors::file_names(&top.module);
            json!({ "unit": top.unit, "bench": bench, "vectors": file, "seed": vectors.seed() })
        };
        self.benches().map(entry).collect()
    }
}
