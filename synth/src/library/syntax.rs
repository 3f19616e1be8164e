//! Liberty's syntax: nested groups with attributes.

/// Liberty files nest six groups deep.
const MAX_DEPTH: usize = 16;

/// `kind (name) { ... }`.
#[derive(Debug, Default)]
pub(super) struct Group<'a> {
    pub(super) kind: &'a str,
    pub(super) name: &'a str,
    /// The whole group as the file has it.
    pub(super) text: &'a str,
    /// `key : value;` and `key (value);`, each value as written.
    attributes: Vec<(&'a str, &'a str)>,
    groups: Vec<Group<'a>>,
}

impl<'a> Group<'a> {
    /// The `library` group of a file.
    pub(super) fn parse(text: &'a str) -> Result<Self, String> {
        let file: Self = Parser { text, at: 0 }.body(0)?;
        let library: Option<Self> = file.groups.into_iter().find(|group| group.kind == "library");
        library.ok_or_else(|| "it is not a Liberty file".to_owned())
    }

    pub(super) fn get(&self, key: &str) -> Option<&'a str> {
        let (_, value) = self.attributes.iter().find(|(name, _)| *name == key)?;
        Some(value.trim().trim_matches('"'))
    }

    /// The numbers of an attribute, which may be a list or a table.
    pub(super) fn numbers(&self, key: &str) -> Vec<f32> {
        let is_gap = |c: char| -> bool { c.is_ascii_whitespace() || "\",\\".contains(c) };
        self.get(key).unwrap_or("").split(is_gap).filter_map(|word| word.parse().ok()).collect()
    }

    pub(super) fn all(&self, kind: &'a str) -> impl Iterator<Item = &Self> + Clone {
        self.groups.iter().filter(move |group: &&Self| group.kind == kind)
    }

    /// The group's text without the groups, at any depth, that are `unwanted`.
    pub(super) fn text_without(&self, unwanted: &impl Fn(&Self) -> bool) -> String {
        let (mut text, mut copied): (String, usize) = (String::new(), 0);
        for group in &self.groups {
            let start: usize = group.text.as_ptr().addr() - self.text.as_ptr().addr();
            text += self.text[copied..start].trim_end_matches(' ');
            if !unwanted(group) {
                text += &group.text_without(unwanted);
            }
            copied = start + group.text.len();
        }
        text + &self.text[copied..]
    }
}

struct Parser<'a> {
    text: &'a str,
    at: usize,
}

impl<'a> Parser<'a> {
    /// Reads up to the brace that closes a group, or at depth zero to the end.
    fn body(&mut self, depth: usize) -> Result<Group<'a>, String> {
        let mut body: Group = Group::default();
        loop {
            match self.peek() {
                None if depth == 0 => return Ok(body),
                Some(b'}') if depth > 0 => {
                    self.at += 1;
                    return Ok(body);
                }
                _ if depth > MAX_DEPTH => return Err("its groups nest too deeply".to_owned()),
                _ => {}
            }
            let start: usize = self.at;
            let key: &str = self.until(b":(")?.trim();
            if self.text.as_bytes()[self.at - 1] == b':' {
                body.attributes.push((key, self.until(b";\n")?));
                continue;
            }
            let value: &str = self.until(b")")?;
            if self.peek() == Some(b'{') {
                self.at += 1;
                let inner: Group = self.body(depth + 1)?;
                let (name, text): (&str, &str) =
                    (value.trim().trim_matches('"'), &self.text[start..self.at]);
                body.groups.push(Group { kind: key, name, text, ..inner });
            } else {
                body.attributes.push((key, value));
            }
        }
    }

    /// The next byte that is not a space, a semicolon or in a comment.
    fn peek(&mut self) -> Option<u8> {
        loop {
            match &self.text.as_bytes()[self.at..] {
                [b'/', b'*', ..] => self.at += self.text[self.at..].find("*/")? + 2,
                [byte, ..] if byte.is_ascii_whitespace() || *byte == b';' => self.at += 1,
                rest => return rest.first().copied(),
            }
        }
    }

    /// Reads through the first of `ends` that is outside quotes, and returns what came before it.
    fn until(&mut self, ends: &[u8]) -> Result<&'a str, String> {
        let (start, mut is_quoted): (usize, bool) = (self.at, false);
        for (offset, byte) in self.text.as_bytes()[start..].iter().enumerate() {
            is_quoted ^= *byte == b'"';
            if !is_quoted && ends.contains(byte) {
                self.at = start + offset + 1;
                return Ok(&self.text[start..start + offset]);
            }
        }
        Err("it is cut short, or is not a Liberty file".to_owned())
    }
}

/// The value of a function in Liberty's `!`, `*`, `+` and parentheses. `None` if it is malformed.
pub(super) fn evaluate(function: &str, pin: &impl Fn(&str) -> Option<bool>) -> Option<bool> {
    let function: &str = function.trim();
    for operator in ['+', '*'] {
        let mut depth: i32 = 0;
        let split: Option<usize> = function.find(|c: char| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            depth == 0 && c == operator
        });
        if let Some(at) = split {
            let (left, right): (bool, bool) =
                (evaluate(&function[..at], pin)?, evaluate(&function[at + 1..], pin)?);
            return Some(if operator == '+' { left || right } else { left && right });
        }
    }
    match (function.strip_prefix('!'), function.strip_prefix('(')) {
        (Some(operand), _) => evaluate(operand, pin).map(|value: bool| !value),
        (_, Some(inner)) => evaluate(inner.strip_suffix(')')?, pin),
        _ if function == "0" || function == "1" => Some(function == "1"),
        _ => pin(function),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "/* a ( note */ library (l) { unit (1,ff);\n cell (\"a\") { area : 2.5\n \
                        t (x) { values ( \\\n \"1, 2\", \\\n \"3, -4e-1\" ); } } cell (b) { } }";

    #[test]
    fn groups_attributes_and_tables_are_read() {
        let library = Group::parse(TEXT).unwrap();
        let cell = library.all("cell").next().unwrap();
        assert_eq!((cell.name, cell.numbers("area")), ("a", vec![2.5]));
        assert_eq!(cell.all("t").next().unwrap().numbers("values"), [1.0, 2.0, 3.0, -0.4]);
        let text = library.text_without(&|group| group.kind == "t" || group.name == "b");
        assert!(text.contains("area") && !text.contains("values") && !text.contains("(b)"));
    }

    #[test]
    fn a_file_cut_anywhere_is_refused() {
        assert!((0..TEXT.len()).all(|end| Group::parse(&TEXT[..end]).is_err()));
    }

    #[test]
    fn and_binds_tighter_than_or() {
        let pin = |name: &str| ["F", "T"].iter().position(|pin| *pin == name).map(|at| at == 1);
        let values = ["T + T * F", "(T + T) * F", "!F * !(F + F)", "X"].map(|f| evaluate(f, &pin));
        assert_eq!(values, [Some(true), Some(false), Some(true), None]);
    }
}
