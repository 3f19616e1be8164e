//! Expressions of known width. Equal expressions are one node, and constants fold as they are built.

use std::collections::HashMap;
use std::rc::Rc;

use super::Style;

/// An expression in a [`Graph`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Id(usize);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Node {
    /// With zero bits, a Rust integer that has yet to meet a signal.
    Constant(u128),
    /// A constant under its name in Rust. It loses the name if it is folded into another.
    Named(Rc<str>, u128),
    /// Bits that nothing has driven yet.
    Undriven,
    /// The settled value of a wire.
    Wire(usize),
    /// Bits of `wire` from `offset`, read by the kernel at a point where they held `value`.
    Read {
        wire: usize,
        offset: usize,
        value: Id,
    },
    Slice(Id, usize),
    /// Lowest part first.
    Concat(Vec<Id>),
    Unary(Unary, Id),
    Binary(Binary, Id, Id),
    Mux(Id, Id, Id),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Unary {
    Not,
    All,
    Any,
    Parity,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Binary {
    Add,
    Sub,
    Mul,
    And,
    Or,
    Xor,
    Shl,
    Shr,
    Eq,
    Ne,
    Lt,
    Le,
}

impl Binary {
    pub(super) fn is_comparison(self) -> bool {
        matches!(self, Self::Eq | Self::Ne | Self::Lt | Self::Le)
    }

    fn apply(self, a: u128, b: u128) -> u128 {
        let shift: u32 = b.min(128) as u32;
        match self {
            Self::Add => a.wrapping_add(b),
            Self::Sub => a.wrapping_sub(b),
            Self::Mul => a.wrapping_mul(b),
            Self::And => a & b,
            Self::Or => a | b,
            Self::Xor => a ^ b,
            Self::Shl => a.checked_shl(shift).unwrap_or(0),
            Self::Shr => a.checked_shr(shift).unwrap_or(0),
            Self::Eq => u128::from(a == b),
            Self::Ne => u128::from(a != b),
            Self::Lt => u128::from(a < b),
            Self::Le => u128::from(a <= b),
        }
    }
}

/// The widest constant that can be other than zero.
const CONSTANT_BITS: usize = u128::BITS as usize;

fn ones(bits: usize) -> u128 {
    if bits == 0 || bits >= CONSTANT_BITS { u128::MAX } else { (1 << bits) - 1 }
}

pub(super) struct Graph {
    pub(super) style: Style,
    nodes: Vec<(Node, usize)>,
    ids: HashMap<(Node, usize), Id>,
}

impl Graph {
    pub(super) fn new(style: Style) -> Self {
        Self { style, nodes: Vec::new(), ids: HashMap::new() }
    }

    pub(super) fn node(&self, id: Id) -> &Node {
        &self.nodes[id.0].0
    }

    pub(super) fn bits(&self, id: Id) -> usize {
        self.nodes[id.0].1
    }

    pub(super) fn value(&self, id: Id) -> Option<u128> {
        if let Node::Constant(value) | Node::Named(_, value) = self.node(id) {
            Some(*value)
        } else {
            None
        }
    }

    pub(super) fn add(&mut self, node: Node, bits: usize) -> Id {
        *self.ids.entry((node, bits)).or_insert_with_key(|key: &(Node, usize)| {
            self.nodes.push(key.clone());
            Id(self.nodes.len() - 1)
        })
    }

    pub(super) fn constant(&mut self, value: u128, bits: usize) -> Id {
        self.add(Node::Constant(value & ones(bits)), bits)
    }

    pub(super) fn named(&mut self, name: &str, value: u128, bits: usize) -> Id {
        match self.style {
            Style::Readable if bits > 0 => self.add(Node::Named(name.into(), value), bits),
            _ => self.constant(value, bits),
        }
    }

    /// Whether `id` only chooses among constants.
    fn is_table(&self, id: Id) -> bool {
        let is_entry = |id: &Id| -> bool { self.value(*id).is_some() || self.is_table(*id) };
        matches!(self.node(id), Node::Mux(_, a, b) if is_entry(a) && is_entry(b))
    }

    /// The parts of a concatenation, or the expression itself.
    pub(super) fn parts(&self, id: Id) -> Vec<Id> {
        if let Node::Concat(parts) = self.node(id) { parts.clone() } else { vec![id] }
    }

    /// What `id` is computed from.
    pub(super) fn operands(&self, id: Id) -> Vec<Id> {
        match self.node(id) {
            Node::Slice(x, _) | Node::Unary(_, x) => vec![*x],
            Node::Concat(parts) => parts.clone(),
            Node::Binary(_, a, b) => vec![*a, *b],
            Node::Mux(test, a, b) => vec![*test, *a, *b],
            _ => Vec::new(),
        }
    }

    pub(super) fn has_undriven(&self, id: Id) -> bool {
        self.parts(id).into_iter().any(|part: Id| *self.node(part) == Node::Undriven)
    }

    /// Drops high bits or adds zeros.
    pub(super) fn resize(&mut self, id: Id, bits: usize) -> Id {
        self.slice(id, 0, bits)
    }

    /// `bits` bits from `offset`, with zeros beyond the top.
    pub(super) fn slice(&mut self, id: Id, offset: usize, bits: usize) -> Id {
        // A negative constant on a narrower wire loses its top ones, and is the same number.
        if let Node::Named(name, value) = self.node(id).clone()
            && offset == 0
            && (value <= ones(bits) || value | ones(bits) >> 1 == ones(self.bits(id)))
        {
            return self.named(&name, value & ones(bits), bits);
        }
        if let Some(value) = self.value(id) {
            return self.constant(Binary::Shr.apply(value, offset as u128), bits);
        }
        let inside: usize = self.bits(id).saturating_sub(offset).min(bits);
        if inside == 0 {
            return self.constant(0, bits);
        }
        if inside < bits {
            let parts: [Id; 2] = [self.slice(id, offset, inside), self.constant(0, bits - inside)];
            return self.concat(&parts);
        }
        match self.node(id).clone() {
            _ if bits == self.bits(id) => id,
            Node::Undriven => self.add(Node::Undriven, bits),
            Node::Slice(whole, base) => self.slice(whole, base + offset, bits),
            Node::Concat(parts) => {
                let (mut start, mut kept): (usize, Vec<Id>) = (0, Vec::new());
                for part in parts {
                    let end: usize = start + self.bits(part);
                    let (from, to): (usize, usize) = (start.max(offset), end.min(offset + bits));
                    if from < to {
                        kept.push(self.slice(part, from - start, to - from));
                    }
                    start = end;
                }
                self.concat(&kept)
            }
            // One bit of a table would fold into a tangle of gates.
            Node::Mux(..) if self.style == Style::Readable && bits == 1 && self.is_table(id) => {
                self.add(Node::Slice(id, offset), bits)
            }
            Node::Mux(test, then, otherwise) => {
                let [then, otherwise] = [then, otherwise].map(|x| self.slice(x, offset, bits));
                self.mux(test, then, otherwise)
            }
            Node::Unary(Unary::Not, x) => {
                let x: Id = self.slice(x, offset, bits);
                self.unary(Unary::Not, x)
            }
            // No bit of these depends on a higher bit of an operand.
            Node::Binary(op, a, b)
                if matches!(op, Binary::And | Binary::Or | Binary::Xor)
                    || offset == 0 && matches!(op, Binary::Add | Binary::Sub) =>
            {
                let [a, b] = [a, b].map(|x: Id| self.slice(x, offset, bits));
                self.binary(op, a, b)
            }
            _ => self.add(Node::Slice(id, offset), bits),
        }
    }

    /// Joins `parts`, lowest first.
    pub(super) fn concat(&mut self, parts: &[Id]) -> Id {
        let mut joined: Vec<Id> = Vec::new();
        for part in parts.iter().flat_map(|part: &Id| self.parts(*part)).collect::<Vec<Id>>() {
            match joined.last().and_then(|low: &Id| self.fuse(*low, part)) {
                Some(both) => *joined.last_mut().expect("there is a low part") = both,
                None => joined.push(part),
            }
        }
        let bits: usize = joined.iter().map(|part: &Id| self.bits(*part)).sum();
        if let [only] = joined[..] { only } else { self.add(Node::Concat(joined), bits) }
    }

    fn fuse(&mut self, low: Id, high: Id) -> Option<Id> {
        let (split, bits): (usize, usize) = (self.bits(low), self.bits(low) + self.bits(high));
        match (self.node(low).clone(), self.node(high).clone()) {
            (Node::Undriven, Node::Undriven) => Some(self.add(Node::Undriven, bits)),
            (Node::Constant(a), Node::Constant(b)) if b == 0 || bits <= CONSTANT_BITS => {
                Some(self.constant(a | Binary::Shl.apply(b, split as u128), bits))
            }
            (Node::Slice(a, from), Node::Slice(b, next)) if a == b && from + split == next => {
                Some(self.slice(a, from, bits))
            }
            _ => None,
        }
    }

    /// `whole` with the bits from `offset` replaced by `part`.
    pub(super) fn replace(&mut self, whole: Id, offset: usize, part: Id) -> Id {
        let (end, bits): (usize, usize) = (offset + self.bits(part), self.bits(whole));
        let low: Option<Id> = (offset > 0).then(|| self.slice(whole, 0, offset));
        let high: Option<Id> = (end < bits).then(|| self.slice(whole, end, bits - end));
        self.concat(&[low, Some(part), high].into_iter().flatten().collect::<Vec<Id>>())
    }

    pub(super) fn unary(&mut self, op: Unary, x: Id) -> Id {
        let bits: usize = self.bits(x);
        match (op, self.node(x).clone()) {
            (Unary::Not, Node::Constant(v)) if bits <= CONSTANT_BITS => self.constant(!v, bits),
            (Unary::Not, Node::Unary(Unary::Not, inner)) => inner,
            (Unary::Not, _) => self.add(Node::Unary(op, x), bits),
            (Unary::Any, Node::Constant(v) | Node::Named(_, v)) => {
                self.constant(u128::from(v != 0), 1)
            }
            _ if bits == 1 => x,
            (Unary::Any, _) if self.significant(x) < bits => {
                let x: Id = self.resize(x, self.significant(x));
                self.unary(op, x)
            }
            _ => self.add(Node::Unary(op, x), 1),
        }
    }

    /// The width of `id` without its leading zeros; at least 1.
    fn significant(&self, id: Id) -> usize {
        let top: Id = *self.parts(id).last().expect("an expression has a part");
        let used: usize = match self.value(top) {
            Some(value) => CONSTANT_BITS - value.leading_zeros() as usize,
            None => self.bits(top),
        };
        (self.bits(id) - self.bits(top) + used).max(1)
    }

    /// Both operands have one width, but for a shift's distance.
    pub(super) fn binary(&mut self, op: Binary, a: Id, b: Id) -> Id {
        use Binary::{Add, And, Or, Shl, Shr, Sub, Xor};
        let bits: usize = self.bits(a);
        let full: Option<u128> = (bits <= CONSTANT_BITS).then(|| ones(bits));
        match (op, self.value(a), self.value(b)) {
            (_, Some(x), Some(y)) if full.is_some() => {
                self.constant(op.apply(x, y), if op.is_comparison() { 1 } else { bits })
            }
            (Add | Sub | Or | Xor | Shl | Shr, _, Some(0)) | (And, Some(0), _) => a,
            (Add | Or | Xor, Some(0), _) | (And, _, Some(0)) => b,
            (And, x @ Some(_), _) | (Or, _, x @ Some(_)) if x == full => b,
            (And, _, x @ Some(_)) | (Or, x @ Some(_), _) if x == full => a,
            (Shr, _, Some(distance)) => self.slice(a, distance.min(bits as u128) as usize, bits),
            (Shl, _, Some(distance)) => {
                let zeros: Id = self.constant(0, distance.min(bits as u128) as usize);
                let shifted: Id = self.concat(&[zeros, a]);
                self.resize(shifted, bits)
            }
            (Shl | Shr, ..) => {
                let distance: Id = self.resize(b, self.significant(b));
                self.add(Node::Binary(op, a, distance), bits)
            }
            _ if op.is_comparison() => {
                let width: usize = self.significant(a).max(self.significant(b));
                let [a, b] = [a, b].map(|x: Id| self.resize(x, width));
                self.add(Node::Binary(op, a, b), 1)
            }
            // An `|` of fields that do not overlap is how a kernel concatenates.
            (Or, ..) => {
                self.disjoint(a, b).unwrap_or_else(|| self.add(Node::Binary(op, a, b), bits))
            }
            _ => self.add(Node::Binary(op, a, b), bits),
        }
    }

    fn disjoint(&mut self, a: Id, b: Id) -> Option<Id> {
        let pieces: Vec<Id> = (self.align(a, b).into_iter())
            .map(|(x, y)| match (self.value(x), self.value(y)) {
                (Some(0), _) => Some(y),
                (_, Some(0)) => Some(x),
                _ => None,
            })
            .collect::<Option<Vec<Id>>>()?;
        Some(self.concat(&pieces))
    }

    /// Cuts two expressions of one width wherever either is a concatenation.
    fn align(&mut self, a: Id, b: Id) -> Vec<(Id, Id)> {
        let mut cuts: Vec<usize> = vec![0];
        for id in [a, b] {
            cuts.extend(self.parts(id).into_iter().scan(0, |end: &mut usize, part: Id| {
                *end += self.bits(part);
                Some(*end)
            }));
        }
        cuts.sort_unstable();
        cuts.dedup();
        let piece = |cut: &[usize]| -> (Id, Id) {
            [a, b].map(|x: Id| self.slice(x, cut[0], cut[1] - cut[0])).into()
        };
        cuts.windows(2).map(piece).collect()
    }

    pub(super) fn mux(&mut self, test: Id, then: Id, otherwise: Id) -> Id {
        let bits: usize = self.bits(then);
        if let (Node::Unary(Unary::Not, inverse), 2..) = (self.node(test), bits) {
            return self.mux(*inverse, otherwise, then);
        }
        match (self.value(test), self.value(then), self.value(otherwise)) {
            (Some(0), ..) => otherwise,
            (Some(_), ..) => then,
            _ if then == otherwise => then,
            _ if self.has_undriven(then) || self.has_undriven(otherwise) => {
                self.merge(test, then, otherwise)
            }
            (_, Some(1), _) if bits == 1 => self.binary(Binary::Or, test, otherwise),
            (_, _, Some(0)) if bits == 1 => self.binary(Binary::And, test, then),
            _ => self.add(Node::Mux(test, then, otherwise), bits),
        }
    }

    /// A signal after an `if`: only the bits that the branches leave different get a multiplexer.
    pub(super) fn merge(&mut self, test: Id, then: Id, otherwise: Id) -> Id {
        let pairs: Vec<(Id, Id)> = self.align(then, otherwise);
        let is_partial: bool = self.has_undriven(then) || self.has_undriven(otherwise);
        if !is_partial && pairs.iter().all(|(x, y)| x != y || self.value(*x).is_some()) {
            return self.mux(test, then, otherwise);
        }
        let piece = |(x, y): (Id, Id)| -> Id {
            let undriven: Option<Id> = [x, y].into_iter().find(|z: &Id| self.has_undriven(*z));
            undriven.unwrap_or_else(|| self.mux(test, x, y))
        };
        let pieces: Vec<Id> = pairs.into_iter().map(piece).collect();
        self.concat(&pieces)
    }
}
