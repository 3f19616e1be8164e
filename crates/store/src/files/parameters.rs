//! All that a client must know of a database.

use std::io::Read;

use ive_config::{Config, DEFAULT_PRESET, Digits, Pir};
use ive_table::Buckets;

use super::envelope::fingerprint;
use super::matching::check_same;
use super::{open, seal};
use crate::format::{self, Format};
use ive_file_error::Kind;
use ive_pir::internal::Records;
use ive_pir::internal::onion::{
    NO_LATER_OPTIONS, SPARE_BITS, has_later_options, later_options, response_bits,
};
use ive_pir::{Error, Layout, Scheme};

/// Each field's name and its bytes, in the order stored. Those with a dot are keys of a configuration.
const FIELDS: [(&str, usize); 20] = [
    ("chip.lanes", 4),
    ("pir.d0", 4),
    ("pir.plain_bits", 4),
    ("pir.digits", 4),
    ("pir.expand.base_bits", 4),
    ("pir.expand.length", 4),
    ("pir.rgsw.base_bits", 4),
    ("pir.rgsw.length", 4),
    ("database size", 8),
    ("record size", 8),
    ("response width", 4),
    ("pir.late.base_bits", 2),
    ("pir.late.length", 2),
    ("pir.late_levels", 2),
    ("pir.limbs", 2),
    ("pir.whitening", 8),
    ("least count of planes", 4),
    ("kind of records", 2),
    ("key column", 2),
    ("capacity", 8),
];

/// How many of those each version stores, from version 1.
const FIELD_COUNTS: [usize; 3] = [11, 16, 20];

/// What a file of an earlier version means by having none of the fields of version 3.
const NO_TABLE: [u64; 4] = [1, EQUAL_RECORDS, 0, 0];

/// The kinds of records.
const EQUAL_RECORDS: u64 = 0;
const LINES: u64 = 1;
const ROWS: u64 = 2;

/// No layout is widened further than this, so no file may ask for more.
const MOST_LEAST_PLANES: u64 = 1 << 24;

fn fields(version: u32) -> &'static [(&'static str, usize)] {
    &FIELDS[..FIELD_COUNTS[version as usize - 1]]
}

const VARIABLE_LIMBS: &str = "chip.limbs=variable";

type Values = [u64; FIELDS.len()];

/// A layout of the main scheme, and the modulus that responses are switched to. It says nothing of
/// the data but its size, and for a table how that is cut into buckets.
#[derive(Clone, Debug)]
pub struct Parameters {
    pub(crate) layout: Layout,
    pub(crate) response_bits: usize,
    /// Each is one of the layout's records.
    buckets: Option<Buckets>,
    capacity: Option<u64>,
}

impl Parameters {
    pub(super) fn bytes(version: u32) -> usize {
        fields(version).iter().map(|(_, bytes)| bytes).sum()
    }

    /// The oldest version of the files that can hold them.
    pub(crate) fn version(&self) -> u32 {
        if self.table_values() != NO_TABLE {
            return 3;
        }
        1 + u32::from(has_later_options(self.layout.config().pir()))
    }

    /// Takes the narrowest response that keeps a noise margin, unless there is none to keep.
    pub fn new(layout: &Layout) -> Result<Self, Error> {
        format::of(layout.scheme())?;
        layout.check_noise()?;
        let response_bits: usize = response_bits(layout);
        Ok(Self { layout: layout.clone(), response_bits, buckets: None, capacity: None })
    }

    /// The same for a file that may be shorter than the layout's, and may grow to that length.
    pub fn growing_to(layout: &Layout) -> Result<Self, Error> {
        Ok(Self { capacity: Some(layout.file_bytes()), ..Self::new(layout)? })
    }

    /// The same for a table in these buckets, which were [chosen](Buckets::choose) for `capacity`.
    pub fn of_table(
        config: &Config,
        buckets: Buckets,
        capacity: Option<u64>,
    ) -> Result<Self, Error> {
        let bytes: u64 = buckets.count().saturating_mul(buckets.bytes());
        let layout: Layout = Layout::new(config, bytes, buckets.bytes())?;
        Ok(Self { buckets: Some(buckets), capacity, ..Self::new(&layout)? })
    }

    /// How the data is cut up, if it is a table. Each bucket is one record of the layout.
    pub fn buckets(&self) -> Option<Buckets> {
        self.buckets
    }

    /// The column that has each row's key, if records have keys and not numbers.
    pub(crate) fn key_column(&self) -> Option<u16> {
        self.buckets.and_then(Buckets::key_column)
    }

    /// The bytes that the data was given room to grow to.
    pub fn capacity(&self) -> Option<u64> {
        self.capacity
    }

