//! The names in a kernel. `#[hdl_gen]` hands them over as text, such as `cells[2*i+1]$a$next`.

/// One step of a name.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Step {
    Field(String),
    Index(Index),
}

/// What stands between brackets.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Index {
    Number(u128),
    Path(Vec<Step>),
    Binary(&'static str, Box<Index>, Box<Index>),
}

/// Rust's binary operators, loosest first.
const PRECEDENCE: [&[&str]; 6] =
    [&["|"], &["^"], &["&"], &["<<", ">>"], &["+", "-"], &["*", "/", "%"]];

/// What only says how a name is used.
const ACCESSORS: [&str; 3] = ["$val()", "$index()", "$next"];

pub(super) fn parse(text: &str) -> Result<Vec<Step>, String> {
    let compact: String = text.split_whitespace().collect::<String>().replace("self.", "");
    let mut parser = Parser { rest: &compact };
    (parser.path().filter(|_| parser.rest.is_empty())).ok_or_else(|| {
        format!("cannot read `{text}`; index by numbers, loop variables and `Param`s")
    })
}

struct Parser<'a> {
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest: &str| self.rest = rest).is_some()
    }

    fn word(&mut self) -> Option<&'a str> {
        let end: usize = self.rest.find(|c: char| !is_word(c)).unwrap_or(self.rest.len());
        let word: &str;
        (word, self.rest) = self.rest.split_at(end);
        (end > 0).then_some(word)
    }

    fn accessor(&mut self) -> bool {
        let rest: Option<&str> = ACCESSORS.iter().find_map(|token| self.rest.strip_prefix(token));
        rest.filter(|rest: &&str| !rest.starts_with(is_word)).map(|rest| self.rest = rest).is_some()
    }

    fn path(&mut self) -> Option<Vec<Step>> {
        let mut steps: Vec<Step> = vec![Step::Field(self.word()?.to_owned())];
        loop {
            if self.accessor() {
                continue;
            } else if self.eat("$") {
                steps.push(Step::Field(self.word()?.to_owned()));
            } else if self.eat("[") {
                steps.push(Step::Index(self.index(0)?));
                self.eat("]").then_some(())?;
            } else {
                return Some(steps);
            }
        }
    }

    fn index(&mut self, level: usize) -> Option<Index> {
        let Some(operators) = PRECEDENCE.get(level) else {
            return self.operand();
        };
        let mut left: Index = self.index(level + 1)?;
        while let Some(op) = operators.iter().find(|op: &&&str| self.eat(op)) {
            left = Index::Binary(op, Box::new(left), Box::new(self.index(level + 1)?));
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<Index> {
        if self.eat("(") {
            let inner: Index = self.index(0)?;
            self.eat(")").then_some(inner)
        } else if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            self.word()?.parse().ok().map(Index::Number)
        } else {
            self.path().map(Index::Path)
        }
    }
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Applies one of the operators that [`Index::Binary`] holds.
pub(super) fn apply(op: &str, a: u128, b: u128) -> Option<u128> {
    match op {
        "|" => Some(a | b),
        "^" => Some(a ^ b),
        "&" => Some(a & b),
        "<<" => a.checked_shl(b.try_into().ok()?),
        ">>" => a.checked_shr(b.try_into().ok()?),
        "+" => a.checked_add(b),
        "-" => a.checked_sub(b),
        "*" => a.checked_mul(b),
        "/" => a.checked_div(b),
        _ => a.checked_rem(b),
    }
}
