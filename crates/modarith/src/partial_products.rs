//! The rows of a radix-4 multiplication.

use ive_hdl::prelude::*;

use crate::product::Wide;

/// Rows whose sum modulo 2^56 is `a` times the residue that `b` recodes.
#[derive(Clone, LogicBlock)]
pub(crate) struct PartialProducts {
    name: Name,
    /// The first factor.
    pub(crate) a: Signal<In, Word>,
    /// The second factor, recoded.
    pub(crate) b: Signal<In, Word>,
    /// A multiple of `a` for each base-4 digit of `b`, in its place.
    pub(crate) rows: Vec<Signal<Out, Wide>>,
    top: Param,
    /// Where the first row has its sign.
    sign: Param,
    row_mask: Constant<Wide>,
    /// The ones above the last row, up to 2^56.
    extension: Constant<Wide>,
    negative: Vec<Signal<Local, Bit>>,
    multiples: Vec<Shared<Multiple>>,
    row: Signal<Local, Wide>,
}

impl PartialProducts {
    /// For an `a` of `bits` bits and a `b` of `rows` digits.
    pub(crate) fn new(bits: usize, rows: usize) -> Self {
        let name: String = format!("partial_products_{bits}x{}", 2 * rows);
        Self {
            name: Name::new(name, "Radix-4 rows that sum to a * b; b is recoded."),
            a: Signal::default(),
            b: Signal::default(),
            rows: vec![Signal::default(); rows],
            top: Param::new(rows - 1),
            sign: Param::new(bits + 1),
            row_mask: Constant::new(((2u64 << bits) - 1).into()),
            extension: Constant::new(Wide::mask() << (bits + 2 * rows + 1) as u64),
            negative: vec![Signal::default(); rows],
            multiples: Shared::repeat(Multiple::default(), rows),
            row: Signal::default(),
        }
    }
}

impl Logic for PartialProducts {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.rows.len() {
            // A residue is not negative, so neither is its top digit.
            self.negative[i].next = i != self.top.val() && self.b.val().get_bits::<2>(2 * i) == 0;
            self.multiples[i].a.next = self.a.val();
            self.multiples[i].minus_one.next = self.negative[i].val();
            self.multiples[i].one.next = self.b.val().get_bits::<2>(2 * i) == 2;
            self.multiples[i].two.next = self.b.val().get_bits::<2>(2 * i) == 3;
            self.row.next = self.multiples[i].y.val().get_bits::<56>(0) & self.row_mask.val();
            // Two or three bits on top of each row stand in for every row's sign extension.
            if i == 0 {
                self.row.next = self.row.val().replace_bit(self.sign.val(), self.negative[i].val());
                self.row.next =
                    self.row.val().replace_bit(self.sign.val() + 1, self.negative[i].val());
                self.rows[i].next =
                    self.row.val().replace_bit(self.sign.val() + 2, !self.negative[i].val());
            } else {
                self.row.next =
                    self.row.val().replace_bit(self.sign.val(), !self.negative[i].val());
                self.row.next =
                    self.row.val().replace_bit(self.sign.val() + 1, true) << (2 * i).to_bits::<8>();
                if i == self.top.val() {
                    self.row.next = self.row.val() | self.extension.val();
                }
                // The 1 that completes the negation of the row above fits below this row.
                self.rows[i].next =
                    self.row.val().replace_bit(2 * i - 2, self.negative[i - 1].val());
            }
        }
    }
}

/// `!a`, zero, `a` or 2·`a`, by selects of which at most one is set.
#[derive(Clone, LogicBlock)]
struct Multiple {
    name: Name,
    /// The first factor.
    a: Signal<In, Word>,
    /// The digit is −1.
    minus_one: Signal<In, Bit>,
    /// The digit is 1.
    one: Signal<In, Bit>,
    /// The digit is 2.
    two: Signal<In, Bit>,
    /// The multiple. For −1 it is one short.
    y: Signal<Out, Bits<29>>,
}

impl Default for Multiple {
    fn default() -> Self {
        Self {
            name: Name::new("multiple", "~a, 0, a or 2a, by one-hot selects."),
            a: Signal::default(),
            minus_one: Signal::default(),
            one: Signal::default(),
            two: Signal::default(),
            y: Signal::default(),
        }
    }
}

impl Logic for Multiple {
    #[hdl_gen]
    fn update(&mut self) {
        self.y.next = 0.into();
        if self.minus_one.val() {
            self.y.next = !bit_cast::<29, 28>(self.a.val());
        }
        if self.one.val() {
            self.y.next = self.y.val() | bit_cast::<29, 28>(self.a.val());
        }
        if self.two.val() {
            self.y.next = self.y.val() | bit_cast::<29, 28>(self.a.val()) << 1;
        }
    }
}

/// Rows whose sum is `a` times `b`, one for each bit of `b`.
///
/// They serve primes so large that a recoded residue would not fit a word.
#[derive(Clone, LogicBlock)]
pub(crate) struct BinaryProducts {
    name: Name,
    /// The first factor.
    pub(crate) a: Signal<In, Word>,
    /// The second factor, not recoded.
    pub(crate) b: Signal<In, Word>,
    /// `a` at the place of each bit of `b`, or zero.
    pub(crate) rows: Vec<Signal<Out, Wide>>,
}

impl Default for BinaryProducts {
    fn default() -> Self {
        build!(Self {
            name: Name::new("binary_products", "Rows that sum to a * b, one for each bit of b."),
            rows: vec![Signal::default(); Word::BITS];
            a, b
        })
    }
}

impl Logic for BinaryProducts {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.rows.len() {
            self.rows[i].next = 0.into();
            if self.b.val().get_bit(i) {
                self.rows[i].next = bit_cast::<56, 28>(self.a.val()) << i.to_bits::<8>();
            }
        }
    }
}
