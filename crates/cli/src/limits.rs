//! What this machine has room for, so that work is refused before the system has to kill it.

use std::fs;
use std::path::{Path, PathBuf};

use crate::Failure;

/// A size for a message, in the unit that suits it.
pub fn size_text(bytes: f64) -> String {
    let mut units = ["GB", "MB", "KB"].into_iter().zip([3, 2, 1].map(|n| 1024f64.powi(n)));
    match units.find(|(_, unit)| bytes >= *unit) {
        Some((name, unit)) => format!("{:.1} {name}", bytes / unit),
        None => format!("{bytes:.0} bytes"),
    }
}

/// Two sizes that a message compares. They are exact if rounding would make them equal.
pub(crate) fn size_texts(sizes: [f64; 2]) -> [String; 2] {
    let rounded: [String; 2] = sizes.map(size_text);
    if rounded[0] == rounded[1] {
        sizes.map(|bytes: f64| format!("{bytes:.0} bytes"))
    } else {
        rounded
    }
}

/// Refuses `what` if it needs more memory than there is. The message ends with `fix`.
pub fn check_memory(what: &str, needed: f64, fix: &str) -> Result<(), Failure> {
    let Some(available) = memory_bytes().filter(|available: &f64| needed > *available) else {
        return Ok(());
    };
    let [needed, available]: [String; 2] = size_texts([needed, available]);
    Err(Failure::usage(format!(
        "{what} would take {needed} of memory, and there are {available}; {fix}"
    )))
}

/// The least of the machine's memory, its control groups' and this process's, where Linux tells.
pub fn memory_bytes() -> Option<f64> {
    memory_under(Path::new("/"))
}

fn memory_under(root: &Path) -> Option<f64> {
    let field = |file: &Path, name: &str| -> Option<f64> {
        let table: String = fs::read_to_string(root.join(file)).ok()?;
        let value: &str = table.lines().find_map(|line: &str| line.strip_prefix(name))?;
        value.split_whitespace().next()?.parse().ok()
    };
    let (machine, process): (&Path, &Path) = ("proc/meminfo".as_ref(), "proc/self/limits".as_ref());
    let kib: f64 = field(machine, "MemTotal:")? + field(machine, "SwapTotal:")?;
    let own = ["Max address space", "Max data size"].map(|name: &str| field(process, name));
    let groups = group_limits(root).into_iter().map(|file: PathBuf| field(&file, ""));
    Some(groups.chain(own).flatten().fold(1024.0 * kib, f64::min))
}

/// The files that may hold a limit. systemd and Slurm set theirs on the process's own control group
/// or on one above it, and version 1 of control groups has other names than version 2.
fn group_limits(root: &Path) -> Vec<PathBuf> {
    let [groups, mounts] = ["proc/self/cgroup", "proc/self/mountinfo"]
        .map(|file: &str| fs::read_to_string(root.join(file)).unwrap_or_default());
    let has_memory = |list: &str| -> bool { list.split(',').any(|name: &str| name == "memory") };
    let of_mount = |line: &str| -> Option<Vec<PathBuf>> {
        let (own, system): (&str, &str) = line.split_once(" - ")?;
        let [.., shown, point] = own.split(' ').take(5).collect::<Vec<&str>>()[..] else {
            return None;
        };
        let (is_unified, file): (bool, &str) = match system.split(' ').collect::<Vec<&str>>()[..] {
            ["cgroup2", ..] => (true, "memory.max"),
            ["cgroup", _, options] if has_memory(options) => (false, "memory.limit_in_bytes"),
            _ => return None,
        };
        let group: &str = groups.lines().find_map(|line: &str| {
            let (controllers, group): (&str, &str) = line.split_once(':')?.1.split_once(':')?;
            (if is_unified { controllers.is_empty() } else { has_memory(controllers) })
                .then_some(group)
        })?;
        // A container is shown only its own part of the tree.
        let below: &Path = Path::new(group).strip_prefix(shown).unwrap_or("".as_ref());
        let top: &Path = point.trim_start_matches('/').as_ref();
        Some(below.ancestors().map(|group: &Path| top.join(group).join(file)).collect())
    };
    mounts.lines().filter_map(of_mount).flatten().collect()
}

pub(crate) fn free_disk_bytes(folder: &Path) -> Option<u128> {
    #[cfg(unix)]
    let disk = rustix::fs::statvfs(folder).ok().map(|disk| (disk.f_bavail, disk.f_frsize));
    #[cfg(not(unix))]
    let disk: Option<(u64, u64)> = None;
    disk.map(|(blocks, bytes)| u128::from(blocks) * u128::from(bytes))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_limit_above_the_process_holds() {
        let unified = "30 24 0:26 / /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw";
        let separate = |shown| format!("9 8 0:7 {shown} /cg/memory rw - cgroup cgroup rw,memory");
        let jobs = "5:cpu:/other\n4:memory:/slurm/job_7/step_0";
        for (groups, mount, file, expected) in [
            (
                "0::/user.slice/run.scope",
                unified.into(),
                "sys/fs/cgroup/user.slice/run.scope/memory.max",
                5000.0,
            ),
            (
                "0::/user.slice/run.scope",
                unified.into(),
                "sys/fs/cgroup/user.slice/memory.max",
                5000.0,
            ),
            ("0::/user.slice/run.scope", unified.into(), "sys/fs/cgroup/other/memory.max", 9216.0),
            ("0::/", unified.into(), "sys/fs/cgroup/memory.max", 5000.0),
            (jobs, separate("/"), "cg/memory/slurm/job_7/memory.limit_in_bytes", 5000.0),
            (jobs, separate("/slurm/job_7"), "cg/memory/step_0/memory.limit_in_bytes", 5000.0),
        ] {
            let root = tempfile::tempdir().unwrap();
            for (name, text) in [
                ("proc/meminfo", "MemTotal: 8 kB\nSwapTotal: 1 kB"),
                ("proc/self/cgroup", groups),
                ("proc/self/mountinfo", &mount),
                ("sys/fs/cgroup/memory.max", "max\n"),
                (file, "5000\n"),
            ] {
                let path = root.path().join(name);
                fs::create_dir_all(path.parent().unwrap())
                    .and_then(|()| fs::write(path, text))
                    .unwrap();
            }
            assert_eq!(memory_under(root.path()), Some(expected), "{file}");
        }
    }

    #[test]
    fn sizes_that_differ_read_differently() {
        assert_eq!(size_texts([4.6e6, 900.0]), ["4.4 MB", "900 bytes"]);
        assert_eq!(size_texts([2049.0, 2048.0]), ["2049 bytes", "2048 bytes"]);
    }
}
