//! Output files, checked before any work is done.

use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::Failure;
use crate::draft::{Access, Draft, folder_of};

/// How much of a file shows what kind it is.
const HEAD_BYTES: u64 = 256;

/// A path that a command may write.
pub struct Output {
    /// With links resolved, so that they survive.
    path: PathBuf,
    way: Way,
}

#[derive(Clone, Copy)]
enum Way {
    Replace,
    Create(Access),
    /// A pipe or a device, which is written to and never replaced.
    Stream,
}

impl Output {
    /// A path that is free, or holds a file to which `objection`, shown its start, has none.
    pub fn replacing(
        path: &Path,
        objection: impl FnOnce(&[u8]) -> Option<String>,
    ) -> Result<Self, Failure> {
        if path.is_file() {
            let mut head: Vec<u8> = Vec::new();
            let read = File::open(path).and_then(|f| f.take(HEAD_BYTES).read_to_end(&mut head));
            if let Some(why) =
                read.map_or_else(|error| Some(error.to_string()), |_| objection(&head))
            {
                return Err(refuse(path, why));
            }
        }
        let is_stream: bool = path.exists() && !path.is_file();
        Self::new(path, if is_stream { Way::Stream } else { Way::Replace })
    }

    /// A path that is free, or holds an earlier output of this `kind`, whose start `is_kind` knows.
    pub fn of_kind(
        path: &Path,
        kind: &str,
        is_kind: impl FnOnce(&[u8]) -> bool,
    ) -> Result<Self, Failure> {
        Self::replacing(path, |head: &[u8]| {
            (!head.is_empty() && !is_kind(head))
                .then(|| format!("it exists and is not {kind} from ive"))
        })
    }

    /// A path that is free, and must still be when the file is finished.
    pub fn unused(path: &Path, access: Access) -> Result<Self, Failure> {
        if path.symlink_metadata().is_ok() {
            return Err(refuse(path, "it exists, and keys are never overwritten"));
        }
        Self::new(path, Way::Create(access))
    }

    fn new(given: &Path, way: Way) -> Result<Self, Failure> {
        let names_folder: bool = given.to_string_lossy().ends_with(std::path::is_separator);
        let Some(name) = given.file_name().filter(|_| !names_folder && !given.is_dir()) else {
            return Err(refuse(given, "it names a folder"));
        };
        if let Way::Stream = way {
            return Ok(Self { path: given.to_owned(), way });
        }
        let no_room = |error: io::Error| {
            refuse(given, format!("its folder takes no new file ({})", error.kind()))
        };
        let in_folder = |_| fs::canonicalize(folder_of(given)).map(|folder| folder.join(name));
        let path: PathBuf = fs::canonicalize(given).or_else(in_folder).map_err(no_room)?;
        Draft::new(&path, Access::Usual).map_err(no_room)?;
        Ok(Self { path, way })
    }

    /// Refuses to write over one of a command's inputs, or twice to one file.
    pub fn check_apart<'a>(
        outputs: impl IntoIterator<Item = &'a Self>,
        inputs: &[&Path],
    ) -> Result<(), Failure> {
        let mut seen: std::collections::BTreeSet<&Path> = Default::default();
        for Self { path, .. } in outputs.into_iter().filter(|out| !matches!(out.way, Way::Stream)) {
            if inputs.iter().any(|input: &&Path| is_same_file(path, input)) {
                return Err(refuse(path, "it is the input file"));
            }
            if !seen.insert(path) {
                return Err(refuse(path, "it is named for two outputs"));
            }
        }
        Ok(())
    }

    /// Refuses a file that its disk has no room for, where the system tells.
    pub fn check_room(&self, bytes: u128) -> Result<(), Failure> {
        match crate::limits::free_disk_bytes(folder_of(&self.path)) {
            Some(free) if bytes > free && !matches!(self.way, Way::Stream) => {
                let [needed, free] =
                    [bytes, free].map(|bytes: u128| crate::gigabytes(bytes as f64));
                Err(refuse(&self.path, format!("it needs {needed}, and its disk has {free} free")))
            }
            _ => Ok(()),
        }
    }

    /// Where it goes.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// Writes all of it.
    pub fn write(&self, contents: &[u8]) -> Result<(), Failure> {
        self.write_with(|mut file: &File| file.write_all(contents).map_err(|e| self.failure(e)))
    }

    /// Lets `fill` write it. It appears only if that succeeds.
    pub fn write_with(
        &self,
        fill: impl FnOnce(&File) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let failed = |error: io::Error| self.failure(error);
        let (access, finish): (Access, fn(Draft) -> io::Result<()>) = match self.way {
            Way::Stream => return fill(&File::create(&self.path).map_err(failed)?),
            Way::Replace => (Access::Usual, Draft::replace),
            Way::Create(access) => (access, Draft::create),
        };
        let draft: Draft = Draft::new(&self.path, access).map_err(failed)?;
        fill(draft.file())?;
        draft.file().sync_all().and_then(|()| finish(draft)).map_err(failed)
    }

    /// The failure for an error in writing it.
    pub fn failure(&self, error: io::Error) -> Failure {
        Failure::failed(format!("cannot write {}: {error}", self.path.display()))
    }
}

fn refuse(path: &Path, why: impl Display) -> Failure {
    Failure::usage(format!("cannot write {}: {why}; choose another path", path.display()))
}

fn is_same_file(a: &Path, b: &Path) -> bool {
    #[cfg(unix)]
    let identity = |path: &Path| -> Option<(u64, u64)> {
        use std::os::unix::fs::MetadataExt;
        fs::metadata(path).ok().map(|metadata: fs::Metadata| (metadata.dev(), metadata.ino()))
    };
    #[cfg(not(unix))]
    let identity = |path: &Path| -> Option<PathBuf> { fs::canonicalize(path).ok() };
    identity(a).is_some_and(|first| Some(first) == identity(b))
}
