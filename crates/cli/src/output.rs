//! Outputs, checked before any work is done: files, pipes, and `-` for standard output.

use std::fmt::Display;
use std::fs::{self, File, Metadata};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use crate::Failure;
use crate::draft::{Access, Draft};
use crate::limits::{free_disk_bytes, size_texts};
use crate::stream::{STDIN, STDOUT, Target, duplicate, folder_of, follow, identity, is_device};

/// How much of a file shows what kind it is.
const HEAD_BYTES: u64 = 256;

/// A place that a command may write.
pub struct Output {
    /// A file's has its links resolved, so that they survive.
    path: PathBuf,
    way: Way,
}

enum Way {
    Replace,
    Create(Access),
    /// It is replaced by a file that only its owner can read.
    Renew,
    /// A named pipe or a device, which is written to and never replaced.
    Stream,
    /// A descriptor that the process was started with, which is written to from where it stands.
    Descriptor(File),
}

/// An output that is written. If it is a file, it does not have its name yet.
pub struct Staged<'a> {
    output: &'a Output,
    draft: Option<Draft>,
}

impl Output {
    /// A stream, a path that is free, or a file to which `objection`, shown its start, has none.
    pub fn replacing(
        path: &Path,
        objection: impl FnOnce(&[u8]) -> Option<String>,
    ) -> Result<Self, Failure> {
        let output: Self = Self::new(path, Way::Replace)?;
        if !output.is_stream()
            && output.path.exists()
            && let Some(why) =
                head(path).map_or_else(|error| Some(error.to_string()), |head| objection(&head))
        {
            return Err(refuse(path, why));
        }
        Ok(output)
    }

    /// The same, where a file must be an earlier output of this `kind`, whose start `is_kind` knows.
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

    /// A stream, or a path that is free and must still be when the file is finished.
    pub fn unused(path: &Path, access: Access) -> Result<Self, Failure> {
        let output: Self = Self::new(path, Way::Create(access))?;
        // A link to nowhere may be someone else's, who would choose where the key lands.
        if !output.is_stream() && path.symlink_metadata().is_ok() {
            return Err(refuse(path, "it exists, and keys are never overwritten"));
        }
        Ok(output)
    }

    /// The same for a file that only its owner may read, except that it replaces an earlier one whose
    /// start `is_spent` knows.
    pub fn renewable(path: &Path, is_spent: impl FnOnce(&[u8]) -> bool) -> Result<Self, Failure> {
        let is_file: bool =
            path.as_os_str() != "-" && path.symlink_metadata().is_ok_and(|own| own.is_file());
        if is_file && head(path).is_ok_and(|head: Vec<u8>| is_spent(&head)) {
            return Self::new(path, Way::Renew);
        }
        Self::unused(path, Access::Owner)
    }

    fn new(given: &Path, way: Way) -> Result<Self, Failure> {
        let ends_as_folder: bool = given.to_string_lossy().ends_with(std::path::is_separator);
        if ends_as_folder || given.is_dir() && given.as_os_str() != "-" {
            return Err(refuse(given, "it names a folder"));
        }
        let no_room =
            |error: io::Error| refuse(given, format!("its folder takes no new file ({error})"));
        let is_stdout = |file: io::Result<Metadata>| -> bool {
            let stdout: Option<(u64, u64)> =
                described(duplicate(STDOUT).and_then(|f| f.metadata()));
            stdout.is_some() && described(file) == stdout
        };
        let descriptor: i32 = match follow(given, STDOUT).map_err(no_room)? {
            Target::Descriptor(number) => number,
            Target::Path(_) if matches!(way, Way::Replace) && is_stdout(given.metadata()) => STDOUT,
            Target::Path(path) if path.is_file() || !path.exists() => {
                Draft::new(&path, Access::Usual).map_err(no_room)?;
                return Ok(Self { path, way });
            }
            Target::Path(_) | Target::Foreign => {
                return Ok(Self { path: given.to_owned(), way: Way::Stream });
            }
        };
        let file: File = duplicate(descriptor).map_err(|error: io::Error| refuse(given, error))?;
        if descriptor == STDOUT || is_stdout(file.metadata()) {
            crate::stdout::keep_for_data();
        }
        Ok(Self { path: given.to_owned(), way: Way::Descriptor(file) })
    }

    /// Whether it is written as it goes, with no file to replace.
    pub fn is_stream(&self) -> bool {
        matches!(self.way, Way::Stream | Way::Descriptor(_))
    }

