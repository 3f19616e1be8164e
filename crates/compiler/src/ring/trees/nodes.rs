//! The operations of one node of a tree.

use ive_config::{Digits, Gadget};
use ive_isa::{Geometry, Op};

use super::task::{Operands, Task};
use crate::ring::map::{Frame, Map, QueryFrames};

/// A key switch, in three stages that keep different units busy.
#[derive(Default)]
pub(super) struct Node {
    /// Makes the ciphertext that is decomposed.
    pub(super) prepare: Vec<Task>,
    /// Puts its digits in bank 0, or in both banks.
    pub(super) decompose: Vec<Task>,
    /// Multiplies them by the key, and uses the result.
    pub(super) finish: Vec<Task>,
    pub(super) uses_both_banks: bool,
}

impl Node {
    /// Whether it is a modulus switch, whose two stages use no digits.
    pub(super) fn is_switch(&self) -> bool {
        self.decompose.first().is_some_and(|task: &Task| task.is_first)
    }
}

/// What the first product of a key switch is added to.
#[derive(Clone, Copy)]
enum Start {
    Zero,
    SideB(Frame),
    Whole(Frame),
}

pub(super) struct Builder<'a> {
    pub(super) map: &'a Map,
    pub(super) overlap: bool,
}

pub(super) const ADD: Op = Op::Add { dst: 0, src: 0, addend: 0, add_a: true, add_b: true };
pub(super) const SUB: Op = Op::Sub { dst: 0, src: 0, addend: 0, add_a: true, add_b: true };

