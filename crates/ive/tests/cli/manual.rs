//! The manual is true: its commands run as written and print what it says, and its links lead somewhere.
//!
//! On a page that is followed, the `sh` blocks run in order in one shell. A `text` block that comes
//! next, before any other block or heading, lists lines that the output must contain. A command that
//! cannot be run here is named before its block, in an HTML comment that readers do not see:
//! ``<!-- not run: `how it starts` and why -->``.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use markdown::mdast::{Code, Definition, Html, Image, Link, Node};
use markdown::{ParseOptions, to_mdast};
use tempfile::TempDir;

const EXEMPT: &str = "<!-- not run:";

/// What a page may use of the checkout.
const COPIED: [&str; 3] = ["LICENSE-APACHE", "README.md", "examples"];

/// The folders that may hold pages, beside the top one.
const FOLDERS: [&str; 6] = ["crates", "docs", "examples", "scripts", "synth", "testbenches"];

/// The ports in the manual. Each run takes free ones in their place.
const PORTS: [&str; 2] = ["8787", "4222"];

/// Ends any server that a failure has left, and stands in for `cargo run` with the programs that are
/// already built.
const PRELUDE: &str = r#"
trap 'jobs -p | xargs --no-run-if-empty kill 2>/dev/null || :' EXIT
cargo() {
    [[ "$1 $2" == "run -p" && "${4:---}" == -- ]] || { echo "the test cannot run: cargo $*"; return 1; }
    "${3/ive-testbenches/cosim}" "${@:5}"
}
"#;

#[derive(Default)]
struct Page {
    /// Each `sh` block as it is run, with the lines that it must print.
    commands: Vec<(String, String)>,
    links: Vec<String>,
    anchors: BTreeSet<String>,
    /// The last block or heading was an `sh` block.
    awaits_output: bool,
    /// How the commands of the next `sh` block that are not run start.
    exempt: Vec<String>,
}

impl Page {
    fn parse(markdown: &str) -> Self {
        let mut page = Self::default();
        page.add(&to_mdast(markdown, &ParseOptions::gfm()).unwrap());
        assert!(page.exempt.is_empty(), "no commands follow {:?}", page.exempt);
        page
    }

    fn add(&mut self, node: &Node) {
        match node {
            Node::Link(Link { url, .. })
            | Node::Image(Image { url, .. })
            | Node::Definition(Definition { url, .. }) => self.links.push(url.clone()),
            Node::Heading(_) => {
                self.add_anchor(&node.to_string());
                self.awaits_output = false;
            }
            Node::Html(Html { value, .. }) if value.starts_with(EXEMPT) => {
                let [_, start, reason] = value.splitn(3, '`').collect::<Vec<_>>()[..] else {
                    panic!("name the command in: {value}")
                };
                assert!(reason.contains(char::is_alphabetic), "give the reason in: {value}");
                self.exempt.push(start.to_owned());
            }
            Node::Code(Code { lang, value, .. }) => {
                match lang.as_deref() {
                    Some("sh") => {
                        let block = runnable(value, std::mem::take(&mut self.exempt));
                        self.commands.push((block, String::new()));
                    }
                    Some("text") if self.awaits_output => {
                        self.commands.last_mut().unwrap().1.clone_from(value);
                    }
                    _ => {}
                }
                self.awaits_output = lang.as_deref() == Some("sh");
            }
            _ => {}
        }
        node.children().into_iter().flatten().for_each(|child| self.add(child));
    }

    /// Names a heading as GitHub does.
    fn add_anchor(&mut self, heading: &str) {
        let mut name = heading.to_lowercase().replace(' ', "-");
        name.retain(|letter| letter.is_alphanumeric() || "-_".contains(letter));
        let mut names = [name.clone()].into_iter().chain((1..).map(|n| format!("{name}-{n}")));
        self.anchors.insert(names.find(|name| !self.anchors.contains(name)).unwrap());
    }
}

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..").canonicalize().unwrap()
}

