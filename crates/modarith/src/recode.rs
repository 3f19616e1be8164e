//! The form in which a multiplier takes its second operand.
//!
//! Adding 1 to every base-4 digit position of a number leaves digits that, read as −1, 0, 1 and 2,
//! spell the number again. That halves the partial products, as Booth's recoding does, with three
//! multiples to choose from and not four. It costs a carry chain, so it is done once, where an
//! operand enters a unit or a constant is stored.

use ive_config::Multiplier;
use ive_hdl::prelude::*;

/// A 1 in every base-4 digit.
pub(crate) const OFFSET: u32 = 0x555_5555;

/// `value` as the `b` operand of a [`ModMul`](crate::ModMul) of this `form`.
pub fn recode(value: u32, form: Multiplier) -> u32 {
    if form == Multiplier::Tree { value + OFFSET } else { value }
}

/// The base-4 digits, two at least, that hold any residue modulo `q` once it is recoded. Those above
/// them are all zero, so a multiplier needs no rows for them.
pub(crate) fn digits(q: u32) -> usize {
    let suffice = |count: &usize| (q - 1 + OFFSET) >> (2 * count) == OFFSET >> (2 * count);
    (2..Word::BITS / 2).find(suffice).unwrap_or(Word::BITS / 2)
}

/// [`recode`] in hardware, in the same cycle.
#[derive(Clone, LogicBlock)]
pub struct Recode {
    name: Name,
    /// A residue.
    pub x: Signal<In, Word>,
    /// Its recoded form.
    pub y: Signal<Out, Word>,
    offset: Constant<Word>,
}

impl Recode {
    /// Recodes for multipliers of this `form`.
    pub fn new(form: Multiplier) -> Self {
        Self {
            name: Name::new("recode", "Puts a residue in the form of a multiplier's b operand."),
            x: Signal::default(),
            y: Signal::default(),
            offset: Constant::new(recode(0, form).to_bits()),
        }
    }
}

impl Logic for Recode {
    #[hdl_gen]
    fn update(&mut self) {
        self.y.next = self.x.val() + self.offset.val();
    }
}
