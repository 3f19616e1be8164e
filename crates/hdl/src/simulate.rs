//! Stepping a block in RustHDL's simulator.

use rust_hdl::prelude::*;

/// Propagates the inputs until nothing changes.
///
/// # Panics
/// If the block has a combinational loop that does not settle.
pub fn settle(block: &mut impl Block) {
    // Kernels run before their inputs are latched, so the first pass only latches.
    block.update_all();
    assert!(simulate(block, 1000), "the block does not settle");
}

/// Runs one clock cycle: the inputs settle, then `clock` rises.
pub fn tick<B: Block>(block: &mut B, clock: impl Fn(&mut B) -> &mut Signal<In, Clock>) {
    for level in [false, true] {
        clock(block).next = level.into();
        settle(block);
    }
}
