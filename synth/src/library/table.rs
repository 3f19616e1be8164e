//! Look-up tables over input slew and one more variable.

const POINTS: usize = 7;

type Axis = [f32; POINTS];

/// The axis of a variable that a table does not depend on.
const UNUSED: Axis = [0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0];

/// A 7×7 table, interpolated and extrapolated linearly.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    rows: Axis,
    columns: Axis,
    values: [Axis; POINTS],
}

impl Table {
    pub(super) const ZERO: Self =
        Self { rows: UNUSED, columns: UNUSED, values: [[0.0; POINTS]; POINTS] };

    /// From Liberty's lists. Either axis may be empty.
    pub(super) fn new(rows: &[f32], columns: &[f32], values: &[f32]) -> Option<Self> {
        let axis = |points: &[f32]| -> Option<Axis> {
            if points.is_empty() { Some(UNUSED) } else { points.try_into().ok() }
        };
        let (height, width): (usize, usize) = (rows.len().max(1), columns.len().max(1));
        let row = |r: usize| std::array::from_fn(|c| values[r % height * width + c % width]);
        let values: [Axis; POINTS] =
            (values.len() == height * width).then(|| std::array::from_fn(row))?;
        Some(Self { rows: axis(rows)?, columns: axis(columns)?, values })
    }

    #[inline]
    pub(crate) fn at(&self, slew_ps: f32, second: f32) -> f32 {
        let ((r, down), (c, across)) = (locate(&self.rows, slew_ps), locate(&self.columns, second));
        let along = |row: &Axis| -> f32 { row[c] + across * (row[c + 1] - row[c]) };
        let (upper, lower): (f32, f32) = (along(&self.values[r]), along(&self.values[r + 1]));
        upper + down * (lower - upper)
    }

    /// The table of `join(self, other)`.
    pub(super) fn merge(&self, other: &Self, join: impl Fn(f32, f32) -> f32) -> Self {
        let rows: Axis = if self.rows == UNUSED { other.rows } else { self.rows };
        let columns: Axis = if self.columns == UNUSED { other.columns } else { self.columns };
        let values: [Axis; POINTS] =
            rows.map(|x: f32| columns.map(|y: f32| join(self.at(x, y), other.at(x, y))));
        Self { rows, columns, values }
    }
}

/// The segment that holds `x`, or the nearest, and how far along it `x` is.
#[inline]
fn locate(axis: &Axis, x: f32) -> (usize, f32) {
    let segment: usize = axis[1..POINTS - 1].iter().filter(|&&point: &&f32| point <= x).count();
    (segment, (x - axis[segment]) / (axis[segment + 1] - axis[segment]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plane_is_exact_inside_and_outside_the_table() {
        let axis = [1.0, 2.0, 4.0, 8.0, 16.0, 32.0, 64.0];
        let values: Vec<f32> = axis.iter().flat_map(|x| axis.map(|y| 2.0 * x + y)).collect();
        let table = Table::new(&axis, &axis, &values).unwrap();
        assert_eq!([table.at(3.0, 12.0), table.at(0.0, 96.0)], [18.0, 96.0]);
        let sum = Table::new(&[], &[], &[5.0]).unwrap().merge(&table, |a, b| a + b);
        assert_eq!(sum.at(3.0, 12.0), 23.0);
    }
}
