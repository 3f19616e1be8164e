//! Ending at once, from any thread, with an exit status that tells the truth. Outputs are still drafts
//! then, so none is left half written. A file that is changed in place needs more care.

#![expect(unsafe_code, reason = "it runs in an allocator and in a signal handler")]

use std::fs::File;
use std::io;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};

/// Is set by the one thread that may decide how the process ends. Any other waits its turn.
static IS_DECIDING: AtomicBool = AtomicBool::new(false);

static HAS_TAKEN_EFFECT: AtomicBool = AtomicBool::new(false);

/// The file that is being changed, and the length that it had.
static CHANGING: OnceLock<(File, u64)> = OnceLock::new();

const TOO_LATE: &str =
    "warning: the change was made, but the command could not go on to report it\n";

/// A process's one change to a file in place, which only appends to it until the change takes effect.
pub struct InPlace(());

impl InPlace {
    /// If memory runs out from now on, `file` is cut back to the length that it has. The caller has
    /// locked it, and this keeps that lock until the process ends.
    pub fn begin(file: &File) -> io::Result<Self> {
        let changing: (File, u64) = (file.try_clone()?, file.metadata()?.len());
        assert!(CHANGING.set(changing).is_ok(), "a process changes one file in place");
        // A write beyond the limit on a file's size then fails, and does not kill.
        #[cfg(unix)]
        ignore(libc::SIGXFSZ);
        Ok(Self(()))
    }

    /// Runs `commit`, which must need no memory and no other thread. Meanwhile no other thread can end
    /// the process, and nor can a polite signal. If it succeeds, so does the process, whatever follows.
    pub fn take_effect<T>(self, commit: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
        #[cfg(unix)]
        [libc::SIGINT, libc::SIGTERM, libc::SIGHUP].into_iter().for_each(ignore);
        take_turn();
        let result: io::Result<T> = commit();
        HAS_TAKEN_EFFECT.store(result.is_ok(), Ordering::SeqCst);
        IS_DECIDING.store(false, Ordering::SeqCst);
        result
    }
}

#[cfg(unix)]
fn ignore(signal: libc::c_int) {
    // SAFETY: it installs no handler.
    unsafe { libc::signal(signal, libc::SIG_IGN) };
}

fn take_turn() {
    while IS_DECIDING.swap(true, Ordering::SeqCst) {
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
}

/// It takes no memory, and no lock of the system's.
pub(crate) fn end(message: &str, status: i32) -> ! {
    take_turn();
    if HAS_TAKEN_EFFECT.load(Ordering::SeqCst) {
        say(TOO_LATE);
        exit(0);
    }
    say(message);
    if let Some((file, length)) = CHANGING.get() {
        cut_back(file, *length);
    }
    exit(status)
}

#[cfg(unix)]
fn say(message: &str) {
    // SAFETY: the pointer and the length are those of one string.
    unsafe { libc::write(libc::STDERR_FILENO, message.as_ptr().cast(), message.len()) };
}

/// Another thread may still be appending, so that is forbidden first.
#[cfg(unix)]
fn cut_back(file: &File, length: u64) {
    let limit = libc::rlimit { rlim_cur: length as _, rlim_max: length as _ };
    // SAFETY: it only reads `limit`. It fails only where the limit is already lower.
    unsafe { libc::setrlimit(libc::RLIMIT_FSIZE, &raw const limit) };
    if file.metadata().is_ok_and(|metadata| metadata.len() > length) {
        _ = file.set_len(length);
    }
}

#[cfg(unix)]
fn exit(status: i32) -> ! {
    // SAFETY: nothing runs after it.
    unsafe { libc::_exit(status) }
}

#[cfg(not(unix))]
fn say(message: &str) {
    _ = io::Write::write_all(&mut io::stderr(), message.as_bytes());
}

/// What was appended stays, and the next change cuts it off.
#[cfg(not(unix))]
fn cut_back(_: &File, _: u64) {}

#[cfg(not(unix))]
fn exit(status: i32) -> ! {
    std::process::exit(status)
}
