//! The moment at which an update takes effect.

use std::fs::File;
use std::io;

use ive_pir::Error;
use ive_table::Address;

use super::Changes;
use crate::database::journal::{Applier, Writer};

/// Why an update cannot be made.
pub enum Refusal {
    /// These records were to be removed, and are not there.
    Absent(Vec<Address>),
    /// Anything else.
    Other(Error),
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self::Other(error)
    }
}

/// An update whose journal lacks only its seal. Dropping it leaves the file as it was.
pub struct Staged {
    /// There is none if the file is to stay as it is.
    pub(super) journal: Option<(Writer, Applier)>,
    pub(super) file: File,
    pub(super) changes: Changes,
}

/// An update that has taken effect.
pub struct Committed {
    /// What it did.
    pub changes: Changes,
    /// What kept its journal from being carried out and cut off. Readers follow the journal, and the
    /// next update tries again.
    pub untidy: Option<io::Error>,
}

impl Staged {
    /// Lets it take effect, unless this fails. It takes no memory and no other thread.
    pub fn commit(self) -> io::Result<Committed> {
        let Self { journal, file, changes } = self;
        let Some((mut journal, mut applier)) = journal else {
            return Ok(Committed { changes, untidy: None });
        };
        let unsynced: Option<io::Error> = journal.seal()?;
        let (length, patches) = journal.places();
        let untidy = unsynced.or_else(|| applier.apply(&file, length, patches).err());
        Ok(Committed { changes, untidy })
    }
}
