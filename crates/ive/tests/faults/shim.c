/* Preloaded into `ive update`, this makes one of its steps fail.
 *
 * FAULT_KIND is the kind of step, and FAULT_STEP counts those from 0:
 *   once     a write, sync or truncation fails
 *   onward   it fails, and so do all after it
 *   crash    the process dies in the middle of it
 *   pause    the process says so before it, and waits for its standard input to end
 *   locked   an allocation fails, of those since the file was locked
 *   writing  the same, of those since the first write
 * It says "injected" on stderr if it comes to that step. With no kind, it gives its peak memory. */

#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
void *__libc_memalign(size_t, size_t);

static const char *kind = "";
static long step;
static atomic_long steps;
static atomic_int counts_allocations;

static int is(const char *name) { return strcmp(kind, name) == 0; }

__attribute__((constructor)) static void start(void) {
    if (getenv("FAULT_KIND")) {
        kind = getenv("FAULT_KIND");
        step = atol(getenv("FAULT_STEP"));
    }
}

__attribute__((destructor)) static void finish(void) {
    char status[4096];
    ssize_t length = is("") ? read(open("/proc/self/status", O_RDONLY), status, sizeof status) : 0;
    if (length > 0) syscall(SYS_write, 2, status, length);
}

static int is_due(void) {
    long now = steps++;
    if (now == step) syscall(SYS_write, 2, "injected\n", 9);
    return now == step || (now > step && is("onward"));
}

static int allocation_fails(void) {
    if (!counts_allocations || !is_due()) return 0;
    errno = ENOMEM;
    return 1;
}

void *malloc(size_t size) { return allocation_fails() ? NULL : __libc_malloc(size); }
void *calloc(size_t count, size_t size) { return allocation_fails() ? NULL : __libc_calloc(count, size); }
void *realloc(void *block, size_t size) { return allocation_fails() ? NULL : __libc_realloc(block, size); }

int posix_memalign(void **block, size_t alignment, size_t size) {
    *block = allocation_fails() ? NULL : __libc_memalign(alignment, size);
    return *block ? 0 : ENOMEM;
}

int flock(int file, int operation) {
    if (is("locked")) counts_allocations = 1;
    return syscall(SYS_flock, file, operation);
}

static int write_fails(int file, const void *bytes, size_t length, off_t offset) {
    if (is("writing")) counts_allocations = 1;
    if (!(is("once") || is("onward") || is("crash") || is("pause")) || !is_due()) return 0;
    if (is("pause")) {
        for (char byte; read(0, &byte, 1) > 0;) {}
        return 0;
    }
    if (length > 1) syscall(SYS_pwrite64, file, bytes, length / 2, offset);
    if (is("crash")) _exit(99);
    errno = EIO;
    return 1;
}

ssize_t pwrite64(int file, const void *bytes, size_t length, off64_t offset) {
    return write_fails(file, bytes, length, offset) ? -1 : syscall(SYS_pwrite64, file, bytes, length, offset);
}

int ftruncate64(int file, off64_t length) {
    return write_fails(file, NULL, 0, 0) ? -1 : syscall(SYS_ftruncate, file, length);
}

/* Only the process fails here and never the machine, so these need not wait for the disk. */
int fsync(int file) { return -write_fails(file, NULL, 0, 0); }
int fdatasync(int file) { return -write_fails(file, NULL, 0, 0); }
