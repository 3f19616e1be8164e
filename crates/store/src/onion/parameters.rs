//! The main scheme's parameters, in versions 1 to 3, and 5.

use ive_config::{Config, DEFAULT_PRESET, Digits, Pir};
use ive_pir::internal::Records;
use ive_pir::internal::onion::{NO_LATER_OPTIONS, SPARE_BITS, has_later_options, later_options};
use ive_pir::{Layout, Scheme};

use crate::Parameters;
use crate::files::{EQUAL_RECORDS, Field, IDENTITY, Named, OUT_OF_RANGE};

/// Each field's name and its bytes, in the order stored. Those with a dot are keys of a configuration.
const FIELDS: [Field; 21] = [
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
    IDENTITY,
];

/// The version that has them all.
pub(crate) const NAMED_VERSION: u32 = 5;

/// How many of those each earlier version stores, from version 1.
const FIELD_COUNTS: [usize; 3] = [11, 16, 20];

/// What a file of an earlier version means by having none of the fields from version 3 on.
const NO_TABLE: [u64; 5] = [1, EQUAL_RECORDS, 0, 0, 0];

/// No layout is widened further than this, so no file may ask for more.
const MOST_LEAST_PLANES: u64 = 1 << 24;

const VARIABLE_LIMBS: &str = "chip.limbs=variable";

type Values = [u64; FIELDS.len()];

pub(super) fn version(parameters: &Parameters) -> u32 {
    if parameters.need_identity_field() {
        return NAMED_VERSION;
    } else if !values(parameters).ends_with(&NO_TABLE) {
        return 3;
    }
    1 + u32::from(has_later_options(parameters.layout.config().pir()))
}

pub(super) fn fields(version: u32) -> &'static [Field] {
    &FIELDS[..FIELD_COUNTS.get(version as usize - 1).copied().unwrap_or(FIELDS.len())]
}

pub(super) fn values(parameters @ Parameters { layout, response_bits, .. }: &Parameters) -> Values {
    let pir @ Pir { d0, plain_bits, digits, expand, rgsw, .. } = *layout.config().pir();
    let [late_bits, late_length, late_levels, limbs, whitening] =
        later_options(&pir).map(|value: usize| value as u64);
    let [kind, key_column, capacity, identity] = parameters.table_values();
    [
        layout.config().chip().lanes as u64,
        d0 as u64,
        plain_bits as u64,
        u64::from(digits == Digits::Signed),
        expand.base_bits as u64,
        expand.length as u64,
        rgsw.base_bits as u64,
        rgsw.length as u64,
        layout.file_bytes(),
        layout.record_bytes(),
        *response_bits as u64,
        late_bits,
        late_length,
        late_levels,
        limbs,
        whitening,
        layout.file().least_planes as u64,
        kind,
        key_column,
        capacity,
        identity,
    ]
}

pub(super) fn decode(stated: &[u64]) -> Result<Parameters, String> {
    let unstated = NO_LATER_OPTIONS.map(|value: usize| value as u64).into_iter().chain(NO_TABLE);
    let mut all = stated.iter().copied().chain(unstated.skip(stated.len() - FIELD_COUNTS[0]));
    let values: Values = FIELDS.map(|_| all.next().expect("each field is stated or not"));
    let [_, _, _, _, _, _, _, _, file_bytes, record_bytes, response_bits, ..] = values;
    let [.., least_planes, kind, key_column, capacity, identity] = values;
    let mut settings: Vec<String> = dotted(&values);
    settings.push("chip.cores=1".to_owned());
    settings.extend((stated.len() > FIELD_COUNTS[0]).then(|| VARIABLE_LIMBS.to_owned()));
    let config: Config = Config::load(DEFAULT_PRESET, &settings).map_err(|e| e.to_string())?;
    let file: Records = Records::new(file_bytes, record_bytes).map_err(|e| e.to_string())?;
    let least_planes: usize = least_planes.clamp(1, MOST_LEAST_PLANES) as usize;
    let layout: Layout =
        Layout::of_records(Scheme::Onion, &config, Records { least_planes, ..file });
    let spare: usize = (response_bits as usize).saturating_sub(config.pir().plain_bits);
    let parameters =
        Parameters::stated(layout, response_bits as usize, [kind, key_column, capacity, identity]);
    parameters.filter(|_| SPARE_BITS.contains(&spare)).ok_or_else(|| OUT_OF_RANGE.to_owned())
}

pub(super) fn settings(parameters: &Parameters) -> Vec<String> {
    let needs_variable_limbs: bool = parameters.layout.config().pir().needs_variable_limbs();
    let mut settings: Vec<String> = dotted(&values(parameters));
    settings.extend(needs_variable_limbs.then(|| VARIABLE_LIMBS.to_owned()));
    settings
}

fn dotted(values: &Values) -> Vec<String> {
    let setting = |((key, _), value): (Field, &u64)| match (key, value) {
        ("pir.digits", 0) => format!("{key}=unsigned"),
        ("pir.digits", _) => format!("{key}=signed"),
        _ => format!("{key}={value}"),
    };
    FIELDS.into_iter().zip(values).filter(|((key, _), _)| key.contains('.')).map(setting).collect()
}

pub(super) fn addressing(layout: &Layout) -> Vec<Named> {
    let pir: &Pir = layout.config().pir();
    vec![
        ("pir.plain_bits", pir.plain_bits as u64),
        ("count of records in a slot", layout.records_per_slot()),
        ("pir.d0", layout.rows() as u64),
        ("count of column bits", layout.column_bits() as u64),
        ("pir.rgsw.base_bits", pir.rgsw.base_bits as u64),
        ("pir.rgsw.length", pir.rgsw.length as u64),
    ]
}
