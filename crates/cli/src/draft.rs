//! Files that appear whole or not at all.

use std::fs::{File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::{NamedTempFile, TempPath};

use crate::stream::{STDOUT, Target, folder_of, follow};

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

    /// The same, but if `target` exists, the new file is open to those that it is and to no others.
    pub(crate) fn in_place_of(target: &Path) -> io::Result<Self> {
        let Ok(old) = target.metadata() else { return Self::new(target, Access::Usual) };
        let draft: Self = Self::new(target, Access::Owner)?;
        inherit(&draft.file, &old);
        Ok(draft)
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
        name.persist(&self.target)?;
        sync_folder(&self.target)
    }

    /// Puts it in place, unless something is there.
    pub(crate) fn create(self) -> io::Result<()> {
        match self.name {
            Some(name) => name.persist_noclobber(&self.target)?,
            None => nameless::link(&self.file, &self.target)?,
        }
        sync_folder(&self.target)
    }
}

/// Where the file system refuses, the draft stays its owner's alone.
#[cfg(unix)]
fn inherit(file: &File, old: &Metadata) {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
    let has_group: bool = fchown(file, None, Some(old.gid())).is_ok();
    let mode: u32 = old.mode() & if has_group { 0o777 } else { 0o707 };
    _ = file.set_permissions(std::fs::Permissions::from_mode(mode));
    // Only root can give a file away.
    _ = fchown(file, Some(old.uid()), None);
}

#[cfg(not(unix))]
fn inherit(_: &File, _: &Metadata) {}

/// A new name survives a crash only once its folder is on the disk.
fn sync_folder(path: &Path) -> io::Result<()> {
    use io::ErrorKind::{InvalidInput, PermissionDenied, Unsupported};
    match File::open(folder_of(path)).and_then(|folder: File| folder.sync_all()) {
        // Some folders can be written and not read, and some file systems cannot sync one.
        Err(error) if matches!(error.kind(), InvalidInput | PermissionDenied | Unsupported) => {
            Ok(())
        }
        result => result,
    }
}

/// Writes the file at `path`, or behind it if that is a link, so that a reader sees the old contents
/// or the new, never a part, even after a crash.
pub fn write_atomically(path: &Path, contents: &[u8]) -> io::Result<()> {
    let draft: Draft = match follow(path, STDOUT)? {
        Target::Path(path) if path.is_file() || !path.exists() => Draft::in_place_of(&path)?,
        _ => return Err(io::Error::other("it is not a regular file")),
    };
    draft.file().write_all(contents)?;
    draft.file().sync_all()?;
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
