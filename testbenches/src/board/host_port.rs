//! The host's end of the AXI4-Lite port.

use rand::Rng;
use rand_chacha::ChaCha8Rng;

use super::rules::Outgoing;
use crate::Error;
use crate::harness::{Input, Output, Simulation};

/// No access takes the chip anywhere near this long.
const PATIENCE_CYCLES: u32 = 1000;

/// A channel on which the host sends one transfer.
struct Incoming {
    valid: Input,
    ready: Output,
    payload: Input,
    /// The cycles to wait, and the value to offer then.
    pending: Option<(u32, u32)>,
}

impl Incoming {
    fn new(simulation: &Simulation, name: &str, payload: &str) -> Result<Self, Error> {
        Ok(Self {
            valid: simulation.input(&format!("s_axil_{name}valid"))?,
            ready: simulation.output(&format!("s_axil_{name}ready"))?,
            payload: simulation.input(&format!("s_axil_{name}{payload}"))?,
            pending: None,
        })
    }

    fn step(&mut self, simulation: &mut Simulation, random: &mut ChaCha8Rng) {
        simulation.set(self.valid, matches!(self.pending, Some((0, _))).into());
        simulation.scramble(self.payload, random);
        match &mut self.pending {
            Some((0, value)) => {
                simulation.set(self.payload, (*value).into());
                self.pending.take_if(|_| simulation.get(self.ready) == 1);
            }
            Some((wait, _)) => *wait -= 1,
            None => {}
        }
    }
}

pub(super) struct HostPort {
    /// The write address, the write data and the read address.
    requests: [Incoming; 3],
    strobes: Input,
    write_response: Outgoing,
    read_response: Outgoing,
    is_write: bool,
    cycles: u32,
}

impl HostPort {
    pub(super) fn new(simulation: &Simulation) -> Result<Self, Error> {
        let request = |name: &str, payload: &str| Incoming::new(simulation, name, payload);
        Ok(Self {
            requests: [request("aw", "addr")?, request("w", "data")?, request("ar", "addr")?],
            strobes: simulation.input("s_axil_wstrb")?,
            write_response: Outgoing::new(simulation, "s_axil_b".to_owned(), &["resp"])?,
            read_response: Outgoing::new(simulation, "s_axil_r".to_owned(), &["resp", "data"])?,
            is_write: false,
            cycles: 0,
        })
    }

    pub(super) fn rest(&mut self, simulation: &mut Simulation) {
        self.requests.iter().for_each(|request: &Incoming| simulation.set(request.valid, 0));
        self.write_response.rest(simulation);
        self.read_response.rest(simulation);
        simulation.set(self.strobes, 0xf);
    }

    /// Offers a write and a read at once, as a host may until its own reset takes effect.
    pub(super) fn offer_all(&self, simulation: &mut Simulation) {
        self.requests.iter().for_each(|request: &Incoming| simulation.set(request.valid, 1));
    }

    /// Limits the next write to the bytes whose bits are set.
    pub(super) fn set_strobes(&self, simulation: &mut Simulation, strobes: u8) {
        simulation.set(self.strobes, strobes.into());
    }

    pub(super) fn begin(
        &mut self,
        address: u32,
        value: Option<u32>,
        stalls: bool,
        random: &mut ChaCha8Rng,
    ) {
        let payloads = [value.and(Some(address)), value, value.is_none().then_some(address)];
        for (request, payload) in self.requests.iter_mut().zip(payloads) {
            request.pending = payload
                .map(|payload| (if stalls { random.random_range(0..4) } else { 0 }, payload));
        }
        (self.is_write, self.cycles) = (value.is_some(), 0);
    }

    /// Drives one cycle. When the access ends in it, returns what was read.
    pub(super) fn step(
        &mut self,
        simulation: &mut Simulation,
        stalls: bool,
        random: &mut ChaCha8Rng,
    ) -> Result<Option<u32>, String> {
        let is_sent: bool =
            self.requests.iter().all(|request: &Incoming| request.pending.is_none());
        self.requests
            .iter_mut()
            .for_each(|request: &mut Incoming| request.step(simulation, random));
        let response =
            if self.is_write { &mut self.write_response } else { &mut self.read_response };
        self.cycles += 1;
        if self.cycles > PATIENCE_CYCLES {
            return Err("it did not answer".to_owned());
        }
        if response.is_valid(simulation) && (!is_sent || simulation.get(response.signal(0)) != 0) {
            return Err("it answered too early, or with an error".to_owned());
        }
        let is_taken: bool = response.step(simulation, !stalls || random.random())?;
        Ok(is_taken
            .then(|| if self.is_write { 0 } else { simulation.get(response.signal(1)) as u32 }))
    }
}
