//! `#[derive(LogicBlock)]` for `ive-hdl`, whose prelude exports it and has an example.
//!
//! RustHDL's derive of that name drops doc comments. This one makes the same kind of `Block`, and
//! also shows the comments to whatever walks it, so that the emitter can put them in the Verilog.

use proc_macro::TokenStream;
use quote::quote;
use syn::{Attribute, Data, DeriveInput, Error, Expr, ExprLit, Field, Ident, Lit};

/// The Verilog keywords that are likely names for a field.
const KEYWORDS: [&str; 6] = ["config", "disable", "edge", "module", "reg", "wire"];

/// Makes a struct a block of hardware. A field whose name starts with `_` is no part of it.
#[proc_macro_derive(LogicBlock)]
pub fn logic_block(input: TokenStream) -> TokenStream {
    syn::parse(input).and_then(expand).unwrap_or_else(|error| error.to_compile_error().into())
}

fn expand(input: DeriveInput) -> Result<TokenStream, Error> {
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
    Ok(quote! {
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
                probe.visit_start_scope(name, self);
                ::ive_hdl::show_docs(probe, &[("", #own_doc), #((stringify!(#parts), #docs)),*]);
                #(#prelude::Block::accept(&self.#parts, stringify!(#parts), probe);)*
                probe.visit_end_scope(name, self);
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
