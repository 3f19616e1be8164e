//! The nodes of KsPIR's trees.

use ive_isa::Op;
use ive_pir::kspir::{Round, rotation};

use super::nodes::{ADD, Builder, Node, SUB};
use super::task::{Operands, Task};
use crate::ring::map::{Frame, QueryFrames};

impl Builder<'_> {
    /// Baby step `index` + 2^`level`, from baby step `index`. The first is the query itself.
    pub(super) fn baby_step(&self, frames: &QueryFrames, level: usize, index: usize) -> Vec<Node> {
        let [from, to] =
            [index, index + (1 << level)].map(|step: usize| frames.leaves + step as u32);
        let first: Option<Node> = (level == 0).then(|| Self::copy(frames.packed, from));
        let r: usize = rotation(self.map.degree(), 1 << level);
        first.into_iter().chain([self.subs(frames, level, r, from, to)]).collect()
    }

    /// One pair of a [`Round`]. It overwrites both entries.
    pub(super) fn join(
        &self,
        frames: &QueryFrames,
        height: usize,
        [even, odd]: [Frame; 2],
        result: Frame,
    ) -> Vec<Node> {
        let round: Round = self.map.round(height);
        let (Round::Rotate { r, .. } | Round::Pack { r, .. }) = round;
        let mut node: Node = self.subs(frames, self.map.levels() + height, r, odd, odd);
        if let Round::Pack { .. } = round {
            // The difference takes the odd entry's place, and the sum is twice the even one less that.
            let shift = Op::MulAdd { dst: 0, src: 0, k0: 0, addend: 0, add_a: true, add_b: true };
            let monomial: Frame = self.map.monomials + height as u32;
            let tasks: [Task; 3] = [
                Task::new(
                    shift,
                    Operands { k0: Some(odd), ..Operands::binary(monomial, even, odd) },
                ),
                Task::new(ADD, Operands::binary(even, even, even)),
                Task::new(SUB, Operands::binary(odd, even, even)),
            ];
            node.prepare.splice(..0, tasks);
        }
        node.finish.push(Task::new(ADD, Operands::binary(odd, even, result)));
        let selects: bool = matches!(round, Round::Rotate { selects: true, .. });
        [node]
            .into_iter()
            .chain(selects.then(|| self.external_product(frames, result, result)))
            .collect()
    }
}
