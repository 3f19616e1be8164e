//! A timeline in the Trace Event format, which Perfetto opens.

use std::ops::Range;

use ive_isa::Queue;
use serde_json::{Value, json};

use crate::{Span, Watcher};

const HEADING: &str =
    r#"{"otherData":{"generator":"ive sim"},"displayTimeUnit":"ns","traceEvents":["#;

/// Collects the instructions that start in a window of cycles.
pub struct Timeline {
    cycles: Range<u64>,
    spans: Vec<Span>,
    /// For each queue, the end of its last span.
    reached: [u64; Queue::COUNT],
}

impl Timeline {
    /// A viewer is slow with more spans than this, so later ones are left out.
    const MOST_SPANS: usize = 500_000;

    /// An empty timeline.
    pub fn new(cycles: Range<u64>) -> Self {
        Self { cycles, spans: Vec::new(), reached: [0; Queue::COUNT] }
    }

    /// Whether `bytes`, the start of a file, are those of a timeline.
    pub fn has_heading(bytes: &[u8]) -> bool {
        bytes.starts_with(HEADING.as_bytes())
    }

    /// The cycle at which it filled up, if it did.
    pub fn cut_at(&self) -> Option<u64> {
        self.spans.get(Self::MOST_SPANS - 1).map(|span: &Span| span.done)
    }

    /// The JSON text: a track for each queue, and a slice for each instruction.
    pub fn to_json(&self) -> String {
        let track = |queue: Queue| json!({ "ph": "M", "name": "thread_name", "pid": 1, "tid": queue as usize + 1, "args": { "name": queue.name() } });
        let microseconds = |cycles: u64| -> f64 { cycles as f64 / 1000.0 };
        let slice = |span: &Span| -> Value {
            json!({
                "ph": "X",
                "name": span.operation().mnemonic(),
                "pid": 1,
                "tid": span.queue as usize + 1,
                "ts": microseconds(span.busy.start),
                "dur": microseconds(span.busy.end - span.busy.start),
                "args": { "pc": span.pc, "instruction": span.operation().to_string() },
            })
        };
        let process: Value =
            json!({ "ph": "M", "name": "process_name", "pid": 1, "args": { "name": "each core" } });
        let events =
            [process].into_iter().chain(Queue::ALL.map(track)).chain(self.spans.iter().map(slice));
        let lines: Vec<String> = events.map(|event: Value| event.to_string()).collect();
        format!("{HEADING}\n{}\n]}}\n", lines.join(",\n"))
    }
}

impl Watcher for Timeline {
    fn done(&mut self, span: &Span) {
        // Transfers overlap, and slices on one track may not: each is drawn from the last one's end.
        let start: u64 = span
            .busy
            .start
            .max(std::mem::replace(&mut self.reached[span.queue as usize], span.busy.end));
        if self.cycles.contains(&start) && self.spans.len() < Self::MOST_SPANS {
            self.spans.push(Span { busy: start..span.busy.end, ..span.clone() });
        }
    }
}
