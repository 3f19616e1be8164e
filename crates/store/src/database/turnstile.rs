//! Readers share a file's lock, so readers that overlap would keep an update out for ever. An update
//! therefore first closes a turnstile, which is a second lock, and new readers wait at that.
//!
//! It needs locks of two independent kinds, which Linux has.

use std::fs::File;
use std::time::{Duration, Instant};

/// An update may itself be held up by a reader that never ends, so readers wait no longer than this.
const PATIENCE: Duration = Duration::from_secs(30);
const PAUSE: Duration = Duration::from_millis(2);

/// Waits while an update has closed the turnstile of this file.
pub fn let_updates_pass(file: &File) {
    let start: Instant = Instant::now();
    while is_closed(file) && start.elapsed() < PATIENCE {
        std::thread::sleep(PAUSE);
    }
}

pub(super) use lock::close;
use lock::is_closed;

#[cfg(target_os = "linux")]
mod lock {
    use std::fs::File;
    use std::os::fd::AsRawFd;

    /// Closes it until `file` is dropped. Where the file system cannot, readers are not held back.
    pub(crate) fn close(file: &File) {
        control(file, libc::F_OFD_SETLKW, libc::F_WRLCK);
    }

    pub(super) fn is_closed(file: &File) -> bool {
        control(file, libc::F_OFD_GETLK, libc::F_RDLCK) == Some(libc::F_WRLCK)
    }

    /// Sets or tests a lock on the first byte, and gives the kind that it then has.
    #[expect(unsafe_code, reason = "the standard library has no locks on a range of bytes")]
    fn control(file: &File, command: libc::c_int, kind: libc::c_int) -> Option<libc::c_int> {
        // SAFETY: a `flock` is plain numbers, and both commands take a pointer to one.
        unsafe {
            let mut lock = libc::flock { l_type: kind as _, l_len: 1, ..std::mem::zeroed() };
            (libc::fcntl(file.as_raw_fd(), command, &raw mut lock) == 0)
                .then_some(lock.l_type.into())
        }
    }
}

#[cfg(not(target_os = "linux"))]
mod lock {
    use std::fs::File;

    pub(crate) fn close(_: &File) {}

    pub(super) fn is_closed(_: &File) -> bool {
        false
    }
}
