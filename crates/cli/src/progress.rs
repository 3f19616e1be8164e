//! Progress on stderr.

use std::fmt::Write;
use std::time::{Duration, Instant};

use indicatif::style::ProgressTracker;
use indicatif::{ProgressBar, ProgressFinish, ProgressState, ProgressStyle};

/// How often progress is logged where no bar can be drawn.
const LOG_INTERVAL: Duration = Duration::from_secs(10);

/// A bar of `steps` steps, which clears itself when dropped. In a log it is a line now and then.
pub fn progress_bar(label: &str, steps: u64) -> ProgressBar {
    styled(
        ProgressBar::new(steps),
        label,
        "{msg:12} {wide_bar} {percent:>3}% {elapsed}, {eta} left",
    )
}

/// The same for work that has no steps to count. It shows the time that has passed.
pub fn progress_clock(label: &str) -> ProgressBar {
    let clock: ProgressBar = styled(ProgressBar::no_length(), label, "{msg} {elapsed}");
    clock.enable_steady_tick(Duration::from_secs(1));
    clock
}

fn styled(bar: ProgressBar, label: &str, template: &str) -> ProgressBar {
    let mut style: ProgressStyle =
        ProgressStyle::with_template(template).expect("the template is valid");
    if bar.is_hidden() {
        style = style.with_key("log", Log { label: label.to_owned(), last: Instant::now() });
    }
    bar.with_style(style).with_message(label.to_owned()).with_finish(ProgressFinish::AndClear)
}

/// A bar tells its trackers of each step, whether or not it is drawn.
#[derive(Clone)]
struct Log {
    label: String,
    last: Instant,
}

impl ProgressTracker for Log {
    fn clone_box(&self) -> Box<dyn ProgressTracker> {
        Box::new(self.clone())
    }

    fn tick(&mut self, state: &ProgressState, now: Instant) {
        if now.duration_since(self.last) >= LOG_INTERVAL {
            let done = state.len().map(|_| format!("{:.0}%", 100.0 * state.fraction()));
            let seconds: u64 = state.elapsed().as_secs();
            eprintln!(
                "{}: {} after {seconds} s",
                self.label,
                done.as_deref().unwrap_or("not done")
            );
            self.last = now;
        }
    }

    fn reset(&mut self, _: &ProgressState, _: Instant) {}

    fn write(&self, _: &ProgressState, _: &mut dyn Write) {}
}
