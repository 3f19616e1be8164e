//! All that a client must know of a database.

use std::io::Read;

use ive_config::{Config, DEFAULT_PRESET, Digits, Gadget, PRIME_COUNT, Pir};

use super::envelope::fingerprint;
use super::{FileError, Kind, open, seal};
use crate::onion::{SPARE_BITS, response_bits};
use crate::{Error, Layout, Scheme};

/// Each field's name and its bytes, in the order stored. Those with a dot are keys of a configuration.
const FIELDS: [(&str, usize); 16] = [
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
];

/// What a file of version 1 means by having none of the last fields.
const UNSTATED: [usize; 5] =
    [Gadget::COARSEST.base_bits, Gadget::COARSEST.length, 0, PRIME_COUNT, 0];

fn later_values(pir: &Pir) -> [usize; UNSTATED.len()] {
    [pir.late.base_bits, pir.late.length, pir.late_levels, pir.limbs, pir.whitening]
}

/// The version of the files for these parameters: the oldest that can hold them.
pub(crate) fn version(pir: &Pir) -> u32 {
    if later_values(pir) == UNSTATED && !pir.needs_variable_limbs() { 1 } else { 2 }
}

fn fields(version: u32) -> &'static [(&'static str, usize)] {
    &FIELDS[..FIELDS.len() - if version == 1 { UNSTATED.len() } else { 0 }]
}

const VARIABLE_LIMBS: &str = "chip.limbs=variable";

type Values = [u64; FIELDS.len()];

/// A layout of the main scheme, and the modulus that responses are switched to. It says nothing of
/// the data, so keys and queries serve any database of the same size.
#[derive(Clone, Debug)]
pub struct Parameters {
    pub(super) layout: Layout,
    pub(super) response_bits: usize,
}

impl Parameters {
    pub(super) fn bytes(version: u32) -> usize {
        fields(version).iter().map(|(_, bytes)| bytes).sum()
    }

    pub(crate) fn version(&self) -> u32 {
        version(self.layout.config().pir())
    }

    /// Takes the narrowest response that keeps a noise margin, unless there is none to keep.
    pub fn new(layout: &Layout) -> Result<Self, Error> {
        layout.require(Scheme::Onion)?;
        layout.check_noise()?;
        Ok(Self { layout: layout.clone(), response_bits: response_bits(layout) })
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
        let mut settings: Vec<String> = settings(&self.values());
        let needs_variable_limbs: bool = self.layout.config().pir().needs_variable_limbs();
        settings.extend(needs_variable_limbs.then(|| VARIABLE_LIMBS.to_owned()));
        settings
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
        let pir @ Pir { d0, plain_bits, digits, expand, rgsw, .. } = *self.layout.config().pir();
        let [late_bits, late_length, late_levels, limbs, whitening] =
            later_values(&pir).map(|value: usize| value as u64);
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
        ]
    }

    pub(super) fn encode(&self) -> Vec<u8> {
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
        let mut all = stated.chain(UNSTATED.map(|value: usize| value as u64));
        let values: Values = FIELDS.map(|_| all.next().expect("each field is stated or not"));
        let [.., file_bytes, record_bytes, response_bits, _, _, _, _, _] = values;
        let mut settings: Vec<String> = settings(&values);
        settings.push("chip.cores=1".to_owned());
        settings.extend((version > 1).then(|| VARIABLE_LIMBS.to_owned()));
        let config: Config = Config::load(DEFAULT_PRESET, &settings).map_err(|e| e.to_string())?;
        let layout: Layout =
            Layout::new(&config, file_bytes, record_bytes).map_err(|e| e.to_string())?;
        let parameters = Self { layout, response_bits: response_bits as usize };
        let spare: usize = parameters.response_bits.saturating_sub(config.pir().plain_bits);
        let is_sound: bool = SPARE_BITS.contains(&spare)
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
