//! Rust's doc comments as Verilog's.

/// It leaves room for a module's indent.
const WIDTH: usize = 98;

/// Some tools take only ASCII, even in comments.
const SPELLINGS: [(char, &str); 16] = [
    ('×', "x"),
    ('·', "*"),
    ('−', "-"),
    ('–', "-"),
    ('±', "+/-"),
    ('≤', "<="),
    ('≥', ">="),
    ('≡', "=="),
    ('→', "->"),
    ('↦', "->"),
    ('…', "..."),
    ('ψ', "psi"),
    ('ω', "omega"),
    ('ℓ', "l"),
    ('Σ', "sum "),
    ('²', "^2"),
];

/// `//` lines, each with its line break, that hold `doc` without Rustdoc's markup.
pub(super) fn comment(doc: &str) -> String {
    let mut plain: String = doc.replace("[`", "").replace("`]", "").replace("Self::", "");
    plain = plain.replace("\\[", "[").replace("\\]", "]");
    // A link's target means nothing here.
    while let Some(middle) = plain.find("](crate::")
        && let (Some(start), Some(length)) =
            (plain[..middle].rfind('['), link_length(&plain[middle..]))
    {
        plain.replace_range(middle..middle + length, "");
        plain.remove(start);
    }
    for (symbol, spelling) in SPELLINGS {
        plain = plain.replace(symbol, spelling);
    }
    let plain: String = plain.replace("```text", "```").replace(|c: char| !c.is_ascii(), "?");
    let mut lines: Vec<String> = Vec::new();
    // Between fences lies a drawing or a formula, which keeps its shape.
    for (index, part) in plain.replace("```", "\0").replace('`', "").split('\0').enumerate() {
        for paragraph in part.split("\n\n").filter(|text: &&str| !text.trim().is_empty()) {
            lines.extend((!lines.is_empty()).then(|| "//".to_owned()));
            if index % 2 == 1 || paragraph.trim_start().starts_with(['|', '-']) {
                let kept = paragraph.lines().filter(|line: &&str| !line.trim().is_empty());
                lines.extend(kept.map(|line: &str| format!("//{line:.0$}", WIDTH - 2)));
            } else {
                fill(paragraph, &mut lines);
            }
        }
    }
    lines.iter().map(|line: &String| line.trim_end().to_owned() + "\n").collect()
}

/// The length of the `](target)` that `text` starts with. The target may end in `()`.
fn link_length(text: &str) -> Option<usize> {
    let end: usize = text.find(')')? + 1;
    Some(end + usize::from(text[..end].ends_with("()")))
}

/// `doc` without its first sentence.
pub(super) fn after_first_sentence(doc: &str) -> &str {
    let end = doc.match_indices('.').find(|(at, _)| doc[at + 1..].starts_with([' ', '\n']));
    end.map_or("", |(at, _)| &doc[at + 1..])
}

fn fill(paragraph: &str, lines: &mut Vec<String>) {
    let mut line: String = "//".to_owned();
    for word in paragraph.split_whitespace() {
        if line.len() + 1 + word.len() > WIDTH {
            lines.push(std::mem::replace(&mut line, "//".to_owned()));
        }
        line = line + " " + word;
    }
    lines.push(line);
}
