//! A tree of full adders that leaves two rows of many.

use ive_hdl::prelude::*;

use crate::product::Wide;

/// `sum` + `carry` is the sum of `rows` modulo 2^56, in the same cycle.
///
/// A library's full adder inverts both outputs. An adder works as well on complements, so every
/// other level of the tree takes complements, and synthesis cancels the inverters between levels.
#[derive(Clone, LogicBlock)]
pub(crate) struct CarrySaveTree {
    name: Name,
    /// The numbers to add.
    pub(crate) rows: Vec<Signal<In, Wide>>,
    /// One of the two rows that are left.
    pub(crate) sum: Signal<Out, Wide>,
    /// The other.
    pub(crate) carry: Signal<Out, Wide>,
    /// The input rows, then each adder's sum and carry.
    node: Vec<Signal<Local, Wide>>,
    first_sum: Param,
    /// The nodes that each adder takes, three apiece, then the two that are left.
    source: Vec<Param>,
    left: Param,
    takes_complements: Vec<Param>,
    adders: Vec<Shared<FullAdders>>,
}

impl CarrySaveTree {
    pub(crate) fn new(rows: usize) -> Self {
        let (mut source, mut levels): (Vec<usize>, Vec<usize>) = Default::default();
        let (mut live, mut level): (Vec<usize>, usize) = ((0..rows).collect(), 0);
        while live.len() > 2 {
            // Neighbouring rows overlap most, so adding them wastes the fewest half adders.
            let (triples, rest) = live.as_chunks::<3>();
            let mut next: Vec<usize> = Vec::new();
            for triple in triples {
                next.extend([0, 1].map(|output: usize| rows + 2 * levels.len() + output));
                source.extend(triple);
                levels.push(level);
            }
            next.extend(rest);
            (live, level) = (next, level + 1);
        }
        source.extend(live);
        Self {
            name: Name::new(format!("carry_save_{rows}"), format!("Adds {rows} rows into two.")),
            rows: vec![Signal::default(); rows],
            sum: Signal::default(),
            carry: Signal::default(),
            node: vec![Signal::default(); rows + 2 * levels.len()],
            first_sum: Param::new(rows),
            source: source.into_iter().map(Param::new).collect(),
            left: Param::new(3 * levels.len()),
            // The rows come from inverting gates, so the first level takes complements.
            takes_complements: Param::table(levels.len(), |i: usize| 1 - levels[i] % 2),
            adders: Shared::repeat(FullAdders::default(), levels.len()),
        }
    }
}

impl Logic for CarrySaveTree {
    #[hdl_gen]
    fn update(&mut self) {
        for i in 0..self.rows.len() {
            self.node[i].next = self.rows[i].val();
        }
        for i in 0..self.adders.len() {
            if self.takes_complements[i].val() == 1 {
                self.adders[i].a.next = !self.node[self.source[3 * i].val()].val();
                self.adders[i].b.next = !self.node[self.source[3 * i + 1].val()].val();
                self.adders[i].c.next = !self.node[self.source[3 * i + 2].val()].val();
                self.node[self.first_sum.val() + 2 * i].next = self.adders[i].sum_n.val();
                self.node[self.first_sum.val() + 2 * i + 1].next =
                    self.adders[i].carry_n.val() << 1;
            } else {
                self.adders[i].a.next = self.node[self.source[3 * i].val()].val();
                self.adders[i].b.next = self.node[self.source[3 * i + 1].val()].val();
                self.adders[i].c.next = self.node[self.source[3 * i + 2].val()].val();
                self.node[self.first_sum.val() + 2 * i].next = !self.adders[i].sum_n.val();
                self.node[self.first_sum.val() + 2 * i + 1].next =
                    !self.adders[i].carry_n.val() << 1;
            }
        }
        self.sum.next = self.node[self.source[self.left.val()].val()].val();
        self.carry.next = self.node[self.source[self.left.val() + 1].val()].val();
    }
}

/// One inverting full adder for each bit. Synthesis maps this module to the library's cell.
#[derive(Clone, LogicBlock)]
struct FullAdders {
    name: Name,
    /// One bit for each adder.
    a: Signal<In, Wide>,
    /// A second bit for each.
    b: Signal<In, Wide>,
    /// A third.
    c: Signal<In, Wide>,
    /// Each adder's sum, inverted.
    sum_n: Signal<Out, Wide>,
    /// Each adder's carry, inverted and not yet shifted.
    carry_n: Signal<Out, Wide>,
}

impl Default for FullAdders {
    fn default() -> Self {
        Self {
            name: Name::new("full_adders", "One full adder for each bit, with inverted outputs."),
            a: Signal::default(),
            b: Signal::default(),
            c: Signal::default(),
            sum_n: Signal::default(),
            carry_n: Signal::default(),
        }
    }
}

impl Logic for FullAdders {
    #[hdl_gen]
    fn update(&mut self) {
        self.sum_n.next = !(self.a.val() ^ self.b.val() ^ self.c.val());
        self.carry_n.next =
            !((self.a.val() & self.b.val()) | (self.c.val() & (self.a.val() ^ self.b.val())));
    }
}
