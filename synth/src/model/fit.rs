//! From a part's synthesized blocks to any other size of it.

use ive_config::Config;

use super::terms::Part;

/// The weights that make `config`'s terms out of those of `blocks`. Any figure that is a sum of
/// terms is then the same weighted sum of the blocks' figures.
pub(super) fn weights(part: &Part, blocks: &[&Config], config: &Config) -> Vec<f64> {
    let columns: Vec<Vec<f64>> =
        blocks.iter().chain([&config]).map(|config| (part.terms)(config)).collect();
    let count: usize = blocks.len();
    assert_eq!(columns[0].len(), count, "a part has a block for each term");
    // Gauss and Jordan's elimination, with an equation for each term.
    let mut rows: Vec<Vec<f64>> =
        (0..count).map(|term| columns.iter().map(|column| column[term]).collect()).collect();
    for at in 0..count {
        rows[at..].sort_by(|a, b| b[at].abs().total_cmp(&a[at].abs()));
        assert!(rows[at][at].abs() > 1e-9, "no block shows one of the terms");
        let pivot: Vec<f64> = rows[at].iter().map(|value| value / rows[at][at]).collect();
        for row in &mut rows {
            let factor: f64 = row[at];
            row.iter_mut().zip(&pivot).for_each(|(value, pivot)| *value -= factor * pivot);
        }
        rows[at] = pivot;
    }
    rows.into_iter().map(|row: Vec<f64>| row[count]).collect()
}
