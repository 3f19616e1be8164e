//! All that a client must know of a database.

use std::io::Read;
use std::ops::RangeInclusive;

use ive_config::{Config, DEFAULT_PRESET, Digits, Pir};

use super::envelope::fingerprint;
use super::{FileError, Kind, open, seal};
use crate::he::{DEVIATIONS, SECRET_VARIANCE};
use crate::{Error, Layout, Scheme};

/// The bits that a coefficient of a response may have beyond those of the plaintext.
const SPARE_BITS: RangeInclusive<usize> = 8..=16;

/// Each field's name and its bytes, in the order stored. The first eight are keys of a configuration.
const FIELDS: [(&str, usize); 11] = [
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
];
const KEYS: usize = 8;

type Values = [u64; FIELDS.len()];

/// A layout of the main scheme, and the modulus that responses are switched to. It says nothing of
/// the data, so keys and queries serve any database of the same size.
#[derive(Clone, Debug)]
pub struct Parameters {
    pub(super) layout: Layout,
    pub(super) response_bits: usize,
}

impl Parameters {
    pub(super) const BYTES: usize = 52;

    /// Takes the narrowest response that keeps a noise margin, unless there is none to keep.
    pub fn new(layout: &Layout) -> Result<Self, Error> {
        layout.require(Scheme::Onion)?;
        layout.check_noise()?;
        // Both deviations are fractions of the budget. Rounding a is multiplied by the secret.
        let server: f64 = (-layout.estimated_margin_bits()).exp2() / DEVIATIONS;
        let units: f64 = ((1.0 + layout.config().degree() as f64 * SECRET_VARIANCE) / 12.0).sqrt();
        let fits =
            |spare: &usize| DEVIATIONS * server.hypot(units / f64::from(1 << (spare - 1))) <= 1.0;
        let spare: usize = SPARE_BITS.into_iter().find(fits).unwrap_or(*SPARE_BITS.end());
        Ok(Self { layout: layout.clone(), response_bits: layout.config().pir().plain_bits + spare })
    }

    /// Reads a parameter file.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        Ok(open(Kind::Parameters, file, |_| 0)?.0)
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(Kind::Parameters, self, |_| ())
    }

    /// The database's shape. Of a chip, a file records only the lane count.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The fingerprint that every file of these parameters has, in hexadecimal.
    pub fn fingerprint(&self) -> String {
        fingerprint(&self.encode()).iter().map(|byte: &u8| format!("{byte:02x}")).collect()
    }

    /// The `KEY=VALUE` overrides that give a configuration these parameters.
    pub fn settings(&self) -> Vec<String> {
        settings(&self.values())
    }

    /// Refuses the parameters of a file of this `kind` unless they are these.
    pub fn check(&self, kind: Kind, other: &Self) -> Result<(), Error> {
        let mut fields = FIELDS.into_iter().zip(self.values()).zip(other.values());
        match fields.find(|((_, expected), found)| expected != found) {
            Some((((name, _), expected), found)) => {
                Err(FileError::Mismatch { kind, name, found, expected }.into())
            }
            None => Ok(()),
        }
    }

    fn values(&self) -> Values {
        let Pir { d0, plain_bits, digits, expand, rgsw, .. } = *self.layout.config().pir();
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
        ]
    }

    pub(super) fn encode(&self) -> Vec<u8> {
        let field =
            |(value, (_, bytes)): (u64, (&str, usize))| value.to_le_bytes().into_iter().take(bytes);
        self.values().into_iter().zip(FIELDS).flat_map(field).collect()
    }

    pub(super) fn decode(mut bytes: &[u8]) -> Result<Self, String> {
        let values: Values = FIELDS.map(|(_, count)| {
            let field: &[u8] = bytes.split_off(..count).expect("the header is whole");
            field.iter().rev().fold(0, |sum: u64, byte: &u8| sum << 8 | u64::from(*byte))
        });
        let [.., file_bytes, record_bytes, response_bits] = values;
        let settings: Vec<String> = [settings(&values), vec!["chip.cores=1".to_owned()]].concat();
        let config: Config = Config::load(DEFAULT_PRESET, &settings).map_err(|e| e.to_string())?;
        let layout: Layout =
            Layout::new(&config, file_bytes, record_bytes).map_err(|e| e.to_string())?;
        let parameters = Self { layout, response_bits: response_bits as usize };
        let spare: usize = parameters.response_bits.saturating_sub(config.pir().plain_bits);
        let is_sound: bool = SPARE_BITS.contains(&spare) && parameters.values() == values;
        is_sound.then_some(parameters).ok_or_else(|| "a value is out of range".to_owned())
    }
}

fn settings(values: &Values) -> Vec<String> {
    let setting = |((key, _), value): ((&str, usize), &u64)| match (key, value) {
        ("pir.digits", 0) => format!("{key}=unsigned"),
        ("pir.digits", _) => format!("{key}=signed"),
        _ => format!("{key}={value}"),
    };
    FIELDS.into_iter().zip(values).take(KEYS).map(setting).collect()
}
