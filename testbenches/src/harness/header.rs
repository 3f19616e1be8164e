//! Checks a port list against the model's C++ header, which makes raw access to the ports safe.

use std::collections::BTreeMap;

use ive_hdl::{Port, PortDirection};

/// The C++ member for each of `ports`, or how the list differs from the header's.
pub(super) fn members(header: &str, ports: &[Port]) -> Result<Vec<String>, String> {
    let mut declared: BTreeMap<String, (&str, String)> = header
        .lines()
        .filter_map(declaration)
        .map(|(member, shape)| (verilog_name(member), (member, shape)))
        .collect();
    let mut members: Vec<String> = Vec::new();
    for port in ports {
        let listed: String = shape(matches!(port.direction, PortDirection::Input), port.bits);
        match declared.remove(&port.name) {
            Some((member, found)) if found == listed => members.push(member.to_owned()),
            Some((_, found)) => {
                return Err(format!("`{}` is listed as {listed} but is {found}", port.name));
            }
            None => return Err(format!("the Verilog has no port `{}`", port.name)),
        }
    }
    match declared.keys().next() {
        Some(name) => Err(format!("the port list lacks `{name}`")),
        None => Ok(members),
    }
}

fn shape(is_input: bool, bits: usize) -> String {
    format!("an {} of {bits} bits", if is_input { "input" } else { "output" })
}

/// Reads a line such as `VL_INW(&in_data,223,0,7);`.
fn declaration(line: &str) -> Option<(&str, String)> {
    let (kind, arguments) = line.trim().strip_prefix("VL_")?.split_once("(&")?;
    let mut fields = arguments.split([',', ')']);
    let member: &str = fields.next()?;
    let (high, low): (usize, usize) = (fields.next()?.parse().ok()?, fields.next()?.parse().ok()?);
    Some((member, shape(kind.starts_with("IN"), high.abs_diff(low) + 1)))
}

/// Undoes Verilator's escapes: a prefix on C++ keywords, and `__0` before a character's hex code.
fn verilog_name(member: &str) -> String {
    let mut rest: &str = member.strip_prefix("__SYM__").unwrap_or(member);
    let mut name: String = String::new();
    while let Some((plain, escaped)) = rest.split_once("__0") {
        let code: Option<u8> = escaped.get(..2).and_then(|hex| u8::from_str_radix(hex, 16).ok());
        let Some(code) = code else { break };
        name.extend(plain.chars().chain([char::from(code)]));
        rest = &escaped[2..];
    }
    name + rest
}
