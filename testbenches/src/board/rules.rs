//! What AXI asks of the sender on any channel.

use crate::Error;
use crate::harness::{Input, Output, Simulation};

/// A channel on which the chip sends.
pub(super) struct Outgoing {
    name: String,
    valid: Output,
    ready: Input,
    payload: Vec<Output>,
    /// The payload of a transfer that was offered in the last cycle and not taken.
    stalled: Option<Vec<u8>>,
    /// Different transfers offered so far.
    pub(super) offers: u64,
}

impl Outgoing {
    /// `name` is the prefix of the channel's signals, such as `m_axi_0_ar`.
    pub(super) fn new(
        simulation: &Simulation,
        name: String,
        payload: &[&str],
    ) -> Result<Self, Error> {
        let output = |signal: &&str| simulation.output(&format!("{name}{signal}"));
        Ok(Self {
            valid: output(&"valid")?,
            ready: simulation.input(&format!("{name}ready"))?,
            payload: payload.iter().map(output).collect::<Result<_, Error>>()?,
            stalled: None,
            offers: 0,
            name,
        })
    }

    pub(super) fn is_valid(&self, simulation: &Simulation) -> bool {
        simulation.get(self.valid) == 1
    }

    /// The `index`-th signal of the payload.
    pub(super) fn signal(&self, index: usize) -> Output {
        self.payload[index]
    }

    pub(super) fn rest(&mut self, simulation: &mut Simulation) {
        self.stalled = None;
        simulation.set(self.ready, 0);
    }

    /// Drives `ready` for this cycle and says whether a transfer happens. Fails if the chip has
    /// withdrawn or changed a transfer that it was offering.
    pub(super) fn step(
        &mut self,
        simulation: &mut Simulation,
        ready: bool,
    ) -> Result<bool, String> {
        simulation.set(self.ready, ready.into());
        let is_valid: bool = self.is_valid(simulation);
        self.offers += u64::from(is_valid && self.stalled.is_none());
        let payload = || -> Vec<u8> {
            self.payload.iter().flat_map(|s| simulation.bytes(*s)).copied().collect()
        };
        if self.stalled.take().is_some_and(|before: Vec<u8>| !is_valid || before != payload()) {
            return Err(format!(
                "{}valid fell, or its payload changed, before {0}ready",
                self.name
            ));
        }
        self.stalled = (is_valid && !ready).then(payload);
        Ok(is_valid && ready)
    }
}
