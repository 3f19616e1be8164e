//! The integer sum of products, in its two forms.

use ive_hdl::prelude::*;

use crate::carry_save::CarrySaveTree;
use crate::partial_products::{BinaryProducts, PartialProducts};
use crate::{Primes, recode};

/// A sum of products of residues.
pub(crate) type Wide = Bits<56>;

/// Cycles from operands to `y`, in either form.
pub(crate) const LATENCY: usize = 1;

fn name(terms: usize) -> Name {
    Name::new(format!("product_{terms}"), "The sum over the lanes of a * b, a cycle later.")
}

/// Σ `a`·`b`. The register cuts between the tree of full adders and the adder that resolves it.
#[derive(Clone, LogicBlock)]
pub(crate) struct TreeProduct {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// The first factor of each product.
    pub(crate) a: Bus<In>,
    /// The second factor of each, in the multiplier's form.
    pub(crate) b: Bus<In>,
    /// The result.
    pub(crate) y: Narrow<Out, 56>,
    terms: Param,
    rows: Param,
    /// The top bits of a word, which are zero in every residue.
    unused: Param,
    // One of these two is empty.
    partials: Vec<Shared<PartialProducts>>,
    binary: Vec<BinaryProducts>,
    tree: CarrySaveTree,
    sum: Delay<Wide>,
    carry: Delay<Wide>,
}

impl TreeProduct {
    pub(crate) fn new(terms: usize, primes: &Primes) -> Self {
        let (rows, binary): (usize, usize) = match primes.are_large() {
            true => (Word::BITS, terms),
            false => (recode::digits(primes.largest()), 0),
        };
        let partials = PartialProducts::new(primes.bits(), rows.min(Word::BITS / 2));
        Self {
            name: name(terms),
            clock: Signal::default(),
            a: Bus::new(terms),
            b: Bus::new(terms),
            y: Narrow::with_bits(primes.sum_bits(terms)),
            terms: Param::new(terms),
            rows: Param::new(rows),
            unused: Param::new(Word::BITS - primes.bits()),
            partials: Shared::repeat(partials, terms - binary),
            binary: vec![BinaryProducts::default(); binary],
            tree: CarrySaveTree::new(terms * rows),
            sum: Delay::narrow(primes.sum_bits(terms), LATENCY),
            carry: Delay::narrow(primes.sum_bits(terms), LATENCY),
        }
    }
}

impl Logic for TreeProduct {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, sum, carry);
        for i in 0..self.partials.len() {
            self.partials[i].a.next = self.a[i].val() << self.unused.val().to_bits::<8>()
                >> self.unused.val().to_bits::<8>();
            self.partials[i].b.next = self.b[i].val();
            for row in 0..self.rows.val() {
                self.tree.rows[row * self.terms.val() + i].next = self.partials[i].rows[row].val();
            }
        }
        for i in 0..self.binary.len() {
            self.binary[i].a.next = self.a[i].val();
            self.binary[i].b.next = self.b[i].val();
            for row in 0..self.rows.val() {
                self.tree.rows[row * self.terms.val() + i].next = self.binary[i].rows[row].val();
            }
        }
        self.sum.d.next = self.tree.sum.val();
        self.carry.d.next = self.tree.carry.val();
        self.y.next = self.sum.q.val() + self.carry.q.val();
    }
}

/// Σ `a`·`b` by Verilog's `*`.
#[derive(Clone, LogicBlock)]
pub(crate) struct PlainProduct {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// The first factor of each product.
    pub(crate) a: Bus<In>,
    /// The second factor of each, in the multiplier's form.
    pub(crate) b: Bus<In>,
    /// The result.
    pub(crate) y: Narrow<Out, 56>,
    /// The top bits of a word, which are zero in every residue.
    unused: Param,
    multipliers: Vec<Multiply>,
    total: Signal<Local, Wide>,
    sum: Delay<Wide>,
}

impl PlainProduct {
    pub(crate) fn new(terms: usize, primes: &Primes) -> Self {
        Self {
            name: name(terms),
            clock: Signal::default(),
            a: Bus::new(terms),
            b: Bus::new(terms),
            y: Narrow::with_bits(primes.sum_bits(terms)),
            unused: Param::new(Word::BITS - primes.bits()),
            multipliers: vec![Multiply::default(); terms],
            total: Signal::default(),
            sum: Delay::narrow(primes.sum_bits(terms), LATENCY),
        }
    }
}

impl Logic for PlainProduct {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, sum);
        self.total.next = 0.into();
        for i in 0..self.multipliers.len() {
            self.multipliers[i].a.next = self.a[i].val() << self.unused.val().to_bits::<8>()
                >> self.unused.val().to_bits::<8>();
            self.multipliers[i].b.next = self.b[i].val() << self.unused.val().to_bits::<8>()
                >> self.unused.val().to_bits::<8>();
            self.total.next = self.total.val() + self.multipliers[i].y.val();
        }
        self.sum.d.next = self.total.val();
        self.y.next = self.sum.q.val();
    }
}

/// `y` = `a`·`b`.
// RustHDL has `*` for 16 bits only, so this block builds its own syntax tree.
#[derive(Clone, LogicBlock)]
struct Multiply {
    name: Name,
    /// The first factor of each product.
    a: Signal<In, Word>,
    /// The second factor of each, in the multiplier's form.
    b: Signal<In, Word>,
    /// The result.
    y: Signal<Out, Wide>,
}

impl Default for Multiply {
    fn default() -> Self {
        let name: Name = Name::new("multiply", "y = a * b.");
        Self { name, a: Signal::default(), b: Signal::default(), y: Signal::default() }
    }
}

impl Logic for Multiply {
    fn update(&mut self) {
        self.y.next = (self.a.val().to_u64() * self.b.val().to_u64()).into();
    }

    fn hdl(&self) -> ast::Verilog {
        use ast::VerilogExpression::{Binary, Signal};
        let [a, b] = ["a", "b"].map(|port: &str| Box::new(Signal(port.to_owned())));
        let product: ast::VerilogExpression = Binary(a, ast::VerilogOp::Mul, b);
        ast::Verilog::Combinatorial(vec![ast::VerilogStatement::Assignment(
            Signal("y".into()),
            product,
        )])
    }
}
