//! One running instance of a model.

use std::ffi::{CString, c_int, c_void};
use std::fs::File;
use std::io::BufWriter;
use std::os::unix::ffi::OsStrExt;
use std::sync::{Mutex, MutexGuard, PoisonError};

use ive_hdl::{Port, PortDirection};
use rand::{Rng, RngCore, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::waveform::Waveform;
use super::{Input, Instrument, Model, Output, VcdRequest, instrument, pin};
use crate::Error;

/// Seeding one of Verilator's contexts restarts the random numbers of all, so models are
/// constructed one at a time.
static LIFECYCLE: Mutex<()> = Mutex::new(());

fn lifecycle() -> MutexGuard<'static, ()> {
    LIFECYCLE.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A powered-on model. Inputs keep their values until they are set again.
pub struct Simulation {
    model: Model,
    instance: *mut c_void,
    /// Where the instance keeps each of the model's ports.
    storage: Vec<*mut u8>,
    clock: Option<Input>,
    cycle: u64,
    waveform: Option<Waveform>,
    port_log: Option<BufWriter<File>>,
}

impl Simulation {
    /// Powers `model` on, with every register, memory word and input random by `seed`.
    pub fn power_on(model: &Model, seed: u64) -> Self {
        // Verilator takes a seed of zero to mean none.
        let seed: c_int = ChaCha8Rng::seed_from_u64(seed).random_range(1..=c_int::MAX);
        let mut storage: Vec<*mut u8> = vec![std::ptr::null_mut(); model.ports.len()];
        let _alone: MutexGuard<()> = lifecycle();
        // SAFETY: the shim was compiled for this port list, and writes one pointer for each port.
        let instance: *mut c_void = unsafe { (model.shim.model_new)(seed, storage.as_mut_ptr()) };
        let port_log: Option<BufWriter<File>> = match &model.instrument {
            Some(Instrument::Ports(folder)) => Some(BufWriter::new(instrument::new_file(folder).0)),
            _ => None,
        };
        let mut simulation: Self = Self {
            model: model.clone(),
            instance,
            storage,
            clock: None,
            cycle: 0,
            waveform: None,
            port_log,
        };
        simulation.clock = simulation.input("clock").ok();
        // The first evaluation draws random numbers too. A hierarchical block learns the clock's
        // level only from an edge, so the clock falls once.
        for level in [1, 0] {
            simulation.set_clock(level);
            simulation.settle();
        }
        simulation
    }

    /// Records every signal, with a 1 GHz clock. [`finish`](Self::finish) completes the file.
    pub fn record_vcd(&mut self, request: &VcdRequest) -> Result<(), Error> {
        let (Some(shim), None) = (self.model.shim.vcd, &self.waveform) else {
            let problem: &str = "a simulation records one VCD, from a model built with `trace`";
            return Err(Error::design(&self.model.top, problem.to_owned()));
        };
        // SAFETY: the instance is alive, and `drop` closes the VCD before it deletes the instance.
        self.waveform = Some(unsafe { Waveform::open(shim, self.instance, request) }?);
        Ok(())
    }

    /// Ends the simulation and puts its VCD in place. Dropping does so too, but hides errors.
    pub fn finish(mut self) -> Result<(), Error> {
        self.waveform.take().map_or(Ok(()), Waveform::finish)
    }

    /// The input port `name`.
    pub fn input(&self, name: &str) -> Result<Input, Error> {
        self.find(name, PortDirection::Input, "input").map(Input)
    }

    /// The output port `name`.
    pub fn output(&self, name: &str) -> Result<Output, Error> {
        self.find(name, PortDirection::Output, "output").map(Output)
    }

    /// Sets an input to `value`, cut or zero-extended to its width.
    pub fn set(&mut self, input: Input, value: u128) {
        self.set_bytes(input, &value.to_le_bytes());
    }

    /// Sets an input to little-endian `value`, cut or zero-extended to its width.
    pub fn set_bytes(&mut self, input: Input, value: &[u8]) {
        let (bytes, bits) = self.bytes_mut(input);
        let given: usize = value.len().min(bytes.len());
        bytes[..given].copy_from_slice(&value[..given]);
        bytes[given..].fill(0);
        pin::trim(bytes, bits);
    }

    /// Sets a vector input to the low `width` bits of each word, lane 0 lowest.
    ///
    /// # Panics
    /// If the words do not fill the port exactly, or `width` is over 32.
    pub fn set_lanes(&mut self, input: Input, width: usize, words: &[u32]) {
        let (bytes, bits) = self.bytes_mut(input);
        assert!(width <= 32 && width * words.len() == bits, "the lanes do not fit {bits} bits");
        pin::pack(bytes, width, words);
    }

    /// Sets an input to random bits.
    pub fn scramble(&mut self, input: Input, random: &mut impl RngCore) {
        let (bytes, bits) = self.bytes_mut(input);
        random.fill_bytes(bytes);
        pin::trim(bytes, bits);
    }

    /// The low 128 bits of an output.
    pub fn get(&self, output: Output) -> u128 {
        self.bytes(output).iter().rfold(0, |high: u128, &byte: &u8| high << 8 | u128::from(byte))
    }

    /// An output as little-endian bytes.
    pub fn bytes(&self, Output(index): Output) -> &[u8] {
        let bits: usize = self.model.ports[index].bits;
        // SAFETY: the build checked the port's width, and only `&mut self` methods change it.
        unsafe { std::slice::from_raw_parts(self.storage[index], bits.div_ceil(8)) }
    }

    /// A vector output as words of `width` bits, lane 0 first.
    ///
    /// # Panics
    /// If `width` does not divide the port's, or is over 32.
    pub fn lanes(&self, output: Output, width: usize) -> Vec<u32> {
        let bits: usize = self.model.ports[output.0].bits;
        assert!(width <= 32 && bits.is_multiple_of(width), "the lanes do not fit {bits} bits");
        pin::unpack(self.bytes(output), width, bits / width)
    }

    /// Lets changed inputs reach the outputs, with no clock edge.
    pub fn settle(&mut self) {
        // SAFETY: the instance lives until `drop`.
        unsafe { (self.model.shim.eval)(self.instance) }
    }

    /// One cycle of the input `clock`: the inputs are sampled, and outputs show the new state.
    pub fn tick(&mut self) {
        for level in [0, 1] {
            self.set_clock(level);
            self.settle();
            if let Some(waveform) = &mut self.waveform {
                waveform.sample(self.cycle, level);
            }
        }
        if let Some(mut log) = self.port_log.take() {
            let ports = (0..self.storage.len()).map(|index: usize| self.bytes(Output(index)));
            instrument::write_line(&mut log, ports).expect("the log of the ports can be written");
            self.port_log = Some(log);
        }
        self.cycle += 1;
    }

    /// The count of rising edges so far. The edge of cycle `n` is at `n` + ½ ns in the VCD.
    pub fn cycle(&self) -> u64 {
        self.cycle
    }

    fn set_clock(&mut self, level: u8) {
        if let Some(clock) = self.clock {
            self.bytes_mut(clock).0[0] = level;
        }
    }

    fn find(&self, name: &str, direction: PortDirection, kind: &str) -> Result<usize, Error> {
        let wanted = |port: &Port| -> bool { port.name == name && port.direction == direction };
        let missing = || Error::design(&self.model.top, format!("there is no {kind} `{name}`"));
        self.model.ports.iter().position(wanted).ok_or_else(missing)
    }

    /// An input's storage, and its width in bits.
    fn bytes_mut(&mut self, Input(index): Input) -> (&mut [u8], usize) {
        let bits: usize = self.model.ports[index].bits;
        // SAFETY: the build checked the port's width, and `&mut self` excludes any other access.
        (unsafe { std::slice::from_raw_parts_mut(self.storage[index], bits.div_ceil(8)) }, bits)
    }
}

impl Drop for Simulation {
    fn drop(&mut self) {
        // A test that panics still leaves its waveform.
        self.waveform.take().map(Waveform::finish);
        let _alone: MutexGuard<()> = lifecycle();
        if let (Some(cover), Some(Instrument::Coverage(folder))) =
            (self.model.shim.cover, &self.model.instrument)
        {
            let path = CString::new(instrument::new_file(folder).1.as_os_str().as_bytes());
            // SAFETY: the instance is alive, and the path ends with a zero.
            unsafe { cover(self.instance, path.expect("a path has no zero").as_ptr()) }
        }
        // SAFETY: the instance is alive, and nothing uses it after this.
        unsafe { (self.model.shim.delete)(self.instance) }
    }
}
