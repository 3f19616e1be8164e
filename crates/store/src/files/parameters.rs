//! All that a client must know of a database.

use std::io::Read;

use ive_config::Config;
use ive_file_error::{FileError, Kind};
use ive_pir::{Error, Layout, Scheme};
use ive_table::Buckets;
use sha2::{Digest, Sha256};

use super::envelope::fingerprint;
use super::matching::check_same;
use super::ticket::Ticket;
use super::{DIGEST_BYTES, Opened, header_bytes, open, seal};
use crate::format::{self, Format};

/// A field's name, and its bytes.
pub(crate) type Field = (&'static str, usize);

pub(crate) const OUT_OF_RANGE: &str = "a value is out of range";

/// The kind of records that is no table. The others are [`Buckets::kind`].
pub(crate) const EQUAL_RECORDS: u64 = 0;

/// The last kind that versions 3 and 4 have.
const LAST_OLD_KIND: u64 = 2;

/// The field that versions 5 and 6 add.
pub(crate) const IDENTITY: Field = ("identity", 8);

/// A layout of a scheme with files, and the modulus that responses are switched to. It says nothing of
/// the data but its size, and for a table how that is cut into buckets.
#[derive(Clone, Debug)]
pub struct Parameters {
    pub(crate) layout: Layout,
    pub(crate) response_bits: usize,
    /// Each is one of the layout's records.
    buckets: Option<Buckets>,
    capacity: Option<u64>,
    /// Tells tables of one shape apart. It is 0 if the data has no name.
    pub(super) identity: u64,
}

impl Parameters {
    /// The length of those of a version that this release knows.
    pub(super) fn bytes(format: &dyn Format, version: u32) -> usize {
        format.fields(version).iter().map(|(_, bytes)| bytes).sum()
    }

    /// The oldest version of the files that can hold them.
    pub(crate) fn version(&self) -> u32 {
        self.format().version(self)
    }

    /// The version of a new query, response or database. Since 3 they have had tags and counts.
    pub(crate) fn file_version(&self) -> u32 {
        self.version().max(3)
    }

    /// Whether a scheme has files.
    pub fn exist_for(scheme: Scheme) -> bool {
        format::of(scheme).is_ok()
    }

    /// Takes the narrowest response that keeps a noise margin, unless there is none to keep.
    pub fn new(layout: &Layout) -> Result<Self, Error> {
        let format: &dyn Format = format::of(layout.scheme())?;
        layout.check_noise()?;
        let response_bits: usize = format.response_bits(layout);
        Ok(Self {
            layout: layout.clone(),
            response_bits,
            buckets: None,
            capacity: None,
            identity: 0,
        })
    }

    /// Those that a file states, with its [values for a table](Self::table_values).
    pub(crate) fn stated(
        layout: Layout,
        response_bits: usize,
        [kind, key_column, capacity, identity]: [u64; 4],
    ) -> Option<Self> {
        let (count, bytes): (u64, u64) = (layout.records(), layout.record_bytes());
        let buckets: Option<Buckets> = match kind {
            EQUAL_RECORDS => None,
            _ if !layout.file_bytes().is_multiple_of(bytes) => return None,
            _ => Some(Buckets::of_kind(count, bytes, kind as u16, key_column as u16)?),
        };
        let capacity: Option<u64> = (capacity > 0).then_some(capacity);
        Some(Self { layout, response_bits, buckets, capacity, identity })
    }

    /// The same for data of this name. A database refuses a query that was made for another name.
    pub fn named(self, name: &str) -> Self {
        let digest: [u8; 32] = Sha256::digest(name).into();
        Self { identity: u64::from_le_bytes(digest.as_chunks().0[0]).max(1), ..self }
    }

    /// Whether they have a name, or a kind of table that came with names.
    pub(crate) fn need_identity_field(&self) -> bool {
        let [kind, .., identity] = self.table_values();
        kind > LAST_OLD_KIND || identity != 0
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
        Self::of_table_in(Scheme::Onion, config, buckets, capacity)
    }

    /// The same in any scheme that has files.
    pub fn of_table_in(
        scheme: Scheme,
        config: &Config,
        buckets: Buckets,
        capacity: Option<u64>,
    ) -> Result<Self, Error> {
        let bytes: u64 = buckets.count().saturating_mul(buckets.bytes());
        let layout: Layout = Layout::of_scheme(scheme, config, bytes, buckets.bytes())?;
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

    /// Those at the start of a file of any kind. The rest of it is not read.
    #[doc(hidden)]
    pub fn at_start(kind: Kind, mut file: impl Read) -> Result<Self, Error> {
        Ok(Opened::start(kind, &mut file)?.parameters)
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
        let moved = Self { layout, ..self.clone() };
        if moved == *self { Ok(moved.layout) } else { Err(Error::Parameters) }
    }

    pub(crate) fn format(&self) -> &'static dyn Format {
        format::of(self.layout.scheme()).expect("only a scheme with files has parameters")
    }

    /// The length of a query's file.
    #[doc(hidden)]
    pub fn query_file_bytes(&self) -> usize {
        self.message_bytes(self.format().query_bytes(self))
    }

    /// The length of a response's.
    #[doc(hidden)]
    pub fn reply_file_bytes(&self) -> usize {
        self.message_bytes(self.format().reply_bytes(self))
    }

    fn message_bytes(&self, body: usize) -> usize {
        let version: u32 = self.file_version();
        header_bytes(version, self) + Ticket::bytes(version) + body + DIGEST_BYTES
    }

    /// The fingerprint that every file of these parameters has, in hexadecimal.
    pub fn fingerprint(&self) -> String {
        fingerprint(&self.encode()).iter().map(|byte: &u8| format!("{byte:02x}")).collect()
    }

    /// The `KEY=VALUE` overrides that give a configuration these parameters.
    pub fn settings(&self) -> Vec<String> {
        self.format().settings(self)
    }

    /// Refuses the parameters of a file of this `kind` unless they are these, or these with no name.
    pub fn check(&self, kind: Kind, other: &Self) -> Result<(), Error> {
        self.check_scheme(kind, other)?;
        self.check_identity(kind, other)?;
        let fields = self.format().fields(u32::MAX).iter().filter(|field| **field != IDENTITY);
        let names = fields.map(|(name, _)| *name);
        Ok(check_same(kind, names.clone().zip(self.values()), names.zip(other.values()))?)
    }

    /// Refuses a file that was made for another name. One that has none may be from before this had any.
    pub(super) fn check_identity(&self, kind: Kind, other: &Self) -> Result<(), FileError> {
        let is_own: bool = [0, self.identity].contains(&other.identity);
        if is_own { Ok(()) } else { Err(FileError::OtherTable(kind)) }
    }

    /// Refuses a file of another scheme.
    pub(crate) fn check_scheme(&self, kind: Kind, other: &Self) -> Result<(), Error> {
        let (expected, found): (Scheme, Scheme) = (self.layout.scheme(), other.layout.scheme());
        if expected == found {
            return Ok(());
        }
        Err(Error::Unsuited(format!(
            "the {kind} was made for the scheme {found}, not {expected}; start again from this database's parameter file"
        )))
    }

    fn values(&self) -> Vec<u64> {
        self.format().values(self)
    }

    /// The kind of records, the key's column, the capacity and the identity.
    pub(crate) fn table_values(&self) -> [u64; 4] {
        let kind: u64 = self.buckets.map_or(EQUAL_RECORDS, |own: Buckets| own.kind().into());
        [kind, self.key_column().unwrap_or(0).into(), self.capacity.unwrap_or(0), self.identity]
    }

    pub(crate) fn encode(&self) -> Vec<u8> {
        let field =
            |(value, (_, bytes)): (u64, &Field)| value.to_le_bytes().into_iter().take(*bytes);
        self.values()
            .into_iter()
            .zip(self.format().fields(self.version()))
            .flat_map(field)
            .collect()
    }

    pub(super) fn decode(
        format: &dyn Format,
        version: u32,
        mut bytes: &[u8],
    ) -> Result<Self, String> {
        let value = |(_, count): &Field| -> u64 {
            let field: &[u8] = bytes.split_off(..*count).expect("the header is whole");
            field.iter().rev().fold(0, |sum: u64, byte: &u8| sum << 8 | u64::from(*byte))
        };
        let stated: Vec<u64> = format.fields(version).iter().map(value).collect();
        let parameters: Self = format.decode(&stated)?;
        let is_sound: bool =
            parameters.version() == version && parameters.values().starts_with(&stated);
        is_sound.then_some(parameters).ok_or_else(|| OUT_OF_RANGE.to_owned())
    }
}

/// They are equal if their files are, whatever chip their layouts were made for.
impl PartialEq for Parameters {
    fn eq(&self, other: &Self) -> bool {
        (self.layout.scheme(), self.values()) == (other.layout.scheme(), other.values())
    }
}