    /// Reads a parameter file.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        Ok(open(Kind::Parameters, file, |_, _| 0)?.parameters)
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(Kind::Parameters, self.version(), self, |_| ())
    }

    /// The database's shape. Of a chip, a file records only the lane count.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The same shape on the chip of `config`, which must have these [settings](Self::settings).
    pub fn layout_on(&self, config: &Config) -> Result<Layout, Error> {
        let layout: Layout = Layout::of_records(self.layout.scheme(), config, self.layout.file());
        let ring = |layout: &Layout| (*layout.config().pir(), layout.config().degree());
        if ring(&layout) == ring(&self.layout) { Ok(layout) } else { Err(Error::Parameters) }
    }

    pub(crate) fn format(&self) -> &'static dyn Format {
        format::of(self.layout.scheme()).expect("only a scheme with files has parameters")
    }

    /// The fingerprint that every file of these parameters has, in hexadecimal.
    pub fn fingerprint(&self) -> String {
        fingerprint(&self.encode()).iter().map(|byte: &u8| format!("{byte:02x}")).collect()
    }

    /// The `KEY=VALUE` overrides that give a configuration these parameters.
    pub fn settings(&self) -> Vec<String> {
        let mut settings: Vec<String> = settings(&self.values());
        let needs_variable_limbs: bool = self.layout.config().pir().needs_variable_limbs();
        settings.extend(needs_variable_limbs.then(|| VARIABLE_LIMBS.to_owned()));
        settings
    }

    /// Refuses the parameters of a file of this `kind` unless they are these.
    pub fn check(&self, kind: Kind, other: &Self) -> Result<(), Error> {
        let named = |values: Values| FIELDS.map(|(name, _)| name).into_iter().zip(values);
        Ok(check_same(kind, named(self.values()), named(other.values()))?)
    }

    fn values(&self) -> Values {
        let pir @ Pir { d0, plain_bits, digits, expand, rgsw, .. } = *self.layout.config().pir();
        let [late_bits, late_length, late_levels, limbs, whitening] =
            later_options(&pir).map(|value: usize| value as u64);
        let [least_planes, kind, key_column, capacity] = self.table_values();
        [
            self.layout.config().chip().lanes as u64,
            d0 as u64,
            plain_bits as u64,
            u64::from(digits == Digits::Signed),
            expand.base_bits as u64,
            expand.length as u64,
            rgsw.base_bits as u64,
            rgsw.length as u64,
            self.layout.file_bytes(),
            self.layout.record_bytes(),
            self.response_bits as u64,
            late_bits,
            late_length,
            late_levels,
            limbs,
            whitening,
            least_planes,
            kind,
            key_column,
            capacity,
        ]
    }

    pub(super) fn table_values(&self) -> [u64; NO_TABLE.len()] {
        let (kind, key_column): (u64, u16) = match self.buckets.map(Buckets::key_column) {
            None => (EQUAL_RECORDS, 0),
            Some(None) => (LINES, 0),
            Some(Some(column)) => (ROWS, column),
        };
        let least_planes: u64 = self.layout.file().least_planes as u64;
        [least_planes, kind, key_column.into(), self.capacity.unwrap_or(0)]
    }

    pub(crate) fn encode(&self) -> Vec<u8> {
        let field = |(value, (_, bytes)): (u64, &(&str, usize))| {
            value.to_le_bytes().into_iter().take(*bytes)
        };
        self.values().into_iter().zip(fields(self.version())).flat_map(field).collect()
    }

    pub(super) fn decode(version: u32, mut bytes: &[u8]) -> Result<Self, String> {
        let stated = fields(version).iter().map(|(_, count)| {
            let field: &[u8] = bytes.split_off(..*count).expect("the header is whole");
            field.iter().rev().fold(0, |sum: u64, byte: &u8| sum << 8 | u64::from(*byte))
        });
        let unstated =
            NO_LATER_OPTIONS.map(|value: usize| value as u64).into_iter().chain(NO_TABLE);
        let mut all = stated.chain(unstated.skip(fields(version).len() - FIELD_COUNTS[0]));
        let values: Values = FIELDS.map(|_| all.next().expect("each field is stated or not"));
        let [_, _, _, _, _, _, _, _, file_bytes, record_bytes, response_bits, ..] = values;
        let [.., least_planes, kind, key_column, capacity] = values;
        let mut settings: Vec<String> = settings(&values);
        settings.push("chip.cores=1".to_owned());
        settings.extend((version > 1).then(|| VARIABLE_LIMBS.to_owned()));
        let config: Config = Config::load(DEFAULT_PRESET, &settings).map_err(|e| e.to_string())?;
        let file: Records = Records::new(file_bytes, record_bytes).map_err(|e| e.to_string())?;
        let least_planes: usize = least_planes.clamp(1, MOST_LEAST_PLANES) as usize;
        let layout: Layout =
            Layout::of_records(Scheme::Onion, &config, Records { least_planes, ..file });
        let key_column: Option<u16> = (kind == ROWS).then_some(key_column as u16);
        let parameters = Self {
            buckets: (kind != EQUAL_RECORDS)
                .then(|| Buckets::new(layout.records(), file.record_bytes, key_column)),
            capacity: (capacity > 0).then_some(capacity),
            response_bits: response_bits as usize,
            layout,
        };
        let spare: usize = parameters.response_bits.saturating_sub(config.pir().plain_bits);
        let is_sound: bool = SPARE_BITS.contains(&spare)
            && (kind == EQUAL_RECORDS || file_bytes.is_multiple_of(record_bytes))
            && (parameters.version(), parameters.values()) == (version, values);
        is_sound.then_some(parameters).ok_or_else(|| "a value is out of range".to_owned())
    }
}

fn settings(values: &Values) -> Vec<String> {
    let setting = |((key, _), value): ((&str, usize), &u64)| match (key, value) {
        ("pir.digits", 0) => format!("{key}=unsigned"),
        ("pir.digits", _) => format!("{key}=signed"),
        _ => format!("{key}={value}"),
    };
    FIELDS.into_iter().zip(values).filter(|((key, _), _)| key.contains('.')).map(setting).collect()
}

/// They are equal if their files are, whatever chip their layouts were made for.
impl PartialEq for Parameters {
    fn eq(&self, other: &Self) -> bool {
        self.values() == other.values()
    }
}
