//! Files that appear whole or not at all.

use std::fs::File;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempPath};

/// A file in the making. On Linux it has no name until it is finished, so even a killed process
/// leaves nothing behind.
pub(crate) struct Draft {
    file: File,
    /// Where the file system has no nameless files.
    name: Option<TempPath>,
    target: PathBuf,
}

/// Who may read a new file.
#[derive(Clone, Copy)]
pub enum Access {
    /// Whoever the umask allows.
    Usual = 0o666,
    /// Only its owner, from its first moment.
    Owner = 0o600,
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|p| !p.as_os_str().is_empty()).unwrap_or(".".as_ref())
}

impl Draft {
    /// Starts a file that is to become `target`.
    pub(crate) fn new(target: &Path, access: Access) -> io::Result<Self> {
        if let Some(file) = nameless::create(folder_of(target), access) {
            return Ok(Self { file, name: None, target: target.to_owned() });
        }
        let mut options: std::fs::OpenOptions = File::options();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::mode(&mut options, access as u32);
        let create = |path: &Path| options.write(true).create_new(true).open(path);
        let (file, name) =
            tempfile::Builder::new().make_in(folder_of(target), create)?.into_parts();
        Ok(Self { file, name: Some(name), target: target.to_owned() })
    }

    /// The file to write to.
    pub(crate) fn file(&self) -> &File {
        &self.file
    }

    /// Puts it in place of whatever is there.
    pub(crate) fn replace(self) -> io::Result<()> {
        let name: TempPath = match self.name {
            Some(name) => name,
            None => {
                let link = |path: &Path| nameless::link(&self.file, path);
                let named: NamedTempFile<()> =
                    tempfile::Builder::new().make_in(folder_of(&self.target), link)?;
                named.into_temp_path()
            }
        };
        Ok(name.persist(&self.target)?)
    }

    /// Puts it in place, unless something is there.
    pub(crate) fn create(self) -> io::Result<()> {
        match self.name {
            Some(name) => Ok(name.persist_noclobber(&self.target)?),
            None => nameless::link(&self.file, &self.target),
        }
    }
}

/// Writes `path` so that a reader sees the old contents or the new, never a part.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<()> {
    let draft: Draft = Draft::new(path, Access::Usual)?;
    draft.file().write_all(contents)?;
    draft.replace()
}

#[cfg(target_os = "linux")]
mod nameless {
    use std::os::fd::AsRawFd;

    use rustix::fs::{AtFlags, CWD, Mode, OFlags};

    use super::{Access, File, Path, io};

    const OPEN_FILES: &str = "/proc/self/fd";

    pub(super) fn create(folder: &Path, access: Access) -> Option<File> {
        let flags: OFlags = OFlags::TMPFILE | OFlags::WRONLY | OFlags::CLOEXEC;
        let file = rustix::fs::open(folder, flags, Mode::from_raw_mode(access as u32)).ok()?;
        Path::new(OPEN_FILES).is_dir().then(|| file.into())
    }

    pub(super) fn link(file: &File, path: &Path) -> io::Result<()> {
        let source: String = format!("{OPEN_FILES}/{}", file.as_raw_fd());
        Ok(rustix::fs::linkat(CWD, source, CWD, path, AtFlags::SYMLINK_FOLLOW)?)
    }
}

#[cfg(not(target_os = "linux"))]
mod nameless {
    use super::{Access, File, Path, io};

    pub(super) fn create(_: &Path, _: Access) -> Option<File> {
        None
    }

    pub(super) fn link(_: &File, _: &Path) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
