//! The two halves of a transfer: its bursts on the bus, and its rows on chip.

use std::collections::VecDeque;

use ive_chip::Timing;

struct Job {
    row: usize,
    left: usize,
    is_db: bool,
}

/// What loads and stores have in common.
#[derive(Default)]
pub(super) struct Transfers {
    /// In beats.
    address: u64,
    run_start: u64,
    stride: u64,
    run_beats: u64,
    /// Zero when every burst has been given.
    beats_left: u64,
    runs_left: u64,
    jobs: VecDeque<Job>,
}

impl Transfers {
    pub(super) fn is_willing(&self) -> bool {
        self.beats_left == 0 && self.jobs.len() < Timing::DMA_JOBS
    }

    pub(super) fn launch(
        &mut self,
        row_beats: u64,
        row: u16,
        count: u16,
        memory: u32,
        stride_log: u16,
        is_db: bool,
    ) {
        let (runs, rows): (u64, u64) =
            if stride_log == 0 { (1, count.into()) } else { (count.into(), 1) };
        (self.address, self.stride) = (u64::from(memory) * row_beats, row_beats << stride_log);
        (self.run_start, self.run_beats) = (self.address, rows * row_beats);
        (self.beats_left, self.runs_left) = (self.run_beats, runs - 1);
        self.jobs.push_back(Job { row: row.into(), left: count.into(), is_db });
    }

    pub(super) fn has_burst(&self) -> bool {
        self.beats_left > 0
    }

    /// The next burst's first beat and length.
    pub(super) fn take_burst(&mut self) -> (u64, usize) {
        let (first, page): (u64, u64) = (self.address, Timing::PAGE_BEATS as u64);
        let beats: u64 = self.beats_left.min(page - first % page);
        (self.address, self.beats_left) = (first + beats, self.beats_left - beats);
        if self.beats_left == 0 && self.runs_left > 0 {
            self.run_start += self.stride;
            (self.address, self.beats_left) = (self.run_start, self.run_beats);
            self.runs_left -= 1;
        }
        (first, beats as usize)
    }

    /// The next row on chip, and whether it is in the database buffer.
    pub(super) fn row(&self) -> Option<(usize, bool)> {
        self.jobs.front().map(|job: &Job| (job.row, job.is_db))
    }

    /// Returns whether that row ended its transfer.
    pub(super) fn take_row(&mut self) -> bool {
        let job: &mut Job = self.jobs.front_mut().expect("a row was on offer");
        (job.row, job.left) = (job.row + 1, job.left - 1);
        job.left == 0 && self.jobs.pop_front().is_some()
    }
}
