//! A model that was compiled with the program, and so needs no loading.

use std::ffi::{c_int, c_void};

use ive_hdl::Port;

use super::model::Shim;
use super::{Design, Model};
use crate::Error;

/// The C functions of a model that is linked into the program.
#[derive(Clone, Copy, Debug)]
pub struct Linked {
    /// The top module's name.
    pub top: &'static str,
    /// The name and the bits of each port.
    pub ports: &'static [(&'static str, usize)],
    /// Makes an instance from a seed, and writes where it keeps each of `ports`, in their order.
    pub new: unsafe extern "C" fn(c_int, *mut *mut u8) -> *mut c_void,
    /// Evaluates an instance.
    pub eval: unsafe extern "C" fn(*mut c_void),
    /// Ends an instance.
    pub delete: unsafe extern "C" fn(*mut c_void),
}

impl Model {
    /// The linked model of `design`, which must have the same ports. It records no waveform and no
    /// coverage.
    ///
    /// # Safety
    /// The functions of `linked` do what its fields say, on ports in Verilator's layout.
    pub unsafe fn linked(design: &Design, linked: &Linked) -> Result<Self, Error> {
        let listed = |&(name, bits): &(&str, usize)| -> Option<Port> {
            design.ports.iter().find(|port| port.name == name && port.bits == bits).cloned()
        };
        let ports: Vec<Port> = linked.ports.iter().filter_map(listed).collect();
        if ports.len() != linked.ports.len() || ports.len() != design.ports.len() {
            let problem: &str = "the linked model has other ports; build it from this Verilog";
            return Err(Error::design(&design.top, problem.to_owned()));
        }
        let Linked { top, new, eval, delete, .. } = *linked;
        Ok(Self {
            top: top.into(),
            ports: ports.into(),
            shim: Shim { model_new: new, eval, vcd: None, cover: None, delete },
            instrument: None,
        })
    }
}
