//! What this machine has room for, so that work is refused before the system has to kill it.

use std::path::Path;

/// A size for a message.
pub fn gigabytes(bytes: f64) -> String {
    format!("{:.1} GB", bytes / f64::from(1 << 30))
}

/// The least of the machine's memory, its control group's and this process's, where Linux tells.
pub fn memory_bytes() -> Option<f64> {
    let field = |file: &str, name: &str| -> Option<f64> {
        let table: String = std::fs::read_to_string(file).ok()?;
        let value: &str = table.lines().find_map(|line: &str| line.strip_prefix(name))?;
        value.split_whitespace().next()?.parse().ok()
    };
    let kib: f64 = field("/proc/meminfo", "MemTotal:")? + field("/proc/meminfo", "SwapTotal:")?;
    let caps =
        [field("/sys/fs/cgroup/memory.max", ""), field("/proc/self/limits", "Max address space")];
    Some(caps.into_iter().flatten().fold(1024.0 * kib, f64::min))
}

pub(crate) fn free_disk_bytes(folder: &Path) -> Option<u128> {
    #[cfg(unix)]
    let disk = rustix::fs::statvfs(folder).ok().map(|disk| (disk.f_bavail, disk.f_frsize));
    #[cfg(not(unix))]
    let disk: Option<(u64, u64)> = None;
    disk.map(|(blocks, bytes)| u128::from(blocks) * u128::from(bytes))
}
