//! The derives of `ive-hdl`, which exports them in its prelude.
//!
//! `LogicBlock` makes a struct a block of hardware. RustHDL's derive of that name drops doc
//! comments, and this one keeps them, so that the emitter can put them in the Verilog.
//! `LogicGroup` gathers some of a block's fields under one name, and leaves no trace in the Verilog.
//!
//! ```
//! use ive_hdl::prelude::*;
//!
//! #[derive(Default, LogicGroup)]
//! struct Ports {
//!     /// The bit to invert.
//!     x: Signal<In, Bit>,
//!     y: Signal<Out, Bit>,
//! }
//!
//! #[derive(LogicBlock)]
//! struct Inverter {
//!     name: Name,
//!     io: Ports,
//! }
//!
//! impl Logic for Inverter {
//!     #[hdl_gen]
//!     fn update(&mut self) {
//!         self.io.y.next = !self.io.x.val();
//!     }
//! }
//!
//! let block = Inverter { name: Name::new("inverter", "Inverts."), io: Ports::default() };
//! let verilog = ive_hdl::emit(&block)?.modules.remove(0).verilog;
//! assert!(verilog.contains("// The bit to invert.") && verilog.contains("assign y = ~x;"));
//! # Ok::<(), ive_hdl::Error>(())
//! ```

use proc_macro::TokenStream;
use quote::quote;
use syn::{Attribute, Data, DeriveInput, Error, Expr, ExprLit, Field, Ident, Lit};

/// The Verilog keywords that are likely names for a field.
const KEYWORDS: [&str; 6] = ["config", "disable", "edge", "module", "reg", "wire"];

/// Makes a struct a block of hardware. A field whose name starts with `_` is no part of it.
#[proc_macro_derive(LogicBlock)]
pub fn logic_block(input: TokenStream) -> TokenStream {
    derive(input, Kind::Block)
}

/// Makes a struct a group of fields for a block to hold, such as its ports. The block's kernel
/// reaches them as `self.group.field`, and the Verilog has them as the block's own `field`.
#[proc_macro_derive(LogicGroup)]
pub fn logic_group(input: TokenStream) -> TokenStream {
    derive(input, Kind::Group)
}

enum Kind {
    Block,
    Group,
}

fn derive(input: TokenStream, kind: Kind) -> TokenStream {
    let expanded = syn::parse(input).and_then(|input: DeriveInput| expand(input, kind));
    expanded.unwrap_or_else(|error: Error| error.to_compile_error().into())
}

fn expand(input: DeriveInput, kind: Kind) -> Result<TokenStream, Error> {
    let Data::Struct(data) = &input.data else {
        return Err(Error::new_spanned(&input.ident, "a block is a struct"));
    };
    let (mut parts, mut docs): (Vec<&Ident>, Vec<String>) = Default::default();
    for field @ Field { ident, attrs, .. } in &data.fields {
        match ident {
            None => return Err(Error::new_spanned(field, "a block's fields need names")),
            Some(name) if KEYWORDS.iter().any(|keyword: &&str| name == keyword) => {
                return Err(Error::new_spanned(
                    name,
                    "this is a Verilog keyword; rename the field",
                ));
            }
            Some(name) if name.to_string().starts_with('_') => {}
            Some(name) => {
                parts.push(name);
                docs.push(doc(attrs));
            }
        }
    }
    let (block, own_doc): (&Ident, String) = (&input.ident, doc(&input.attrs));
    let (generics, arguments, bounds) = input.generics.split_for_impl();
    let prelude = quote!(::ive_hdl::prelude);
    let (logic, enter, leave) = match kind {
        Kind::Block => (
            quote!(),
            quote! {
                probe.visit_start_scope(name, self);
                ::ive_hdl::show_docs(probe, &[("", #own_doc)]);
            },
            quote!(probe.visit_end_scope(name, self);),
        ),
        // A group has no kernel and opens no scope, so its fields land in its block's.
        Kind::Group => (
            quote! {
                impl #generics #prelude::Logic for #block #arguments #bounds {
                    fn update(&mut self) {}
                }
            },
            quote!(::ive_hdl::show_group(probe, name);),
            quote!(),
        ),
    };
    Ok(quote! {
        #logic

        impl #generics #prelude::Block for #block #arguments #bounds {
            fn connect_all(&mut self) {
                #prelude::Logic::connect(self);
                #(#prelude::Block::connect_all(&mut self.#parts);)*
            }

            fn update_all(&mut self) {
                #prelude::Logic::update(self);
                #(#prelude::Block::update_all(&mut self.#parts);)*
            }

            fn has_changed(&self) -> bool {
                false #(|| #prelude::Block::has_changed(&self.#parts))*
            }

            fn accept(&self, name: &str, probe: &mut dyn #prelude::probe::Probe) {
                #enter
                ::ive_hdl::show_docs(probe, &[#((stringify!(#parts), #docs)),*]);
                #(#prelude::Block::accept(&self.#parts, stringify!(#parts), probe);)*
                #leave
            }
        }
    }
    .into())
}

/// The lines of an item's doc comment.
fn doc(attributes: &[Attribute]) -> String {
    let line = |attribute: &Attribute| match &attribute.meta.require_name_value().ok()?.value {
        Expr::Lit(ExprLit { lit: Lit::Str(text), .. }) if attribute.path().is_ident("doc") => {
            Some(text.value())
        }
        _ => None,
    };
    attributes.iter().filter_map(line).collect::<Vec<String>>().join("\n")
}