impl Builder<'_> {
    pub(super) fn copy(from: Frame, to: Frame) -> Node {
        let op = Op::Add { dst: 0, src: 0, addend: 0, add_a: false, add_b: false };
        Node { finish: vec![Task::new(op, Operands::unary(from, to))], ..Node::default() }
    }

    /// `to` = Subs(`from`, `r`), with the request's key number `key`.
    pub(super) fn subs(
        &self,
        frames: &QueryFrames,
        key: usize,
        r: usize,
        from: Frame,
        to: Frame,
    ) -> Node {
        let gadget: Gadget = self.map.pir.gadget_at(key, self.map.levels());
        let turn = |side: u16| -> Task {
            let op = Op::Automorph { dst: 0, dst_side: side, src: 0, side, exponent: r as u16 };
            Task { keeps_dst: side == 1, ..Task::new(op, Operands::unary(from, to)) }
        };
        let row = |row: usize| -> Frame { frames.evks + (self.map.key_rows(key) + row) as u32 };
        Node {
            prepare: vec![turn(0), turn(1)],
            ..self.switch(gadget, 1, to, row, Start::SideB(to), to)
        }
    }

    /// `to` = the request's own RGSW ciphertext ⊡ `from`.
    pub(super) fn external_product(&self, frames: &QueryFrames, from: Frame, to: Frame) -> Node {
        let key = |row: usize| -> Frame { frames.conversion + row as u32 };
        self.switch(self.map.pir.conversion(), 2, from, key, Start::Zero, to)
    }

    /// Where ExpandQuery works on a leaf: in its own frame, unless that is short.
    fn node(&self, frames: &QueryFrames, leaf: usize) -> Frame {
        leaf as u32 + if self.map.pir.switches() { self.map.nodes().start } else { frames.leaves }
    }

    /// The modulus switch of each long frame, which it overwrites, into its short one.
    fn shorten(pairs: impl IntoIterator<Item = [Frame; 2]>) -> Node {
        let inverse = Op::Ntt { dst: 0, src: 0, inverse: true, scale: false };
        let task = |op: Op, operands| Task { is_first: true, ..Task::new(op, operands) };
        let (decompose, finish) = (pairs.into_iter())
            .map(|[long, short]| {
                (
                    task(inverse, Operands::unary(long, long)),
                    task(SUB, Operands::binary(long, long, short)),
                )
            })
            .unzip();
        Node { decompose, finish, ..Node::default() }
    }

    /// Switches those children of a [`split`](Self::split) that are rows' leaves, if any are.
    pub(super) fn shorten_leaves(
        &self,
        frames: &QueryFrames,
        level: usize,
        index: usize,
    ) -> Option<Node> {
        let is_leaf =
            |node: &usize| *node < self.map.pir.d0 && node + (2 << level) >= self.map.leaves();
        let leaves = [index, index + (1 << level)].into_iter().filter(is_leaf);
        let pairs =
            leaves.map(|leaf: usize| [self.node(frames, leaf), frames.leaves + leaf as u32]);
        Some(Self::shorten(pairs)).filter(|node: &Node| !node.finish.is_empty())
    }

    /// Makes both short rows of an RGSW ciphertext from their long leaf.
    pub(super) fn convert_and_shorten(&self, frames: &QueryFrames, power: usize) -> [Node; 2] {
        let leaf: usize = self.map.pir.d0 + power;
        let [long, converted] = [leaf, self.map.leaves() + power].map(|at| self.node(frames, at));
        let pairs: [[Frame; 2]; 2] =
            [[long, frames.leaves + leaf as u32], [converted, frames.converted + power as u32]];
        [self.external_product(frames, long, converted), Self::shorten(pairs)]
    }

    /// ExpandQuery's node: c becomes c + Subs(c), and its sibling X^(−2^level)·(c − Subs(c)).
    pub(super) fn split(&self, frames: &QueryFrames, level: usize, index: usize) -> Node {
        let [even, odd] = [index, index + (1 << level)].map(|leaf: usize| self.node(frames, leaf));
        let parent: Frame = if level == 0 { frames.packed } else { even };
        let mut node: Node =
            self.subs(frames, level, (self.map.degree() >> level) + 1, parent, odd);
        // c − Subs(c) is the new c less twice Subs(c), so one product by (m, −2m) makes the sibling.
        let shift =
            Op::Matrix { dst: 0, src: 0, k0: 0, k1: 0, addend: 0, add_a: false, add_b: false };
        let monomial: Frame = self.map.monomials + level as u32;
        node.finish.extend([
            Task::new(ADD, Operands::binary(odd, parent, even)),
            Task::new(
                shift,
                Operands { k0: Some(even), k1: Some(odd), ..Operands::unary(monomial, odd) },
            ),
        ]);
        node
    }

    /// The external product that makes a row of an RGSW ciphertext from its leaf.
    pub(super) fn convert(&self, frames: &QueryFrames, power: usize) -> Node {
        let leaf: Frame = frames.leaves + (self.map.pir.d0 + power) as u32;
        self.external_product(frames, leaf, frames.converted + power as u32)
    }

    /// ColTor's node: `result` = even + RGSW(bit) ⊡ (odd − even). It overwrites `odd`.
    pub(super) fn select(
        &self,
        frames: &QueryFrames,
        bit: usize,
        [even, odd]: [Frame; 2],
        result: Frame,
    ) -> Node {
        let length: usize = self.map.pir.rgsw.length;
        let halves: [Frame; 2] = [frames.converted, frames.leaves + self.map.pir.d0 as u32];
        let key =
            |row: usize| -> Frame { halves[row / length] + (bit * length + row % length) as u32 };
        let mut node: Node =
            self.switch(self.map.pir.rgsw, 2, odd, key, Start::Whole(even), result);
        node.prepare = vec![Task::new(SUB, Operands::binary(even, odd, odd))];
        node
    }

    /// `result` = `start` + the key's rows times the digits of the first `sides` sides of `input`.
    fn switch(
        &self,
        gadget: Gadget,
        sides: usize,
        input: Frame,
        key: impl Fn(usize) -> Frame,
        mut start: Start,
        result: Frame,
    ) -> Node {
        let length: usize = gadget.length;
        let uses_both_banks: bool = sides * length > Geometry::BANK_DIGITS;
        let bank_digits: usize = if uses_both_banks { length } else { sides * length };
        let mut decompose: Vec<Task> = vec![Task::new(
            Op::Residues { src: 0 },
            Operands { src: Some(input), ..Operands::default() },
        )];
        decompose.extend((0..sides).map(|side: usize| {
            let op = Op::Decompose {
                side: side as u16,
                base_bits: gadget.base_bits as u16,
                length: length as u16,
                centred: self.map.pir.digits == Digits::Signed,
                bank: (side * length / bank_digits) as u16,
                first: (side * length % bank_digits) as u16,
            };
            Task::new(op, Operands::default())
        }));

        let (mut finish, mut products): (Vec<Task>, Vec<Task>) = Default::default();
        for row in (0..sides * length).filter(|row: &usize| (row % bank_digits).is_multiple_of(2)) {
            let (bank, pair): (u16, u16) =
                ((row / bank_digits) as u16, (row % bank_digits / 2) as u16);
            let single: bool = row % bank_digits + 1 == bank_digits;
            let (addend, add_a, add_b): (Option<Frame>, bool, bool) = match start {
                Start::Zero => (None, false, false),
                Start::SideB(frame) => (Some(frame), false, true),
                Start::Whole(frame) => (Some(frame), true, true),
            };
            let (k0, k1) = (Some(key(row)), (!single).then(|| key(row + 1)));
            let mut operands = Operands { src: None, k0, k1, addend, dst: Some(result) };
            let op: Op = if self.overlap {
                Op::DigitMac { dst: 0, bank, pair, single, k0: 0, k1: 0, addend: 0, add_a, add_b }
            } else {
                operands.src = Some(self.map.scratch + products.len() as u32);
                finish.push(Task::new(
                    Op::DigitNtt { dst: 0, bank, pair, single },
                    Operands { dst: operands.src, ..Operands::default() },
                ));
                match single {
                    true => Op::MulAdd { dst: 0, src: 0, k0: 0, addend: 0, add_a, add_b },
                    false => Op::Matrix { dst: 0, src: 0, k0: 0, k1: 0, addend: 0, add_a, add_b },
                }
            };
            products.push(Task::new(op, operands));
            start = Start::Whole(result);
        }
        finish.extend(products);
        Node { prepare: Vec::new(), decompose, finish, uses_both_banks }
    }
}
