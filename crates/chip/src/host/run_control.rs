//! Starting the cores together, and ending a run when all have stopped.

use ive_hdl::prelude::*;

use crate::Number;
use crate::control::CauseCode;

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum State {
    Idle,
    Running,
    /// The cores have been told, and are going back into reset.
    Ending,
}

/// The control of a run. The first fault in any core aborts the others, which might wait for it at the NoC.
#[derive(Clone, LogicBlock)]
pub(crate) struct RunControl {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The host asks for a run.
    pub(crate) start: Signal<In, Bit>,
    /// The host asks to abort it.
    pub(crate) host_abort: Signal<In, Bit>,
    /// A run goes on.
    pub(crate) busy: Signal<Out, Bit>,
    /// The run ends in this cycle.
    pub(crate) ends: Signal<Out, Bit>,
    /// The length of the present run, or of the last.
    pub(crate) cycles: Signal<Out, Bits<48>>,
    /// Why the run faulted, or zero.
    pub(crate) fault_cause: Signal<Out, CauseCode>,
    /// The first core that faulted.
    pub(crate) fault_core: Signal<Out, Bits<6>>,
    /// The instruction at which it did.
    pub(crate) fault_pc: Signal<Out, Number>,
    /// To every core: run the program.
    pub(crate) run: Signal<Out, Bit>,
    /// To every core: abort.
    pub(crate) cancel: Signal<Out, Bit>,
    /// From each core: it has stopped.
    pub(crate) stopped: Bus<In, Bit>,
    /// From each core: why it faulted, or zero.
    pub(crate) causes: Bus<In, CauseCode>,
    /// From each core: the instruction that faulted.
    pub(crate) pcs: Bus<In, Number>,
    top: Param,
    state: ResetDelay<State>,
    fresh: Signal<Local, Bit>,
    every_core: Signal<Local, Bit>,
    any_fault: Signal<Local, Bit>,
    /// The lowest core that has a fault.
    lowest: Signal<Local, Bits<6>>,
    all_stopped: ResetDelay<Bit>,
    count: ResetDelay<Bits<48>>,
    aborting: ResetDelay<Bit>,
    faulted: ResetDelay<Bit>,
    first: ResetDelay<Bits<6>>,
    cause: ResetDelay<CauseCode>,
    pc: ResetDelay<Number>,
}

impl RunControl {
    pub(crate) fn new(cores: usize) -> Self {
        build!(Self {
            name: Name::new("run_control", "Starts the cores together, and records the first fault."),
            stopped: Bus::new(cores),
            causes: Bus::new(cores),
            pcs: Bus::new(cores),
            top: Param::new(cores - 1);
            clock, reset, start, host_abort, busy, ends, cycles, fault_cause, fault_core, fault_pc,
            run, cancel, state, fresh, every_core, any_fault, lowest, all_stopped, count,
            aborting, faulted, first, cause, pc
        })
    }
}

impl Logic for RunControl {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, state, count, aborting, faulted, first, cause, pc);
        clock!(self, clock, all_stopped);
        self.state.reset.next = self.reset.val();
        self.all_stopped.reset.next = self.reset.val() || !self.busy.val();
        self.fresh.next = self.reset.val() || self.start.val() && !self.busy.val();
        self.count.reset.next = self.fresh.val();
        self.aborting.reset.next = self.fresh.val();
        self.faulted.reset.next = self.fresh.val();
        self.first.reset.next = self.fresh.val();
        self.cause.reset.next = self.fresh.val();
        self.pc.reset.next = self.fresh.val();

        self.every_core.next = true;
        for core in 0..self.stopped.lanes() {
            self.every_core.next = self.every_core.val() && self.stopped[core].val();
        }
        self.any_fault.next = false;
        self.lowest.next = 0.into();
        for i in 0..self.causes.lanes() {
            self.any_fault.next = self.any_fault.val() || self.causes[i].val().any();
            if self.causes[self.top.val() - i].val().any() {
                self.lowest.next = (self.top.val() - i).to_bits();
            }
        }
        self.all_stopped.d.next = self.every_core.val();
        self.ends.next = false;
        match self.state.q.val() {
            State::Idle => {
                if self.start.val() {
                    self.state.d.next = State::Running;
                }
            }
            State::Running => {
                self.count.d.next = self.count.q.val() + 1;
                if self.all_stopped.q.val() {
                    self.state.d.next = State::Ending;
                }
                if self.host_abort.val() {
                    self.aborting.d.next = true;
                }
                if self.any_fault.val() && !self.faulted.q.val() {
                    self.aborting.d.next = true;
                    self.faulted.d.next = true;
                    self.first.d.next = self.lowest.val();
                }
            }
            State::Ending => {
                if !self.all_stopped.q.val() {
                    self.state.d.next = State::Idle;
                    self.ends.next = true;
                }
            }
        }
        if self.faulted.q.val() && !self.cause.q.val().any() {
            self.cause.d.next = self.causes[self.first.q.val().index()].val();
            self.pc.d.next = self.pcs[self.first.q.val().index()].val();
        }

        self.busy.next = self.state.q.val() != State::Idle;
        self.run.next = self.state.q.val() == State::Running;
        self.cancel.next = self.aborting.q.val();
        self.cycles.next = self.count.q.val();
        self.fault_cause.next = self.cause.q.val();
        self.fault_core.next = self.first.q.val();
        self.fault_pc.next = self.pc.q.val();
    }
}
