//! Finding the delimiter of a CSV file that has no header.

use std::cmp::Reverse;

use super::Shape;
use super::fields::Row;
use super::sample::{Sample, spelt};
use crate::Error;
use crate::remarks::Remarks;

/// The names that such a file's columns are given.
pub(crate) fn numbered(count: usize) -> Vec<String> {
    (1..=count).map(|number: usize| format!("column {number}")).collect()
}

/// The shape of a file that has its keys in the column `key`, from 0.
pub(super) fn find(samples: &[Sample], key: usize, remarks: &mut Remarks) -> Result<Shape, Error> {
    let is_guess: bool = samples.len() > 1;
    let mut likely: Vec<&Sample> =
        samples.iter().filter(|own| own.splits_most(0, |row: &Row| row.len() > 1)).collect();
    let rank = |own: &Sample| (own.usual_width().0 <= key, Reverse(own.usual_width().1));
    likely.sort_by_key(|own: &&Sample| rank(own));
    if let [best, rival, ..] = likely[..] {
        let [best_name, rival_name] = [best, rival].map(|own: &Sample| spelt(own.delimiter));
        if rank(best) == rank(rival) {
            return Err(Error::Header(format!(
                "its delimiter could be {best_name} or {rival_name}; name it with --delimiter"
            )));
        }
        remarks.note(format!(
            "its delimiter was taken to be {best_name}; if it is {rival_name}, give --delimiter"
        ));
    }
    let sample: &Sample = likely.first().copied().unwrap_or(&samples[0]);
    let is_one_column: bool = is_guess && likely.is_empty();
    let first: Option<&Row> = sample.from(0).next();
    let used: usize =
        if is_one_column { 1 } else { sample.from(0).map(Row::filled).max().unwrap_or(0) };
    if key >= used && first.is_some() {
        return Err(Error::Header(format!(
            "it has no column {}, since its rows seem to have {used}; give a smaller --key, or its \
             --delimiter",
            key + 1
        )));
    }
    let usual: usize = sample.usual_width().0.min(used).max(key + 1);
    Ok(Shape {
        header: None,
        delimiter: sample.delimiter,
        is_spaced: first.is_some_and(Row::is_spaced),
        is_one_column: is_one_column && key == 0,
        least: 0,
        usual,
        most: None,
        order: None,
        names: numbered(usual),
        key,
    })
}
