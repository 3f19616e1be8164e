//! The sysNTTU's bench: what its two modes share, and the hand-over between them.

mod gemm;
mod ntt;

use gen_rtl::Primes;
use ive_config::Config;
use rand::Rng;

pub(crate) use ntt::Transform;

use super::Driver;
use crate::Error;
use crate::bench::{Bench, Probe};
use crate::retrieval::{Operation, RowSel};
use crate::words::Field;
use gemm::GemmPorts;
use ntt::NttPorts;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mode {
    Ntt,
    Gemm,
}

pub(crate) struct SysNttu {
    pub(crate) bench: Bench,
    pub(crate) ntt: NttPorts,
    gemm: GemmPorts,
    fields: Vec<Field>,
    lanes: usize,
    /// Each mode's ready output.
    ready: [Probe; 2],
    /// The mode of the latest work since reset.
    mode: Option<Mode>,
}

impl SysNttu {
    /// Waits until work in `mode` may start, and no longer. Only the other mode's work may delay it.
    fn enter(&mut self, mode: Mode) {
        let ready: &Probe = &self.ready[mode as usize];
        if self.mode.is_some_and(|latest: Mode| latest != mode) {
            for _ in 0..self.bench.depth() + self.lanes as u64 {
                if self.bench.is_high(ready) {
                    break;
                }
                self.bench.tick();
            }
        }
        self.bench.require(ready, true);
        self.mode = Some(mode);
    }

    /// One cycle within or at the end of work in `mode`, which must shut the other mode out.
    fn tick_in(&mut self, mode: Mode) {
        self.bench.tick();
        self.bench.require(&self.ready[1 - mode as usize], false);
    }

    fn random_field(&mut self) -> Field {
        self.fields[self.bench.random.random_range(0..self.fields.len())]
    }
}

impl Driver for SysNttu {
    fn new(mut bench: Bench, config: &Config, primes: &Primes) -> Result<Self, Error> {
        let mut driver: Self = Self {
            ntt: NttPorts::new(&mut bench, config, primes)?,
            gemm: GemmPorts::new(&mut bench, config)?,
            fields: Field::each(primes),
            lanes: config.chip().lanes,
            ready: [bench.flag("ntt_ready")?, bench.flag("gemm_ready")?],
            mode: None,
            bench,
        };
        driver.after_reset();
        Ok(driver)
    }

    fn bench(&mut self) -> &mut Bench {
        &mut self.bench
    }

    fn into_bench(self) -> Bench {
        self.bench
    }

    fn after_reset(&mut self) {
        self.ready.iter().for_each(|ready: &Probe| self.bench.require(ready, true));
        self.mode = None;
        self.gemm.next_last = 0;
    }

    fn boundary(&mut self) {
        self.boundary_transforms();
        self.boundary_tiles();
    }

    fn random(&mut self) {
        let gap: u64 = self.bench.random_gap(self.bench.depth() + self.lanes as u64);
        self.bench.idle(gap);
        let gemm: bool = match self.mode {
            Some(latest) => (latest == Mode::Gemm) != self.bench.random.random_ratio(1, 6),
            None => self.bench.random.random(),
        };
        if gemm { self.random_tile() } else { self.random_transform() }
    }

    fn replay_operation(&mut self, operation: &Operation) {
        self.replay_transforms(operation);
    }

    fn replay_row_sel(&mut self, row_sel: &RowSel, field: Field, word: usize) {
        self.replay_tiles(row_sel, field, word);
    }
}