/// An exempt `ive` command is given `--help`, which still refuses a flag that does not exist.
fn runnable(block: &str, exempt: Vec<String>) -> String {
    let mut lines: Vec<String> = block.lines().map(str::to_owned).collect();
    for start in exempt {
        let mut named = lines.iter_mut().filter(|line| line.starts_with(&start));
        let (Some(line), None) = (named.next(), named.next()) else {
            panic!("exactly one command must start with `{start}` in:\n{block}")
        };
        let command = line.split('#').next().unwrap();
        *line = if command.starts_with("ive ") {
            format!("{command} --help >/dev/null")
        } else {
            ":".into()
        };
    }
    lines.join("\n")
}

/// Runs a page's commands in a new folder with an awkward name. Returns that, and all they printed.
fn run_commands(markdown: &str) -> Result<(TempDir, String), String> {
    let free = PORTS.map(|port| (port, std::net::TcpListener::bind("127.0.0.1:0").unwrap()));
    let markdown = free.into_iter().fold(markdown.to_owned(), |text, (port, own)| {
        text.replace(port, &own.local_addr().unwrap().port().to_string())
    });
    let commands = Page::parse(&markdown).commands;
    assert!(!commands.is_empty(), "the page has no commands");
    let folder = tempfile::Builder::new().prefix("mön dësign $x;").tempdir().unwrap();
    let mut copy = Command::new("cp");
    copy.current_dir(repository()).arg("-r").args(COPIED).arg(folder.path());
    assert!(copy.status().unwrap().success());

    let (logs, mut script) = (TempDir::new().unwrap(), PRELUDE.to_owned());
    for (index, (block, _)) in commands.iter().enumerate() {
        script += &format!("{{\n{block}\n}} >\"$LOGS/{index}\" 2>&1\n");
    }
    let built = Path::new(env!("CARGO_BIN_EXE_ive")).parent().unwrap();
    for (package, program) in [("gen-rtl", "gen-rtl"), ("ive-testbenches", "cosim")] {
        let is_used =
            commands.iter().any(|(block, _)| block.contains(package) || block.contains(program));
        let is_built = built.join(program).exists();
        assert!(is_built || !is_used, "{program} is not built; use `cargo test --workspace`");
    }
    let path = format!("{}:{}:/usr/sbin", built.display(), std::env::var("PATH").unwrap());
    let shell = Command::new("bash")
        .args(["-euo", "pipefail", "-c", &script])
        .current_dir(&folder)
        .envs([("LOGS", logs.path()), ("PATH", path.as_ref()), ("XDG_DATA_HOME", logs.path())])
        .stdin(Stdio::null())
        .output()
        .unwrap();

    let read = |index: usize| fs::read(logs.path().join(index.to_string())).ok();
    let outputs: Vec<String> =
        (0..).map_while(read).map(|bytes| String::from_utf8_lossy(&bytes).into()).collect();
    let ran = || commands.iter().zip(&outputs);
    if !shell.status.success() {
        let last = ran().next_back().map(|((block, _), output)| format!("{block}\n{output}"));
        let complaint = String::from_utf8_lossy(&shell.stderr);
        return Err(format!(
            "this ended with {}:\n{}{complaint}",
            shell.status,
            last.unwrap_or_default()
        ));
    }
    for ((block, expected), output) in ran() {
        if let Some(line) = expected.lines().find(|line| !output.contains(line.trim())) {
            return Err(format!("this did not print `{line}`:\n{block}\n{output}"));
        }
    }
    Ok((folder, outputs.concat()))
}

/// Does what a page says, and returns the folder that it was done in and all that was printed.
pub(crate) fn follow(page: &str) -> (TempDir, String) {
    let markdown = fs::read_to_string(repository().join(page)).unwrap();
    run_commands(&markdown).unwrap_or_else(|failure| panic!("In {page}, {failure}"))
}

