//! The generated parts of the docs.

use crate::Failure;

/// `text`, which is that of `page`, with `body` between `<!-- name -->` and the next `<!-- end -->`.
pub fn fill_between_markers(
    page: &str,
    text: &str,
    name: &str,
    body: &str,
) -> Result<String, Failure> {
    let (start, end): (String, &str) = (format!("<!-- {name} -->\n"), "<!-- end -->");
    let missing = || {
        Failure::failed(format!("{page} has no {} followed by {end}; put them back", start.trim()))
    };
    let (before, rest): (&str, &str) = text.split_once(&start).ok_or_else(missing)?;
    let (_, after): (&str, &str) = rest.split_once(end).ok_or_else(missing)?;
    Ok(format!("{before}{start}{body}{end}{after}"))
}
