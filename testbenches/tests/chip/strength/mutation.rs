//! Seeded faults in the text of the emitted Verilog.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;
use std::process::Command;

use ive_testbenches::harness::Design;
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    SwappedOperator,
    WrongConstant,
    StuckSelect,
    MissingRegister,
}

const KINDS: [Kind; 4] =
    [Kind::SwappedOperator, Kind::WrongConstant, Kind::StuckSelect, Kind::MissingRegister];

const SWAPS: [(&str, &str); 14] = [
    ("+", "-"),
    ("-", "+"),
    ("*", "+"),
    ("&", "|"),
    ("|", "&"),
    ("^", "|"),
    ("&&", "||"),
    ("==", "!="),
    ("!=", "=="),
    ("<", "<="),
    (">", ">="),
    (">=", ">"),
    ("<<", ">>"),
    (">>", "<<"),
];

const CLOCKED: &str = "always @(posedge clock) ";
const UNCLOCKED: &str = "always @(*) ";

/// A change to one module, and so to all its instances.
#[derive(Clone, PartialEq)]
pub(super) struct Mutation {
    file: String,
    place: Range<usize>,
    text: String,
    description: String,
}

impl fmt::Display for Mutation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.description)
    }
}

impl Mutation {
    /// Up to `count` distinct faults. The kinds take turns, and each module is as likely as another.
    /// They lie in those statements of `files` that `is_own` takes, given the file and the text.
    pub(super) fn draw(
        design: &Design,
        files: &BTreeSet<String>,
        is_own: &dyn Fn(&str, &str) -> bool,
        seed: u64,
        count: usize,
    ) -> Vec<Self> {
        let (mut random, mut drawn) = (ChaCha8Rng::seed_from_u64(seed), Vec::<Self>::new());
        for kind in KINDS.into_iter().cycle().take(KINDS.len() * count) {
            let is_new = |site: &Self| {
                !drawn.iter().any(|m| (&m.file, &m.place) == (&site.file, &site.place))
            };
            let sites =
                |file: &String| sites(kind, file, &design.sources[file], is_own, &mut random);
            let modules =
                files.iter().map(sites).map(|all| all.into_iter().filter(is_new).collect());
            let modules: Vec<Vec<Self>> =
                modules.filter(|sites: &Vec<Self>| !sites.is_empty()).collect();
            drawn.extend(
                modules.choose(&mut random).and_then(|sites| sites.choose(&mut random)).cloned(),
            );
            if drawn.len() == count {
                break;
            }
        }
        drawn
    }

    pub(super) fn apply(&self, mut design: Design) -> Design {
        design.sources.get_mut(&self.file).unwrap().replace_range(self.place.clone(), &self.text);
        design
    }

    /// Whether Yosys finds a loop of logic in its module. No tool takes that for a design, and an
    /// event-driven simulator may never settle on it.
    pub(super) fn makes_a_loop(&self, design: &Design) -> bool {
        let has_loop = |design: &Design| {
            let folder = tempfile::tempdir().unwrap();
            for (name, text) in &design.sources {
                std::fs::write(folder.path().join(name), text).unwrap();
            }
            let (file, top) = (&self.file, self.file.trim_end_matches(".v"));
            let script = format!(
                "read_verilog {file}; hierarchy -libdir . -top {top}; proc; flatten; check"
            );
            let output = Command::new("yosys").current_dir(&folder).args(["-p", &script]).output();
            let output = output.expect("no Yosys; run scripts/install-tools.sh");
            assert!(output.status.success(), "{self}: {}", String::from_utf8_lossy(&output.stderr));
            String::from_utf8_lossy(&output.stdout).contains("found logic loop")
        };
        self.text.starts_with(UNCLOCKED)
            && has_loop(&self.apply(design.clone()))
            && !has_loop(design)
    }
}

/// A module's assignments, `always` blocks and instances.
pub(super) fn statements(source: &str) -> impl Iterator<Item = &str> {
    let is_logic = |text: &&str| {
        is_instance(text) || ["assign ", "always ", "else "].iter().any(|k| text.starts_with(k))
    };
    source.split_inclusive(';').map(str::trim_start).filter(is_logic)
}

pub(super) fn is_instance(statement: &str) -> bool {
    statement.starts_with("ive_")
}

/// Every fault of one kind that a module can have.
fn sites(
    kind: Kind,
    file: &str,
    source: &str,
    is_own: &dyn Fn(&str, &str) -> bool,
    random: &mut ChaCha8Rng,
) -> Vec<Mutation> {
    let offset = |part: &str| part.as_ptr() as usize - source.as_ptr() as usize;
    let mut changes: Vec<(&str, String)> = Vec::new();
    for statement in statements(source).filter(|statement| is_own(file, statement)) {
        let words: Vec<&str> = statement.split_whitespace().collect();
        match kind {
            Kind::SwappedOperator => changes.extend(words.iter().filter_map(|word| {
                SWAPS.iter().find(|(from, _)| from == word).map(|(_, to)| (*word, to.to_string()))
            })),
            Kind::WrongConstant => {
                let tokens = statement.split(|c: char| !c.is_ascii_alphanumeric() && c != '\'');
                changes.extend(tokens.filter_map(|token| Some((token, flipped(token, random)?))));
            }
            Kind::StuckSelect => changes.extend(words.iter().filter_map(|word| match *word {
                "?" => Some((*word, ["|| 1'b1 ?", "&& 1'b0 ?"].choose(random)?.to_string())),
                "if" => Some((*word, "if (1'b0 &&".to_owned())),
                _ => None,
            })),
            // A register that holds its own value would become a loop.
            Kind::MissingRegister => {
                changes.extend(statement.strip_prefix(CLOCKED).and_then(|body| {
                    let (name, value) = body.split_once(" <= ")?;
                    let is_plain = !name.contains([' ', '[']) && !value.contains(name);
                    is_plain.then(|| (statement, format!("{UNCLOCKED}{name} = {value}")))
                }))
            }
        }
    }
    let mutation = |(old, text): (&str, String)| {
        let mut place = offset(old)..offset(old) + old.len();
        // The new text has the condition's opening parenthesis.
        place.end += if old == "if" { 2 } else { 0 };
        let before = &source[..place.start];
        let (line, column) = (before.lines().count(), place.start - before.rfind('\n').unwrap());
        let shown = |text: &str| text.split_whitespace().take(4).collect::<Vec<_>>().join(" ");
        let description = format!(
            "{file}:{line}:{column}: `{}` becomes `{}`",
            shown(&source[place.clone()]),
            shown(&text)
        );
        Mutation { file: file.to_owned(), place, text, description }
    };
    changes.into_iter().map(mutation).collect()
}

/// A literal with one of its bits inverted.
fn flipped(token: &str, random: &mut ChaCha8Rng) -> Option<String> {
    let (width, rest) = token.split_once('\'')?;
    let radix = [('b', 2), ('d', 10), ('h', 16)].into_iter().find(|(c, _)| rest.starts_with(*c))?.1;
    let (width, value) =
        (width.parse::<u32>().ok()?, u128::from_str_radix(&rest[1..], radix).ok()?);
    Some(format!("{width}'h{:x}", value ^ 1 << random.random_range(0..width.min(128))))
}