/// A page's relative links that lead to no file, or to no heading in it.
fn broken_links(path: &Path) -> Vec<String> {
    let parse = |path: &Path| fs::read_to_string(path).map(|markdown| Page::parse(&markdown));
    let is_broken = |link: &String| {
        let (file, anchor) = link.split_once('#').unwrap_or((link, ""));
        let target = if file.is_empty() { path.into() } else { path.with_file_name(file) };
        let has_anchor = || parse(&target).is_ok_and(|page| page.anchors.contains(anchor));
        !(target.exists() && (anchor.is_empty() || has_anchor()))
    };
    let links = parse(path).unwrap().links.into_iter();
    links.filter(|link| !link.contains(':')).filter(is_broken).collect()
}

fn pages_in(folder: &Path, enters: &dyn Fn(&Path) -> bool) -> Vec<PathBuf> {
    let mut pages = Vec::new();
    for path in fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() && enters(&path) {
            pages.extend(pages_in(&path, &|_| true));
        } else if path.extension().is_some_and(|extension| extension == "md") {
            pages.push(path);
        }
    }
    pages
}

#[test]
fn the_readmes_commands_run() {
    follow("README.md");
}

#[test]
fn the_paper_can_be_rerun() {
    follow("docs/rerun.md");
}

// `example.rs` follows docs/use-a-unit.md, and goes on from where that ends.

#[test]
fn records_can_be_looked_up() {
    follow("docs/lookup.md");
}

#[test]
fn a_cluster_runs_as_written() {
    follow("docs/serving.md");
}

#[test]
fn the_stateless_lookup_runs_as_written() {
    follow("docs/stateless.md");
}

#[test]
fn every_link_leads_somewhere() {
    let pages = pages_in(&repository(), &|path| FOLDERS.iter().any(|name| path.ends_with(name)));
    assert!(pages.contains(&repository().join("docs/glossary.md")));
    let describe = |page: &PathBuf| -> Vec<String> {
        broken_links(page).iter().map(|link| format!("{}: {link}", page.display())).collect()
    };
    let broken: Vec<String> = pages.iter().flat_map(describe).collect();
    assert!(broken.is_empty(), "these links lead nowhere:\n{}", broken.join("\n"));
}

#[test]
fn the_readme_lists_every_page() {
    let links = Page::parse(&fs::read_to_string(repository().join("README.md")).unwrap()).links;
    for page in pages_in(&repository().join("docs"), &|_| true) {
        let is_listed = links.iter().any(|link| repository().join(link) == page);
        assert!(is_listed, "README.md has no link to {}", page.display());
    }
}

#[test]
fn a_wrong_page_is_caught() {
    let marked = |mark: &str, commands: &str, output: &str| {
        run_commands(&format!(
            "```sh\nword=yes\n```\n{mark}\n```sh\n{commands}\n```\n```text\n{output}\n```"
        ))
    };
    let run = |commands: &str, output: &str| marked("", commands, output);
    assert!(marked("<!-- not run: `false` fails -->", "echo $word\nfalse", "yes").is_ok());
    assert!(run("echo $word", "no").unwrap_err().contains("did not print `no`"));
    for failing in ["false | cat\necho $word", "cargo run -p ive -- sim --no-such-flag\necho $word"]
    {
        assert!(run(failing, "yes").unwrap_err().contains("this ended with"), "{failing}");
    }
    let slow =
        marked("<!-- not run: `ive sim` is slow -->", "ive sim --no-such-flag\necho $word", "yes");
    assert!(slow.unwrap_err().contains("this ended with"));
    // A mark has a reason, and exempts exactly one command.
    for mark in ["`echo 1`", "`echo` is slow", "`gone` is slow"] {
        let page = format!("<!-- not run: {mark} -->\n```sh\necho 1\necho 2\n```");
        assert!(std::panic::catch_unwind(|| Page::parse(&page)).is_err(), "{mark}");
    }

    let folder = TempDir::new().unwrap();
    let page = folder.path().join("page.md");
    let links = "[a](#a-b-c) [b](page.md#a-b-c-1) [c](page.md#a-b) ![d](gone.svg) `[e](code)`";
    fs::write(&page, format!("# A `b`, c\n# A b c\n{links}")).unwrap();
    assert_eq!(broken_links(&page), ["page.md#a-b", "gone.svg"]);
}
