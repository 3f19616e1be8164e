//! The walk over a block's hierarchy.

use std::collections::HashMap;
use std::rc::Rc;

use rust_hdl::prelude::*;

use super::scope::{Body, Interface, Role, Scope, Wire};
use super::{Design, Error, Module, Port, Style, print};

pub(super) fn elaborate(block: &dyn Block, style: Style) -> Result<Design, Error> {
    let mut walk = Walk { style, open: vec![Open::default()], ..Walk::default() };
    block.accept("top", &mut walk);
    if let Some(error) = walk.error {
        return Err(error);
    }
    let top: Option<&Interface> = walk.open[0].scope.children.first().map(|top| &*top.interface);
    let Some(Interface { ports, body: Body::Module(top), .. }) = top else {
        return Err(Error { block: "top".to_owned(), reason: NO_NAME.to_owned() });
    };
    let port = |wire: &Wire| -> Option<Port> {
        let Role::Port(direction) = wire.role else { return None };
        Some(Port { name: wire.name(), direction, bits: wire.bits })
    };
    Ok(Design {
        top: top.clone(),
        ports: ports.iter().filter_map(port).collect(),
        modules: walk.modules,
    })
}

const NO_NAME: &str = "it has no `Name` field; add one to make it a module";

/// A block that the walk has entered and not left.
#[derive(Default)]
struct Open {
    path: String,
    scope: Scope,
    /// The interfaces that the walk is inside, each followed by `$`.
    prefix: String,
}

/// Where a block lives. Instances of a `Shared` block have the same place.
type Place = (usize, usize);

fn place(block: &dyn Block) -> Place {
    (std::ptr::from_ref(block).addr(), size_of_val(block))
}

#[derive(Default)]
struct Walk {
    style: Style,
    open: Vec<Open>,
    /// How deep the walk is inside a block that it has seen already.
    skipping: usize,
    seen: HashMap<Place, Rc<Interface>>,
    modules: Vec<Module>,
    error: Option<Error>,
}

impl Walk {
    fn current(&mut self) -> &mut Open {
        self.open.last_mut().expect("the root stays open")
    }

    fn fail(&mut self, reason: String) {
        let path: Vec<&str> = self.open[1..].iter().map(|open| open.path.as_str()).collect();
        self.error.get_or_insert(Error { block: path.join("."), reason });
    }

    fn finish(&mut self, block: &dyn Block) -> Result<Interface, String> {
        let scope: Scope = std::mem::take(&mut self.current().scope);
        let body: Body = match (&scope.name, block.hdl()) {
            (None, Verilog::Wrapper(text)) => Body::Inline(text),
            (None, _) => return Err(NO_NAME.to_owned()),
            (Some((name, summary)), kernel) => {
                let module: Module = print::module(name, summary, &scope, kernel, self.style)?;
                match self.modules.iter().find(|other: &&Module| other.name == *name) {
                    None => self.modules.push(module),
                    Some(other) if *other == module => {}
                    Some(_) => {
                        return Err(format!(
                            "a different block is also named {name}; put its sizes in the name"
                        ));
                    }
                }
                Body::Module(name.clone())
            }
        };
        let ports: Vec<Wire> = scope.ports().cloned().collect();
        Ok(Interface { ports, labels: scope.labels, groups: scope.groups, body })
    }
}

impl Probe for Walk {
    fn visit_start_scope(&mut self, name: &str, block: &dyn Block) {
        if self.skipping > 0 || self.error.is_some() {
            self.skipping += 1;
        } else if let Some(interface) = self.seen.get(&place(block)).cloned() {
            self.current().scope.adopt(name, interface);
            self.skipping = 1;
        } else {
            self.open.push(Open { path: name.to_owned(), ..Open::default() });
        }
    }

    fn visit_end_scope(&mut self, name: &str, block: &dyn Block) {
        if self.skipping > 0 {
            self.skipping -= 1;
            return;
        }
        let interface: Option<Interface> = self.finish(block).map_err(|why| self.fail(why)).ok();
        self.open.pop();
        if let Some(interface) = interface.map(Rc::new) {
            self.seen.insert(place(block), Rc::clone(&interface));
            self.current().scope.adopt(name, interface);
        }
    }

    fn visit_start_namespace(&mut self, name: &str, _: &dyn Block) {
        self.current().prefix += &format!("{name}$");
    }

    fn visit_end_namespace(&mut self, name: &str, _: &dyn Block) {
        let prefix: &mut String = &mut self.current().prefix;
        prefix.truncate(prefix.len() - name.len() - 1);
    }

    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        if self.skipping == 0 {
            let open: &mut Open = self.current();
            if let Err(reason) = open.scope.declare(format!("{}{name}", open.prefix), atom) {
                self.fail(reason);
            }
        }
    }
}
