//! Progress on stderr.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// A bar of `steps` steps. It shows only on a terminal and clears itself when dropped.
pub fn progress_bar(label: &str, steps: u64) -> ProgressBar {
    let style: ProgressStyle =
        ProgressStyle::with_template("{msg:12} {wide_bar} {percent:>3}% {elapsed}, {eta} left")
            .expect("the template is valid");
    ProgressBar::new(steps)
        .with_style(style)
        .with_message(label.to_owned())
        .with_finish(ProgressFinish::AndClear)
}
