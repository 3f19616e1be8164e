//! Keys on disk, each as `HASH.keys`. A file's time is that of its last use, so the order of use
//! outlasts a restart. Any other file in the folder is left alone.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::SystemTime;

use ive_cli::write_atomically;
use ive_store::{KeyName, Keys};
use lru::LruCache;
use prometheus_client::metrics::counter::Counter;

use super::{Hash, Shelf};
use crate::service::lock;

pub(crate) struct Folder {
    path: PathBuf,
    space: u64,
    index: Mutex<Index>,
    evicted: Counter,
}

struct Index {
    /// Each name's hash, and its file's length.
    files: LruCache<KeyName, (Hash, u64)>,
    bytes: u64,
}

impl Index {
    fn add(&mut self, name: KeyName, hash: Hash, bytes: u64) {
        self.bytes += bytes;
        self.bytes -= self.files.put(name, (hash, bytes)).map_or(0, |(_, bytes)| bytes);
    }

    fn forget(&mut self, name: KeyName) {
        self.bytes -= self.files.pop(&name).map_or(0, |(_, bytes)| bytes);
    }
}

/// When a file of ours was last used, its keys' name, their hash, and its length.
fn describe(path: &Path) -> Option<(SystemTime, KeyName, Hash, u64)> {
    let hash: Hash = Hash::parse(path.file_name()?.to_str()?.strip_suffix(".keys")?)?;
    let metadata: fs::Metadata = path.symlink_metadata().ok().filter(fs::Metadata::is_file)?;
    let mut name: Option<KeyName> = None;
    Keys::read_if(File::open(path).ok()?, |own: KeyName| name.replace(own).is_some()).ok()?;
    Some((metadata.modified().ok()?, name?, hash, metadata.len()))
}

impl Folder {
    /// A folder that does not exist is made when it is first needed.
    pub(crate) fn open(path: PathBuf, space: u64, evicted: Counter) -> io::Result<Self> {
        let mut found: Vec<(SystemTime, KeyName, Hash, u64)> = match fs::read_dir(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => Vec::new(),
            entries => entries?.flatten().filter_map(|entry| describe(&entry.path())).collect(),
        };
        found.sort_by_key(|(used, ..)| *used);
        let mut index = Index { files: LruCache::unbounded(), bytes: 0 };
        found.into_iter().for_each(|(_, name, hash, bytes)| index.add(name, hash, bytes));
        let folder = Self { path, space, index: index.into(), evicted };
        folder.make_room(&mut lock(&folder.index), 0)?;
        Ok(folder)
    }

    fn file(&self, hash: &Hash) -> PathBuf {
        self.path.join(format!("{hash}.keys"))
    }

    fn make_room(&self, index: &mut Index, bytes: u64) -> io::Result<()> {
        while index.bytes + bytes > self.space
            && let Some((&name, (hash, _))) = index.files.peek_lru()
        {
            match fs::remove_file(self.file(hash)) {
                Err(error) if error.kind() != ErrorKind::NotFound => return Err(error),
                _ => index.forget(name),
            }
            self.evicted.inc();
        }
        Ok(())
    }

    fn used(&self, index: &mut Index, name: KeyName) -> Option<Hash> {
        let hash: Hash = index.files.get(&name)?.0.clone();
        let Ok(file) = File::open(self.file(&hash)) else {
            index.forget(name);
            return None;
        };
        _ = file.set_modified(SystemTime::now());
        Some(hash)
    }
}

impl Shelf for Folder {
    fn touch(&self, name: KeyName) -> Result<Option<Hash>, String> {
        Ok(self.used(&mut lock(&self.index), name))
    }

    /// A damaged file counts as gone, and the client's next upload replaces it.
    fn get(&self, name: KeyName) -> Result<Option<Vec<u8>>, String> {
        let Some(hash) = self.touch(name)? else { return Ok(None) };
        let file: Option<Vec<u8>> =
            fs::read(self.file(&hash)).ok().filter(|own| Hash::of(own) == hash);
        if file.is_none() {
            lock(&self.index).forget(name);
        }
        Ok(file)
    }

    fn put(&self, name: KeyName, hash: &Hash, file: &[u8]) -> Result<Hash, String> {
        let mut index = lock(&self.index);
        if let Some(earlier) = self.used(&mut index, name) {
            return Ok(earlier);
        }
        (self.make_room(&mut index, file.len() as u64))
            .and_then(|()| fs::create_dir_all(&self.path))
            .and_then(|()| write_atomically(&self.file(hash), file))
            .map_err(|error| format!("cannot store keys in {}: {error}", self.path.display()))?;
        index.add(name, hash.clone(), file.len() as u64);
        Ok(hash.clone())
    }
}
