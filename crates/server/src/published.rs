//! The parameters that clients are given: those of whatever file has the served name now.

use std::fs::{File, Metadata};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};
use std::time::SystemTime;

use ive_cli::{Failure, file_identity, unreadable};
use ive_store::{Kind, Parameters};

use crate::service::lock;

/// It changes when a file is replaced.
pub(crate) type FileIdentity = Option<(u64, u64)>;

/// It also changes when a file is written.
type Stamp = (FileIdentity, u64, Option<SystemTime>);

fn stamp(metadata: &Metadata) -> Stamp {
    (file_identity(metadata), metadata.len(), metadata.modified().ok())
}

pub(crate) struct Published {
    pub(crate) path: PathBuf,
    kind: Kind,
    last: Mutex<(Stamp, Arc<Parameters>)>,
}

impl Published {
    pub(crate) fn open(path: &Path, kind: Kind) -> Result<Self, Failure> {
        Ok(Self { path: path.to_owned(), kind, last: read(path, kind)?.into() })
    }

    /// While the file is missing or unsound, the last good ones stand.
    pub(crate) fn parameters(&self) -> Arc<Parameters> {
        let mut last = lock(&self.last);
        if self.path.metadata().is_ok_and(|now: Metadata| stamp(&now) != last.0)
            && let Ok(now) = read(&self.path, self.kind)
        {
            if now.1 != last.1 {
                tracing::info!(fingerprint = now.1.fingerprint(), "the parameters have changed");
            }
            *last = now;
        }
        Arc::clone(&last.1)
    }
}

/// It takes no lock, since an update leaves the parameters' bytes as they are.
fn read(path: &Path, kind: Kind) -> Result<(Stamp, Arc<Parameters>), Failure> {
    let metadata: Metadata = path.metadata().map_err(|error| unreadable(path, error))?;
    if !metadata.is_file() {
        return Err(unreadable(path, "it is not a file, which a server could read again"));
    }
    let file: File = File::open(path).map_err(|error| unreadable(path, error))?;
    let parameters: Parameters = Parameters::at_start(kind, file)
        .map_err(|error| Failure::usage(format!("{}: {error}", path.display())))?;
    Ok((stamp(&metadata), parameters.into()))
}
