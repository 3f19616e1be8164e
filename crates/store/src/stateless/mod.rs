//! The files of the stateless scheme. They have version 4, or 6 with a name.

mod messages;
mod stripes;

use ive_config::{Config, DEFAULT_PRESET};
use ive_file_error::{FileError, Kind};
use ive_pir::internal::Records;
use ive_pir::internal::stateless::{Matrix, decrypt};
use ive_pir::{Error, Layout, Record, Scheme, SecretKey};

use crate::Parameters;
use crate::database::Arrangement;
use crate::files::{Field, IDENTITY, Named, OUT_OF_RANGE};
use crate::format::Format;
pub use stripes::Stripes;

pub(crate) const VERSION: u32 = 4;
pub(crate) const NAMED_VERSION: u32 = 6;

const FIELDS: [Field; 9] = [
    ("chip.lanes", 4),
    ("database size", 8),
    ("record size", 8),
    ("count of records in a slot", 8),
    ("entry width", 4),
    ("kind of records", 2),
    ("key column", 2),
    ("capacity", 8),
    IDENTITY,
];

pub(crate) struct Files;

impl Format for Files {
    fn version(&self, parameters: &Parameters) -> u32 {
        if parameters.need_identity_field() { NAMED_VERSION } else { VERSION }
    }

    fn fields(&self, version: u32) -> &'static [Field] {
        &FIELDS[..FIELDS.len() - usize::from(version == VERSION)]
    }

    fn values(&self, parameters @ Parameters { layout, .. }: &Parameters) -> Vec<u64> {
        let (lanes, entry_bits) =
            (layout.config().chip().lanes as u64, Matrix::of(layout).entry_bits as u64);
        let own: [u64; 5] = [
            lanes,
            layout.file_bytes(),
            layout.record_bytes(),
            layout.records_per_slot(),
            entry_bits,
        ];
        [&own[..], &parameters.table_values()].concat()
    }

    fn decode(&self, stated: &[u64]) -> Result<Parameters, String> {
        let [lanes, file_bytes, record_bytes, records_per_slot, entry_bits, table @ ..]: [u64;
            FIELDS.len()] = std::array::from_fn(|field| stated.get(field).copied().unwrap_or(0));
        let settings: [String; 3] =
            [format!("chip.lanes={lanes}"), "chip.cores=1".into(), "pir.d0=4".into()];
        let config: Config = Config::load(DEFAULT_PRESET, &settings).map_err(|e| e.to_string())?;
        let file: Records = Records::new(file_bytes, record_bytes).map_err(|e| e.to_string())?;
        let slots: (u64, usize) = (records_per_slot, entry_bits as usize);
        let lay_out = || {
            Layout::of_records(Scheme::Stateless, &config, Records { slots: Some(slots), ..file })
        };
        let stated =
            |layout: Layout| Parameters::stated(layout.clone(), self.response_bits(&layout), table);
        Matrix::allows(file, slots)
            .then(lay_out)
            .and_then(stated)
            .ok_or_else(|| OUT_OF_RANGE.to_owned())
    }

    fn settings(&self, parameters: &Parameters) -> Vec<String> {
        vec![format!("chip.lanes={}", parameters.layout.config().chip().lanes)]
    }

    fn addressing(&self, layout: &Layout) -> Vec<Named> {
        vec![
            ("entry width", Matrix::of(layout).entry_bits as u64),
            ("count of records in a slot", layout.records_per_slot()),
            ("count of slots", layout.rows() as u64),
        ]
    }

    fn response_bits(&self, layout: &Layout) -> usize {
        Matrix::of(layout).sum_bits()
    }

    fn query_bytes(&self, parameters: &Parameters) -> usize {
        parameters.layout.query_bytes() as usize
    }

    fn check_query(
        &self,
        Parameters { layout, .. }: &Parameters,
        body: &[u8],
    ) -> Result<(), FileError> {
        let corrupt = |_| {
            FileError::Corrupt(Kind::Query, "its words are not residues that add up to zero".into())
        };
        messages::request(layout, body).check(layout).map_err(corrupt)
    }

    fn reply_bytes(&self, parameters: &Parameters) -> usize {
        parameters.layout.response_bytes() as usize
    }

    fn decrypt(
        &self,
        Parameters { layout, .. }: &Parameters,
        key: &SecretKey,
        index: u64,
        body: &[u8],
    ) -> Result<Record, Error> {
        decrypt(layout, key, index, &messages::rounded(layout, body))
    }

    fn arrangement(&self, layout: &Layout, _: u32) -> Box<dyn Arrangement> {
        Box::new(Stripes(Matrix::of(layout)))
    }
}
