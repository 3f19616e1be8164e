//! The flat structural Verilog that OpenROAD writes.

use std::collections::BTreeMap;

/// One library cell or macro in use.
#[derive(Debug, PartialEq)]
pub(crate) struct Component {
    pub(crate) kind: String,
    pub(crate) name: String,
    /// The nets on each port that is connected, lowest bit first.
    pub(crate) ports: BTreeMap<String, Vec<String>>,
}

/// A module's body. A net is named as the file names it, without backslashes.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Structure {
    pub(crate) components: Vec<Component>,
    /// For each net that is assigned, its source.
    pub(crate) aliases: BTreeMap<String, String>,
}

impl Structure {
    /// Reads one module whose connections name single bits.
    pub(crate) fn read(text: &str) -> Result<Self, String> {
        let (tokens, mut structure): (Vec<String>, Self) = (tokens(text), Self::default());
        let tokens: Vec<&str> = tokens.iter().map(String::as_str).collect();
        if tokens.last() != Some(&"endmodule") {
            return Err("it is cut short".to_owned());
        }
        for statement in tokens.split(|token: &&str| *token == ";") {
            match statement {
                ["module" | "input" | "output" | "inout" | "wire", ..] | ["endmodule"] => {}
                ["assign", net, "=", source] => {
                    structure.aliases.insert((*net).to_owned(), (*source).to_owned());
                }
                [kind, name, "(", connections @ .., ")"] => {
                    let mut ports: BTreeMap<String, Vec<String>> = BTreeMap::new();
                    for connection in connections.split(|token: &&str| *token == ".") {
                        let mut words = connection.iter().filter(|word| !MARKS.contains(**word));
                        let Some(&port) = words.next() else { continue };
                        ports.insert(port.to_owned(), words.rev().map(|&w| w.to_owned()).collect());
                    }
                    let (kind, name): (String, String) = ((*kind).to_owned(), (*name).to_owned());
                    structure.components.push(Component { kind, name, ports });
                }
                _ => return Err(format!("`{:.80}` is not an instance", statement.join(" "))),
            }
        }
        Ok(structure)
    }

    /// The net that `name` is, or is assigned from.
    pub(crate) fn source<'a>(&'a self, name: &'a str) -> &'a str {
        let sources = std::iter::successors(Some(name), |name| Some(self.aliases.get(*name)?));
        sources.take(self.aliases.len() + 1).last().unwrap_or(name)
    }
}

const MARKS: &str = "(){},;.=";

fn tokens(text: &str) -> Vec<String> {
    let mut tokens: Vec<String> = Vec::new();
    for word in text.split_ascii_whitespace() {
        // An escaped name runs from its backslash to the next space, whatever is in it.
        let (mut plain, escaped): (&str, &str) = word.split_once('\\').unwrap_or((word, ""));
        while !plain.is_empty() {
            let end: usize = plain.find(|c: char| MARKS.contains(c)).unwrap_or(plain.len()).max(1);
            let token: &str;
            (token, plain) = plain.split_at(end);
            match tokens.last_mut() {
                // The bit of a bus with an escaped name.
                Some(bus) if token.starts_with('[') && !token.contains(':') => *bus += token,
                _ => tokens.push(token.to_owned()),
            }
        }
        tokens.extend((!escaped.is_empty()).then(|| escaped.replace('\\', "")));
    }
    tokens
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escaped_names_buses_and_assignments_are_read() {
        let text = "module m (a, y);\n input [1:0] a;\n wire \\u/n.1 ;\n \
                    RAM \\u/g0  (.wd({a[1],\n \\u/n.1 }), .Y(), .clk(c));\n assign y = a[0];\nendmodule\n";
        let structure = Structure::read(text).unwrap();
        let ram = &structure.components[0];
        assert_eq!([&ram.kind, &ram.name], ["RAM", "u/g0"]);
        assert_eq!(ram.ports["wd"], ["u/n.1", "a[1]"]);
        assert!(ram.ports["Y"].is_empty());
        assert_eq!([structure.source("y"), structure.source("c")], ["a[0]", "c"]);
        assert!(Structure::read(&text[..text.len() - 12]).is_err());
    }
}
