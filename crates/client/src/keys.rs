//! A client's keys, between runs. Each server gets its own, so that two cannot tell that they have
//! the same client.

use std::fs::{self, DirBuilder, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use etcetera::BaseStrategy;
use ive_pir::Randomness;
use ive_store::{Keys, Parameters, Secret};
use sha2::{Digest, Sha256};
use tempfile::NamedTempFile;

use crate::Error;

/// `ive/keys` in `$XDG_DATA_HOME`, which is `~/.local/share` unless it is set.
pub fn usual_keys_folder() -> Option<PathBuf> {
    Some(etcetera::choose_base_strategy().ok()?.data_dir().join("ive").join("keys"))
}

/// A secret, and the file of its public keys.
pub(crate) struct Pair {
    /// It is shared with the queries in flight.
    pub(crate) secret: Arc<Secret>,
    pub(crate) public: Vec<u8>,
    /// The name that a server stores that file under.
    pub(crate) hash: String,
    /// Whether the server is known to lack it.
    pub(crate) must_upload: bool,
}

fn hash(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

impl Pair {
    pub(crate) fn generate(parameters: &Parameters, randomness: &mut Randomness) -> Self {
        let (secret, keys): (Secret, Keys) = Secret::generate(parameters, randomness);
        let public: Vec<u8> = keys.to_bytes();
        Self { secret: secret.into(), hash: hash(&public), public, must_upload: true }
    }

    /// The pair that is kept under `root` for this server and suits its parameters, or else a new
    /// one, which is kept there from now on.
    pub(crate) fn kept(
        root: &Path,
        url: &str,
        parameters: &Parameters,
        randomness: &mut Randomness,
    ) -> Result<Self, Error> {
        let folder: PathBuf = root.join(&hash(url.as_bytes())[..32]);
        let mut find = || -> io::Result<Self> {
            let mut builder: DirBuilder = DirBuilder::new();
            #[cfg(unix)]
            std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
            builder.recursive(true).create(&folder)?;
            // Clients that start together make one pair between them.
            let _lock: Option<File> = File::open(&folder).ok().filter(|own| own.lock().is_ok());
            let mut paths = fs::read_dir(&folder)?.flatten().map(|entry| entry.path());
            if let Some(pair) = paths.find_map(|path: PathBuf| Self::read(&path, parameters)) {
                return Ok(pair);
            }
            let pair: Self = Self::generate(parameters, randomness);
            for (extension, bytes) in [("keys", &pair.public), ("secret", &pair.secret.to_bytes())]
            {
                // Only its owner can read such a file.
                let mut file: NamedTempFile = NamedTempFile::new_in(&folder)?;
                file.write_all(bytes).and_then(|()| file.as_file().sync_all())?;
                file.persist_noclobber(folder.join(&pair.hash).with_extension(extension))?;
            }
            Ok(pair)
        };
        find().map_err(|cause: io::Error| Error::Keys { folder: root.to_owned(), cause })
    }

    fn read(path: &Path, parameters: &Parameters) -> Option<Self> {
        path.extension().filter(|extension| *extension == "secret")?;
        let secret: Secret =
            Secret::read(File::open(path).ok()?).ok()?.with_parameters(parameters).ok()?;
        let public: Vec<u8> = fs::read(path.with_extension("keys")).ok()?;
        let hash: String = hash(&public);
        (*path.file_stem()? == *hash).then_some(Self {
            secret: secret.into(),
            public,
            hash,
            must_upload: false,
        })
    }
}
