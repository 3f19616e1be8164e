//! The one primitive that makes a clock.

use ive_hdl_derive::LogicBlock;
use rust_hdl::prelude::*;

use crate::Name;

/// Passes the rising edge that ends a cycle only if `enable` was high in that cycle.
///
/// It prints as `ive_clock_gate`: a latch and an AND gate, which synthesis replaces with the
/// library's cell. With the macro `IVE_FREE_CLOCK` defined it is a wire, which suits FPGAs, so a
/// design may use it only to save power.
#[derive(Clone, LogicBlock)]
pub struct ClockGate {
    name: Name,
    /// The running clock.
    pub clock: Signal<In, Clock>,
    /// Pass the next rising edge.
    pub enable: Signal<In, Bit>,
    /// The clock with the other pulses left out.
    pub gated: Signal<Out, Clock>,
    _is_open: bool,
}

impl Default for ClockGate {
    fn default() -> Self {
        let summary: &str = "Clock gate: passes the pulse after each cycle of enable. Define \
                             IVE_FREE_CLOCK to pass every pulse, as on an FPGA.";
        Self {
            name: Name::new("clock_gate", summary),
            clock: Signal::default(),
            enable: Signal::default(),
            gated: Signal::default(),
            _is_open: false,
        }
    }
}

impl Logic for ClockGate {
    fn update(&mut self) {
        let is_high: bool = self.clock.val().clk;
        if !is_high {
            self._is_open = self.enable.val();
        }
        self.gated.next = (is_high && self._is_open).into();
    }

    fn hdl(&self) -> Verilog {
        Verilog::Wrapper(Wrapper {
            cores: String::new(),
            code: "`ifdef IVE_FREE_CLOCK\n\
                   assign gated = clock;\n\
                   `else\n\
                   // The latch is shut while the clock is high, so no pulse is cut short.\n\
                   reg is_open;\n\
                   always @(clock or enable) if (!clock) is_open <= enable;\n\
                   assign gated = clock & is_open;\n\
                   `endif"
                .to_owned(),
        })
    }
}
