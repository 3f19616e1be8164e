//! Two ways in which the system ends a process without a word of use, and the messages for them.

#![expect(unsafe_code, reason = "an allocator and a signal handler cannot be written without it")]

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::OnceLock;

use crate::ending::end;

/// The system's allocator, which ends the process with a message where it would abort.
pub struct Allocator;

fn given(block: *mut u8) -> *mut u8 {
    if block.is_null() {
        end(
            "error: out of memory; use less data or fewer threads, or raise the limit on memory\n",
            2,
        );
    }
    block
}

// SAFETY: it hands every request to the system's allocator.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: the caller's promises are those that this needs.
        given(unsafe { System.alloc(layout) })
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        // SAFETY: as for `alloc`.
        given(unsafe { System.alloc_zeroed(layout) })
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        // SAFETY: as for `alloc`.
        given(unsafe { System.realloc(block, layout, size) })
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: as for `alloc`.
        unsafe { System.dealloc(block, layout) }
    }
}

/// Fails with `message` if a mapped file is cut short while it is read, which is a bus error.
pub fn on_lost_mapping(message: &str) {
    static MESSAGE: OnceLock<String> = OnceLock::new();
    MESSAGE.get_or_init(|| format!("error: {message}\n"));
    #[cfg(unix)]
    {
        extern "C" fn handle(_: libc::c_int) {
            end(MESSAGE.get().map_or("", String::as_str), 1);
        }
        // SAFETY: the handler only reads what is already set, writes it, and exits.
        unsafe { libc::signal(libc::SIGBUS, handle as *const () as libc::sighandler_t) };
    }
}
