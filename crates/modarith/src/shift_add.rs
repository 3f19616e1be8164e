//! Multiplication by a constant that the prime selects, as a sum of shifted copies.
//!
//! Written with the digits −1, 0 and 1, a constant needs no two nonzero digits side by side, and on
//! average only a third of them are nonzero. Each of those gives one row of the sum. The primes share
//! the rows, so the constant with the most digits sets the cost.

use ive_hdl::prelude::*;

use crate::Prime;

/// A number of any width that the reducer meets.
pub(crate) type Number<D> = Narrow<D, 64>;

/// The sizes of a [`ShiftAdd`].
pub(crate) struct Shape {
    pub(crate) x_bits: usize,
    /// The low bits that each row loses before it is added.
    pub(crate) dropped: usize,
    pub(crate) y_bits: usize,
    /// What is added to the rows.
    pub(crate) bias: u64,
}

/// `y` is a bias plus `x` times the selected constant, in the same cycle.
///
/// It adds a shifted copy of `x`, or of its complement, for each nonzero signed digit of the constant.
/// If low bits are dropped, they are dropped from each row and from the offset, so `y` falls short
/// by less than one for each of those.
#[derive(Clone, LogicBlock)]
pub(crate) struct ShiftAdd {
    name: Name,
    /// Selects the constant.
    pub(crate) prime: Signal<In, Prime>,
    /// The number to multiply.
    pub(crate) x: Number<In>,
    /// The low bits of the sum of the rows.
    pub(crate) y: Number<Out>,
    /// For each row, and in it for each prime: the digit plus 1, and its place.
    digit: Vec<Param>,
    place: Vec<Param>,
    dropped: Param,
    prime_count: Param,
    /// For each prime: the bias, and what turns the complements of `x` into its negatives.
    offset: Vec<Constant<Bits<64>>>,
    complement: Number<Local>,
    copy: Number<Local>,
    rows: Vec<Number<Local>>,
}

/// The nonzero digits of `value` below 2^`bits`, lowest first: whether each is negative, and its place.
pub(crate) fn signed_digits(mut value: i64, bits: usize) -> Vec<(bool, usize)> {
    let mut digits: Vec<(bool, usize)> = Vec::new();
    for place in 0..bits {
        if value & 1 == 1 {
            // The digit that leaves a multiple of 4, so that the next one is zero.
            let digit: i64 = 2 - (value & 3);
            digits.push((digit < 0, place));
            value -= digit;
        }
        value >>= 1;
    }
    digits
}

impl ShiftAdd {
    /// For one constant a prime, each as its [`signed_digits`].
    pub(crate) fn new(name: Name, constants: &[Vec<(bool, usize)>], shape: &Shape) -> Self {
        let Shape { x_bits, dropped, y_bits, bias } = *shape;
        let rows: usize = constants.iter().map(Vec::len).fold(0, usize::max);
        let count: usize = constants.len();
        let entry = |index: usize| constants[index % count].get(index / count);
        // −x is its complement less 2^x_bits − 1.
        let offset = |digits: &Vec<(bool, usize)>| {
            let negative = digits.iter().filter(|(is_negative, _)| *is_negative);
            let excess: i64 = negative.map(|(_, place)| ((1 << x_bits) - 1) << place).sum();
            Constant::new(((((-excess) >> dropped) + bias as i64) as u64 % (1 << y_bits)).into())
        };
        Self {
            name,
            prime: Signal::default(),
            x: Number::with_bits(x_bits),
            y: Number::with_bits(y_bits),
            digit: Param::table(rows * count, |i| entry(i).map_or(1, |d| if d.0 { 0 } else { 2 })),
            place: Param::table(rows * count, |i| entry(i).map_or(0, |d| d.1)),
            dropped: Param::new(dropped),
            prime_count: Param::new(count),
            offset: constants.iter().map(offset).collect(),
            complement: Number::with_bits(x_bits),
            copy: Number::with_bits(y_bits),
            rows: vec![Number::with_bits(y_bits); rows],
        }
    }
}

impl Logic for ShiftAdd {
    #[hdl_gen]
    fn update(&mut self) {
        self.complement.next = !self.x.val();
        self.y.next = self.offset[self.prime.val().index()].val();
        for r in 0..self.rows.len() {
            for p in 0..self.prime_count.val() {
                self.copy.next = 0.into();
                if self.digit[r * self.prime_count.val() + p].val() == 2 {
                    self.copy.next = self.x.val()
                        << self.place[r * self.prime_count.val() + p].val().to_bits::<8>()
                        >> self.dropped.val().to_bits::<8>();
                }
                if self.digit[r * self.prime_count.val() + p].val() == 0 {
                    self.copy.next = self.complement.val()
                        << self.place[r * self.prime_count.val() + p].val().to_bits::<8>()
                        >> self.dropped.val().to_bits::<8>();
                }
                if p == 0 || self.prime.val() == p.to_bits::<2>() {
                    self.rows[r].next = self.copy.val();
                }
            }
            self.y.next = self.y.val() + self.rows[r].val();
        }
        // Left holding the last row, this would give that row its name in the Verilog.
        self.copy.next = 0.into();
    }
}
