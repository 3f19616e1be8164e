//! The implementations of [`Backend`](crate::Backend).

mod checked;
mod chip;
mod cpu;
mod plain;

pub use checked::Checked;
pub use chip::{Chip, Programs};
pub use cpu::Cpu;
pub use plain::Plain;