    /// Refuses to write over one of a command's inputs, or twice to one place.
    pub fn check_apart<'a>(
        outputs: impl IntoIterator<Item = &'a Self>,
        inputs: &[&Path],
    ) -> Result<(), Failure> {
        let file_of = |input: &&Path| match follow(input, STDIN) {
            Ok(Target::Descriptor(number)) => {
                duplicate(number).and_then(|file: File| file.metadata())
            }
            _ => input.metadata(),
        };
        let is_file = |found: &io::Result<Metadata>| found.as_ref().is_ok_and(Metadata::is_file);
        let inputs: Vec<(u64, u64)> =
            inputs.iter().map(file_of).filter(is_file).filter_map(described).collect();
        let mut seen: std::collections::BTreeSet<Result<(u64, u64), &Path>> = Default::default();
        for output @ Self { path, way } in outputs {
            let own: Option<(u64, u64)> = described(match way {
                Way::Descriptor(file) => file.metadata(),
                _ => path.metadata(),
            });
            if own.is_some_and(|own: (u64, u64)| inputs.contains(&own)) {
                return Err(refuse(path, "it is the input file"));
            }
            // A device takes any number of outputs.
            if (own.is_some() || !output.is_stream()) && !seen.insert(own.ok_or(path)) {
                return Err(refuse(path, "it is named for two outputs"));
            }
        }
        Ok(())
    }

    /// Refuses a file that its disk has no room for, where the system tells.
    pub fn check_room(&self, bytes: u128) -> Result<(), Failure> {
        match free_disk_bytes(folder_of(&self.path)) {
            Some(free) if bytes > free && !self.is_stream() => {
                let [needed, free]: [String; 2] = size_texts([bytes as f64, free as f64]);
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
        Staged::commit([self.stage(contents)?])
    }

    /// Lets `fill` write it. A file appears only if that succeeds.
    pub fn write_with(
        &self,
        fill: impl FnOnce(&File) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        Staged::commit([self.stage_with(fill)?])
    }

    /// Writes all of it, for a command whose outputs are of no use without each other.
    pub fn stage(&self, contents: &[u8]) -> Result<Staged<'_>, Failure> {
        self.stage_with(|mut file: &File| file.write_all(contents).map_err(|e| self.failure(e)))
    }

    /// Lets `fill` do that.
    pub fn stage_with(
        &self,
        fill: impl FnOnce(&File) -> Result<(), Failure>,
    ) -> Result<Staged<'_>, Failure> {
        let failed = |error: io::Error| self.failure(error);
        let streamed = |()| Staged { output: self, draft: None };
        let draft: Draft = match &self.way {
            Way::Descriptor(file) => return fill(file).map(streamed),
            Way::Stream => {
                return fill(&File::options().append(true).open(&self.path).map_err(failed)?)
                    .map(streamed);
            }
            Way::Replace => Draft::in_place_of(&self.path).map_err(failed)?,
            Way::Renew => Draft::new(&self.path, Access::Owner).map_err(failed)?,
            Way::Create(access) => Draft::new(&self.path, *access).map_err(failed)?,
        };
        fill(draft.file())?;
        draft.file().sync_all().map_err(failed)?;
        Ok(Staged { output: self, draft: Some(draft) })
    }

    /// The failure for an error in writing it.
    pub fn failure(&self, error: io::Error) -> Failure {
        let fix: &str = match error.kind() {
            io::ErrorKind::BrokenPipe => "let its reader take all of it",
            _ => "make room there, or choose another path",
        };
        Failure::failed(format!("cannot write {}: {error}; {fix}", self.path.display()))
    }
}

impl Staged<'_> {
    /// Gives each file its name, in order. If one fails, those that were created are removed again.
    pub fn commit<const COUNT: usize>(all: [Self; COUNT]) -> Result<(), Failure> {
        let mut created: Vec<&Path> = Vec::new();
        for Self { output, draft } in all {
            let result: io::Result<()> = match (draft, &output.way) {
                (None, _) => Ok(()),
                (Some(draft), Way::Replace | Way::Renew) => draft.replace(),
                (Some(draft), _) => draft.create().map(|()| created.push(&output.path)),
            };
            if let Err(error) = result {
                created.into_iter().for_each(|path: &Path| _ = fs::remove_file(path));
                return Err(output.failure(error));
            }
        }
        Ok(())
    }
}

fn head(path: &Path) -> io::Result<Vec<u8>> {
    let mut head: Vec<u8> = Vec::new();
    File::open(path)?.take(HEAD_BYTES).read_to_end(&mut head).map(|_| head)
}

fn refuse(path: &Path, why: impl Display) -> Failure {
    Failure::usage(format!("cannot write {}: {why}; choose another path", path.display()))
}

/// The identity of a file or a pipe.
fn described(metadata: io::Result<Metadata>) -> Option<(u64, u64)> {
    identity(&metadata.ok().filter(|metadata: &Metadata| !is_device(metadata))?)
}
