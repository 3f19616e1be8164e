//! What a wire costs, on the metal that OpenROAD is told to assume: M7.

use super::geometry::{Point, Rect, distance_um};

/// Cited from the ASAP7 platform of OpenROAD-flow-scripts.
pub(super) const FF_PER_UM: f32 = 0.163;
pub(super) const KILOHMS_PER_UM: f32 = 0.0125;

/// A long wire's delay with our buffers along it.
pub(super) const BUFFERED_PS_PER_UM: f32 = 0.47;

/// The wires that fit side by side in a micrometre of M5, M7 and M9, with a fifth left for power.
pub(super) const WIRES_PER_UM: f32 = 39.0;

/// How much the tree of a net prefers short paths from its driver to a short whole, as OpenROAD's does.
const DIRECTNESS: f32 = 0.3;

/// A net with no buffer in it.
pub(super) struct Wire {
    pub(super) length_um: f32,
    /// Elmore's delay to each reader.
    pub(super) delays_ps: Vec<f32>,
}

impl Wire {
    /// Joins the `readers`, each a place and a load, to `driver` by Prim and Dijkstra's tree.
    pub(super) fn new(driver: Point, readers: &[(Point, f32)]) -> Self {
        let count: usize = readers.len();
        // For each reader: the one that it hangs on, or `count` for the driver; the wire to that; its cost.
        let link =
            |&(at, _): &(Point, f32)| (count, distance_um(driver, at), distance_um(driver, at));
        let mut links: Vec<(usize, f32, f32)> = readers.iter().map(link).collect();
        let (mut order, mut paths_um): (Vec<usize>, Vec<f32>) =
            ((0..count).collect(), vec![0.0; count + 1]);
        for done in 0..count {
            let cheapest =
                (done..count).min_by(|&a, &b| links[order[a]].2.total_cmp(&links[order[b]].2));
            order.swap(done, cheapest.unwrap_or(done));
            let joined: usize = order[done];
            paths_um[joined] = paths_um[links[joined].0] + links[joined].1;
            // A later reader may tap the new wire anywhere on its way.
            let way: Rect = Rect::around([
                readers.get(links[joined].0).map_or(driver, |own| own.0),
                readers[joined].0,
            ]);
            for &other in &order[done + 1..] {
                let length_um: f32 = distance_um(way.nearest(readers[other].0), readers[other].0);
                let cost: f32 = length_um + DIRECTNESS * paths_um[joined];
                if cost < links[other].2 {
                    links[other] = (joined, length_um, cost);
                }
            }
        }
        let mut beyond_ff: Vec<f32> = readers.iter().map(|reader| reader.1).chain([0.0]).collect();
        for &reader in order.iter().rev() {
            let (parent, length_um, _) = links[reader];
            beyond_ff[parent] += beyond_ff[reader] + FF_PER_UM * length_um;
        }
        let mut delays_ps: Vec<f32> = vec![0.0; count + 1];
        for &reader in &order {
            let (parent, length_um, _) = links[reader];
            let load_ff: f32 = beyond_ff[reader] + FF_PER_UM * length_um / 2.0;
            delays_ps[reader] = delays_ps[parent] + KILOHMS_PER_UM * length_um * load_ff;
        }
        delays_ps.pop();
        Self { length_um: links.iter().map(|link| link.1).sum(), delays_ps }
    }

    pub(super) fn load_ff(&self) -> f32 {
        FF_PER_UM * self.length_um
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn readers_in_a_line_share_one_wire_and_the_far_one_waits_for_the_near_ones_load() {
        let wire = Wire::new([0.0, 0.0], &[([0.0, 100.0], 0.0), ([0.0, 50.0], 4.0)]);
        assert_eq!(wire.length_um, 100.0);
        let expected_ps = KILOHMS_PER_UM * (100.0 * 100.0 * FF_PER_UM / 2.0 + 50.0 * 4.0);
        assert!((wire.delays_ps[0] - expected_ps).abs() < 1e-3, "{:?}", wire.delays_ps);
    }
}
