//! Where points come to rest among springs.

use super::geometry::Point;

/// Springs whose stiffness may differ between the two axes.
pub(super) struct Springs<'a> {
    /// The two points that each joins, and its stiffness.
    pub(super) ends: &'a [[u32; 2]],
    pub(super) stiffness: Vec<Point>,
    /// For each point that may move, which are the first: a place that it is also pulled to, and how
    /// stiff that spring is beside all its others together.
    pub(super) anchors: Vec<(Point, f32)>,
}

impl Springs<'_> {
    /// Moves `points` towards rest, by some `steps` of conjugate gradients.
    pub(super) fn relax(&self, points: &mut [Point], steps: usize) {
        let moving: usize = self.anchors.len();
        let mut held: Vec<Point> = vec![[f32::EPSILON; 2]; points.len()];
        for (ends, stiffness) in self.ends.iter().zip(&self.stiffness) {
            for (end, axis) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
                held[ends[end] as usize][axis] += stiffness[axis];
            }
        }
        let mut forces: Vec<Point> = vec![[0.0; 2]; points.len()];
        self.pull(points, &mut forces);
        let (mut anchored, mut softness): (Vec<Point>, Vec<Point>) = Default::default();
        for (point, &(anchor, share)) in self.anchors.iter().enumerate() {
            anchored.push(held[point].map(|stiffness: f32| share * stiffness));
            softness.push(held[point].map(|stiffness: f32| 1.0 / ((1.0 + share) * stiffness)));
            (0..2).for_each(|axis| {
                forces[point][axis] += anchored[point][axis] * (anchor[axis] - points[point][axis])
            });
        }

        let (mut direction, mut change): (Vec<Point>, Vec<Point>) =
            (vec![[0.0; 2]; points.len()], held);
        let (mut moves, mut last): (Vec<Point>, [f64; 2]) =
            (vec![[0.0; 2]; moving], [f64::INFINITY; 2]);
        for _ in 0..steps {
            let left: [f64; 2] = sum(moving, |i, axis| forces[i][axis].powi(2) * softness[i][axis]);
            let kept: Point = ratios(left, last);
            for ((own, force), softness) in direction.iter_mut().zip(&forces).zip(&softness) {
                *own =
                    [0, 1].map(|axis: usize| force[axis] * softness[axis] + kept[axis] * own[axis]);
            }
            change.fill([0.0; 2]);
            self.pull(&direction, &mut change);
            for ((change, anchored), own) in change.iter_mut().zip(&anchored).zip(&direction) {
                (0..2).for_each(|axis: usize| change[axis] -= anchored[axis] * own[axis]);
            }
            let step: Point =
                ratios(left, sum(moving, |i, axis| -direction[i][axis] * change[i][axis]));
            for (i, moved) in moves.iter_mut().enumerate() {
                for axis in 0..2 {
                    moved[axis] += step[axis] * direction[i][axis];
                    forces[i][axis] += step[axis] * change[i][axis];
                }
            }
            last = left;
        }
        for (point, moved) in points.iter_mut().zip(moves) {
            *point = [point[0] + moved[0], point[1] + moved[1]];
        }
    }

    /// Adds the springs' pull at `points` to `forces`.
    fn pull(&self, points: &[Point], forces: &mut [Point]) {
        for (ends, stiffness) in self.ends.iter().zip(&self.stiffness) {
            let [a, b]: [usize; 2] = ends.map(|end: u32| end as usize);
            let [x, y]: Point =
                [0, 1].map(|axis: usize| stiffness[axis] * (points[b][axis] - points[a][axis]));
            forces[a] = [forces[a][0] + x, forces[a][1] + y];
            forces[b] = [forces[b][0] - x, forces[b][1] - y];
        }
    }
}

/// Of `term` over the first `count` points, for each axis.
fn sum(count: usize, term: impl Fn(usize, usize) -> f32) -> [f64; 2] {
    (0..count).fold([0.0; 2], |[x, y], i| [x + f64::from(term(i, 0)), y + f64::from(term(i, 1))])
}

/// Zero where there is nothing left to divide by.
fn ratios(above: [f64; 2], below: [f64; 2]) -> Point {
    [0, 1].map(
        |axis: usize| if below[axis] > 1e-20 { (above[axis] / below[axis]) as f32 } else { 0.0 },
    )
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_chain_shares_its_length_by_the_softness_of_its_links() {
        let stiffness = vec![[1.0, 1.0], [1.0, 2.0], [1.0, 2.0]];
        let springs = super::Springs {
            ends: &[[2, 0], [0, 1], [1, 3]],
            stiffness,
            anchors: vec![([0.0; 2], 0.0); 2],
        };
        let mut points = [[0.0, 0.0], [0.0, 0.0], [0.0, 0.0], [30.0, 40.0]];
        springs.relax(&mut points, 10);
        assert_eq!(
            points.map(|point| point.map(f32::round)),
            [[10.0, 20.0], [20.0, 30.0], [0.0, 0.0], [30.0, 40.0]]
        );
    }
}
