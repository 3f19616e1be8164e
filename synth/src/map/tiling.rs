//! Which macros hold a memory in the least area.

use std::collections::BTreeSet;

/// A size of macro.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Shape<'a> {
    pub(crate) name: &'a str,
    pub(crate) address_bits: usize,
    pub(crate) bits: usize,
    pub(crate) area_um2: f64,
}

/// Macros of one depth, side by side.
pub(crate) type Row<'a> = Vec<Shape<'a>>;

/// The rows that hold `depth` words of `bits`, the deepest first. There are none without `shapes`.
pub(crate) fn rows<'a>(depth: usize, bits: usize, shapes: &[Shape<'a>]) -> Option<Vec<Row<'a>>> {
    let depths: BTreeSet<usize> = shapes.iter().map(|shape: &Shape| shape.address_bits).collect();
    let kinds = depths.into_iter().rev().map(|address_bits: usize| row(address_bits, bits, shapes));
    stack(depth, &kinds.collect::<Vec<Row>>())
}

pub(crate) fn area_um2(rows: &[Row]) -> f64 {
    rows.iter().flatten().map(|shape: &Shape| shape.area_um2).sum()
}

/// A deep row costs less than its words in shallower ones, so each kind takes all the rows that it
/// can fill. What is left gets one more, or goes to the next kinds.
fn stack<'a>(depth: usize, kinds: &[Row<'a>]) -> Option<Vec<Row<'a>>> {
    let (kind, shallower): (&Row, &[Row]) = kinds.split_first()?;
    let words: usize = 1 << kind[0].address_bits;
    let alone: Vec<Row> = vec![kind.clone(); depth.div_ceil(words)];
    let mixed: Option<Vec<Row>> = stack(depth % words, shallower)
        .map(|rest: Vec<Row>| [vec![kind.clone(); depth / words], rest].concat());
    Some(mixed.filter(|rows: &Vec<Row>| area_um2(rows) < area_um2(&alone)).unwrap_or(alone))
}

/// Macros of one depth that hold `bits` side by side: the widest, and last the narrowest that fits.
fn row<'a>(address_bits: usize, mut bits: usize, shapes: &[Shape<'a>]) -> Row<'a> {
    let mut choices: Row = shapes.to_vec();
    choices.retain(|shape: &Shape| shape.address_bits == address_bits);
    choices.sort_by_key(|shape: &Shape| shape.bits);
    let mut row: Row = Vec::new();
    while bits > 0 {
        let fitting: Option<&Shape> = choices.iter().find(|shape| shape.bits >= bits);
        let shape: Shape = *fitting.unwrap_or(&choices[choices.len() - 1]);
        bits = bits.saturating_sub(shape.bits);
        row.push(shape);
    }
    row
}
