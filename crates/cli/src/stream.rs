//! What a path stands for: a file behind some links, or a descriptor that this process has open.

use std::fs::{self, File, Metadata};
use std::io;
use std::path::{Path, PathBuf};

use clap::builder::{PathBufValueParser, TypedValueParser};

pub(crate) const STDIN: i32 = 0;
pub(crate) const STDOUT: i32 = 1;

/// As many as Linux follows.
const MOST_LINKS: usize = 40;

pub(crate) enum Target {
    /// A path with no link in it. It need not exist.
    Path(PathBuf),
    /// Opening its file again would lose its position, and replacing that file would lose more.
    Descriptor(i32),
    /// A descriptor of another process.
    Foreign,
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|p| !p.as_os_str().is_empty()).unwrap_or(".".as_ref())
}

/// Follows `path`. `-` is the descriptor `dash`.
pub(crate) fn follow(path: &Path, dash: i32) -> io::Result<Target> {
    if path.as_os_str() == "-" {
        return Ok(Target::Descriptor(dash));
    }
    let own = ["/dev/fd", "/proc/self/fd"].map(|folder: &str| fs::canonicalize(folder).ok());
    let mut path: PathBuf = path.to_owned();
    for _ in 0..MOST_LINKS {
        let name = path.file_name().ok_or(io::ErrorKind::IsADirectory)?;
        let folder: PathBuf = fs::canonicalize(folder_of(&path))?;
        match name.to_str().and_then(|name: &str| name.parse().ok()) {
            Some(number) if own.contains(&Some(folder.clone())) => {
                return Ok(Target::Descriptor(number));
            }
            Some(_) if folder.starts_with("/proc") && folder.ends_with("fd") => {
                return Ok(Target::Foreign);
            }
            _ => {}
        }
        let here: PathBuf = folder.join(name);
        let Ok(next) = fs::read_link(&here) else { return Ok(Target::Path(here)) };
        path = folder.join(next);
    }
    Err(io::Error::other("its links go round in a circle"))
}

/// Another handle on an open descriptor, which shares its position.
#[cfg(unix)]
#[expect(unsafe_code, reason = "the standard library cannot take a descriptor by its number")]
pub(crate) fn duplicate(descriptor: i32) -> io::Result<File> {
    // SAFETY: any number may be tried, and a new descriptor is ours alone.
    unsafe {
        match libc::fcntl(descriptor, libc::F_DUPFD_CLOEXEC, 0) {
            -1 => Err(io::Error::last_os_error()),
            new => Ok(std::os::fd::FromRawFd::from_raw_fd(new)),
        }
    }
}

#[cfg(not(unix))]
pub(crate) fn duplicate(_: i32) -> io::Result<File> {
    Err(io::ErrorKind::Unsupported.into())
}

/// What tells a file from all others, under any name.
pub fn identity(metadata: &Metadata) -> Option<(u64, u64)> {
    #[cfg(unix)]
    return Some((
        std::os::unix::fs::MetadataExt::dev(metadata),
        std::os::unix::fs::MetadataExt::ino(metadata),
    ));
    #[cfg(not(unix))]
    None
}

/// Whether `path` still leads to this open file. Where the system cannot tell, any file there does.
pub fn names(path: &Path, file: &File) -> bool {
    let both = path.metadata().ok().zip(file.metadata().ok());
    both.is_some_and(|(named, own)| identity(&named) == identity(&own))
}

/// Whether it is a terminal or the like, which has no end and keeps nothing.
pub(crate) fn is_device(metadata: &Metadata) -> bool {
    #[cfg(unix)]
    return std::os::unix::fs::FileTypeExt::is_char_device(&metadata.file_type());
    #[cfg(not(unix))]
    false
}

/// For clap: a folder to write into.
pub fn folder_parser() -> impl TypedValueParser<Value = PathBuf> {
    PathBufValueParser::new().try_map(|path: PathBuf| match path.as_os_str() == "-" {
        true => Err("it takes a folder, not a stream; name one"),
        false => Ok(path),
    })
}

/// Whether `name` is one file's, and so stays inside its folder.
pub fn is_plain(name: &str) -> bool {
    Path::new(name).file_name().is_some_and(|file| file == name)
}
