//! The Pareto front: the points that no other beats.

/// What points are compared by.
#[derive(Clone, Copy)]
pub(super) struct Merit {
    /// Only points with the same database are compared.
    pub(super) database_bytes: u64,
    /// It is secure, and it decrypts.
    pub(super) is_usable: bool,
    pub(super) qps: f64,
    pub(super) area_mm2: f64,
    pub(super) energy_j: f64,
}

impl Merit {
    /// Any usable point beats one that is not.
    fn beats(&self, other: &Self) -> bool {
        let [own, others] = [self, other].map(|merit| [-merit.qps, merit.area_mm2, merit.energy_j]);
        let is_better: bool =
            own != others && own.iter().zip(others).all(|(own, other)| *own <= other);
        self.database_bytes == other.database_bytes
            && if self.is_usable == other.is_usable { is_better } else { self.is_usable }
    }
}

/// Whether each point is on the front.
pub(super) fn of(points: &[Merit]) -> Vec<bool> {
    points.iter().map(|point: &Merit| !points.iter().any(|other| other.beats(point))).collect()
}
